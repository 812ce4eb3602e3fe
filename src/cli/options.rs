//! The values that several commands take.

use std::{
    ops::RangeInclusive,
    path::{Path, PathBuf},
    time::Duration,
};

use clap::{
    ValueEnum,
    builder::{PathBufValueParser, PossibleValue, TypedValueParser},
};
use serde_json::{Value, json};

use super::console::Console;
use crate::{
    hex::positions::names,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::{MAX_BOARDS, SizeLimit},
    },
    trusted::{
        ProofKind,
        board::{Board, BoardError, Cell, Question},
    },
};

#[derive(clap::Args)]
pub(super) struct Bounds {
    /// Give up after this many seconds, and say that the answer is undecided
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true, display_order = 101)]
    pub(super) time_limit: Option<Duration>,
    /// Give up before using more memory than this, such as 512M or 8G [default: most of the free memory]
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes, display_order = 102)]
    pub(super) memory_limit: Option<u64>,
    /// Keep at most this many threads busy [default: the cores that the process may use]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=4096), display_order = 103)]
    threads: Option<u32>,
    /// At the end, say on standard error where the time went
    #[arg(long, global = true, display_order = 104)]
    pub(super) statistics: bool,
}

impl Bounds {
    pub(super) fn limits(&self, console: &Console) -> Limits {
        let [for_progress, for_warnings] = [console.clone(), console.clone()];
        let limits =
            Limits::default().with_threads(self.threads.map_or(0, |it| it as usize)).with_cancel(console.cancelled());
        let limits = limits.with_progress(move |progress| for_progress.progress(&progress.to_string()));
        let limits = limits.with_warnings(move |warning| for_warnings.announce(warning));
        let limits = self.time_limit.into_iter().fold(limits, Limits::with_time);
        self.memory_limit.into_iter().fold(limits, Limits::with_memory).started()
    }
}

/// What a command is about.
#[derive(Clone)]
pub(super) enum Subject {
    Board(Board),
    /// A file, or `-`.
    Graph(PathBuf),
}

impl Subject {
    pub(super) fn parser() -> impl TypedValueParser<Value = Self> {
        PathBufValueParser::new().try_map(Self::named)
    }

    pub(super) fn named(argument: PathBuf) -> Result<Self, String> {
        match board_in(&argument) {
            Ok(Some(board)) => Ok(Self::Board(board)),
            Ok(None)
                if argument.symlink_metadata().is_ok() || argument.to_string_lossy().contains(['.', '/', '-', ':']) =>
            {
                Ok(Self::Graph(argument))
            }
            Ok(None) => Err(format!("there is no such file, and {}", BoardError::Syntax)),
            Err(why) => Err(why.to_string()),
        }
    }
}

/// The board, if the argument is a size or a slip for one. A file named `9` is read as `./9`.
pub(super) fn board_in(argument: &Path) -> Result<Option<Board>, BoardError> {
    let text = argument.to_string_lossy();
    let is_size = text.contains(|it: char| it.is_ascii_digit())
        && text.chars().all(|it| it.is_ascii_digit() || "xX×-".contains(it));
    match text.parse() {
        Err(why) if is_size && !argument.exists() => Err(why),
        parsed => Ok(parsed.ok()),
    }
}

/// Conditions on the path.
#[derive(Clone, Default, clap::Args)]
pub(super) struct Restriction {
    /// Consider only the paths that pass through all of these cells or vertices, such as a1,j10
    #[arg(long, value_name = "CELLS")]
    pub(super) through: Vec<String>,
    /// Consider only the paths that use none of these cells or vertices
    #[arg(long, value_name = "CELLS")]
    pub(super) avoid: Vec<String>,
    /// Consider the induced cycles, which have three or more vertices and no chord, in the place of the paths
    #[arg(long, help_heading = "For a graph")]
    pub(super) cycle: bool,
}

