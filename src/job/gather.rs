//! Finds the certificates at some paths, and what lies there that is passed over.

use std::{
    fs,
    path::{Path, PathBuf},
};

use rustc_hash::FxHashSet;

use crate::{
    kit::store,
    runtime::error::{Error, Result},
    trusted::{ProofKind, manifest::MANIFEST},
};

const PROOF_ENDINGS: [&str; 4] = [".lrat", ".pbp", ".drat", ".frat"];

#[derive(Default)]
pub(crate) struct Gathered {
    /// Each certificate once, by whichever name it was met first.
    pub(crate) folders: Vec<PathBuf>,
    /// What may be a certificate or a part of one, and why it is not checked.
    pub(crate) skipped: Vec<(PathBuf, &'static str)>,
    /// The paths that hold no certificate.
    pub(crate) barren: Vec<PathBuf>,
    known: FxHashSet<PathBuf>,
}

impl Gathered {
    pub(crate) fn at(paths: &[PathBuf]) -> Result<Self> {
        let mut gathered = Self::default();
        for path in paths {
            let found = if path.metadata().map_err(Error::io(path))?.is_dir() {
                gathered.below(path)?
            } else {
                vec![folder_of(path)?]
            };
            gathered.barren.extend(found.is_empty().then(|| path.clone()));
            for folder in found {
                if gathered.known.insert(folder.canonicalize().map_err(Error::io(&folder))?) {
                    gathered.folders.push(folder);
                }
            }
        }
        gathered.skipped.retain(|(path, _)| path.canonicalize().ok().is_none_or(|it| !gathered.known.contains(&it)));
        gathered.skipped.sort();
        gathered.skipped.dedup();
        Ok(gathered)
    }

    fn below(&mut self, root: &Path) -> Result<Vec<PathBuf>> {
        let (mut found, mut seen, mut waiting) = (Vec::new(), FxHashSet::default(), vec![root.to_owned()]);
        while let Some(folder) = waiting.pop() {
            // Links are followed, and may form a loop.
            if !seen.insert(folder.canonicalize().map_err(Error::io(&folder))?) {
                continue;
            }
            let holds_one = is_certificate(&folder);
            found.extend(holds_one.then(|| folder.clone()));
            for entry in fs::read_dir(&folder).map_err(Error::io(&folder))? {
                let entry = entry.map_err(Error::io(&folder))?;
                let (path, name) = (entry.path(), entry.file_name());
                let is_proof = PROOF_ENDINGS.iter().any(|ending| name.to_string_lossy().contains(ending));
                let why = match path.metadata() {
                    _ if store::is_unfinished(&name) => continue,
                    Err(_) if path.is_symlink() => "it is a link that leads nowhere",
                    Ok(it) if it.is_dir() && !name.as_encoded_bytes().starts_with(b".") => {
                        waiting.push(path);
                        continue;
                    }
                    Ok(it) if it.is_dir() && is_certificate(&path) => {
                        "it is a hidden folder; name it to have it checked"
                    }
                    Ok(it) if it.is_file() && is_proof && !holds_one => {
                        "it is a proof with no certificate.json beside it"
                    }
                    _ => continue,
                };
                self.skipped.push((path, why));
            }
        }
        found.sort_by_key(|folder| (folder.as_os_str().len(), folder.clone()));
        Ok(found)
    }
}

fn folder_of(manifest: &Path) -> Result<PathBuf> {
    if manifest.file_name().is_none_or(|name| name != MANIFEST) {
        let shown = manifest.display();
        return Err(Error::Unsupported(format!("{shown} is not a certificate; name its folder or its {MANIFEST}")));
    }
    Ok(manifest.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new(".")).to_owned())
}

/// One that has lost its manifest counts too, so that it is rejected and not passed over.
fn is_certificate(folder: &Path) -> bool {
    let has = |name: &str| folder.join(name).symlink_metadata().is_ok();
    has(MANIFEST) || ProofKind::LAYOUTS.iter().any(|it| has(it.formula_file()) && has(it.proof_file()))
}
