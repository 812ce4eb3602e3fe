use crate::{
    graph::family,
    runtime::{error::Result, limits::Limits},
    solve::{Options, Plan, Step, Subject, When},
    trusted::graph::Question,
};

fn names(plan: Result<Plan<Question>>) -> String {
    let name =
        |step: &Step<Question>| format!("{}{}", if step.is_beside() { "+" } else { " " }, step.method.about().name);
    let steps =
        |plan: Plan<Question>| plan.steps.iter().filter(|it| !matches!(it.when, When::ForItsBound)).map(name).collect();
    plan.map_or(" refused".into(), steps)
}

#[test]
fn the_choices_on_graphs() {
    let (options, limits) = (&Options::default(), &Limits::default().with_threads(2));
    let line = |name: &str| {
        let question = Question::new(family(name).unwrap());
        let [solve, prove] =
            [question.plan_to_solve(options, limits), question.plan_to_prove(options, limits).map(|it| it.0)];
        format!("{name}\n  solve:{}\n  prove:{}\n", names(solve), names(prove))
    };
    let lattices = ["grid:4", "grid:10", "rhombus:10", "cube:6", "queen:8", "grid:5x60", "grid:30", "grid:210"];
    insta::assert_snapshot!("choices", lattices.map(line).concat());
}

#[test]
fn with_a_time_limit_a_graph_of_any_size_is_searched() {
    let hour = Limits::default().with_time(std::time::Duration::from_secs(3_600)).started();
    let plan = Question::new(family("grid:210").unwrap()).plan_to_solve(&Options::default(), &hour);
    assert!(names(plan).ends_with("+endless-local"));
}
