//! Prunes the tables by the LP's bound, as wasted triangles prune the sweep on a Hex board.
//!
//! Add up the LP's rows, each times its multiplier. For any path that gives an identity in whole numbers: its length falls
//! short of the LP's bound by the sum of its *charges*, which are the slack of each row times that row's multiplier, and the
//! like for each variable. No charge is negative. So a path of a given length has a budget, and a partial path whose
//! charges pass it can be dropped. With a bound of 9.5, say, a path of 9 vertices may be charged 0.5 in all.
//!
//! A charge falls due in the first table that holds all the vertices that it speaks of at once. If there is none, it is
//! left out, which only prunes less. The row of a set has a [counter](super::units) instead.
//! The multipliers are rounded and the sums are exact, so no error of the LP can lose a path.

use rustc_hash::FxHashMap;

use super::{
    order::Order,
    units::{Rates, UnitCounters, Units},
};
use crate::trusted::graph::Vertex;

/// A step or a join has a table with an entry for each set of the vertices that it reads, so it reads no more than this.
pub(crate) const MOST_READ: usize = 8;

pub(crate) struct Charges {
    /// The budget of a path with no vertex, and what each vertex takes off it.
    pub(crate) whole: i128,
    pub(crate) each: i128,
    pub(crate) list: Vec<Charge>,
    /// For each set that wants a counter: what a unit costs, and the vertices in it and next to it.
    pub(crate) sets: Vec<(u32, Vec<Vertex>)>,
}

/// multiplier · (Σ coefficient · column − bound).
pub(crate) struct Charge {
    pub(crate) multiplier: i128,
    pub(crate) terms: Vec<(i64, Variable)>,
    pub(crate) bound: i64,
    pub(crate) vertices: Vec<Vertex>,
    /// If it is set, this counts units of that set, and costs nothing by itself.
    pub(crate) set: Option<usize>,
}

#[derive(Clone, Copy)]
pub(crate) enum Variable {
    /// An x, which names its vertex twice, or a y.
    Both([Vertex; 2]),
    End(Vertex),
}

impl Variable {
    pub(crate) fn vertices(self) -> [Vertex; 2] {
        match self {
            Self::Both(vertices) => vertices,
            Self::End(vertex) => [vertex; 2],
        }
    }
}

impl Charges {
    /// No path of two or more vertices that is charged this much is longer.
    pub(super) fn bound(&self, charged: u32) -> usize {
        usize::try_from((self.whole - i128::from(charged)).max(0) / self.each).unwrap_or(usize::MAX)
    }

    pub(super) fn budget(&self, length: usize) -> u32 {
        capped(self.whole - self.each * length as i128)
    }
}

/// What a step or a join charges. It has an entry for each set of the vertices that it reads that are chosen, and in that one for
/// each way of the step's own vertex: left out, inner, or an end.
#[derive(Default)]
pub(super) struct Tariff {
    pub(super) charges: Vec<[u32; 3]>,
    pub(super) units: Vec<[Units; 3]>,
}

/// The charges that have not yet fallen due, under each of their vertices.
pub(super) struct Ledger<'a> {
    list: &'a [Charge],
    pub(super) counters: UnitCounters,
    open: FxHashMap<Vertex, Vec<usize>>,
    is_placed: Vec<bool>,
}

impl<'a> Ledger<'a> {
    pub(super) fn new(charges: Option<&'a Charges>, order: &Order) -> Self {
        let (list, mut open) = (charges.map_or(&[][..], |it| &it.list), FxHashMap::<_, Vec<_>>::default());
        let counters = UnitCounters::new(charges.map_or(&[], |it| &it.sets), order);
        for (place, charge) in
            list.iter().enumerate().filter(|it| it.1.set.is_none_or(|set| counters.bits[set].is_some()))
        {
            charge.vertices.iter().for_each(|&vertex| open.entry(vertex).or_default().push(place));
        }
        Self { list, counters, open, is_placed: vec![false; list.len()] }
    }

    /// The charges that fall due now that these vertices have come to a table, for each set of the vertices that are `read`.
    /// Others that are `present` are added to those as needed. A step has its `own` vertex, and knows at its home if that is an end.
    pub(super) fn falling_due(
        &mut self,
        newcomers: &[Vertex],
        own: Option<(Vertex, bool)>,
        read: &mut Vec<Vertex>,
        present: &[(Vertex, usize)],
        part: usize,
    ) -> Tariff {
        let (is_own, mut due) = (|vertex: Vertex| own.is_some_and(|own| own.0 == vertex), Vec::new());
        for &place in newcomers.iter().filter_map(|it| self.open.get(it)).flatten() {
            let charge = &self.list[place];
            let others = || charge.vertices.iter().copied().filter(|&it| !is_own(it));
            let knows = |term: &(i64, Variable)| !matches!(term.1, Variable::End(it) if own != Some((it, true)));
            if !self.is_placed[place]
                && others().all(|it| present.iter().any(|member| member.0 == it))
                && charge.terms.iter().all(knows)
            {
                let unread: Vec<Vertex> = others().filter(|it| !read.contains(it)).collect();
                if read.len() + unread.len() <= MOST_READ {
                    read.extend(unread);
                    due.push(charge);
                    self.is_placed[place] = true;
                }
            }
        }
        let (rates, mut tariff): (&Rates, _) =
            (self.counters.of_parts[part].0.as_deref().unwrap_or(&[0; _]), Tariff::default());
        for chosen in 0..if due.is_empty() { 0 } else { 1_usize << read.len() } {
            let entries = [0, 1, 2].map(|way| {
                let is_chosen = |vertex: &Vertex| {
                    read.iter().position(|it| it == vertex).map_or(way > 0, |it| chosen >> it & 1 == 1)
                };
                due.iter().fold((Units::default(), 0_u32), |(units, sum), charge| {
                    let amount = charge.amount(is_chosen, way == 2);
                    let Some(bit) = charge.set.and_then(|set| self.counters.bits[set]) else {
                        return (units, sum.saturating_add(amount));
                    };
                    let (units, cost) = units.plus(Units([1, 2].map(|least| u64::from(amount >= least) << bit)), rates);
                    (units, sum.saturating_add(cost))
                })
            });
            tariff.charges.push(entries.map(|it| it.1));
            tariff.units.push(entries.map(|it| it.0));
        }
        tariff
    }
}

impl Charge {
    fn amount(&self, is_chosen: impl Fn(&Vertex) -> bool, is_end: bool) -> u32 {
        let held = self.terms.iter().filter(|(_, variable)| match variable {
            Variable::Both(vertices) => vertices.iter().all(&is_chosen),
            Variable::End(_) => is_end,
        });
        capped(self.multiplier * i128::from(held.map(|(coefficient, _)| coefficient).sum::<i64>() - self.bound))
    }
}

/// A charge that is capped is too low, and a budget that is capped is never passed.
pub(crate) fn capped(amount: i128) -> u32 {
    amount.clamp(0, u32::MAX.into()) as u32
}
