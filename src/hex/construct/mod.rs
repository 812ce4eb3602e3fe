//! Paths by the paper's construction. This is the only engine with stored paths.
//!
//! Up to 20×20 the path is the paper's own, from `data/paper.json`. A larger square takes the stored
//! path of the same size mod 8 and puts frames round it, each of which adds 8n + 30 stones.
//! A rectangle takes the same frames, round a path that the sweep finds. `waves` lengthens those that need it.

mod frames;
mod lines;
pub(crate) mod method;
mod waves;

use std::{ops::ControlFlow, sync::LazyLock};

use serde::Deserialize;

use super::{
    geometry::{position::Position, waste, zigzag},
    sweep::Listing,
};
use crate::{
    kit::tally::Lengths,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    trusted::board::{Board, Cell, Question, WinningPath},
};
use frames::Frame;
use lines::Lines;
use waves::Swell;

const LARGEST_STORED: usize = 20;
/// A frame is drawn round a board of this side.
const SMALLEST_BASE: usize = 8;
/// Waves take many bases, which are quick to sweep up to this short side.
pub(crate) const LARGEST_WAVY_BASE: usize = 14;
/// Past this many columns, the short boards that are spliced take minutes to sweep.
const WIDEST_SPLICED: u32 = 31;
/// How many of a base's longest paths are tried in the frame.
const TRIES: usize = 200;
/// How many stones below the bound a path is still looked for.
const SHORTFALL: usize = 2;

/// A longest path on a square. On a rectangle it is a long one, if there is any.
pub(crate) fn path(board: Board, limits: &Limits) -> Result<Option<WinningPath>> {
    board.square_side().map_or_else(|| rectangle(board, limits), |side| square(side).map(Some))
}

/// A longest path on a square.
pub(crate) fn square(side: u32) -> Result<WinningPath> {
    let frames = (side as usize).saturating_sub(LARGEST_STORED).div_ceil(2 * Frame::MARGIN);
    framed(&stored(side as usize - 2 * Frame::MARGIN * frames)?, frames)
}

/// The longest path that the frames and waves give on a rectangle, if any. It need not be optimal.
fn rectangle(board: Board, limits: &Limits) -> Result<Option<WinningPath>> {
    let mut wavy = with_waves(board, limits)?;
    if splices(board) {
        wavy = wavy.into_iter().chain(spliced(board, limits)?).max_by_key(WinningPath::length);
    }
    // Frames alone keep the difference of the sides, so their base would be long and waste too much.
    if wavy.is_some() && board.columns().abs_diff(board.rows()) as usize > LARGEST_STORED {
        return Ok(wavy);
    }
    let longer = wavy.as_ref().map_or(0, |path| path.length() + 1);
    Ok(with_frames(board, longer, limits)?.or(wavy))
}

/// Whether the board is tall with two kinks, and narrow enough to sweep a short board of its full width.
pub(crate) fn splices(board: Board) -> bool {
    board.columns() % 4 == 3 && (15..=WIDEST_SPLICED).contains(&board.columns()) && zigzag::is_long_and_loose(board)
}

/// Joins the ends of longest paths on two short boards of the full width, in every way, with new waves between them.
///
/// With two kinks, many longest paths start in the middle of the top row, and no frame fits those. The two heights
/// are the least that have shown every kind of end that was needed, with a few lines of waves after it.
fn spliced(board: Board, limits: &Limits) -> Result<Option<WinningPath>> {
    let short_boards = [8, 7].map(|less| resized(board.columns(), 2 * board.columns() - less));
    let mut ends = Vec::new();
    for paths in parallel::map(&short_boards, 0, limits, |short, limits| {
        short.as_ref().map_or(Ok(Vec::new()), |&short| first_paths(&short.into(), Lengths::Longest, limits))
    }) {
        let wavy = paths?.iter().map(Position::of).filter(|it| Swell::of(it).is_some()).collect::<Vec<_>>();
        ends.extend(wavy.into_iter().step_by(TRIES / 5).flat_map(|it| [it.turned(), it]));
    }
    let mut best: Option<WinningPath> = None;
    for (head, tail) in ends.iter().flat_map(|head| ends.iter().map(move |tail| (head, tail))) {
        limits.check_time()?;
        let is_longer = |it: &Position| best.as_ref().is_none_or(|best| it.stones().count() > best.length());
        if let Some(Ok(path)) = waves::redrawn(head, tail, board).filter(is_longer).map(Position::into_path) {
            best = Some(path);
        }
    }
    Ok(best)
}

