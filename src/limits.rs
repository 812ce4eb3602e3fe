//! The time and memory that a computation may use, and where it reports its progress.

use std::{
    fmt,
    sync::{Arc, OnceLock},
    time::{Duration, Instant},
};

use rustix::process::{Resource, getrlimit};

use crate::error::{Error, Result};

type Listener = Arc<dyn Fn(&str) + Send + Sync>;

/// The time and memory that a computation may use. The default is no deadline and most of the free memory.
#[derive(Clone, Default)]
pub struct Limits {
    deadline: Option<Instant>,
    memory: Option<u64>,
    listener: Option<Listener>,
}

impl Limits {
    /// Stops searches this long from now. Checking a finished proof is not interrupted.
    #[must_use]
    pub fn with_time(self, time: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(time), ..self }
    }

    /// Caps the tables of the dynamic program and the record of a SAT proof, in bytes.
    #[must_use]
    pub fn with_memory(self, bytes: u64) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    pub(crate) fn with_listener(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), ..self }
    }

    /// The limits for one of several computations that run side by side, which report nothing.
    pub(crate) fn shared_by(&self, computations: usize) -> Self {
        Self { memory: Some(self.memory() / computations as u64), listener: None, ..*self }
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    pub(crate) fn check_time(&self) -> Result<()> {
        if self.time_left() == Some(Duration::ZERO) { Err(Error::TimeLimit) } else { Ok(()) }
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

/// Four fifths of what the machine and the control group have free, and half of any `ulimit -v`,
/// which also counts address space that is merely reserved.
fn most_of_the_free_memory() -> u64 {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    // A control group's use includes the file cache, which gives way, so only resident pages count.
    let group = system.cgroup_limits().map(|group| group.total_memory.saturating_sub(group.rss));
    let free = [Some(system.available_memory()), group].into_iter().flatten().filter(|&bytes| bytes > 0).min();
    let address_space = getrlimit(Resource::As).current.unwrap_or(u64::MAX);
    (free.unwrap_or(u64::MAX) / 5 * 4).min(address_space / 2)
}
