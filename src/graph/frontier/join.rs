//! Joins two tables. They must agree on which of the vertices that they share are chosen. Degrees add, strands are linked,
//! and no cycle may close, unless it is the whole answer.
//!
//! ```text
//! first:   a ─ ─ b    c        One strand has the tips a and b, and c is chosen with no neighbour yet.
//! second:  a     b ─ ─ c       Here a has none, and the strand runs from b to c.
//! joined:  a ─ ─ b ─ ─ c       Now b is full, and a and c name each other.
//! ```
//!
//! Invariant: the two tables have no edge and no home of a vertex in common, so their lengths and their charges add up.

use rustc_hash::FxHashMap;

use super::{
    charges::Tariff,
    layer::{Rules, State},
    step::{ALONE, DONE, EMPTY, ENDS, FULL, Key, LOWEST, PAIRED, TIED, alone, chosen, in_need, value, with},
    units::Units,
    weight::Weight,
};
use crate::runtime::{error::Result, parallel};

/// The pairs between two looks at the limits.
const BATCH: usize = 1 << 17;

/// Each set of slots is given by their lowest bits.
pub(super) struct Join {
    pub(super) shared: Key,
    /// The slots of the second table.
    pub(super) theirs: Vec<u32>,
    /// The edges between a vertex of the first table alone and one of the second alone.
    pub(super) links: Vec<[u32; 2]>,
    pub(super) leaving: Key,
    pub(super) with_one_to_come: Key,
    /// The ends that no vertex outside the two tables can be.
    pub(super) overdue: Key,
    /// With no end sets, only the number of ends matters.
    pub(super) are_ends_alike: bool,
    pub(super) may_close: bool,
    /// The slots that the tariff reads.
    pub(super) watched: Vec<u32>,
    pub(super) tariff: Tariff,
}

/// What pairing needs to know of a state.
struct Face {
    /// Of the shared slots: those that are chosen, those that have a neighbour or are an end, and those that need nothing.
    chosen: Key,
    used: Key,
    full: Key,
    charge: u32,
    place: usize,
}

/// What two states make together, and their places.
struct Pair {
    key: Key,
    length: u32,
    charge: u32,
    units: Units,
    places: [usize; 2],
}

/// The states of two tables that agree on the chosen vertices, each side by rising charge.
pub(super) struct Pairing<'a, W> {
    join: &'a Join,
    tables: [&'a [State<W>]; 2],
    faces: [Vec<Face>; 2],
}

impl<'a, W: Weight> Pairing<'a, W> {
    pub(super) fn new(join: &'a Join, tables: [&'a [State<W>]; 2]) -> Self {
        let face = |(place, &State { key, charge, .. }): (usize, &State<W>)| {
            let chosen = chosen(key) & join.shared;
            Face { chosen, used: chosen & !alone(key), full: chosen & !in_need(key), charge, place }
        };
        let mut faces = tables.map(|table| table.iter().enumerate().map(face).collect::<Vec<_>>());
        for it in &mut faces {
            it.sort_unstable_by_key(|face| (face.chosen, face.charge, face.place));
        }
        Self { join, tables, faces }
    }

    /// Each state of the first table, with those of the second that agree with it and keep within the budget.
    fn partners(&self, budget: u32) -> impl Iterator<Item = (&Face, &[Face])> {
        let [mine, theirs] = &self.faces;
        mine.chunk_by(|one, other| one.chosen == other.chosen).flat_map(move |group| {
            let rest = &theirs[theirs.partition_point(|it| it.chosen < group[0].chosen)..];
            let alike = &rest[..rest.partition_point(|it| it.chosen == group[0].chosen)];
            group.iter().map(move |one| {
                (one, &alike[..alike.partition_point(|it| it.charge.saturating_add(one.charge) <= budget)])
            })
        })
    }

    /// The least budget that admits so many pairs, or else this one.
    pub(super) fn budget_for(&self, pairs: usize, mut budget: u32) -> u32 {
        let is_enough = |budget| self.partners(budget).map(|it| it.1.len()).sum::<usize>() >= pairs;
        let mut low =
            if self.tables[0].len() * self.tables[1].len() >= pairs && is_enough(budget) { 0 } else { budget };
        while budget - low > budget / 64 {
            let middle = low + (budget - low) / 2;
            if is_enough(middle) { budget = middle } else { low = middle + 1 }
        }
        budget
    }

    /// The joined table. The threads share out the pairs of a batch, and one of them enters the results.
    pub(super) fn states(&self, rules: &Rules, budget: u32) -> Result<Vec<State<W>>> {
        let (mut states, mut places) = (Vec::<State<W>>::new(), FxHashMap::default());
        let (mut partners, by_length) =
            (self.partners(budget).filter(|it| !it.1.is_empty()).peekable(), rules.wanted.by_length().0);
        while partners.peek().is_some() {
            let each = 2 * size_of::<State<W>>() + 80 + states.last().map_or(0, |it| it.weight.heap_bytes());
            rules.limits.check(rules.elsewhere + states.len() * each)?;
            let mut pairs = 0;
            let batch: Vec<_> =
                std::iter::from_fn(|| partners.next_if(|_| pairs < BATCH).inspect(|it| pairs += it.1.len())).collect();
            let least = if pairs < BATCH / 16 { batch.len() } else { batch.len().div_ceil(32) };
            let made =
                parallel::each(&batch, least, rules.limits, |&(one, others)| self.made_of(one, others, rules, budget));
            for Pair { key, length, charge, units, places: [one, other] } in made.into_iter().flatten() {
                let (weight, fresh) =
                    (|| self.tables[0][one].weight.times(&self.tables[1][other].weight).having(units), states.len());
                match *places.entry((key, length & by_length)).or_insert(fresh) {
                    place if place < fresh => states[place].absorb(length, charge, weight),
                    _ => states.push(State { key, weight: weight(), length, charge }),
                }
            }
        }
        Ok(states)
    }

    fn made_of(&self, one: &Face, others: &[Face], &Rules { wanted, rates, .. }: &Rules, budget: u32) -> Vec<Pair> {
        let (mine, Tariff { charges, units: more }) = (&self.tables[0][one.place], &self.join.tariff);
        let pair = |other: &Face| {
            let theirs = &self.tables[1][other.place];
            let (units, over) = mine.weight.units().plus(theirs.weight.units(), rates);
            let charge =
                Some(one.charge.saturating_add(other.charge).saturating_add(over)).filter(|&it| it <= budget)?;
            let (key, chosen) = self.join.merged(mine.key, theirs.key)?;
            let (units, over) = more.get(chosen).map_or((units, 0), |more| units.plus(more[0], rates));
            let (length, charge) = (
                mine.length + theirs.length,
                charge.saturating_add(over).saturating_add(charges.get(chosen).map_or(0, |it| it[0])),
            );
            (charge <= budget && length as usize <= wanted.by_length().1).then_some(Pair {
                key,
                length,
                charge,
                units,
                places: [one.place, other.place],
            })
        };
        others.iter().filter(|it| it.full & one.used | it.used & one.full == 0).filter_map(pair).collect()
    }
}

