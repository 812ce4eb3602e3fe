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
/// The time for guessing, against that of the LP, for each hundredth by which the bound lies above the goal, and at most.
const GUESSING: (f64, f64) = (0.2, 4.0);

type Listener<'a, P> = &'a mut dyn FnMut(News<<P as Problem>::Solution>);

/// Refutes a goal by the LP's bound alone, if that is enough. It needs no basis, which halves the work.
pub(crate) fn bound<P: Problem>(problem: &P, goal: usize, limits: &Limits) -> Result<Option<Refutation<P::Fact>>> {
    limits.report(format_args!("solving the LP relaxation"));
    let mut worker = Worker::new(problem, limits)?;
    let status = worker.solve(Algorithm::Interior { with_basis: false }, f64::NEG_INFINITY, usize::MAX)?;
    let leaf = worker.close(status, &Task::new(goal, 0), &[]);
    Ok(leaf.map(|root| Refutation { goal, premise: None, root }))
}

/// The sum that gives the LP's bound once it has its cuts, in multipliers of about five digits. They are those of the
/// interior-point method, which spreads them over as many rows as it can.
pub(crate) fn root_sum<P: Problem>(problem: &P, limits: &Limits) -> Result<Option<Sum<P::Fact>>> {
    limits.report(format_args!("solving the LP relaxation"));
    let mut worker = Worker::new(problem, limits)?;
    worker.look(&Task::new(problem.known() + 1, 0), &[], &mut 0)?;
    let status = worker.solve(Algorithm::Interior { with_basis: false }, f64::NEG_INFINITY, usize::MAX)?;
    Ok(if let Status::Optimal(_) = status { worker.sums(status).nth(2) } else { None })
}

