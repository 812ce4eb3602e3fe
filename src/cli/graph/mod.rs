//! The flags and the files by which a command is given a graph.

pub(super) mod many;

use std::path::Path;

use serde_json::{Value, json};

use super::{
    conditions::{self, Ends},
    console::Console,
    options::{Restriction, merged},
    shell::quoted,
    terminal::{is_unsafe, printable, printable_json},
    text::counted,
};
use crate::{
    graph::{
        files::{
            Contents, Dropped, Format, Layout, Names, Origin, Reading, Source,
            path::{self, Claimed},
            spelling,
        },
        lattice::Lattice,
    },
    runtime::{
        error::{Error, Result},
        refusal::Refusal,
    },
    trusted::{
        demand::Conditions,
        graph::{Graph, InducedPath, Question},
    },
};

const READING: &str = "--graph-format, --columns, --headings, --names and --index";

/// How to read a file, and which of its graphs is meant.
#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "For a graph")]
pub(super) struct Choice {
    /// The format of the graph's file [default: from its first lines and its extension]
    #[arg(long, value_name = "NAME", ignore_case = true, overrides_with = "graph_format")]
    graph_format: Option<Format>,
    /// The two columns of a table that hold the ends of the edges, by their headings or by number from 1
    #[arg(long, value_name = "A,B", value_parser = two_columns, overrides_with = "columns")]
    columns: Option<[String; 2]>,
    /// The first line of the table is no edge: it holds headings, a title or counts
    #[arg(long, overrides_with_all = ["headings", "no_headings"])]
    headings: bool,
    /// The first line of the table is part of the graph
    #[arg(long, overrides_with = "no_headings")]
    no_headings: bool,
    /// When two names in a table are the same vertex [default: refuse a table in which that is in doubt]
    #[arg(long, value_name = "KIND", overrides_with = "names")]
    names: Option<Names>,
    /// Which graph to take from a file that holds several, counting from 1
    #[arg(long, value_name = "I", value_parser = clap::value_parser!(u64).range(1..))]
    pub(super) index: Option<u64>,
}

fn two_columns(text: &str) -> Result<[String; 2], &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [one, other] if !one.is_empty() && !other.is_empty() => Ok([one.into(), other.into()]),
        _ => Err("give two headings or two numbers, as in source,target or 2,3"),
    }
}

#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "For a graph")]
pub(super) struct Flags {
    #[command(flatten)]
    ends: Ends,
    #[command(flatten)]
    pub(super) choice: Choice,
}

/// A question, and the file that its graph came from.
#[derive(Clone)]
pub(super) struct Asked {
    pub(super) question: Question,
    file: String,
    pub(super) index: Option<u64>,
    pub(super) lattice: Option<Lattice>,
}

/// A file of graphs that has been parsed.
pub(super) struct Opened {
    pub(super) origin: Origin,
    pub(super) contents: Contents,
}

impl Opened {
    pub(super) fn of(source: Source, layout: &Layout) -> Result<Self> {
        Ok(Self { origin: source.origin.clone(), contents: source.read(layout)? })
    }
}

impl Choice {
    pub(super) fn is_any_set(&self) -> bool {
        self.graph_format.is_some() || self.index.is_some() || self.layout().is_for_a_table()
    }

    pub(super) fn layout(&self) -> Layout {
        let headings = (self.headings || self.no_headings).then_some(self.headings);
        Layout { format: self.graph_format, columns: self.columns.clone(), headings, names: self.names }
    }

    /// For a command that has no graph to read, unless these flags give one.
    pub(super) fn refuse(&self, flags: &str) -> Result<()> {
        let why = format!("{READING} say how to read the file of {flags}");
        if self.is_any_set() { Err(Error::Unsupported(why)) } else { Ok(()) }
    }

    pub(super) fn open(&self, file: &Path, console: &Console) -> Result<Opened> {
        console.before_reading(file, "the graph");
        Opened::of(Source::open(file)?, &self.layout())
    }

    /// Picks the graph, and passes on the reader's notes.
    pub(super) fn graph(&self, source: &Opened, console: &Console) -> Result<Graph> {
        let reading = source.contents.one(self.index.map(|index| index as usize))?;
        tell(console, &source.origin, reading.dropped, &reading.notes);
        Ok(reading.graph)
    }

    /// The question about all the paths of that graph.
    pub(super) fn asked(&self, source: &Opened, console: &Console) -> Result<Asked> {
        let Origin { argument, lattice, .. } = source.origin.clone();
        Ok(Asked { question: self.graph(source, console)?.into(), file: argument, index: self.index, lattice })
    }

