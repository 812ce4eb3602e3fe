//! The plain statement as OPB, with the header that the pseudo-Boolean competition asks for.

use std::io::{self, Write};

use crate::trusted::statement::{Inequality, Statement};

/// A certificate's `formula.opb`, but for two more figures in the first line. RoundingSat needs them.
pub(crate) fn write(statement: &Statement, out: &mut dyn Write) -> io::Result<()> {
    let size = |Inequality { terms, bound }| terms.iter().map(|(it, _)| it.abs()).sum::<i64>() + i64::abs(bound);
    let largest = statement.constraints().map(|constraint| size(constraint.inequality())).max().unwrap_or(1);
    let mut lines = statement.opb_lines();
    writeln!(out, "{} #equal= 0 intsize= {}", lines.next().unwrap_or_default(), largest.ilog2() + 1)?;
    lines.try_for_each(|line| writeln!(out, "{line}"))
}
