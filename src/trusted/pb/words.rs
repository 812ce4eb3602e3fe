//! Splits a proof into words. `;` and `:` are words of their own, and `%` starts a comment.

use std::ops::Range;

use crate::trusted::{Fault, FaultKind, lines::Lines};

pub(super) struct Words<'a> {
    lines: Lines<'a>,
    /// Where the next word is in the current line. It is empty at the end of the text.
    next: Range<usize>,
    /// How many words have been taken.
    pub(super) taken: usize,
}

impl<'a> Words<'a> {
    pub(super) fn new(lines: Lines<'a>) -> Result<Self, Fault> {
        let mut words = Self { lines, next: 0..0, taken: 0 };
        words.advance().map(|()| words)
    }

    #[inline]
    pub(super) fn peek(&self) -> &[u8] {
        &self.lines.current()[self.next.clone()]
    }

    pub(super) fn line(&self) -> usize {
        self.lines.number()
    }

    pub(super) fn advance(&mut self) -> Result<(), Fault> {
        self.taken += 1;
        let mut at = self.next.end;
        loop {
            let line = self.lines.current();
            match line.get(at) {
                Some(byte) if byte.is_ascii_whitespace() => at += 1,
                Some(b'%') => at += line[at..].iter().take_while(|&&byte| byte != b'\r').count(),
                Some(&first) => {
                    let ends = |byte: u8| byte.is_ascii_whitespace() || matches!(byte, b';' | b':' | b'%');
                    self.next =
                        at..at + if ends(first) { 1 } else { line[at..].iter().take_while(|&&it| !ends(it)).count() };
                    return Ok(());
                }
                None => {
                    (self.next, at) = (0..0, 0);
                    if self.lines.next()?.is_none() {
                        return Ok(());
                    }
                }
            }
        }
    }

    /// Whether this word is next. Words are so short that a loop is quicker than a call.
    #[inline]
    pub(super) fn is_at(&self, word: &str) -> bool {
        self.next.len() == word.len() && self.peek().iter().zip(word.bytes()).all(|(&it, byte)| it == byte)
    }

    /// Takes the next word if it is this one.
    #[inline]
    pub(super) fn take(&mut self, word: &str) -> Result<bool, Fault> {
        if self.is_at(word) { self.advance().map(|()| true) } else { Ok(false) }
    }

    /// Takes these words, which must come next.
    #[inline]
    pub(super) fn expect(&mut self, words: &[&str]) -> Result<(), Fault> {
        words.iter().try_for_each(|word| if self.take(word)? { Ok(()) } else { Err(self.unknown()) })
    }

    /// The next word is not one that the kernel reads here. It may still be good VeriPB.
    #[cold]
    pub(super) fn unknown(&self) -> Fault {
        match self.peek() {
            [] => self.lines.fault("the proof is cut off"),
            word => {
                let word = word[..word.len().min(40)].escape_ascii();
                Fault::new(FaultKind::Unknown, format!("`{word}` is not understood here")).at(self.line())
            }
        }
    }
}
