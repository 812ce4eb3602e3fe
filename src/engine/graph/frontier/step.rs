//! The states of the frontier, and how deciding one vertex changes them.
//!
//! The vertices that are chosen so far form *strands*, which the rest must join into one path. Whether a vertex is an end of
//! the path is decided with the vertex itself, so its *need*, the number of neighbours that it still lacks, is always known.
//! A state has five bits for each slot of the frontier, and two bits for the path's ends that have been placed:
//!
//! ```text
//! E · · · · · ·     The second row of this grid is the frontier, and E is an end of the path. Slot 0 is FULL. Slot 1 is
//! ● ● · ● ● ● ·     TIED, as its strand runs back to E. Slots 3 and 5 are the tips of one strand, so each names the other.
//! ```
//!
//! Invariant: no chosen vertex needs more neighbours than it has still to come, and the strands hold no cycle.

use super::Order;
use crate::trusted::graph::{Question, Vertex};

pub(super) type Key = u128;

/// The most slots.
pub(crate) const WIDEST: usize = 25;
const BITS: u32 = 5;

const EMPTY: u32 = 0;
/// Chosen, and it needs nothing.
const FULL: u32 = 1;
/// Chosen, and it needs two neighbours.
const ALONE: u32 = 2;
/// It needs one, and the other tip of its strand is an end of the path.
const TIED: u32 = 3;
/// Any higher value is this plus the slot of the other tip, and needs one.
const PAIRED: u32 = 4;

/// The end in the first end set, and the one in the second. With no sets they are simply taken in turn.
const ENDS: [Key; 2] = [1 << 125, 1 << 126];
const ALL_SLOTS: Key = ENDS[0] - 1;
/// The lowest bit of every slot.
const LOWEST: Key = ALL_SLOTS / 31;

/// A vertex of the frontier.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) vertex: Vertex,
    slot: u32,
    /// How many of its neighbours are still to come after this step, as far as 2.
    room: u32,
}

pub(super) struct Step {
    /// Its slot is that of a vertex which leaves, if there is one. With no room it needs none.
    pub(super) own: Member,
    /// Its neighbours that are decided.
    pub(super) earlier: Vec<Member>,
    /// The slots of those that leave the frontier.
    leaving: Key,
    may_be_left_out: bool,
    may_be_inner: bool,
    /// The ends that it may be, and those that no later vertex can be.
    ends: Key,
    overdue: Key,
    /// Whether no later vertex must be on the path.
    may_finish: bool,
    /// For each set of the earlier neighbours that are chosen: the charge if it is left out, is inner, or is an end.
    pub(super) charges: Vec<[u32; 3]>,
}

/// What becomes of a state if the vertex is left out, is inner, or is an end.
#[derive(Default)]
pub(super) struct Moves {
    pub(super) keys: [Key; 3],
    pub(super) charges: [u32; 3],
    pub(super) are_made: [bool; 3],
    /// Whether the vertex completes a path. No later one can then be on it.
    pub(super) finishes: bool,
}

impl Step {
    pub(super) fn all(question: &Question, order: &Order) -> Vec<Self> {
        let (graph, mut free) = (&question.graph, (0..WIDEST as u32).rev().collect::<Vec<_>>());
        let mut to_come: Vec<usize> = graph.each_vertex().map(|vertex| graph.around(vertex).len()).collect();
        let mut slots: Vec<Option<u32>> = vec![None; graph.order()];
        let step = |&vertex: &Vertex| {
            graph.neighbours(vertex).for_each(|other| to_come[other] -= 1);
            let member = |vertex: Vertex, slot| Member { vertex, slot, room: to_come[vertex].min(2) as u32 };
            let earlier: Vec<Member> = graph.neighbours(vertex).filter_map(|it| Some(member(it, slots[it]?))).collect();
            let leavers = earlier.iter().filter(|member| member.room == 0).map(|member| member.slot);
            free.extend(leavers.clone());
            slots[vertex] = if to_come[vertex] > 0 { free.pop() } else { None };
            let [in_first, in_second] = [0, 1].map(|side| question.ends[side].contains(&vertex));
            let is_allowed = !(question.avoid.contains(&vertex) || in_first && in_second);
            let may_be = |side: usize| {
                if in_first || in_second { [in_first, in_second][side] } else { question.ends[side].is_empty() }
            };
            Self {
                own: member(vertex, slots[vertex].unwrap_or(0)),
                leaving: leavers.map(|slot| 31 << (BITS * slot)).sum(),
                earlier,
                may_be_left_out: !question.through.contains(&vertex),
                may_be_inner: is_allowed && !in_first && !in_second,
                ends: (0..2).filter(|&side| is_allowed && may_be(side)).map(|side| ENDS[side]).sum(),
                overdue: 0,
                may_finish: true,
                charges: Vec::new(),
            }
        };
        let mut steps: Vec<Self> = order.vertices.iter().map(step).collect();
        let (mut overdue, mut may_finish) = (ENDS[0] | ENDS[1], true);
        for step in steps.iter_mut().rev() {
            (step.overdue, step.may_finish) = (overdue, may_finish);
            (overdue, may_finish) = (overdue & !step.ends, may_finish && step.may_be_left_out);
        }
        steps
    }

