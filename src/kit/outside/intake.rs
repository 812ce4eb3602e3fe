//! Copies an outside VeriPB proof into a draft while the kernel reads it, so that a bad one stops early.

use std::io::{self, BufRead, BufReader, Cursor, Read, Write};

use crate::trusted::lines::{MAX_LINE, decoded};

/// The proof as UTF-8, without what a solver prints round it when it writes to a pipe.
pub(crate) struct Intake<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    copy: &'a mut dyn Write,
    line: Cursor<Vec<u8>>,
    /// Whether the line that opens a VeriPB proof has come.
    pub(crate) has_opened: bool,
    has_ended: bool,
    /// The bytes since the last line that held more than white space or a comment.
    idle: usize,
    /// The first error of `copy`, which is no fault of the proof.
    pub(crate) written: io::Result<()>,
}

impl<'a> Intake<'a> {
    pub(crate) fn new(source: impl Read + 'a, copy: &'a mut dyn Write) -> Self {
        let source = BufReader::with_capacity(1 << 16, Box::new(decoded(source)) as Box<dyn Read>);
        Self { source, copy, line: Cursor::default(), has_opened: false, has_ended: false, idle: 0, written: Ok(()) }
    }

    fn next_line(&mut self) -> io::Result<()> {
        self.line.set_position(0);
        let line = self.line.get_mut();
        line.clear();
        self.source.by_ref().take(MAX_LINE as u64).read_until(b'\n', line)?;
        let text = line.trim_ascii();
        self.idle = if matches!(text, [] | [b'%', ..]) { self.idle + line.len() } else { 0 };
        if line.len() == MAX_LINE || self.idle > MAX_LINE {
            return Err(io::Error::other(format!("it goes past the limit of {} MiB with no step", MAX_LINE >> 20)));
        }
        let is_the_solvers = text == b"s UNSATISFIABLE" || self.has_ended && matches!(text, [b'c'] | [b'c', b' ', ..]);
        self.has_opened |= text.starts_with(b"pseudo-Boolean");
        self.has_ended |= text.starts_with(b"end pseudo-Boolean proof");
        if is_the_solvers {
            *line = b"\n".into();
        }
        self.written = self.copy.write_all(line);
        self.written.as_ref().copied().map_err(|error| error.kind().into())
    }
}

impl Read for Intake<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.written.is_ok() && self.line.fill_buf()?.is_empty() {
            self.next_line()?;
        }
        self.line.read(buffer)
    }
}
