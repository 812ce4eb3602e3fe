//! The waste budget, split along a zig-zag of seams: the paper's count of boundary components, on the whole board.
//!
//! The seams part the board into large triangles that point down and up in turn. On a wide board they are
//! diagonals and columns, and on a tall one diagonals and rows:
//!
//! ```text
//!   ┌─────────┬─────────┬───┐      In each region, *charge* one for each wasted unit triangle that points
//!   │  down ╱ │  down ╱ │ ╱ │      the other way. On each seam, charge one for each way in which the stones
//!   │     ╱   │     ╱   │   │      fall short of alternating. In the end rows, charge a stone that lies in
//!   │   ╱  up │   ╱  up │   │      a region of the wrong direction.
//!   └─────────┴─────────┴───┘
//! ```
//!
//! The charges of a path of k stones add up to exactly [`Zigzag::allowance`], which is far smaller than
//! its whole waste. A square has room for one seam, and then this is the paper's argument.

use super::waste::{self, Corner};
use crate::trusted::board::{Board, Cell, Pointing, Triangle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Zigzag {
    pub(crate) board: Board,
    /// The corner that it is laid out from, as if that were `a1`.
    pub(crate) corner: Corner,
    /// The first diagonal seam.
    first: u32,
    /// How many more there are, each a period further on, with a straight seam before it.
    bends: u32,
}

/// Something that costs a path one unit of its allowance.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Charge {
    /// These one to three mutually adjacent cells are all empty.
    Empty(Vec<Cell>),
    /// These one or two adjacent cells are all stones.
    Full(Vec<Cell>),
}

impl Charge {
    pub(crate) fn cells(&self) -> &[Cell] {
        let (Self::Empty(cells) | Self::Full(cells)) = self;
        cells
    }
}

impl Zigzag {
    /// One seam alone: the last whole diagonal from this corner.
    pub(crate) fn at_corner(board: Board, corner: Corner) -> Self {
        Self { board, corner, first: waste::corner_reach(board), bends: 0 }
    }

    /// One seam alone, round the largest region that fits at `a1`.
    pub(crate) fn round_one_region(board: Board) -> Self {
        let single = Self::at_corner(board, Corner::A);
        Self { first: single.period() + 1, ..single }
    }

    /// Whether it is that seam, round a region of even side. The divisibility step applies to it.
    pub(crate) fn bounds_an_even_region(self) -> bool {
        self == Self::round_one_region(self.board) && self.period().is_multiple_of(2)
    }

    /// The layout from this corner with the least allowance, and of those the one that starts first.
    pub(crate) fn tightest(board: Board, corner: Corner) -> Self {
        let single = Self::at_corner(board, corner);
        // Across an odd number of cells a bend gains nothing. On the thinnest boards there is none.
        if single.period().is_multiple_of(2) || board.shorter_side() < 4 {
            return single;
        }
        let last = waste::turned_diagonal(board, single.first);
        let layouts = (single.first..=last.min(single.first + 1)).flat_map(|first| {
            let bends = (last - first) / single.period();
            (bends.saturating_sub(1)..=bends).map(move |bends| Self { first, bends, ..single })
        });
        [single].into_iter().chain(layouts).min_by_key(|layout| layout.allowance(1)).unwrap_or(single)
    }

    /// Whether it is one seam alone.
    pub(crate) fn is_straight(self) -> bool {
        self.bends == 0
    }

    fn is_wide(self) -> bool {
        self.board.columns() + 1 >= self.board.rows()
    }

    /// The side of a region.
    fn period(self) -> u32 {
        (self.board.columns() + 1).min(self.board.rows() - 1)
    }

    /// The diagonal of the first seam, counted from the corner.
    pub(crate) fn reach(self) -> u32 {
        self.first
    }

    /// The diagonal of a cell, counted from the corner.
    pub(crate) fn depth(self, cell: Cell) -> u32 {
        self.corner.cell(self.board, cell).diagonal()
    }

    /// The end row at the corner, then the other.
    pub(crate) fn end_rows(self) -> [u32; 2] {
        [1, self.board.rows()].map(|row| self.corner.cell(self.board, Cell::at(1, row)).row())
    }

    /// The cells of each seam, in order along it.
    pub(crate) fn seams(self) -> Vec<Vec<Cell>> {
        let (board, rows) = (self.board, 1..=self.board.rows());
        let diagonal = |number: u32| {
            (number.saturating_sub(board.columns()).max(1)..number.min(board.rows() + 1))
                .map(move |row| Cell::at(number - row, row))
        };
        let mut seams: Vec<Vec<Cell>> = vec![diagonal(self.first).collect()];
        for before in (0..self.bends).map(|bend| self.first + bend * self.period()) {
            seams.push(if self.is_wide() {
                rows.clone().map(|row| Cell::at(before - 1, row)).collect()
            } else {
                board.row(before).collect()
            });
            seams.push(diagonal(before + self.period()).collect());
        }
        seams.iter_mut().flatten().for_each(|cell| *cell = self.corner.cell(board, *cell));
        seams
    }

    /// Each seam without its cells in the end rows, in disjoint pairs. The last of a seam may be a single cell.
    pub(crate) fn pairs(self) -> Vec<Vec<Cell>> {
        let inner = self.seams().into_iter().map(|seam| self.inner(&seam));
        inner.flat_map(|cells| cells.chunks(2).map(<[Cell]>::to_vec).collect::<Vec<_>>()).collect()
    }

    /// The cells of a seam that are not in an end row.
    pub(crate) fn inner(self, seam: &[Cell]) -> Vec<Cell> {
        seam.iter().copied().filter(|&cell| self.board.path_degree(cell) == 2).collect()
    }

