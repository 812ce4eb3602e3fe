//! Hidden folders for work in progress. They go when dropped, on Ctrl-C, or at the next run after a kill.

use std::{
    ffi::OsStr,
    fs::{self, File, TryLockError},
    io,
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, PoisonError},
};

use rustix::{
    io::Errno,
    process::{Pid, test_kill_process},
};

const MARK: &str = ".hexcert-";
const LOCK: &str = "lock";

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

/// `.NAME.hexcert-HOST@PID@RANDOM`, which holds a lock file and the folder to work in.
///
/// A cluster's file system may have no locks, or locks that other machines do not see. So the name says
/// whose it is, and only the same machine ever takes it for stale.
pub(super) struct Staging {
    outer: PathBuf,
    work: PathBuf,
    /// The system releases this when the process dies. It tells apart two containers that share a host name.
    lock: Option<File>,
}

impl Staging {
    /// A folder on the same file system as the target, which is an absolute path.
    pub(super) fn beside(target: &Path) -> io::Result<Self> {
        Self::within(target.parent().unwrap_or(target), target.file_name().unwrap_or_default())
    }

    pub(super) fn within(parent: &Path, name: &OsStr) -> io::Result<Self> {
        let prefix = format!(".{:.30}{MARK}", name.to_string_lossy());
        let host = format!("{:.64}", sysinfo::System::host_name().unwrap_or_default().replace(['/', '@'], "_"));
        remove_stale(parent, &prefix, &host);
        let mut live = hold();
        let folder =
            tempfile::Builder::new().prefix(&format!("{prefix}{host}@{}@", std::process::id())).tempdir_in(parent);
        // The error would name a random folder that the user has never heard of.
        let folder = folder.map_err(|error| io::Error::from(error.kind()))?;
        let lock = File::create(folder.path().join(LOCK))?;
        _ = lock.try_lock();
        let work = folder.path().join("work");
        fs::create_dir(&work)?;
        let outer = folder.keep();
        live.push(outer.clone());
        Ok(Self { outer, work, lock: Some(lock) })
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
        hold().retain(|folder| *folder != self.outer);
    }
}

fn remove_stale(parent: &Path, prefix: &str, host: &str) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if let Some(owner) = entry.file_name().to_string_lossy().strip_prefix(prefix)
            && entry.file_type().is_ok_and(|kind| kind.is_dir())
            && is_stale(&entry.path(), owner, host)
        {
            _ = fs::remove_dir_all(entry.path());
        }
    }
}

fn is_stale(folder: &Path, owner: &str, host: &str) -> bool {
    let [its_host, process, _] = owner.split('@').collect::<Vec<_>>()[..] else {
        // Release 0.1 names no owner, and locks the folder itself.
        return File::open(folder).is_ok_and(|lock| lock.try_lock().is_ok());
    };
    let is_dead =
        process.parse().ok().and_then(Pid::from_raw).is_some_and(|it| test_kill_process(it) == Err(Errno::SRCH));
    let lock = File::options().write(true).open(folder.join(LOCK));
    its_host == host && is_dead && !lock.is_ok_and(|lock| matches!(lock.try_lock(), Err(TryLockError::WouldBlock)))
}
