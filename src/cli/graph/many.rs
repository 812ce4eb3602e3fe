//! Answers for each graph of a file that holds several, as the graphs arrive.

use std::{
    collections::BTreeSet,
    io::{self, Write},
    path::Path,
    time::{Duration, Instant},
};

use serde_json::json;

use super::{Asked, Flags, Opened, tell};
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        options::Restriction,
        terminal::{printable, printable_json},
    },
    graph::{
        bits::Bits,
        files::{Dropped, Layout, Line, Origin, Reading, Stream},
    },
    runtime::{
        error::Result,
        limits::{GRACE, Limits},
        malformed::Malformed,
        parallel,
    },
};

/// The graphs of a *round* are worked on side by side, and then printed. Rounds grow or shrink until they take about this long.
const ROUND: Duration = Duration::from_millis(200);
/// A round is cut into so many shares for each thread.
const SHARES: usize = 16;
const MOST_NOTES: usize = 10;

/// What is printed for each graph.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::cli) enum Form {
    Text,
    /// An entry of `results`.
    Entry,
    JsonLine,
}

/// A graph that fits a machine word, with no conditions on its paths.
pub(in crate::cli) struct Small<'a> {
    pub(in crate::cli) near: &'a [Bits<1>],
    pub(in crate::cli) is_cycle: bool,
    pub(in crate::cli) edges: usize,
    pub(in crate::cli) index: u64,
    pub(in crate::cli) source: &'a str,
    /// The file's name, as a JSON string.
    pub(in crate::cli) file: &'a str,
    pub(in crate::cli) form: Form,
}

/// How a command answers.
pub(in crate::cli) trait Answers: Sync {
    /// Whether it copies lines of graph6. Then they are all that its text holds, and it takes no other format.
    const COPIES: bool = false;

    /// `None` if this graph is left out.
    fn any(&self, asked: &Asked, source: &str, limits: &Limits) -> Result<Option<Report>>;

    /// Writes the same answer with no line end, or nothing if the graph is left out. False if that takes more than a moment.
    fn small(&self, _graph: &Small, _out: &mut String) -> bool {
        false
    }
}

pub(in crate::cli) struct Many<'a, A> {
    pub(in crate::cli) flags: &'a Flags,
    pub(in crate::cli) restriction: &'a Restriction,
    pub(in crate::cli) json_lines: bool,
    pub(in crate::cli) answers: &'a A,
}

/// The answers to some graphs.
#[derive(Default)]
struct Answered {
    text: String,
    exits: Vec<Exit>,
    dropped: Dropped,
    notes: BTreeSet<String>,
    faults: Vec<String>,
}

/// Where a run over many graphs stands.
struct Run<'a, A> {
    many: &'a Many<'a, A>,
    origin: Origin,
    form: Form,
    limits: &'a Limits,
    console: &'a Console,
    /// All but the text.
    so_far: Answered,
    has_printed: bool,
    done: u64,
    /// The graphs of the next round.
    width: usize,
    not_started: Option<u64>,
}

