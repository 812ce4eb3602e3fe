//! The time and memory that a computation may use, and where it reports its progress.

use std::{
    fmt,
    sync::{Arc, OnceLock},
    time::{Duration, Instant},
};

#[cfg(unix)]
use super::memory::most_of_the_free_memory;
use crate::{
    runtime::error::{Error, Result},
    trusted::Quota,
};

/// A browser does not tell. A 32-bit module can address four times this.
#[cfg(not(unix))]
fn most_of_the_free_memory() -> u64 {
    1 << 30
}

type Listener = Arc<dyn Fn(&str) + Send + Sync>;

/// The time and memory that a computation may use. The default is no deadline and most of the free memory.
#[derive(Clone, Default)]
pub struct Limits {
    deadline: Option<Instant>,
    memory: Option<u64>,
    listener: Option<Listener>,
    herald: Option<Listener>,
    /// Whether the work is no longer wanted. It then stops as it would at the deadline.
    is_moot: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
    /// Whether other work has the other cores.
    has_one_core: bool,
}

impl Limits {
    /// Stops searches and checks this long from now.
    #[must_use]
    pub fn with_time(self, time: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(time), ..self }
    }

    /// Caps the tables of the dynamic program, the record of a SAT proof and the proof checkers, in bytes.
    #[must_use]
    pub fn with_memory(self, bytes: u64) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    pub(crate) fn with_listener(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), ..self }
    }

    /// Who is told before work that may take long or write much.
    pub(crate) fn with_herald(self, herald: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { herald: Some(Arc::new(herald)), ..self }
    }

    /// The limits for one of several computations that run side by side, which report no progress.
    pub(crate) fn shared_by(&self, computations: usize) -> Self {
        Self { memory: Some(self.memory() / computations as u64), listener: None, ..self.clone() }
    }

    /// The limits for one of two computations that race, each on its own core.
    pub(crate) fn for_a_racer(&self) -> Self {
        Self { memory: Some(self.memory() / 2), has_one_core: true, ..self.clone() }
    }

    pub(crate) fn has_one_core(&self) -> bool {
        self.has_one_core
    }

    /// The same limits, which also run out as soon as the work is moot.
    pub(crate) fn until(&self, is_moot: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        let earlier = self.is_moot.clone();
        Self { is_moot: Some(Arc::new(move || is_moot() || earlier.as_ref().is_some_and(|it| it()))), ..self.clone() }
    }

    /// The same limits, with these words before each report of progress.
    pub(crate) fn reporting(&self, opening: impl Fn() -> String + Send + Sync + 'static) -> Self {
        let Some(listener) = self.listener.clone() else { return self.clone() };
        self.clone().with_listener(move |message| listener(&format!("{}; {message}", opening())))
    }

    /// The same limits, for the trusted checkers.
    pub(crate) fn quota(&self) -> Quota {
        Quota { deadline: self.deadline, bytes: self.memory(), ..Quota::UNLIMITED }
    }

    /// Whether the caller has set either limit.
    pub(crate) fn is_bounded(&self) -> bool {
        self.deadline.is_some() || self.memory.is_some()
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    pub(crate) fn check_time(&self) -> Result<()> {
        let is_moot = self.is_moot.as_ref().is_some_and(|is_moot| is_moot());
        if is_moot || self.time_left() == Some(Duration::ZERO) { Err(Error::TimeLimit) } else { Ok(()) }
    }

    /// Fails if the time is up, or if the computation may not hold this many bytes.
    pub(crate) fn check(&self, bytes: usize) -> Result<()> {
        self.check_time()?;
        if bytes as u64 > self.memory() { Err(Error::MemoryLimit) } else { Ok(()) }
    }

    pub(crate) fn report(&self, progress: fmt::Arguments) {
        if let Some(listener) = &self.listener {
            listener(&progress.to_string());
        }
    }

    pub(crate) fn announce(&self, work: fmt::Arguments) {
        if let Some(herald) = &self.herald {
            herald(&work.to_string());
        }
    }

    pub(crate) fn memory(&self) -> u64 {
        static DEFAULT: OnceLock<u64> = OnceLock::new();
        self.memory.unwrap_or_else(|| *DEFAULT.get_or_init(most_of_the_free_memory))
    }
}

impl fmt::Debug for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Limits").field("deadline", &self.deadline).field("memory", &self.memory).finish_non_exhaustive()
    }
}
