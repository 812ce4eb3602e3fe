//! A solver's values by name, as HiGHS, CBC, SCIP, Gurobi, GLPK and `lp_solve` print them.

use rustc_hash::FxHashMap;

use super::{Hints, ReadError, Source, text::without};
use crate::{
    hex::{
        geometry::{game::Game, position::Position},
        ilp::BOARD_MARK,
    },
    trusted::board::{Board, Cell},
};

/// Solvers' own integrality tolerances are 1e-5 or less.
const TOLERANCE: f64 = 1e-3;

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let lines = || source.text.lines().map(str::trim);
    if let Some(line) = lines().find(|line| says_none(line)) {
        return Some(Err(none(source, line)));
    }
    let named = solutions(source, |word| stone_name(word).or(without(word, BOARD_MARK)).is_some());
    if named.iter().flatten().any(|(name, _)| stone_name(name).is_some()) {
        return Some(best(source, named.into_iter().map(|values| by_name(source, values.into_iter()))));
    }
    Some(numbered(source)?.and_then(|all| best(source, all.iter().map(|values| by_number(source, values)))))
}

/// The values of `x1`, `x2` and so on, in each solution of the file.
pub(super) fn numbered(source: Source<'_>) -> Option<Result<Vec<Values<'_>>, ReadError>> {
    let lines = || source.text.lines().map(str::trim);
    if let Some(line) = lines().find(|line| says_none(line)) {
        return Some(Err(none(source, line)));
    }
    // On a wide board x3 is a cell too, so it takes a solver's heading to make it a variable.
    let all = solutions(source, |word| variable_number(word).is_some());
    let has_values = |values: &Values| values.iter().all(|(_, value)| value.parse::<f64>().is_ok());
    if lines().any(opens_a_solution) && !all.is_empty() && all.iter().all(has_values) {
        return Some(Ok(all));
    }
    lines().skip_while(|line| *line != "Model status").nth(1).map(|status| Err(none(source, status)))
}

/// Whether a value is 1. `None` if it is neither that nor 0.
pub(super) fn bit(value: &str) -> Option<bool> {
    let value: f64 = value.parse().ok()?;
    [false, true].into_iter().find(|&bit| (value - f64::from(bit)).abs() <= TOLERANCE)
}

/// Names of variables, each with its value.
type Values<'a> = Vec<(&'a str, &'a str)>;

/// The values of each solution in the file. Tables of other figures, which repeat the names, are left out.
fn solutions(source: Source<'_>, is_name: impl Fn(&str) -> bool) -> Vec<Values<'_>> {
    const OTHER_TABLES: [&str; 4] = ["# dual", "# basis", "dual value", "objective function limits"];
    let (mut solutions, mut values, mut is_primal) = (Vec::new(), Values::new(), true);
    for line in source.text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if OTHER_TABLES.iter().any(|opening| without(line, opening).is_some()) {
            is_primal = false;
        } else if opens_a_solution(line) {
            solutions.extend((!values.is_empty()).then(|| std::mem::take(&mut values)));
            is_primal = true;
        }
        if is_primal && !line.starts_with('#') {
            values.extend(named_values(line, &is_name));
        }
    }
    solutions.extend((!values.is_empty()).then_some(values));
    solutions
}

/// Every solver gives the objective, or a heading, before the values.
fn opens_a_solution(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    let headings = ["model status", "solution", "# solution", "actual values", "=obj="];
    line.contains("objective") || headings.iter().any(|heading| line.starts_with(heading))
}

/// Of several solutions, the last of those with the most stones.
fn best(source: Source, games: impl ExactSizeIterator<Item = Result<Game, ReadError>>) -> Result<Game, ReadError> {
    const MOST_CELLS: usize = 100_000_000;
    let (count, mut best) = (games.len(), None::<(usize, usize, Game)>);
    for (number, game) in (1..).zip(games) {
        let game = game?;
        if count * game.board().cell_count() > MOST_CELLS {
            return Err(ReadError::new(format!("the file holds {count} solutions; pass one solution at a time")));
        }
        let stones = game.black.stones().count();
        best = best.filter(|&(most, ..)| most > stones).or(Some((stones, number, game)));
    }
    let (_, number, game) = best.ok_or_else(|| ReadError::new("the solver's answer has no values"))?;
    if count > 1 {
        source.note(format!("the file holds {count} solutions. Number {number} has the most stones, and is read"));
    }
    Ok(game)
}

/// The 7 of `x7`, as an OPB or DIMACS file names its variables.
pub(super) fn variable_number(word: &str) -> Option<usize> {
    word.strip_prefix('x')?.parse().ok()
}

/// Cell (c, r) is variable (r − 1)·W + c. Those past the cells are the model's own.
fn by_number(source: Source, values: &Values) -> Result<Game, ReadError> {
    let board = source.named_board("a solution with numbered variables")?;
    let name = |index: usize| {
        let (row, column) = (index as u32 / board.columns(), index as u32 % board.columns());
        format!("x_{}", Cell::at(column + 1, row + 1))
    };
    let place = |word| variable_number(word)?.checked_sub(1).filter(|&index| index < board.cell_count());
    let named: Vec<_> = values.iter().filter_map(|&(word, value)| Some((name(place(word)?), value))).collect();
    let source = Source { hints: Hints { board: Some(board), ..source.hints }, ..source };
    by_name(source, named.iter().map(|(name, value)| (name.as_str(), *value)))
}

/// Some solvers print a table of zeros all the same, so the status is looked for first.
fn says_none(line: &str) -> bool {
    const OPENINGS: [&str; 7] =
        ["s unsat", "s unknown", "unsat", "indet", "infeasible", "integer infeasible", "no solution"];
    const STATUSES: [&str; 4] = ["infeasible", "undefined", "empty", "unbounded"];
    let line = line.to_ascii_lowercase();
    let status = ["status:", "model status:", "solution status:"].iter().find_map(|label| line.strip_prefix(label));
    OPENINGS.iter().any(|opening| line.starts_with(opening))
        || status.is_some_and(|status| STATUSES.iter().any(|word| status.contains(word)))
        || line.starts_with("stopped") && line.contains("no integer solution")
}

pub(super) fn none(source: Source, status: &str) -> ReadError {
    source.error(status, format!("the solver found no solution: `{status:.60}`"))
}

/// Each name of ours in a line, with its value.
fn named_values(line: &str, is_name: impl Fn(&str) -> bool) -> Values<'_> {
    // GLPK marks an integer with `*`, and gives a basic solution's status.
    let is_mark = |word: &str| matches!(word, "" | "*" | "B" | "NL" | "NU" | "NF" | "NS");
    let words: Vec<&str> =
        line.split(|it: char| it.is_whitespace() || ",;=\"".contains(it)).filter(|it| !is_mark(it)).collect();
    // The value follows the name. In HiGHS's table it follows an index and two bounds, and the name is last.
    let fourth_number = || words.iter().filter(|word| word.parse::<f64>().is_ok()).nth(3);
    let names = words.iter().enumerate().filter(|(_, word)| is_name(word));
    names.map(|(place, &name)| (name, words.get(place + 1).or_else(fourth_number).copied().unwrap_or(name))).collect()
}

