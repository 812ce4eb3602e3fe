//! A certificate's manifest, or the output of `--json`. Only the board and the path are read.

use serde::Deserialize;

use super::{ReadError, Source};
use crate::{
    geometry::position::Position,
    trusted::{
        board::Board,
        manifest::{FORMAT, check_format},
    },
};

#[derive(Deserialize)]
struct Holder {
    format: Option<u64>,
    board: String,
    path: Vec<String>,
}

pub(super) fn read(source: Source) -> Option<Result<Position, ReadError>> {
    source.text.trim_start().starts_with('{').then(|| {
        let holder = serde_json::from_str::<Holder>(source.text);
        if holder.as_ref().ok().is_none_or(|holder| holder.format.is_some())
            && let Err(fault) = check_format(source.text, FORMAT)
            && (holder.is_ok() || fault.line.is_none())
        {
            return Err(ReadError::new(fault.reason));
        }
        let Holder { board, path, .. } = holder.map_err(|error| {
            ReadError::new(format!("cannot read a board and a path from this JSON: {:.200}", error.to_string()))
        })?;
        let board: Board = board.parse().map_err(|why| ReadError::new(format!("board `{board:.40}`: {why}")))?;
        let cells: Result<Vec<_>, _> = path.iter().map(|name| source.cell(name, board)).collect();
        Ok(Position::new(board, cells?))
    })
}
