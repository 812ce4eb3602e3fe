//! The cutting-planes operations of `pol`, but for the sum, which is in `stack`. Each result holds wherever its operands do.

use super::{
    Flaw, Lit,
    constraint::{Constraint, Term},
    int::Int,
};

/// Which terms a rounding sees. Both forms are sums over quantities that are 0 or 1, which is all it needs.
#[derive(Clone, Copy, Debug)]
pub(super) enum Form {
    /// Positive weights, on literals.
    Literals,
    /// Weights of either sign, on variables.
    Variables,
}

impl Constraint {
    /// l ≥ 0, as a literal is 0 or 1.
    pub(super) fn axiom(lit: Lit) -> Self {
        Self::new(vec![Term { weight: Int::ONE, lit }], Int::ZERO)
    }

    /// A factor that is not negative keeps the direction.
    pub(super) fn times(self, factor: &Int) -> Result<Self, Flaw> {
        Flaw::NegativeFactor.unless(*factor >= Int::ZERO)?;
        Ok(self.mapped(Form::Literals, |_, weight| weight * factor, |degree| degree * factor))
    }

    /// What reaches a degree reaches a lower one.
    pub(super) fn lowered(self, amount: &Int) -> Result<Self, Flaw> {
        Flaw::NegativeAmount.unless(*amount >= Int::ZERO)?;
        Ok(self.mapped(Form::Literals, |_, weight| weight.clone(), |degree| degree - amount))
    }

    /// A term adds at most its weight, so it can go if the degree falls by as much.
    pub(super) fn weakened(self, variable: usize) -> Self {
        let (mut terms, degree) = self.into_parts();
        let gone = terms.extract_if(.., |term| term.lit.variable() == variable);
        let degree = gone.fold(degree, |degree, term| &degree - &term.weight);
        Self::new(terms, degree)
    }

    /// A true literal whose weight reaches the degree still does when cut down to it.
    /// With a degree of 0 or less the result has no terms, and is true.
    pub(super) fn saturated(self) -> Self {
        self.mapped(Form::Literals, |degree, weight| weight.min(degree).max(&Int::ZERO).clone(), Int::clone)
    }

    /// Rounding the weights up only adds to the left side. That side is then an integer, so the degree
    /// may be rounded up too: 2x + 2y ≥ 3 gives x + y ≥ 2.
    pub(super) fn divided(self, form: Form, divisor: &Int) -> Result<Self, Flaw> {
        Flaw::Divisor.unless(*divisor > Int::ZERO)?;
        Ok(self.mapped(form, |_, weight| weight.ceiling(divisor), |degree| degree.ceiling(divisor)))
    }

    /// Mixed-integer rounding. With r = degree mod d, let f(a) = r·⌊a/d⌋ + min(a mod d, r). This f never
    /// falls, f(0) = 0, and f(a + b) ≤ f(a) + f(b). So Σ f(weight)·l ≥ f(Σ weight·l) ≥ f(degree).
    pub(super) fn rounded(self, form: Form, divisor: &Int) -> Result<Self, Flaw> {
        Flaw::Divisor.unless(*divisor > Int::ZERO)?;
        let f = |degree: &Int, a: &Int| {
            let r = degree.modulo(divisor);
            &(&r * &a.floor(divisor)) + &a.modulo(divisor).min(r)
        };
        Ok(self.mapped(form, f, |degree| f(degree, degree)))
    }

    /// Writes the constraint in this form, and replaces each number. `weight` is told the degree first.
    fn mapped(self, form: Form, weight: impl Fn(&Int, &Int) -> Int, new_degree: impl Fn(&Int) -> Int) -> Self {
        let (mut terms, mut degree) = self.into_parts();
        if matches!(form, Form::Variables) {
            terms.iter_mut().filter(|term| !term.lit.is_positive()).for_each(|term| term.flip(&mut degree));
        }
        for term in &mut terms {
            term.weight = weight(&degree, &term.weight);
        }
        Self::new(terms, new_degree(&degree))
    }
}
