//! Reads text a line at a time, whatever its line ends and byte-order mark, in bounded memory.

use std::{
    fs::File,
    io::{BufRead, BufReader, Read},
    path::Path,
};

use encoding_rs_io::DecodeReaderBytesBuilder;

use super::Fault;

/// The longest line of ours is the count of stones, at under 50 MB on the largest board.
pub(crate) const MAX_LINE: usize = 64 << 20;

/// UTF-8 without a byte-order mark, from UTF-8 or marked UTF-16.
pub(crate) fn decoded(source: impl Read) -> impl Read {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source)
}

/// Opens a plain file. A pipe or a device in its place could block for ever.
pub(crate) fn open(file: &Path) -> Result<File, Fault> {
    if !file.metadata()?.is_file() {
        return Err(Fault::invalid("this is not a plain file"));
    }
    Ok(File::open(file)?)
}

/// The text, as far as this many bytes.
pub(crate) fn text(source: impl Read, bytes: u64) -> Result<String, Fault> {
    let mut text = Vec::new();
    decoded(source).take(bytes).read_to_end(&mut text)?;
    Ok(String::from_utf8_lossy(&text).into_owned())
}

pub(crate) struct Lines<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    line: Vec<u8>,
    number: usize,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(source: impl Read + 'a) -> Self {
        Self { source: BufReader::with_capacity(1 << 16, Box::new(decoded(source))), line: Vec::new(), number: 0 }
    }

    pub(crate) fn open(file: &Path) -> Result<Self, Fault> {
        Ok(Self::new(open(file)?))
    }

    /// The next line that is not blank, without the white space around it.
    pub(crate) fn next(&mut self) -> Result<Option<&[u8]>, Fault> {
        loop {
            self.line.clear();
            let read = (&mut self.source).take(MAX_LINE as u64).read_until(b'\n', &mut self.line)?;
            if read == 0 {
                return Ok(None);
            }
            self.number += 1;
            if read == MAX_LINE {
                let limit = MAX_LINE >> 20;
                return Err(Fault::unjudged(format!("the line is past the limit of {limit} MiB")).at(self.number));
            }
            if !self.line.trim_ascii().is_empty() {
                return Ok(Some(self.line.trim_ascii()));
            }
        }
    }

    /// The line last read, as it stands in the file. It is empty before the first and after the last.
    pub(crate) fn current(&self) -> &[u8] {
        &self.line
    }

    /// The number of the line last read.
    pub(crate) fn number(&self) -> usize {
        self.number.max(1)
    }

    pub(crate) fn fault(&self, reason: impl Into<String>) -> Fault {
        Fault::invalid(reason).at(self.number())
    }
}
