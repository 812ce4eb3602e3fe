//! The `hexcert` command.

use std::{
    alloc::{GlobalAlloc, Layout},
    process::ExitCode,
};

use mimalloc::MiMalloc;

/// VeriPB and the sweeps allocate heavily, and mimalloc is the faster. Where Rust would abort for
/// want of memory, this ends with "undecided".
struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

fn granted(memory: *mut u8) -> *mut u8 {
    if memory.is_null() {
        hexcert::cli::out_of_memory();
    }
    memory
}

// SAFETY: each call goes to mimalloc with the caller's own arguments, and none unwinds.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { MiMalloc.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { MiMalloc.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { MiMalloc.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { MiMalloc.dealloc(memory, layout) }
    }
}

fn main() -> ExitCode {
    hexcert::cli::main(&std::env::args_os().collect::<Vec<_>>()).into()
}
