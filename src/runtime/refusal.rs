//! Why a request is turned down before any answer is looked for.

use std::path::PathBuf;

use super::size::SizeLimit;
use crate::trusted::{ProofKind, board::Board, graph::Graph};

/// Why a request was turned down. Another request may succeed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The board is past the size limit of a limit.
    #[error("{board} is past the limit for {}, which is {}", limit.name(), limit.limit())]
    #[non_exhaustive]
    TooLarge {
        /// The board that was asked for.
        board: Board,
        /// The method whose limit it passes.
        limit: SizeLimit,
    },
    /// No method is expected to settle this board in minutes.
    #[error("the exact length on {board} is out of reach: we can show only that no path has more than {bound} stones")]
    #[non_exhaustive]
    OutOfReach {
        /// The board that was asked for.
        board: Board,
        /// The most stones that a quick argument leaves room for. One more can be refuted.
        bound: usize,
    },
    /// The paper's counting argument does not rule out this length on this board.
    #[error("the paper's counting argument does not rule out {length} stones on {board}")]
    #[non_exhaustive]
    NotByCounting {
        /// The board that was asked for.
        board: Board,
        /// The length that was to be refuted.
        length: u32,
    },
    /// A proof of the kind `cutting-planes` was asked for on a board that is not square.
    #[error("cutting-planes proofs are for square boards")]
    NotSquare,
    /// Another solver's proof was given, and it cannot be stored as the kind of proof that was asked for.
    #[error("the proof that was given cannot be stored as a {0} proof")]
    OtherProofKind(ProofKind),
    /// The construction was asked for a path through or round given cells.
    #[error("the construction cannot build a path through or round given cells")]
    RestrictedConstruction,
    /// So many separate cycles fit beside the path that a formula cannot list them all.
    #[error("more than {0} separate cycles fit beside such a path, which is more than a formula can list")]
    TooManyCycles(usize),
    /// A file that hexcert did not write is in the way.
    #[error("{} is not part of a hexcert certificate or table, and would be overwritten", .0.display())]
    NotOurs(PathBuf),
    /// A folder cannot hold the search for this question. Nothing in it has been changed.
    #[error("{} cannot be the work folder: {why}", folder.display())]
    #[non_exhaustive]
    WorkFolder {
        /// The folder as it was named.
        folder: PathBuf,
        /// The reason, in words.
        why: String,
    },
    /// Another process holds this lock on a certificate's folder, and has not let go.
    #[error("another hexcert is storing a certificate there; if none is running on any machine, remove {}", .0.display())]
    Locked(PathBuf),
    /// The request needs a solver, and this build has none.
    #[error("this hexcert was built without solvers; install it with its default features")]
    NoSolvers,
    /// An engine that only graphs have was asked for on a board.
    #[error("that engine is for graphs, and a board has quicker ones of its own")]
    OnlyForGraphs,
    /// Something that only boards have was asked for on a graph. The text names it.
    #[error("{0} is for Hex boards, and not for graphs")]
    OnlyForBoards(&'static str),
    /// A method that only finds paths was asked for a cycle. The text names it.
    #[error("{0} is for paths, and cannot look for cycles")]
    OnlyForPaths(&'static str),
    /// A Hex board was asked for its cycles.
    #[error("a Hex board has only winning paths. For the cycles among its cells, use the graph rhombus:{0}")]
    CyclesOfABoard(Board),
    /// The names of a graph's vertices are so long that no checker would read its certificate's manifest.
    #[error(
        "with these names the certificate's manifest could pass the limit of {0} MiB; give the vertices shorter ones"
    )]
    LongNames(u64),
    /// A file holds several graphs and none was chosen, or one was chosen that it does not hold.
    #[error("{file} holds {graphs} graph{}: {listed}", if *graphs == 1 { "" } else { "s" })]
    #[non_exhaustive]
    WhichGraph {
        /// The file as it was named.
        file: String,
        /// How many graphs it holds.
        graphs: usize,
        /// The first few of them, in words.
        listed: String,
    },
    /// No order of the vertices was found in which at most this many are decided and still have a neighbour to come.
    #[error(
        "the graph is too wide for the dynamic program: in every order that was tried, more than {0} vertices must be remembered at once"
    )]
    TooWide(usize),
    /// The graph is past the size limit of a limit.
    #[error("a graph with {vertices} vertices and {edges} edges is past the limit for {}, which is {}", limit.name(), limit.graph_limit())]
    #[non_exhaustive]
    GraphTooLarge {
        /// How many vertices it has.
        vertices: usize,
        /// How many edges it has.
        edges: usize,
        /// The method whose limit it passes.
        limit: SizeLimit,
    },
}

impl SizeLimit {
    /// Refuses a graph past the limit.
    pub(crate) fn admit_graph(self, graph: &Graph) -> Result<(), Refusal> {
        let ((vertices, edges), cap) = ((graph.order(), graph.edges().len()), self.graph_cap());
        if vertices <= cap.0 && edges <= cap.1 {
            Ok(())
        } else {
            Err(Refusal::GraphTooLarge { vertices, edges, limit: self })
        }
    }

    /// Refuses a board past the limit.
    pub(crate) fn admit(self, board: Board) -> Result<(), Refusal> {
        if self.takes(board) { Ok(()) } else { Err(Refusal::TooLarge { board, limit: self }) }
    }
}
