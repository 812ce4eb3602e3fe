//! Hidden folders for work in progress. They go when dropped, on Ctrl-C, or at the next run after a kill.

use std::{
    ffi::{OsStr, OsString},
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, PoisonError},
};

const MARK: &str = ".hexcert-";

static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// While this is held, a signal waits.
pub(super) fn hold() -> MutexGuard<'static, Vec<PathBuf>> {
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes all work in progress, and blocks any more of it. The process must exit next.
pub(crate) fn abandon_all() {
    abandon(hold());
}

/// The same for a thread that may itself be in the middle of storing something, and so cannot wait.
pub(crate) fn abandon_if_idle() {
    _ = LIVE.try_lock().map(abandon);
}

fn abandon(live: MutexGuard<Vec<PathBuf>>) {
    for folder in live.iter() {
        // Another thread may still be adding a file.
        _ = fs::remove_dir_all(folder).or_else(|_| fs::remove_dir_all(folder));
    }
    std::mem::forget(live);
}

pub(super) struct Staging {
    path: PathBuf,
    /// The system releases this lock when the process dies, which marks the folder as stale.
    _lock: File,
}

impl Staging {
    /// A folder on the same file system as the target, which is an absolute path.
    pub(super) fn beside(target: &Path) -> io::Result<Self> {
        Self::within(target.parent().unwrap_or(target), target.file_name().unwrap_or_default())
    }

    pub(super) fn within(parent: &Path, name: &OsStr) -> io::Result<Self> {
        let prefix = OsString::from(format!(".{:.100}{MARK}", name.to_string_lossy()));
        remove_stale(parent, &prefix);
        let mut live = hold();
        loop {
            let folder = tempfile::Builder::new().prefix(&prefix).tempdir_in(parent);
            // The error would name a random folder that the user has never heard of.
            let path = folder.map_err(|error| io::Error::from(error.kind()))?.keep();
            // Until it is locked, another process may take the folder for stale and remove it.
            match File::open(&path).inspect(|lock| _ = lock.lock()) {
                Ok(lock) if path.exists() => {
                    live.push(path.clone());
                    return Ok(Self { path, _lock: lock });
                }
                Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
                _ => {}
            }
        }
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.path);
        hold().retain(|folder| *folder != self.path);
    }
}

fn remove_stale(parent: &Path, prefix: &OsStr) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if entry.file_name().as_encoded_bytes().starts_with(prefix.as_encoded_bytes())
            && entry.file_type().is_ok_and(|kind| kind.is_dir())
            && let Ok(lock) = File::open(entry.path())
            && lock.try_lock().is_ok()
        {
            _ = fs::remove_dir_all(entry.path());
        }
    }
}
