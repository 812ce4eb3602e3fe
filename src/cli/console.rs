//! Results go to standard output, progress and errors to standard error.

use std::{
    ffi::OsString,
    io::{self, BufWriter, IsTerminal, Write},
    path::Path,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::{Duration, Instant},
};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use serde_json::{Value, json};

use super::{
    Exit,
    advice::{self, explained},
    terminal::{self, printable, printable_json, wrapped},
};
use crate::{
    kit::store,
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
};

/// Work that is done within this time shows no progress, which would only flicker.
const QUICK: Duration = Duration::from_millis(200);
/// After this long, work that was not announced gets one line even where there is no terminal.
const SILENCE: Duration = Duration::from_secs(30);
/// A search that is being stored writes its progress to a log this often.
const BETWEEN_LINES: Duration = Duration::from_secs(60);

/// A result, for people and for programs.
pub(super) struct Report {
    pub(super) text: String,
    pub(super) json: Value,
    pub(super) exit: Exit,
}

type Fallback = Box<dyn Fn(&Error) -> Option<Report> + Send>;

/// What to print if the command is cut short.
enum Pending {
    Nothing,
    Fallback(Fallback),
    /// The command is printing a document of any length, and may be stopped in the middle.
    Streaming,
    /// The command is printing its own result, and is left to finish.
    Printing,
}

#[derive(Clone)]
pub(super) struct Console {
    pub(super) json: bool,
    /// The name of the command, so that advice can speak of it.
    command: Arc<str>,
    /// As they were typed, so that advice can repeat them.
    arguments: Arc<[OsString]>,
    has_time_limit: bool,
    /// What the readers have dropped or assumed, once any has run.
    notes: Arc<Mutex<Option<Vec<String>>>>,
    /// Set by a signal, to stop a search that has something to report.
    cancelled: Arc<AtomicBool>,
    /// It is set once the command has work to store at a limit, and is the time of its last line of progress.
    last_heard: Arc<Mutex<Option<Instant>>>,
    on_terminal: bool,
    has_announced: Arc<AtomicBool>,
    /// Hidden until there is progress to show, and unless standard error is a terminal.
    spinner: ProgressBar,
    pending: Arc<Mutex<Pending>>,
}

