//! `hexcert table`.

use std::{fmt::Write, fs, path::PathBuf};

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    options::{self, Sides},
    text::{aligned, finding, moved, on_terminal},
};
use crate::{
    engine::tally::Tally,
    geometry::conjecture,
    io::store,
    job::table::{self, Shard},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
        size::Method,
    },
    trusted::board::Board,
};

/// Tabulate the lengths and counts of rectangles
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert table 1..12 1..12
  hexcert table 1..20 1..20 --certify --out results --format csv
  hexcert table 1..20 1..20 --out results --shard 2/8   then, with no --shard, the whole table"
)]
pub(super) struct Args {
    /// The numbers of columns, such as 1..20
    #[arg(value_parser = options::sides)]
    cols_range: Sides,
    /// The numbers of rows
    #[arg(value_parser = options::sides)]
    rows_range: Sides,
    /// Store each board's result here, and skip those that are finished
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
    /// Do only part I of N, from 1. Shards may share one folder
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Prove and check each length too. With --out, keep the certificates in DIR/certificates
    #[arg(long)]
    certify: bool,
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

struct TableEntry {
    board: Board,
    tally: Option<Tally>,
    certified: bool,
    trouble: Option<(Exit, String)>,
}

impl Args {
    pub(super) fn wants_json(&self) -> bool {
        self.format == Format::Json
    }

    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let boards = options::boards(&self.cols_range, Some(&self.rows_range))?;
        if self.certify {
            boards.iter().try_for_each(|&board| Method::CuttingPlanes.admit(board))?;
        }
        if let Some(folder) = &self.out {
            fs::create_dir_all(folder).map_err(Error::io(folder))?;
        }
        // Easiest first, so that a run that is cut short has finished the most boards.
        let mut jobs = self.shard.unwrap_or(Shard::WHOLE).select(&boards);
        jobs.reverse();
        let mut rows = parallel::map(&jobs, 0, limits, |&board, limits| self.row(board, console, limits));
        rows.sort_by_key(|row| (row.board.columns(), row.board.rows()));

        let troubles = || rows.iter().filter_map(|row| Some((row.board, row.trouble.as_ref()?)));
        for (board, (_, why)) in troubles().take(5) {
            console.note(&format!("hexcert: {board}: {why}"));
        }
        for line in rows.iter().filter_map(|row| finding(row.board, row.tally.as_ref()?.length)) {
            console.note(line.trim_end());
        }
        let exit = Exit::worst(troubles().map(|(_, &(exit, _))| exit));
        let text = if self.format == Format::Csv { csv(&rows) } else { self.grid(&rows) };
        let json = json!({ "ok": exit == Exit::Done, "rows": rows.iter().map(TableEntry::json).collect::<Vec<_>>() });
        console.report(&Report { text, json, exit })
    }

    fn row(&self, board: Board, console: &Console, limits: &Limits) -> TableEntry {
        let mut row = TableEntry { board, tally: None, certified: false, trouble: None };
        let mut fill = || {
            let length = row.tally.insert(table::tally(board, self.out.as_deref(), limits)?).length;
            if !self.certify {
                return Ok(None);
            }
            let (proved, kept) =
                store::in_or_scratch(self.out.as_deref(), |folder| table::certified_length(board, folder, limits))?;
            kept.inspect(|kept| console.note(&moved(kept)));
            row.certified = proved == length;
            Ok((proved != length)
                .then(|| (Exit::No, format!("the count has length {length}, the certificate {proved}"))))
        };
        row.trouble = fill().unwrap_or_else(|error: Error| Some(((&error).into(), error.to_string())));
        row
    }

    fn grid(&self, rows: &[TableEntry]) -> String {
        let sizes: FxHashMap<_, _> = rows.iter().map(|row| ((row.board.columns(), row.board.rows()), row)).collect();
        let grid = |entry: &dyn Fn(&Tally) -> String| {
            let header = [String::new()].into_iter().chain(self.cols_range.clone().map(|columns| columns.to_string()));
            let line = |height: u32| {
                let cell = |columns| {
                    sizes.get(&(columns, height)).map_or(".".into(), |row| row.tally.as_ref().map_or("?".into(), entry))
                };
                [format!("{height}:")].into_iter().chain(self.cols_range.clone().map(cell)).collect()
            };
            aligned(&[header.collect()].into_iter().chain(self.rows_range.clone().map(line)).collect::<Vec<_>>(), 1)
        };
        let mut text = format!(
            "Lengths, with columns across and rows down:\n{}\nCounts (computed, not certified):\n{}",
            grid(&|tally| tally.length.to_string()),
            grid(&Tally::count)
        );
        let pairs = rows.iter().filter_map(|row| Some((conjecture::length(row.board)?, row.tally.as_ref()?.length)));
        let (met, covered) = (pairs.clone().filter(|(one, other)| one == other).count(), pairs.count());
        if on_terminal() {
            _ = writeln!(text, "\nThe conjecture covers {covered} of these lengths, and agrees with {met}.");
        }
        if self.certify {
            _ = writeln!(
                text,
                "\n{} of {} lengths are certified.",
                rows.iter().filter(|row| row.certified).count(),
                rows.len()
            );
        }
        if self.shard.is_some() || rows.iter().any(|row| row.tally.is_none()) {
            text += "\nA dot is another shard's board, and ? is undecided.\n";
        }
        text
    }
}

fn csv(rows: &[TableEntry]) -> String {
    let mut text = String::from("board,columns,rows,length,count,certified\n");
    for TableEntry { board, tally, certified, .. } in rows {
        let figures = tally.as_ref().map_or(",".into(), |tally| format!("{},{}", tally.length, tally.count));
        _ = writeln!(text, "{board},{},{},{figures},{certified}", board.columns(), board.rows());
    }
    text
}

impl TableEntry {
    fn json(&self) -> Value {
        json!({
            "board": self.board.to_string(),
            "length": self.tally.as_ref().map(Tally::length),
            "count": self.tally.as_ref().map(Tally::count),
            "conjecture": conjecture::length(self.board),
            "certified": self.certified,
            "error": self.trouble.as_ref().map(|(_, why)| why),
        })
    }
}
