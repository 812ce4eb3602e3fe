//! Shares out the open subtrees among workers, in rounds of equal work. So the result is the same on every run.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, PoisonError},
};

use super::{
    Decision, Node, Problem, Reason,
    cuts::Pool,
    tree::Part,
    worker::{Brief, Worker},
};
use crate::runtime::{
    error::{Error, Result},
    limits::Limits,
    parallel,
};

/// With several subtrees for each thread, few threads are idle at the end of a round. The work is cut up for at least four
/// threads, so that the proof is the same on up to four.
const SUBTREES_EACH: usize = 4;

/// The pool holds so many terms for each column.
const POOL_TERMS: usize = 30;

/// A node, and the decisions above it.
type Subtree<'t, F> = (&'t mut Node<F>, Vec<Decision>);
/// Each worker has an LP of its own, so a low limit on memory allows one for so many bytes.
const WORKER_BYTES: u64 = 16 << 20;

pub(super) struct Team<'a, P: Problem> {
    problem: &'a P,
    limits: &'a Limits,
    /// The first is always there. Each of the others joins when there is a subtree for it.
    pub(super) workers: Vec<Worker<'a, P>>,
}

impl<'a, P: Problem> Team<'a, P> {
    pub(super) fn new(problem: &'a P, limits: &'a Limits) -> Result<Self> {
        Ok(Self { problem, limits, workers: vec![Worker::new(problem, limits)?] })
    }

    pub(super) fn iterations(&self) -> usize {
        self.workers.iter().map(|worker| worker.lp.iterations()).sum()
    }

    pub(super) fn nodes(&self) -> usize {
        self.workers.iter().map(|worker| worker.nodes).sum()
    }

    /// Each worker takes one of the highest subtrees that are due.
    pub(super) fn round(&mut self, Part { root, cube, .. }: &mut Part<P::Fact>, brief: &Brief) -> Result<()> {
        let (tactics, left) =
            (self.problem.tactics(), self.problem.most_iterations().saturating_sub(self.iterations()));
        if left == 0 {
            return Err(Error::TimeLimit);
        }
        let wanted = SUBTREES_EACH * self.limits.threads().max(4);
        let wanted = wanted.min((self.limits.memory() / WORKER_BYTES).clamp(2, 1 << 20) as usize);
        let earned = self.nodes().checked_div(tactics.nodes_for_a_worker).unwrap_or(wanted);
        let subtrees = highest(root, cube, earned.clamp(2, wanted), brief.level);
        while self.workers.len() < subtrees.len() {
            self.workers.push(self.workers[0].twin()?);
        }
        let budget = tactics.iterations_between_syncs;
        // The rounds are short until there is work for all, and a lone node is only split.
        let is_full = subtrees.len() == wanted;
        let budget =
            (subtrees.len() > 1).then(|| (budget * if is_full { 4 } else { 1 }).min(left.div_ceil(subtrees.len())));
        let jobs: Vec<_> = self.workers.iter_mut().zip(subtrees).map(Mutex::new).collect();
        let ended = parallel::map(&jobs, 0, &self.limits.shared_by(1), |job, _| {
            let (worker, (node, path)) = &mut *job.lock().unwrap_or_else(PoisonError::into_inner);
            let until = budget.map_or(0, |budget| worker.lp.iterations() + budget);
            if brief.is_overdue() { Ok(()) } else { worker.explore(node, path, brief, until) }
        });
        drop(jobs);
        root.settle_all();
        ended.into_iter().collect()
    }

    /// Looks at just the waiting node with the highest bound, so that the nodes which wait become about equally hard.
    pub(super) fn split_hardest(&mut self, Part { root, cube, .. }: &mut Part<P::Fact>, brief: &Brief) -> Result<()> {
        let bound = |node: &Node<P::Fact>| if let Reason::Waiting { bound, .. } = node.reason { bound } else { 0.0 };
        let hardest =
            highest(root, cube, usize::MAX, 0).into_iter().max_by(|one, other| bound(one.0).total_cmp(&bound(other.0)));
        let ended = hardest.map_or(Ok(()), |(node, mut path)| self.workers[0].explore(node, &mut path, brief, 0));
        root.settle_all();
        ended
    }

    /// Gives each worker what the others have learnt.
    pub(super) fn sync(&mut self) {
        let Some((first, others)) = self.workers.split_first_mut() else { return };
        for other in others.iter() {
            first.pseudo_costs.learn_from(&other.pseudo_costs);
        }
        first.pseudo_costs.share();
        let fresh = std::iter::once(&mut first.useful).chain(others.iter_mut().map(|it| &mut it.useful));
        let fresh = fresh.flat_map(std::mem::take);
        first.pool = Arc::new(Pool::with(&first.pool, fresh, POOL_TERMS * self.problem.program().columns.len()));
        for other in others {
            (other.pseudo_costs, other.pool) = (first.pseudo_costs.clone(), Arc::clone(&first.pool));
        }
    }
}

/// Up to so many subtrees, which together hold every node that is due. Each is a split with both children due, or has not been looked at.
pub(super) fn highest<'t, F>(
    root: &'t mut Node<F>,
    cube: &[Decision],
    wanted: usize,
    level: usize,
) -> Vec<Subtree<'t, F>> {
    let (mut found, mut waiting) = (Vec::new(), VecDeque::from([(root, cube.to_vec())]));
    while let Some((node, path)) = waiting.pop_front() {
        let due = node.children().iter().filter(|it| it.is_due(level)).count();
        if due == 0 || due == 2 && found.len() + waiting.len() + 2 > wanted {
            found.push((node, path));
            continue;
        }
        let children = node.branches().into_iter().filter(|it| it.0.is_due(level));
        let children = children.map(|(child, decisions)| (child, [&path[..], &decisions].concat()));
        if due == 2 { waiting.extend(children) } else { children.for_each(|it| waiting.push_front(it)) }
    }
    found
}
