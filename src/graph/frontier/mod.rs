//! A dynamic program that counts, lists and finds the induced paths of any graph of small treewidth.
//!
//! A *table* stands for a part of the graph, and remembers only its *frontier*: the vertices that also have an edge
//! elsewhere. Two partial paths that look the same there can be finished in the same ways, so they are kept as one
//! [state](step). A table grows by one vertex at a time, or by a [join] with another. The [order](Order) keeps the frontiers
//! small. On a lattice it has no join, and is a plain line. The LP's [charges] drop the states that cannot become long enough.

pub(super) mod charges;
mod elimination;
mod join;
mod layer;
pub(crate) mod method;
mod order;
mod ordering;
pub(super) mod proof;
mod stage;
mod step;
mod tables;
mod units;
mod weight;

use std::{collections::BTreeMap, ops::ControlFlow};

pub(crate) use charges::Charges;
pub(crate) use order::Order;
pub(crate) use step::WIDEST;

use super::{Incumbent, twins::Twins};
use crate::{
    kit::tally::{Count, Tally},
    runtime::{error::Result, limits::Limits},
    solve::Engine,
    trusted::graph::{InducedPath, Vertex},
};
use charges::Ledger;
use layer::{Rules, State};
use stage::Stage;
use tables::Pass;
use weight::{Number, Trail, Weight, Wide};

/// Where the LP's bound is at most this far above the best path, the lengths between are tried from the top down. Each
/// that fails costs only a fraction of the next.
const FALLING: usize = 6;
/// The share of the budget for the pass from the other end.
const LOOKING_BACK: f64 = 0.38;
/// The states of a table in the first beam, and by what factor each next beam has more.
const BEAMS: (usize, usize) = (500, 4);

/// The lengths that are sought. Paths of one vertex are left to the caller.
#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    /// The greatest, if that is at least this.
    Longest(usize),
    /// Each from the first to the second.
    Between(usize, usize),
}

impl Wanted {
    pub(crate) fn least(self) -> usize {
        let (Self::Longest(least) | Self::Between(least, _)) = self;
        least
    }

    /// The bits of a length that tell two states apart, and the greatest length.
    fn by_length(self) -> (u32, usize) {
        if let Self::Between(_, most) = self { (u32::MAX, most) } else { (0, usize::MAX) }
    }
}

pub(crate) struct Frontier<'a> {
    incumbent: &'a Incumbent,
    twins: &'a Twins,
    limits: &'a Limits,
    stages: Vec<Stage>,
    schedule: Vec<usize>,
    /// The reverse order, if there is no join and there are charges.
    backwards: Option<Stage>,
    charges: Option<Charges>,
}

impl<'a> Frontier<'a> {
    /// The order is one for the twins' question. So are the charges, if it is to prune.
    pub(crate) fn new(
        incumbent: &'a Incumbent,
        twins: &'a Twins,
        order: &Order,
        charges: Option<Charges>,
        limits: &'a Limits,
    ) -> Self {
        twins.offer_short(incumbent, Engine::Dp);
        let stages = |order| stage::stages(twins, order, Ledger::new(charges.as_ref(), order));
        // With far more states that way round, a look back would not pay.
        let reversed = charges.as_ref().and_then(|_| order.reversed(&twins.question));
        let backwards = reversed.as_ref().filter(|it| it.states < 3.0 * order.states).and_then(|it| stages(it).pop());
        let mut schedule: Vec<usize> = (0..order.parts.len()).collect();
        if let Some(charges) = &charges {
            schedule.sort_by_key(|&part| order.parts[part].peak);
            incumbent.tighten(charges.bound(0).max(incumbent.known()).max(1));
        }
        Self { incumbent, twins, limits, stages: stages(order), schedule, backwards, charges }
    }

