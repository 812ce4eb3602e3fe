//! Walks the tree of paths on every thread: to find a longest one, to count them, or to list them.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    ops::{ControlFlow, RangeInclusive},
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed},
    },
};

use super::{
    probe::{Part, Survey},
    walk::{STOP, Walk},
};
use crate::{
    graph::{
        Incumbent,
        bits::{Bits, by_width},
        region::Region,
        tree::{Node, Tree},
    },
    kit::tally::{Count, Tally},
    runtime::{error::Result, limits::Limits, parallel},
    solve::Engine,
    trusted::graph::{InducedPath, Question, Vertex},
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
    fn run(&self, part: &Part, spent: &AtomicU64, budget: u64, limits: &Limits) -> (Vec<S>, bool) {
        let (tree, is_short) = (self.tree, part.nodes < FEW_NODES);
        let roots = part.cases.open(&tree).into_iter().flat_map(move |top| tree.roots(top, || (self.least)(u32::MAX)));
        let (mut roots, mut waiting) = (roots.zip(1..), Vec::<(Node<W>, usize)>::new());
        let pieces = std::iter::from_fn(move || {
            loop {
                let (node, share) = waiting.pop().or_else(|| roots.next())?;
                if !tree.may_reach(&node, (self.least)(u32::MAX)) {
                    continue;
                }
                if share >= PIECES || node.is_leaf() || node.length >= self.most {
                    return Some(node);
                }
                let children: Vec<_> = tree.children(node).collect();
                waiting
                    .extend(children.iter().rev().map(|&it| (it, share * children.len().saturating_sub(1).max(1) + 1)));
            }
        });
        let pieces = Mutex::new(pieces.zip(0_u32..).fuse());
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

/// Settles the question, or only whether the length that is `asked` can be reached, unless that takes more than so many nodes.
pub(super) fn solve(
    incumbent: &Incumbent,
    survey: &Survey,
    asked: Option<usize>,
    budget: u64,
    limits: &Limits,
) -> Result<()> {
    fn within<const W: usize>(
        (region, part): (&Region, &Part),
        [goal, enough]: [usize; 2],
        (spent, budget): (&AtomicU64, u64),
        limits: &Limits,
    ) -> (Option<Vec<Vertex>>, bool) {
        let near = Bits::<W>::rows(&region.question.graph);
        // Of equally long paths, that of the earliest piece wins. So the answer does not depend on which thread is quicker.
        let rank = |length: usize, piece: u32| (length.min(enough) as u64) << 32 | u64::from(!piece);
        let best = AtomicU64::new(rank(goal - 1, 0));
        let least = &|piece| {
            let best = best.load(Relaxed);
            Some((best >> 32) as usize + usize::from(!(best as u32) <= piece))
                .filter(|&it| it <= enough)
                .unwrap_or(STOP)
        };
        let found: Found<W, Option<(u64, Bits<W>)>> = &|own, path, length, piece| {
            *own = (*own).max(Some((rank(length, piece), path)));
            best.fetch_max(rank(length, piece), Relaxed);
            least(piece)
        };
        let tree = Tree::of(&near, &region.question, part.starts_at_an_end);
        let (paths, is_whole) = Shared { tree, most: STOP, least, found }.run(part, spent, budget, limits);
        (paths.into_iter().max().flatten().map(|(_, path)| region.outside(path)), is_whole)
    }
    let (goal, spent) = (|| incumbent.goal().max(asked.unwrap_or(0)), AtomicU64::new(0));
    let enough = || asked.map_or(incumbent.upper_bound(), |_| goal());
    incumbent.note_symmetries(&survey.symmetries());
    for part in &survey.0 {
        let Some(region) = Region::of(&incumbent.question, &part.vertices, goal()) else { continue };
        let (path, is_whole) =
            by_width!(region.order(), within((&region, part), [goal(), enough()], (&spent, budget), limits));
        if let Some(vertices) = path {
            incumbent.offer(incumbent.question.through_all(&vertices)?, Engine::Exhaustive);
        }
        if incumbent.is_settled() || asked.is_some_and(|it| incumbent.known() >= it) {
            return Ok(());
        } else if !is_whole {
            return limits.check_time();
        }
    }
    incumbent.tighten(goal() - 1);
    Ok(())
}

/// A tally for each of these lengths that has a path, longest first. With `None`, only that of the longest paths of two or more vertices.
pub(crate) fn count(
    question: &Question,
    lengths: Option<RangeInclusive<usize>>,
    survey: &Survey,
    limits: &Limits,
) -> Result<Vec<Tally>> {
    fn within<const W: usize>(
        (region, part): (&Region, &Part),
        (least, most, rises): (&AtomicUsize, usize, bool),
        limits: &Limits,
    ) -> (Vec<Vec<u64>>, bool) {
        let near = Bits::<W>::rows(&region.question.graph);
        let found: Found<W, Vec<u64>> = &|counts, _, length, _| {
            counts.resize(counts.len().max(length + 1), 0);
            counts[length] += 1;
            if rises && length > least.load(Relaxed) {
                least.fetch_max(length, Relaxed);
            }
            least.load(Relaxed)
        };
        let tree = Tree::of(&near, &region.question, false);
        Shared { tree, most, least: &|_| least.load(Relaxed), found }.run(part, &AtomicU64::new(0), u64::MAX, limits)
    }
    let (rises, mut all) = (lengths.is_none(), BTreeMap::new());
    let (least, most) = lengths.map_or((2, STOP), RangeInclusive::into_inner);
    let least = AtomicUsize::new(least.max(2));
    for part in &survey.0 {
        let Some(region) = Region::of(question, &part.vertices, least.load(Relaxed)) else { continue };
        let (counts, is_whole) = by_width!(region.order(), within((&region, part), (&least, most, rises), limits));
        if !is_whole {
            limits.check_time()?;
        }
        for (length, count) in counts.into_iter().flat_map(|it| it.into_iter().enumerate()).filter(|it| it.1 > 0) {
            *all.entry(length).or_insert(0) += count;
        }
    }
    Ok(all
        .range(least.into_inner()..)
        .rev()
        .map(|(&length, &count)| Tally { length, count: Count::Small(count) })
        .collect())
}

type Visit<'a> = &'a mut dyn FnMut(InducedPath) -> ControlFlow<()>;

/// Shows each path of these lengths, from 2 on, until the visitor breaks.
pub(crate) fn list(
    question: &Question,
    lengths: RangeInclusive<usize>,
    survey: &Survey,
    limits: &Limits,
    visit: Visit,
) -> Result<()> {
    fn within<const W: usize>(
        (question, region): (&Question, &Region),
        [least, most]: [usize; 2],
        limits: &Limits,
        visit: Visit,
    ) -> ControlFlow<Result<()>> {
        let (near, flow) = (Bits::<W>::rows(&region.question.graph), RefCell::new(ControlFlow::Continue(())));
        let go_on = |step: Result<ControlFlow<()>>| {
            if !matches!(step, Ok(ControlFlow::Continue(()))) && flow.borrow().is_continue() {
                *flow.borrow_mut() = ControlFlow::Break(step.map(drop));
            }
            if flow.borrow().is_continue() { least } else { STOP }
        };
        let found = &mut |path: Bits<W>, _| go_on(question.through_all(&region.outside(path)).map(&mut *visit));
        let look = &mut |_| go_on(limits.check_time().map(ControlFlow::Continue));
        let tree = Tree::of(&near, &region.question, false);
        let mut walk = Walk::new(tree, [least, most], found, look);
        tree.roots(tree.top(), || least).for_each(|root| walk.enter(root));
        flow.into_inner()
    }
    let lengths = [(*lengths.start()).max(2), *lengths.end()];
    let mut regions = survey.0.iter().filter_map(|part| Region::of(question, &part.vertices, lengths[0]));
    let flow =
        regions.try_for_each(|region| by_width!(region.order(), within((question, &region), lengths, limits, visit)));
    flow.break_value().unwrap_or(Ok(()))
}
