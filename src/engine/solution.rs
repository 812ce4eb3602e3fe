//! What a search for a longest path has established so far.

use crate::{
    geometry::{position::Position, room::Room, waste},
    runtime::error::Result,
    trusted::board::{Cell, Question, WinningPath},
};

/// The best path that a search found, and the length that it could not rule out.
///
/// The bound is the engine's word. Only [`prove`](crate::prove()) backs it with a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    path: WinningPath,
    upper_bound: usize,
}

impl Solution {
    /// The longest path found. It has been validated.
    pub fn path(&self) -> &WinningPath {
        &self.path
    }

    /// The engine holds that no winning path has more stones than this.
    pub fn upper_bound(&self) -> usize {
        self.upper_bound
    }

    /// Whether the path meets the bound. If not, a limit stopped the search.
    pub fn is_optimal(&self) -> bool {
        self.path.length() == self.upper_bound
    }
}

/// The same while a search runs. Under a restriction there may be no path yet, or none at all.
#[derive(Clone, Debug)]
pub(crate) struct Progress {
    pub(crate) question: Question,
    best: Option<WinningPath>,
    upper_bound: usize,
}

impl Progress {
    /// What is known with no search: a straight path, and the bound from counting triangles.
    pub(crate) fn start(question: &Question) -> Result<Self> {
        let board = question.board();
        let upper_bound =
            if question.is_restricted() { Room::of(question)?.length_bound() } else { waste::length_bound(board) };
        let mut progress = Self { question: question.clone(), best: None, upper_bound };
        progress.offer(Position::new(board, (1..=board.rows()).map(|row| Cell::at(1, row))).into_path()?);
        Ok(progress)
    }

    /// The stones of the best path so far, or 0.
    pub(crate) fn known(&self) -> usize {
        self.best.as_ref().map_or(0, WinningPath::length)
    }

    pub(crate) fn upper_bound(&self) -> usize {
        self.upper_bound
    }

    /// Whether the path meets the bound, or the bound leaves room for none.
    pub(crate) fn is_settled(&self) -> bool {
        self.known() == self.upper_bound
            || self.best.is_none() && self.upper_bound < self.question.board().rows() as usize
    }

    /// Takes the path if it obeys the restriction, and is the longest yet.
    pub(crate) fn offer(&mut self, path: WinningPath) {
        if path.length() > self.known() && self.question.admits(&path) {
            self.best = Some(path);
        }
    }

    /// Offers a path that runs to and fro along every other row, for a search that was cut short.
    pub(crate) fn offer_serpentine(&mut self) {
        let board = self.question.board();
        let (width, last_run) = (board.columns(), (board.rows() - 1) / 2 * 2);
        let stones = |row: u32| match row % 4 {
            _ if row > last_run => {
                let end = if last_run % 4 == 2 { width } else { 1 };
                end..=end
            }
            1 => 1..=1,
            2 => 1..=width,
            3 => width..=width,
            _ => 2..=width - 1,
        };
        let cells = board.cells().filter(|cell| stones(cell.row()).contains(&cell.column()));
        // It is no winning path on the narrowest boards, where a search is never cut short for long.
        if let Ok(path) = Position::new(board, cells).into_path() {
            self.offer(path);
        }
    }

    /// Takes a path that an engine holds to be a longest one.
    pub(crate) fn settle(&mut self, path: WinningPath) {
        self.tighten(path.length());
        self.offer(path);
    }

    pub(crate) fn tighten(&mut self, upper_bound: usize) {
        self.upper_bound = self.upper_bound.min(upper_bound);
    }

    pub(crate) fn into_best(self) -> Option<WinningPath> {
        self.best
    }

    pub(crate) fn into_solution(self) -> Option<Solution> {
        Some(Solution { path: self.best?, upper_bound: self.upper_bound })
    }
}
