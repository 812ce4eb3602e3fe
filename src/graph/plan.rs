//! The plan for a graph. It goes by the graph's width, and by the size and the triangles of its core.

use std::{sync::Arc, time::Duration};

use super::{
    Plan, Step, Task,
    exhaustive::EveryPath,
    frontier::method::FrontierMethod,
    growth::{Growth, search::LARGEST},
    ilp::{
        method::{BranchAndCut, bound_so_far},
        search::charges,
    },
    local::{Local, after_a_local_search},
    outside, sat,
    shape::Shape,
    tuning::{
        BEAM_VERTICES, BEAMS, EVERY_PATH_SECONDS, FRONTIER_SECONDS, HUGE, PROBE_SECONDS, RIVALS_SHARE, SAT_VERTICES,
        SET_UP_SECONDS, TINY,
    },
};
use crate::{
    kit::branch::Work,
    runtime::{
        HAS_SOLVERS,
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::SizeLimit,
    },
    solve::{Engine, Options, Outside, Refutation, Subject, When},
    trusted::{
        ProofKind,
        graph::{Graph, Question, Statement},
    },
};

impl Subject for Question {
    type Statement = Statement;

    fn refuted_length(statement: &Statement) -> usize {
        statement.length
    }

    fn no_path() -> Error {
        Error::NoInducedPath
    }

    fn name(&self) -> String {
        self.graph.to_string()
    }

    fn plan_to_solve(&self, options: &Options, limits: &Limits) -> Result<Plan> {
        let steps = match options.engine {
            None => return by_estimates(self, limits),
            Some(engine @ (Engine::Ilp | Engine::Sat)) => refuting(&self.graph, &Shape::of(self), Some(engine))?,
            Some(Engine::Local) if limits.time_left().is_some() => vec![Step::always(Local { work: None })],
            Some(engine) => finding(self, &Shape::of(self), engine, limits)?,
        };
        Ok(after_a_local_search(self, steps))
    }

    fn plan_to_prove(&self, options: &Options, limits: &Limits) -> Result<(Plan, ProofKind)> {
        let (graph, shape) = (&self.graph, Shape::of(self));
        let by = match (options.proof, options.engine) {
            (Some(ProofKind::Waste), _) => return Err(Refusal::OnlyForBoards("a proof by wasted triangles").into()),
            _ if options.by_branch_and_cut => Some(Engine::Ilp),
            _ if options.proof == Some(ProofKind::Sat) || options.solver.is_some() => Some(Engine::Sat),
            (_, engine) => engine.filter(|engine| matches!(engine, Engine::Ilp | Engine::Sat)),
        };
        let plan = match &options.outside {
            None => {
                // A SAT solver's search cannot be stored, so it would only take threads from the one that can.
                let refuting = refuting(graph, &shape, by.or(options.keeps_work.then_some(Engine::Ilp)))?;
                let finding = match options.engine {
                    Some(engine) => finding(self, &shape, engine, limits)?,
                    None if graph.order() <= BEAM_VERTICES => Vec::new(),
                    None => Vec::from_iter(
                        frontier(self, &shape, false, limits)
                            .filter(|it| !it.prunes && it.cost.seconds < FRONTIER_SECONDS)
                            .map(Step::always),
                    ),
                };
                let grows = by.is_none() && !self.is_restricted() && (TINY + 1..=LARGEST).contains(&graph.order());
                let growth = (grows && shape.has_few_paths(graph)).then(|| {
                    vec![
                        Step::new(BranchAndCut::of(&shape), When::ForItsBound),
                        Step::always(Growth { paths: shape.paths }),
                    ]
                });
                after_a_local_search(self, [finding, growth.unwrap_or_default(), refuting].concat())
            }
            Some(Outside::Lrat(_)) => return Err(Refusal::OnlyForBoards("--from-lrat").into()),
            Some(Outside::Pbp(file)) => {
                let seconds = if options.length.is_some() { 0.0 } else { shape.seconds() };
                let outside = outside::Outside { file: file.clone(), cycles: options.cycles.clone(), seconds };
                Plan::new(self, vec![Step::always(outside)])
            }
        };
        Ok((plan.proving(options.length), ProofKind::CuttingPlanes))
    }

    fn refute_at_once(task: &Task, work: &Arc<Work>) -> Result<(Refutation<Self>, ProofKind)> {
        Ok((bound_so_far(task, work)?, ProofKind::CuttingPlanes))
    }

    /// No cost depends on the length.
    fn likely_lengths(&self) -> Vec<usize> {
        vec![0]
    }
}

