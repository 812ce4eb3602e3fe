use std::collections::HashMap;

use super::*;
use crate::testing::{board, boards, each_question, longest_paths, sorted};

fn holding(paths: &[WinningPath], cell: Cell) -> usize {
    paths.iter().filter(|path| path.cells().contains(&cell)).count()
}

#[test]
fn counts_by_cell_and_the_numbering_equal_brute_force() {
    each_question(12, |question, obeying| {
        let limits = Limits::default();
        let longest = obeying.iter().map(WinningPath::length).max().unwrap_or(1);
        let from = Lengths::From(longest.saturating_sub(2).max(1));
        for (lengths, exact, wanted) in [
            (Lengths::Longest, None, longest..=longest),
            (from, None, longest.saturating_sub(2)..=longest),
            (from, Some(longest - 1), longest - 1..=longest - 1),
        ] {
            let expected: Vec<_> = obeying.iter().filter(|it| wanted.contains(&it.length())).cloned().collect();
            let set = match Listing::new(question, lengths, &limits).and_then(|it| it.into_set(exact, &limits)) {
                Err(Error::NoPath) if expected.is_empty() => continue,
                set => set.unwrap(),
            };
            let counts = question.board().cells().map(|cell| (cell, holding(&expected, cell).into()));
            assert_eq!(set.by_cell(&limits).unwrap(), counts.collect(), "{question}");
            assert_eq!(set.size(), expected.len().into());
            assert_eq!(sorted((0..expected.len()).map(|it| set.nth(it.into()).unwrap()).collect()), expected);
        }
    });
}

#[test]
fn on_12x12_48_cells_are_on_every_longest_path_and_54_on_none() {
    let paths = LongestPaths::of(board(12, 12), &Limits::default()).unwrap();
    let counts = paths.by_cell(&Limits::default()).unwrap();
    let cells_with = |count: BigUint| counts.values().filter(|&it| *it == count).count();
    assert_eq!((cells_with(paths.tally().number()), cells_with(BigUint::ZERO)), (48, 54));
}

#[test]
fn counts_by_cell_add_up_past_every_machine_word() {
    let paths = LongestPaths::of(board(4, 700), &Limits::default()).unwrap();
    let tally = paths.tally();
    assert!(tally.number().bits() > 128);
    assert_eq!(paths.by_cell(&Limits::default()).unwrap().values().sum::<BigUint>(), tally.number() * tally.length());
    let drawn: Vec<_> = paths.samples(1).take(2).map(Result::unwrap).collect();
    assert!(drawn[0] != drawn[1] && drawn[0].length() == tally.length());
}

/// Pearson's statistic has mean k and variance 2k, for k degrees of freedom. Too even a spread fails too.
#[test]
fn samples_and_pairs_of_samples_pass_a_chi_square_test() {
    for (board, run) in [(board(6, 6), 1), (board(5, 5), 2), (board(4, 6), 1), (board(2, 2), 3)] {
        let (expected, paths) = (longest_paths(board), LongestPaths::of(board, &Limits::default()).unwrap());
        let outcomes = expected.len().pow(run as u32);
        let drawn: Vec<_> = paths.samples(0).take(200 * outcomes * run).map(Result::unwrap).collect();
        let mut seen: HashMap<&[WinningPath], f64> = HashMap::new();
        drawn.chunks(run).for_each(|paths| *seen.entry(paths).or_default() += 1.0);
        assert!(seen.len() == outcomes && drawn.iter().all(|path| expected.contains(path)));
        let statistic: f64 = seen.values().map(|times| (times - 200.0).powi(2) / 200.0).sum();
        let freedom = (outcomes - 1) as f64;
        assert!((statistic - freedom).abs() < 3.5 * (2.0 * freedom).sqrt(), "{board}: {statistic} for {freedom}");
    }
}

#[test]
fn hints_equal_brute_force() {
    let (mut random, limits, mut answers) = (fastrand::Rng::with_seed(0), Limits::default(), [0; 3]);
    for board in boards(6) {
        let (all, paths) = (longest_paths(board), LongestPaths::of(board, &limits).unwrap());
        for attempt in 0..60 {
            let (near, kept) = (Position::of(&all[random.usize(..all.len())]), random.f64() + 0.2);
            let noise = [0.0, 0.05, 0.4][attempt % 3];
            let black = Position::new(
                board,
                board.cells().filter(|&it| random.f64() < if near.has(it) { kept } else { noise }),
            );
            let white = Position::new(board, board.cells().filter(|&it| !black.has(it) && random.f64() < noise / 2.0));
            let clashes = |path: &WinningPath| -> Vec<Cell> {
                board
                    .cells()
                    .filter(|it| if path.cells().contains(it) { white.has(*it) } else { black.has(*it) })
                    .collect()
            };
            let completions: Vec<_> = all.iter().filter(|path| clashes(path).is_empty()).cloned().collect();
            let hint = paths.hint_for(&Game { black: black.clone(), white: white.clone() }, &limits).unwrap();
            assert_eq!(hint.completions, completions.len().into());
            assert_eq!(Some(hint.remove.len()), all.iter().map(|path| clashes(path).len()).min());
            assert!(all.contains(&hint.answer) && clashes(&hint.answer) == hint.remove);
            let most = board.cells().filter(|&it| !black.has(it)).map(|it| holding(&completions, it)).max();
            assert_eq!(
                hint.next.map(|it| (black.has(it), holding(&completions, it))),
                most.filter(|&it| it > 0).map(|it| (false, it))
            );
            answers[usize::from(hint.next.is_some()) + 2 * usize::from(completions.is_empty())] += 1;
        }
    }
    assert!(answers.iter().all(|&times| times > 100), "each kind of answer must come up: {answers:?}");
}

#[test]
fn a_stone_off_the_board_is_an_error() {
    let paths = LongestPaths::of(board(3, 3), &Limits::default()).unwrap();
    let error = paths.hint([Cell::at(4, 1)], &Limits::default()).unwrap_err();
    assert_eq!(error.to_string(), "d1 is off the 3x3 board");
}
