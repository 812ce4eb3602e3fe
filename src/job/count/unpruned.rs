//! A Hex board through the dynamic program for any graph, with no pruning. That is the paper's method.
//!
//! It shares no geometry with the board's own sweep and knows nothing of triangles, so it is that sweep's oracle.

use crate::{
    graph::{
        Incumbent,
        frontier::{Frontier, Order, Wanted},
        twins::Twins,
    },
    kit::tally::{Count, Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::SizeLimit,
    },
    solve::Engine,
    trusted::{
        board::{Cell, Question},
        graph::Vertex,
    },
};

pub(crate) fn count_unpruned(question: &Question, limits: &Limits) -> Result<Tally> {
    let board = question.board();
    SizeLimit::UnprunedSweep.admit(board)?;
    let (incumbent, mut cells) = (Incumbent::new(&question.into(), Engine::Dp)?, board.cells().collect::<Vec<_>>());
    if board.columns() > board.rows() {
        cells.sort_by_key(|cell: &Cell| (cell.column(), cell.row()));
    }
    let order = Order::given(&incumbent.question, cells.into_iter().map(|cell| Vertex(board.index(cell))));
    let order = order.ok_or_else(|| Error::Engine("a line of the board does not fit the frontier".into()))?;
    let single = Some(incumbent.question.single_vertices().count() as u64).filter(|&count| count > 0);
    let longer = Frontier::new(&incumbent, &Twins::none(&incumbent.question), &order, None, limits)
        .count(Wanted::Longest(2))?
        .pop();
    longer.or(single.map(|count| Tally { length: 1, count: Count::Small(count) })).ok_or(Error::NoPath)
}
