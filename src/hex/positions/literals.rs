//! A SAT or pseudo-Boolean solver's model: `v` lines, or MiniSat's result file.

use super::{ReadError, Source, text::without};
use crate::hex::geometry::{game::Game, position::Position};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    Some(answer(source)?.and_then(|literals| {
        let board = source.named_board("a SAT solver's answer")?;
        let values = values(source, literals, board.cell_count(), board)?;
        Ok(Position::new(board, board.cells().filter(|&cell| values[board.index(cell)])).into())
    }))
}

/// The first so many variables by name, each with its value.
pub(super) fn numbered(source: Source, count: usize) -> Option<Result<Vec<(String, String)>, ReadError>> {
    let named = |(value, number): (bool, usize)| (format!("x{number}"), u8::from(value).to_string());
    Some(
        answer(source)?
            .and_then(|it| values(source, it, count, "this graph"))
            .map(|it| it.into_iter().zip(1..).map(named).collect()),
    )
}

/// The literals of the last answer.
fn answer(source: Source<'_>) -> Option<Result<Vec<&str>, ReadError>> {
    let mut lines = source.text.lines().map(str::trim).filter(|line| !line.is_empty());
    let (mut answers, mut is_open) = (Vec::<Vec<&str>>::new(), false);
    for line in lines.clone() {
        if let Some(values) = values_of(line) {
            answers.extend((!is_open).then(Vec::new));
            answers.last_mut()?.extend(values.split_whitespace());
            is_open = values.split_whitespace().next_back() != Some("0");
        }
        is_open &= !["o ", "s ", "c Answer"].iter().any(|opening| line.starts_with(opening));
    }
    if answers.len() > 1 {
        // An optimizer may print each answer that it finds. The last is the best.
        source.note(format!("the file holds {} solutions, of which the last is read", answers.len()));
    }
    if let Some(last) = answers.pop() {
        return Some(Ok(last));
    }
    if let Some(status) = lines.clone().find(|line| ["s SATISFIABLE", "s OPTIMUM FOUND"].contains(line)) {
        let why = "the solver found a solution, but its answer has no values. Have it print them: RoundingSat needs \
                   --print-sol=1, and CaDiCaL and Kissat must run without -n";
        return Some(Err(source.error(status, why)));
    }
    (lines.next()? == "SAT").then(|| Ok(lines.flat_map(str::split_whitespace).collect()))
}

fn values_of(line: &str) -> Option<&str> {
    let values = without(line, "v").filter(|rest| rest.starts_with(char::is_whitespace))?;
    values.trim_start().starts_with(|it: char| it.is_ascii_digit() || "-~x".contains(it)).then_some(values)
}

/// DIMACS literals, or OPB ones such as `-x7`. Variables past the first so many are the formula's own.
fn values(
    source: Source,
    literals: Vec<&str>,
    count: usize,
    subject: impl std::fmt::Display,
) -> Result<Vec<bool>, ReadError> {
    let mut values = vec![None; count];
    for word in literals {
        let (positive, name) = word.strip_prefix(['-', '~']).map_or((true, word), |name| (false, name));
        let variable: usize = without(name, "x")
            .unwrap_or(name)
            .parse()
            .map_err(|_| source.error(word, format!("`{word:.40}` is not a literal")))?;
        if let Some(value) = variable.checked_sub(1).and_then(|index| values.get_mut(index))
            && value.replace(positive).is_some()
        {
            return Err(source.error(word, format!("variable {variable} is given twice; pass one solution at a time")));
        }
    }
    if let Some(missing) = values.iter().position(Option::is_none).filter(|_| values.contains(&Some(false))) {
        let variable = missing + 1;
        return Err(ReadError::new(format!(
            "variable {variable} has no value: the answer is cut off, or is not for {subject}"
        )));
    }
    Ok(values.into_iter().map(|it| it == Some(true)).collect())
}
