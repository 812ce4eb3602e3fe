//! Finds and counts the longest paths by SAT, from the highest possible length down.
//!
//! A model is a path and perhaps cycles. Each cycle that turns up is ruled out for good.

use std::ops::ControlFlow;

use super::{Encoding, exhaust};
use crate::{
    engine::{
        solution::Solution,
        tally::{Count, Tally},
    },
    geometry::{position::Strands, waste},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::{
        board::{Board, Cell, WinningPath},
        statement::{Lit, Statement},
    },
};

/// Improves the solution until it is optimal. It keeps what was found when a limit is reached.
pub(crate) fn solve(solution: &mut Solution, limits: &Limits) -> Result<()> {
    let mut search = Search::new(solution.path().board())?;
    while !solution.is_optimal() {
        let length = solution.upper_bound();
        let exhausted = search.each_path(length, limits, |path| {
            solution.offer(path);
            if solution.path().length() < length { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        if exhausted {
            solution.tighten(length - 1);
        }
    }
    Ok(())
}

/// Counts the longest paths one by one, and shows each to `visit`. If that breaks, the count is partial.
pub(crate) fn count(
    board: Board,
    limits: &Limits,
    mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
) -> Result<Tally> {
    let mut search = Search::new(board)?;
    for length in (1..=waste::length_bound(board)).rev() {
        let mut count = 0;
        search.each_path(length, limits, |path| {
            if path.length() < length {
                return ControlFlow::Continue(());
            }
            count += 1;
            limits.report(format_args!("{count} paths of {length} stones"));
            visit(path)
        })?;
        if count > 0 {
            return Ok(Tally { length, count: Count::Small(count) });
        }
    }
    Err(Error::Engine("the SAT solver found no path".into()))
}

struct Search {
    board: Board,
    /// One clause for each cycle that is ruled out.
    no_cycles: Vec<Vec<Lit>>,
}

impl Search {
    fn new(board: Board) -> Result<Self> {
        Method::Sat.admit(board)?;
        // The ring round one cell is by far the commonest cycle.
        let rings = board.cells().map(|cell| board.neighbours(cell).collect::<Vec<_>>());
        Ok(Self { board, no_cycles: rings.filter(|ring| ring.len() == 6).map(|ring| not_all(board, &ring)).collect() })
    }

    /// Visits the path of each model with `length` or more stones. True if no model is left.
    /// A path of that length comes once. One that cycles helped to that length is shorter.
    fn each_path(
        &mut self,
        length: usize,
        limits: &Limits,
        mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
    ) -> Result<bool> {
        let board = self.board;
        limits.report(format_args!("SAT: looking for {length} stones"));
        let mut cnf = Encoding::within_budget(&Statement::new(board, length as u32)).cnf;
        cnf.clauses.extend_from_slice(&self.no_cycles);
        exhaust(&cnf, board.cell_count(), limits, |model| {
            let Strands { path, cycles } = model.position(board).into_strands()?;
            let mut blocks: Vec<_> = cycles.iter().map(|cycle| not_all(board, cycle.cells())).collect();
            self.no_cycles.extend_from_slice(&blocks);
            if path.length() >= length {
                blocks.push(not_all(board, path.cells()));
            } else if blocks.is_empty() {
                return Err(Error::Engine("the SAT solver's path is shorter than was asked".into()));
            }
            Ok(if visit(path).is_break() { Vec::new() } else { blocks })
        })
    }
}

fn not_all(board: Board, cells: &[Cell]) -> Vec<Lit> {
    cells.iter().map(|&cell| !Lit::stone(board, cell)).collect()
}
