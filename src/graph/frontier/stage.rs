//! Works out, once for all states, what each step and each join of an order has to do.
//!
//! A vertex may stand in several tables, until those are joined. Its first copy is its *home*: there it adds to the length,
//! and may become an end of the path. Each edge is dealt with in the first table that holds both of its vertices. A vertex
//! leaves a table once its home and all of its edges are there, so no other copy is left.

use super::{
    Order,
    charges::Ledger,
    join::Join,
    step::{ENDS, Key, Member, Transition, unit},
    units::{Rates, Sets},
};
use crate::{
    graph::twins::Twins,
    trusted::graph::{Question, Vertex},
};

/// How one table is made: from the join of two earlier ones or from nothing, and then by steps.
pub(super) struct Stage {
    pub(super) join: Option<([usize; 2], Join)>,
    /// The lowest bit of each slot that is in use before the steps.
    pub(super) in_use: Key,
    pub(super) steps: Vec<Transition>,
    /// Those of the sets that are counted here, and the sets that are still open afterwards.
    pub(super) rates: Option<Box<Rates>>,
    pub(super) open: Sets,
}

/// What all states of a table have in common.
#[derive(Default)]
struct Outline {
    /// Each vertex, with how many of its edges are not here, and one more if its home is not.
    members: Vec<(Vertex, usize)>,
    /// For each end of the path, how many of the vertices that may be that end have their home here.
    ends: [usize; 2],
}

struct Builder<'a> {
    twins: &'a Twins,
    question: &'a Question,
    slots: &'a [u32],
    ledger: Ledger<'a>,
    /// The place of the part that is being worked out.
    part: usize,
    /// For each vertex, its edges that can be used, and one for its home.
    shares: Vec<usize>,
    has_home: Vec<bool>,
    is_dealt_with: Vec<bool>,
    /// How many vertices may be each end.
    ends: [usize; 2],
}

/// One for each part of the order.
pub(super) fn stages(twins: &Twins, order: &Order, ledger: Ledger) -> Vec<Stage> {
    let (question, graph, is_open) = (&twins.question, &twins.question.graph, twins.question.usable());
    let mut builder = Builder {
        twins,
        question,
        slots: &order.slots,
        ledger,
        part: 0,
        shares: graph.each_vertex().map(|it| 1 + graph.neighbours(it).filter(|&it| is_open[it]).count()).collect(),
        has_home: vec![false; graph.order()],
        is_dealt_with: vec![false; graph.edges().len()],
        ends: [0; 2],
    };
    builder.ends =
        ENDS.map(|end| graph.each_vertex().filter(|&it| is_open[it] && builder.ends_at(it) & end != 0).count());
    let mut outlines: Vec<Outline> = Vec::new();
    let mut stages = Vec::new();
    for part in &order.parts {
        let mut outline = Outline::default();
        let join = part.joined.map(|[one, other]| {
            outline = std::mem::take(&mut outlines[one]);
            ([one, other], builder.join(&mut outline, &std::mem::take(&mut outlines[other])))
        });
        let in_use = outline.members.iter().map(|it| unit(order.slots[it.0])).sum();
        let steps = part.vertices.iter().map(|&it| builder.step(&mut outline, it)).collect();
        let (rates, open) = std::mem::take(&mut builder.ledger.counters.of_parts[builder.part]);
        stages.push(Stage { join, in_use, steps, rates, open });
        builder.part += 1;
        outlines.push(outline);
    }
    stages
}

