//! What to say if a length bears on the conjecture.

use super::text::counted;
use crate::{reference::conjecture, trusted::board::Board};

/// A line to say so, if this length contradicts the formula. Where that is a conjecture, this is news and no fault.
pub(super) fn finding(board: Board, length: usize) -> Option<String> {
    let expected = conjecture::length(board).filter(|&expected| expected != length)?;
    let is_excluded = conjecture::proved_range(board).is_some_and(|[least, most]| !(least..=most).contains(&length));
    let formula = if is_excluded { "theorem" } else { "conjecture" };
    Some(format!("{board} contradicts the {formula}: it has {length} stones, not {expected}.\n"))
}

/// A line to say so, if a theorem leaves just two lengths on some of these boards.
pub(super) fn within_one_stone(boards: impl Iterator<Item = Board>) -> Option<String> {
    let near = boards.filter_map(conjecture::proved_range).filter(|[least, most]| least < most).count();
    (near > 0).then(|| {
        format!("On {}, Coq proves that the conjecture is out by at most one stone.\n", counted(near, "board"))
    })
}
