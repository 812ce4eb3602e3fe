//! Gives each name of a variable its number.

use rustc_hash::FxHashMap;

use super::Lit;

pub(super) struct Names {
    /// `x1` up to this are the formula's variables. Every other name is numbered on from there.
    given: usize,
    pub(super) variables: usize,
    /// Most names are a small letter and a number. Looked up in order, they stay in the cache.
    numbered: [Vec<Option<Lit>>; 26],
    others: FxHashMap<Box<[u8]>, Option<Lit>>,
    pub(super) bytes: usize,
}

impl Names {
    pub(super) fn new(given: usize) -> Self {
        Self { given, variables: given, numbered: Default::default(), others: FxHashMap::default(), bytes: 0 }
    }

    /// `None` if the word is no name, or there are too many variables.
    #[inline]
    pub(super) fn variable(&mut self, name: &[u8]) -> Option<Lit> {
        let number = name.get(1..).filter(|it| it.first() != Some(&b'0')).and_then(small);
        let slot = match (name, number.and_then(|it| usize::try_from(it).ok())) {
            ([b'x', ..], Some(number)) if number <= self.given => return Some(Lit::positive(number)),
            ([letter @ b'a'..=b'z', ..], Some(number)) if number / 4 <= self.given => {
                let list = &mut self.numbered[usize::from(letter - b'a')];
                self.bytes += 16 * (number + 1).saturating_sub(list.len());
                list.resize(list.len().max(number + 1), None);
                &mut list[number]
            }
            _ if self.others.contains_key(name) => return self.others[name],
            _ if is_a_name(name) => {
                self.bytes += name.len() + 64;
                self.others.entry(name.into()).or_default()
            }
            _ => return None,
        };
        if slot.is_none() {
            self.variables += 1;
            *slot = Lit::from_dimacs(self.variables as i64);
        }
        *slot
    }
}

pub(super) fn is_a_name(word: &[u8]) -> bool {
    let is_allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-^[]{}".contains(byte);
    matches!(word, [b'a'..=b'z' | b'A'..=b'Z' | b'_', _, ..]) && word.iter().all(is_allowed)
}

/// The value of 1 to 18 digits, which fits a word.
#[inline]
pub(super) fn small(digits: &[u8]) -> Option<i64> {
    let append = |number: i64, digit: &u8| digit.is_ascii_digit().then(|| 10 * number + i64::from(digit - b'0'));
    (1..=18).contains(&digits.len()).then(|| digits.iter().try_fold(0, append))?
}
