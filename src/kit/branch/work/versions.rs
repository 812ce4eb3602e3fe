//! Weighs the versions of each part against each other, by their heads alone.
//!
//! Copies of a folder may each have gone on in their own way, so one version can have the best bound and another the most work
//! done. Invariant: a part's bound is the least of its versions', and a version's is the greatest of its own and its links'.
//! So one more file never raises a bound, and never opens a part.

use std::{cmp::Reverse, sync::Arc};

use rustc_hash::FxHashMap;

use super::file::{self, Head, State};
use crate::{kit::branch::PartId, runtime::error::Result};

/// Links lead no deeper than the tree is.
const DEEPEST: usize = 1_000;

#[derive(Clone)]
pub(super) struct Version {
    pub(super) name: String,
    pub(super) head: Arc<Head>,
    /// With all that it links to. It is 0 if nothing is open there.
    pub(super) bound: usize,
    /// The nodes that would be searched again if it were passed over: those of closed parts, and all of them.
    effort: [u64; 2],
}

/// What a version is wanted for.
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Search,
    Bound,
}

impl Version {
    /// The best is the greatest. A version that has come from another always ranks above it, so a search moves on.
    pub(super) fn rank(&self, purpose: Purpose) -> impl Ord + use<> {
        let bound = if let Purpose::Search = purpose { self.bound.min(1) } else { self.bound };
        (Reverse(bound), self.effort, Reverse(self.bound), self.name.clone())
    }
}

/// Why the weighing has to begin again.
pub(super) enum Setback {
    Gone,
    /// The file's links lead round in a circle.
    Forged(String),
}

pub(super) struct Versions<'a> {
    files: FxHashMap<PartId, Vec<&'a String>>,
    /// `None` while a part is being weighed.
    weighed: FxHashMap<PartId, Option<Vec<Version>>>,
}

/// Gives a file's head if it can be used.
type Heads<'a> = &'a mut dyn FnMut(&str) -> Result<Result<Option<Arc<Head>>, Setback>>;

impl<'a> Versions<'a> {
    pub(super) fn new(names: &'a [String]) -> Self {
        let mut files = FxHashMap::<PartId, Vec<&String>>::default();
        for (id, name) in names.iter().filter_map(|name| Some((file::part_in(name)?, name))) {
            files.entry(id).or_default().push(name);
        }
        Self { files, weighed: FxHashMap::default() }
    }

    pub(super) fn of(&self, id: PartId) -> &[Version] {
        self.weighed.get(&id).and_then(Option::as_deref).unwrap_or_default()
    }

    pub(super) fn bound(&self, id: PartId) -> usize {
        self.of(id).iter().map(|it| it.bound).min().unwrap_or(usize::MAX)
    }

    /// How many of the parts that have been weighed are closed.
    pub(super) fn closed(&self) -> usize {
        self.weighed.values().flatten().filter(|all| all.iter().any(|it| it.head.state == State::Closed)).count()
    }

    /// Weighs a part, and all that any of its versions links to.
    pub(super) fn weigh(&mut self, id: PartId, depth: usize, heads: Heads) -> Result<Result<(), Setback>> {
        if self.weighed.contains_key(&id) {
            return Ok(Ok(()));
        }
        self.weighed.insert(id, None);
        let mut versions = Vec::new();
        for name in self.files.remove(&id).unwrap_or_default() {
            let head = match heads(name)? {
                Ok(Some(head)) => head,
                Ok(None) => continue,
                Err(setback) => return Ok(Err(setback)),
            };
            let mut bound = if head.is_open() { head.bound.unwrap_or(usize::MAX).max(1) } else { 0 };
            let mut effort = [if head.state == State::Closed { head.effort.saturating_add(1) } else { 0 }, head.effort];
            for link in head.links.iter().map(|it| PartId(it.0)) {
                if depth == DEEPEST || self.weighed.get(&link).is_some_and(Option::is_none) {
                    return Ok(Err(Setback::Forged(name.clone())));
                } else if let Err(setback) = self.weigh(link, depth + 1, heads)? {
                    return Ok(Err(setback));
                }
                bound = bound.max(self.bound(link));
                // An open version may drop a link as it goes on, and must not fall in rank for that.
                if let Some(best) =
                    self.of(link).iter().max_by_key(|it| it.rank(Purpose::Search)).filter(|_| !head.is_open())
                {
                    effort = [0, 1].map(|it| effort[it].saturating_add(best.effort[it]));
                }
            }
            versions.push(Version { name: name.clone(), head, bound, effort });
        }
        self.weighed.insert(id, Some(versions));
        Ok(Ok(()))
    }
}
