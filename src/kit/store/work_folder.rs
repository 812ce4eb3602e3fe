//! A work folder on the disk: its header, its paths, and the files of its parts.
//!
//! ```text
//! work.json        the format, and the question
//! path-305.json    a path of that length
//! parts/           what the search has written
//! ```

use std::{
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::{
    clear_stale, is_unfinished,
    manifest_text::{Keys, write_keys},
    replace_file,
};
use crate::{
    runtime::{
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
    },
    trusted::lines,
};

const FORMAT: u64 = 1;
const HEADER: &str = "work.json";
/// It tells our header from any other program's file of that name.
const MARK: (&str, &str) = ("hexcert", "work folder");

/// `--start` reads this too.
#[derive(Serialize, Deserialize)]
pub(crate) struct StoredPath {
    pub(crate) path: Vec<String>,
    pub(crate) found_by: String,
}

pub(crate) struct WorkFolder {
    folder: PathBuf,
}

impl WorkFolder {
    /// Makes the folder if it is missing or empty. Any other must be ours, and for this question, or it is left as it is.
    pub(crate) fn open(folder: &Path, question: Keys, limits: &Limits) -> Result<Self> {
        let mut keys = vec![("format", json!(FORMAT)), (MARK.0, json!(MARK.1))];
        keys.extend(question);
        let (header, mut ours) = (folder.join(HEADER), Vec::new());
        write_keys(&mut ours, &keys).map_err(Error::io(&header))?;
        let refusal = |why: String| Error::from(Refusal::WorkFolder { folder: folder.to_owned(), why });
        if folder.exists() && !folder.is_dir() {
            return Err(refusal("it is a file".into()));
        }
        fs::create_dir_all(folder).map_err(Error::io(folder))?;
        // Every run writes the header before anything else. So it is looked for last.
        let mut entries = fs::read_dir(folder).map_err(Error::io(folder))?.flatten();
        let is_empty = entries.all(|it| is_unfinished(&it.file_name()));
        let needs_header = match read(&header, u64::MAX)? {
            None if is_empty => true,
            None => return Err(refusal(format!("it holds other files, and no {HEADER}"))),
            Some(text)
                if ours.trim_ascii_end().starts_with(&text)
                    && text != ours.trim_ascii_end()
                    && folder.join("parts").is_dir() =>
            {
                limits.warn(format_args!("{} was cut short, and is written again", header.display()));
                true
            }
            Some(text) => compare(&text, &keys).map(|()| false).map_err(refusal)?,
        };
        if needs_header {
            replace_file(&header, |out| out.write_all(&ours))?;
        }
        let parts = folder.join("parts");
        fs::create_dir_all(&parts).map_err(Error::io(&parts))?;
        [folder, &parts].into_iter().for_each(clear_stale);
        Ok(Self { folder: folder.to_owned() })
    }

    pub(crate) fn parts(&self) -> PathBuf {
        self.folder.join("parts")
    }

    /// The lengths that have a file, the greatest first.
    pub(crate) fn path_lengths(&self) -> Result<Vec<usize>> {
        let length = |name: &String| name.strip_prefix("path-")?.strip_suffix(".json")?.parse().ok();
        let mut lengths: Vec<usize> = files_in(&self.folder)?.iter().filter_map(length).collect();
        lengths.sort_unstable_by(|one, other| other.cmp(one));
        Ok(lengths)
    }

    pub(crate) fn path_file(&self, length: usize) -> PathBuf {
        self.folder.join(format!("path-{length}.json"))
    }

    /// `None` if the file is damaged. The path is not validated.
    pub(crate) fn read_path(&self, length: usize) -> Result<Option<StoredPath>> {
        Ok(read(&self.path_file(length), u64::MAX)?.and_then(|bytes| parsed(&bytes)))
    }

    pub(crate) fn write_path(&self, path: &StoredPath) -> Result<()> {
        replace_file(&self.path_file(path.path.len()), |out| writeln!(out, "{}", serde_json::to_string(path)?))
    }
}

/// What a work folder's header says, if it can be read.
pub(crate) fn header<T: serde::de::DeserializeOwned>(folder: &Path) -> Option<T> {
    parsed(&read(&folder.join(HEADER), u64::MAX).ok()??)
}

/// Up to so many bytes from the start of a file. `None` if it is not there, as when another run has just removed it.
pub(crate) fn read(file: &Path, most: u64) -> Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    match File::open(file).and_then(|it| it.take(most).read_to_end(&mut bytes)) {
        Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::StaleNetworkFileHandle) => {
            Ok(None)
        }
        read => read.map(|_| Some(bytes)).map_err(Error::io(file)),
    }
}

fn parsed<T: serde::de::DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    serde_json::from_str(&lines::text(bytes, u64::MAX).ok()?).ok()
}

/// A link counts if it leads to a file.
pub(super) fn files_in(folder: &Path) -> Result<Vec<String>> {
    let is_file = |it: &fs::DirEntry| it.file_type().is_ok_and(|kind| kind.is_file()) || it.path().is_file();
    let entries = fs::read_dir(folder).map_err(Error::io(folder))?.flatten().filter(is_file);
    Ok(entries.filter_map(|it| it.file_name().into_string().ok()).collect())
}

/// Says why a header is not the one with these keys.
fn compare(header: &[u8], keys: &Keys) -> Result<(), String> {
    let stored = parsed::<Map<String, Value>>(header).filter(|it| it.get(MARK.0).is_some_and(|mark| mark == MARK.1));
    let stored = stored.ok_or_else(|| format!("its {HEADER} is damaged, or is not hexcert's"))?;
    if let Some(format) = stored.get("format").and_then(Value::as_u64).filter(|&it| it > FORMAT) {
        return Err(format!("it is in format {format}, and this hexcert reads up to format {FORMAT}; upgrade hexcert"));
    }
    let wanted: Map<String, Value> = keys.iter().map(|(key, value)| ((*key).to_owned(), value.clone())).collect();
    let Some(key) = stored.keys().chain(wanted.keys()).find(|&key| stored.get(key) != wanted.get(key)) else {
        return Ok(());
    };
    Err(match (&**key, stored.get(key)) {
        ("board", Some(Value::String(board))) => format!("it is for another question, about the board {board:.20}"),
        ("vertices" | "edges", _) if wanted.contains_key("board") => "it is for another question, about a graph".into(),
        ("vertices" | "edges", _) => "it is for another question: its graph is different".into(),
        ("length", Some(length)) => format!("it is for another question, with --length {:.20}", length.to_string()),
        ("length", None) => "it is for another question, with no --length".into(),
        ("cycle", Some(_)) => "it is for another question, about cycles".into(),
        ("cycle", None) => "it is for another question, about paths".into(),
        ("from" | "to" | "through" | "avoid", _) => {
            "it is for another question, with other conditions on the path".into()
        }
        _ => format!("its {HEADER} is damaged"),
    })
}