    /// The cells of the end rows where two seams meet. A stone there has its one neighbour on one of them.
    pub(crate) fn apexes(self) -> Vec<Cell> {
        let seams = self.seams();
        let shared = |two: &[Vec<Cell>]| {
            [two[1].first(), two[1].last()].into_iter().flatten().copied().find(|it| two[0].contains(it))
        };
        seams.windows(2).filter_map(shared).collect()
    }

    /// Whether the triangle lies before the first seam.
    pub(crate) fn is_before(self, triangle: Triangle) -> bool {
        self.corner.holds(self.board, self.first, triangle)
    }

    pub(crate) fn is_charged(self, triangle: Triangle) -> bool {
        let corners = triangle.corners().map(|corner| self.corner.cell(self.board, corner));
        let furthest = |of: fn(Cell) -> u32| corners.map(of).into_iter().max().unwrap_or(0);
        // The seams that lie before it, where the nth of a kind is at `first + n * period`.
        let passed = |reach: u32, most: u32| reach.saturating_sub(self.first).div_ceil(self.period()).min(most);
        let across = if self.is_wide() { furthest(Cell::column) + 1 } else { furthest(Cell::row) };
        let seams = passed(furthest(Cell::diagonal), self.bends + 1) + passed(across, self.bends);
        seams.is_multiple_of(2) == (triangle.pointing == self.corner.scarce())
    }

    /// Every charge, from the corner outwards.
    pub(crate) fn charges(self) -> Vec<Charge> {
        let (board, apexes, pairs) = (self.board, self.apexes(), self.pairs());
        let triangles = board.triangles().filter(|&it| self.is_charged(it)).map(|it| it.cells(board).collect());
        let paired: rustc_hash::FxHashSet<&[Cell]> = pairs.iter().map(Vec::as_slice).collect();
        let mut charges: Vec<Charge> = triangles.chain(pairs.iter().cloned()).map(Charge::Empty).collect();
        for seam in self.seams() {
            let between_pairs =
                seam.windows(2).filter(|two| !paired.contains(two) && !two.iter().any(|it| apexes.contains(it)));
            charges.extend(between_pairs.map(|two| Charge::Full(two.to_vec())));
        }
        for row in self.end_rows().into_iter().filter(|_| board.rows() > 1) {
            // The triangle with a side in the end row is charged there.
            let (below, pointing) = if row == 1 { (1, Pointing::Down) } else { (row - 1, Pointing::Up) };
            let on_the_row = board.triangles_below(below).filter(|it| it.pointing == pointing).collect::<Vec<_>>();
            let misplaced =
                board.row(row).zip(on_the_row.windows(2)).filter(|(_, two)| two.iter().all(|&it| self.is_charged(it)));
            charges.extend(misplaced.map(|(cell, _)| Charge::Full(vec![cell])));
        }
        // Six times the mean, so that charges of one, two and three cells compare.
        let mean = |cells: &[Cell], of: &dyn Fn(Cell) -> u32| {
            cells.iter().map(|&cell| 6 * of(cell)).sum::<u32>() / cells.len() as u32
        };
        charges
            .sort_by_key(|charge| (mean(charge.cells(), &|cell| self.depth(cell)), mean(charge.cells(), &Cell::row)));
        charges
    }

    /// The sum of the charges of a path of this length. Negative if there is no such path.
    ///
    /// Each stone takes 2 from the charged triangles, but for the two ends and each run on a seam.
    /// On a single row the two ends are one stone, and this is 1 too many.
    pub(crate) fn allowance(self, length: usize) -> i64 {
        if self.is_straight() && self.first == waste::corner_reach(self.board) {
            return waste::budget(self.board, length) + 1 - i64::from(self.first / 2);
        }
        let charged = self.board.triangles().filter(|&it| self.is_charged(it)).count();
        (charged + self.pairs().len() + 3) as i64 - 2 * length as i64
    }

    /// What the charges may add up to beyond the one that each corner lemma forces.
    pub(crate) fn slack(self, length: usize) -> i64 {
        let has_lemmas = self.board.shorter_side() >= Corner::LEMMA;
        self.allowance(length) - if has_lemmas { 2 } else { 0 }
    }
}

/// Whether the board is tall with W ≡ 0 or 3 (mod 4), so that its waste grows faster than any zig-zag shows.
pub(crate) fn is_loose(board: Board) -> bool {
    matches!(board.columns() % 4, 0 | 3) && board.rows() > board.columns() + 1
}

/// Whether it is loose, and long enough for the zig-zag's bound to fall far behind.
pub(crate) fn is_long_and_loose(board: Board) -> bool {
    is_loose(board) && board.rows() > 2 * board.columns()
}

/// The most stones that the tightest zig-zag and the corner lemmas leave room for.
pub(crate) fn length_bound(board: Board) -> usize {
    (Zigzag::tightest(board, Corner::A).slack(0) / 2) as usize
}

/// The zig-zag by which the paper's argument rules out this length, if it does: by leaving a negative slack,
/// or none in a region whose size 4 does not divide.
pub(crate) fn refuting(board: Board, length: usize) -> Option<Zigzag> {
    let (tightest, single) = (Zigzag::tightest(board, Corner::A), Zigzag::round_one_region(board));
    let divides = single.period() % 8 == 2 && single.slack(length) == 0;
    let layout = if tightest.slack(length) < 0 { Some(tightest) } else { divides.then_some(single) };
    layout.filter(|_| board.shorter_side() >= Corner::LEMMA)
}
