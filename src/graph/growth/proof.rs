//! Writes the search that grows paths as a proof. Each node is one clause, "not all that is supposed holds", and follows by
//! propagation from the rules of the vertices on the path and from the clauses of its children.

use rustc_hash::FxHashMap;

use super::search::{Ground, Grown, Set, Supposition, Witness, listed, members, retell};
use crate::{
    graph::lemmas::Lemmas,
    kit::{
        branch::proof::Side,
        log::syntax::{AtLeast, Id, Literal, Pol},
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Rule, Statement, Vertex},
};
use std::io::{self, Write};

/// Repeats a search that grows paths. The statement must list its cycles.
pub(crate) fn write_growth(
    statement: &Statement,
    grown: &Grown,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    let mut proof = Lemmas::begin(statement, out);
    proof.log.comment("Growing paths: each clause says that no solution has all of these vertices and ends.");
    let last = retell(proof.graph, statement.length, grown, Writer::new(&mut proof), limits)?.last;
    Ok(proof.log.conclude(last.unwrap_or(Id(0))))
}

/// A constraint that many nodes cite. It is derived when the first one does.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Lemma {
    /// If the vertex is on the path, its neighbours there and its e add up to 2 at most.
    AtMostTwo(Vertex),
    /// They add up to 2 at least, or to 1 without this neighbour.
    AtLeastTwo(Vertex, Option<Vertex>),
    /// The length, where the neighbours of each of these tips count as 2 together.
    Length([Option<Vertex>; 2]),
    NoCycle(Set),
}

#[derive(Default)]
struct Level {
    /// How many hints the levels above have.
    hints: usize,
    /// The clauses of its children, and those of them that no other node cites.
    children: Vec<Id>,
    spent: Vec<Id>,
    /// The vertices that it has left out, for which its last hint stands.
    left_out: Vec<Literal>,
}

pub(super) struct Writer<'r, 'a> {
    proof: &'r mut Lemmas<'a>,
    lemmas: FxHashMap<Lemma, Id>,
    /// The opposite of each supposition.
    clause: Vec<Literal>,
    /// What shuts out every vertex that is not free.
    hints: Vec<Id>,
    levels: Vec<Level>,
    pub(super) last: Option<Id>,
}

impl<'r, 'a> Writer<'r, 'a> {
    pub(super) fn new(proof: &'r mut Lemmas<'a>) -> Self {
        Self {
            proof,
            lemmas: FxHashMap::default(),
            clause: Vec::new(),
            hints: Vec::new(),
            levels: vec![Level::default()],
            last: None,
        }
    }

    fn rule(&self, rule: &Rule) -> Id {
        self.proof.rule(rule, Side::AtLeast)
    }

    fn lemma(&mut self, lemma: Lemma) -> Id {
        if let Some(&id) = self.lemmas.get(&lemma) {
            return id;
        }
        let graph = self.proof.graph;
        let sum = match lemma {
            Lemma::AtMostTwo(vertex) => self.proof.at_most_two(vertex),
            Lemma::AtLeastTwo(vertex, spared) => {
                let needs = |&(other, edge)| Rule::Needs(edge, if Some(other) == spared { vertex } else { other });
                Pol::sum(graph.around(vertex).iter().map(|it| self.rule(&needs(it)))) + self.rule(&Rule::Degree(vertex))
            }
            Lemma::Length(tips) => {
                Pol::sum(tips.into_iter().flatten().map(|it| self.lemma(Lemma::AtMostTwo(it))))
                    + self.rule(&Rule::Length)
            }
            // With each y of the cycle at least x + x − 1, its own rule leaves no room for all of its x.
            Lemma::NoCycle(cycle) => {
                let rules = graph.edges_among(&members(cycle).collect::<Vec<_>>()).map(Rule::Both).collect::<Vec<_>>();
                Pol::sum(rules.into_iter().chain(listed(graph, cycle).map(Rule::NoCycle)).map(|it| self.rule(&it)))
            }
        };
        let id = self.proof.log.named(&sum);
        self.lemmas.insert(lemma, id);
        id
    }

    fn length(&mut self, tips: &[Vertex]) -> Id {
        self.lemma(Lemma::Length([tips.iter().min().copied(), tips.iter().max().copied().filter(|_| tips.len() > 1)]))
    }

    /// The clause of the current node.
    fn conclude(&mut self, ground: &Ground, level: &mut Level) -> Id {
        let at_most_two_ends = |proof: &Lemmas| proof.rule(&Rule::TwoEnds, Side::AtMost);
        self.hints.extend(&level.children);
        let last = match *ground {
            Ground::Count(tips) => self.length(tips),
            Ground::Starved(tips, starved) => {
                let rows = Pol::sum(
                    starved.iter().map(|&(vertex, neighbour)| self.lemma(Lemma::AtLeastTwo(vertex, neighbour))),
                );
                let sum = rows + self.length(tips) + at_most_two_ends(self.proof);
                level.spent.push(self.proof.log.pol(&sum));
                level.spent[level.spent.len() - 1]
            }
            Ground::Stuck(tip) => {
                self.hints.push(at_most_two_ends(self.proof));
                self.lemma(Lemma::AtLeastTwo(tip, None))
            }
            Ground::NoEnds => {
                self.hints.extend(
                    self.proof.graph.each_vertex().map(|it| self.proof.rule(&Rule::EndIsOnPath(it), Side::AtLeast)),
                );
                self.rule(&Rule::TwoEnds)
            }
            Ground::Cycle(cycle) => return self.lemma(Lemma::NoCycle(cycle)),
        };
        self.hints.push(last);
        self.proof.log.rup(&AtLeast::clause(self.clause.iter().copied()), &self.hints)
    }
}

impl Witness for Writer<'_, '_> {
    fn suppose(&mut self, supposition: Supposition) {
        let graph = self.proof.graph;
        self.levels.push(Level { hints: self.hints.len(), ..Level::default() });
        let variable = match supposition {
            Supposition::OnPath(vertex) => {
                let lemma = self.lemma(Lemma::AtMostTwo(vertex));
                self.hints.push(lemma);
                graph.x(vertex)
            }
            Supposition::End(vertex) => graph.e(vertex),
        };
        self.clause.push(!Literal::new('x', variable));
    }

    fn refute(&mut self, ground: Ground) {
        let mut level = self.levels.pop().unwrap_or_default();
        let id = self.conclude(&ground, &mut level);
        self.hints.truncate(level.hints);
        self.clause.pop();
        self.last = Some(id);
        let Some(parent) = self.levels.last_mut() else { return };
        parent.children.push(id);
        parent.spent.extend((!matches!(ground, Ground::Cycle(_))).then_some(id));
        // One line of deletions serves a node and all of its leaves.
        if level.children.is_empty() { parent.spent.extend(level.spent) } else { self.proof.log.delete(&level.spent) }
    }

    fn leave_out(&mut self, vertex: Vertex) {
        let Some(level) = self.levels.last_mut() else { return };
        let earlier = (!level.left_out.is_empty()).then(|| self.hints.pop()).flatten();
        level.left_out.push(!Literal::new('x', self.proof.graph.x(vertex)));
        let (count, reasons) =
            (level.left_out.len(), level.children.pop().into_iter().chain(earlier).collect::<Vec<_>>());
        let all = self
            .clause
            .iter()
            .fold(AtLeast::new(count as i64, level.left_out.iter().copied()), |all, &it| all.with(count, it));
        let id = self.proof.log.rup(&all, &reasons);
        level.spent.push(id);
        self.hints.push(id);
    }

    fn is_listening(&self) -> bool {
        self.proof.log.is_whole()
    }
}
