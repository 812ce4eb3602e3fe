//! `scripts/verify`, the checker that is proved in Coq, beside `check`. These tests need Coq, so only `.ci/run` runs them.

use std::{collections::BTreeMap, fs};

use fastrand::Rng;
use serde_json::{Value, json};

use crate::{
    forgeries::NO_SYMMETRY,
    harness::{Sandbox, repository},
};

const VERIFY: &str = "\"$REPO\"/scripts/verify";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Said {
    Accepted,
    Rejected,
    NotJudged,
}

/// What the verified checker and the Rust one say of each certificate in the folder `all`.
fn verdicts(sandbox: &Sandbox) -> BTreeMap<String, [Said; 2]> {
    let said = |command: &str| -> BTreeMap<String, Said> {
        let run = sandbox.shell(&format!("{command} all --allow-weaker"));
        assert!(matches!(run.code, Some(0..=2)) && run.stdout.contains("certificates hold"), "{run:?}");
        let verdict = |line: &str| {
            let (word, rest) = line.split_once("  all/")?;
            let said = match word {
                "ok" | "verified" => Said::Accepted,
                "REJECTED" => Said::Rejected,
                _ => Said::NotJudged,
            };
            Some((rest.split(['/', ':']).next()?.to_owned(), said))
        };
        run.stdout.lines().filter_map(verdict).collect()
    };
    let (verified, checked) = (said(VERIFY), said("hexcert check"));
    assert!(verified.keys().eq(sandbox.files("all").keys()));
    verified.into_iter().map(|(name, said)| (name.clone(), [said, checked[&name]])).collect()
}

fn store(sandbox: &Sandbox, name: &str, files: &BTreeMap<String, Vec<u8>>) {
    fs::create_dir_all(sandbox.path(&format!("all/{name}"))).unwrap();
    for (file, content) in files {
        sandbox.write(&format!("all/{name}/{file}"), content);
    }
}

/// A certificate for each proof in a folder of `tests/proofs/`, with a straight path down the board.
fn with_proofs(kind: &str, side: usize, unreachable: usize) -> BTreeMap<String, [Said; 2]> {
    let sandbox = Sandbox::new();
    let path: Vec<String> = (1..=side).map(|row| format!("a{row}")).collect();
    let manifest = json!({ "format": 1, "board": side.to_string(), "length": side, "path": path, "unreachable": unreachable, "proof": "waste" });
    let formula = sandbox
        .shell(&format!("hexcert export {side} --length {unreachable} --format opb | sed '1s/ #equal.*//'"))
        .stdout;
    for (name, proof) in sandbox.files(repository("tests/proofs").join(kind).to_str().unwrap()) {
        let files = [
            ("certificate.json", manifest.to_string().into()),
            ("formula.opb", formula.clone().into()),
            ("proof.pbp", proof),
        ];
        store(&sandbox, &name, &files.map(|(file, content)| (file.to_owned(), content)).into());
    }
    // No refusal may be for a slip in the files that were made here.
    let said = sandbox.shell(&format!("{VERIFY} all --allow-weaker")).stdout;
    assert!(!said.contains("/formula.opb") && !said.contains("/certificate.json"), "{said}");
    verdicts(&sandbox)
}

#[test]
#[ignore = "needs Coq"]
fn every_shipped_certificate_and_fixture_is_verified_with_its_claim() {
    let run = Sandbox::new()
        .shell(&format!(
            "cd \"$REPO\"; {VERIFY} certificates tests/fixtures certificates/9x9/certificate.json --allow-weaker"
        ))
        .exits(0);
    run.says("29 of 29 certificates hold")
        .says("9x9: on 9x9, the listed winning path has 37 stones, and no winning path has 38 or more (sharp)")
        .says("on 5x6 through a1 avoiding c3, the listed winning path has 14 stones, and no such winning path has 15")
        .says("the listed induced cycle has 12 vertices, and no induced cycle has 13 or more (sharp)")
        .says("20 vertices and 30 edges from `top1` `top2` to `base1` through `ring6` avoiding `ring2`");
}

