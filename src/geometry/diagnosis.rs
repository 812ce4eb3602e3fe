//! Whether Black's stones are a winning path, and if not, why not.

use std::{collections::VecDeque, fmt};

use rustc_hash::FxHashMap;

use crate::{
    geometry::{
        game::Game,
        position::{Position, Strands},
    },
    trusted::board::{Cell, WinningPath},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    /// The stones do not join the edges. These are the fewest empty cells that would complete them.
    Broken { after: Option<Cell>, missing: Vec<Cell> },
    /// White has joined the left to the right, so no empty cells would do.
    Blocked,
    /// The stones are a winning path of this length, and so many cycles that do not touch it or each other.
    Cycles { length: usize, cycles: usize },
    /// The stones join the edges, and would still do so without any one of these.
    Removable(Vec<Cell>),
}

pub(crate) fn diagnose(game: &Game) -> Result<WinningPath, Problem> {
    let (position, route) = (&game.black, cheapest_route(game));
    if route.is_empty() {
        return Err(Problem::Blocked);
    }
    if let Some(gap) = route.iter().position(|&cell| !position.has(cell)) {
        let missing = route.iter().copied().filter(|&cell| !position.has(cell)).collect();
        return Err(Problem::Broken { after: route[..gap].last().copied(), missing });
    }
    if let Some(Strands { path, cycles }) = strands(position).filter(|strands| !strands.cycles.is_empty()) {
        return Err(Problem::Cycles { length: path.length(), cycles: cycles.len() });
    }
    let removable = removable(position, &route);
    WinningPath::new(position.board(), route).ok().filter(|_| removable.is_empty()).ok_or(Problem::Removable(removable))
}

/// The path and the cycles, if the stones obey the plain statement, as a solver's model does.
fn strands(position: &Position) -> Option<Strands> {
    let board = position.board();
    let has_degrees = position.stones().all(|cell| position.stones_around(cell).count() == board.path_degree(cell));
    let strands = has_degrees.then(|| position.clone().into_strands().ok())??;
    strands.cycles.iter().all(|cycle| cycle.cells().len() > 3).then_some(strands)
}

/// A route from top to bottom through the fewest empty cells, and none of White's. Empty if there is none.
fn cheapest_route(game: &Game) -> Vec<Cell> {
    let (board, position) = (game.board(), &game.black);
    let mut before: Vec<Option<Option<Cell>>> = vec![None; board.cell_count()];
    let mut queue = VecDeque::new();
    let mut last = None;
    loop {
        let onward: Vec<Cell> = last.map_or_else(|| board.row(1).collect(), |cell| board.neighbours(cell).collect());
        for cell in onward {
            if before[board.index(cell)].is_none() && !game.white.has(cell) {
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
            Self::Blocked => {
                return f.write_str("White has joined the left edge to the right, so Black cannot connect");
            }
            Self::Cycles { length, cycles } => {
                let plural = if *cycles == 1 { "" } else { "s" };
                return write!(f, "the stones are a winning path of {length} and {cycles} separate cycle{plural}");
            }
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
