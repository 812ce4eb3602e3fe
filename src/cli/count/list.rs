//! Prints paths as they are found, for `count --list` and `count --sample`.

use std::{
    io::{self, Write},
    ops::ControlFlow,
};

use serde_json::{Value, json};

use super::{Args, Counted};
use crate::{
    cli::{
        Exit,
        console::Console,
        options::merged,
        terminal::printable_json,
        wording::{PathOf, Wording},
    },
    job::prove::Certified,
    kit::tally::Tally,
    runtime::error::Result,
};

type Show<'a> = &'a mut dyn FnMut(&str) -> ControlFlow<()>;

impl Args {
    /// Streams the paths, each of which `find` shows as its line. As text they are all of standard output, and the summary
    /// and the `remarks` go to standard error.
    pub(super) fn list(
        &self,
        counted: &Counted,
        remarks: &str,
        console: &Console,
        find: impl FnOnce(Show) -> Result<Vec<Tally>>,
    ) -> Result<Exit> {
        let mut outcome = None;
        console.stream(|out: &mut dyn Write| {
            if console.json {
                write!(out, "{{\"paths\":[")?;
            }
            let (mut written, mut separator): (io::Result<()>, _) = (Ok(()), "");
            let tallies = find(&mut |line| {
                written = if console.json {
                    write!(out, "{}\n{line}", std::mem::replace(&mut separator, ","))
                } else {
                    writeln!(out, "{line}")
                };
                if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            written?;
            let rest: Value = match outcome.insert(tallies.map(|tallies| self.report(counted, &tallies))) {
                Ok(report) => report.json.clone(),
                Err(error) => merged(counted.keys.clone(), &json!({ "ok": false, "error": error.to_string() })),
            };
            // The other keys go on in the object that is open.
            if console.json { writeln!(out, "\n],{}", &console.json_text(&rest)[1..]) } else { Ok(()) }
        })?;
        let Some(report) = outcome.transpose()? else { return Ok(Exit::Done) };
        if !console.json {
            report.text.lines().chain(remarks.lines()).for_each(|line| console.note(line));
        }
        Ok(report.exit)
    }
}

/// A path as one line of a list.
pub(super) fn line<T: Wording>(path: &PathOf<T>, console: &Console) -> String {
    if console.json { printable_json(&T::Subject::names(path).into()) } else { T::line(path) }
}
