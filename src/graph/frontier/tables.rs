//! Makes the tables of all stages in turn, within a budget of charges.
//!
//! Tables that are waiting for a join have no charge in common. So the least charge in each comes off the budget of all the
//! others, and it pays to make the small ones first.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{
    Wanted,
    join::Pairing,
    layer::{self, Rules, State},
    stage::Stage,
    step::DONE,
    units::Units,
    weight::{Metered, Weight},
};
use crate::runtime::{error::Result, limits::Limits};

/// A join in a beam looks at so many pairs for each state that it may keep.
const PAIRS_EACH: usize = 30;
/// The steps after which the partial paths that have fallen behind are dropped.
const BETWEEN_TRIMS: usize = 12;

pub(super) struct Pass<'a> {
    pub(super) stages: &'a [Stage],
    /// The places of the stages, in the order in which they are made.
    pub(super) schedule: &'a [usize],
    pub(super) wanted: Wanted,
    /// What a whole path may be charged.
    pub(super) budget: u32,
    /// If there is only one stage: after each step, the least that the later ones must charge.
    pub(super) still_due: &'a [u32],
    /// If it is set, a table keeps only so many states, those that are charged least. Such a search is called a *beam*.
    pub(super) beam: Option<usize>,
    /// If it is set, no wanted path falls short of the longest by more than this. Nor can a partial path fall further behind
    /// one in the same state, which could be finished in the same way.
    pub(super) spread: Option<u32>,
}

pub(super) struct Passed<W> {
    /// The weight of the paths of each wanted length.
    pub(super) finished: BTreeMap<usize, W>,
    /// The least that a path may be charged which is within the budget, and which the beam has lost.
    pub(super) lost: Option<u32>,
}

impl Pass<'_> {
    pub(super) fn run<W: Weight>(&self, limits: &Limits) -> Result<Passed<W>> {
        if self.stages.iter().all(|stage| stage.rates.is_none()) {
            return self.run_with(limits);
        }
        let Passed { finished, lost } = self.run_with::<Metered<W>>(limits)?;
        Ok(Passed { finished: finished.into_iter().map(|(length, it)| (length, it.0)).collect(), lost })
    }

    fn run_with<W: Weight>(&self, limits: &Limits) -> Result<Passed<W>> {
        let mut tables: Vec<Vec<State<W>>> = self.stages.iter().map(|_| Vec::new()).collect();
        // The least charge in each table, the sum of that over those that wait, and their memory.
        let (mut least, mut charged, mut held, mut lost) = (vec![0; tables.len()], 0_u32, 0, Vec::new());
        for (done, &place) in self.schedule.iter().enumerate() {
            let (Stage { join, in_use, steps, rates, open }, mut table) =
                (&self.stages[place], vec![State::<W>::nothing()]);
            let rules =
                Rules { wanted: self.wanted, rates: rates.as_deref().unwrap_or(&[0; _]), elsewhere: held, limits };
            if let Some((parts, join)) = join {
                charged = parts.iter().fold(charged, |charged, &part| charged.saturating_sub(least[part]));
                let parts = parts.map(|it| std::mem::take(&mut tables[it]));
                if parts[0].len() + parts[1].len() > 1_000 {
                    let (all, sizes) = (self.stages.len(), parts.each_ref().map(Vec::len));
                    limits.report(format_args!("table {done} of {all}: joining {} states to {}", sizes[0], sizes[1]));
                }
                let (pairing, whole) = (Pairing::new(join, [&parts[0], &parts[1]]), self.left(charged));
                let budget = self.beam.map_or(whole, |beam| pairing.budget_for(PAIRS_EACH * beam, whole));
                table = pairing.states(&rules, budget)?;
                self.trim(&mut table);
                held = parts.iter().fold(held, |held, it| held.saturating_sub(layer::bytes(it)));
                let dropped = self.narrow(&mut table).or((budget < whole).then(|| budget + 1));
                lost.extend(dropped.map(|charge| charge.saturating_add(charged)));
            }
            let (mut in_use, at_a_time) =
                (*in_use, self.beam.map(|_| 1).or(self.spread.map(|_| BETWEEN_TRIMS)).unwrap_or(steps.len().max(1)));
            for (first, steps) in (0..).step_by(at_a_time).zip(steps.chunks(at_a_time)) {
                let due = |step: usize| charged.saturating_add(self.still_due.get(first + step).copied().unwrap_or(0));
                let budgets: Vec<u32> = (0..steps.len()).map(|step| self.left(due(step))).collect();
                table = layer::carry(table, &mut in_use, steps, &budgets, &Rules { elsewhere: held, ..rules })?.states;
                self.trim(&mut table);
                lost.extend(self.narrow(&mut table).map(|charge| charge.saturating_add(charged)));
            }
            for State { weight, .. } in table.iter_mut().filter(|_| W::IS_METERED) {
                weight.set_units(Units(weight.units().0.map(|sets| sets & open)));
            }
            let Some(lowest) = table.iter().map(|it| it.charge).min() else { break };
            (least[place], charged, held) = (lowest, charged.saturating_add(lowest), held + layer::bytes(&table));
            tables[place] = table;
        }
        let whole = tables.pop().into_iter().flatten().filter(|it| it.key & DONE != 0);
        let wanted = whole.filter(|it| it.length as usize >= self.wanted.least());
        Ok(Passed {
            finished: wanted.map(|it| (it.length as usize, it.weight)).collect(),
            lost: lost.into_iter().min(),
        })
    }

    /// A budget that is capped is never passed.
    fn left(&self, charged: u32) -> u32 {
        if self.budget == u32::MAX { u32::MAX } else { self.budget.saturating_sub(charged) }
    }

    fn trim<W>(&self, table: &mut Vec<State<W>>) {
        let (Some(spread), mut longest) = (self.spread, FxHashMap::default()) else { return };
        for State { key, length, .. } in &*table {
            longest.entry(*key).and_modify(|it: &mut u32| *it = *length.max(it)).or_insert(*length);
        }
        table.retain(|it| it.length + spread >= longest[&it.key]);
    }

    /// Cuts a table down to the beam, and gives the least charge that it drops.
    fn narrow<W>(&self, table: &mut Vec<State<W>>) -> Option<u32> {
        let beam = self.beam.filter(|&beam| table.len() > beam)?;
        let dropped = table.select_nth_unstable_by_key(beam, |it| it.charge).1.charge;
        table.truncate(beam);
        Some(dropped)
    }
}