impl Join {
    /// The state that two make together, and its entry in the tariff.
    fn merged(&self, mine: Key, theirs: Key) -> Option<(Key, usize)> {
        let both = ENDS[0] | ENDS[1];
        let ends = match (mine & both, theirs & both) {
            (one, other) if one & other == 0 => one | other,
            (one, other) if self.are_ends_alike && one | other == ENDS[0] => both,
            _ => return None,
        };
        let mut key = mine | ends | theirs & DONE;
        for &slot in &self.theirs {
            match value(theirs, slot) {
                FULL => key = with(key, slot, FULL),
                it if it != EMPTY && value(key, slot) == EMPTY => key = with(key, slot, ALONE),
                _ => {}
            }
        }
        for &slot in &self.theirs {
            let tip = value(theirs, slot);
            if tip == TIED || tip > PAIRED + slot {
                key = linked(key, [PAIRED + slot, tip], self.may_close)?;
            }
        }
        for link in &self.links {
            if link.iter().all(|&slot| value(key, slot) != EMPTY) {
                key = linked(key, link.map(|slot| PAIRED + slot), self.may_close)?;
            }
        }
        let may_need = if key & DONE == 0 { LOWEST & !self.leaving } else { 0 };
        let fits =
            in_need(key) & !may_need | alone(key) & self.with_one_to_come == 0 && key & self.overdue == self.overdue;
        let watched =
            self.watched.iter().rev().fold(0, |bits, &slot| 2 * bits + usize::from(value(key, slot) != EMPTY));
        fits.then(|| (key & !(31 * self.leaving), watched))
    }
}

/// Adds a strand between two tips. Each is `PAIRED` plus a slot, or `TIED` for an end of the path.
fn linked(mut key: Key, tips: [u32; 2], may_close: bool) -> Option<Key> {
    if may_close && key & DONE == 0 && value(key, tips[0] - PAIRED) == tips[1] {
        return Some(tips.iter().fold(key | DONE | ENDS[0] | ENDS[1], |key, tip| with(key, tip - PAIRED, FULL)));
    }
    let mut far = tips;
    for side in (0..2).filter(|&side| tips[side] != TIED) {
        match value(key, tips[side] - PAIRED) {
            ALONE => {}
            it if it == FULL || it != TIED && it == tips[1 - side] => return None,
            it => (far[side], key) = (it, with(key, tips[side] - PAIRED, FULL)),
        }
    }
    for side in (0..2).filter(|&side| far[side] != TIED) {
        key = with(key, far[side] - PAIRED, far[1 - side]);
    }
    Some(if far == [TIED; 2] { key | DONE } else { key })
}
