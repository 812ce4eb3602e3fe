//! The caller is in control: it can cancel every method, hear of progress, and give the first path.
#![cfg(feature = "solvers")]

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::Relaxed},
};

use hexcert::{Board, Engine, Error, Limits, ProofKind, Prover, Search, graph};

/// Limits that are cancelled as soon as a report of progress has these words. Each search below would otherwise take hours.
fn cancelled_at(words: &'static str) -> Limits {
    let flag = Arc::new(AtomicBool::new(false));
    Limits::default()
        .with_cancel(flag.clone())
        .with_progress(move |it| _ = flag.fetch_or(it.to_string().contains(words), Relaxed))
}

#[test]
fn a_search_that_is_cancelled_returns_its_best_path_and_a_true_bound() {
    for (engine, words) in [(Engine::Ilp, "LP"), (Engine::Sat, "SAT"), (Engine::Dp, "")] {
        let solution = Search::new(Board::new(49, 49).unwrap()).engine(engine).run(&cancelled_at(words)).unwrap();
        assert!(solution.path().length() == 1188 && solution.upper_bound() >= 1188, "{engine}");
    }
    let engines = [
        (Engine::Local, "longer path"),
        (Engine::Ilp, "LP"),
        (Engine::Sat, "SAT"),
        (Engine::Dp, "LP"),
        (Engine::Exhaustive, "every path"),
    ];
    for (engine, words) in engines {
        let solution =
            graph::Search::new(graph::family("grid:17").unwrap()).engine(engine).run(&cancelled_at(words)).unwrap();
        assert!(!solution.is_optimal() && solution.upper_bound() >= 182, "{engine}");
    }
}

#[test]
fn other_work_that_is_cancelled_says_so_and_stores_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let prove = |side, words| {
        Prover::new(Board::new(side, side).unwrap())
            .proof(ProofKind::Sat)
            .run(folder.path().join("c"), &cancelled_at(words))
    };
    assert!(matches!(prove(30, ""), Err(Error::Cancelled)) && matches!(prove(5, "checking"), Err(Error::Cancelled)));
    assert!(matches!(hexcert::count(Board::new(48, 48).unwrap(), &cancelled_at("")), Err(Error::Cancelled)));
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    let stopped = Limits::default().with_cancel(Arc::new(AtomicBool::new(true)));
    assert_eq!(
        hexcert::check_within("certificates/9x9", &stopped).unwrap_err().kind(),
        hexcert::RejectionKind::Undecided
    );
}

#[test]
fn a_first_path_is_kept_and_one_from_elsewhere_is_refused() {
    let (grid, limits) = (graph::family("grid:3").unwrap(), Limits::default());
    let path = grid.path(["a3", "a2", "a1", "b1", "c1", "c2", "c3"]).unwrap();
    assert_eq!(graph::Search::new(grid).start(path.clone()).run(&limits).unwrap().found_by(), Engine::Given);
    assert!(graph::Search::new(graph::family("king:3").unwrap()).start(path).run(&limits).is_err());
    let other = Search::new(Board::new(3, 3).unwrap()).run(&limits).unwrap().path().clone();
    assert!(Search::new(Board::new(4, 3).unwrap()).start(other).run(&limits).is_err());
}
