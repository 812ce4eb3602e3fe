//! Opens an outside solver's proof: a file, a pipe or `-`, plain or packed with gzip or xz.

use std::{
    fs::File,
    io::{self, BufReader, Cursor, Read},
    path::Path,
};

use crate::{
    runtime::error::{Error, Result},
    trusted::{Fault, FaultKind},
};

/// The packing shows in the first bytes, whatever the file is called.
pub(crate) fn open(file: &Path) -> Result<Box<dyn Read>> {
    let mut source: Box<dyn Read> = if file == Path::new("-") {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(file).map_err(Error::io(file))?)
    };
    let mut mark = Vec::new();
    source.by_ref().take(6).read_to_end(&mut mark).map_err(Error::io(file))?;
    let whole = BufReader::with_capacity(1 << 16, Cursor::new(mark.clone()).chain(source));
    let other = |tool: &str| {
        let file = file.display();
        Error::Unsupported(format!(
            "{file} is packed with {tool}; use gzip or xz, or unpack it into a pipe: `{tool} -dc {file} |`"
        ))
    };
    Ok(match mark[..] {
        [0x1f, 0x8b, ..] => Box::new(flate2::bufread::MultiGzDecoder::new(whole)),
        [0xfd, b'7', b'z', b'X', b'Z', 0] => Box::new(lzma_rust2::XzReader::new(whole, true)),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => return Err(other("zstd")),
        [b'B', b'Z', b'h', ..] => return Err(other("bzip2")),
        _ => Box::new(whole),
    })
}

/// Adds the likely cause to the refusal of an outside proof.
pub(crate) fn advised(fault: Fault, advice: &str) -> Fault {
    if fault.kind == FaultKind::Invalid {
        Fault { reason: format!("{} ({advice})", fault.reason), ..fault }
    } else {
        fault
    }
}
