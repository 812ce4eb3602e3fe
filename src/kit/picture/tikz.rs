//! A scene as one TikZ picture.

use std::io::{self, Write};

use super::{Ink, LABEL_SIZE, Look, Point, Scene, Shape, visible};

/// Distances in points: between two cells, and across a picture, which TeX caps at 16,383.
const UNIT: f64 = 17.0;
const MAX_EXTENT: f64 = 8_000.0;

/// What surrounds a picture in LaTeX.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrapping {
    Document,
    /// Nothing does, so that a paper can `\input` it.
    Fragment,
}

pub(crate) fn write(scene: &Scene, wrapping: Wrapping, out: &mut dyn Write) -> io::Result<()> {
    let unit = UNIT.min(MAX_EXTENT / scene.corner.x.max(scene.corner.y));
    writeln!(out, "% {}, drawn by hexcert", scene.title)?;
    // Inside a paragraph, the end of a line would be a space.
    let (opening, quiet, closing) = match wrapping {
        Wrapping::Document => {
            ("\\documentclass[tikz,border=2pt]{standalone}\n\\begin{document}", "", "\n\\end{document}")
        }
        Wrapping::Fragment => ("% The document needs \\usepackage{tikz}.", "%", "%"),
    };
    writeln!(out, "{opening}")?;
    let (mut styles, mut roles) = (Vec::new(), Ink::BASIC.to_vec());
    for role in scene.shapes.iter().filter_map(Shape::role) {
        if !roles.contains(&role) {
            roles.push(role);
        }
    }
    for Look { name, fill, stroke } in roles.into_iter().map(Ink::look) {
        let mut keys = Vec::new();
        if let Some(colour) = fill {
            writeln!(out, "\\definecolor{{hex{name}}}{{HTML}}{{{colour}}}{quiet}")?;
            keys.push(format!("fill=hex{name}"));
        }
        if let Some((colour, width)) = stroke {
            writeln!(out, "\\definecolor{{hex{name}line}}{{HTML}}{{{colour}}}{quiet}")?;
            keys.push(format!("draw=hex{name}line, line width={:.2}pt", width * unit));
        }
        styles.push(format!("  hex {name}/.style={{{}}},\n", keys.join(", ")));
    }
    writeln!(out, "\\begin{{tikzpicture}}[x={unit:.3}pt, y=-{unit:.3}pt, line join=round, line cap=round,")?;
    // The labels are scaled from 10 points.
    writeln!(out, "{}  every node/.style={{anchor=mid, scale={:.3}}}]", styles.concat(), LABEL_SIZE * unit / 9.0)?;
    for shape in &scene.shapes {
        match shape {
            Shape::Polygon(role, corners) => {
                writeln!(out, "\\path[hex {}] {} -- cycle;", role.look().name, path(corners))
            }
            Shape::Line(role, corners) => writeln!(out, "\\path[hex {}] {};", role.look().name, path(corners)),
            Shape::Disc(role, centre, radius) => {
                writeln!(
                    out,
                    "\\path[hex {}] {} circle[radius={:.2}pt];",
                    role.look().name,
                    path(&[*centre]),
                    radius * unit
                )
            }
            Shape::Label(centre, text) => writeln!(out, "\\node at {} {{{}}};", path(&[*centre]), escaped(text)),
        }?;
    }
    writeln!(out, "\\end{{tikzpicture}}{closing}")
}

fn path(points: &[Point]) -> String {
    points.iter().map(|Point { x, y }| format!("({x:.3},{y:.3})")).collect::<Vec<_>>().join(" -- ")
}

/// TeX reads many signs as commands, and stops at letters that its fonts lack. Those are given by their code.
fn escaped(text: &str) -> String {
    let escape = |sign: char| match sign {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{sign}"),
        '\\' | '^' | '~' | '<' | '>' | '|' | '"' | '`' => format!("\\texttt{{\\symbol{{{}}}}}", u32::from(sign)),
        _ if sign.is_ascii() || matches!(sign, 'À'..='ÿ') && !"ÐÞðþ".contains(sign) => sign.into(),
        _ => format!("[U+{:04X}]", u32::from(sign)),
    };
    visible(text).chars().map(escape).collect()
}
