//! Names that say which process something belongs to, so that what a dead process left can be cleared.
//!
//! A cluster's file system may have no locks, or locks that other machines do not see. So the name is
//! `HOST@PID@RANDOM`, and only the same machine ever takes it for stale.

use std::{
    fs::{File, TryLockError},
    io,
    path::Path,
};

use rustix::{
    io::Errno,
    process::{Pid, test_kill_process},
};

const SIGN_OF_LIFE: &str = "lock";

fn host() -> String {
    format!("{:.64}", sysinfo::System::host_name().unwrap_or_default().replace(['/', '@'], "_"))
}

/// Makes a folder that is named for this process. Keep the file open for as long as the folder is in use.
///
/// The system unlocks that file when the process dies, which tells apart two containers that share a host name.
pub(super) fn claim(parent: &Path, prefix: &str) -> io::Result<(tempfile::TempDir, File)> {
    let folder =
        tempfile::Builder::new().prefix(&format!("{prefix}{}@{}@", host(), std::process::id())).tempdir_in(parent);
    // The error would name a random folder that the user has never heard of.
    let folder = folder.map_err(|error| io::Error::from(error.kind()))?;
    let sign = File::create(folder.path().join(SIGN_OF_LIFE))?;
    _ = sign.try_lock();
    Ok((folder, sign))
}

/// Removes the folders that a dead process on this machine has claimed. `owner` gives what follows the prefix of such a name.
pub(super) fn remove_stale(parent: &Path, owner: impl Fn(&str) -> Option<&str>) {
    for entry in std::fs::read_dir(parent).into_iter().flatten().flatten() {
        if let Some(owner) = owner(&entry.file_name().to_string_lossy())
            && entry.file_type().is_ok_and(|kind| kind.is_dir())
            && is_stale(&entry.path(), owner)
        {
            _ = std::fs::remove_dir_all(entry.path());
        }
    }
}

fn is_stale(folder: &Path, owner: &str) -> bool {
    let [its_host, process, _] = owner.split('@').collect::<Vec<_>>()[..] else {
        return false;
    };
    let is_dead =
        process.parse().ok().and_then(Pid::from_raw).is_some_and(|it| test_kill_process(it) == Err(Errno::SRCH));
    let is_held = |sign: File| matches!(sign.try_lock(), Err(TryLockError::WouldBlock));
    its_host == host() && is_dead && !File::options().write(true).open(folder.join(SIGN_OF_LIFE)).is_ok_and(is_held)
}
