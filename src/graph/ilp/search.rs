//! Branch-and-cut on a graph: where its cuts and its paths come from.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::Relaxed},
};

use super::{
    cuts::Separator,
    forecast::Forecast,
    point::{LEAST_AT_ALL, LEAST_VIOLATION},
    program::{Fact, Model},
};
use crate::{
    graph::{
        Incumbent,
        frontier::{Charges, Frontier, Order},
        local::search::Annealer,
        symmetry::Mark,
        twins::Twins,
    },
    kit::branch::{self, ClosedTree, Ending, Goals, News, Problem, Program, Row, Sum, Tactics, Work},
    runtime::{error::Result, limits::Limits},
    solve::{Cost, Engine},
    trusted::graph::{Question, Rule, Vertex},
};

/// A core whose mean degree is below this is sparse.
const SPARSE: f64 = 3.2;

/// A refutation, with the program whose rows it cites.
pub(crate) struct Tree {
    pub(crate) model: Arc<Model>,
    pub(crate) refutation: ClosedTree<Fact>,
}

/// How branch-and-cut is to go about it.
#[derive(Clone, Debug, Default)]
pub(crate) struct SearchOptions {
    pub(crate) is_first_order: bool,
    pub(crate) wants_proof: bool,
    pub(crate) uses_symmetry: bool,
    /// If it is set, the dynamic program looks for a path with the multipliers of the root, in beams of up to so many states.
    pub(crate) widest_beam: Option<usize>,
    pub(crate) most_iterations: Option<usize>,
    pub(crate) forecast: Option<Arc<Forecast>>,
}

/// Refutes the least length from `least` on that no path has. Every path that it meets goes to `incumbent`.
pub(crate) fn branch_and_cut(
    incumbent: &Incumbent,
    least: usize,
    options: SearchOptions,
    limits: &Limits,
) -> Result<Tree> {
    // A proof must speak of every twin.
    let twins = if options.wants_proof { Twins::none(&incumbent.question) } else { Twins::of(&incumbent.question) };
    twins.offer_short(incumbent, Engine::Ilp);
    search(Paths::new(incumbent, &twins.question, least, options, limits), None)?.ok_or_else(branch::stuck)
}

/// The same for a proof, in a work folder. `None` if this run leaves the rest to others.
pub(crate) fn in_folder(
    incumbent: &Incumbent,
    least: usize,
    options: SearchOptions,
    work: &Arc<Work>,
    limits: &Limits,
) -> Result<Option<Tree>> {
    search(Paths::new(incumbent, &incumbent.question, least, options, limits), Some(work))
}

/// The same, where a test spoils every dual by noise of this width.
#[cfg(all(test, feature = "solvers"))]
pub(crate) fn with_noise(incumbent: &Incumbent, width: f64, is_first_order: bool, limits: &Limits) -> Result<Tree> {
    let paths = Paths::new(
        incumbent,
        &incumbent.question,
        incumbent.goal(),
        SearchOptions { is_first_order, wants_proof: true, ..SearchOptions::default() },
        limits,
    );
    search(Paths { noise: Some((width, fastrand::Rng::with_seed(0).into())), ..paths }, None)?.ok_or_else(branch::stuck)
}

fn search(paths: Paths, work: Option<&Arc<Work>>) -> Result<Option<Tree>> {
    let Paths { incumbent, least, limits, .. } = paths;
    if paths.options.uses_symmetry {
        incumbent.note_symmetries(&paths.model.orbits().1);
    }
    let hear = &mut |news| match news {
        News::Solution((path, found_by)) => incumbent.offer_vertices(path, found_by),
        News::Refuted(length) => incumbent.tighten(length - 1),
    };
    let ending = match work {
        Some(work) => work.search(&paths, Arc::clone(&paths.model), Goals::Rising(least), limits, hear)?,
        None => branch::search(&paths, Goals::Rising(least), limits, hear)?,
    };
    match ending {
        Ending::Refuted(refutation) => Ok(Some(Tree { model: paths.model, refutation })),
        Ending::Left => Ok(None),
        Ending::Met | Ending::Stuck => Err(branch::stuck()),
    }
}

