//! Finds a path that meets the bound by walking over the vertices of the relaxation.
//!
//! A vertex is mostly whole already. Rewarding each variable by its last value drives out all but a
//! few fractions, as in the feasibility pump (Fischetti, Glover and Lodi, 2005). One of those is
//! then pushed to 0 or 1, by a weight that fades. A cycle is cut off, and the walk goes on from there.

use std::sync::atomic::{AtomicU64, Ordering};

use super::{
    Model, Sense, Var,
    highs::{Domain, Highs, rounded},
};
use crate::{error::Result, limits::Limits, parallel, position::Strands, search::Solution};

/// A walk gives up this many steps after its last whole answer, or after ten times as many in all.
const PATIENCE: usize = 100;
const PUSH: f64 = 60.0;
const FADE: f64 = 0.95;

/// Looks for a path at the bound, and failing that a little below it.
pub(super) fn search(model: &Model, solution: &mut Solution, limits: &Limits) -> Result<()> {
    let bound = solution.upper_bound();
    for length in (bound.saturating_sub(2)..=bound).rev() {
        if solution.path().length() < length {
            limits.report(format_args!("HiGHS: looking for {length} stones"));
            race(model, length, solution, limits)?;
        }
    }
    Ok(())
}

/// Runs seeded walks on all cores, and takes the first by seed, so that the result is repeatable.
fn race(model: &Model, length: usize, solution: &mut Solution, limits: &Limits) -> Result<()> {
    // The bound may be out of reach, which only branching can show. That is cheap on a small board
    // and often needed on a rectangle, so those give up sooner.
    let walks = model.board.square_side().map_or(2, |n| if n < 10 { 2 } else { 40 });
    let seeds: Vec<u64> = (0..walks).collect();
    let mut model = model.clone();
    // With the length fixed the identity says nothing more, and it is a dense row.
    model.rows.retain(|row| row.name != "identity");
    model.length(Sense::Equal, length);

    let (start, first_success) = (solution.clone(), AtomicU64::new(u64::MAX));
    let walks = parallel::map(&seeds, 0, limits, |&seed, limits| {
        let mut found = start.clone();
        let is_wanted = || seed < first_success.load(Ordering::Relaxed);
        let ended = if is_wanted() { walk(model.clone(), seed, &mut found, limits, is_wanted) } else { Ok(()) };
        if found.path().length() == length {
            first_success.fetch_min(seed, Ordering::Relaxed);
        }
        (found, ended)
    });
    let mut outcome = Ok(());
    for (found, ended) in walks {
        solution.offer(found.into_path());
        outcome = outcome.and(ended);
    }
    if solution.is_optimal() { Ok(()) } else { outcome }
}

fn walk(
    mut model: Model,
    seed: u64,
    solution: &mut Solution,
    limits: &Limits,
    is_wanted: impl Fn() -> bool,
) -> Result<()> {
    limits.check_time()?;
    let board = model.board;
    let mut highs = Highs::new(&model, Domain::Fraction)?;
    let mut random = fastrand::Rng::with_seed(seed);
    let is_fraction = |value: f64| (1e-6..1.0 - 1e-6).contains(&value);
    let (mut values, mut pushes) = (vec![0.3; model.vars.len()], vec![0.0; model.vars.len()]);
    let mut last_step = PATIENCE;
    for step in 0..10 * PATIENCE {
        if step == last_step || !is_wanted() {
            break;
        }
        let weight = |((&value, push), var): ((&f64, &f64), &Var)| {
            // The waste is left free to move, since the fractions go only when it does.
            let reward = if step > 0 && matches!(var, Var::Waste(_)) { 0.0 } else { value * value };
            let noise = if step == 0 { 0.3 } else { 0.06 * f64::from(is_fraction(value)) };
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
            // The first steps settle by their rewards alone.
            if step > 1 {
                pushes[index] += if random.f64() < values[index] { PUSH } else { -PUSH };
            }
            continue;
        }
        let Strands { path, cycles } = rounded(board, &values).into_strands()?;
        solution.offer(path);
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
