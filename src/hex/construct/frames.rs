//! The paper's three frames. Each turns an optimal path on n×n into one on (n+8)×(n+8).
//! They fit round a rectangle too.
//!
//! The eighth row from the bottom and the eighth column of a frame repeat, to make up any size.
//! `X` is a stone, `.` is empty, and `o` leaves the cell as the inner path had it.

use crate::trusted::board::Cell;

const DRAWN: usize = 15;
const MIDDLE: usize = DRAWN / 2;

pub(super) struct Frame(&'static [&'static [u8; DRAWN]]);

/// For paths that start a1, a2, a3, and end in the same way.
const STRAIGHT: Frame = Frame(&[
    b"X..............",
    b"X..XXX.XXXXXXXX",
    b"X.X..XX.......X",
    b"X.XX...XXXXXX.X",
    b"X..X.XX.....X.X",
    b"X.X.X..oooo.X.X",
    b"X.X.Xoooooo.X.X",
    b"X.X.ooooooo.X.X",
    b"X.X.ooooooX.X.X",
    b"X.X.oooo..X.X.X",
    b"X.X.....XX.X..X",
    b"X.XXXXXX...XX.X",
    b"X.......XX..X.X",
    b"XXXXXXXX.XXX..X",
    b"..............X",
]);

/// For paths that join the two obtuse corners.
const OBTUSE: Frame = Frame(&[
    b"..............X",
    b".XXX.XXXXXXXX.X",
    b"X..XX.......X.X",
    b"XX...XXXXXX.X.X",
    b".X.XX.....X.X.X",
    b"X.X..oooooo.X.X",
    b"X.X.ooooooo.X.X",
    b"X.X.ooooooo.X.X",
    b"X.X.ooooooo.X.X",
    b"X.X.oooooo..X.X",
    b"X.X.X.....XX.X.",
    b"X.X.XXXXXX...XX",
    b"X.X.......XX..X",
    b"X.XXXXXXXX.XXX.",
    b"X..............",
]);

/// For paths that start a1, a2, b2, c2, and end in the obtuse corner.
const BENT: Frame = Frame(&[
    b"X..............",
    b"XXXXXXXXXXXXXXX",
    b"..............X",
    b".XXX.XXXXXXXX.X",
    b"X..XX.......X.X",
    b"XX...XXoooo.X.X",
    b".X.XX.ooooo.X.X",
    b"X.X..oooooo.X.X",
    b"X.X.ooooooo.X.X",
    b"X.X.ooooooo.X.X",
    b"X.X.oooooo..X.X",
    b"X.X.X.....XX.X.",
    b"X.X.XXXXXX...XX",
    b"X.X.......XX..X",
    b"X.XXXXXXXX.XXX.",
    b"X..............",
]);

impl Frame {
    /// The cells that a frame adds on each side.
    pub(super) const MARGIN: usize = 4;

    /// The frame for a path that starts so. The framed path starts and ends as the inner one did.
    pub(super) fn around(path: &[Cell]) -> &'static Self {
        match path {
            [first, ..] if first.column() > 1 => &OBTUSE,
            [_, _, third, ..] if third.column() > 1 => &BENT,
            _ => &STRAIGHT,
        }
    }

    /// Paints the frame at this size: `paint(column, row, is_stone)`, from 0. Takes time linear in the sides.
    pub(super) fn paint(&self, columns: usize, rows: usize, mut paint: impl FnMut(usize, usize, bool)) {
        let within = |at: usize, drawn: usize, size| at.min(drawn - 1 - MIDDLE).max((at + drawn).saturating_sub(size));
        let drawn = |column| within(column, DRAWN, columns);
        for row in 0..rows {
            let line = self.0[within(row, self.0.len(), rows)];
            let resume = if line[MIDDLE] == b'o' { columns - MIDDLE } else { MIDDLE };
            for column in (0..MIDDLE).chain(resume..columns) {
                if line[drawn(column)] != b'o' {
                    paint(column, row, line[drawn(column)] == b'X');
                }
            }
        }
    }
}
