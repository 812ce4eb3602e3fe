use crate::io::graphs::tests::read_as;

/// The edges and the lone vertices, without what was dropped or noted.
fn graph(format: &str, text: &str) -> String {
    let read = read_as(format, text);
    [" [dropped", " (line", " (this", " (the", " (1 ", " (2 ", " (3 "]
        .iter()
        .fold(&*read, |it, mark| it.split(mark).next().unwrap())
        .into()
}

#[test]
fn ordinary_edge_lists_need_no_flag() {
    for (text, expected) in [
        ("0 1\n", "0-1"),
        ("0 1\n0 3\n1 2\n", "0-1 0-3 1-2"),
        ("0 1 2\n1 2 3\n2 3 4\n", "0-1 1-2 2-3"),
        ("1 2 4\n2 3 1\n3 4 1\n4 1 3\n", "1-2 1-4 2-3 3-4"),
        ("1 2 3\n2 3 1\n3 1 2\n", "1-2 1-3 2-3"),
        ("0 3 1\n0 4 6\n0 2 5\n0 5 4\n", "0-3 0-4 0-2 0-5"),
        ("1 2 5\n2 3\n", "1-2 2-3"),
        ("1 2 1 900\n2 3 1 901\n3 4 1 902\n4 1 1 903\n", "1-2 1-4 2-3 3-4"),
        ("ann 1 5\nbob 2 1\ncy 1 3\n", "ann-1 1-cy bob-2"),
        ("e a\ne b\np q\n", "e-a e-b p-q"),
        ("x,y\na,b\nb,c\nc,a\n", "x-y a-b a-c b-c"),
        ("n1,n2\nn3,n4\n", "n1-n2 n3-n4"),
        ("cat1 cat2\ndog1 dog2\n", "cat1-cat2 dog1-dog2"),
        ("# 0\n0 1\n0 2\n# 1\n1 2\n", "0-1 0-2 1-2"),
        ("#source target\n1 2\n#2 3\n3 1\n", "1-2 1-3"),
        ("a b\n#\nb c\n", "a-b b-c"),
        ("1\t2\n2 3\n", "1-2 2-3"),
        ("a\t\tb\nlong name\tb\n", "a-b b-long name"),
        ("1 2\t0.5\n2 3\t0.5\n", "1-2 2-3"),
        ("a b 1,5\nc d 2,5\n", "a-b c-d"),
        ("New York,Boston\nBoston,Salt Lake\n", "New York-Boston Boston-Salt Lake"),
        ("team 1,team 2\nteam 1,team 3\n", "team 1-team 2 team 1-team 3"),
        ("gi|1 gi|2\ngi|2 gi|3\n", "gi|1-gi|2 gi|2-gi|3"),
        ("user:1 x\nuser:2 x\n", "user:1-x x-user:2"),
        ("0,0 0,1\n0,1 1,1\n", "0,0-0,1 0,1-1,1"),
        ("1.1 1.2\n1.2 1.3\n", "1.1-1.2 1.2-1.3"),
        ("a\nb c\n", "b-c a"),
    ] {
        assert_eq!(graph("", text), expected, "{text}");
    }
}

