use super::*;
use crate::{
    graph::{Question, family},
    job::solve,
};

/// As an LP does that fails numerically, after it has found something.
#[derive(Debug)]
struct Failing;

impl Method<Question> for Failing {
    fn about(&self) -> About {
        About { name: "failing", role: Role::Refute(Refuter::Ilp), does: "fail", credit: None }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(0.0)
    }

    fn run(&self, task: &Task<Question>) -> Result<Option<Refutation<Question>>> {
        task.incumbent.offer(task.question().graph().path(["a1", "a2", "a3"])?, Engine::Ilp);
        Err(Error::Engine("on purpose".into()))
    }
}

#[test]
fn a_method_that_fails_costs_only_its_own_work() {
    let (question, limits) = (Question::new(family("grid:4").unwrap()), Limits::default());
    let mut plan = question.plan_to_solve(&Options::default(), &limits).unwrap();
    plan.steps.insert(0, Step::always(Failing));
    let (solution, stop) = solve::best(&Runner::new(plan, None).unwrap(), &limits).unwrap();
    assert!(solution.is_optimal() && solution.path().length() == 11 && stop.is_none());
    assert_eq!(limits.statistics().failures, 1);

    let alone = Runner::new(Plan::new(&question, vec![Step::always(Failing)]), None).unwrap();
    let (solution, stop) = solve::best(&alone, &limits).unwrap();
    assert!(!solution.is_optimal() && solution.path().length() == 3 && matches!(stop, Some(Error::Engine(_))));
}

/// 5×5 has 11 stones, so one of the guesses is right.
#[cfg(feature = "solvers")]
#[test]
fn a_guess_at_the_length_to_refute_changes_no_result() {
    let question = crate::trusted::board::Question::from(crate::testing::board(5, 5));
    let limits = Limits::default().with_threads(2);
    for guess in 10..=14 {
        let (plan, _) = question.plan_to_prove(&Options::default(), &limits).unwrap();
        let runner = Runner::new(Plan { guess: Some(guess), ..plan }, None).unwrap();
        let refutation = runner.run(Aim::Refute(None, crate::Solver::Cadical), &limits).unwrap().unwrap();
        assert_eq!((runner.incumbent.known(), runner.incumbent.upper_bound(), refutation.length), (11, 11, 12));
    }
}

/// All that a new method needs: it bounds the length, since a path holds at most two vertices of a triangle.
#[derive(Debug)]
struct OneTriangle;

impl Method<Question> for OneTriangle {
    fn about(&self) -> About {
        let (role, credit) = (Role::Refute(Refuter::Counting), Some("A triangle"));
        About { name: "one-triangle", role, does: "look for a triangle", credit }
    }

    fn cost(&self, question: &Question, _: usize) -> Cost {
        Cost::of(1e-7 * question.graph().edges().len() as f64)
    }

    fn run(&self, task: &Task<Question>) -> Result<Option<Refutation<Question>>> {
        let graph = task.question().graph();
        if graph.each_edge().any(|edge| graph.apexes(edge).next().is_some()) {
            task.incumbent.tighten(graph.order() - 1);
        }
        Ok(None)
    }
}

#[test]
fn a_new_method_is_one_line_of_a_plan_and_is_told_in_its_own_words() {
    let kite = crate::testing::graphs::graph_of(4, [(0, 1), (1, 2), (0, 2), (2, 3)]);
    let (question, limits) = (Question::new(kite), Limits::default());
    let mut plan =
        question.plan_to_solve(&Options { engine: Some(Engine::Exhaustive), ..Options::default() }, &limits).unwrap();
    plan.steps.insert(1, Step::always(OneTriangle));
    assert_eq!(plan.forecast(&limits)[1].0.method.about().does, "look for a triangle");

    let runner = Runner::new(plan, None).unwrap();
    assert!(solve::best(&runner, &limits).unwrap().0.is_optimal());
    assert_eq!((runner.incumbent.known(), runner.incumbent.bounded_by()), (3, Some("A triangle")));
    assert_eq!(limits.statistics().time.keys().collect::<Vec<_>>(), ["counting", "local"]);
}
