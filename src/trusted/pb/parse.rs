//! Reads the steps of a proof, one at a time.

use num_bigint::BigInt;

use super::{
    Flaw, Lit,
    constraint::{Constraint, Image, Term},
    cutting::Form,
    int::Int,
    names::{Names, is_a_name, small},
    step::{Id, Operation, Step, Witness},
    words::Words,
};
use crate::trusted::{Fault, lines::Lines, quota::Spent};

/// The most words of one step, which is held in memory whole.
const MAX_WORDS: usize = 1 << 24;
/// What a word may take as text, as an operation in a list that has doubled, and on the stack.
const BYTES_PER_WORD: u64 = 128;

pub(super) struct Parser<'a> {
    words: Words<'a>,
    names: Names,
    /// How many words of one step the memory has room for.
    room: u64,
    is_done: bool,
}

/// A step, and how things stand once it is read.
pub(super) struct Read {
    pub(super) step: Step,
    /// The line that it starts on.
    pub(super) line: usize,
    /// How many variables there are so far, and the memory that their names hold.
    pub(super) variables: usize,
    pub(super) bytes: usize,
}

impl<'a> Parser<'a> {
    pub(super) fn begin(lines: Lines<'a>, given: usize, bytes: u64) -> Result<Self, Fault> {
        let mut words = Words::new(lines)?;
        words.expect(&["pseudo-Boolean", "proof", "version", "3.0"])?;
        Ok(Self { words, names: Names::new(given), room: bytes / BYTES_PER_WORD, is_done: false })
    }

    pub(super) fn end(mut self) -> Result<(), Fault> {
        self.words.expect(&["end", "pseudo-Boolean", "proof", ";"])?;
        if self.words.peek().is_empty() { Ok(()) } else { Err(self.invalid("the proof goes on after its end")) }
    }

    /// Some thousands of words' worth of steps. `None` after the conclusion, or after a fault.
    pub(super) fn batch(&mut self) -> Option<Vec<Result<Read, Fault>>> {
        let (mut batch, mut words) = (Vec::new(), 0);
        while !self.is_done && words < 8192 {
            let read = self.step();
            self.is_done = matches!(read, Err(_) | Ok(Read { step: Step::Conclusion(_), .. }));
            words += self.words.taken;
            batch.push(read);
        }
        Some(batch).filter(|batch| !batch.is_empty())
    }

    pub(super) fn step(&mut self) -> Result<Read, Fault> {
        let line = self.words.line();
        self.words.taken = 0;
        let rule: fn(&mut Self) -> Result<Step, Fault> = match self.words.peek() {
            b"f" => |it| Ok(Step::Formula(it.ending(Self::integer)?)),
            b"pol" => |it| Ok(Step::Pol(it.list(Self::operation)?)),
            b"rup" => Self::rup,
            b"ia" => |it| Ok(Step::Implied(it.constraint_then(&[":"])?, it.ending(Self::id)?)),
            b"red" => Self::red,
            b"pbc" => |it| Ok(Step::OpenPbc(it.constraint_then(&[":", "subproof"])?)),
            b"proofgoal" => |it| Ok(Step::OpenGoal(it.id_unless("#1")?)),
            b"qed" => |it| Ok(Step::Qed(it.hint()?)),
            b"del" => |it| it.words.expect(&["id"]).and_then(|()| it.deletion()),
            b"deld" | b"delc" => Self::deletion,
            b"core" | b"output" => |it| it.list(Self::skip).map(|_| Step::Nothing),
            b"conclusion" => Self::conclusion,
            b"a" => return Err(self.invalid("the proof makes an unchecked assumption (rule `a`)")),
            b"sol" | b"soli" | b"solx" | b"obji" | b"obju" => {
                return Err(self.invalid("a refutation has no solution to log and no objective"));
            }
            b"end" => return Err(self.invalid("the proof ends with no conclusion")),
            _ => return Err(self.words.unknown()),
        };
        self.words.advance()?;
        let step = rule(self)?;
        Ok(Read { step, line, variables: self.names.variables, bytes: self.names.bytes })
    }

    fn rup(&mut self) -> Result<Step, Fault> {
        let claim = self.constraint_then(&[])?;
        self.words.take(":")?;
        Ok(Step::Rup(claim, self.list(|it| it.id_unless("~"))?))
    }

    fn red(&mut self) -> Result<Step, Fault> {
        let claim = self.constraint_then(&[":"])?;
        let (witness, has_subproof) = self.witness()?;
        Ok(if has_subproof { Step::OpenRed(claim, witness) } else { Step::Red(claim, witness) })
    }

    fn deletion(&mut self) -> Result<Step, Fault> {
        let ids = self.until(&[":", ";"], Self::id)?;
        self.words.take(":")?;
        match (self.witness()?, &ids[..]) {
            ((witness, true), &[id]) => Ok(Step::OpenDeletion(id, witness)),
            ((_, true), _) => Err(self.invalid("a deletion with a subproof names one constraint")),
            _ => Ok(Step::Delete(ids)),
        }
    }

    fn conclusion(&mut self) -> Result<Step, Fault> {
        if !self.words.peek().is_empty() && !self.words.take("UNSAT")? {
            return Err(self.invalid("the proof does not conclude UNSAT"));
        }
        self.hint().map(Step::Conclusion)
    }

    /// `: ID;` or `;`
    fn hint(&mut self) -> Result<Option<Id>, Fault> {
        self.ending(|it| it.words.take(":")?.then(|| it.id()).transpose())
    }

