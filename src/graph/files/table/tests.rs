use std::fmt::Write;

use clap::ValueEnum;
use fastrand::Rng;

use crate::graph::files::{
    Format, Layout, Names, Source,
    tests::{read_as, read_with},
};

/// The edges and the lone vertices, without what was dropped or noted.
fn bare(read: &str) -> &str {
    [" [dropped", " (line", " (this", " (the", " (1 l", " (2 l", " (3 l"]
        .iter()
        .fold(read, |it, mark| it.split(mark).next().unwrap())
}

fn all_are_read(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|&(text, expected)| (text, expected, read_as("", text)))
        .filter(|it| bare(&it.2) != it.1)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn ordinary_edge_lists_need_no_flag() {
    all_are_read(&[
        ("0 1\n", "0-1"),
        ("a b\n", "a-b"),
        ("0 1\n0 3\n1 2\n", "0-1 0-3 1-2"),
        ("1 2\n3 4\n", "1-2 3-4"),
        ("0 1 2\n1 2 3\n2 3 4\n", "0-1 1-2 2-3"),
        ("1 2 4\n2 3 1\n3 4 1\n4 1 3\n", "1-2 1-4 2-3 3-4"),
        ("1 2 3\n2 3 1\n3 1 2\n", "1-2 1-3 2-3"),
        ("0 3 0.5\n0 4 6\n0 2 5\n0 5 4\n", "0-3 0-4 0-2 0-5"),
        ("1 2 0.5\n2 3\n", "1-2 2-3"),
        ("1 2 1 900\n2 3 1 901\n3 4 1 902\n4 1 1 903\n", "1-2 1-4 2-3 3-4"),
        ("a b 1990\na b 1991\nb c 1991\n", "a-b b-c"),
        ("ann 1\nbob 2\nann 2\n", "ann-1 ann-2 bob-2"),
        ("e a\ne b\np q\n", "e-a e-b p-q"),
        ("n1,n2\nn3,n4\n", "n1-n2 n3-n4"),
        ("#source target\n1 2\n#2 3\n3 1\n", "1-2 1-3"),
        ("1\t2\n2 3\n", "1-2 2-3"),
        ("a\t\tb\nlong name\tb\n", "a-b b-long name"),
        ("a\tb\nb\tc\nNew York\n", "a-b b-c New York"),
        ("1 2\t0.5\n2 3\t0.5\n", "1-2 2-3"),
        ("a b 1,5\nb d 2,5\n", "a-b b-d"),
        ("a, b\na, c\n", "a-b a-c"),
        ("New York,Boston\nBoston,Salt Lake\n", "New York-Boston Boston-Salt Lake"),
        ("team 1,team 2\nteam 2,team 3\n", "team 1-team 2 team 2-team 3"),
        ("gi|1 gi|2\ngi|2 gi|3\n", "gi|1-gi|2 gi|2-gi|3"),
        ("user:1 x\nuser:2 x\n", "user:1-x x-user:2"),
        ("0,0 0,1\n0,1 1,1\n", "0,0-0,1 0,1-1,1"),
        ("1.1 1.2\n1.2 1.3\n", "1.1-1.2 1.2-1.3"),
        ("007 008\n008 009\n", "007-008 008-009"),
    ]);
}

