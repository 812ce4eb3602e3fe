use super::*;
use crate::{hex::geometry::position::Position, testing::board};

fn hints(board: Option<&str>) -> Hints {
    Hints { board: board.map(|size| size.parse().unwrap()), turns: None }
}

/// The board and Black's stones, and after a slash White's.
fn stones(text: &str, named: Option<&str>) -> String {
    let listed = |stones: &Position| stones.stones().fold(String::new(), |text, cell| format!("{text} {cell}"));
    match read(text, hints(named)) {
        Ok(Reading { game, .. }) => {
            format!("{}{} /{}", game.board(), listed(&game.black), listed(&game.white)).trim_end_matches(" /").into()
        }
        Err(error) => error.to_string(),
    }
}

/// Every other one has White's stones too.
fn games() -> impl Iterator<Item = Game> {
    let mut random = fastrand::Rng::with_seed(9);
    (0..256).map(move |number| {
        let board = board(random.u32(1..=30), random.u32(1..=30));
        let (black, rest): (Vec<_>, Vec<_>) = board.cells().partition(|_| random.bool());
        let white = rest.into_iter().filter(|_| number % 2 == 1 && random.bool());
        Game { black: Position::new(board, black), white: Position::new(board, white) }
    })
}

/// Each format that we write, and each that a solver answers our models in.
fn written(game: &Game) -> Vec<(String, Option<Board>)> {
    let board = game.board();
    let [black, white] = [&game.black, &game.white].map(|stones| names(&stones.stones().collect::<Vec<_>>()));
    let marked: Vec<Cell> = game.black.stones().chain(game.white.stones()).step_by(3).collect();
    let mut texts = vec![
        (sgf::write(game), None),
        (link::write(game).unwrap(), None),
        (diagram::write(game, &[], diagram::Style::default()), None),
        (diagram::write(game, &marked, diagram::Style { colour: true, triangles: true }), None),
        (serde_json::json!({ "board": board.to_string(), "black": black, "white": white }).to_string(), None),
    ];
    if !black.is_empty() {
        texts.push((format!("White: {}\nBlack: {}", white.join(", "), black.join(", ")), Some(board)));
    }
    if !black.is_empty() && white.is_empty() {
        let sign = |cell| if game.black.has(cell) { 1 } else { -1 };
        let literals = board.cells().zip(1..).map(|(cell, variable)| format!("v {}\n", sign(cell) * variable));
        let values =
            board.cells().map(|cell| format!("x_{cell} {}\n", if sign(cell) > 0 { "0.9999999" } else { "1e-9" }));
        texts.push((literals.collect(), Some(board)));
        texts.push((values.chain([format!("board_{board} 1\n")]).collect(), None));
        texts.extend(
            (black.len() >= 8 && board.columns() > 3 && board.rows() > 3).then(|| (black.join(" "), Some(board))),
        );
    }
    texts
}

#[test]
fn every_format_survives_the_round_trip_however_it_is_saved() {
    for game in games() {
        for (text, named) in written(&game) {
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
                let text = read_text(&bytes[..]).unwrap();
                assert_eq!(
                    read(&text, Hints { board: named, turns: None }).map(|it| it.game),
                    Ok(game.clone()),
                    "{text}"
                );
            }
        }
    }
}

