//! What happens when the system refuses memory. Rust and C++ would both abort, and take the interpreter with them.
//!
//! Neither can unwind from there. So the thread that was refused waits, while Python's thread ends its call as at a
//! memory limit. If memory comes free later, the thread goes on, sees that it is cancelled, and gives back what it holds.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
    ptr::null_mut,
    sync::atomic::{AtomicBool, AtomicU8, AtomicUsize, Ordering::Relaxed},
    thread,
    time::Duration,
};

/// Longer than a call takes to end.
const BETWEEN_TRIES: Duration = Duration::from_secs(2);
const SPARE_BYTES: usize = 1 << 20;

/// One of Python's threads has nobody to wait for. It gets a piece of this, which is never used again.
static SPARE: [AtomicU8; SPARE_BYTES] = [const { AtomicU8::new(0) }; SPARE_BYTES];
static SPARE_USED: AtomicUsize = AtomicUsize::new(0);
static REFUSALS: AtomicUsize = AtomicUsize::new(0);
/// The command owns its process, and may end it.
pub static IS_COMMAND: AtomicBool = AtomicBool::new(false);

thread_local! {
    pub static IS_PYTHONS: Cell<bool> = const { Cell::new(false) };
}

/// How often the system has refused memory.
pub fn refusals() -> usize {
    REFUSALS.load(Relaxed)
}

fn spare(layout: Layout) -> *mut u8 {
    let bytes = layout.size().min(SPARE_BYTES) + layout.align();
    let piece = SPARE.get(SPARE_USED.fetch_add(bytes, Relaxed)..).and_then(|rest| rest.get(..bytes));
    let start = piece.map(|piece| piece.as_ptr().cast::<u8>().cast_mut());
    start.map_or(null_mut(), |start| start.map_addr(|it| it.next_multiple_of(layout.align())))
}

fn is_spare(memory: *mut u8) -> bool {
    SPARE.as_ptr_range().contains(&memory.cast_const().cast())
}

/// Null only on one of Python's threads.
#[inline]
fn granted(ask: impl Fn() -> *mut u8) -> *mut u8 {
    let memory = ask();
    if memory.is_null() { after_a_refusal(&ask) } else { memory }
}

#[cold]
fn after_a_refusal(ask: &dyn Fn() -> *mut u8) -> *mut u8 {
    if IS_COMMAND.load(Relaxed) {
        hexcert::cli::out_of_memory();
    }
    REFUSALS.fetch_add(1, Relaxed);
    let mut memory: *mut u8 = null_mut();
    while memory.is_null() && !IS_PYTHONS.get() {
        thread::sleep(BETWEEN_TRIES);
        memory = ask();
    }
    memory
}

/// The system's allocator, unlike the command's, is made to survive a fork.
struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

// SAFETY: a call goes to the system with the caller's own arguments, unless it is about the spare memory. Its pieces are
// aligned, do not overlap, and start as zeros. A `realloc` that fails leaves the memory as it was. Nothing unwinds.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let memory = granted(|| unsafe { System.alloc(layout) });
        if memory.is_null() { spare(layout) } else { memory }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let memory = granted(|| unsafe { System.alloc_zeroed(layout) });
        if memory.is_null() { spare(layout) } else { memory }
    }

    unsafe fn realloc(&self, old: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let mut new = if is_spare(old) { null_mut() } else { granted(|| unsafe { System.realloc(old, layout, size) }) };
        if new.is_null() {
            new = unsafe { self.alloc(Layout::from_size_align_unchecked(size, layout.align())) };
            if !new.is_null() {
                unsafe { new.copy_from_nonoverlapping(old, size.min(layout.size())) };
                unsafe { self.dealloc(old, layout) };
            }
        }
        new
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        if !is_spare(memory) {
            unsafe { System.dealloc(memory, layout) }
        }
    }
}

/// `build.rs` has the linker call these for `operator new` and `operator new[]`. The usual `operator delete` frees what `malloc` gave.
#[cfg(target_os = "linux")]
mod operator_new {
    unsafe extern "C" {
        safe fn malloc(size: usize) -> *mut u8;
    }

    #[unsafe(export_name = "__wrap__Znwm")]
    extern "C" fn one(size: usize) -> *mut u8 {
        super::granted(|| malloc(size.max(1)))
    }

    #[unsafe(export_name = "__wrap__Znam")]
    extern "C" fn many(size: usize) -> *mut u8 {
        one(size)
    }
}
