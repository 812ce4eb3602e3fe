//! Writes the tree of paths as a proof. A node is one clause, "not all of this path", which follows by propagation.
//!
//! Most children are too short by a simple count, and get no step of their own: the length, with the rules that give the tips two
//! neighbours at most, rules them out within their parent's step. A path starts at an end, so it can never close a cycle.

mod grounds;
mod parts;

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::{
    cases::Way,
    probe::{Part, Survey},
};
use crate::{
    graph::{
        bits::{Bits, by_width},
        lemmas::Lemmas,
        region::Region,
        tree::{Node, Tree},
    },
    kit::log::syntax::{AtLeast, Id, Literal, Pol},
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Rule, Statement, Vertex},
};
use grounds::Grounds;
use parts::Frame;

/// The steps between two looks at the clock.
const BETWEEN_LOOKS: u64 = 1 << 10;
/// More constraints than this that shut vertices out are added up into one.
const FEW: usize = 3;

/// No path may have the statement's length.
pub(super) fn write(
    statement: &Statement,
    survey: &Survey,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    let (mut proof, length, mut orbits) = (Lemmas::begin(statement, out), statement.length, FxHashMap::default());
    proof.log.comment("Growing paths: each clause says that no solution has all of these vertices.");
    for (place, part) in survey.0.iter().enumerate().filter(|it| it.1.vertices.len() >= length) {
        for (way, orbit) in part.cases.in_order().into_iter().filter_map(|way| Some((way, way.orbit.as_ref()?))) {
            orbits.insert((place, way.below), proof.by_orbit(orbit, &part.vertices, limits)?);
        }
    }
    let refute = |proof: &mut Lemmas, place: usize, frame: &Frame| {
        let part = &survey.0[place];
        let Some(region) = Region::of(&statement.question, &part.vertices, length) else {
            let hints = grounds::conditions(proof, frame);
            return Ok(proof.log.rup(&AtLeast::clause(frame.holds_it.map(|it| !it)), &hints));
        };
        let orbits = |way: &Way| orbits.get(&(place, way.below)).map_or(&[][..], Vec::as_slice);
        by_width!(region.order(), within(proof, (&region, part, frame), length, &orbits, limits))
    };
    let contradiction = match survey.0.len() {
        1 => {
            let frame = Frame::whole(&proof);
            refute(&mut proof, 0, &frame)?
        }
        _ => parts::one_by_one(&mut proof, &survey.0, length, refute)?,
    };
    Ok(proof.log.conclude(contradiction))
}

/// A node whose children are being refuted.
struct Level<'a, const W: usize> {
    node: Node<W>,
    /// What is left of it.
    left: Node<W>,
    /// The ways of its case that are still to come.
    ways: &'a [Way],
    /// The way that is being followed, if it is one of those.
    way: Option<&'a Way>,
    /// These propagate that every vertex outside the node is off the path. None has any slack, so their sum does too.
    shut_out: Vec<Id>,
    /// The clauses of its children, and the children that a count rules out.
    children: Vec<Id>,
    too_short: Vec<Vertex>,
    /// What no later step will cite.
    spent: Vec<Id>,
}

struct Writer<'r, 'a, const W: usize> {
    grounds: Grounds<'r, 'a, W>,
    orbits: &'r dyn Fn(&Way) -> &'r [Id],
    path: Vec<Vertex>,
    /// The opposite of all that is supposed.
    clause: Vec<Literal>,
}

/// Gives the clause of the top: "not c", or the empty one.
fn within<'r, const W: usize>(
    proof: &'r mut Lemmas,
    (region, part, frame): (&'r Region, &'r Part, &'r Frame),
    length: usize,
    orbits: &'r dyn Fn(&Way) -> &'r [Id],
    limits: &Limits,
) -> Result<Id> {
    let near = Bits::<W>::rows(&region.question.graph);
    let (tree, question) = (Tree::of(&near, &region.question, true), proof.question);
    let is_avoided = |it: &&Vertex| question.avoid.contains(it) || question.ends.iter().all(|set| set.contains(it));
    let avoided = region.vertices.iter().filter(is_avoided).map(|&it| proof.rule(&Rule::Avoid(it))).collect();
    let (grounds, clause) =
        (Grounds::new(proof, region, tree, frame, length), Vec::from_iter(frame.holds_it.map(|it| !it)));
    let mut writer = Writer { grounds, orbits: &|way| orbits(way), path: Vec::new(), clause };
    let (mut level, mut above, mut steps) = (Level::new(tree.top(), part.cases.ways(0), avoided), Vec::new(), 0_u64);
    loop {
        if let Some(vertex) = level.next_way(&tree, length) {
            let child = tree.step(&level.left, vertex);
            if tree.needs_a_step(&child, length) {
                let (ways, shut_out) =
                    (level.way.map_or(&[][..], |it| part.cases.ways(it.below)), writer.suppose(&mut level, vertex));
                above.push(std::mem::replace(&mut level, Level::new(child, ways, shut_out)));
            } else {
                writer.leave_out(&mut level, vertex, None);
            }
            continue;
        }
        let clause = writer.conclude(level)?;
        steps += 1;
        if steps.is_multiple_of(BETWEEN_LOOKS) {
            limits.report(format_args!("writing the proof: {steps} paths"));
            limits.check_time()?;
        }
        match above.pop().filter(|_| writer.grounds.proof.log.is_whole()) {
            Some(parent) => level = parent,
            None => return Ok(writer.grounds.finish(clause)),
        }
        writer.take_back(&mut level, clause);
    }
}

