//! A lattice as text.

use crate::{
    graph::lattice::Lattice,
    hex::positions::diagram::{Sheet, Style},
    trusted::{board::Cell, graph::InducedPath},
};

/// It lies on a board, with a stone on each vertex of the path.
pub(crate) fn write_lattice(lattice: Lattice, path: &InducedPath, style: Style) -> String {
    let (board, cells) = (lattice.board(), lattice.cells());
    let mut marks = vec![None; board.cell_count()];
    for &cell in &cells {
        marks[board.index(cell)] = Some(("2", "·"));
    }
    path.places().iter().for_each(|&vertex| marks[board.index(cells[vertex])] = Some(("1", "●")));
    let mark = |cell| marks[board.index(cell)].map(|(colour, sign)| style.paint(colour, sign));
    let [widest, longest] = lattice.labels(Cell::at(board.columns(), board.rows())).map(|label| label.len());
    let sheet =
        if lattice.family.is_slanted() { Sheet::for_hexagons(board) } else { Sheet::for_squares(widest, longest) };
    sheet.draw(board, |cell| lattice.labels(cell), mark, |_, _| {})
}
