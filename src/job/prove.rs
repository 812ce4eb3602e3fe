//! Finds a path on a board or in a graph, refutes a greater length, and stores the certificate once it has passed its check.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering::Release},
};

use super::check::{self, fresh};
use crate::{
    hex::positions,
    kit::store::{
        self, Draft, Growing,
        manifest_text::{self, Keys},
        write_lines,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    solve::{Aim, Engine, Options, Proof, Refutation, Refuter, Runner, Subject},
    trusted::{
        Formula, ProofKind, Verified, board,
        demand::Scope,
        graph,
        manifest::{Manifest, Stated},
        verdict::{Established, VerifiedGraph},
    },
};

/// What a subject's certificate holds.
pub(crate) trait Certified: Subject {
    type Verified;

    fn manifest(path: Self::Path, statement: Self::Statement, proof: ProofKind) -> Stated;

    fn write_formula(statement: &Self::Statement, _: ProofKind, out: &mut dyn Write) -> io::Result<()> {
        write_lines(out, statement.opb_lines())
    }

    fn verified(established: Established) -> Option<Self::Verified>;

    fn established(verified: Self::Verified) -> Established;

    /// The path, and the length that is unreachable.
    fn claim(verified: &Self::Verified) -> (&Self::Path, usize);

    fn scope(&self) -> Scope;

    /// The keys of a manifest that say which paths are asked about.
    fn keys(&self) -> Keys;

    fn names(path: &Self::Path) -> Vec<String>;

    /// The path with these names in this order, if it is valid.
    fn named(&self, names: &[String]) -> Option<Self::Path>;
}

impl Certified for board::Question {
    type Verified = Verified;

    fn manifest(path: Self::Path, statement: Self::Statement, proof: ProofKind) -> Stated {
        Stated::Board(Manifest { path, statement, proof })
    }

    fn write_formula(statement: &Self::Statement, proof: ProofKind, out: &mut dyn Write) -> io::Result<()> {
        match proof {
            ProofKind::Sat => write_lines(out, statement.dimacs_lines(&statement.cnf())),
            _ => write_lines(out, statement.opb_lines()),
        }
    }

    fn verified(established: Established) -> Option<Verified> {
        if let Established::Board(verified) = established { Some(verified) } else { None }
    }

    fn established(verified: Verified) -> Established {
        Established::Board(verified)
    }

    fn claim(verified: &Verified) -> (&Self::Path, usize) {
        (verified.path(), verified.unreachable())
    }

    fn scope(&self) -> Scope {
        self.into()
    }

    fn keys(&self) -> Keys {
        manifest_text::about_board(self)
    }

    fn names(path: &Self::Path) -> Vec<String> {
        positions::names(path.cells())
    }

    fn named(&self, names: &[String]) -> Option<Self::Path> {
        board::WinningPath::new(self.board(), names.iter().map(|name| name.parse().ok()).collect::<Option<_>>()?).ok()
    }
}

impl Certified for graph::Question {
    type Verified = VerifiedGraph;

    fn manifest(path: Self::Path, statement: Self::Statement, _: ProofKind) -> Stated {
        Stated::Graph(graph::Manifest { path, statement })
    }

    fn verified(established: Established) -> Option<VerifiedGraph> {
        if let Established::Graph(verified) = established { Some(verified) } else { None }
    }

    fn established(verified: VerifiedGraph) -> Established {
        Established::Graph(verified)
    }

    fn claim(verified: &VerifiedGraph) -> (&Self::Path, usize) {
        (verified.path(), verified.unreachable())
    }

    fn scope(&self) -> Scope {
        self.into()
    }

    fn keys(&self) -> Keys {
        manifest_text::about_graph(self)
    }

    fn names(path: &Self::Path) -> Vec<String> {
        path.vertices().into_iter().map(String::from).collect()
    }

    fn named(&self, names: &[String]) -> Option<Self::Path> {
        self.graph.along(names, self.is_cycle).ok()
    }
}

/// A certificate that is stored, and has passed its check.
pub(crate) struct Proved<S: Certified> {
    pub(crate) verified: S::Verified,
    /// Where the folder's earlier certificate went, if it said something that the new one does not.
    pub(crate) kept: Option<PathBuf>,
    pub(crate) proof: ProofKind,
    pub(crate) found_by: Engine,
    pub(crate) refuted_by: Refuter,
}

pub(crate) enum Outcome<S: Certified> {
    Proved(Proved<S>),
    /// This path has the length that was to be refuted, or more. Nothing is stored.
    Reachable(S::Path),
}

pub(crate) struct Proving<S: Certified> {
    pub(crate) runner: Runner<S>,
    pub(crate) proof: ProofKind,
    pub(super) aim: Aim,
    /// The most bytes of a search tree that are held in memory.
    pub(crate) room: usize,
}

impl<S: Certified> Proving<S> {
    pub(crate) fn new(question: &S, options: &Options, start: Option<&S::Path>, limits: &Limits) -> Result<Self> {
        let (plan, proof) =
            question.plan_to_prove(&Options { has_start: start.is_some(), ..options.clone() }, limits)?;
        let aim = Aim::Refute(plan.length, options.solver.unwrap_or_default());
        Ok(Self { runner: Runner::new(plan, start)?, proof, aim, room: 256 << 20 })
    }

    pub(crate) fn run(&self, folder: &Path, limits: &Limits) -> Result<Outcome<S>> {
        let (runner, mut draft, limits) = (&self.runner, None, &limits.near(folder));
        let work = runner.work.clone().unwrap_or_else(|| self.overflow(limits));
        // A search may take hours, so a folder that cannot be used is found out first. No new one is made yet.
        let refutation = runner.run_with(self.aim, Some(&work), limits, &mut || {
            let is_there = std::path::absolute(folder).is_ok_and(|it| it.parent().is_none_or(Path::exists));
            if draft.is_none() && is_there {
                draft = Some(Draft::begin(folder, self.proof)?);
            }
            Ok(())
        })?;
        // A length can be refuted before any path turns up, and a certificate must hold one.
        if let (Aim::Refute(Some(_), solver), 0) = (self.aim, runner.incumbent.known()) {
            runner.run(Aim::Refute(Some(runner.incumbent.goal()), solver), limits)?;
        }
        let (path, found_by) = runner.incumbent.best().ok_or_else(|| runner.plan.question.no_path())?;
        match refutation.filter(|it| it.length > S::length(&path)) {
            Some(refutation) => {
                let (draft, refuted_by) = (draft.map_or_else(|| Draft::begin(folder, self.proof), Ok)?, refutation.by);
                let (verified, kept) = store(draft, self.proof, path, refutation, limits)?;
                Ok(Outcome::Proved(Proved { verified, kept, proof: self.proof, found_by, refuted_by }))
            }
            None if runner.plan.length.is_some_and(|length| S::length(&path) >= length) => Ok(Outcome::Reachable(path)),
            None => Err(Error::Engine(format!("the methods disagree on {}", runner.plan.question))),
        }
    }
}

/// Proves the longest path's length.
pub(crate) fn sharp<S: Certified>(
    question: &S,
    engine: Option<Engine>,
    folder: &Path,
    limits: &Limits,
) -> Result<Proved<S>> {
    let mut proving = Proving::new(question, &Options { engine, ..Options::default() }, None, limits)?;
    proving.runner.plan.drop_reserve();
    match proving.run(folder, limits)? {
        Outcome::Proved(proved) => Ok(proved),
        Outcome::Reachable(_) => Err(Error::Engine(format!("the methods disagree on {question}"))),
    }
}

/// Writes the certificate, and stores it if it passes the check. The check reads our own proofs as they reach the disk.
pub(super) fn store<S: Certified>(
    draft: Draft,
    kind: ProofKind,
    path: S::Path,
    Refutation { statement, proof, .. }: Refutation<S>,
    limits: &Limits,
) -> Result<(S::Verified, Option<PathBuf>)> {
    let manifest = S::manifest(path, statement.clone(), kind);
    draft.write_manifest(&manifest)?;
    let (is_beside, is_written) = (matches!(proof, Proof::Ours(_)) && limits.allows_threads(4), AtomicBool::new(false));
    let write_proof = || match proof {
        Proof::Ours(write) => draft.try_write(kind.proof_file(), |out| write(&statement, out, limits)),
        Proof::InFile(file) => store::import::pbp(&file, &statement, &draft, limits),
    };
    let write_formula = || draft.write(kind.formula_file(), |out| S::write_formula(&statement, kind, out));
    let write = || {
        // The check waits for the flag, whatever happens here.
        let written = Error::caught(|| {
            let (proof, formula) =
                limits.timed("writing the certificate", || parallel::both(limits, write_proof, write_formula));
            proof.and(formula)
        });
        is_written.store(true, Release);
        written
    };
    let check = || {
        let verdict = || {
            if is_beside {
                check::unaided(draft.folder(), |file| Growing::open(file, &is_written), limits.quota())
            } else {
                check::any(draft.folder(), limits.quota())
            }
        };
        limits.timed("checking the certificate", || fresh(limits, verdict))
    };
    let (written, checked) = parallel::both(limits, write, || is_beside.then(check));
    let established = written.and_then(|()| checked.unwrap_or_else(check))?;
    let verified =
        S::verified(established).ok_or_else(|| Error::Engine("the certificate is of another kind".into()))?;
    Ok((verified, draft.finish(&manifest)?))
}
