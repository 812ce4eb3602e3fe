//! The layout that docs/internals/architecture.md describes.

use std::{
    fs,
    path::{Path, PathBuf},
};

/// Each layer, the other layers that it may import, and the crates. `std` is open to all.
const LAYERS: [(&str, &str, &str); 12] = [
    ("trusted", "", "encoding_rs_io itoa num_bigint num_integer rustc_hash serde serde_json thiserror"),
    ("runtime", "trusted", "rayon rustix sysinfo thiserror"),
    (
        "kit",
        "trusted runtime",
        "anyhow clap crc32fast fastrand flate2 highs_sys itoa lzma_rust2 memmap2 num_bigint postcard roxmltree rustc_hash rustix rustsat \
         rustsat_cadical serde serde_json sysinfo tempfile thiserror varisat veripb veripb_formula",
    ),
    ("solve", "trusted runtime kit", "clap"),
    (
        "hex",
        "trusted runtime kit solve",
        "csv fastrand good_lp highs num_bigint roxmltree rustc_hash serde serde_json thiserror",
    ),
    (
        "graph",
        "trusted runtime kit solve hex",
        "canonaut clap csv fastrand fjadra html_escape num_bigint roxmltree rustc_hash serde serde_json thiserror unicode_normalization",
    ),
    ("job", "trusted runtime kit solve hex graph", "clap fastrand num_bigint rustc_hash serde serde_json"),
    ("api", "trusted runtime kit solve hex graph job", ""),
    ("reference", "trusted", "serde serde_json"),
    ("page", "trusted runtime kit solve hex graph job reference", "serde serde_json"),
    ("python", "trusted runtime kit solve hex graph job", "clap serde serde_json"),
    (
        "cli",
        "trusted runtime kit solve hex graph job reference",
        "clap clap_complete crc32fast ctrlc fastrand indicatif itoa libc rustc_hash rustix serde serde_json textwrap",
    ),
];

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// The files and folders below a folder, without those of tests.
fn tree(folder: &Path) -> Vec<PathBuf> {
    let is_test = |path: &PathBuf| path.file_stem().is_some_and(|name| name == "tests" || name == "snapshots");
    let below = |path: PathBuf| [if path.is_dir() { tree(&path) } else { Vec::new() }, vec![path]].concat();
    entries(folder).into_iter().filter(|path| !is_test(path)).flat_map(below).collect()
}

/// The code without its comments and its module of tests, and without the line that makes `graph` a part of the API.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap().replace("pub use crate::api::graph::*;", "");
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines.map(str::trim).filter(|line| !line.starts_with("//")).collect::<Vec<_>>().join(" ")
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap()
}

/// The names that follow a way to the crate's root, such as `crate::`. A group gives each of its members.
fn roots(code: &str, way: &str) -> Vec<String> {
    let mut names = Vec::new();
    for rest in code.split(way).skip(1) {
        let mut depth = 0;
        for (at, mark) in rest.char_indices() {
            depth += i32::from(mark == '{') - i32::from(mark == '}');
            match (depth, mark) {
                (0, _) if at == 0 => names.push(first_word(rest)),
                (1, '{' | ',') => names.push(first_word(&rest[at + 1..])),
                _ => {}
            }
            if depth == 0 {
                break;
            }
        }
    }
    names.into_iter().filter(|name| !name.is_empty()).map(String::from).collect()
}

#[test]
fn the_scan_sees_every_form_of_import() {
    let code = "use crate::{ a::{b, c}, d, }; fn f() { crate::e::g(); let _ = crate::H; }";
    assert_eq!(roots(code, "crate::"), ["a", "d", "e", "H"]);
}

#[test]
fn each_layer_imports_only_what_it_is_allowed() {
    let manifest = fs::read_to_string(repository("Cargo.toml")).unwrap();
    let listed = manifest.lines().skip_while(|it| *it != "[dependencies]").take_while(|it| *it != "[dev-dependencies]");
    let crates: Vec<String> = listed.filter_map(|it| Some(it.split_once(" = ")?.0.replace('-', "_"))).collect();
    assert!(crates.contains(&"clap".into()));
    for (layer, layers, allowed_crates) in LAYERS {
        let folder = repository("src").join(layer);
        for file in tree(&folder).into_iter().filter(|path| path.is_file()) {
            let (code, shown) = (code(&file), file.display());
            let depth = file.strip_prefix(&folder).unwrap().iter().count() + usize::from(!file.ends_with("mod.rs"));
            for name in [roots(&code, "crate::"), roots(&code, &"super::".repeat(depth))].concat() {
                assert!(name == layer || layers.split(' ').any(|it| it == name), "{shown} imports {name}");
            }
            let is_used = |name: &&String| {
                let starts_a_path =
                    |(at, _)| !code[..at].ends_with(|it: char| it.is_alphanumeric() || "_:".contains(it));
                code.match_indices(&format!("{name}::")).any(starts_a_path)
            };
            for name in crates.iter().filter(is_used) {
                assert!(allowed_crates.split(' ').any(|it| it == name), "{shown} uses the crate {name}");
            }
        }
    }
}

