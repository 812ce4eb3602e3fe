//! The best path and the best bound so far. Every method reads them and offers to them, from any thread.
//!
//! They outlive a limit, a signal and a method that fails.

use std::{
    fmt,
    sync::{
        Mutex, MutexGuard, PoisonError,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use super::Engine;
use crate::{runtime::error::Result, trusted::board::WinningPath};

/// A question about the longest path, on a board or in a graph.
pub(crate) trait Paths: Clone + fmt::Display + Send + Sync + 'static {
    /// A path that has been validated.
    type Path: Clone + Send + Sync;

    fn length(path: &Self::Path) -> usize;

    /// The path as a result gives it, if it is one of those that are asked about.
    fn admitted(&self, path: Self::Path) -> Option<Self::Path>;

    /// The least length that a search deals in.
    fn shortest(&self) -> usize;

    /// What is known with no search: perhaps a path, and a bound.
    fn at_first_sight(&self) -> Result<(Option<Self::Path>, usize)>;

    /// A fair path that costs no search, for a run that was cut short.
    fn fallback(&self) -> Option<Self::Path> {
        None
    }
}

/// The best path that a search found, and the length that it could not rule out.
///
/// The bound is the search's word. Only [`prove`](crate::prove()) backs it with a certificate.
#[derive(Clone, Debug)]
pub struct Solution<P = WinningPath> {
    path: P,
    length: usize,
    upper_bound: usize,
    found_by: Engine,
}

impl<P> Solution<P> {
    /// The longest path found. It has been validated.
    pub fn path(&self) -> &P {
        &self.path
    }

    /// The search holds that no such path is longer than this.
    pub fn upper_bound(&self) -> usize {
        self.upper_bound
    }

    /// Whether the path meets the bound. If not, the search was stopped, or none of its methods could close the gap.
    pub fn is_optimal(&self) -> bool {
        self.length == self.upper_bound
    }

    /// The engine that found the path.
    pub fn found_by(&self) -> Engine {
        self.found_by
    }
}

impl<P: PartialEq> PartialEq for Solution<P> {
    fn eq(&self, other: &Self) -> bool {
        (&self.path, self.upper_bound) == (&other.path, other.upper_bound)
    }
}

impl<P: Eq> Eq for Solution<P> {}

pub(crate) struct Incumbent<Q: Paths> {
    pub(crate) question: Q,
    held: Mutex<Held<Q::Path>>,
    /// The length of the best path, where it can be read with no lock.
    known: AtomicUsize,
    upper_bound: AtomicUsize,
}

struct Held<P> {
    best: Option<(P, Engine)>,
    /// A path that no method is told of, so that an engine which was asked for by name finds its own.
    reserve: Option<(P, Engine)>,
    /// The method that gave the bound, in words.
    bounded_by: Option<&'static str>,
    /// The engine that gets the credit for a path which needed no search.
    first_engine: Engine,
    first_bound: usize,
    /// The order of the group of symmetries that a method has used, in digits.
    symmetries: Option<String>,
}

impl<Q: Paths> Incumbent<Q> {
    pub(crate) fn new(question: &Q, first_engine: Engine) -> Result<Self> {
        let (path, bound) = question.at_first_sight()?;
        let held = Mutex::new(Held {
            best: None,
            reserve: None,
            bounded_by: None,
            first_engine,
            first_bound: bound,
            symmetries: None,
        });
        let incumbent = Self { question: question.clone(), held, known: 0.into(), upper_bound: bound.into() };
        if let Some(path) = path {
            incumbent.offer(path, first_engine);
        }
        Ok(incumbent)
    }

    /// The length of the best path so far, or 0.
    pub(crate) fn known(&self) -> usize {
        self.known.load(Relaxed)
    }

    pub(crate) fn upper_bound(&self) -> usize {
        self.upper_bound.load(Relaxed)
    }

    /// The least length that is still to be reached or ruled out.
    pub(crate) fn goal(&self) -> usize {
        (self.known() + 1).max(self.question.shortest())
    }

    /// Whether the path meets the bound, or the bound leaves room for none.
    pub(crate) fn is_settled(&self) -> bool {
        self.upper_bound() < self.goal()
    }

    /// Takes the path if the question admits it, and it is the longest yet.
    pub(crate) fn offer(&self, path: Q::Path, found_by: Engine) {
        let (mut held, length) = (self.held(), Q::length(&path));
        if let Some(path) = (length > self.known()).then(|| self.question.admitted(path)).flatten() {
            self.known.store(length, Relaxed);
            held.best = Some((path, found_by));
        }
    }

    /// Keeps the other's path for the case that this search is cut short.
    pub(crate) fn reserve(&self, other: &Self) {
        self.held().reserve = other.best();
    }

    pub(crate) fn tighten(&self, upper_bound: usize) {
        self.upper_bound.fetch_min(upper_bound, Relaxed);
    }

    pub(crate) fn credit_bound_to(&self, method: &'static str) {
        self.held().bounded_by = Some(method);
    }

    pub(crate) fn note_symmetries(&self, order: &impl fmt::Display) {
        self.held().symmetries = Some(order.to_string());
    }

    pub(crate) fn symmetries(&self) -> String {
        self.held().symmetries.clone().unwrap_or_else(|| "1".into())
    }

    pub(crate) fn bounded_by(&self) -> Option<&'static str> {
        self.held().bounded_by
    }

    /// The methods' best path, and who found it.
    pub(crate) fn best(&self) -> Option<(Q::Path, Engine)> {
        self.held().best.clone()
    }

    /// The longest path of all that are known, with the bound.
    pub(crate) fn solution(&self) -> Option<Solution<Q::Path>> {
        let fallback = (!self.is_settled()).then(|| self.question.admitted(self.question.fallback()?)).flatten();
        let held = self.held();
        // The last of equals is taken.
        let paths = [fallback.map(|path| (path, held.first_engine)), held.reserve.clone(), held.best.clone()];
        let (path, found_by) = paths.into_iter().flatten().max_by_key(|(path, _)| Q::length(path))?;
        // A search that was cut short stays undecided, even if a path that it never found meets its bound.
        let (length, bound) = (Q::length(&path), self.upper_bound());
        let upper_bound = if length > self.known() && length >= bound { held.first_bound } else { bound };
        Some(Solution { path, length, upper_bound, found_by })
    }

    fn held(&self) -> MutexGuard<'_, Held<Q::Path>> {
        self.held.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
