//! Branch-and-cut on a graph: where its cuts and its paths come from.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::Relaxed},
};

use super::{
    cliques,
    point::{LEAST_AT_ALL, LEAST_VIOLATION, Point},
    program::{Fact, Model},
    sets,
};
use crate::{
    graph::{
        Incumbent,
        frontier::{Charges, Frontier, Order},
        local::search::Annealer,
        twins::Twins,
    },
    kit::branch::{self, ClosedTree, Ending, Goals, News, Problem, Program, Row, Sum, Tactics, Work},
    runtime::{error::Result, limits::Limits},
    solve::Engine,
    trusted::graph::{Question, Rule, Vertex},
};

/// The most vertices of a block that gets its cuts at once, and how many blocks there must be for that.
const SMALL_BLOCKS: (usize, usize) = (12, 8);

/// A core whose mean degree is below this is sparse.
const SPARSE: f64 = 3.2;

/// A refutation, with the program whose rows it cites.
pub(crate) struct Tree {
    pub(crate) model: Arc<Model>,
    pub(crate) refutation: ClosedTree<Fact>,
}

/// How branch-and-cut is to go about it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SearchOptions {
    pub(crate) is_first_order: bool,
    pub(crate) wants_proof: bool,
    /// If it is set, the dynamic program looks for a path with the multipliers of the root, in beams of up to so many states.
    pub(crate) widest_beam: Option<usize>,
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
    search(Paths::new(incumbent, &twins.question, options, limits), least, None)?.ok_or_else(branch::stuck)
}

/// The same for a proof, in a work folder. `None` if this run leaves the rest to others.
pub(crate) fn in_folder(
    incumbent: &Incumbent,
    least: usize,
    options: SearchOptions,
    work: &Arc<Work>,
    limits: &Limits,
) -> Result<Option<Tree>> {
    search(Paths::new(incumbent, &incumbent.question, options, limits), least, Some(work))
}

/// The same, where a test spoils every dual by noise of this width.
#[cfg(all(test, feature = "solvers"))]
pub(crate) fn with_noise(incumbent: &Incumbent, width: f64, is_first_order: bool, limits: &Limits) -> Result<Tree> {
    let paths = Paths::new(
        incumbent,
        &incumbent.question,
        SearchOptions { is_first_order, wants_proof: true, widest_beam: None },
        limits,
    );
    search(Paths { noise: Some((width, fastrand::Rng::with_seed(0).into())), ..paths }, 2, None)?
        .ok_or_else(branch::stuck)
}

