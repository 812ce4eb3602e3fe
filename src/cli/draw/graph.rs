//! `hexcert draw` on a graph, or on a certificate that holds one.

use serde_json::json;

use super::{Args, Format};
use crate::{
    cli::{Exit, console::Console, graph::Opened, options::name_of, terminal::wants_colour, wording::Wording},
    graph::pictures::{dot, text::write_lattice},
    hex::positions::diagram::Style,
    kit::picture::{Scene, svg, tikz},
    runtime::{error::Result, limits::Limits, refusal::Refusal, size::SizeLimit},
};

impl Args {
    pub(super) fn graph(&self, source: &Opened, format: Format, console: &Console, limits: &Limits) -> Result<Exit> {
        let mut asked = self.graph.read(source, &self.restriction, console)?;
        match format {
            Format::Sgf | Format::Hexworld => return Err(Refusal::OnlyForBoards("a game file or a link").into()),
            Format::Hexboard => return Err(Refusal::OnlyForBoards("--format hexboard").into()),
            Format::Svg | Format::Tikz if asked.lattice.is_none() => {
                SizeLimit::Picture.admit_graph(asked.question.graph())?;
            }
            _ => {}
        }
        let (path, found) = match source.contents.certificate() {
            Some(manifest)
                if !asked.question.is_restricted()
                    && self.path.is_none()
                    && (manifest.path.is_cycle() || !asked.question.is_cycle) =>
            {
                asked.question = manifest.statement.question.clone();
                (manifest.path.clone(), Exit::Done)
            }
            _ => self.one_path(&asked, None, console, limits)?,
        };
        let (graph, about) =
            (asked.question.graph(), asked.about(&json!({ "format": name_of(&format), "length": path.length() })));
        let scene = || asked.lattice.map_or_else(|| Scene::of_graph(graph, &path), |it| Scene::of_lattice(it, &path));
        let style = Style { colour: self.is_for_a_screen(console) && wants_colour(), triangles: false };
        let exit = console.deliver(self.output.as_deref(), about, |out| match format {
            Format::Svg => svg::write(&scene(), out),
            Format::Tikz => tikz::write(&scene(), self.wrapping(), out),
            Format::Dot => dot::write(graph, &path, out),
            _ => {
                if let Some(lattice) = asked.lattice {
                    return out.write_all(write_lattice(lattice, &path, style).as_bytes());
                }
                let headline = format!("An {} of {} in {}.", asked.kind(), asked.length(path.length()), asked.title());
                write!(
                    out,
                    "{}\nFor a picture, add `-o path.svg` or `-o path.dot`.\n",
                    asked.with_path(&headline, &path)
                )
            }
        })?;
        Ok(Exit::worst([exit, found]))
    }
}
