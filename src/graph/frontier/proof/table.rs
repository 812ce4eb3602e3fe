//! The states that a proof speaks of, in a linear order of the vertices.
//!
//! The search's own states are packed for speed, and say nothing that a proof could name. These are made of the statement's
//! variables: which edges of the *cut* between the earlier and the later vertices are on the path, and which later vertices are off.

use rustc_hash::FxHashMap;

use crate::{
    graph::symmetry::Mark,
    kit::branch::proof::Side,
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, Question, Rule, Vertex},
};

/// A rule that counts: so many of these vertices have this mark, or lack it.
pub(super) struct Counter {
    pub(super) rule: (Rule, Side),
    pub(super) mark: (Mark, bool),
    pub(super) counts: Vec<bool>,
    pub(super) least: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    /// The edges of the cut that are on the path, in rising order. Each has the other edge by which its strand leaves, unless the
    /// strand holds an end or the root.
    pub(super) cut: Vec<(Edge, Option<Edge>)>,
    /// The later vertices that touch an earlier one of the path, and do not follow it.
    pub(super) shut_out: Vec<Vertex>,
    /// For each counter, what the later vertices must still add.
    pub(super) owed: Vec<usize>,
}

/// One way to decide a vertex and its edges to later ones.
pub(super) struct Choice {
    pub(super) is_on: bool,
    pub(super) is_end: bool,
    pub(super) edges: Vec<Edge>,
    pub(super) next: State,
}

pub(super) struct Table<'a> {
    pub(super) question: &'a Question,
    pub(super) order: &'a [Vertex],
    pub(super) places: Vec<usize>,
    pub(super) counters: Vec<Counter>,
    /// The edges of the cut before each vertex.
    pub(super) cuts: Vec<Vec<Edge>>,
    /// Before each vertex and after the last: each state, and the most vertices that the later ones can add, if they can finish.
    pub(super) layers: Vec<FxHashMap<State, Option<usize>>>,
}

impl<'a> Table<'a> {
    pub(super) fn new(question: &'a Question, order: &'a [Vertex], limits: &Limits) -> Result<Self> {
        let (graph, mut places) = (&question.graph, vec![0; order.len()]);
        order.iter().zip(0..).for_each(|(&vertex, place)| places[vertex] = place);
        let (counts, least) =
            (vec![true; order.len()], (order.len() + usize::from(question.is_cycle)).saturating_sub(2));
        let mut counters = vec![Counter { rule: (Rule::Ends, Side::AtMost), mark: (Mark::End, false), counts, least }];
        for (side, set) in question.ends.iter().enumerate().filter(|it| !it.1.is_empty()) {
            for (way, holds, least) in [(Side::AtLeast, true, 1), (Side::AtMost, false, set.len() - 1)] {
                let counts = graph.each_vertex().map(|it| set.contains(&it)).collect();
                counters.push(Counter { rule: (Rule::OneIn(side), way), mark: (Mark::OnPath, holds), counts, least });
            }
        }
        let first = State { owed: counters.iter().map(|it| it.least).collect(), ..State::default() };
        let (mut table, mut states) = (
            Self {
                question,
                order,
                places,
                counters,
                cuts: vec![Vec::new()],
                layers: vec![[(first, None)].into_iter().collect()],
            },
            0,
        );
        let mut to_come: Vec<usize> =
            table.counters.iter().map(|it| it.counts.iter().filter(|&&it| it).count()).collect();
        for (place, &vertex) in order.iter().enumerate() {
            to_come.iter_mut().zip(&table.counters).for_each(|(count, it)| *count -= usize::from(it.counts[vertex]));
            let next =
                table.layers[place].keys().flat_map(|state| table.choices(vertex, state)).map(|it| (it.next, Some(0)));
            let layer: FxHashMap<_, _> =
                next.filter(|it| it.0.owed.iter().zip(&to_come).all(|(owed, most)| owed <= most)).collect();
            states += layer.len();
            limits.check(states * 300)?;
            table.layers.push(layer);
            let passing = table.cuts[place].iter().copied().filter(|&it| !graph.ends(it).contains(&vertex));
            table.cuts.push(passing.chain(table.later(vertex).map(|it| it.1)).collect());
        }
        for (place, &vertex) in order.iter().enumerate().rev() {
            limits.check_time()?;
            let mut layer = std::mem::take(&mut table.layers[place]);
            for (state, most) in &mut layer {
                let adds = |it: &Choice| Some((*table.layers[place + 1].get(&it.next)?)? + usize::from(it.is_on));
                *most = table.choices(vertex, state).iter().filter_map(adds).max();
            }
            table.layers[place] = layer;
        }
        Ok(table)
    }

