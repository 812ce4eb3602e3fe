//! Runs the search: the root first, and then round after round on the tree, while the goal falls or rises.

use std::{sync::Arc, time::Instant};

use super::{
    ClosedTree, Ending, Goals, News, Node, Problem, Reason, Sum,
    choice::{History, TOLERANCE},
    lp::{Algorithm, Status},
    team::Team,
    tree::Part,
    worker::{Brief, Outlook, Worker},
};
use crate::runtime::{error::Result, limits::Limits, parallel};

/// From this many rows, the interior-point method solves the first LP sooner than the simplex.
const LARGE: usize = 2_000;
/// The time for guessing, against that of the LP, for each hundredth by which the bound lies above the goal, and at most.
const GUESSING: (f64, f64) = (0.2, 4.0);
/// In a search that is stored, a guess ends after so many iterations times the columns, which is some 15 seconds.
const LONGEST_GUESS: usize = 1_500_000_000;

pub(super) type Listener<'a, P> = &'a mut dyn FnMut(News<<P as Problem>::Solution>);

/// Refutes a goal by the LP's bound alone, if that is enough. It needs no basis, which halves the work.
pub(crate) fn bound<P: Problem>(problem: &P, goal: usize, limits: &Limits) -> Result<Option<ClosedTree<P::Fact>>> {
    limits.report(format_args!("solving the LP relaxation"));
    let mut worker = Worker::new(problem, limits)?;
    let status = worker.solve(Algorithm::Interior { with_basis: false }, f64::NEG_INFINITY, usize::MAX)?;
    let leaf = worker.close(status, &Brief::new(goal), &[]);
    Ok(leaf.map(|root| ClosedTree { goal, premise: None, root, stored: None }))
}

/// The sum that gives the LP's bound once it has its cuts, in multipliers of about five digits. If they are to be `spread` over
/// as many rows as may be, they come from the interior-point method.
pub(crate) fn root_sum<P: Problem>(problem: &P, is_spread: bool, limits: &Limits) -> Result<Option<Sum<P::Fact>>> {
    limits.report(format_args!("solving the LP relaxation"));
    let mut worker = Worker::new(problem, limits)?;
    worker.look(&Brief::new(problem.known() + 1), &[], &mut Node::waiting(0.0, 0.0, None))?;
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
    search_within(problem, goals, usize::MAX, limits, hear)?.map_err(|_| super::stuck())
}

/// A search that has outgrown its room, and its tree so far.
pub(super) type Outgrown<'a, P> = (TreeSearch<'a, P>, Part<<P as Problem>::Fact>);
type Outcome<'a, P> = Result<Ending<<P as Problem>::Fact>, Box<Outgrown<'a, P>>>;

/// The same, while the tree takes at most so many bytes.
pub(super) fn search_within<'a, P: Problem>(
    problem: &'a P,
    goals: Goals,
    room: usize,
    limits: &'a Limits,
    hear: Listener<P>,
) -> Result<Outcome<'a, P>> {
    let (mut goal, least) = match goals {
        Goals::Falling { most, least } => (most, least),
        Goals::Beyond(goal) | Goals::Rising(goal) => (goal, goal),
    };
    let tries_splits = !matches!(goals, Goals::Falling { .. });
    let mut search = TreeSearch::new(problem, matches!(goals, Goals::Rising(_)), limits)?;
    // The first goal past the bound is refuted like any other, so that HiGHS's word is not taken for it.
    goal = goal.min(search.first_bound.map_or(usize::MAX, |bound| (bound + TOLERANCE) as usize + 1));
    loop {
        goal = goal.max(least);
        let mut part = Part::new(goal);
        match search.decide(&mut part, &mut Brief { tries_splits, room, ..Brief::new(goal) }, hear)? {
            Halt::Closed => hear(News::Refuted(part.goal)),
            Halt::Met => return Ok(Ok(Ending::Met)),
            Halt::Stuck | Halt::Paused | Halt::Spread => return Ok(Ok(Ending::Stuck)),
            Halt::Full => return Ok(Err(Box::new((search, part)))),
        }
        if goal == least {
            return Ok(Ok(Ending::Refuted(part.into_refutation(problem.program()))));
        }
        goal -= 1;
    }
}

