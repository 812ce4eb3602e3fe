//! Runs two workers on one tree, in rounds of equal work, so that the result is the same on every run.

use std::sync::Mutex;

use super::{
    Decision, Ending, Goals, News, Node, Problem, Reason, Refutation, Role, Sum,
    choice::TOLERANCE,
    lp::{Algorithm, Status},
    worker::{Outlook, Task, Worker},
};
use crate::runtime::{error::Result, limits::Limits, parallel};

/// From this many rows, the interior-point method solves the first LP sooner than the simplex.
const LARGE: usize = 2_000;
/// The splits that are tried at a node, where the goal is thought to be out of reach.
const TRIALS: usize = 4;

type Listener<'a, P> = &'a mut dyn FnMut(News<<P as Problem>::Solution>);

/// Refutes a goal by the LP's bound alone, if that is enough. It needs no basis, which halves the work.
pub(crate) fn bound<P: Problem>(problem: &P, goal: usize, limits: &Limits) -> Result<Option<Refutation<P::Fact>>> {
    limits.report(format_args!("solving the LP relaxation"));
    let mut worker = Worker::new(problem, limits)?;
    let status = worker.solve(Algorithm::Interior { with_basis: false }, f64::NEG_INFINITY, usize::MAX)?;
    let leaf = worker.close(status, &Task { goal, given: Vec::new(), trials: 0 }, &[]);
    Ok(leaf.map(|root| Refutation { goal, premise: None, root }))
}

/// Tries the goals in turn. A low goal would leave the LP so much room that it prunes nothing, so the highest is first.
pub(crate) fn search<P: Problem>(
    problem: &P,
    goals: Goals,
    limits: &Limits,
    hear: Listener<P>,
) -> Result<Ending<P::Fact>> {
    let (mut goal, least, trials) = match goals {
        Goals::Falling { most, least } => (most, least, 0),
        Goals::Beyond(goal) => (goal, goal, TRIALS),
    };
    limits.report(format_args!("solving the LP relaxation"));
    let mut team = Team { problem, limits, first: Worker::new(problem, limits)?, second: None, known: 0 };
    let is_large = problem.program().rows.len() > LARGE;
    let algorithm = if is_large { Algorithm::Interior { with_basis: true } } else { Algorithm::Simplex };
    if let Status::Optimal(bound) = team.first.solve(algorithm, f64::NEG_INFINITY, usize::MAX)? {
        // The first goal past the bound is refuted like any other, so that HiGHS's word is not taken for it.
        goal = goal.min((bound + TOLERANCE) as usize + 1);
    }
    loop {
        goal = goal.max(least);
        let ending = team.decide(Task { goal, given: Vec::new(), trials }, hear)?;
        let Ending::Refuted(_) = ending else { return Ok(ending) };
        hear(News::Refuted(goal));
        if goal == least {
            return Ok(ending);
        }
        goal -= 1;
    }
}

struct Team<'a, P: Problem> {
    problem: &'a P,
    limits: &'a Limits,
    first: Worker<'a, P>,
    /// It joins when there is a second subtree. There are two whatever the cores, or the proof would depend on them.
    second: Option<Worker<'a, P>>,
    /// The worth of the best solution so far.
    known: usize,
}

impl<'a, P: Problem> Team<'a, P> {
    fn decide(&mut self, mut task: Task, hear: Listener<P>) -> Result<Ending<P::Fact>> {
        let (goal, mut root, mut premise) = (task.goal, Node::waiting(0.0, 0.0), None);
        match if self.known < goal { self.first.look(&task, &[])? } else { Outlook::Over } {
            Outlook::Closed(leaf) => root = leaf,
            Outlook::Open { bound, .. } => premise = self.narrow(&mut task, bound),
            Outlook::Over => {}
        }
        loop {
            self.pass_on(hear)?;
            if self.known >= goal {
                return Ok(Ending::Met);
            } else if !root.is_open() {
                return Ok(Ending::Refuted(Refutation { goal, premise, root }));
            } else if self.workers().any(|worker| worker.is_stuck) {
                return Ok(Ending::Stuck);
            }
            self.limits.check(root.bytes())?;
            let (nodes, done) = (self.workers().map(|worker| worker.nodes).sum::<usize>(), 100.0 * root.done());
            self.limits
                .report(format_args!("branch-and-cut for a length of {goal}: {nodes} nodes, {done:.0}% ruled out"));
            self.round(&mut root, &mut Vec::new(), &task)?;
        }
    }

    /// Fixes the columns whose other value would cost more than the root's bound can spare. Gives the sum that shows it.
    fn narrow(&mut self, task: &mut Task, bound: f64) -> Option<Sum<P::Fact>> {
        let (program, sum) = (self.problem.program(), self.first.sums(Status::Optimal(bound)).last()?);
        let inequality = sum.worked_out(program, task.goal);
        let slack = inequality.slack(&[]);
        let choices = (0..program.columns.len()).filter(|&column| program.columns[column].role == Role::Choice);
        let decisions =
            choices.flat_map(|column| [false, true].map(|is_reached| Decision { column, threshold: 1, is_reached }));
        task.given = decisions.filter(|it| slack >= 0 && inequality.cost(it.opposite()) > slack).collect();
        (!task.given.is_empty()).then_some(sum)
    }

    /// The workers take the two children of the highest split where both are open, for as many iterations as there are rows.
    fn round(&mut self, node: &mut Node<P::Fact>, path: &mut Vec<Decision>, task: &Task) -> Result<()> {
        let Reason::Split(decision, children) = &mut node.reason else {
            return self.first.explore(node, path, task, 0);
        };
        let decisions = [*decision, decision.opposite()];
        if let Some(closed) = children.iter().position(|child| !child.is_open()) {
            path.push(decisions[1 - closed]);
            self.round(&mut children[1 - closed], path, task)?;
        } else {
            let second = match &mut self.second {
                Some(second) => second,
                empty => empty.insert(self.first.twin()?),
            };
            let ([mine, theirs], budget) = (&mut **children, self.problem.program().rows.len());
            let run = |worker: &mut Worker<P>, child: &mut Node<P::Fact>, decision: Decision| {
                worker.explore(child, &mut [&path[..], &[decision]].concat(), task, worker.lp.iterations + budget)
            };
            let helper = Mutex::new((second, theirs));
            let beside = || {
                let (worker, child) = &mut *helper.lock().expect("only one thread takes it");
                run(worker, child, decisions[1])
            };
            let ended = parallel::both(|| run(&mut self.first, mine, decisions[0]), beside);
            ended.0.and(ended.1)?;
        }
        node.settle();
        Ok(())
    }

    /// Reports any solutions, and gives each worker the other's cuts.
    fn pass_on(&mut self, hear: Listener<P>) -> Result<()> {
        let found: Vec<_> = self.workers().filter_map(|worker| worker.best.take()).collect();
        for (worth, solution) in found {
            self.known = self.known.max(worth);
            hear(News::Solution(solution));
        }
        if let Some(second) = &mut self.second {
            second.add_cuts(self.first.cuts.clone())?;
            self.first.add_cuts(second.cuts.clone())?;
        }
        Ok(())
    }

    fn workers(&mut self) -> impl Iterator<Item = &mut Worker<'a, P>> {
        std::iter::once(&mut self.first).chain(&mut self.second)
    }
}
