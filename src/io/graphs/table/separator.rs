//! Finds what stands between the fields of a table.
//!
//! It is the sign that splits the most lines. Where a mark and spaces split equally many, as in `New York,Boston`, either
//! could be part of a name. The names then decide: in the right reading, some vertex is in both columns.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{
    cells::{COMMENT, Cells, Row, Separator, is_number, tuple},
    doubt,
};
use crate::{io::graphs::words, runtime::malformed::Malformed};

/// These may be missing from a line, which is then a vertex alone. Any other mark must be on every line.
const USUAL: [char; 4] = ['|', ',', ';', '\t'];
/// These are too common in names to part them.
const IN_NAMES: &str = "_-.\"'()[]{}<>#%";
const SAMPLE_LINES: usize = 1_000;
const SAMPLE_LINE_BYTES: usize = 1 << 16;

/// What to take where the text allows both.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Preference {
    Neither,
    Spaces,
    Marks,
}

pub(super) fn choose(text: &str, preference: Preference) -> Result<Separator, Malformed> {
    // A spreadsheet may name its separator.
    if let Some(mark) = text.strip_prefix("sep=").and_then(|rest| rest.chars().next()).filter(|&it| it != '\n') {
        return Ok(Separator::Mark(mark));
    }
    let sample = Sample::of(text);
    let Some(mark) = sample.mark() else { return Ok(Separator::Spaces) };
    let marked = if mark == '\t' && !sample.is_a_grid() { Separator::Tabs } else { Separator::Mark(mark) };
    if let Some(other) = sample.better_than(marked) {
        return Ok(other);
    }
    let preferred = (preference != Preference::Neither).then_some(preference == Preference::Marks);
    let is_marked =
        sample.is_parted_by(mark, marked, preference == Preference::Marks).or(preferred).ok_or_else(|| {
            let (line, number) = words::lines(text, &COMMENT).find(|(line, _)| line.contains(' ')).unwrap_or(("", 1));
            let mark = if mark == '\t' { "tabs".into() } else { format!("`{mark}`") };
            let readings = [
                ("names with spaces between them".into(), "edge-list"),
                (format!("names with {mark} between them"), "csv"),
            ];
            Malformed::on(number)(doubt(&format!("`{line:.60}`"), readings))
        })?;
    Ok(if is_marked { marked } else { Separator::Spaces })
}

/// The first lines that hold anything which could separate, as they stand and [`bare`].
struct Sample<'a> {
    lines: Vec<&'a str>,
    bare: Vec<String>,
}

impl<'a> Sample<'a> {
    fn of(text: &'a str) -> Self {
        let lines = text.lines().filter(|line| !line.trim_start().starts_with(COMMENT)).map(|line| (line, bare(line)));
        let lines = lines.filter(|(_, bare)| bare.trim().contains(|it| is_mark(it) || it == ' '));
        let (lines, bare) = lines.take(SAMPLE_LINES).unzip();
        Self { lines, bare }
    }

    fn count(&self, test: impl Fn(&str) -> bool) -> usize {
        self.bare.iter().filter(|line| test(line)).count()
    }

    /// How many lines this separator parts into two fields or more.
    fn splits(&self, separator: Separator) -> usize {
        self.count(|line| line.split(|it| separator.is(it)).filter(|it| !it.trim().is_empty()).nth(1).is_some())
    }

    fn is_on_all(&self, mark: char) -> bool {
        self.bare.iter().all(|line| line.contains(mark))
    }

    /// The mark that splits the most lines. The last of equals wins, so a comma may stand in a number.
    fn mark(&self) -> Option<char> {
        let others: BTreeSet<char> = self.bare.first()?.chars().filter(|&it| is_mark(it)).collect();
        let has_usual = USUAL.iter().any(|&it| 2 * self.splits(Separator::Mark(it)) >= self.bare.len());
        let marks = others.into_iter().filter(|&it| !has_usual && self.is_on_all(it)).chain(USUAL);
        let scored =
            marks.map(|it| ((self.splits(Separator::Mark(it)), USUAL.contains(&it) && self.is_on_all(it)), it));
        scored.max_by_key(|it| it.0).filter(|it| it.0 != (0, false)).map(|it| it.1)
    }

    /// Another separator, if this one is only part of a common name. It then gives rows of unequal length, and no name
    /// that starts one row stands later in another.
    fn better_than(&self, marked: Separator) -> Option<Separator> {
        let text = self.lines.join("\n");
        let is_ragged_and_meets = |separator| {
            let cells = Cells::new(&text, separator).ok()?;
            let rows = cells.table().rows;
            let firsts: FxHashSet<&str> = rows.iter().map(|row| row.at(0)).collect();
            let meets = rows.iter().any(|row| row.fields[1..].iter().any(|it| firsts.contains(it)));
            Some((rows.iter().any(|row| row.width() != rows[0].width()), meets))
        };
        let others = ['|', ',', ';'].map(Separator::Mark).into_iter().chain([Separator::Tabs, Separator::Spaces]);
        let mut rivals = others.filter(|&it| 2 * self.splits(it) >= self.splits(marked).max(1));
        let is_doubtful = is_ragged_and_meets(marked) == Some((true, false));
        rivals.find(|&it| is_doubtful && is_ragged_and_meets(it).is_some_and(|(_, meets)| meets))
    }

