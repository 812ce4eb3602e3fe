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
    step::Crossing,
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

    /// What the old cell d asks of f, in the sketch at [`Transfer::after`]. `None` if the stones break a rule.
    fn of_old(d: Letter, a: bool, e: bool) -> Option<Self> {
        match (d, e) {
            (Letter::Empty, _) => Some(Self::Nothing),
            (Letter::Full, true) => None,
            // Three stones would touch each other.
            (Letter::Open, true) if a => None,
            (Letter::Open, false) => Some(Self::Stone),
            _ => Some(Self::NoStone),
        }
    }

    /// What the new cell e asks of f, given its other neighbours. `None` if it cannot come to exactly two.
    fn of_new(e: bool, neighbours: [bool; 6]) -> Option<Self> {
        match neighbours.into_iter().filter(|&it| it).count() {
            _ if !e => Some(Self::Nothing),
            1 => Some(Self::Stone),
            2 => Some(Self::NoStone),
            _ => None,
        }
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

impl Needs {
    /// Whether the next new cell may be a stone, or empty, if it lies in the top row, the bottom row or neither.
    fn are_met_by(self, stone: bool, on_edge: [bool; 2]) -> bool {
        self.old.allows(stone) && self.new.allows(stone) && (0..2).all(|end| !on_edge[end] || self.ends[end] == stone)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Thread {
    needs: Needs,
    edge: Edge,
}

/// The threads, less the waste that they share, and the room that is left.
type Prefix = (Box<[Thread]>, Waste);

struct Transfer<'a> {
    step: &'a Crossing,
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
pub(super) fn next_table(
    step: &Crossing,
    old: &Table,
    pruning: Pruning,
    held: usize,
    limits: &Limits,
) -> Result<Table> {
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
        // Room beyond what the most expensive way could use makes no difference.
        let highest =
            threads.iter().map(|it| it.edge.waste + self.old.most[it.edge.node as usize]).fold(least, Waste::most);
        let room = Waste { empty: 0, ..room.least(highest + Waste { up: to_come, down: to_come, empty: 0 }) - least };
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

    /// The threads after this letter of the new cell e, with each letter of the old cell d that goes with it.
    ///
    /// ```text
    /// old     a   d        Invariant: a thread's `needs` say what a and c ask of e, the last neighbour of each.
    ///          ╲ ╱ ╲       Say that a is a stone that still lacks a neighbour, and c is empty. Then a asks for a stone
    /// new   c ─ e ─ f      on e. If d is empty and e's letter is full, e has one neighbour so far, and asks for f.
    /// ```
    fn after(&self, bit: u32, threads: &[Thread], letter: Letter) -> Vec<Thread> {
        let (step, has) = (self.step, |mask: u64| mask >> bit & 1 != 0);
        let (e, on_edge) = (letter != Letter::Empty, [has(step.top), has(step.bottom)]);
        let is_allowed = if e { has(step.cells) } else { !has(step.forced) };
        let mut next = Vec::new();
        for thread in threads.iter().filter(|thread| is_allowed && thread.needs.are_met_by(e, on_edge)) {
            let (a, c) = (thread.needs.old != Asks::Nothing, thread.needs.new != Asks::Nothing);
            for (old_letter, edge) in Letter::ALL.into_iter().zip(self.old_edges(bit, thread)) {
                let d = old_letter != Letter::Empty;
                // An edge of the board stands in for a neighbour, and so does the one that an open letter promises.
                let neighbours = [a, c, d, letter == Letter::Open, on_edge[0], on_edge[1]];
                let (Some(edge), Some(old), Some(new)) =
                    (edge, Asks::of_old(old_letter, a, e), Asks::of_new(e, neighbours))
                else {
                    continue;
                };
                let up = has(step.ups) && !(a || d || e);
                let down = has(step.downs << 1) && !(a || c || e);
                let edge = edge.plus(thread.edge.waste + Waste { up: up.into(), down: down.into(), empty: 0 });
                next.push(Thread { needs: Needs { old, new, ..thread.needs }, edge });
            }
        }
        next
    }

    /// Where each old letter takes a thread. Past the end of the old diagonal there is only the empty one.
    fn old_edges(&self, bit: u32, thread: &Thread) -> Node {
        let beside = [Some(Edge { node: Table::END, waste: Waste::default() }), None, None];
        if bit < self.step.old.width { self.old.nodes[thread.edge.node as usize] } else { beside }
    }
}
