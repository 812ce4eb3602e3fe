//! A graph's cuts as numbers, for a work folder: the kind of the cut, and then what it is about.

use rustc_hash::FxHashSet;

use super::program::{Fact, Model};
use crate::{
    kit::branch::{Program, Row, Rows},
    trusted::graph::{Edge, Rule, Vertex},
};

const END: usize = 0;
const BOTH: usize = 1;
const NEEDS: usize = 2;
const CLIQUE: usize = 3;
const WEDGE: usize = 4;
const PIECE: usize = 5;
const TWINS: usize = 6;
const CROSSING: usize = 7;
/// Rows from two different lists of orbits must never meet. So a change to that list needs a new number here.
const ORBIT: usize = 8;

impl Rows for Model {
    type Name = usize;
    type Fact = Fact;

    fn program(&self) -> &Program<usize, Fact> {
        &self.program
    }

    fn spell(&self, fact: &Fact) -> Vec<usize> {
        let with = |front: &[usize], vertices: &[Vertex]| {
            front.iter().copied().chain(vertices.iter().map(|it| it.0)).collect()
        };
        match fact {
            Fact::Rule(Rule::EndIsOnPath(vertex)) => vec![END, vertex.0],
            Fact::Rule(Rule::Both(edge)) => vec![BOTH, edge.0],
            Fact::Rule(Rule::Needs(edge, vertex)) => vec![NEEDS, edge.0, vertex.0],
            Fact::Clique(clique) => with(&[CLIQUE], clique),
            Fact::Wedge(clique) => with(&[WEDGE], clique),
            Fact::Piece(set, clique) => with(&[PIECE, *clique], set),
            Fact::Twins(class) => with(&[TWINS], class),
            Fact::Crossing(set, clique, outside) => with(&[CROSSING, outside.0, *clique], set),
            Fact::Orbit(place, member) => {
                with(&[ORBIT, *place, self.orbits().0[*place].members[0].0], member.as_slice())
            }
            // These are rows of the program, and never cuts.
            Fact::Rule(_) | Fact::Lemma(_) => Vec::new(),
        }
    }

    fn cut(&self, numbers: &[usize]) -> Option<Row<Fact>> {
        let (graph, reduction, core) = (&self.statement.question.graph, &self.reduction, &self.reduction.core);
        let in_core =
            |vertex: usize| reduction.places.get(vertex).is_some_and(Option::is_some).then_some(Vertex(vertex));
        let edge = |edge: usize| reduction.edges.binary_search(&Edge(edge)).is_ok().then_some(Edge(edge));
        // Different vertices of the core, of which the first so many touch each other and are no chains.
        let set = |numbers: &[usize], clique: usize| {
            let set: Box<[Vertex]> = numbers.iter().map(|&it| Vertex(it)).collect();
            let is_set = set.iter().filter(|it| it.0 < core.order()).collect::<FxHashSet<_>>().len() == set.len();
            let touches = |(place, &one): (usize, &Vertex)| {
                one.0 < reduction.kept() && set[..place].iter().all(|&other| core.edge(one, other).is_some())
            };
            (is_set && set.iter().take(clique).enumerate().all(touches)).then_some(set)
        };
        let fact = match *numbers {
            [END, vertex] => Fact::Rule(Rule::EndIsOnPath(in_core(vertex)?)),
            [BOTH, place] => Fact::Rule(Rule::Both(edge(place)?)),
            [NEEDS, place, tip] if graph.ends(edge(place)?).contains(&Vertex(tip)) => {
                Fact::Rule(Rule::Needs(Edge(place), Vertex(tip)))
            }
            [CLIQUE, ref all @ ..] if all.len() >= 3 => Fact::Clique(set(all, all.len())?),
            [WEDGE, ref all @ ..] if all.len() >= 3 => Fact::Wedge(set(all, all.len())?),
            [PIECE, clique, ref all @ ..] if (1..all.len()).contains(&clique) => Fact::Piece(set(all, clique)?, clique),
            [TWINS, ref all @ ..] => {
                Fact::Twins(set(all, 0).filter(|set| self.twins.iter().any(|class| class[..] == set[..]))?)
            }
            [CROSSING, outside, clique, ref all @ ..]
                if self.statement.question.is_cycle && (1..=all.len()).contains(&clique) =>
            {
                let outside = (outside < reduction.kept() && !all.contains(&outside)).then_some(Vertex(outside))?;
                Fact::Crossing(set(all, clique)?, clique, outside)
            }
            [ORBIT, place, first, ref member @ ..] if self.orbits().0.get(place)?.members[0].0 == first => {
                let is_it = |it: &Option<Vertex>| it.map(|it| it.0).as_slice() == member;
                Fact::Orbit(place, self.of_orbit(place).into_iter().find(is_it)?)
            }
            _ => return None,
        };
        Some(self.row(fact))
    }
}
