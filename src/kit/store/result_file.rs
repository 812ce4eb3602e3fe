//! One entry of a table, as a versioned file. Its `board` is a size such as `7x9`, or a lattice such as `grid:7x9`.
//! For its cycles, that is followed by the word `cycles`.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::ours::Document;
use crate::{kit::tally::Tally, runtime::error::Result};

const FORMAT: u64 = 1;
const RESULTS: Document = Document { newest_format: FORMAT, keys: &["format", "board", "length", "count", "crc32"] };

#[derive(PartialEq, Serialize, Deserialize)]
struct Stored {
    format: u64,
    board: String,
    length: usize,
    count: String,
    /// CRC-32 of `board length count`. A count has no proof, so only this shows a changed digit.
    crc32: u32,
}

impl Stored {
    fn new(board: &str, tally: &Tally) -> Self {
        let (length, count) = (tally.length, tally.count());
        let crc32 = crc32fast::hash(format!("{board} {length} {count}").as_bytes());
        Self { format: FORMAT, board: board.to_string(), length, count, crc32 }
    }
}

/// `None` if the file is missing or damaged. One that is not a result file is an error.
pub(crate) fn read(file: &Path, board: &str) -> Result<Option<Tally>> {
    let Some(text) = RESULTS.read(file)? else { return Ok(None) };
    Ok(serde_json::from_str(&text).ok().and_then(|stored: Stored| {
        let tally = Tally { length: stored.length, count: stored.count.parse().ok()? };
        (stored == Stored::new(board, &tally)).then_some(tally)
    }))
}

pub(crate) fn write(file: &Path, board: &str, tally: &Tally) -> Result<()> {
    // The count took time, in which something else may have appeared here.
    RESULTS.read(file)?;
    super::replace_file(file, |out| writeln!(out, "{}", serde_json::to_string(&Stored::new(board, tally))?))
}