#[test]
#[ignore = "needs Coq"]
fn every_forged_proof_is_refused_and_no_valid_one_is_called_false() {
    let forged = with_proofs("invalid", 5, 9);
    assert!(forged.len() > 60 && forged.values().all(|said| said[0] != Said::Accepted), "{forged:?}");
    assert!(forged.values().filter(|said| said[0] == Said::Rejected).count() > 50, "{forged:?}");
    let valid: BTreeMap<_, _> = with_proofs("valid", 2, 3).into_iter().chain(with_proofs("unjudged", 2, 3)).collect();
    assert!(valid.values().all(|said| said[0] != Said::Rejected), "{valid:?}");
    for (name, said) in [
        ("unhinted-rup", Said::Accepted),
        ("huge-numbers", Said::Accepted),
        ("labels", Said::NotJudged),
        ("order", Said::NotJudged),
    ] {
        assert_eq!(valid[&format!("{name}.pbp")][0], said, "{name}");
    }
}

#[test]
#[ignore = "needs Coq"]
fn other_solvers_proofs_and_the_rat_rule_are_followed() {
    let sandbox = Sandbox::new();
    sandbox.shell("mkdir all; hexcert prove 2 --proof sat --out sat").exits(0);
    let files = sandbox.files("sat");
    // Variable 99 is defined as cell a1. Without its hint, the second clause has a resolvent that does not follow.
    for (name, steps) in
        [("rat", "901 -99 1 0 0\n902 99 -1 0 -901 0\n"), ("false-rat", "901 -99 1 0 0\n902 99 -2 0 -901 0\n")]
    {
        let mut files = files.clone();
        files.get_mut("proof.lrat").unwrap().splice(..0, steps.bytes());
        store(&sandbox, name, &files);
    }
    sandbox
        .shell("hexcert prove 4 --from-pbp \"$REPO\"/tests/inputs/roundingsat-1-0.pbp --out all/roundingsat")
        .exits(0);
    let expected = [("false-rat", Said::Rejected), ("rat", Said::Accepted), ("roundingsat", Said::Accepted)];
    assert_eq!(verdicts(&sandbox), expected.map(|(name, said)| (name.to_owned(), [said; 2])).into());
}

/// What is stored of another solver's proof is in the kernel's rules, all of which the verified checker has.
#[test]
#[ignore = "needs Coq"]
fn every_valid_proof_is_verified_once_hexcert_has_stored_it() {
    let sandbox = Sandbox::new();
    let line =
        "for proof in \"$REPO\"/tests/proofs/valid/*; do hexcert prove 2 --from-pbp $proof -o all/${proof##*/}; done";
    sandbox.shell(line).exits(0);
    let verdicts = verdicts(&sandbox);
    assert!(verdicts.len() > 12 && verdicts.values().all(|said| *said == [Said::Accepted; 2]), "{verdicts:?}");
}

/// Small certificates of each format and kind of proof, two with listed cycles, and some with rules that hexcert never writes.
fn originals(sandbox: &Sandbox) -> Vec<BTreeMap<String, Vec<u8>>> {
    let line = "cp -r \"$REPO\"/tests/fixtures/format-[234]/* \"$REPO\"/certificates/[36]x* .
                hexcert prove 6x7 --through a1,a2,a3,a4,a5,a6,a7 --proof sat --out cycles-sat
                hexcert prove 6x7 --through a1,a2,a3,a4,a5,a6,a7 --proof ilp --out cycles-ilp
                hexcert prove king:3 --proof sat --out king
                for name in every-operation red-with-goals deletion-with-a-subproof; do
                  hexcert prove 2 --from-pbp \"$REPO\"/tests/proofs/valid/$name.pbp --out $name
                done";
    sandbox.shell(line).exits(0);
    assert!(sandbox.read("cycles-sat/certificate.json").contains("cycles"));
    sandbox.files("").keys().map(|folder| sandbox.files(folder)).collect()
}

