//! The plain statement and the integer program as OPB, with the header that the pseudo-Boolean competition asks for.

use std::io::{self, Write};

use super::linear::Linear;
use crate::{
    kit::branch::{Row, Sense},
    trusted::{Formula, Inequality},
};

/// A certificate's `formula.opb`, but for two more figures in the first line, which RoundingSat needs, and more comments.
pub(crate) fn write_with(statement: &dyn Formula, comments: &[String], out: &mut dyn Write) -> io::Result<()> {
    let (mut lines, figures) = (statement.opb_lines().peekable(), more_figures(statement.inequalities()));
    writeln!(out, "{}{figures}", lines.next().unwrap_or_default())?;
    std::iter::from_fn(|| lines.next_if(|line| line.starts_with('*'))).try_for_each(|line| writeln!(out, "{line}"))?;
    comments.iter().try_for_each(|line| writeln!(out, "* {line}"))?;
    lines.try_for_each(|line| writeln!(out, "{line}"))
}

/// How many equations there are, and how many bits the largest sum needs.
pub(crate) fn more_figures(inequalities: impl Iterator<Item = Inequality>) -> String {
    let size = |Inequality { terms, bound }| terms.iter().map(|(it, _)| it.abs()).sum::<i64>() + i64::abs(bound);
    format!(" #equal= 0 intsize= {}", inequalities.map(size).max().unwrap_or(1).ilog2() + 1)
}

/// The integer program, with each flow in binary. The flows rule out the cycles that the plain statement
/// admits, so the minimum is exactly minus the length.
pub(crate) fn write_program(model: &Linear, out: &mut dyn Write) -> io::Result<()> {
    let (mut digits, mut variables, rows) = (Vec::new(), 0, &model.program.rows);
    for column in &model.program.columns {
        let count = column.most.ilog2() + 1;
        digits.push(variables + 1..=variables + count);
        variables += count;
    }
    // OPB has >= and = alone.
    let sign = |row: &Row<String>| if row.sense == Sense::AtMost { -1 } else { 1 };
    let terms = |row: &Row<String>| -> Vec<(i64, u32)> {
        let binary =
            |&(weight, column): &(i64, usize)| (0..).map(move |power| weight << power).zip(digits[column].clone());
        row.terms.iter().flat_map(binary).map(|(weight, variable)| (sign(row) * weight, variable)).collect()
    };
    let size = |row: &Row<String>| terms(row).iter().map(|(weight, _)| weight.abs()).sum::<i64>() + row.bound.abs();
    let counted = model.program.columns.iter().filter(|column| column.counts).count();
    writeln!(
        out,
        "* #variable= {variables} #constraint= {} #equal= {} intsize= {}",
        rows.len(),
        rows.iter().filter(|row| row.sense == Sense::Equal).count(),
        rows.iter().map(size).fold(counted as i64, i64::max).ilog2() + 1,
    )?;
    model.opb_comment.iter().try_for_each(|line| writeln!(out, "* {line}"))?;
    if model.counted.is_some() {
        write!(out, "min:")?;
        (1..=counted).try_for_each(|variable| write!(out, " -1 x{variable}"))?;
        writeln!(out, " ;")?;
    }
    rows.iter().try_for_each(|row| {
        terms(row).iter().try_for_each(|(weight, variable)| write!(out, "{weight:+} x{variable} "))?;
        writeln!(out, "{} {} ;", if row.sense == Sense::Equal { "=" } else { ">=" }, sign(row) * row.bound)
    })
}
