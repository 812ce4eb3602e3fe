//! Reads a file while another thread is still writing it.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
    sync::atomic::{AtomicBool, Ordering::Acquire},
    thread,
    time::Duration,
};

use crate::trusted::{Fault, lines};

const PAUSE: Duration = Duration::from_micros(200);

/// It gives the bytes that are stored, and ends only once `is_written` is set.
pub(crate) struct Growing<'a> {
    file: File,
    is_written: &'a AtomicBool,
}

impl<'a> Growing<'a> {
    pub(crate) fn open(file: &Path, is_written: &'a AtomicBool) -> Result<Self, Fault> {
        while !file.exists() && !is_written.load(Acquire) {
            thread::sleep(PAUSE);
        }
        Ok(Self { file: lines::open(file)?, is_written })
    }
}

impl Read for Growing<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            // The flag is read first, or the last bytes could come between the two.
            let is_written = self.is_written.load(Acquire);
            match self.file.read(buffer)? {
                0 if !is_written && !buffer.is_empty() => thread::sleep(PAUSE),
                read => return Ok(read),
            }
        }
    }
}