impl Console {
    pub(super) fn new(command: &str, arguments: &[OsString], json: bool, has_time_limit: bool) -> Self {
        let spinner = ProgressBar::hidden();
        if let Ok(style) = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}") {
            spinner.set_style(style);
        }
        Self {
            json,
            command: command.into(),
            arguments: arguments.into(),
            has_time_limit,
            notes: Arc::default(),
            cancelled: Arc::default(),
            last_heard: Arc::default(),
            on_terminal: io::stderr().is_terminal(),
            has_announced: Arc::default(),
            spinner,
            pending: Arc::new(Mutex::new(Pending::Nothing)),
        }
    }

    /// Says that long or large work lies ahead, whether or not standard error is a terminal.
    pub(super) fn announce(&self, work: &str) {
        self.has_announced.store(true, Ordering::Relaxed);
        let is_a_forecast = work.contains("may take") && !self.has_time_limit;
        self.note(&format!(
            "hexcert: {work}.{}",
            if is_a_forecast { " To set a limit, use --time-limit." } else { "" }
        ));
    }

    pub(super) fn cancelled(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.cancelled)
    }

    /// Tells the work to stop. True if it is a search for a path, which has something to report first.
    pub(super) fn cancel(&self) -> bool {
        let is_searching = matches!(&*self.command, "solve" | "prove") && !matches!(*self.pending(), Pending::Nothing);
        self.cancelled.store(is_searching, Ordering::Relaxed);
        is_searching
    }

    pub(super) fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// From now on a time limit or a first signal only tells the work to stop, since it has something to store first.
    pub(super) fn wait_for_the_job(&self) {
        *self.last_heard() = Some(Instant::now());
    }

    pub(super) fn waits_for_the_job(&self) -> bool {
        self.last_heard().is_some()
    }

    fn last_heard(&self) -> MutexGuard<'_, Option<Instant>> {
        self.last_heard.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn progress(&self, message: &str) {
        if !self.on_terminal {
            if let Some(last) = &mut *self.last_heard() {
                if last.elapsed() > BETWEEN_LINES {
                    *last = Instant::now();
                    self.note(&format!("hexcert: after {} min: {message}", self.spinner.elapsed().as_secs() / 60));
                }
                return;
            }
            // An estimate can be wrong, and a log should not stay silent for that.
            if self.spinner.elapsed() > SILENCE && !self.has_announced.swap(true, Ordering::Relaxed) {
                self.note(&format!("hexcert: this is taking longer than expected, and may take minutes: {message}"));
            }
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
        self.spinner.set_message(printable(message));
    }

    pub(super) fn clear_progress(&self) {
        self.spinner.finish_and_clear();
    }

    pub(super) fn note(&self, text: &str) {
        let text = wrapped(&printable(text), terminal::width(&io::stderr()));
        self.spinner.suspend(|| _ = writeln!(io::stderr(), "{text}"));
    }

    /// For a flag that is accepted but does nothing.
    pub(super) fn warn(&self, text: &str) {
        self.note(&format!("hexcert: warning: {text}"));
    }

    /// Says so if the command is about to wait for someone to type.
    pub(super) fn before_reading(&self, source: &Path, what: &str) {
        if (source == Path::new("-") || source == Path::new("/dev/stdin")) && io::stdin().is_terminal() {
            self.note(&format!("hexcert: waiting for input. Type or paste {what}, then press Enter and Ctrl-D."));
        }
    }

    /// Passes on a reader's notes, now and in the JSON.
    pub(super) fn after_reading(&self, file: Option<&str>, notes: impl IntoIterator<Item = String>) {
        let mut all = self.notes.lock().unwrap_or_else(PoisonError::into_inner);
        let file = file.map(|it| format!("{it}: ")).unwrap_or_default();
        all.get_or_insert_default()
            .extend(notes.into_iter().inspect(|note| self.note(&format!("hexcert: {file}{note}"))));
    }

    /// The object on one line, with the readers' notes.
    pub(super) fn json_text(&self, json: &Value) -> String {
        let (mut text, notes) = (printable_json(json), self.notes.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(notes) = notes.as_ref().filter(|_| json.is_object()) {
            text.insert_str(text.len() - 1, &format!(",\"notes\":{}", printable_json(&json!(notes))));
        }
        text
    }

    pub(super) fn report(&self, report: &Report) -> Result<Exit> {
        self.print(Pending::Printing, |out| self.write(report, out)).map(|()| report.exit)
    }

    /// Hands over standard output. A reader that has gone away is no error.
    pub(super) fn stream(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        self.print(Pending::Streaming, write)
    }

    fn print(&self, state: Pending, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        *self.pending() = state;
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
        self.complain(error, !matches!(pending, Pending::Printing | Pending::Streaming));
        error.into()
    }

    /// What to report if the watchdog has to end the command.
    pub(super) fn keep_in_reserve(&self, report: impl Fn() -> Report + Send + 'static) {
        self.keep_any_in_reserve(move |_| Some(report()));
    }

    /// The same, where there may be nothing to report yet, and the report may name the limit.
    pub(super) fn keep_any_in_reserve(&self, report: impl Fn(&Error) -> Option<Report> + Send + 'static) {
        *self.pending() = Pending::Fallback(Box::new(report));
    }

    /// Runs the jobs side by side, and reports on them. If the watchdog ends the command first, the report
    /// has the results of those that were finished.
    pub(super) fn each<J: Sync, R: Send + 'static>(
        &self,
        jobs: &[J],
        bytes_each: u64,
        limits: &Limits,
        run: impl Fn(&J, &Limits) -> R + Sync,
        report: impl Fn(&[Option<R>]) -> Report + Send + Sync + 'static,
    ) -> Result<Exit> {
        let shared = Arc::new((Mutex::new(jobs.iter().map(|_| None).collect::<Vec<_>>()), report));
        let so_far = {
            let shared = Arc::clone(&shared);
            move || shared.1(&shared.0.lock().unwrap_or_else(PoisonError::into_inner))
        };
        self.keep_in_reserve(so_far.clone());
        parallel::map(&jobs.iter().enumerate().collect::<Vec<_>>(), bytes_each, limits, |&(place, job), limits| {
            let result = run(job, limits);
            shared.0.lock().unwrap_or_else(PoisonError::into_inner)[place] = Some(result);
        });
        *self.pending() = Pending::Printing;
        self.report(&so_far())
    }

    /// Reports that a limit was reached, and silences the command for good. `None` if its own result is on the way.
    pub(super) fn cut_short(&self, limit: &Error) -> Option<Exit> {
        let pending = self.pending();
        self.clear_progress();
        let mut exit = Exit::Undecided;
        match &*pending {
            Pending::Printing => return None,
            Pending::Streaming => self.note(&format!("hexcert: {limit}, so the output is cut short")),
            Pending::Fallback(report) => {
                let report = report(limit);
                self.complain(limit, report.is_none());
                if let Some(report) = report {
                    _ = self.write(&report, &mut io::stdout());
                    exit = Exit::worst([exit, report.exit]);
                }
            }
            Pending::Nothing => self.complain(limit, true),
        }
        std::mem::forget(pending);
        Some(exit)
    }

    /// The error, with what would work for this command.
    pub(super) fn explained(&self, error: &Error) -> String {
        explained(error, &self.command, self.has_time_limit)
    }

    fn complain(&self, error: &Error, as_json_too: bool) {
        self.clear_progress();
        let lines = match error {
            Error::Malformed(why) => why.lines(|settings| advice::command_with(&self.arguments, settings)),
            _ => vec![self.explained(error)],
        };
        self.note(&format!("hexcert: {}", lines[0]));
        for line in &lines[1..] {
            // A command that is broken over lines cannot be copied.
            if line.starts_with(' ') { _ = writeln!(io::stderr(), "{}", printable(line)) } else { self.note(line) }
        }
        let message = lines.join("\n");
        if self.json && as_json_too {
            _ = writeln!(io::stdout(), "{}", printable_json(&json!({ "ok": false, "error": message })));
        }
    }

    fn write(&self, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        if self.json {
            writeln!(out, "{}", self.json_text(&report.json))
        } else {
            out.write_all(report.text.as_bytes())
        }
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.pending.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
