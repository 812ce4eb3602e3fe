//! `hexcert table`.

use std::{fmt::Write, fs, path::PathBuf};

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    graph,
    options::{self, Sides, merged},
    terminal::on_terminal,
    text::{aligned, finding, moved},
};
use crate::{
    engine::tally::Tally,
    geometry::lattice::{Family, Lattice, LatticeError},
    io::store,
    job::table::{self, Item, Shard},
    reference::conjecture,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::Method,
    },
    trusted::board::Board,
};

/// Make a table of the length and the number of the longest paths, for many sizes of a board or a lattice
#[derive(Clone, clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert table 1..12 1..12
  hexcert table 1..20 1..20 --certify --out results --format csv
  hexcert table 1..20 1..20 --out results --shard 2/8
  hexcert table triangle:1..20 --certify

When every shard is done, the same command without --shard prints the table."
)]
pub(super) struct Args {
    /// The numbers of columns, such as 1..20, or a family of lattices and its sizes, such as triangle:1..20
    #[arg(value_parser = Columns::parse)]
    cols_range: Columns,
    /// The numbers of rows, such as 1..20 [default for a lattice: as many as its columns]
    #[arg(value_parser = options::sides)]
    rows_range: Option<Sides>,
    /// Store each board's result in this folder, and skip the boards that are already there
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
    /// Split the work into N parts, called shards, and do only part I, such as 2/8. Shards may share one folder
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Prove and check each length too. With --out, keep the certificates in DIR/certificates
    #[arg(long)]
    certify: bool,
    /// Give the lengths alone, which reaches boards that are too large to count
    #[arg(long)]
    no_counts: bool,
    /// How to print the table
    #[arg(long, default_value = "grid", conflicts_with = "json")]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Lengths, then counts, with a line for each number of rows.
    Grid,
    /// A line for each board.
    Csv,
    /// The same as --json.
    Json,
}

/// The first range, and the family if it names one.
#[derive(Clone)]
struct Columns(Option<Family>, Sides);

impl Columns {
    fn parse(text: &str) -> Result<Self, String> {
        let Some((family, sizes)) = text.split_once(':') else { return Ok(Self(None, options::sides(text)?)) };
        let family: Family = family.parse().map_err(|why: LatticeError| why.to_string())?;
        // Only a cube can have the size 0.
        let from_one = sizes.strip_prefix("0..").filter(|_| family == Family::Cube).map(options::sides);
        Ok(Self(Some(family), from_one.map_or_else(|| options::sides(sizes), |sizes| Ok(0..=*sizes?.end()))?))
    }
}

#[derive(Clone)]
struct TableEntry {
    item: Item,
    length: Option<usize>,
    count: Option<String>,
    certified: bool,
    trouble: Option<(Exit, String)>,
}

impl Args {
    pub(super) fn wants_json(&self) -> bool {
        self.format == Format::Json
    }

