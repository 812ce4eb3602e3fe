//! Tables for a paper, and sequences for the On-Line Encyclopedia of Integer Sequences (OEIS).

use std::fmt::Write;

/// A `tabular` that needs no package. The first row is its head, and the first column labels the rows.
/// The cells are our own numbers and names, which hold none of TeX's special signs.
pub(super) fn latex(comment: &str, rows: &[Vec<String>]) -> String {
    let columns = rows.first().map_or(1, Vec::len);
    let mut text = format!("% {comment}\n\\begin{{tabular}}{{r|{}}}\n", "r".repeat(columns - 1));
    for (place, row) in rows.iter().enumerate() {
        _ = writeln!(text, "  {} \\\\{}", row.join(" & "), if place == 0 { " \\hline" } else { "" });
    }
    text + "\\end{tabular}\n"
}

/// A b-file: each line has an index and a term. It may have no gap, so it ends before the first term that is unknown.
pub(super) fn b_file(comment: &str, first: u32, terms: impl IntoIterator<Item = Option<String>>) -> String {
    let mut text = format!("# {comment}\n");
    for (index, term) in (first..).zip(terms) {
        let Some(term) = term else {
            _ = writeln!(text, "# Term {index} is not known, so the list ends here.");
            break;
        };
        _ = writeln!(text, "{index} {term}");
    }
    text
}
