use std::{fs, path::PathBuf};

use clap::ValueEnum;

use super::*;

/// Each graph as its edges and then its lone vertices, with what was dropped and any notes. Or else the error.
pub(super) fn read_as(format: &str, text: impl AsRef<[u8]>) -> String {
    read_with(&Layout { format: Format::from_str(format, false).ok(), ..Layout::default() }, text)
}

pub(super) fn read_with(layout: &Layout, text: impl AsRef<[u8]>) -> String {
    let mut shown = Vec::new();
    let mut show = |Reading { graph, dropped, notes, .. }| {
        let names = graph.vertices();
        let edges = graph.edges().map(|(one, other)| format!("{}-{}", names[one], names[other]));
        let alone = graph.each_vertex().filter(|&it| graph.around(it).is_empty()).map(|it| graph.name(it).to_owned());
        let dropped = (dropped != Dropped::default())
            .then(|| format!("[{}]", dropped.to_string().split(", since").next().unwrap()));
        shown.push(
            edges
                .chain(alone)
                .chain(dropped)
                .chain(notes.iter().map(|it| format!("({it})")))
                .collect::<Vec<_>>()
                .join(" "),
        );
    };
    match Source::of(text.as_ref())
        .and_then(|source| source.read(layout))
        .and_then(|it| it.after(0).try_for_each(|it| it.map(&mut show)))
    {
        Ok(()) => shown.join(" | "),
        Err(why) => format!("line {}: {}", why.line().unwrap_or(0), why.reason()),
    }
}

/// One graph in every format.
fn houses() -> Vec<(String, String)> {
    let files = fs::read_dir(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("fuzz/seeds"))
        .unwrap()
        .map(|it| it.unwrap().path());
    let files = files.filter(|file| file.file_stem().unwrap() == "house");
    files.map(|file| (file.extension().unwrap().display().to_string(), fs::read_to_string(file).unwrap())).collect()
}

#[test]
fn every_format_is_told_by_its_text_however_it_is_saved() {
    let houses = houses();
    assert!(
        Format::value_variants()
            .iter()
            // Two rows are never read unasked.
            .filter(|&&it| it != Format::EdgeRows)
            .all(|it| houses.iter().any(|(name, _)| Format::from_str(name, false) == Ok(*it)))
    );
    for (extension, text) in houses {
        let expected = match extension.as_str() {
            "g6" | "s6" | "matrix" => "0-1 0-3 1-2 2-3 3-4 5",
            "col" | "gr" | "graph" | "mtx" | "konect" => "1-2 1-4 2-3 3-4 4-5 6",
            _ => "a-b a-d b-c c-d d-e f",
        };
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let wide: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for saved in [text.clone().into_bytes(), text.replace('\n', "\r").into_bytes(), windows.into_bytes(), wide] {
            for format in ["", &extension] {
                assert_eq!(read_as(format, &saved).split(" (").next(), Some(expected), "{extension}");
            }
        }
    }
}

/// Lists and Pajek have no count and no closing mark, and KONECT need have none. A line of sparse6 can end after any edge.
#[test]
fn a_file_that_is_cut_short_is_never_read_as_a_smaller_graph() {
    for (extension, text) in houses()
        .into_iter()
        .filter(|(it, _)| !["edges", "csv", "net", "s6", "adjlist", "konect"].contains(&it.as_str()))
    {
        for end in 0..text.trim_end().len() {
            let read = read_as(&extension, &text[..end]);
            // Its first entry alone is a whole matrix.
            assert!(
                read.starts_with("line ") || text[..end].trim() == "0",
                "{extension}: {:?} is read as {read}",
                &text[..end]
            );
        }
    }
}

