//! The mathematics of the board: wasted triangles, the lines across it, and positions.

pub(crate) mod breach;
pub(crate) mod diagnosis;
pub(crate) mod game;
pub(crate) mod heat;
pub(crate) mod line;
pub(crate) mod position;
pub(crate) mod room;
pub(crate) mod tip;
pub(crate) mod waste;
pub(crate) mod zigzag;

impl crate::trusted::board::Board {
    pub(crate) fn shorter_side(self) -> u32 {
        self.columns().min(self.rows())
    }
}
