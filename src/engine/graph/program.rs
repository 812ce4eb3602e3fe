//! A graph's integer program, in the form that branch-and-cut takes.
//!
//! Its columns are the statement's variables, and its first rows the statement's rules. Most rules are slack at any
//! one point, so the LP starts with few of them, and takes the others as cuts.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{
    Incumbent, cliques,
    local::Annealer,
    point::{LEAST_VIOLATION, Point},
    sets,
};
use crate::{
    engine::{
        Engine,
        branch::{self, Column, Ending, Goals, News, Problem, Program, Refutation, Role, Row, Sense, Sum, Tactics},
    },
    runtime::{error::Result, limits::Limits},
    trusted::{
        Formula, Inequality,
        graph::{Graph, ListedSet, Question, Rule, Statement, Vertex},
    },
};

/// What a row says.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fact {
    Rule(Rule),
    /// Σx − Σy ≤ 1 over a clique of three or more vertices. On a Hex board this is a triangle's waste.
    Clique(Box<[Vertex]>),
    /// Σy ≤ x(first), over the edges from the first vertex of such a clique to its others.
    Wedge(ListedSet),
    /// The path has a piece in a set if it meets the clique of the set's first so many vertices: Σx − Σy over the set
    /// is at least that over the clique. This is much stronger than the set's own rule, whose clique is one vertex.
    Piece(ListedSet, usize),
}