impl<'a, const W: usize> Level<'a, W> {
    fn new(node: Node<W>, ways: &'a [Way], shut_out: Vec<Id>) -> Self {
        let (children, too_short, spent) = Default::default();
        Self { node, left: node, ways, way: None, shut_out, children, too_short, spent }
    }

    fn next_way(&mut self, tree: &Tree<W>, length: usize) -> Option<Vertex> {
        self.way = self.ways.split_off_first();
        let is_open = self.node.length == 0 || tree.obeys(self.node.within());
        self.way.map(|it| it.vertex).or_else(|| tree.first_way(&self.left, length)).filter(|_| is_open)
    }
}

impl<const W: usize> Writer<'_, '_, W> {
    /// Puts the vertex on the path, and gives what then shuts out the others.
    fn suppose(&mut self, level: &mut Level<W>, vertex: Vertex) -> Vec<Id> {
        let grounds = &mut self.grounds;
        if level.shut_out.len() > FEW {
            level.shut_out = vec![grounds.proof.log.pol(&Pol::sum(level.shut_out.iter().copied()))];
            level.spent.push(level.shut_out[0]);
        }
        let (mut shut_out, is_cycle) = (level.shut_out.clone(), grounds.tree.is_cycle);
        match self.path[..] {
            [] if !is_cycle => {
                self.clause.push(!grounds.e(vertex));
                shut_out.extend(grounds.one_start());
            }
            [_, .., tip] => shut_out.push(grounds.at_most_two(tip)),
            [tip] if !is_cycle => shut_out.push(grounds.at_most_two(tip)),
            _ => {}
        }
        self.clause.push(!grounds.x(vertex));
        self.path.push(vertex);
        shut_out
    }

    /// Takes the last vertex off the path, with the clause that rules it out.
    fn take_back(&mut self, level: &mut Level<W>, mut clause: Id) {
        let Some(vertex) = self.path.pop() else { return };
        self.clause.pop();
        level.spent.push(clause);
        if self.path.is_empty() && !self.grounds.tree.is_cycle {
            let is_on_it = self.grounds.proof.rule(&Rule::EndIsOnPath(self.grounds.region.vertices[vertex.0]));
            clause = self.grounds.proof.log.rup(&AtLeast::clause(self.clause.iter().copied()), &[is_on_it, clause]);
            self.clause.pop();
            level.spent.push(clause);
        }
        self.leave_out(level, vertex, Some(clause));
    }

    /// The way is done, by this clause or else by a count. Where the later ways count on that, it is shut out, with its orbit.
    fn leave_out(&mut self, level: &mut Level<W>, vertex: Vertex, clause: Option<Id>) {
        let (grounds, members) = (&mut self.grounds, level.way.map_or(Bits::EMPTY.with(vertex), Way::members));
        level.left = grounds.tree.without(&level.left, members);
        if level.way.is_none() && !grounds.tree.is_ordered(&level.node) {
            return clause.map_or_else(|| level.too_short.push(vertex), |it| level.children.push(it));
        }
        let is_an_end = self.path.is_empty() && !grounds.tree.is_cycle;
        let none = members.members().map(|it| !if is_an_end { grounds.e(it) } else { grounds.x(it) });
        let all =
            self.clause.iter().fold(AtLeast::new(members.size() as i64, none), |all, &it| all.with(members.size(), it));
        let why = clause.unwrap_or_else(|| grounds.too_short(&self.path, vertex));
        let hints = [&level.shut_out[..], &[why], level.way.map_or(&[][..], self.orbits)].concat();
        let id = grounds.proof.log.rup(&all, &hints);
        level.shut_out.push(id);
        level.spent.push(id);
    }

    /// The clause of a node whose ways are all done.
    fn conclude(&mut self, level: Level<W>) -> Result<Id> {
        let Level { node, shut_out: mut hints, children, too_short, mut spent, .. } = level;
        hints.extend(children);
        hints.extend(too_short.into_iter().map(|it| self.grounds.too_short(&self.path, it)));
        self.grounds.stuck(&node, &self.path, &mut hints, &mut spent)?;
        let clause = self.grounds.proof.log.rup(&AtLeast::clause(self.clause.iter().copied()), &hints);
        spent.extend(self.grounds.forget_if_full());
        self.grounds.proof.log.delete(&spent);
        Ok(clause)
    }
}
