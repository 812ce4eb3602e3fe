//! The folder with the files of a search. Very many processes may share it over a network, so a write never lists it.

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    sync::{Mutex, OnceLock, PoisonError},
};

use super::{Staging, work_folder::files_in};
use crate::runtime::{
    error::{Error, Result},
    limits::Limits,
    memory,
};

/// From so many files on, one call for the whole file system is quicker than one for each.
const MANY: usize = 16;

pub(crate) struct Parts {
    /// `None` for a search that only this run needs. Its files stay in the hidden folder, and go with that.
    folder: Option<PathBuf>,
    /// It is made at the first write.
    hidden: OnceLock<Staging>,
    /// The files that may not be on the disk yet, and the bytes of all that have been written.
    written: Mutex<(Vec<PathBuf>, u64)>,
    limits: Limits,
}

impl Parts {
    pub(crate) fn new(folder: Option<PathBuf>, limits: &Limits) -> Self {
        Self { folder, hidden: OnceLock::new(), written: Mutex::default(), limits: limits.clone() }
    }

    fn folder(&self) -> Option<&Path> {
        self.folder.as_deref().or_else(|| self.hidden.get().map(Staging::path))
    }

    pub(crate) fn names(&self) -> Result<Vec<String>> {
        self.folder().map_or(Ok(Vec::new()), files_in)
    }

    pub(crate) fn file(&self, name: &str) -> PathBuf {
        self.folder().unwrap_or(Path::new("")).join(name)
    }

    fn hidden(&self) -> io::Result<&Staging> {
        if let Some(hidden) = self.hidden.get() {
            return Ok(hidden);
        }
        let parents = self.folder.clone().map_or_else(|| self.limits.scratch_folders(), |it| vec![it]);
        let mut tries = parents.iter().map(|parent| Staging::within(parent, "parts".as_ref()));
        let first = tries.next().unwrap_or(Err(io::ErrorKind::NotFound.into()));
        let made = first.or_else(|why| tries.find_map(Result::ok).ok_or(why))?;
        Ok(self.hidden.get_or_init(|| made))
    }

    /// The file appears whole, or not at all. Only [`Parts::sync`] makes it safe from a crash of the machine.
    pub(crate) fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        let (unsynced, taken) = &mut *self.written.lock().unwrap_or_else(PoisonError::into_inner);
        let draft = self.hidden().map_err(Error::io(&self.file(name)))?.aside().join("draft");
        let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, self.file(name)));
        *taken += bytes.len() as u64;
        if self.folder.is_some() {
            unsynced.push(self.file(name));
        } else if written.is_err() || !File::open(self.file(name)).is_ok_and(|it| memory::has_room_on_disk(&it, *taken))
        {
            // Nobody has asked for these files, so their lack of room is a limit, and leaves the path and the bound.
            return Err(Error::Engine("the search has no more room in memory, or on the disk".into()));
        }
        written.map_err(Error::io(&self.file(name)))
    }

    pub(crate) fn sync(&self) -> Result<()> {
        let files = std::mem::take(&mut self.written.lock().unwrap_or_else(PoisonError::into_inner).0);
        #[cfg(target_os = "linux")]
        if files.len() >= MANY && File::open(self.file("")).is_ok_and(|it| rustix::fs::syncfs(it).is_ok()) {
            return Ok(());
        }
        // Another run may have replaced a file already.
        files.iter().try_for_each(|file| File::open(file).map_or(Ok(()), |it| it.sync_all()).map_err(Error::io(file)))
    }
}
