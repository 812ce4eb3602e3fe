//! What the proof defines for one diagonal: its letters, its end rows, a counter, and its table.

use rustc_hash::FxHashMap;

use super::{AtLeast, Id, Literal, Pol, Writer};
use crate::{
    hex::sweep::{Edge, Table},
    kit::log::Threshold,
    trusted::{board::Cell, statement::Rule},
};

pub(super) struct Layer {
    pub(super) cells: Vec<Spot>,
    /// The top row, then the bottom row.
    pub(super) ends: [End; 2],
    /// The fewest empty cells that the table allows so far. Entry i of the counter says that there are i more.
    pub(super) least: i32,
    pub(super) counter: Vec<Threshold>,
    /// Each entry of the counter implies the one before.
    pub(super) order: Vec<Id>,
    pub(super) nodes: Vec<Node>,
    /// By whether the top row is used, and then the bottom row: the root, and the clause by which it holds.
    pub(super) roots: [[Option<usize>; 2]; 2],
    pub(super) holds: Vec<Id>,
    /// All that is deleted once the next diagonal is derived.
    pub(super) constraints: Vec<Id>,
}

/// A cell, and the literal o: it is a stone with a neighbour on the next diagonal.
pub(super) struct Spot {
    pub(super) cell: Cell,
    pub(super) x: Literal,
    pub(super) open: Literal,
    pub(super) definition: Vec<Id>,
}

/// The literal t: the row has a stone on this diagonal or before it.
#[derive(Clone)]
pub(super) struct End {
    pub(super) used: Literal,
    pub(super) definition: Vec<Id>,
    /// Exactly one of t and the row's later cells is true.
    pub(super) at_most: Option<Id>,
    pub(super) at_least: Id,
}

/// A node of the table together with the empty cells on the way to it. At the end of a word it is an entry of the counter.
pub(super) struct Node {
    pub(super) literal: Literal,
    /// Which entry that is.
    pub(super) entry: usize,
    /// By letter: the next node, the clause "this implies that", and the clause "that implies this".
    pub(super) next: [Option<usize>; 3],
    pub(super) down: Vec<Id>,
    pub(super) up: [Option<Id>; 3],
}

impl Layer {
    pub(super) fn define(writer: &mut Writer, cells: Vec<Cell>, table: &Table, old: Option<&Self>) -> Self {
        let cells: Vec<Spot> = cells.into_iter().map(|cell| Spot::define(writer, cell)).collect();
        let ends =
            [0, 1].map(|end| End::define(writer, [1, writer.board.rows()][end], &cells, old.map(|old| &old.ends[end])));
        let mut range = vec![(0, 0)];
        for node in &table.nodes[1..] {
            range.push(span(node.iter().flatten(), &range));
        }
        let (least, most) = span(table.roots.iter().flatten().flatten(), &range);
        let inputs = Self::counted(&cells, old);
        let before = old.map_or(0, |old| old.least);
        let counter: Vec<Threshold> =
            (least..=most).map(|empty| writer.threshold('c', empty - before, &inputs)).collect();
        let order = counter.windows(2).map(|two| writer.pol(&(Pol::from(two[1].only_if) + two[0].when))).collect();
        let mut layer = Self {
            cells,
            ends,
            least,
            counter,
            order,
            nodes: Vec::new(),
            roots: [[None; 2]; 2],
            holds: Vec::new(),
            constraints: Vec::new(),
        };
        let mut places = FxHashMap::default();
        layer.roots = table.roots.map(|roots| {
            roots.map(|root| Some(layer.node(writer, table, 0, root?.node, root?.waste.empty, &mut places)))
        });
        if old.is_none() {
            // Before the board no row is used, and no cell is empty.
            layer.holds =
                [layer.ends[0].definition.clone(), layer.ends[1].definition.clone(), vec![layer.counter[0].when]]
                    .concat();
        }
        layer.constraints = std::mem::take(&mut writer.made);
        layer
    }

    /// What the counter counts: the old counter above its least, and this diagonal's empty cells.
    fn counted(cells: &[Spot], old: Option<&Self>) -> Vec<Literal> {
        let above_least = old.iter().flat_map(|old| &old.counter[1..]).map(|entry| entry.literal);
        above_least.chain(cells.iter().map(|spot| !spot.x)).collect()
    }

