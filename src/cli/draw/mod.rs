//! `hexcert draw`.

mod graph;

use std::{ops::ControlFlow, path::PathBuf};

use serde_json::{Value, json};

use super::{
    Exit,
    console::Console,
    graph::{Flags as GraphFlags, without},
    input::{self, Drawn},
    inspect::for_a_while,
    options::{self, Restriction, Sampling},
    pictures::{drawn_width, heat_map},
    terminal::{self, sentence, wants_colour},
    text::counted,
    wording::{PathOf, Wording},
};
use crate::{
    hex::{
        engine::fastest_engine,
        geometry::{game::Game, position::Position},
        pictures::hexboard,
        positions::{
            diagram::{self, Style},
            link, sgf,
        },
        sweep::Listing,
    },
    job::{explore::LongestPaths, inside::longest_inside, solve},
    kit::{
        picture::{
            Scene, svg,
            tikz::{self, Wrapping},
        },
        tally::{Count, Lengths},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::{MAX_PICTURE_CELLS, MAX_SHEET_PATHS, SizeLimit},
    },
    solve::{Engine, incumbent::Paths},
    trusted::board::{Board, Cell, Question},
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
  hexcert draw 30 --sample 6 --seed 1 -o typical.svg
  hexcert draw 12 --heat -o heat.svg
  hexcert draw certificates/9x9 --fragment -o 9x9.tex
  hexcert draw game.sgf --format hexworld
  hexcert draw my-graph.gml -o path.svg"
)]
#[expect(clippy::struct_excessive_bools, reason = "these are flags")]
pub(super) struct Args {
    /// A board such as 9 or 7x9, the file of a graph, a lattice such as grid:8, or anything that `inspect` reads
    #[arg(value_name = "BOARD|GRAPH|FILE|URL")]
    source: PathBuf,
    /// The kind of output [default: from the extension of FILE, or text]
    #[arg(long)]
    format: Option<Format>,
    /// Join the centres of the cells into triangles, and colour the wasted ones: those with no stone at any corner
    #[arg(long, help_heading = "For a Hex board")]
    triangles: bool,
    /// Draw every longest path on one sheet, if there are at most 500
    #[arg(long, conflicts_with = "sample", help_heading = "For a Hex board")]
    all: bool,
    #[command(flatten)]
    sampling: Sampling,
    /// Show how many of the longest paths use each cell, and mark the cells that all or none of them use
    #[arg(long, conflicts_with_all = ["all", "sample", "triangles"], help_heading = "For a Hex board")]
    heat: bool,
    /// Draw this path, and search for none: a list of cells or names, a solver's solution, the JSON of `solve`, or a certificate
    #[arg(long, value_name = "FILE", conflicts_with_all = ["all", "sample", "heat"])]
    path: Option<PathBuf>,
    /// Write only the picture and no whole LaTeX document, so that a paper can \input it
    #[arg(long)]
    fragment: bool,
    #[command(flatten)]
    restriction: Restriction,
    #[command(flatten)]
    flags: input::Flags,
    /// Where to write [default: standard output]
    #[arg(short, long, visible_alias = "out", value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    graph: GraphFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Format {
    /// A board for the terminal.
    #[value(alias = "txt")]
    Text,
    /// A picture for the web.
    Svg,
    /// A LaTeX document with a TikZ picture.
    #[value(alias = "tex")]
    Tikz,
    /// A LaTeX document in the macros of Selinger's paper.
    Hexboard,
    /// A game file for Hex programs.
    Sgf,
    /// A link to hexworld.org.
    Hexworld,
    /// A graph for Graphviz.
    #[value(alias = "gv")]
    Dot,
}

