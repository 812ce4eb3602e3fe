//! Whether Black's stones are a winning path, and if not, why not.

use std::{cmp::Reverse, collections::BinaryHeap, fmt};

use rustc_hash::FxHashMap;

use super::{
    game::Game,
    position::{Position, Strands},
};
use crate::trusted::board::{Cell, WinningPath};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    /// The stones do not join the edges. The first gap lies between these stones, or a stone and an edge.
    /// The `missing` cells would close every gap, and no fewer would if `is_fewest`.
    Broken { after: Option<Cell>, before: Option<Cell>, missing: Vec<Cell>, is_fewest: bool },
    /// White has joined the left to the right, so no empty cells would do.
    Blocked,
    /// The stones are a winning path of this length, and so many cycles that do not touch it or each other.
    Cycles { length: usize, cycles: usize },
    /// The stones join the edges, and would still do so without any one of these.
    Removable(Vec<Cell>),
}

pub(crate) fn diagnose(game: &Game) -> Result<WinningPath, Problem> {
    let (position, route) = (&game.black, cheapest_route(game, Aim::FewestStones));
    if route.is_empty() {
        return Err(Problem::Blocked);
    }
    if route.iter().any(|&cell| !position.has(cell)) {
        return Err(gap(game, route));
    }
    if let Some(Strands { path, cycles }) = strands(position).filter(|strands| !strands.cycles.is_empty()) {
        return Err(Problem::Cycles { length: path.length(), cycles: cycles.len() });
    }
    let removable = removable(position, &route);
    WinningPath::new(position.board(), route).ok().filter(|_| removable.is_empty()).ok_or(Problem::Removable(removable))
}

/// The stones without any one of which the others would still join the edges. `None` if the edges are not joined.
pub(crate) fn spare_stones(position: &Position) -> Option<Vec<Cell>> {
    let route = cheapest_route(&position.clone().into(), Aim::FewestStones);
    route.iter().all(|&cell| position.has(cell)).then(|| removable(position, &route))
}

/// The path and the cycles, if the stones obey the plain statement, as a solver's model does.
fn strands(position: &Position) -> Option<Strands> {
    let board = position.board();
    let has_degrees = position.stones().all(|cell| position.stones_around(cell).count() == board.path_degree(cell));
    let strands = has_degrees.then(|| position.clone().into_strands().ok())??;
    strands.cycles.iter().all(|cycle| cycle.cells().len() > 3).then_some(strands)
}

/// Where the connection breaks. The quickest repair may be a short cut that leaves most of a path unused. So if
/// the stones are pieces of a path that can be joined end to end, that is the gap to name.
fn gap(game: &Game, quickest: Vec<Cell>) -> Problem {
    let position = &game.black;
    let empties = |route: &[Cell]| route.iter().copied().filter(|&cell| !position.has(cell)).collect::<Vec<_>>();
    let fewest = empties(&quickest).len();
    let are_pieces = position.stones().all(|it| position.stones_around(it).count() <= game.board().path_degree(it));
    let mending = are_pieces.then(|| cheapest_route(game, Aim::EndToEnd)).filter(|route| {
        let (missing, used) = (empties(route), |route: &[Cell]| route.len() - empties(route).len());
        missing.iter().all(|&cell| crowding(position, cell) == 0) && used(route) > used(&quickest)
    });
    let route = mending.unwrap_or(quickest);
    let (first, missing) = (route.iter().take_while(|&&cell| position.has(cell)).count(), empties(&route));
    Problem::Broken {
        after: route[..first].last().copied(),
        before: route[first..].iter().copied().find(|&cell| position.has(cell)),
        is_fewest: missing.len() == fewest,
        missing,
    }
}

/// How many stones that need no more neighbours would get one, if this empty cell were filled.
fn crowding(position: &Position, cell: Cell) -> usize {
    let is_full = |&stone: &Cell| position.stones_around(stone).count() >= position.board().path_degree(stone);
    position.stones_around(cell).filter(is_full).count()
}

/// What a route keeps low first. The other breaks ties.
#[derive(Clone, Copy)]
enum Aim {
    FewestStones,
    /// Its new stones touch only loose ends, and none is a second stone in an end row.
    EndToEnd,
}

/// A route from top to bottom through none of White's stones, by Dijkstra's method. Empty if there is none.
fn cheapest_route(game: &Game, aim: Aim) -> Vec<Cell> {
    let (board, position) = (game.board(), &game.black);
    let taken_rows = [1, board.rows()].map(|row| board.row(row).any(|cell| position.has(cell)).then_some(row));
    let price = |cell: Cell| {
        let crowding = (crowding(position, cell) + usize::from(taken_rows.contains(&Some(cell.row())))) as u64;
        match aim {
            _ if position.has(cell) => 0,
            Aim::FewestStones => 1 << 32 | crowding,
            Aim::EndToEnd => crowding << 32 | 1,
        }
    };
    let mut before: Vec<Option<Option<Cell>>> = vec![None; board.cell_count()];
    let (mut queue, mut last, mut paid) = (BinaryHeap::new(), None, 0);
    loop {
        let onward: Vec<Cell> = last.map_or_else(|| board.row(1).collect(), |cell| board.neighbours(cell).collect());
        // A cell costs the same from every side, so the first way to it is the cheapest.
        for cell in onward {
            if before[board.index(cell)].is_none() && !game.white.has(cell) {
                before[board.index(cell)] = Some(last);
                queue.push(Reverse((paid + price(cell), cell)));
            }
        }
        (paid, last) = queue.pop().map_or((0, None), |Reverse((paid, cell))| (paid, Some(cell)));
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
            Self::Broken { after, before, missing, is_fewest } => {
                match (after, before) {
                    (Some(after), Some(before)) => {
                        write!(f, "the connection breaks after {after}, and goes on at {before}")
                    }
                    (Some(after), None) => write!(f, "the connection breaks after {after}, short of the bottom edge"),
                    (None, Some(before)) => write!(f, "the connection breaks at the top edge, and starts at {before}"),
                    (None, None) => write!(f, "the stones do not join the top edge to the bottom"),
                }?;
                write!(f, "; {} that would complete it are", if *is_fewest { "the fewest stones" } else { "stones" })?;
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
