//! Counts the longest paths from half of the second pass, by joining it to its own half turn.
//!
//! A path is a near half up to some diagonal, and a far half from the next. Turned, the far half is a near half
//! too, so the same states count both. Two halves make a path exactly if their strands close one loop:
//!
//! ```text
//!   near  ( ( ) )      ends 0-3 and 1-2       0 ─near─ 3 ─far─ 2 ─near─ 1 ─far─ 0: all four ends, a path
//!   far   ( ) ( )      ends 0-1 and 2-3       with far = near, 0 ─ 3 ─ 0 misses two: a path and a cycle
//! ```

use num_bigint::BigUint;

use super::{
    Count, Tally,
    connected::{Keep, State, Sweep},
    local::Live,
    pairing::Pairing,
    shape::{Priced, Shape},
};
use crate::{
    hex::geometry::waste,
    runtime::{error::Result, limits::Limits, parallel},
};

/// The longest paths that fit the budget, if any do. The room must be its own half turn.
pub(super) fn count(live: &Live, limits: &Limits) -> Result<Option<Tally>> {
    let place = (live.steps.len() - 1) / 2;
    let mut sweep = Sweep::<Count>::up_to(live, place, Keep::Nothing, limits)?;
    let is_own_image = live.diagonals[place + 1].turned_place() == place;
    let earlier = (!is_own_image).then(|| sweep.advance(place, limits)).transpose()?;
    let (near, far) = (earlier.as_ref().unwrap_or(&sweep.states), &sweep.states);
    limits.report(format_args!("counting, last step: joining {} half paths to {}", near.len(), far.len()));
    let groups: Vec<_> = near.chunk_by(|a, b| a.shape() == b.shape()).collect();
    let join = |groups: &&[&[State<Count>]]| {
        groups.iter().try_fold(Cheapest::NONE, |best, group| {
            limits.check_time().map(|()| best.or(joined(live, place, group, far)))
        })
    };
    let parts = parallel::each(&groups.chunks(16).collect::<Vec<_>>(), 1, limits, join);
    let best = parts.into_iter().try_fold(Cheapest::NONE, |best, part| part.map(|part| best.or(part)))?;
    let length = waste::length_for(live.diagonals[0].board, best.cost.into());
    Ok((best.cost <= live.budget).then(|| Tally { length, count: best.paths.into() }))
}

/// The least waste of some paths, and how many have it.
struct Cheapest {
    cost: u32,
    paths: BigUint,
}

impl Cheapest {
    const NONE: Self = Self { cost: u32::MAX, paths: BigUint::ZERO };

    fn or(self, other: Self) -> Self {
        if self.cost == other.cost {
            return Self { paths: self.paths + other.paths, ..self };
        }
        std::cmp::min_by_key(self, other, |it| it.cost)
    }
}

/// The paths whose near half ends in one of these states, which share a shape.
fn joined(live: &Live, place: usize, near: &[State<Count>], all_far: &[State<Count>]) -> Cheapest {
    let (old, diagonal) = (live.to_come[place][near[0].shape()].shape(), &live.diagonals[place + 1]);
    let (image_place, least) = (diagonal.turned_place(), near.iter().map(State::cost).min().unwrap_or(0));
    let near_strands: Vec<Strands> = near.iter().map(|state| Strands::of(state.pairing(), old)).collect();
    let mut best = Cheapest::NONE;
    live.steps[place].each_successor(Priced::new(old, least), |next| {
        let image = diagonal.turned(next.shape());
        let Some(shape) = Priced::find(&live.to_come[image_place], image) else { return };
        let first = all_far.partition_point(|state| state.shape() < shape);
        for far in all_far[first..].iter().take_while(|state| state.shape() == shape) {
            let rest = next.cost() - least + live.diagonals[image_place].down_waste(Priced::new(image, far.cost()));
            let far_strands = Strands::of(far.pairing(), image).reversed();
            let (mut cost, mut ways) = (live.budget.min(best.cost), Count::ZERO);
            for (state, strands) in near.iter().zip(&near_strands) {
                if state.cost() + rest <= cost && strands.close_one_loop(&far_strands) {
                    if state.cost() + rest < cost {
                        (cost, ways) = (state.cost() + rest, Count::ZERO);
                    }
                    ways += &state.ways;
                }
            }
            if ways != Count::ZERO {
                let paths = BigUint::from(&ways) * BigUint::from(&far.ways);
                best = std::mem::replace(&mut best, Cheapest::NONE).or(Cheapest { cost, paths });
            }
        }
    });
    best
}

/// For each open end of a half, the other end of its strand. One more end, the last, stands for an edge of
/// the board that the half has not reached. If one half has just one such edge, so has the other.
struct Strands {
    open: usize,
    partners: [u8; Pairing::MOST_ENDS],
}

impl Strands {
    fn of(pairing: Pairing, shape: Shape) -> Self {
        let (open, first) = (shape.open.count_ones(), u32::from(!shape.top_used));
        let label = |end: u32| end.checked_sub(first).map_or(open, |it| it.min(open)) as u8;
        let mut partners = [0; Pairing::MOST_ENDS];
        for end in 0..first + open + u32::from(!shape.bottom_used) {
            partners[usize::from(label(end))] = label(pairing.partner(end));
        }
        Self { open: open as usize, partners }
    }

    /// As seen after a half turn.
    fn reversed(self) -> Self {
        let image = |end: usize| if end < self.open { self.open - 1 - end } else { end };
        let mut partners = self.partners;
        for end in 0..=self.open {
            partners[image(end)] = image(self.partners[end].into()) as u8;
        }
        Self { partners, ..self }
    }

    /// With no open end, one half is a whole path and the other is empty.
    fn close_one_loop(&self, other: &Self) -> bool {
        debug_assert_eq!(self.open, other.open);
        let (mut end, mut visited) = (0, 0);
        while visited < self.open {
            end = other.partners[usize::from(self.partners[usize::from(end)])];
            visited += 2;
            if end == 0 {
                break;
            }
        }
        // An odd number of open ends has the edge's as well.
        visited >= self.open
    }
}