impl Format {
    fn is_picture(self) -> bool {
        !matches!(self, Self::Sgf | Self::Hexworld)
    }
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let file = self.output.as_deref();
        let format = match self.format.or_else(|| options::format_of(file)) {
            Some(format) => format,
            None if file.and_then(|file| file.extension()).is_none() => {
                if self.fragment {
                    Format::Tikz
                } else {
                    Format::Text
                }
            }
            None => {
                return Err(Error::Unsupported(
                    "give --format, or -o FILE ending in .txt, .svg, .tex, .sgf or .dot".into(),
                ));
            }
        };
        let board = options::board_in(&self.source)
            .map_err(|why| Error::Unsupported(format!("{}: {why}", self.source.display())))?;
        let is_graph =
            self.graph.is_any_set() || self.restriction.cycle || self.path.is_some() || format == Format::Dot;
        let drawn = match board {
            Some(board) => self.graph.refuse().map(|()| Drawn::Board(board))?,
            None => self.flags.game_or_graph(&self.source, is_graph, &self.graph.choice.layout(), console)?,
        };
        if (self.triangles || self.heat) && !format.is_picture() {
            let flag = if self.heat { "--heat" } else { "--triangles" };
            return Err(Error::Unsupported(format!("{flag} applies to text, svg, tikz and hexboard")));
        } else if self.fragment && !matches!(format, Format::Tikz | Format::Hexboard) {
            return Err(Error::Unsupported("--fragment applies to tikz and hexboard".into()));
        }
        let admit = |board| if format.is_picture() { SizeLimit::Picture.admit(board) } else { Ok(()) };
        let about = |question: &Question| options::about(question, &json!({ "format": options::name_of(&format) }));
        match drawn {
            Drawn::Graph(source) => {
                without(&[
                    (self.triangles, "--triangles"),
                    (self.all, "--all"),
                    (self.heat, "--heat"),
                    (self.sampling.size().is_some(), "--sample"),
                    (self.flags.is_any_set(), "each of --board, --moves and --all-black"),
                ])?;
                self.graph(&source, format, console, limits)
            }
            _ if format == Format::Dot => {
                Err(Error::Unsupported("dot is for graphs; for a board, use svg or tikz".into()))
            }
            Drawn::Board(board) => {
                admit(board)?;
                self.flags.warn_of_a_board(console);
                let question = self.restriction.on(board)?;
                let mut about = about(&question);
                if self.heat {
                    return self.heat(&question, format, about, console, limits);
                }
                let (games, title) = if let Some(size) = self.sampling.size() {
                    let seed = self.sampling.seed(console);
                    about["seed"] = seed.into();
                    let title = format!("{} on {question}, chosen at random", counted(size, "longest winning path"));
                    (samples(&question, size, seed, limits)?, Some(title))
                } else if self.all {
                    let games = longest_paths(&question, limits)?;
                    about["count"] = games.len().to_string().into();
                    let title = format!("The {} on {question}", counted(games.len(), "longest winning path"));
                    (games, Some(title))
                } else {
                    let (path, exit) = self.one_path(&question, Some(fastest_engine(&question)), console, limits)?;
                    let drawn = self.games(&[Position::of(&path).into()], None, format, about, console, limits)?;
                    return Ok(Exit::worst([drawn, exit]));
                };
                self.games(&games, title, format, about, console, limits)
            }
            Drawn::Game(game) => {
                admit(game.board())?;
                if self.all
                    || self.heat
                    || self.sampling.size().is_some()
                    || self.restriction.on(game.board())?.is_restricted()
                {
                    return Err(Error::Unsupported(
                        "--heat, --sample, --all, --through and --avoid apply to a board such as 9, not to a position"
                            .into(),
                    ));
                }
                let about = about(&game.board().into());
                self.games(&[game], None, format, about, console, limits)
            }
        }
    }

    fn wrapping(&self) -> Wrapping {
        if self.fragment { Wrapping::Fragment } else { Wrapping::Document }
    }

    fn is_for_a_screen(&self, console: &Console) -> bool {
        self.output.is_none() && !console.json
    }

    fn heat(
        &self,
        question: &Question,
        format: Format,
        mut about: Value,
        console: &Console,
        limits: &Limits,
    ) -> Result<Exit> {
        let heat = LongestPaths::of(question.clone(), limits)?.heat(limits)?;
        about["count"] = heat.paths.to_string().into();
        console.deliver(self.output.as_deref(), about, |out| match format {
            Format::Svg => svg::write(&Scene::of_heat(&heat, question), out),
            Format::Tikz => tikz::write(&Scene::of_heat(&heat, question), self.wrapping(), out),
            Format::Hexboard => out.write_all(hexboard::write(&[hexboard::of_heat(&heat)], self.wrapping()).as_bytes()),
            _ => out.write_all(heat_map(&heat, self.is_for_a_screen(console) && wants_colour()).as_bytes()),
        })
    }

    /// One game, or with a title a sheet of them.
    fn games(
        &self,
        games: &[Game],
        title: Option<String>,
        format: Format,
        about: Value,
        console: &Console,
        limits: &Limits,
    ) -> Result<Exit> {
        let (file, triangles) = (self.output.as_deref(), self.triangles);
        let marked = if format.is_picture() { marked(&games[0], console, limits) } else { Vec::new() };
        let scene = || {
            let mut scenes: Vec<Scene> = games.iter().map(|game| Scene::new(game, &marked, triangles)).collect();
            match title {
                Some(title) => Scene::sheet(title, scenes),
                None => scenes.swap_remove(0),
            }
        };
        let style = Style { colour: self.is_for_a_screen(console) && wants_colour(), triangles };
        let text: String = match format {
            Format::Svg => return console.deliver(file, about, |out| svg::write(&scene(), out)),
            Format::Tikz => return console.deliver(file, about, |out| tikz::write(&scene(), self.wrapping(), out)),
            Format::Hexboard => {
                let boards: Vec<_> = games.iter().map(|game| hexboard::of_game(game, &marked, triangles)).collect();
                hexboard::write(&boards, self.wrapping())
            }
            Format::Sgf => games.iter().map(sgf::write).collect(),
            Format::Hexworld => games.iter().map(link::write).collect::<Result<_>>()?,
            _ if self.is_for_a_screen(console) && !fits_the_terminal(&games[0]) => sentence(&format!(
                "The drawing of {} is {} columns wide, which is more than this terminal has. To scroll through \
                 it, add `| less -S`. For a picture, add `-o path.svg`.",
                games[0].board(),
                drawn_width(&games[0])
            )),
            _ => games.iter().map(|game| diagram::write(game, &marked, style)).collect::<Vec<_>>().join("\n"),
        };
        console.deliver(file, about, |out| out.write_all(text.as_bytes()))
    }

    /// The path of `--path`, or else a longest one. At a limit it is the best so far, and a note says so.
    fn one_path<T: Wording>(
        &self,
        wording: &T,
        engine: Option<Engine>,
        console: &Console,
        limits: &Limits,
    ) -> Result<(PathOf<T>, Exit)> {
        if let Some(file) = &self.path {
            return Ok((wording.given_path("--path", file, console)?, Exit::Done));
        }
        let solution = solve::solve(wording.question(), engine, None, limits)?;
        if !solution.is_optimal() {
            let (found, bound) = (wording.length(T::Subject::length(solution.path())), solution.upper_bound());
            console.note(&format!(
                "hexcert: undecided: the path that is drawn has {found}, and a longest one may have up to {bound}"
            ));
        }
        Ok((solution.path().clone(), if solution.is_optimal() { Exit::Done } else { Exit::Undecided }))
    }
}

