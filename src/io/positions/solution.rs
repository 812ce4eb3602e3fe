//! What other solvers answer: values by name from HiGHS, CBC, SCIP, Gurobi or GLPK, or a SAT solver's `v` lines.

use rustc_hash::FxHashMap;

use super::{ReadError, Source, text::without};
use crate::{
    geometry::position::Position,
    io::models::linear::BOARD_MARK,
    trusted::board::{Board, Cell},
};

/// Solvers' own integrality tolerances are 1e-5 or less.
const TOLERANCE: f64 = 1e-3;

pub(super) fn read(source: Source) -> Option<Result<Position, ReadError>> {
    const NO_SOLUTION: [&str; 7] = [
        "s unsat",
        "s unknown",
        "unsat",
        "infeasible",
        "integer infeasible",
        "solution status: infeasible",
        "no solution",
    ];
    let lines = || source.text.lines().map(str::trim);
    if let Some(line) = lines().find(|line| NO_SOLUTION.iter().any(|start| without(line, start).is_some())) {
        return Some(Err(source.error(line, format!("the solver found no solution: `{line:.60}`"))));
    }
    if lines().any(|line| values_of(line).is_some()) {
        let literals = lines().filter_map(values_of).flat_map(str::split_whitespace);
        return Some(by_number(source, literals));
    }
    // HiGHS lists the same names again, with their dual values.
    let primal = || lines().take_while(|line| without(line, "# dual").is_none()).filter(|line| !line.starts_with('#'));
    primal()
        .flat_map(words)
        .any(|word| stone_name(word).is_some())
        .then(|| by_name(source, &primal().collect::<Vec<_>>()))
}

fn values_of(line: &str) -> Option<&str> {
    let values = without(line, "v").filter(|rest| rest.starts_with(char::is_whitespace))?;
    values.trim_start().starts_with(|it: char| it.is_ascii_digit() || "-~x".contains(it)).then_some(values)
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|it: char| it.is_whitespace() || ",;=\"".contains(it)).filter(|word| !word.is_empty() && *word != "*")
}

fn stone_name(word: &str) -> Option<&str> {
    without(word, "x_").filter(|name| name.parse::<Cell>().is_ok())
}

/// DIMACS literals, or OPB ones such as `-x7`. Variables past the cells belong to the counter.
fn by_number<'a>(source: Source, literals: impl Iterator<Item = &'a str>) -> Result<Position, ReadError> {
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
    Ok(Position::new(board, board.cells().filter(|&cell| values[board.index(cell)] == Some(true))))
}

fn by_name(source: Source, lines: &[&str]) -> Result<Position, ReadError> {
    let mut values: FxHashMap<Cell, (bool, &str)> = FxHashMap::default();
    for line in lines {
        let words: Vec<&str> = words(line).collect();
        let Some((place, name)) = words.iter().enumerate().find_map(|(place, word)| Some((place, stone_name(word)?)))
        else {
            continue;
        };
        // The value follows the name. In HiGHS's table it follows an index and two bounds, and the name is last.
        let fourth_number = || words.iter().filter(|word| word.parse::<f64>().is_ok()).nth(3);
        let word = words.get(place + 1).or_else(fourth_number).copied().unwrap_or(name);
        let stone = match word.parse::<f64>() {
            Ok(value) if value.abs() <= TOLERANCE => false,
            Ok(value) if (value - 1.0).abs() <= TOLERANCE => true,
            Ok(_) => return Err(source.error(word, format!("x_{name} is {word:.40}, which is neither 0 nor 1"))),
            Err(_) => {
                return Err(source.error(word, format!("x_{name} has no value; is this a model, not a solution?")));
            }
        };
        if let Ok(cell) = name.parse()
            && values.insert(cell, (stone, name)).is_some_and(|(earlier, _)| earlier != stone)
        {
            return Err(source.error(name, format!("x_{name} is both 0 and 1; pass one solution at a time")));
        }
    }

    let marked = lines.iter().copied().flat_map(words).find_map(|word| without(word, BOARD_MARK)?.parse().ok());
    let board = match marked.or(source.named).or_else(|| listed_in_full(&values)) {
        Some(board) => board,
        None => source.named_board("this solution")?,
    };
    if let Some((_, &(_, name))) = values.iter().filter(|&(&cell, _)| !board.contains(cell)).min() {
        source.cell(name, board)?;
    }
    Ok(Position::new(board, values.iter().filter(|(_, (stone, _))| *stone).map(|(&cell, _)| cell)))
}

/// The board, if the solver listed its empty cells too.
fn listed_in_full(values: &FxHashMap<Cell, (bool, &str)>) -> Option<Board> {
    let last = values.keys().max()?;
    let board = Board::new(last.column(), last.row()).ok()?;
    (board.cell_count() == values.len() && values.values().any(|(stone, _)| !stone)).then_some(board)
}
