//! What the fuzz targets in `fuzz/` run. No input may panic, and none may prove something false.

use crate::{
    board::Board,
    certificate::{lrat, manifest::Manifest},
    diagnosis::diagnose,
    format,
    sat::import,
    statement::Statement,
};

/// A text or binary LRAT proof, against a satisfiable statement.
///
/// # Panics
/// If the proof is accepted.
pub fn lrat(bytes: &[u8]) {
    let satisfiable = Statement::new(Board::new(2, 2).expect("a board"), 2).cnf();
    assert!(import::steps(bytes).and_then(|mut steps| lrat::check(satisfiable, &mut *steps)).is_err());
}

/// A manifest.
///
/// # Panics
/// If one is accepted whose own path refutes its claim.
pub fn manifest(bytes: &[u8]) {
    if let Ok(manifest) = Manifest::parse(&String::from_utf8_lossy(bytes)) {
        assert!(manifest.path.length() < manifest.statement.length as usize);
    }
}

/// Anything that `inspect` reads, after an opening that leads to one of its parsers.
///
/// # Panics
/// If a position that was read does not survive being written and read again.
pub fn position(opening: &str, bytes: &[u8]) {
    let Ok(text) = format::read_text(&[opening.as_bytes(), bytes].concat()[..]) else { return };
    for board in [None, Board::new(5, 4).ok()] {
        if let Some(position) = format::read(&text, board).ok().filter(|it| it.board().cell_count() <= 1_000) {
            assert_eq!(diagnose(&position).ok(), position.clone().into_path().ok());
            assert_eq!(format::read(&format::sgf::write(&position), None), Ok(position));
        }
    }
}

#[cfg(test)]
mod tests {
    /// Each input that ever failed is a file in `fuzz/findings`. Each of `fuzz/seeds` starts a search.
    #[test]
    fn every_kept_input_passes_every_target() {
        let folders = ["seeds", "findings"].map(|name| format!("{}/fuzz/{name}", env!("CARGO_MANIFEST_DIR")));
        let files: Vec<_> = folders.iter().flat_map(std::fs::read_dir).flatten().collect();
        assert!(files.len() >= 8);
        for file in files {
            let bytes = std::fs::read(file.unwrap().path()).unwrap();
            super::lrat(&bytes);
            super::manifest(&bytes);
            for opening in ["", "(;", "https://hexworld.org/board/#", "x_a1 1\n", "a1\n"] {
                super::position(opening, &bytes);
            }
        }
    }
}