#[test]
fn what_is_dropped_is_counted_and_what_is_guessed_is_said() {
    let pajek = "*Vertices 3\n1 \"a b\"\n2 c\n3 \"d\"\n";
    for (text, expected) in [
        ("p edge 3 4\ne 1 2\ne 2 1\ne 3 3\ne 2 3 7\n", "1-2 2-3 [dropped 1 loop, 1 repeated edge and 1 weight]"),
        (
            "p edge 4 6\ne 2 1\ne 3 2\ne 4 3\n",
            "1-2 2-3 3-4 (line 1 promises 6 edges, and there are 3. They are sorted, and as many more could not follow, so it counts each edge twice)",
        ),
        (
            "graph [ node [ id 0 label \"(0,'a,b',(1, 2))\" ] node [ id 1 label \"(a,b)\" ] ]",
            "(0, 'a,b', (1, 2)) (a,b)",
        ),
        ("p sp 2 1\na 1 2 5\n", "1-2 [dropped 1 weight and 1 direction]"),
        ("3 2 011 2\n5 6 2 9\n5 6 1 9 3 8\n5 6 2 8\n", "1-2 2-3 [dropped 8 weights]"),
        (
            "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 2.5\n1 2 1e3\n2 1 -1\n",
            "1-2 [dropped 1 loop, 1 repeated edge, 2 weights and 2 directions]",
        ),
        (
            "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 0\n",
            "1-2 [dropped 1 weight] (a listed entry is an edge even if its value is 0, which 1 have)",
        ),
        ("%%MatrixMarket matrix array integer symmetric\n3 3\n0\n0\n1\n0\n0\n0\n", "1-3 2 [dropped 1 weight]"),
        (
            &format!("{pajek}*Arcs :1 \"likes\"\n1 2 1.5 c Blue\n*Edges\n*Partition p\n*Vertices 3\n1\n2\n2\n"),
            "a b-c d [dropped 1 weight and 1 direction]",
        ),
        (
            &format!("{pajek}*Matrix\n0 1 0\n0 0 0\n0 1 0\n*Network two\n*Vertices 2\n*Arcslist\n*Edgeslist\n1 2\n"),
            "a b-c c-d [dropped 2 directions] | 1-2",
        ),
        ("*Vertices 3 1\n*Matrix\n0 1\n", "1-3 2"),
        (
            "*Vertices 2\n1 x\n2 x\n*Edges\n1 2\n",
            "1-2 (the label `x` is used twice, so the vertices go by their numbers)",
        ),
        (
            "graph [ directed 1 edge [ source 7 target 2 weight 1 ] node [ id 7 label \"&#233;&amp;&x\" ] node [ id 2 ] ]",
            "é&&x-2 [dropped 1 weight and 1 direction]",
        ),
        (
            "digraph { a:p:n -> {b, c} [weight=2]; x = y; subgraph s {d} -1.5 -> subgraph s {e} } graph { \"a\\\"\" + \"b\" -- <<i>c</i>> }",
            "a-b a-c d--1.5 -1.5-e [dropped 2 weights and 4 directions] | a\"b-<i>c</i>",
        ),
        (">>graph6<<A_\n>Z 1 graphs\nBw\n&AO\n", "0-1 | 0-1 0-2 1-2 | 0-1 [dropped 1 direction]"),
        (":Fa@x^\n", "0-1 0-2 1-2 5-6 3 4"),
        ("a b {'weight': 2}\nb c {}\n\"c\" \"d e\" 1.5 # why\n", "a-b b-c c-d e [dropped 2 weights]"),
        ("New York\tBoston\nBoston\tSalt Lake\n", "New York-Boston Boston-Salt Lake"),
        ("\"a,b\";c;1,5\n\n;;\nc;d;2\n", "a,b-c c-d [dropped 2 weights]"),
        (
            ",Source,Target,Type,Weight\n0,a,b,x,1\n",
            "a-b [dropped 1 weight] (line 1 is read as headings, with the edges under `Source` and `Target`)",
        ),
        ("left right\n1 2\n2 3\n", "1-2 2-3 (line 1 is read as headings, with the edges under `left` and `right`)"),
        ("u v\nv w\n", "u-v v-w"),
    ] {
        assert_eq!(read_as("", text), expected, "{text}");
    }
    assert_eq!(read_as("", b"\xe9 \xe8\n"), "é-è (the file is not UTF-8, so it is read as Latin-1)");
}

