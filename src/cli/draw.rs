//! `hexcert draw`.

use std::path::PathBuf;

use serde_json::json;

use super::{Exit, console::Console, input, options, text::wants_colour};
use crate::{
    geometry::position::Position,
    io::{
        draw::{Scene, svg, tikz},
        positions::{
            diagram::{self, Style},
            hexworld, sgf,
        },
    },
    job::solve::{self, Engine},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::board::Board,
};

/// Show a longest path on a board, or the position given
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert draw 9
  hexcert draw 9 --triangles -o 9x9.svg
  hexcert draw certificates/9x9 -o 9x9.tex
  hexcert draw game.sgf --format hexworld"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9, or anything that `inspect` reads
    #[arg(value_name = "BOARD|FILE|URL")]
    source: PathBuf,
    /// The kind of output [default: from the extension of FILE, or text]
    #[arg(long)]
    format: Option<Format>,
    /// Overlay the unit grid, with the wasted triangles in colour
    #[arg(long)]
    triangles: bool,
    /// The board, for a cell list or a SAT solver's answer
    #[arg(long)]
    board: Option<Board>,
    /// Where to write [default: standard output]
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// A board for the terminal.
    #[value(alias = "txt")]
    Text,
    /// A picture for the web.
    Svg,
    /// A standalone LaTeX document.
    #[value(alias = "tex")]
    Tikz,
    /// A game file for Hex programs.
    Sgf,
    /// A link to hexworld.org.
    Hexworld,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let (file, triangles) = (self.output.as_deref(), self.triangles);
        let format = match self.format.or_else(|| options::format_of(file)) {
            Some(format) => format,
            None if file.and_then(|file| file.extension()).is_none() => Format::Text,
            None => {
                return Err(Error::Unsupported("give --format, or -o FILE ending in .txt, .svg, .tex or .sgf".into()));
            }
        };
        let is_picture = !matches!(format, Format::Sgf | Format::Hexworld);
        if triangles && !is_picture {
            return Err(Error::Unsupported("--triangles applies to text, svg and tikz".into()));
        }
        let admit = |board| if is_picture { Method::Picture.admit(board) } else { Ok(()) };
        let size = self.size()?;
        if size.is_some() && self.board.is_some() {
            console.warn("--board has no effect when the argument is itself a board");
        }
        let position = match size {
            Some(board) => admit(board)
                .and_then(|()| solve::longest(board, Engine::fastest_for(board), limits))
                .map(|path| Position::of(&path))?,
            None => input::position(&self.source, self.board)?,
        };
        admit(position.board())?;

        let about = json!({ "board": position.board().to_string(), "format": options::name_of(&format) });
        let colour = file.is_none() && !console.json && wants_colour();
        let text = match format {
            Format::Svg => {
                return console.deliver(file, about, |out| svg::write(&Scene::new(&position, triangles), out));
            }
            Format::Tikz => {
                return console.deliver(file, about, |out| tikz::write(&Scene::new(&position, triangles), out));
            }
            Format::Text => diagram::write(&position, Style { colour, triangles }),
            Format::Sgf => sgf::write(&position),
            Format::Hexworld => hexworld::write(&position)?,
        };
        console.deliver(file, about, |out| out.write_all(text.as_bytes()))
    }

    /// The board, if the argument is a size or a slip for one. A file named `9` is read as `./9`.
    fn size(&self) -> Result<Option<Board>> {
        let text = self.source.to_string_lossy();
        let is_size = text.contains(|it: char| it.is_ascii_digit())
            && text.chars().all(|it| it.is_ascii_digit() || "xX×-".contains(it));
        match text.parse() {
            Err(why) if is_size && !self.source.exists() => Err(Error::Unsupported(format!("{text}: {why}"))),
            parsed => Ok(parsed.ok()),
        }
    }
}
