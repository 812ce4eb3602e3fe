//! The arguments of a call, and the question that they ask.

use std::{path::PathBuf, time::Duration};

use clap::ValueEnum;
use serde::Deserialize;

use super::pictures::drawing;
use crate::{
    graph::{
        files::{Layout, Reading, Source, spelling},
        lattice::Lattice,
    },
    hex::geometry::{diagnosis::diagnose, position::Position},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        malformed::Setting,
        refusal::Refusal,
    },
    trusted::{
        RejectionKind,
        board::{self, Board, Cell, WinningPath},
        demand::{Conditions, Place},
        graph::{self, Graph, InducedPath},
    },
};
use serde_json::{Value, json};

/// A request, and beside it what JSON would carry slowly or not at all.
pub struct Input {
    /// The JSON text of the request.
    pub request: String,
    /// The names of a graph's vertices.
    pub names: Vec<String>,
    /// Its edges, as places in the list of names. The two ends of each follow each other.
    pub ends: Vec<u32>,
    /// A graph's file, or its name in a family.
    pub file: PathBuf,
    /// A certificate's folder.
    pub folder: PathBuf,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Job {
    Solve,
    Count,
    Prove,
    Check,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Subject {
    Board(u32, u32),
    File,
    Edges { is_directed: bool, is_multigraph: bool },
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Request {
    pub(super) job: Job,
    subject: Option<Subject>,
    sources: Option<Vec<String>>,
    targets: Option<Vec<String>>,
    through: Option<Vec<String>>,
    avoid: Option<Vec<String>>,
    start: Option<Vec<String>>,
    pub(super) engine: Option<String>,
    pub(super) length: Option<u32>,
    graph_format: Option<String>,
    columns: Option<[String; 2]>,
    headings: Option<bool>,
    names: Option<String>,
    index: Option<std::num::NonZero<usize>>,
    time_limit: Option<f64>,
    pub(super) memory_limit: Option<u64>,
    threads: Option<usize>,
    #[serde(default)]
    pub(super) wants_progress: bool,
    #[serde(default)]
    pub(super) allow_weaker: bool,
    #[serde(default)]
    cycle: bool,
}

/// A question, and the path to begin from.
pub(super) enum Asked {
    Board(board::Question, Option<WinningPath>),
    Graph(graph::Question, Option<InducedPath>),
}

impl Request {
    /// A time that is too long to hold is no limit.
    pub(super) fn time_limit(&self) -> Option<Duration> {
        Duration::try_from_secs_f64(self.time_limit?).ok()
    }

    pub(super) fn limits(&self) -> Limits {
        let limits = Limits::default().with_threads(self.threads.unwrap_or(0));
        self.memory_limit
            .into_iter()
            .fold(self.time_limit().into_iter().fold(limits, Limits::with_time), Limits::with_memory)
            .started()
    }

    /// `None` if there is no subject. `tell` hears what was dropped from a graph, and how to draw it.
    pub(super) fn asked(&self, input: &Input, tell: &dyn Fn(Value)) -> Result<Option<Asked>> {
        let layout = Layout {
            format: choice("graph_format", self.graph_format.as_deref())?,
            columns: self.columns.clone(),
            headings: self.headings,
            names: choice("names", self.names.as_deref())?,
        };
        let is_for_a_file = layout.format.is_some() || layout.is_for_a_table() || self.index.is_some();
        if is_for_a_file && !matches!(self.subject, Some(Subject::File)) {
            return Err(bad("graph_format, columns, headings, names and index say how to read a graph's file"));
        }
        let (graph, notes, lattice) = match self.subject {
            None => return Ok(None),
            Some(Subject::Board(columns, rows)) => return self.on(Board::new(columns, rows).map_err(bad)?).map(Some),
            Some(Subject::File) => self.read(input, &layout)?,
            Some(Subject::Edges { is_directed, is_multigraph }) => {
                let reading = Reading::of(&input.names, input.ends.as_chunks().0, is_directed).map_err(bad)?;
                let (graph, mut notes) = reading.with_all_notes();
                if notes.is_empty() && (is_directed || is_multigraph) {
                    notes.push("the graph is taken as simple and undirected".into());
                }
                (graph, notes, None)
            }
        };
        notes.into_iter().map(|note| json!({ "note": note })).chain(drawing(&graph, lattice)).for_each(tell);
        self.within(&graph).map(Some)
    }

    /// The conditions of a call with no subject, as they would be meant in this place.
    pub(super) fn conditions(&self, place: &Place) -> Conditions {
        let lists = [&self.sources, &self.targets, &self.through, &self.avoid];
        let sets = lists.map(|names| names.iter().flatten().map(|name| place.spelling(name)).collect());
        Conditions { sets, is_cycle: self.cycle }
    }

    fn read(&self, input: &Input, layout: &Layout) -> Result<(Graph, Vec<String>, Option<Lattice>)> {
        let source = Source::open(&input.file)?;
        let (name, lattice) = (source.origin.name.clone(), source.origin.lattice);
        let (graph, notes) = source.read(layout)?.one(self.index.map(Into::into))?.with_all_notes();
        Ok((graph, notes.iter().map(|note| format!("{name}: {note}")).collect(), lattice))
    }

    fn on(&self, board: Board) -> Result<Asked> {
        if self.cycle {
            return Err(Refusal::CyclesOfABoard(board).into());
        } else if self.sources.is_some() || self.targets.is_some() {
            return Err(bad(
                "sources and targets are for graphs. On a board a path runs from the top row to the bottom row, and \
                 `through` can fix its ends",
            ));
        }
        let listed = |keyword, names: &Option<Vec<String>>| cells(keyword, names.as_deref().unwrap_or_default());
        let question = board::Question::new(board, listed("through", &self.through)?, listed("avoid", &self.avoid)?);
        let path = |stones: Vec<Cell>| {
            board::Question::new(board, stones.clone(), []).map_err(|why| bad(format!("start: {why}")))?;
            diagnose(&Position::new(board, stones).into())
                .map_err(|why| bad(format!("start is no winning path: {why}")))
        };
        let start = Some(listed("start", &self.start)?).filter(|it| !it.is_empty()).map(path).transpose()?;
        Ok(Asked::Board(question.map_err(bad)?, start))
    }

    fn within(&self, graph: &Graph) -> Result<Asked> {
        let lists = [
            ("sources", &self.sources),
            ("targets", &self.targets),
            ("through", &self.through),
            ("avoid", &self.avoid),
        ];
        let question = spelling::question(graph, lists.map(|(keyword, names)| (keyword, names.clone())), self.cycle)
            .map_err(bad)?;
        let start = self.start.as_ref().filter(|it| !it.is_empty()).map(|it| graph.along(it, self.cycle)).transpose();
        Ok(Asked::Graph(question, start.map_err(|why| bad(format!("start: {}", spelling::with_hint(graph, &why))))?))
    }
}

/// The value that the command line takes under this name.
pub(super) fn choice<T: ValueEnum>(keyword: &str, name: Option<&str>) -> Result<Option<T>> {
    let unknown = |name: &str| {
        let known =
            T::value_variants().iter().filter_map(T::to_possible_value).map(|it| format!("'{}'", it.get_name()));
        bad(format!("{keyword} cannot be '{name:.40}'. It is one of {}", known.collect::<Vec<_>>().join(", ")))
    };
    name.map(|name| T::from_str(name, true).map_err(|_| unknown(name))).transpose()
}

fn cells(keyword: &str, names: &[String]) -> Result<Vec<Cell>> {
    names.iter().map(|name| name.parse().map_err(|why| bad(format!("{keyword}: `{name:.40}`: {why}")))).collect()
}

pub(super) fn bad(why: impl std::fmt::Display) -> Error {
    Error::Unsupported(why.to_string())
}

/// The error, and what would work, in Python's keywords.
pub(super) fn in_our_words(error: &Error) -> String {
    let text = error.to_string();
    let column =
        |name: &String| if name.parse::<usize>().is_ok() { name.clone() } else { serde_json::json!(name).to_string() };
    let keyword = |setting: &Setting| match setting {
        Setting::Format(name) => format!("graph_format=\"{name}\""),
        Setting::Columns([one, other]) => format!("columns=({}, {})", column(one), column(other)),
        Setting::Headings(are_there) => format!("headings={}", if *are_there { "True" } else { "False" }),
        Setting::Names(name) => format!("names=\"{name}\""),
    };
    match error {
        Error::Malformed(why) => {
            why.lines(|settings| settings.iter().map(keyword).collect::<Vec<_>>().join(", ")).join("\n")
        }
        Error::Refused(Refusal::WhichGraph { graphs, .. }) => {
            format!("{text}. Choose one with index=, from 1 to {graphs}")
        }
        Error::Refused(Refusal::GraphTooLarge { .. }) => {
            format!("{text}. With a time_limit, solve can still find a long path")
        }
        Error::Refused(Refusal::OutOfReach { .. }) => {
            format!("{text}. With a time_limit, hexcert searches all the same")
        }
        Error::Rejected(rejection) if rejection.kind() == RejectionKind::OtherClaim => {
            format!(
                "{text}. To accept it, name its conditions, with cycle=True if it is about cycles, or give allow_weaker=True"
            )
        }
        _ => text,
    }
}