/// One random edit of a word, a line or a byte.
fn mutate(content: &mut Vec<u8>, random: &mut Rng) {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"-~".contains(byte);
    let by_lines = random.u8(..4) == 0;
    let mut parts: Vec<Vec<u8>> = if by_lines {
        content.split_inclusive(|&byte| byte == b'\n').map(Vec::from).collect()
    } else {
        content.chunk_by(|a, b| is_word(a) == is_word(b)).map(Vec::from).collect()
    };
    let at = random.usize(..parts.len());
    // Words and what parts them alternate, so this is of the same sort.
    let other = (at + 2 * random.usize(..parts.len())) % (parts.len() & !1).max(1);
    match (random.u8(..7), str::from_utf8(&parts[at]).ok().and_then(|word| word.parse::<i64>().ok())) {
        (0, _) => parts[at].clear(),
        (1, _) => parts.swap(at, other),
        (2 | 3, Some(number)) => parts[at] = (number + random.i64(-2..3)).to_string().into(),
        (4, _) => parts[at].insert(0, random.choice(*b"-~0 \r\"\\,;\xff").unwrap()),
        (5, _) => parts[at] = parts[at].repeat(2),
        _ => parts[at] = Vec::from(&parts[other][..]),
    }
    *content = parts.concat();
}

#[test]
#[ignore = "needs Coq"]
fn of_seeded_mutations_it_accepts_only_what_check_accepts_and_rejects_none_of_that() {
    let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(0));
    let originals = originals(&sandbox);
    let rounds = std::env::var("HEXCERT_MUTATIONS").map_or(2000, |it| it.parse().unwrap());
    for round in 0..rounds {
        let mut files = originals[round % originals.len()].clone();
        // The files sort as manifest, formula and proof.
        let file = files.values_mut().nth(random.choice([0, 0, 1, 2, 2, 2]).unwrap()).unwrap();
        (0..random.usize(1..3)).for_each(|_| mutate(file, &mut random));
        store(&sandbox, &round.to_string(), &files);
    }
    let verdicts = verdicts(&sandbox);
    for (round, said) in &verdicts {
        let is_at_odds =
            matches!(said, [Said::Accepted, Said::Rejected | Said::NotJudged] | [Said::Rejected, Said::Accepted]);
        assert!(
            !is_at_odds,
            "mutation {round}: {said:?}: {}",
            sandbox
                .shell(&format!("head -20 all/{round}/[cp]*; {VERIFY} all/{round} || hexcert check all/{round}"))
                .stdout
        );
    }
    let with = |said| verdicts.values().filter(|it| **it == [said; 2]).count();
    assert!(
        with(Said::Accepted) > rounds / 20 && with(Said::Rejected) > rounds / 2,
        "both verdicts must come up often"
    );
}

