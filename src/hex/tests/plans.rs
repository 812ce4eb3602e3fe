use crate::{
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Cost, Engine, Options, Outside, Plan, Step, Subject},
    testing::{board, cells},
    trusted::{ProofKind, board::Question},
};

fn shown(plan: Result<Plan<Question>>) -> String {
    let step = |(step, cost): (&Step<Question>, Cost)| {
        step.method.about().name.to_owned() + if cost.is_high() { "!" } else { "" }
    };
    match plan {
        Ok(plan) => plan.forecast(&Limits::default()).into_iter().map(step).collect::<Vec<_>>().join(" "),
        Err(Error::Refused(refusal)) => format!("refused: {}", format!("{refusal:?}").split(' ').next().unwrap()),
        Err(error) => panic!("{error}"),
    }
}

fn to_prove<S: Subject>(question: &S, options: &Options) -> Result<Plan<S>> {
    question.plan_to_prove(options, &Limits::default()).map(|(plan, _)| plan)
}

/// `!` marks a step that is announced.
#[cfg(feature = "solvers")]
#[test]
fn the_choices_on_a_grid_of_boards() {
    use std::fmt::Write;

    let mut table = String::new();
    for columns in [3, 5, 9, 11, 12, 15, 16, 20, 27, 28, 41, 100, 600] {
        for rows in [2, 5, 9, 12, 20, 33, 44, 55, 120, 250, 1000] {
            let question = Question::from(board(columns, rows));
            let prove = shown(to_prove(&question, &Options::default()));
            let solve = shown(question.plan_to_solve(
                &Options { engine: Some(crate::hex::engine::default_engine(&question)), ..Options::default() },
                &Limits::default(),
            ));
            writeln!(table, "{:9} {solve:44} | {prove}", question.board().to_string()).unwrap();
        }
    }
    insta::assert_snapshot!(table);
}

#[test]
fn a_wish_is_kept_or_refused() {
    let plan = |question: &Question, options| shown(to_prove(question, &options));
    let dp = || Options { engine: Some(Engine::Dp), ..Options::default() };
    let (square, wide) = (board(10, 10).into(), board(20, 8).into());
    let restricted = Question::new(board(10, 10), cells("a1"), []).unwrap();
    assert_eq!(plan(&square, Options { proof: Some(ProofKind::Sat), ..dp() }), "sweep sat");
    assert_eq!(plan(&restricted, Options { by_branch_and_cut: true, ..dp() }), "sweep ilp");
    assert_eq!(plan(&wide, Options { solver: Some(crate::Solver::Cadical), ..dp() }), "sweep sat-waste");
    assert_eq!(plan(&wide, Options { outside: Some(Outside::Lrat("proof".into())), ..dp() }), "sweep outside");
    assert_eq!(plan(&wide, Options { proof: Some(ProofKind::CuttingPlanes), ..dp() }), "refused: NotSquare");
    assert_eq!(
        plan(&restricted, Options { engine: Some(Engine::Construct), ..dp() }),
        "refused: RestrictedConstruction"
    );
    assert_eq!(
        plan(&board(80, 80).into(), Options { by_branch_and_cut: true, ..Options::default() }),
        "refused: TooLarge"
    );
}

#[cfg(feature = "solvers")]
#[test]
fn what_is_cheap_comes_before_an_expensive_search() {
    let (weak, hour) = (Options { length: Some(1_000), ..Options::default() }, std::time::Duration::from_secs(3_600));
    assert_eq!(shown(to_prove(&board(28, 55).into(), &weak)), "construct counting");
    let tall = Question::from(board(20, 100));
    assert!(
        shown(tall.plan_to_solve(&Options::default(), &Limits::default().with_time(hour).started()))
            .starts_with("construct")
    );
}
