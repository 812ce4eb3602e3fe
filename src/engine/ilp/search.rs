//! Solves the model, and cuts off cycles until an answer is one path.

use super::{
    Model, Parts, Sense,
    highs::{Answer, Domain, Highs},
    pump,
};
use crate::{
    engine::solution::Progress,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
};

/// Up to this many cells, branching on the whole board is as quick as anything.
const TINY: usize = 36;

/// Searches until the question is settled. It keeps what was found when a limit is reached.
pub(crate) fn solve(progress: &mut Progress, parts: Parts, limits: &Limits) -> Result<()> {
    let board = progress.question.board();
    Method::IntegerProgram.admit(board)?;
    let mut model = Model::new(&progress.question, parts);
    if progress.is_settled() {
        // A straight path meets the counting bound. HiGHS still gets its say, or `compare` would be empty here.
        return branch(&mut model, progress, limits);
    }
    if parts == Parts::FASTEST {
        model.drop_implied_rows();
        if board.cell_count() > TINY {
            limits.report(format_args!("HiGHS: bounding the length"));
            let Answer { bound, .. } = Highs::new(&model.with_totals(), Domain::Fraction)?.branch(limits)?;
            progress.tighten(bound.unwrap_or(usize::MAX));
            pump::search(&model, progress, limits)?;
        }
    }
    while !progress.is_settled() {
        branch(&mut model, progress, limits)?;
    }
    Ok(())
}

/// The same, where the bound is believed to be reachable, so that only the path is wanted.
pub(crate) fn reach(progress: &mut Progress, limits: &Limits) -> Result<()> {
    let (board, length) = (progress.question.board(), progress.upper_bound());
    Method::IntegerProgram.admit(board)?;
    let mut model = Model::new(&progress.question, Parts::FASTEST);
    model.drop_implied_rows();
    if board.cell_count() > TINY {
        pump::race(&model, length, pump::SURE_WALKS, progress, limits)?;
    }
    model.length(Sense::Equal, length);
    while !progress.is_settled() {
        branch(&mut model, progress, limits)?;
    }
    Ok(())
}

/// One run of HiGHS. It closes the gap, or finds cycles to cut off.
fn branch(model: &mut Model, progress: &mut Progress, limits: &Limits) -> Result<()> {
    let (known, bound) = (progress.known(), progress.upper_bound());
    limits.report(format_args!("HiGHS: the best path has {known} stones, and the bound is {bound}"));
    let mut longer = model.clone();
    if model.parts == Parts::FASTEST {
        longer.length(Sense::AtLeast, known + 1);
    }
    let Answer { best, bound } = Highs::new(&longer, Domain::Binary)?.branch(limits)?;
    progress.tighten(bound.map_or(usize::MAX, |bound| bound.max(known)));
    let mut cycles = Vec::new();
    if let Some(position) = best {
        let strands = position.into_strands()?;
        progress.offer(strands.path);
        cycles = strands.cycles;
    }
    for cycle in &cycles {
        model.no_cycle(cycle.cells());
    }
    if cycles.is_empty() && !progress.is_settled() {
        limits.check_time()?;
        return Err(Error::Engine("HiGHS stopped short of its bound".into()));
    }
    Ok(())
}