/// Each claims that the longest path's own length is unreachable. Its path is valid and its formula is the statement,
/// so only the proof stands in the way: the true one for one more, as it is and with edits.
#[test]
#[ignore = "needs Coq"]
fn every_false_claim_fails_in_both() {
    let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(0));
    let questions = [
        ("5", "sat"),
        ("6", "cutting-planes"),
        ("7x5", "waste"),
        ("5x6 --through a1", "sat"),
        ("4x9", "ilp"),
        ("grid:4", "ilp"),
        ("king:4", "sat"),
        ("grid:5 --cycle", "ilp"),
    ];
    for (number, (question, proof)) in questions.into_iter().enumerate() {
        let length = sandbox.json(&format!("prove {question} --proof {proof} --out true{number}"), 0)["length"]
            .as_u64()
            .unwrap();
        let mut files = sandbox.files(&format!("true{number}"));
        let mut manifest: Value = serde_json::from_slice(&files["certificate.json"]).unwrap();
        // The cycles of a grid have even lengths.
        let less = length - 1 - u64::from(question.contains("--cycle"));
        let shorter = sandbox.json(&format!("count {question} --length {less} --list"), 0)["paths"][0].take();
        (manifest["path"], manifest["length"], manifest["unreachable"]) = (shorter, json!(less), json!(length));
        files.insert("certificate.json".into(), manifest.to_string().into());
        if files.contains_key("formula.cnf") {
            files.insert(
                "formula.cnf".into(),
                sandbox.run(&format!("export {question} --length {length} --format cnf")).stdout.into(),
            );
        } else {
            let formula = String::from_utf8(files["formula.opb"].clone()).unwrap();
            let lowered = |text: String, form: &str| {
                text.replace(&form.replace('K', &(length + 1).to_string()), &form.replace('K', &length.to_string()))
            };
            files.insert(
                "formula.opb".into(),
                ["least K ", "has K or", ">= K ;"].into_iter().fold(formula, lowered).into(),
            );
        }
        for edits in 0..40 {
            let mut files = files.clone();
            (0..edits.min(1 + edits % 4)).for_each(|_| mutate(files.values_mut().nth(2).unwrap(), &mut random));
            store(&sandbox, &format!("{number}-{edits}"), &files);
        }
    }
    let said = sandbox.shell(&format!("{VERIFY} all --allow-weaker")).exits(1).stdout;
    assert_eq!(said.matches("/proof.").count(), 40 * questions.len(), "{said}");
    assert!(verdicts(&sandbox).values().flatten().all(|&said| said != Said::Accepted));
}

#[test]
#[ignore = "needs Coq"]
fn a_permutation_that_is_no_symmetry_and_a_claim_of_the_other_kind_fail_in_both() {
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$REPO\"/tests/fixtures/format-4 all").exits(0);
    for (flags, code) in [("cycle --cycle", 0), ("cycle", 1), ("symmetry", 0), ("symmetry --cycle --allow-weaker", 1)] {
        sandbox.shell(&format!("{VERIFY} all/{flags}")).exits(code);
    }
    sandbox.shell(&format!("cd all/symmetry; {NO_SYMMETRY}")).exits(0);
    assert_eq!(verdicts(&sandbox)["symmetry"], [Said::NotJudged, Said::Rejected]);
}

#[test]
#[ignore = "needs Coq"]
fn its_exit_codes_are_those_of_check() {
    let sandbox = Sandbox::new();
    for (edit, code, cause) in [
        ("perl -pi -e 's/\\n/\\r\\n/; print \"\\xef\\xbb\\xbf\" if $. == 1; close ARGV if eof' c/*", 0, "verified"),
        ("ln -s .. c/loop", 0, "verified"),
        ("rm c/proof.lrat", 1, "c/proof.lrat: the file is missing"),
        ("rm c/certificate.json", 1, "the file is missing"),
        ("rm c/proof.lrat; mkfifo c/proof.lrat", 1, "not a plain file"),
        ("sed -i '$d' c/proof.lrat", 1, "ends without a contradiction"),
        ("sed -i 's/\"length\"/\"length\": 1, &/' c/certificate.json", 1, "given twice"),
        ("sed -i 's/\"length\"/\"\\\\u001b[2J\": 1, &/' c/certificate.json", 1, "no key `\\x1b[2J`"),
        ("sed -i 's/: 12/: 9223372036854775820/' c/certificate.json", 1, "a whole number"),
        ("sed -i 's/\"format\": 1/\"format\": 5, \"new\": [-1.5, true]/' c/certificate.json", 2, "format 5 is newer"),
        ("sed -i 's/5x5/60x60/' c/certificate.json", 2, "past the limit"),
        ("printf '1 2 0\\n0\\n' > c/proof.lrat", 2, "does not seem to be LRAT"),
        ("rm c/*", 2, "no certificate in or below c"),
        ("rm -r c", 2, "No such file"),
    ] {
        sandbox.shell(&format!("rm -rf c; cp -r \"$REPO\"/certificates/5x5 c; {edit}")).exits(0);
        sandbox.shell(&format!("{VERIFY} c")).exits(code).says(cause);
        sandbox.run("check c").exits(code);
    }
    sandbox.shell(VERIFY).exits(2).says("Usage");
}

