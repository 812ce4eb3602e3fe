//! A part's file, in format 1 of work folders. The types here are that format, so a change to them needs a new one.
//!
//! After the opening line come the length of the head and its CRC-32, the head, and the body, both in postcard's encoding.
//! The head says how far the part has come, so a survey reads no more than that. The file's name has the CRC-32 of all of it.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::Rows;
use crate::{
    kit::branch::{Decision, Link, Node, PartId, Program, Reason, Row, Sum, choice::History, cuts::Start, tree::Part},
    runtime::error::{Error, Result},
};

const OPENING: &[u8] = b"hexcert part 1\n";
/// The bytes before the head.
const FRONT: usize = OPENING.len() + 8;

/// A later one is further along.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum State {
    Open,
    /// The search came to a point that it could neither use nor rule out.
    Stuck,
    /// All that was open has gone into parts of its own.
    Divided,
    Closed,
}

/// A column, a threshold, and whether that is reached.
pub(super) type Choice = (usize, i64, bool);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Head {
    pub(super) state: State,
    /// Its leaves are closed against this goal, and so against any higher one.
    pub(super) goal: usize,
    /// No solution below an open node has a greater objective.
    pub(super) bound: Option<usize>,
    /// The bound of the LP at the root of the whole search, as a whole number and as it is.
    pub(super) ceiling: Option<(usize, f64)>,
    /// The nodes that have been looked at for it, and one more for each version.
    pub(super) effort: u64,
    /// For the nodes that are waiting: each bound of the LP at their parents, in tenths, and how many have it.
    pub(super) waiting: Vec<(i64, u32)>,
    pub(super) links: Vec<(u64, Vec<Choice>)>,
}

/// Each number that stands for a cut, a sum, a start or a link is a place in their list.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Body {
    pub(super) cuts: Vec<Vec<usize>>,
    pub(super) sums: Vec<StoredSum>,
    /// The cuts of an LP, and its basis.
    pub(super) starts: Vec<(Vec<usize>, [Vec<f32>; 2])>,
    pub(super) premise: Option<usize>,
    pub(super) history: History,
    /// Parents come before their children. Each has the sum that gives its bound, if it is open.
    pub(super) nodes: Vec<(StoredNode, Option<usize>)>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct StoredSum {
    pub(super) goal: i64,
    pub(super) rows: Vec<(usize, i64)>,
    pub(super) cuts: Vec<(usize, i64)>,
}

#[derive(Serialize, Deserialize)]
pub(super) enum StoredNode {
    Waiting { bound: f64, value: f64, start: Option<usize> },
    Leaf(usize),
    Split(Choice),
    Fixed(usize, Vec<Choice>),
    Link(usize),
}

pub(super) fn choice(Decision { column, threshold, is_reached }: Decision) -> Choice {
    (column, threshold, is_reached)
}

pub(super) fn decision((column, threshold, is_reached): Choice) -> Decision {
    Decision { column, threshold, is_reached }
}

impl Head {
    pub(super) fn of<N, F>(part: &Part<F>, state: State, effort: u64, program: &Program<N, F>) -> Self {
        let (mut waiting, mut links) = (std::collections::BTreeMap::new(), Vec::new());
        part.root.each(&mut |node| match &node.reason {
            Reason::Waiting { bound, .. } => *waiting.entry((10.0 * bound).round() as i64).or_default() += 1,
            Reason::Link(link) => links.push((link.id.0, link.cube.iter().copied().map(choice).collect())),
            _ => {}
        });
        let bound = Some(part.root.most).filter(|&most| most < usize::MAX);
        let ceiling = part.premise.as_ref().and_then(|sum| sum.ceiling(program));
        Self { state, goal: part.goal, bound, ceiling, effort, waiting: waiting.into_iter().collect(), links }
    }

    pub(super) fn is_open(&self) -> bool {
        self.state <= State::Stuck
    }

    pub(super) fn link(&self, place: usize) -> Option<Link> {
        let (id, cube) = self.links.get(place)?;
        Some(Link { id: PartId(*id), cube: cube.iter().copied().map(decision).collect() })
    }
}

impl PartId {
    /// FNV-1a, since it is the same in every build. Nothing rests on its strength.
    fn of(numbers: impl Iterator<Item = i64>) -> Self {
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        Self(numbers.flat_map(i64::to_le_bytes).fold(0xcbf2_9ce4_8422_2325, step))
    }

    /// The root of a search is named for its program, so one folder can hold several searches.
    pub(super) fn of_root<N, F>(program: &Program<N, F>) -> Self {
        let columns = program.columns.iter().flat_map(|it| [it.most, i64::from(it.counts)]);
        // The terms of a row may come in any order.
        let row = |row: &Row<F>| {
            let terms = row.terms.iter().map(|&(weight, column)| Self::of([weight, column as i64].into_iter()).0);
            [terms.fold(0, u64::wrapping_add) as i64, row.bound]
        };
        Self::of(columns.chain(program.rows.iter().flat_map(row)))
    }

    /// The part at this place in the tree, which needs only the decisions of its cube.
    pub(super) fn below(self, path: &[Decision], cube: &[Decision]) -> Self {
        let numbers = |it: &Decision| [it.column as i64, it.threshold, i64::from(it.is_reached)];
        Self::of(std::iter::once(self.0 as i64).chain(path.iter().chain(cube).flat_map(numbers)))
    }
}

