//! Moves a whole table on by one diagonal, with no list of its shapes.
//!
//! The new word is written a letter at a time, while the old word is read beside it. Many old words lead to
//! the same new one, so a prefix of the new word stands for a set of *threads*: where such an old word has got
//! to in the old table, what the last cells still need, and what it has cost. Threads that need the same
//! are merged, so there are only a few.
//!
//! Invariant: two prefixes with the same threads and the same room go on in the same ways, and get one node.

use rustc_hash::FxHashMap;

use super::{
    pool::Pool,
    step::Step,
    table::{Edge, Letter, Node, Table, Waste},
};
use crate::runtime::{error::Result, limits::Limits};

/// What a cell asks of the next new cell, which touches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Asks {
    /// It is empty.
    Nothing,
    Stone,
    NoStone,
}

impl Asks {
    fn allows(self, stone: bool) -> bool {
        self != if stone { Self::NoStone } else { Self::Stone }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Needs {
    /// Those of the last cell of the old diagonal, and of the new.
    old: Asks,
    new: Asks,
    /// Whether the new diagonal holds the stone of the top row, and of the bottom row.
    ends: [bool; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Thread {
    needs: Needs,
    edge: Edge,
}

/// The threads, less the waste that they share, and the room that is left.
type Prefix = (Box<[Thread]>, Waste);

struct Transfer<'a> {
    step: &'a Step,
    old: Pool,
    new: Pool,
    /// By cell, the edge for each prefix that has come up.
    seen: Vec<FxHashMap<Prefix, Option<Edge>>>,
    held: usize,
    limits: &'a Limits,
}

/// Whether a table keeps the shapes that pass the step's caps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pruning {
    Capped,
    None,
}

/// The table of the new diagonal.
pub(super) fn next_table(step: &Step, old: &Table, pruning: Pruning, held: usize, limits: &Limits) -> Result<Table> {
    let seen = vec![FxHashMap::default(); old.width as usize + 2];
    let mut transfer =
        Transfer { step, old: Pool::of(&old.nodes), new: Pool::of(&Table::start().nodes), seen, held, limits };
    let mut roots = [[None; 2]; 2];
    let is_in_time =
        |&(top, bottom): &(usize, usize)| (top == 1 || !step.past_top_row) && (bottom == 1 || step.new.width > 0);
    for (top, bottom) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter(is_in_time) {
        // Each end that is used was used before, or lies on the new diagonal.
        let before = |used: usize, bit: u64| (0..=used).filter(move |&it| it == used || bit != 0);
        let flags: Vec<_> =
            before(top, step.top).flat_map(|t| before(bottom, step.bottom).map(move |b| (t, b))).collect();
        let thread = |&(t, b): &(usize, usize)| {
            Some(Thread {
                needs: Needs { old: Asks::Nothing, new: Asks::Nothing, ends: [t < top, b < bottom] },
                edge: old.roots[t][b]?,
            })
        };
        let caps = flags.iter().filter(|it| thread(it).is_some()).map(|&(t, b)| step.caps[t][b]);
        let each_room =
            caps.map(
                |caps| {
                    if pruning == Pruning::Capped { [caps.up, caps.down].map(|it| it as i32) } else { [i32::MAX; 2] }
                },
            );
        let room = each_room.map(|[up, down]| Waste { up, down, empty: 0 }).fold(Waste::default(), Waste::most);
        roots[top][bottom] = transfer.edge(0, flags.iter().filter_map(thread).collect(), room)?;
    }
    transfer.new.nodes.shrink_to_fit();
    Ok(Table { width: step.new.width, roots, nodes: transfer.new.nodes })
}

impl Transfer<'_> {
    /// The edge to the node for these threads, which have read the cells before this bit.
    fn edge(&mut self, bit: u32, mut threads: Vec<Thread>, room: Waste) -> Result<Option<Edge>> {
        threads.retain(|thread| thread.edge.waste.fits(room));
        threads.sort_unstable_by_key(|thread| thread.needs);
        threads.dedup_by(|later, first| {
            if later.needs == first.needs {
                first.edge = self.old.cheaper(first.edge, later.edge);
            }
            later.needs == first.needs
        });
        let Some(least) = threads.iter().map(|thread| thread.edge.waste).reduce(Waste::least) else { return Ok(None) };
        // One cell past each diagonal, every triangle has been counted and every need is met.
        let to_come = (self.seen.len() as u32 - bit) as i32;
        if to_come == 0 {
            return Ok(Some(Edge { node: Table::END, waste: least }));
        }
        // Room beyond what the dearest way could use makes no difference.
        let dearest =
            threads.iter().map(|it| it.edge.waste + self.old.most[it.edge.node as usize]).fold(least, Waste::most);
        let room = Waste { empty: 0, ..room.least(dearest + Waste { up: to_come, down: to_come, empty: 0 }) - least };
        for thread in &mut threads {
            thread.edge.waste = thread.edge.waste - least;
        }
        let prefix = (threads.into_boxed_slice(), room);
        if let Some(edge) = self.seen[bit as usize].get(&prefix) {
            return Ok(edge.map(|edge| edge.plus(least)));
        }
        let edge = self.branch(bit, &prefix.0, room)?;
        self.held += size_of_val(&*prefix.0) + 2 * size_of::<(Prefix, Edge)>();
        if self.seen[bit as usize].len().is_multiple_of(256) {
            self.limits.check(self.held + self.old.bytes() + self.new.bytes())?;
        }
        self.seen[bit as usize].insert(prefix, edge);
        Ok(edge.map(|edge| edge.plus(least)))
    }

    /// Tries each letter at this bit. Beside the board there is only the empty one, and no node for it.
    fn branch(&mut self, bit: u32, threads: &[Thread], room: Waste) -> Result<Option<Edge>> {
        if !(self.step.shift..self.step.shift + self.step.new.width).contains(&bit) {
            return self.edge(bit + 1, self.after(bit, threads, Letter::Empty), room);
        }
        let mut node: Node = [None; 3];
        for (edge, letter) in node.iter_mut().zip(Letter::ALL) {
            let cell = Waste { empty: (letter == Letter::Empty).into(), ..Waste::default() };
            *edge = self.edge(bit + 1, self.after(bit, threads, letter), room)?.map(|edge| edge.plus(cell));
        }
        Ok(self.new.edge(node))
    }

    /// The threads after this new letter, and any old letter that goes with it.
    fn after(&self, bit: u32, threads: &[Thread], letter: Letter) -> Vec<Thread> {
        let (step, has) = (self.step, |mask: u64| mask >> bit & 1 != 0);
        let (stone, edges) = (letter != Letter::Empty, [has(step.top), has(step.bottom)]);
        let mut next = Vec::new();
        if if stone { !has(step.cells) } else { has(step.forced) } {
            return next;
        }
        let fits = |Thread { needs: it, .. }: &&Thread| {
            it.old.allows(stone) && it.new.allows(stone) && (0..2).all(|end| !edges[end] || it.ends[end] == stone)
        };
        for thread in threads.iter().filter(fits) {
            let beside = [Some(Edge { node: Table::END, waste: Waste::default() }), None, None];
            let olds = if bit < step.old.width { self.old.nodes[thread.edge.node as usize] } else { beside };
            let (after_old, after_new) = (thread.needs.old != Asks::Nothing, thread.needs.new != Asks::Nothing);
            for (old_letter, edge) in Letter::ALL.into_iter().zip(olds) {
                let (Some(edge), under_old) = (edge, old_letter != Letter::Empty) else { continue };
                let old = match (old_letter, stone) {
                    (Letter::Empty, _) => Asks::Nothing,
                    (Letter::Full, true) => continue,
                    (Letter::Open, true) if after_old => continue,
                    (Letter::Open, false) => Asks::Stone,
                    _ => Asks::NoStone,
                };
                // An edge of the board stands in for a neighbour. The second must be the next new cell.
                let neighbours = [after_old, under_old, after_new, letter == Letter::Open, edges[0], edges[1]];
                let new = match neighbours.into_iter().filter(|&it| it).count() {
                    _ if !stone => Asks::Nothing,
                    1 => Asks::Stone,
                    2 => Asks::NoStone,
                    _ => continue,
                };
                let up = has(step.ups) && !(after_old || under_old || stone);
                let down = has(step.downs << 1) && !(after_old || after_new || stone);
                let edge = edge.plus(thread.edge.waste + Waste { up: up.into(), down: down.into(), empty: 0 });
                next.push(Thread { needs: Needs { old, new, ..thread.needs }, edge });
            }
        }
        next
    }
}
