//! The conjectured length of the longest path on a rectangle. No engine reads it.
//!
//! It was fitted to computed lengths. `docs/rectangles.md` says which cases are theorems, and how the rest
//! were tested.

use crate::trusted::board::Board;

/// The conjectured length, on the boards that the conjecture covers.
pub(crate) fn length(board: Board) -> Option<usize> {
    let (w, h) = (board.columns() as usize, board.rows() as usize);
    if w.min(h) < 5 {
        return Some(thin(w, h));
    }
    let half_waste = if w + 1 >= h { wide(w, h) } else { tall(w, h)? };
    Some(((w + 1) * (h - 1) - half_waste) / 2 + 1)
}

/// Whether the formula is a theorem on this board: `formal/` proves it there.
pub(crate) fn is_proved(board: Board) -> bool {
    proved_range(board).is_some_and(|[least, most]| least == most)
}

/// The least and the most that the length can be by the theorems in `formal/`, where they are at most one apart.
pub(crate) fn proved_range(board: Board) -> Option<[usize; 2]> {
    let (w, h, formula) = (board.columns() as usize, board.rows() as usize, length(board)?);
    if w == h || w.min(h) <= 9 {
        return Some([formula; 2]);
    }
    let least = formula - usize::from(is_special(w, h));
    (!has_three_kinks(w, h)).then(|| [least, least + usize::from(is_in_doubt(w, h))])
}

/// The most stones that those theorems allow, or else the theorem on three kinks.
pub(crate) fn proved_bound(board: Board) -> usize {
    let (w, h) = (board.columns() as usize, board.rows() as usize);
    let by_three_kinks = || ((w + 1) * (h - 1) - (w / 2 - 4 + (3 * h).div_ceil(w + 5))) / 2 + 1;
    proved_range(board).map_or_else(by_three_kinks, |[_, most]| most)
}

fn has_three_kinks(w: usize, h: usize) -> bool {
    h >= w + 2 && w.is_multiple_of(4)
}

/// Where the formula has a case of its own, and the path in `formal/` is one stone short of it.
fn is_special(w: usize, h: usize) -> bool {
    w % 8 == 3 && (h + 5 == 2 * w || h + 3 == 2 * w)
}

/// With both sides from 10, whether one stone is still open.
fn is_in_doubt(w: usize, h: usize) -> bool {
    match (w % 8, h % 8) {
        (_, 1) if h <= w => w == 2 * h - 9 || (2 * h - 7..=2 * h - 2).contains(&w),
        (_, 2) if h <= w + 1 => [1, h - 4, h - 2].contains(&((w + 1) % (h - 1))),
        (_, 4) if h <= w => [h - 6, h - 4, h - 2].contains(&((w + 1) % (h - 1))),
        _ if h <= w + 1 => false,
        (2, _) => [w - 4, w - 2, w].contains(&((h - 1) % (w + 1))),
        (3, _) => h + 6 >= 2 * w && (h + 2) % (w - 2) <= 8,
        (7, _) => h + 3 >= 2 * w && matches!((h - 1) % (w - 2), 0 | 2..=5),
        _ => false,
    }
}

/// The length, where a side is under 5.
fn thin(w: usize, h: usize) -> usize {
    match (w, h) {
        (1, _) | (_, 1 | 2) => h,
        (_, 3) => w + 2,
        (_, 4) => (4 * w + 8) / 3,
        (2, _) => 4 * h / 3,
        (3, _) => 3 * h / 2 + usize::from(h % 4 == 3),
        _ => 2 * h - usize::from(matches!(h, 5 | 6 | 10)),
    }
}

/// Half the waste, before parity rounds it up. With an even number of rows, each bend of the zig-zag adds one.
fn wide(w: usize, h: usize) -> usize {
    match h % 8 {
        0 => h / 2 + w / (h - 1),
        2 => h / 2 + 1 + (w + 4) / (h - 1),
        4 => h / 2 + (w + 6) / (h - 1),
        6 => h / 2 + 1 + (w - 2) / (h - 1),
        1 if w + 9 == 2 * h || w + 7 >= 2 * h => (h + 7) / 2,
        1 | 5 => (h + 3) / 2,
        3 => (h + 5) / 2,
        _ => h.div_ceil(2),
    }
}