    /// Whether the mark parts the fields, and not the spaces. `None` if the text does not tell.
    fn is_parted_by(&self, mark: char, marked: Separator, is_expected: bool) -> Option<bool> {
        let (is_usual, by_mark) = (is_expected || USUAL.contains(&mark), self.splits(marked));
        // The spaces round a mark are padding, as in `a, b`.
        let has_spaces = |line: &str| line.split(mark).any(|field| field.trim().contains(char::is_whitespace));
        let by_spaces = if mark == '\t' { self.splits(Separator::Spaces) } else { self.count(has_spaces) };
        let fit = |separator| Fit::of(&self.lines.join("\n"), separator);
        if by_mark == 0 {
            // The mark ends every line, as in `a b;`.
            return Some(is_expected || by_spaces == 0);
        } else if by_mark > by_spaces {
            return Some(is_usual || by_spaces > 0 || fit(marked).is_some_and(|it| it.meets || it.is_numbered));
        } else if by_mark < by_spaces && !self.is_on_all(mark) {
            let is_rare = 2 * by_mark < by_spaces;
            return if mark == '\t' { self.has_names_alone(is_rare) } else { is_rare.then_some(false) };
        }
        let is_in_a_name = self.count(|line| line.split_whitespace().take(2).any(|it| it.contains(mark))) > 0;
        match (fit(marked), fit(Separator::Spaces)) {
            (_, None) => Some(true),
            (Some(one), Some(other)) if one.meets != other.meets => Some(one.meets),
            _ if mark == '\t' => Some(true),
            (None, Some(other)) if other.meets => Some(false),
            // A decimal comma, or a sign such as the colon of `user:1`.
            _ => (!is_in_a_name || !is_usual).then_some(false),
        }
    }

    /// Whether the lines with spaces and no tab are single names. Otherwise the file mixes tabs and spaces.
    fn has_names_alone(&self, are_tabs_rare: bool) -> Option<bool> {
        let (with_tabs, others): (Vec<&str>, Vec<&str>) =
            self.lines.iter().map(|it| it.trim()).partition(|it| it.contains('\t'));
        let names: FxHashSet<&str> = with_tabs.iter().flat_map(|line| line.split('\t')).collect();
        let mut spaced = others.iter().filter(|line| line.contains(' '));
        if spaced.clone().any(|line| names.contains(line)) {
            return Some(true);
        }
        (are_tabs_rare || spaced.any(|line| line.split(' ').any(|it| names.contains(it) || is_number(it))))
            .then_some(false)
    }

    /// Whether every line has as many tabs, and no column is empty. Otherwise two tabs in a row hold no field between them.
    fn is_a_grid(&self) -> bool {
        let rows: Vec<Vec<&str>> = self.bare.iter().map(|line| line.split('\t').collect()).collect();
        let is_used = |column: usize| rows.iter().any(|row| row.get(column).is_some_and(|it| !it.trim().is_empty()));
        rows.iter().all(|row| row.len() == rows[0].len()) && (0..2).all(is_used)
    }
}

fn is_mark(sign: char) -> bool {
    (sign.is_ascii_punctuation() || sign.is_control() || "¦§→".contains(sign)) && !IN_NAMES.contains(sign)
}

/// The line without its remark, and with `x` for each quotation, tuple and dictionary, in which no sign separates.
fn bare(line: &str) -> String {
    let (mut bare, mut rest) = (String::new(), line);
    while let Some(sign) = rest.chars().next().filter(|_| bare.len() < SAMPLE_LINE_BYTES) {
        let opens_a_field = !bare.ends_with(char::is_alphanumeric) || bare.ends_with('x');
        let group = match sign {
            '"' if opens_a_field => Some(rest[1..].find('"').map_or(rest.len(), |at| at + 2)),
            '{' if rest.trim_end().ends_with('}') => Some(rest.len()),
            '(' => tuple(rest),
            ' ' if rest.starts_with(" # ") && bare.trim().contains(char::is_whitespace) => break,
            _ => None,
        };
        bare.push(if group.is_some() { 'x' } else { sign });
        rest = &rest[group.unwrap_or(sign.len_utf8())..];
    }
    bare
}

/// How some lines look as a list of edges.
struct Fit {
    /// Some name is in both columns.
    meets: bool,
    is_numbered: bool,
}

impl Fit {
    /// `None` if they are no edges. The first line may be headings.
    fn of(lines: &str, separator: Separator) -> Option<Self> {
        let cells = Cells::new(lines, separator).ok()?;
        let rows = cells.table().rows;
        let column = |place| rows.iter().map(move |row| row.at(place)).filter(|it| !it.is_empty());
        let (firsts, seconds): (FxHashSet<&str>, _) = (column(0).collect(), column(1));
        let is_edge = |row: &Row| row.fields.iter().skip(2).all(|it| is_number(it));
        // As in `team 1,team 2`.
        let is_one_word = firsts.len() == 1
            && rows.iter().all(|row| row.width() > 2 && !is_number(row.at(1)) && row.at(1).contains(is_mark));
        (rows.iter().skip(usize::from(rows.len() > 2)).all(is_edge) && !is_one_word).then(|| Self {
            meets: seconds.clone().any(|name| firsts.contains(name)),
            is_numbered: column(0).chain(seconds).all(is_number),
        })
    }
}