#[test]
fn what_programs_write_is_read() {
    for (text, expected) in [
        ("a|b|{}\nb|c|{'weight': 2, 'x': 1}\n", "a-b b-c"),
        ("1:2\n2:3\n", "1-2 2-3"),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"),
        ("\"from\" \"to\"\n\"1\" \"a\" \"b \\\"c\\\"d\"\n\"2\" \"a\" \"e\"\n", "a-b \"c\"d a-e"),
        ("\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7\n", "5-6 6-7"),
        ("\"V1\",\"V2\"\n\"a\",\"b\"\n", "a-b"),
        ("0,1\na,b\nb,c\n", "a-b b-c"),
        ("\tsource\ttarget\n0\ta\tb\n", "a-b"),
        ("time,i,j\n20,1,2\n40,2,3\n", "1-2 2-3"),
        ("u,v,start,end\n1,2,10,20\n", "1-2"),
        ("id,parent,weight\n2,1,5\n3,1,5\n", "2-1 1-3"),
        ("source,target\n#a,b\n", "#a-b"),
        ("sep=;\na,b;c\n", "a,b-c"),
        ("a,\"b\nc\"\na,d\n", "a-b\nc a-d"),
        ("0 1 0\n1 0 1\n0 1 0\n", "0-1 1-2"),
        ("0.0 2.5\n2.5 0.0\n", "0-1"),
        ("3\n010\n101\n010\n", "0-1 1-2"),
        (",a,b\na,0,1\nb,1,0\n", "a-b"),
        ("id;a;b;c\nc;;1;\na;;;\nb;;;1\n", "b-c a"),
        ("a b c\n0 1 0\n1 0 0\n0 0 0\n", "a-b c"),
        ("\"X1\" \"X2\" \"X3\"\n\"1\" FALSE TRUE FALSE\n\"2\" TRUE FALSE TRUE\n\"3\" FALSE TRUE FALSE\n", "1-2 2-3"),
        ("1: 2 3\n2: 1\n3: 1\n4:\n\n1: 2\n2: 1\n", "1-2 1-3 4 | 1-2"),
        ("Graph 1, order 2.\n  0 : 1;\n  1 : 0;\n", "0-1"),
        ("a b c\nb\nc\n", "a-b a-c"),
        ("#x.py\n# GMT Mon\n# \n0 1 2\n1\n2\n", "0-1 0-2"),
        ("#x.py\n# GMT Mon\n# \n0 0\n1 0\n", "0 1"),
        ("% bip unweighted\n1 1\n2 1\n", "L1-R1 R1-L2"),
        ("% asym positive\n% 1 3 3\n1 2 5 1200\n", "1-2 3"),
    ] {
        assert_eq!(graph("", text), expected, "{text}");
    }
    assert_eq!(read_as("", "0 1 1\n1 0 1\n1 1 0\n\n0 1\n1 0\n").matches(" | ").count(), 1);
}