#[test]
fn what_programs_write_is_read() {
    all_are_read(&[
        ("a|b|{}\nb|c|{'weight': 2, 'x': 1}\n", "a-b b-c"),
        ("1:2\n2:3\n", "1-2 2-3"),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"),
        ("\"from\" \"to\"\n\"1\" \"a\" \"b \\\"c\\\"d\"\n\"2\" \"a\" \"e\"\n", "a-b \"c\"d a-e"),
        ("\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7\n", "5-6 6-7"),
        ("\tsource\ttarget\n0\ta\tb\n", "a-b"),
        ("time,i,j\n20,1,2\n40,2,3\n", "1-2 2-3"),
        ("u,v,start,end\n1,2,10,20\n", "1-2"),
        ("gene1,gene2\ntp53,atm\n", "tp53-atm"),
        ("kind,start_node,end_node,start_time,end_time\nx,1,2,5,6\n", "1-2"),
        ("# Directed graph\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n", "0-1 0-2"),
        ("% columns: day from to\n1 1 2\n1 1 3\n", "1-2 1-3"),
        ("(0, 0) (0, 1) (1, 0)\n(0, 1)\n(1, 0)\n", "(0, 0)-(0, 1) (0, 0)-(1, 0)"),
        ("source,target\n#a,b\n", "#a-b"),
        ("sep=;\na,b;c\n", "a,b-c"),
        ("a,\"b\nc\"\na,d\n", "a-b\nc a-d"),
        ("0 1 0\n1 0 1\n0 1 0\n", "0-1 1-2"),
        ("0.0 2.5\n2.5 0.0\n", "0-1"),
        ("3\n010\n101\n010\n", "0-1 1-2"),
        (",a,b\na,0,1\nb,1,0\n", "a-b"),
        ("0,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "1-2 2-3"),
        ("id;a;b;c\nc;;1;\na;;;\nb;;;1\n", "b-c a"),
        ("a b c\n0 1 0\n1 0 0\n0 0 0\n", "a-b c"),
        ("a 0 1 0\nb 1 0 0\nc 0 0 0\n", "a-b c"),
        ("\"X1\" \"X2\" \"X3\"\n\"1\" FALSE TRUE FALSE\n\"2\" TRUE FALSE TRUE\n\"3\" FALSE TRUE FALSE\n", "1-2 2-3"),
        ("1: 2 3\n2: 1\n3: 1\n4:\n\n1: 2\n2: 1\n", "1-2 1-3 4 | 1-2"),
        ("Graph 1, order 2.\n  0 : 1;\n  1 : 0;\n", "0-1"),
        ("a b c\nb\nc\n", "a-b a-c"),
        ("#x.py\n# GMT Mon\n# \n0 1 2\n1\n2\n", "0-1 0-2"),
        ("#x.py\n# GMT Mon\n# \n0 0\n1 0\n", "0 1"),
        ("% bip unweighted\n1 1\n2 1\n", "L1-R1 R1-L2"),
        ("% asym positive\n% 1 3 3\n1 2 5 1200\n", "1-2 3"),
        ("% sym dynamic\n2 1 -1 20\n1 2 +1 10\n2 3 +1 10\n2 3 -1 11\n3 2 +1 12\n", "2-3 1"),
        ("% asym dynamic\n1 2 1\n2 1 1\n1 2 -1\n", "1-2"),
    ]);
    assert_eq!(read_as("", "0 1 1\n1 0 1\n1 1 0\n\n0 1\n1 0\n").matches(" | ").count(), 1);
}

/// The settings that a refusal offers, as Rust spells them.
fn layout(calls: &str) -> Layout {
    calls.split('.').filter_map(|call| call.trim_end_matches(')').split_once('(')).fold(
        Layout::default(),
        |layout, call| {
            let variant = call.1.rsplit(':').next().unwrap();
            match call.0 {
                "format" => {
                    layout.format(*Format::value_variants().iter().find(|it| format!("{it:?}") == variant).unwrap())
                }
                "names" => layout.names(Names::from_str(variant, true).unwrap()),
                "headings" => layout.headings(variant == "true"),
                _ => layout.columns(call.1.split('"').nth(1).unwrap(), call.1.split('"').nth(3).unwrap()),
            }
        },
    )
}

#[test]
fn the_rest_is_asked_about_and_an_offered_answer_reads_it() {
    let mut wrong = Vec::new();
    for (text, cause, expected) in [
        ("1 2 3\n2 4\n3 4\n4\n", "an adjacency list with 4 vertices and 4 edges", "1-2 1-3 2-4 3-4"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "an adjacency list", "1-2 1-4 2-3"),
        ("0 5 2\n5 0 3\n2 3 0\n", "an adjacency matrix", "0-1 0-2 1-2"),
        ("a,b c\na,b d\n", "could stand between the names", "a-b c a-b d"),
        ("3 2\n1 2\n1 3\n", "may count the vertices", "1-2 1-3"),
        ("9\n1 2\n2 3\n", "occur nowhere else", "1-2 2-3"),
        ("Links\n1 2\n", "a title", "1-2"),
        ("x,y\na,b\nb,c\nc,a\n", "occur nowhere else", "x-y a-b a-c b-c"),
        ("\"V1\",\"V2\"\n\"a\",\"b\"\n", "occur nowhere else", "a-b"),
        ("0,1\na,b\nb,c\n", "pandas", "a-b b-c"),
        ("0,1\n1,2\n1,3\n", "pandas", "1-2 1-3"),
        ("# node group\n7 1\n8 1\n9 2\n", "a table of vertices", "7-1 1-8 9-2"),
        ("source,target\nsource,a\na,sink\n", "have those names too", "source-a a-sink"),
        ("who,how,whom\nann,likes,bob\nbob,sees,cy\n", "do not say which", "ann-bob bob-cy"),
        ("team1,team2,player1,player2\nx,x,1,2\nx,y,2,3\n", "do not say which", "1-2 2-3"),
        ("a,b,from_date,to_date\n1,2,1990,1995\n2,3,1991,1996\n", "do not say which", "1-2 2-3"),
        ("0,7,8\n1,8,9\n2,9,5\n", "a table of vertices", "7-8 8-9 9-5"),
        ("0 2 1\n1 0 3\n2 3 2\n3 1 0\n", "rises on every line", "0-2 0-1 2-3 1-3"),
        ("900 1 2\n900 2 3\n902 3 4\n902 4 1\n", "share few names", "1-2 1-4 2-3 3-4"),
        ("1 2 3 1\n1 2 4 1\n2 3 4 1\n2 4 1 1\n", "repeat a pair", "2-3 2-4 3-4 4-1"),
        ("0 0 1\n1 2 2\n", "lists of vertices", "0-1 0-2 1-2"),
        ("1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "lists of vertices", "1-2 1-0 2-0"),
        ("a b c\nb d e\n", "`c` is no weight", "a-b b-d"),
        ("id,label\n1,ann\n2,bob\n", "a table of vertices", "1-ann 2-bob"),
        ("0.1 0.5\n0.7 0.2\n0.7 0.3\n", "a measurement", "0.1-0.5 0.7-0.2 0.7-0.3"),
        ("a b\n#c b\n", "`#c` may be a name", "a-b"),
        ("a Ash\nb Birch\n#\na b\n", "another part of the file", "a-Ash a-b b-Birch"),
        ("1 2.0\n2 3.0\n", "`2.0` and `2` may be one vertex", "1-2 2-3"),
        ("01 2\n02 3\n", "`2` and `02` may be one vertex", "1-2 2-3"),
        ("1.0e+00 2.0e+00\n2.0e+00 1e+05\n", "may have lost digits", "1-2 2-100000"),
        (
            "caf\u{e9} a\ncafe\u{301} a\n",
            "may be one vertex",
            "caf\u{e9}-a a-cafe\u{301} (`caf\u{e9}` and `cafe\u{301}` look alike",
        ),
        ("ann bob\nbob Ann\n", "`ann` and `Ann` may be one vertex", "ann-bob bob-Ann"),
        ("1,2\n2,NA\n", "`NA` is unlike", "1-2 2-NA"),
        ("a,b\nb,c\nTotal,2\n", "`2` is unlike", "a-b b-c Total-2"),
        ("a b;\nb c;\na c;\n", "`b;` and `b` may be one vertex", "a-b; a-c; b-c;"),
        ("1--2\n2--3\n", "no line has two names", "1--2 2--3"),
        ("a,\"b,c\"\nb,a\nc,a\n", "a list of vertices", "a-b,c a-b a-c"),
        ("1: 2 3\n2: 1 3\n", "`3` has no line of its own", "1-2 1-3 2-3 (1 of the"),
        ("5 5\n2 5\n1 3\n2 4\n", "METIS that is cut short", "5-2 2-4 1-3"),
        ("DQ\n", "graph6 that is cut short", "DQ"),
    ] {
        let refusal = Source::of(text.as_bytes())
            .unwrap()
            .read(&Layout::default())
            .err()
            .map(|it| it.to_string())
            .unwrap_or_default();
        let answers = refusal.lines().filter_map(|line| line.split_once("Layout::default()"));
        let read: Vec<String> = answers.map(|it| read_with(&layout(it.1), text)).collect();
        let is_right = |read: &String| bare(read) == expected || expected.contains(" (") && read.starts_with(expected);
        if !refusal.contains(cause) || !read.iter().any(is_right) {
            wrong.push((text, refusal, read));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_broken_file_is_an_error_in_its_own_format_and_a_foreign_one_is_named() {
    let wrong = [
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n", "line 3: the matrix is cut short"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0\n", "line 4: this row of the matrix should have 4 entries"),
        (",a,b,c\na,0,1,0\nb,1,0,1\n", "line 3: the matrix is cut short"),
        (",x,y,z\na,1,1,0\nb,1,0,1\nc,0,0,1\n", "have different names"),
        (",a,b,c,d\na,0,1,0,NA\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n", "line 2: `NA` is not an entry"),
        ("My graph\np edge 2 1\ne 1 2\n", "line 2: a file in the format dimacs starts here"),
        ("1: 2 3\n2: 1\n3: 1\n4 5\n", "line 4: this line should be a vertex, a colon"),
        ("#x.py\n# GMT Mon\n# \nNew York Rome\nRome\n", "line 4: `York` has no line of its own"),
        ("#x.py\n# GMT Mon\n# \n0 2\n1 {}\n", "line 4: the file is cut short"),
        ("% sym unweighted\n% 2 3 3\n1 2\n", "line 3: the file is cut short"),
        ("% sym unweighted\n% 1 2 2\n1 3\n", "line 3: an edge leads to `3`"),
        ("p edge 6\n1 2\n", "a DIMACS graph opens with"),
        ("digraph G\n1 2\n", "`{` should come here"),
        ("source,target\na,b\nsource,target\nb,c\n", "line 3: the headings of line 1 come again"),
        ("source,target\na,b\nb,c,d\n", "line 3: this line has more fields"),
        ("My graph\n0 1 0\n1 0 1\n0 1 0\n", "line 2: an adjacency matrix starts here"),
        (",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\nsum,2,3,1\n", "line 5: the matrix has 3 columns and more rows"),
        ("LEDA.GRAPH\nvoid\n", "LEDA"),
        ("*Node data\nID\n", "VNA"),
        ("[[1, 2], [2, 3]]\n", "JSON"),
        ("<!DOCTYPE html>\n", "a web page"),
        ("PK\x03\x04\x14", "Excel"),
    ]
    .map(|(text, expected)| (text, expected, read_as("", text)));
    let wrong: Vec<_> =
        wrong.iter().filter(|(_, expected, read)| !read.starts_with("line ") || !read.contains(expected)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn an_answer_settles_only_its_own_question() {
    let columns = Layout::default().columns("1", "2");
    assert!(read_with(&columns, "01,2,x\n02,3,y\n").contains("may be one vertex"));
    assert!(read_with(&columns, "who,whom\nann,bob\n").contains("may be headings"));
    assert!(read_with(&Layout::default().names(Names::Numbers), "1 1.31002E+18\n").contains("has lost digits"));
    for (one, other, cause) in [
        ("1", "4", "no column `4`"),
        ("0", "1", "no column `0`"),
        ("2", "to", "two different"),
        ("x", "to", "no column `x`"),
    ] {
        assert!(read_with(&Layout::default().columns(one, other), "from,to,at\na,b,c\n").contains(cause));
    }
    assert!(read_as("", "a b\n#a b\n").contains("line 2 is skipped as a comment"));
}

/// A random graph with one to four edges to a vertex, in one of the ways in which people list them.
fn ordinary(random: &mut Rng) -> (Vec<[String; 2]>, String) {
    let order = *random.choice(&[6, 8, 12, 20, 35, 60, 150]).unwrap();
    let mut pairs: Vec<(usize, usize)> =
        (0..order).flat_map(|one| (one + 1..order).map(move |other| (one, other))).collect();
    random.shuffle(&mut pairs);
    pairs.truncate(random.usize(order..=4 * order));
    if random.bool() {
        pairs.sort_unstable();
    }
    let naming = random.usize(..5);
    let name = |vertex: usize| match naming {
        0 | 1 => (vertex + naming).to_string(),
        2 => (vertex * 7919 % 10_007).to_string(),
        3 => format!("v{vertex}"),
        _ => vertex
            .to_string()
            .bytes()
            .map(|digit| ["ka", "lo", "mi", "nu", "pe", "ra", "si", "to", "vu", "ze"][usize::from(digit - b'0')])
            .collect(),
    };
    let edges: Vec<[String; 2]> = pairs.into_iter().map(|(one, other)| [name(one), name(other)]).collect();
    let (mark, weights, mut text) = (random.choice([" ", "\t", ",", ";"]).unwrap(), random.usize(..5), String::new());
    for ends in &edges {
        let weight = [
            String::new(),
            "1".into(),
            random.u32(1..10).to_string(),
            random.u32(1..1000).to_string(),
            format!("{:.2}", random.f64()),
        ];
        _ = writeln!(
            text,
            "{}",
            [&ends[0], &ends[1], &weight[weights]].map(String::as_str).join(mark).trim_end_matches(mark)
        );
    }
    (edges, text)
}

#[test]
fn of_ordinary_edge_lists_few_are_asked_about_and_none_is_misread() {
    const LISTS: usize = 6_000;
    let (mut random, mut asked) = (Rng::with_seed(36), Vec::new());
    for _ in 0..LISTS {
        let (edges, text) = ordinary(&mut random);
        match Source::of(text.as_bytes()).unwrap().read(&Layout::default()) {
            Err(why) => asked.push(why.to_string()),
            Ok(contents) => {
                let graph = contents.one(None).unwrap().graph;
                let is_there = |ends: &[String; 2]| matches!(ends.each_ref().map(|it| graph.named(it)), [Ok(one), Ok(other)] if graph.are_joined(one, other));
                assert!(graph.edges().len() == edges.len() && edges.iter().all(is_there), "{text}");
                assert!(graph.each_vertex().all(|it| !graph.around(it).is_empty()), "{text}");
            }
        }
    }
    println!("{} of {LISTS} are asked about", asked.len());
    assert!(100 * asked.len() < LISTS, "{}", asked.join("\n"));
}
