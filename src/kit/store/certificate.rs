//! Writes a certificate out of sight, checks it, and only then puts it in its folder.

use std::{
    ffi::OsString,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use rustix::fs::{Access, access};

use super::{
    Staging, create, displaced, keep_permissions,
    lock::{LOCK, Lock},
    manifest_text,
    ours::{self, files},
    staging,
};
use crate::{
    runtime::{
        error::{Error, Result},
        refusal::Refusal,
    },
    trusted::{
        ProofKind,
        manifest::{MANIFEST, Stated},
    },
};

const BACKUP: &str = "earlier-certificate-";

pub(crate) struct Draft {
    /// The folder as the user named it, for messages.
    named: PathBuf,
    target: PathBuf,
    proof: ProofKind,
    staging: Staging,
    /// Whether the draft lies beside the folder, so that the two can be swapped.
    is_beside: bool,
}

impl Draft {
    /// Fails at once if the certificate could not be stored there.
    pub(crate) fn begin(folder: &Path, proof: ProofKind) -> Result<Self> {
        let stage = || {
            let Ok(target) = folder.canonicalize() else {
                let target = std::path::absolute(folder)?;
                fs::create_dir_all(target.parent().unwrap_or(&target))?;
                return Ok((Staging::beside(&target)?, target, true));
            };
            let is_ours = |name: &OsString| {
                let name = name.to_string_lossy();
                name == LOCK
                    || name.starts_with(BACKUP)
                    || ProofKind::LAYOUTS.map(files).as_flattened().contains(&&*name)
            };
            let swappable = entries(&target)?.iter().all(is_ours) && is_movable(&target);
            access(&target, Access::WRITE_OK)?;
            Ok(match swappable.then(|| Staging::beside(&target)) {
                Some(Ok(staging)) => (staging, target, true),
                _ => (Staging::within(&target, "certificate".as_ref())?, target, false),
            })
        };
        let (staging, target, is_beside) = stage().map_err(Error::io(folder))?;
        let draft = Self { named: folder.to_owned(), target, proof, staging, is_beside };
        // With no manifest, files beside our own formula may yet turn out to be the very ones that we write.
        let survey = || draft.replaceable(|_| ours::has_our_formula(folder, proof));
        if survey().is_err() {
            // Another run may be half way through its renames.
            let _lock = Lock::on(&draft.target, draft.staging.aside())?;
            survey()?;
        }
        Ok(draft)
    }

    /// The files of the certificate that the folder holds now. Any other file with one of our names is an
    /// error, unless it is empty or `is_copy` says that replacing it loses nothing.
    fn replaceable(&self, is_copy: impl Fn(&str) -> bool) -> Result<Vec<&'static str>> {
        let mut earlier = ours::certificate_in(&self.named)?;
        for name in files(self.proof) {
            match self.named.join(name).symlink_metadata() {
                Ok(_) if earlier.contains(&name) => {}
                Ok(it) if it.is_file() && (it.len() == 0 || is_copy(name)) => earlier.push(name),
                Ok(_) => return Err(Refusal::NotOurs(self.named.join(name)).into()),
                Err(_) => {}
            }
        }
        Ok(earlier)
    }

    pub(crate) fn write(&self, name: &str, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        create(&self.staging.path().join(name), content).map_err(Error::io(&self.named.join(name)))
    }

    /// For content that can fail for reasons of its own, with the outer error.
    pub(crate) fn try_write(
        &self,
        name: &str,
        content: impl FnOnce(&mut dyn Write) -> Result<io::Result<()>>,
    ) -> Result<()> {
        let mut made = Ok(());
        self.write(name, |out| {
            content(out).unwrap_or_else(|error| {
                made = Err(error);
                Ok(())
            })
        })?;
        made
    }

    /// Where a file of the draft is.
    pub(crate) fn file(&self, name: &str) -> PathBuf {
        self.staging.path().join(name)
    }

    /// Renames a working file, or with no new name removes it.
    pub(crate) fn settle(&self, name: &str, new_name: Option<&str>) -> Result<()> {
        let file = self.file(name);
        new_name
            .map_or_else(|| fs::remove_file(&file), |new| fs::rename(&file, self.file(new)))
            .map_err(Error::io(&self.named))
    }

    pub(crate) fn folder(&self) -> &Path {
        self.staging.path()
    }

    pub(crate) fn write_manifest(&self, manifest: &Stated) -> Result<()> {
        self.write(MANIFEST, |out| manifest_text::write(out, manifest))
    }

    /// Stores the whole, which must have passed its check. Says where the earlier certificate went, if it is kept.
    pub(crate) fn finish(self, manifest: &Stated) -> Result<Option<PathBuf>> {
        let staged = self.staging.path();
        keep_permissions(&self.target, staged);
        // A plain rename succeeds only onto nothing, or onto an empty folder. So it needs no lock.
        if self.is_beside && fs::rename(staged, &self.target).is_ok() {
            return Ok(None);
        }
        // From the look at what is there until the last rename, no other run may store anything.
        let lock = Lock::on(&self.target, self.staging.aside())?;
        let earlier =
            self.replaceable(|name| displaced::are_equal(&self.file(name), &self.target.join(name)).unwrap_or(false))?;
        let kept = displaced::keep(&self.named, &earlier, manifest).map_err(Error::io(&self.named))?;
        let _signals_wait = staging::hold();
        let stored = self.commit(&earlier).map_err(Error::io(&self.named));
        drop(lock);
        stored.map(|()| kept)
    }

    fn commit(&self, earlier: &[&str]) -> io::Result<()> {
        let others = |folder| {
            let is_other = |name: &OsString| name != LOCK && earlier.iter().all(|it| name != it);
            entries(folder).map(|names| names.into_iter().filter(is_other).collect::<Vec<_>>())
        };
        let staged = self.staging.path();
        if !(self.is_beside && others(&self.target)?.is_empty() && exchanged(staged, &self.target)) {
            return self.commit_each_file(earlier);
        }
        // Whatever arrived just before the swap goes back.
        others(staged)?.iter().try_for_each(|name| fs::rename(staged.join(name), self.target.join(name)))
    }

    /// Three renames are not one step. So until the last, the earlier certificate is also in a subfolder.
    fn commit_each_file(&self, earlier: &[&str]) -> io::Result<()> {
        let backup = tempfile::Builder::new().prefix(BACKUP).tempdir_in(&self.target)?;
        for name in earlier {
            displaced::link_or_copy(&self.target.join(name), &backup.path().join(name))?;
        }
        let new = files(self.proof);
        if let Err(error) = new.iter().try_for_each(|name| fs::rename(self.file(name), self.target.join(name))) {
            _ = backup.keep();
            return Err(error);
        }
        earlier.iter().filter(|name| !new.contains(name)).try_for_each(|name| fs::remove_file(self.target.join(name)))
    }
}

fn entries(folder: &Path) -> io::Result<Vec<OsString>> {
    fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name())).collect()
}

/// Swaps two folders at one step. NFS cannot, nor can every system.
fn exchanged(one: &Path, other: &Path) -> bool {
    #[cfg(any(target_os = "linux", target_vendor = "apple"))]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        renameat_with(CWD, one, CWD, other, RenameFlags::EXCHANGE).is_ok()
    }
    #[cfg(not(any(target_os = "linux", target_vendor = "apple")))]
    {
        _ = (one, other);
        false
    }
}

/// Not a mount point, and not the working folder, which a shell would be left standing in.
fn is_movable(folder: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let device = |path: &Path| path.metadata().map(|it| it.dev()).ok();
    folder.parent().and_then(device) == device(folder) && std::env::current_dir().is_ok_and(|here| here != folder)
}
