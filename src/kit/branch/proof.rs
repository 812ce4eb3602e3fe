//! Writes the tree of a branch-and-cut search as a proof. It knows nothing of Hex.
//!
//! A leaf is one `pol` step, which adds up its rows, and one `rup` step, which says "not all of these decisions".
//! The clauses of two children give their parent's, and the root's clause is empty.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{ClosedTree, ColumnKind, Decision, Node, Program, Reason, Row, Sum};
use crate::{
    kit::log::{
        Log, Threshold,
        syntax::{AtLeast, Id, Literal, Pol},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
};

/// Which way a row is read. An equation has both sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    AtLeast,
    AtMost,
}

/// How a program's columns and rows follow from the statement.
pub(crate) trait Derivations<'a> {
    type Name;
    type Fact: Clone + Eq + Hash;

    fn log(&mut self) -> &mut Log<'a>;

    /// The literals that add up to a column: one, unless it is a total. They are defined now if need be.
    fn literals(&mut self, column: &Self::Name) -> Vec<Literal>;

    /// One side of a row. It is empty if that side says nothing, as in the row that defines a total.
    fn derive(&mut self, fact: &Self::Fact, side: Side, limits: &Limits) -> Result<Pol>;

    /// The columns that count add up to the goal, or more.
    fn goal(&self) -> Pol;
}

/// Writes the refutation, and returns its contradiction.
pub(crate) fn write<'a, D: Derivations<'a>>(
    derivations: &mut D,
    program: &Program<D::Name, D::Fact>,
    refutation: &ClosedTree<D::Fact>,
    limits: &Limits,
) -> Result<Id> {
    let mut writer = Writer {
        derivations,
        program,
        limits,
        whole: refutation,
        derived: Default::default(),
        thresholds: FxHashMap::default(),
        premise: None,
    };
    writer.part(refutation)
}

struct Writer<'s, D, N, F> {
    derivations: &'s mut D,
    program: &'s Program<N, F>,
    limits: &'s Limits,
    whole: &'s ClosedTree<F>,
    /// Each side of a row is derived the first time that a sum cites it.
    derived: [FxHashMap<Vec<F>, Option<Id>>; 2],
    /// For a total's column and a number: whether the total reaches it.
    thresholds: FxHashMap<(usize, i64), Threshold>,
    premise: Option<Id>,
}

impl<'a, D: Derivations<'a>> Writer<'_, D, D::Name, D::Fact> {
    /// Derives the clause of a part's root, under the part's own premise.
    fn part(&mut self, part: &ClosedTree<D::Fact>) -> Result<Id> {
        let premise = part.premise.as_ref().map(|sum| self.sum(sum, &[])).transpose()?.flatten();
        let outer = std::mem::replace(&mut self.premise, premise);
        let clause = self.clause(&part.root)?;
        self.premise = outer;
        if self.whole.stored.is_some() {
            self.derivations.log().delete(premise.as_slice());
        }
        Ok(clause)
    }

    /// Derives "not all of the decisions that this node needs", and deletes what that uses up.
    fn clause(&mut self, node: &Node<D::Fact>) -> Result<Id> {
        self.limits.check_time()?;
        let needs = node.needs.as_deref().unwrap_or_default();
        let (premise, reasons) = match &node.reason {
            Reason::Leaf(sum) => (self.premise, Vec::from_iter(self.sum(sum, needs)?)),
            Reason::Split(_, children) => (None, vec![self.clause(&children[0])?, self.clause(&children[1])?]),
            Reason::Fixed(fixing) => {
                let below = self.clause(&fixing.child)?;
                (self.premise, self.sum(&fixing.sum, &fixing.premises)?.into_iter().chain([below]).collect())
            }
            Reason::Link(link) => {
                let stored = self
                    .whole
                    .stored
                    .as_ref()
                    .ok_or_else(|| Error::Engine("a part of the search is missing".into()))?;
                return self.part(&(stored.load)(link)?);
            }
            Reason::Waiting { .. } => (None, Vec::new()),
        };
        let broken = needs.iter().map(|&decision| self.meaning(decision.opposite()).0);
        let (clause, hints) = (AtLeast::clause(broken), [premise.as_slice(), &reasons].concat());
        let log = self.derivations.log();
        let derived = log.rup(&clause, &hints);
        log.delete(&reasons);
        Ok(derived)
    }

    /// The literal that says a decision. For one about a total, also the constraint by which that literal bounds it.
    fn meaning(&mut self, Decision { column, threshold, is_reached }: Decision) -> (Literal, Option<Id>) {
        let literals = self.derivations.literals(&self.program.columns[column].name);
        if self.program.columns[column].role == ColumnKind::Choice {
            return (literals[0].is(is_reached), None);
        }
        let name = Literal::new('t', self.thresholds.len() + 1);
        let define = || self.derivations.log().threshold(name, threshold as usize, &literals);
        let Threshold { literal, only_if, when } = *self.thresholds.entry((column, threshold)).or_insert_with(define);
        (literal.is(is_reached), Some(if is_reached { only_if } else { when }))
    }

    /// `None` for a sum of no rows.
    fn sum(&mut self, sum: &Sum<D::Fact>, needs: &[Decision]) -> Result<Option<Id>> {
        let (mut terms, mut inequality) = (Vec::new(), None);
        // A total is no variable of the proof. So it is cancelled from the sum, by the bound that its decision gives.
        for &decision in needs {
            if let Some(bound) = self.meaning(decision).1 {
                let inequality = inequality.get_or_insert_with(|| sum.worked_out(self.program, self.whole.goal));
                terms.push((inequality.coefficients[decision.column].unsigned_abs() as usize, bound));
            }
        }
        for (row, multiplier) in sum.terms(self.program) {
            let side = if multiplier > 0 { Side::AtLeast } else { Side::AtMost };
            terms.extend(self.row(row, side)?.map(|id| (multiplier.unsigned_abs() as usize, id)));
        }
        // Rows often share a multiplier, which is then written once.
        terms.sort_unstable();
        let groups = terms.chunk_by(|a, b| a.0 == b.0).map(|group| Pol::sum(group.iter().map(|it| it.1)) * group[0].0);
        let total = Pol::sum(groups) + self.derivations.goal() * sum.goal as usize;
        Ok((!total.is_empty()).then(|| self.derivations.log().pol(&total)))
    }

    fn row(&mut self, row: &Row<D::Fact>, side: Side) -> Result<Option<Id>> {
        if let Some(&id) = self.derived[side as usize].get(&row.facts) {
            return Ok(id);
        }
        self.limits.check_time()?;
        let facts = row.facts.iter().map(|fact| self.derivations.derive(fact, side, self.limits));
        let total = Pol::sum(facts.collect::<Result<Vec<_>>>()?);
        let id = (!total.is_empty()).then(|| self.derivations.log().named(&total));
        self.derived[side as usize].insert(row.facts.clone(), id);
        Ok(id)
    }
}
