//! The pieces of a VeriPB 3.0 proof, as text.

use std::{
    fmt::{self, Write},
    ops::{Add, Div, Mul, Not},
};

/// The number of a constraint. Those of the formula count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Id(pub(crate) usize);

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(itoa::Buffer::new().format(self.0))
    }
}

/// A variable, named by a letter and a number, or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    letter: char,
    number: usize,
    negated: bool,
}

impl Literal {
    pub(crate) fn new(letter: char, number: usize) -> Self {
        Self { letter, number, negated: false }
    }

    /// The literal that says that this one has this value.
    pub(crate) fn is(self, value: bool) -> Self {
        if value { self } else { !self }
    }

    pub(super) fn is_negated(self) -> bool {
        self.negated
    }

    pub(super) fn variable(self) -> Self {
        Self { negated: false, ..self }
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self { negated: !self.negated, ..self }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.negated {
            f.write_char('~')?;
        }
        f.write_char(self.letter)?;
        f.write_str(itoa::Buffer::new().format(self.number))
    }
}

/// Σ coefficient · literal ≥ degree.
pub(crate) struct AtLeast {
    terms: Vec<(usize, Literal)>,
    degree: i64,
}

impl AtLeast {
    pub(crate) fn new(degree: i64, literals: impl IntoIterator<Item = Literal>) -> Self {
        Self { terms: literals.into_iter().map(|literal| (1, literal)).collect(), degree }
    }

    pub(crate) fn weighted(degree: i64, terms: impl IntoIterator<Item = (usize, Literal)>) -> Self {
        Self { terms: terms.into_iter().collect(), degree }
    }

    pub(crate) fn clause(literals: impl IntoIterator<Item = Literal>) -> Self {
        Self::new(1, literals)
    }

    pub(crate) fn with(mut self, coefficient: usize, literal: Literal) -> Self {
        self.terms.extend((coefficient > 0).then_some((coefficient, literal)));
        self
    }
}

impl fmt::Display for AtLeast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for &(coefficient, literal) in &self.terms {
            f.write_str(itoa::Buffer::new().format(coefficient))?;
            f.write_char(' ')?;
            literal.fmt(f)?;
            f.write_char(' ')?;
        }
        write!(f, ">= {}", self.degree)
    }
}

/// A cutting-planes derivation, in reverse Polish notation. The default is the empty sum.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pol(String);

impl Pol {
    /// Adds as a balanced tree, since each addition costs the checker the length of its result.
    pub(crate) fn sum<T: Into<Self>>(terms: impl IntoIterator<Item = T>) -> Self {
        let (mut text, mut count) = (String::new(), 0_usize);
        for term in terms.into_iter().map(Into::into).filter(|term| !term.is_empty()) {
            count += 1;
            text.push_str(&term.0);
            (0..count.trailing_zeros()).for_each(|_| text.push_str(" +"));
        }
        (1..count.count_ones()).for_each(|_| text.push_str(" +"));
        Self(text)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The constraint's number, if this does no more than cite one.
    pub(super) fn as_id(&self) -> Option<Id> {
        self.0.trim_start().parse().ok().map(Id)
    }

    pub(crate) fn saturated(self) -> Self {
        self.then(format_args!("s"))
    }

    /// Divides the form without negated literals, rounding up. Small negative terms then vanish.
    pub(crate) fn rounded(self, divisor: usize) -> Self {
        self.then(format_args!("{divisor} c"))
    }

    fn then(mut self, operation: fmt::Arguments) -> Self {
        if !self.is_empty() {
            _ = write!(self.0, " {operation}");
        }
        self
    }
}

impl From<Id> for Pol {
    fn from(id: Id) -> Self {
        Self([" ", itoa::Buffer::new().format(id.0)].concat())
    }
}

/// The axiom "literal ≥ 0".
impl From<Literal> for Pol {
    fn from(literal: Literal) -> Self {
        Self(format!(" {literal}"))
    }
}

impl<T: Into<Self>> Add<T> for Pol {
    type Output = Self;

    fn add(self, other: T) -> Self {
        Self::sum([self, other.into()])
    }
}

impl Mul<usize> for Pol {
    type Output = Self;

    fn mul(self, factor: usize) -> Self {
        match factor {
            0 => Self::default(),
            1 => self,
            _ => self.then(format_args!("{factor} *")),
        }
    }
}

impl Div<usize> for Pol {
    type Output = Self;

    fn div(self, divisor: usize) -> Self {
        self.then(format_args!("{divisor} d"))
    }
}

impl fmt::Display for Pol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.trim_start())
    }
}
