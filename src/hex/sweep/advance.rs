//! Moves a table of shapes on by one diagonal, on all cores.

use super::{shape::Priced, step::Crossing};
use crate::runtime::{error::Result, limits::Limits, parallel};

/// How many shapes a thread expands at a time, and how many such chunks run between two checks of the limits.
const CHUNK: usize = 512;
const BATCH: usize = 64 * CHUNK;

/// The next diagonal's shapes, sorted. Only the cheapest way to a shape can be part of an optimum.
pub(super) fn advance(
    step: &Crossing,
    shapes: &[Priced],
    held: usize,
    limits: &Limits,
    wanted: impl Fn(Priced) -> bool + Sync,
) -> Result<Vec<Priced>> {
    let expand = |chunk: &[Priced]| {
        let mut found = Vec::new();
        for &from in chunk {
            step.each_successor(from, |next| found.extend(wanted(next).then_some(next)));
            limits.check(held + found.len() * (BATCH / CHUNK) * size_of::<Priced>())?;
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
        let found: Vec<Vec<Priced>> =
            parallel::each(&batch.chunks(CHUNK).collect::<Vec<_>>(), 1, limits, |it| expand(it))
                .into_iter()
                .collect::<Result<_>>()?;
        let more: usize = found.iter().map(Vec::len).sum();
        // Growing or merging a table holds it twice for a moment.
        limits.check(held + 2 * (next.len() + fresh.len() + more) * size_of::<Priced>())?;
        fresh.extend(found.into_iter().flatten());
        if number == batches || fresh.len() > next.len() / 2 {
            parallel::sort(&mut fresh, limits);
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