    /// Defines the node at this cell, after those that it leads to.
    fn node(
        &mut self,
        writer: &mut Writer,
        table: &Table,
        at: usize,
        node: u32,
        empty: i32,
        places: &mut FxHashMap<(u32, i32), usize>,
    ) -> usize {
        if let Some(&place) = places.get(&(node, empty)) {
            return place;
        }
        let mut new =
            Node { literal: self.counter[0].literal, entry: 0, next: [None; 3], down: Vec::new(), up: [None; 3] };
        if node == Table::END {
            new.entry = (empty - self.least) as usize;
            new.literal = self.counter[new.entry].literal;
        } else {
            new.next = table.nodes[node as usize]
                .map(|edge| Some(self.node(writer, table, at + 1, edge?.node, empty + edge?.waste.empty, places)));
            let (v, Spot { x, open, .. }) = (writer.fresh('v'), &self.cells[at]);
            let other_letters = [vec![*x], vec![!*x, *open], vec![!*x, !*open]];
            let next = new.next.map(|next| next.map(|next| self.nodes[next].literal));
            let clause = |first, letter: usize, last: Option<Literal>| {
                [&[first], &other_letters[letter][..], last.as_slice()].concat()
            };
            new.down = (0..3).map(|letter| writer.define(&clause(!v, letter, next[letter]))).collect();
            new.up = [0, 1, 2].map(|letter| Some(writer.define(&clause(v, letter, Some(!next[letter]?)))));
            new.literal = v;
        }
        self.nodes.push(new);
        *places.entry((node, empty)).or_insert(self.nodes.len() - 1)
    }

    /// What is counted is at least what the counter says: summed over all diagonals, the counters cancel.
    pub(super) fn sum(&self, writer: &mut Writer, old: &Self) -> Id {
        // Every node implies the counter's first entry, so that is true.
        let (first, mut implies) = (self.counter[0].literal, Vec::new());
        for node in &self.nodes {
            let hints = if node.down.is_empty() {
                self.order.clone()
            } else {
                node.next.iter().flatten().map(|&next| implies[next]).chain(node.down.iter().copied()).collect()
            };
            implies.push(writer.rup(&[!node.literal, first], &hints));
        }
        let hints: Vec<Id> = self
            .roots
            .iter()
            .flatten()
            .flatten()
            .map(|&root| implies[root])
            .chain(self.holds.iter().copied())
            .collect();
        let if_top = writer.rup(&[first, !self.ends[0].used, !self.ends[1].used], &hints);
        let if_bottom = writer.rup(&[first, self.ends[0].used, !self.ends[1].used], &hints);
        let neither = writer.rup(&[first, !self.ends[0].used], &[&hints[..], &[if_top]].concat());
        let is_true = writer.rup(&[first], &[&hints[..], &[neither, if_bottom]].concat());

        let (counted, gain) = (Self::counted(&self.cells, Some(old)), self.least - old.least);
        let claim = |entries: usize| {
            let literals = counted.iter().copied().chain(self.counter[1..=entries].iter().map(|entry| !entry.literal));
            AtLeast::new(i64::from(gain) + entries as i64, literals)
        };
        let mut sum = writer.log.pol(&(Pol::from(is_true) * gain.max(0) as usize + self.counter[0].only_if));
        for (entries, entry) in self.counter.iter().enumerate().skip(1) {
            writer.keep(sum);
            let fails = writer.log.suppose_not(&claim(entries));
            let hints = [sum, entry.only_if].map(|premise| writer.log.pol(&(Pol::from(fails) + premise)));
            let contradiction = writer.log.rup(&AtLeast::new(1, []), &hints);
            sum = writer.log.qed(contradiction);
        }
        sum
    }
}

/// The fewest and the most empty cells along these edges to the end, given the same for each node.
fn span<'a>(edges: impl Iterator<Item = &'a Edge>, range: &[(i32, i32)]) -> (i32, i32) {
    let each = edges
        .map(|edge| (edge.waste.empty + range[edge.node as usize].0, edge.waste.empty + range[edge.node as usize].1));
    each.reduce(|one, other| (one.0.min(other.0), one.1.max(other.1))).unwrap_or_default()
}

impl Spot {
    fn define(writer: &mut Writer, cell: Cell) -> Self {
        let (x, open) = (writer.x(cell), writer.fresh('o'));
        let onward: Vec<Literal> =
            writer.board.neighbours(cell).filter(|it| it.diagonal() > cell.diagonal()).map(|it| writer.x(it)).collect();
        let mut definition = vec![writer.define(&[!open, x]), writer.define(&[&[!open], &onward[..]].concat())];
        definition.extend(onward.iter().map(|&next| writer.define(&[open, !x, !next])));
        Self { cell, x, open, definition }
    }
}

impl End {
    fn define(writer: &mut Writer, row: u32, cells: &[Spot], old: Option<&Self>) -> Self {
        let used = writer.fresh('t');
        let reasons: Vec<Literal> = old
            .map(|old| old.used)
            .into_iter()
            .chain(cells.iter().filter(|it| it.cell.row() == row).map(|it| it.x))
            .collect();
        let mut definition = vec![writer.define(&[&[!used], &reasons[..]].concat())];
        definition.extend(reasons.iter().map(|&reason| writer.define(&[used, !reason])));
        let (at_most, at_least) = old.map_or_else(
            || (writer.rule(Rule::OneStoneInRow(row)), writer.rules[&Rule::SomeStoneInRow(row)]),
            |old| (old.at_most, old.at_least),
        );
        let at_most = at_most.map(|before| writer.pol(&(Pol::from(before) + definition[0])));
        let at_least = Pol::sum([at_least].iter().chain(&definition[1..]).copied());
        let at_least = writer.pol(&if old.is_some() { at_least } else { at_least + used }.saturated());
        Self { used, definition, at_most, at_least }
    }
}
