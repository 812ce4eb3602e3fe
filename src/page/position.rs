//! The page's questions about one position: whether it obeys the rule, who has won it, and its picture.

use serde::Deserialize;
use serde_json::{Value, json};

use super::{Host, board, cells, small, unsupported};
use crate::{
    hex::{
        geometry::{
            breach::{Breach, breaches},
            diagnosis::diagnose,
            game::{Colour, Game},
            position::{Position, transposed_board},
            waste,
        },
        positions::{self, ENDED, Hints, Reading, Turns, names},
    },
    job::{explore::LongestPaths, inside::longest_inside},
    kit::picture::Scene,
    reference::published,
    runtime::{error::Result, limits::Limits, size::SizeLimit},
    trusted::board::{Board, Cell, Pointing, Question, Triangle},
};

/// The longest side that the page draws. Past it a cell would be a few dots wide.
pub(super) const MAX_DRAWN_SIDE: u32 = 60;

pub(super) fn is_drawn(board: Board) -> bool {
    board.columns().max(board.rows()) <= MAX_DRAWN_SIDE
}

#[derive(Deserialize)]
pub(super) struct Stones {
    board: String,
    stones: Vec<String>,
}

impl Stones {
    pub(super) fn position(&self) -> Result<Position> {
        placed(small(&self.board)?, &self.stones)
    }
}

fn placed(board: Board, stones: &[String]) -> Result<Position> {
    let on_board = Question::new(board, cells(stones)?, []).map_err(unsupported)?;
    Ok(Position::new(board, on_board.through().iter().copied()))
}

pub(super) fn rules(position: &Position) -> Value {
    let touching = |stone: Cell| {
        position.stones_around(stone).filter(move |&other| other > stone).map(move |other| names(&[stone, other]))
    };
    let breach = |(cell, why): (Cell, Breach)| json!({ "cell": cell.to_string(), "why": why.of(cell) });
    let triangle = |it: Triangle| json!({ "up": it.pointing == Pointing::Up, "corners": it.corners().map(|cell| [cell.column(), cell.row()]) });
    json!({
        "board": position.board().to_string(),
        "stones": names(&position.stones().collect::<Vec<_>>()),
        "links": position.stones().flat_map(touching).collect::<Vec<_>>(),
        "breaches": breaches(position).into_iter().map(breach).collect::<Value>(),
        "complete": diagnose(&position.clone().into()).is_ok(),
        "wasted": position.wasted().map(triangle).collect::<Value>(),
    })
}

/// The length and the number of the paths, and how many triangles each wastes.
pub(super) fn figures(paths: &LongestPaths) -> Value {
    let tally = paths.tally();
    json!({ "length": tally.length, "count": tally.count(), "wasted": 2 * waste::budget(paths.board(), tally.length) })
}

#[derive(Deserialize)]
pub(super) struct Drawing {
    board: String,
    black: Vec<String>,
    white: Vec<String>,
    marked: Vec<String>,
    triangles: bool,
}

impl Drawing {
    pub(super) fn scene(&self) -> Result<Scene> {
        let board = board(&self.board)?;
        SizeLimit::Picture.admit(board)?;
        let game = Game { black: placed(board, &self.black)?, white: placed(board, &self.white)? };
        Ok(Scene::new(&game, &cells(&self.marked)?, self.triangles))
    }
}

/// What the user says of the file named `game`, as `inspect`'s flags would.
#[derive(Deserialize)]
pub(super) struct Unread {
    board: Option<String>,
    moves: Option<bool>,
}

impl Unread {
    pub(super) fn inspected(&self, host: &dyn Host, limits: &Limits) -> Result<Value> {
        let turns = self.moves.map(|moves| if moves { Turns::Alternate } else { Turns::AllBlack });
        let hints = Hints { board: self.board.as_deref().map(board).transpose()?, turns };
        let text = positions::read_text(host.open("game").ok_or_else(|| unsupported("no game was given"))?)
            .map_err(unsupported)?;
        let Reading { game, mut notes } = match positions::read(&text, hints) {
            Err(why) if why.is_of_two_ways() => return Ok(json!({ "question": in_our_words(&why.to_string()) })),
            reading => reading.map_err(|why| unsupported(in_our_words(&why.to_string())))?,
        };
        let ending = notes.extract_if(.., |note| note.starts_with(ENDED)).last();
        let (board, winner) = (game.board(), game.winner());
        let upright = if winner == Some(Colour::White) { transposed_board(board) } else { board };
        let counted = || {
            small(&upright.to_string())
                .and_then(|it| crate::hex::sweep::count(&it.into(), limits))
                .ok()
                .map(|it| it.length)
        };
        let listed = |stones: &Position| names(&stones.stones().collect::<Vec<_>>());
        let path = winner.and_then(|winner| longest_inside(&game, winner, limits).ok());
        // The puzzle runs from the top to the bottom, so White's stones are mirrored.
        let stones = if winner == Some(Colour::White) { &game.white } else { &game.black };
        let shown = path.as_ref().map_or_else(|| stones.clone(), |it| Position::new(board, it.iter().copied()));
        let in_the_puzzle = if winner == Some(Colour::White) { shown.transposed() } else { shown };
        let puzzle = json!({ "board": upright.to_string(), "stones": listed(&in_the_puzzle) });
        Ok(json!({
            "board": board.to_string(),
            "drawn": is_drawn(board),
            "puzzle": small(&board.to_string()).is_ok().then_some(puzzle),
            "ending": ending.as_ref().and_then(|note| note.strip_prefix(ENDED)),
            "black": listed(&game.black),
            "white": listed(&game.white),
            "winner": winner,
            "path": path.as_ref().map(names),
            "optimum": published::closed_form(upright).or_else(counted),
            "problem": diagnose(&game).err().map(|problem| problem.to_string()),
            "notes": notes.iter().map(|note| in_our_words(note)).collect::<Vec<_>>(),
        }))
    }
}

/// The readers name the flags of the command line. The page has fields for them.
fn in_our_words(message: &str) -> String {
    let fields = [
        ("Add --board, such as --board 9", "Fill in “Board size”, such as 9"),
        ("--board", "“Board size”"),
        ("--moves", "“Moves in turn”"),
        ("--all-black", "“Black’s stones”"),
    ];
    fields.iter().fold(message.into(), |text, (flag, field)| text.replace(flag, field))
}
