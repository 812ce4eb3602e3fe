//! `hexcert table`.

mod layout;

use std::{fs, path::PathBuf};

use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    findings::finding,
    graph,
    options::{self, Sides, merged},
    text::moved,
};
use crate::{
    graph::lattice::{Family, Lattice, LatticeError},
    job::table::{self, Item},
    kit::{store, tally::Tally},
    reference::conjecture,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        shard::Shard,
        size::SizeLimit,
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
  hexcert table 1..60 --no-counts --format bfile
  hexcert table triangle:1..20 --certify

When every shard is done, the same command without --shard prints the table."
)]
pub(super) struct Args {
    /// The numbers of columns, such as 1..20, or a family of lattices and its sizes, such as triangle:1..20
    #[arg(value_parser = Columns::parse)]
    cols_range: Columns,
    /// The numbers of rows, such as 1..20 [default: as many as the columns]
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
    /// For a family of lattices, take the longest induced cycles in the place of the paths
    #[arg(long)]
    cycle: bool,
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
    /// The same tables as the grid, in LaTeX.
    Latex,
    /// A b-file for the OEIS: the counts, or with --no-counts the lengths, one on a line.
    Bfile,
}

/// The first range, and the family if it names one.
#[derive(Clone)]
struct Columns(Option<Family>, Sides);

impl Columns {
    fn parse(text: &str) -> Result<Self, String> {
        let Some((family, sizes)) = text.split_once(':') else { return Ok(Self(None, options::sides(text)?)) };
        let family: Family = family.parse().map_err(|why: LatticeError| why.to_string())?;
        // Only a cube can have the size 0.
        let from_one = sizes.strip_prefix("0..").filter(|_| family.is_of_bits()).map(options::sides);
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
            let boards = options::boards(columns, rows, !self.no_counts)?;
            boards.last().filter(|_| self.cycle).map_or(Ok(()), |&it| Err(Refusal::CyclesOfABoard(it)))?;
            boards.iter().filter(|_| self.certify).try_for_each(|&board| SizeLimit::CuttingPlanes.admit(board))?;
            return Ok(boards.into_iter().map(Item::Board).collect());
        };
        let lattice = |size, rows| {
            Lattice::new(family, size, rows)
                .map(|it| Item::Lattice(it, self.cycle))
                .map_err(|why| Error::Unsupported(why.to_string()))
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
        let text = self.laid_out(&rows);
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
        let filled = fill();
        if let Err(Error::NoInducedCycle) = filled {
            (row.length, row.count) = (Some(0), (!self.no_counts).then(|| "0".into()));
        }
        row.trouble = filled.unwrap_or_else(|error: Error| Some(((&error).into(), console.explained(&error))));
        row
    }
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
                json!({
                    "conjecture": conjecture::length(board),
                    "theorem": conjecture::is_proved(board),
                    "proved_range": conjecture::proved_range(board),
                }),
            ),
            Item::Lattice(lattice, is_cycle) => (
                merged(json!({ "graph": lattice.to_string() }), &graph::about(&lattice.question(is_cycle))),
                Value::Null,
            ),
        };
        let outcome = json!({ "certified": self.certified, "error": self.trouble.as_ref().map(|(_, why)| why) });
        [figures, formula, outcome].iter().fold(about, merged)
    }
}
