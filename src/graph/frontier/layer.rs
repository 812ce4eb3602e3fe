//! Carries all states through the steps. This is the hot loop.
//!
//! One large hash table would miss the cache on every probe. But a run of steps touches only some slots, and two states that
//! differ in the [kind](kinds) of another slot stay apart for the whole run. So the states are dealt into buckets by those
//! kinds. Each bucket goes through the run alone, in a table that fits the cache, and the cores share out the buckets.

use std::{
    ops::Range,
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use super::{
    Wanted,
    step::{Key, Moves, Transition, kinds},
    units::{Rates, Units},
    weight::Weight,
};
use crate::runtime::{error::Result, limits::Limits, parallel};

/// The states that a bucket should hold.
const BUCKET: usize = 3_000;
const MOST_BUCKETS: usize = 1 << 13;
/// By about this factor, each slot that a run leaves alone makes the buckets smaller.
const SPREAD: f64 = 2.0;
const LONGEST_RUN: usize = 12;
/// A bucket is a list of pieces of this size, so that it never has to be copied as it grows.
const PIECE: usize = 128;
/// The buckets are shared out in so many parts, whatever the cores, so that the result does not depend on those.
const PARTS: usize = 8;
/// The moves of so many states are listed at a time.
const LOOKAHEAD: usize = 64;

pub(super) struct State<W> {
    pub(super) key: Key,
    pub(super) weight: W,
    pub(super) length: u32,
    pub(super) charge: u32,
}

impl<W: Weight> State<W> {
    /// That of a table with no vertex.
    pub(super) fn nothing() -> Self {
        Self { key: 0, weight: W::one(), length: 0, charge: 0 }
    }

    /// Where only the greatest length is wanted, a state keeps only its longest partial paths: whatever finishes a shorter
    /// one would finish those too. Where paths merge, the least charge is kept, so that none is dropped for another's.
    #[inline]
    pub(super) fn absorb(&mut self, length: u32, charge: u32, weight: impl FnOnce() -> W) {
        if length == self.length {
            self.weight.add(weight);
            self.charge = self.charge.min(charge);
        } else if length > self.length {
            (self.weight, self.length, self.charge) = (weight(), length, charge);
        }
    }
}

pub(super) fn bytes<W: Weight>(states: &[State<W>]) -> usize {
    size_of_val(states) + states.iter().map(|it| it.weight.heap_bytes()).sum::<usize>()
}

type Bucket<W> = Vec<Vec<State<W>>>;

/// Some steps, and how the states are dealt for them.
struct Run {
    steps: Range<usize>,
    /// The lowest bit of each slot that is in use and that the steps leave alone.
    untouched: Key,
    buckets: usize,
}

impl Run {
    fn starting(first: usize, steps: &[Transition], in_use: Key, states: usize) -> Self {
        let buckets = (states / BUCKET).min(MOST_BUCKETS);
        if buckets < 4 || first == steps.len() {
            return Self { steps: first..steps.len().min(first + 1), untouched: 0, buckets: 1 };
        }
        let needed = (buckets as f64).log(SPREAD).min(0.65 * f64::from(in_use.count_ones())).ceil() as u32;
        let (mut untouched, mut end) = (in_use & !steps[first].touched(), first + 1);
        while end < steps.len().min(first + LONGEST_RUN) && (untouched & !steps[end].touched()).count_ones() >= needed {
            (untouched, end) = (untouched & !steps[end].touched(), end + 1);
        }
        Self { steps: first..end, untouched, buckets: buckets.next_power_of_two() }
    }

    fn bucket(&self, key: Key) -> usize {
        hash(kinds(key, self.untouched), 0) & (self.buckets - 1)
    }

    /// Empties the states into the buckets.
    fn deal<W>(&self, states: &mut Vec<State<W>>, buckets: &mut [Bucket<W>]) {
        if self.buckets == 1 {
            buckets[0].push(std::mem::take(states));
        }
        for state in states.drain(..) {
            let bucket = &mut buckets[self.bucket(state.key)];
            if bucket.last().is_none_or(|piece| piece.len() == PIECE) {
                bucket.push(Vec::with_capacity(PIECE));
            }
            let last = bucket.len() - 1;
            bucket[last].push(state);
        }
    }
}

#[inline]
fn hash(key: Key, length: u32) -> usize {
    let mixed = u128::from(key as u64 ^ 0x243f_6a88_85a3_08d3 ^ u64::from(length) << 40)
        * u128::from((key >> 64) as u64 ^ 0x9e37_79b9_7f4a_7c15);
    ((mixed as u64 ^ (mixed >> 64) as u64).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as usize
}

/// What a step or a join must know of the whole pass.
pub(super) struct Rules<'a> {
    pub(super) wanted: Wanted,
    pub(super) rates: &'a Rates,
    /// The memory of the other tables.
    pub(super) elsewhere: usize,
    pub(super) limits: &'a Limits,
}

pub(super) struct Swept<W> {
    pub(super) states: Vec<State<W>>,
    /// After each step, the least charge of any state that was made, within the budget or not.
    pub(super) least: Vec<u32>,
}

/// A state is dropped if its charges pass the budget of its step.
pub(super) fn carry<W: Weight>(
    mut states: Vec<State<W>>,
    in_use: &mut Key,
    steps: &[Transition],
    budgets: &[u32],
    &Rules { wanted, rates, elsewhere, limits }: &Rules,
) -> Result<Swept<W>> {
    let (mut least, mut run) = (vec![u32::MAX; steps.len()], Run::starting(0, steps, *in_use, states.len()));
    let (held, silent) = (AtomicUsize::new(elsewhere + bytes(&states)), limits.shared_by(1));
    let mut layer: Vec<Bucket<W>> = (0..run.buckets).map(|_| Vec::new()).collect();
    run.deal(&mut states, &mut layer);
    let size = |bucket: &Bucket<W>| bucket.iter().map(Vec::len).sum::<usize>();
    while !run.steps.is_empty() {
        let states: usize = layer.iter().map(size).sum();
        if steps.len() > 1 && run.buckets > 1 || run.steps.start % 64 == 63 {
            limits.report(format_args!(
                "sweeping: vertex {} of {}, with {states} states",
                run.steps.start + 1,
                steps.len()
            ));
        }
        *in_use = steps[run.steps.clone()].iter().fold(*in_use, |in_use, step| step.in_use(in_use));
        let next = Run::starting(run.steps.end, steps, *in_use, states);
        // The largest buckets go first, each to the part that has least.
        layer.sort_by_key(|bucket| std::cmp::Reverse(size(bucket)));
        let mut parts: Vec<(usize, Mutex<Vec<Bucket<W>>>)> =
            (0..PARTS.min(layer.len())).map(|_| Default::default()).collect();
        for bucket in layer.into_iter().filter(|bucket| !bucket.is_empty()) {
            if let Some((load, buckets)) = parts.iter_mut().min_by_key(|part| part.0) {
                *load += size(&bucket);
                buckets.get_mut().unwrap_or_else(PoisonError::into_inner).push(bucket);
            }
        }
        let work = |(_, buckets): &(usize, Mutex<Vec<Bucket<W>>>)| {
            let mut table = Table {
                wanted,
                rates,
                budgets: &budgets[run.steps.clone()],
                least: vec![u32::MAX; run.steps.len()],
                states: Vec::new(),
                places: Vec::new(),
            };
            let buckets = std::mem::take(&mut *buckets.lock().unwrap_or_else(PoisonError::into_inner));
            let dealt = table.carry(buckets, &steps[run.steps.clone()], &next, &held, limits)?;
            Ok((dealt, table.least))
        };
        let done: Vec<Result<_>> =
            if parts.len() == 1 { vec![work(&parts[0])] } else { parallel::map(&parts, 0, &silent, |it, _| work(it)) };
        layer = (0..next.buckets).map(|_| Vec::new()).collect();
        for part in done {
            let (dealt, charges) = part?;
            least[run.steps.clone()].iter_mut().zip(charges).for_each(|(least, charge)| *least = charge.min(*least));
            layer.iter_mut().zip(dealt).for_each(|(bucket, pieces)| bucket.extend(pieces));
        }
        run = next;
    }
    Ok(Swept { states: layer.into_iter().flatten().flatten().collect(), least })
}

struct Table<'a, W> {
    wanted: Wanted,
    rates: &'a Rates,
    /// One of each for each step of the run.
    budgets: &'a [u32],
    least: Vec<u32>,
    states: Vec<State<W>>,
    /// Open addressing. An entry is a place in `states`, plus one.
    places: Vec<u32>,
}

