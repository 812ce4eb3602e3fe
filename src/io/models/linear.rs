//! The integer program as CPLEX LP and as free MPS, kept to what every reader agrees on.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use crate::engine::ilp::{Model, Row, Sense, Var};

/// A variable of this name and then the board is fixed at 1. So a solution names its board, even
/// from a solver that lists only what is not 0.
pub(crate) const BOARD_MARK: &str = "board_";
/// Some readers cut long lines.
const TERMS_PER_LINE: usize = 6;

fn header(model: &Model, objective: &str) -> [String; 5] {
    let cuts = if model.parts.cuts { "with the wasted-triangle cuts" } else { "without cuts" };
    [
        format!("hexcert: the longest winning path in Hex on {}, as a flow model {cuts}.", model.board),
        objective.into(),
        "x_c4: column c, row 4 holds a stone. y: two stones touch. f: flow from the top edge.".into(),
        format!("w: a triangle is wasted. {BOARD_MARK}{} is always 1, and names the board.", model.board),
        "To see a solution: hexcert inspect SOLUTION_FILE".into(),
    ]
}

pub(crate) fn write_lp(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let sum = |out: &mut dyn Write, terms: &[(i64, Var)]| {
        terms.iter().enumerate().try_for_each(|(place, (coefficient, var))| {
            let wrap = if place > 0 && place % TERMS_PER_LINE == 0 { "\n   " } else { "" };
            let sign = if *coefficient < 0 { '-' } else { '+' };
            match coefficient.abs() {
                1 => write!(out, "{wrap} {sign} {var}"),
                size => write!(out, "{wrap} {sign} {size} {var}"),
            }
        })
    };
    for line in header(model, "The objective is the number of stones: its maximum is the length.") {
        writeln!(out, "\\ {line}")?;
    }
    let (stones, others) = model.vars.split_at(model.board.cell_count());
    write!(out, "Maximize\n stones:")?;
    sum(out, &stones.iter().map(|&var| (1, var)).collect::<Vec<_>>())?;
    writeln!(out, "\nSubject To")?;
    for Row { label, terms, sense, bound } in &model.rows {
        write!(out, " {label}:")?;
        sum(out, terms)?;
        let sense = match sense {
            Sense::AtMost => "<=",
            Sense::Equal => "=",
            Sense::AtLeast => ">=",
        };
        writeln!(out, " {sense} {bound}")?;
    }
    writeln!(out, " size: + {BOARD_MARK}{} = 1\nBounds", model.board)?;
    others.iter().try_for_each(|&var| writeln!(out, " 0 <= {var} <= {}", model.upper(var)))?;
    writeln!(out, "Binaries")?;
    stones.iter().try_for_each(|var| writeln!(out, " {var}"))?;
    writeln!(out, "End")
}

pub(crate) fn write_mps(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    // Not every reader knows OBJSENSE, so the program is a minimization.
    for line in header(model, "Free MPS. The objective is MINUS the number of stones: negate its minimum.") {
        writeln!(out, "* {line}")?;
    }
    writeln!(out, "NAME hex_{} FREE\nROWS\n N minus_stones", model.board)?;
    let mut columns: FxHashMap<Var, Vec<(String, i64)>> = FxHashMap::default();
    for Row { label, terms, sense, .. } in &model.rows {
        let sense = match sense {
            Sense::AtMost => 'L',
            Sense::Equal => 'E',
            Sense::AtLeast => 'G',
        };
        writeln!(out, " {sense} {label}")?;
        for &(coefficient, var) in terms {
            columns.entry(var).or_default().push((label.to_string(), coefficient));
        }
    }
    let minus_stones = ("minus_stones".to_owned(), -1);
    let column = |out: &mut dyn Write, var: &Var| {
        let objective = matches!(var, Var::Stone(_)).then_some(&minus_stones);
        let mut entries = objective.into_iter().chain(columns.get(var).into_iter().flatten());
        entries.try_for_each(|(row, coefficient)| writeln!(out, " {var} {row} {coefficient}"))
    };
    let (stones, others) = model.vars.split_at(model.board.cell_count());
    writeln!(out, " E size\nCOLUMNS\n MARKER 'MARKER' 'INTORG'")?;
    stones.iter().try_for_each(|var| column(out, var))?;
    writeln!(out, " MARKER 'MARKER' 'INTEND'")?;
    others.iter().try_for_each(|var| column(out, var))?;
    writeln!(out, " {BOARD_MARK}{} size 1\nRHS", model.board)?;
    model
        .rows
        .iter()
        .filter(|row| row.bound != 0)
        .try_for_each(|row| writeln!(out, " RHS {} {}", row.label, row.bound))?;
    // Readers differ on an integer with no bounds, so every bound is written.
    writeln!(out, " RHS size 1\nBOUNDS")?;
    model.vars.iter().try_for_each(|&var| writeln!(out, " UP BOUND {var} {}", model.upper(var)))?;
    writeln!(out, "ENDATA")
}
