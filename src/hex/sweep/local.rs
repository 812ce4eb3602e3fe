//! The first pass: which shapes lie on a filling of the board that obeys the local rules and the budget.
//!
//! Cycles are allowed here, which loses no path. Only half of the board is swept blindly. A half turn maps
//! the other half onto it, so the same sweep also tells the least waste still to come.

use super::{
    advance::advance,
    caps,
    shape::{Diagonal, Priced, Shape},
    step::Crossing,
    table::Table,
    transfer::{Pruning, next_table},
};
use crate::{
    hex::geometry::{room::Room, waste},
    runtime::{error::Result, limits::Limits},
};

pub(super) struct Live {
    pub(super) budget: u32,
    pub(super) diagonals: Vec<Diagonal>,
    /// Step i leads from diagonal i to diagonal i + 1.
    pub(super) steps: Vec<Crossing>,
    /// For each diagonal, its live shapes, sorted, each with the least waste that it has yet to make.
    pub(super) to_come: Vec<Vec<Priced>>,
    /// The bytes of the blind sweep's tables, as a measure of its work.
    pub(super) work: usize,
}

impl Live {
    /// Invariant: a shape is live exactly if its least waste so far and its least waste to come fit the budget.
    ///
    /// ```text
    /// diagonal       0 ──────────── middle ──────────── last
    /// 1. `blind`     every shape under the caps ─►
    /// 2. `onward`                     only the live ones ─►      what is to come is read from 1, turned
    /// 3. the same, turned:  ◄─ the live ones
    /// ```
    ///
    /// A restriction may differ from its own half turn. Then 1 and 2 are done for the turned board too.
    pub(super) fn find(room: &Room, budget: u32, limits: &Limits) -> Result<Self> {
        let near = Half::blind(room, budget, 0, limits)?;
        let turned = room.turned();
        let far = (turned != *room).then(|| Half::blind(&turned, budget, near.size(), limits)).transpose()?;
        Self::of_halves(near, far.as_ref(), limits)
    }

    /// The same for the least budget that any filling fits, if that is at most `most`. The room must be its own
    /// half turn.
    pub(super) fn tightest(room: &Room, most: u32, limits: &Limits) -> Result<Self> {
        let mut half = Half::blind(room, most, 0, limits)?;
        let (middle, mut least, mut seen) = (half.middle(), most, 0_usize);
        half.tables[middle].each_shape(|it| {
            least = half.to_come(middle, it.shape()).map_or(least, |rest| least.min(it.cost() + rest));
            seen += 1;
            if seen.is_multiple_of(1 << 16) { limits.check_time() } else { Ok(()) }
        })?;
        (half.budget, half.steps) = (least, caps::steps(room, &half.diagonals, least, limits)?);
        Self::of_halves(half, None, limits)
    }

    /// `far` is the sweep of the turned board, where that differs.
    fn of_halves(near: Half, far: Option<&Half>, limits: &Limits) -> Result<Self> {
        let work = near.size() + far.map_or(0, Half::size);
        let second = near.onward(far.unwrap_or(&near), work, limits)?;
        let first = far.map(|far| far.onward(&near, work, limits)).transpose()?;

        let mut to_come = vec![Vec::new(); near.diagonals.len()];
        for (place, (live, turned_live)) in (near.middle()..).zip(second.iter().zip(first.as_ref().unwrap_or(&second)))
        {
            // What the turned board has wasted so far is what is to come on this one.
            let diagonal = &near.diagonals[place];
            let image = &mut to_come[diagonal.turned_place()];
            *image = turned_live
                .iter()
                .map(|&it| Priced::new(diagonal.turned(it.shape()), diagonal.down_waste(it)))
                .collect();
            image.sort_unstable();
            let ahead = |it: &Priced| Some(Priced::new(it.shape(), far.unwrap_or(&near).to_come(place, it.shape())?));
            to_come[place] = live.iter().filter_map(ahead).collect();
        }
        debug_assert!(to_come.iter().all(|shapes| shapes.is_sorted() && shapes.is_empty() == to_come[0].is_empty()));
        Ok(Self { budget: near.budget, diagonals: near.diagonals, steps: near.steps, to_come, work })
    }
}

/// The blind sweep from one acute corner to the middle diagonal.
struct Half {
    budget: u32,
    diagonals: Vec<Diagonal>,
    steps: Vec<Crossing>,
    /// For each diagonal up to the middle, the least waste before each shape.
    tables: Vec<Table>,
}

impl Half {
    fn blind(room: &Room, budget: u32, held: usize, limits: &Limits) -> Result<Self> {
        let diagonals = Diagonal::all(room);
        let steps = caps::steps(room, &diagonals, budget, limits)?;
        let mut half = Self { budget, diagonals, steps, tables: vec![Table::start()] };
        let (stones, middle, mut held) = (waste::length_for(room.board(), budget.into()), half.middle(), held);
        let pruning = if caps::are_loose(room.board()) { Pruning::None } else { Pruning::Capped };
        // With no pruning the budget is only a cap, and says nothing of the length.
        let task = match pruning {
            Pruning::None => "finding the length of the longest path".into(),
            Pruning::Capped => format!("looking for a path of {stones} stones or more"),
        };
        for place in 0..middle {
            limits.report(format_args!("{task}: diagonal {place} of {middle}"));
            held += half.tables[place].bytes();
            half.tables.push(next_table(&half.steps[place], &half.tables[place], pruning, held, limits)?);
        }
        Ok(half)
    }

    fn middle(&self) -> usize {
        self.diagonals.len() / 2
    }

    fn size(&self) -> usize {
        self.tables.iter().map(Table::bytes).sum()
    }

    /// The least up waste after a shape of the turned board. On this one that is the down waste before its image.
    fn to_come(&self, place: usize, shape: Shape) -> Option<u32> {
        let image = self.diagonals[place].turned_place();
        self.tables[image].waste(self.diagonals[place].turned(shape)).map(|waste| waste.down as u32)
    }

    /// The live shapes of each diagonal from the middle on, with their least waste so far.
    fn onward(&self, turned: &Self, mut held: usize, limits: &Limits) -> Result<Vec<Vec<Priced>>> {
        let fits =
            |place, it: Priced| turned.to_come(place, it.shape()).is_some_and(|rest| it.cost() + rest <= self.budget);
        let middle = self.middle();
        let (mut live, mut seen) = (Vec::new(), 0_usize);
        self.tables[middle].each_shape(|shape| {
            live.extend(fits(middle, shape).then_some(shape));
            seen += 1;
            if seen.is_multiple_of(1 << 16) { limits.check(held + 2 * size_of_val(&live[..])) } else { Ok(()) }
        })?;
        live.sort_unstable();
        let mut layers = vec![live];
        for (place, step) in self.steps.iter().enumerate().skip(middle) {
            let live = &layers[place - middle];
            limits.report(format_args!("finding where such a path can run: diagonal {place} of {}", self.steps.len()));
            held += 3 * size_of_val(&live[..]);
            layers.push(advance(step, live, held, limits, |it| fits(place + 1, it))?);
        }
        Ok(layers)
    }
}
