//! The entries of a table of rectangles: computed, or taken up from an earlier run.

mod shard;

use std::path::{Path, PathBuf};

pub(crate) use shard::Shard;

use super::{check::check_within, prove::Prover};
use crate::{
    engine::{dp, tally::Tally},
    io::store::{self, result_file},
    plan,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{RejectionKind, board::Board},
};

const CERTIFICATES: &str = "certificates";

/// Clears what a killed run left. A board that it had just finished is not written again, which would do that.
pub(crate) fn tidy(folder: &Path) {
    store::clear_stale(folder);
    store::clear_stale(&folder.join(CERTIFICATES));
}

/// The length and the count. With a folder, a sound result in it is reused, and a new one is stored.
pub(crate) fn tally(board: Board, folder: Option<&Path>, limits: &Limits) -> Result<Tally> {
    let count = || limits.check_time().and_then(|()| dp::count(&board.into(), limits));
    let Some(file) = folder.map(|folder| folder.join(format!("{board}.json"))) else { return count() };
    if let Some(tally) = result_file::read(&file, board)? {
        return Ok(tally);
    }
    let tally = count()?;
    result_file::write(&file, board, &tally)?;
    Ok(tally)
}

/// The length that a sharp certificate below this folder establishes, and where a displaced one went.
/// One that is there is checked, not trusted. One that cannot be judged is left alone.
pub(crate) fn certified_length(board: Board, folder: &Path, limits: &Limits) -> Result<(usize, Option<PathBuf>)> {
    limits.check_time()?;
    let folder = &folder.join(CERTIFICATES).join(board.to_string());
    match check_within(folder, limits) {
        Ok(verified) if *verified.question() == board.into() && verified.is_sharp() => {
            return Ok((verified.path().length(), None));
        }
        Err(rejection) if rejection.kind() != RejectionKind::Invalid => return Err(Error::from_rejection(&rejection)),
        _ => {}
    }
    let (verified, kept) = Prover::new(board).engine(plan::fastest_engine(&board.into())).sharp(folder, limits)?;
    Ok((verified.path().length(), kept))
}