    fn items(&self) -> Result<Vec<Item>> {
        let (Columns(family, columns), rows) = (&self.cols_range, self.rows_range.as_ref());
        let Some(family) = *family else {
            let rows = rows
                .ok_or_else(|| Error::Unsupported("give the numbers of rows too, as in `table 1..20 1..20`".into()))?;
            let boards = options::boards(columns, Some(rows), !self.no_counts)?;
            boards.iter().filter(|_| self.certify).try_for_each(|&board| Method::CuttingPlanes.admit(board))?;
            return Ok(boards.into_iter().map(Item::Board).collect());
        };
        let lattice = |size, rows| {
            Lattice::new(family, size, rows).map(Item::Lattice).map_err(|why| Error::Unsupported(why.to_string()))
        };
        // The largest comes first, so that a huge range is refused at once.
        lattice(*columns.end(), rows.map(|rows| *rows.end()))?;
        let heights: Vec<Option<u32>> = rows.map_or(vec![None], |rows| rows.clone().map(Some).collect());
        columns.clone().flat_map(|size| heights.iter().map(move |&rows| lattice(size, rows))).collect()
    }

    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let boards = self.items()?;
        if let Some(folder) = &self.out {
            fs::create_dir_all(folder).map_err(Error::io(folder))?;
            table::tidy(folder);
        }
        // Easiest first, so that a run that is cut short has finished the most boards.
        let mut jobs = self.shard.unwrap_or(Shard::WHOLE).select(&boards);
        jobs.reverse();
        let (args, boards, notes) = (self.clone(), jobs.clone(), console.clone());
        console.each(
            &jobs,
            0,
            limits,
            |&board, limits| self.row(board, console, limits),
            move |rows| {
                let trouble = Some((Exit::Undecided, "undecided: a limit was reached".to_owned()));
                let unfinished = |item| TableEntry { trouble: trouble.clone(), ..TableEntry::blank(item) };
                let rows =
                    boards.iter().zip(rows).map(|(&board, row)| row.clone().unwrap_or_else(|| unfinished(board)));
                args.report(rows.collect(), &notes)
            },
        )
    }

    fn report(&self, mut rows: Vec<TableEntry>, console: &Console) -> Report {
        rows.sort_by_key(|row| row.item.size());

        let troubles = || rows.iter().filter_map(|row| Some((row.item, row.trouble.as_ref()?)));
        for (board, (_, why)) in troubles().take(5) {
            console.note(&format!("hexcert: {board}: {why}"));
        }
        for line in rows.iter().filter_map(|row| finding(row.board()?, row.length?)) {
            console.note(line.trim_end());
        }
        let exit = Exit::worst(troubles().map(|(_, &(exit, _))| exit));
        let text = match (self.format, &self.rows_range, self.cols_range.0) {
            (Format::Csv, _, family) => csv(&rows, if family.is_some() { "graph" } else { "board" }),
            (_, Some(heights), _) => self.grid(&rows, heights) + self.remarks(&rows).as_str(),
            (_, None, _) => self.lines(&rows) + self.remarks(&rows).as_str(),
        };
        let json = json!({ "ok": exit == Exit::Done, "rows": rows.iter().map(TableEntry::json).collect::<Vec<_>>() });
        Report { text, json, exit }
    }

    fn row(&self, item: Item, console: &Console, limits: &Limits) -> TableEntry {
        let mut row = TableEntry::blank(item);
        let mut fill = || {
            match (!self.no_counts).then(|| item.tally(self.out.as_deref(), limits)).transpose() {
                Ok(tally) => {
                    (row.length, row.count) = (tally.as_ref().map(Tally::length), tally.as_ref().map(Tally::count));
                }
                Err(Error::Refused(Refusal::TooWide(_))) => {
                    console.note(&format!("hexcert: {item} is too wide to count, so it gets only a length"));
                }
                Err(error) => return Err(error),
            }
            if !self.certify {
                row.length = Some(row.length.map_or_else(|| item.length(limits), Ok)?);
                return Ok(None);
            }
            let (proved, kept) =
                store::in_or_scratch(self.out.as_deref(), |folder| item.certified_length(folder, limits))?;
            kept.inspect(|kept| console.note(&moved(kept)));
            let length = *row.length.get_or_insert(proved);
            row.certified = proved == length;
            Ok((proved != length)
                .then(|| (Exit::No, format!("the count has length {length}, the certificate {proved}"))))
        };
        row.trouble = fill().unwrap_or_else(|error: Error| Some(((&error).into(), console.explained(&error))));
        row
    }

    fn grid(&self, rows: &[TableEntry], heights: &Sides) -> String {
        let (sizes, widths): (FxHashMap<_, _>, _) =
            (rows.iter().map(|row| (row.item.size(), row)).collect(), &self.cols_range.1);
        let grid = |entry: &dyn Fn(&TableEntry) -> Option<String>| {
            let header = [String::new()].into_iter().chain(widths.clone().map(|columns| columns.to_string()));
            let line = |height: u32| {
                let cell =
                    |columns| sizes.get(&[columns, height]).map_or(".".into(), |row| entry(row).unwrap_or("?".into()));
                [format!("{height}:")].into_iter().chain(widths.clone().map(cell)).collect()
            };
            aligned(&[header.collect()].into_iter().chain(heights.clone().map(line)).collect::<Vec<_>>(), 1)
        };
        let lengths = format!(
            "Lengths, with columns across and rows down:\n{}",
            grid(&|row| row.length.map(|it| it.to_string()))
        );
        if self.no_counts {
            lengths
        } else {
            format!("{lengths}\nCounts (computed, not certified):\n{}", grid(&|row| row.count.clone()))
        }
    }

    /// One line for each lattice.
    fn lines(&self, rows: &[TableEntry]) -> String {
        let shown = |figure: Option<String>| figure.unwrap_or("?".into());
        let line = |it: &TableEntry| {
            [it.item.to_string(), shown(it.length.map(|length| length.to_string())), shown(it.count.clone())]
        };
        let lines = [["graph", "length", "count"].map(String::from)].into_iter().chain(rows.iter().map(line));
        let table =
            aligned(&lines.map(|line| line[..if self.no_counts { 2 } else { 3 }].to_vec()).collect::<Vec<_>>(), 2);
        table
            + if self.no_counts {
                "\nLengths count vertices.\n"
            } else {
                "\nLengths count vertices. Counts are computed, not certified.\n"
            }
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

impl TableEntry {
    fn blank(item: Item) -> Self {
        Self { item, length: None, count: None, certified: false, trouble: None }
    }

    fn board(&self) -> Option<Board> {
        if let Item::Board(board) = self.item { Some(board) } else { None }
    }

    fn json(&self) -> Value {
        let figures = json!({ "length": self.length, "count": self.count });
        let (about, formula) = match self.item {
            Item::Board(board) => (
                json!({ "board": board.to_string() }),
                json!({ "conjecture": conjecture::length(board), "theorem": conjecture::is_proved(board) }),
            ),
            Item::Lattice(lattice) => {
                (merged(json!({ "graph": lattice.to_string() }), &graph::about(&lattice.graph().into())), Value::Null)
            }
        };
        let outcome = json!({ "certified": self.certified, "error": self.trouble.as_ref().map(|(_, why)| why) });
        [figures, formula, outcome].iter().fold(about, merged)
    }
}
