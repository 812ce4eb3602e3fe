//! The pieces of a VeriPB 3.0 proof, as text.

use std::ops::{Add, Div, Mul, Not};

/// A part of a line. A proof can be gigabytes, and `fmt` would take most of the time to write it.
pub(crate) trait Words {
    /// Appends each word after a space.
    fn put(&self, line: &mut String);
}

impl Words for &str {
    fn put(&self, line: &mut String) {
        line.push(' ');
        line.push_str(self);
    }
}

impl Words for usize {
    fn put(&self, line: &mut String) {
        itoa::Buffer::new().format(*self).put(line);
    }
}

impl Words for &dyn Words {
    fn put(&self, line: &mut String) {
        (**self).put(line);
    }
}

impl<T: Words> Words for &[T] {
    fn put(&self, line: &mut String) {
        self.iter().for_each(|it| it.put(line));
    }
}

/// The number of a constraint. Those of the formula count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Id(pub(crate) usize);

impl Words for Id {
    fn put(&self, line: &mut String) {
        self.0.put(line);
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

impl Words for Literal {
    fn put(&self, line: &mut String) {
        line.push_str(if self.negated { " ~" } else { " " });
        line.push(self.letter);
        line.push_str(itoa::Buffer::new().format(self.number));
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

impl Words for AtLeast {
    fn put(&self, line: &mut String) {
        for (coefficient, literal) in &self.terms {
            coefficient.put(line);
            literal.put(line);
        }
        ">=".put(line);
        itoa::Buffer::new().format(self.degree).put(line);
    }
}

/// A cutting-planes derivation, in reverse Polish notation. The default is the empty sum.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pol(String);

impl Pol {
    /// Adds as a balanced tree, since each addition costs the checker the length of its result.
    pub(crate) fn sum<T: Words>(terms: impl IntoIterator<Item = T>) -> Self {
        let (mut text, mut count) = (String::with_capacity(128), 0_usize);
        for term in terms {
            let before = text.len();
            term.put(&mut text);
            if text.len() > before {
                count += 1;
                (0..count.trailing_zeros()).for_each(|_| text.push_str(" +"));
            }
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
        self.then(&[&"s"])
    }

    /// Divides the form without negated literals, rounding up. Small negative terms then vanish.
    pub(crate) fn rounded(self, divisor: usize) -> Self {
        self.then(&[&divisor, &"c"])
    }

    fn then(mut self, operation: &[&dyn Words]) -> Self {
        if !self.is_empty() {
            operation.put(&mut self.0);
        }
        self
    }
}

impl From<Id> for Pol {
    fn from(id: Id) -> Self {
        Self::sum([id])
    }
}

/// The axiom "literal ≥ 0".
impl From<Literal> for Pol {
    fn from(literal: Literal) -> Self {
        Self::sum([literal])
    }
}

impl<T: Words> Add<T> for Pol {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        let before = self.0.len();
        other.put(&mut self.0);
        if before > 0 && self.0.len() > before { self.then(&[&"+"]) } else { self }
    }
}

impl Mul<usize> for Pol {
    type Output = Self;

    fn mul(self, factor: usize) -> Self {
        match factor {
            0 => Self::default(),
            1 => self,
            _ => self.then(&[&factor, &"*"]),
        }
    }
}

impl Div<usize> for Pol {
    type Output = Self;

    fn div(self, divisor: usize) -> Self {
        self.then(&[&divisor, &"d"])
    }
}

impl Words for Pol {
    fn put(&self, line: &mut String) {
        line.push_str(&self.0);
    }
}