impl Fact {
    /// The listed sets from which the row is derived. For a piece, its set with each vertex of the clique in front.
    pub(crate) fn sets(&self, graph: &Graph) -> Vec<ListedSet> {
        match self {
            Self::Rule(Rule::NoCycle(set)) | Self::Wedge(set) => vec![set.clone()],
            Self::Piece(set, clique) => {
                let fronted = |place: usize| {
                    let mut vertices = set.vertices().to_vec();
                    vertices.swap(0, place);
                    vertices[1..].sort_unstable();
                    ListedSet::new(graph, vertices)
                };
                (0..*clique).filter_map(fronted).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// A refutation, with the program whose rows it cites. A column's name is the number of its variable.
pub(crate) struct Tree {
    pub(crate) program: Program<usize, Fact>,
    pub(crate) refutation: Refutation<Fact>,
}

impl Tree {
    /// The sets that the statement must list, because a cut that the refutation cites is derived from them.
    pub(crate) fn sets(&self, graph: &Graph) -> Vec<ListedSet> {
        let cited: FxHashSet<&Fact> = self.refutation.cuts().flat_map(|cut| &cut.facts).collect();
        cited.into_iter().flat_map(|fact| fact.sets(graph)).collect::<BTreeSet<_>>().into_iter().collect()
    }
}

/// Refutes the least length from `least` on that no path has. Every path that it meets goes to `incumbent`.
pub(crate) fn branch_and_cut(incumbent: &Incumbent, least: usize, limits: &Limits) -> Result<Tree> {
    search(Paths::new(incumbent, &incumbent.question, limits), least)
}

/// The same, where a test spoils every dual by noise of this width.
#[cfg(all(test, feature = "solvers"))]
pub(crate) fn with_noise(incumbent: &Incumbent, width: f64, limits: &Limits) -> Result<Tree> {
    search(
        Paths {
            noise: Some((width, fastrand::Rng::with_seed(0).into())),
            ..Paths::new(incumbent, &incumbent.question, limits)
        },
        2,
    )
}

fn search(paths: Paths, least: usize) -> Result<Tree> {
    let Paths { incumbent, limits, .. } = paths;
    let hear = &mut |news| match news {
        News::Solution((path, found_by)) => incumbent.offer_vertices(path, found_by),
        News::Refuted(length) => incumbent.tighten(length - 1),
    };
    match branch::search(&paths, Goals::Rising(least), limits, hear)? {
        Ending::Refuted(refutation) => Ok(Tree { program: paths.program, refutation }),
        Ending::Met | Ending::Stuck => Err(branch::stuck()),
    }
}

/// The program, and the sum of its rows and cuts that gives the LP's bound.
type Relaxation = (Program<usize, Fact>, Sum<Fact>);

/// `None` if the LP has no solution.
pub(super) fn relaxation(incumbent: &Incumbent, question: &Question, limits: &Limits) -> Result<Option<Relaxation>> {
    let paths = Paths::new(incumbent, question, limits);
    Ok(branch::root_sum(&paths, limits)?.map(|sum| (paths.program, sum)))
}

struct Paths<'a> {
    incumbent: &'a Incumbent,
    limits: &'a Limits,
    graph: &'a Graph,
    /// For its rules alone. The length is the search's business.
    statement: Statement,
    program: Program<usize, Fact>,
    annealer: Annealer<'a>,
    #[cfg(test)]
    noise: Option<(f64, std::sync::Mutex<fastrand::Rng>)>,
}

impl<'a> Paths<'a> {
    fn new(incumbent: &'a Incumbent, question: &'a Question, limits: &'a Limits) -> Self {
        let graph = &question.graph;
        let statement = Statement::new(question.clone(), 2);
        let column = |name: usize| {
            let counts = name <= graph.order();
            Column { name, most: 1, counts, role: if counts { Role::Choice } else { Role::Follower } }
        };
        let program = Program { columns: (1..=statement.variables()).map(column).collect(), rows: Vec::new() };
        let mut paths = Self {
            incumbent,
            limits,
            graph,
            statement,
            program,
            annealer: Annealer::new(question),
            #[cfg(test)]
            noise: None,
        };
        let is_first =
            |rule: &Rule| !matches!(rule, Rule::Needs(..) | Rule::Both(_) | Rule::EndIsOnPath(_) | Rule::Length);
        paths.program.rows = paths.statement.rules().filter(is_first).map(|rule| paths.row(Fact::Rule(rule))).collect();
        paths
    }

    /// The terms of Σy − Σx over a clique.
    fn clique(&self, clique: &[Vertex]) -> Vec<(i64, usize)> {
        let graph = self.graph;
        let edges = graph.edges_among(clique);
        clique.iter().map(|&vertex| (-1, graph.x(vertex))).chain(edges.map(|edge| (1, graph.y(edge)))).collect()
    }

    fn row(&self, fact: Fact) -> Row<Fact> {
        let graph = self.graph;
        let y = |one, other| graph.edge(one, other).map(|edge| graph.y(edge));
        let Inequality { terms, bound } = match &fact {
            Fact::Rule(rule) => self.statement.inequality(rule),
            Fact::Clique(clique) => Inequality { terms: self.clique(clique), bound: -1 },
            Fact::Piece(set, clique) => {
                let mut row = self.statement.inequality(&Rule::NoCycle(set.clone()));
                let cancelled = self.clique(&set.vertices()[..*clique]);
                row.terms.retain(|&(coefficient, variable)| !cancelled.contains(&(-coefficient, variable)));
                row
            }
            Fact::Wedge(clique) => {
                let tip = clique.vertices()[0];
                let steps = clique.vertices().iter().filter_map(|&other| Some((-1, y(tip, other)?)));
                Inequality { terms: steps.chain([(1, graph.x(tip))]).collect(), bound: 0 }
            }
        };
        let sense = if matches!(&fact, Fact::Rule(rule) if rule.is_equation()) { Sense::Equal } else { Sense::AtLeast };
        let terms = terms.into_iter().map(|(coefficient, variable)| (coefficient, variable - 1)).collect();
        Row { facts: vec![fact], terms, sense, bound }
    }
}

impl Problem for Paths<'_> {
    type Name = usize;
    type Fact = Fact;
    type Solution = (Vec<Vertex>, Engine);

    fn program(&self) -> &Program<usize, Fact> {
        &self.program
    }

    fn tactics(&self) -> Tactics {
        Tactics::MANY_CUTS
    }

    fn branching_priority(&self, column: usize) -> f64 {
        self.graph.around(Vertex(column)).len() as f64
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

    fn cuts(&self, values: &[f64]) -> Vec<Row<Fact>> {
        let (graph, point) = (self.graph, Point { graph: self.graph, values });
        let listed = |vertices| ListedSet::new(graph, vertices);
        let ends = graph.each_vertex().map(|it| (point.e(it) - point.x(it), it)).filter(|it| it.0 > LEAST_VIOLATION);
        let mut facts: Vec<Fact> = ends.map(|(_, vertex)| Fact::Rule(Rule::EndIsOnPath(vertex))).collect();
        let most = graph.order() + 10;
        // A vertex that adds nothing at this point makes the row stronger at others.
        let mut overfull = cliques::fullest(point, -1e-9);
        overfull.retain(|clique| clique.0 > 1.0 + LEAST_VIOLATION);
        facts.extend(worst(overfull, most).filter_map(|clique| match clique[..] {
            [one, other] => graph.edge(one, other).map(|edge| Fact::Rule(Rule::Both(edge))),
            _ => Some(Fact::Clique(clique.into())),
        }));
        facts.extend(worst(cliques::wedges(point), most).filter_map(|clique| match clique[..] {
            [tip, other] => graph.edge(tip, other).map(|edge| Fact::Rule(Rule::Needs(edge, tip))),
            _ => listed(clique).map(Fact::Wedge),
        }));
        facts.extend(worst(sets::violated(point), most).filter_map(|(clique, vertices)| {
            listed(vertices)
                .map(|set| if clique == 1 { Fact::Rule(Rule::NoCycle(set)) } else { Fact::Piece(set, clique) })
        }));
        facts.into_iter().map(|fact| self.row(fact)).collect()
    }

    fn solution(&self, values: &[f64]) -> Option<(usize, Self::Solution)> {
        let (graph, point) = (self.graph, Point { graph: self.graph, values });
        let end = graph.each_vertex().find(|&vertex| point.e(vertex) > 0.5)?;
        let path = graph.flood(end, &mut graph.each_vertex().map(|vertex| point.x(vertex) > 0.5).collect::<Vec<_>>());
        self.incumbent.question.validated(path.clone()).map(|_| (path.len(), (path, Engine::Ilp)))
    }

    /// Anneals, with the vertices that the LP likes made heavier.
    fn guess(&self, values: &[f64], iterations: usize, seed: u64) -> Option<(usize, Self::Solution)> {
        let (point, work) =
            (Point { graph: self.graph, values }, iterations.saturating_mul(self.program.columns.len()));
        let path = self.annealer.run(
            |vertex| 0.5 + 0.75 * point.x(vertex),
            work,
            seed,
            self.incumbent.upper_bound(),
            self.limits,
        );
        self.incumbent.question.validated(path.clone()).map(|_| (path.len(), (path, Engine::Local)))
    }
}

/// The most violated of some lists of vertices, each once.
fn worst<T: Ord>(mut lists: Vec<(f64, T)>, most: usize) -> impl Iterator<Item = T> {
    lists.sort_by(|one, other| one.1.cmp(&other.1));
    lists.dedup_by(|one, other| one.1 == other.1);
    lists.sort_by(|one, other| other.0.total_cmp(&one.0));
    lists.into_iter().take(most).map(|(_, vertices)| vertices)
}
