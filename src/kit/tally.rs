//! The results of counting paths.

use std::{fmt, ops::AddAssign, str::FromStr};

use num_bigint::{BigUint, ParseBigIntError};

/// Which paths to count or list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lengths {
    Longest,
    /// Those of this many stones, and all longer ones.
    From(usize),
}

/// A length of winning paths, as a rule the longest, and how many have it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    pub(crate) length: usize,
    pub(crate) count: Count,
}

impl Tally {
    /// The number of stones in each of these paths.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The number of paths, in decimal, since it can outgrow any integer type.
    pub fn count(&self) -> String {
        self.count.to_string()
    }

    /// The number of paths, as an integer of any size.
    pub fn number(&self) -> BigUint {
        (&self.count).into()
    }
}

/// A number of paths. It never overflows, and it allocates only past 2^64.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    Small(u64),
    Big(Box<BigUint>),
}

impl Count {
    pub(crate) const ZERO: Self = Self::Small(0);

    pub(crate) fn heap_bytes(&self) -> usize {
        match self {
            Self::Small(_) => 0,
            Self::Big(big) => size_of::<BigUint>() + big.bits() as usize / 4,
        }
    }
}

impl From<&Count> for BigUint {
    fn from(count: &Count) -> Self {
        match count {
            Count::Small(small) => (*small).into(),
            Count::Big(big) => (**big).clone(),
        }
    }
}

impl AddAssign<&Self> for Count {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        match (&mut *self, other) {
            (Self::Small(a), &Self::Small(b)) => match a.checked_add(b) {
                Some(sum) => *a = sum,
                None => *self = Self::Big(Box::new(BigUint::from(*a) + b)),
            },
            (Self::Small(a), Self::Big(b)) => *self = Self::Big(Box::new(&**b + *a)),
            (Self::Big(a), Self::Small(b)) => **a += *b,
            (Self::Big(a), Self::Big(b)) => **a += &**b,
        }
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Small(small) => small.fmt(f),
            Self::Big(big) => big.fmt(f),
        }
    }
}

impl FromStr for Count {
    type Err = ParseBigIntError;

    fn from_str(digits: &str) -> Result<Self, ParseBigIntError> {
        let big: BigUint = digits.parse()?;
        Ok(big.into())
    }
}

impl From<BigUint> for Count {
    fn from(big: BigUint) -> Self {
        u64::try_from(&big).map_or_else(|_| Self::Big(Box::new(big)), Self::Small)
    }
}
