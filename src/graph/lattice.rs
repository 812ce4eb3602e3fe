//! The families of graphs that can be named, such as `grid:8x8`. Each lies on a board, whose cells name its vertices.

use std::{fmt, str::FromStr};

use crate::trusted::{
    board::{Board, Cell},
    graph::{Graph, GraphError, Question},
};

/// A Fibonacci cube lies on the board of the whole cube, which must not be too large.
const MOST_BITS: u32 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Family {
    Grid,
    King,
    Knight,
    Torus,
    /// A Hex board with free ends.
    Rhombus,
    /// The board of the game Y.
    Triangle,
    /// The board of Havannah.
    Hexagon,
    Cube,
    Queen,
    /// The part of a cube whose strings have no two ones together.
    Fibonacci,
}

/// One graph of a family, within the limits on any graph. A family with one size has it in both places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Lattice {
    pub(crate) family: Family,
    pub(crate) size: [u32; 2],
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LatticeError {
    #[error(
        "`{0:.40}` is no family; the families are grid, king, knight, queen, torus, rhombus, triangle, hexagon, cube and fibonacci"
    )]
    Unknown(String),
    #[error("a {0} has a size such as `{0}:8`, or columns and rows such as `{0}:7x9`")]
    TwoSizes(Family),
    #[error("a {0} has one size, such as `{0}:5`")]
    OneSize(Family),
    #[error("a {0} has a size of {1} or more")]
    TooSmall(Family, u32),
    #[error("a fibonacci has a size of {MOST_BITS} at most")]
    TooManyBits,
    #[error("{}", GraphError::TooLarge)]
    TooLarge,
}

impl Family {
    pub(crate) const ALL: [Self; 10] = {
        use Family::{Cube, Fibonacci, Grid, Hexagon, King, Knight, Queen, Rhombus, Torus, Triangle};
        [Grid, King, Knight, Queen, Torus, Rhombus, Triangle, Hexagon, Cube, Fibonacci]
    };

    fn has_two_sizes(self) -> bool {
        !matches!(self, Self::Triangle | Self::Hexagon) && !self.is_of_bits()
    }

    /// Whether its vertices are strings of bits, which are joined if they differ in one.
    pub(crate) fn is_of_bits(self) -> bool {
        matches!(self, Self::Cube | Self::Fibonacci)
    }

    /// Whether its cells are hexagons, with each row half a cell to the right of the one above.
    pub(crate) fn is_slanted(self) -> bool {
        matches!(self, Self::Rhombus | Self::Triangle | Self::Hexagon)
    }

    /// The moves to a neighbour, in columns and rows. Of a move and its reverse, one is listed. A queen repeats hers.
    fn moves(self) -> &'static [(i64, i64)] {
        match self {
            Self::Grid | Self::Torus => &[(1, 0), (0, 1)],
            Self::King | Self::Queen => &[(1, 0), (-1, 1), (0, 1), (1, 1)],
            Self::Knight => &[(-2, 1), (2, 1), (-1, 2), (1, 2)],
            Self::Rhombus | Self::Triangle | Self::Hexagon => &[(1, 0), (-1, 1), (0, 1)],
            Self::Cube | Self::Fibonacci => &[],
        }
    }
}

impl Lattice {
    /// With no second size, the board is square.
    pub(crate) fn new(family: Family, size: u32, rows: Option<u32>) -> Result<Self, LatticeError> {
        let least = match family {
            Family::Torus => 3,
            _ if family.is_of_bits() => 0,
            _ => 1,
        };
        let (lattice, n) = (Self { family, size: [size, rows.unwrap_or(size)] }, u128::from(size));
        let vertices = match family {
            _ if rows.is_some() && !family.has_two_sizes() => return Err(LatticeError::OneSize(family)),
            _ if lattice.size.iter().any(|&size| size < least) => return Err(LatticeError::TooSmall(family, least)),
            Family::Triangle => n * (n + 1) / 2,
            Family::Hexagon => 3 * n * (n - 1) + 1,
            Family::Fibonacci if size > MOST_BITS => return Err(LatticeError::TooManyBits),
            Family::Fibonacci => 0,
            Family::Cube => 1 << size.min(64),
            _ => n * u128::from(lattice.size[1]),
        };
        // No other family then has too many edges.
        let [short, long] = [size.min(lattice.size[1]), size.max(lattice.size[1])].map(u128::from);
        let is_large = vertices > Graph::MAX_VERTICES as u128
            || family == Family::Queen && {
                let diagonal = short * (short - 1) * (3 * long - short - 1) / 3;
                vertices * (short + long - 2) / 2 + diagonal > Graph::MAX_EDGES as u128
            };
        if is_large { Err(LatticeError::TooLarge) } else { Ok(lattice) }
    }

