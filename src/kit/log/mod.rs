//! Streams VeriPB steps and numbers the constraints that they add.

pub(crate) mod syntax;

use std::{
    fmt,
    io::{self, Write},
};

use syntax::{AtLeast, Id, Literal, Pol, Words};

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
    line: String,
    /// The first write error. Later writes are skipped, so that the lemmas need not handle it.
    status: io::Result<()>,
}

impl<'a> Log<'a> {
    pub(crate) fn begin(out: &'a mut dyn Write, constraints: usize) -> Self {
        let mut log = Self { out, last: Id(constraints), line: String::new(), status: Ok(()) };
        log.line("pseudo-Boolean proof version 3.0\nf", &[&constraints], ";\n");
        log
    }

    pub(crate) fn conclude(mut self, contradiction: Id) -> io::Result<()> {
        self.line("output NONE;\nconclusion UNSAT :", &[&contradiction], ";\nend pseudo-Boolean proof;\n");
        self.status
    }

    /// Whether every write so far has succeeded.
    pub(crate) fn is_whole(&self) -> bool {
        self.status.is_ok()
    }

    pub(crate) fn comment(&mut self, text: impl fmt::Display) {
        for line in text.to_string().lines() {
            self.line("%", &[&line], "\n");
        }
    }

    pub(crate) fn pol(&mut self, pol: &Pol) -> Id {
        self.step("pol", &[pol])
    }

    /// The same, but it takes no step where the constraint has a number already.
    pub(crate) fn named(&mut self, pol: &Pol) -> Id {
        pol.as_id().unwrap_or_else(|| self.pol(pol))
    }

    /// States plainly what a longer constraint implies.
    pub(crate) fn implied(&mut self, constraint: &AtLeast, by: Id) -> Id {
        self.step("ia", &[constraint, &":", &by])
    }

    /// Adds a constraint that can always be met by making a new literal true.
    pub(crate) fn define(&mut self, constraint: &AtLeast, by_setting: Literal) -> Id {
        let (variable, value) = (by_setting.variable(), usize::from(!by_setting.is_negated()));
        self.step("red", &[constraint, &":", &variable, &"->", &value])
    }

    /// Adds a constraint that can always be met by a symmetry. In each pair, the first variable takes the value of the second.
    pub(crate) fn by_symmetry(&mut self, constraint: &AtLeast, pairs: &[[Literal; 2]]) -> Id {
        self.step("red", &[constraint, &":", &pairs.as_flattened()])
    }

    /// Defines a new literal as "so many of these are true".
    pub(crate) fn threshold(&mut self, literal: Literal, at_least: usize, of: &[Literal]) -> Threshold {
        self.weighted_threshold(literal, at_least, &of.iter().map(|&it| (1, it)).collect::<Vec<_>>())
    }

    /// The same, where each literal has a weight.
    pub(crate) fn weighted_threshold(
        &mut self,
        literal: Literal,
        at_least: usize,
        of: &[(usize, Literal)],
    ) -> Threshold {
        let too_few = (of.iter().map(|it| it.0).sum::<usize>() + 1).saturating_sub(at_least);
        let only_if = AtLeast::weighted(at_least as i64, of.iter().copied()).with(at_least, !literal);
        let when =
            AtLeast::weighted(too_few as i64, of.iter().map(|&(weight, it)| (weight, !it))).with(too_few, literal);
        Threshold { literal, only_if: self.define(&only_if, !literal), when: self.define(&when, literal) }
    }

    /// Without hints, VeriPB would index the whole formula for propagation.
    pub(crate) fn rup(&mut self, constraint: &AtLeast, hints: &[Id]) -> Id {
        self.step("rup", &[constraint, &": ~", &hints])
    }

    /// Opens a proof by contradiction, and returns the negated constraint.
    pub(crate) fn suppose_not(&mut self, constraint: &AtLeast) -> Id {
        self.line("pbc", &[constraint], " : subproof\n");
        self.next()
    }

    /// Closes a proof by contradiction, and returns the constraint that it proved.
    pub(crate) fn qed(&mut self, contradiction: Id) -> Id {
        self.step("qed :", &[&contradiction])
    }

    pub(crate) fn delete(&mut self, ids: &[Id]) {
        if !ids.is_empty() {
            self.line("deld", &[&ids], ";\n");
        }
    }

    fn step(&mut self, rule: &str, parts: &[&dyn Words]) -> Id {
        self.line(rule, parts, ";\n");
        self.next()
    }

    fn next(&mut self) -> Id {
        self.last.0 += 1;
        self.last
    }

    fn line(&mut self, opening: &str, parts: &[&dyn Words], ending: &str) {
        if self.status.is_ok() {
            self.line.clear();
            self.line += opening;
            parts.put(&mut self.line);
            self.line += ending;
            self.status = self.out.write_all(self.line.as_bytes());
        }
    }
}