/// The refusal names a format, and under that the text is read.
#[test]
fn a_text_with_two_readings_is_refused_until_the_format_is_named() {
    for (text, other, format, expected) in [
        ("1 2 3\n2 4\n3 4\n4\n", "an adjacency list with 4 vertices and 4 edges", "adjacency-list", "1-2 1-3 2-4 3-4"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "an adjacency list", "edge-list", "1-2 1-4 2-3"),
        ("0 5 2\n5 0 3\n2 3 0\n", "an adjacency matrix", "adjacency-matrix", "0-1 0-2 1-2"),
        ("a,b c\na,b d\n", "with spaces between them", "csv", "a-b c a-b d"),
        ("3 2\n1 2\n1 3\n", "counts the vertices and the edges", "edge-list", "3-2 3-1 2-1"),
        ("9\n1 2\n2 3\n", "counts the vertices", "edge-list", "1-2 2-3 9"),
        ("0,7,8\n1,8,9\n2,9,5\n", "second and third columns", "edge-list", "0-7 1-8 2-9"),
        ("900 1 2\n901 2 3\n902 3 4\n903 4 1\n", "a time", "edge-list", "900-1 901-2 902-3 903-4"),
        ("person,friend\nann,bob\n", "the headings `person` and `friend`", "edge-list", "person-friend ann-bob"),
        ("Links\n1 2\n", "a title", "edge-list", "1-2 Links"),
        ("a b\n#c b\n", "an edge of the vertex `#c`", "edge-list", "a-b"),
        ("1 2.0\n2 3.0\n", "`2` and `2.0` are one vertex", "edge-list", "1-2.0 2-3.0"),
        ("1,2\n2,NA\n", "`NA` is no vertex", "edge-list", "1-2 2-NA"),
        ("a,b\nb,c\nTotal,2\n", "`Total` is no vertex", "edge-list", "a-b b-c Total-2"),
        ("1 2;\n2 3;\n", "no part of a name", "edge-list", "1-2; 2-3;"),
        ("1--2\n2--3\n", "no part of a name", "edge-list", "1--2 2--3"),
        ("1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "the neighbours of the next vertex", "edge-list", "1-2 1-0 2-0"),
        ("1,\"2,3\"\n2,1\n3,1\n", "lists all the neighbours", "edge-list", "1-2,3 1-2 1-3"),
        ("0.1 0.5\n0.7 0.2\n", "measurements", "edge-list", "0.1-0.5 0.7-0.2"),
        ("5 5\n2 5\n1 3\n2 4\n", "METIS that is cut short", "edge-list", "5-2 2-4 1-3"),
        ("DQ\n", "graph6 that is cut short", "edge-list", "DQ"),
    ] {
        let refusal = read_as("", text);
        assert!(
            refusal.contains(other) && refusal.contains(&format!("`--graph-format {format}`")),
            "{text}: {refusal}"
        );
        assert_eq!(graph(format, text), expected, "{text}");
    }
}

#[test]
fn a_broken_file_is_an_error_in_its_own_format_and_a_foreign_one_is_named() {
    for (text, expected) in [
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n", "line 3: the matrix is cut short"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0\n", "line 4: this row of the matrix should have 4 entries"),
        (",a,b,c\na,0,1,0\nb,1,0,1\n", "line 3: the matrix is cut short"),
        (",x,y,z\na,1,1,0\nb,1,0,1\nc,0,0,1\n", "have different names"),
        (",a,b,c,d\na,0,1,0,NA\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n", "line 2: `NA` is not an entry"),
        ("My graph\n0 1 0\n1 0 1\n0 1 0\n", "line 2: an adjacency matrix starts here"),
        ("My graph\np edge 2 1\ne 1 2\n", "line 2: a file in the format dimacs starts here"),
        ("1: 2 3\n2: 1 3\n", "line 1: `3` has no line of its own"),
        ("1: 2 3\n2: 1\n3: 1\n4 5\n", "line 4: this line should be a vertex, a colon"),
        ("#x.py\n# GMT Mon\n# \nNew York Rome\nRome\n", "line 4: `York` has no line of its own"),
        ("#x.py\n# GMT Mon\n# \n0 2\n1 {}\n", "line 4: the file is cut short"),
        ("% sym unweighted\n% 2 3 3\n1 2\n", "line 3: the file is cut short"),
        ("% sym unweighted\n% 1 2 2\n1 3\n", "line 3: an edge leads to `3`"),
        ("p edge 6\n1 2\n", "a DIMACS graph opens with"),
        ("digraph G\n1 2\n", "`{` should come here"),
        ("source,target\na,b\nsource,target\nb,c\n", "line 3: the headings of line 1 come again"),
        ("id,label\n1,ann\n2,bob\n", "a table of vertices"),
        ("a b c\nb c d\n", "line 1: this line is not an edge"),
        ("b,a,\n8,7,0\n9,8,1\n", "line 2: this line has more fields"),
        (",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\nsum,2,3,1\n", "line 5: the matrix has 3 columns and more rows"),
        ("LEDA.GRAPH\nvoid\n", "LEDA"),
        ("*Node data\nID\n", "VNA"),
        ("[[1, 2], [2, 3]]\n", "JSON"),
        ("<!DOCTYPE html>\n", "a web page"),
        ("PK\x03\x04\x14", "Excel"),
    ] {
        let read = read_as("", text);
        assert!(read.starts_with("line ") && read.contains(expected), "{text}: {read}");
    }
}

#[test]
fn what_may_matter_is_said() {
    assert!(read_as("", "a b\n#a b\n").contains("line 2 is skipped as a comment"));
    assert!(read_as("", "caf\u{e9} a\ncafe\u{301} a\n").contains("look alike"));
}
