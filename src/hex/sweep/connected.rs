//! The second pass: over the live shapes, follow which ends are connected, and count.

use super::{
    Count, Tally,
    local::Live,
    pairing::{Pairing, Rewiring},
    shape::{Priced, Shape},
    trail::{Link, Trail},
    ways::Ways,
};
use crate::{
    hex::geometry::{position::Position, waste},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
};

/// How many shapes are expanded, or states summed, between two checks of the limits.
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

pub(super) struct State<W> {
    cheapest: Arrival,
    pub(super) ways: W,
}

impl<W> State<W> {
    /// A place among the diagonal's live shapes.
    pub(super) fn shape(&self) -> usize {
        self.cheapest.shape as usize
    }

    pub(super) fn pairing(&self) -> Pairing {
        self.cheapest.pairing
    }

    pub(super) fn cost(&self) -> u32 {
        self.cheapest.cost
    }
}

pub(super) struct Sweep<'a, W> {
    live: &'a Live,
    keep: Keep,
    /// Those of the last diagonal that `trail` has reached.
    pub(super) states: Vec<State<W>>,
    trail: Trail,
    held: usize,
}

impl<'a, W: Ways> Sweep<'a, W> {
    /// The tallies of the paths that fit the budget, longest first, and the way back from each.
    pub(super) fn whole(live: &'a Live, keep: Keep, limits: &Limits) -> Result<(Vec<Tally>, Trail)> {
        let sweep = Self::up_to(live, live.steps.len(), keep, limits)?;
        // The last diagonal is empty and both edges are used, so its states differ in their cost alone.
        let tallies = sweep.states.iter().flat_map(|state| {
            let longest = waste::length_for(live.diagonals[0].board, state.cheapest.cost.into());
            tallies(state, longest, 1)
        });
        Ok((tallies.collect(), sweep.trail))
    }

    /// The paths that are their own half turn, in tallies that may repeat a length. The room must be its own too.
    ///
    /// Such a path is fixed by its first half. Whether that half and its image make a winning path depends
    /// only on the state between them, so one half is tried for each state.
    pub(super) fn symmetric(live: &'a Live, limits: &Limits) -> Result<Vec<Tally>> {
        let (board, middle) = (live.diagonals[0].board, live.steps.len() / 2);
        let sweep = Self::up_to(live, middle, Keep::OneParent, limits)?;
        let meets_its_image = |state: &State<W>| {
            let shape = live.to_come[middle][state.shape()].shape();
            let image = live.diagonals[middle].turned(shape);
            let mut meets = image == shape;
            if live.diagonals[middle].turned_place() > middle {
                meets = false;
                live.steps[middle]
                    .each_successor(Priced::new(shape, state.cheapest.cost), |next| meets |= next.shape() == image);
            }
            meets
        };
        let mut found = Vec::new();
        for (number, state) in (0..).zip(&sweep.states).filter(|(_, state)| meets_its_image(state)) {
            limits.check_time()?;
            let half = sweep.trail.first_way_to(number);
            let whole = Position::new(board, half.iter().flat_map(|&cell| [cell, waste::turned(board, cell)]));
            found.extend(whole.into_path().into_iter().flat_map(|path| tallies(state, path.length(), 2)));
        }
        Ok(found)
    }

    pub(super) fn up_to(live: &'a Live, last: usize, keep: Keep, limits: &Limits) -> Result<Self> {
        let cheapest = Arrival { shape: 0, pairing: Pairing::START, cost: 0, parent: 0 };
        let states = live.to_come[0].iter().map(|_| State { cheapest, ways: W::one() }).collect();
        let held = live.to_come.iter().map(|shapes| size_of_val(&shapes[..])).sum();
        let mut sweep = Self { live, keep, states, trail: Trail::new(&live.diagonals), held };
        for place in 0..last {
            limits.report(format_args!(
                "following the paths across the board: diagonal {place} of {last}, {} states",
                sweep.states.len()
            ));
            sweep.advance(place, limits)?;
        }
        Ok(sweep)
    }

