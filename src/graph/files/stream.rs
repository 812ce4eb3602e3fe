//! A stream of graph6 or sparse6, read as it arrives. It may be of any length, and is never held whole.

use std::{
    io::{self, Cursor, Read},
    path::Path,
};

use super::{Contents, Format, Layout, Origin, Reading, Source, contents::Held, detect, graph6, source::MAX_BYTES};
use crate::{
    graph::bits::Bits,
    kit::outside::unpack,
    runtime::{error::Result, malformed::Malformed},
};

/// The most bytes of one read.
const BLOCK: usize = 1 << 19;

pub(crate) struct Stream {
    pub(crate) origin: Origin,
    rest: Box<dyn Read>,
    buffer: Box<[u8]>,
    /// What has been read, and not yet handed out.
    bytes: Vec<u8>,
    lines: usize,
}

/// The line of one graph.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub(crate) text: &'a str,
    number: usize,
}

impl Line<'_> {
    pub(crate) fn read(self, file: &str) -> Result<Reading, Malformed> {
        graph6::read((self.text, self.number)).map_err(|why| why.in_file(file))
    }

    /// As [`graph6::small`].
    pub(crate) fn small(self, near: &mut [Bits<1>; 64]) -> Option<[usize; 2]> {
        graph6::small(self.text, near)
    }
}

impl Stream {
    fn new(origin: Origin, rest: Box<dyn Read>) -> Self {
        Self { origin, rest, buffer: vec![0; BLOCK].into(), bytes: Vec::new(), lines: 0 }
    }

    /// The file as a stream if it opens with so many graphs and nothing else, or is a stream of none. Otherwise all of its text.
    pub(crate) fn open(file: &Path, layout: &Layout, graphs: usize) -> Result<Result<Self, Source>> {
        let (origin, extension) = Origin::of(file);
        let format = layout.format.or_else(|| detect::by_extension("", &extension));
        if Source::names_a_family(file)
            || file.is_dir()
            || layout.is_for_a_table()
            || format.is_some_and(|it| it != Format::Graph6)
        {
            return Source::open(file).map(Err);
        }
        let mut stream = Self::new(origin, unpack::open(file)?);
        loop {
            let has_ended = !stream.fill()?;
            let Ok(text) = str::from_utf8(&stream.bytes[..stream.whole_lines(has_ended)]) else { break };
            // The first lines tell the format. Any fault further down is reported in its place.
            let lines: Vec<_> = graph6::lines(text).take(1_000).collect();
            let may_be_empty = format.is_some() || file == Path::new("-") || text.contains('>');
            if lines.iter().any(|it| graph6::check(it.0).is_err()) {
                break;
            } else if lines.len() >= graphs || has_ended && lines.is_empty() && may_be_empty {
                return Ok(Ok(stream));
            } else if has_ended || stream.bytes.len() > BLOCK {
                break;
            }
        }
        Source::read_on(file, stream.bytes, stream.rest).map(Err)
    }

    /// The same graphs as a stream, if they are lines of graph6.
    pub(crate) fn of(origin: Origin, contents: Contents) -> Result<Self, Box<Contents>> {
        match contents.held {
            Held::Graph6 { text, .. } => Ok(Self::new(origin, Box::new(Cursor::new(text)))),
            _ => Err(Box::new(contents)),
        }
    }

    /// Hands over the graphs that have arrived, and waits only if there are none. `None` at the end.
    pub(crate) fn with_next<T>(&mut self, take: impl FnOnce(&[Line]) -> T) -> Result<Option<T>> {
        let mut end = self.whole_lines(false);
        while end == 0 {
            let (before, has_ended) = (self.bytes.len(), !self.fill()?);
            if has_ended && before == 0 {
                return Ok(None);
            } else if has_ended || self.bytes[before..].contains(&b'\n') {
                end = self.whole_lines(has_ended);
            } else if before > MAX_BYTES {
                let why =
                    Malformed::on(self.lines + 1)(format!("the line is past the limit of {} MiB", MAX_BYTES >> 20));
                return Err(why.in_file(&self.origin.name).into());
            }
        }
        let (text, mut lines) = (String::from_utf8_lossy(&self.bytes[..end]), Vec::new());
        for line in text.lines() {
            self.lines += 1;
            lines.extend(graph6::bare(line).map(|text| Line { text, number: self.lines }));
        }
        let taken = take(&lines);
        self.bytes.drain(..end);
        Ok(Some(taken))
    }

    fn whole_lines(&self, has_ended: bool) -> usize {
        if has_ended { self.bytes.len() } else { self.bytes.iter().rposition(|&it| it == b'\n').map_or(0, |it| it + 1) }
    }

    /// False at the end of the file.
    fn fill(&mut self) -> Result<bool> {
        match self.rest.read(&mut self.buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => Ok(true),
            Err(error) => Err(self.origin.failure(error)),
            Ok(read) => {
                self.bytes.extend_from_slice(&self.buffer[..read]);
                Ok(read > 0)
            }
        }
    }
}
