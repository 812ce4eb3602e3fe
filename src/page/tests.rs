use std::{fs::File, path::PathBuf};

use super::*;

struct Folder(PathBuf);

impl Host for Folder {
    fn report(&self, _: &str) {}

    fn open(&self, name: &str) -> Option<Box<dyn Read>> {
        Some(Box::new(File::open(self.0.join(name)).ok()?))
    }
}

fn page(folder: &str) -> impl FnMut(Value) -> Value + use<> {
    let mut page = Page::new(Arc::new(Folder(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(folder))));
    move |request| serde_json::from_str(&page.answer(request.to_string().as_bytes())).unwrap()
}

#[test]
fn the_papers_start_is_a_complete_path_of_46_that_is_part_of_no_longest_one() {
    let mut ask = page("");
    let mut request = ask(json!({ "ask": "paper" }))["answer"].take();
    request["ask"] = "rules".into();
    let rules = &ask(request.clone())["answer"];
    assert_eq!((&rules["complete"], &rules["breaches"]), (&json!(true), &json!([])));
    assert_eq!(["stones", "links", "wasted"].map(|key| rules[key].as_array().unwrap().len()), [46, 45, 18]);
    request["ask"] = "hint".into();
    assert_eq!(ask(request)["answer"]["completions"], "0");
}

#[test]
fn the_kept_paths_never_answer_another_question() {
    let mut ask = page("");
    let mut count = |board: &str, through: &[&str]| {
        ask(json!({ "ask": "heat", "board": board, "through": through, "avoid": [] }))["answer"]["count"].take()
    };
    let counts = [count("10", &[]), count("10", &["a1", "b1"]), count("5", &[]), count("5", &["a1"]), count("5", &[])];
    assert_eq!(json!(counts), json!(["12", null, "23", "6", "23"]));
}

#[test]
fn bad_requests_are_errors_that_name_their_cause() {
    let mut ask = page("");
    for (board, stone, cause) in
        [("20", "a1", "too large"), ("x", "a1", "not a board"), ("3", "d1", "off the"), ("3", "<b>", "not a cell")]
    {
        let answer = ask(json!({ "ask": "rules", "board": board, "stones": [stone] }));
        assert!(answer["error"].as_str().unwrap().contains(cause), "{answer}");
    }
    assert!(ask(json!({ "ask": "other" }))["error"].is_string());
}

#[test]
fn a_certificate_in_each_format_gets_its_verdict() {
    for (folder, verdict) in
        [("format-1/sat", "board"), ("format-2/waste", "board"), ("format-3/ends", "graph"), ("", "rejected")]
    {
        assert_eq!(page(&format!("tests/fixtures/{folder}"))(json!({ "ask": "check" }))["answer"]["verdict"], verdict);
    }
}

#[test]
fn a_linked_path_must_be_one_of_the_longest_that_fit() {
    let mut ask = page("");
    let mut longest = |path: &str, avoid: &[&str]| {
        let (question, path) = (json!({ "board": "3", "through": [], "avoid": avoid }), path.split(' '));
        ask(json!({ "ask": "longest", "question": question, "path": path.collect::<Vec<_>>() })).to_string()
    };
    assert!(longest("a1 a2 b2 c2 c3", &[]).starts_with(r#"{"answer":["a1","#));
    assert!(longest("a1 a2 b2 c2 c3", &["b2"]).contains("does not fit"));
    assert!(longest("a1 a2 a3", &[]).contains("not one of the longest"));
    assert!(longest("a1 c3", &[]).starts_with(r#"{"error""#));
}

#[test]
fn a_damaged_red_line_gets_the_verdict_of_the_command() {
    let (folder, mut rejected) = (tempfile::tempdir().unwrap(), 0);
    let source = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("certificates/6x6");
    for name in ["certificate.json", "formula.opb"] {
        std::fs::copy(source.join(name), folder.path().join(name)).unwrap();
    }
    let proof = std::fs::read_to_string(source.join("proof.pbp")).unwrap();
    let reds: Vec<&str> = proof.lines().filter(|line| line.starts_with("red")).collect();
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let line = rng.choice(&reds).unwrap();
        let mut words: Vec<&str> = line.split(' ').collect();
        let place = rng.usize(..words.len());
        words[place] = rng.choice(["", "0", "1", "2", "-1", "x1", "~x7", "e1", "~y9", "?", "0;", "1;"]).unwrap();
        std::fs::write(folder.path().join("proof.pbp"), proof.replacen(line, &words.join(" "), 1)).unwrap();
        let verdict = page(folder.path().to_str().unwrap())(json!({ "ask": "check" }))["answer"]["verdict"].take();
        // A `red` with no witness is good VeriPB, which only the command can follow.
        let text = words.join(" ");
        if text.split(';').next().unwrap().contains(':') {
            assert_eq!(verdict, if crate::check(folder.path()).is_ok() { "board" } else { "rejected" }, "{text}");
            rejected += usize::from(verdict == "rejected");
        }
    }
    assert!(rejected > 150, "{rejected}");
}
