//! Runs the search: the root first, and then round after round on the tree, while the goal falls or rises.

use super::{
    Ending, Goals, News, Node, Problem, Refutation, Sum,
    choice::TOLERANCE,
    lp::{Algorithm, Status},
    team::Team,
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

/// The sum that gives the LP's bound once it has its cuts, in multipliers of about five digits. If they are to be `spread` over
/// as many rows as may be, they come from the interior-point method.
pub(crate) fn root_sum<P: Problem>(problem: &P, is_spread: bool, limits: &Limits) -> Result<Option<Sum<P::Fact>>> {
    limits.report(format_args!("solving the LP relaxation"));
    let mut worker = Worker::new(problem, limits)?;
    worker.look(&Task::new(problem.known() + 1, 0), &[], &mut { usize::MAX })?;
    if is_spread {
        worker.hand_over_to_highs()?;
    }
    let last = || worker.solve(Algorithm::Interior { with_basis: false }, f64::NEG_INFINITY, usize::MAX);
    let status = limits.timed("the LP at the root", last)?;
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
    let (team, rises) = (Team::new(problem, limits)?, matches!(goals, Goals::Rising(_)));
    let mut search = Search { problem, limits, team, known: 0, rises, guessed_at: 0 };
    let is_large = problem.program().rows.len() > LARGE;
    let algorithm = if is_large { Algorithm::Interior { with_basis: true } } else { Algorithm::Warm };
    if !rises && let Status::Optimal(bound) = search.team.workers[0].solve(algorithm, f64::NEG_INFINITY, usize::MAX)? {
        // The first goal past the bound is refuted like any other, so that HiGHS's word is not taken for it.
        goal = goal.min((bound + TOLERANCE) as usize + 1);
    }
    loop {
        goal = goal.max(least);
        let ending = search.decide(Task::new(goal, strong_branching), hear)?;
        let Ending::Refuted(refutation) = &ending else { return Ok(ending) };
        hear(News::Refuted(refutation.goal));
        if goal == least {
            return Ok(ending);
        }
        goal -= 1;
    }
}

struct Search<'a, P: Problem> {
    problem: &'a P,
    limits: &'a Limits,
    team: Team<'a, P>,
    /// The worth of the best solution so far.
    known: usize,
    /// Whether a solution raises the goal. A leaf that is closed against one goal is closed against any higher one.
    rises: bool,
    /// The iterations when solutions were last guessed.
    guessed_at: usize,
}

impl<P: Problem> Search<'_, P> {
    fn decide(&mut self, mut task: Task, hear: Listener<P>) -> Result<Ending<P::Fact>> {
        let (mut root, mut premise) = (Node::waiting(0.0, 0.0, usize::MAX, None), None);
        // The root is looked at first, and again for each goal that a solution there meets.
        let mut needs_look = true;
        loop {
            if needs_look && self.known < task.goal {
                let first = &mut self.team.workers[0];
                match first.look(&task, &[], &mut root.most)? {
                    Outlook::Closed(leaf) => root = leaf,
                    Outlook::Open { bound, .. } => {
                        premise = first.sums(Status::Optimal(bound)).last();
                        first
                            .sums(Status::Optimal(bound))
                            .nth(2)
                            .map(|sum| self.problem.hear_root(&sum))
                            .transpose()?;
                    }
                    Outlook::Over => {}
                }
            }
            self.pass_on(hear)?;
            let has_risen = self.known >= task.goal;
            if has_risen && !self.rises {
                return Ok(Ending::Met);
            }
            if has_risen && !root.children().is_empty() {
                self.limits.record(|it| it.goals_raised += 1);
            }
            task.goal = task.goal.max(self.known + 1);
            if let Some(sum) = premise.as_ref().filter(|_| needs_look || has_risen) {
                match sum.worked_out(self.problem.program(), task.goal).forced(self.problem.program(), &[], &[]) {
                    Some(given) => task.given = given,
                    None => root = Node::leaf(sum.clone(), Vec::new()),
                }
            }
            needs_look = premise.is_none() && has_risen;
            if !root.is_open() {
                let premise = premise.filter(|_| !task.given.is_empty());
                return Ok(Ending::Refuted(Refutation { goal: task.goal, premise, root }));
            } else if self.team.workers.iter().any(|worker| worker.is_stuck) {
                return Ok(Ending::Stuck);
            } else if needs_look {
                continue;
            }
            if self.rises && root.most < usize::MAX {
                self.problem.hear_bound(root.most.max(task.goal - 1));
            }
            self.limits.check(root.bytes())?;
            let (nodes, done) =
                (self.team.workers.iter().map(|worker| worker.nodes).sum::<usize>(), 100.0 * root.done());
            let goal = task.goal;
            self.limits
                .report(format_args!("branch-and-cut for a length of {goal}: {nodes} nodes, {done:.0}% ruled out"));
            let may_rise = self.rises && self.problem.may_be_reached(goal);
            if may_rise && self.guess(root.most.saturating_sub(goal) + 1, goal) {
                continue;
            }
            task.level = if may_rise { root.most } else { 0 };
            self.team.round(&mut root, &task)?;
        }
    }

    /// Gives the problem its share of the time to guess solutions, if that is due. The guesses grow longer and rarer.
    fn guess(&mut self, gap: usize, goal: usize) -> bool {
        let (since, threads) = (self.team.iterations() - self.guessed_at, (self.team.workers.len() / 8 * 2).max(2));
        let points: Vec<_> = self.team.workers.iter().map(|it| &it.point).filter(|it| !it.is_empty()).collect();
        if 2 * since <= self.guessed_at || points.is_empty() {
            return false;
        }
        self.guessed_at += since;
        let share = (100.0 * GUESSING.0 * gap as f64 / goal as f64).min(GUESSING.1);
        let (problem, iterations) = (self.problem, (since as f64 * share) as usize / threads);
        let seeds: Vec<usize> = (0..threads).map(|it| threads * self.guessed_at + it).collect();
        let guess = |&seed: &usize, _: &Limits| problem.guess(points[seed % points.len()], iterations, seed as u64);
        let found = parallel::map(&seeds, 0, &self.limits.shared_by(1), guess);
        self.team.workers[0].best = found.into_iter().flatten().max_by_key(|found| found.0);
        true
    }

    /// Reports any solutions, and lets the workers learn from each other.
    fn pass_on(&mut self, hear: Listener<P>) -> Result<()> {
        for (worth, solution) in self.team.workers.iter_mut().filter_map(|worker| worker.best.take()) {
            self.known = self.known.max(worth);
            hear(News::Solution(solution));
        }
        self.known = self.known.max(self.problem.known());
        self.team.sync()
    }
}