/// The charges that the LP's bound gives to the dynamic program on the twins' question, for the `least` length and more.
/// `None` if the LP has no solution.
pub(crate) fn charges(
    incumbent: &Incumbent,
    twins: &Twins,
    least: usize,
    has_joins: bool,
    limits: &Limits,
) -> Result<Option<Charges>> {
    twins.offer_short(incumbent, Engine::Dp);
    let paths =
        Paths { rises: false, ..Paths::new(incumbent, &twins.question, least, SearchOptions::default(), limits) };
    Ok(branch::root_sum(&paths, !has_joins, limits)?.map(|sum| Charges::of(&paths.model, &sum, has_joins)))
}

struct Paths<'a> {
    incumbent: &'a Incumbent,
    question: &'a Question,
    /// The least length that matters, and whether that rises with the best path.
    least: usize,
    rises: bool,
    options: SearchOptions,
    limits: &'a Limits,
    model: Arc<Model>,
    annealer: Annealer<'a>,
    /// Those of the core.
    blocks: Vec<Vec<Vertex>>,
    has_cut: AtomicBool,
    #[cfg(test)]
    noise: Option<(f64, std::sync::Mutex<fastrand::Rng>)>,
}

impl<'a> Paths<'a> {
    fn new(
        incumbent: &'a Incumbent,
        question: &'a Question,
        least: usize,
        options: SearchOptions,
        limits: &'a Limits,
    ) -> Self {
        let model = Arc::new(Model::new(question));
        Self {
            incumbent,
            question,
            least,
            rises: true,
            options,
            limits,
            blocks: model.reduction.core.blocks(),
            has_cut: AtomicBool::new(false),
            model,
            annealer: Annealer::new(question),
            #[cfg(test)]
            noise: None,
        }
    }

    fn separator(&self) -> Separator<'_> {
        let goal = self.least.max(if self.rises { self.incumbent.goal() } else { 0 });
        Separator { model: &self.model, goal, limits: self.limits }
    }

    /// Whether a split on this column would bring the rule of an orbit into force.
    fn decides_an_orbit(&self, column: usize, point: &[f64]) -> bool {
        let graph = &self.question.graph;
        let holds = |&(mark, vertex, holds): &(Mark, Vertex, bool)| {
            (point[mark.variable(graph, vertex) - 1] - f64::from(holds)).abs() < LEAST_VIOLATION
        };
        self.options.uses_symmetry
            && self.model.orbits().0.iter().any(|it| it.members[0].0 == column && it.given.iter().all(holds))
    }
}

