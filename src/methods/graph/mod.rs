//! The plan for a graph. It has little to go on: the graph's size and its triangles.

mod every_path;
mod ilp;
mod local;
mod outside;
mod sat;
mod shape;
mod sweep;

use every_path::EveryPath;
use local::Local;
pub(crate) use outside::exported;
use shape::Shape;
pub(crate) use sweep::Sweep;

use super::{
    HAS_SOLVERS,
    tuning::{LOCAL_WORK, MOST_LOCAL_WORK, SAT_VERTICES, SWEEP_PATIENCE, TINY},
};
use crate::{
    engine::Engine,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::Method,
    },
    solve::{self, Options, Outside, Proof, Refutation, Refuter, Role, Subject, When},
    trusted::{
        ProofKind,
        graph::{Graph, Question, Statement},
    },
};

type Plan = solve::Plan<Question>;
type Step = solve::Step<Question>;
type Task<'a> = solve::Task<'a, Question>;
type Ended = Result<Option<Refutation<Question>>>;

#[expect(clippy::unnecessary_wraps, reason = "it is what a method returns")]
fn refuted(statement: Statement, by: Refuter, proof: Proof<Statement>) -> Option<Refutation<Question>> {
    Some(Refutation { length: statement.length, statement, by, proof })
}

impl Subject for Question {
    type Statement = Statement;

    fn no_path() -> Error {
        Error::NoInducedPath
    }

    fn name(&self) -> String {
        self.graph.to_string()
    }

    fn plan_to_solve(&self, options: &Options, limits: &Limits) -> Result<Plan> {
        let (graph, shape) = (&self.graph, Shape::of(&self.graph));
        let every_path = |may_give_up| Step::always(EveryPath { paths: shape.paths, may_give_up });
        let quick_sweep = || {
            // The other methods must have time left, and the local search above all.
            let a_third = limits.time_left().map_or_else(|| limits.clone(), |left| limits.for_at_most(left / 3));
            Sweep::of(self, &shape, true, &a_third).ok().filter(|sweep| sweep.cost.seconds < SWEEP_PATIENCE)
        };
        let are_paths_few = shape.has_few_paths(graph);
        let is_for_others = options.engine.is_some() || are_paths_few || HAS_SOLVERS && shape.suits_the_lp();
        let steps = match (options.engine, (!is_for_others).then(quick_sweep).flatten()) {
            (_, Some(sweep)) => vec![Step::always(sweep)],
            (Some(engine @ (Engine::Ilp | Engine::Sat)), _) => refuting(graph, &shape, Some(engine))?,
            (Some(engine), _) => finding(self, &shape, engine, limits)?,
            _ if are_paths_few => {
                let others = refuting(graph, &shape, None).unwrap_or_default();
                [vec![every_path(!others.is_empty())], others].concat()
            }
            _ if !HAS_SOLVERS && Method::EveryPath.admit_graph(graph).is_ok() => vec![every_path(false)],
            _ if limits.time_left().is_some() => refuting(graph, &shape, None).unwrap_or_default(),
            _ => refuting(graph, &shape, None)?,
        };
        let is_endless = steps.is_empty() && limits.time_left().is_some();
        Ok(after_a_local_search(self, steps, is_endless))
    }

    fn plan_to_prove(&self, options: &Options, limits: &Limits) -> Result<(Plan, ProofKind)> {
        let (graph, shape) = (&self.graph, Shape::of(&self.graph));
        let by = match (options.proof, options.engine) {
            (Some(ProofKind::Waste), _) => return Err(Refusal::OnlyForBoards("a proof by wasted triangles").into()),
            _ if options.by_branch_and_cut => Some(Engine::Ilp),
            _ if options.proof == Some(ProofKind::Sat) || options.solver.is_some() => Some(Engine::Sat),
            (_, engine) => engine.filter(|engine| matches!(engine, Engine::Ilp | Engine::Sat)),
        };
        let finding = options.engine.map_or(Ok(Vec::new()), |engine| finding(self, &shape, engine, limits))?;
        let refuting = refuting(graph, &shape, by)?;
        let plan = match &options.outside {
            None => after_a_local_search(self, [finding, refuting].concat(), false),
            Some(Outside::Lrat(_)) => return Err(Refusal::OnlyForBoards("--from-lrat").into()),
            Some(Outside::Pbp(file)) => {
                let seconds = if options.length.is_some() { 0.0 } else { shape.seconds() };
                Plan::new(self, vec![Step::always(outside::Outside { file: file.clone(), seconds })])
            }
        };
        Ok((plan.proving(options.length), ProofKind::CuttingPlanes))
    }

    /// No cost depends on the length.
    fn likely_lengths(&self) -> Vec<usize> {
        vec![0]
    }
}

/// The dynamic program that counts, and the plan that says which lengths are worth following.
pub(crate) fn plan_to_count(question: &Question, may_prune: bool, limits: &Limits) -> Result<(Sweep, Plan)> {
    let sweep = Sweep::of(question, &Shape::of(&question.graph), may_prune, limits)?;
    let plan =
        if sweep.prunes { after_a_local_search(question, Vec::new(), false) } else { Plan::new(question, Vec::new()) };
    Ok((sweep, plan))
}

fn after_a_local_search(question: &Question, steps: Vec<Step>, is_endless: bool) -> Plan {
    let work = (LOCAL_WORK * (question.graph.order() as f64).powi(2)).min(MOST_LOCAL_WORK);
    // Trying every path needs no good path to start from.
    let is_needed = steps.first().is_none_or(|step| step.method.role() != Role::Find(Engine::Exhaustive));
    let local = Step::always(Local { work: if is_needed { work } else { work / 50.0 }, is_endless });
    Plan::new(question, [local].into_iter().chain(steps).collect())
}

/// The step of an engine that was asked for, unless that is the local search or a refuter.
fn finding(question: &Question, shape: &Shape, engine: Engine, limits: &Limits) -> Result<Vec<Step>> {
    Ok(match engine {
        Engine::Construct => return Err(Refusal::OnlyForBoards("the construction").into()),
        Engine::Dp => match Sweep::of(question, shape, true, limits) {
            // The run will end at once, with what is known at first sight.
            Err(error) if error.is_limit() => Vec::new(),
            sweep => vec![Step::always(sweep?)],
        },
        Engine::Exhaustive => {
            Method::EveryPath.admit_graph(&question.graph)?;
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
        return Method::Sat.admit_graph(graph).map(|()| vec![Step::always(sat::Sat { seconds })]);
    }
    Method::IntegerProgram.admit_graph(graph)?;
    let takes_sat = (TINY..=SAT_VERTICES).contains(&graph.order()) && Method::Sat.admit_graph(graph).is_ok();
    let racer =
        (by.is_none() && takes_sat && !shape.suits_the_lp()).then(|| Step::new(sat::Sat { seconds }, When::Beside));
    Ok([Step::always(ilp::BranchAndCut { seconds })].into_iter().chain(racer).collect())
}

#[cfg(test)]
mod tests;