/// The same for a tall board. Each multiple of 4 columns has a rate of its own, and we have no rule for those.
fn tall(w: usize, h: usize) -> Option<usize> {
    Some(match (w, h) {
        (7, 9) => 8,
        (8, 12) => 9,
        (16, 18) => 11,
        (12, 19) | (16, 19 | 21) => 12,
        (8, _) => (9 * h + 20) / 17 + usize::from(h % 17 == 3),
        (12, _) => (4 * h + 38) / 11,
        (16, _) => (3 * h + 52) / 11,
        _ => match w % 8 {
            1 => (w + 7) / 2,
            2 => w / 2 + 1 + (h + 4) / (w + 1),
            3 if is_special(w, h) => (w + 5) / 2,
            3 => w.div_ceil(2) + 2 * ((h + 2) / (w - 2)),
            5 => (w + 3) / 2,
            6 => w / 2 + 1 + (h - 2) / (w + 1),
            7 => w.div_ceil(2) + 2 * ((h - 1) / (w - 2)) - 2 * usize::from(h % (w - 2) == 2),
            _ => return None,
        },
    })
}

#[cfg(test)]
mod tests {
    use std::{fmt::Write, fs, process::Command};

    use super::{is_in_doubt, is_special, length, proved_bound, proved_range};
    use crate::{hex::geometry::zigzag, reference::published, testing::board};

    /// Coq's `formula`, `zigzag`, `parity_cut`, `in_doubt` and `is_special` on each board.
    fn by_coq(boards: &[(u32, u32)]) -> Vec<usize> {
        let folder = tempfile::tempdir().unwrap();
        let mut text = "From Hex Require Import RectangleStatement. Require Import ZArith. Open Scope Z_scope.\n\
            Definition all w h := (formula w h, Z.abs (zigzag w h), Z.abs (parity_cut w h), \
            one_if (in_doubt w h), one_if (is_special w h)).\n"
            .to_owned();
        for (w, h) in boards {
            writeln!(text, "Eval vm_compute in all {w} {h}.").unwrap();
        }
        let mut printed = Vec::new();
        for (name, text) in [
            ("Statement.v", include_str!("../../formal/statements/Statement.v")),
            ("RectangleStatement.v", include_str!("../../formal/statements/RectangleStatement.v")),
            ("Values.v", &text),
        ] {
            fs::write(folder.path().join(name), text).unwrap();
            let run = Command::new("coqc").args(["-Q", ".", "Hex", name]).current_dir(&folder).output().unwrap();
            assert!(run.status.success(), "{run:?}");
            printed = run.stdout;
        }
        String::from_utf8(printed).unwrap().split(|it: char| !it.is_ascii_digit()).flat_map(str::parse).collect()
    }

    #[test]
    #[ignore = "needs Coq"]
    fn coq_has_the_same_formula_bound_and_doubts() {
        let sides = || (1..=70).chain(994..=1001);
        let all = sides().flat_map(|w| sides().map(move |h| (w, h)));
        let boards: Vec<_> = all.filter(|&(w, h)| proved_range(board(w, h)).is_some()).collect();
        let values = by_coq(&boards);
        assert!(boards.len() > 5000 && values.len() == 5 * boards.len());
        for (&(w, h), values) in boards.iter().zip(values.chunks(5)) {
            let (board, w, h) = (board(w, h), w as usize, h as usize);
            assert_eq!(Some(values[0]), length(board), "{board}");
            if w.min(h) < 10 {
                continue;
            }
            assert_eq!(values[3..], [is_in_doubt(w, h), is_special(w, h)].map(usize::from), "{board}");
            if w >= h || h >= w + 2 && w % 4 == 2 {
                assert_eq!(values[1], zigzag::length_bound(board), "{board}");
            } else if h >= w + 2 && w % 4 == 3 {
                assert_eq!(values[2], proved_bound(board), "{board}");
            }
        }
    }

    #[test]
    fn on_squares_it_is_the_papers_theorem() {
        for n in 1..=500 {
            assert_eq!(length(board(n, n)), published::closed_form(board(n, n)), "n = {n}");
        }
    }

    #[test]
    fn it_meets_every_published_length_that_it_covers() {
        let tables = [include_str!("../../data/rectangles.csv"), include_str!("../../data/long-boards.csv")];
        let mut uncovered = 0;
        for line in tables.into_iter().flat_map(|table| table.lines().skip(1)) {
            let fields: Vec<&str> = line.split(',').collect();
            let board = board(fields[1].parse().unwrap(), fields[2].parse().unwrap());
            let published: usize = fields[3].parse().unwrap();
            assert!(proved_range(board).is_none_or(|[least, most]| (least..=most).contains(&published)), "{board}");
            assert!(published <= proved_bound(board), "{board}");
            match length(board) {
                Some(length) => assert_eq!(length, published, "{board}"),
                None => uncovered += 1,
            }
        }
        assert_eq!(uncovered, 63 + 23 + 3, "the tall boards of 20, 24 and 28 columns");
    }
}
