//! Finds and counts the longest paths by SAT, from the highest possible length down.
//!
//! A model is a path and perhaps cycles. Each cycle that turns up is ruled out for good.

use std::ops::ControlFlow;

use super::Encoding;
use crate::{
    hex::{Incumbent, geometry::position::Strands},
    kit::{sat::exhaust, tally::Lengths},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::SizeLimit,
    },
    solve::{Engine, incumbent::Paths},
    trusted::{
        board::{Board, Cell, Question, WinningPath},
        statement::{Lit, Statement},
    },
};

/// Searches until the question is settled. It keeps what was found when a limit is reached.
pub(crate) fn solve(incumbent: &Incumbent, limits: &Limits) -> Result<()> {
    let mut search = SatSearch::new(&incumbent.question)?;
    while !incumbent.is_settled() {
        let length = incumbent.upper_bound();
        let exhausted = search.each_path(length, limits, |path| {
            incumbent.offer(path, Engine::Sat);
            if incumbent.known() < length { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        if exhausted {
            incumbent.tighten(length - 1);
        }
    }
    Ok(())
}

/// Whether a relaxation of the statement has no model, so that no path has its length.
pub(crate) fn rules_out(statement: &Statement, limits: &Limits) -> Result<bool> {
    for relaxation in Encoding::relaxations(statement) {
        limits.report(format_args!("asking a SAT solver whether {} stones can be ruled out", statement.length));
        if exhaust(&relaxation.cnf, 0, limits, |_| Ok(Vec::new()))? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Lists cycles in the statement until no model is left, or finds a path that has its length.
pub(crate) fn list_cycles(statement: &mut Statement, limits: &Limits) -> Result<Option<WinningPath>> {
    const MOST_CYCLES: usize = 20_000;
    let (board, mut found) = (statement.board, None);
    SizeLimit::WasteSearch.admit(board)?;
    exhaust(&Encoding::within_budget(statement).cnf, board.cell_count(), limits, |model| {
        let Strands { path, cycles } = model.position(board).into_strands()?;
        if path.length() >= statement.length as usize && statement.question.admits(&path) {
            found = Some(path);
            return Ok(Vec::new());
        }
        if cycles.is_empty() {
            return Err(Error::Engine("the SAT solver's model does not satisfy the statement".into()));
        }
        if statement.cycles.len() >= MOST_CYCLES {
            return Err(Refusal::TooManyCycles(MOST_CYCLES).into());
        }
        limits.report(format_args!("ruling out separate cycles beside the path: {} so far", statement.cycles.len()));
        let blocks = cycles.iter().map(|cycle| not_all(board, cycle.cells())).collect();
        statement.cycles.extend(cycles);
        Ok(blocks)
    })?;
    Ok(found)
}

/// Shows `visit` each path of these lengths, until it breaks.
pub(crate) fn list(
    question: &Question,
    lengths: Lengths,
    limits: &Limits,
    mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
) -> Result<()> {
    let mut search = SatSearch::new(question)?;
    let bound = question.at_first_sight()?.1;
    let tries = match lengths {
        Lengths::Longest => question.board().rows() as usize..=bound,
        Lengths::From(least) => least..=least,
    };
    for length in tries.rev() {
        let mut count = 0;
        search.each_path(length, limits, |path| {
            if path.length() < length {
                return ControlFlow::Continue(());
            }
            count += 1;
            limits.report(format_args!("listing the paths of {length} stones or more: {count} so far"));
            visit(path)
        })?;
        if count > 0 {
            return Ok(());
        }
    }
    if lengths == Lengths::Longest { Err(Error::NoPath) } else { Ok(()) }
}

struct SatSearch {
    question: Question,
    /// One clause for each cycle that is ruled out.
    no_cycles: Vec<Vec<Lit>>,
}

impl SatSearch {
    fn new(question: &Question) -> Result<Self> {
        let board = question.board();
        SizeLimit::WasteSearch.admit(board)?;
        // The ring round one cell is by far the commonest cycle.
        let rings = board.cells().map(|cell| board.neighbours(cell).collect::<Vec<_>>());
        Ok(Self {
            question: question.clone(),
            no_cycles: rings.filter(|ring| ring.len() == 6).map(|ring| not_all(board, &ring)).collect(),
        })
    }

    /// Visits the path of each model with `length` or more stones. True if no model is left.
    /// A path of that length comes once. One that cycles helped to that length is shorter.
    /// One that left a cell of the restriction to a cycle is passed over.
    fn each_path(
        &mut self,
        length: usize,
        limits: &Limits,
        mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
    ) -> Result<bool> {
        let board = self.question.board();
        limits.report(format_args!("asking a SAT solver for a path of {length} stones"));
        let mut cnf = Encoding::within_budget(&Statement::new(self.question.clone(), length as u32)).cnf;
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
            Ok(if self.question.admits(&path) && visit(path).is_break() { Vec::new() } else { blocks })
        })
    }
}

fn not_all(board: Board, cells: &[Cell]) -> Vec<Lit> {
    cells.iter().map(|&cell| !Lit::stone(board, cell)).collect()
}