/// Frames a path on a small board, and then draws its waves afresh.
///
/// Bases of each length within one period are tried, since they differ in how much lies outside their waves.
fn with_waves(board: Board, limits: &Limits) -> Result<Option<WinningPath>> {
    let short = board.shorter_side() as usize;
    let frames = short.saturating_sub(LARGEST_WAVY_BASE).div_ceil(2 * Frame::MARGIN);
    let Some(lines) = Lines::of(board).filter(|_| frames > 0) else { return Ok(None) };
    let margin = 2 * Frame::MARGIN * frames;
    let mut bases = Vec::new();
    for count in (short - margin + 2..).take(lines.period() - margin) {
        let (columns, rows) = lines.sides(count, margin);
        for question in ends(resized(columns, rows)?) {
            for base in first_paths(&question, Lengths::Longest, limits)? {
                let Some(swell) = Swell::of(&Position::of(&base)) else { continue };
                let Some(waves) = swell.waves(lines, lines.count as isize - (count + margin) as isize) else {
                    continue;
                };
                let outside_the_waves = waste::budget(base.board(), base.length()) as usize - swell.jumps;
                bases.push((outside_the_waves + waves.len() * lines.kinks, base));
            }
        }
    }
    bases.sort_by_key(|&(waste, _)| waste);
    let finished = |base| {
        let stones = Position::of(&framed(base, frames).ok()?);
        waves::redrawn(&stones, &stones, board)?.into_path().ok()
    };
    Ok(bases.iter().filter(|(_, base)| framed(base, 1).is_ok()).take(TRIES).find_map(|(_, base)| finished(base)))
}

/// Frames a path on a board with a short side. `None` if that gives fewer than `fewest_stones`.
fn with_frames(board: Board, fewest_stones: usize, limits: &Limits) -> Result<Option<WinningPath>> {
    let short = board.shorter_side() as usize;
    let fewest = short.saturating_sub(LARGEST_STORED).div_ceil(2 * Frame::MARGIN);
    let frame_counts =
        [fewest + 1, fewest].into_iter().filter(|frames| short >= 2 * Frame::MARGIN * frames + SMALLEST_BASE);
    let bound = zigzag::length_bound(board);
    for length in (bound.saturating_sub(SHORTFALL).max(fewest_stones)..=bound)
        .rev()
        .filter(|&length| zigzag::refuting(board, length).is_none())
    {
        for frames in frame_counts.clone() {
            let margin = (2 * Frame::MARGIN * frames) as u32;
            let base = resized(board.columns() - margin, board.rows() - margin)?;
            // Each frame wastes as many triangles of one direction as its margin is wide.
            let least = waste::length_for(base, waste::budget(board, length) - (Frame::MARGIN * frames) as i64);
            for question in ends(base) {
                let bases = first_paths(&question, Lengths::From(least), limits)?;
                if let Some(base) = bases.iter().find(|base| framed(base, frames.min(1)).is_ok()) {
                    return framed(base, frames).map(Some);
                }
            }
        }
    }
    Ok(None)
}

