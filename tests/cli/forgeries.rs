//! Each way to forge a certificate, and the message that it gets.

use crate::harness::Sandbox;

/// Runs the edit in a copy of a fixture, and expects `check` to reject the result.
#[track_caller]
fn rejected(fixture: &str, edit: &str, file: &str, reason: &str) {
    let sandbox = Sandbox::new();
    sandbox
        .shell(&format!(
            "cp -r \"$REPO\"/tests/fixtures/format-[134]/{fixture} forged; hexcert check forged --allow-weaker"
        ))
        .exits(0);
    sandbox.shell(&format!("cd forged; {edit}")).exits(0);
    sandbox.run("check forged --allow-weaker").exits(1).says(&format!("REJECTED  forged/{file}")).says(reason);
    let result = sandbox.json("check forged --allow-weaker", 1);
    assert!(
        result["ok"] == false
            && result["certificates"][0]["ok"] == false
            && result["certificates"][0]["sharp"] == false
    );
}

macro_rules! forgeries {
    ($($name:ident: $fixture:literal, $edit:expr => $file:literal, $reason:literal;)*) => {
        $(#[test] fn $name() { rejected($fixture, &$edit, $file, $reason); })*
    };
}

fn replace(file: &str, pattern: &str, by: &str) -> String {
    format!("perl -0pi -e 's/{pattern}/{by}/m' {file}")
}

fn manifest(key: &str, value: &str) -> String {
    replace("certificate.json", &format!("\"{key}\": .*,$"), &format!("\"{key}\": {value},"))
}

fn path(names: &str) -> String {
    let names: Vec<&str> = names.split(' ').collect();
    format!("{}; {}", manifest("path", &format!("{names:?}")), manifest("length", &names.len().to_string()))
}

/// Replaces a VeriPB proof by these steps, and a conclusion.
fn steps(steps: &str) -> String {
    format!(
        "printf 'pseudo-Boolean proof version 3.0\\n{steps}\\noutput NONE;\\nconclusion UNSAT;\\nend pseudo-Boolean proof;\\n' > proof.pbp"
    )
}

forgeries! {
    changed_length: "sat", manifest("length", "10") => "certificate.json:4", "the path has 11 stones";
    smaller_board: "sat", manifest("board", "\"4x5\"") => "certificate.json:5", "off the 4x5 board";
    wider_board: "sat", manifest("board", "\"6x5\"") => "formula.cnf:1", "differs from the statement";
    lower_unreachable: "sat", manifest("unreachable", "11") => "certificate.json:6", "11 is called unreachable";
    higher_unreachable: "sat", manifest("unreachable", "13") => "formula.cnf:1", "differs from the statement";
    path_with_a_gap: "sat", path("a1 a2 a4 a5") => "certificate.json:5", "gap between a2 and a4";
    path_with_a_chord: "sat", path("a1 a2 b2 a3 a4 a5") => "certificate.json:5", "chord";
    path_with_a_repeated_cell: "sat", path("a1 a2 a3 a2 a3 a4 a5") => "certificate.json:5", "a2 is repeated";
    path_with_an_extra_cycle: "sat", path("a1 a2 a3 a4 a5 d2 e2 e3 d4 c4 c3") => "certificate.json:5", "gap between a5 and d2";
    cycle_that_is_no_cycle: "sat", manifest("unreachable", r#"12, "cycles": [["a1", "a2", "a3"]]"#) => "certificate.json:6", "is no cycle";
    key_given_twice: "sat", manifest("unreachable", r#"12, "unreachable": 13"#) => "certificate.json:6", "duplicate field";
    added_clause: "sat", "echo '1 0' >> formula.cnf" => "formula.cnf:", "past the end of the statement";
    changed_clause: "sat", replace("formula.cnf", "^-1 2 6 0", "-1 0") => "formula.cnf:5", "differs from the statement";
    another_boards_proof: "sat", "cp \"$REPO\"/certificates/4x4/proof.lrat ." => "proof.lrat:", "does not follow";
    empty_proof: "sat", ": > proof.lrat" => "proof.lrat:1", "without the empty clause";
    proof_without_its_last_line: "sat", replace("proof.lrat", "^.*\\n\\z", "") => "proof.lrat:", "without the empty clause";
    proof_cut_inside_a_line: "sat", replace("proof.lrat", " 0\\n\\z", "") => "proof.lrat:", "cut off";
    missing_proof: "sat", "rm proof.lrat" => "proof.lrat", "missing";
    missing_manifest: "sat", "rm certificate.json" => "certificate.json", "missing";
    wrong_hint: "sat", replace("proof.lrat", " \\d+ 0\\n\\z", " 0\\n") => "proof.lrat:", "reach no conflict";
    hint_to_a_deleted_clause: "sat", replace("proof.lrat", "^(.* (\\d+) 0\\n)\\z", "1 d $2 0\\n$1") => "proof.lrat:", "was deleted";
    unjustified_empty_clause: "sat", "echo '99999999 0 0' > proof.lrat" => "proof.lrat:1", "reach no conflict";
    assumption: "cutting-planes", steps("a >= 1;") => "proof.pbp:2", "unchecked assumption";
    assumption_with_a_label: "cutting-planes", steps("@fact\\ta\\t>= 1 ;") => "proof.pbp:2", "unchecked assumption";
    assumption_after_another_step: "waste", steps("pol 1;a >= 1;") => "proof.pbp:2", "unchecked assumption";
    assumption_in_a_subproof: "waste", steps("pbc >= 1 : subproof\\n  a >= 1;\\nqed;") => "proof.pbp:3", "unchecked assumption";
    contradiction_of_an_open_subproof: "waste", steps("pbc >= 0 : subproof\\nrup >= 1;") => "proof.pbp:", "inside a subproof";
    contradiction_of_a_closed_subproof: "waste", steps("pbc >= 0 : subproof\\nrup >= 1;\\nqed;") => "proof.pbp:", "no contradiction has been derived";
    unused_assumption: "waste", replace("proof.pbp", "^output", "a 1 x1 >= 1;\\noutput") => "proof.pbp:", "unchecked assumption";
    conclusion_none: "cutting-planes", replace("proof.pbp", "^conclusion.*", "conclusion NONE; % conclusion UNSAT;") => "proof.pbp:", "does not conclude UNSAT";
    conclusion_with_no_contradiction: "waste", steps("pol 1;") => "proof.pbp:", "no contradiction has been derived";
    added_constraint: "cutting-planes", "echo '+1 x1 >= 2 ;' >> formula.opb" => "formula.opb:", "past the end of the statement";
    changed_multiplier: "cutting-planes", replace("proof.pbp", " 4 \\*", " 3 *") => "proof.pbp:", "does not follow";
    cut_off_veripb_proof: "cutting-planes", "head -n 900 proof.pbp > cut; mv cut proof.pbp" => "proof.pbp:900", "cut off";
    veripb_proof_without_its_end: "waste", replace("proof.pbp", "^end.*", "") => "proof.pbp", "cut off";
    text_after_the_end: "waste", "echo more >> proof.pbp" => "proof.pbp:", "goes on after its end";
    no_veripb_at_all: "waste", "echo hello > proof.pbp" => "proof.pbp:1", "VeriPB refuses";
    empty_veripb_proof: "waste", ": > proof.pbp" => "proof.pbp:1", "cut off";
}

/// Puts something at the front of a list in the manifest.
fn prepend(key: &str, item: &str) -> String {
    replace("certificate.json", &format!("\"{key}\": \\["), &format!("\"{key}\": [{item},"))
}

// The first fixture is of a dodecahedron. The second has end sets and a restriction.
forgeries! {
    graph_path_with_a_chord: "branch-and-cut", path("top1 top2 top3 top4 top5") => "certificate.json:6", "an edge joins `top1` and `top5`";
    graph_path_with_a_gap: "branch-and-cut", path("top1 top2 top4") => "certificate.json:6", "no edge joins `top2` to `top4`";
    graph_path_with_a_repeated_vertex: "branch-and-cut", path("top1 top2 top1") => "certificate.json:6", "`top1` is listed twice";
    graph_path_with_an_unknown_vertex: "branch-and-cut", path("top1 top9") => "certificate.json:6", "no vertex named `top9`";
    graph_path_with_no_vertex: "branch-and-cut", manifest("path", "[]") => "certificate.json:6", "empty";
    graph_with_a_changed_length: "branch-and-cut", manifest("length", "13") => "certificate.json:5", "the path has 12 vertices";
    graph_with_a_lower_unreachable: "branch-and-cut", manifest("unreachable", "12") => "certificate.json:7", "12 is called unreachable";
    graph_with_a_shorter_claim: "branch-and-cut", format!("{}; {}; sed -i.bak 's/13 vert/3 vert/; s/has 13/has 3/; s/>= 13 ;/>= 3 ;/' formula.opb", path("top1 top2"), manifest("unreachable", "3")) => "proof.pbp:", "does not follow";
    graph_with_a_missing_edge: "branch-and-cut", format!("{}; {}", path("top1 top2"), replace("certificate.json", ",\\[\\d+,\\d+\\]\\],$", "],")) => "formula.opb:1", "differs from the statement";
    graph_with_a_moved_edge: "branch-and-cut", format!("{}; {}", path("top1 top2"), replace("certificate.json", "\\[\\d+,(\\d+)\\]\\],$", "[0,$1]],")) => "formula.opb:", "differs from the statement";
    graph_with_a_repeated_name: "branch-and-cut", replace("certificate.json", "top2", "top1") => "certificate.json:3", "`top1` is listed twice";
    graph_with_a_repeated_edge: "branch-and-cut", prepend("edges", "[1,0]") => "certificate.json:4", "is listed twice";
    graph_with_a_loop: "branch-and-cut", prepend("edges", "[1,1]") => "certificate.json:4", "to itself";
    graph_with_an_edge_to_nowhere: "branch-and-cut", prepend("edges", "[1,20]") => "certificate.json:4", "no vertex at place 20";
    graph_with_an_edge_of_three: "branch-and-cut", prepend("edges", "[1,9,2]") => "certificate.json:4", "malformed JSON";
    listed_set_with_a_repeated_vertex: "branch-and-cut", prepend("sets", "[0,1,1]") => "certificate.json:8", "listed set 1 is not";
    listed_set_with_an_unknown_vertex: "branch-and-cut", prepend("sets", "[20,0,1]") => "certificate.json:8", "listed set 1 is not";
    listed_set_of_one_vertex: "branch-and-cut", prepend("sets", "[3]") => "certificate.json:8", "listed set 1 is not";
    listed_set_with_another_first_vertex: "branch-and-cut", replace("certificate.json", "(\"sets\": \\[\\[)(\\d+),(\\d+)", "$1$3,$2") => "formula.opb:", "differs from the statement";
    graph_that_names_a_board_too: "branch-and-cut", manifest("length", r#"12, "board": "9x9""#) => "certificate.json:5", "unknown field `board`";
    end_set_that_the_path_misses: "ends", manifest("from", r#"["base3"]"#) => "certificate.json:", "does not obey the end sets";
    wider_end_set: "ends", prepend("from", "\"ring2\"") => "formula.opb:", "differs from the statement";
    empty_end_set: "ends", manifest("to", "[]") => "certificate.json:6", "empty";
    end_sets_left_out: "ends", replace("certificate.json", "^.*\"from\".*\\n.*\\n", "") => "formula.opb:1", "differs from the statement";
    restriction_left_out: "ends", replace("certificate.json", "^.*\"avoid\".*\\n", "") => "formula.opb:1", "differs from the statement";
    another_questions_proof: "branch-and-cut", "cp \"$REPO\"/tests/fixtures/format-3/ends/proof.pbp ." => "proof.pbp:", "formula";
}

// Both are of the dodecahedron, in format 4. The first steps of each proof use its symmetry.
forgeries! {
    path_called_a_cycle: "symmetry", manifest("length", r#"12, "cycle": true"#) => "certificate.json:6", "not an induced cycle";
    cycle_called_a_path: "cycle", replace("certificate.json", "^.*\"cycle\".*\\n", "") => "certificate.json:6", "not an induced path";
    part_of_a_cycle_called_a_path: "cycle", format!("{}; {}", manifest("cycle", "false"), path("top1 top2")) => "formula.opb:", "differs from the statement";
    cycle_of_two: "cycle", path("top1 top2") => "certificate.json:7", "not an induced cycle";
    cycle_with_a_chord: "cycle", path("top1 top2 top3 ring5 ring4 ring3 ring2 ring1") => "certificate.json:7", "not an induced cycle";
    cycle_with_an_end_set: "cycle", manifest("length", r#"12, "from": ["top1"]"#) => "certificate.json:5", "`cycle` is wrong";
    cycle_in_format_3: "cycle", manifest("format", "3") => "certificate.json:5", "format 3 has no key `cycle`";
    listed_sets_in_format_4: "symmetry", manifest("length", r#"12, "sets": [[0,1]]"#) => "certificate.json:5", "format 4 has no key `sets`";
    format_4_called_format_3: "symmetry", manifest("format", "3") => "formula.opb:1", "differs from the statement";
    format_3_called_format_4: "branch-and-cut", format!("{}; {}", manifest("format", "4"), replace("certificate.json", ",\\s*\"sets\".*", "")) => "formula.opb:1", "differs from the statement";
    a_paths_proof_for_a_cycle: "cycle", "cp \"$REPO\"/tests/fixtures/format-4/symmetry/proof.pbp ." => "proof.pbp:", "does not follow";
    witness_that_is_no_symmetry: "symmetry", NO_SYMMETRY => "proof.pbp:5", "not shown to keep constraint";
}

/// Gives one vertex another image in the first `red` step.
pub const NO_SYMMETRY: &str = "perl -pi -e 's/ : x1 x18 / : x1 x17 / if $. == 5' proof.pbp";

#[test]
fn one_bad_certificate_fails_the_whole_folder() {
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$REPO\"/tests/fixtures/format-1 all; : > all/sat/proof.lrat").exits(0);
    sandbox.run("check all").exits(1).says("2 of 3 certificates hold");
}
