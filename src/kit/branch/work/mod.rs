//! Keeps a search in files, so that it can be resumed and shared out. `docs/clusters.md` describes it for users.
//!
//! A *part* is the subtree below some decisions, which are its *cube*. It holds all that is needed to go on with it, and may
//! link to further parts in the place of subtrees. A file is never changed: a run adds a newer *version* of its part, and every
//! reader takes the version that is furthest along, and the best bound of any. So runs need no lock, and their folders can be copied together.
//!
//! Nothing that is read is trusted. Each cut is built again from its name, and each sum is worked out again.

mod audit;
mod deal;
mod file;
mod keeper;
mod pieces;
mod standing;
mod survey;
mod versions;

use std::{
    hash::Hash,
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use standing::Standing;
use survey::Surveyor;

use super::{
    ClosedTree, Ending, Goals, Problem, Program, Row,
    search::{Listener, search_within},
};
use crate::runtime::{error::Result, limits::Limits, shard::Shard};

/// Where the files are. Other processes may add and remove some at any time.
pub(crate) trait Store: Send + Sync {
    fn names(&self) -> Result<Vec<String>>;

    /// Up to so many bytes from the start of a file. `None` if it has gone.
    fn read(&self, name: &str, most: u64) -> Result<Option<Vec<u8>>>;

    /// The file appears whole, or not at all.
    fn write(&self, name: &str, bytes: &[u8]) -> Result<()>;

    /// Makes what has been written safe from a crash of the machine.
    fn sync(&self) -> Result<()>;

    fn remove(&self, name: &str);

    /// The file as a message should call it.
    fn show(&self, name: &str) -> String;

    /// Takes up the best solution of any run, and leaves ours for the others. Gives its objective.
    fn exchange_solutions(&self) -> Result<usize>;
}

/// A program whose cuts can be written down, and built again.
pub(crate) trait Rows: Send + Sync + 'static {
    type Name;
    type Fact: Clone + Eq + Hash + Send + Sync;

    fn program(&self) -> &Program<Self::Name, Self::Fact>;

    /// The name of a cut, in numbers. They are part of the folder's format.
    fn spell(&self, fact: &Self::Fact) -> Vec<usize>;

    /// `None` unless the numbers name a cut that is valid.
    fn cut(&self, numbers: &[usize]) -> Option<Row<Self::Fact>>;
}

/// What one run is to do.
#[derive(Clone, Copy, Debug)]
pub(crate) enum RunRole {
    /// Search all that is open, and give the refutation.
    Whole,
    /// Search until so many parts are open, and deal them out.
    Split(usize),
    /// Search this share of the parts.
    Shard(Shard),
}

pub(crate) struct Work {
    store: Box<dyn Store>,
    pub(crate) role: RunRole,
    /// The most bytes of a tree that are held in memory, unless the limit on memory calls for fewer.
    room: usize,
    /// If not, the files are only for what has no room, and a search that fits writes none.
    is_kept: bool,
    standing: Mutex<Option<Standing>>,
    is_done: AtomicBool,
}

impl Work {
    pub(crate) fn new(store: impl Store + 'static, role: RunRole, room: usize) -> Self {
        Self {
            store: Box::new(store),
            role,
            room,
            is_kept: true,
            standing: Mutex::default(),
            is_done: AtomicBool::new(false),
        }
    }

    pub(crate) fn for_overflow(store: impl Store + 'static, room: usize) -> Self {
        Self { is_kept: false, ..Self::new(store, RunRole::Whole, room) }
    }

    pub(crate) fn is_kept(&self) -> bool {
        self.is_kept
    }

    /// Whether a split has dealt out parts.
    pub(crate) fn is_shared(&self) -> Result<bool> {
        Ok(self.store.names()?.iter().any(|name| file::deal_in(name).is_some()))
    }

    fn room(&self, limits: &Limits) -> usize {
        self.room.min(usize::try_from(limits.memory() / 4).unwrap_or(usize::MAX))
    }

    /// As it was last seen. `None` before any search has looked.
    pub(crate) fn standing(&self) -> Option<Standing> {
        *self.standing.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether a split or a shard has done all that it was to do.
    pub(crate) fn is_done(&self) -> bool {
        self.is_done.load(Relaxed)
    }

    pub(crate) fn has_parts(&self) -> Result<bool> {
        Ok(self.store.names()?.iter().any(|name| file::part_in(name).is_some()))
    }

    pub(crate) fn exchange_solutions(&self) -> Result<usize> {
        self.store.exchange_solutions()
    }

    /// As [`search`](super::search()), from what the files hold. Whatever stops it, the files are up to date afterwards.
    pub(crate) fn search<P: Problem, R: Rows<Name = P::Name, Fact = P::Fact>>(
        self: &Arc<Self>,
        problem: &P,
        rows: Arc<R>,
        goals: Goals,
        limits: &Limits,
        hear: Listener<P>,
    ) -> Result<Ending<P::Fact>> {
        let mut outgrown = None;
        if !self.is_kept && !self.has_parts()? {
            match search_within(problem, goals, self.room(limits), limits, hear)? {
                Ok(ending) => return Ok(ending),
                Err(state) => outgrown = Some(state),
            }
        }
        let mut keeper = keeper::Keeper::new(problem, Surveyor::new(self, rows, limits), goals);
        outgrown.map(|it| keeper.take_over(*it)).transpose()?;
        let ending = keeper.run(hear)?;
        self.is_done.store(matches!(ending, Ending::Left), Relaxed);
        Ok(ending)
    }

    /// Refutes the least goal from `least` on that the files rule out, with no more search.
    pub(crate) fn refute_bound<R: Rows>(
        self: &Arc<Self>,
        rows: Arc<R>,
        least: usize,
        limits: &Limits,
    ) -> Result<ClosedTree<R::Fact>> {
        let mut surveyor = Surveyor::new(self, rows, limits);
        loop {
            let survey = surveyor.survey(least, true, None)?;
            if let Some(refutation) = surveyor.refutation(&survey, (survey.bound() + 1).max(survey.goal).max(least))? {
                return Ok(refutation);
            }
        }
    }
}

#[cfg(all(test, feature = "solvers"))]
mod tests;
