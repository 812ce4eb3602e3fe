//! How the commands speak of a board, and of a graph. A command that is written against [`Wording`] serves both.

use std::path::Path;

use serde_json::{Value, json};

use super::{
    console::Console,
    graph::{self, Asked},
    input, options,
    pictures::{lattice_picture, names, path_in_full, picture},
    terminal::sentence,
    text::counted,
};
use crate::{
    graph::structure::size_in_words,
    hex::geometry::{diagnosis::diagnose, position::Position},
    job::{
        count::{Counting, board::OnBoard, graph::InGraph},
        prove::Certified,
    },
    reference::published,
    runtime::error::{Error, Result},
    solve::incumbent::{Incumbent, Paths},
    trusted::{
        board::{self, WinningPath},
        graph::{InducedPath, Question},
    },
};

pub(super) type PathOf<T> = <<T as Wording>::Subject as Paths>::Path;

/// A question, as the user put it.
pub(super) trait Wording: Clone + Send + Sync + 'static {
    type Subject: Certified;
    type Counting: Counting<Subject = Self::Subject>;
    /// What a length counts.
    const UNITS: &str;
    /// What solves its integer program.
    const ILP: &str;

    fn question(&self) -> &Self::Subject;

    fn on_board(&self) -> Option<&board::Question> {
        None
    }

    /// Such as "winning path" or "induced cycle".
    fn kind(&self) -> &'static str;

    /// The last word of that.
    fn noun(&self) -> &'static str {
        self.kind().rsplit(' ').next().unwrap_or_default()
    }

    /// A phrase of our own that speaks of paths, as it applies here.
    fn worded(&self, phrase: &str) -> String {
        phrase.replace("path", self.noun())
    }

    /// The JSON key for the order of the group that a search has used.
    fn symmetries(&self, _incumbent: &Incumbent<Self::Subject>) -> Value {
        Value::Null
    }

    /// Such as "9x9 through a1", and the word before that.
    fn title(&self) -> String;
    const ON: &str;

    fn place(&self) -> String {
        format!("{} {}", Self::ON, self.title())
    }

    /// The JSON keys that say which paths a result is about, and then these.
    fn about(&self, more: &Value) -> Value;

    fn length(&self, length: usize) -> String;

    /// The path on one line.
    fn line(path: &PathOf<Self>) -> String;

    /// Whether there may be no such path of any length.
    fn may_have_no_path(&self) -> bool;

    /// The headline, and then the path in full.
    fn with_path(&self, headline: &str, path: &PathOf<Self>) -> String;

    /// The same above a certificate's details, with any further keys.
    fn with_proved_path(&self, headline: &str, path: &PathOf<Self>, _is_sharp: bool) -> (String, Value) {
        (self.with_path(headline, path) + "\n", Value::Null)
    }

    /// The path in a file, or else why it is none.
    fn read_path(&self, file: &Path, console: &Console) -> Result<Result<PathOf<Self>, String>>;

    /// The same for a flag, whose path must be one of those that are asked about.
    fn given_path(&self, flag: &str, file: &Path, console: &Console) -> Result<PathOf<Self>> {
        let refusal = |why| {
            Error::Unsupported(format!("{flag}: {} is no {} {}: {why}", file.display(), self.kind(), self.place()))
        };
        let path = self.read_path(file, console)?.map_err(refusal)?;
        self.question().admitted(path).ok_or_else(|| refusal("it does not obey those conditions".into()))
    }
}

impl Wording for board::Question {
    type Subject = Self;
    type Counting = OnBoard;
    const UNITS: &str = "stones";
    const ILP: &str = "HiGHS";

    fn on_board(&self) -> Option<&Self> {
        Some(self)
    }
    const ON: &str = "on";

    fn question(&self) -> &Self {
        self
    }

    fn title(&self) -> String {
        self.to_string()
    }

    fn about(&self, more: &Value) -> Value {
        options::about(self, more)
    }

    fn kind(&self) -> &'static str {
        "winning path"
    }

    fn length(&self, length: usize) -> String {
        counted(length, "stone")
    }

    fn line(path: &WinningPath) -> String {
        names(path).join(" ")
    }

    fn may_have_no_path(&self) -> bool {
        self.is_restricted()
    }

    fn with_path(&self, headline: &str, path: &WinningPath) -> String {
        format!("{headline}\n{}", path_in_full(self, path))
    }

    fn with_proved_path(&self, headline: &str, path: &WinningPath, is_sharp: bool) -> (String, Value) {
        let paper_bound = published::bound(self.board()).filter(|_| !self.is_restricted());
        let remark = paper_bound.filter(|_| is_sharp).map(|bound| {
            let how = if bound == path.length() { "this path meets it" } else { "no path meets it" };
            format!("The paper's bound is {bound}: {how}.\n")
        });
        let text = format!("{headline}\n{}{}", picture(&Position::of(path).into(), &[]), remark.unwrap_or_default());
        (text, json!({ "paper_bound": paper_bound }))
    }

    fn read_path(&self, file: &Path, console: &Console) -> Result<Result<WinningPath, String>> {
        Ok(diagnose(&input::black_stones(file, self.board(), console)?).map_err(|problem| problem.to_string()))
    }
}

impl Wording for Asked {
    type Subject = Question;
    type Counting = InGraph;
    const UNITS: &str = "vertices";
    const ILP: &str = "branch-and-cut";
    const ON: &str = "in";

    fn question(&self) -> &Question {
        &self.question
    }

    fn title(&self) -> String {
        self.title()
    }

    fn about(&self, more: &Value) -> Value {
        self.about(more)
    }

    fn kind(&self) -> &'static str {
        if self.question.is_cycle { "induced cycle" } else { "induced path" }
    }

    fn symmetries(&self, incumbent: &Incumbent<Question>) -> Value {
        json!({ "symmetries": incumbent.symmetries() })
    }

    fn length(&self, length: usize) -> String {
        graph::length(length, self.question.is_cycle)
    }

    fn line(path: &InducedPath) -> String {
        graph::listed(path)
    }

    fn may_have_no_path(&self) -> bool {
        self.question.is_restricted() || self.question.is_cycle || self.question.graph().order() == 0
    }

    /// With the size of the graph, and the picture of a lattice.
    fn with_path(&self, headline: &str, path: &InducedPath) -> String {
        let picture = self.lattice.map_or_else(|| "\n".into(), |lattice| lattice_picture(lattice, path));
        let size = size_in_words(self.question.graph().order(), self.question.graph().edges().len());
        format!("{}The graph has {size}.\n{picture}{}", sentence(headline), sentence(&graph::listed(path)))
    }

    fn read_path(&self, file: &Path, console: &Console) -> Result<Result<InducedPath, String>> {
        Ok(graph::claimed_path(&self.question, file, console)?.path)
    }
}