impl Restriction {
    pub(super) fn on(&self, board: Board) -> Result<Question> {
        if self.cycle {
            return Err(Refusal::CyclesOfABoard(board).into());
        }
        let cells = |flag: &str, lists: &[String]| -> Result<Vec<Cell>> {
            let cell =
                |name: &str| name.parse().map_err(|why| Error::Unsupported(format!("--{flag}: `{name}`: {why}")));
            lists.iter().flat_map(|list| items(list)).map(cell).collect()
        };
        Question::new(board, cells("through", &self.through)?, cells("avoid", &self.avoid)?)
            .map_err(|why| Error::Unsupported(why.to_string()))
    }
}

/// Random paths.
#[derive(Clone, clap::Args)]
pub(super) struct Sampling {
    /// Give N of the paths at random. Each is as likely as any other, and one may come up twice
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..), help_heading = "For a Hex board")]
    sample: Option<u32>,
    /// A number that fixes the random choices, so that a run can be repeated [default: a new one, which is printed]
    #[arg(long, value_name = "S", requires = "sample", help_heading = "For a Hex board")]
    seed: Option<u64>,
}

impl Sampling {
    pub(super) fn size(&self) -> Option<usize> {
        self.sample.map(|size| size as usize)
    }

    /// The seed that was given, or else a new one, of which the user is told.
    pub(super) fn seed(&self, console: &Console) -> u64 {
        self.seed.unwrap_or_else(|| {
            let seed = fastrand::u32(..).into();
            console.note(&format!("hexcert: to get the same paths again, add --seed {seed}"));
            seed
        })
    }
}

pub(super) fn items(list: &str) -> impl Iterator<Item = &str> {
    list.split(|it: char| it.is_whitespace() || ",;".contains(it)).filter(|name| !name.is_empty())
}

/// The keys that say which paths a result is about, and then these.
pub(super) fn about(question: &Question, more: &Value) -> Value {
    let (through, avoid) = (names(question.through()), names(question.avoid()));
    let mut keys = json!({ "board": question.board().to_string() });
    if question.is_restricted() {
        (keys["through"], keys["avoid"]) = (through.into(), avoid.into());
    }
    merged(keys, more)
}

pub(super) fn merged(mut keys: Value, more: &Value) -> Value {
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

pub(super) fn sides(text: &str) -> Result<Sides, String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    match (first.parse(), last.trim_start_matches('=').parse()) {
        (Ok(0), _) | (_, Ok(0)) => Err("a side has at least 1 cell, so a range starts from 1 or more".into()),
        (Ok(first), Ok(last)) if first <= last => Ok(first..=last),
        (Ok(first), Ok(last)) => Err(format!("this is not a range. Write the smaller first, as in `{last}..{first}`")),
        _ => Err("write one number such as 9, or a range such as 1..20".into()),
    }
}

/// Boards such as `9,7x9`, among which a range such as `1..20` stands for those squares.
pub(super) fn board_list(text: &str) -> Result<Box<[Board]>, String> {
    let boards = |item: &str| -> Result<Vec<Board>, String> {
        if !item.contains("..") {
            return item.parse().map(|board| vec![board]).map_err(|why| format!("`{item}`: {why}"));
        }
        sides(item)?.map(|side| Board::new(side, side).map_err(|why| format!("`{item}`: {why}"))).collect()
    };
    Ok(text.split(',').map(|item| boards(item.trim())).collect::<Result<Vec<_>, _>>()?.concat().into())
}

/// Every board with these sides, columns first, or only the squares. If they are `counted`, all are within that limit.
pub(super) fn boards(columns: &Sides, rows: Option<&Sides>, counted: bool) -> Result<Vec<Board>> {
    let board = |columns, rows| Board::new(columns, rows).map_err(|why| Error::Unsupported(why.to_string()));
    let largest = board(*columns.end(), *rows.unwrap_or(columns).end())?;
    if counted {
        SizeLimit::Count.admit(largest)?;
    }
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
        &[Self::Sat, Self::CuttingPlanes, Self::Waste]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()).help(match self {
            Self::Sat => "A SAT solver shows that no longer path exists. For small boards",
            Self::CuttingPlanes => "The counting argument of Selinger's paper. For squares from 6x6, except 9x9",
            Self::Waste => {
                "Shows that a longer path would have to leave more of the board empty than it can afford. For any shape"
            }
        }))
    }
}