/// Tries the goals in turn. A low goal would leave the LP so much room that it prunes nothing, so the highest is first.
pub(crate) fn search<P: Problem>(
    problem: &P,
    goals: Goals,
    limits: &Limits,
    hear: Listener<P>,
) -> Result<Ending<P::Fact>> {
    let (mut goal, least, strong_branching) = match goals {
        Goals::Falling { most, least } => (most, least, 0),
        Goals::Beyond(goal) | Goals::Rising(goal) => (goal, goal, problem.tactics().strong_branching.0),
    };
    limits.report(format_args!("solving the LP relaxation"));
    let (first, rises) = (Worker::new(problem, limits)?, matches!(goals, Goals::Rising(_)));
    let mut team = Team { problem, limits, first, second: None, known: 0, rises, guessed_at: 0 };
    let is_large = problem.program().rows.len() > LARGE;
    let algorithm = if is_large { Algorithm::Interior { with_basis: true } } else { Algorithm::Simplex };
    if let Status::Optimal(bound) = team.first.solve(algorithm, f64::NEG_INFINITY, usize::MAX)? {
        // The first goal past the bound is refuted like any other, so that HiGHS's word is not taken for it.
        goal = goal.min((bound + TOLERANCE) as usize + 1);
    }
    loop {
        goal = goal.max(least);
        let ending = team.decide(Task::new(goal, strong_branching), hear)?;
        let Ending::Refuted(refutation) = &ending else { return Ok(ending) };
        hear(News::Refuted(refutation.goal));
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
    /// Whether a solution raises the goal. A leaf that is closed against one goal is closed against any higher one.
    rises: bool,
    /// The first worker's iterations when solutions were last guessed.
    guessed_at: usize,
}

impl<'a, P: Problem> Team<'a, P> {
    fn decide(&mut self, mut task: Task, hear: Listener<P>) -> Result<Ending<P::Fact>> {
        let (mut root, mut premise) = (Node::waiting(0.0, 0.0, usize::MAX), None);
        // The root is looked at first, and again for each goal that a solution there meets.
        let mut needs_look = true;
        loop {
            if needs_look && self.known < task.goal {
                let looked = self.first.look(&task, &[], &mut root.most);
                // Even a look that was cut short has a bound to tell.
                self.tell_bound(&root, task.goal, hear);
                match looked? {
                    Outlook::Closed(leaf) => root = leaf,
                    Outlook::Open { bound, .. } => premise = self.first.sums(Status::Optimal(bound)).last(),
                    Outlook::Over => {}
                }
            }
            self.pass_on(hear)?;
            let has_risen = self.known >= task.goal;
            if has_risen && !self.rises {
                return Ok(Ending::Met);
            }
            if has_risen && matches!(root.reason, Reason::Split(..)) {
                self.limits.record(|it| it.goals_raised += 1);
            }
            task.goal = task.goal.max(self.known + 1);
            if let Some(sum) = premise.as_ref().filter(|_| needs_look || has_risen) {
                match self.forced(sum, task.goal) {
                    Some(given) => task.given = given,
                    None => root = Node::leaf(sum.clone(), Vec::new()),
                }
            }
            needs_look = premise.is_none() && has_risen;
            if !root.is_open() {
                let premise = premise.filter(|_| !task.given.is_empty());
                return Ok(Ending::Refuted(Refutation { goal: task.goal, premise, root }));
            } else if self.workers().any(|worker| worker.is_stuck) {
                return Ok(Ending::Stuck);
            } else if needs_look {
                continue;
            }
            self.tell_bound(&root, task.goal, hear);
            self.limits.check(root.bytes())?;
            let (nodes, done) = (self.workers().map(|worker| worker.nodes).sum::<usize>(), 100.0 * root.done());
            let goal = task.goal;
            self.limits
                .report(format_args!("branch-and-cut for a length of {goal}: {nodes} nodes, {done:.0}% ruled out"));
            if self.rises && self.guess(root.most.saturating_sub(goal) + 1, goal) {
                continue;
            }
            task.level = if self.rises { root.most } else { 0 };
            self.round(&mut root, &mut Vec::new(), &task)?;
        }
    }

    /// Gives the problem its share of the time to guess solutions, if that is due. The guesses grow longer and rarer.
    fn guess(&mut self, gap: usize, goal: usize) -> bool {
        let since = self.first.lp.iterations - self.guessed_at;
        if 2 * since <= self.guessed_at || self.first.point.is_empty() {
            return false;
        }
        self.guessed_at += since;
        let iterations = since as f64 * (100.0 * GUESSING.0 * gap as f64 / goal as f64).min(GUESSING.1);
        let (problem, seed) = (self.problem, 2 * self.guessed_at as u64);
        let theirs = self.second.as_ref().map(|second| &second.point).filter(|point| !point.is_empty());
        let points = [&self.first.point, theirs.unwrap_or(&self.first.point)];
        let guess = |side: usize| problem.guess(points[side], iterations as usize, seed + side as u64);
        let found = parallel::both(self.limits, || guess(0), || guess(1));
        self.first.best = found.0.into_iter().chain(found.1).max_by_key(|found| found.0);
        true
    }

    fn tell_bound(&self, root: &Node<P::Fact>, goal: usize, hear: Listener<P>) {
        if self.rises && root.is_open() && root.most < usize::MAX {
            hear(News::Refuted(goal.max(root.most + 1)));
        }
    }

    /// The decisions whose opposite would cost more than the root's sum can spare. `None` if it refutes the goal as it is.
    fn forced(&self, sum: &Sum<P::Fact>, goal: usize) -> Option<Vec<Decision>> {
        let program = self.problem.program();
        let inequality = sum.worked_out(program, goal);
        let slack = inequality.slack(&[]);
        let choices = (0..program.columns.len()).filter(|&column| program.columns[column].role == Role::Choice);
        let decisions =
            choices.flat_map(|column| [false, true].map(|is_reached| Decision { column, threshold: 1, is_reached }));
        (slack >= 0).then(|| decisions.filter(|it| inequality.cost(it.opposite()) > slack).collect())
    }

    /// The workers take the two children of the highest split where both are open, for as many iterations as there are rows.
    fn round(&mut self, node: &mut Node<P::Fact>, path: &mut Vec<Decision>, task: &Task) -> Result<()> {
        let Reason::Split(decision, children) = &mut node.reason else {
            return self.first.explore(node, path, task, 0);
        };
        let decisions = [*decision, decision.opposite()];
        if let Some(closed) = children.iter().position(|child| !child.is_due(task.level)) {
            path.push(decisions[1 - closed]);
            self.round(&mut children[1 - closed], path, task)?;
        } else {
            let second = match &mut self.second {
                Some(second) => second,
                empty => empty.insert(self.first.twin()?),
            };
            let ([mine, theirs], budget) = (
                &mut **children,
                self.problem.program().rows.len().max(self.problem.tactics().iterations_between_syncs),
            );
            let run = |worker: &mut Worker<P>, child: &mut Node<P::Fact>, decision: Decision| {
                worker.explore(child, &mut [&path[..], &[decision]].concat(), task, worker.lp.iterations + budget)
            };
            let helper = Mutex::new((second, theirs));
            let beside = || {
                let (worker, child) = &mut *helper.lock().expect("only one thread takes it");
                run(worker, child, decisions[1])
            };
            let ended = parallel::both(self.limits, || run(&mut self.first, mine, decisions[0]), beside);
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
        self.known = self.known.max(self.problem.known());
        if let Some(second) = self.second.as_mut().filter(|_| !self.problem.tactics().ages_cuts) {
            second.add_cuts(self.first.cuts.rows.clone())?;
            self.first.add_cuts(second.cuts.rows.clone())?;
        }
        Ok(())
    }

    fn workers(&mut self) -> impl Iterator<Item = &mut Worker<'a, P>> {
        std::iter::once(&mut self.first).chain(&mut self.second)
    }
}