    /// The lowest bit of each slot that this step reads or fills.
    pub(super) fn touched(&self) -> Key {
        let own = Some(&self.own).filter(|own| own.room > 0);
        self.earlier.iter().chain(own).fold(0, |touched, member| touched | 1 << (BITS * member.slot))
    }

    /// The same for the slots that are in use after it, given those before.
    pub(super) fn in_use(&self, before: Key) -> Key {
        before & !self.leaving | if self.own.room > 0 { 1 << (BITS * self.own.slot) } else { 0 }
    }

    #[expect(clippy::inline_always, reason = "a call costs a fifth of the sweep's time")]
    #[inline(always)]
    pub(super) fn moves(&self, key: Key) -> Moves {
        let (mut may_be_left_out, mut may_be_chosen, mut chosen) = (self.may_be_left_out, true, 0);
        // The state once the vertex is joined to its chosen neighbours, and the far tips of their strands.
        let (mut joined, mut tips, mut count) = (key, [TIED; 2], 0);
        for (place, member) in self.earlier.iter().enumerate() {
            let (value, name) = ((key >> (BITS * member.slot)) as u32 & 31, PAIRED + member.slot);
            if value != EMPTY {
                let need = u32::from(value != FULL) + u32::from(value == ALONE);
                chosen |= 1 << place;
                may_be_left_out &= need <= member.room;
                // To join the two tips of one strand would close a cycle.
                may_be_chosen &= need > 0 && need <= member.room + 1 && count < 2 && tips[0] != name;
                tips[count % 2] = if value == ALONE { name } else { value };
                count += 1;
                joined = with(joined, member.slot, FULL);
            }
        }
        let mut moves = Moves { charges: self.charges.get(chosen).copied().unwrap_or_default(), ..Moves::default() };
        (moves.keys[0], moves.are_made[0]) =
            (key & !self.leaving, may_be_left_out && key & self.overdue == self.overdue);
        if may_be_chosen {
            let (joined, ends) = (joined & !self.leaving, self.ends & !key);
            if self.may_be_inner {
                self.choose(joined, tips, count, 1, &mut moves);
            }
            if ends != 0 && count < 2 {
                self.choose(joined | ends & ends.wrapping_neg(), tips, count + 1, 2, &mut moves);
            }
        }
        moves
    }

    /// Chooses the vertex, where the first `count` tips of its strand lie elsewhere. It is itself any other tip.
    #[expect(clippy::inline_always, reason = "as for `moves`")]
    #[inline(always)]
    fn choose(&self, mut key: Key, mut tips: [u32; 2], count: usize, way: usize, moves: &mut Moves) {
        let Member { slot, room, .. } = self.own;
        if count as u32 + room < 2 || key & self.overdue != self.overdue {
            return;
        }
        match count {
            0 => return (moves.keys[way], moves.are_made[way]) = (with(key, slot, ALONE), true),
            1 => tips[1] = PAIRED + slot,
            _ if room > 0 => key = with(key, slot, FULL),
            _ => {}
        }
        if tips == [TIED; 2] {
            moves.finishes |= self.may_finish && key & ALL_SLOTS & !LOWEST == 0;
            return;
        }
        for [tip, other] in [tips, [tips[1], tips[0]]] {
            key = if tip == TIED { key } else { with(key, tip - PAIRED, other) };
        }
        (moves.keys[way], moves.are_made[way]) = (key, true);
    }
}

/// The lowest bit of each slot. A look-up is quicker than a shift of 128 bits.
const UNITS: [Key; 32] = {
    let (mut units, mut slot) = ([0; 32], 0);
    while slot < WIDEST {
        units[slot] = 1 << (BITS as usize * slot);
        slot += 1;
    }
    units
};

#[inline]
fn with(key: Key, slot: u32, value: u32) -> Key {
    let unit = UNITS[slot as usize % 32];
    key & !unit.wrapping_mul(31) | unit.wrapping_mul(value.into())
}

/// For some slots, given by their lowest bits: whether each is empty, full or in need. Only a step that touches it changes that.
#[inline]
pub(super) fn kinds(key: Key, slots: Key) -> Key {
    let in_need = (key >> 1 | key >> 2 | key >> 3 | key >> 4) & slots;
    in_need << 1 | key & slots & !in_need
}