#[test]
fn an_error_names_its_line_and_its_cause() {
    let xml = |body: &str| format!("<graphml>\n<graph>\n<node id=\"a\"/>\n{body}\n</graph></graphml>");
    for (format, text, expected) in [
        ("", "c x\np edge 2 2\ne 1 2\n", "line 3: the file is cut short: line 2 promises 2 edges, and there are 1"),
        ("", "p edge 2 1\ne 1 2\ne 2 1\n", "line 3: this is one edge more"),
        ("", "p edge 4 6\ne 1 2\ne 1 3\ne 1 4\n", "line 4: the file is cut short"),
        ("", "p edge 4 6\ne 1 4\ne 1 2\ne 3 4\n", "line 4: the file is cut short"),
        ("", "p edge 2 1\ne 1 3\n", "line 2: there is no vertex `3`"),
        ("", "p edge 2 1\ne 0 1\n", "line 2: there is no vertex `0`"),
        ("", "p edge 100001 0\n", "line 1: the graph is past the limit of 100000 vertices"),
        ("", "p edge 5 99999999999999999999999\n", "line 1: the graph is past the limit"),
        ("", "p cnf 2 1\n1 2 0\n", "line 1: `p cnf` opens another kind of problem"),
        ("metis", "3 2\n2\n1 3\n", "line 3: the file is cut short"),
        ("metis", "3 2\n2\n1\n\n", "line 1: the header promises 2 edges, and there are 1"),
        ("metis", "3 1\n2\n\n\n", "line 2: vertex 1 has the neighbour 2, whose own line does not list 1"),
        ("", "4 4\n2 4\n1 3\n2 4\n1 3\n", "line 0: this may be METIS"),
        (
            "",
            "%%MatrixMarket matrix coordinate pattern general\n2 3 0\n",
            "line 2: the matrix has 2 rows and 3 columns",
        ),
        ("", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2\n", "line 3: this entry is cut short"),
        ("", "*Vertices 2\n1 a\n", "line 2: the network is cut short"),
        ("", "*Vertices 2\n*Edges\n1 3\n", "line 3: there is no vertex `3`"),
        ("", "*Vertices 2\n*Edges\n1 2\n2", "line 4: this edge is cut short"),
        ("", "*Vertices 2\n*Matrix\n0 1\n", "line 3: the matrix is cut short"),
        (
            "",
            "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]",
            "line 3: an edge leads to `2`, which is not a vertex",
        ),
        ("", "graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", "line 3: the vertex `1` is listed twice"),
        ("", &xml("<edge source=\"a\" target=\"b\"/>"), "line 4: an edge leads to `b`"),
        ("", &xml("<hyperedge/>"), "line 4: a `<hyperedge>` cannot be read"),
        ("", &xml(&"<a>".repeat(100_000)), "line 4: the XML is nested past the limit"),
        ("", "<!DOCTYPE a [<!ENTITY b \"c\">]><graphml/>", "line 1: XML that defines its own entities"),
        ("", "<gexf/>", "line 1: this XML is `<gexf>`"),
        ("", "graph {\na -> b }", "line 2: a vertex or `}` should come here, and not `->`"),
        ("", &format!("graph {}", "{".repeat(100_000)), "line 1: subgraphs are nested past the limit"),
        ("", "A_\nDQ\n", "line 2: the line is cut short: 5 vertices take 3 characters"),
        ("", "~~~~~~~~\n", "line 1: the graph is past the limit"),
        ("", "My graph,2026\nsource,target\na,b\nb,c\n", "line 2: this line looks like headings"),
        ("", "a b\nb", "line 2: the file is cut short"),
        ("", "a b\nb c d e\n", "line 0: `d` is no weight"),
        ("", "a,b\n\n\n,a\n", "line 4: the first vertex of this edge has no name"),
        ("", "a,b\nb,\"c\n", "line 2: the file is cut short"),
        ("", "a b\n\0\0", "line 2: this is not text"),
        ("", "# nothing\n", "line 0: the file holds no graph"),
    ] {
        let read = read_as(format, text);
        assert!(read.starts_with(expected), "{text:.80}: {read}");
    }
}

#[test]
fn gml_decodes_named_and_numbered_entities_once() {
    let text = r#"graph [ node [ id 1 label "caf&eacute;&#33;" ] node [ id 2 label "R&D&amp;lt;" ] edge [ source 1 target 2 ] ]"#;
    assert_eq!(read_as("gml", text), "café!-R&D&lt;");
}
