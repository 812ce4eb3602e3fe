//! Turns an argument into a position: a file, a certificate's folder, standard input, a link or cells.

use std::{fs::File, io, path::Path};

use super::{console::Console, graph::Opened};
use crate::{
    graph::files::{Layout, Source},
    hex::{
        geometry::game::Game,
        positions::{self, Hints, Reading, Turns},
    },
    runtime::error::{Error, Result},
    trusted::{
        board::{Board, Cell},
        manifest::MANIFEST,
    },
};

/// What the input may leave open.
#[derive(clap::Args)]
pub(super) struct Flags {
    /// The size of the board, for input that does not give it, such as a list of cells or a SAT solver's answer
    #[arg(long, allow_negative_numbers = true, help_heading = "For a Hex board")]
    board: Option<Board>,
    /// Read a list of cells as moves that Black and White play in turn
    #[arg(long, conflicts_with = "all_black", help_heading = "For a Hex board")]
    moves: bool,
    /// Read a list of cells as Black's stones, even if it is numbered or run together
    #[arg(long, help_heading = "For a Hex board")]
    all_black: bool,
}

impl Flags {
    pub(super) fn is_any_set(&self) -> bool {
        self.board.is_some() || self.moves || self.all_black
    }

    /// For when the argument is a board, and no position is read.
    pub(super) fn warn_of_a_board(&self, console: &Console) {
        if self.is_any_set() {
            console.warn("--board, --moves and --all-black have no effect when the argument is itself a board");
        }
    }

    /// Reads the position, and passes on the reader's notes.
    pub(super) fn game(&self, source: &Path, console: &Console) -> Result<Game> {
        console.before_reading(source, "the position");
        read(source, self.hints()).map(|reading| told(reading, console))
    }

    /// Reads a position or a graph. What could be either is a position, unless it `is_graph` by the other flags.
    pub(super) fn game_or_graph(
        &self,
        argument: &Path,
        is_graph: bool,
        layout: &Layout,
        console: &Console,
    ) -> Result<Drawn> {
        // A pipe can be read only once, whatever it is called.
        let is_piped = argument == Path::new("-") || argument.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
        let is_graph = is_graph || Source::names_a_family(argument);
        if !is_graph && !is_piped && !argument.exists() {
            return self.game(argument, console).map(Drawn::Game);
        }
        console.before_reading(argument, "the position or the graph");
        let source = match Source::open(argument) {
            Ok(source) if is_graph || source.is_surely_a_graph() && !self.is_any_set() => {
                return Opened::of(source, layout).map(Drawn::Graph);
            }
            Err(error) if is_graph || is_piped => return Err(error),
            source => source.ok(),
        };
        let reading = match &source {
            Some(source) if is_piped => parsed(&source.origin.name, &source.text, self.hints()),
            _ => read(argument, self.hints()),
        };
        match (reading, source) {
            (Ok(reading), _) => Ok(Drawn::Game(told(reading, console))),
            // A list of cells that lacks its board is no graph, though it may have two on each line.
            (Err(error), Some(source)) if !self.is_any_set() => {
                let has_cells =
                    source.text.split(|it: char| !it.is_alphanumeric()).any(|it| it.parse::<Cell>().is_ok());
                match Opened::of(source, layout) {
                    Ok(opened) if has_no_cells(&opened) => Ok(Drawn::Graph(opened)),
                    Err(Error::Malformed(why)) if why.is_a_question() && !has_cells => Err(why.into()),
                    _ => Err(error),
                }
            }
            (Err(error), _) => Err(error),
        }
    }

    fn hints(&self) -> Hints {
        let turns = self.moves.then_some(Turns::Alternate).or(self.all_black.then_some(Turns::AllBlack));
        Hints { board: self.board, turns }
    }
}

/// What `draw` can be given.
pub(super) enum Drawn {
    Board(Board),
    Game(Game),
    Graph(Opened),
}

/// Whether no vertex is named like a cell.
fn has_no_cells(source: &Opened) -> bool {
    source
        .contents
        .after(0)
        .take(1)
        .flatten()
        .all(|it| it.graph.vertices().iter().all(|name| name.parse::<Cell>().is_err()))
}

fn told(Reading { game, notes }: Reading, console: &Console) -> Game {
    console.after_reading(None, notes);
    game
}

/// A position on this board, in which a bare list of cells is all Black's.
pub(super) fn black_stones(file: &Path, board: Board, console: &Console) -> Result<Game> {
    console.before_reading(file, "the path");
    let mut reading = read(file, Hints { board: Some(board), turns: Some(Turns::AllBlack) })?;
    // These speak of flags that the command does not have.
    reading.notes.retain(|note| !note.contains("--moves"));
    Ok(told(reading, console))
}

/// The board that the manifest in this folder names.
pub(super) fn board_of(folder: &Path) -> Option<Board> {
    read(folder, Hints::default()).ok().map(|reading| reading.game.board())
}

fn read(source: &Path, hints: Hints) -> Result<Reading> {
    let file = if source.is_dir() { source.join(MANIFEST) } else { source.to_owned() };
    let argument = source.to_string_lossy();
    let (name, text) = if argument == "-" {
        ("standard input".into(), positions::read_text(io::stdin()).map_err(Error::io(Path::new("standard input")))?)
    } else if !source.exists() && is_literal(&argument) {
        ("the argument".into(), argument.into_owned())
    } else {
        (file.to_string_lossy(), File::open(&file).and_then(positions::read_text).map_err(Error::io(&file))?)
    };
    parsed(&name, &text, hints)
}

fn parsed(name: &str, text: &str, hints: Hints) -> Result<Reading> {
    positions::read(text, hints).map_err(|why| Error::Unsupported(format!("{name}: {why}")))
}

/// A link, SGF or cells, and so not the name of a file that is missing.
fn is_literal(argument: &str) -> bool {
    let is_list = argument.split([' ', ',', ';']).count() > 1
        && argument.split([' ', ',', ';', '.']).any(|word| word.parse::<Cell>().is_ok());
    let is_run_together = argument.bytes().all(|it| it.is_ascii_alphanumeric())
        && argument.split(|it: char| it.is_ascii_digit()).all(|it| it.len() <= 1);
    let is_link = positions::link::SITES.iter().any(|site| argument.to_ascii_lowercase().contains(site));
    is_list && !argument.contains('/')
        || is_run_together && argument.len() > 3
        || is_link
        || argument.starts_with(['#', '(', '<'])
}
