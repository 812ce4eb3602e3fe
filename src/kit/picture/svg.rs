//! A scene as SVG. Looks are attributes, since some converters ignore style sheets.

use std::io::{self, Write};

use super::{Ink, LABEL_SIZE, Look, Point, Scene, Shape, visible};

const PIXELS: f64 = 40.0;

pub(crate) fn write(scene: &Scene, out: &mut dyn Write) -> io::Result<()> {
    let (width, height) = ((scene.corner.x * PIXELS).ceil(), (scene.corner.y * PIXELS).ceil());
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" stroke-linejoin="round" stroke-linecap="round" font-family="Helvetica, Arial, sans-serif" font-size="{:.1}" text-anchor="middle">"#,
        LABEL_SIZE * PIXELS
    )?;
    writeln!(out, "<title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#FFFFFF\"/>", scene.title)?;
    for shape in &scene.shapes {
        match shape {
            Shape::Polygon(role, corners) => {
                writeln!(out, r#"<polygon {} points="{}"/>"#, look(*role), points(corners))
            }
            Shape::Line(role, corners) => writeln!(out, r#"<polyline {} points="{}"/>"#, look(*role), points(corners)),
            Shape::Disc(role, Point { x, y }, radius) => {
                let (x, y, radius) = (x * PIXELS, y * PIXELS, radius * PIXELS);
                writeln!(out, r#"<circle {} cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"/>"#, look(*role))
            }
            Shape::Label(Point { x, y }, text) => {
                let text = visible(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
                writeln!(out, r#"<text x="{:.1}" y="{:.1}">{text}</text>"#, x * PIXELS, (y + LABEL_SIZE / 3.0) * PIXELS)
            }
        }?;
    }
    writeln!(out, "</svg>")
}

fn look(role: Ink) -> String {
    let Look { name, fill, stroke } = role.look();
    let fill = fill.map_or("none".into(), |colour| format!("#{colour}"));
    let stroke = stroke.map(|(colour, width)| format!(r##" stroke="#{colour}" stroke-width="{:.1}""##, width * PIXELS));
    format!(r#"class="{name}" fill="{fill}"{}"#, stroke.unwrap_or_default())
}

fn points(points: &[Point]) -> String {
    points.iter().map(|Point { x, y }| format!("{:.1},{:.1}", x * PIXELS, y * PIXELS)).collect::<Vec<_>>().join(" ")
}
