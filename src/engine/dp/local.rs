//! The first pass: which shapes lie on a filling of the board that obeys the local rules and the budget.
//!
//! Cycles are allowed here, which loses no path. Only half of the board is swept blindly. A half turn maps
//! the other half onto it, so the same sweep also tells the least waste still to come.

use rayon::prelude::*;

use super::{
    advance::advance,
    shape::{Diagonal, Priced, Shape},
    step::{Caps, Step},
};
use crate::{
    geometry::{
        room::Room,
        waste::{self, Corner},
    },
    runtime::{error::Result, limits::Limits},
    trusted::board::Pointing,
};

pub(super) struct Live {
    pub(super) budget: u32,
    pub(super) diagonals: Vec<Diagonal>,
    /// Step i leads from diagonal i to diagonal i + 1.
    pub(super) steps: Vec<Step>,
    /// For each diagonal, its live shapes, sorted, each with the least waste that it has yet to make.
    pub(super) to_come: Vec<Vec<Priced>>,
    /// How many shapes the blind sweep met.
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
        let work = near.size() + far.as_ref().map_or(0, Half::size);
        let second = near.onward(far.as_ref().unwrap_or(&near), work, limits)?;
        let first = far.as_ref().map(|far| far.onward(&near, work, limits)).transpose()?;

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
            let ahead =
                |it: &Priced| Some(Priced::new(it.shape(), far.as_ref().unwrap_or(&near).to_come(place, it.shape())?));
            to_come[place] = live.iter().filter_map(ahead).collect();
        }
        debug_assert!(to_come.iter().all(|shapes| shapes.is_sorted() && shapes.is_empty() == to_come[0].is_empty()));
        Ok(Self { budget, diagonals: near.diagonals, steps: near.steps, to_come, work })
    }
}

/// The blind sweep from one acute corner to the middle diagonal.
struct Half {
    budget: u32,
    diagonals: Vec<Diagonal>,
    steps: Vec<Step>,
    /// For each diagonal up to the middle, the least up waste before each shape.
    tables: Vec<Vec<Priced>>,
}

impl Half {
    fn blind(room: &Room, budget: u32, held: usize, limits: &Limits) -> Result<Self> {
        let diagonals = Diagonal::all(room);
        let steps = steps(room, &diagonals, budget, limits)?;
        let mut half = Self { budget, diagonals, steps, tables: vec![vec![Priced::new(Shape::default(), 0)]] };
        let (stones, middle, mut held) = (waste::length_for(room.board(), budget.into()), half.middle(), held);
        for place in 0..middle {
            let shapes = &half.tables[place];
            limits.report(format_args!("{stones} stones? diagonal {place} of {middle}, {} shapes", shapes.len()));
            held += shapes.len();
            half.tables.push(advance(&half.steps[place], shapes, held, limits, |_| true)?);
        }
        Ok(half)
    }

    fn middle(&self) -> usize {
        self.diagonals.len() / 2
    }

    fn size(&self) -> usize {
        self.tables.iter().map(Vec::len).sum()
    }

    /// The least up waste after a shape of the turned board. On this one that is the down waste before its image.
    fn to_come(&self, place: usize, shape: Shape) -> Option<u32> {
        let image = self.diagonals[place].turned_place();
        let found = Priced::find(&self.tables[image], self.diagonals[place].turned(shape))?;
        Some(self.diagonals[image].down_waste(self.tables[image][found]))
    }

    /// The live shapes of each diagonal from the middle on, with their least waste so far.
    fn onward(&self, turned: &Self, mut held: usize, limits: &Limits) -> Result<Vec<Vec<Priced>>> {
        let fits =
            |place, it: Priced| turned.to_come(place, it.shape()).is_some_and(|rest| it.cost() + rest <= self.budget);
        let middle = self.middle();
        let mut layers: Vec<Vec<Priced>> =
            vec![self.tables[middle].par_iter().copied().filter(|&it| fits(middle, it)).collect()];
        for (place, step) in self.steps.iter().enumerate().skip(middle) {
            let live = &layers[place - middle];
            held += 3 * live.len();
            layers.push(advance(step, live, held, limits, |it| fits(place + 1, it))?);
        }
        Ok(layers)
    }
}

/// The steps, each capped to leave the rest of the board the waste that it cannot avoid.
fn steps(room: &Room, diagonals: &[Diagonal], budget: u32, limits: &Limits) -> Result<Vec<Step>> {
    let (board, far_room) = (room.board(), room.turned());
    // A half turn swaps up and down, and what lies after a diagonal with what lies before its image.
    // An acute corner forces some up waste. Sweep the far one with no cap to see how much.
    let mut least_up = vec![0];
    let mut shapes = vec![Priced::new(Shape::default(), 0)];
    for pair in Diagonal::all(&far_room).windows(2).take(Corner::LEMMA as usize - 1) {
        let step = Step::new(&pair[0], &pair[1], Caps { up: u32::MAX, down: u32::MAX });
        shapes = advance(&step, &shapes, 0, limits, |_| true)?;
        least_up.push(shapes.iter().map(|it| it.cost()).min().unwrap_or(0));
    }
    let [closed_up, closed_down] = [Pointing::Up, Pointing::Down].map(|pointing| closed_before(&far_room, pointing));
    let up_before =
        |diagonal: u32| least_up[(diagonal as usize).min(least_up.len()) - 1].max(closed_up[diagonal as usize]);
    // Down waste exceeds up waste by the imbalance, as far as the corner reaches.
    let down_before = |diagonal: u32| {
        let within = diagonal.min(waste::corner_reach(board));
        let closed_beyond = closed_down[diagonal as usize] - closed_down[within as usize];
        (waste::imbalance(within) + up_before(within)).max(closed_down[within as usize]) + closed_beyond
    };
    let step = |pair: &[Diagonal]| {
        let image = waste::turned_diagonal(board, pair[1].number);
        let caps =
            Caps { up: budget.saturating_sub(down_before(image)), down: budget.saturating_sub(up_before(image)) };
        Step::new(&pair[0], &pair[1], caps)
    };
    Ok(diagonals.windows(2).map(step).collect())
}

/// By diagonal, how many triangles of one direction up to it have no open cell.
fn closed_before(room: &Room, pointing: Pointing) -> Vec<u32> {
    let mut closed = vec![0; (room.board().columns() + room.board().rows() + 2) as usize];
    for triangle in room.open.wasted().filter(|it| it.pointing == pointing) {
        closed[triangle.corners()[2].diagonal() as usize] += 1;
    }
    for diagonal in 1..closed.len() {
        closed[diagonal] += closed[diagonal - 1];
    }
    closed
}
