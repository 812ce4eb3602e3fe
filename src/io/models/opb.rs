//! The plain statement and the integer program as OPB, with the header that the pseudo-Boolean competition asks for.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use crate::{
    engine::ilp::{Model, Row, Sense, Var},
    trusted::{Formula, Inequality},
};

/// A certificate's `formula.opb`, but for two more figures in the first line. RoundingSat needs them.
pub(crate) fn write(statement: &dyn Formula, out: &mut dyn Write) -> io::Result<()> {
    let (mut lines, figures) = (statement.opb_lines(), more_figures(statement.inequalities()));
    writeln!(out, "{}{figures}", lines.next().unwrap_or_default())?;
    lines.try_for_each(|line| writeln!(out, "{line}"))
}

/// How many equations there are, and how many bits the largest sum needs.
pub(super) fn more_figures(inequalities: impl Iterator<Item = Inequality>) -> String {
    let size = |Inequality { terms, bound }| terms.iter().map(|(it, _)| it.abs()).sum::<i64>() + i64::abs(bound);
    format!(" #equal= 0 intsize= {}", inequalities.map(size).max().unwrap_or(1).ilog2() + 1)
}

/// The integer program, with each flow in binary. The flows rule out the cycles that the plain statement
/// admits, so the minimum is exactly minus the length.
pub(crate) fn write_program(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let (mut digits, mut variables) = (FxHashMap::<Var, _>::default(), 0);
    for &var in &model.vars {
        let count = model.upper(var).ilog2() + 1;
        digits.insert(var, variables + 1..=variables + count);
        variables += count;
    }
    // OPB has >= and = alone.
    let sign = |row: &Row| if row.sense == Sense::AtMost { -1 } else { 1 };
    let terms = |row: &Row| -> Vec<(i64, u32)> {
        let binary = |&(weight, var): &(i64, Var)| (0..).map(move |power| weight << power).zip(digits[&var].clone());
        row.terms.iter().flat_map(binary).map(|(weight, variable)| (sign(row) * weight, variable)).collect()
    };
    let size = |row: &Row| terms(row).iter().map(|(weight, _)| weight.abs()).sum::<i64>() + row.bound.abs();
    let (board, rows) = (model.board, &model.rows);
    writeln!(
        out,
        "* #variable= {variables} #constraint= {} #equal= {} intsize= {}\n\
         * hexcert: the longest winning path in Hex on {board}. The objective is MINUS the number of stones.\n\
         * Column c of row r holds a stone when variable x((r-1)*{}+c) is true.\n\
         * To see a solution: hexcert inspect SOLUTION_FILE --board {board}",
        rows.len(),
        rows.iter().filter(|row| row.sense == Sense::Equal).count(),
        rows.iter().map(size).fold(board.cell_count() as i64, i64::max).ilog2() + 1,
        board.columns(),
    )?;
    write!(out, "min:")?;
    (1..=board.cell_count()).try_for_each(|variable| write!(out, " -1 x{variable}"))?;
    writeln!(out, " ;")?;
    rows.iter().try_for_each(|row| {
        terms(row).iter().try_for_each(|(weight, variable)| write!(out, "{weight:+} x{variable} "))?;
        writeln!(out, "{} {} ;", if row.sense == Sense::Equal { "=" } else { ">=" }, sign(row) * row.bound)
    })
}
