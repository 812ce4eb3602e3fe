//! Charges for the rows of sets, which speak of too many vertices to fall due in one table. On a sparse network they make most
//! of all charges.
//!
//! Twice the slack of such a row is a sum of *units*, less 2. A unit is an edge of the path that leaves the set, or an end in it,
//! and to miss the set's clique is two units. So each state counts the units of some sets, and pays for those past the second.
//! A path that crosses a set twice has four units, and pays for two. Where paths merge, the lower count is kept.

use std::collections::BTreeSet;

use super::order::Order;
use crate::trusted::graph::Vertex;

/// One bit for each set that is counted in a table.
pub(super) type Sets = u64;

/// The sets that have at least one unit, and those that have at least two.
#[derive(Clone, Copy, Default)]
pub(super) struct Units(pub(super) [Sets; 2]);

/// For each bit, what a unit of its set costs.
pub(super) type Rates = [u32; Sets::BITS as usize];

impl Units {
    /// Both together, and what the units past the second cost.
    #[inline]
    pub(super) fn plus(self, other: Self, rates: &Rates) -> (Self, u32) {
        let ([one, two], [first, second], mut cost) = (self.0, other.0, 0_u32);
        for mut over in [two & first | one & second, two & second] {
            while over != 0 {
                (cost, over) = (cost.saturating_add(rates[over.trailing_zeros() as usize]), over & (over - 1));
            }
        }
        (Self([one | first, two | second | one & first]), cost)
    }
}

/// Which sets are counted in which tables.
pub(super) struct UnitCounters {
    /// For each set, its bit, if one was free.
    pub(super) bits: Vec<Option<u32>>,
    /// For each part of the order: the rates, unless no set is counted there, and the sets that are still open afterwards.
    pub(super) of_parts: Vec<(Option<Box<Rates>>, Sets)>,
}

impl UnitCounters {
    /// Each set has its rate, and the vertices that its units speak of. It needs a bit from each table that holds one of those,
    /// up to the first that holds them all. The most expensive sets choose first.
    pub(super) fn new(sets: &[(u32, Vec<Vertex>)], order: &Order) -> Self {
        let (mut parents, mut holders) = (vec![usize::MAX; order.parts.len()], vec![Vec::new(); order.slots.len()]);
        for (place, part) in order.parts.iter().enumerate() {
            part.joined.into_iter().flatten().for_each(|child| parents[child] = place);
            part.vertices.iter().for_each(|&vertex| holders[vertex].push(place));
        }
        let mut counters = Self { bits: vec![None; sets.len()], of_parts: vec![(None, 0); parents.len()] };
        let (mut by_rate, mut taken) = ((0..sets.len()).collect::<Vec<_>>(), vec![0 as Sets; parents.len()]);
        by_rate.sort_by_key(|&set| std::cmp::Reverse(sets[set].0));
        for set in by_rate {
            let (mut rising, mut parts) =
                (sets[set].1.iter().flat_map(|&it| &holders[it]).copied().collect::<BTreeSet<_>>(), Vec::new());
            while let Some(part) = rising.pop_first() {
                parts.push(part);
                rising.extend((!rising.is_empty()).then_some(parents[part]));
            }
            let bit = parts.iter().fold(0, |all, &part| all | taken[part]).trailing_ones();
            for &part in parts.iter().filter(|_| bit < Sets::BITS) {
                let (rates, open) = &mut counters.of_parts[part];
                rates.get_or_insert_with(|| Box::new([0; _]))[bit as usize] = sets[set].0;
                *open |= Sets::from(Some(&part) != parts.last()) << bit;
                (taken[part], counters.bits[set]) = (taken[part] | 1 << bit, Some(bit));
            }
        }
        counters
    }
}
