//! Each way in which a step can fail.

use super::{int::Int, step::Id};
use crate::trusted::{Fault, FaultKind, quota::Spent};

pub(super) const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Flaw {
    #[error("the proof is for another formula: this one has {0} constraints")]
    OtherFormula(usize),
    #[error("constraint {} was deleted, ended with its subproof, or was never derived", .0.0)]
    Missing(Id),
    #[error("`pol` has an operator with too few operands")]
    FewOperands,
    #[error("`pol` must leave exactly one constraint")]
    NoSingleResult,
    #[error("`pol` multiplies by a negative number")]
    NegativeFactor,
    #[error("`pol` lowers a degree by a negative number")]
    NegativeAmount,
    #[error("`pol` divides by a number that is not positive")]
    Divisor,
    #[error("`rup` does not follow: propagation reaches no conflict")]
    NoConflict,
    #[error("`ia` does not follow from constraint {}", .0.0)]
    NotImplied(Id),
    #[error("`red` does not follow: its witness is not shown to satisfy the new constraint")]
    WitnessMissesClaim,
    #[error("`red` does not follow: its witness is not shown to keep constraint {0}")]
    WitnessBreaks(usize),
    #[error("`red`, a deletion or the conclusion may not stand inside a subproof")]
    InsideSubproof,
    #[error("`proofgoal` may stand only directly inside `red`")]
    StrayGoal,
    #[error("`qed` has no subproof to end")]
    StrayQed,
    #[error("constraint {} is no contradiction", .0.0)]
    NoContradiction(Id),
    #[error("no contradiction has been derived here")]
    NothingRefuted,
    #[error("a number is past the limit of {} bits", Int::MAX_BITS)]
    HugeNumber,
    #[error("subproofs nest past the limit of {MAX_DEPTH}")]
    TooDeep,
    #[error(transparent)]
    Spent(#[from] Spent),
}

impl Flaw {
    pub(super) fn unless(self, holds: bool) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(self) }
    }
}

impl From<Flaw> for Fault {
    fn from(flaw: Flaw) -> Self {
        let kind = match flaw {
            Flaw::Spent(spent) => return spent.into(),
            Flaw::HugeNumber | Flaw::TooDeep => FaultKind::Unjudged,
            // An elaborator may find the steps that the proof left out.
            Flaw::WitnessMissesClaim | Flaw::WitnessBreaks(_) => FaultKind::Unproved,
            _ => FaultKind::Invalid,
        };
        Self::new(kind, flaw.to_string())
    }
}
