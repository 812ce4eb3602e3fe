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
