//! The library as a WebAssembly module. Only bytes cross the border, and `web/src/worker.ts` is the other side.
#![cfg(target_family = "wasm")]

use std::{
    cell::RefCell,
    io::{self, Read},
    sync::Arc,
};

use hexcert::page::{Host, Page};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Writes the request, whose length `ask` was given.
    fn request(into: *mut u8);
    fn answer(text: *const u8, length: usize);
    fn report(text: *const u8, length: usize);
    /// A number by which to read the named file from its start, or -1 if there is no such file.
    fn open(name: *const u8, length: usize) -> i32;
    /// Writes at most `length` bytes. It returns how many, or -1 if the file cannot be read.
    fn read(file: i32, into: *mut u8, length: usize) -> isize;
}

struct Browser;

impl Host for Browser {
    fn report(&self, progress: &str) {
        // SAFETY: the host only reads these bytes, and only during the call.
        unsafe { report(progress.as_ptr(), progress.len()) }
    }

    fn open(&self, name: &str) -> Option<Box<dyn Read>> {
        // SAFETY: as above.
        let file = unsafe { open(name.as_ptr(), name.len()) };
        if file < 0 { None } else { Some(Box::new(Opened(file))) }
    }
}

struct Opened(i32);

impl Read for Opened {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the host writes within the buffer, and only during the call.
        let read = unsafe { read(self.0, buffer.as_mut_ptr(), buffer.len()) };
        read.try_into().map_err(|_| io::Error::other("the browser could not read it"))
    }
}

thread_local! {
    static PAGE: RefCell<Page> = RefCell::new(Page::new(Arc::new(Browser)));
}

/// Fetches a request of this many bytes from the host, and hands back the answer.
#[unsafe(no_mangle)]
pub extern "C" fn ask(length: usize) {
    let mut bytes = vec![0; length];
    // SAFETY: the host writes exactly the length that it has just named.
    unsafe { request(bytes.as_mut_ptr()) };
    let text = PAGE.with_borrow_mut(|page| page.answer(&bytes));
    // SAFETY: the host only reads these bytes, and only during the call.
    unsafe { answer(text.as_ptr(), text.len()) }
}
