//! A certificate's manifest, the output of `--json`, a game from PlayHex, or Gurobi's solution. Prose may stand round it.

use serde_json::{Deserializer, Value};

use super::{ReadError, Source, Turns, moves, record::Record, solution};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::{graph::FORMAT, manifest::check_format},
};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let start = opening(source.text)?;
    let mut values = Deserializer::from_str(start).into_iter::<Value>();
    Some(match values.next()? {
        Err(error) => Err(source.error(start, format!("cannot read this JSON: {:.200}", error.to_string()))),
        Ok(value) => match opening(&start[values.byte_offset()..]) {
            Some(second) => Err(source.error(second, "a second JSON object starts here; pass one position at a time")),
            None if value.get("SolutionInfo").is_some() || value.get("Vars").is_some() => gurobi(source, &value),
            None if value.get("boardsize").is_some() => playhex(source, &value),
            None => ours(source, &value),
        },
    })
}

/// The text from the first `{` that a key follows.
fn opening(text: &str) -> Option<&str> {
    text.match_indices('{').map(|(at, _)| &text[at..]).find(|rest| rest[1..].trim_start().starts_with('"'))
}

fn ours(source: Source, value: &Value) -> Result<Game, ReadError> {
    if value["format"].is_u64() {
        check_format(&value.to_string(), FORMAT).map_err(|fault| ReadError::new(fault.reason))?;
    }
    if value.get("vertices").is_some() {
        return Err(ReadError::new("this JSON is about a graph, and not about a Hex board"));
    }
    let unknown =
        || ReadError::new("cannot read a board and a path from this JSON: it needs `board`, and `path` or `black`");
    let mut record = Record::new(source.board(value["board"].as_str().ok_or_else(unknown)?, "board")?);
    if value["paths"].as_array().is_some_and(|paths| paths.len() > 1) {
        return Err(ReadError::new("this JSON lists several paths; pass one position at a time"));
    }
    let black = value.get("black").or(value.get("path")).ok_or_else(unknown)?;
    for (cells, colour) in [(Some(black), Colour::Black), (value.get("white"), Colour::White)] {
        for name in cells.map(|cells| cells.as_array().ok_or_else(unknown)).transpose()?.into_iter().flatten() {
            record.place(source, name.as_str().ok_or_else(unknown)?, colour)?;
        }
    }
    Ok(record.game())
}

/// `boardsize`, and `moves` in turn with Red's first: in one string, or as a list.
fn playhex(source: Source, value: &Value) -> Result<Game, ReadError> {
    let size = &value["boardsize"];
    let board = source.board(&size.as_str().map_or_else(|| size.to_string(), String::from), "boardsize")?;
    let played: Option<Vec<&str>> = match &value["moves"] {
        Value::String(moves) => Some(moves.split_whitespace().collect()),
        moves => moves.as_array().and_then(|moves| moves.iter().map(Value::as_str).collect()),
    };
    let played = played.ok_or_else(|| ReadError::new("this game has a `boardsize`, but no list of `moves`"))?;
    if let Some(count) = value["movesCount"].as_u64().filter(|&count| count != played.len() as u64) {
        return Err(ReadError::new(format!("`movesCount` is {count}, but `moves` has {}", played.len())));
    }
    moves::played(source, board, &played, Turns::Alternate)
}

fn gurobi(source: Source, value: &Value) -> Result<Game, ReadError> {
    solution::by_name(source, gurobi_values(source, value)?.iter().map(|(name, value)| (name.as_str(), value.as_str())))
}

/// `Vars` has the variables that are not 0. Older versions write the numbers as strings.
pub(super) fn gurobi_values(source: Source, value: &Value) -> Result<Vec<(String, String)>, ReadError> {
    let Some(variables) = value["Vars"].as_array() else {
        return Err(solution::none(source, &format!("Status {}", value["SolutionInfo"]["Status"])));
    };
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), String::from);
    Ok(variables.iter().map(|variable| (text(&variable["VarName"]), text(&variable["X"]))).collect())
}
