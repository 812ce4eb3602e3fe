//! Keeps a certificate that is about to be replaced by one that says less, or something else.

use std::{
    fs::{self, File},
    io::{self, BufRead, BufReader},
    path::{Path, PathBuf},
};

use super::{Staging, keep_permissions};
use crate::trusted::{
    demand::Scope,
    manifest::{MANIFEST, Stated},
};

/// Copies the folder's certificate, which is these files, to a sibling such as `9x9-sat-38`, if it says
/// something that the new one does not. The folder itself is left as it is.
pub(super) fn keep(folder: &Path, files: &[&str], new: &Stated) -> io::Result<Option<PathBuf>> {
    let earlier = crate::trusted::lines::open(&folder.join(MANIFEST)).and_then(Stated::read).ok();
    let Some(earlier) = earlier.filter(|earlier| !files.is_empty() && says_more(earlier, new)) else { return Ok(None) };
    // `.` and `..` have no name of their own.
    let named = if folder.file_name().is_some() { folder.to_owned() } else { folder.canonicalize()? };
    let own = named.file_name().unwrap_or_default().to_string_lossy();
    let restricted = |is_restricted| if is_restricted { "-restricted" } else { "" };
    let name = match earlier {
        Stated::Board(it) => {
            let (board, question) = (it.statement.board.to_string(), &it.statement.question);
            let stem = if own == board { board } else { format!("{own:.50}-{board}") };
            format!("{stem}{}-{}-{}", restricted(question.is_restricted()), it.proof, it.statement.length)
        }
        Stated::Graph(it) => {
            let (question, length) = (&it.statement.question, it.statement.length);
            format!(
                "{own:.50}{}-{}-{length}",
                restricted(question.is_restricted()),
                if question.is_cycle { "cycle" } else { "graph" }
            )
        }
    };
    // Where nothing can be made beside the folder, a subfolder serves.
    let beside =
        named.parent().ok_or(io::ErrorKind::NotFound.into()).and_then(|parent| copy(folder, files, parent, &name));
    beside.or_else(|_| copy(folder, files, folder, &name)).map(Some)
}

fn says_more(earlier: &Stated, new: &Stated) -> bool {
    match (earlier, new) {
        (Stated::Board(earlier), Stated::Board(new)) => {
            earlier.statement.question != new.statement.question
                || earlier.proof != new.proof
                || earlier.statement.length < new.statement.length
                || earlier.path.length() > new.path.length()
        }
        (Stated::Graph(earlier), Stated::Graph(new)) => {
            Scope::from(&earlier.statement.question) != Scope::from(&new.statement.question)
                || earlier.statement.length < new.statement.length
                || earlier.path.length() > new.path.length()
        }
        _ => true,
    }
}

/// Takes the first of `name`, `name-2`, ... that is free, or holds these very files already.
fn copy(folder: &Path, files: &[&str], parent: &Path, name: &str) -> io::Result<PathBuf> {
    let staging = Staging::beside(&std::path::absolute(parent.join(name))?)?;
    files.iter().try_for_each(|file| link_or_copy(&folder.join(file), &staging.path().join(file)))?;
    keep_permissions(folder, staging.path());
    let mut place = parent.join(name);
    for number in 2_u64.. {
        if place.symlink_metadata().is_err() {
            match fs::rename(staging.path(), &place) {
                // Another run has just taken the name.
                Err(_) if place.exists() => {}
                moved => return moved.map(|()| place),
            }
        }
        if files.iter().all(|file| are_equal(&folder.join(file), &place.join(file)).unwrap_or(false)) {
            break;
        }
        place = parent.join(format!("{name}-{number}"));
    }
    Ok(place)
}

/// Stored files are replaced but never edited, so a second name is as good as a copy.
pub(super) fn link_or_copy(file: &Path, copy: &Path) -> io::Result<()> {
    let file = file.canonicalize()?;
    fs::hard_link(&file, copy).or_else(|_| fs::copy(&file, copy).and_then(|_| File::open(copy)?.sync_all()))
}

pub(super) fn are_equal(one: &Path, other: &Path) -> io::Result<bool> {
    if !other.is_file() || one.metadata()?.len() != other.metadata()?.len() {
        return Ok(false);
    }
    let (mut one, mut other) = (BufReader::new(File::open(one)?), BufReader::new(File::open(other)?));
    loop {
        let (left, right) = (one.fill_buf()?, other.fill_buf()?);
        let length = left.len().min(right.len());
        if length == 0 || left[..length] != right[..length] {
            return Ok(length == 0);
        }
        one.consume(length);
        other.consume(length);
    }
}