/// Every second game stays near the last move, as real play does.
#[test]
fn the_bare_moves_of_a_game_are_read_right_or_asked_about() {
    let mut random = fastrand::Rng::with_seed(36);
    for number in 0..3_000 {
        let board = board(random.u32(5..=11), random.u32(5..=11));
        let (mut free, mut moves): (Vec<Cell>, Vec<Cell>) = (board.cells().collect(), Vec::new());
        random.shuffle(&mut free);
        for _ in 0..random.usize(7..=free.len()) {
            let near = moves
                .last()
                .and_then(|&last| free.iter().position(|it| board.neighbours(last).any(|near| near == *it)));
            moves.push(free.remove(near.filter(|_| number % 2 == 1 && random.bool()).unwrap_or(0)));
        }
        let [unasked, in_turn] = [None, Some(Turns::Alternate)]
            .map(|turns| read(&names(&moves).join(" "), Hints { board: Some(board), turns }));
        match unasked {
            Ok(reading) => assert_eq!(reading.game, in_turn.unwrap().game, "{moves:?}"),
            Err(why) => assert!(why.to_string().contains("--moves") && why.to_string().contains("--all-black")),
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
    assert_eq!(stones("Black: AA1 ab1", Some("28x1")), "28x1 aa1 ab1");
}

#[test]
fn what_is_wrong_gets_its_place_and_its_cause() {
    for (text, expected) in [
        ("a1\n a2 d3", "line 2, column 5: d3 is off the 3x3 board"),
        ("1a\na2\na3", "line 1, column 1: `1a` is not a cell"),
        ("a1 a2 oops\na3", "line 1, column 7: `oops` is not a cell"),
        ("a1 a2 a1", "line 1, column 7: a1 is listed twice"),
        ("Alice: a1 a2\nBob: b1", "line 2, column 1: whose cells follow `Bob`?"),
        ("Black: a1 a2\nWhite: a2", "line 2, column 8: a2 is listed twice"),
        ("1. a1 2. a2 4. a3", "line 1, column 13: the numbering breaks at 4"),
        ("from,to\na1,a2\nb1,b2", "whose is a1?"),
        ("a b c\n1 X . .\n2 X . .\nX . .", "line 4, column 1: the drawing goes on"),
        ("a b c\n1 X . .\n2 X . .\n3 X4. .", "line 4, column 4: `4` is neither"),
        ("x . .\n x . .\n  x ? .", "line 3, column 5: `?` is neither"),
        ("x . .\n x .\n  x . .", "line 2, column 2: row 2 has 2 cells"),
        ("(;SZ[3];B[a1]);B[a2]", "line 1, column 15: moves go on after"),
        ("hexworld.org/board/#3c1,a1b1\na2b2", "line 1, column 29: the link seems to be cut short"),
        ("hexworld.org/board/#3c1,a1b1...", "line 1, column 29: the link seems to be cut short"),
        ("hexworld.org/board/#3,a1 trmph.com/hex/board#3,a2", "line 1, column 46: a second link"),
        (r"\board(3,3)\foreach\i in {1,2}{\black(1,\i)}", r"line 1, column 33: \black needs two plain numbers"),
        (r"\board(3,3)\region(1,1)", r"line 1, column 13: \region may draw a stone"),
        (r"\board(3,3)\white(4,1)", "line 1, column 19: 4,1 is off the 3x3 board"),
        ("<hexboard size='3x3' contents='R line(a1,a3)'/>", "`line(a1,a3)` is not a cell"),
        ("<hexboard size='3'/><hexboard size='3'/>", "line 1, column 21: a second diagram"),
        ("x_a1 0\nx_a2 0", "the solver found no solution"),
        ("INDET", "line 1, column 1: the solver found no solution"),
        ("s mip 9 9 n 0", "line 1, column 11: the solver found no solution"),
        ("s mip 248 146 o 8\nj 1 1", "line 1, column 11: no model that hexcert exports for 3x3"),
        ("{\"SolutionInfo\": {\"Status\": 3}}", "the solver found no solution: `Status 3`"),
        ("<CPLEXSolution><header primalFeasible='0'/></CPLEXSolution>", "the solver found no solution"),
        (
            "Model status\nTime limit reached\n\n# Primal solution values\nNone",
            "line 2, column 1: the solver found no solution",
        ),
        ("hello", "no position found"),
        ("(;FF[4]SZ[3];B[aa];W[ba])", "this record has no GM[11]"),
        ("(;SZ[3]KM[0.5];W[aa];B[ba])", "this record has no GM[11]"),
        ("boardsize 4\nplay b a1", "this is a 4x4 board, but --board says 3x3"),
        ("boardsize 4\na1 a2", "this is a 4x4 board, but --board says 3x3"),
        ("boardsize 3\ngenmove b", "line 2, column 1: the engine's answer"),
        ("boardsize 3\nloadsgf x\nplay b a1", "line 2, column 1: `loadsgf` changes"),
        ("a1,#N/A,a3", "line 1, column 4: `#N/A` is a spreadsheet's error value"),
        ("a b c\n1 @ O .\n2 @ . .\n3 . . .", "line 3, column 3: `@` stands on several"),
        ("@ @ @\nx . .\n. . .", "line 1, column 1: `@` is neither"),
        ("x_a1 1\nx_a2 1\nx_b1 1\nx_a2 1", "line 4, column 3: x_a2 is given twice"),
        ("v 1 4 7\nv 2 4 7", "line 2, column 5: variable 4 is given twice"),
        ("s mip 1 1 o 1\ns mip 1 1 o 1", "line 2, column 1: a second solution"),
        (r#"{"boardsize": 3, "movesCount": 3, "moves": "a1 b1"}"#, "`movesCount` is 3"),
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
        ("{\"format\": 5}", "format 5 is newer"),
    ] {
        let error = stones(text, Some("3"));
        assert!(error.starts_with(expected), "{text:?} gave {error}");
    }
    assert!(stones("a1 a2 a3", None).contains("Add --board"));
}

#[test]
fn games_are_played_out_with_swaps_passes_and_variations() {
    for (text, expected) in [
        ("(;GM[11]SZ[3]C[a \\] (; trap];B[a1];W[b1];B[a2];W[pass];B[A3];W[resign])", "3x3 a1 a2 a3 / b1"),
        ("(;SZ[3];B[b1];W[swap-pieces];B[b1];W[])", "3x3 b1 / a2"),
        ("(;SZ[3]AW[c1];B[b1];W[swap-pieces])", "3x3 a3 / a2"),
        ("(;SZ[3];B[b1];W[swap-sides];W[a1])", "3x3 b1 / a1"),
        ("(;SZ[2:3];B[b3];W[swap-pieces];B[c1])", "3x2 c1 / c2"),
        ("(;SZ[3];B[a1](;W[b1];B[a2](;B[a3])(;B[c3]))(;B[c1]))", "3x3 a1 a2 a3 / b1"),
        ("A title\n(;SZ[3]AB[a1:b3];AE[b1:b3])", "3x3 a1 a2 a3"),
        ("(;GM[11];B[k11])", "11x11 k11"),
        ("https://hexworld.org/board/#3r9nc1,a1b1a2:pa3:rw,c1c2", "3x3 a1 a2 a3 / b1"),
        ("#3c1,b1:sb1a1c1", "3x3 b1 c1 / a1 a2"),
        ("#3c1,b1:Sa1c1", "3x3 b1 c1 / a1"),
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

#[test]
fn one_position_as_each_tool_and_person_writes_it() {
    for text in [
        "Black: a1 a2 White: b1",
        "B: a1, a2\nW: b1",
        "B: b1\nR: a1 a2",
        "Blue stones:\nb1\nRed stones:\na1\na2",
        "White\nb1\nBlack\na1 a2",
        "Game 4\nblack = [a1, a2]\nwhite = [b1]",
        "play b a1\nplay w b1\nplay b a2",
        "Blue b1\nRed a1 a2",
        "1.a1 2.b1 3.a2",
        "Round 4\n1. a1 b1\n2. a2 resign",
        "Moves: 1) a1 2) b1 3) a2",
        "A1B1\na2",
        "a2 swap a1 pass a2",
        "a1 swap-sides b1 a2",
        "move;cell\n1;a1\n2;b1\n3;a2",
        "My game\t\t\n\t\t\nn\tcolour\tcell\n1\tred\ta1\n2\tred\ta2\n3\tblue\tb1",
        "| # | Black | White |\n|---|---|---|\n| 1 | a1 | b1 |\n| 2 | a2 | |",
        "(;SZ[3]AddBlack[aa][ab];White[b1])",
        "Here: (;FF[4]SZ[3];W[aa];B[ba];W[ab])",
        "(;FF[4]GM[11]SZ[3];B[aa];W[ba];B[ab])",
        "(;SZ[3];B[a1];W[b1];IP[]B[a2];W[c3])",
        "(;SZ[3];B[a1](;W[c1];B[c2])(;W[b1];B[a2]IP[];W[c3]))",
        "boardsize 3\n=\n\nplay b c3\nclear_board\n1 play b a1\n=1\n\ngenmove w\n= b1\n\nplay b b1\n? illegal move\n\nplay b c1\nundo\nplay black a2",
        "step,cell,colour\n#REF!,a1,black\n###,b1,white\n#DIV/0!,a2,black",
        " a b c\n1 * @ .\n 2 * . .\n  3 . . .",
        r#"{"boardsize": 3, "moves": ["a1", "b1", "a2"]}"#,
        "(;SZ[3];B[a1];W[swap-pieces];W[pass];B[a2];W[b1])",
        "[url=https://hexworld.org/board/#3c1,a1b1a2]https://hexworld.org/board/#3c1,a1...[/url]",
        "<a href=\"http://www.trmph.com/hex/board#3,a1b1a2\">game</a>",
        "**https://hexworld.org/board/#3,a1b1a2**, thanks!",
        "\\board (3, 3) % \\black(3,3)\n\\black( 1,1 )\\label{5\\%}\\black[x](1,2)\n\\white(2,1)\\cell(3,1)",
        "Text\n<hexboard coords='hide' size='3' contents='R arrow(12):a1 a2 b1 c3 B b1 E c3 S red:a1 area(a1,b1,a2)'></hexboard>",
        "<hex>R3 C3 Q1 Ma1 Mb1 V3a2 Sc3</hex>",
        "  A B C\n 1 X1O2.\n  2 X3. .\n   3 . @ .\n4 moves were played",
        "The state:\nx o .\n x . .\n  . . .\nReturns: 0",
        "It said\n```json\n{\"board\": \"3x3\", \"black\": [\"a1\", \"a2\"], \"white\": [\"b1\"]}\n```\nand stopped.",
    ] {
        assert_eq!(stones(text, Some("3")), "3x3 a1 a2 / b1", "{text}");
    }
}

#[test]
fn a_guess_or_a_skipped_cell_is_said() {
    for (text, expected) in [
        ("a1 a2", "for moves in turn, use --moves"),
        ("a1a2", "use --all-black"),
        ("Path from a1 to a3\na1 a2 a3", "line 1, column 11: a1 stands in the title"),
        ("n,cell,note\n1,a1,not b1\n2,a2,", "b1 stands in another column"),
        ("hexworld.org/board/#3,a1 and then b2", "b2 stands in the text beside the link"),
        ("#3c1,a1,b1", "undone moves"),
        ("Best on 5x5\na1 a2 a3", "the title speaks of 5x5"),
        ("n,cell\n1,a1\n#2,b1\n3,a2", "b1 stands in a row that starts like a comment"),
        ("(;SZ[3];B[a1]IP[];W[b1])", "IP[]"),
        ("a b c\n1 X @ .\n2 . . .\n3 . . .", "the one `@`"),
        ("s SATISFIABLE\nv 1 4 7 0\ns SATISFIABLE\nv 2 5 8 0", "2 solutions"),
        ("(;SZ[3](;B[a1])(;B[b1]))", "variations"),
        ("(;SZ[3];B[a2];W[swap])", "a swap of pieces"),
        ("(;AP[HexGui:0.9.0]SZ[3];B[a2];W[swap-pieces])", "a swap of sides"),
    ] {
        let notes = read(text, hints(Some("3"))).unwrap().notes;
        assert!(notes.iter().any(|note| note.contains(expected)), "{text}: {notes:?}");
    }
}

#[test]
fn of_several_solutions_the_best_is_read_and_never_their_union() {
    let (long, short) = ("x_a1 1\nx_a2 1\nx_b2 1\nx_b3 1\n", "x_c1 1\nx_c2 1\nx_c3 1\n");
    for heading in ["Objective 3\n", "Optimal - objective value 3\n", "# Objective value = 3\n", "Solution 1\n"] {
        for order in [[long, short], [short, long]] {
            let text = order.map(|values| format!("{heading}{values}Dual value\nx_c1 7\n")).concat();
            assert_eq!(stones(&text, Some("3")), "3x3 a1 a2 b2 b3", "{text}");
            assert!(read(&text, hints(Some("3"))).unwrap().notes[0].contains("2 solutions"));
        }
    }
    assert_eq!(stones("boardsize 2 3\nplay b a1\nplay w b3", None), "2x3 a1 / b3");
}

/// A reader that went over the text once for each piece would take hours here.
#[test]
fn a_long_run_of_one_piece_is_read_in_one_pass() {
    for (opening, piece, end) in [
        ("", "hexworld.org/", ""),
        ("", "(\n", ""),
        ("(;GM[11]SZ[3]", ";B[swap]", ")"),
        ("", "\\black(éé", ""),
        ("", "Objective\nboard_2000x2000 1\nx_a1 1\n", ""),
        ("n,cell\n", "1,a1\n", &",x".repeat(16_000)),
    ] {
        let text = format!("{opening}{}{end}", piece.repeat(400_000));
        assert_eq!(read(&text, hints(None)).is_ok(), piece.contains("swap"), "{piece}");
    }
}
