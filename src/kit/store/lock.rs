//! Lets one process at a time replace the certificate in a folder, with no help from file locks.
//!
//! The lock is a subfolder that holds one entry, which names its owner. It is taken by renaming such a
//! folder into place. That is one step on NFS too, and fails if a folder with anything in it is there.
//! It is given up, or taken from a dead owner, by removing that owner's own entry. So no process can
//! ever remove the entry of another that is alive.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    thread,
    time::{Duration, Instant},
};

use super::owner;
use crate::runtime::{
    error::{Error, Result},
    refusal::Refusal,
};

pub(super) const LOCK: &str = ".hexcert-lock";
/// A lock is held for a few renames. One that outlasts this was left by a crash on another machine.
const LONGEST_WAIT: Duration = Duration::from_secs(60);

pub(super) struct Lock {
    entry: PathBuf,
    sign_of_life: Option<File>,
}

impl Lock {
    /// Waits for the lock on a folder. `scratch` is a folder of ours on the same file system.
    pub(super) fn on(folder: &Path, scratch: &Path) -> Result<Self> {
        let (lock, ready, start) = (folder.join(LOCK), scratch.join(LOCK), Instant::now());
        // A rename may land in a folder that is swapped away at that instant. The claim is then gone, and is made again.
        loop {
            let (claim, sign_of_life) =
                fs::create_dir(&ready).and_then(|()| owner::claim(&ready, "")).map_err(Error::io(folder))?;
            let entry = lock.join(claim.keep().file_name().unwrap_or_default());
            while ready.exists() {
                match fs::rename(&ready, &lock) {
                    Err(error) if is_contention(&error) && folder.is_dir() => {
                        owner::remove_stale(&lock, |name| Some(name));
                    }
                    // NFS may report a failure after it has done the work, so the entry has the last word.
                    Err(error) if !entry.exists() => return Err(Error::io(folder)(error)),
                    _ => break,
                }
                if start.elapsed() > LONGEST_WAIT {
                    return Err(Refusal::Locked(lock).into());
                }
                thread::sleep(Duration::from_millis(2));
            }
            if entry.exists() {
                return Ok(Self { entry, sign_of_life: Some(sign_of_life) });
            }
        }
    }
}

/// The lock is taken, or its folder has just been swapped for another.
fn is_contention(error: &std::io::Error) -> bool {
    use std::io::ErrorKind::{AlreadyExists, DirectoryNotEmpty, NotFound, StaleNetworkFileHandle};
    matches!(error.kind(), AlreadyExists | DirectoryNotEmpty | NotFound | StaleNetworkFileHandle)
}

impl Drop for Lock {
    fn drop(&mut self) {
        // NFS cannot remove a folder while a file in it is open.
        self.sign_of_life.take();
        _ = fs::remove_dir_all(&self.entry);
        // This fails, as it should, if the next owner is already in.
        _ = self.entry.parent().map(fs::remove_dir);
    }
}
