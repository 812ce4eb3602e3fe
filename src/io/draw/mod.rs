//! A position or a graph as a picture. One scene, in units of the distance between cells, serves SVG and TikZ.
//!
//! A label may be the name of a vertex, so each back end escapes it.

pub(crate) mod dot;
mod heat;
pub(crate) mod hexboard;
mod lattice;
mod network;
pub(crate) mod svg;
pub(crate) mod tikz;

use crate::{
    geometry::game::Game,
    trusted::board::{Board, Cell, Pointing},
};

/// x grows to the right, and y downwards.
#[derive(Clone, Copy, Debug)]
struct Point {
    x: f64,
    y: f64,
}

/// What a shape stands for. Both back ends take its look from [`Role::look`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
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
struct Look {
    name: &'static str,
    fill: Option<&'static str>,
    stroke: Option<(&'static str, f64)>,
}

impl Role {
    /// Every TikZ picture has a style for these, so that its reader can add to it.
    const BASIC: [Self; 8] =
        [Self::Cell, Self::Faint, Self::Edge, Self::Grid, Self::Up, Self::Down, Self::Link, Self::Stone];

    /// The blue and the orange differ in lightness too, for grey print and colour-blind readers.
    fn look(self) -> Look {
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

enum Shape {
    Polygon(Role, Vec<Point>),
    Line(Role, Vec<Point>),
    Disc(Role, Point, f64),
    Label(Point, String),
}

pub(crate) struct Scene {
    title: String,
    /// The picture reaches from the origin to this corner.
    corner: Point,
    shapes: Vec<Shape>,
}

/// The text with what would be invisible or unlawful in a document spelled out.
fn visible(text: &str) -> String {
    let is_hidden = |sign: char| {
        sign.is_control() || matches!(sign, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.chars().map(|sign| if is_hidden(sign) { sign.escape_default().to_string() } else { sign.into() }).collect()
}

const ROW_HEIGHT: f64 = 0.866_025_403_784_438_6;
const LABEL_SIZE: f64 = 0.42;

/// Where the cells of a board lie: as hexagons, with each row half a cell to the right of the one above, or as squares.
#[derive(Clone, Copy)]
struct Paper {
    /// The room between the first column and the labels of the rows.
    side: f64,
    is_slanted: bool,
}

impl Paper {
    fn at(self, column: f64, row: f64) -> Point {
        let (shift, height) = if self.is_slanted { (row / 2.0, ROW_HEIGHT) } else { (self.side / 2.0, 1.0) };
        Point { x: column + shift + self.side - 1.0, y: row * height + 0.6 }
    }

    fn centre(self, cell: Cell) -> Point {
        self.at(cell.column().into(), cell.row().into())
    }

    /// The corners of a cell, clockwise from the top.
    fn corner(self, cell: Cell, number: usize) -> Point {
        let hexagon = [(1.0, -2.0), (2.0, -1.0), (1.0, 1.0), (-1.0, 2.0), (-2.0, 1.0), (-1.0, -1.0)];
        let (column, row) = if self.is_slanted {
            hexagon[number]
        } else {
            [(-1.5, -1.5), (1.5, -1.5), (1.5, 1.5), (-1.5, 1.5)][number]
        };
        self.at(f64::from(cell.column()) + column / 3.0, f64::from(cell.row()) + row / 3.0)
    }

    fn outline(self, cell: Cell, role: Role) -> Shape {
        Shape::Polygon(role, (0..if self.is_slanted { 6 } else { 4 }).map(|number| self.corner(cell, number)).collect())
    }

    /// Black's edges, along the top and the bottom.
    fn black_edges(self, board: Board) -> [Shape; 2] {
        [(1, [5, 0, 1]), (board.rows(), [4, 3, 2])].map(|(row, corners)| {
            Shape::Line(
                Role::Edge,
                board.row(row).flat_map(|cell| corners.map(|number| self.corner(cell, number))).collect(),
            )
        })
    }

    /// White's edges, along the sides. They are white lines with a black rim, like White's stones.
    fn white_edges(self, board: Board) -> impl Iterator<Item = Shape> {
        [(1, [5, 4]), (board.columns(), [1, 2])].into_iter().flat_map(move |(column, corners)| {
            let zigzag =
                (1..=board.rows()).flat_map(|row| corners.map(|number| self.corner(Cell::at(column, row), number)));
            [Role::Edge, Role::WhiteEdge].map(|role| Shape::Line(role, zigzag.clone().collect()))
        })
    }

    /// The labels of the columns, and then those of the rows.
    fn labels(self, board: Board, of: impl Fn(Cell) -> [String; 2] + Copy) -> impl Iterator<Item = Shape> {
        let over = move |cell: Cell| {
            Shape::Label(self.at(cell.column().into(), if self.is_slanted { -0.15 } else { 0.1 }), of(cell)[0].clone())
        };
        let beside =
            move |row: u32| Shape::Label(self.at(1.0 - self.side, row.into()), of(Cell::at(1, row))[1].clone());
        board.row(1).map(over).chain((1..=board.rows()).map(beside))
    }

    /// The far corner of a picture of these cells.
    fn reach(self, cells: impl Iterator<Item = Cell>) -> Point {
        let far = cells.map(|cell| self.centre(cell)).fold((0.0, 0.0), |(x, y), it| (it.x.max(x), it.y.max(y)));
        Point { x: far.0 + self.side - 0.3, y: far.1 + 0.8 }
    }
}

impl Scene {
    pub(crate) fn new(game: &Game, marked: &[Cell], triangles: bool) -> Self {
        let (board, position) = (game.board(), &game.black);
        let (columns, rows) = (board.columns(), board.rows());
        // The added columns need room between the board and the row numbers.
        let paper = Paper { side: if triangles { 1.55 } else { 1.0 }, is_slanted: true };
        let centre = |cell| paper.centre(cell);
        let ground = if triangles { Role::Faint } else { Role::Cell };
        let mut shapes: Vec<Shape> = board.cells().map(|cell| paper.outline(cell, ground)).collect();

        if triangles {
            shapes.extend(position.wasted().map(|triangle| {
                let role = if triangle.pointing == Pointing::Up { Role::Up } else { Role::Down };
                Shape::Polygon(role, triangle.corners().map(centre).to_vec())
            }));
            shapes.extend(grid(columns, rows).map(|ends| Shape::Line(Role::Grid, ends.map(centre).to_vec())));
        }
        let is_game = game.white.stones().next().is_some();
        shapes.extend(paper.white_edges(board).filter(|_| is_game));
        shapes.extend(paper.black_edges(board));
        // In a game, lines between all of Black's stones would hide the marked path.
        let has_links = marked.is_empty() && !is_game;
        let radius = if triangles { 0.24 } else { 0.36 };
        for stone in position.stones() {
            let later = position.stones_around(stone).filter(|&other| has_links && other > stone);
            shapes.extend(later.map(|other| Shape::Line(Role::Link, vec![centre(stone), centre(other)])));
            shapes.push(Shape::Disc(Role::Stone, centre(stone), radius));
        }
        shapes.extend(game.white.stones().map(|stone| Shape::Disc(Role::White, centre(stone), radius)));
        // The first cell comes twice, so that a path of one stone is a dot.
        shapes.extend(
            marked
                .first()
                .map(|first| Shape::Line(Role::Path, [first].into_iter().chain(marked).copied().map(centre).collect())),
        );
        shapes.extend(paper.labels(board, |cell| [cell.column_name(), cell.row().to_string()]));

        let title =
            format!("{} stones on a {board} Hex board", position.stones().count() + game.white.stones().count());
        Self { title, corner: paper.reach(board.cells()), shapes }
    }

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

    fn role(&self) -> Option<Role> {
        match self {
            Self::Polygon(role, _) | Self::Line(role, _) | Self::Disc(role, ..) => Some(*role),
            Self::Label(..) => None,
        }
    }
}

/// The lines of the unit grid, from end to end, with the added column on each side.
fn grid(columns: u32, rows: u32) -> impl Iterator<Item = [Cell; 2]> {
    let across = (1..=rows).map(move |row| [Cell::at(0, row), Cell::at(columns + 1, row)]);
    let down = (0..=columns + 1).map(move |column| [Cell::at(column, 1), Cell::at(column, rows)]);
    let diagonals = (2..=columns + rows).map(move |diagonal| {
        [diagonal.saturating_sub(columns + 1).max(1), diagonal.min(rows)].map(|row| Cell::at(diagonal - row, row))
    });
    across.chain(down).chain(diagonals)
}
