//! `certificate.json`: the claim, the path, and the cycles that the statement rules out. Formats 3 and 4 are in `graph`.

use std::{fmt, io::Read};

use serde::{Deserialize, Serialize};

use super::{
    Fault, graph,
    json::{at_key, malformed},
    lines,
};
use crate::trusted::{
    board::{Board, BoardError, Cell, Cycle, Question, WinningPath},
    statement::{Cnf, Statement},
};

pub(crate) const MANIFEST: &str = "certificate.json";
/// The newest format for a board. It is format 1 with a restriction, and only a certificate that has one is written in it.
pub(crate) const FORMAT: u64 = 2;
pub(crate) const MAX_BYTES: u64 = 64 << 20;

/// How the statement is refuted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ProofKind {
    /// A SAT solver's refutation, as DIMACS and LRAT. For small boards.
    Sat,
    /// The paper's argument, as OPB and VeriPB. For squares from 6x6, except 9x9.
    CuttingPlanes,
    /// A SAT search within a derived budget of wasted triangles, as OPB and VeriPB. For any shape.
    Waste,
}

impl ProofKind {
    /// One kind for each set of file names that a certificate can have.
    pub(crate) const LAYOUTS: [Self; 2] = [Self::Sat, Self::CuttingPlanes];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Sat => "sat",
            Self::CuttingPlanes => "cutting-planes",
            Self::Waste => "waste",
        }
    }

    pub(crate) fn formula_file(self) -> &'static str {
        if self == Self::Sat { "formula.cnf" } else { "formula.opb" }
    }

    pub(crate) fn proof_file(self) -> &'static str {
        if self == Self::Sat { "proof.lrat" } else { "proof.pbp" }
    }
}

impl fmt::Display for ProofKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A manifest in any format.
#[derive(Clone)]
pub(crate) enum Stated {
    Board(Manifest),
    Graph(graph::Manifest),
}

impl Stated {
    pub(crate) fn read(source: impl Read) -> Result<Self, Fault> {
        let mut bytes = Vec::new();
        if source.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_BYTES {
            return Err(Fault::unjudged(format!("the manifest is past the limit of {} MiB", MAX_BYTES >> 20)));
        }
        Self::parse(&lines::text(&bytes[..], u64::MAX)?)
    }

    pub(crate) fn parse(text: &str) -> Result<Self, Fault> {
        match check_format(text, graph::FORMAT) {
            Ok(graph::FIRST_FORMAT..) => graph::Manifest::parse(text).map(Self::Graph),
            Ok(_) => Manifest::parse(text).map(Self::Board),
            Err(fault) => Err(if fault.line.is_some() { fault } else { at_key(text, "format", fault) }),
        }
    }

    pub(crate) fn proof(&self) -> ProofKind {
        if let Self::Board(manifest) = self { manifest.proof } else { ProofKind::CuttingPlanes }
    }
}

/// A board's manifest, whose path and cycles are valid. That its statement is false is still only a claim.
#[derive(Clone)]
pub(crate) struct Manifest {
    pub(crate) path: WinningPath,
    pub(crate) statement: Statement,
    pub(crate) proof: ProofKind,
}

/// The one key that every format has.
#[derive(Deserialize)]
struct Versioned {
    format: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    format: u64,
    board: String,
    through: Option<Vec<String>>,
    avoid: Option<Vec<String>>,
    length: usize,
    path: Vec<String>,
    unreachable: u32,
    proof: ProofKind,
    #[serde(default)]
    cycles: Vec<Vec<String>>,
}

impl Manifest {
    fn parse(text: &str) -> Result<Self, Fault> {
        let invalid = |key: &str, reason: String| at_key(text, key, Fault::invalid(reason));

        let stored: Stored = serde_json::from_str(text).map_err(|error| malformed(&error))?;
        let board = board(&stored).map_err(|fault| at_key(text, "board", fault))?;

        let path = cells(&stored.path)
            .and_then(|cells| WinningPath::new(board, cells).map_err(|error| error.to_string()))
            .map_err(|why| invalid("path", format!("the path is not a winning path: {why}")))?;
        let stones = path.length();
        if stored.length != stones {
            return Err(invalid(
                "length",
                format!("the length is {}, but the path has {stones} stones", stored.length),
            ));
        }
        if stored.unreachable as usize <= stones {
            let reason = format!("{} is called unreachable, but the path has {stones} stones", stored.unreachable);
            return Err(invalid("unreachable", reason));
        }

        let question = question(board, &stored).map_err(|why| invalid("through", why))?;
        if !question.admits(&path) {
            return Err(invalid("path", "the path does not obey the restriction".into()));
        }

        let mut statement = Statement::new(question, stored.unreachable);
        for (number, names) in (1..).zip(&stored.cycles) {
            let cycle = cells(names)
                .and_then(|cells| Cycle::new(board, cells).map_err(|error| error.to_string()))
                .map_err(|why| invalid("cycles", format!("listed cycle {number} is no cycle: {why}")))?;
            statement.cycles.push(cycle);
        }
        Ok(Self { path, statement, proof: stored.proof })
    }
}

/// Reads the `format` key alone, so that a newer file is named as such whatever else has changed.
pub(crate) fn check_format(text: &str, newest: u64) -> Result<u64, Fault> {
    match serde_json::from_str::<Versioned>(text).map_err(|error| malformed(&error))?.format {
        0 => Err(Fault::invalid("there is no format 0")),
        format if format <= newest => Ok(format),
        format => Err(Fault::unjudged(format!(
            "format {format} is newer than this hexcert, which reads up to format {newest}; upgrade hexcert"
        ))),
    }
}

fn board(stored: &Stored) -> Result<Board, Fault> {
    let board: Board = stored.board.parse().map_err(|error| {
        let reason = format!("board `{:.40}`: {error}", stored.board);
        if error == BoardError::TooLarge { Fault::unjudged(reason) } else { Fault::invalid(reason) }
    })?;
    if stored.proof == ProofKind::Sat && board.cell_count() > Cnf::MAX_CELLS {
        return Err(Fault::unjudged(format!(
            "{board} is past the limit of {} cells for a sat proof; use cutting-planes",
            Cnf::MAX_CELLS
        )));
    }
    Ok(board)
}

fn question(board: Board, stored: &Stored) -> Result<Question, String> {
    match (stored.format, &stored.through, &stored.avoid) {
        (1, None, None) => Ok(board.into()),
        (2, Some(through), Some(avoid)) => {
            Question::new(board, cells(through)?, cells(avoid)?).map_err(|why| why.to_string())
        }
        _ => Err("format 2 has both `through` and `avoid`, and format 1 has neither".into()),
    }
}

fn cells(names: &[String]) -> Result<Vec<Cell>, String> {
    names.iter().map(|name| name.parse().map_err(|error| format!("`{name:.40}`: {error}"))).collect()
}
