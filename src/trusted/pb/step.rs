//! The steps that the kernel knows, each with its text.

use rustc_hash::FxHashMap;

use super::{
    Lit,
    constraint::{Constraint, Image},
    cutting::Form,
    int::Int,
};

/// The number by which a proof cites a constraint. Those of the formula count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Id(pub(super) i64);

pub(super) enum Step {
    /// `f N;` says how many constraints the formula has.
    Formula(Int),
    /// `pol OPERATIONS;`
    Pol(Vec<Operation>),
    /// `rup C : HINTS;` where `None` is the hint `~`, the negation of C. The hints may be left out.
    Rup(Constraint, Vec<Option<Id>>),
    /// `ia C : ID;`
    Implied(Constraint, Id),
    /// `red C : WITNESS;`
    Red(Constraint, Witness),
    /// `red C : WITNESS : subproof`
    OpenRed(Constraint, Witness),
    /// `pbc C : subproof`
    OpenPbc(Constraint),
    /// `proofgoal ID`, or with `None`, `proofgoal #1`
    OpenGoal(Option<Id>),
    /// `delc ID : WITNESS : subproof`
    OpenDeletion(Id, Witness),
    /// `qed : ID;` The number may be left out.
    Qed(Option<Id>),
    /// `deld IDS;` `delc IDS;` or `del id IDS;`
    Delete(Vec<Id>),
    /// `core ...;` and `output ...;` say nothing that a refutation needs.
    Nothing,
    /// `conclusion UNSAT : ID;` The number may be left out.
    Conclusion(Option<Id>),
}

/// In reverse Polish notation: an operand goes on a stack, and an operator works on the top of it.
pub(super) enum Operation {
    Cite(Id),
    Axiom(Lit),
    /// `+`
    Add,
    /// `N *`
    Multiply(Int),
    /// `N -`
    Lower(Int),
    /// `x w`
    Weaken(usize),
    /// `s`
    Saturate,
    /// `N d` and `N c`
    Divide(Form, Int),
    /// `N n` and `N m`
    Round(Form, Int),
}

/// A substitution ω, such as `x1 -> 0 x2 -> ~x3`, by variable. It leaves the others as they are.
#[derive(Default)]
pub(super) struct Witness(pub(super) FxHashMap<usize, Image>);

impl Witness {
    fn image(&self, lit: Lit) -> Image {
        match self.0.get(&lit.variable()) {
            Some(&Image::Constant(value)) => Image::Constant(value == lit.is_positive()),
            Some(&Image::Literal(image)) => Image::Literal(if lit.is_positive() { image } else { !image }),
            None => Image::Literal(lit),
        }
    }

    /// If not, it leaves each literal as it is or makes it true, and so the constraint stays satisfied.
    pub(super) fn may_break(&self, constraint: &Constraint) -> bool {
        constraint
            .terms()
            .iter()
            .any(|it| ![Image::Literal(it.lit), Image::Constant(true)].contains(&self.image(it.lit)))
    }

    /// The constraint that an assignment satisfies exactly when, changed by ω, it satisfies this one.
    pub(super) fn applied_to(&self, constraint: &Constraint) -> Constraint {
        constraint.substituted(|lit| self.image(lit))
    }
}
