//! Why a path that cannot grow is no solution, and the lemmas that many nodes cite for that.

use rustc_hash::FxHashMap;

use super::parts::Frame;
use crate::{
    graph::{
        bits::Bits,
        lemmas::Lemmas,
        region::Region,
        tree::{Node, Tree},
    },
    kit::log::syntax::{Id, Literal, Pol},
    runtime::error::{Error, Result},
    trusted::graph::{Rule, Vertex},
};

/// The terms of the lemmas that a checker must hold at once. That is some 50 MB.
const MOST_TERMS: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Lemma<const W: usize> {
    /// The length, where the neighbours of each of these vertices count as two together.
    Length([Option<Vertex>; 3]),
    EmptyUnlessEntered(Bits<W>),
    /// The second end set holds an end.
    EndsThere,
}

/// All of its vertices are those of the region.
pub(super) struct Grounds<'r, 'a, const W: usize> {
    pub(super) proof: &'r mut Lemmas<'a>,
    pub(super) region: &'r Region<'r>,
    pub(super) tree: Tree<'r, W>,
    frame: &'r Frame,
    length: usize,
    /// For each vertex: that it has two neighbours on the path at most, and at least.
    two: Vec<[Option<Id>; 2]>,
    /// Each is derived when it is first cited.
    lemmas: FxHashMap<Lemma<W>, Id>,
    terms: usize,
}

/// The rules that fail where a vertex to pass through, or a whole end set, is off the path.
pub(super) fn conditions(proof: &Lemmas, frame: &Frame) -> Vec<Id> {
    let sides = (0..2).filter(|&side| !proof.question.ends[side].is_empty()).map(Rule::OneIn);
    let rules = sides.chain(proof.question.through.iter().copied().map(Rule::Through)).map(|it| proof.rule(&it));
    frame.rest_is_empty.into_iter().chain(rules).chain([frame.length]).collect()
}

impl<'r, 'a, const W: usize> Grounds<'r, 'a, W> {
    pub(super) fn new(
        proof: &'r mut Lemmas<'a>,
        region: &'r Region,
        tree: Tree<'r, W>,
        frame: &'r Frame,
        length: usize,
    ) -> Self {
        Self {
            proof,
            region,
            tree,
            frame,
            length,
            two: vec![[None; 2]; region.order()],
            lemmas: FxHashMap::default(),
            terms: 0,
        }
    }

    pub(super) fn x(&self, vertex: Vertex) -> Literal {
        self.proof.x(self.region.vertices[vertex.0])
    }

    pub(super) fn e(&self, vertex: Vertex) -> Literal {
        self.proof.e(self.region.vertices[vertex.0])
    }

    fn rule(&self, rule: fn(Vertex) -> Rule, vertex: Vertex) -> Id {
        self.proof.rule(&rule(self.region.vertices[vertex.0]))
    }

    /// That the end set in which the paths start holds no other vertex of them.
    pub(super) fn one_start(&self) -> Option<Id> {
        (0..2)
            .find(|&side| !self.proof.question.ends[side].is_empty())
            .map(|side| self.proof.at_most(&Rule::OneIn(side)))
    }

    pub(super) fn at_most_two(&mut self, vertex: Vertex) -> Id {
        let proof = &mut *self.proof;
        *self.two[vertex][0].get_or_insert_with(|| proof.log.named(&proof.at_most_two(self.region.vertices[vertex.0])))
    }

    fn at_least_two(&mut self, vertex: Vertex) -> Id {
        let proof = &mut *self.proof;
        *self.two[vertex][1].get_or_insert_with(|| proof.log.pol(&proof.at_least_two(self.region.vertices[vertex.0])))
    }

    /// The count that rules out this way on from the path.
    pub(super) fn too_short(&mut self, path: &[Vertex], way: Vertex) -> Id {
        let start = path.first().filter(|_| self.tree.is_cycle && path.len() > 1);
        self.lemma(Lemma::Length([Some(way), path.last().copied(), start.copied()]))
    }

    fn lemma(&mut self, lemma: Lemma<W>) -> Id {
        if let Some(&id) = self.lemmas.get(&lemma) {
            return id;
        }
        let sum = match lemma {
            Lemma::Length(vertices) => {
                Pol::sum(vertices.into_iter().flatten().map(|it| self.at_most_two(it))) + self.frame.length
            }
            Lemma::EmptyUnlessEntered(set) => {
                self.terms +=
                    set.members().map(|it| self.tree.near[it.0].size()).sum::<usize>() * self.proof.graph.digits();
                self.proof.empty_unless_entered(&self.region.outside(set))
            }
            Lemma::EndsThere => {
                let are_ends = self.proof.question.ends[1].iter().map(|&it| self.proof.rule(&Rule::IsEnd(it)));
                Pol::sum(are_ends) + self.proof.rule(&Rule::OneIn(1))
            }
        };
        self.terms += self.region.order();
        *self.lemmas.entry(lemma).or_insert(self.proof.log.pol(&sum))
    }

