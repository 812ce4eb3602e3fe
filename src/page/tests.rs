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
