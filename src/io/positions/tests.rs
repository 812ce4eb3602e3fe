use super::*;
use crate::testing::{board, cells};

fn stones(text: &str, named: Option<&str>) -> String {
    match read(text, named.map(|size| size.parse().unwrap())) {
        Ok(position) => position.stones().fold(position.board().to_string(), |text, cell| format!("{text} {cell}")),
        Err(error) => error.to_string(),
    }
}

fn positions() -> impl Iterator<Item = Position> {
    let mut random = fastrand::Rng::with_seed(9);
    (0..256).map(move |_| {
        let board = board(random.u32(1..=30), random.u32(1..=30));
        Position::new(board, board.cells().filter(|_| random.bool()))
    })
}

/// Each format that we write, and each that a solver answers our models in.
fn written(position: &Position) -> Vec<(String, Option<Board>)> {
    let board = position.board();
    let names: Vec<String> = position.stones().map(|cell| cell.to_string()).collect();
    let literals = board
        .cells()
        .zip(1..)
        .map(|(cell, variable)| format!("v {}\n", if position.has(cell) { variable } else { -variable }));
    let values =
        board.cells().map(|cell| format!("x_{cell} {}\n", if position.has(cell) { "0.9999999" } else { "1e-9" }));
    let mut texts = vec![
        (sgf::write(position), None),
        (hexworld::write(position).unwrap(), None),
        (diagram::write(position, diagram::Style::default()), None),
        (diagram::write(position, diagram::Style { colour: true, triangles: true }), None),
        (serde_json::json!({ "board": board.to_string(), "path": names }).to_string(), None),
        (literals.collect(), Some(board)),
        (values.chain([format!("board_{board} 1\n")]).collect(), None),
    ];
    texts.extend((!names.is_empty()).then(|| (names.join(" "), Some(board))));
    texts
}

#[test]
fn every_format_survives_the_round_trip_however_it_is_saved() {
    for position in positions() {
        for (text, named) in written(&position) {
            let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
            let utf16 =
                |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
            let saved = [
                utf16(&windows, u16::to_le_bytes),
                utf16(&windows, u16::to_be_bytes),
                windows.into_bytes(),
                text.into_bytes(),
            ];
            for bytes in saved {
                assert_eq!(read(&read_text(&bytes[..]).unwrap(), named), Ok(position.clone()));
            }
        }
    }
}

#[test]
fn cell_lists_as_people_type_them() {
    for text in [
        "A1,A2,A3",
        "a1; a2;\n\n a3;",
        "# my path\na1 # start\na2 // on\n% note\na3",
        "My best path\na1\na2\na3",
        "Path from a1 to a3\na1 a2 a3",
        "3x3\na1 a2 a3",
        "```\na1 a2 a3\n```",
        "Puzzle1\na1 a2 a3",
        "Black: a1 a2\na3",
        "[\"a1\", \"a2\", \"a3\"]",
        "# see https://hexworld.org/board/#3c1,b1\na1\u{a0}a2\ta3\r",
    ] {
        assert_eq!(stones(text, Some("3")), "3x3 a1 a2 a3", "{text:?}");
    }
    assert_eq!(read("AA1 ab1", Some(board(28, 1))), Ok(Position::new(board(28, 1), cells("aa1 ab1"))));
}

#[test]
fn what_is_wrong_gets_its_place_and_its_cause() {
    for (text, expected) in [
        ("a1\n a2 d3", "line 2, column 5: d3 is off the 3x3 board"),
        ("1a\na2\na3", "line 1, column 1: `1a` is not a cell"),
        ("a1 a2 oops\na3", "line 1, column 7: `oops` is not a cell"),
        ("a1 a2 a1", "line 1, column 7: a1 is listed twice"),
        ("a1 a2\nWhite: b1", "line 2, column 1: `White:` is not a cell"),
        ("hello", "no position found"),
        (" \n", "the input is empty"),
        ("(;GM[1]SZ[3])", "line 1, column 6: GM[1] is not Hex"),
        ("(;SZ[3];B[a1];W[a1])", "line 1, column 17: a1 is played twice"),
        ("(;SZ[3];B[a1]", "line 1, column 14: the SGF is cut off"),
        ("(;SZ[3])\n(;SZ[3])", "line 2, column 1: a second game starts here"),
        ("(;SZ[4])", "this is a 4x4 board, but --board says 3x3"),
        ("#3c1,a1:x", "line 1, column 8: `:x` is none of"),
        ("#3c1,a1d1", "line 1, column 8: d1 is off the 3x3 board"),
        ("x_a1 0.5", "line 1, column 6: x_a1 is 0.5, which is neither 0 nor 1"),
        ("x_d1 1", "line 1, column 3: d1 is off the 3x3 board"),
        ("s UNSATISFIABLE", "line 1, column 1: the solver found no solution"),
        ("v 1 -2 3", "variable 4 has no value"),
        ("a b c\n1 X . .\n2 X .", "line 3, column 1: row 2 has 2 cells"),
        ("{\"format\": 2}", "format 2 is newer"),
    ] {
        let error = stones(text, Some("3"));
        assert!(error.starts_with(expected), "{text:?} gave {error}");
    }
    assert!(stones("a1 a2 a3", None).contains("add --board"));
}