/// A lattice is drawn on a board, and a solver's answer has one reader. No search of a graph knows of Hex.
#[test]
fn a_graph_takes_only_pictures_and_readers_from_hex() {
    for file in tree(&repository("src/graph")).into_iter().filter(|path| path.is_file()) {
        for name in roots(&code(&file), "hex::") {
            assert!(name == "pictures" || name == "positions", "{} imports {name}", file.display());
        }
    }
}

/// The paths of a `use`, with its groups spelled out.
fn spelled_out(tree: &str) -> Vec<String> {
    let Some((stem, group)) = tree.split_once('{') else { return vec![tree.into()] };
    let mut depth = 0;
    let is_top_comma = |sign: char| {
        depth += i32::from(sign == '{') - i32::from(sign == '}');
        sign == ',' && depth == 0
    };
    let members: Vec<&str> = group[..group.len() - 1].split(is_top_comma).filter(|it| !it.is_empty()).collect();
    members.into_iter().flat_map(spelled_out).map(|rest| format!("{stem}{rest}")).collect()
}

/// A file may use its own folder's `mod.rs`, and that may use the file. Two files or folders side by side may not use each other.
#[test]
fn no_imports_go_round_in_a_circle() {
    let files: Vec<PathBuf> = tree(&repository("src")).into_iter().filter(|it| it.is_file()).collect();
    let module = |file: &PathBuf| -> Vec<String> {
        let parts = file.strip_prefix(repository("src")).unwrap().with_extension("");
        parts.iter().map(|it| it.display().to_string()).filter(|it| it != "mod").collect()
    };
    let (modules, mut arrows): (Vec<_>, _) = (files.iter().map(module).collect(), Vec::new());
    for (file, own) in files.iter().zip(&modules) {
        let code = code(file);
        let ours = code.split("use ").skip(1).filter(|it| it.starts_with("crate::") || it.starts_with("super::"));
        for path in ours.flat_map(|it| spelled_out(&it.split(';').next().unwrap().replace([' ', '\n'], ""))) {
            let up = path.matches("super::").count();
            let start = if up > 0 { &own[..own.len().saturating_sub(up)] } else { &[] };
            let used: Vec<String> =
                start.iter().cloned().chain(path.split("::").skip(up.max(1)).map(String::from)).collect();
            let shared = own.iter().zip(&used).take_while(|(one, other)| one == other).count();
            if shared < own.len() && shared < used.len() && modules.iter().any(|it| it.starts_with(&used[..=shared])) {
                arrows.push((own[..=shared].join("/"), used[..=shared].join("/")));
            }
        }
    }
    assert!(arrows.contains(&("job".into(), "solve".into())));
    // Whatever uses nothing that is left is in no circle, and nor is whatever nothing uses.
    while let Some(place) = arrows
        .iter()
        .position(|(user, used)| arrows.iter().all(|it| it.0 != *used) || arrows.iter().all(|it| it.1 != *user))
    {
        arrows.swap_remove(place);
    }
    assert_eq!(arrows, []);
}

#[test]
fn src_holds_the_layers_and_four_files_and_the_architecture_page_maps_every_folder() {
    let mut found: Vec<String> =
        entries(&repository("src")).iter().map(|it| it.file_name().unwrap().display().to_string()).collect();
    found.retain(|name| LAYERS.iter().all(|(layer, ..)| layer != name));
    found.sort();
    assert_eq!(found, ["fuzz.rs", "lib.rs", "main.rs", "testing.rs"]);
    let page = fs::read_to_string(repository("docs/internals/architecture.md")).unwrap();
    for folder in tree(&repository("src")).iter().filter(|path| path.is_dir()) {
        let name = format!("`{}/`", folder.strip_prefix(repository("src")).unwrap().display());
        assert!(page.contains(&name), "docs/internals/architecture.md should map {name}");
    }
}

#[test]
fn the_docs_give_the_size_of_the_trusted_code() {
    let docs = fs::read_to_string(repository("docs/certificates.md")).unwrap();
    let parts = ["board/", "statement/", "graph/", "lrat/", "pb/"]
        .map(|part| (part, tree(&repository("src/trusted").join(part))));
    for (part, files) in parts.into_iter().chain([("*.rs", entries(&repository("src/trusted")))]) {
        let source: String =
            files.iter().filter(|it| it.is_file()).map(|file| fs::read_to_string(file).unwrap()).collect();
        let row = format!("| `src/trusted/{part}` | {} |", source.lines().count());
        assert!(docs.contains(&row), "docs/certificates.md should say {row}");
    }
}

#[test]
fn no_engine_or_proof_reads_the_conjecture_or_the_published_answers() {
    let files = ["src/kit", "src/solve", "src/hex", "src/graph", "src/job", "src/api"]
        .into_iter()
        .flat_map(|folder| tree(&repository(folder)));
    for file in files.filter(|path| path.is_file()) {
        let code = code(&file);
        assert!(!code.contains("conjecture") && !code.contains("closed_form"), "{}", file.display());
    }
}

#[test]
fn the_docs_list_every_trusted_file_of_the_verified_checker() {
    let docs = fs::read_to_string(repository("docs/certificates.md")).unwrap();
    for file in entries(&repository("formal/verify")) {
        let name = format!("`formal/verify/{}`", file.file_name().unwrap().display());
        assert_eq!(docs.contains(&name), !fs::read_to_string(&file).unwrap().starts_with("(* Not trusted"), "{name}");
    }
}
