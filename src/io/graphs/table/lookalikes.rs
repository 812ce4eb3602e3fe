//! What else a table could be that reads as a list of edges with no headings.
//!
//! Each test knows one shape, and is narrow enough that an ordinary edge list does not have it by chance.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    cells::{Row, Table, is_number, number, whole_number},
    has_no_gap,
    headings::counts_rows,
};
use crate::io::positions::is_error_value;

/// Another reading: the line that shows it, what the file would be, and what to do if it is.
pub(super) struct Lookalike {
    pub(super) line: usize,
    pub(super) reading: String,
    pub(super) remedy: &'static str,
}

const CONVERT: &str = "save it as GraphML or as a plain edge list";
const HEAD: &str = "add a first line of headings, with `source` and `target` above the two ends";
const COMMENT_OUT: &str = "put `# ` before that line";
const TIDY: &str = "leave only the two names on each line";

struct Shape<'a> {
    table: &'a Table<'a>,
    rows: &'a [Row<'a>],
    /// The different fields in each of the first three columns.
    columns: [FxHashSet<&'a str>; 3],
}

pub(super) fn find(table: &Table) -> Option<Lookalike> {
    let rows = &table.rows[..];
    let columns = [0, 1, 2].map(|column| rows.iter().map(|row| row.at(column)).filter(|it| !it.is_empty()).collect());
    let shape = Shape { table, rows, columns };
    let tests = [
        Shape::lad,
        Shape::lgl,
        Shape::vertices_first,
        Shape::counts_first,
        Shape::title,
        Shape::neighbours_by_line,
        Shape::bits,
        Shape::signs,
        Shape::punctuation,
        Shape::other_columns,
        Shape::headings,
        Shape::numbers,
        Shape::lists_in_a_field,
    ];
    rows.first().and_then(|_| tests.iter().find_map(|test| test(&shape)))
}

/// A field under these columns that is no vertex of its own: a second spelling of a number, a missing value or a total.
pub(super) fn stray_name(rows: &[Row], ends: [usize; 2]) -> Option<Lookalike> {
    const GAPS: [&str; 8] = ["na", "nan", "n/a", "<na>", "null", "none", "inf", "infinity"];
    let names = || rows.iter().flat_map(|row| ends.map(|it| (row.at(it), row.line))).filter(|it| !it.0.is_empty());
    let odd = || names().filter(|(name, _)| !name.bytes().all(|it| it.is_ascii_digit()));
    // pandas writes `1.0` in a column that has a gap.
    let value =
        |name: &str| name.parse::<f64>().ok().filter(|it| it.fract() == 0.0 && *it >= 0.0).map(|it| it as usize);
    let respelled: FxHashMap<usize, &str> = odd().filter_map(|(name, _)| Some((value(name)?, name))).collect();
    let twin = |name: &str| respelled.get(&whole_number(name)?).filter(|&&other| other != name);
    if let Some((name, other, line)) = names().find_map(|(name, line)| Some((name, twin(name)?, line))) {
        let reading = format!("a list in which `{name:.40}` and `{other:.40}` are one vertex");
        return Some(Lookalike { line, reading, remedy: "write each vertex in one way" });
    }
    let is_gap = |name: &str| GAPS.iter().any(|it| it.eq_ignore_ascii_case(name)) || is_error_value(name);
    let are_only_gaps =
        odd().all(|(name, _)| is_gap(name) || is_number(name)) && names().any(|(name, _)| is_number(name));
    let gap =
        odd().find(|(name, _)| is_error_value(name) && name.contains(['/', '!']) || are_only_gaps && is_gap(name));
    let total = rows.last().filter(|last| {
        last.at(0).eq_ignore_ascii_case("total") && !names().any(|it| it.0 == last.at(0) && it.1 < last.line)
    });
    let (name, line) = gap.or(total.map(|row| (row.at(0), row.line)))?;
    Some(Lookalike {
        line,
        reading: format!("a table in which `{name:.40}` is no vertex"),
        remedy: "mend or remove that line",
    })
}

fn is_word(field: &str) -> bool {
    !field.is_empty() && !is_number(field)
}

