//! Takes subtrees out of a part, and leaves links in their place.

use rustc_hash::FxHashSet;

use crate::{
    kit::branch::{Decision, Link, Node, PartId, Reason, team::highest, tree::Part},
    runtime::error::Result,
};

/// Stores a subtree as a part of its own.
type Store<'a, F> = &'a mut dyn FnMut(PartId, &Part<F>) -> Result<()>;

struct Cutter<'a, F> {
    id: PartId,
    /// The part whose goal and premise each piece shares.
    piece: Part<F>,
    store: Store<'a, F>,
}

impl<'a, F> Cutter<'a, F> {
    fn new(id: PartId, part: &Part<F>, store: Store<'a, F>) -> Self {
        Self { id, piece: Part { premise: part.premise.clone(), ..Part::new(part.goal) }, store }
    }

    fn cut_out(&mut self, node: &mut Node<F>, path: &[Decision], cube: Vec<Decision>) -> Result<()> {
        let link = Link { id: self.id.below(path, &cube), cube };
        self.piece.cube.clone_from(&link.cube);
        std::mem::swap(&mut self.piece.root, node);
        let stored = (self.store)(link.id, &self.piece);
        std::mem::swap(&mut self.piece.root, node);
        stored.map(|()| *node = Node::link(link))
    }

    /// Gives the memory that the node still takes.
    fn spill_below(&mut self, node: &mut Node<F>, path: &mut Vec<Decision>, large: usize) -> Result<usize> {
        let (mut bytes, depth) = (node.own_bytes(), path.len());
        for (child, decisions) in node.branches() {
            path.extend(decisions);
            let size = self.spill_below(child, path, large)?;
            match child.needs.as_ref().filter(|_| size > large && !matches!(child.reason, Reason::Link(_))) {
                // The order tells which of a total's decisions is the strongest.
                Some(needs) => {
                    let needs = FxHashSet::from_iter(needs);
                    let cube = path.iter().copied().filter(|it| needs.contains(it)).collect();
                    self.cut_out(child, path, cube)?;
                }
                None => bytes += size,
            }
            path.truncate(depth);
        }
        Ok(bytes)
    }
}

/// Takes out the closed subtrees of more than so many bytes, so that they are not written again and again. Gives the bytes that stay.
pub(super) fn spill<F>(id: PartId, part: &mut Part<F>, large: usize, store: Store<F>) -> Result<usize> {
    Cutter::new(id, part, store).spill_below(&mut part.root, &mut part.cube.clone(), large)
}

/// Takes out all that is open, as up to so many pieces. False if it would be only one.
pub(super) fn divide<F>(id: PartId, part: &mut Part<F>, pieces: usize, store: Store<F>) -> Result<bool> {
    let mut cutter = Cutter::new(id, part, store);
    let subtrees = highest(&mut part.root, &part.cube, pieces, 0);
    if subtrees.len() < 2 {
        return Ok(false);
    }
    subtrees.into_iter().try_for_each(|(node, path)| cutter.cut_out(node, &path, path.clone()))?;
    part.root.settle_all();
    Ok(true)
}
