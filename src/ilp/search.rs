//! Solves the model, and cuts off cycles until an answer is one path.

use super::{
    Model, Parts, Sense,
    highs::{Answer, Domain, Highs},
    pump,
};
use crate::{
    error::{Error, Result},
    limits::Limits,
    position::Strands,
    search::Solution,
    size::Method,
};

/// Up to this many cells, branching on the whole board is quick.
const SMALL: usize = 144;

/// Improves the solution until it is optimal. It keeps what was found when a limit is reached.
pub(crate) fn solve(solution: &mut Solution, parts: Parts, limits: &Limits) -> Result<()> {
    let board = solution.path().board();
    Method::IntegerProgram.admit(board)?;
    let mut model = Model::new(board, parts);
    if parts == Parts::FASTEST {
        model.drop_implied_rows();
        if board.cell_count() > SMALL {
            limits.report(format_args!("HiGHS: bounding the length"));
            absorb(solution, Highs::new(&model.with_totals(), Domain::Fraction)?.branch(limits)?.bound);
            pump::search(&model, solution, limits)?;
        }
    }
    for round in 1.. {
        if solution.is_optimal() {
            break;
        }
        let (best, bound) = (solution.path().length(), solution.upper_bound());
        limits.report(format_args!("HiGHS, round {round}: the best path has {best} stones, the bound is {bound}"));
        let mut capped = model.clone();
        if round > 1 {
            capped.length(Sense::AtMost, bound);
        }
        let Answer { best, bound } = Highs::new(&capped, Domain::Binary)?.branch(limits)?;
        absorb(solution, bound);
        let Some(position) = best else {
            return limits.check_time().and(Err(Error::Engine("HiGHS found no path".into())));
        };
        let Strands { path, cycles } = position.into_strands()?;
        solution.offer(path);
        for cycle in &cycles {
            model.no_cycle(cycle.cells());
        }
        if cycles.is_empty() && !solution.is_optimal() {
            return limits.check_time().and(Err(Error::Engine("HiGHS stopped short of its bound".into())));
        }
    }
    Ok(())
}

fn absorb(solution: &mut Solution, bound: Option<usize>) {
    solution.tighten(bound.unwrap_or(usize::MAX));
}
