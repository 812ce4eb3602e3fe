//! The library, used as docs/rust.md describes it.

use std::{ops::ControlFlow, time::Duration};

use hexcert::{Board, Engine, Error, Limits, Question, Refusal, Tally, graph};

fn numbers(tallies: &[Tally]) -> Vec<(usize, String)> {
    tallies.iter().map(|it| (it.length(), it.count())).collect()
}

#[test]
fn boards_and_graphs_count_and_list_in_the_same_way() {
    let (limits, board) = (Limits::default(), Board::new(4, 5).unwrap());
    let on_board = Question::new(board, [], ["b2".parse().unwrap()]).unwrap();
    let row = |row: u32| ["a", "b", "c", "d"].map(|column| format!("{column}{row}"));
    let cells = graph::family("rhombus:4x5").unwrap();
    let in_graph = graph::Question::new(cells.clone()).starting_in(row(1)).unwrap().ending_in(row(5)).unwrap();
    let in_graph = in_graph.avoiding(["b2"]).unwrap();

    let longest = hexcert::count_for(on_board.clone(), &limits).unwrap();
    assert_eq!(graph::count(in_graph.clone(), &limits).unwrap(), longest);
    assert_ne!(hexcert::count(board, &limits).unwrap(), longest);
    let all = hexcert::count_by_length(on_board.clone(), 6, &limits).unwrap();
    assert!(all.len() > 1 && all[0] == longest);
    assert_eq!(numbers(&graph::count_by_length(in_graph.clone(), 6, &limits).unwrap()), numbers(&all));

    let (mut stones, mut vertices) = (Vec::<Vec<String>>::new(), Vec::<Vec<String>>::new());
    let listed = hexcert::list(on_board.clone(), &limits, |path| {
        stones.push(path.cells().iter().map(ToString::to_string).collect());
        ControlFlow::Continue(())
    });
    assert_eq!(listed.unwrap(), longest);
    let listed = graph::list(in_graph.clone(), &limits, |path| {
        vertices.push(path.indices().into_iter().map(|it| cells.vertices()[it].clone()).collect());
        ControlFlow::Continue(())
    });
    assert_eq!(listed.unwrap(), longest);
    stones.sort();
    vertices.sort();
    assert!(stones.len() > 1 && stones == vertices);
    assert_eq!(hexcert::list(on_board, &limits, |_| ControlFlow::Break(())).unwrap(), longest);
    assert_eq!(graph::list(in_graph, &limits, |_| ControlFlow::Break(())).unwrap(), longest);
}

#[test]
fn a_graph_has_models_and_every_function_refuses_in_one_way() {
    let (limits, mut text) = (Limits::default(), Vec::new());
    let export = |format| graph::Export::new(graph::family("grid:3").unwrap(), format).build(&limits);
    export(hexcert::ModelFormat::Lp).unwrap().write(&mut text).unwrap();
    assert!(String::from_utf8(text).unwrap().contains("Maximize"));
    assert!(matches!(export(hexcert::ModelFormat::Cnf), Err(Error::Refused(Refusal::OnlyForBoards(_)))));

    let huge = Board::new(2_000, 2_000).unwrap();
    let errors = [
        hexcert::solve(huge, Engine::Dp, &limits).unwrap_err(),
        hexcert::count(huge, &limits).unwrap_err(),
        hexcert::prove(huge, "unused", &limits).unwrap_err(),
    ];
    assert!(errors.iter().all(|it| matches!(it, Error::Refused(Refusal::TooLarge { .. }))), "{errors:?}");
}