impl Shape<'_> {
    fn found(&self, reading: impl Into<String>, remedy: &'static str) -> Lookalike {
        Lookalike { line: self.rows[0].line, reading: reading.into(), remedy }
    }

    fn most(&self, test: impl Fn(&Row) -> bool) -> bool {
        2 * self.rows.iter().filter(|row| test(row)).count() > self.rows.len()
    }

    fn names_in<'a>(rows: &[Row<'a>]) -> impl Iterator<Item = &'a str> + Clone {
        rows.iter().flat_map(|row| row.fields.iter().take(2).copied())
    }

    fn shared(&self, one: usize, other: usize) -> usize {
        self.columns[one].intersection(&self.columns[other]).count()
    }

    fn lad(&self) -> Option<Lookalike> {
        let (first, below) = self.rows.split_first()?;
        let order = whole_number(first.at(0)).filter(|&order| first.width() == 1 && below.len() <= order)?;
        let is_list = |row: &Row| whole_number(row.at(0)) == Some(row.width() - 1);
        ((below.len() == order || below.len() > 2) && !below.is_empty() && below.iter().all(is_list))
            .then(|| self.found("the format LAD, where a line is a vertex's degree and its neighbours", CONVERT))
    }

    fn lgl(&self) -> Option<Lookalike> {
        let comments = &self.table.comments;
        let is_hub = |row: &Row| row.at(0) == "#" && row.width() == 2;
        let is_neighbour = |row: &Row| row.width() == 1 || row.width() == 2 && is_number(row.at(1));
        let hub_of =
            |row: &Row| comments[..comments.partition_point(|it| it.line < row.line)].last().map(|it| it.at(1));
        let has_the_shape = comments.iter().all(is_hub)
            && self.rows.iter().all(|row| is_neighbour(row) && hub_of(row).is_some_and(|hub| hub != row.at(0)));
        let has_evidence = || {
            comments.iter().any(|hub| self.columns[0].contains(hub.at(1)))
                || comments.iter().all(|hub| is_number(hub.at(1)))
                || self.rows.iter().all(|row| whole_number(row.at(1)).is_none())
                || comments.len() > 1
                    && hub_of(&self.rows[0]) != hub_of(&self.rows[self.rows.len() - 1])
                    && self.shared(0, 1) == 0
        };
        (has_the_shape && has_evidence()).then(|| Lookalike {
            line: comments[0].line,
            ..self.found("the format LGL, where a line `# name` starts a vertex and its neighbours follow", CONVERT)
        })
    }

    /// As in TGF, whose two parts have a line `#` between them.
    fn vertices_first(&self) -> Option<Lookalike> {
        let mut listed = FxHashSet::default();
        let (above, below) = self.rows.split_at(self.rows.iter().take_while(|row| listed.insert(row.at(0))).count());
        let gap = above.last()?.line..below.first().map_or(usize::MAX, |row| row.line);
        let is_parted =
            self.table.comments.iter().any(|row| gap.contains(&row.line) && (!below.is_empty() || row.fields == ["#"]));
        let is_numbered =
            above.len() > 2 && !below.is_empty() && above.iter().all(|row| is_number(row.at(0)) && is_word(row.at(1)));
        let has_labels = above.iter().any(|row| row.width() > 1 && !listed.contains(row.at(1)));
        let are_labels_apart = above.iter().all(|row| row.at(0) == row.at(1) || !listed.contains(row.at(1)));
        ((is_parted || is_numbered)
            && has_labels
            && are_labels_apart
            && Self::names_in(below).all(|it| listed.contains(it)))
        .then(|| self.found("a list of vertices with their labels, and then the edges, as in the format TGF", CONVERT))
    }

    /// `N M`, `N N M`, `N` or `M`, or `N` and `M` on two lines, for N vertices and M edges.
    fn counts_first(&self) -> Option<Lookalike> {
        let numbers = |row: &Row| row.fields.iter().map(|it| whole_number(it)).collect::<Option<Vec<_>>>();
        let (first, below) = self.rows.split_first().filter(|(_, below)| !below.is_empty())?;
        let edges = below.iter().filter(|row| row.width() > 1).count();
        let names: FxHashSet<&str> = Self::names_in(below).collect();
        let highest = names.iter().map(|it| whole_number(it)).try_fold(0, |most, it| Some(it?.max(most)));
        let could_count = |order: usize| names.len() <= order && highest.is_none_or(|it| it <= order);
        let is_new = |count: usize| !names.contains(&*count.to_string());
        let reading = match numbers(first)?[..] {
            [rows, columns, count]
                if rows == columns && (count == edges || count > edges && is_new(rows)) && could_count(rows) =>
            {
                let reading = "a Matrix Market file with no banner, whose first line gives its size";
                return Some(self.found(reading, "give `--graph-format matrix-market`"));
            }
            [order, count] | [order, count, 0 | 1]
                if could_count(order) && (count == edges || 2 * count == edges && count > 1) =>
            {
                "the vertices and the edges"
            }
            [count, order]
                if could_count(order)
                    && count == edges
                    && count > 2
                    && is_new(count)
                    && highest.is_none_or(|it| it + 1 >= order) =>
            {
                "the edges and the vertices"
            }
            // With every vertex named below, and the last of them the count, both readings are the same graph.
            [order]
                if highest.is_some_and(|it| it <= order)
                    && edges > 0
                    && names.len() + usize::from(is_new(order)) != order =>
            {
                "the vertices"
            }
            [order] if edges > 0 && is_new(order) && (order == names.len() || order == edges) => {
                "the vertices or the edges"
            }
            [_] if below[0].width() == 1
                && edges > 0
                && whole_number(below[0].at(0)) == Some(edges)
                && highest.is_some()
                && !has_no_gap([first.at(0), below[0].at(0)].into_iter()) =>
            {
                "the vertices, and the next the edges"
            }
            _ => return None,
        };
        let remedy = "put `# ` before that line, and list each vertex that has no edge on a line of its own";
        Some(self.found(format!("a list whose first line counts {reading}"), remedy))
    }

    fn title(&self) -> Option<Lookalike> {
        let (first, below) = self.rows.split_first().filter(|(_, below)| !below.is_empty())?;
        let is_unlike = is_word(first.at(0)) && !is_number(first.at(1)) && Self::names_in(below).all(is_number);
        let is_prose =
            first.width() == 1 && first.at(0).contains(' ') && !Self::names_in(below).any(|it| it.contains(' '));
        (is_unlike || is_prose).then(|| self.found("a list below a title", COMMENT_OUT))
    }

    /// Line i lists the neighbours of vertex i, perhaps below a header. Each edge then stands on two lines.
    fn neighbours_by_line(&self) -> Option<Lookalike> {
        let lists_both_ways = |rows: &[Row], start: usize| {
            let arcs = rows.iter().zip(start..).flat_map(|(row, one)| row.fields.iter().map(move |it| (one, it)));
            let arcs =
                arcs.map(|(one, it)| Some((one, whole_number(it).filter(|&it| it != one && it < start + rows.len())?)));
            let arcs: Option<FxHashSet<_>> = arcs.collect();
            rows.len() > 2
                && rows.iter().any(|row| row.width() != 2)
                && arcs.is_some_and(|arcs| arcs.iter().all(|&(one, other)| arcs.contains(&(other, one))))
        };
        [(0, 0), (0, 1), (1, 0), (1, 1)]
            .into_iter()
            .any(|(header, start)| lists_both_ways(&self.rows[header..], start))
            .then(|| {
                self.found(
                    "a table in which each line holds the neighbours of the next vertex",
                    "start each line with its vertex, and give `--graph-format adjacency-list`",
                )
            })
    }

    fn bits(&self) -> Option<Lookalike> {
        let is_bit = |field: &&str| number(field).is_some_and(|it| [-1.0, 0.0, 1.0].contains(&it));
        let is_wide = self.rows[0].width() > 4
            && self
                .most(|row| row.at(0) == row.at(1) || number(row.at(0)) == Some(0.0) && number(row.at(2)) == Some(0.0));
        let is_binary =
            self.rows.len() > 2 && self.rows.iter().all(|row| row.width() > 2 && row.fields.iter().all(is_bit));
        (is_wide || is_binary).then(|| self.found("a matrix that is not square, such as an incidence matrix", CONVERT))
    }

    fn signs(&self) -> Option<Lookalike> {
        let is_sign = |field: &str| !field.is_empty() && field.chars().all(|it| "-<>=~:|–—→↔".contains(it));
        let row = self.rows.iter().find(|row| row.width() > 2 && is_sign(row.at(1)) && is_number(row.at(0)))?;
        let reading = format!("a list in which `{:.10}` joins the first and the third word", row.at(1));
        Some(Lookalike { line: row.line, ..self.found(reading, TIDY) })
    }

    /// Names that hold the syntax of some other notation: `(1, 2)`, `1--2`, `[1,2],` or `1 2;`.
    fn punctuation(&self) -> Option<Lookalike> {
        let count = |name: &str, signs: [char; 3]| name.matches(signs).count();
        let is_unbalanced = |name: &str| count(name, ['(', '[', '{']) != count(name, [')', ']', '}']);
        let has_brackets = self.most(|row| is_unbalanced(row.at(0)) || is_unbalanced(row.at(1)));
        let is_one_field = self.columns[1].is_empty()
            && self.most(|row| row.at(0).contains(|it: char| !it.is_alphanumeric() && !"_.".contains(it)));
        let has_endings = [0, 1].into_iter().any(|side| {
            const ENDINGS: [char; 4] = [';', ',', '.', ':'];
            self.most(|row| row.at(side).ends_with(ENDINGS))
                && self.columns[side]
                    .iter()
                    .filter_map(|it| it.strip_suffix(ENDINGS))
                    .any(|it| self.columns[1 - side].contains(it))
        });
        (has_brackets || is_one_field || has_endings).then(|| {
            self.found(
                format!(
                    "edges in a notation whose signs are no part of a name, as in `{:.40}`",
                    self.rows[0].fields[..self.rows[0].width().min(2)].join(" ")
                ),
                TIDY,
            )
        })
    }

    /// One of the first two columns is a tag, a time or an index, and the third holds vertices.
    fn other_columns(&self) -> Option<Lookalike> {
        let (rows, [firsts, seconds, thirds]) = (self.rows, &self.columns);
        if !self.most(|row| whole_number(row.at(2)).is_some()) && !firsts.contains("e") {
            return None;
        }
        let is_tagged = |tags: &[&str]| {
            rows.iter().any(|row| tags.contains(&row.at(0)) && is_number(row.at(1)) && is_number(row.at(2)))
        };
        let are_tags = firsts.iter().all(|it| ["e", "v", "n", "t", "p", "c"].contains(it)) && firsts.len() < rows.len();
        let is_dimacs = (firsts.len() == 1 && is_tagged(&["a", "E", "edge", "arc"]) && rows.len() > 1
            || (are_tags || firsts.len() == 1) && is_tagged(&["e"]))
            && self.shared(0, 1) == 0;
        if is_dimacs {
            return Some(self.found(
                "DIMACS edges such as `e 1 2`, with no header",
                "add a first line such as `p edge 34 78`, with the numbers of vertices and edges",
            ));
        }
        // The other pair of columns must make a graph with no loop, in which the two columns meet.
        let pairs_with_third = |column: usize| rows.iter().all(|row| row.at(column) != row.at(2));
        let is_apart = |column: usize| self.shared(0, 1) == 0 && self.shared(column, 2) == 0;
        let meets_third = |column: usize| {
            let shared = self.shared(column, 2);
            let is_constant = self.columns[1 - column].len() == 1 && rows.len() > 1 && is_word(rows[0].at(1 - column));
            let is_large_share =
                rows.len() > 3 && shared > 1 && 4 * shared >= self.columns[column].len().max(thirds.len());
            pairs_with_third(column)
                && (is_large_share || is_constant && (shared > 0 || column == 0 && rows[0].at(1).len() == 2))
        };
        if is_apart(1) && meets_third(0) && rows.iter().all(|row| is_number(row.at(0))) {
            return Some(self.found(
                "the format SIF, where the middle word is the kind of link between the first and the third",
                TIDY,
            ));
        }
        let follows = |row: &Row| whole_number(row.at(0)).map(|it| it.saturating_add(1)) == whole_number(row.at(1));
        let is_path = rows[..rows.len() - 1].iter().all(follows) && (rows.len() > 1 || follows(&rows[0]));
        let is_index =
            counts_rows(rows, 0) && !is_path && pairs_with_third(1) && seconds.iter().any(|it| is_number(it)) && {
                let edges: FxHashSet<_> =
                    rows.iter().map(|row| (row.at(1).min(row.at(2)), row.at(1).max(row.at(2)))).collect();
                let has_loop = rows.iter().any(|row| row.at(0) == row.at(1));
                let is_from_pandas = rows[0].at(0) == "0" && rows.len() > 2 && !self.table.separator.is_blank();
                edges.len() == rows.len()
                    && (has_loop
                        || is_from_pandas
                        || rows.len() > 1 && has_no_gap(seconds.union(thirds).copied())
                        || meets_third(1))
            };
        let is_star = firsts.len() == 1 && is_number(rows[0].at(0));
        (is_index || !is_star && self.shared(0, 1) == 0 && meets_third(1)).then(|| {
            self.found("edges in the second and third columns, with an index, a time or a tag in the first", HEAD)
        })
    }

    /// A first row whose names never come again, and are unlike the others.
    fn headings(&self) -> Option<Lookalike> {
        const WORDS: [&str; 16] = [
            "source", "target", "node", "vertex", "name", "user", "person", "friend", "gene", "protein", "author",
            "neighbo", "follow", "partner", "actor", "city",
        ];
        let (first, below) = self.rows.split_first().filter(|(first, below)| first.width() > 1 && !below.is_empty())?;
        let (ends, names) = ([first.at(0), first.at(1)], Self::names_in(below));
        let has_word =
            |name: &str| name.eq_ignore_ascii_case("id") || WORDS.iter().any(|it| name.to_lowercase().contains(it));
        let has_digit = |name: &str| name.contains(|it: char| it.is_ascii_digit());
        let is_known = ends.map(str::to_lowercase) == ["source", "target"];
        let is_apart =
            || first.width() == 2 && first.attributes.is_none() && !names.clone().any(|it| ends.contains(&it));
        let heads_numbers =
            |side: usize| is_word(ends[side]) && below.len() > 1 && below.iter().all(|row| is_number(row.at(side)));
        let is_unlike = || {
            // As pandas heads columns that have no names.
            ends == ["0", "1"] && below.len() > 2 && !names.clone().any(|it| it == "2") && !has_no_gap(names.clone())
                || ends.iter().any(|it| has_word(it)) && !names.clone().any(has_word)
                || ends.iter().all(|it| is_word(it)) && (heads_numbers(0) || heads_numbers(1))
                || below.len() > 2 && !ends.iter().any(|it| has_digit(it)) && names.clone().all(has_digit)
                || below.len() > 1
                    && ends.iter().all(|it| it.len() == 1 && is_word(it))
                    && names.clone().all(|it| it.len() > 1)
        };
        (is_known || is_apart() && is_unlike()).then(|| {
            self.found(format!("a list with the headings `{:.40}` and `{:.40}`", ends[0], ends[1]), COMMENT_OUT)
        })
    }

    /// Measurements, such as the coordinates of points.
    fn numbers(&self) -> Option<Lookalike> {
        let is_fraction = |field: &str| number(field).is_some_and(|it| it.fract() != 0.0);
        (self.rows.len() > 1 && self.shared(0, 1) == 0 && self.most(|row| is_fraction(row.at(1))))
            .then(|| self.found("a table of measurements, such as coordinates", "give the file that holds the edges"))
    }

    /// As in `1,"2,3"`.
    fn lists_in_a_field(&self) -> Option<Lookalike> {
        let is_list = |row: &&Row| holds_a_list(row.at(1), &self.columns[0]);
        let row = self.rows.iter().find(is_list).filter(|_| self.columns[0].len() == self.rows.len())?;
        Some(listed_in_a_field(row))
    }
}

/// The same, for a table with headings.
pub(super) fn lists_under_headings(rows: &[Row], [one, other]: [usize; 2]) -> Option<Lookalike> {
    let mut listed = FxHashSet::default();
    let are_distinct = rows.iter().all(|row| listed.insert(row.at(one)));
    rows.iter().find(|row| are_distinct && holds_a_list(row.at(other), &listed)).map(listed_in_a_field)
}

fn holds_a_list(field: &str, vertices: &FxHashSet<&str>) -> bool {
    let parts = field.split([',', ';', ' ', '|', '[', ']', '\'']).filter(|it| !it.is_empty());
    !vertices.contains(field) && parts.clone().count() > 1 && parts.clone().all(|it| vertices.contains(it))
}

fn listed_in_a_field(row: &Row) -> Lookalike {
    let remedy = "give each neighbour a field of its own, and give `--graph-format adjacency-list`";
    Lookalike {
        line: row.line,
        reading: "a table in which one field lists all the neighbours of a vertex".into(),
        remedy,
    }
}
