//! Runs branch-and-cut on a board: to find a longest path, or to refute one length.

use std::collections::BTreeSet;

use super::{
    Label, Parts, Var,
    problem::{Hex, period},
};
use crate::{
    engine::{
        Engine,
        board::Incumbent,
        branch::{self, Ending, Goals, News, Program, Refutation, stuck},
    },
    runtime::{error::Result, limits::Limits},
    trusted::{
        board::{Board, Cell, Cycle, WinningPath},
        statement::Statement,
    },
};

/// Searches until the question is settled. It keeps what was found when a limit is reached.
#[cfg_attr(not(feature = "solvers"), expect(unused_variables))]
pub(crate) fn solve(incumbent: &Incumbent, parts: Parts, limits: &Limits) -> Result<()> {
    let board = incumbent.question.board();
    #[cfg(feature = "solvers")]
    if parts != Parts::FASTEST {
        return super::mip::solve(incumbent, parts, limits);
    }
    // Where a straight path meets the counting bound, the LP still gets its say, or `compare` would test nothing.
    let least = (incumbent.known() + 1).max(board.rows() as usize);
    let (hex, goals) = (Hex::thinned(&incumbent.question), Goals::Falling { most: incumbent.upper_bound(), least });
    let hear = &mut |news| match news {
        News::Solution(path) => incumbent.offer(path, Engine::Ilp),
        News::Refuted(length) => incumbent.tighten(length - 1),
    };
    if let Ending::Stuck = branch::search(&hex, goals, limits, hear)? { Err(stuck()) } else { Ok(()) }
}

/// A refutation, with the program whose rows it cites.
pub(crate) struct Tree {
    pub(crate) program: Program<Var, Label>,
    pub(crate) refutation: Refutation<Label>,
}

impl Tree {
    /// The cycles that the statement must list, because a cut that the refutation cites is derived from them.
    pub(crate) fn cycles(&self, board: Board) -> Vec<Cycle> {
        let cited = self.refutation.cuts().flat_map(|cut| &cut.facts);
        let cells: BTreeSet<&[Cell]> =
            cited.filter_map(|it| if let Label::Cycle(cells) = it { Some(&**cells) } else { None }).collect();
        cells.into_iter().filter_map(|cells| Cycle::new(board, cells.to_vec()).ok()).collect()
    }
}

/// Refutes the statement's length, or else offers a path that has it.
pub(crate) fn decide(statement: &Statement, incumbent: &Incumbent, limits: &Limits) -> Result<Option<Tree>> {
    let (hex, length) = (Hex::new(&statement.question), statement.length as usize);
    let hear = &mut |news| match news {
        News::Solution(path) if WinningPath::length(&path) >= length => incumbent.offer(path, Engine::Ilp),
        _ => {}
    };
    match branch::search(&hex, Goals::Beyond(length), limits, hear)? {
        Ending::Refuted(refutation) => Ok(Some(Tree { program: hex.program, refutation })),
        _ if incumbent.known() >= length => Ok(None),
        _ => Err(stuck()),
    }
}

/// Refutes the statement's length by the LP's bound alone, on the [folded](Hex::folded) program of a tall board.
pub(crate) fn bound_folded(statement: &Statement, limits: &Limits) -> Result<Option<Tree>> {
    // With less than a period at each end, the bound is weaker than that of the whole program.
    let program = Hex::new(&statement.question).folded(period(statement.board).max(4));
    let refutation = branch::bound(&program, statement.length as usize, limits)?;
    Ok(refutation.map(|refutation| Tree { program, refutation }))
}

/// The same with splits. The duals need room to settle between the last split and the middle, so the ends are longer.
pub(crate) fn refute_folded(statement: &Statement, limits: &Limits) -> Result<Option<Tree>> {
    let (period, length) = (period(statement.board), statement.length as usize);
    let mut earlier_rows = 0;
    for margin in [2 * period + 4, 4 * period + 4] {
        let program = Hex::new(&statement.question).folded(margin);
        // On a board too short to fold, both margins give the same program.
        if std::mem::replace(&mut earlier_rows, program.rows.len()) == program.rows.len() {
            break;
        }
        if let Ending::Refuted(refutation) = branch::search(&program, Goals::Beyond(length), limits, &mut |_| {})? {
            return Ok(Some(Tree { program, refutation }));
        }
    }
    Ok(None)
}