    /// The board that it is drawn on. A cube's first bits give the column, and the others the row.
    pub(crate) fn board(self) -> Board {
        let [columns, rows] = match (self.family, self.size[0]) {
            (Family::Hexagon, side) => [2 * side - 1; 2],
            (family, bits) if family.is_of_bits() => [1 << bits.div_ceil(2), 1 << (bits / 2)],
            _ => self.size,
        };
        Board::new(columns, rows).expect("a graph's limit is far below a board's")
    }

    /// The cell of each vertex, in order.
    pub(crate) fn cells(self) -> Vec<Cell> {
        let (side, board) = (self.size[0], self.board());
        let is_kept = |cell: &Cell| match self.family {
            Family::Triangle => cell.diagonal() <= side + 1,
            Family::Hexagon => (side + 1..3 * side).contains(&cell.diagonal()),
            Family::Fibonacci => !self.name(*cell).contains("11"),
            _ => true,
        };
        let mut cells: Vec<Cell> = board.cells().filter(is_kept).collect();
        if self.family.is_of_bits() {
            cells.sort_by_cached_key(|&cell| self.name(cell));
        }
        cells
    }

    /// What stands over each column, and beside each row. A cube's are in Gray code, so that cells side by side are joined.
    pub(crate) fn labels(self, cell: Cell) -> [String; 2] {
        let gray = |place: u32, bits: u32| {
            (0..bits).rev().map(|bit| if (place ^ place >> 1) >> bit & 1 == 1 { '1' } else { '0' }).collect()
        };
        match (self.family, self.size[0]) {
            (family, bits) if family.is_of_bits() => {
                [gray(cell.column() - 1, bits.div_ceil(2)), gray(cell.row() - 1, bits / 2)]
            }
            _ => [cell.column_name(), cell.row().to_string()],
        }
    }

    fn name(self, cell: Cell) -> String {
        self.labels(cell).concat()
    }

    pub(crate) fn graph(self) -> Graph {
        let (cells, board, mut edges) = (self.cells(), self.board(), Vec::new());
        let mut places = vec![None; board.cell_count()];
        cells.iter().zip(0..).for_each(|(&cell, place)| places[board.index(cell)] = Some(place));
        let along = |from: u32, by: i64, side: u32| match i64::from(from) + by {
            to if self.family == Family::Torus => Some((to - 1).rem_euclid(side.into()) as u32 + 1),
            to => u32::try_from(to).ok().filter(|to| (1..=side).contains(to)),
        };
        let names: Vec<String> = cells.iter().map(|&cell| self.name(cell)).collect();
        let reach = if self.family == Family::Queen { i64::from(board.columns().max(board.rows())) } else { 1 };
        for (cell, place) in cells.iter().zip(0_usize..) {
            let moved = |(right, down): (i64, i64)| {
                places[board.index(Cell::at(
                    along(cell.column(), right, board.columns())?,
                    along(cell.row(), down, board.rows())?,
                ))]
            };
            let steps = self
                .family
                .moves()
                .iter()
                .flat_map(|&(right, down)| (1..=reach).map_while(move |it| moved((it * right, it * down))));
            let zeros = names[place].match_indices('0').filter(|_| self.family.is_of_bits());
            let flips = zeros.filter_map(|(at, _)| {
                names.binary_search(&[&names[place][..at], "1", &names[place][at + 1..]].concat()).ok()
            });
            edges.extend(steps.chain(flips).map(|other: usize| (place.min(other), place.max(other))));
        }
        edges.sort_unstable();
        Graph::of_any_size(names, edges).expect("a lattice is a simple graph")
    }

    /// The question about all of its paths, or all of its cycles.
    pub(crate) fn question(self, is_cycle: bool) -> Question {
        Question { is_cycle, ..self.graph().into() }
    }