    /// Moves on by one diagonal, and returns the states that it leaves.
    pub(super) fn advance(&mut self, place: usize, limits: &Limits) -> Result<Vec<State<W>>> {
        let (targets, keep) = (&self.live.to_come[place + 1], self.keep);
        let mut held = self.held + size_of_val(&self.states[..]) + heap_bytes(&self.states);
        let arrivals = arrivals(self.live, place, &self.states, held, limits)?;
        held += size_of_val(&arrivals[..]);
        // To list paths of several lengths, each cost is a state of its own.
        let by_cost = W::KEEPS_SHORT && keep == Keep::AllParents;
        let same_state =
            |a: &Arrival, b: &Arrival| (a.shape, a.pairing) == (b.shape, b.pairing) && (!by_cost || a.cost == b.cost);
        let mut groups = arrivals
            .chunk_by(same_state)
            .map(|ways| {
                &ways[..if W::KEEPS_SHORT { ways.len() } else { ways.partition_point(|way| way.cost == ways[0].cost) }]
            })
            .peekable();
        let count = groups.clone().count();
        held += count * size_of::<State<W>>();
        limits.check(held)?;
        let (mut next, mut links) = (Vec::with_capacity(count), Vec::new());
        while groups.peek().is_some() {
            let (batch, first): (Vec<_>, _) = (groups.by_ref().take(16 * BATCH).collect(), next.len());
            for (state, ways) in (first as u32..).zip(&batch).filter(|_| keep != Keep::Nothing) {
                let (stones, kept) = (
                    targets[ways[0].shape as usize].shape().stones,
                    if keep == Keep::OneParent { &ways[..1] } else { ways },
                );
                links.extend(kept.iter().map(|way| Link { stones, state, parent: way.parent }));
            }
            next.extend(parallel::each(&batch, 256, limits, |ways| self.summed(ways, targets)));
            held += heap_bytes(&next[first..]);
            limits.check(held)?;
        }
        self.held += size_of_val(&links[..]);
        self.trail.push(links);
        Ok(std::mem::replace(&mut self.states, next))
    }

    /// The state that these ways lead into. It drops the counts that cannot meet the budget.
    fn summed(&self, arrivals: &[Arrival], targets: &[Priced]) -> State<W> {
        let cheapest = arrivals[0];
        let short = |way: &Arrival| (way.cost - cheapest.cost) as usize / 2;
        let parent = |way: &Arrival| &self.states[way.parent as usize].ways;
        let room = (self.live.budget - cheapest.cost - targets[cheapest.shape as usize].cost()) as usize / 2;
        let shortest = arrivals.iter().map(|way| short(way) + parent(way).counts().len() - 1).max();
        let mut ways = W::none(room.min(shortest.unwrap_or(0)));
        for way in arrivals {
            debug_assert_eq!(way.cost % 2, cheapest.cost % 2);
            ways.add(parent(way), short(way));
        }
        State { cheapest, ways }
    }
}

fn heap_bytes<W: Ways>(states: &[State<W>]) -> usize {
    states.iter().map(|state| state.ways.heap_bytes()).sum()
}

/// The state's counts, where each next one is of paths that are `stride` stones shorter.
fn tallies<W: Ways>(state: &State<W>, longest: usize, stride: usize) -> impl Iterator<Item = Tally> {
    let counts = state.ways.counts().iter().enumerate().filter(|(_, count)| **count != Count::ZERO);
    counts.map(move |(short, count)| Tally { length: longest - stride * short, count: count.clone() })
}

/// Every way from these states to the next diagonal that can still meet the budget, sorted.
fn arrivals<W: Ways>(
    live: &Live,
    place: usize,
    states: &[State<W>],
    held: usize,
    limits: &Limits,
) -> Result<Vec<Arrival>> {
    let (step, targets) = (&live.steps[place], &live.to_come[place + 1]);
    let expand = |&(first, group): &(usize, &[State<W>])| {
        let old: Shape = live.to_come[place][group[0].shape()].shape();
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
        for mut found in parallel::each(batch, 64, limits, expand) {
            arrivals.append(&mut found);
        }
        // Room for the list to double, and for a link from each arrival.
        limits.check(held + arrivals.len() * (2 * size_of::<Arrival>() + size_of::<Link>()))?;
    }
    if u32::try_from(arrivals.len()).is_err() {
        return Err(Error::MemoryLimit);
    }
    parallel::sort(&mut arrivals, limits);
    Ok(arrivals)
}
