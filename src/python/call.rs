//! A job on a thread of its own. Python's thread only waits for news, so it can always hear Ctrl-C, and it can give up on a
//! job that overruns a limit, where the command would end its process. Nothing is left between calls for a fork to break.

use std::{
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, Receiver, Sender},
    },
    thread,
    time::{Duration, Instant},
};

use serde_json::{Value, json};

use super::{
    jobs::{Best, Running, bytes},
    request::{Input, Job, Request, in_our_words},
};
use crate::{
    runtime::{
        error::{Error, Result},
        limits::{GRACE, Limits},
        memory::{self, LEAST_BYTES},
    },
    trusted::RejectionKind,
};

/// The longest wait for news. The memory is looked at as often.
const BETWEEN_LOOKS: Duration = Duration::from_millis(10);
/// Progress with the same path and bound is passed on at most this often.
const BETWEEN_REPORTS: Duration = Duration::from_millis(100);
/// That of a main thread, on which the command runs the same job.
const STACK_BYTES: usize = 8 << 20;

/// Each is JSON text, which the job's own threads have written.
enum Event {
    News(String),
    End(String),
}

/// What both sides need in order to word the end of a job.
struct Shared {
    job: Job,
    best: Best,
    is_out_of_memory: AtomicBool,
}

/// A running job. Dropping it cancels the job.
pub struct Call {
    shared: Arc<Shared>,
    /// `None` once the job has ended or is given up.
    events: Option<Receiver<Event>>,
    cancelled: Arc<AtomicBool>,
    /// When to give up on the job.
    gives_up_at: Option<Instant>,
    /// The most memory that the process may hold.
    most_bytes: Option<u64>,
    has_waited: bool,
}

impl Call {
    /// Starts the job.
    ///
    /// # Errors
    /// If the request is not one that the package would send.
    pub fn start(input: Input) -> Result<Self, serde_json::Error> {
        let request: Request = serde_json::from_str(&input.request)?;
        let (sender, events) = mpsc::channel();
        let shared = Arc::new(Shared { job: request.job, best: Best::default(), is_out_of_memory: false.into() });
        let call = Self {
            shared: Arc::clone(&shared),
            events: Some(events),
            cancelled: Arc::default(),
            gives_up_at: request.time_limit().and_then(|limit| Instant::now().checked_add(limit.saturating_add(GRACE))),
            has_waited: false,
            // The caller's own data does not count.
            most_bytes: request.memory_limit.and_then(|it| memory::in_use()?.checked_add(it.max(LEAST_BYTES))),
        };
        let limits = reporting(request.limits().with_cancel(Arc::clone(&call.cancelled)), &request, &sender);
        let spare = sender.clone();
        let work = move || {
            let task = Running { request: &request, input: &input, limits: &limits, best: &shared.best };
            let run = || task.run(&|news| tell(&sender, &news));
            let ended = Error::caught(run);
            _ = sender.send(Event::End(shared.worded(ended, true).to_string()));
        };
        if let Err(why) = thread::Builder::new().name("hexcert".into()).stack_size(STACK_BYTES).spawn(work) {
            let error = Error::Engine(format!("the system has no thread to spare: {why}"));
            _ = spare.send(Event::End(call.shared.worded(Err(error), false).to_string()));
        }
        Ok(call)
    }

    /// Has the job end as at a time limit.
    pub fn cancel(&mut self) {
        if !self.cancelled.swap(true, Relaxed) {
            self.gives_up_at = Some(Instant::now() + GRACE / 2);
        }
    }

