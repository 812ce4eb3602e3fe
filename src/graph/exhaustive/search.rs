//! Walks the tree of paths on every thread: to find a longest one, to count them, or to list them.

use std::{
    cell::Cell,
    ops::{ControlFlow, RangeInclusive},
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed},
    },
};

use super::tree::{Node, STOP, Tree, Walk};
use crate::{
    graph::{
        Incumbent,
        bits::{Bits, by_width},
    },
    kit::tally::{Count, Tally},
    runtime::{error::Result, limits::Limits, parallel},
    solve::Engine,
    trusted::graph::{InducedPath, Question},
};

/// The first roots hold most of the work. So the k-th is cut into about this many pieces divided by k, and no thread is left alone with it.
const PIECES: usize = 256;
/// A search with fewer nodes than this is over before another thread would have started.
const FEW_NODES: f64 = 5e4;

/// Takes a path, with its length and the number of its piece. Gives the least length that is wanted from then on.
type Found<'a, const W: usize, S> = &'a (dyn Fn(&mut S, Bits<W>, usize, u32) -> usize + Sync);

/// What all threads share.
struct Shared<'a, const W: usize, S> {
    tree: Tree<'a, W>,
    most: usize,
    /// The least length that is wanted in the piece with this number.
    least: &'a (dyn Fn(u32) -> usize + Sync),
    found: Found<'a, W, S>,
}

impl<const W: usize, S: Default + Send> Shared<'_, W, S> {
    /// Gives what each thread has gathered, and whether the tree was finished within so many nodes and the time.
    fn run(&self, expected: f64, budget: u64, limits: &Limits) -> (Vec<S>, bool) {
        let (tree, is_short) = (self.tree, expected < FEW_NODES);
        let (mut roots, mut waiting) = (tree.roots(|| (self.least)(u32::MAX)).zip(1..), Vec::<(Node<W>, usize)>::new());
        let pieces = std::iter::from_fn(move || {
            loop {
                let (node, share) = waiting.pop().or_else(|| roots.next())?;
                if !tree.may_reach(&node, (self.least)(u32::MAX)) {
                    continue;
                } else if share >= PIECES || node.is_leaf() || node.length >= self.most {
                    return Some(node);
                }
                let children: Vec<_> = tree.children(node).collect();
                waiting.extend(children.iter().rev().map(|&it| (it, share * (children.len() - 1).max(1) + 1)));
            }
        });
        let (pieces, spent) = (Mutex::new(pieces.zip(0_u32..).fuse()), AtomicU64::new(0));
        let is_over = |nodes: u64| {
            let all = spent.fetch_add(nodes, Relaxed) + nodes;
            limits.report(format_args!("trying every path: {all} nodes"));
            all > budget || limits.check_time().is_err()
        };
        let work = || {
            let (mut own, number, is_whole) = (S::default(), Cell::new(0), Cell::new(!is_over(0)));
            let found = &mut |path, length| (self.found)(&mut own, path, length, number.get());
            let look = &mut |nodes| {
                is_whole.set(is_whole.get() && !is_over(nodes));
                if is_whole.get() { (self.least)(number.get()) } else { STOP }
            };
            let mut walk = Walk::new(tree, [2, self.most], found, look);
            let next = || pieces.lock().unwrap_or_else(PoisonError::into_inner).next();
            while let Some((node, place)) = is_whole.get().then(next).flatten() {
                number.set(place);
                walk.least = (self.least)(place);
                walk.enter(node);
            }
            (own, is_whole.get())
        };
        let ended = if is_short {
            vec![work()]
        } else {
            parallel::map(&vec![(); limits.threads()], 0, &limits.shared_by(1), |(), _| work())
        };
        let is_whole = ended.iter().all(|it| it.1);
        (ended.into_iter().map(|it| it.0).collect(), is_whole)
    }
}

