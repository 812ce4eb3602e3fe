//! Finds what stands between the fields of a table.
//!
//! It is the sign that splits the most lines. Where a mark and spaces split equally many, as in `New York,Boston`, either
//! could be part of a name. The names then decide: in the right reading, some vertex is in both columns.

use rustc_hash::FxHashSet;

use super::cells::{COMMENT, Cells, Row, Separator, is_number, tuple};
use crate::{
    graph::files::{Format, words},
    runtime::malformed::Malformed,
};

/// Of equals the last wins, so a comma may stand in a number.
const USUAL: [char; 4] = ['|', ',', ';', '\t'];
/// These are too common in names to part them.
const IN_NAMES: &str = "_-.\"'()[]{}<>#%|,;\t";
const SAMPLE_LINES: usize = 1_000;

/// How the first lines look under one separator.
#[expect(clippy::struct_excessive_bools, reason = "these are separate observations")]
struct Trial {
    separator: Separator,
    /// The rows with two fields or more.
    split: usize,
    /// Some name is in the first column and in the second.
    meets: bool,
    /// The different names in the first two columns.
    names: usize,
    is_numbered: bool,
    /// Inside its fields.
    has_spaces: bool,
    has_tabs: bool,
    /// The rows are equally long, and beyond two names have only numbers, or else no name holds the rival mark.
    has_edges: bool,
}

pub(super) fn choose(text: &str, format: Option<Format>) -> Result<Separator, Malformed> {
    // A spreadsheet may name its separator.
    if let Some(mark) = text.strip_prefix("sep=").and_then(|rest| rest.chars().next()).filter(|&it| it != '\n') {
        return Ok(Separator::Mark(mark));
    }
    let lines: Vec<&str> = words::lines(text, &COMMENT).take(SAMPLE_LINES).map(|it| it.0).collect();
    let lines_with = |mark: char| lines.iter().filter(|line| line.contains(mark)).count();
    let trial = |mark: char| {
        let separator = if mark == '\t' && !is_a_grid(text) { Separator::Tabs } else { Separator::Mark(mark) };
        Some((mark, Trial::of(text, separator, mark)?))
    };
    let usual = USUAL.into_iter().filter(|&it| lines_with(it) > 0).filter_map(trial);
    let usual = usual.max_by_key(|(_, it)| (!it.has_tabs, it.split, it.meets));
    // Any other sign has to prove itself.
    let is_sign =
        |it: &char| (it.is_ascii_punctuation() || it.is_control() || "¦§→".contains(*it)) && !IN_NAMES.contains(*it);
    let signs = lines.first().unwrap_or(&"").chars().filter(is_sign).take(4).filter_map(trial);
    let other = signs.filter(|(_, it)| 2 * it.split > lines.len() && (it.meets || it.is_numbered)).last();
    let Some((mark, marked)) = other.into_iter().chain(usual).max_by_key(|(_, it)| it.split) else {
        // A fault in the quotation marks is told under the likeliest separator.
        let is_spaced = Trial::of(text, Separator::Spaces, ' ').is_some_and(|it| it.split > 0);
        return Ok(USUAL
            .into_iter()
            .rfind(|&it| !is_spaced && lines_with(it) > 0)
            .map_or(Separator::Spaces, Separator::Mark));
    };
    let Some(spaced) = Trial::of(text, Separator::Spaces, mark) else { return Ok(marked.separator) };
    let is_marked = if !marked.has_spaces && (marked.split > 0 || spaced.split == 0) || marked.split > spaced.split {
        true
    } else if marked.split == 0 {
        false
    } else if lines_with(mark) < spaced.split {
        2 * marked.split >= spaced.split && marked.names < spaced.names
    } else if !spaced.has_edges && format != Some(Format::AdjacencyList) || marked.meets != spaced.meets {
        marked.meets || !spaced.meets || !spaced.has_edges && format != Some(Format::AdjacencyList)
    } else if mark == '\t' || format.is_some() {
        mark == '\t' || format == Some(Format::Csv)
    } else {
        return Err(Malformed::new(format!("spaces or `{mark}` could stand between the names"))
            .or(format!("it is `{mark}`"), [Format::Csv.into()])
            .or("it is spaces", [Format::EdgeList.into()]));
    };
    Ok(if is_marked { marked.separator } else { Separator::Spaces })
}

/// Whether every line has as many tabs, and neither of the first two columns is empty. Otherwise tabs only line the columns up.
fn is_a_grid(text: &str) -> bool {
    let lines = text.lines().filter(|line| line.contains('\t') && !line.starts_with(COMMENT)).take(SAMPLE_LINES);
    let rows: Vec<Vec<&str>> = lines.map(|line| line.split('\t').take(SAMPLE_LINES).collect()).collect();
    let is_used = |column: usize| rows.iter().any(|row| !row[column].trim().is_empty());
    rows.iter().all(|row| row.len() == rows[0].len()) && (0..2).all(is_used)
}

impl Trial {
    /// `None` if the quotation marks do not fit the separator.
    fn of(text: &str, separator: Separator, rival: char) -> Option<Self> {
        let cells = Cells::new(text, separator, SAMPLE_LINES).ok()?;
        let rows = cells.table().rows;
        let [firsts, seconds] = [0, 1].map(|column| super::cells::values(&rows, column));
        let is_half_a_tuple =
            |field: &str| separator == Separator::Mark(',') && field.starts_with('(') && !field.contains(')');
        let split: Vec<&Row> = rows.iter().filter(|row| row.width() > 1 && !is_half_a_tuple(row.at(0))).collect();
        // The first line may be headings.
        let below = || split.iter().skip(usize::from(split.len() > 2));
        let names: FxHashSet<&str> = firsts.union(&seconds).copied().collect();
        Some(Self {
            separator,
            split: split.len(),
            meets: !firsts.is_disjoint(&seconds),
            names: names.len(),
            is_numbered: names.iter().all(|it| is_number(it)),
            has_tabs: names.iter().any(|it| it.contains('\t')),
            has_spaces: rows
                .iter()
                .flat_map(|row| row.fields)
                .any(|it| it.contains(char::is_whitespace) && tuple(it).is_none()),
            has_edges: below().all(|row| row.fields[2..].iter().all(|it| is_number(it)))
                || below().all(|row| row.width() == split[0].width()) && !names.iter().any(|it| it.contains(rival)),
        })
    }
}