/// `ID-CRC.KIND`.
pub(super) fn name(id: PartId, bytes: &[u8], kind: &str) -> String {
    format!("{:016x}-{:08x}.{kind}", id.0, crc32fast::hash(bytes))
}

pub(super) fn id_in(name: &str, kind: &str) -> Option<PartId> {
    let (id, _) = name.strip_suffix(kind)?.split_once('-')?;
    u64::from_str_radix(id, 16).ok().map(PartId)
}

pub(super) fn part_in(name: &str) -> Option<PartId> {
    id_in(name, ".part")
}

/// The root whose parts this file deals out.
pub(super) fn deal_in(name: &str) -> Option<PartId> {
    id_in(name, ".deal")
}

pub(super) fn is_whole(name: &str, bytes: &[u8]) -> bool {
    name.contains(&format!("-{:08x}.", crc32fast::hash(bytes)))
}

pub(super) fn packed(value: &impl Serialize, after: Vec<u8>) -> Result<Vec<u8>> {
    postcard::to_extend(value, after).map_err(|error| Error::Engine(format!("a part could not be written: {error}")))
}

pub(super) fn unpacked<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::take_from_bytes(bytes).ok().filter(|(_, rest)| rest.is_empty()).map(|(value, _)| value)
}

/// Where the head ends, from the first bytes.
pub(super) fn end_of_head(bytes: &[u8]) -> Option<usize> {
    FRONT.checked_add(u32::from_le_bytes(*bytes.strip_prefix(OPENING)?.first_chunk()?) as usize)
}

pub(super) fn head(bytes: &[u8]) -> Option<Head> {
    let head = bytes.get(FRONT..end_of_head(bytes)?)?;
    unpacked(head).filter(|_| bytes[FRONT - 4..FRONT] == crc32fast::hash(head).to_le_bytes())
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Option<(Head, Body)> {
    let head = head(bytes).filter(|_| is_whole(name, bytes))?;
    Some((head, unpacked(&bytes[end_of_head(bytes)?..])?))
}

/// The name and the content.
pub(super) fn of(id: PartId, head: &Head, body: &Body) -> Result<(String, Vec<u8>)> {
    let head = packed(head, Vec::new())?;
    let front = [OPENING, &(head.len() as u32).to_le_bytes(), &crc32fast::hash(&head).to_le_bytes(), &head].concat();
    packed(body, front).map(|bytes| (name(id, &bytes, "part"), bytes))
}

impl Body {
    pub(super) fn of<R: Rows>(part: &Part<R::Fact>, history: History, rows: &R) -> Self {
        let mut packer =
            Packer { rows, body: Self { history, ..Self::default() }, places: FxHashMap::default(), links: 0 };
        packer.body.premise = part.premise.as_ref().map(|sum| packer.sum(sum));
        packer.node(&part.root);
        packer.body
    }
}

struct Packer<'a, R> {
    rows: &'a R,
    body: Body,
    /// The cuts, sums and starts are shared among nodes. So each is known by its address, and is written once.
    places: FxHashMap<(&'static str, usize), usize>,
    links: usize,
}

impl<R: Rows> Packer<'_, R> {
    fn once<T>(&mut self, kind: &'static str, item: &T, add: impl FnOnce(&mut Self) -> usize) -> usize {
        let key = (kind, std::ptr::from_ref(item).addr());
        let place = self.places.get(&key).copied().unwrap_or_else(|| add(self));
        self.places.insert(key, place);
        place
    }

    fn cut(&mut self, cut: &Arc<Row<R::Fact>>) -> usize {
        self.once("cut", &**cut, |Self { rows, body, .. }| {
            body.cuts.push(rows.spell(&cut.facts[0]));
            body.cuts.len() - 1
        })
    }

    fn sum(&mut self, sum: &Sum<R::Fact>) -> usize {
        self.once("sum", sum, |packer| {
            let cuts = sum.cuts.iter().map(|(cut, multiplier)| (packer.cut(cut), *multiplier)).collect();
            packer.body.sums.push(StoredSum { goal: sum.goal, rows: sum.rows.clone(), cuts });
            packer.body.sums.len() - 1
        })
    }

    fn start(&mut self, start: &Start<R::Fact>) -> usize {
        self.once("start", start, |packer| {
            let cuts = start.cuts.iter().map(|cut| packer.cut(&cut.row)).collect();
            packer.body.starts.push((cuts, start.basis.0.clone()));
            packer.body.starts.len() - 1
        })
    }

    fn node(&mut self, node: &Node<R::Fact>) {
        let stored = match &node.reason {
            &Reason::Waiting { bound, value, ref start } => {
                StoredNode::Waiting { bound, value, start: start.as_ref().map(|start| self.start(start)) }
            }
            Reason::Leaf(sum) => StoredNode::Leaf(self.sum(sum)),
            Reason::Split(decision, _) => StoredNode::Split(choice(*decision)),
            Reason::Fixed(fixing) => {
                StoredNode::Fixed(self.sum(&fixing.sum), fixing.decisions.iter().copied().map(choice).collect())
            }
            // The head lists them from left to right too.
            Reason::Link(_) => {
                self.links += 1;
                StoredNode::Link(self.links - 1)
            }
        };
        let witness = node.witness.as_ref().map(|sum| self.sum(sum));
        self.body.nodes.push((stored, witness));
        node.children().iter().for_each(|child| self.node(child));
    }
}
