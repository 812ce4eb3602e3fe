//! Whether a position is a winning path, and if not, why not.

use std::{collections::VecDeque, fmt};

use rustc_hash::FxHashMap;

use crate::{
    geometry::position::Position,
    trusted::board::{Cell, WinningPath},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    /// The stones do not join the edges. These are the fewest cells that would complete them.
    Broken { after: Option<Cell>, missing: Vec<Cell> },
    /// The stones join the edges, and would still do so without any one of these.
    Removable(Vec<Cell>),
}

pub(crate) fn diagnose(position: &Position) -> Result<WinningPath, Problem> {
    let route = cheapest_route(position);
    if let Some(gap) = route.iter().position(|&cell| !position.has(cell)) {
        let missing = route.iter().copied().filter(|&cell| !position.has(cell)).collect();
        return Err(Problem::Broken { after: route[..gap].last().copied(), missing });
    }
    let removable = removable(position, &route);
    WinningPath::new(position.board(), route).ok().filter(|_| removable.is_empty()).ok_or(Problem::Removable(removable))
}

/// A route from top to bottom through the fewest empty cells.
fn cheapest_route(position: &Position) -> Vec<Cell> {
    let board = position.board();
    let mut before: Vec<Option<Option<Cell>>> = vec![None; board.cell_count()];
    let mut queue = VecDeque::new();
    let mut last = None;
    loop {
        let onward: Vec<Cell> = last.map_or_else(|| board.row(1).collect(), |cell| board.neighbours(cell).collect());
        for cell in onward {
            if before[board.index(cell)].is_none() {
                before[board.index(cell)] = Some(last);
                if position.has(cell) { queue.push_front(cell) } else { queue.push_back(cell) }
            }
        }
        last = queue.pop_front();
        if last.is_none_or(|cell| cell.row() == board.rows()) {
            let mut route: Vec<Cell> = std::iter::successors(last, |&cell| before[board.index(cell)]?).collect();
            route.reverse();
            return route;
        }
    }
}

/// A stone is needed only if it is on the route, and no detour passes it by.
fn removable(position: &Position, route: &[Cell]) -> Vec<Cell> {
    let board = position.board();
    let places: FxHashMap<Cell, usize> = route.iter().copied().zip(0..).collect();
    let mut seen = vec![false; board.cell_count()];
    let mut needed = vec![false; board.cell_count()];
    let mut stack: Vec<Cell> = board.row(1).filter(|&cell| position.has(cell)).collect();
    // The furthest place on the route that the top edge reaches without the current stone.
    let mut furthest = 0;
    for (place, &stone) in route.iter().enumerate() {
        while let Some(cell) = stack.pop() {
            if let Some(&rejoins) = places.get(&cell) {
                furthest = furthest.max(rejoins);
            } else if !std::mem::replace(&mut seen[board.index(cell)], true) {
                furthest = if cell.row() == board.rows() { route.len() } else { furthest };
                stack.extend(position.stones_around(cell));
            }
        }
        needed[board.index(stone)] = furthest <= place;
        stack.extend(position.stones_around(stone));
    }
    position.stones().filter(|&cell| !needed[board.index(cell)]).collect()
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 20;
        let cells = match self {
            Self::Broken { after, missing } => {
                let place = after.map_or("at the top edge".into(), |cell| format!("after {cell}"));
                write!(f, "the connection breaks {place}; the fewest stones that would complete it are")?;
                missing
            }
            Self::Removable(cells) => {
                write!(f, "the connection is not minimal; any one of these stones can be removed")?;
                cells
            }
        };
        f.write_str(":")?;
        cells.iter().take(SHOWN).try_for_each(|cell| write!(f, " {cell}"))?;
        if cells.len() > SHOWN { write!(f, " and {} more", cells.len() - SHOWN) } else { Ok(()) }
    }
}