    /// Waits a moment for a JSON object with one key: `note`, `drawing`, `log`, `progress`, and last of all `answer` or `error`.
    ///
    /// Once the system `has_refused` memory, the job ends as at its memory limit, and this asks for very little more.
    pub fn news(&mut self, has_refused: bool) -> Option<String> {
        // Most calls are over before they would have measured the machine.
        if std::mem::replace(&mut self.has_waited, true) && self.most_bytes.is_none() {
            self.most_bytes = memory::default_ceiling();
        }
        let is_over = has_refused || self.most_bytes.is_some_and(|most| memory::in_use() > Some(most));
        if is_over && !self.shared.is_out_of_memory.swap(true, Relaxed) {
            self.cancel();
        }
        let shared = &self.shared;
        // `solve` owes an answer, and has none before it has read its graph.
        let gives_up = self.gives_up_at.is_some_and(|it| Instant::now() > it)
            && (shared.job != Job::Solve || shared.best.teller().is_some() || has_refused);
        let end = match self.events.as_ref()?.recv_timeout(BETWEEN_LOOKS) {
            Ok(Event::End(end)) => end,
            _ if gives_up => shared
                .worded(
                    Err(if self.cancelled.load(Relaxed) { Error::Cancelled } else { Error::TimeLimit }),
                    !has_refused,
                )
                .to_string(),
            Ok(Event::News(news)) => return Some(news),
            Err(_) => return None,
        };
        self.events = None;
        Some(end)
    }
}

impl Shared {
    fn worded(&self, ended: Result<Value>, has_room: bool) -> Value {
        let error = match ended {
            Ok(answer) => return json!({ "answer": answer }),
            Err(error) if error.is_limit() && self.is_out_of_memory.load(Relaxed) => Error::MemoryLimit,
            Err(error) => error,
        };
        let best = self.best.teller().filter(|_| error.is_undecided()).map(|tell| tell(has_room));
        let kind = match &error {
            _ if error.is_limit() && self.job == Job::Solve && best.is_some() => return json!({ "answer": best }),
            Error::Io { path, source } => {
                let (message, number) = (error.to_string(), source.raw_os_error());
                return json!({ "error": { "kind": "io", "message": message, "number": number, "file": bytes(path) } });
            }
            _ if error.is_undecided() => "undecided",
            Error::NoPath | Error::NoInducedPath | Error::NoInducedCycle => "no path",
            Error::Rejected(rejection) if rejection.kind() == RejectionKind::Invalid => "rejected",
            Error::Rejected(rejection) if rejection.kind() == RejectionKind::OtherClaim => "rejected",
            Error::Rejected(_) => "not judged",
            _ => "refused",
        };
        json!({ "error": { "kind": kind, "message": in_our_words(&error), "best": best } })
    }
}

impl Drop for Call {
    /// Gives the job a moment to clear away its files and its threads.
    fn drop(&mut self) {
        self.cancelled.store(true, Relaxed);
        let (Some(events), end) = (&self.events, Instant::now() + GRACE / 2) else { return };
        while let Ok(Event::News(_)) = events.recv_timeout(end.saturating_duration_since(Instant::now())) {}
    }
}

/// Nobody may be listening any more.
fn tell(sender: &Sender<Event>, news: &Value) {
    _ = sender.send(Event::News(news.to_string()));
}

fn reporting(limits: Limits, request: &Request, sender: &Sender<Event>) -> Limits {
    let [for_warnings, for_progress] = [sender.clone(), sender.clone()];
    let limits = limits.with_warnings(move |warning| tell(&for_warnings, &json!({ "log": warning })));
    if !request.wants_progress {
        return limits;
    }
    let last = Mutex::new(None::<(Instant, [Option<usize>; 2])>);
    limits.with_progress(move |progress| {
        let mut last = last.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut state, is_recent) =
            ([progress.length(), progress.upper_bound()], last.is_some_and(|it| it.0.elapsed() < BETWEEN_REPORTS));
        // What a search has found still holds while its proof is written and checked.
        if let (Some((_, known)), None) = (*last, state[1]) {
            state = known;
        }
        if !is_recent || last.is_some_and(|it| it.1 != state) {
            *last = Some((Instant::now(), state));
            tell(&for_progress, &json!({ "progress": [progress.to_string(), state[0], state[1]] }));
        }
    })
}
