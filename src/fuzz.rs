//! What the fuzz targets in `fuzz/` run. No input may panic, and none may prove something false.

use crate::{
    graph::{
        files::{Layout, Reading, Source},
        pictures::dot,
    },
    hex::{
        geometry::diagnosis::diagnose,
        positions::{self, Hints},
    },
    kit::sat::refutation::import,
    trusted::{
        Quota, board::Board, graph::InducedPath, lines::Lines, lrat, manifest::Stated, pb, statement::Statement,
    },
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
    match Stated::parse(&String::from_utf8_lossy(bytes)) {
        Ok(Stated::Board(manifest)) => assert!(manifest.path.length() < manifest.statement.length as usize),
        Ok(Stated::Graph(manifest)) => assert!(manifest.path.length() < manifest.statement.length),
        Err(_) => {}
    }
}

/// An opening for each reader that the other targets do not lead to.
const OPENINGS: [&str; 13] = [
    "\\board(5,4)",
    "<hexboard size=\"4x5\" contents=\"",
    "<hex>R4 C5 ",
    "a b c\n1 ",
    "x . o\n",
    "1. a1 ",
    "n,cell\n1,a1\n",
    "SAT\n",
    "s mip 1 ",
    "{\"Vars\":",
    "<CPLEXSolution>",
    "boardsize 5 4\nplay b a1\n",
    "{\"boardsize\":5,\"moves\":",
];

/// The same as [`position`], where the first byte picks the reader.
pub fn any_reader(bytes: &[u8]) {
    if let Some((&first, rest)) = bytes.split_first() {
        position(OPENINGS[usize::from(first) % OPENINGS.len()], rest);
    }
}

/// Anything that `inspect` reads, after an opening that leads to one of its parsers.
///
/// # Panics
/// If a position that was read does not survive being written and read again.
pub fn position(opening: &str, bytes: &[u8]) {
    let Ok(text) = positions::read_text(&[opening.as_bytes(), bytes].concat()[..]) else { return };
    for board in [None, Board::new(5, 4).ok()] {
        let read = |text: &str, board| positions::read(text, Hints { board, turns: None }).map(|reading| reading.game);
        if let Some(game) = read(&text, board).ok().filter(|it| it.board().cell_count() <= 1_000) {
            assert_eq!(diagnose(&game).ok(), game.black.clone().into_path().ok());
            assert_eq!(read(&positions::sgf::write(&game), None), Ok(game));
        }
    }
}

/// A graph's file in the format of this name, or with any other name in whatever format it seems to have.
///
/// # Panics
/// If a graph that was read is another graph once it has been written as DOT and read again.
pub fn graph(format: &str, bytes: &[u8]) {
    let read =
        |bytes, format| Source::of(bytes).and_then(|source| source.read(&Layout { format, ..Layout::default() }));
    let Ok(contents) = read(bytes, clap::ValueEnum::from_str(format, false).ok()) else { return };
    for Reading { graph, .. } in contents.after(0).take(20).flatten() {
        let is_small = graph.order() <= 100 && graph.vertices().iter().all(|name| name.len() < 40);
        let Ok(path) = InducedPath::new(&graph, graph.each_vertex().take(1).collect(), false) else { continue };
        // Escapes can make a long name too long.
        if is_small && contents.certificate().is_none() {
            let mut text = Vec::new();
            dot::write(&graph, &path, &mut text).expect("a write to memory");
            let again = Source::of(&text)
                .and_then(|it| it.read(&Layout::default()))
                .expect("DOT")
                .one(None)
                .expect("a graph")
                .graph;
            assert!(again.order() == graph.order() && again.edges().eq(graph.edges()));
            let has_an_identifier = |name: &String| name.chars().all(|it| it.is_ascii_graphic() && !"<>&".contains(it));
            assert!(
                graph
                    .vertices()
                    .iter()
                    .zip(again.vertices())
                    .all(|(name, back)| name == back || !has_an_identifier(name))
            );
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_damage_to_a_graphs_file_makes_a_reader_panic() {
        let files =
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/fuzz/seeds")).unwrap().map(|it| it.unwrap().path());
        let seeds: Vec<Vec<u8>> =
            files.filter(|it| it.file_stem().unwrap() == "house").map(|it| std::fs::read(it).unwrap()).collect();
        let signs = "\n\n \t\"\\[]{}<>*%#:;,&=-~?09é".as_bytes();
        for seed in &seeds {
            let mut rng = fastrand::Rng::with_seed(seed.len() as u64);
            for _ in 0..3_000 {
                let mut bytes = seed.clone();
                for _ in 0..rng.usize(1..4) {
                    let at = rng.usize(..=bytes.len());
                    let end = (at + rng.usize(..4).pow(2)).min(bytes.len());
                    bytes.splice(
                        at..end,
                        (0..rng.usize(..3)).map(|_| signs[rng.usize(..signs.len())]).collect::<Vec<_>>(),
                    );
                }
                super::graph("any", &bytes);
            }
        }
        assert!(seeds.len() >= 10);
    }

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
            for format in "any graph6 dimacs metis matrix-market pajek gml graphml dot edge-list csv adjacency-matrix adjacency-list konect".split(' ') {
                super::graph(format, &bytes);
            }
            for opening in
                ["", "(;", "https://hexworld.org/board/#", "x_a1 1\n", "a1\n"].into_iter().chain(super::OPENINGS)
            {
                super::position(opening, &bytes);
            }
        }
    }
}
