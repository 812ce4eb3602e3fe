//! `hexcert table`.

use std::{fmt::Write, fs, path::PathBuf};

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{
    Exit,
    console::{Console, Report},
    options::{self, Sides},
    terminal::on_terminal,
    text::{aligned, finding, moved},
};
use crate::{
    engine::tally::Tally,
    io::store,
    job::table::{self, Shard},
    reference::conjecture,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::Method,
    },
    trusted::board::Board,
};

/// Make a table of the length and the number of the longest paths, for many board sizes
#[derive(Clone, clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert table 1..12 1..12
  hexcert table 1..20 1..20 --certify --out results --format csv
  hexcert table 1..20 1..20 --out results --shard 2/8

When every shard is done, the same command without --shard prints the table."
)]
pub(super) struct Args {
    /// The numbers of columns, such as 1..20
    #[arg(value_parser = options::sides)]
    cols_range: Sides,
    /// The numbers of rows, such as 1..20
    #[arg(value_parser = options::sides)]
    rows_range: Sides,
    /// Store each board's result in this folder, and skip the boards that are already there
    #[arg(short, long, alias = "output", value_name = "DIR")]
    out: Option<PathBuf>,
    /// Split the work into N parts, called shards, and do only part I, such as 2/8. Shards may share one folder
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

#[derive(Clone)]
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
                let unfinished = |board| TableEntry { board, tally: None, certified: false, trouble: trouble.clone() };
                let rows =
                    boards.iter().zip(rows).map(|(&board, row)| row.clone().unwrap_or_else(|| unfinished(board)));
                args.report(rows.collect(), &notes)
            },
        )
    }

    fn report(&self, mut rows: Vec<TableEntry>, console: &Console) -> Report {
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
        Report { text, json, exit }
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
        row.trouble = fill().unwrap_or_else(|error: Error| Some(((&error).into(), console.explained(&error))));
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
        for (is_proved, formula) in [(true, "The formula that is proved in Coq"), (false, "The conjectured formula")] {
            let rows = rows.iter().filter(|row| conjecture::is_proved(row.board) == is_proved);
            let pairs = rows.filter_map(|row| Some((conjecture::length(row.board)?, row.tally.as_ref()?.length)));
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
            "theorem": conjecture::is_proved(self.board),
            "certified": self.certified,
            "error": self.trouble.as_ref().map(|(_, why)| why),
        })
    }
}