/// Trying every path and the dynamic program can tell what they will cost, so the cheaper of them is chosen. Branch-and-cut
/// cannot, and first gets a share of that time.
fn by_estimates(question: &Question, limits: &Limits) -> Result<Plan> {
    let every_path = EveryPath::probed(question, limits).ok().filter(|it| it.nodes.is_finite() || !HAS_SOLVERS);
    let seconds = every_path.map_or(f64::INFINITY, |it| it.seconds());
    let giving_up = |may_give_up| {
        every_path.map(|mut it| {
            it.may_give_up = may_give_up;
            Step::always(it)
        })
    };
    // No other probe is worth its time then. Should the estimate be far too low, the others follow all the same.
    let (graph, shape) = (&question.graph, Shape::of(question));
    let others = refuting(graph, &shape, None);
    if seconds < PROBE_SECONDS {
        let steps = [Vec::from_iter(giving_up(others.is_ok())), others.unwrap_or_default()].concat();
        return Ok(Plan::new(question, steps));
    }
    let is_lp_weak = !shape.suits_the_lp();
    let frontier = frontier(question, &shape, is_lp_weak && seconds > 10.0 * PROBE_SECONDS, limits);
    let first = |seconds: f64| {
        let turn = When::For(Duration::from_secs_f64(RIVALS_SHARE * seconds));
        (others.is_ok() && RIVALS_SHARE * seconds > SET_UP_SECONDS * shape.core_size())
            .then(|| Step::new(BranchAndCut::of(&shape), turn))
    };
    let steps = match frontier {
        Some(frontier) if frontier.cost.seconds < seconds.min(FRONTIER_SECONDS) && (!frontier.prunes || is_lp_weak) => {
            vec![Step::always(frontier)]
        }
        frontier if seconds < EVERY_PATH_SECONDS || every_path.is_some() && !HAS_SOLVERS => {
            let beams = frontier.and_then(|it| in_beams(it, graph));
            let steps = [beams, first(seconds / limits.threads() as f64), giving_up(others.is_ok())];
            steps.into_iter().flatten().chain(others.unwrap_or_default()).collect()
        }
        frontier => {
            let refuting = match others {
                // A graph of any size gets the bound of its LP. That takes long, so the path must improve meanwhile.
                others if limits.time_left().is_some() && (others.is_err() || shape.core_size() > HUGE) => {
                    vec![Step::always(BranchAndCut::of(&shape)), Step::new(Local { work: None }, When::Beside)]
                }
                others => others?,
            };
            frontier.and_then(|it| in_beams(it, graph)).into_iter().chain(refuting).collect()
        }
    };
    Ok(after_a_local_search(question, steps))
}

/// The dynamic program that counts, and the plan that says which lengths are worth following.
pub(crate) fn plan_to_count(question: &Question, may_prune: bool, limits: &Limits) -> Result<(FrontierMethod, Plan)> {
    let frontier = FrontierMethod::of(question, &Shape::of(question), charges, may_prune, true, limits)?;
    let plan =
        if frontier.prunes { after_a_local_search(question, Vec::new()) } else { Plan::new(question, Vec::new()) };
    Ok((frontier, plan))
}

/// The dynamic program, if an order is found in good time. The other methods must have time left.
fn frontier(question: &Question, shape: &Shape, is_thorough: bool, limits: &Limits) -> Option<FrontierMethod> {
    let a_third = limits.time_left().map_or_else(|| limits.clone(), |left| limits.for_at_most(left / 3));
    FrontierMethod::of(question, shape, charges, true, is_thorough, &a_third).ok()
}

/// The dynamic program as a way to a good path, where the local search may not find the best one.
fn in_beams(mut frontier: FrontierMethod, graph: &Graph) -> Option<Step> {
    frontier.widest_beam = frontier.prunes.then_some(BEAMS[0]);
    (frontier.prunes && frontier.order.has_joins() && graph.order() > BEAM_VERTICES).then(|| Step::always(frontier))
}

/// The step of an engine that was asked for, unless that is the local search or a refuter.
fn finding(question: &Question, shape: &Shape, engine: Engine, limits: &Limits) -> Result<Vec<Step>> {
    Ok(match engine {
        Engine::Construct => return Err(Refusal::OnlyForBoards("the construction").into()),
        Engine::Dp => match FrontierMethod::of(question, shape, charges, true, true, limits) {
            // The run will end at once, with what is known at first sight.
            Err(error) if error.is_limit() => Vec::new(),
            frontier => vec![Step::always(frontier?)],
        },
        Engine::Exhaustive => vec![Step::always(EveryPath::probed(question, limits)?)],
        Engine::Local | Engine::Given | Engine::Ilp | Engine::Sat => Vec::new(),
    })
}

/// The refuters, unless one is asked for.
fn refuting(graph: &Graph, shape: &Shape, by: Option<Engine>) -> Result<Vec<Step>, Refusal> {
    let seconds = shape.seconds();
    if !HAS_SOLVERS {
        return Err(Refusal::NoSolvers);
    } else if by == Some(Engine::Sat) {
        return SizeLimit::Sat.admit_graph(graph).map(|()| vec![Step::always(sat::Sat { seconds })]);
    }
    shape.admits_the_lp()?;
    let takes_sat = (TINY..=SAT_VERTICES).contains(&graph.order()) && SizeLimit::Sat.admit_graph(graph).is_ok();
    let racer =
        (by.is_none() && takes_sat && !shape.suits_the_lp()).then(|| Step::new(sat::Sat { seconds }, When::Beside));
    Ok([Step::always(BranchAndCut::of(shape))].into_iter().chain(racer).collect())
}