impl Problem for Paths<'_> {
    type Name = usize;
    type Fact = Fact;
    type Solution = (Vec<Vertex>, Engine);

    fn program(&self) -> &Program<usize, Fact> {
        &self.model.program
    }

    fn tactics(&self) -> Tactics {
        // Where all vertices have few neighbours, those say little about a split.
        let core = &self.model.reduction.core;
        let is_sparse = 2.0 * (core.edges().len() as f64) < SPARSE * core.order() as f64;
        Tactics::many_cuts(self.options.is_first_order, self.options.is_first_order || !is_sparse, self.blocks.len())
    }

    /// To take a vertex shuts out all but two of its neighbours, so that settles most where those hold much of the point.
    fn branching_priority(&self, column: usize, point: &[f64]) -> f64 {
        let near: f64 = self.model.reduction.core.neighbours(Vertex(column)).map(|it| point[it.0].min(1.0)).sum();
        if self.decides_an_orbit(column, point) {
            1e9
        } else {
            near.powi(3) * point[column].powf(1.5) * (1.0 - point[column])
        }
    }

    #[cfg(test)]
    fn disturb(&self, duals: &mut [f64]) {
        if let Some((width, random)) = &self.noise {
            let mut random = random.lock().unwrap();
            for dual in duals {
                *dual += width * (random.f64() - 0.5);
            }
        }
    }

    fn known(&self) -> usize {
        self.incumbent.known()
    }

    fn may_be_reached(&self, goal: usize) -> bool {
        goal <= self.incumbent.upper_bound()
    }

    fn wants_proof(&self) -> bool {
        self.options.wants_proof
    }

    fn hear_bound(&self, most: usize, iterations: usize) {
        self.incumbent.tighten(most);
        let cost = self.options.forecast.as_ref().and_then(|it| it.hear(iterations, most, self.separator().goal - 1));
        if let Some(cost) =
            cost.map(|it| if self.options.wants_proof { it } else { Cost::of(it.seconds) }).filter(|it| it.is_high())
        {
            self.limits
                .warn(format_args!("on {}, branch-and-cut has made a start. It may take {cost}", self.question.graph));
        }
    }

    fn most_iterations(&self) -> usize {
        self.options.most_iterations.unwrap_or(usize::MAX)
    }

    fn hear_root(&self, sum: &Sum<Fact>) -> Result<()> {
        let (limits, twins) = (self.limits, Twins::none(self.question));
        let Some(widest) = self.options.widest_beam.filter(|_| !self.incumbent.is_settled()) else { return Ok(()) };
        let order = limits.timed("ordering the vertices", || Order::of(self.question, false, limits))?;
        let Some(order) = order.filter(Order::has_joins) else { return Ok(()) };
        let charges = Some(Charges::of(&self.model, sum, true));
        Frontier::new(self.incumbent, &twins, &order, charges, limits).search_in_beams(widest)
    }

    fn cuts(&self, values: &[f64]) -> Vec<Row<Fact>> {
        let separator = self.separator();
        let mut facts = separator.facts(values, LEAST_VIOLATION);
        if !self.has_cut.swap(true, Relaxed) {
            facts.extend(separator.of_small_blocks(&self.blocks));
        }
        if self.options.uses_symmetry {
            facts.extend(separator.by_symmetry(values, LEAST_VIOLATION));
        }
        facts.into_iter().map(|fact| self.model.row(fact)).collect()
    }

    /// The LP can spread its two ends over all the vertices, so that each edge falls a little short, or move them from one
    /// edge to the next in every round. So the rules of all the edges that the point's vertices hold come at once.
    fn last_cuts(&self, values: &[f64], is_exact: bool) -> Vec<Row<Fact>> {
        let (reduction, core) = (&self.model.reduction, &self.model.reduction.core);
        let is_taken = |it: Vertex| it.0 < reduction.kept() && values[it.0] > 0.5;
        let edges = core.each_edge().filter(|&it| core.ends(it).into_iter().all(is_taken));
        let alone = core.each_vertex().filter(|&it| is_taken(it) && !core.neighbours(it).any(is_taken));
        let rules = edges
            .map(|it| Rule::Both(reduction.edges[it.0]))
            .chain(alone.map(|it| Rule::EndIsOnPath(reduction.vertices[it])));
        let slight = if is_exact { self.separator().facts(values, LEAST_AT_ALL) } else { Vec::new() };
        rules.map(Fact::Rule).chain(slight).map(|fact| self.model.row(fact)).collect()
    }

    /// The point says which vertices of the core to take. The dynamic program makes the most of the chains and the trees.
    fn solution(&self, values: &[f64]) -> Option<(usize, Self::Solution)> {
        let (reduction, mut question) = (&self.model.reduction, self.question.clone());
        for (&vertex, &value) in reduction.vertices[..reduction.kept()].iter().zip(values) {
            if value > 0.5 { &mut question.through } else { &mut question.avoid }.insert(vertex);
        }
        let (twins, own) = (Twins::none(&question), Incumbent::new(&question, Engine::Ilp).ok()?);
        Frontier::new(&own, &twins, &Order::of(&question, false, self.limits).ok()??, None, self.limits)
            .solve()
            .ok()?;
        let path = self.question.validated(own.best()?.0.places().to_vec())?;
        Some((path.length(), (path.places().to_vec(), Engine::Ilp)))
    }

    /// Anneals, with the vertices that the LP likes made heavier. Every other run sets out from the best path.
    fn guess(&self, values: &[f64], iterations: usize, seed: u64) -> Option<(usize, Self::Solution)> {
        let (reduction, work) = (&self.model.reduction, iterations.saturating_mul(values.len()));
        let liking = |vertex: Vertex| {
            reduction.places[vertex].map_or(0.67, |it| values[it.0] / self.model.program.columns[it.0].most as f64)
        };
        let start = self.incumbent.best().filter(|_| seed % 2 == 1).map(|it| it.0);
        let (enough, limits) = (self.incumbent.upper_bound(), self.limits);
        let run = || self.annealer.run(|it| 0.33 + liking(it), start.as_ref(), work, seed, enough, limits);
        let path = limits.timed("the local search", run);
        self.question.validated(path.clone()).map(|_| (path.len(), (path, Engine::Local)))
    }
}