/// Why the search of a part has stopped.
pub(super) enum Halt {
    Closed,
    Met,
    Stuck,
    /// These two come only if the brief has a pause. In the second, as many nodes are waiting as were asked for.
    Paused,
    Spread,
    /// The tree has outgrown its room.
    Full,
}

pub(super) struct TreeSearch<'a, P: Problem> {
    problem: &'a P,
    limits: &'a Limits,
    team: Team<'a, P>,
    /// The objective of the best solution so far.
    pub(super) known: usize,
    /// Whether a solution raises the goal. A leaf that is closed against one goal is closed against any higher one.
    rises: bool,
    /// That of the LP with no cuts, where the goal does not rise.
    first_bound: Option<f64>,
    /// The iterations when solutions were last guessed.
    guessed_at: usize,
}

impl<'a, P: Problem> TreeSearch<'a, P> {
    pub(super) fn new(problem: &'a P, rises: bool, limits: &'a Limits) -> Result<Self> {
        limits.report(format_args!("solving the LP relaxation"));
        let (mut team, is_large) = (Team::new(problem, limits)?, problem.program().rows.len() > LARGE);
        let algorithm = if is_large { Algorithm::Interior { with_basis: true } } else { Algorithm::Warm };
        let solve = || team.workers[0].solve(algorithm, f64::NEG_INFINITY, usize::MAX);
        let status = (!rises).then(|| limits.timed("the LP at the root", solve)).transpose()?;
        let first_bound = if let Some(Status::Optimal(bound)) = status { Some(bound) } else { None };
        Ok(Self { problem, limits, team, known: 0, rises, first_bound, guessed_at: 0 })
    }

    /// Goes on with a part from wherever it stands. The part is in good order however this ends.
    pub(super) fn decide(&mut self, part: &mut Part<P::Fact>, brief: &mut Brief, hear: Listener<P>) -> Result<Halt> {
        let (program, mut given_for, mut has_worked) = (self.problem.program(), None, false);
        if let Reason::Waiting { start, .. } = &mut part.root.reason {
            start.take_if(|_| part.cube.is_empty()).map(|start| self.team.workers[0].go_back(&start)).transpose()?;
            brief.top = if start.is_none() { part.cube.len() } else { 0 };
        }
        let mut has_searched = false;
        // The root is looked at first, and again for each goal that a solution there meets.
        let needs_look = |part: &Part<P::Fact>| {
            part.cube.is_empty() && part.premise.is_none() && matches!(part.root.reason, Reason::Waiting { .. })
        };
        loop {
            if needs_look(part) && self.known < brief.goal {
                self.look_at_root(part, brief)?;
            }
            self.pass_on(hear);
            let has_risen = self.known >= brief.goal;
            if has_risen && !self.rises {
                return Ok(Halt::Met);
            }
            if has_risen && !part.root.children().is_empty() {
                self.limits.record(|it| it.goals_raised += 1);
            }
            let goal = brief.goal.max(self.known + 1);
            (brief.goal, part.goal) = (goal, goal);
            if let Some(sum) = &part.premise
                && given_for.replace(goal) != Some(goal)
            {
                match sum.worked_out(program, goal).forced(program, &[], &[]) {
                    Some(given) => brief.given = given,
                    None => part.root = Node::leaf(sum.clone(), Vec::new()),
                }
            }
            let (root, open_nodes, bytes) = (&part.root, brief.pause.and_then(|it| it.open_nodes), part.root.bytes());
            if !root.is_open() {
                return Ok(Halt::Closed);
            } else if self.team.workers.iter().any(|worker| worker.is_stuck) {
                return Ok(Halt::Stuck);
            } else if open_nodes.is_some_and(|wanted| root.waiting_bounds().len() >= wanted) {
                return Ok(Halt::Spread);
            } else if has_searched && bytes > brief.room {
                return Ok(Halt::Full);
            } else if std::mem::replace(&mut has_worked, true)
                && brief
                    .pause
                    .is_some_and(|it| Instant::now() >= it.after_round || self.limits.is_half_of_memory_used())
                || brief.is_overdue()
            {
                return Ok(Halt::Paused);
            } else if needs_look(part) {
                continue;
            }
            self.limits.check(bytes)?;
            if brief.pause.is_none() {
                self.report(root, goal);
            }
            let may_rise = self.rises && self.problem.may_be_reached(goal);
            if may_rise && self.guess(root.most.saturating_sub(goal).saturating_add(1), brief) {
                continue;
            }
            has_searched = true;
            brief.level = if may_rise && open_nodes.is_none() { root.most } else { 0 };
            if open_nodes.is_some() { self.team.split_hardest(part, brief)? } else { self.team.round(part, brief)? }
        }
    }

