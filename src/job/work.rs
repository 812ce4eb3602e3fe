//! Proves with a work folder: to go on from an earlier run, to split the search or take a shard of it, or to keep its bound.

use std::{
    path::Path,
    sync::{Arc, Mutex, PoisonError},
};

use clap::ValueEnum;

use super::prove::{Certified, Proved, Proving, store};
use crate::{
    graph::files::spelling,
    kit::{
        branch::{RunRole, Store, Work},
        store::{
            Draft, Parts,
            work_folder::{self, StoredPath, WorkFolder},
        },
    },
    runtime::{error::Result, limits::Limits},
    solve::{Engine, Task, incumbent::Incumbent},
    trusted::{
        demand::Scope,
        graph::{Graph, Question},
    },
};

/// A work folder, as the search of one question sees it.
struct Kept<S: Certified> {
    /// `None` if no other run is to go on from here.
    folder: Option<WorkFolder>,
    parts: Parts,
    incumbent: Arc<Incumbent<S>>,
    limits: Limits,
    /// The length of the best valid path in the folder, and the lengths whose files are damaged.
    paths: Mutex<(usize, Vec<usize>)>,
}

impl<S: Certified> Kept<S> {
    fn new(folder: Option<WorkFolder>, incumbent: &Arc<Incumbent<S>>, obvious: usize, limits: &Limits) -> Self {
        let parts = Parts::new(folder.as_ref().map(WorkFolder::parts), limits);
        Self {
            folder,
            parts,
            incumbent: Arc::clone(incumbent),
            limits: limits.clone(),
            paths: Mutex::new((obvious, Vec::new())),
        }
    }

    fn path(&self, folder: &WorkFolder, length: usize) -> Result<Option<(S::Path, Engine)>> {
        let question = &self.incumbent.question;
        Ok(folder.read_path(length)?.and_then(|StoredPath { path, found_by }| {
            let path = question.admitted(question.named(&path)?).filter(|it| S::length(it) == length)?;
            Some((path, Engine::from_str(&found_by, false).unwrap_or(Engine::Given)))
        }))
    }
}

impl<S: Certified> Store for Kept<S> {
    fn names(&self) -> Result<Vec<String>> {
        self.parts.names()
    }

    fn read(&self, name: &str, most: u64) -> Result<Option<Vec<u8>>> {
        work_folder::read(&self.parts.file(name), most)
    }

    fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        self.parts.write(name, bytes)
    }

    fn sync(&self) -> Result<()> {
        self.parts.sync()
    }

    fn remove(&self, name: &str) {
        _ = std::fs::remove_file(self.parts.file(name));
    }

    fn show(&self, name: &str) -> String {
        self.parts.file(name).display().to_string()
    }

    fn exchange_solutions(&self) -> Result<usize> {
        let Some(folder) = &self.folder else { return Ok(self.incumbent.known()) };
        let (stored, damaged) = &mut *self.paths.lock().unwrap_or_else(PoisonError::into_inner);
        for length in folder.path_lengths()? {
            if length <= *stored {
                break;
            } else if let Some((path, found_by)) = self.path(folder, length)? {
                self.incumbent.offer(path, found_by);
                *stored = length;
            } else if !damaged.contains(&length) {
                damaged.push(length);
                self.limits.warn(format_args!("{} is damaged, and is not used", folder.path_file(length).display()));
            }
        }
        if let Some((path, found_by)) = self.incumbent.best().filter(|best| S::length(&best.0) > *stored) {
            folder.write_path(&StoredPath { path: S::names(&path), found_by: found_by.to_string() })?;
            *stored = S::length(&path);
        }
        Ok(*stored)
    }
}

