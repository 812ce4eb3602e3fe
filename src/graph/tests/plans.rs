use crate::{
    runtime::{error::Result, limits::Limits},
    solve::{Options, Plan, Step, Subject, When},
    testing::graphs::graph_of,
    trusted::graph::Question,
};

#[test]
fn the_choices_on_graphs() {
    let lattice = |side: usize, steps: &[usize]| {
        let edges = (0..side * side).flat_map(|it| steps.iter().map(move |step| (it, it + step)));
        graph_of(
            side * side,
            edges.filter(|&(one, other)| other < side * side && (one % side).abs_diff(other % side) <= 1),
        )
    };
    let names = |plan: Result<Plan<Question>>| {
        let name =
            |step: &Step<Question>| format!("{}{}", if step.is_beside() { "+" } else { " " }, step.method.about().role);
        plan.map_or("refused".into(), |plan| {
            plan.steps
                .iter()
                .filter(|it| !matches!(it.when, When::ForItsBound))
                .map(name)
                .collect::<String>()
                .trim()
                .to_owned()
        })
    };
    for (graph, solve, prove) in [
        (lattice(4, &[1, 4]), "exhaustive ilp", "local ilp"),
        (lattice(10, &[1, 10]), "local dp", "local ilp+sat"),
        (lattice(10, &[1, 10, 11]), "local ilp", "local ilp"),
        (crate::graph::family("cube:6").unwrap(), "local ilp exhaustive ilp+sat", "local ilp+sat"),
        (lattice(30, &[1, 30]), "local ilp", "local ilp"),
        (
            graph_of(60, (0..60).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|(a, b)| (a + b) % 3 == 0)),
            "exhaustive ilp+sat",
            "local exhaustive ilp+sat",
        ),
        (lattice(210, &[1, 210]), "refused", "refused"),
    ] {
        let question = Question::new(graph.clone());
        assert_eq!(names(question.plan_to_solve(&Options::default(), &Limits::default())), solve, "{graph}");
        assert_eq!(
            names(question.plan_to_prove(&Options::default(), &Limits::default()).map(|it| it.0)),
            prove,
            "{graph}"
        );
    }
    let hour = Limits::default().with_time(std::time::Duration::from_secs(3_600)).started();
    let plan = Question::new(lattice(210, &[1, 210])).plan_to_solve(&Options::default(), &hour).unwrap();
    assert!(format!("{:?}", plan.steps[2].method).contains("work: None"));
}
