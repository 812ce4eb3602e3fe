//! Branch-and-cut proofs against brute force, with honest duals and with spoilt ones.

use std::sync::{
    Mutex,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::{
    hex::{
        ilp::{self, Hex, Label, Tree, Var, proof::write_tree},
        sweep,
    },
    kit::branch::{self, Ending, Goals, News, Problem, Program, Row},
    runtime::limits::Limits,
    testing::{board, each_question},
    trusted::{
        Quota,
        board::{Question, WinningPath},
        lines::Lines,
        pb,
        statement::Statement,
    },
};

/// Hex, with noise of this width on every dual.
struct Noisy {
    hex: Hex,
    width: f64,
    random: Mutex<fastrand::Rng>,
}

impl Problem for Noisy {
    type Name = Var;
    type Fact = Label;
    type Solution = WinningPath;

    fn program(&self) -> &Program<Var, Label> {
        self.hex.program()
    }

    fn cuts(&self, point: &[f64]) -> Vec<Row<Label>> {
        self.hex.cuts(point)
    }

    fn solution(&self, point: &[f64]) -> Option<(usize, WinningPath)> {
        self.hex.solution(point)
    }

    fn disturb(&self, duals: &mut [f64]) {
        let mut random = self.random.lock().unwrap();
        for dual in duals {
            *dual += self.width * (random.f64() - 0.5);
        }
    }
}

fn is_accepted(question: &Question, length: usize, tree: &Tree) -> bool {
    let mut statement = Statement::new(question.clone(), length as u32);
    statement.cycles = tree.cycles(statement.board);
    let mut text = Vec::new();
    write_tree(&statement, tree, &mut text, &Limits::default()).unwrap().unwrap();
    pb::check(&statement, Lines::new(&text[..]), Quota { search: 0, ..Quota::UNLIMITED }).is_ok()
}

/// How many refutations were accepted, how many of those cite a cycle, and how many searches were undecided.
fn against_brute_force(width: f64, tries: usize) -> [usize; 3] {
    let counts = [0; 3].map(AtomicUsize::new);
    each_question(tries, |question, paths| {
        let longest = paths.iter().map(WinningPath::length).max();
        for length in longest.map_or([1, question.board().rows() as usize], |longest| [longest, longest + 1]) {
            let noisy =
                Noisy { hex: Hex::new(question), width, random: fastrand::Rng::with_seed(length as u64).into() };
            let (is_reachable, mut found) = (longest >= Some(length), None);
            let hear = &mut |news| match news {
                News::Solution(path) if WinningPath::length(&path) >= length => found = Some(path),
                _ => {}
            };
            match branch::search(&noisy, Goals::Beyond(length), &Limits::default(), hear).unwrap() {
                Ending::Met => assert!(paths.contains(&found.unwrap()), "{question}"),
                Ending::Stuck | Ending::Left => _ = counts[2].fetch_add(1, Relaxed),
                Ending::Refuted(refutation) => {
                    let tree = Tree { program: noisy.hex.program, refutation };
                    assert!(!is_reachable && is_accepted(question, length, &tree), "{length} on {question}");
                    assert!(longest.is_none_or(|it| !is_accepted(question, it, &tree)), "{question}");
                    counts[0].fetch_add(1, Relaxed);
                    counts[1].fetch_add(usize::from(!tree.cycles(question.board()).is_empty()), Relaxed);
                }
            }
        }
    });
    counts.map(AtomicUsize::into_inner)
}

#[test]
fn a_proof_is_accepted_exactly_when_no_path_has_the_length() {
    let [accepted, with_cycles, undecided] = against_brute_force(0.0, 20);
    assert!(accepted >= 36 * 20 && with_cycles > 0 && undecided == 0, "{accepted} {with_cycles} {undecided}");
}

#[test]
fn spoilt_duals_can_only_leave_the_length_undecided() {
    let counts = [1e-3, 0.05, 3.0].map(|width| against_brute_force(width, 6));
    assert!(counts[0][0] > counts[2][0] && counts[2][2] > 0, "both endings must come up: {counts:?}");
}

/// These are tall enough to fold, and to rename the crossings in bits several times.
#[test]
fn the_parity_cut_settles_tall_boards_and_is_derived() {
    for board in (60..65).map(|rows| board(7, rows)).chain([board(3, 60), board(11, 75)]) {
        let (question, limits) = (board.into(), Limits::default());
        let length = sweep::solve(&question, &limits).unwrap().length() + 1;
        let statement = Statement::new(board, length as u32);
        let by_splits = || ilp::refute_folded(&statement, None, &limits).unwrap();
        let tree = ilp::bound_folded(&statement, &limits).unwrap().or_else(by_splits).expect("the board is settled");
        assert!(tree.program.rows.iter().any(|row| row.facts.len() > 1), "{board} is folded");
        assert!(is_accepted(&question, length, &tree) && !is_accepted(&question, length - 1, &tree), "{board}");
    }
}

#[test]
fn in_a_graph_too_spoilt_duals_can_only_leave_the_length_undecided() {
    use crate::{
        graph,
        solve::Engine,
        testing::graphs::{induced_paths, random_question},
        trusted::graph::Statement,
    };
    let accepted = [1e-3, 0.05, 3.0].map(|width| {
        let is_accepted = |&seed: &u64| {
            let (question, limits) = (random_question(&mut fastrand::Rng::with_seed(seed), 12), Limits::default());
            let longest = induced_paths(&question).iter().map(Vec::len).max().unwrap_or(0);
            let incumbent = graph::Incumbent::new(&question, Engine::Ilp).unwrap();
            let ended = graph::ilp::search::with_noise(&incumbent, width, seed % 2 == 0, &limits);
            assert!(incumbent.known() <= longest && longest <= incumbent.upper_bound(), "{question:?}");
            let Ok(tree) = ended else { return false };
            let statement = Statement::new(question, tree.refutation.goal);
            let mut text = Vec::new();
            crate::graph::ilp::proof::write_tree(&statement, &tree, &mut text, &limits).unwrap().unwrap();
            assert_eq!(statement.length, longest.max(1) + 1);
            assert_eq!(pb::check(&statement, Lines::new(&text[..]), Quota::UNLIMITED), Ok(()));
            true
        };
        (0..150).filter(is_accepted).count()
    });
    assert!(accepted[0] > accepted[2] && accepted[0] > 100, "both endings must come up: {accepted:?}");
}
