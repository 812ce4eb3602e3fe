//! Finds the rows that a point of the LP violates.

use super::{
    cliques,
    point::Point,
    program::{Fact, Model},
    sets,
};
use crate::{
    runtime::limits::Limits,
    trusted::graph::{Rule, Vertex},
};

/// The most vertices of a block that gets its cuts at once, and how many blocks there must be for that.
const SMALL_BLOCKS: (usize, usize) = (12, 8);

pub(super) struct Separator<'a> {
    pub(super) model: &'a Model,
    /// The rows need hold only for this length, and more.
    pub(super) goal: usize,
    pub(super) limits: &'a Limits,
}

impl Separator<'_> {
    /// The cuts that bound a small block by itself. The LP would ask for them one block at a time.
    pub(super) fn of_small_blocks(&self, blocks: &[Vec<Vertex>]) -> Vec<Fact> {
        let (reduction, mut facts) = (&self.model.reduction, Vec::new());
        for block in blocks.iter().filter(|it| it.len() <= SMALL_BLOCKS.0 && blocks.len() >= SMALL_BLOCKS.1) {
            let edges = reduction.core.edges_among(block).map(|edge| reduction.core.ends(edge));
            for mut pair in edges.filter(|pair| pair.iter().all(|it| it.0 < reduction.kept())) {
                let mut rest: Vec<Vertex> = block.iter().copied().filter(|it| !pair.contains(it)).collect();
                pair.sort_unstable();
                rest.sort_unstable();
                facts.extend(self.is_too_small(block).then(|| Fact::Piece(pair.into_iter().chain(rest).collect(), 2)));
            }
        }
        facts
    }

    pub(super) fn facts(&self, values: &[f64], least: f64) -> Vec<Fact> {
        let (Model { reduction, columns, .. }, limits) = (self.model, self.limits);
        // A chain counts as off the path, so that it is never a clique or the source of a set.
        let (whole_point, mut values) = (values, values.to_vec());
        values[reduction.kept()..reduction.core.order()].fill(0.0);
        let (core, point) = (&reduction.core, Point { graph: &reduction.core, values: &values, least });
        let (vertex, edge) =
            (|it: Vertex| reduction.vertices[it], |one, other| Some(reduction.edges[core.edge(one, other)?.0]));
        let is_cycle = self.model.statement.question.is_cycle;
        let ends = (0..reduction.kept()).map(Vertex).filter(|&it| !is_cycle && point.e(it) - point.x(it) > least);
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
            let largest = if is_cycle { self.goal.saturating_sub(1) } else { usize::MAX };
            facts.extend(worst(cliques::wedges(point, largest, limits), most).filter_map(|clique| match clique[..] {
                [tip, other] => edge(tip, other).map(|edge| Fact::Rule(Rule::Needs(edge, vertex(tip)))),
                _ => Some(Fact::Wedge(clique.into())),
            }));
        });
        // A path that enters a pendant tree ends there. A cycle must reach the vertex that it is likeliest to have.
        let hub = fullest(core.each_vertex().filter(|_| is_cycle), point);
        let drain = |it: Vertex| match hub {
            Some(hub) if hub == it => f64::INFINITY,
            Some(_) => 0.0,
            None => point.e(it) + columns.hanging[it].iter().map(|&column| values[column]).sum::<f64>(),
        };
        let sets = limits
            .timed("finding cuts from sets", || sets::violated(point, core.each_vertex().map(drain).collect(), limits));
        // These rows are long, and many of them say nearly the same.
        let most = core.order() / 10 + 10;
        facts.extend(
            worst(sets, most)
                .filter(|(clique, set)| set.len() > *clique)
                .filter_map(|(clique, set)| self.of_set(set, clique, point, whole_point)),
        );
        facts
    }

    /// The rows of the orbits, as far as the point breaks them.
    pub(super) fn by_symmetry(&self, values: &[f64], least: f64) -> Vec<Fact> {
        let model = self.model;
        let held =
            |&(variable, holds): &(usize, bool)| if holds { values[variable - 1] } else { 1.0 - values[variable - 1] };
        let rows =
            (0..model.orbits().0.len()).flat_map(|place| model.of_orbit(place).into_iter().map(move |it| (place, it)));
        let broken =
            rows.filter(|&(place, member)| model.clause(place, member).iter().map(held).sum::<f64>() < 1.0 - least);
        broken.map(|(place, member)| Fact::Orbit(place, member)).collect()
    }

    /// Whether the set has no room for a whole cycle. It never holds a path that does not end there.
    fn is_too_small(&self, set: &[Vertex]) -> bool {
        !self.model.statement.question.is_cycle || self.model.expanded(set).len() < self.goal
    }

    /// The row of a set that has too few pieces, if the point really breaks one.
    fn of_set(&self, set: Vec<Vertex>, clique: usize, point: Point, values: &[f64]) -> Option<Fact> {
        if self.is_too_small(&set) {
            return Some(Fact::Piece(set.into(), clique));
        }
        let mut is_outside = vec![true; point.graph.order()];
        for &vertex in &set {
            is_outside[vertex] = false;
        }
        let outside = fullest((0..self.model.reduction.kept()).map(Vertex).filter(|&it| is_outside[it]), point)?;
        let row = self.model.row(Fact::Crossing(set.into(), clique, outside));
        let side: f64 = row.terms.iter().map(|&(weight, column)| weight as f64 * values[column]).sum();
        row.facts.into_iter().next().filter(|_| side < row.bound as f64 - point.least)
    }
}

fn fullest(vertices: impl Iterator<Item = Vertex>, point: Point) -> Option<Vertex> {
    let around = |vertex| point.graph.neighbours(vertex).map(|it| point.x(it)).sum::<f64>();
    vertices
        .map(|it| (point.x(it) + 1e-3 * around(it), it))
        .max_by(|one, other| one.0.total_cmp(&other.0))
        .map(|it| it.1)
}

/// The most violated of some lists of vertices, each once.
fn worst<T: Ord>(mut lists: Vec<(f64, T)>, most: usize) -> impl Iterator<Item = T> {
    lists.sort_by(|one, other| one.1.cmp(&other.1));
    lists.dedup_by(|one, other| one.1 == other.1);
    lists.sort_by(|one, other| other.0.total_cmp(&one.0));
    lists.into_iter().take(most).map(|(_, vertices)| vertices)
}