#[test]
fn games_are_played_out_with_swaps_passes_and_variations() {
    for (text, expected) in [
        ("(;GM[11]SZ[3]C[a \\] (; trap];B[a1];W[b1];B[a2];W[pass];B[A3];W[resign])", "3x3 a1 a2 a3"),
        ("(;SZ[3];B[b1];W[swap-pieces];B[b1];W[])", "3x3 b1"),
        ("(;SZ[3]AW[c1];B[b1];W[swap-pieces])", "3x3 a3"),
        ("(;SZ[3];B[b1];W[swap-sides];W[a1])", "3x3 b1"),
        ("(;SZ[2:3];B[b3];W[swap-pieces];B[c1])", "3x2 c1"),
        ("(;SZ[3];B[a1](;W[b1];B[a2](;B[a3])(;B[c3]))(;B[c1]))", "3x3 a1 a2 a3"),
        ("A title\n(;SZ[3]AB[a1:b3];AE[b1:b3])", "3x3 a1 a2 a3"),
        ("(;GM[11];B[k11])", "11x11 k11"),
        ("https://hexworld.org/board/#3r9nc1,a1b1a2:pa3:rw,c1c2", "3x3 a1 a2 a3"),
        ("#3c1,b1:sb1a1c1", "3x3 b1 c1"),
        ("#3c1,b1:Sa1c1", "3x3 b1 c1"),
        ("See <https://hexworld.org/board/#2x3c1%2Ca1%3Apa2>.", "2x3 a1 a2"),
    ] {
        assert_eq!(stones(text, None), expected, "{text}");
    }
    let deep = format!("(;SZ[3]AB[a1]{}{}", "(;C[]".repeat(100_000), ")".repeat(100_001));
    assert_eq!(stones(&deep, None), "3x3 a1");
}

#[test]
fn each_solvers_layout_is_read_by_name() {
    for text in [
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 2\n# Columns 4\nx_a1 1\nx_b1 -0\nx_a2 1\nx_b2 0\n\
         # Rows 1\ntop 1\n\n# Dual solution values\nFeasible\n# Columns 4\nx_a1 0.5\n",
        "Columns\n Index Status Lower Upper Primal Dual Type Name\n0 BS 0 1 1 0 Integer x_a1\n1 LB 0 1 0 1 Integer x_b1\n\
         2 0 1 1 Integer x_a2\n3 0 1 0 Integer x_b2\n",
        "Optimal - objective value 2.00000000\n      0 x_a1   1   -1\n**    2 x_a2   0.9999999   0\n 9 board_2x2 1 0\n",
        "solution status: optimal solution found\nobjective value: 2\nx_a1   1 \t(obj:1)\nx_a2   1 \t(obj:1)\nboard_2x2 1 \t(obj:0)\n",
        "# Solution for model stones\n# Objective value = 2\nx_a1 1.0000001\nx_b1 1e-9\nx_a2 9.9999999e-01\nx_b2 -0\n",
    ] {
        assert_eq!(stones(text, None), "2x2 a1 a2", "{text}");
    }
    for text in ["c hello\ns SATISFIABLE\nv 1 -2 3\nv -4 5 -6 0\n", "s SATISFIABLE\nv x1 -x2 x3 -x4\n"] {
        assert_eq!(stones(text, Some("2")), "2x2 a1 a2");
    }
}
