//! Prunes the sweep by the LP's bound, as wasted triangles prune the sweep on a Hex board.
//!
//! Add up the LP's rows, each times its multiplier. For any path that gives an identity in whole numbers: its length falls
//! short of the LP's bound by the sum of its *charges*, which are the slack of each row times that row's multiplier, and the
//! like for each variable. No charge is negative. So a path of a given length has a budget, and a partial path whose
//! charges pass it can be dropped. With a bound of 9.5, say, a path of 9 vertices may be charged 0.5 in all.
//!
//! A charge falls due in the first table that holds all the vertices that it speaks of at once. If there is none, it is
//! left out, which only prunes less. The multipliers are rounded and the sums are exact, so no error of HiGHS can lose a path.

use rustc_hash::FxHashMap;

use crate::{
    engine::{
        branch::Sense,
        graph::{Incumbent, program},
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, Graph, Question, Vertex},
};

/// A step or a join has a table with an entry for each set of the vertices that it reads, so it reads no more than this.
const MOST_READ: usize = 8;

pub(super) struct Charges {
    /// The budget of a path with no vertex, and what each vertex takes off it.
    whole: i128,
    each: i128,
    list: Vec<Charge>,
}

/// multiplier · (Σ coefficient · column − bound).
struct Charge {
    multiplier: i128,
    terms: Vec<(i64, Variable)>,
    bound: i64,
    vertices: Vec<Vertex>,
}

#[derive(Clone, Copy)]
enum Variable {
    /// An x, which names its vertex twice, or a y.
    Both([Vertex; 2]),
    End(Vertex),
}

impl Variable {
    /// By its number in the statement.
    fn of(graph: &Graph, number: usize) -> Option<Self> {
        match (number - 1, graph.order()) {
            (place, order) if place < order => Some(Self::Both([Vertex(place); 2])),
            (place, order) if place < 2 * order => Some(Self::End(Vertex(place - order))),
            (place, order) => {
                (place - 2 * order < graph.edges().len()).then(|| Self::Both(graph.ends(Edge(place - 2 * order))))
            }
        }
    }

    fn vertices(self) -> [Vertex; 2] {
        match self {
            Self::Both(vertices) => vertices,
            Self::End(vertex) => [vertex; 2],
        }
    }
}

impl Charges {
    /// For a question that has the incumbent's graph. `None` if the LP has no bound to give.
    pub(super) fn of(incumbent: &Incumbent, question: &Question, limits: &Limits) -> Result<Option<Self>> {
        let Some((program, sum)) = program::relaxation(incumbent, question, limits)? else { return Ok(None) };
        let (total, is_usable) = (sum.worked_out(&program, 0), question.usable());
        let charge = |multiplier: i128, terms: &[(i64, usize)], bound| {
            let variable =
                |&(it, column): &(i64, usize)| Some((it, Variable::of(&question.graph, program.columns[column].name)?));
            let mut terms: Vec<(i64, Variable)> = terms.iter().map(variable).collect::<Option<_>>()?;
            terms.retain(|term| term.1.vertices().iter().all(|&it| is_usable[it]));
            let mut vertices: Vec<Vertex> = terms.iter().flat_map(|term| term.1.vertices()).collect();
            vertices.sort_unstable();
            vertices.dedup();
            (vertices.len() <= MOST_READ + 1).then_some(Charge { multiplier, terms, bound, vertices })
        };
        let rows = sum.terms(&program).filter(|(row, _)| row.sense != Sense::Equal);
        let rows = rows.map(|(row, multiplier)| charge(multiplier.into(), &row.terms, row.bound));
        // A variable is charged where it does not have its better value.
        let columns = total.coefficients.iter().enumerate().filter(|(_, it)| **it != 0);
        let list =
            rows.chain(columns.map(|(column, &it)| charge(-it, &[(1, column)], (it > 0).into()))).flatten().collect();
        Ok(Some(Self { whole: total.slack(&[]), each: sum.goal.into(), list }))
    }

    /// No path of two or more vertices that is charged this much is longer.
    pub(super) fn bound(&self, charged: u32) -> usize {
        usize::try_from((self.whole - i128::from(charged)).max(0) / self.each).unwrap_or(usize::MAX)
    }

    pub(super) fn budget(&self, length: usize) -> u32 {
        capped(self.whole - self.each * length as i128)
    }
}

/// The charges that have not yet fallen due, under each of their vertices.
pub(super) struct Ledger<'a> {
    list: &'a [Charge],
    open: FxHashMap<Vertex, Vec<usize>>,
    is_placed: Vec<bool>,
}

impl<'a> Ledger<'a> {
    pub(super) fn new(charges: Option<&'a Charges>) -> Self {
        let (list, mut open) = (charges.map_or(&[][..], |it| &it.list), FxHashMap::<_, Vec<_>>::default());
        for (place, charge) in list.iter().enumerate() {
            charge.vertices.iter().for_each(|&vertex| open.entry(vertex).or_default().push(place));
        }
        Self { list, open, is_placed: vec![false; list.len()] }
    }

    /// The charges that fall due now that these vertices have come to a table, for each set of the vertices that are `read`.
    /// Others that are `present` are added to those as needed. A step has its `own` vertex, and knows at its home if that is an end.
    pub(super) fn falling_due(
        &mut self,
        newcomers: &[Vertex],
        own: Option<(Vertex, bool)>,
        read: &mut Vec<Vertex>,
        present: &[(Vertex, usize)],
    ) -> Vec<[u32; 3]> {
        let (is_own, mut due) = (|vertex: Vertex| own.is_some_and(|own| own.0 == vertex), Vec::new());
        for &place in newcomers.iter().filter_map(|it| self.open.get(it)).flatten() {
            let charge = &self.list[place];
            let others = || charge.vertices.iter().copied().filter(|&it| !is_own(it));
            let knows = |term: &(i64, Variable)| !matches!(term.1, Variable::End(it) if own != Some((it, true)));
            if !self.is_placed[place]
                && others().all(|it| present.iter().any(|member| member.0 == it))
                && charge.terms.iter().all(knows)
            {
                let unread: Vec<Vertex> = others().filter(|it| !read.contains(it)).collect();
                if read.len() + unread.len() <= MOST_READ {
                    read.extend(unread);
                    due.push(charge);
                    self.is_placed[place] = true;
                }
            }
        }
        let amount = |chosen: usize, way: usize| {
            let is_chosen =
                |vertex: &Vertex| read.iter().position(|it| it == vertex).map_or(way > 0, |it| chosen >> it & 1 == 1);
            due.iter().map(|charge| charge.amount(is_chosen, way == 2)).fold(0, u32::saturating_add)
        };
        (0..if due.is_empty() { 0 } else { 1 << read.len() })
            .map(|chosen| [0, 1, 2].map(|way| amount(chosen, way)))
            .collect()
    }
}

impl Charge {
    fn amount(&self, is_chosen: impl Fn(&Vertex) -> bool, is_end: bool) -> u32 {
        let held = self.terms.iter().filter(|(_, variable)| match variable {
            Variable::Both(vertices) => vertices.iter().all(&is_chosen),
            Variable::End(_) => is_end,
        });
        capped(self.multiplier * i128::from(held.map(|(coefficient, _)| coefficient).sum::<i64>() - self.bound))
    }
}

/// A charge that is capped is too low, and a budget that is capped is never passed.
fn capped(amount: i128) -> u32 {
    amount.clamp(0, u32::MAX.into()) as u32
}
