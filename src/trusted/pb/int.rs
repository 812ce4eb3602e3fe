//! Exact integers: a machine word while the value fits one, and a `BigInt` otherwise.

use std::{cmp::Ordering, ops};

use num_bigint::BigInt;
use num_integer::Integer;

/// `Big` holds only what `Word` cannot, so each number has one form.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Int {
    Word(i64),
    Big(Box<BigInt>),
}

impl Int {
    pub(super) const ZERO: Self = Self::Word(0);
    pub(super) const ONE: Self = Self::Word(1);
    /// No solver comes near this. It stops a proof whose numbers grow without end.
    pub(super) const MAX_BITS: usize = 8192;

    /// The bits that it holds on the heap.
    pub(super) fn big_bits(&self) -> usize {
        if let Self::Big(big) = self { big.bits() as usize } else { 0 }
    }

    /// The sum of the parts that count. No number of words that fits the memory can overflow 128 bits.
    pub(super) fn total<'a>(parts: impl Iterator<Item = (&'a Self, bool)>) -> Self {
        let (mut words, mut rest) = (0_i128, Self::ZERO);
        for (part, counts) in parts {
            match part {
                Self::Word(word) => words += i128::from(word * i64::from(counts)),
                Self::Big(_) if counts => rest = &rest + part,
                Self::Big(_) => {}
            }
        }
        &rest + &i64::try_from(words).map_or_else(|_| BigInt::from(words).into(), Self::Word)
    }

    /// ⌊self / divisor⌋, for a positive divisor.
    pub(super) fn floor(&self, divisor: &Self) -> Self {
        self.exactly(divisor, i64::checked_div_euclid, |a, b| a.div_floor(&b))
    }

    /// ⌈self / divisor⌉, for a positive divisor.
    pub(super) fn ceiling(&self, divisor: &Self) -> Self {
        -&(-self).floor(divisor)
    }

    /// The remainder from 0 to divisor − 1.
    pub(super) fn modulo(&self, divisor: &Self) -> Self {
        self - &(&self.floor(divisor) * divisor)
    }

    /// Tries the operation on words, and redoes it on big integers if it overflows.
    #[inline]
    fn exactly(&self, other: &Self, word: impl Fn(i64, i64) -> Option<i64>, big: fn(BigInt, BigInt) -> BigInt) -> Self {
        match (self, other) {
            (&Self::Word(a), &Self::Word(b)) => word(a, b).map_or_else(|| self.slowly(other, big), Self::Word),
            _ => self.slowly(other, big),
        }
    }

    #[cold]
    fn slowly(&self, other: &Self, big: fn(BigInt, BigInt) -> BigInt) -> Self {
        big(self.widened(), other.widened()).into()
    }

    #[cold]
    fn slowly_compared(&self, other: &Self) -> Ordering {
        self.widened().cmp(&other.widened())
    }

    pub(super) fn widened(&self) -> BigInt {
        match self {
            Self::Word(word) => (*word).into(),
            Self::Big(big) => (**big).clone(),
        }
    }
}

impl From<i64> for Int {
    fn from(word: i64) -> Self {
        Self::Word(word)
    }
}

impl From<BigInt> for Int {
    fn from(big: BigInt) -> Self {
        i64::try_from(&big).map_or_else(|_| Self::Big(Box::new(big)), Self::Word)
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $checked:path) => {
        impl ops::$name for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: Self) -> Int {
                self.exactly(other, $checked, ops::$name::$method)
            }
        }
    };
}

operator!(Add, add, i64::checked_add);
operator!(Sub, sub, i64::checked_sub);
operator!(Mul, mul, i64::checked_mul);

impl ops::Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Self::Word(a), Self::Word(b)) = (self, other) { a.cmp(b) } else { self.slowly_compared(other) }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
