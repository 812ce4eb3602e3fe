//! Constraints Σ weight · literal ≥ degree, over variables that are 0 or 1. The literal ~x is 1 − x.

use super::{Lit, int::Int};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Term {
    pub(super) weight: Int,
    pub(super) lit: Lit,
}

/// Always in normal form: the terms are sorted by variable, one a variable, and every weight is positive.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Constraint {
    terms: Vec<Term>,
    degree: Int,
}

/// What a substitution puts in the place of a literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Image {
    Constant(bool),
    Literal(Lit),
}

impl Term {
    /// The same term on the opposite literal: a·l = a − a·~l. The constant a leaves the degree.
    #[inline]
    pub(super) fn flip(&mut self, degree: &mut Int) {
        *degree = &*degree - &self.weight;
        *self = Self { weight: -&self.weight, lit: !self.lit };
    }
}

impl Constraint {
    /// The normal form of any terms, which has the same solutions. So 2x + 3~x ≥ 4 becomes ~x ≥ 2.
    pub(super) fn new(mut terms: Vec<Term>, mut degree: Int) -> Self {
        if !terms.is_sorted_by(|one, next| one.lit.variable() < next.lit.variable()) {
            // A stable sort merges the two sorted halves of a sum in linear time.
            terms.sort_by_key(|term| term.lit.variable());
            terms.dedup_by(|later, first| {
                if later.lit == !first.lit {
                    later.flip(&mut degree);
                }
                if later.lit == first.lit {
                    first.weight = &first.weight + &later.weight;
                }
                later.lit == first.lit
            });
        }
        terms.retain_mut(|term| {
            if term.weight < Int::ZERO {
                term.flip(&mut degree);
            }
            term.weight != Int::ZERO
        });
        Self { terms, degree }
    }

    pub(super) fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub(super) fn degree(&self) -> &Int {
        &self.degree
    }

    pub(super) fn into_parts(self) -> (Vec<Term>, Int) {
        (self.terms, self.degree)
    }

    /// By how much the left side exceeds the degree, with every literal true that is not known false.
    pub(super) fn slack(&self, is_false: impl Fn(Lit) -> bool) -> Int {
        &Int::total(self.terms.iter().map(|term| (&term.weight, !is_false(term.lit)))) - &self.degree
    }

    /// No assignment satisfies it: it fails even with every literal true.
    pub(super) fn is_contradiction(&self) -> bool {
        self.slack(|_| false) < Int::ZERO
    }

    /// Holds exactly where this fails: the false literals then weigh more than the slack.
    pub(super) fn negated(&self) -> Self {
        let terms = self.terms.iter().map(|term| Term { weight: term.weight.clone(), lit: !term.lit });
        Self { terms: terms.collect(), degree: &self.slack(|_| false) + &Int::ONE }
    }

    /// With each literal replaced by its image.
    pub(super) fn substituted(&self, image: impl Fn(Lit) -> Image) -> Self {
        let (mut terms, mut degree) = (Vec::with_capacity(self.terms.len()), self.degree.clone());
        for Term { weight, lit } in &self.terms {
            match image(*lit) {
                Image::Literal(lit) => terms.push(Term { weight: weight.clone(), lit }),
                Image::Constant(true) => degree = &degree - weight,
                Image::Constant(false) => {}
            }
        }
        Self::new(terms, degree)
    }

    /// A sufficient test that every solution of this constraint satisfies `goal`.
    ///
    /// Take a solution. If it makes true a literal whose weight in the goal reaches the goal's degree,
    /// the goal holds. If not, each literal adds at most its `excess` more here than it does there.
    pub(super) fn implies(&self, goal: &Self) -> bool {
        let excess = |term: &Term| {
            let place = goal.terms.binary_search_by_key(&term.lit.variable(), |it| it.lit.variable());
            match place.map(|place| &goal.terms[place]) {
                Ok(there) if there.lit == term.lit && there.weight >= goal.degree => Int::ZERO,
                Ok(there) if there.lit == term.lit => (&term.weight - &there.weight).max(Int::ZERO),
                _ => term.weight.clone(),
            }
        };
        goal.degree <= Int::ZERO
            || self.terms.iter().fold(self.degree.clone(), |left, term| &left - &excess(term)) >= goal.degree
            || self.is_contradiction()
    }

    /// The memory that it holds. `None` if a number is past [`Int::MAX_BITS`].
    pub(super) fn bytes(&self) -> Option<usize> {
        let mut bits = self.terms.iter().map(|term| &term.weight).chain([&self.degree]).map(Int::big_bits);
        let fixed = size_of::<Self>() + self.terms.len() * size_of::<Term>();
        bits.try_fold(fixed, |bytes, bits| (bits <= Int::MAX_BITS).then_some(bytes + bits / 2))
    }

    /// Gives back the room of terms that have cancelled.
    pub(super) fn shrunk(mut self) -> Self {
        self.terms.shrink_to_fit();
        self
    }
}
