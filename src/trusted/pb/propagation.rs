//! Unit propagation: the literals that every common solution of some constraints must make true.

use super::{Flaw, constraint::Constraint, int::Int};
use crate::trusted::assignment::Assignment;

/// Starts afresh, and visits the constraints over and over until nothing more is forced.
/// True if one of them cannot hold, so that they have no common solution.
///
/// Invariant: every common solution extends the assignment. A literal that outweighs its constraint's
/// slack must be true, or the slack would go negative. In 3x + 2y + z ≥ 4 the slack is 2, which forces x.
pub(super) fn conflicts<'a>(
    constraints: &(impl Iterator<Item = &'a Constraint> + Clone),
    assignment: &mut Assignment,
    mut spend: impl FnMut(usize) -> Result<(), Flaw>,
) -> Result<bool, Flaw> {
    assignment.undo_to(0);
    loop {
        let known = assignment.len();
        for constraint in constraints.clone() {
            spend(constraint.terms().len())?;
            let slack = constraint.slack(|lit| assignment.is_true(!lit));
            if slack < Int::ZERO {
                return Ok(true);
            }
            for term in constraint.terms() {
                if term.weight > slack && !assignment.is_true(!term.lit) {
                    assignment.set(term.lit);
                }
            }
        }
        if assignment.len() == known {
            return Ok(false);
        }
    }
}