    fn look_at_root(&mut self, part: &mut Part<P::Fact>, brief: &Brief) -> Result<()> {
        let first = &mut self.team.workers[0];
        match first.look(brief, &[], &mut part.root)? {
            Outlook::Closed(leaf) => part.root = leaf,
            Outlook::Open { bound, .. } => {
                part.premise = first.sums(Status::Optimal(bound)).last();
                first.sums(Status::Optimal(bound)).nth(2).map(|sum| self.problem.hear_root(&sum)).transpose()?;
            }
            Outlook::Over => {}
        }
        Ok(())
    }

    /// The root must be that of the whole tree.
    fn report(&self, root: &Node<P::Fact>, goal: usize) {
        if self.rises && root.most < usize::MAX {
            self.problem.hear_bound(root.most.max(goal - 1), self.team.iterations());
        }
        let (nodes, done) = (self.nodes(), 100.0 * root.done());
        self.limits.report(format_args!("branch-and-cut for a length of {goal}: {nodes} nodes, {done:.0}% ruled out"));
    }

    pub(super) fn nodes(&self) -> usize {
        self.team.nodes()
    }

    pub(super) fn history(&self) -> History {
        self.team.workers[0].pseudo_costs.history()
    }

    pub(super) fn adopt(&mut self, history: &History) {
        self.team.workers[0].pseudo_costs.adopt(history);
    }

    /// Gives a root that is not split yet the cuts that have been found for it, so that they are stored too.
    pub(super) fn leave(&self, part: &mut Part<P::Fact>) {
        let (first, is_kept) = (&self.team.workers[0], part.cube.is_empty());
        if let Reason::Waiting { start: start @ None, .. } = &mut part.root.reason {
            *start = is_kept.then(|| Arc::new(first.cuts.start(&*first.lp)));
        }
    }

    /// Gives the problem its share of the time to guess solutions, if that is due. The guesses grow longer and rarer.
    fn guess(&mut self, gap: usize, brief: &Brief) -> bool {
        let (since, threads) = (self.team.iterations() - self.guessed_at, (self.team.workers.len() / 8 * 2).max(2));
        let points: Vec<_> = self.team.workers.iter().map(|it| &it.point).filter(|it| !it.is_empty()).collect();
        let (problem, share) = (self.problem, (100.0 * GUESSING.0 * gap as f64 / brief.goal as f64).min(GUESSING.1));
        let longest = brief.pause.map_or(usize::MAX, |_| LONGEST_GUESS / problem.program().columns.len().max(1));
        let iterations = ((since as f64 * share) as usize / threads).min(longest);
        if 2 * since <= self.guessed_at && iterations < longest || points.is_empty() {
            return false;
        }
        self.guessed_at += since;
        let seeds: Vec<usize> = (0..threads).map(|it| threads * self.guessed_at + it).collect();
        let guess = |&seed: &usize, _: &Limits| problem.guess(points[seed % points.len()], iterations, seed as u64);
        let found = parallel::map(&seeds, 0, &self.limits.shared_by(1), guess);
        self.team.workers[0].best = found.into_iter().flatten().max_by_key(|found| found.0);
        true
    }

    /// Reports any solutions, and lets the workers learn from each other.
    pub(super) fn pass_on(&mut self, hear: Listener<P>) {
        for (objective, solution) in self.team.workers.iter_mut().filter_map(|worker| worker.best.take()) {
            self.known = self.known.max(objective);
            hear(News::Solution(solution));
        }
        self.known = self.known.max(self.problem.known());
        self.team.sync();
    }
}
