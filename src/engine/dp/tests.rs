use rayon::prelude::*;

use super::*;
use crate::{
    geometry::published,
    testing::{board, boards, longest_paths, sorted},
};

fn counted(board: Board) -> Tally {
    count(board, 0, &Limits::default()).unwrap()
}

#[test]
fn both_sweeps_equal_brute_force() {
    for board in boards(6) {
        let (expected, limits) = (longest_paths(board), Limits::default());
        let tally = Tally { length: expected[0].length(), count: Count::Small(expected.len() as u64) };
        assert_eq!((counted(board), count_unpruned(board, &limits).unwrap()), (tally.clone(), tally), "{board}");
        assert!(expected.contains(&solve(board, &limits).unwrap()));

        let mut listed = Vec::new();
        let keep = |path| {
            listed.push(path);
            ControlFlow::Continue(())
        };
        list(board, &limits).unwrap().each_path(&limits, keep).unwrap();
        assert_eq!(sorted(listed), expected, "{board}");
    }
}

#[test]
fn pruned_equals_unpruned_up_to_13x13_and_on_long_boards() {
    let long = [board(3, 200), board(200, 3), board(6, 90), board(90, 6), board(9, 31), board(31, 9)];
    boards(13).chain(long).collect::<Vec<_>>().into_par_iter().for_each(|board| {
        assert_eq!(counted(board), count_unpruned(board, &Limits::default()).unwrap(), "{board}");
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
    assert_eq!(count(board(21, 21), 1, &Limits::default()).unwrap().count(), "4922207");
    assert_eq!(counted(board(22, 22)).count(), "85559120");
}

#[test]
fn counts_pass_every_machine_word() {
    let tally = counted(board(4, 700));
    assert!(tally.count().len() > 39, "{}", tally.count);
    assert_eq!(tally, count_unpruned(board(4, 700), &Limits::default()).unwrap());
}

#[test]
fn a_frontier_of_48_is_stopped_by_memory_and_not_by_its_width() {
    let limits = Limits::default().with_memory(8 << 20);
    assert!(matches!(count(board(48, 48), 0, &limits), Err(Error::MemoryLimit)));
    assert!(matches!(count_unpruned(board(20, 20), &limits), Err(Error::MemoryLimit)));
}