    /// The lemmas to delete. No step that is still to be written may be waiting to cite one.
    pub(super) fn forget_if_full(&mut self) -> Vec<Id> {
        if self.terms <= MOST_TERMS {
            return Vec::new();
        }
        self.terms = 0;
        self.lemmas.drain().map(|it| it.1).collect()
    }

    /// Deletes what is left, and hands on the last clause.
    pub(super) fn finish(self, clause: Id) -> Id {
        self.proof.log.delete(&self.lemmas.into_values().collect::<Vec<_>>());
        clause
    }

    /// Adds the hints that lead to a conflict, once none of the node's ways is on the path.
    pub(super) fn stuck(
        &mut self,
        node: &Node<W>,
        path: &[Vertex],
        hints: &mut Vec<Id>,
        spent: &mut Vec<Id>,
    ) -> Result<()> {
        let tree = self.tree;
        // A path that can go no further also shuts out the neighbours of its tips.
        let last_rules = match *path {
            [start, .., tip] if tree.is_cycle && tree.is_closed(node) => {
                Some([self.at_most_two(start), self.at_most_two(tip)])
            }
            [_, .., tip] if tree.to.has(tip) => Some([self.rule(Rule::IsEnd, tip), self.at_most_two(tip)]),
            _ => None,
        };
        hints.extend(last_rules.into_iter().flatten());
        match *path {
            [] => {
                let ends = &self.region.question.ends;
                hints.extend(ends[0].union(&ends[1]).map(|&it| self.rule(Rule::IsEnd, it)));
                hints.extend(self.region.question.graph.each_vertex().map(|it| self.rule(Rule::EndIsOnPath, it)));
                hints.push(self.frame.some_end);
            }
            _ if !tree.obeys(node.within()) => {}
            _ if last_rules.is_some() => return self.is_whole(node, path, hints, spent),
            [start, .., tip] if tree.is_cycle => {
                hints.extend([self.at_least_two(tip), self.at_least_two(start)]);
                return Ok(());
            }
            [_, .., tip] if tree.to.is_empty() => {
                hints.push(self.at_least_two(tip));
                return self.is_whole(node, path, hints, spent);
            }
            [_, .., tip] => {
                hints.extend([self.at_least_two(tip), self.proof.at_most(&Rule::Ends), self.lemma(Lemma::EndsThere)]);
                return Ok(());
            }
            [start] => {
                hints.push(self.at_least_two(start));
                return Ok(());
            }
        }
        hints.extend(conditions(self.proof, self.frame));
        Ok(())
    }

    /// The path has both of its ends, or the cycle has closed. So the rest can hold only separate cycles.
    ///
    /// The shares rule those out, but their sum is long. Mostly it is enough to drop the vertices that have too few neighbours
    /// for a cycle, or so many that a count fails.
    fn is_whole(&mut self, node: &Node<W>, path: &[Vertex], hints: &mut Vec<Id>, spent: &mut Vec<Id>) -> Result<()> {
        let (tree, mut rest, mut has_dropped) = (self.tree, node.rest, true);
        if node.length >= self.length && tree.obeys(node.path) {
            return Err(Error::Engine("the proof has met a path that the search did not find".into()));
        }
        let room = self.length.saturating_sub(node.length);
        hints.extend((rest.size() >= room && !tree.is_cycle).then_some(self.frame.few_ends));
        while rest.size() >= room && std::mem::take(&mut has_dropped) {
            for vertex in rest.members() {
                match (tree.near[vertex.0] & rest).size() {
                    _ if rest.size() < room => break,
                    ..2 => hints.push(self.at_least_two(vertex)),
                    degree if rest.size() + 2 < room + degree => {
                        hints.push(self.lemma(Lemma::Length([Some(vertex), None, None])));
                    }
                    _ => continue,
                }
                (rest, has_dropped) = (rest.without(vertex), true);
            }
        }
        if rest.size() >= room.max(1) {
            if tree.is_cycle {
                spent.push(self.root_is_on(path));
                hints.extend(spent.last());
            }
            let border = rest.members().fold(Bits::EMPTY, |all, it| all | tree.near[it.0]).minus(rest);
            hints.extend(border.members().map(|it| self.proof.at_most(&Rule::Degree(self.region.vertices[it.0]))));
            hints.push(self.lemma(Lemma::EmptyUnlessEntered(rest)));
        }
        hints.extend(tree.through.minus(node.path).members().next().map(|it| self.rule(Rule::Through, it)));
        hints.push(self.frame.length);
        Ok(())
    }

    /// That no other vertex is the root, if all of this cycle's are taken.
    fn root_is_on(&mut self, cycle: &[Vertex]) -> Id {
        let (proof, cycle) = (&*self.proof, cycle.iter().map(|it| self.region.vertices[it.0]).collect::<Vec<_>>());
        let steps =
            cycle.iter().zip(cycle.iter().cycle().skip(1)).filter_map(|(&one, &next)| proof.graph.edge(one, next));
        let all_edges = Pol::sum(steps.map(|it| proof.rule(&Rule::Both(it))));
        let sum = proof.piece_or_root(&cycle, (!proof.x(cycle[0])).into()) + all_edges + self.frame.few_ends;
        self.proof.log.pol(&sum)
    }
}