    /// The graph that is picked, or with no index all of them, each with a name for a report.
    pub(super) fn graphs(&self, source: &Opened, console: &Console) -> Result<Vec<(String, Graph)>> {
        let file = &source.origin.argument;
        if self.index.is_some() || source.contents.len() == 1 {
            return Ok(vec![(file.clone(), self.graph(source, console)?)]);
        }
        let named = |(reading, index): (Result<Reading, _>, usize)| {
            let reading = reading?;
            tell(console, &source.origin, reading.dropped, &reading.notes);
            Ok((format!("{file} --index {index}"), reading.graph))
        };
        source.contents.after(0).zip(1..).map(named).collect()
    }
}

fn tell<'a>(console: &Console, origin: &Origin, dropped: Dropped, notes: impl IntoIterator<Item = &'a String>) {
    let dropped = (dropped != Dropped::default()).then(|| dropped.to_string());
    console.after_reading(Some(&origin.name), notes.into_iter().cloned().chain(dropped));
}

impl Flags {
    pub(super) fn is_any_set(&self) -> bool {
        self.ends.is_any_set() || self.choice.is_any_set()
    }

    /// For a command whose argument is a board.
    pub(super) fn refuse(&self) -> Result<()> {
        let why = format!(
            "--from, --to, {READING} are for graphs. On a board a path runs from the top row to the bottom row, and --through can fix its ends"
        );
        if self.is_any_set() { Err(Error::Unsupported(why)) } else { Ok(()) }
    }

    pub(super) fn read(&self, source: &Opened, restriction: &Restriction, console: &Console) -> Result<Asked> {
        let asked = self.choice.asked(source, console)?;
        Ok(Asked { question: self.on(asked.question.graph(), restriction)?, ..asked })
    }

    fn on(&self, graph: &Graph, restriction: &Restriction) -> Result<Question> {
        let lists = self.ends.and(restriction);
        let names = |lists: &[String]| lists.iter().flat_map(|list| conditions::vertices(graph, list)).collect();
        let conditions =
            std::array::from_fn(|it| (Conditions::KEYS[it], (!lists[it].is_empty()).then(|| names(lists[it]))));
        spelling::question(graph, conditions, restriction.cycle).map_err(|why| Error::Unsupported(format!("--{why}")))
    }
}

/// Reads what a file holds to be a path, and passes on the reader's notes.
pub(super) fn claimed_path(question: &Question, file: &Path, console: &Console) -> Result<Claimed> {
    console.before_reading(file, "the path");
    // As for a board, a short list may stand in the place of its file.
    let is_literal =
        !file.exists() && file.to_string_lossy().contains([' ', ',']) && !file.to_string_lossy().contains('/');
    let source = if is_literal { Source::of(file.as_os_str().as_encoded_bytes())? } else { Source::open(file)? };
    let claimed = path::read(&source, question.graph(), question.is_cycle)?;
    console.after_reading(Some(&source.origin.name), claimed.notes.iter().cloned());
    Ok(claimed)
}

/// Refuses a flag that is set and is only for boards.
pub(super) fn without(flags: &[(bool, &'static str)]) -> Result<()> {
    flags.iter().find(|(is_set, _)| *is_set).map_or(Ok(()), |&(_, flag)| Err(Refusal::OnlyForBoards(flag).into()))
}

impl Asked {
    /// Such as "net.mtx from `1` to `34`".
    pub(super) fn title(&self) -> String {
        let file = if self.file == "-" { "standard input".into() } else { quoted(Path::new(&self.file)) };
        let graph = self.index.map_or_else(
            || if self.file == "-" { "the graph".into() } else { file.clone() },
            |index| format!("graph {index} of {file}"),
        );
        printable(&format!("{graph}{}", self.question.conditions_in_words()))
    }

    /// The keys that say which paths a result is about, and then these.
    pub(super) fn about(&self, more: &Value) -> Value {
        let keys = merged(json!({ "graph": self.file }), &about(&self.question));
        merged(merged(keys, &self.index.map(|index| json!({ "index": index })).into()), more)
    }
}

pub(super) fn about(question: &Question) -> Value {
    let graph = question.graph();
    merged(
        json!({ "vertices": graph.order(), "edges": graph.edges().len(), "cycle": question.is_cycle }),
        &json!(question.restriction()),
    )
}

fn counted_vertices(count: usize) -> String {
    format!("{count} {}", if count == 1 { "vertex" } else { "vertices" })
}

/// Some authors count a path's edges, so both are given.
pub(super) fn length(vertices: usize, is_cycle: bool) -> String {
    if is_cycle {
        counted_vertices(vertices)
    } else {
        format!("{} ({})", counted_vertices(vertices), counted(vertices - 1, "edge"))
    }
}

/// The names, as JSON's strings where they are not one plain word. `--start` reads them back.
pub(super) fn listed(path: &InducedPath) -> String {
    let word = |name: &str| {
        let is_special = |sign: char| sign.is_whitespace() || "\",;".contains(sign) || is_unsafe(sign);
        if name.is_empty() || name == "#" || name.contains(is_special) {
            printable_json(&name.into())
        } else {
            name.into()
        }
    };
    path.vertices().into_iter().map(word).collect::<Vec<_>>().join(" ")
}