impl<A: Answers> Many<'_, A> {
    /// Gives the file back, with nothing printed, if it holds one graph or one was chosen.
    pub(in crate::cli) fn run(&self, file: &Path, console: &Console, limits: &Limits) -> Result<Result<Exit, Opened>> {
        let (choice, takes_one) = (&self.flags.choice, self.json_lines || A::COPIES);
        if choice.index.is_some() {
            return choice.open(file, console).map(Err);
        }
        console.before_reading(file, "the graph");
        let layout = if A::COPIES {
            Layout { format: Some(crate::graph::files::Format::Graph6), ..choice.layout() }
        } else {
            choice.layout()
        };
        let stream = match Stream::open(file, &layout, if takes_one { 1 } else { 2 })? {
            Ok(stream) => Ok(stream),
            Err(source) => {
                let opened = Opened::of(source, &layout)?;
                if opened.contents.len() == 1 && !takes_one {
                    return Ok(Err(opened));
                }
                Stream::of(opened.origin.clone(), opened.contents).map_err(|contents| (opened.origin, contents))
            }
        };
        let form = match (self.json_lines, console.json) {
            (true, _) => Form::JsonLine,
            (_, true) => Form::Entry,
            _ => Form::Text,
        };
        let origin = stream.as_ref().map_or_else(|it| it.0.clone(), |it| it.origin.clone());
        let (so_far, width) = (Answered::default(), SHARES * limits.threads());
        let mut run = Run {
            many: self,
            origin,
            form,
            limits,
            console,
            so_far,
            has_printed: false,
            done: 0,
            width,
            not_started: Some(0),
        };
        console.stream(|out| {
            if form == Form::Entry {
                write!(out, "{{\"graph\":{},\"results\":[", printable_json(&run.origin.argument.clone().into()))?;
            }
            match stream {
                Ok(stream) => run.stream(stream, out)?,
                Err((_, contents)) => {
                    let readings: Vec<_> = contents.after(0).collect();
                    run.rounds(&readings, out, |run, reading, index, own, limits| {
                        run.any(reading, "", index, own, limits);
                    })?;
                }
            }
            run.finish(out)
        })?;
        Ok(Ok(Exit::worst(run.so_far.exits)))
    }
}

