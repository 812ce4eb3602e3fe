//! The caller's side of a computation: its limits, its threads, and who hears of its progress.

use std::{
    fmt,
    num::NonZero,
    path::{Path, PathBuf},
    sync::{
        Arc, Mutex, OnceLock, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

#[cfg(unix)]
use super::memory::{in_use, most_of_the_free_memory};
use super::{
    error::{Error, Result},
    progress::{Progress, Statistics},
};
use crate::trusted::Quota;

/// A browser does not tell. A 32-bit module can address four times this.
#[cfg(not(unix))]
fn most_of_the_free_memory() -> u64 {
    1 << 30
}

#[cfg(not(unix))]
fn in_use() -> Option<u64> {
    None
}

/// How long past the time limit an engine has to stop by itself and report what it found.
pub(crate) const GRACE: Duration = Duration::from_secs(1);

type Callback<T> = Option<Arc<dyn Fn(&T) + Send + Sync>>;

/// What a computation may use, how it can be stopped, and who hears of its progress. The default is no deadline, most of
/// the free memory, and every core.
///
/// ```
/// use std::sync::{Arc, atomic::{AtomicBool, Ordering}};
///
/// // Stop as soon as a path of 100 vertices is known.
/// let stop = Arc::new(AtomicBool::new(false));
/// let limits = hexcert::Limits::default().with_time(std::time::Duration::from_secs(600)).with_threads(1);
/// let limits = limits.with_cancel(stop.clone()).with_progress(move |progress| {
///     stop.fetch_or(progress.length() >= Some(100), Ordering::Relaxed);
/// });
/// let search = hexcert::graph::Search::new(hexcert::graph::family("grid:30")?).engine(hexcert::Engine::Local);
/// assert!(search.run(&limits)?.path().length() >= 100);
/// # Ok::<(), hexcert::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Limits {
    /// The time for each call. Once a call has begun, only its deadline is set.
    time: Option<Duration>,
    deadline: Option<Instant>,
    memory: Option<u64>,
    threads: Option<NonZero<usize>>,
    cancelled: Option<Arc<AtomicBool>>,
    on_progress: Callback<Progress>,
    on_warning: Callback<str>,
    /// Whether we ourselves no longer want the work. It then stops as it would at the deadline.
    is_unwanted: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
    /// A folder on the disk that is to hold the result, for what has no room in memory.
    scratch: Option<Arc<Path>>,
    /// These are shared with every clone. None belongs to the process, which may fork or be given more memory.
    machine: Arc<Machine>,
    pool: Arc<OnceLock<Option<rayon::ThreadPool>>>,
    statistics: Arc<Mutex<Statistics>>,
}

#[derive(Default)]
struct Machine {
    free_memory: OnceLock<u64>,
    cores: OnceLock<usize>,
}

impl Limits {
    /// Stops each call that is given these limits once it has run for this long.
    #[must_use]
    pub fn with_time(self, time: Duration) -> Self {
        Self { time: Some(time), ..self }
    }

    /// Stops every call at this moment, so that several share one budget.
    #[must_use]
    pub fn with_deadline(self, deadline: Instant) -> Self {
        Self { deadline: Some(deadline), ..self }
    }

    /// The limits of one call, which begins now. Every public function that takes limits starts here.
    pub(crate) fn started(&self) -> Self {
        let own = self.time.and_then(|time| Instant::now().checked_add(time));
        Self { time: None, deadline: own.into_iter().chain(self.deadline).min(), ..self.clone() }
    }

    /// Caps the tables of the dynamic program, the tree of a search, the record of a SAT proof and the proof checkers, in bytes.
    #[must_use]
    pub fn with_memory(self, bytes: u64) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    /// Keeps at most this many threads busy. 0 stands for the cores that the process may use.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads: NonZero::new(threads), pool: Arc::default(), ..self }
    }

    /// Stops soon after any thread sets this flag. A search for a path then returns the best so far, and other work
    /// ends with [`Error::Cancelled`].
    #[must_use]
    pub fn with_cancel(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancelled: Some(flag), ..self }
    }

    /// Calls this whenever the work has moved on. That may be often, and on any of the work's threads.
    #[must_use]
    pub fn with_progress(self, callback: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Self { on_progress: Some(Arc::new(callback)), ..self }
    }

    /// Calls this before work that may take long or write much, and when a method fails and another takes over.
    #[must_use]
    pub fn with_warnings(self, callback: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { on_warning: Some(Arc::new(callback)), ..self }
    }

    /// What the searches under these limits and their clones have done so far, whether or not they ended well.
    pub fn statistics(&self) -> Statistics {
        self.statistics.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub(crate) fn record(&self, add: impl FnOnce(&mut Statistics)) {
        add(&mut self.statistics.lock().unwrap_or_else(PoisonError::into_inner));
    }

    /// Does the work, and adds its time to the statistics.
    pub(crate) fn timed<T>(&self, activity: &'static str, work: impl FnOnce() -> T) -> T {
        let (start, result) = (Instant::now(), work());
        self.record(|it| *it.activities.entry(activity).or_default() += start.elapsed());
        result
    }

    /// The limits for one of several computations that run side by side, which report no progress.
    ///
    /// Each may use every core, so that the last of them does not leave the others idle, unless the caller has capped the threads.
    pub(crate) fn shared_by(&self, computations: usize) -> Self {
        let threads = self.threads.and_then(|threads| NonZero::new((threads.get() / computations).max(1)));
        Self { memory: Some(self.memory() / computations as u64), threads, on_progress: None, ..self.clone() }
    }

    /// The limits for one of two computations that race.
    pub(crate) fn for_a_racer(&self) -> Self {
        Self { memory: Some(self.memory() / 2), threads: NonZero::new((self.threads() / 2).max(1)), ..self.clone() }
    }

    pub(crate) fn threads(&self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        self.threads.map_or_else(|| *self.machine.cores.get_or_init(cores), NonZero::get)
    }

    /// Whether so many threads may be busy. Unless the caller has capped them, they may share fewer cores.
    pub(crate) fn allows_threads(&self, threads: usize) -> bool {
        self.threads() >= if self.threads.is_some() { threads } else { 2 }
    }

    /// The threads for a parallel loop. `None` if there is to be only one, or the system has none to spare.
    pub(crate) fn pool(&self) -> Option<&rayon::ThreadPool> {
        let build = || rayon::ThreadPoolBuilder::new().num_threads(self.threads()).build().ok();
        (self.threads() > 1).then(|| self.pool.get_or_init(build).as_ref())?
    }

    /// The same limits, which also run out as soon as the work is unwanted.
    pub(crate) fn until(&self, is_unwanted: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        let earlier = self.is_unwanted.clone();
        let either = move || is_unwanted() || earlier.as_ref().is_some_and(|it| it());
        Self { is_unwanted: Some(Arc::new(either)), ..self.clone() }
    }

    /// The same limits, which run out after this time at the latest.
    pub(crate) fn for_at_most(&self, time: Duration) -> Self {
        self.clone().with_time(time).started()
    }

    /// The same limits for a trial run, which has statistics of its own and gives no warning.
    pub(crate) fn for_a_trial(&self) -> Self {
        Self { statistics: Arc::default(), on_warning: None, ..self.clone() }
    }

    /// The same limits, for the work that follows once the time is up or the caller has cancelled.
    pub(crate) fn for_afterwards(&self) -> Self {
        Self { deadline: None, cancelled: None, ..self.clone() }
    }

    /// The same limits, where what has no room in memory goes to the disk of this folder, which need not exist yet.
    pub(crate) fn near(&self, folder: &Path) -> Self {
        Self { scratch: Some(folder.into()), ..self.clone() }
    }

    /// The folders that may take that, the best first. The system's own is last, since it is often held in memory.
    pub(crate) fn scratch_folders(&self) -> Vec<PathBuf> {
        let own = self.scratch.as_ref().and_then(|it| std::path::absolute(it).ok());
        let own = own.iter().flat_map(|it| it.ancestors().skip(1).find(|it| it.is_dir()).into_iter().chain([&**it]));
        own.map(Path::to_owned).chain([std::env::temp_dir()]).collect()
    }

    /// The same limits, where each report of progress has the length of the best path, and the bound.
    pub(crate) fn reporting(&self, state: impl Fn() -> (usize, usize) + Send + Sync + 'static) -> Self {
        let Some(callback) = self.on_progress.clone() else { return self.clone() };
        self.clone().with_progress(move |progress| {
            callback(&Progress { state: progress.state.or_else(|| Some(state())), ..progress.clone() });
        })
    }

    /// The same limits, for the trusted checkers.
    pub(crate) fn quota(&self) -> Quota {
        debug_assert!(self.time.is_none(), "the call has not started its limits");
        let (cancelled, has_one_thread) = (self.cancelled.clone(), self.threads() == 1);
        Quota { deadline: self.deadline, cancelled, has_one_thread, bytes: self.memory(), ..Quota::UNLIMITED }
    }

    /// Whether the caller has set either limit.
    pub(crate) fn is_bounded(&self) -> bool {
        self.deadline.is_some() || self.memory.is_some()
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    pub(crate) fn check_time(&self) -> Result<()> {
        debug_assert!(self.time.is_none(), "the call has not started its limits");
        if self.cancelled.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            return Err(Error::Cancelled);
        }
        let is_unwanted = self.is_unwanted.as_ref().is_some_and(|is_unwanted| is_unwanted());
        if is_unwanted || self.time_left() == Some(Duration::ZERO) { Err(Error::TimeLimit) } else { Ok(()) }
    }

    /// Fails if the time is up, or if the computation may not hold this many bytes.
    pub(crate) fn check(&self, bytes: usize) -> Result<()> {
        self.check_time()?;
        if bytes as u64 > self.memory() { Err(Error::MemoryLimit) } else { Ok(()) }
    }

    /// Whether the whole process holds that much, as far as the system tells.
    pub(crate) fn is_half_of_memory_used(&self) -> bool {
        in_use().is_some_and(|bytes| bytes > self.memory() / 2)
    }

    pub(crate) fn report(&self, activity: fmt::Arguments) {
        if let Some(callback) = &self.on_progress {
            callback(&Progress { activity: activity.to_string(), state: None });
        }
    }

    pub(crate) fn warn(&self, warning: fmt::Arguments) {
        if let Some(callback) = &self.on_warning {
            callback(&warning.to_string());
        }
    }

    pub(crate) fn memory(&self) -> u64 {
        self.memory.unwrap_or_else(|| *self.machine.free_memory.get_or_init(most_of_the_free_memory))
    }
}

impl fmt::Debug for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Limits")
            .field("time", &self.time)
            .field("deadline", &self.deadline)
            .field("memory", &self.memory)
            .finish_non_exhaustive()
    }
}
