//! What Selinger's paper says, to set beside our results. No engine may read this.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::trusted::board::Board;

/// A row of the paper's table.
#[derive(Clone, Copy, Debug, Deserialize)]
pub(crate) struct Entry {
    n: u32,
    pub(crate) length: usize,
    pub(crate) count: u64,
}

/// A position that the paper draws.
#[derive(Deserialize)]
pub(crate) struct Example {
    figure: String,
    pub(crate) n: u32,
    pub(crate) cells: String,
}

#[derive(Deserialize)]
struct Paper {
    table: Vec<Entry>,
    examples: Vec<Example>,
}

static PAPER: LazyLock<Paper> =
    LazyLock::new(|| serde_json::from_str(include_str!("../../data/paper.json")).expect("the tests read this file"));

/// The path of 46 stones on 10×10 that the paper invites its reader to better.
pub(crate) fn puzzle() -> &'static Example {
    PAPER.examples.iter().find(|it| it.figure == "2a").expect("the tests read this file")
}

pub(crate) fn entry(board: Board) -> Option<Entry> {
    PAPER.table.iter().copied().find(|entry| Some(entry.n) == board.square_side())
}

/// The paper's upper bound, which it states for squares from 6×6.
pub(crate) fn bound(board: Board) -> Option<usize> {
    board.square_side().filter(|&n| n >= 6).map(formula)
}

/// The paper's theorem: the formula, with its five exceptions.
pub(crate) fn closed_form(board: Board) -> Option<usize> {
    board.square_side().map(|n| match n {
        1..=4 => [1, 2, 5, 8][n as usize - 1],
        9 => 37,
        _ => formula(n),
    })
}

/// ⌊(2n² − n + 1) / 4⌋, less 1 when n ≡ 3 (mod 8).
fn formula(n: u32) -> usize {
    let n = n as usize;
    (2 * n * n - n + 1) / 4 - usize::from(n % 8 == 3)
}