#[cfg(feature = "solvers")]
#[test]
fn the_graph_module_reads_solves_proves_and_checks() {
    use hexcert::{
        Refuter, RejectionKind, Solver,
        graph::{Graph, GraphError, Prover, Question, Verdict},
    };

    let (limits, folder) = (Limits::default(), tempfile::tempdir().unwrap());
    let (dodecahedron, notes) = graph::read("examples/dodecahedron.edges").unwrap();
    assert_eq!((dodecahedron.vertices().len(), dodecahedron.edges().len(), notes.len()), (20, 30, 0));
    let question = Question::new(dodecahedron.clone()).starting_in(["top1"]).unwrap().avoiding(["base1"]).unwrap();
    let solution = graph::solve(question.clone(), &limits).unwrap();
    assert!(solution.is_optimal() && solution.path().vertices()[0] == "top1");

    let verdict = Prover::new(question.clone()).solver(Solver::Cadical).length(15).run(&folder, &limits);
    assert!(matches!(verdict, Ok(Verdict::Proved { refuted_by: Refuter::Sat, .. })));
    graph::prove(question.clone(), &folder, &limits).unwrap();
    let verified = graph::check_for(&folder, question, &limits).unwrap();
    assert!(verified.is_sharp() && verified.unreachable() == solution.upper_bound() + 1);
    assert!(*verified.question().graph() == dodecahedron && verified.question().restriction()["avoid"] == ["base1"]);

    // Neither check may pass for the other.
    assert_eq!(hexcert::check(&folder).unwrap_err().kind(), RejectionKind::NotJudged);
    assert_eq!(graph::check("certificates/5x5", &limits).unwrap_err().kind(), RejectionKind::NotJudged);
    assert_eq!(Graph::new(["a", "b"], [(1, 1)]), Err(GraphError::Loop("b".into())));
    assert!(matches!(graph::read("LICENSE-MIT"), Err(Error::Malformed(why)) if why.line().is_some()));
}

#[cfg(feature = "solvers")]
#[test]
fn the_library_does_what_the_commands_do() {
    use hexcert::{Export, ModelFormat, ProofKind, Prover, RejectionKind, Solver, Verdict};

    let (board, limits, scratch) = (Board::new(5, 5).unwrap(), Limits::default(), tempfile::tempdir().unwrap());
    let folder = scratch.path().join("c");
    let prover = Prover::new(board).proof(ProofKind::Waste).engine(Engine::Sat).solver(Solver::Varisat);
    assert!(
        matches!(prover.clone().length(11).run(&folder, &limits), Ok(Verdict::Reachable(path)) if path.length() == 11)
    );
    let Ok(Verdict::Proved { verified, kept: None, .. }) = prover.length(13).run(&folder, &limits) else { panic!() };
    assert_eq!((verified.unreachable(), verified.proof()), (13, ProofKind::Waste));

    let late = limits.clone().with_time(Duration::ZERO);
    assert_eq!(hexcert::check_within(&folder, &late).unwrap_err().kind(), RejectionKind::Undecided);
    for (file, text, kind) in
        [("proof.pbp", "", RejectionKind::Invalid), ("certificate.json", "{\"format\": 99}", RejectionKind::NotJudged)]
    {
        std::fs::write(folder.join(file), text).unwrap();
        assert_eq!(hexcert::check(&folder).unwrap_err().kind(), kind);
    }

    let mut paths = std::collections::HashSet::new();
    let tally = hexcert::list(board, &limits, |path| std::ops::ControlFlow::Continue(_ = paths.insert(path))).unwrap();
    assert_eq!((paths.len(), tally.number()), (23, 23_u8.into()));

    let mut text = Vec::new();
    Export::new(board, ModelFormat::Lp).build(&limits).unwrap().write(&mut text).unwrap();
    assert_eq!(text, include_bytes!("../models/5x5.lp"));
}

#[test]
fn a_time_limit_is_for_each_call_and_a_deadline_for_all() {
    let (board, time) = (Board::new(4, 4).unwrap(), Duration::from_secs(2));
    let (each, all) =
        (Limits::default().with_time(time), Limits::default().with_deadline(std::time::Instant::now() + time));
    std::thread::sleep(time);
    assert!(hexcert::count(board, &each).is_ok());
    assert!(matches!(hexcert::count(Board::new(20, 20).unwrap(), &all), Err(hexcert::Error::TimeLimit)));
}
