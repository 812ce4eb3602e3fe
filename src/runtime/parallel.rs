//! Runs independent jobs on several cores.

use std::{
    panic::resume_unwind,
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use rayon::prelude::*;

use crate::runtime::limits::Limits;

/// The results, in order. Jobs start in order too, on as many cores as have room for `bytes_each`.
///
/// These are plain threads, because a pool's thread that waits inside one job would start another,
/// and so hold the memory of both.
pub(crate) fn map<J: Sync, R: Send>(
    jobs: &[J],
    bytes_each: u64,
    limits: &Limits,
    run: impl Fn(&J, &Limits) -> R + Sync,
) -> Vec<R> {
    let most = (limits.memory() / bytes_each.max(1)) as usize;
    let workers = limits.threads().min(jobs.len()).min(most).max(1);
    let (share, next, done) = (limits.shared_by(workers), AtomicUsize::new(0), AtomicUsize::new(0));
    let work = || {
        let places = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        let results = places.map_while(|place| Some((place, run(jobs.get(place)?, &share))));
        let report =
            || limits.report(format_args!("{} of {} are done", done.fetch_add(1, Ordering::Relaxed) + 1, jobs.len()));
        results.inspect(|_| report()).collect::<Vec<_>>()
    };
    let mut results = thread::scope(|scope| {
        // If the system has no thread to spare, this one does the work.
        let helpers: Vec<_> = (1..workers).flat_map(|_| thread::Builder::new().spawn_scoped(scope, work)).collect();
        let mut results = work();
        results
            .extend(helpers.into_iter().flat_map(|helper| helper.join().unwrap_or_else(|panic| resume_unwind(panic))));
        results
    });
    results.sort_unstable_by_key(|&(place, _)| place);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Runs the first job here, and the second beside it if the limits and the system have a thread to spare.
pub(crate) fn both<A, B: Send>(limits: &Limits, first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    thread::scope(|scope| {
        let helper = (limits.threads() > 1).then(|| thread::Builder::new().spawn_scoped(scope, &second).ok()).flatten();
        (first(), helper.map_or_else(&second, |helper| helper.join().unwrap_or_else(|panic| resume_unwind(panic))))
    })
}

/// The results of many small steps, in order. A thread takes at `least` so many at a time.
pub(crate) fn each<T: Sync, R: Send>(
    items: &[T],
    least: usize,
    limits: &Limits,
    step: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    match (items.len() >= 2 * least).then(|| limits.pool()).flatten() {
        Some(pool) => pool.install(|| items.par_iter().with_min_len(least).map(&step).collect()),
        None => items.iter().map(step).collect(),
    }
}

pub(crate) fn sort<T: Ord + Send>(items: &mut [T], limits: &Limits) {
    const WORTH_SHARING: usize = 4_000;
    match (items.len() >= WORTH_SHARING).then(|| limits.pool()).flatten() {
        Some(pool) => pool.install(|| items.par_sort_unstable()),
        None => items.sort_unstable(),
    }
}
