//! Results go to standard output, progress and errors to standard error.

use std::{
    io::{self, BufWriter, IsTerminal, Write},
    path::Path,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    thread,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use serde_json::{Value, json};

use super::{Exit, text::printable};
use crate::{
    io::store,
    runtime::error::{Error, Result},
};

/// Work that is done within this time shows no progress, which would only flicker.
const QUICK: Duration = Duration::from_millis(200);

/// A result, for people and for programs.
pub(super) struct Report {
    pub(super) text: String,
    pub(super) json: Value,
    pub(super) exit: Exit,
}

/// What to print if the command is cut short.
enum Pending {
    Nothing,
    Fallback(Report),
    /// The command is printing its own result, and is left to finish.
    Printing,
}

#[derive(Clone)]
pub(super) struct Console {
    pub(super) json: bool,
    on_terminal: bool,
    /// Hidden until there is progress to show, and unless standard error is a terminal.
    spinner: ProgressBar,
    pending: Arc<Mutex<Pending>>,
}

impl Console {
    pub(super) fn new(json: bool) -> Self {
        let spinner = ProgressBar::hidden();
        if let Ok(style) = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}") {
            spinner.set_style(style);
        }
        Self { json, on_terminal: io::stderr().is_terminal(), spinner, pending: Arc::new(Mutex::new(Pending::Nothing)) }
    }

    pub(super) fn progress(&self, message: &str) {
        if !self.on_terminal {
            return;
        }
        if self.spinner.message().is_empty() {
            let spinner = self.spinner.clone();
            _ = thread::Builder::new().spawn(move || {
                thread::sleep(QUICK);
                if !spinner.is_finished() {
                    spinner.set_draw_target(ProgressDrawTarget::stderr());
                    spinner.enable_steady_tick(QUICK);
                }
            });
        }
        self.spinner.set_message(message.to_owned());
    }

    pub(super) fn clear_progress(&self) {
        self.spinner.finish_and_clear();
    }

    pub(super) fn note(&self, text: &str) {
        self.spinner.suspend(|| _ = writeln!(io::stderr(), "{}", printable(text)));
    }

    /// For a flag that is accepted but does nothing.
    pub(super) fn warn(&self, text: &str) {
        self.note(&format!("hexcert: warning: {text}"));
    }

    pub(super) fn report(&self, report: &Report) -> Result<Exit> {
        self.stream(|out| self.write(report, out)).map(|()| report.exit)
    }

    /// Hands over standard output. A reader that has gone away is no error.
    pub(super) fn stream(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        *self.pending() = Pending::Printing;
        self.clear_progress();
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        match write(&mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::io(Path::new("standard output"))(error))
            }
            _ => Ok(()),
        }
    }

    /// Sends a document to a file or to standard output. With `--json`, `about` says where, or holds it.
    pub(super) fn deliver(
        &self,
        file: Option<&Path>,
        mut about: Value,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Exit> {
        match file.filter(|&file| file != Path::new("-")) {
            None if !self.json => return self.stream(write).map(|()| Exit::Done),
            None => {
                let mut content = Vec::new();
                write(&mut content).map_err(Error::io(Path::new("standard output")))?;
                about["content"] = String::from_utf8_lossy(&content).into();
            }
            Some(file) => {
                store::replace_file(file, write)?;
                about["file"] = file.to_string_lossy().into();
            }
        }
        self.report(&Report { text: String::new(), json: about, exit: Exit::Done })
    }

    /// Prints the error. With `--json` it is also the one object, unless a result has begun.
    pub(super) fn fail(&self, error: &Error) -> Exit {
        let pending = std::mem::replace(&mut *self.pending(), Pending::Printing);
        self.complain(error, !matches!(pending, Pending::Printing));
        error.into()
    }

    /// What to report if the watchdog has to end the command.
    pub(super) fn keep_in_reserve(&self, report: Report) {
        *self.pending() = Pending::Fallback(report);
    }

    /// Reports a time-out and silences the command for good. False if its own result is on the way.
    pub(super) fn time_out(&self) -> bool {
        let pending = self.pending();
        self.clear_progress();
        match &*pending {
            Pending::Printing => return false,
            Pending::Fallback(report) => _ = self.write(report, &mut io::stdout()),
            Pending::Nothing => self.complain(&Error::TimeLimit, true),
        }
        std::mem::forget(pending);
        true
    }

    fn complain(&self, error: &Error, as_json_too: bool) {
        self.clear_progress();
        self.note(&format!("hexcert: {error}"));
        if self.json && as_json_too {
            _ = writeln!(io::stdout(), "{}", json!({ "ok": false, "error": error.to_string() }));
        }
    }

    fn write(&self, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        if self.json { writeln!(out, "{}", report.json) } else { out.write_all(report.text.as_bytes()) }
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.pending.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
