//! `hexcert draw` on a graph, or on a certificate that holds one.

use std::{path::Path, sync::Arc};

use serde_json::json;

use super::{Asked, Flags, Opened, length};
use crate::{
    cli::{
        Exit,
        console::Console,
        draw::Format,
        options::{Restriction, name_of},
        terminal::wants_colour,
    },
    engine::graph::Progress,
    io::{
        draw::{
            Scene, dot, svg,
            tikz::{self, Wrapping},
        },
        positions::diagram::{self, Style},
    },
    job::graph::solve_with,
    runtime::{error::Result, limits::Limits, refusal::Refusal, size::Method},
};

pub(in crate::cli) struct Request<'a> {
    pub(in crate::cli) flags: &'a Flags,
    pub(in crate::cli) restriction: &'a Restriction,
    pub(in crate::cli) format: Format,
    pub(in crate::cli) wrapping: Wrapping,
    pub(in crate::cli) file: Option<&'a Path>,
}

impl Request<'_> {
    /// At a limit it draws the best path so far, and says so.
    pub(in crate::cli) fn run(&self, source: &Opened, console: &Console, limits: &Limits) -> Result<Exit> {
        let mut asked = self.flags.read(source, self.restriction, console)?;
        match self.format {
            Format::Sgf | Format::Hexworld => return Err(Refusal::OnlyForBoards("a game file or a link").into()),
            Format::Hexboard => return Err(Refusal::OnlyForBoards("--format hexboard").into()),
            Format::Svg | Format::Tikz if asked.lattice.is_none() => {
                Method::Picture.admit_graph(asked.question.graph())?;
            }
            _ => {}
        }
        let (path, bound) = match source.contents.certificate() {
            Some(manifest) if !asked.question.is_restricted() => {
                asked = Asked { question: manifest.statement.question.clone(), ..asked };
                (manifest.path.clone(), None)
            }
            _ => {
                let solution = solve_with(&Arc::new(Progress::start(&asked.question)), None, limits)?;
                (solution.path().clone(), (!solution.is_optimal()).then_some(solution.upper_bound()))
            }
        };
        if let Some(bound) = bound {
            let found = length(path.length());
            console.note(&format!(
                "hexcert: undecided: the path that is drawn has {found}, and a longest one may have up to {bound}"
            ));
        }
        let (graph, about) =
            (asked.question.graph(), asked.about(&json!({ "format": name_of(&self.format), "length": path.length() })));
        let scene = || asked.lattice.map_or_else(|| Scene::of_graph(graph, &path), |it| Scene::of_lattice(it, &path));
        let style = Style { colour: self.file.is_none() && !console.json && wants_colour(), triangles: false };
        let exit = console.deliver(self.file, about, |out| match self.format {
            Format::Svg => svg::write(&scene(), out),
            Format::Tikz => tikz::write(&scene(), self.wrapping, out),
            Format::Dot => dot::write(graph, &path, out),
            _ => {
                if let Some(lattice) = asked.lattice {
                    return out.write_all(diagram::write_lattice(lattice, &path, style).as_bytes());
                }
                let headline = format!("An induced path of {} in {}.", length(path.length()), asked.title());
                write!(
                    out,
                    "{}\nFor a picture, add `-o path.svg` or `-o path.dot`.\n",
                    asked.with_path(&headline, &path)
                )
            }
        })?;
        Ok(if bound.is_some() { Exit::Undecided } else { exit })
    }
}