/// The first few paths of these lengths, from the sweep.
fn first_paths(question: &Question, lengths: Lengths, limits: &Limits) -> Result<Vec<WinningPath>> {
    let mut paths = Vec::new();
    Listing::new(question, lengths, limits)?.each_path(None, limits, |path| {
        paths.push(path);
        if paths.len() == TRIES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    Ok(paths)
}

/// For each frame, the first and last stones of a path that it fits.
fn ends(board: Board) -> impl Iterator<Item = Question> {
    let (right, bottom) = (board.columns(), board.rows());
    let straight = vec![(1, 1), (1, 2), (1, 3), (right, bottom - 2), (right, bottom - 1), (right, bottom)];
    let obtuse = vec![(right, 1), (right, 2), (1, bottom - 1), (1, bottom)];
    let bent = vec![(1, 1), (1, 2), (2, 2), (3, 2), (1, bottom - 1), (1, bottom)];
    [straight, obtuse, bent]
        .into_iter()
        .flat_map(move |cells| Question::new(board, cells.into_iter().map(|(c, r)| Cell::at(c, r)), []))
}

fn resized(columns: u32, rows: u32) -> Result<Board> {
    Board::new(columns, rows).map_err(|why| Error::Unsupported(why.to_string()))
}

/// Puts so many frames round a path, and validates the result.
fn framed(base: &WinningPath, frames: usize) -> Result<WinningPath> {
    let offset = Frame::MARGIN * frames;
    let board = resized(base.board().columns() + 2 * offset as u32, base.board().rows() + 2 * offset as u32)?;
    let (columns, rows) = (board.columns() as usize, board.rows() as usize);
    let mut stones = vec![false; board.cell_count()];
    for cell in base.cells() {
        stones[(cell.row() as usize - 1 + offset) * columns + cell.column() as usize - 1 + offset] = true;
    }
    for offset in (0..offset).step_by(Frame::MARGIN).rev() {
        let paint = |column, row, stone| stones[(row + offset) * columns + column + offset] = stone;
        Frame::around(base.cells()).paint(columns - 2 * offset, rows - 2 * offset, paint);
    }
    Position::new(board, board.cells().filter(|&cell| stones[board.index(cell)])).into_path()
}

fn stored(side: usize) -> Result<WinningPath> {
    #[derive(Deserialize)]
    struct Witness {
        n: usize,
        cells: String,
    }
    #[derive(Deserialize)]
    struct Paper {
        witnesses: Vec<Witness>,
    }
    static PAPER: LazyLock<Paper> = LazyLock::new(|| {
        serde_json::from_str(include_str!("../../../data/paper.json")).expect("the tests read this file")
    });
    let position = || {
        let witness = PAPER.witnesses.iter().find(|witness| witness.n == side)?;
        let cells: Option<Vec<Cell>> = witness.cells.split(' ').map(|name| name.parse().ok()).collect();
        Some(Position::new(Board::new(side as u32, side as u32).ok()?, cells?))
    };
    position().ok_or_else(|| Error::Engine(format!("no path is stored for {side}x{side}")))?.into_path()
}

#[cfg(test)]
mod tests {
    use super::{Limits, zigzag};
    use crate::{
        reference::{conjecture, published},
        testing::board,
    };

    #[test]
    fn constructed_paths_are_valid_and_optimal() {
        for n in (1..=300).chain([1000]) {
            let path = super::square(n).unwrap();
            assert_eq!(Some(path.length()), published::closed_form(path.board()), "n = {n}");
        }
    }

    #[test]
    fn waves_meet_the_conjecture_on_each_even_side() {
        let wide = [16, 18, 20].map(|rows| (40..40 + 2 * rows).step_by(7).map(move |columns| board(columns, rows)));
        let tall = (42..80).step_by(7).map(|rows| board(18, rows));
        let large = [board(301, 46), board(46, 301), board(47, 137), board(500, 100)];
        for board in wide.into_iter().flatten().chain(tall).chain(large) {
            let path = super::rectangle(board, &Limits::default()).unwrap().unwrap();
            assert_eq!((path.board(), Some(path.length())), (board, conjecture::length(board)));
        }
    }

    #[test]
    fn splicing_meets_the_conjecture_for_a_whole_period_with_two_kinks() {
        for board in (60..73).map(|rows| board(15, rows)).chain([77, 81, 82, 300].map(|rows| board(19, rows))) {
            let path = super::rectangle(board, &Limits::default()).unwrap().unwrap();
            assert_eq!((path.board(), Some(path.length())), (board, conjecture::length(board)));
        }
    }

    #[test]
    fn a_convoy_of_three_kinks_meets_the_computed_length() {
        let length = super::rectangle(board(20, 64), &Limits::default()).unwrap().unwrap().length();
        assert!(include_str!("../../../data/long-boards.csv").contains(&format!("20x64,20,64,{length},")));
    }

    #[test]
    fn the_frames_meet_the_bound_on_large_rectangles() {
        for board in [board(60, 61), board(100, 101), board(70, 47), board(45, 90)] {
            let path = super::rectangle(board, &Limits::default()).unwrap().unwrap();
            assert_eq!((path.board(), path.length()), (board, zigzag::length_bound(board)));
        }
    }
}