impl<W: Weight> Table<'_, W> {
    /// Takes each bucket through the steps, and deals what comes out for the next run. `held` is the memory of all states.
    fn carry(
        &mut self,
        buckets: Vec<Bucket<W>>,
        steps: &[Transition],
        next: &Run,
        held: &AtomicUsize,
        limits: &Limits,
    ) -> Result<Vec<Bucket<W>>> {
        let (mut dealt, mut before): (Vec<Bucket<W>>, _) =
            ((0..next.buckets).map(|_| Vec::new()).collect(), Vec::new());
        for bucket in buckets {
            self.states.extend(bucket.into_iter().flatten());
            held.fetch_sub(bytes(&self.states), Relaxed);
            for (place, step) in steps.iter().enumerate() {
                std::mem::swap(&mut self.states, &mut before);
                limits.check(held.load(Relaxed) / 4 * 5 + 4 * size_of_val(&before[..]))?;
                self.least[place] = self.advance(&before, step, self.budgets[place]).min(self.least[place]);
                before.clear();
            }
            held.fetch_add(bytes(&self.states), Relaxed);
            next.deal(&mut self.states, &mut dealt);
        }
        Ok(dealt)
    }

    /// Fills the table with the states that follow these, and gives the least charge among them.
    ///
    /// The moves are listed first and entered afterwards. The processor can then look up several at once.
    #[expect(clippy::needless_bitwise_bool, reason = "a branch here could not be predicted")]
    fn advance(&mut self, before: &[State<W>], step: &Transition, budget: u32) -> u32 {
        let ((by_length, most), adds) = (self.wanted.by_length(), u32::from(step.is_home));
        // A state has at most three moves, so the table never fills.
        let mask = (3 * before.len() + 1).next_power_of_two() - 1;
        self.places.clear();
        self.places.resize(mask + 1, 0);
        let (mut least, mut arrivals) = (u32::MAX, [Arrival::default(); 3 * LOOKAHEAD + 1]);
        for olds in before.chunks(LOOKAHEAD) {
            let mut count = 0;
            for (old, from) in olds.iter().zip(0..) {
                let Moves { keys, mut charges, are_made, chosen } = step.moves(old.key);
                for way in (0..3).filter(|&way| W::IS_METERED && are_made[way]) {
                    charges[way] = charges[way].saturating_add(self.metered(old, step, 3 * chosen + way).1);
                }
                for way in 0..3 {
                    let (length, charge) =
                        (old.length + if way > 0 { adds } else { 0 }, old.charge.saturating_add(charges[way]));
                    least = least.min(if are_made[way] { charge } else { u32::MAX });
                    arrivals[count] =
                        Arrival { key: keys[way], length, charge, from, entry: (3 * chosen + way) as u32 };
                    count += usize::from(are_made[way] & (charge <= budget) & (length as usize <= most));
                }
            }
            for arrival in &arrivals[..count] {
                self.enter(arrival, &olds[arrival.from as usize], step, by_length);
            }
        }
        least
    }

    /// The units after this entry of the step's tariff, and what they cost.
    fn metered(&self, old: &State<W>, step: &Transition, entry: usize) -> (Units, u32) {
        old.weight.units().plus(step.tariff.units.as_flattened().get(entry).copied().unwrap_or_default(), self.rates)
    }

    #[inline]
    fn enter(
        &mut self,
        &Arrival { key, length, charge, entry, .. }: &Arrival,
        old: &State<W>,
        step: &Transition,
        by_length: u32,
    ) {
        let units = if W::IS_METERED { self.metered(old, step, entry as usize).0 } else { Units::default() };
        let weight = || {
            if length > old.length { old.weight.with(step.own.vertex, step.copies) } else { old.weight.clone() }
                .having(units)
        };
        let mask = self.places.len() - 1;
        let mut probe = hash(key, length & by_length) & mask;
        while let Some(place) = self.places[probe].checked_sub(1) {
            let twin = &mut self.states[place as usize];
            if twin.key == key && (twin.length ^ length) & by_length == 0 {
                return twin.absorb(length, charge, weight);
            }
            probe = (probe + 1) & mask;
        }
        self.states.push(State { key, weight: weight(), length, charge });
        self.places[probe] = self.states.len() as u32;
    }
}

/// A state that is about to be entered, and the place of the one that it comes from.
#[derive(Clone, Copy, Default)]
struct Arrival {
    key: Key,
    length: u32,
    charge: u32,
    from: u32,
    entry: u32,
}
