//! A SAT or pseudo-Boolean solver's model: `v` lines, or `MiniSat`'s result file.

use super::{ReadError, Source, text::without};
use crate::geometry::{game::Game, position::Position};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let mut lines = source.text.lines().map(str::trim).filter(|line| !line.is_empty());
    if lines.clone().any(|line| values_of(line).is_some()) {
        // An optimizer may print each answer that it finds, after its objective. The last is the best.
        let lines: Vec<&str> = lines.collect();
        let ends_an_answer = |line: &&str| line.starts_with("o ") || line.starts_with("c Answer");
        let last = lines.rsplit(ends_an_answer).find(|lines| lines.iter().any(|line| values_of(line).is_some()))?;
        return Some(by_number(source, last.iter().copied().filter_map(values_of).flat_map(str::split_whitespace)));
    }
    (lines.next()? == "SAT").then(|| by_number(source, lines.flat_map(str::split_whitespace)))
}

fn values_of(line: &str) -> Option<&str> {
    let values = without(line, "v").filter(|rest| rest.starts_with(char::is_whitespace))?;
    values.trim_start().starts_with(|it: char| it.is_ascii_digit() || "-~x".contains(it)).then_some(values)
}

/// DIMACS literals, or OPB ones such as `-x7`. Variables past the cells belong to the counter.
fn by_number<'a>(source: Source, literals: impl Iterator<Item = &'a str>) -> Result<Game, ReadError> {
    let board = source.named_board("a SAT solver's answer")?;
    let mut values = vec![None; board.cell_count()];
    for word in literals {
        let (positive, name) = word.strip_prefix(['-', '~']).map_or((true, word), |name| (false, name));
        let variable: usize = without(name, "x")
            .unwrap_or(name)
            .parse()
            .map_err(|_| source.error(word, format!("`{word:.40}` is not a literal")))?;
        if let Some(value) = variable.checked_sub(1).and_then(|index| values.get_mut(index))
            && value.replace(positive) == Some(!positive)
        {
            return Err(source.error(word, format!("variable {variable} is both true and false")));
        }
    }
    if let Some(missing) = values.iter().position(Option::is_none).filter(|_| values.contains(&Some(false))) {
        let variable = missing + 1;
        return Err(ReadError::new(format!(
            "variable {variable} has no value: the answer is cut off, or is not for {board}"
        )));
    }
    Ok(Position::new(board, board.cells().filter(|&cell| values[board.index(cell)] == Some(true))).into())
}
