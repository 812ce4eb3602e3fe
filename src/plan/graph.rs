//! The plan for a graph. It has the steps of a board's plan, and far less to go on: the graph's size and its triangles.

use super::{
    Argument, Cost, Engine, HAS_SOLVERS, Step, When, Wishes,
    tuning::{
        DENSE, FEW_PATHS, LOCAL_WORK, LP_SECONDS, LP_WINS_DEGREE, LP_WINS_TRIANGLES, MOST_LOCAL_WORK, SAT_VERTICES,
        SWEEP_PATIENCE, SWEPT_STATES, TINY,
    },
};
use crate::{
    engine::graph::frontier::{Order, WIDEST},
    runtime::{refusal::Refusal, size::Method},
    trusted::{ProofKind, graph::Graph},
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GraphPlan {
    /// They run in order until the question is settled. The first is the local search, unless nothing needs its path.
    pub(crate) steps: Vec<(Step, Cost)>,
    /// The work of the local search. With none, it goes on until a limit stops it.
    pub(crate) local_work: Option<usize>,
    /// The most steps of trying every path.
    pub(crate) patience: u64,
    /// For the step of the frontier sweep, if there is one.
    pub(crate) sweep: Option<SweepPlan>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SweepPlan {
    pub(crate) order: Order,
    /// Whether the LP is solved first, to prune by its bound.
    pub(crate) prunes: bool,
}

impl SweepPlan {
    fn of(graph: &Graph, may_prune: bool) -> Result<Self, Refusal> {
        let order = Order::of(graph).ok_or(Refusal::TooWide(WIDEST))?;
        let lp_seconds = LP_SECONDS * ((graph.order() + graph.edges().len()) as f64).powi(2);
        let takes_lp = HAS_SOLVERS && Method::IntegerProgram.admit_graph(graph).is_ok();
        Ok(Self { prunes: may_prune && takes_lp && order.states / SWEPT_STATES > lp_seconds, order })
    }

    fn seconds(&self, shape: &Shape) -> f64 {
        // Where the LP is strong, its bound leaves only a sliver of the states.
        self.order.states.powf(if self.prunes && shape.suits_the_lp() { 0.7 } else { 1.0 }) / SWEPT_STATES
    }
}

const BY_SWEEP: Step = Step::Find(Engine::Dp);
const BY_LP: Step = Step::Refute(Argument::BranchAndCut, When::Always);
const BY_SAT: Step = Step::Refute(Argument::PlainSat, When::Always);

impl GraphPlan {
    /// How to find a longest path, and to be sure of it.
    pub(crate) fn to_solve(graph: &Graph, engine: Option<Engine>, has_time_limit: bool) -> Result<Self, Refusal> {
        let shape = Shape::of(graph);
        let every_path = Step::Find(Engine::Exhaustive);
        let sweep = match engine {
            Some(Engine::Dp) => Some(SweepPlan::of(graph, true)?),
            None if !(shape.has_few_paths(graph) || HAS_SOLVERS && shape.suits_the_lp()) => {
                SweepPlan::of(graph, true).ok().filter(|sweep| sweep.seconds(&shape) < SWEEP_PATIENCE)
            }
            _ => None,
        };
        let steps = match engine {
            _ if sweep.is_some() => vec![BY_SWEEP],
            Some(Engine::Local) => Vec::new(),
            Some(Engine::Exhaustive) => Method::EveryPath.admit_graph(graph).map(|()| vec![every_path])?,
            Some(engine) => refuting(graph, &shape, Some(engine))?,
            None if shape.has_few_paths(graph) => {
                [vec![every_path], refuting(graph, &shape, None).unwrap_or_default()].concat()
            }
            None if !HAS_SOLVERS && Method::EveryPath.admit_graph(graph).is_ok() => vec![every_path],
            None if has_time_limit => refuting(graph, &shape, None).unwrap_or_default(),
            None => refuting(graph, &shape, None)?,
        };
        let mut plan = Self::of(&shape, &steps, sweep, false);
        match steps[..] {
            [] if has_time_limit => plan.local_work = None,
            [Step::Find(_)] => plan.patience = u64::MAX,
            _ => {}
        }
        Ok(plan)
    }

    /// How to count paths, with the one engine that was chosen. The local search says which lengths are worth following.
    pub(crate) fn to_count(graph: &Graph, engine: Engine, may_prune: bool) -> Result<Self, Refusal> {
        let shape = Shape::of(graph);
        if engine == Engine::Sat {
            return Ok(Self::of(&shape, &refuting(graph, &shape, Some(engine))?, None, false));
        }
        let sweep = SweepPlan::of(graph, may_prune)?;
        let (prunes, mut plan) = (sweep.prunes, Self::of(&shape, &[BY_SWEEP], Some(sweep), false));
        plan.steps.retain(|&(step, _)| prunes || step == BY_SWEEP);
        Ok(plan)
    }

    /// How to find a path and refute a greater length.
    pub(crate) fn to_prove(graph: &Graph, wishes: Wishes) -> Result<Self, Refusal> {
        let by = match (wishes.proof, wishes.engine) {
            (Some(ProofKind::Waste), _) => return Err(Refusal::OnlyForBoards("a proof by wasted triangles")),
            (_, Some(Engine::Construct)) => wishes.engine,
            _ if wishes.by_branch_and_cut => Some(Engine::Ilp),
            (Some(ProofKind::Sat), _) => Some(Engine::Sat),
            _ if wishes.names_a_solver => Some(Engine::Sat),
            (_, engine) => engine.filter(|engine| matches!(engine, Engine::Ilp | Engine::Sat)),
        };
        let shape = Shape::of(graph);
        let mut steps = refuting(graph, &shape, by)?;
        if wishes.engine == Some(Engine::Exhaustive) {
            Method::EveryPath.admit_graph(graph)?;
        }
        let sweep = (wishes.engine == Some(Engine::Dp)).then(|| SweepPlan::of(graph, true)).transpose()?;
        steps.splice(
            ..0,
            wishes.engine.filter(|engine| matches!(engine, Engine::Exhaustive | Engine::Dp)).map(Step::Find),
        );
        let plan = Self::of(&shape, &steps, sweep, true);
        Ok(Self { patience: u64::MAX, ..plan })
    }

    fn of(shape: &Shape, steps: &[Step], sweep: Option<SweepPlan>, writes_proof: bool) -> Self {
        let local_work = (LOCAL_WORK * shape.vertices.powi(2)).min(MOST_LOCAL_WORK);
        // Trying every path needs no good path to start from.
        let local_work =
            if steps.first() == Some(&Step::Find(Engine::Exhaustive)) { local_work / 50.0 } else { local_work };
        let cost = |step: Step| {
            let seconds = match step {
                Step::Find(Engine::Local) => local_work / 1e8,
                BY_SWEEP => sweep.as_ref().map_or(0.0, |sweep| sweep.seconds(shape)),
                Step::Find(_) => shape.paths / 5e7,
                Step::Refute(..) => shape.seconds(),
            };
            let bytes = match step {
                Step::Refute(Argument::PlainSat, _) if writes_proof => 3e6 * seconds,
                Step::Refute(..) if writes_proof => 2e5 * seconds,
                _ => 0.0,
            };
            (step, Cost { seconds, bytes })
        };
        let steps = [Step::Find(Engine::Local)].iter().chain(steps).copied().map(cost).collect();
        Self { steps, local_work: Some(local_work as usize), patience: (10.0 * shape.paths + 1e6) as u64, sweep }
    }
}

/// The refuters, unless one is asked for.
fn refuting(graph: &Graph, shape: &Shape, by: Option<Engine>) -> Result<Vec<Step>, Refusal> {
    match by {
        Some(Engine::Construct) => Err(Refusal::OnlyForBoards("the construction")),
        _ if !HAS_SOLVERS => Err(Refusal::NoSolvers),
        Some(Engine::Sat) => Method::Sat.admit_graph(graph).map(|()| vec![BY_SAT]),
        _ => {
            Method::IntegerProgram.admit_graph(graph)?;
            let takes_sat = (TINY..=SAT_VERTICES).contains(&graph.order()) && Method::Sat.admit_graph(graph).is_ok();
            let races = by.is_none() && takes_sat && !shape.suits_the_lp();
            Ok([BY_LP].into_iter().chain(races.then_some(Step::Refute(Argument::PlainSat, When::Beside))).collect())
        }
    }
}

struct Shape {
    vertices: f64,
    edges: f64,
    /// The share of all pairs of vertices that are edges.
    density: f64,
    /// The share of the edges that lie in a triangle.
    in_triangles: f64,
    /// How many induced paths a random graph of this density has, counted from both ends.
    paths: f64,
}

impl Shape {
    fn of(graph: &Graph) -> Self {
        const SAMPLE: usize = 5_000;
        let (vertices, edges) = (graph.order() as f64, graph.edges().len() as f64);
        let density = (2.0 * edges / (vertices * (vertices - 1.0)).max(1.0)).min(1.0);
        let sample = graph.each_edge().step_by(graph.edges().len() / SAMPLE + 1);
        let has_apex: Vec<bool> = sample.map(|edge| graph.apexes(edge).next().is_some()).collect();
        let in_triangles = has_apex.iter().filter(|&&it| it).count() as f64 / has_apex.len().max(1) as f64;
        // The next vertex must touch the last of the k so far, and none of the others.
        let (mut of_length, mut paths) = (vertices, vertices);
        for k in 1..graph.order() {
            of_length = (of_length * (vertices - k as f64) * density * (1.0 - density).powi(k as i32 - 1)).min(1e30);
            paths += of_length;
        }
        Self { vertices, edges, density, in_triangles, paths }
    }

    fn has_few_paths(&self, graph: &Graph) -> bool {
        let is_dense = self.density >= DENSE && self.paths <= FEW_PATHS;
        (graph.order() <= TINY || is_dense) && Method::EveryPath.admit_graph(graph).is_ok()
    }

    /// The LP is strong where there are few cycles, and where cliques cover the edges.
    fn suits_the_lp(&self) -> bool {
        2.0 * self.edges < LP_WINS_DEGREE * self.vertices
            || self.in_triangles >= LP_WINS_TRIANGLES && self.density < DENSE
    }

    /// The work grows with the edges beyond a spanning tree, and far less with those that cliques account for. In a dense
    /// graph it goes by the number of paths.
    fn seconds(&self) -> f64 {
        let spare = (self.edges - self.vertices).max(0.0) * (1.0 - 0.95 * self.in_triangles);
        let by_cycles = 0.02 * (spare / if self.suits_the_lp() { 32.0 } else { 18.0 }).exp();
        (if self.density < DENSE { by_cycles } else { self.paths / 2e6 } + 1e-6 * self.edges.powi(2)).min(1e9)
    }
}