    /// `x1 -> 0 x2 -> ~x3`, where the arrows are optional. True if `: subproof` follows, and not `;`.
    fn witness(&mut self) -> Result<(Witness, bool), Fault> {
        let images = self.until(&[":", ";"], |it| {
            let variable = it.variable()?;
            it.words.take("->")?;
            Ok(match () {
                () if it.words.take("0")? => (variable, Image::Constant(false)),
                () if it.words.take("1")? => (variable, Image::Constant(true)),
                () => (variable, Image::Literal(it.literal()?)),
            })
        })?;
        let has_subproof = self.words.take(":")?;
        self.words.expect(&[if has_subproof { "subproof" } else { ";" }])?;
        Ok((Witness(images.into_iter().collect()), has_subproof))
    }

    fn operation(&mut self) -> Result<Operation, Fault> {
        let operation = match self.words.peek() {
            b"+" => Operation::Add,
            b"s" => Operation::Saturate,
            [b'0'..=b'9' | b'-' | b'+', ..] => match (self.integer()?, self.words.peek()) {
                (number, b"*") => Operation::Multiply(number),
                (number, b"-") => Operation::Lower(number),
                (number, b"d") => Operation::Divide(Form::Literals, number),
                (number, b"c") => Operation::Divide(Form::Variables, number),
                (number, b"n") => Operation::Round(Form::Literals, number),
                (number, b"m") => Operation::Round(Form::Variables, number),
                (number, _) => return self.as_id(&number).map(Operation::Cite),
            },
            _ => match (self.literal()?, self.words.peek()) {
                (lit, b"w") => Operation::Weaken(lit.variable()),
                (lit, _) => return Ok(Operation::Axiom(lit)),
            },
        };
        self.words.advance().map(|()| operation)
    }

    /// `2 x1 -1 ~x2 >= 1`, and these words after it.
    fn constraint_then(&mut self, words: &[&str]) -> Result<Constraint, Fault> {
        let terms = self.until(&[">="], |it| Ok(Term { weight: it.integer()?, lit: it.literal()? }))?;
        self.words.advance()?;
        let degree = self.integer()?;
        self.words.expect(words).map(|()| Constraint::new(terms, degree))
    }

    fn literal(&mut self) -> Result<Lit, Fault> {
        let word = self.words.peek();
        let name = word.strip_prefix(b"~").unwrap_or(word);
        let is_negated = name.len() < word.len();
        match self.names.variable(name) {
            Some(lit) => self.words.advance().map(|()| if is_negated { !lit } else { lit }),
            None if is_a_name(name) => Err(self.past_limit(&format!("{} variables", Lit::MAX_VARIABLE))),
            None => Err(self.words.unknown()),
        }
    }

    fn variable(&mut self) -> Result<usize, Fault> {
        if self.words.peek().starts_with(b"~") { Err(self.words.unknown()) } else { Ok(self.literal()?.variable()) }
    }

    fn integer(&mut self) -> Result<Int, Fault> {
        let word = self.words.peek();
        let digits = if let [b'+' | b'-', digits @ ..] = word { digits } else { word };
        let size: Int = match small(digits) {
            Some(size) => size.into(),
            None if !digits.iter().all(u8::is_ascii_digit) => return Err(self.words.unknown()),
            None if digits.len() > Int::MAX_BITS / 3 => return Err(Fault::from(Flaw::HugeNumber).at(self.words.line())),
            None => BigInt::parse_bytes(digits, 10).ok_or_else(|| self.words.unknown())?.into(),
        };
        let number = if word.starts_with(b"-") { -&size } else { size };
        self.words.advance().map(|()| number)
    }

    fn id(&mut self) -> Result<Id, Fault> {
        self.integer().and_then(|number| self.as_id(&number))
    }

    fn id_unless(&mut self, word: &str) -> Result<Option<Id>, Fault> {
        if self.words.take(word)? { Ok(None) } else { self.id().map(Some) }
    }

    fn as_id(&self, number: &Int) -> Result<Id, Fault> {
        if let Int::Word(id) = *number { Ok(Id(id)) } else { Err(self.invalid("no constraint has so large a number")) }
    }

    fn skip(&mut self) -> Result<(), Fault> {
        if self.words.peek().is_empty() { Err(self.words.unknown()) } else { self.words.advance() }
    }

    /// Items up to one of these words, which is not taken.
    fn until<T>(&mut self, ends: &[&str], item: impl Fn(&mut Self) -> Result<T, Fault>) -> Result<Vec<T>, Fault> {
        let mut items = Vec::new();
        while !ends.iter().any(|end| self.words.is_at(end)) {
            if self.words.taken > MAX_WORDS {
                return Err(self.past_limit(&format!("{MAX_WORDS} words in a step")));
            }
            if self.words.taken as u64 > self.room {
                return Err(Fault::from(Spent::Memory).at(self.words.line()));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Items, and then `;`.
    fn list<T>(&mut self, item: impl Fn(&mut Self) -> Result<T, Fault>) -> Result<Vec<T>, Fault> {
        self.ending(|it| it.until(&[";"], &item))
    }

    /// One item, and then `;`.
    fn ending<T>(&mut self, item: impl Fn(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        let item = item(self)?;
        self.words.expect(&[";"]).map(|()| item)
    }

    fn invalid(&self, reason: &str) -> Fault {
        Fault::invalid(reason).at(self.words.line())
    }

    fn past_limit(&self, limit: &str) -> Fault {
        Fault::unjudged(format!("the proof is past the limit of {limit}")).at(self.words.line())
    }
}
