//! The library of release 0.1, item by item. If this stops compiling, a program written against 0.1 does too.

use std::{
    fmt::{Debug, Display},
    hash::Hash,
    io,
    panic::UnwindSafe,
    path::{Path, PathBuf},
    str::FromStr,
    time::Duration,
};

use hexcert::{
    Board, BoardError, Cell, CellError, Engine, Error, Limits, PathError, ProofKind, Rejection, Solution, Tally,
    Verified, WinningPath,
};

const _: fn(u32, u32) -> Result<Board, BoardError> = Board::new;
const _: [fn(Board) -> u32; 2] = [Board::columns, Board::rows];
const _: [fn(Cell) -> u32; 2] = [Cell::column, Cell::row];
const _: fn(Board, Vec<Cell>) -> Result<WinningPath, PathError> = WinningPath::new;
const _: fn(&WinningPath) -> Board = WinningPath::board;
const _: fn(&WinningPath) -> &[Cell] = WinningPath::cells;
const _: fn(&WinningPath) -> usize = WinningPath::length;
const _: fn(Limits, Duration) -> Limits = Limits::with_time;
const _: fn(Limits, u64) -> Limits = Limits::with_memory;
const _: fn(&Solution) -> &WinningPath = Solution::path;
const _: fn(&Solution) -> usize = Solution::upper_bound;
const _: fn(&Solution) -> bool = Solution::is_optimal;
const _: fn(&Tally) -> usize = Tally::length;
const _: fn(&Tally) -> String = Tally::count;
const _: fn(&Verified) -> Board = Verified::board;
const _: fn(&Verified) -> &WinningPath = Verified::path;
const _: fn(&Verified) -> usize = Verified::unreachable;
const _: fn(&Verified) -> bool = Verified::is_sharp;
const _: fn(&Verified) -> ProofKind = Verified::proof;
const _: fn(&Rejection) -> &Path = Rejection::file;
const _: fn(&Rejection) -> Option<usize> = Rejection::line;
const _: fn(&Rejection) -> &str = Rejection::reason;
const _: fn(Board, Engine, &Limits) -> Result<Solution, Error> = hexcert::solve;
const _: fn(Board, &Limits) -> Result<Tally, Error> = hexcert::count;
const _: fn(Board, PathBuf, &Limits) -> Result<Verified, Error> = hexcert::prove;
const _: fn(String) -> Result<Verified, Rejection> = hexcert::check;

const _: [fn(String) -> Error; 2] = [Error::Unsupported, Error::Engine];
const _: [fn(Rejection) -> Error; 2] = [Error::Rejected, Error::from];
const _: [Error; 2] = [Error::TimeLimit, Error::MemoryLimit];
const _: fn(Error) -> Option<(PathBuf, io::Error)> =
    |error| if let Error::Io { path, source, .. } = error { Some((path, source)) } else { None };
const _: [BoardError; 3] = [BoardError::Syntax, BoardError::Empty, BoardError::TooLarge];
const _: PathError = PathError::TooShort;
const _: fn(Cell, Board) -> PathError = PathError::OffBoard;
const _: [fn(Cell) -> PathError; 3] = [PathError::Repeated, PathError::TopRow, PathError::BottomRow];
const _: [fn(Cell, Cell) -> PathError; 2] = [PathError::Gap, PathError::Chord];

macro_rules! implements {
    ($($type:ty),+: $($bounds:tt)+) => {
        const _: () = {
            const fn holds<T: $($bounds)+>() {}
            $(holds::<$type>();)+
        };
    };
}

implements!(Board, Cell, WinningPath, Engine, ProofKind, Solution, Tally, Verified: Clone + Debug + Eq + Send + Sync + UnwindSafe);
implements!(BoardError, CellError, PathError, Rejection: std::error::Error + Clone + Eq + Send + Sync + UnwindSafe);
implements!(Error: std::error::Error + Send + Sync);
implements!(Limits: Clone + Debug + Default + Send + Sync);
implements!(Board: Copy + Hash + Display + FromStr<Err = BoardError>);
implements!(Cell: Copy + Hash + Ord + Display + FromStr<Err = CellError>);
implements!(WinningPath: Hash);
implements!(Engine, ProofKind: Copy + Display + clap::ValueEnum);
implements!(ProofKind: serde::Serialize + serde::de::DeserializeOwned);

#[test]
fn variants_keep_their_names_and_numbers() {
    let engines = [(Engine::Ilp, "ilp"), (Engine::Sat, "sat"), (Engine::Dp, "dp"), (Engine::Construct, "construct")];
    for (number, (engine, name)) in engines.into_iter().enumerate() {
        assert_eq!((engine as usize, engine.to_string().as_str()), (number, name));
        assert_eq!(clap::ValueEnum::from_str(name, false), Ok(engine));
    }
    let proofs = [(ProofKind::Sat, "sat"), (ProofKind::CuttingPlanes, "cutting-planes"), (ProofKind::Waste, "waste")];
    for (number, (proof, name)) in proofs.into_iter().enumerate() {
        assert_eq!((proof as usize, proof.to_string().as_str()), (number, name));
        assert_eq!((clap::ValueEnum::from_str(name, false), serde_json::json!(proof)), (Ok(proof), name.into()));
    }
}

/// What later releases added.
#[cfg(feature = "solvers")]
#[test]
fn the_graph_module_reads_solves_proves_and_checks() {
    use hexcert::{
        Error, Refuter, RejectionKind, Solver,
        graph::{self, Graph, GraphError, Prover, Question, Verdict},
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
    use hexcert::{Export, ModelFormat, Prover, RejectionKind, Solver, Verdict};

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
