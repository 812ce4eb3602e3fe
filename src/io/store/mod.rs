//! Writes files so that a crash, a full disk or a signal leaves the earlier version whole.

mod certificate;
mod displaced;
mod manifest_text;
mod staging;

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::Path,
};

pub(crate) use certificate::{Draft, discard_damaged};
use staging::Staging;
pub(crate) use staging::{abandon_all, abandon_if_idle};

use crate::{
    runtime::error::{Error, Result},
    trusted::{FaultKind, lines, manifest},
};

/// Replaces one file, all at once.
pub(crate) fn replace_file(file: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let write = || {
        // A device or a pipe is written to, not replaced. A link is followed.
        if file.metadata().is_ok_and(|it| !it.is_file()) {
            let mut out = BufWriter::new(File::options().write(true).open(file)?);
            return content(&mut out).and_then(|()| out.flush());
        }
        let target = file.canonicalize().or_else(|_| std::path::absolute(file))?;
        let staging = Staging::beside(&target)?;
        let draft = staging.path().join("draft");
        create(&draft, |out| content(out))?;
        keep_permissions(&target, &draft);
        fs::rename(draft, target)
    };
    write().map_err(Error::io(file))
}

/// The text of a versioned file that may be replaced, if there is one. One that cannot be read, or
/// is in a newer format, is an error, so that it is kept.
pub(crate) fn read_replaceable(file: &Path, newest_format: u64) -> Result<Option<String>> {
    if !file.is_file() {
        return Ok(None);
    }
    let text = lines::opening(file, manifest::MAX_BYTES).map_err(|fault| fault.in_file(file))?;
    match manifest::check_format(&text, newest_format) {
        Err(fault) if fault.kind == FaultKind::Unjudged => Err(fault.in_file(file).into()),
        _ => Ok(Some(text)),
    }
}

/// Works in the folder. With none, works in a temporary one and discards it.
pub(crate) fn in_or_scratch<T>(folder: Option<&Path>, work: impl FnOnce(&Path) -> Result<T>) -> Result<T> {
    if let Some(folder) = folder {
        return work(folder);
    }
    let parent = std::env::temp_dir();
    work(Staging::within(&parent, "scratch".as_ref()).map_err(Error::io(&parent))?.path())
}

/// What replaces a private file or folder is private too.
fn keep_permissions(old: &Path, new: &Path) {
    _ = old.metadata().and_then(|old| fs::set_permissions(new, old.permissions()));
}

/// Writes a new file through to the disk.
fn create(file: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, File::create(file)?);
    content(&mut out)?;
    out.into_inner()?.sync_all()
}

pub(crate) fn write_lines(out: &mut dyn Write, mut lines: impl Iterator<Item = String>) -> io::Result<()> {
    lines.try_for_each(|line| writeln!(out, "{line}"))
}
