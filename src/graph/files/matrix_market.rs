//! Matrix Market: a square matrix, whose rows are the vertices, counting from 1, and whose entries are the edges.

use super::{
    Builder, Format,
    builder::Extras,
    words::{self, cut_short},
};
use crate::runtime::malformed::Malformed;

pub(super) const BANNER: &str = "%matrixmarket";

struct Banner {
    /// Whether every entry is listed, column by column, with no coordinates.
    is_dense: bool,
    /// How many numbers an entry's value has.
    values: usize,
    is_general: bool,
    is_skew: bool,
}

/// A text that is known to be in this format may lack its banner.
pub(super) fn read(text: &str, is_known: bool) -> Result<Builder, Malformed> {
    let (first, number) = words::lines(text, &[]).next().unwrap_or(("", 1));
    let banner = if is_known && !first.to_lowercase().contains(BANNER) {
        Banner { is_dense: false, values: 0, is_general: false, is_skew: false }
    } else {
        banner(first).map_err(|why| {
            let fault = Malformed::on(number)(why);
            if first.to_lowercase().contains(BANNER) {
                fault
            } else {
                fault.or("it has no such line", [Format::MatrixMarket.into()])
            }
        })?
    };
    let mut lines = words::lines(text, &['%']);
    let (sizes, header_line) =
        lines.next().ok_or_else(|| cut_short(text, "it has no line with the size of the matrix"))?;
    let is_size = |line: &str| {
        let words: Vec<_> = line.trim_start_matches('%').split_whitespace().map(str::parse::<usize>).collect();
        matches!(words[..], [Ok(rows), Ok(columns), Ok(entries)] if rows == columns && entries == 1 + lines.clone().count())
    };
    if let Some((_, number)) =
        words::lines(text, &[]).take_while(|it| it.1 < header_line).last().filter(|it| is_size(it.0))
    {
        return Err(Malformed::on(number)("the line with the size of the matrix is commented out; remove its `%`"));
    }
    let (mut builder, promised) = header(sizes, &banner).map_err(Malformed::on(header_line))?;
    let (order, mut listed, mut zeros) = (builder.order(), 0, 0);
    let top = |column| if banner.is_general { 0 } else { column + usize::from(banner.is_skew) };
    let mut places = (0..order).flat_map(|column| (top(column)..order).map(move |row| (row, column)));
    for (line, number) in lines {
        let words: Vec<&str> = line.split_whitespace().collect();
        let mut entry = || {
            let expected = banner.values + if banner.is_dense { 0 } else { 2 };
            if listed == promised {
                return Err(format!("this is one entry more than the {promised} that line {header_line} promises"));
            } else if words.len() < expected {
                return Err(format!("this entry is cut short: it should be {expected} numbers"));
            } else if words.len() > expected.max(3) || !words.iter().all(|word| words::is_number(word)) {
                return Err(format!("`{line:.40}` is not an entry of {expected} numbers"));
            }
            let (place, values) = match places.next().filter(|_| banner.is_dense) {
                Some(place) => (place, &words[..]),
                None => ((builder.by_number(words[0])?, builder.by_number(words[1])?), &words[2..]),
            };
            let is_zero = !values.is_empty() && values.iter().all(|value| value.parse() == Ok(0.0));
            if is_zero && banner.is_dense {
                return Ok(());
            }
            zeros += usize::from(is_zero && place.0 != place.1);
            builder.edge(place.0, place.1, Extras { is_directed: banner.is_general, has_weight: !values.is_empty() })
        };
        entry().map_err(Malformed::on(number))?;
        listed += 1;
    }
    if listed < promised {
        return Err(cut_short(
            text,
            format_args!("line {header_line} promises {promised} entries, and there are {listed}"),
        ));
    }
    builder
        .notes
        .extend((zeros > 0).then(|| format!("a listed entry is an edge even if its value is 0, which {zeros} have")));
    Ok(builder)
}

fn banner(line: &str) -> Result<Banner, String> {
    const EXPECTED: &str =
        "a Matrix Market file opens with a line such as `%%MatrixMarket matrix coordinate pattern symmetric`";
    let line = line.to_lowercase();
    let [_, "matrix", layout @ ("coordinate" | "array"), field, symmetry] =
        line.split_whitespace().collect::<Vec<_>>()[..]
    else {
        return Err(EXPECTED.into());
    };
    let values = match field {
        "pattern" if layout == "coordinate" => 0,
        "real" | "double" | "integer" | "unsigned-integer" => 1,
        "complex" => 2,
        _ => return Err(EXPECTED.into()),
    };
    if !line.contains(BANNER) || !["general", "symmetric", "skew-symmetric", "hermitian"].contains(&symmetry) {
        return Err(EXPECTED.into());
    }
    Ok(Banner {
        is_dense: layout == "array",
        values,
        is_general: symmetry == "general",
        is_skew: symmetry == "skew-symmetric",
    })
}

/// The vertices, and how many entries follow.
fn header(line: &str, banner: &Banner) -> Result<(Builder, usize), String> {
    let sizes = line.split_whitespace().map(|word| words::count(word, "rows, columns or entries"));
    let (builder, entries) = match sizes.collect::<Result<Vec<_>, _>>()?[..] {
        [_, _] if !banner.is_dense => {
            return Err("this line should give the numbers of rows, columns and entries".into());
        }
        [rows, columns, ..] if rows != columns => {
            return Err(format!("the matrix has {rows} rows and {columns} columns, and only a square one is a graph"));
        }
        [rows, _] if banner.is_dense => (Builder::numbered(rows, 1)?, None),
        [rows, _, entries] if !banner.is_dense => (Builder::numbered(rows, 1)?, Some(entries)),
        _ => return Err("this line should give the numbers of rows, columns and entries".into()),
    };
    let order = builder.order();
    entries.map_or(Ok(()), Builder::expect)?;
    let triangle = order * (order + 1) / 2 - if banner.is_skew { order } else { 0 };
    Ok((builder, entries.unwrap_or(if banner.is_general { order * order } else { triangle })))
}
