use super::*;
use crate::{
    graph::{Question, family},
    job::solve,
};

/// As an LP does that fails numerically, after it has found something.
#[derive(Debug)]
struct Failing;

impl Method<Question> for Failing {
    fn role(&self) -> Role {
        Role::Refute(Refuter::Ilp)
    }

    fn description(&self) -> &'static str {
        "fail"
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
