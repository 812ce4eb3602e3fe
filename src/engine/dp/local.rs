//! The first pass: which shapes lie on a filling of the board that obeys the local rules and the budget.
//!
//! Cycles are allowed here, which loses no path. Only the first half of the board is swept blindly.
//! A half turn maps it onto the second half, so it also tells the least waste still to come.

use rayon::prelude::*;

use super::{
    shape::{Diagonal, Priced, Shape},
    step::{Caps, Step},
};
use crate::{
    geometry::waste::{self, Corner},
    runtime::{error::Result, limits::Limits},
    trusted::board::Board,
};

/// How many shapes a thread expands at a time, and how many such chunks run between two checks of the limits.
const CHUNK: usize = 512;
const BATCH: usize = 64 * CHUNK;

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
    pub(super) fn find(board: Board, budget: u32, limits: &Limits) -> Result<Self> {
        let diagonals = Diagonal::all(board);
        let steps = steps(&diagonals, budget, limits)?;
        let middle = diagonals.len() / 2;
        let stones = waste::length_for(board, budget.into());

        let mut blind = vec![vec![Priced::new(Shape::default(), 0)]];
        let mut work = 1;
        for place in 0..middle {
            let shapes = blind[place].len();
            limits.report(format_args!("{stones} stones? diagonal {place} of {middle}, {shapes} shapes"));
            blind.push(advance(&steps[place], &blind[place], work, limits, |_| true)?);
            work += blind[place + 1].len();
        }

        // The waste to come after a diagonal is the down waste of the half-turned rest of the board.
        let to_come_after = |place: usize, shape: Shape| {
            let image = diagonals[place].turned_place();
            let found = Priced::find(&blind[image], diagonals[place].turned(shape))?;
            Some(diagonals[image].down_waste(blind[image][found]))
        };
        let fits = |place, it: Priced| to_come_after(place, it.shape()).is_some_and(|rest| it.cost() + rest <= budget);
        let mut to_come = vec![Vec::new(); diagonals.len()];
        let mut live: Vec<Priced> = blind[middle].par_iter().copied().filter(|&it| fits(middle, it)).collect();
        let mut held = work;
        for (place, diagonal) in diagonals.iter().enumerate().skip(middle) {
            if place > middle {
                live = advance(&steps[place - 1], &live, held, limits, |it| fits(place, it))?;
            }
            held += 2 * live.len();
            let ahead = |it: &Priced| Some(Priced::new(it.shape(), to_come_after(place, it.shape())?));
            to_come[place] = live.iter().filter_map(ahead).collect();
            let image = &mut to_come[diagonal.turned_place()];
            *image = live.iter().map(|&it| Priced::new(diagonal.turned(it.shape()), diagonal.down_waste(it))).collect();
            image.sort_unstable();
        }
        Ok(Self { budget, diagonals, steps, to_come, work })
    }
}

/// The steps, each capped to leave the rest of the board the waste that it cannot avoid.
fn steps(diagonals: &[Diagonal], budget: u32, limits: &Limits) -> Result<Vec<Step>> {
    // An acute corner forces some up waste. Sweep it with no cap to see how much.
    let mut least_up = vec![0];
    let mut shapes = vec![Priced::new(Shape::default(), 0)];
    for pair in diagonals.windows(2).take(Corner::LEMMA as usize - 1) {
        let step = Step::new(&pair[0], &pair[1], Caps { up: u32::MAX, down: u32::MAX });
        shapes = advance(&step, &shapes, 0, limits, |_| true)?;
        least_up.push(shapes.iter().map(|it| it.cost()).min().unwrap_or(0));
    }
    let up_before = |diagonal: u32| least_up[(diagonal as usize).min(least_up.len()) - 1];
    // Down waste exceeds up waste by the imbalance, as far as the corner reaches.
    let down_before = |board, diagonal: u32| {
        let diagonal = diagonal.min(waste::corner_reach(board));
        waste::imbalance(diagonal) + up_before(diagonal)
    };
    let step = |pair: &[Diagonal]| {
        // A half turn swaps up and down, and what lies after a diagonal with what lies before its image.
        let image = waste::turned_diagonal(pair[1].board, pair[1].number);
        let up = budget.saturating_sub(down_before(pair[1].board, image));
        Step::new(&pair[0], &pair[1], Caps { up, down: budget.saturating_sub(up_before(image)) })
    };
    Ok(diagonals.windows(2).map(step).collect())
}

/// The next diagonal's shapes, sorted. Only the cheapest way to a shape can be part of an optimum.
fn advance(
    step: &Step,
    shapes: &[Priced],
    held: usize,
    limits: &Limits,
    wanted: impl Fn(Priced) -> bool + Sync,
) -> Result<Vec<Priced>> {
    let expand = |chunk: &[Priced]| {
        let mut found = Vec::new();
        for &from in chunk {
            step.each_successor(from, |next| found.extend(wanted(next).then_some(next)));
            limits.check((held + found.len() * (BATCH / CHUNK)) * size_of::<Priced>())?;
        }
        found.sort_unstable();
        found.dedup_by(|later, first| later.same_shape(*first));
        Ok(found)
    };
    if shapes.len() <= CHUNK {
        return expand(shapes);
    }
    let (mut next, mut fresh) = (Vec::new(), Vec::new());
    let batches = shapes.len().div_ceil(BATCH);
    for (number, batch) in (1..).zip(shapes.chunks(BATCH)) {
        let found: Vec<Vec<Priced>> = batch.par_chunks(CHUNK).map(expand).collect::<Result<_>>()?;
        let more: usize = found.iter().map(Vec::len).sum();
        // Growing or merging a table holds it twice for a moment.
        limits.check((held + 2 * (next.len() + fresh.len() + more)) * size_of::<Priced>())?;
        fresh.extend(found.into_iter().flatten());
        if number == batches || fresh.len() > next.len() / 2 {
            fresh.par_sort_unstable();
            next = merged(&next, &fresh);
            fresh.clear();
        }
    }
    Ok(next)
}

/// The cheapest entry of each shape in two sorted tables.
fn merged<'a>(mut left: &'a [Priced], mut right: &'a [Priced]) -> Vec<Priced> {
    let mut table: Vec<Priced> = Vec::with_capacity(left.len() + right.len());
    loop {
        if left.first().is_none_or(|first| right.first().is_some_and(|other| other < first)) {
            std::mem::swap(&mut left, &mut right);
        }
        let Some(&least) = left.split_off_first() else { break };
        if table.last().is_none_or(|last| !last.same_shape(least)) {
            table.push(least);
        }
    }
    table.shrink_to_fit();
    table
}
