use rayon::prelude::*;

use super::*;
use crate::{
    hex::construct,
    job::count::unpruned::count_unpruned,
    reference::published,
    runtime::size::MAX_FRONTIER,
    testing::{board, boards, longest_paths, sorted},
    trusted::board::{Board, Cell},
};

fn counted(board: Board) -> Tally {
    count(&board.into(), &Limits::default()).unwrap()
}

#[test]
fn both_sweeps_equal_brute_force() {
    for board in boards(6) {
        let (expected, limits) = (longest_paths(board), Limits::default());
        let tally = Tally { length: expected[0].length(), count: Count::Small(expected.len() as u64) };
        assert_eq!(
            (counted(board), count_unpruned(&board.into(), &limits).unwrap()),
            (tally.clone(), tally),
            "{board}"
        );
        assert!(expected.contains(&solve(&board.into(), &limits).unwrap()));

        let mut listed = Vec::new();
        let keep = |path| {
            listed.push(path);
            ControlFlow::Continue(())
        };
        Listing::new(&board.into(), Lengths::Longest, &limits).unwrap().each_path(None, &limits, keep).unwrap();
        assert_eq!(sorted(listed), expected, "{board}");
    }
}

#[test]
fn pruned_equals_unpruned_up_to_13x13_and_on_long_boards() {
    let long = [board(3, 200), board(200, 3), board(6, 90), board(90, 6), board(9, 31), board(31, 9)];
    let even = [4, 6, 8, 10]
        .into_iter()
        .flat_map(|short| (14..36).flat_map(move |long| [board(short, long), board(long, short)]));
    boards(13).chain(long).chain(even).collect::<Vec<_>>().into_par_iter().for_each(|board| {
        assert_eq!(counted(board), count_unpruned(&board.into(), &Limits::default()).unwrap(), "{board}");
    });
}

#[test]
fn every_published_length_and_count_is_reproduced() {
    for board in (1..=20).map(|n| board(n, n)) {
        let entry = published::entry(board).unwrap();
        assert_eq!(counted(board), Tally { length: entry.length, count: Count::Small(entry.count) });
        assert_eq!(published::closed_form(board), Some(entry.length));
    }
}

#[test]
fn the_first_new_terms_match_the_b_file_under_a_looser_budget_too() {
    let b_file = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/data/b375299.txt")).unwrap();
    for n in 1..=25 {
        assert!(b_file.contains(&format!("\n{n} {}\n", counted(board(n, n)).count)), "n = {n}");
    }
    assert_eq!(count_loosely(&board(21, 21).into(), 214, &Limits::default()).unwrap().count(), "4922207");
    assert_eq!(counted(board(22, 22)).count(), "85559120");
}

#[test]
fn counts_pass_every_machine_word() {
    let tally = counted(board(4, 700));
    assert!(tally.count().len() > 39, "{}", tally.count);
    assert_eq!(tally, count_unpruned(&board(4, 700).into(), &Limits::default()).unwrap());
}

#[test]
fn a_sweep_stops_at_the_memory_limit() {
    let limits = Limits::default().with_memory(8 << 20);
    assert!(matches!(count(&board(48, 48).into(), &limits), Err(Error::MemoryLimit)));
    assert!(matches!(count_unpruned(&board(20, 20).into(), &limits), Err(Error::MemoryLimit)));
}

#[test]
fn counts_past_a_width_of_25_match_the_b_file() {
    assert_eq!([counted(board(26, 26)).count(), counted(board(28, 28)).count()], ["17479286932", "11731423096"]);
}

/// A longest path crosses the long diagonal at every other cell, so it fills the masks and the word of brackets.
/// It is held fixed but for a window, whose fillings can be tried one by one.
#[test]
fn the_widest_frontier_counts_as_brute_force_does() {
    let board = board(MAX_FRONTIER, MAX_FRONTIER);
    let path = Position::of(&construct::square(MAX_FRONTIER).unwrap());
    let mut found = 0;
    for (column, row) in [(MAX_FRONTIER - 3, 1), (1, MAX_FRONTIER - 3), (24, 26), (2, 2)] {
        let window: Vec<Cell> = (0..16).map(|at| Cell::at(column + at % 4, row + at / 4)).collect();
        let (through, avoid): (Vec<_>, Vec<_>) =
            board.cells().filter(|it| !window.contains(it)).partition(|&it| path.has(it));
        let fixed = Position::new(board, through.iter().copied());
        let lengths = (0..1 << 16).filter_map(|set: u32| {
            let has =
                |cell| window.iter().position(|&it| it == cell).map_or(fixed.has(cell), |bit| set >> bit & 1 == 1);
            let chosen = || window.iter().copied().filter(|&cell| has(cell));
            let has_degree = |cell| board.neighbours(cell).filter(|&it| has(it)).count() == board.path_degree(cell);
            let stones =
                chosen().all(has_degree).then(|| Position::new(board, through.iter().copied().chain(chosen())))?;
            stones.into_path().ok().map(|path| path.length())
        });
        let mut expected: Vec<usize> = lengths.collect();
        expected.sort_unstable_by(|a, b| b.cmp(a));
        found += expected.len();
        let expected =
            expected.chunk_by(usize::eq).map(|same| Tally { length: same[0], count: Count::Small(same.len() as u64) });
        let question = Question::new(board, through, avoid).unwrap();
        assert_eq!(tallies(&question, Lengths::From(1), &Limits::default()).unwrap(), expected.collect::<Vec<_>>());
    }
    assert!(found > 4, "some window must have a choice");
}