fn longest_paths(question: &Question, limits: &Limits) -> Result<Vec<Game>> {
    let (most, mut paths) = (most_on_a_sheet(question.board()), Vec::new());
    let listing = Listing::new(question, Lengths::Longest, limits)?;
    listing.each_path(None, limits, |path| {
        paths.push(path);
        if paths.len() < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    let tally = &listing.tallies[0];
    if tally.count != Count::Small(paths.len() as u64) {
        return Err(Error::Unsupported(format!(
            "{question} has {} longest paths, past the limit of {most} for a sheet; narrow them with --through or --avoid, draw some with --sample, or use `count --list`",
            tally.count
        )));
    }
    paths.sort_by(|a, b| a.cells().cmp(b.cells()));
    Ok(paths.iter().map(|path| Position::of(path).into()).collect())
}

fn most_on_a_sheet(board: Board) -> usize {
    MAX_SHEET_PATHS.min(MAX_PICTURE_CELLS / board.cell_count())
}

fn samples(question: &Question, size: usize, seed: u64, limits: &Limits) -> Result<Vec<Game>> {
    let (board, most) = (question.board(), most_on_a_sheet(question.board()));
    if size > most {
        return Err(Error::Unsupported(format!(
            "a sheet holds at most {most} paths on {board}; for more, use `count --sample`"
        )));
    }
    LongestPaths::of(question.clone(), limits)?
        .samples(seed)
        .take(size)
        .map(|path| Ok(Position::of(&path?).into()))
        .collect()
}

fn fits_the_terminal(game: &Game) -> bool {
    terminal::width(&std::io::stdout()).is_none_or(|width| drawn_width(game) <= width)
}

/// The longest path inside the winner's stones, unless it is all that there is on the board.
fn marked(game: &Game, console: &Console, limits: &Limits) -> Vec<Cell> {
    let Some(winner) = game.winner() else { return Vec::new() };
    let path = longest_inside(game, winner, &for_a_while(limits)).unwrap_or_else(|why| {
        console.warn(&format!("the path inside {winner}'s stones is not marked: {why}"));
        Vec::new()
    });
    if path.len() == game.black.stones().chain(game.white.stones()).count() { Vec::new() } else { path }
}