    /// A tally for each wanted length that has any path, longest first.
    pub(crate) fn count(&self, wanted: Wanted) -> Result<Vec<Tally>> {
        // Wider numbers are slower, so they are used where a count is likely to need them, or has overflowed.
        let is_small = self.twins.question.graph.order() <= if let Wanted::Longest(_) = wanted { 700 } else { 130 };
        let mut counts = if is_small { self.count_in::<u64>(wanted)? } else { None };
        for count_in in [Self::count_in::<Wide>, Self::count_in::<Count>] {
            counts = counts.map_or_else(|| count_in(self, wanted), |it| Ok(Some(it)))?;
        }
        let mut counts = counts.unwrap_or_default();
        let lengths = self.lengths(wanted, &counts);
        let tally = |length| {
            let mut count = counts.remove(&length).unwrap_or(Count::ZERO);
            count += &Count::Small(if length <= 3 { self.twins.count_short(length) } else { 0 });
            Tally { length, count }
        };
        Ok(lengths.into_iter().map(tally).collect())
    }

    fn count_in<N: Number>(&self, wanted: Wanted) -> Result<Option<BTreeMap<usize, Count>>> {
        Ok(self.run::<N>(wanted)?.into_iter().map(|(length, count)| Some((length, count.exact()?))).collect())
    }

    /// The wanted lengths, longest first, among those that were found and those of the paths with two twins.
    fn lengths<W>(&self, wanted: Wanted, found: &BTreeMap<usize, W>) -> Vec<usize> {
        let is_wanted = |length: &usize| (wanted.least()..=wanted.by_length().1).contains(length);
        let short = [2, 3].into_iter().filter(|it| is_wanted(it) && self.twins.count_short(*it) > 0);
        let all: std::collections::BTreeSet<usize> = found.keys().copied().chain(short).collect();
        all.into_iter().rev().take(if let Wanted::Longest(_) = wanted { 1 } else { usize::MAX }).collect()
    }

    /// Shows `visit` each path of the wanted lengths, longest first, until it breaks.
    pub(crate) fn list(&self, wanted: Wanted, visit: &mut dyn FnMut(InducedPath) -> ControlFlow<()>) -> Result<()> {
        let found = self.run::<Trail<true>>(wanted)?;
        let mut show = |vertices: &[Vertex]| match self
            .limits
            .check_time()
            .and_then(|()| self.incumbent.question.through_all(vertices))
        {
            Ok(path) => visit(path).map_break(Ok),
            Err(error) => ControlFlow::Break(Err(error)),
        };
        let ended = self.lengths(wanted, &found).into_iter().try_for_each(|length| {
            let mut sets = found.get(&length).into_iter().flat_map(Trail::sets);
            sets.try_for_each(|vertices| self.twins.each_copy(&vertices, &mut show))?;
            self.twins.short_paths(length).try_for_each(|path| show(&path))
        });
        ended.break_value().unwrap_or(Ok(()))
    }

    /// Looks for a longer path in ever wider beams, up to this many states a table, for as long as they narrow the gap.
    pub(crate) fn search_in_beams(&self, widest: usize) -> Result<()> {
        let gap = || self.incumbent.upper_bound().saturating_sub(self.incumbent.known());
        let mut beam = BEAMS.0;
        while beam <= widest && !self.incumbent.is_settled() {
            let (before, bound) = (gap(), self.incumbent.upper_bound());
            self.limits.timed("the beams of the dynamic program", || self.search_in_beam(beam))?;
            // A beam that has found no path yet is judged by its bound.
            if beam > BEAMS.0 && 10 * gap() > 9 * before && before > 2 && self.incumbent.upper_bound() + 1 >= bound {
                break;
            }
            beam *= BEAMS.1;
        }
        Ok(())
    }