impl<S: Certified> Proving<S> {
    /// Keeps the search in this folder from now on, and takes up what is there. With none, it is kept for this run alone.
    pub(crate) fn keep_in(&mut self, folder: Option<&Path>, role: RunRole, limits: &Limits) -> Result<Arc<Work>> {
        let plan = &mut self.runner.plan;
        let mut question = plan.question.keys();
        question.extend(plan.length.map(|length| ("length", length.into())));
        let folder = folder.map(|folder| WorkFolder::open(folder, question, limits)).transpose()?;
        // Every run knows a path of this length by itself.
        let obvious =
            plan.question.at_first_sight()?.0.and_then(|it| plan.question.admitted(it)).map_or(0, |it| S::length(&it));
        let work = Arc::new(Work::new(Kept::new(folder, &self.runner.incumbent, obvious, limits), role, self.room));
        // If the path has been lost, it is found again first.
        if (work.exchange_solutions()? > obvious || obvious == 0) && work.has_parts()? {
            plan.resume(work.is_shared()?);
        }
        Ok(Arc::clone(self.runner.work.insert(work)))
    }

    /// Where a search goes once it has outgrown the memory, if it is not kept anyway.
    pub(super) fn overflow(&self, limits: &Limits) -> Arc<Work> {
        Arc::new(Work::for_overflow(Kept::new(None, &self.runner.incumbent, 0, limits), self.room))
    }

    /// Does the part of a run that writes no certificate. Gives a path if one has the length that was to be refuted.
    pub(crate) fn advance(&self, work: &Work, limits: &Limits) -> Result<Option<S::Path>> {
        // A search that has not been split is one part, and that is the first shard's.
        let has_nothing = matches!(work.role, RunRole::Shard(shard) if !shard.takes(0)) && !work.has_parts()?;
        if self.runner.plan.keeps_work() && !has_nothing {
            self.runner.run(self.aim, limits)?;
        }
        let is_enough = |path: &S::Path| self.runner.plan.length.is_some_and(|length| S::length(path) >= length);
        Ok(self.runner.incumbent.best().map(|it| it.0).filter(is_enough))
    }

    /// Stores a certificate of the best path and the best bound so far, however long that takes. `None` if there is no path.
    pub(crate) fn keep_bound(&self, work: &Arc<Work>, folder: &Path, limits: &Limits) -> Result<Option<Proved<S>>> {
        let (incumbent, limits) = (&self.runner.incumbent, &limits.for_afterwards());
        if let Some(solution) = incumbent.solution() {
            incumbent.offer(solution.path().clone(), solution.found_by());
        }
        let asked = self.runner.plan.length.filter(|&length| length > incumbent.known());
        let (refutation, proof) =
            S::refute_at_once(&Task { incumbent, asked, solver: None, work: None, limits }, work)?;
        // Another run may have stored a longer path meanwhile, and the refutation takes that into account.
        let Some((path, found_by)) = incumbent.best() else { return Ok(None) };
        let (length, refuted_by) = (refutation.length, refutation.by);
        let (verified, kept) = store(Draft::begin(folder, proof)?, proof, path, refutation, limits)?;
        incumbent.tighten(length - 1);
        Ok(Some(Proved { verified, kept, proof, found_by, refuted_by }))
    }
}

/// The same question as the folder has it, if that only lists the vertices, the edges or the end sets in another order.
/// The files of a search name rows and columns by their places, which follow that order.
pub(crate) fn as_kept(folder: &Path, question: &Question) -> Option<Question> {
    #[derive(serde::Deserialize)]
    struct Header {
        vertices: Vec<String>,
        edges: Vec<(usize, usize)>,
        #[serde(default)]
        cycle: bool,
        from: Option<Vec<String>>,
        to: Option<Vec<String>>,
        through: Option<Vec<String>>,
        avoid: Option<Vec<String>>,
    }
    let Header { vertices, edges, cycle, from, to, through, avoid } = work_folder::header(folder)?;
    let lists = [from, to, through, avoid].map(|names| ("", names));
    let kept = spelling::question(&Graph::new(vertices, edges).ok()?, lists, cycle).ok()?;
    (Scope::from(&kept) == Scope::from(question)).then_some(kept)
}
