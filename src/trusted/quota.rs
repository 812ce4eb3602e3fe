//! The time and memory that a check may use. Running out of either is never a verdict.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Instant,
};

use super::{Fault, FaultKind};

#[derive(Clone, Debug)]
pub(crate) struct Quota {
    pub(crate) deadline: Option<Instant>,
    pub(crate) cancelled: Option<Arc<AtomicBool>>,
    pub(crate) has_one_thread: bool,
    pub(crate) bytes: u64,
    /// How many terms the kernel may visit in looking for what a proof leaves out, such as hints.
    pub(crate) search: u64,
}

impl Quota {
    pub(crate) const UNLIMITED: Self =
        Self { deadline: None, cancelled: None, has_one_thread: false, bytes: u64::MAX, search: u64::MAX };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Spent {
    #[error("undecided: the time limit was reached")]
    Time,
    #[error("undecided: the work was stopped")]
    Cancelled,
    #[error("undecided: the memory limit was reached")]
    Memory,
    #[error("the proof leaves the kernel too many hints to find")]
    Search,
}

impl From<Spent> for Fault {
    fn from(spent: Spent) -> Self {
        let kind = match spent {
            Spent::Time => FaultKind::TimeLimit,
            Spent::Cancelled => FaultKind::Cancelled,
            Spent::Memory => FaultKind::MemoryLimit,
            Spent::Search => FaultKind::Unknown,
        };
        Self::new(kind, spent.to_string())
    }
}

pub(super) struct Meter {
    left: Quota,
    /// The work that may be done before the next look at the clock.
    credit: usize,
}

impl Meter {
    /// About a millisecond's work.
    const BETWEEN_LOOKS: usize = 1 << 16;

    pub(super) fn new(quota: Quota) -> Self {
        Self { left: quota, credit: 0 }
    }

    /// Counts work on this many terms, done while holding at least this many bytes.
    pub(super) fn spend(&mut self, terms: usize, bytes: usize) -> Result<(), Spent> {
        self.credit = match self.credit.checked_sub(terms + 1) {
            Some(credit) => credit,
            None if self.left.deadline.is_some_and(|deadline| Instant::now() >= deadline) => return Err(Spent::Time),
            None if self.left.cancelled.as_ref().is_some_and(|it| it.load(Ordering::Relaxed)) => {
                return Err(Spent::Cancelled);
            }
            None => Self::BETWEEN_LOOKS,
        };
        if bytes as u64 > self.left.bytes { Err(Spent::Memory) } else { Ok(()) }
    }

    pub(super) fn search(&mut self, terms: usize) -> Result<(), Spent> {
        self.left.search = self.left.search.checked_sub(terms as u64).ok_or(Spent::Search)?;
        self.spend(terms, 0)
    }
}
