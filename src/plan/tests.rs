use super::*;
use crate::testing::{board, cells};

fn shown(plan: Result<Plan, Refusal>) -> String {
    let step = |(step, cost): (Step, Cost)| {
        let name = match step {
            Step::Find(engine) => format!("{engine}"),
            Step::Refute(argument, _) => format!("{argument:?}"),
        };
        name + if cost.is_high() { "!" } else { "" }
    };
    match plan {
        Ok(plan) => plan.forecast().into_iter().map(step).collect::<Vec<_>>().join(" "),
        Err(refusal) => format!("refused: {}", format!("{refusal:?}").split(' ').next().unwrap()),
    }
}

/// Engines are in lower case, and `!` marks a step that is announced.
#[cfg(feature = "solvers")]
#[test]
fn the_choices_on_a_grid_of_boards() {
    use std::fmt::Write;

    let mut table = String::new();
    for columns in [3, 5, 9, 11, 12, 15, 16, 20, 27, 28, 41, 100, 600] {
        for rows in [2, 5, 9, 12, 20, 33, 44, 55, 120, 250, 1000] {
            let question = board(columns, rows).into();
            let prove = shown(Plan::to_prove(&question, Wishes::default()).map(|(plan, _)| plan));
            let solve = shown(Plan::to_solve(&question, default_engine(&question), false));
            writeln!(table, "{:9} {solve:32} | {prove}", question.board().to_string()).unwrap();
        }
    }
    insta::assert_snapshot!(table);
}

#[test]
fn a_wish_is_kept_or_refused() {
    let plan = |question: &Question, wishes| shown(Plan::to_prove(question, wishes).map(|(plan, _)| plan));
    let dp = Wishes { engine: Some(Engine::Dp), ..Wishes::default() };
    let (square, wide) = (board(10, 10).into(), board(20, 8).into());
    let restricted = Question::new(board(10, 10), cells("a1"), []).unwrap();
    assert_eq!(plan(&square, Wishes { proof: Some(ProofKind::Sat), ..dp }), "dp PlainSat");
    assert_eq!(plan(&restricted, Wishes { by_branch_and_cut: true, ..dp }), "dp BranchAndCut");
    assert_eq!(plan(&wide, Wishes { names_a_solver: true, ..dp }), "dp WholeSat");
    assert_eq!(plan(&wide, Wishes { outside: Some(ProofKind::Sat), ..dp }), "dp Outside");
    assert_eq!(plan(&wide, Wishes { proof: Some(ProofKind::CuttingPlanes), ..dp }), "refused: NotSquare");
    assert_eq!(plan(&restricted, Wishes { engine: Some(Engine::Construct), ..dp }), "refused: RestrictedConstruction");
    assert_eq!(
        plan(&board(80, 80).into(), Wishes { by_branch_and_cut: true, ..Wishes::default() }),
        "refused: TooLarge"
    );
}

#[cfg(feature = "solvers")]
#[test]
fn the_choices_on_graphs() {
    use crate::testing::graphs::graph_of;

    let lattice = |side: usize, steps: &[usize]| {
        let edges = (0..side * side).flat_map(|it| steps.iter().map(move |step| (it, it + step)));
        graph_of(
            side * side,
            edges.filter(|&(one, other)| other < side * side && (one % side).abs_diff(other % side) <= 1),
        )
    };
    let names = |plan: Result<GraphPlan, Refusal>| {
        let name = |(step, _): &(Step, Cost)| format!("{}{}", if step.is_beside() { "+" } else { " " }, step.method());
        plan.map_or("refused".into(), |plan| plan.steps.iter().map(name).collect::<String>().trim().to_owned())
    };
    for (graph, solve, prove) in [
        (lattice(4, &[1, 4]), "local exhaustive ilp", "local ilp"),
        (lattice(10, &[1, 10]), "local dp", "local ilp+sat"),
        (lattice(10, &[1, 10, 11]), "local ilp", "local ilp"),
        (lattice(30, &[1, 30]), "local ilp", "local ilp"),
        (
            graph_of(60, (0..60).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|(a, b)| (a + b) % 3 == 0)),
            "local exhaustive ilp+sat",
            "local ilp+sat",
        ),
        (lattice(150, &[1, 150]), "refused", "refused"),
    ] {
        assert_eq!(names(GraphPlan::to_solve(&graph, None, false)), solve, "{graph}");
        assert_eq!(names(GraphPlan::to_prove(&graph, Wishes::default())), prove, "{graph}");
    }
    assert_eq!(GraphPlan::to_solve(&lattice(150, &[1, 150]), None, true).unwrap().local_work, None);
}