    /// The edges of the state that lead to this vertex.
    pub(super) fn arriving(&self, vertex: Vertex, state: &State) -> Vec<(Edge, Option<Edge>)> {
        state.cut.iter().copied().filter(|it| self.question.graph.ends(it.0).contains(&vertex)).collect()
    }

    pub(super) fn later(&self, vertex: Vertex) -> impl Iterator<Item = (Vertex, Edge)> {
        self.question.graph.around(vertex).iter().copied().filter(move |it| self.places[it.0] > self.places[vertex])
    }

    /// All that keep the degrees and the conditions, and close no cycle without the root.
    pub(super) fn choices(&self, vertex: Vertex, state: &State) -> Vec<Choice> {
        let (Question { graph, ends, through, avoid, is_cycle }, arriving) =
            (self.question, self.arriving(vertex, state));
        let sets = ends.iter().filter(|set| set.contains(&vertex)).count();
        let mut choices = Vec::new();
        if arriving.is_empty() && !through.contains(&vertex) {
            choices.push(self.choice(vertex, state, [false; 2], Vec::new()));
        }
        if state.shut_out.contains(&vertex) || avoid.contains(&vertex) || sets == 2 {
            return choices;
        }
        let is_on = |it: &(Vertex, Edge)| state.cut.iter().any(|cut| graph.ends(cut.0).contains(&it.0));
        let (forced, free): (Vec<_>, Vec<_>) =
            self.later(vertex).filter(|it| !state.shut_out.contains(&it.0)).partition(is_on);
        let closes = matches!(arriving[..], [(_, Some(far)), (other, _)] if far == other);
        for is_end in [false, true].into_iter().filter(|&is_end| is_end || sets == 0 && !closes) {
            let more: Vec<Vec<usize>> = match arriving.len() + forced.len() + usize::from(is_end && !is_cycle) {
                0 => (0..free.len()).flat_map(|one| (0..one).map(move |other| vec![one, other])).collect(),
                1 => (0..free.len()).map(|it| vec![it]).collect(),
                2 => vec![Vec::new()],
                _ => Vec::new(),
            };
            let edges = more
                .into_iter()
                .map(|more| forced.iter().chain(more.iter().map(|&it| &free[it])).map(|it| it.1).collect());
            choices.extend(edges.map(|edges| self.choice(vertex, state, [true, is_end], edges)));
        }
        choices
    }

    fn choice(&self, vertex: Vertex, state: &State, [is_on, is_end]: [bool; 2], edges: Vec<Edge>) -> Choice {
        let (mut next, arriving) = (state.clone(), self.arriving(vertex, state));
        next.cut.retain(|it| !arriving.contains(it));
        next.cut.extend(edges.iter().map(|&it| (it, None)));
        next.cut.sort_unstable();
        // The edges by which the vertex's strand leaves.
        let far: Vec<Edge> = arriving.iter().filter_map(|it| it.1).chain(edges.iter().copied()).collect();
        for (edge, other) in next.cut.iter_mut().filter(|it| far.contains(&it.0)) {
            *other = far.iter().copied().find(|it| it != edge && !is_end);
        }
        next.shut_out.retain(|&it| it != vertex);
        next.shut_out.extend(self.later(vertex).filter(|it| is_on && !edges.contains(&it.1)).map(|it| it.0));
        next.shut_out.sort_unstable();
        next.shut_out.dedup();
        for (owed, Counter { mark: (mark, holds), counts, .. }) in next.owed.iter_mut().zip(&self.counters) {
            *owed = owed.saturating_sub(usize::from(
                counts[vertex] && *holds == if *mark == Mark::End { is_end } else { is_on },
            ));
        }
        Choice { is_on, is_end, edges, next }
    }
}