    /// A beam that loses nothing settles the question, and any other still gives a bound. It needs the charges.
    pub(crate) fn search_in_beam(&self, beam: usize) -> Result<()> {
        // A path far below the bound would leave a budget that prunes nothing.
        let bound = self.incumbent.upper_bound();
        let goal = self.incumbent.goal().max(bound.saturating_sub(FALLING.max(bound / 25)));
        let Some(charges) = &self.charges else { return Ok(()) };
        let passed = Pass { beam: Some(beam), ..self.pass(Wanted::Longest(goal), charges.budget(goal), &[]) }
            .run(self.limits)?;
        self.offer(&passed.finished)?;
        self.incumbent
            .tighten(passed.lost.map_or(0, |lost| charges.bound(lost)).max(self.incumbent.goal().max(goal) - 1));
        Ok(())
    }

    /// Finds a longer path than the best so far if there is one, and so settles the question.
    pub(crate) fn solve(&self) -> Result<()> {
        self.offer(&self.run(Wanted::Longest(self.incumbent.goal()))?)?;
        self.incumbent.tighten(self.incumbent.known());
        Ok(())
    }

    fn offer(&self, found: &BTreeMap<usize, Trail<false>>) -> Result<()> {
        if let Some(vertices) = found.values().find_map(|trail| trail.sets().next()) {
            self.incumbent.offer(self.incumbent.question.through_all(&vertices)?, Engine::Dp);
        }
        Ok(())
    }

    fn pass<'p>(&'p self, wanted: Wanted, budget: u32, still_due: &'p [u32]) -> Pass<'p> {
        let bound = self.incumbent.upper_bound();
        let is_narrow = matches!(wanted, Wanted::Between(least, _) if 4 * least > 3 * bound);
        let spread = is_narrow.then(|| bound.saturating_sub(wanted.least()) as u32);
        Pass { stages: &self.stages, schedule: &self.schedule, wanted, budget, still_due, beam: None, spread }
    }

    fn run<W: Weight>(&self, wanted: Wanted) -> Result<BTreeMap<usize, W>> {
        let Some(charges) = &self.charges else {
            return Ok(self.pass(wanted, u32::MAX, &[]).run(self.limits)?.finished);
        };
        // The beams may have found a longer path since the length was asked for.
        let wanted = if let Wanted::Longest(least) = wanted {
            Wanted::Longest(least.max(self.incumbent.known()))
        } else {
            wanted
        };
        let (least, bound) = (wanted.least(), self.incumbent.upper_bound());
        let first = if matches!(wanted, Wanted::Longest(_)) && bound <= least + FALLING { bound } else { least };
        for length in (least..=first.min(bound)).rev() {
            let (wanted, budget) =
                (if length > least { Wanted::Longest(length) } else { wanted }, charges.budget(length));
            let found = self.pass(wanted, budget, &self.still_due(budget, wanted)?).run(self.limits)?.finished;
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Ok(BTreeMap::new())
    }

    /// After each step of a linear order, the least that the later vertices must be charged.
    ///
    /// A pass from the other end finds those least charges. It gets only a share of the budget, which makes it cheap, and
    /// so learns only that the charge is the least that it saw, or else past that share. No charge falls due in both sweeps,
    /// since they cover different vertices.
    fn still_due(&self, whole: u32, wanted: Wanted) -> Result<Vec<u32>> {
        let (Some(Stage { steps, .. }), Wanted::Longest(length), true) = (&self.backwards, wanted, whole < u32::MAX)
        else {
            return Ok(Vec::new());
        };
        let (share, mut due) = ((f64::from(whole) * LOOKING_BACK) as u32, vec![0; steps.len()]);
        let (far, start) = (&steps[..steps.len().min(length)], vec![State::<u64>::nothing()]);
        let rules = Rules { wanted, rates: &[0; _], elsewhere: 0, limits: self.limits };
        let least = layer::carry(start, &mut 0, far, &vec![share; far.len()], &rules)?.least;
        let mut so_far = 0;
        for (later, due) in due.iter_mut().rev().skip(1).enumerate() {
            so_far = least.get(later).map_or(so_far, |&least| least.min(share).max(so_far));
            *due = so_far;
        }
        Ok(due)
    }
}
