//! Files that hexcert does not read, known by how they open or by their extension, so that a refusal can name them.

use super::words;
use crate::runtime::malformed::Malformed;

const CONVERT: &str = "which hexcert does not read; save the graph as GraphML, or as an edge list";

/// How the first line starts, in lower case and with single spaces, and what such a file is.
const OPENINGS: [(&str, &str); 22] = [
    ("nodedef>", "the format GDF"),
    ("edgedef>", "the format GDF"),
    ("dl n=", "UCINET's format DL"),
    ("dl n =", "UCINET's format DL"),
    ("dl, n", "UCINET's format DL"),
    ("dl nr", "UCINET's format DL"),
    ("*node data", "NetDraw's format VNA"),
    ("*tie data", "NetDraw's format VNA"),
    ("leda.graph", "LEDA's format"),
    ("(tlp", "Tulip's format TLP"),
    ("* graphbase", "the Stanford GraphBase's format"),
    ("33d32945", "SteinLib's format STP"),
    ("section graph", "SteinLib's format STP"),
    ("@nodes", "LEMON's format LGF"),
    ("@prefix", "RDF"),
    ("t # ", "gSpan's format"),
    ("flowchart ", "a Mermaid diagram"),
    ("```", "Markdown"),
    ("igraph ", "igraph's printed summary"),
    ("graph[{", "Mathematica's notation"),
    ("!!python/", "YAML"),
    ("#!", "a script"),
];
const EXTENSIONS: [(&str, &str); 7] = [
    ("tgf", "the format TGF"),
    ("sif", "the format SIF"),
    ("lgl", "the format LGL"),
    ("lad", "the format LAD"),
    ("hgr", "a hypergraph"),
    ("yaml", "YAML"),
    ("yml", "YAML"),
];
const BINARY: [(&[u8], &str); 10] = [
    (b"PK\x03\x04", "a zip archive, such as an Excel workbook; unpack it, or save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"),
    (b"\x80\x04\x95", "a Python pickle; save the graph as GraphML"),
    (b"\x80\x05\x95", "a Python pickle; save the graph as GraphML"),
    (b"\x93NUMPY", "a NumPy array; write it with `numpy.savetxt`"),
    (b"PAR1\x15", "a Parquet table; save it as CSV"),
    (b"MATLAB ", "a MATLAB file; save the matrix as CSV"),
    (b"RDX", "R's saved data; write the edges with `write.csv`"),
    (b">>planar_code", "plantri's planar code; have plantri write graph6, with -g"),
    (b"%PDF-", "a PDF document, which holds no graph"),
];

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<(), Malformed> {
    if bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0) {
        return Err(Malformed::new("this is a tar archive; unpack it with `tar xf`, and give the graph's own file"));
    }
    let is_text = || !bytes.iter().take(1_000).any(|&byte| byte < 9);
    let known = BINARY.iter().find(|(mark, _)| bytes.starts_with(mark) && (mark.starts_with(b"%") || !is_text()));
    known.map_or(Ok(()), |(_, what)| Err(Malformed::new(format!("this is {what}"))))
}

pub(super) fn refuse_text(text: &str, extension: &str) -> Result<(), Malformed> {
    let lower = |(line, _): (&str, usize)| {
        format!("{line:.200}").to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let lines: Vec<String> = words::lines(text, &['#']).take(8).map(lower).collect();
    let (first, second) = (lines.first().map_or("", String::as_str), lines.get(1).map_or("", String::as_str));
    let has = |opening: &str| lines.iter().any(|line| line.starts_with(opening));
    if first.starts_with("version https://") && has("oid ") {
        return Err(Malformed::new(
            "this is a Git LFS pointer, which holds no graph; fetch the file itself with `git lfs pull`",
        ));
    } else if first.starts_with("<!doctype html") || first.starts_with("<html") {
        return Err(Malformed::new("this is a web page, and no graph; download the raw file"));
    } else if first.starts_with("404") && first.contains("not found") {
        return Err(Malformed::new("this is a server's message that the file was not found, and no graph"));
    }
    let is_data = |sign: char| sign.is_whitespace() || sign.is_ascii_digit() || "\"'[]{}(".contains(sign);
    let is_json = first.strip_prefix(['{', '[']).is_some_and(|rest| rest.is_empty() || rest.starts_with(is_data));
    let signs = [
        (first == "dl" && second.contains('='), "UCINET's format DL"),
        (has("dimension") && has("type") && first.contains(':'), "TSPLIB's format"),
        (first.starts_with("n=") && first.ends_with('g'), "dreadnaut's format"),
        (["graph td", "graph lr", "graph tb"].contains(&first) && second.contains("--"), "a Mermaid diagram"),
        (is_json, "JSON or a list from a program"),
    ];
    // A vertex may have such a name, but is then followed by one other.
    let is_edge =
        first.split(' ').count() == 2 && !first.contains(['=', '>', '*']) && !first.starts_with(['(', 's', 'f']);
    let opened = OPENINGS.iter().find(|(opening, _)| first.starts_with(opening) && !is_edge).map(|it| it.1);
    let named = EXTENSIONS.iter().find(|it| it.0 == extension).map(|it| it.1);
    match signs.into_iter().find_map(|(is_shown, what)| is_shown.then_some(what)).or(opened).or(named) {
        Some(what) => Err(Malformed::new(format!("this is {what}, {CONVERT}"))),
        None => Ok(()),
    }
}
