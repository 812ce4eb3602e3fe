//! HiGHS's own branch-and-bound, through `good_lp`, for the models with flow rows or without our cuts.
//!
//! They are there to compare with. No proof can follow this search, so its bound is HiGHS's word.

use std::fmt::Debug;

use good_lp::{Expression, ProblemVariables, SolverModel, Variable, variable};
use highs::{HighsModelStatus, HighsSolutionStatus};
use rustc_hash::FxHashMap;

use super::{Model, Var, model::no_cycle, problem::rounded};
use crate::{
    hex::{
        Incumbent,
        geometry::position::{Position, Strands},
    },
    kit::{
        branch::{Sense, interrupt},
        models::ModelOptions,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::Engine,
};

/// Solves the model, and cuts off cycles until an answer is one path.
pub(super) fn solve(incumbent: &Incumbent, parts: ModelOptions, limits: &Limits) -> Result<()> {
    let mut model = Model::new(&incumbent.question, parts);
    loop {
        let (known, bound) = (incumbent.known(), incumbent.upper_bound());
        limits.report(format_args!("running HiGHS: the best path has {known} stones, and the bound is {bound}"));
        let Answer { best, bound } = run(&model, limits)?;
        incumbent.tighten(bound.map_or(usize::MAX, |bound| bound.max(known)));
        let rows = model.rows.len();
        if let Some(position) = best {
            let Strands { path, cycles } = position.into_strands()?;
            incumbent.offer(path, Engine::Ilp);
            model.rows.extend(cycles.iter().map(|cycle| no_cycle(cycle.cells())));
        }
        if incumbent.is_settled() {
            return Ok(());
        }
        if model.rows.len() == rows {
            limits.check_time()?;
            return Err(Error::Engine("HiGHS stopped short of its bound".into()));
        }
    }
}

struct Answer {
    /// The best stones found, which may hold cycles.
    best: Option<Position>,
    /// HiGHS holds that no answer has more stones.
    bound: Option<usize>,
}

fn run(model: &Model, limits: &Limits) -> Result<Answer> {
    let mut highs = built(model)?;
    limits.check_time()?;
    if let Some(time) = limits.time_left() {
        // The margin puts our own deadline first, so that a stop is seen as a time-out.
        highs.set_option("time_limit", time.as_secs_f64() + 0.01);
    }
    // SAFETY: the instance is live, and is dropped before this function returns.
    unsafe { interrupt::heed(highs.as_mut_ptr(), limits) };
    let solved = highs.try_solve().map_err(failed)?;
    let best = (solved.primal_solution_status() == HighsSolutionStatus::Feasible)
        .then(|| rounded(model.board, solved.get_solution().columns()));
    let bound = solved.double_info_value(c"mip_dual_bound").ok().filter(|bound| (0.5..1e9).contains(bound));
    let bound = bound.map(|bound| (bound + 1e-4) as usize);
    match solved.status() {
        HighsModelStatus::Optimal => Ok(Answer { best, bound: Some((solved.objective_value() + 1e-4) as usize) }),
        HighsModelStatus::Infeasible => Ok(Answer { best: None, bound: Some(0) }),
        HighsModelStatus::ReachedTimeLimit | HighsModelStatus::ReachedInterrupt => Ok(Answer { best, bound }),
        status => Err(failed(status)),
    }
}

fn built(model: &Model) -> Result<highs::Model> {
    let mut problem = ProblemVariables::new();
    let mut column = |var: Var| {
        let range = variable().min(0).max(model.upper(var) as f64);
        problem.add(if matches!(var, Var::Stone(_)) { range.integer() } else { range })
    };
    let columns: FxHashMap<Var, Variable> = model.vars.iter().map(|&var| (var, column(var))).collect();
    let stones: Expression = model.board.cells().map(|cell| columns[&Var::Stone(cell)]).sum();
    let mut problem = problem.maximise(stones).using(good_lp::highs);
    for row in &model.rows {
        let sum: Expression = row.terms.iter().map(|(coefficient, var)| *coefficient as f64 * columns[var]).sum();
        problem.add_constraint(match row.sense {
            Sense::AtMost => sum.leq(row.bound as f64),
            Sense::Equal => sum.eq(row.bound as f64),
            Sense::AtLeast => sum.geq(row.bound as f64),
        });
    }
    // good_lp's own `solve` hides the bound, which a run that is stopped must report.
    let mut highs = problem.try_into_inner().map_err(failed)?;
    highs.make_quiet();
    highs.set_option("mip_rel_gap", 0.0);
    highs.set_option("threads", 1);
    if model.parts.cuts {
        // The relaxation is tight already, and so degenerate that these cost more than they find.
        highs.set_option("mip_pscost_minreliable", 0);
        highs.set_option("mip_allow_cut_separation_at_nodes", false);
    }
    Ok(highs)
}

fn failed(why: impl Debug) -> Error {
    Error::Engine(format!("HiGHS failed: {why:?}"))
}
