//! A table's entries as text, CSV, LaTeX or a b-file.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::{Args, Format, TableEntry};
use crate::{
    cli::{columns::aligned, findings::within_one_stone, options::Sides, paper, terminal::on_terminal},
    reference::conjecture,
};

type Figure = fn(&TableEntry) -> Option<String>;

const LENGTH: Figure = |row| row.length.map(|length| length.to_string());
const COUNT: Figure = |row| row.count.clone();

impl Args {
    /// The entries are sorted by size.
    pub(super) fn laid_out(&self, rows: &[TableEntry]) -> String {
        match (self.format, &self.rows_range) {
            (Format::Csv, _) => csv(rows, self.subject()),
            (Format::Bfile, _) => self.b_file(rows),
            (Format::Latex, None) => paper::latex(self.legend(), &self.lines(rows)),
            (Format::Latex, Some(heights)) => {
                self.grids(|title, figure| paper::latex(title, &self.grid(rows, heights, "", figure)))
            }
            (_, None) => format!("{}\n{}\n{}", aligned(&self.lines(rows), 2), self.legend(), self.remarks(rows)),
            (_, Some(heights)) => {
                let grid =
                    |title: &str, figure| format!("{title}:\n{}", aligned(&self.grid(rows, heights, ":", figure), 1));
                self.grids(grid) + self.remarks(rows).as_str()
            }
        }
    }

    fn subject(&self) -> &'static str {
        if self.cols_range.0.is_some() { "graph" } else { "board" }
    }

    fn legend(&self) -> &'static str {
        match (self.cols_range.0, self.no_counts) {
            (Some(_), true) if self.cycle => "Lengths count the vertices of a cycle.",
            (Some(_), false) if self.cycle => {
                "Lengths count the vertices of a cycle. Counts are computed, not certified."
            }
            (Some(_), true) => "Lengths count vertices.",
            (Some(_), false) => "Lengths count vertices. Counts are computed, not certified.",
            (None, true) => "Lengths count stones.",
            (None, false) => "Lengths count stones. Counts are computed, not certified.",
        }
    }

    /// The lengths, and then the counts if they are wanted.
    fn grids(&self, grid: impl Fn(&str, Figure) -> String) -> String {
        let lengths = grid("Lengths, with columns across and rows down", LENGTH);
        if self.no_counts { lengths } else { format!("{lengths}\n{}", grid("Counts (computed, not certified)", COUNT)) }
    }

    fn grid(&self, rows: &[TableEntry], heights: &Sides, after_label: &str, figure: Figure) -> Vec<Vec<String>> {
        let (sizes, widths) = (by_size(rows), &self.cols_range.1);
        let header = [String::new()].into_iter().chain(widths.clone().map(|columns| columns.to_string()));
        let line = |height: u32| {
            let cell =
                |columns| sizes.get(&[columns, height]).map_or(".".into(), |row| figure(row).unwrap_or("?".into()));
            [format!("{height}{after_label}")].into_iter().chain(widths.clone().map(cell)).collect()
        };
        [header.collect()].into_iter().chain(heights.clone().map(line)).collect()
    }

    /// One line for each entry.
    fn lines(&self, rows: &[TableEntry]) -> Vec<Vec<String>> {
        let shown = |figure: Option<String>| figure.unwrap_or("?".into());
        let line = |it: &TableEntry| [it.item.to_string(), shown(LENGTH(it)), shown(COUNT(it))];
        let lines = [[self.subject(), "length", "count"].map(String::from)].into_iter().chain(rows.iter().map(line));
        lines.map(|line| line[..if self.no_counts { 2 } else { 3 }].to_vec()).collect()
    }

    /// One sequence: along the side that varies, or by antidiagonals, as the OEIS reads a table.
    fn b_file(&self, rows: &[TableEntry]) -> String {
        let (widths, sizes) = (self.cols_range.1.clone(), by_size(rows));
        let (width, height) = (*widths.start(), self.rows_range.as_ref().map_or(0, |it| *it.start()));
        let (first, order, terms): (_, _, Vec<[u32; 2]>) = match self.rows_range.clone() {
            None => (width, "of size n".into(), widths.map(|n| [n, n]).collect()),
            Some(heights) if *heights.end() == height => {
                (width, format!("with n columns and {height} rows"), widths.map(|n| [n, height]).collect())
            }
            Some(heights) if *widths.end() == width => {
                (height, format!("with {width} columns and n rows"), heights.map(|n| [width, n]).collect())
            }
            Some(heights) => {
                let whole = 0..=(widths.end() - width).min(heights.end() - height);
                let terms = whole.flat_map(|sum| (0..=sum).map(move |step| [width + step, height + sum - step]));
                let order =
                    format!("of the table from {width}x{height}, read by whole antidiagonals with the columns rising");
                (1, order, terms.collect())
            }
        };
        let (what, figure) = if self.no_counts { ("length", LENGTH) } else { ("number", COUNT) };
        let paths = match self.cols_range.0 {
            Some(family) => format!("induced {} in the `{family}` graphs", if self.cycle { "cycles" } else { "paths" }),
            None => "winning paths on the Hex boards".into(),
        };
        let standing = if self.no_counts && self.certify { "certified" } else { "computed, not certified" };
        let is_known = |row: &&&TableEntry| row.certified || !self.certify;
        let terms = terms.iter().map(|size| sizes.get(size).filter(is_known).and_then(|row| figure(row)));
        paper::b_file(&format!("The {what} of the longest {paths} {order}. The terms are {standing}."), first, terms)
    }

    fn remarks(&self, rows: &[TableEntry]) -> String {
        let mut text = String::new();
        for (is_proved, formula) in [(true, "The formula that is proved in Coq"), (false, "The conjectured formula")] {
            let boards = rows
                .iter()
                .filter_map(|row| Some((row.board()?, row.length?)))
                .filter(|it| conjecture::is_proved(it.0) == is_proved);
            let pairs = boards.filter_map(|(board, length)| Some((conjecture::length(board)?, length)));
            let (met, covered) = (pairs.clone().filter(|(one, other)| one == other).count(), pairs.count());
            if on_terminal() && covered > 0 {
                _ = writeln!(text, "\n{formula} covers {covered} lengths, and agrees with {met}.");
            }
        }
        text.extend(within_one_stone(rows.iter().filter_map(TableEntry::board)).filter(|_| on_terminal()));
        if self.certify {
            _ = writeln!(
                text,
                "\n{} of {} lengths are certified.",
                rows.iter().filter(|row| row.certified).count(),
                rows.len()
            );
        }
        let has_gaps = rows.iter().any(|row| row.length.is_none() || row.count.is_none() && !self.no_counts);
        if self.rows_range.is_some() && (self.shard.is_some() || has_gaps) {
            text += "\nA dot is another shard's board, and ? is undecided.\n";
        }
        text
    }
}

/// `subject` heads the first column.
fn csv(rows: &[TableEntry], subject: &str) -> String {
    let mut text = format!("{subject},columns,rows,length,count,certified\n");
    for TableEntry { item, length, count, certified, .. } in rows {
        let ([columns, rows], length) = (item.size(), length.map(|it| it.to_string()).unwrap_or_default());
        _ = writeln!(text, "{item},{columns},{rows},{length},{},{certified}", count.as_deref().unwrap_or_default());
    }
    text
}

fn by_size(rows: &[TableEntry]) -> FxHashMap<[u32; 2], &TableEntry> {
    rows.iter().map(|row| (row.item.size(), row)).collect()
}
