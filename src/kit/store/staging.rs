//! Hidden folders for work in progress. They go when dropped, on Ctrl-C, or at the next run after a kill.

use std::{
    ffi::OsStr,
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, OnceLock, PoisonError},
};

use super::owner;

const MARK: &str = ".hexcert-";

/// The work in progress, for a command that may have to exit at once. As a library, hexcert keeps no such list.
static LIVE: OnceLock<Mutex<Vec<PathBuf>>> = OnceLock::new();

/// Keeps that list from now on.
pub(crate) fn keep_track() {
    LIVE.get_or_init(Mutex::default);
}

/// While this is held, a signal waits.
pub(super) fn hold() -> Option<MutexGuard<'static, Vec<PathBuf>>> {
    LIVE.get().map(|live| live.lock().unwrap_or_else(PoisonError::into_inner))
}

/// Removes all work in progress, and blocks any more of it. The process must exit next.
pub(crate) fn abandon_all() {
    hold().into_iter().for_each(abandon);
}

/// The same for a thread that may itself be in the middle of storing something, and so cannot wait.
pub(crate) fn abandon_if_idle() {
    LIVE.get().into_iter().flat_map(Mutex::try_lock).for_each(abandon);
}

fn abandon(live: MutexGuard<Vec<PathBuf>>) {
    for folder in live.iter() {
        // Another thread may still be adding a file.
        _ = fs::remove_dir_all(folder).or_else(|_| fs::remove_dir_all(folder));
    }
    std::mem::forget(live);
}

/// `.NAME.hexcert-HOST@PID@RANDOM`, which holds a lock file and the folder to work in.
pub(super) struct Staging {
    outer: PathBuf,
    work: PathBuf,
    lock: Option<File>,
}

impl Staging {
    /// A folder on the same file system as the target, which is an absolute path.
    pub(super) fn beside(target: &Path) -> io::Result<Self> {
        Self::within(target.parent().unwrap_or(target), target.file_name().unwrap_or_default())
    }

    pub(super) fn within(parent: &Path, name: &OsStr) -> io::Result<Self> {
        let prefix = format!(".{:.30}{MARK}", name.to_string_lossy());
        owner::remove_stale(parent, |name| name.strip_prefix(&prefix));
        let live = hold();
        let (folder, lock) = owner::claim(parent, &prefix)?;
        let work = folder.path().join("work");
        fs::create_dir(&work)?;
        let outer = folder.keep();
        if let Some(mut live) = live {
            live.push(outer.clone());
        }
        Ok(Self { outer, work, lock: Some(lock) })
    }

    /// A folder for whatever must stay out of the work itself.
    pub(super) fn aside(&self) -> &Path {
        &self.outer
    }

    pub(super) fn path(&self) -> &Path {
        &self.work
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        // NFS cannot remove a folder while a file in it is open.
        self.lock.take();
        _ = fs::remove_dir_all(&self.outer);
        if let Some(mut live) = hold() {
            live.retain(|folder| *folder != self.outer);
        }
    }
}

/// Removes all the work in progress that dead processes on this machine have left in a folder.
pub(crate) fn clear_stale(folder: &Path) {
    owner::remove_stale(folder, |name| Some(name.strip_prefix('.')?.split_once(MARK)?.1));
}

/// Whether this is the name of work in progress, ours or another process's.
pub(crate) fn is_unfinished(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".") && name.to_string_lossy().contains(MARK)
}