fn search(paths: Paths, least: usize, work: Option<&Arc<Work>>) -> Result<Option<Tree>> {
    let Paths { incumbent, limits, .. } = paths;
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

/// The charges that the LP's bound gives to the dynamic program on the twins' question. `None` if the LP has no solution.
pub(crate) fn charges(
    incumbent: &Incumbent,
    twins: &Twins,
    has_joins: bool,
    limits: &Limits,
) -> Result<Option<Charges>> {
    twins.offer_short(incumbent, Engine::Dp);
    let paths = Paths::new(
        incumbent,
        &twins.question,
        SearchOptions { is_first_order: false, wants_proof: false, widest_beam: None },
        limits,
    );
    Ok(branch::root_sum(&paths, !has_joins, limits)?.map(|sum| Charges::of(&paths.model, &sum, has_joins)))
}

struct Paths<'a> {
    incumbent: &'a Incumbent,
    question: &'a Question,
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
    fn new(incumbent: &'a Incumbent, question: &'a Question, options: SearchOptions, limits: &'a Limits) -> Self {
        let model = Arc::new(Model::new(question));
        Self {
            incumbent,
            question,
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

    /// The cuts that bound a small block by itself. The LP would ask for them one block at a time.
    fn of_small_blocks(&self) -> Vec<Fact> {
        let (reduction, mut facts) = (&self.model.reduction, Vec::new());
        for block in self.blocks.iter().filter(|it| it.len() <= SMALL_BLOCKS.0 && self.blocks.len() >= SMALL_BLOCKS.1) {
            let edges = reduction.core.edges_among(block).map(|edge| reduction.core.ends(edge));
            for mut pair in edges.filter(|pair| pair.iter().all(|it| it.0 < reduction.kept())) {
                let mut rest: Vec<Vertex> = block.iter().copied().filter(|it| !pair.contains(it)).collect();
                pair.sort_unstable();
                rest.sort_unstable();
                facts.push(Fact::Piece(pair.into_iter().chain(rest).collect(), 2));
            }
        }
        facts
    }

    fn facts(&self, values: &[f64], least: f64) -> Vec<Fact> {
        let (Model { reduction, columns, .. }, limits) = (&*self.model, self.limits);
        // A chain counts as off the path, so that it is never a clique or the source of a set.
        let mut values = values.to_vec();
        values[reduction.kept()..reduction.core.order()].fill(0.0);
        let (core, point) = (&reduction.core, Point { graph: &reduction.core, values: &values, least });
        let (vertex, edge) =
            (|it: Vertex| reduction.vertices[it], |one, other| Some(reduction.edges[core.edge(one, other)?.0]));
        let ends = (0..reduction.kept()).map(Vertex).filter(|&it| point.e(it) - point.x(it) > least);
        let mut facts: Vec<Fact> = ends.map(|it| Fact::Rule(Rule::EndIsOnPath(vertex(it)))).collect();
        let is_overfull =
            |class: &&Vec<Vertex>| class.iter().map(|&it| point.x(it) - point.e(it) / 2.0).sum::<f64>() > 1.0 + least;
        facts.extend(self.model.twins.iter().filter(is_overfull).map(|class| Fact::Twins(class[..].into())));
        let most = core.order() / 2 + 10;
        limits.timed("finding cuts from cliques", || {
            // A vertex that adds nothing at this point makes the row stronger at others.
            let overfull = cliques::fullest(point, 1.0 + least, -1e-9, limits);
            facts.extend(worst(overfull, most).filter_map(|clique| match clique[..] {
                [one, other] => edge(one, other).map(|edge| Fact::Rule(Rule::Both(edge))),
                _ => Some(Fact::Clique(clique.into())),
            }));
            facts.extend(worst(cliques::wedges(point, limits), most).filter_map(|clique| match clique[..] {
                [tip, other] => edge(tip, other).map(|edge| Fact::Rule(Rule::Needs(edge, vertex(tip)))),
                _ => Some(Fact::Wedge(clique.into())),
            }));
        });
        // A path that enters a pendant tree ends there.
        let drain = |it: Vertex| point.e(it) + columns.hanging[it].iter().map(|&column| values[column]).sum::<f64>();
        let sets = limits
            .timed("finding cuts from sets", || sets::violated(point, core.each_vertex().map(drain).collect(), limits));
        // These rows are long, and many of them say nearly the same.
        let most = core.order() / 10 + 10;
        facts.extend(
            worst(sets, most)
                .filter(|(clique, set)| set.len() > *clique)
                .map(|(clique, set)| Fact::Piece(set.into(), clique)),
        );
        facts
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
        near.powi(3) * point[column].powf(1.5) * (1.0 - point[column])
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

    fn hear_bound(&self, most: usize) {
        self.incumbent.tighten(most);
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
        let first = if self.has_cut.swap(true, Relaxed) { Vec::new() } else { self.of_small_blocks() };
        self.facts(values, LEAST_VIOLATION).into_iter().chain(first).map(|fact| self.model.row(fact)).collect()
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
        let slight = if is_exact { self.facts(values, LEAST_AT_ALL) } else { Vec::new() };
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

/// The most violated of some lists of vertices, each once.
fn worst<T: Ord>(mut lists: Vec<(f64, T)>, most: usize) -> impl Iterator<Item = T> {
    lists.sort_by(|one, other| one.1.cmp(&other.1));
    lists.dedup_by(|one, other| one.1 == other.1);
    lists.sort_by(|one, other| other.0.total_cmp(&one.0));
    lists.into_iter().take(most).map(|(_, vertices)| vertices)
}
