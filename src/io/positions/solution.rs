//! A solver's values by name, as HiGHS, CBC, SCIP, Gurobi and GLPK print them.

use rustc_hash::FxHashMap;

use super::{ReadError, Source, text::without};
use crate::{
    geometry::{game::Game, position::Position},
    io::models::linear::BOARD_MARK,
    trusted::board::{Board, Cell},
};

/// Solvers' own integrality tolerances are 1e-5 or less.
const TOLERANCE: f64 = 1e-3;

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let lines = || source.text.lines().map(str::trim);
    if let Some(line) = lines().find(|line| says_none(line)) {
        return Some(Err(none(source, line)));
    }
    // HiGHS lists the same names again, with their dual values.
    let primal = lines().take_while(|line| without(line, "# dual").is_none()).filter(|line| !line.starts_with('#'));
    let values: Vec<(&str, &str)> = primal.flat_map(named_values).collect();
    let has_stones = values.iter().any(|(name, _)| stone_name(name).is_some());
    let status = || lines().skip_while(|line| *line != "Model status").nth(1);
    if has_stones {
        Some(by_name(source, values.into_iter()))
    } else {
        status().map(|status| Err(none(source, status)))
    }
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
fn named_values(line: &str) -> Vec<(&str, &str)> {
    // GLPK marks an integer with `*`, and gives a basic solution's status.
    let is_mark = |word: &str| matches!(word, "" | "*" | "B" | "NL" | "NU" | "NF" | "NS");
    let words: Vec<&str> =
        line.split(|it: char| it.is_whitespace() || ",;=\"".contains(it)).filter(|it| !is_mark(it)).collect();
    // The value follows the name. In HiGHS's table it follows an index and two bounds, and the name is last.
    let fourth_number = || words.iter().filter(|word| word.parse::<f64>().is_ok()).nth(3);
    let names = words.iter().enumerate().filter(|(_, word)| stone_name(word).or(without(word, BOARD_MARK)).is_some());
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
        let stone = match word.parse::<f64>() {
            Ok(value) if value.abs() <= TOLERANCE => false,
            Ok(value) if (value - 1.0).abs() <= TOLERANCE => true,
            Ok(_) => return Err(source.error(word, format!("x_{name} is {word:.40}, which is neither 0 nor 1"))),
            Err(_) => {
                return Err(source
                    .error(word, format!("x_{name} has no value: this is a model, or the solver found no solution")));
            }
        };
        if let Ok(cell) = name.parse()
            && values.insert(cell, (stone, name)).is_some_and(|(earlier, _)| earlier != stone)
        {
            return Err(source.error(name, format!("x_{name} is both 0 and 1; pass one solution at a time")));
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