fn stone_name(word: &str) -> Option<&str> {
    without(word, "x_").filter(|name| name.parse::<Cell>().is_ok())
}

/// The stones of a solution with these names and values. A cell that is not among them is empty.
pub(super) fn by_name<'a>(source: Source, named: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Game, ReadError> {
    let (mut values, mut marked) = (FxHashMap::<Cell, (bool, &str)>::default(), None);
    for (variable, word) in named {
        marked = marked.or_else(|| without(variable, BOARD_MARK)?.parse().ok());
        let Some(name) = stone_name(variable) else { continue };
        let stone = match (bit(word), word.parse::<f64>()) {
            (Some(stone), _) => stone,
            (None, Ok(_)) => {
                return Err(source.error(word, format!("x_{name} is {word:.40}, which is neither 0 nor 1")));
            }
            (None, Err(_)) => {
                return Err(source
                    .error(word, format!("x_{name} has no value: this is a model, or the solver found no solution")));
            }
        };
        if let Ok(cell) = name.parse()
            && values.insert(cell, (stone, name)).is_some()
        {
            return Err(source.error(name, format!("x_{name} is given twice; pass one solution at a time")));
        }
    }

    if !values.values().any(|&(stone, _)| stone) {
        return Err(ReadError::new("the solver found no solution: none of the variables x_a1, x_b1, ... is 1"));
    }
    let board = match marked.or(source.hints.board).or_else(|| listed_in_full(&values)) {
        Some(board) => board,
        None => source.named_board("this solution")?,
    };
    if let Some((_, &(_, name))) = values.iter().filter(|&(&cell, _)| !board.contains(cell)).min() {
        source.cell(name, board)?;
    }
    Ok(Position::new(board, values.iter().filter(|(_, (stone, _))| *stone).map(|(&cell, _)| cell)).into())
}

/// The board, if the solver listed its empty cells too.
fn listed_in_full(values: &FxHashMap<Cell, (bool, &str)>) -> Option<Board> {
    let last = values.keys().max()?;
    let board = Board::new(last.column(), last.row()).ok()?;
    (board.cell_count() == values.len() && values.values().any(|(stone, _)| !stone)).then_some(board)
}
