//! Runs independent jobs on several cores.

use std::{
    num::NonZero,
    panic::resume_unwind,
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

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
    let workers = thread::available_parallelism().map_or(1, NonZero::get).min(jobs.len()).min(most).max(1);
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

/// Runs the first job here, and the second beside it if the system has a thread to spare.
pub(crate) fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    thread::scope(|scope| {
        let helper = thread::Builder::new().spawn_scoped(scope, &second);
        (first(), helper.map_or_else(|_| second(), |helper| helper.join().unwrap_or_else(|panic| resume_unwind(panic))))
    })
}

/// The same as [`both`], but one after the other if the limits leave only one core.
pub(crate) fn pair<A, B: Send>(limits: &Limits, first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    if limits.has_one_core() { (first(), second()) } else { both(first, second) }
}
