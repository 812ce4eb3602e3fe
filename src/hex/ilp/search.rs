//! Runs branch-and-cut on a board: to find a longest path, or to refute one length.

use std::{collections::BTreeSet, sync::Arc};

use super::{
    Label, Var,
    problem::{Hex, period},
};
use crate::{
    hex::Incumbent,
    kit::{
        branch::{self, ClosedTree, Ending, Goals, News, Problem, Program, Rows, Work, stuck},
        models::ModelOptions,
    },
    runtime::{error::Result, limits::Limits},
    solve::Engine,
    trusted::{
        board::{Board, Cell, Cycle, Question, WinningPath},
        statement::Statement,
    },
};

/// Searches until the question is settled. It keeps what was found when a limit is reached.
#[cfg_attr(not(feature = "solvers"), expect(unused_variables))]
pub(crate) fn solve(incumbent: &Incumbent, parts: ModelOptions, limits: &Limits) -> Result<()> {
    let board = incumbent.question.board();
    #[cfg(feature = "solvers")]
    if parts != ModelOptions::FASTEST {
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
    pub(crate) refutation: ClosedTree<Label>,
}

impl Tree {
    /// The cycles that the statement must list, because a cut that the refutation cites is derived from them.
    pub(crate) fn cycles(&self, board: Board) -> Vec<Cycle> {
        let cited = self.refutation.cited().into_iter();
        let cells: BTreeSet<&[Cell]> =
            cited.filter_map(|it| if let Label::Cycle(cells) = it { Some(&**cells) } else { None }).collect();
        cells.into_iter().filter_map(|cells| Cycle::new(board, cells.to_vec()).ok()).collect()
    }
}

/// Searches for a solution of this objective, in the work folder if there is one.
fn beyond<P>(
    problem: &Arc<P>,
    length: usize,
    work: Option<&Arc<Work>>,
    limits: &Limits,
    hear: &mut dyn FnMut(News<P::Solution>),
) -> Result<Ending<Label>>
where
    P: Problem<Name = Var, Fact = Label> + Rows<Name = Var, Fact = Label>,
{
    match work {
        Some(work) => work.search(&**problem, Arc::clone(problem), Goals::Beyond(length), limits, hear),
        None => branch::search(&**problem, Goals::Beyond(length), limits, hear),
    }
}

/// Refutes the statement's length, or else offers a path that has it, or leaves the rest to other runs.
pub(crate) fn decide(
    statement: &Statement,
    incumbent: &Incumbent,
    work: Option<&Arc<Work>>,
    limits: &Limits,
) -> Result<Option<Tree>> {
    let (hex, length) = (Arc::new(Hex::new(&statement.question)), statement.length as usize);
    let hear = &mut |news| match news {
        News::Solution(path) if WinningPath::length(&path) >= length => incumbent.offer(path, Engine::Ilp),
        _ => {}
    };
    match beyond(&hex, length, work, limits, hear)? {
        Ending::Refuted(refutation) => Ok(Some(Tree { program: hex.program.clone(), refutation })),
        Ending::Left => Ok(None),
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

/// The programs for a search with splits. The duals need room to settle between the last split and the middle, so the ends are longer.
fn folded(question: &Question) -> impl Iterator<Item = Arc<Program<Var, Label>>> {
    let (period, mut earlier_rows) = (period(question.board()), 0);
    let programs =
        [2 * period + 4, 4 * period + 4].into_iter().map(|margin| Arc::new(Hex::new(question).folded(margin)));
    // On a board too short to fold, both margins give the same program.
    programs.take_while(move |program| std::mem::replace(&mut earlier_rows, program.rows.len()) != program.rows.len())
}

/// Refutes the statement's length on one of those.
pub(crate) fn refute_folded(statement: &Statement, work: Option<&Arc<Work>>, limits: &Limits) -> Result<Option<Tree>> {
    for program in folded(&statement.question) {
        match beyond(&program, statement.length as usize, work, limits, &mut |_| {})? {
            Ending::Refuted(refutation) => {
                return Ok(Some(Tree { program: Arc::unwrap_or_clone(program), refutation }));
            }
            Ending::Left | Ending::Met => break,
            Ending::Stuck => {}
        }
    }
    Ok(None)
}

/// For each search that the work folder may hold, the least length from `least` on that it has ruled out so far.
pub(crate) fn bounds_so_far(question: &Question, least: usize, work: &Arc<Work>, limits: &Limits) -> Result<Vec<Tree>> {
    let hex = Arc::new(Hex::new(question));
    let mut trees = vec![Tree { program: hex.program.clone(), refutation: work.refute_bound(hex, least, limits)? }];
    for program in
        folded(question).filter(|_| !question.is_restricted() && question.board().rows() > question.board().columns())
    {
        trees.push(Tree { program: (*program).clone(), refutation: work.refute_bound(program, least, limits)? });
    }
    Ok(trees)
}
