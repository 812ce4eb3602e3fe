//! Finds a path that meets the bound by walking over the vertices of the relaxation.
//!
//! A vertex is mostly whole already. Rewarding each variable by its last value drives out all but a
//! few fractions, as in the feasibility pump (Fischetti, Glover and Lodi, 2005). One of those is
//! then pushed to 0 or 1, by a weight that fades. A cycle is cut off, and the walk goes on from there.

use std::{
    ops::Range,
    sync::atomic::{AtomicU64, Ordering},
};

use super::{
    Model, Sense, Var,
    highs::{Domain, Highs, rounded},
    row::Label,
};
use crate::{
    engine::solution::Progress,
    geometry::position::Strands,
    runtime::{error::Result, limits::Limits, parallel},
};

// These were tuned together on the squares from 13 to 20. Only the time depends on them.

/// A walk gives up this many steps after its last whole answer, or after `MAX_STEPS` in all.
const PATIENCE: usize = 100;
const MAX_STEPS: usize = 1_000;
/// The first steps settle by their rewards alone.
const SETTLING_STEPS: usize = 2;
/// The weight that pushes a fraction to 0 or 1, where a reward is at most 1. Each step keeps `FADE` of it.
const PUSH: f64 = 60.0;
const FADE: f64 = 0.95;
/// The value that every variable is taken to have before the first step.
const FIRST_VALUE: f64 = 0.3;
/// The width of the noise on a weight: on all of them at first, and later on those of fractions.
const FIRST_NOISE: f64 = 0.3;
const NOISE: f64 = 0.06;
/// A value this near to 0 or 1 is whole.
const TOLERANCE: f64 = 1e-6;
/// How many stones below the bound a path is still looked for.
const SHORTFALL: usize = 2;
/// The seeds of the walks for a length that is likely to be reachable, and for one that may well not be.
const MANY_WALKS: Range<u64> = 0..40;
const FEW_WALKS: Range<u64> = 0..2;
/// The seeds for a length that is known to be reachable. On 10×10, the hardest board that they are used on,
/// 3 walks in 10 succeed. These were chosen to start with two that do.
pub(super) const SURE_WALKS: Range<u64> = 28..68;
/// On a smaller square, branching soon shows that a bound is out of reach.
const SMALLEST_WALKED_SQUARE: u32 = 10;

/// Looks for a path at the bound, and failing that a little below it.
pub(super) fn search(model: &Model, progress: &mut Progress, limits: &Limits) -> Result<()> {
    // On a rectangle, or under a restriction, the bound is often out of reach, which only branching can show.
    let is_likely =
        !progress.question.is_restricted() && model.board.square_side().is_some_and(|n| n >= SMALLEST_WALKED_SQUARE);
    let bound = progress.upper_bound();
    for length in (bound.saturating_sub(SHORTFALL)..=bound).rev() {
        if progress.known() < length {
            race(model, length, if is_likely { MANY_WALKS } else { FEW_WALKS }, progress, limits)?;
        }
    }
    Ok(())
}

/// Runs seeded walks on all cores, and takes the first by seed, so that the result is repeatable.
pub(super) fn race(
    model: &Model,
    length: usize,
    walks: Range<u64>,
    progress: &mut Progress,
    limits: &Limits,
) -> Result<()> {
    limits.report(format_args!("HiGHS: looking for {length} stones"));
    let seeds: Vec<u64> = walks.collect();
    let mut model = model.clone();
    // With the length fixed the identity says nothing more, and it is a dense row.
    model.rows.retain(|row| row.label != Label::Identity);
    model.length(Sense::Equal, length);

    let (start, first_success) = (progress.clone(), AtomicU64::new(u64::MAX));
    let walks = parallel::map(&seeds, 0, limits, |&seed, limits| {
        let mut found = start.clone();
        let is_wanted = || seed < first_success.load(Ordering::Relaxed);
        let ended = if is_wanted() { walk(model.clone(), seed, &mut found, limits, is_wanted) } else { Ok(()) };
        if found.known() == length {
            first_success.fetch_min(seed, Ordering::Relaxed);
        }
        (found, ended)
    });
    let mut outcome = Ok(());
    for (found, ended) in walks {
        found.into_best().into_iter().for_each(|path| progress.offer(path));
        outcome = outcome.and(ended);
    }
    if progress.is_settled() { Ok(()) } else { outcome }
}

fn walk(
    mut model: Model,
    seed: u64,
    progress: &mut Progress,
    limits: &Limits,
    is_wanted: impl Fn() -> bool,
) -> Result<()> {
    limits.check_time()?;
    let board = model.board;
    let mut highs = Highs::new(&model, Domain::Fraction)?;
    let mut random = fastrand::Rng::with_seed(seed);
    let is_fraction = |value: f64| (TOLERANCE..1.0 - TOLERANCE).contains(&value);
    let (mut values, mut pushes) = (vec![FIRST_VALUE; model.vars.len()], vec![0.0; model.vars.len()]);
    let mut last_step = PATIENCE;
    for step in 0..MAX_STEPS {
        if step == last_step || !is_wanted() {
            break;
        }
        let weight = |((&value, push), var): ((&f64, &f64), &Var)| {
            // The waste is left free to move, since the fractions go only when it does.
            let reward = if step > 0 && matches!(var, Var::Waste(_)) { 0.0 } else { value * value };
            let noise = if step == 0 { FIRST_NOISE } else { NOISE * f64::from(is_fraction(value)) };
            reward + push + noise * (random.f64() - 0.5)
        };
        let weights: Vec<f64> = values.iter().zip(&pushes).zip(&model.vars).map(weight).collect();
        let Some(solved) = highs.relax(&weights, limits)? else { break };
        (highs, values) = solved;

        let fractions: Vec<usize> = (0..board.cell_count()).filter(|&index| is_fraction(values[index])).collect();
        if let Some(&index) = random.choice(&fractions) {
            for push in &mut pushes {
                *push *= FADE;
            }
            if step >= SETTLING_STEPS {
                pushes[index] += if random.f64() < values[index] { PUSH } else { -PUSH };
            }
            continue;
        }
        let Strands { path, cycles } = rounded(board, &values).into_strands()?;
        progress.offer(path);
        if cycles.is_empty() {
            break;
        }
        for cycle in &cycles {
            highs.add(model.no_cycle(cycle.cells()));
        }
        last_step = step + PATIENCE;
    }
    Ok(())
}
