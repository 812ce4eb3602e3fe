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
            let rest = &self.lines.current()[at..];
            let until = |ends: fn(&u8) -> bool| at + rest.iter().position(ends).unwrap_or(rest.len());
            self.next = match rest.first() {
                None => 0..0,
                Some(b';' | b':') => at..at + 1,
                Some(b'%') => {
                    at = until(|&byte| byte == b'\r');
                    continue;
                }
                Some(byte) if byte.is_ascii_whitespace() => {
                    at += 1;
                    continue;
                }
                Some(_) => at..until(|&byte| byte.is_ascii_whitespace() || matches!(byte, b';' | b':' | b'%')),
            };
            if !self.next.is_empty() || self.lines.next()?.is_none() {
                return Ok(());
            }
            at = 0;
        }
    }

    /// Takes the next word if it is this one.
    pub(super) fn take(&mut self, word: &str) -> Result<bool, Fault> {
        if self.peek() == word.as_bytes() { self.advance().map(|()| true) } else { Ok(false) }
    }

    /// Takes these words, which must come next.
    pub(super) fn expect(&mut self, words: &[&str]) -> Result<(), Fault> {
        words.iter().try_for_each(|word| if self.take(word)? { Ok(()) } else { Err(self.unknown()) })
    }

    /// The next word is not one that the kernel reads here. It may still be good VeriPB.
    pub(super) fn unknown(&self) -> Fault {
        match self.peek() {
            [] => self.lines.fault("the proof is cut off"),
            word => {
                let word = word[..word.len().min(40)].escape_ascii();
                Fault::new(FaultKind::Unknown, format!("the kernel does not read `{word}` here")).at(self.line())
            }
        }
    }
}
