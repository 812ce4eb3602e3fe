//! A picture. One scene, in units of the distance between cells, serves SVG and TikZ.
//!
//! A label may be the name of a vertex, so each back end escapes it.

pub(crate) mod svg;
pub(crate) mod tikz;

/// x grows to the right, and y downwards.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

/// What a shape stands for. Both back ends take its look from [`Ink::look`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Cell,
    /// A cell under the unit grid.
    Faint,
    Edge,
    Grid,
    Up,
    Down,
    Link,
    Stone,
    White,
    /// The longest winning path inside a game's stones, or the path in a graph.
    Path,
    /// An edge of a graph that is not on the path.
    Wire,
    /// A step of a path between cells that do not touch.
    Jump,
    /// The inside of one of White's edges, which lies on a black line.
    WhiteEdge,
    /// A cell of a heat map, from 0 for the least used to 4.
    Heat(u8),
    /// The mark on a cell that no path uses.
    Cross,
    /// The mark on a stone that every path must use.
    Pin,
    /// The mark on a cell that no path may use.
    Forbidden,
}

/// Colours are RGB in hexadecimal.
pub(crate) struct Look {
    name: &'static str,
    fill: Option<&'static str>,
    pub(crate) stroke: Option<(&'static str, f64)>,
}

impl Ink {
    /// Every TikZ picture has a style for these, so that its reader can add to it.
    const BASIC: [Self; 8] =
        [Self::Cell, Self::Faint, Self::Edge, Self::Grid, Self::Up, Self::Down, Self::Link, Self::Stone];

    /// The blue and the orange differ in lightness too, for grey print and colour-blind readers.
    pub(crate) fn look(self) -> Look {
        let (name, fill, stroke) = match self {
            Self::Cell => ("cell", Some("F7F3EA"), Some(("B9B2A3", 0.025))),
            Self::Faint => ("faint", Some("F7F3EA"), Some(("E6E0D2", 0.02))),
            Self::Edge => ("side", None, Some(("111111", 0.11))),
            Self::Grid => ("unit", None, Some(("6B7785", 0.014))),
            Self::Up => ("up", Some("2F7FBF"), None),
            Self::Down => ("down", Some("F4B04A"), None),
            Self::Link => ("link", None, Some(("111111", 0.13))),
            Self::Stone => ("stone", Some("111111"), None),
            Self::White => ("white", Some("FFFFFF"), Some(("111111", 0.035))),
            Self::Path => ("marked", None, Some(("E0362C", 0.14))),
            Self::Wire => ("wire", None, Some(("A9B0B8", 0.025))),
            Self::Jump => ("jump", None, Some(("E0362C", 0.07))),
            Self::WhiteEdge => ("whiteside", None, Some(("FFFFFF", 0.07))),
            Self::Heat(level) => {
                let shades = [
                    ("rare", "FDE9C4"),
                    ("seldom", "FBD394"),
                    ("even", "F8B866"),
                    ("often", "F29A4A"),
                    ("usual", "E87C3C"),
                ];
                let (name, fill) = shades[usize::from(level)];
                (name, Some(fill), Some(("B9B2A3", 0.025)))
            }
            Self::Cross => ("cross", None, Some(("8A8475", 0.035))),
            Self::Pin => ("pinned", Some("FFFFFF"), None),
            Self::Forbidden => ("forbidden", None, Some(("C4261B", 0.08))),
        };
        Look { name, fill, stroke }
    }
}

pub(crate) enum Shape {
    Polygon(Ink, Vec<Point>),
    Line(Ink, Vec<Point>),
    Disc(Ink, Point, f64),
    Label(Point, String),
}

pub(crate) struct Scene {
    pub(crate) title: String,
    /// The picture reaches from the origin to this corner.
    pub(crate) corner: Point,
    pub(crate) shapes: Vec<Shape>,
}

/// The text with what would be invisible or unlawful in a document spelled out.
pub(crate) fn visible(text: &str) -> String {
    let is_hidden = |sign: char| {
        sign.is_control() || matches!(sign, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.chars().map(|sign| if is_hidden(sign) { sign.escape_default().to_string() } else { sign.into() }).collect()
}

pub(crate) const LABEL_SIZE: f64 = 0.42;

impl Scene {
    /// Scenes of one size, side by side in rows, on a sheet that is a little wider than it is high.
    pub(crate) fn sheet(title: String, scenes: Vec<Self>) -> Self {
        let size = scenes.first().map_or(Point { x: 1.0, y: 1.0 }, |scene| scene.corner);
        let across = ((scenes.len() as f64 * size.y / size.x).sqrt().ceil() as usize).clamp(1, scenes.len().max(1));
        let corner = Point { x: across as f64 * size.x, y: scenes.len().div_ceil(across) as f64 * size.y };
        let placed = scenes.into_iter().enumerate().flat_map(|(place, scene)| {
            let offset = Point { x: (place % across) as f64 * size.x, y: (place / across) as f64 * size.y };
            scene.shapes.into_iter().map(move |shape| shape.moved(offset))
        });
        Self { title, corner, shapes: placed.collect() }
    }
}

impl Shape {
    fn moved(mut self, offset: Point) -> Self {
        let points = match &mut self {
            Self::Polygon(_, points) | Self::Line(_, points) => &mut points[..],
            Self::Disc(_, point, _) | Self::Label(point, _) => std::slice::from_mut(point),
        };
        for point in points {
            *point = Point { x: point.x + offset.x, y: point.y + offset.y };
        }
        self
    }

    fn role(&self) -> Option<Ink> {
        match self {
            Self::Polygon(role, _) | Self::Line(role, _) | Self::Disc(role, ..) => Some(*role),
            Self::Label(..) => None,
        }
    }
}
