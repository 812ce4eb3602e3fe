//! `hexcert draw`.

use std::{ops::ControlFlow, path::PathBuf};

use serde_json::json;

use super::{
    Exit,
    console::Console,
    graph,
    input::{self, Drawn},
    inspect::patient,
    options::{self, Restriction},
    terminal::{self, sentence, wants_colour},
    text::{counted, drawn_width},
};
use crate::{
    engine::{
        dp::Listing,
        tally::{Count, Lengths},
    },
    geometry::{game::Game, position::Position},
    io::{
        draw::{Scene, svg, tikz},
        positions::{
            diagram::{self, Style},
            link, sgf,
        },
    },
    job::{inside::longest_inside, solve},
    plan,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::{MAX_PICTURE_CELLS, MAX_SHEET_PATHS, Method},
    },
    trusted::board::{Cell, Question},
};

/// Draw a longest path on a board or in a graph, or a position that you give
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert draw 9
  hexcert draw 9 --triangles -o 9x9.svg
  hexcert draw 10 --all -o sheet.svg
  hexcert draw certificates/9x9 -o 9x9.tex
  hexcert draw game.sgf --format hexworld
  hexcert draw karate.mtx -o karate.svg"
)]
pub(super) struct Args {
    /// A board such as 9 or 7x9, the file of a graph, a lattice such as grid:8, or anything that `inspect` reads
    #[arg(value_name = "BOARD|GRAPH|FILE|URL")]
    source: PathBuf,
    /// The kind of output [default: from the extension of FILE, or text]
    #[arg(long)]
    format: Option<Format>,
    /// Join the centres of the cells into triangles, and colour the wasted ones: those with no stone at any corner
    #[arg(long)]
    triangles: bool,
    /// Draw every longest path on one sheet, if there are at most 500
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    restriction: Restriction,
    #[command(flatten)]
    flags: input::Flags,
    /// Where to write [default: standard output]
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    graph: graph::Flags,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Format {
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
    /// A graph for Graphviz.
    #[value(alias = "gv")]
    Dot,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let (file, triangles) = (self.output.as_deref(), self.triangles);
        let format = match self.format.or_else(|| options::format_of(file)) {
            Some(format) => format,
            None if file.and_then(|file| file.extension()).is_none() => Format::Text,
            None => {
                return Err(Error::Unsupported(
                    "give --format, or -o FILE ending in .txt, .svg, .tex, .sgf or .dot".into(),
                ));
            }
        };
        let board = options::board_in(&self.source)
            .map_err(|why| Error::Unsupported(format!("{}: {why}", self.source.display())))?;
        let drawn = match board {
            Some(board) => self.graph.refuse().map(|()| Drawn::Board(board))?,
            None => {
                self.flags.game_or_graph(&self.source, self.graph.is_any_set() || format == Format::Dot, console)?
            }
        };
        let is_picture = !matches!(format, Format::Sgf | Format::Hexworld);
        if triangles && !is_picture {
            return Err(Error::Unsupported("--triangles applies to text, svg and tikz".into()));
        }
        let admit = |board| if is_picture { Method::Picture.admit(board) } else { Ok(()) };
        let (question, games) = match drawn {
            Drawn::Graph(source) => {
                graph::without(&[
                    (triangles, "--triangles"),
                    (self.all, "--all"),
                    (self.flags.is_any_set(), "each of --board, --moves and --all-black"),
                ])?;
                let request = graph::draw::Request { flags: &self.graph, restriction: &self.restriction, format, file };
                return request.run(&source, console, limits);
            }
            Drawn::Board(board) => {
                admit(board)?;
                if self.flags.is_any_set() {
                    console.warn("--board, --moves and --all-black have no effect when the argument is itself a board");
                }
                let question = self.restriction.on(board)?;
                let games = self.longest_paths(&question, limits)?;
                (question, games)
            }
            Drawn::Game(game) => {
                admit(game.board())?;
                if self.all || self.restriction.on(game.board())?.is_restricted() {
                    return Err(Error::Unsupported(
                        "--all, --through and --avoid apply to a board such as 9, not to a position".into(),
                    ));
                }
                (game.board().into(), vec![game])
            }
        };
        let marked = if is_picture { marked(&games[0], console, limits) } else { Vec::new() };

        let mut about = options::about(&question, &json!({ "format": options::name_of(&format) }));
        if self.all {
            about["count"] = games.len().to_string().into();
        }
        let scene = || {
            let mut scenes: Vec<Scene> = games.iter().map(|game| Scene::new(game, &marked, triangles)).collect();
            let title = format!("The {} on {question}", counted(games.len(), "longest winning path"));
            if self.all { Scene::sheet(title, scenes) } else { scenes.swap_remove(0) }
        };
        let style = Style { colour: file.is_none() && !console.json && wants_colour(), triangles };
        let text: String = match format {
            Format::Svg => return console.deliver(file, about, |out| svg::write(&scene(), out)),
            Format::Tikz => return console.deliver(file, about, |out| tikz::write(&scene(), out)),
            Format::Text if file.is_none() && !console.json && !fits_the_terminal(&games[0]) => sentence(&format!(
                "The drawing of {} is {} columns wide, which is more than this terminal has. To scroll through \
                 it, add `| less -S`. For a picture, add `-o path.svg`.",
                question.board(),
                drawn_width(&games[0])
            )),
            Format::Text => {
                games.iter().map(|game| diagram::write(game, &marked, style)).collect::<Vec<_>>().join("\n")
            }
            Format::Sgf => games.iter().map(sgf::write).collect(),
            Format::Dot => return Err(Error::Unsupported("dot is for graphs; for a board, use svg or tikz".into())),
            Format::Hexworld => games.iter().map(link::write).collect::<Result<_>>()?,
        };
        console.deliver(file, about, |out| out.write_all(text.as_bytes()))
    }

    /// One longest path, or with `--all` each of them.
    fn longest_paths(&self, question: &Question, limits: &Limits) -> Result<Vec<Game>> {
        if !self.all {
            return Ok(vec![Position::of(&solve::longest(question, plan::fastest_engine(question), limits)?).into()]);
        }
        let (most, mut paths) = (MAX_SHEET_PATHS.min(MAX_PICTURE_CELLS / question.board().cell_count()), Vec::new());
        let listing = Listing::new(question, Lengths::Longest, limits)?;
        listing.each_path(None, limits, |path| {
            paths.push(path);
            if paths.len() < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        let tally = &listing.tallies[0];
        if tally.count != Count::Small(paths.len() as u64) {
            return Err(Error::Unsupported(format!(
                "{question} has {} longest paths, past the limit of {most} for a sheet; narrow them with --through or --avoid, or use `count --list`",
                tally.count
            )));
        }
        paths.sort_by(|a, b| a.cells().cmp(b.cells()));
        Ok(paths.iter().map(|path| Position::of(path).into()).collect())
    }
}

fn fits_the_terminal(game: &Game) -> bool {
    terminal::width(&std::io::stdout()).is_none_or(|width| drawn_width(game) <= width)
}

/// The longest path inside the winner's stones, unless it is all that there is on the board.
fn marked(game: &Game, console: &Console, limits: &Limits) -> Vec<Cell> {
    let Some(winner) = game.winner() else { return Vec::new() };
    let path = longest_inside(game, winner, &patient(limits)).unwrap_or_else(|why| {
        console.warn(&format!("the path inside {winner}'s stones is not marked: {why}"));
        Vec::new()
    });
    if path.len() == game.black.stones().chain(game.white.stones()).count() { Vec::new() } else { path }
}
