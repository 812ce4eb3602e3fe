//! Opens an outside solver's proof: a file, a pipe or `-`, plain or packed with gzip or xz.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Cursor, Read},
    path::Path,
};

use flate2::bufread::GzDecoder;

use super::format::{Format, SAMPLE};
use crate::{
    runtime::error::{Error, Result},
    trusted::lines::MAX_LINE,
};

/// The packing shows in the first bytes, whatever the file is called.
pub(crate) fn open(file: &Path) -> Result<Box<dyn Read>> {
    let mut source: Box<dyn Read> = if file == Path::new("-") {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(file).map_err(Error::io(file))?)
    };
    let mut mark = Vec::new();
    // Only a packed file needs more than one byte for that, and the next line of a stream may be long in coming.
    source.by_ref().take(1).read_to_end(&mut mark).map_err(Error::io(file))?;
    let more = if matches!(mark[..], [0x1f | 0xfd]) { 5 } else { 0 };
    source.by_ref().take(more).read_to_end(&mut mark).map_err(Error::io(file))?;
    let format = Format::of(&mark);
    let whole = BufReader::with_capacity(1 << 16, Cursor::new(mark).chain(source));
    Ok(match format {
        Format::Packed("gzip") => Box::new(Members(Some(GzDecoder::new(whole)))),
        Format::Packed("xz") => Box::new(lzma_rust2::XzReader::new(whole, true)),
        _ => Box::new(whole),
    })
}

/// The members of a gzip file. As gzip does, it skips the zeros with which a tape or a block device pads the last.
struct Members<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let read = member.read(buffer)?;
            if read > 0 || buffer.is_empty() {
                return Ok(read);
            }
            let rest = member.get_mut();
            while rest.fill_buf()?.first() == Some(&0) {
                rest.consume(1);
            }
            let has_more = !rest.fill_buf()?.is_empty();
            self.0 = self.0.take().filter(|_| has_more).map(|it| GzDecoder::new(it.into_inner()));
        }
        Ok(0)
    }
}

/// A proof whose format is known.
pub(crate) struct Sniffed<R> {
    pub(crate) format: Format,
    /// How many comment lines the solver printed first. They are not in `rest`.
    pub(crate) skipped: u64,
    pub(crate) rest: io::Chain<Cursor<Vec<u8>>, BufReader<R>>,
}

pub(crate) fn sniff<R: Read>(source: R) -> io::Result<Sniffed<R>> {
    let (mut source, mut skipped, mut sample) = (BufReader::new(source), 0, Vec::new());
    while source.fill_buf()?.first() == Some(&b'c') && sample.is_empty() {
        source.by_ref().take(MAX_LINE as u64).read_until(b'\n', &mut sample)?;
        if sample.get(1).is_some_and(u8::is_ascii_whitespace) && sample.ends_with(b"\n") {
            sample.clear();
            skipped += 1;
        }
    }
    source.by_ref().take(SAMPLE).read_to_end(&mut sample)?;
    Ok(Sniffed { format: Format::of(&sample), skipped, rest: Cursor::new(sample).chain(source) })
}

impl<R: Read> Sniffed<R> {
    /// The text with a blank line for each that was skipped, so that line numbers are those of the file.
    pub(crate) fn text(self) -> impl Read {
        io::repeat(b'\n').take(self.skipped).chain(self.rest)
    }
}
