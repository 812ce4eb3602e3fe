//! Writes a certificate out of sight, checks it, and only then puts it in its folder.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use rustix::fs::{Access, access};

use super::{Staging, create, displaced, keep_permissions, manifest_text, read_replaceable, staging};
use crate::{
    runtime::error::{Error, Result},
    trusted::{
        ProofKind, Verified,
        board::WinningPath,
        lines,
        manifest::{FORMAT, MANIFEST, Manifest},
        statement::Statement,
    },
};

pub(crate) struct Draft {
    /// The folder as the user named it, for messages.
    named: PathBuf,
    target: PathBuf,
    proof: ProofKind,
    /// The files of the certificate that the folder holds now. No others are touched.
    earlier: Vec<&'static str>,
    staging: Staging,
    /// Whether the whole folder may be swapped, since it holds nothing else.
    whole: bool,
}

impl Draft {
    /// Fails at once if the certificate could not be stored there.
    pub(crate) fn begin(folder: &Path, proof: ProofKind) -> Result<Self> {
        let earlier = earlier_files(folder)?;
        let in_the_way = |name: &&str| !earlier.contains(name) && folder.join(name).symlink_metadata().is_ok();
        if let Some(name) = files(proof).into_iter().find(in_the_way) {
            return Err(Error::Unsupported(format!(
                "{} is not part of a hexcert certificate and would be overwritten; move it, or choose another --out",
                folder.join(name).display()
            )));
        }
        let stage = || {
            let Ok(target) = folder.canonicalize() else {
                let target = std::path::absolute(folder)?;
                fs::create_dir_all(target.parent().unwrap_or(&target))?;
                return Ok((Staging::beside(&target)?, target, true));
            };
            let entries = fs::read_dir(&target)?.count();
            access(&target, Access::WRITE_OK)?;
            let swappable = entries == earlier.len() && is_movable(&target);
            Ok(match swappable.then(|| Staging::beside(&target)) {
                Some(Ok(staging)) => (staging, target, true),
                _ => (Staging::within(&target, "certificate".as_ref())?, target, false),
            })
        };
        let (staging, target, whole) = stage().map_err(Error::io(folder))?;
        Ok(Self { named: folder.to_owned(), target, proof, earlier, staging, whole })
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

    /// Adds the manifest, has the whole checked, and stores it. Says where the earlier certificate went, if it is kept.
    pub(crate) fn finish(
        mut self,
        path: &WinningPath,
        statement: &Statement,
        check: impl FnOnce(&Path) -> Result<Verified>,
    ) -> Result<(Verified, Option<PathBuf>)> {
        self.write(MANIFEST, |out| manifest_text::write(out, path, statement, self.proof))?;
        let verified = check(self.staging.path())?;
        // Another run may have stored something here since this one began.
        self.earlier = earlier_files(&self.named)?;
        let kept = displaced::keep(&self.named, &self.earlier, &verified).map_err(Error::io(&self.named))?;
        let _signals_wait = staging::hold();
        self.commit().map_err(Error::io(&self.named))?;
        Ok((verified, kept))
    }

    fn commit(&self) -> io::Result<()> {
        let staged = self.staging.path();
        if self.whole {
            keep_permissions(&self.target, staged);
            // A plain rename succeeds only onto nothing, or onto an empty folder.
            if fs::rename(staged, &self.target).is_ok() {
                return Ok(());
            }
            let unchanged = fs::read_dir(&self.target)?.count() == self.earlier.len();
            if unchanged && exchanged(staged, &self.target) {
                return Ok(());
            }
        }
        self.commit_each_file()
    }

    /// Three renames are not one step. So until the last, the earlier certificate is also in a subfolder.
    fn commit_each_file(&self) -> io::Result<()> {
        let backup = tempfile::Builder::new().prefix("earlier-certificate-").tempdir_in(&self.target)?;
        for name in &self.earlier {
            displaced::link_or_copy(&self.target.join(name), &backup.path().join(name))?;
        }
        let new = files(self.proof);
        if let Err(error) =
            new.iter().try_for_each(|name| fs::rename(self.staging.path().join(name), self.target.join(name)))
        {
            _ = backup.keep();
            return Err(error);
        }
        self.earlier
            .iter()
            .filter(|name| !new.contains(name))
            .try_for_each(|name| fs::remove_file(self.target.join(name)))
    }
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

/// The manifest comes last.
fn files(proof: ProofKind) -> [&'static str; 3] {
    [proof.formula_file(), proof.proof_file(), MANIFEST]
}

/// Not a mount point, and not the working folder, which a shell would be left standing in.
fn is_movable(folder: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let device = |path: &Path| path.metadata().map(|it| it.dev()).ok();
    folder.parent().and_then(device) == device(folder) && std::env::current_dir().is_ok_and(|here| here != folder)
}

/// The files in the folder that belong to a certificate, whole or damaged.
fn earlier_files(folder: &Path) -> Result<Vec<&'static str>> {
    let Some(text) = read_replaceable(&folder.join(MANIFEST), FORMAT)? else { return Ok(Vec::new()) };
    let has_our_formula = |proof: &ProofKind| {
        lines::opening(&folder.join(proof.formula_file()), 200)
            .is_ok_and(|text| text.contains("hexcert plain statement"))
    };
    let proof = Manifest::parse(&text)
        .map(|manifest| manifest.proof)
        .ok()
        .or(ProofKind::LAYOUTS.into_iter().find(has_our_formula));
    Ok(proof.into_iter().flat_map(files).filter(|name| folder.join(name).is_file()).collect())
}

/// Clears what is left of a rejected certificate from a folder that hexcert itself named.
pub(crate) fn discard_damaged(folder: &Path) {
    for name in ProofKind::LAYOUTS.into_iter().flat_map(files) {
        _ = fs::remove_file(folder.join(name));
    }
}
