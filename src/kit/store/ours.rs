//! The one rule for what may be replaced: a file that hexcert wrote, whole or cut short, and no other.

use std::path::Path;

use serde_json::{Map, Value};

use crate::{
    runtime::{error::Result, refusal::Refusal},
    trusted::{
        FaultKind, ProofKind, graph, lines,
        manifest::{self, MANIFEST, Stated},
    },
};

/// A kind of JSON file that hexcert writes. Each opens with the key `format`, and then says what it is about.
pub(super) struct Document {
    pub(super) newest_format: u64,
    pub(super) keys: &'static [&'static str],
}

/// The keys that may come second, each with the marks that open its value.
const SUBJECTS: [(&str, &str); 2] = [("board", "\""), ("vertices", "[")];

const MANIFESTS: Document = Document {
    newest_format: graph::FORMAT,
    keys: &[
        "format",
        "board",
        "vertices",
        "edges",
        "from",
        "to",
        "through",
        "avoid",
        "length",
        "path",
        "unreachable",
        "proof",
        "cycles",
        "sets",
        "cycle",
    ],
};

impl Document {
    /// The text of the file, if there is one. It is an error if the file may not be replaced: if it is
    /// someone else's, cannot be read, or is in a newer format.
    pub(super) fn read(&self, file: &Path) -> Result<Option<String>> {
        if file.symlink_metadata().is_err() {
            return Ok(None);
        }
        if file.is_file() {
            let text = lines::open(file)
                .and_then(|it| lines::text(it, manifest::MAX_BYTES))
                .map_err(|fault| fault.in_file(file))?;
            match manifest::check_format(&text, self.newest_format) {
                Err(fault) if fault.kind == FaultKind::Unjudged => return Err(fault.in_file(file).into()),
                _ if self.describes(&text) => return Ok(Some(text)),
                _ => {}
            }
        }
        Err(Refusal::NotOurs(file.to_owned()).into())
    }

    /// Whole JSON must have no key but ours. Anything else must open as ours does, as far as it goes.
    fn describes(&self, text: &str) -> bool {
        if let Ok(object) = serde_json::from_str::<Map<String, Value>>(text) {
            let has = |key| object.contains_key(key);
            // Other programs describe a graph with these keys too, but make no claim about it.
            let has_subject = has("board") || has("vertices") && has("unreachable");
            return has("format") && has_subject && object.keys().all(|key| self.keys.contains(&key.as_str()));
        }
        // A crash can leave a file full of zero bytes.
        let marks = text.chars().filter(|it| !it.is_whitespace() && !it.is_ascii_digit() && *it != '\0');
        SUBJECTS.iter().filter(|(key, _)| self.keys.contains(key)).any(|(key, value)| {
            let opening = format!(r#"{{"format":,"{key}":{value}"#);
            marks.clone().zip(opening.chars()).all(|(found, expected)| found == expected)
        })
    }
}

/// The names of a certificate's files. The manifest comes last.
pub(super) fn files(proof: ProofKind) -> [&'static str; 3] {
    [proof.formula_file(), proof.proof_file(), MANIFEST]
}

/// The files in the folder that belong to a certificate, whole or damaged.
pub(super) fn certificate_in(folder: &Path) -> Result<Vec<&'static str>> {
    let Some(text) = MANIFESTS.read(&folder.join(MANIFEST))? else { return Ok(Vec::new()) };
    let stated = Stated::parse(&text).map(|manifest| manifest.proof()).ok();
    let proof = stated.or_else(|| ProofKind::LAYOUTS.into_iter().find(|&it| has_our_formula(folder, it)));
    let names = proof.map_or(vec![MANIFEST], |proof| files(proof).to_vec());
    Ok(names.into_iter().filter(|name| folder.join(name).is_file()).collect())
}

pub(super) fn has_our_formula(folder: &Path, proof: ProofKind) -> bool {
    lines::open(&folder.join(proof.formula_file()))
        .and_then(|it| lines::text(it, 200))
        .is_ok_and(|text| text.contains("hexcert plain statement"))
}
