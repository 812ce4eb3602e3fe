//! An integer program as CPLEX LP and as free MPS, kept to what every reader agrees on.

use std::io::{self, Write};

use crate::kit::branch::{Column, Program, Row, Sense};

/// Some readers cut long lines.
const TERMS_PER_LINE: usize = 6;

/// A program with the words that go round it in a file. It maximizes the sum of the columns that count, which come first.
pub(crate) struct Linear {
    pub(crate) program: Program<String, String>,
    pub(crate) name: String,
    /// What the objective counts, in the plural. With none, any solution will do.
    pub(crate) counted: Option<&'static str>,
    /// The first line of the opening comment, and its further lines in LP or MPS, and in OPB.
    pub(crate) title: String,
    pub(crate) legend: Vec<String>,
    pub(crate) opb_comment: Vec<String>,
    /// A variable that is fixed at 1.
    pub(crate) mark: Option<String>,
}

impl Linear {
    pub(crate) fn without_objective(self) -> Self {
        Self { counted: None, ..self }
    }

    fn comment(&self, objective: String) -> impl Iterator<Item = String> {
        [self.title.clone(), objective].into_iter().chain(self.legend.iter().cloned())
    }

    /// The columns that count, and the others.
    fn columns(&self) -> (&[Column<String>], &[Column<String>]) {
        self.program.columns.split_at(self.program.columns.partition_point(|column| column.counts))
    }
}

pub(crate) fn write_lp(model: &Linear, out: &mut dyn Write) -> io::Result<()> {
    let (counted, (binaries, others)) = (model.counted.unwrap_or_default(), model.columns());
    let sum = |out: &mut dyn Write, terms: &[(i64, usize)]| {
        terms.iter().enumerate().try_for_each(|(place, &(coefficient, column))| {
            let wrap = if place > 0 && place % TERMS_PER_LINE == 0 { "\n   " } else { "" };
            let (sign, name) = (if coefficient < 0 { '-' } else { '+' }, &model.program.columns[column].name);
            match coefficient.abs() {
                1 => write!(out, "{wrap} {sign} {name}"),
                size => write!(out, "{wrap} {sign} {size} {name}"),
            }
        })
    };
    for line in model.comment(format!("The objective is the number of {counted}: its maximum is the length.")) {
        writeln!(out, "\\ {line}")?;
    }
    write!(out, "Maximize\n {counted}:")?;
    sum(out, &(0..binaries.len()).map(|column| (1, column)).collect::<Vec<_>>())?;
    writeln!(out, "\nSubject To")?;
    for Row { facts, terms, sense, bound } in &model.program.rows {
        write!(out, " {}:", facts[0])?;
        sum(out, terms)?;
        let sense = match sense {
            Sense::AtMost => "<=",
            Sense::Equal => "=",
            Sense::AtLeast => ">=",
        };
        writeln!(out, " {sense} {bound}")?;
    }
    model.mark.iter().try_for_each(|mark| writeln!(out, " size: + {mark} = 1"))?;
    writeln!(out, "Bounds")?;
    others.iter().try_for_each(|Column { name, most, .. }| writeln!(out, " 0 <= {name} <= {most}"))?;
    writeln!(out, "Binaries")?;
    binaries.iter().try_for_each(|column| writeln!(out, " {}", column.name))?;
    writeln!(out, "End")
}

pub(crate) fn write_mps(model: &Linear, out: &mut dyn Write) -> io::Result<()> {
    let (counted, Program { columns, rows }) = (model.counted.unwrap_or_default(), &model.program);
    // Not every reader knows OBJSENSE, so the program is a minimization.
    for line in model.comment(format!("Free MPS. The objective is MINUS the number of {counted}: negate its minimum."))
    {
        writeln!(out, "* {line}")?;
    }
    let objective = format!("minus_{counted}");
    writeln!(out, "NAME {} FREE\nROWS\n N {objective}", model.name)?;
    let mut entries: Vec<Vec<(&str, i64)>> =
        columns.iter().map(|it| Vec::from_iter(it.counts.then_some((&*objective, -1)))).collect();
    for Row { facts, terms, sense, .. } in rows {
        let sense = match sense {
            Sense::AtMost => 'L',
            Sense::Equal => 'E',
            Sense::AtLeast => 'G',
        };
        writeln!(out, " {sense} {}", facts[0])?;
        for &(coefficient, column) in terms {
            entries[column].push((&facts[0], coefficient));
        }
    }
    let column = |out: &mut dyn Write, place: usize| {
        entries[place]
            .iter()
            .try_for_each(|(row, coefficient)| writeln!(out, " {} {row} {coefficient}", columns[place].name))
    };
    let binaries = model.columns().0.len();
    model.mark.iter().try_for_each(|_| writeln!(out, " E size"))?;
    writeln!(out, "COLUMNS\n MARKER 'MARKER' 'INTORG'")?;
    (0..binaries).try_for_each(|place| column(out, place))?;
    writeln!(out, " MARKER 'MARKER' 'INTEND'")?;
    (binaries..columns.len()).try_for_each(|place| column(out, place))?;
    model.mark.iter().try_for_each(|mark| writeln!(out, " {mark} size 1"))?;
    writeln!(out, "RHS")?;
    rows.iter()
        .filter(|row| row.bound != 0)
        .try_for_each(|row| writeln!(out, " RHS {} {}", row.facts[0], row.bound))?;
    model.mark.iter().try_for_each(|_| writeln!(out, " RHS size 1"))?;
    // Readers differ on an integer with no bounds, so every bound is written.
    writeln!(out, "BOUNDS")?;
    columns.iter().try_for_each(|Column { name, most, .. }| writeln!(out, " UP BOUND {name} {most}"))?;
    writeln!(out, "ENDATA")
}
