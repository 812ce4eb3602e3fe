//! The entries of a table of boards or lattices: computed, or taken up from an earlier run.

mod shard;

use std::{
    fmt,
    path::{Path, PathBuf},
};

use super::{
    check,
    count::{self, graph::InGraph},
    prove, solve,
};
use crate::{
    graph::lattice::Lattice,
    hex::{engine::fastest_engine, sweep},
    kit::{
        store::{self, result_file},
        tally::Tally,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        Demand, RejectionKind,
        board::{Board, Question},
    },
};

const CERTIFICATES: &str = "certificates";

/// What one entry is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Item {
    Board(Board),
    /// With whether its cycles are meant.
    Lattice(Lattice, bool),
}

/// Clears what a killed run left. A board that it had just finished is not written again, which would do that.
pub(crate) fn tidy(folder: &Path) {
    store::clear_stale(folder);
    store::clear_stale(&folder.join(CERTIFICATES));
}

impl Item {
    /// Its columns and rows, or its one size twice.
    pub(crate) fn size(self) -> [u32; 2] {
        match self {
            Self::Board(board) => [board.columns(), board.rows()],
            Self::Lattice(lattice, _) => lattice.size,
        }
    }

    fn stem(self) -> String {
        match self {
            Self::Board(board) => board.to_string(),
            Self::Lattice(lattice, is_cycle) => lattice.stem() + if is_cycle { "-cycle" } else { "" },
        }
    }

    /// The length and the count. With a folder, a sound result in it is reused, and a new one is stored.
    pub(crate) fn tally(self, folder: Option<&Path>, limits: &Limits) -> Result<Tally> {
        let count = || match limits.check_time().map(|()| self)? {
            Self::Board(board) => sweep::count(&board.into(), limits),
            Self::Lattice(lattice, is_cycle) => count::longest::<InGraph>(&lattice.question(is_cycle), limits),
        };
        let Some(file) = folder.map(|folder| folder.join(format!("{}.json", self.stem()))) else { return count() };
        let key = if let Self::Lattice(_, true) = self { format!("{self} cycles") } else { self.to_string() };
        if let Some(tally) = result_file::read(&file, &key)? {
            return Ok(tally);
        }
        let tally = count()?;
        result_file::write(&file, &key, &tally)?;
        Ok(tally)
    }

    /// The length alone, on an engine's word.
    pub(crate) fn length(self, limits: &Limits) -> Result<usize> {
        match limits.check_time().map(|()| self)? {
            Self::Board(board) => {
                Ok(solve::longest(&Question::from(board), Some(fastest_engine(&board.into())), limits)?.length())
            }
            Self::Lattice(lattice, is_cycle) => Ok(solve::longest(&lattice.question(is_cycle), None, limits)?.length()),
        }
    }

    /// The length that a sharp certificate below this folder establishes, and where a displaced one went.
    /// One that is there is checked, not trusted. One that cannot be judged is left alone.
    pub(crate) fn certified_length(self, folder: &Path, limits: &Limits) -> Result<(usize, Option<PathBuf>)> {
        limits.check_time()?;
        let folder = &folder.join(CERTIFICATES).join(self.stem());
        let demand: Demand = match self {
            Self::Board(board) => board.into(),
            Self::Lattice(lattice, is_cycle) => lattice.question(is_cycle).into(),
        };
        match check::any(folder, limits.quota()) {
            Ok(established) if demand.shortfall(&established).is_none() => return Ok((established.lengths()[0], None)),
            Err(rejection) if rejection.kind() != RejectionKind::Invalid => {
                return Err(Error::from_rejection(&rejection));
            }
            _ => {}
        }
        match self {
            Self::Board(board) => {
                let proved = prove::sharp(&Question::from(board), Some(fastest_engine(&board.into())), folder, limits)?;
                Ok((proved.verified.path().length(), proved.kept))
            }
            Self::Lattice(lattice, is_cycle) => {
                let proved = prove::sharp(&lattice.question(is_cycle), None, folder, limits)?;
                Ok((proved.verified.path().length(), proved.kept))
            }
        }
    }
}

impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Board(board) => board.fmt(f),
            Self::Lattice(lattice, _) => lattice.fmt(f),
        }
    }
}