#[test]
#[ignore = "needs Coq"]
fn a_large_certificate_needs_only_a_small_stack() {
    let line = format!(
        "hexcert prove 100 --out all/square; hexcert prove 200x1 --proof sat --out all/clauses
         seq 8000 | sed 's/^/0 /' > star.edges; hexcert prove star.edges --out all/star
         {VERIFY} --help; ulimit -s 200; {VERIFY} all"
    );
    Sandbox::new().shell(&line).exits(0).says("3 of 3 certificates hold");
}

#[test]
#[ignore = "needs Coq"]
fn it_says_whether_a_certificate_is_about_a_given_graph() {
    let sandbox = Sandbox::new();
    sandbox.write("g.edges", "a b\nb \"c `d\"\"\"\n\"#e\" b\nf\n");
    sandbox.shell("hexcert prove g.edges -o c; hexcert prove g.edges --to 'c `d\"' -o 'x: y'").exits(0);
    let said = sandbox.shell(&format!("{VERIFY} 'x: y' --graph=g.edges --allow-weaker")).exits(0);
    said.says("verified  `x: y`: in the graph `g.edges` of 5 vertices and 3 edges to `c \\`d\"`, the listed");
    for (text, code, cause) in [
        ("# any order\r\nf f\r\n#e\tb\r\n\"c `d\"\"\" b\r\nb a\r\na b", 0, "verified"),
        ("a b\nb \"c `d\"\"\"\n#e b\n", 1, "the given graph has no vertex `f`"),
        ("a b\nb \"c `d\"\"\"\n#e b\nf\ng\n", 1, "the certificate has no vertex `g`"),
        ("a b\nb \"c `d\"\"\"\n#e b\nf a\n", 1, "the certificate has no edge between `a` and `f`"),
        ("a\nb \"c `d\"\"\"\n#e b\nf\n", 1, "the given graph has no edge between `a` and `b`"),
        ("a b 2\n", 2, "g:1: a line should hold two names"),
    ] {
        sandbox.write("g", text);
        sandbox.shell(&format!("{VERIFY} --graph g c")).exits(code).says(cause);
    }
    sandbox.shell(&format!("{VERIFY} --graph g.edges \"$REPO\"/certificates/3x3")).exits(1).says("a Hex board");
    sandbox.shell(&format!("{VERIFY} --graph missing c")).exits(2).says("missing");
}

#[test]
#[ignore = "needs Coq"]
fn the_verified_counter_agrees_with_count_and_with_its_stored_figures() {
    let sandbox = Sandbox::new();
    let stored = fs::read_to_string(repository("data/verified-counts.csv")).unwrap();
    let table = sandbox.json("table 1..12 1..12", 0);
    let rows = table["rows"].as_array().unwrap();
    let boards: Vec<&str> = rows.iter().map(|row| row["board"].as_str().unwrap()).collect();
    let said = sandbox.shell(&format!("{VERIFY} --count {}", boards.join(","))).exits(0).stdout.clone();
    assert_eq!(said.lines().count(), 144);
    for (line, row) in said.lines().zip(rows) {
        let words: Vec<&str> = line.split_whitespace().collect();
        let found = [words[1], words[8], words[3]].join(",");
        assert_eq!(found, format!("{},{},{}", row["board"], row["length"], row["count"]).replace('"', ""));
        assert!(words[0] == "verified" && stored.lines().any(|it| it == found), "{line}");
    }
    for bad in ["--count 0", "--count nine", "--count 3 --sharp", "--count 3 certificates", "--count"] {
        assert_eq!(sandbox.shell(&format!("{VERIFY} {bad}")).exits(2).stdout, "", "{bad}");
    }
}