    /// The name of a file or a folder for it.
    pub(crate) fn stem(self) -> String {
        self.to_string().replace(':', "-")
    }
}

/// A board's question as one about a graph, whose end sets are the top row and the bottom row.
impl From<&crate::trusted::board::Question> for Question {
    fn from(question: &crate::trusted::board::Question) -> Self {
        let board = question.board();
        let graph = Lattice { family: Family::Rhombus, size: [board.columns(), board.rows()] }.graph();
        let set = |cells: &mut dyn Iterator<Item = Cell>| {
            cells.map(|cell| crate::trusted::graph::Vertex(board.index(cell))).collect()
        };
        let ends = [1, board.rows()].map(|row| set(&mut board.row(row)));
        let [through, avoid] = [question.through(), question.avoid()].map(|cells| set(&mut cells.iter().copied()));
        Self { graph, ends, through, avoid, is_cycle: false }
    }
}

impl FromStr for Family {
    type Err = LatticeError;

    fn from_str(name: &str) -> Result<Self, LatticeError> {
        Self::ALL
            .into_iter()
            .find(|it| it.to_string().eq_ignore_ascii_case(name))
            .ok_or_else(|| LatticeError::Unknown(name.into()))
    }
}

impl FromStr for Lattice {
    type Err = LatticeError;

    fn from_str(text: &str) -> Result<Self, LatticeError> {
        let (name, sizes) = text.split_once(':').unwrap_or((text, ""));
        let family: Family = name.parse()?;
        let size = |text: &str| match text.parse() {
            Err(_) if !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit()) => Err(LatticeError::TooLarge),
            parsed => parsed.map_err(|_| {
                if family.has_two_sizes() { LatticeError::TwoSizes(family) } else { LatticeError::OneSize(family) }
            }),
        };
        match sizes.split_once(['x', 'X', '×']) {
            Some((columns, rows)) => Self::new(family, size(columns)?, Some(size(rows)?)),
            None => Self::new(family, size(sizes)?, None),
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl fmt::Display for Lattice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (family, [columns, rows]) = (self.family, self.size);
        if family.has_two_sizes() { write!(f, "{family}:{columns}x{rows}") } else { write!(f, "{family}:{columns}") }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_family_has_its_vertices_and_edges() {
        for (name, size, first, neighbours) in [
            ("grid:4x3", (12, 17), "a1", "b1 a2"),
            ("king:3", (9, 20), "a1", "b1 a2 b2"),
            ("knight:8", (64, 168), "a1", "c2 b3"),
            ("torus:3x4", (12, 24), "a1", "b1 c1 a2 a4"),
            ("rhombus:3x2", (6, 9), "b1", "a1 c1 a2 b2"),
            ("triangle:4", (10, 18), "d1", "c1 c2"),
            ("hexagon:3", (19, 42), "c1", "d1 b2 c2"),
            ("cube:3", (8, 12), "010", "000 011 110"),
            ("queen:3", (9, 28), "a1", "b1 c1 a2 b2 a3 c3"),
            ("fibonacci:4", (8, 10), "0100", "0000 0101"),
            ("cube:0", (1, 0), "", ""),
        ] {
            let graph = name.parse::<Lattice>().unwrap().graph();
            let around: Vec<&str> = graph.neighbours(graph.named(first).unwrap()).map(|it| graph.name(it)).collect();
            assert_eq!(((graph.order(), graph.edges().len()), around.join(" ")), (size, neighbours.into()), "{name}");
        }
        assert!(
            ["cube:16", "king:316", "queen:84", "queen:1414x1"].iter().all(|it| it
                .parse::<Lattice>()
                .unwrap()
                .graph()
                .edges()
                .len()
                <= Graph::MAX_EDGES)
        );
        for name in [
            "torus:2x5",
            "grid:0",
            "cube:17",
            "queen:85",
            "queen:1415x1",
            "fibonacci:21",
            "cube:4294967295",
            "triangle:3x4",
            "grid:",
            "grid:-1",
            "hexagon:9999999999",
            "net:3",
        ] {
            assert!(name.parse::<Lattice>().is_err(), "{name}");
        }
    }
}
