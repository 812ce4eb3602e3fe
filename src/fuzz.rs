//! What the fuzz targets in `fuzz/` run. No input may panic, and none may prove something false.

use crate::{
    geometry::diagnosis::diagnose,
    io::positions,
    proof::refutation::import,
    trusted::{Quota, board::Board, lines::Lines, lrat, manifest::Manifest, pb, statement::Statement},
};

/// A text or binary LRAT proof, against a satisfiable statement.
///
/// # Panics
/// If the proof is accepted.
pub fn lrat(bytes: &[u8]) {
    let satisfiable = Statement::new(Board::new(2, 2).expect("a board"), 2).cnf();
    assert!(
        import::steps(bytes).and_then(|mut steps| lrat::check(satisfiable, &mut *steps, Quota::UNLIMITED)).is_err()
    );
}

/// A pseudo-Boolean proof, as it stands and between a header and a conclusion, against a satisfiable statement.
///
/// # Panics
/// If the kernel accepts the proof.
pub fn pbp(bytes: &[u8]) {
    let satisfiable = Statement::new(Board::new(2, 3).expect("a board"), 4);
    let framed =
        [b"pseudo-Boolean proof version 3.0\n", bytes, b"\nconclusion UNSAT;\nend pseudo-Boolean proof;"].concat();
    for text in [bytes, &framed] {
        assert!(pb::check(&satisfiable, Lines::new(text), Quota { bytes: 1 << 26, ..Quota::UNLIMITED }).is_err());
    }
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
    let Ok(text) = positions::read_text(&[opening.as_bytes(), bytes].concat()[..]) else { return };
    for board in [None, Board::new(5, 4).ok()] {
        if let Some(position) = positions::read(&text, board).ok().filter(|it| it.board().cell_count() <= 1_000) {
            assert_eq!(diagnose(&position).ok(), position.clone().into_path().ok());
            assert_eq!(positions::read(&positions::sgf::write(&position), None), Ok(position));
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
            super::pbp(&bytes);
            super::manifest(&bytes);
            for opening in ["", "(;", "https://hexworld.org/board/#", "x_a1 1\n", "a1\n"] {
                super::position(opening, &bytes);
            }
        }
    }
}
