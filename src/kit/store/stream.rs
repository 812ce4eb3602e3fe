//! Tells a file that may be replaced from a stream or a device, which must be written through.

use std::{
    fs::{self, File},
    io,
    os::fd::{BorrowedFd, RawFd},
    path::{Path, PathBuf},
};

/// As many links as Linux follows.
const MAX_LINKS: usize = 40;

pub(super) enum Destination {
    /// A plain file, or the place for one, with every link followed.
    File(PathBuf),
    Stream(File),
}

impl Destination {
    /// `/dev/stdout` is a link to `/proc/self/fd/1`, which is a link to wherever the shell sent the output.
    /// That may be a plain file. So the links are followed one at a time, to see if one is an open descriptor.
    pub(super) fn of(file: &Path) -> io::Result<Self> {
        let mut path = std::path::absolute(file)?;
        for _ in 0..MAX_LINKS {
            let (Some(parent), Some(name)) = (path.parent(), path.file_name()) else { break };
            let folder = parent.canonicalize()?;
            if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
                let is_own =
                    folder == Path::new("/dev/fd") || folder.starts_with(Path::new("/proc/self").canonicalize()?);
                return match name.to_string_lossy().parse() {
                    Ok(number) if is_own && path.exists() => duplicate(number),
                    _ => File::options().append(true).open(path),
                }
                .map(Self::Stream);
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder.join(target),
                Err(_) if path.metadata().is_ok_and(|it| !it.is_file()) => break,
                Err(_) => return Ok(Self::File(folder.join(name))),
            }
        }
        File::options().write(true).open(file).map(Self::Stream)
    }
}

/// A copy shares its place in the file with the original, so that what the shell writes next follows ours.
fn duplicate(number: RawFd) -> io::Result<File> {
    // SAFETY: the descriptor is open, since its entry exists, and it is borrowed for this call alone.
    Ok(unsafe { BorrowedFd::borrow_raw(number) }.try_clone_to_owned()?.into())
}
