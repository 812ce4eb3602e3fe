//! The states of the frontier, and how deciding one vertex changes them.
//!
//! The vertices that are chosen so far form *strands*, which the rest must join into one path. Whether a vertex is an end of
//! the path is decided with the vertex itself, so its *need*, the number of neighbours that it still lacks, is always known.
//! A state has five bits for each slot of the frontier, two for the path's ends that have been placed, and one that is set
//! once the path is whole:
//!
//! ```text
//! E · · · · · ·     The second row of this grid is the frontier, and E is an end of the path. Slot 0 is FULL. Slot 1 is
//! ● ● · ● ● ● ·     TIED, as its strand runs back to E. Slots 3 and 5 are the tips of one strand, so each names the other.
//! ```
//!
//! A cycle has no ends. Its one strand closes in the end, which counts as placing both.
//!
//! Invariant: no chosen vertex needs more neighbours than it has still to come, and the strands hold no cycle.

use super::charges::Tariff;
use crate::trusted::graph::Vertex;

pub(super) type Key = u128;

/// The most slots.
pub(crate) const WIDEST: usize = 25;
const BITS: u32 = 5;

pub(super) const EMPTY: u32 = 0;
/// Chosen, and it needs nothing.
pub(super) const FULL: u32 = 1;
/// Chosen, and it needs two neighbours.
pub(super) const ALONE: u32 = 2;
/// It needs one, and the other tip of its strand is an end of the path.
pub(super) const TIED: u32 = 3;
/// Any higher value is this plus the slot of the other tip, and needs one.
pub(super) const PAIRED: u32 = 4;

/// The end in the first end set, and the one in the second. With no sets they are simply taken in turn.
pub(super) const ENDS: [Key; 2] = [1 << 125, 1 << 126];
/// A strand runs from one end to the other, so no other vertex may be chosen.
pub(super) const DONE: Key = 1 << 127;
const ALL_SLOTS: Key = ENDS[0] - 1;
/// The lowest bit of every slot.
pub(super) const LOWEST: Key = ALL_SLOTS / 31;

/// A vertex of the frontier.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) vertex: Vertex,
    pub(super) slot: u32,
    /// How many more neighbours it can get after this step, as far as 2. To become an end counts as one.
    pub(super) room: u32,
}

#[expect(clippy::struct_excessive_bools, reason = "each is a fact of its own")]
pub(super) struct Transition {
    /// Its slot may be that of a vertex which leaves. With no room it needs none.
    pub(super) own: Member,
    /// Whether it adds to the length here, and how many twins it stands for.
    pub(super) is_home: bool,
    pub(super) copies: u32,
    /// The neighbours whose edges to it are dealt with here.
    pub(super) earlier: Vec<Member>,
    /// The slots of those that leave the frontier.
    pub(super) leaving: Key,
    pub(super) may_be_left_out: bool,
    pub(super) may_be_inner: bool,
    pub(super) may_close: bool,
    /// The ends that it may be, and those that no vertex outside the table can be.
    pub(super) ends: Key,
    pub(super) overdue: Key,
    /// The tariff reads the earlier neighbours, and then these slots.
    pub(super) watched: Vec<u32>,
    pub(super) tariff: Tariff,
}

/// What becomes of a state if the vertex is left out, is inner, or is an end.
#[derive(Default)]
pub(super) struct Moves {
    pub(super) keys: [Key; 3],
    pub(super) charges: [u32; 3],
    pub(super) are_made: [bool; 3],
    /// The entry of the tariff.
    pub(super) chosen: usize,
}

impl Transition {
    /// The lowest bit of each slot that this step reads or fills.
    pub(super) fn touched(&self) -> Key {
        let own = Some(&self.own).filter(|own| own.room > 0);
        self.earlier.iter().chain(own).fold(0, |touched, member| touched | 1 << (BITS * member.slot))
    }

    /// The same for the slots that are in use after it, given those before.
    pub(super) fn in_use(&self, before: Key) -> Key {
        before & !self.leaving | if self.own.room > 0 { 1 << (BITS * self.own.slot) } else { 0 }
    }

    #[expect(clippy::inline_always, reason = "a call costs a fifth of the time")]
    #[inline(always)]
    pub(super) fn moves(&self, key: Key) -> Moves {
        let (mut may_be_left_out, mut may_be_chosen, mut chosen) = (self.may_be_left_out, key < DONE, 0);
        // The state once the vertex is joined to its chosen neighbours, and the far tips of their strands.
        let (mut joined, mut tips, mut count, mut closes) = (key, [TIED; 2], 0, false);
        for (place, member) in self.earlier.iter().enumerate() {
            let (value, name) = ((key >> (BITS * member.slot)) as u32 & 31, PAIRED + member.slot);
            if value != EMPTY {
                let need = u32::from(value != FULL) + u32::from(value == ALONE);
                chosen |= 1 << place;
                may_be_left_out &= need <= member.room;
                may_be_chosen &= need > 0 && need <= member.room + 1 && count < 2;
                closes |= tips[0] == name;
                tips[count % 2] = if value == ALONE { name } else { value };
                count += 1;
                joined = with(joined, member.slot, FULL);
            }
        }
        for (place, &slot) in self.watched.iter().enumerate() {
            chosen |= usize::from(value(key, slot) != EMPTY) << (self.earlier.len() + place);
        }
        let mut moves =
            Moves { charges: self.tariff.charges.get(chosen).copied().unwrap_or_default(), chosen, ..Moves::default() };
        (moves.keys[0], moves.are_made[0]) =
            (key & !self.leaving, may_be_left_out && key & self.overdue == self.overdue);
        // To join the two tips of one strand closes a cycle.
        if may_be_chosen && closes && self.may_close {
            self.choose(joined & !self.leaving | ENDS[0] | ENDS[1], [TIED; 2], 2, 1, &mut moves);
        } else if may_be_chosen && !closes {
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
            return (moves.keys[way], moves.are_made[way]) = (key | DONE, key & ALL_SLOTS & !LOWEST == 0);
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
pub(super) fn unit(slot: u32) -> Key {
    UNITS[slot as usize % 32]
}

#[inline]
pub(super) fn value(key: Key, slot: u32) -> u32 {
    (key >> (BITS * slot)) as u32 & 31
}

#[inline]
pub(super) fn with(key: Key, slot: u32, value: u32) -> Key {
    key & !unit(slot).wrapping_mul(31) | unit(slot).wrapping_mul(value.into())
}

/// The lowest bit of each slot that needs a neighbour. The next two are the like.
#[inline]
pub(super) fn in_need(key: Key) -> Key {
    (key >> 1 | key >> 2 | key >> 3 | key >> 4) & LOWEST
}

#[inline]
pub(super) fn chosen(key: Key) -> Key {
    in_need(key) | key & LOWEST
}

#[inline]
pub(super) fn alone(key: Key) -> Key {
    key >> 1 & !(key | key >> 2 | key >> 3 | key >> 4) & LOWEST
}

/// For some slots, given by their lowest bits: whether each is empty, full or in need. Only a step that touches it changes that.
#[inline]
pub(super) fn kinds(key: Key, slots: Key) -> Key {
    let in_need = in_need(key) & slots;
    in_need << 1 | key & slots & !in_need
}
