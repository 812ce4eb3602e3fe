//! The largest board or graph that each method takes. `docs/limits.md` lists the same figures.

use crate::trusted::{board::Board, graph::Graph, statement::Cnf};

/// Something that takes boards and graphs only up to a certain size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SizeLimit {
    /// The search over the integer program.
    IntegerProgram,
    /// A SAT formula that counts the stones.
    Sat,
    /// A SAT search that counts wasted triangles.
    WasteSearch,
    /// The dynamic program, to find a path.
    Sweep,
    /// The dynamic program, to count paths.
    Count,
    /// The dynamic program with no pruning.
    UnprunedSweep,
    /// A pseudo-Boolean proof.
    CuttingPlanes,
    /// An exported model that rules out cycles.
    ConnectedExport,
    /// A picture of the board.
    Picture,
    /// A link to HexWorld.
    Link,
    /// The integer program of a tall board, with its repeating middle taken once.
    FoldedProgram,
    /// Trying every induced path of a graph.
    EveryPath,
}

/// The widest frontier that the sweep's keys hold.
pub(crate) const MAX_FRONTIER: u32 = 52;
pub(crate) const MAX_UNPRUNED_FRONTIER: u32 = 24;
/// A count has digits in proportion to the longer side, so its time grows with the square of that.
const MAX_COUNTED_SIDE: u32 = 10_000;
/// The most boards in one table or comparison.
pub(crate) const MAX_BOARDS: usize = 100_000;
pub(crate) const MAX_THEOREM_SIDE: u32 = 1_000;

const MAX_PROVED_CELLS: usize = 1_440_000;
pub(crate) const MAX_PICTURE_CELLS: usize = 100_000;
pub(crate) const MAX_SHEET_PATHS: usize = 500;

enum Cap {
    Cells(usize),
    /// The shorter side, and the longer.
    Sides(u32, u32),
    /// The shorter side, and the cells.
    Strip(u32, usize),
}

impl SizeLimit {
    fn entry(self) -> (&'static str, Cap) {
        match self {
            Self::IntegerProgram => ("the integer program", Cap::Cells(2_500)),
            Self::FoldedProgram => ("the integer program of a tall board", Cap::Cells(200_000)),
            Self::EveryPath => ("trying every path", Cap::Cells(0)),
            Self::Sat => ("SAT", Cap::Cells(Cnf::MAX_CELLS)),
            Self::WasteSearch => ("a SAT search over wasted triangles", Cap::Cells(40_000)),
            Self::Sweep => ("the dynamic program", Cap::Strip(MAX_FRONTIER, MAX_PROVED_CELLS)),
            Self::Count => ("counting", Cap::Sides(MAX_FRONTIER, MAX_COUNTED_SIDE)),
            Self::UnprunedSweep => ("counting with no pruning", Cap::Sides(MAX_UNPRUNED_FRONTIER, MAX_COUNTED_SIDE)),
            Self::CuttingPlanes => ("a proof", Cap::Cells(MAX_PROVED_CELLS)),
            Self::ConnectedExport => ("a model that rules out cycles", Cap::Cells(40_000)),
            Self::Picture => ("a picture", Cap::Cells(MAX_PICTURE_CELLS)),
            Self::Link => ("a HexWorld link", Cap::Sides(30, 30)),
        }
    }

    pub(super) fn name(self) -> &'static str {
        self.entry().0
    }

    pub(super) fn limit(self) -> String {
        match self.entry().1 {
            Cap::Cells(cells) => format!("{cells} cells"),
            Cap::Sides(short, long) if short == long => format!("{short} on each side"),
            Cap::Sides(short, long) => format!("{short} on the shorter side and {long} on the longer"),
            Cap::Strip(short, cells) => format!("{short} on the shorter side and {cells} cells"),
        }
    }

    pub(crate) fn takes(self, board: Board) -> bool {
        let (short, long) = (board.columns().min(board.rows()), board.columns().max(board.rows()));
        match self.entry().1 {
            Cap::Cells(cells) => board.cell_count() <= cells,
            Cap::Sides(shortest, longest) => short <= shortest && long <= longest,
            Cap::Strip(shortest, cells) => short <= shortest && board.cell_count() <= cells,
        }
    }

    /// The most vertices and the most edges.
    pub(super) fn graph_cap(self) -> (usize, usize) {
        match self {
            Self::IntegerProgram => (40_000, 250_000),
            Self::Sat => (1_000, 25_000),
            Self::EveryPath => (2_000, Graph::MAX_EDGES),
            Self::Picture => (5_000, 50_000),
            _ => (Graph::MAX_VERTICES, Graph::MAX_EDGES),
        }
    }

    pub(crate) fn takes_vertices(self, vertices: usize) -> bool {
        vertices <= self.graph_cap().0
    }

    pub(super) fn graph_limit(self) -> String {
        format!("{} vertices and {} edges", self.graph_cap().0, self.graph_cap().1)
    }
}
