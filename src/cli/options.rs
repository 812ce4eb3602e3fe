//! The values that several commands take.

use std::{ops::RangeInclusive, path::Path, time::Duration};

use clap::{ValueEnum, builder::PossibleValue};
use serde_json::{Value, json};

use super::console::Console;
use crate::{
    io::positions::names,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        size::{MAX_BOARDS, Method},
    },
    trusted::{
        ProofKind,
        board::{Board, Cell, Question},
    },
};

#[derive(clap::Args)]
pub(super) struct Bounds {
    /// Stop as undecided after this long
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true, display_order = 101)]
    pub(super) time_limit: Option<Duration>,
    /// Cap the tables of a count, the record of a SAT proof and the checkers, such as 512M or 8G [default: most of the free memory]
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes, display_order = 102)]
    memory_limit: Option<u64>,
}

impl Bounds {
    pub(super) fn limits(&self, console: &Console) -> Limits {
        let console = console.clone();
        let limits = Limits::default().with_listener(move |message| console.progress(message));
        let limits = self.time_limit.into_iter().fold(limits, Limits::with_time);
        self.memory_limit.into_iter().fold(limits, Limits::with_memory)
    }
}

/// Conditions on the path.
#[derive(clap::Args)]
pub(super) struct Restriction {
    /// Only paths that hold all of these cells, such as a1,j10
    #[arg(long, value_name = "CELLS", value_parser = cells)]
    through: Vec<Cells>,
    /// Only paths that hold none of these cells
    #[arg(long, value_name = "CELLS", value_parser = cells)]
    avoid: Vec<Cells>,
}

type Cells = Box<[Cell]>;

impl Restriction {
    pub(super) fn on(&self, board: Board) -> Result<Question> {
        Question::new(board, self.through.concat(), self.avoid.concat())
            .map_err(|why| Error::Unsupported(why.to_string()))
    }
}

fn cells(text: &str) -> Result<Cells, String> {
    let names = text.split(|it: char| it.is_whitespace() || ",;".contains(it)).filter(|name| !name.is_empty());
    names.map(|name| name.parse().map_err(|why| format!("`{name}`: {why}"))).collect()
}

/// The keys that say which paths a result is about, and then these.
pub(super) fn about(question: &Question, more: &Value) -> Value {
    let (through, avoid) = (names(question.through()), names(question.avoid()));
    let mut keys = json!({ "board": question.board().to_string() });
    if question.is_restricted() {
        (keys["through"], keys["avoid"]) = (through.into(), avoid.into());
    }
    more.as_object().into_iter().flatten().for_each(|(key, value)| keys[key] = value.clone());
    keys
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("a time limit is a number of seconds, such as 30 or 0.5")
}

/// Units are powers of 1,024, and a bare number is in MiB, as in Slurm.
fn bytes(text: &str) -> Result<u64, &'static str> {
    const EXPECTED: &str = "a memory limit is a size such as 512M or 8G; a bare number is in MiB";
    let (number, unit) = text.split_at(text.find(|it: char| it.is_alphabetic()).unwrap_or(text.len()));
    let power = match unit.to_ascii_uppercase().as_str() {
        "B" => 0,
        "K" | "KB" | "KIB" => 1,
        "" | "M" | "MB" | "MIB" => 2,
        "G" | "GB" | "GIB" => 3,
        "T" | "TB" | "TIB" => 4,
        _ => return Err(EXPECTED),
    };
    let size = number.trim().parse::<f64>().ok().filter(|&size| size > 0.0).ok_or(EXPECTED)?;
    Ok((size * 1024_f64.powi(power)) as u64)
}

/// Sides of a board, both ends included.
pub(super) type Sides = RangeInclusive<u32>;

pub(super) fn sides(text: &str) -> Result<Sides, &'static str> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    match (first.parse(), last.trim_start_matches('=').parse()) {
        (Ok(first @ 1..), Ok(last)) if first <= last => Ok(first..=last),
        _ => Err("a range is one side, or two from 1 with the smaller first, such as 1..20"),
    }
}

/// Every board with these sides, columns first, or only the squares. All are within the sweep's limit.
pub(super) fn boards(columns: &Sides, rows: Option<&Sides>) -> Result<Vec<Board>> {
    let board = |columns, rows| Board::new(columns, rows).map_err(|why| Error::Unsupported(why.to_string()));
    Method::Sweep.admit(board(*columns.end(), *rows.unwrap_or(columns).end())?)?;
    let Some(rows) = rows else { return columns.clone().map(|n| board(n, n)).collect() };
    if columns.clone().count() * rows.clone().count() > MAX_BOARDS {
        return Err(Error::Unsupported(format!("the ranges are past the limit of {MAX_BOARDS} boards; split them")));
    }
    columns.clone().flat_map(|column| rows.clone().map(move |row| board(column, row))).collect()
}

/// The format that a file's extension names, as the format itself or as one of its aliases.
pub(super) fn format_of<F: ValueEnum>(file: Option<&Path>) -> Option<F> {
    F::from_str(file?.extension()?.to_str()?, true).ok()
}

pub(super) fn name_of(value: &impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

// By hand, since the trusted code that defines the type knows nothing of clap.
impl ValueEnum for ProofKind {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()).help(match self {
            Self::Sat => "A SAT solver's refutation, as DIMACS and LRAT. For small boards",
            Self::CuttingPlanes => "The paper's argument, as OPB and VeriPB. For squares from 6x6, except 9x9",
            Self::Waste => "A search within a derived budget of wasted triangles, as OPB and VeriPB. For any shape",
        }))
    }
}
