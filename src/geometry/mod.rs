//! The mathematics of the board: wasted triangles, positions, and what is published.

pub(crate) mod conjecture;
pub(crate) mod diagnosis;
pub(crate) mod game;
pub(crate) mod position;
pub(crate) mod published;
pub(crate) mod room;
pub(crate) mod tip;
pub(crate) mod waste;
pub(crate) mod zigzag;

impl crate::trusted::board::Board {
    pub(crate) fn shorter_side(self) -> u32 {
        self.columns().min(self.rows())
    }
}
