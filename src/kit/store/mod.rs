//! Writes files so that a crash, a full disk or a signal leaves the earlier version whole.

mod certificate;
mod displaced;
mod growing;
pub(crate) mod import;
mod lock;
pub(crate) mod manifest_text;
mod ours;
mod owner;
mod parts;
pub(crate) mod result_file;
mod staging;
mod stream;
pub(crate) mod work_folder;

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::Path,
};

pub(crate) use certificate::Draft;
pub(crate) use growing::Growing;
pub(crate) use parts::Parts;
use staging::Staging;
pub(crate) use staging::{abandon_all, abandon_if_idle, clear_stale, is_unfinished, keep_track};
use stream::Destination;

use crate::runtime::error::{Error, Result};

/// Replaces a file, all at once. A stream or a device is written through, and may be closed by its reader.
pub(crate) fn replace_file(file: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let write = || match Destination::of(file)? {
        Destination::Stream(stream) => {
            let mut out = BufWriter::with_capacity(1 << 16, stream);
            let written = content(&mut out).and_then(|()| out.flush());
            written.or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
        }
        Destination::File(target) => {
            let staging = Staging::beside(&target)?;
            let draft = staging.path().join("draft");
            create(&draft, content)?;
            keep_permissions(&target, &draft);
            fs::rename(draft, target)
        }
    };
    write().map_err(Error::io(file))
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
    lines.try_for_each(|line| out.write_all((line + "\n").as_bytes()))
}
