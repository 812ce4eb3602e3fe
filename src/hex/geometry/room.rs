//! The cells that a restricted path could hold, by local reasons alone.

use super::{position::Position, waste, zigzag};
use crate::{
    runtime::error::{Error, Result},
    trusted::board::{Board, Cell, Pointing, Question},
};

/// Every path that the question admits lies within `open`, and holds all of `forced`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Room {
    pub(crate) open: Position,
    pub(crate) forced: Position,
}

impl Room {
    /// With no cell left out but those to avoid. A separate cycle may lie where no path can.
    pub(crate) fn as_given(question: &Question) -> Self {
        let board = question.board();
        let open = Position::new(board, board.cells().filter(|cell| !question.avoid().contains(cell)));
        Self { open, forced: Position::new(board, question.through().iter().copied()) }
    }

    /// Fails if it is plain that there is no such path. A search would take long to run out of lengths.
    pub(crate) fn of(question: &Question) -> Result<Self> {
        let (board, mut room) = (question.board(), Self::as_given(question));
        if !question.is_restricted() {
            return Ok(room);
        }
        let mut waiting: Vec<Cell> = room.open.stones().collect();
        while let Some(cell) = waiting.pop() {
            if room.open.has(cell) && (room.is_dead_end(cell) || room.is_crowded(cell, question)) {
                room.open.remove(cell);
                waiting.extend(room.open.stones_around(cell));
            }
        }
        let from_the_top = room.open.joined_to(board.row(1));
        room.open = from_the_top.joined_to(board.row(board.rows()));
        let has_room =
            room.open.stones().next().is_some() && question.through().iter().all(|&cell| room.open.has(cell));
        if has_room && !room.forces_a_cycle() { Ok(room) } else { Err(Error::NoPath) }
    }

    pub(crate) fn board(&self) -> Board {
        self.open.board()
    }

    pub(crate) fn turned(&self) -> Self {
        Self { open: self.open.turned(), forced: self.forced.turned() }
    }

    /// No such path has more stones: the triangles with no open cell are wasted, at the least.
    pub(crate) fn length_bound(&self) -> usize {
        let closed = |pointing| self.open.wasted().filter(|it| it.pointing == pointing).count() as i64;
        let by_waste = waste::length_for(self.board(), closed(Pointing::Up).max(closed(Pointing::Down)));
        zigzag::length_bound(self.board()).min(by_waste).min(self.open.stones().count())
    }

    /// A stone needs its neighbours on the path: none in its own end row, and no two that touch.
    fn is_dead_end(&self, cell: Cell) -> bool {
        let board = self.board();
        let degree = board.path_degree(cell);
        let around: Vec<Cell> =
            self.open.stones_around(cell).filter(|it| degree == 2 || it.row() != cell.row()).collect();
        match degree {
            0 => false,
            1 => around.is_empty(),
            _ => !around.iter().any(|&one| around.iter().any(|&other| one != other && !self.touch(one, other))),
        }
    }

    /// A stone here would have too many forced neighbours, or be one too many for a forced stone or an end row.
    fn is_crowded(&self, cell: Cell, question: &Question) -> bool {
        let board = self.board();
        let around: Vec<Cell> = self.forced.stones_around(cell).collect();
        let is_full = |&stone: &Cell| {
            self.forced.stones_around(stone).filter(|&it| it != cell).count() >= board.path_degree(stone)
        };
        let in_its_row = || question.through().range(Cell::at(1, cell.row())..Cell::at(1, cell.row() + 1));
        around.len() > board.path_degree(cell)
            || around.iter().any(is_full)
            || matches!(around[..], [one, other] if self.touch(one, other))
            || board.path_degree(cell) < 2 && in_its_row().any(|&other| other != cell)
    }

    fn touch(&self, one: Cell, other: Cell) -> bool {
        self.board().neighbours(one).any(|it| it == other)
    }

    /// No forced stone has three forced neighbours by now, so a group with no end is a cycle.
    fn forces_a_cycle(&self) -> bool {
        let ends = self.forced.stones().filter(|&cell| self.forced.stones_around(cell).count() < 2);
        self.forced.joined_to(ends) != self.forced
    }
}