impl Builder<'_> {
    /// The ends that a vertex may be. One that is in both end sets could only be the whole path.
    fn ends_at(&self, vertex: Vertex) -> Key {
        let sets = &self.question.ends;
        match sets.each_ref().map(|set| set.contains(&vertex)) {
            _ if self.question.is_cycle => 0,
            [true, true] => 0,
            [true, false] => ENDS[0],
            [false, true] => ENDS[1],
            _ => (0..2).filter(|&side| sets[side].is_empty()).map(|side| ENDS[side]).sum(),
        }
    }

    fn overdue(&self, outline: &Outline) -> Key {
        (0..2)
            .filter(|&side| !self.question.is_cycle && outline.ends[side] == self.ends[side])
            .map(|side| ENDS[side])
            .sum()
    }

    fn member(&self, (vertex, to_come): (Vertex, usize)) -> Member {
        Member { vertex, slot: self.slots[vertex.0], room: to_come.min(2) as u32 }
    }

    /// Whether an edge joins the two that is still to be dealt with. It no longer is afterwards.
    fn takes_edge(&mut self, one: Vertex, other: Vertex) -> bool {
        self.question.graph.edge(one, other).is_some_and(|it| !std::mem::replace(&mut self.is_dealt_with[it.0], true))
    }

    fn step(&mut self, outline: &mut Outline, vertex: Vertex) -> Transition {
        let (is_home, mut earlier) = (!std::mem::replace(&mut self.has_home[vertex], true), Vec::new());
        for member in &mut outline.members {
            if self.takes_edge(member.0, vertex) {
                member.1 -= 1;
                earlier.push(self.member(*member));
            }
        }
        let (own, ends) = (
            (vertex, self.shares[vertex] - earlier.len() - usize::from(is_home)),
            if is_home { self.ends_at(vertex) } else { 0 },
        );
        (0..2).for_each(|side| outline.ends[side] += usize::from(ends & ENDS[side] != 0));
        let mut read: Vec<Vertex> = earlier.iter().map(|it| it.vertex).collect();
        let tariff =
            self.ledger.falling_due(&[vertex], Some((vertex, is_home)), &mut read, &outline.members, self.part);
        outline.members.push(own);
        outline.members.retain(|member| member.1 > 0);
        Transition {
            own: self.member(own),
            is_home,
            copies: self.twins.copies(vertex),
            leaving: earlier.iter().filter(|it| it.room == 0).map(|it| 31 * unit(it.slot)).sum(),
            watched: read[earlier.len()..].iter().map(|it| self.slots[it.0]).collect(),
            earlier,
            may_be_left_out: !self.question.through.contains(&vertex),
            may_be_inner: !is_home || self.question.ends.iter().all(|set| !set.contains(&vertex)),
            may_close: self.question.is_cycle,
            ends,
            overdue: self.overdue(outline),
            tariff,
        }
    }

    fn join(&mut self, outline: &mut Outline, other: &Outline) -> Join {
        let (slots, mut shared, mut newcomers, mut links) = (self.slots, 0, Vec::new(), Vec::new());
        let members = &mut outline.members;
        for &(vertex, to_come) in &other.members {
            if let Some(member) = members.iter_mut().find(|it| it.0 == vertex) {
                member.1 -= self.shares[vertex] - to_come;
                shared |= unit(slots[vertex.0]);
                continue;
            }
            let mut own = (vertex, to_come);
            for member in members.iter_mut().filter(|it| self.takes_edge(it.0, vertex)) {
                (member.1, own.1) = (member.1 - 1, own.1 - 1);
                links.push([slots[member.0.0], slots[vertex.0]]);
            }
            members.push(own);
            newcomers.push(vertex);
        }
        let mut read = Vec::new();
        let tariff = self.ledger.falling_due(&newcomers, None, &mut read, members, self.part);
        let with_room = |room| members.iter().filter(|it| it.1 == room).map(|it| unit(slots[it.0.0])).sum();
        let (leaving, with_one_to_come) = (with_room(0), with_room(1));
        members.retain(|member| member.1 > 0);
        outline.ends = [0, 1].map(|side| outline.ends[side] + other.ends[side]);
        Join {
            shared,
            theirs: other.members.iter().map(|it| slots[it.0.0]).collect(),
            links,
            leaving,
            with_one_to_come,
            overdue: self.overdue(outline),
            may_close: self.question.is_cycle,
            are_ends_alike: self.question.ends.iter().all(std::collections::BTreeSet::is_empty),
            watched: read.iter().map(|it| slots[it.0]).collect(),
            tariff,
        }
    }
}
