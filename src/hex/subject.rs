//! What is known of a board's paths with no search.

use super::geometry::{position::Position, room::Room, waste};
use crate::{
    runtime::error::Result,
    solve::incumbent::Paths,
    trusted::board::{Cell, Question, WinningPath},
};

impl Paths for Question {
    type Path = WinningPath;

    fn length(path: &WinningPath) -> usize {
        path.length()
    }

    fn admitted(&self, path: WinningPath) -> Option<WinningPath> {
        (path.board() == self.board() && self.admits(&path)).then_some(path)
    }

    fn shortest(&self) -> usize {
        self.board().rows() as usize
    }

    /// A straight path, and the bound from counting triangles.
    fn at_first_sight(&self) -> Result<(Option<WinningPath>, usize)> {
        let board = self.board();
        let bound = if self.is_restricted() { Room::of(self)?.length_bound() } else { waste::length_bound(board) };
        Ok((Some(Position::new(board, (1..=board.rows()).map(|row| Cell::at(1, row))).into_path()?), bound))
    }

    /// A path that runs to and fro along every other row.
    fn fallback(&self) -> Option<WinningPath> {
        let board = self.board();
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
        // It is no winning path on the narrowest boards, where a search is never cut short for long.
        Position::new(board, board.cells().filter(|cell| stones(cell.row()).contains(&cell.column()))).into_path().ok()
    }
}