/// Settles the question, unless that takes more than so many nodes.
pub(super) fn solve(incumbent: &Incumbent, expected: f64, budget: u64, limits: &Limits) -> Result<()> {
    fn within<const W: usize>(incumbent: &Incumbent, expected: f64, budget: u64, limits: &Limits) -> Result<()> {
        let (question, near) = (&incumbent.question, Bits::<W>::rows(&incumbent.question.graph));
        // Of equally long paths, that of the earliest piece wins. So the answer does not depend on which thread is quicker.
        let rank = |length: usize, piece: u32| (length as u64) << 32 | u64::from(!piece);
        let best = AtomicU64::new(rank(incumbent.goal() - 1, 0));
        let least = &|piece| {
            let best = best.load(Relaxed);
            (best >> 32) as usize + usize::from(!(best as u32) <= piece)
        };
        let found: Found<W, Option<(u64, Bits<W>)>> = &|own, path, length, piece| {
            *own = (*own).max(Some((rank(length, piece), path)));
            best.fetch_max(rank(length, piece), Relaxed);
            least(piece)
        };
        let (paths, is_whole) =
            Shared { tree: Tree::of(&near, question), most: STOP, least, found }.run(expected, budget, limits);
        if let Some((_, path)) = paths.into_iter().max().flatten() {
            incumbent.offer(question.through_all(&path.members().collect::<Vec<_>>())?, Engine::Exhaustive);
        }
        if is_whole {
            incumbent.tighten(incumbent.known());
            return Ok(());
        }
        limits.check_time()
    }
    by_width!(incumbent.question.graph.order(), within(incumbent, expected, budget, limits))
}

/// A tally for each of these lengths that has a path, longest first. With `None`, only that of the longest paths of two or more vertices.
pub(crate) fn count(
    question: &Question,
    lengths: Option<RangeInclusive<usize>>,
    expected: f64,
    limits: &Limits,
) -> Result<Vec<Tally>> {
    fn within<const W: usize>(
        question: &Question,
        lengths: Option<RangeInclusive<usize>>,
        expected: f64,
        limits: &Limits,
    ) -> Result<Vec<Tally>> {
        let (near, rises) = (Bits::<W>::rows(&question.graph), lengths.is_none());
        let (least, most) = lengths.map_or((2, STOP), RangeInclusive::into_inner);
        let least = AtomicUsize::new(least.max(2));
        let found: Found<W, Vec<u64>> = &|counts, _, length, _| {
            counts.resize(counts.len().max(length + 1), 0);
            counts[length] += 1;
            if rises && length > least.load(Relaxed) {
                least.fetch_max(length, Relaxed);
            }
            least.load(Relaxed)
        };
        let shared = Shared { tree: Tree::of(&near, question), most, least: &|_| least.load(Relaxed), found };
        let (counts, is_whole) = shared.run(expected, u64::MAX, limits);
        if !is_whole {
            limits.check_time()?;
        }
        let all = (least.load(Relaxed)..=most.min(near.len()))
            .rev()
            .map(|length| (length, counts.iter().filter_map(|it| it.get(length)).sum()));
        Ok(all.filter(|it| it.1 > 0).map(|(length, count)| Tally { length, count: Count::Small(count) }).collect())
    }
    by_width!(question.graph.order(), within(question, lengths, expected, limits))
}

type Visit<'a> = &'a mut dyn FnMut(InducedPath) -> ControlFlow<()>;

/// Shows each path of these lengths, from 2 on, until the visitor breaks.
pub(crate) fn list(question: &Question, lengths: RangeInclusive<usize>, limits: &Limits, visit: Visit) -> Result<()> {
    fn within<const W: usize>(
        question: &Question,
        lengths: RangeInclusive<usize>,
        limits: &Limits,
        visit: Visit,
    ) -> Result<()> {
        let ((least, most), near) = (lengths.into_inner(), Bits::<W>::rows(&question.graph));
        let (tree, least, mut failure, mut ended) = (Tree::of(&near, question), least.max(2), Ok(()), Ok(()));
        let found =
            &mut |path: Bits<W>, _| match question.through_all(&path.members().collect::<Vec<_>>()).map(&mut *visit) {
                Ok(ControlFlow::Continue(())) => least,
                other => {
                    failure = other.map(drop);
                    STOP
                }
            };
        let look = &mut |_| {
            ended = limits.check_time();
            if ended.is_ok() { least } else { STOP }
        };
        let mut walk = Walk::new(tree, [least, most], found, look);
        tree.roots(|| least).filter(|root| root.length <= most).for_each(|root| walk.enter(root));
        failure.and(ended)
    }
    by_width!(question.graph.order(), within(question, lengths, limits, visit))
}
