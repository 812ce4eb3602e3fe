//! The plan for a graph. It goes by the graph's width, and by the size and the triangles of its core.

use std::sync::Arc;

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
    tuning::{BEAM_VERTICES, BEAMS, FRONTIER_SECONDS, HUGE, SAT_VERTICES, TINY},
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
        let (graph, shape) = (&self.graph, Shape::of(self));
        let every_path = |may_give_up| Step::always(EveryPath { paths: shape.paths, may_give_up });
        let are_paths_few = shape.has_few_paths(graph);
        let is_lp_weak = !are_paths_few && !shape.suits_the_lp();
        let frontier =
            (options.engine.is_none() && graph.order() > TINY).then(|| frontier(self, &shape, is_lp_weak, limits));
        let steps = match (options.engine, frontier.flatten()) {
            (Some(engine @ (Engine::Ilp | Engine::Sat)), _) => refuting(graph, &shape, Some(engine))?,
            (Some(Engine::Local), _) if limits.time_left().is_some() => vec![Step::always(Local { work: None })],
            (Some(engine), _) => finding(self, &shape, engine, limits)?,
            (_, Some(frontier)) if frontier.cost.seconds < FRONTIER_SECONDS && (!frontier.prunes || is_lp_weak) => {
                vec![Step::always(frontier)]
            }
            _ if are_paths_few => {
                let others = refuting(graph, &shape, None).unwrap_or_default();
                [vec![every_path(!others.is_empty())], others].concat()
            }
            (_, frontier) => {
                let refuting = match refuting(graph, &shape, None) {
                    _ if !HAS_SOLVERS && SizeLimit::EveryPath.admit_graph(graph).is_ok() => vec![every_path(false)],
                    // A graph of any size gets the bound of its LP. That takes long, so the path must improve meanwhile.
                    refuting if limits.time_left().is_some() && (refuting.is_err() || shape.core_size() > HUGE) => {
                        vec![Step::always(BranchAndCut::of(&shape)), Step::new(Local { work: None }, When::Beside)]
                    }
                    refuting => refuting?,
                };
                frontier.and_then(|it| in_beams(it, graph)).into_iter().chain(refuting).collect()
            }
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
        Engine::Exhaustive => {
            SizeLimit::EveryPath.admit_graph(&question.graph)?;
            vec![Step::always(EveryPath { paths: shape.paths, may_give_up: false })]
        }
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
