//! "At least K stones" as clauses: a totalizer (Bailleux and Boufkhad, 2003) over the empty cells.
//!
//! Each node of a binary tree has outputs 1, 2, 3, ... Set output j to "j or more of the cells
//! below this node are empty": then every clause here holds whenever there are K stones.

use super::{Cnf, Lit};
use crate::trusted::board::{Board, Cell};

pub(super) fn require(cnf: &mut Cnf, board: Board, stones: usize) {
    let mut cells: Vec<Cell> = board.cells().collect();
    let Some(may_be_empty) = cells.len().checked_sub(stones) else {
        // There are not that many: say "false" with no empty clause, which some tools refuse.
        let any = Lit::stone(board, cells[0]);
        cnf.clauses.extend([vec![any], vec![!any]]);
        return;
    };
    let outputs = count_empty(cnf, board, &mut cells, may_be_empty + 1);
    cnf.clauses.push(vec![!outputs[may_be_empty]]);
}

/// The outputs, up to `cap`, of a new node over these cells.
fn count_empty(cnf: &mut Cnf, board: Board, cells: &mut [Cell], cap: usize) -> Vec<Lit> {
    if let &mut [cell] = cells {
        return vec![!Lit::stone(board, cell)];
    }
    // Any split is sound. Cutting across the longer side keeps blocks compact, and proofs short.
    let span = |of: fn(Cell) -> u32| {
        let values = cells.iter().copied().map(of);
        values.clone().max().unwrap_or(0) - values.min().unwrap_or(0)
    };
    if span(Cell::row) >= span(Cell::column) {
        cells.sort_by_key(|cell| (cell.row(), cell.column()));
    } else {
        cells.sort_by_key(|cell| (cell.column(), cell.row()));
    }
    let (left, right) = cells.split_at_mut(cells.len() / 2);
    let (left, right) = (count_empty(cnf, board, left, cap), count_empty(cnf, board, right, cap));
    let outputs: Vec<Lit> = (0..cells.len().min(cap)).map(|_| cnf.fresh()).collect();
    cnf.clauses.extend(sum_clauses(&left, &right, &outputs).map(|(_, clause)| clause));
    outputs
}

/// For each i and j, the clause "i on the left and j on the right make i + j".
pub(crate) fn sum_clauses(
    left: &[Lit],
    right: &[Lit],
    outputs: &[Lit],
) -> impl Iterator<Item = ([usize; 2], Vec<Lit>)> {
    let splits = (0..=left.len()).flat_map(|i| (0..=right.len()).map(move |j| [i, j]));
    splits.filter(|[i, j]| (1..=outputs.len()).contains(&(i + j))).map(|[i, j]| {
        let premises = left[..i].last().into_iter().chain(right[..j].last());
        ([i, j], premises.map(|&lit| !lit).chain([outputs[i + j - 1]]).collect())
    })
}
