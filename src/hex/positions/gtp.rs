//! A transcript of the Go Text Protocol, which Hex engines speak too: commands, perhaps with their answers.

use std::cell::RefCell;

use super::{
    ReadError, Source, diagram,
    record::Record,
    text::{colour, has_red, uncommented},
};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::board::Board,
};

/// Commands that change the position in a way that a transcript does not show.
const HIDDEN: [&str; 4] = ["loadsgf", "set_position", "play-game", "gogui-setup"];

struct Command<'a> {
    line: &'a str,
    /// `=` and the rest of its line if the command succeeded, and `?` if it failed.
    answer: Option<&'a str>,
}

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let lines = || source.text.lines().map(uncommented);
    let plays = lines().any(|line| matches!(words(line)[..], ["play", _, _] | ["genmove", _]));
    let starts = lines().any(|line| matches!(words(line)[..], ["boardsize", ..] | ["clear_board"]));
    // With no start, a drawing of the board says more than the last few moves.
    (plays && (starts || diagram::read(Source { notes: &RefCell::default(), ..source }).is_none()))
        .then(|| play(source, &commands(source)?))
}

/// The first few words of a command, without a prompt or a number before it.
fn words(line: &str) -> Vec<&str> {
    let words = line.split_whitespace().skip_while(|word| word.ends_with('>') || word.parse::<u64>().is_ok());
    words.take(4).collect()
}

/// The board, if this line is `boardsize N` or `boardsize COLUMNS ROWS`.
pub(super) fn board_size(source: Source, line: &str) -> Option<Result<Board, ReadError>> {
    let words = words(line);
    let sides = words.strip_prefix(&["boardsize"])?;
    Some(sides.join("x").parse().map_err(|why| source.error(line, format!("cannot read this boardsize: {why}"))))
}

fn commands(source: Source<'_>) -> Result<Vec<Command<'_>>, ReadError> {
    let mut commands: Vec<Command> = Vec::new();
    for line in source.text.lines().map(|line| uncommented(line).trim()).filter(|line| !line.is_empty()) {
        match commands.last_mut().filter(|_| line.starts_with(['=', '?'])) {
            Some(Command { answer: answer @ None, .. }) => *answer = Some(line),
            Some(_) if line.starts_with('?') || !result(line).is_empty() => {
                return Err(source.error(line, "this answer does not follow its command; put each after its own"));
            }
            Some(_) => {}
            None => commands.push(Command { line, answer: None }),
        }
    }
    Ok(commands)
}

/// What an answer says after its sign and its number.
fn result(answer: &str) -> &str {
    answer[1..].trim_start_matches(|it: char| it.is_ascii_digit()).trim()
}

fn play(source: Source, commands: &[Command]) -> Result<Game, ReadError> {
    let (mut board, mut moves, mut others) = (None, Vec::<(Colour, &str)>::new(), Vec::new());
    let has_red = commands.iter().any(|it| matches!(words(it.line)[..], ["play" | "genmove", who, ..] if has_red(who)));
    let colour = |who| colour(who, has_red).ok_or_else(|| source.error(who, format!("`{who:.20}` is not a colour")));
    for &Command { line, answer } in commands {
        match (&words(line)[..], answer) {
            (["play" | "genmove", ..], Some(answer)) if answer.starts_with('?') => {
                source.note("a move that the engine refused is left out");
            }
            (_, Some(answer)) if answer.starts_with('?') => {}
            (["boardsize", ..] | ["clear_board"], _) => {
                if !std::mem::take(&mut moves).is_empty() {
                    source.note("the transcript holds several games, of which the last is read");
                }
                board = board_size(source, line).transpose()?.or(board);
            }
            (&["play", who, name], _) => moves.push((colour(who)?, name)),
            (&["genmove", who], Some(answer)) => moves.push((colour(who)?, result(answer))),
            (["genmove", _], None) => {
                return Err(source.error(line, "the engine's answer to this `genmove` is missing"));
            }
            (["play" | "genmove", ..], _) => {
                return Err(source.error(line, "a move is `play COLOUR CELL`, one to a line"));
            }
            (["undo"], _) => _ = moves.pop(),
            ([name, ..], _) if HIDDEN.contains(name) => {
                return Err(source.error(line, format!("`{name}` changes the position in a way that is not read")));
            }
            _ => others.push(line),
        }
    }
    let mut record = Record::new(board.map_or_else(|| source.named_board("a transcript with no `boardsize`"), Ok)?);
    source.note_skipped("a line that is no move", others.into_iter(), record.board);
    for (colour, name) in moves {
        match name.to_ascii_lowercase().as_str() {
            "swap-pieces" => record.swap_pieces(),
            "swap" => {
                source.note("`swap` is read as a swap of pieces; for the other kind, write swap-sides");
                record.swap_pieces();
            }
            "swap-sides" | "pass" => {}
            "resign" | "forfeit" => source.note_giving_up(Some(colour), name),
            _ => record.play(source, name, colour)?,
        }
    }
    Ok(record.game())
}
