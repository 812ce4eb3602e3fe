//! One line of a text LRAT proof: `id literals 0 hints 0`, or `id d ids 0`.

use std::fmt;

use crate::trusted::{Fault, statement::Lit};

/// The number by which a proof knows a clause. Those of the formula count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ClauseId(pub(crate) u64);

impl fmt::Display for ClauseId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    /// This clause is unit or false by now.
    Unit(ClauseId),
    /// Written negative: the hints that follow refute the resolvent with this clause.
    Resolve(ClauseId),
}

impl Hint {
    pub(crate) fn from_signed(number: i64) -> Self {
        let id = ClauseId(number.unsigned_abs());
        if number > 0 { Self::Unit(id) } else { Self::Resolve(id) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Add { id: ClauseId, clause: Vec<Lit>, hints: Vec<Hint> },
    Delete(Vec<ClauseId>),
}

impl Step {
    /// `None` for a comment, or a solver's status line.
    pub(crate) fn parse(line: &[u8]) -> Result<Option<Self>, Fault> {
        let mut words = line.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).peekable();
        let id = match words.next() {
            None | Some(b"c" | b"s") => return Ok(None),
            Some(word) => number(word)?,
        };
        let step = if words.next_if_eq(&&b"d"[..]).is_some() {
            Self::Delete(until_zero(&mut words, clause_id)?)
        } else {
            Self::Add {
                id: clause_id(id)?,
                clause: until_zero(&mut words, literal)?,
                hints: until_zero(&mut words, |number| Ok(Hint::from_signed(number)))?,
            }
        };
        match words.next() {
            Some(_) => Err(Fault::invalid("the line goes on after its closing 0")),
            None => Ok(Some(step)),
        }
    }
}

pub(crate) fn clause_id(number: i64) -> Result<ClauseId, Fault> {
    match number {
        1.. => Ok(ClauseId(number.unsigned_abs())),
        _ => Err(Fault::invalid(format!("{number} is no clause number"))),
    }
}

pub(crate) fn literal(number: i64) -> Result<Lit, Fault> {
    Lit::from_dimacs(number).ok_or_else(|| {
        Fault::unjudged(format!("variable {number} is past the limit of {}; renumber the proof", Lit::MAX_VARIABLE))
    })
}

fn until_zero<'a, T>(
    words: &mut impl Iterator<Item = &'a [u8]>,
    item: impl Fn(i64) -> Result<T, Fault>,
) -> Result<Vec<T>, Fault> {
    let mut items = Vec::new();
    for word in words {
        match number(word)? {
            0 => return Ok(items),
            number => items.push(item(number)?),
        }
    }
    Err(Fault::invalid("the line is cut off before its closing 0"))
}

fn number(word: &[u8]) -> Result<i64, Fault> {
    let quoted = || word[..word.len().min(40)].escape_ascii();
    let (sign, digits) = word.strip_prefix(b"-").map_or((1, word), |digits| (-1, digits));
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return Err(Fault::invalid(format!("`{}` is not a number", quoted())));
    }
    let size = digits.iter().try_fold(0_i64, |size, digit| size.checked_mul(10)?.checked_add(i64::from(digit - b'0')));
    size.map(|size| sign * size)
        .ok_or_else(|| Fault::unjudged(format!("{} is past the limit of 2^63 - 1; renumber the proof", quoted())))
}
