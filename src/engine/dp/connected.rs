//! The second pass: over the live shapes, follow which ends are connected, and count.

use std::ops::ControlFlow;

use rayon::prelude::*;

use super::{
    Count, Tally,
    local::Live,
    pairing::{Pairing, Rewiring},
    shape::{Diagonal, Priced, Shape},
};
use crate::{
    geometry::{position::Position, waste},
    runtime::{error::Result, limits::Limits},
    trusted::board::WinningPath,
};

/// How many shapes are expanded between two checks of the limits.
const BATCH: usize = 4096;

/// How much of the way back a sweep records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keep {
    Nothing,
    OneParent,
    AllParents,
}

/// One way into a state. Sorting brings the ways into a state together, cheapest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Arrival {
    /// A place among the diagonal's live shapes.
    shape: u32,
    pairing: Pairing,
    cost: u32,
    /// A place among the previous diagonal's states.
    parent: u32,
}

struct State {
    cheapest: Arrival,
    count: Count,
}

/// A state's stones, and one parent. Sorted by state.
struct Link {
    stones: u64,
    state: u32,
    parent: u32,
}

pub(crate) struct Sweep {
    pub(crate) tally: Tally,
    diagonals: Vec<Diagonal>,
    /// The links of every diagonal after the first.
    links: Vec<Vec<Link>>,
}

/// `None` if no path fits the budget.
pub(super) fn sweep(live: &Live, keep: Keep, limits: &Limits) -> Result<Option<Sweep>> {
    if live.to_come[0].is_empty() {
        return Ok(None);
    }
    let start = Arrival { shape: 0, pairing: Pairing::START, cost: 0, parent: 0 };
    let mut states = vec![State { cheapest: start, count: Count::Small(1) }];
    let mut links = Vec::new();
    let mut held: usize = live.to_come.iter().map(|shapes| size_of_val(&shapes[..])).sum();
    for place in 0..live.steps.len() {
        limits.report(format_args!("counting: diagonal {place} of {}, {} states", live.steps.len(), states.len()));
        let counts: usize = states.iter().map(|state| size_of::<State>() + state.count.heap_bytes()).sum();
        let arrivals = arrivals(live, place, &states, held + 2 * counts, limits)?;
        let (mut next, mut layer) = (Vec::new(), Vec::new());
        for ways in arrivals.chunk_by(|a, b| (a.shape, a.pairing) == (b.shape, b.pairing)) {
            // A dearer way into the same state cannot be part of a longest path.
            let ways = &ways[..ways.partition_point(|way| way.cost == ways[0].cost)];
            let mut count = Count::Small(0);
            for way in ways {
                count += &states[way.parent as usize].count;
            }
            let kept = match keep {
                Keep::Nothing => 0,
                Keep::OneParent => 1,
                Keep::AllParents => ways.len(),
            };
            let (stones, state) = (live.to_come[place + 1][ways[0].shape as usize].shape().stones, next.len() as u32);
            layer.extend(ways[..kept].iter().map(|way| Link { stones, state, parent: way.parent }));
            next.push(State { cheapest: ways[0], count });
        }
        layer.shrink_to_fit();
        held += size_of_val(&layer[..]);
        links.push(layer);
        states = next;
    }
    // The last diagonal is empty and both edges are used, so one state is left at most.
    Ok(states.pop().map(|State { cheapest, count }| {
        let length = waste::length_for(live.diagonals[0].board, cheapest.cost.into());
        Sweep { tally: Tally { length, count }, diagonals: live.diagonals.clone(), links }
    }))
}

/// Every way from these states to the next diagonal that can still meet the budget, sorted.
fn arrivals(live: &Live, place: usize, states: &[State], held: usize, limits: &Limits) -> Result<Vec<Arrival>> {
    let (step, targets) = (&live.steps[place], &live.to_come[place + 1]);
    let expand = |&(first, group): &(usize, &[State])| {
        let old: Shape = live.to_come[place][group[0].cheapest.shape as usize].shape();
        let least = group.iter().map(|state| state.cheapest.cost).min().unwrap_or(0);
        let mut found = Vec::new();
        step.each_successor(Priced::new(old, least), |next| {
            let Some(target) = Priced::find(targets, next.shape()) else { return };
            let rewiring = Rewiring::between(step, old, next.shape());
            for (parent, State { cheapest, .. }) in (first as u32..).zip(group) {
                let cost = cheapest.cost + (next.cost() - least);
                if cost + targets[target].cost() <= live.budget
                    && let Some(pairing) = cheapest.pairing.rewired(rewiring)
                {
                    found.push(Arrival { shape: target as u32, pairing, cost, parent });
                }
            }
        });
        found
    };
    let mut first = 0;
    let groups = states.chunk_by(|a, b| a.cheapest.shape == b.cheapest.shape).map(|group| {
        first += group.len();
        (first - group.len(), group)
    });
    let mut arrivals = Vec::new();
    for batch in groups.collect::<Vec<_>>().chunks(BATCH) {
        arrivals.par_extend(batch.par_iter().with_min_len(64).flat_map_iter(expand));
        // Room for the list to double, and for a state and a link from each arrival.
        limits.check(held + arrivals.len() * (2 * size_of::<Arrival>() + size_of::<State>() + size_of::<Link>()))?;
    }
    if u32::try_from(arrivals.len()).is_err() {
        return Err(crate::runtime::error::Error::MemoryLimit);
    }
    arrivals.par_sort_unstable();
    Ok(arrivals)
}

impl Sweep {
    /// Validates and visits each path that the kept links spell.
    pub(crate) fn each_path(
        &self,
        limits: &Limits,
        mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
    ) -> Result<()> {
        let into = |layer: usize, state: u32| {
            let links = &self.links[layer];
            let first = links.partition_point(|link| link.state < state);
            &links[first..links.partition_point(|link| link.state <= state)]
        };
        // From the last diagonal back: the link being followed, then those not yet tried.
        let mut trail = vec![into(self.links.len() - 1, 0)];
        while let Some(&choices) = trail.last() {
            if let Some(link) = choices.first() {
                if trail.len() < self.links.len() {
                    trail.push(into(self.links.len() - 1 - trail.len(), link.parent));
                    continue;
                }
                limits.check_time()?;
                let stones = self.diagonals.iter().rev().zip(&trail).flat_map(|(it, links)| it.cells(links[0].stones));
                if visit(Position::new(self.diagonals[0].board, stones).into_path()?).is_break() {
                    break;
                }
            } else {
                trail.pop();
            }
            if let Some(choices) = trail.last_mut() {
                *choices = &choices[1..];
            }
        }
        Ok(())
    }
}
