//! `count` on a range of squares, and its counts as a table for a paper.

use std::fmt::Write;

use clap::builder::{PathBufValueParser, TypedValueParser};
use serde_json::{Value, json};

use super::{Args, Counted};
use crate::{
    cli::{
        Exit,
        columns::aligned,
        console::{Console, Report},
        options::{self, Sides, Subject, about},
        paper,
    },
    job::count::{Counting, board::OnBoard},
    kit::tally::Tally,
    reference::standing::CountStanding,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::Question,
};

/// What is counted on.
#[derive(Clone)]
pub(super) enum Target {
    One(Subject),
    Squares(Sides),
}

impl Target {
    pub(super) fn parser() -> impl TypedValueParser<Value = Self> {
        PathBufValueParser::new().try_map(|argument| {
            let text = argument.to_string_lossy();
            let is_range = text.contains("..") && text.chars().all(|it| it.is_ascii_digit() || ".=".contains(it));
            if is_range && !argument.exists() {
                options::sides(&text).map(Self::Squares)
            } else {
                Subject::named(argument).map(Self::One)
            }
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Format {
    /// Sentences, or a table for a range.
    Text,
    /// A table in LaTeX.
    Latex,
    /// A b-file for the OEIS, with one count on a line.
    Bfile,
}

/// A board's tallies, or why it has none.
type Outcome = Result<Vec<Tally>, (Exit, String)>;

impl Args {
    /// Counts on one board, and reports in the format that was asked for.
    pub(super) fn of_one(
        &self,
        question: Question,
        counting: &OnBoard,
        counted: &Counted,
        limits: &Limits,
    ) -> Result<Report> {
        if self.format == Format::Bfile && !self.has_many_lengths() && question.board().square_side().is_none() {
            return Err(Error::Unsupported(
                "this b-file is indexed by the side of a square; for other boards, use `table`".into(),
            ));
        }
        let tallies = counting.tallies(limits)?;
        let mut report = self.report(counted, &tallies);
        report.text = match self.format {
            Format::Text => report.text,
            // Here the sequence runs over the lengths.
            Format::Bfile if self.has_many_lengths() => {
                let (least, most) = (tallies.last().map_or(1, Tally::length), tallies.first().map_or(0, Tally::length));
                let term =
                    |length| Some(tallies.iter().find(|it| it.length == length).map_or("0".into(), Tally::count));
                let comment =
                    format!("The number of winning paths of n stones on {}{}", counted.subject, self.ending(&[]));
                paper::b_file(&comment, least as u32, (least..=most).map(term))
            }
            _ => self.tabulated(&[(question, Ok(tallies))]),
        };
        Ok(report)
    }

    pub(super) fn on_squares(self, sides: &Sides, console: &Console, limits: &Limits) -> Result<Exit> {
        self.graph.refuse()?;
        if self.list || self.explain || self.looks_inside() {
            return Err(Error::Unsupported(
                "--list, --by-cell, --sample and --explain take one board, and not a range".into(),
            ));
        } else if self.format == Format::Bfile && self.has_many_lengths() {
            return Err(Error::Unsupported(
                "a b-file has one count for each square, so leave out --by-length and --top".into(),
            ));
        }
        let asked = |board| {
            self.restriction
                .on(board)
                .and_then(|question| Ok((OnBoard::new(&question, self.request(), limits)?.cost(), question)))
        };
        let planned = options::boards(sides, None, true)?.into_iter().map(asked).collect::<Result<Vec<_>>>()?;
        if let Some((cost, question)) = planned.last().filter(|(cost, _)| cost.is_high()) {
            console.announce(&format!("to count on {} alone may take {cost}", question.board()));
        }
        let questions: Vec<Question> = planned.into_iter().map(|(_, question)| question).collect();
        let count = |question: &Question, limits: &Limits| -> Outcome {
            let tallies =
                limits.check_time().and_then(|()| OnBoard::new(question, self.request(), limits)?.tallies(limits));
            tallies.map_err(|error| ((&error).into(), console.explained(&error)))
        };
        let (args, asked, notes) = (self.clone(), questions.clone(), console.clone());
        // A count uses every core, and the largest may need all of the memory. So they run one at a time.
        console.each(&questions, u64::MAX, limits, count, move |outcomes| {
            let unfinished = || Err((Exit::Undecided, "undecided: a limit was reached".into()));
            let rows: Vec<_> =
                asked.iter().cloned().zip(outcomes.iter().map(|it| it.clone().unwrap_or_else(unfinished))).collect();
            args.of_many(&rows, &notes)
        })
    }

    pub(super) fn has_many_lengths(&self) -> bool {
        self.by_length || self.top.is_some()
    }

    fn of_many(&self, rows: &[(Question, Outcome)], console: &Console) -> Report {
        let row = |(question, outcome): &(Question, Outcome)| match outcome {
            Ok(tallies) => {
                let report = self.report(&Counted::of(question), tallies);
                (report.json, report.exit)
            }
            Err((exit, why)) => (about(question, &json!({ "length": null, "count": null, "error": why })), *exit),
        };
        if let Some((question, Err((_, why)))) = rows.iter().find(|(_, outcome)| outcome.is_err()) {
            console.note(&format!("hexcert: {}: {why}", question.board()));
        }
        let (entries, exits): (Vec<Value>, Vec<Exit>) = rows.iter().map(row).unzip();
        let exit = Exit::worst(exits);
        Report { text: self.tabulated(rows), json: json!({ "ok": exit == Exit::Done, "rows": entries }), exit }
    }

    /// How a comment on the counts ends. It names the boards whose counts are more than computed.
    fn ending(&self, rows: &[(Question, Outcome)]) -> String {
        let standings: Vec<_> = rows
            .iter()
            .filter_map(|(question, outcome)| Some((self.standing(question, outcome.as_ref().ok()?), question.board())))
            .collect();
        let mut ending = if self.up_to_symmetry { ", up to the half turn." } else { "." }.to_owned();
        let mut rest = "The counts";
        for (standing, name) in [
            (CountStanding::Theorem, "Proved in Coq"),
            (CountStanding::Verified, "Verified by a program that is proved correct in Coq"),
        ] {
            let runs = standings.chunk_by(|one, next| one.0 == next.0).filter(|run| run[0].0 == standing);
            let named = runs.map(|run| match run {
                [first, .., last] => format!("{} to {}", first.1, last.1),
                _ => run[0].1.to_string(),
            });
            let boards = named.collect::<Vec<_>>().join(", ");
            if !boards.is_empty() {
                _ = write!(ending, " {name}: {boards}.");
                rest = "The other counts";
            }
        }
        if standings.is_empty() || standings.iter().any(|it| it.0 == CountStanding::Computed) {
            _ = write!(ending, " {rest} are computed, not certified.");
        }
        ending
    }

    fn tabulated(&self, rows: &[(Question, Outcome)]) -> String {
        let first = &rows[0].0;
        let paths = match self.length {
            Some(length) => format!("winning paths of {length} stones"),
            None => {
                if self.has_many_lengths() { "winning paths of each length" } else { "longest winning paths" }.into()
            }
        };
        let restriction = &first.to_string()[first.board().to_string().len()..];
        let comment = |place: &str| format!("The number of {paths}{place}{restriction}{}", self.ending(rows));
        if self.format == Format::Bfile {
            let term = |(_, outcome): &(_, Outcome)| {
                outcome.as_ref().ok().map(|it| it.first().map_or("0".into(), Tally::count))
            };
            return paper::b_file(&comment(" on the n X n Hex board"), first.board().rows(), rows.iter().map(term));
        }
        let mut table = vec![["board", "length", "count"].map(String::from).to_vec()];
        for (question, outcome) in rows {
            let board = question.board();
            let name = if self.format == Format::Latex {
                format!("${} \\times {}$", board.columns(), board.rows())
            } else {
                board.to_string()
            };
            let figures: Vec<[String; 2]> = match outcome.as_deref() {
                Ok([]) => vec![[self.length.map_or("-".into(), |it| it.to_string()), "0".into()]],
                Ok(tallies) => tallies.iter().map(|it| [it.length.to_string(), it.count()]).collect(),
                Err(_) => vec![["?", "?"].map(String::from)],
            };
            table.extend(figures.into_iter().map(|[length, count]| vec![name.clone(), length, count]));
        }
        if self.format == Format::Latex {
            paper::latex(&comment(""), &table)
        } else {
            format!("{}\n{}\n", aligned(&table, 2), comment(""))
        }
    }
}
