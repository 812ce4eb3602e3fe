//! Streams VeriPB steps and numbers the constraints that they add.

pub(crate) mod syntax;

use std::{
    fmt,
    io::{self, Write},
};

use syntax::{AtLeast, Id, Literal, Pol};

/// A literal that is true only if, and whenever, enough others are.
#[derive(Clone, Copy)]
pub(crate) struct Threshold {
    pub(crate) literal: Literal,
    pub(crate) only_if: Id,
    pub(crate) when: Id,
}

pub(crate) struct Log<'a> {
    out: &'a mut dyn Write,
    last: Id,
    /// The first write error. Later writes are skipped, so that the lemmas need not handle it.
    status: io::Result<()>,
}

impl<'a> Log<'a> {
    pub(crate) fn begin(out: &'a mut dyn Write, constraints: usize) -> Self {
        let mut log = Self { out, last: Id(constraints), status: Ok(()) };
        log.line(format_args!("pseudo-Boolean proof version 3.0\nf {constraints};"));
        log
    }

    pub(crate) fn conclude(mut self, contradiction: Id) -> io::Result<()> {
        self.line(format_args!("output NONE;\nconclusion UNSAT : {contradiction};\nend pseudo-Boolean proof;"));
        self.status
    }

    /// Whether every write so far has succeeded.
    pub(crate) fn is_whole(&self) -> bool {
        self.status.is_ok()
    }

    pub(crate) fn comment(&mut self, text: impl fmt::Display) {
        for line in text.to_string().lines() {
            self.line(format_args!("% {line}"));
        }
    }

    pub(crate) fn pol(&mut self, pol: &Pol) -> Id {
        self.step(format_args!("pol {pol};"))
    }

    /// The same, but it takes no step where the constraint has a number already.
    pub(crate) fn named(&mut self, pol: &Pol) -> Id {
        pol.as_id().unwrap_or_else(|| self.pol(pol))
    }

    /// States plainly what a longer constraint implies.
    pub(crate) fn implied(&mut self, constraint: &AtLeast, by: Id) -> Id {
        self.step(format_args!("ia {constraint} : {by};"))
    }

    /// Adds a constraint that can always be met by making a new literal true.
    pub(crate) fn define(&mut self, constraint: &AtLeast, by_setting: Literal) -> Id {
        let (variable, value) = (by_setting.variable(), u8::from(!by_setting.is_negated()));
        self.step(format_args!("red {constraint} : {variable} -> {value};"))
    }

    /// Defines a new literal as "so many of these are true".
    pub(crate) fn threshold(&mut self, literal: Literal, at_least: usize, of: &[Literal]) -> Threshold {
        let too_few = (of.len() + 1).saturating_sub(at_least);
        let only_if = AtLeast::new(at_least as i64, of.iter().copied()).with(at_least, !literal);
        let when = AtLeast::new(too_few as i64, of.iter().map(|&it| !it)).with(too_few, literal);
        Threshold { literal, only_if: self.define(&only_if, !literal), when: self.define(&when, literal) }
    }

    /// Without hints, VeriPB would index the whole formula for propagation.
    pub(crate) fn rup(&mut self, constraint: &AtLeast, hints: &[Id]) -> Id {
        self.step(format_args!("rup {constraint} : ~{};", Ids(hints)))
    }

    /// Opens a proof by contradiction, and returns the negated constraint.
    pub(crate) fn suppose_not(&mut self, constraint: &AtLeast) -> Id {
        self.step(format_args!("pbc {constraint} : subproof"))
    }

    /// Closes a proof by contradiction, and returns the constraint that it proved.
    pub(crate) fn qed(&mut self, contradiction: Id) -> Id {
        self.step(format_args!("qed : {contradiction};"))
    }

    pub(crate) fn delete(&mut self, ids: &[Id]) {
        if !ids.is_empty() {
            self.line(format_args!("deld{};", Ids(ids)));
        }
    }

    fn step(&mut self, text: fmt::Arguments) -> Id {
        self.line(text);
        self.last.0 += 1;
        self.last
    }

    fn line(&mut self, text: fmt::Arguments) {
        if self.status.is_ok() {
            self.status = writeln!(self.out, "{text}");
        }
    }
}

struct Ids<'a>(&'a [Id]);

impl fmt::Display for Ids<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|id| f.write_str(" ").and_then(|()| id.fmt(f)))
    }
}
