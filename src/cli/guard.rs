//! Ends the process in good order on a signal, an overrun limit, or exhausted memory.

use std::{
    cell::Cell,
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::{Duration, Instant},
};

use super::{Exit, console::Console, options::Bounds};
use crate::{
    kit::{outside::elaborate, store},
    runtime::{
        error::Error,
        limits::GRACE,
        memory::{self, LEAST_BYTES},
    },
};

/// In this time a process can fill a few megabytes.
const BETWEEN_LOOKS: Duration = Duration::from_millis(1);
pub(super) const INTERRUPTED: u8 = 130;

static JSON: AtomicBool = AtomicBool::new(false);
/// Never touched, and given back so that there is room to tidy when memory runs out.
static RESERVE: Mutex<Vec<u8>> = Mutex::new(Vec::new());

pub(super) fn install(console: &Console, bounds: &Bounds) {
    JSON.store(console.json, Ordering::Relaxed);
    store::keep_track();
    _ = RESERVE.lock().map(|mut it| it.try_reserve(2 << 20));
    // SAFETY: ignoring a signal installs no code.
    let ignore = |signal| unsafe { libc::signal(signal, libc::SIG_IGN) };
    let under_nohup = ignore(libc::SIGHUP) == libc::SIG_IGN;
    let (on_signal, mut first) = (console.clone(), None::<Instant>);
    _ = ctrlc::set_handler(move || {
        // Some programs send their signal twice in a row, which is still one request.
        if on_signal.waits_for_the_job() && first.is_none_or(|it| it.elapsed() < GRACE) && on_signal.cancel() {
            if first.is_none() {
                first = Some(Instant::now());
                on_signal.note("hexcert: stopping, and storing the work. To leave at once, press Ctrl-C again.");
            }
            return;
        }
        // A search reports what it has found, as at a time limit. The main thread then ends the process.
        if on_signal.cancel() {
            thread::sleep(GRACE / 2);
            if on_signal.cut_short(&Error::Cancelled).is_none() {
                thread::sleep(GRACE);
            }
        }
        on_signal.clear_progress();
        leave(INTERRUPTED.into());
    });
    if under_nohup {
        ignore(libc::SIGHUP);
    }
    // A write past `ulimit -f` then fails like one to a full disk.
    ignore(libc::SIGXFSZ);
    if let Some(limit) = bounds.time_limit {
        watch(console, Error::TimeLimit, move || thread::sleep(limit.saturating_add(GRACE)));
    }
    // The engines only estimate what they hold, and the solvers do not even that.
    let given = bounds.memory_limit;
    watch(console, Error::MemoryLimit, move || {
        let pause = if given.is_some() { BETWEEN_LOOKS } else { 20 * BETWEEN_LOOKS };
        // Most commands are over before they would have measured the machine.
        thread::sleep(pause);
        let limit = given.or_else(memory::default_ceiling).unwrap_or(u64::MAX);
        while memory::in_use().is_none_or(|bytes| bytes <= limit.max(LEAST_BYTES)) {
            thread::sleep(pause);
        }
    });

    // A panic of VeriPB is caught, and reported as a proof that was not judged.
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if thread::current().name() != Some(elaborate::THREAD) {
            report_panic(panic);
        }
    }));

    #[cfg(feature = "solvers")]
    {
        unsafe extern "C" {
            #[link_name = "_ZSt15set_new_handlerPFvvE"]
            fn set_new_handler(handler: extern "C" fn()) -> Option<extern "C" fn()>;
        }
        extern "C" fn solver_out_of_memory() {
            out_of_memory();
        }
        // SAFETY: this is C++'s `std::set_new_handler`, whose handler may end the process.
        unsafe { set_new_handler(solver_out_of_memory) };
    }
}

/// Ends the command as soon as `wait` returns.
fn watch(console: &Console, limit: Error, wait: impl FnOnce() + Send + 'static) {
    let console = console.clone();
    _ = thread::Builder::new().spawn(move || {
        wait();
        if matches!(limit, Error::TimeLimit) && console.waits_for_the_job() {
            return;
        }
        if let Some(exit) = console.cut_short(&limit) {
            leave(exit as i32);
        }
    });
}

fn leave(code: i32) -> ! {
    store::abandon_all();
    // SAFETY: `_exit` runs no destructors, which a solver on another thread could trip over.
    unsafe { libc::_exit(code) }
}

/// Ends the process as undecided.
pub fn out_of_memory() -> ! {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    thread_local!(static IS_TIDYING: Cell<bool> = const { Cell::new(false) });
    // Tidying takes a little memory itself, and may come back here.
    if !IS_TIDYING.replace(true) {
        if IS_ENDING.swap(true, Ordering::Relaxed) {
            // Another thread ran out first, and must have time to tidy.
            thread::sleep(GRACE);
        }
        _ = RESERVE.try_lock().map(|mut it| *it = Vec::new());
        store::abandon_if_idle();
    }
    let say = |file, text: &str| {
        // SAFETY: the pointer and the length are those of a live string.
        unsafe { libc::write(file, text.as_ptr().cast(), text.len()) }
    };
    say(libc::STDERR_FILENO, "hexcert: undecided: out of memory\n");
    if JSON.load(Ordering::Relaxed) {
        say(libc::STDOUT_FILENO, "{\"ok\":false,\"error\":\"undecided: out of memory\"}\n");
    }
    // SAFETY: as in `leave`.
    unsafe { libc::_exit(Exit::Undecided as i32) }
}
