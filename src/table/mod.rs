//! The entries of a table of rectangles: computed, or taken up from an earlier run.

mod result_file;
mod shard;

use std::path::Path;

pub(crate) use shard::Shard;

use crate::{
    board::Board,
    certificate::{self, FaultKind},
    dp,
    error::{Error, Result},
    limits::Limits,
    prove::Request,
    solve::Engine,
    store,
    tally::Tally,
};

/// The length and the count. With a folder, a sound result in it is reused, and a new one is stored.
pub(crate) fn tally(board: Board, folder: Option<&Path>, limits: &Limits) -> Result<Tally> {
    let Some(file) = folder.map(|folder| folder.join(format!("{board}.json"))) else {
        return dp::count(board, 0, limits);
    };
    if let Some(tally) = result_file::read(&file, board)? {
        return Ok(tally);
    }
    let tally = dp::count(board, 0, limits)?;
    result_file::write(&file, board, &tally)?;
    Ok(tally)
}

/// The length that a sharp certificate below this folder establishes. One that is there is checked, not trusted.
pub(crate) fn certified_length(board: Board, folder: &Path, limits: &Limits) -> Result<usize> {
    limits.check_time()?;
    let folder = &folder.join("certificates").join(board.to_string());
    match certificate::check(folder) {
        Ok(verified) if verified.board() == board && verified.is_sharp() => return Ok(verified.path().length()),
        Ok(_) => {}
        Err(rejection) if rejection.fault.kind == FaultKind::Invalid => store::discard_damaged(folder),
        Err(rejection) => return Err(Error::Rejected(rejection)),
    }
    let request = Request { engine: Some(Engine::fastest_for(board)), ..Request::default() };
    Ok(request.sharp(board, folder, limits)?.path().length())
}