impl<A: Answers> Run<'_, A> {
    fn stream(&mut self, mut stream: Stream, out: &mut dyn Write) -> io::Result<()> {
        let (flags, restriction) = (self.many.flags, self.many.restriction);
        let is_plain = !flags.ends.is_any_set() && restriction.through.is_empty() && restriction.avoid.is_empty();
        let file = printable_json(&self.origin.argument.clone().into());
        let answer = |run: &Self, line: &Line, index, own: &mut Answered, limits: &Limits| {
            let (mut near, start, form) = ([Bits::EMPTY; 64], own.text.len(), run.form);
            if let Some([order, edges]) = line.small(&mut near).filter(|_| is_plain) {
                own.text.extend((form == Form::Entry).then_some(','));
                let (graph, opened) = (
                    Small {
                        near: &near[..order],
                        is_cycle: restriction.cycle,
                        edges,
                        index,
                        source: line.text,
                        file: &file,
                        form,
                    },
                    own.text.len(),
                );
                let is_done = run.many.answers.small(&graph, &mut own.text);
                if is_done && own.text.len() > opened {
                    own.text.extend((form != Form::Entry).then_some('\n'));
                    return;
                }
                own.text.truncate(start);
                if is_done {
                    return;
                }
            }
            run.any(&line.read(&run.origin.name), line.text, index, own, limits);
        };
        let mut stopped = None;
        // Once the time is up the rest are only counted, and an endless stream must not keep that going.
        while stopped.is_none_or(|it: Instant| it.elapsed() < GRACE / 2) {
            match stream.with_next(|lines| self.rounds(lines, out, answer)) {
                Ok(Some(written)) => written?,
                Ok(None) => return Ok(()),
                Err(error) => {
                    self.console.note(&format!("hexcert: {error}"));
                    self.so_far.exits.push((&error).into());
                    break;
                }
            }
            stopped = stopped.or_else(|| (self.not_started != Some(0)).then(Instant::now));
        }
        self.not_started = None;
        Ok(())
    }

    fn rounds<G: Sync>(
        &mut self,
        mut graphs: &[G],
        out: &mut dyn Write,
        answer: impl Fn(&Self, &G, u64, &mut Answered, &Limits) + Sync,
    ) -> io::Result<()> {
        while !graphs.is_empty() && (self.done == 0 || self.limits.check_time().is_ok()) {
            let ((round, later), start) = (graphs.split_at(self.width.min(graphs.len())), Instant::now());
            let size = round.len().div_ceil(SHARES * self.limits.threads());
            let shares: Vec<_> = round.chunks(size).zip((self.done + 1..).step_by(size)).collect();
            let answered = parallel::map(&shares, 0, &self.limits.shared_by(1), |&(share, first), limits| {
                let mut own = Answered::default();
                share.iter().zip(first..).for_each(|(graph, index)| answer(self, graph, index, &mut own, limits));
                own
            });
            answered.into_iter().try_for_each(|it| self.print(it, out))?;
            out.flush()?;
            let fitting = (round.len() as f64 * ROUND.div_duration_f64(start.elapsed())) as usize;
            self.width = fitting.clamp(
                SHARES * self.limits.threads(),
                self.width.saturating_mul(2).min(1 << 16).max(SHARES * self.limits.threads()),
            );
            (graphs, self.done) = (later, self.done + round.len() as u64);
        }
        self.not_started = self.not_started.map(|it| it + graphs.len() as u64);
        Ok(())
    }

    fn print(&mut self, answered: Answered, out: &mut dyn Write) -> io::Result<()> {
        let (all, has_comma) =
            (&mut self.so_far, self.form == Form::Entry && !self.has_printed && !answered.text.is_empty());
        all.exits = vec![Exit::worst(all.exits.drain(..).chain(answered.exits))];
        all.dropped += answered.dropped;
        all.notes.extend(answered.notes.into_iter().take(MOST_NOTES.saturating_sub(all.notes.len())));
        answered.faults.iter().for_each(|fault| self.console.note(&format!("hexcert: {fault}")));
        self.has_printed |= !answered.text.is_empty();
        out.write_all(&answered.text.as_bytes()[usize::from(has_comma)..])
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        tell(self.console, &self.origin, self.so_far.dropped, &self.so_far.notes);
        let is_stopped = self.not_started != Some(0) && self.limits.check_time().is_err();
        self.so_far.exits.extend(is_stopped.then_some(Exit::Undecided));
        let left = self.not_started.map_or("the remaining".into(), |left| format!("the last {left}"));
        let line = format!("Undecided: the search was stopped before {left} graphs were started.");
        match self.form {
            Form::Entry => {
                writeln!(out, "],{}", &self.console.json_text(&json!({ "not_started": self.not_started }))[1..])
            }
            Form::Text if is_stopped && !A::COPIES => writeln!(out, "{line}"),
            _ => {
                is_stopped.then(|| self.console.note(&line));
                Ok(())
            }
        }
    }

    /// Answers for a graph of any size, or says what is wrong with it. `source` is its line of graph6, if it has one.
    fn any(&self, reading: &Result<Reading, Malformed>, source: &str, index: u64, own: &mut Answered, limits: &Limits) {
        let fault =
            |why: &dyn std::fmt::Display, json, exit| Err(Report { text: format!("Graph {index}: {why}"), json, exit });
        let answered = match reading {
            Err(why) => fault(why, json!({ "index": index, "length": null, "error": why.to_string() }), Exit::BadInput),
            Ok(Reading { graph, dropped, notes, .. }) => {
                own.dropped += *dropped;
                own.notes.extend(notes.iter().cloned());
                let file = self.origin.argument.clone();
                let mut asked = Asked { question: graph.clone().into(), file, index: Some(index), lattice: None };
                let answered = self.many.flags.on(graph, self.many.restriction).and_then(|question| {
                    asked.question = question;
                    self.many.answers.any(&asked, source, limits)
                });
                answered.or_else(|why| {
                    fault(&why, asked.about(&json!({ "length": null, "error": why.to_string() })), (&why).into())
                })
            }
        };
        let is_fault = answered.is_err();
        let Some(Report { text, mut json, exit }) = answered.unwrap_or_else(Some) else { return };
        own.exits.push(exit);
        match self.form {
            Form::Text if is_fault && A::COPIES => own.faults.push(text),
            Form::Text => own.text.extend(text.lines().map(|line| printable(line) + "\n")),
            Form::Entry => own.text.extend([",", &printable_json(&json)]),
            Form::JsonLine => {
                json["source"] = Some(source).filter(|it| !it.is_empty()).into();
                own.text += &(printable_json(&json) + "\n");
            }
        }
    }
}
