//! What the manual says can be done.

use std::{collections::BTreeSet, fs, path::PathBuf};

use serde_json::Value;

use crate::harness::{Sandbox, repository};

/// Each page, with its text.
fn pages() -> Vec<(PathBuf, String)> {
    let folders = ["", "data", "docs", "docs/internals", "models"].map(repository);
    let files = folders.iter().flat_map(|it| fs::read_dir(it).unwrap()).map(|it| it.unwrap().path());
    files
        .filter(|it| it.extension().is_some_and(|it| it == "md"))
        .map(|it| (it.clone(), fs::read_to_string(it).unwrap()))
        .collect()
}

#[test]
fn every_link_leads_somewhere_and_the_readme_lists_every_page() {
    let anchor = |heading: &str| {
        let kept =
            heading.trim_start_matches('#').trim().chars().filter(|it| it.is_alphanumeric() || " -_".contains(*it));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    let readme = fs::read_to_string(repository("README.md")).unwrap();
    for (page, text) in pages() {
        let links = text.split("](").skip(1).chain(text.split("src=\"").skip(1));
        for link in links.filter_map(|it| it.split([')', '"']).next()).filter(|it| !it.starts_with("http")) {
            let (file, wanted) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_heading = |text: String| text.lines().any(|it| it.starts_with('#') && anchor(it) == wanted);
            let is_there =
                if wanted.is_empty() { target.exists() } else { fs::read_to_string(target).is_ok_and(has_heading) };
            assert!(is_there, "{} links to {link}", page.display());
        }
        let name = page.strip_prefix(repository("")).unwrap().display().to_string();
        assert!(!name.starts_with("docs") || readme.contains(&format!("]({name})")), "the README lacks {name}");
    }
}

/// A long command gets only a moment, and may then be undecided. A block that needs another program is left to other tests.
#[test]
fn the_commands_of_every_page_run() {
    let briefly = r#"hexcert() { command hexcert "$@" --time-limit 0.7 || test $? = 3; }"#;
    let is_ours =
        |line: &str| ["hexcert ", "echo ", "cbc ", "parallel ", "source "].iter().any(|it| line.starts_with(it));
    let mut blocks = 0;
    for (_, text) in pages() {
        let sandbox = Sandbox::new();
        sandbox.shell("cp -r \"$REPO\"/{certificates,examples} .").exits(0);
        for block in text.split("```sh\n").skip(1).filter_map(|it| it.split("```").next()) {
            if block.lines().all(is_ours) {
                sandbox.write("block.sh", format!("{briefly}\n{block}"));
                sandbox
                    .shell(
                        "sed -i '2,$ s/ --time-limit [0-9]*//; s/ || test $? = 3$//; s|/tmp/||' block.sh; . block.sh",
                    )
                    .exits(0);
                blocks += 1;
            }
        }
    }
    assert!(blocks >= 12, "{blocks}");
}

fn keys_in(value: &Value) -> Vec<String> {
    match value {
        Value::Object(all) => all.iter().flat_map(|(key, it)| [keys_in(it), vec![key.clone()]].concat()).collect(),
        Value::Array(all) => all.iter().flat_map(keys_in).collect(),
        _ => Vec::new(),
    }
}

#[test]
fn each_command_gives_the_keys_that_its_row_names() {
    let sandbox = Sandbox::new();
    let calls = [
        ("prove 5 --out c", 0),
        ("check c", 0),
        ("solve 4", 0),
        ("count 5 --list", 0),
        ("count 5 --sample 1 --by-cell", 0),
        ("count 5 --top 2", 0),
        ("count 48..48 --memory-limit 1M", 3),
        ("pick - --length 2 <<< A_", 0),
        ("hint 3", 0),
        ("compare 3", 0),
        ("theorem --up-to 1", 0),
        ("standing 9", 0),
        ("export 3 --format lp", 0),
        ("export 3 -o m.mps", 0),
        ("inspect c", 0),
        ("inspect 'a1 a2' --graph grid:2", 0),
        ("draw 3 --all", 0),
        ("draw 3 --sample 1 -o p.svg", 0),
        ("table 2 2", 0),
        ("completions zsh", 0),
    ];
    let name = |call: &str| call.split([' ', '`']).next().unwrap().to_owned();
    let mut given = BTreeSet::new();
    for (call, code) in calls {
        given.extend(keys_in(&sandbox.json(call, code)).into_iter().map(|key| (name(call), key)));
    }
    let page = fs::read_to_string(repository("docs/commands.md")).unwrap();
    let rows: Vec<&str> = page.split("\n## ").next().unwrap().lines().filter_map(|it| it.strip_prefix("| `")).collect();
    assert!(rows.len() >= 13);
    for row in rows {
        for key in row.rsplit(" | ").next().unwrap().split('`').skip(1).step_by(2).filter(|it| !it.starts_with('-')) {
            assert!(given.contains(&(name(row), key.into())), "{} gives no {key}", name(row));
        }
    }
}

/// Each `$` line of the tour runs, and prints what the page shows below it. Its pictures are the ones that it draws.
#[test]
fn the_tour_is_true() {
    let (sandbox, tour) = (Sandbox::new(), fs::read_to_string(repository("docs/tour.md")).unwrap());
    sandbox.shell("ln -s \"$REPO\"/tests tests").exits(0);
    let steps: Vec<&str> = tour
        .split("```console\n")
        .skip(1)
        .flat_map(|block| block.split("```").next().unwrap().split("$ ").skip(1))
        .collect();
    assert!(steps.len() >= 6);
    for step in steps {
        let (command, shown) = step.split_once('\n').unwrap();
        let run = sandbox.shell(command);
        assert!(matches!(run.code, Some(0 | 1)), "{run:?}");
        shown.split("...\n").for_each(|part| _ = run.says(part));
    }
    sandbox.shell("for picture in game.svg sheet.svg; do cmp $picture \"$REPO\"/docs/$picture; done").exits(0);
}

#[test]
fn the_page_on_graphs_shows_what_the_commands_print() {
    let page = fs::read_to_string(repository("docs/graphs.md")).unwrap();
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$REPO\"/examples .").exits(0);
    let examples: Vec<&str> = page.split("```console\n$ ").skip(1).map(|it| it.split("```").next().unwrap()).collect();
    assert!(examples.len() >= 2);
    for (command, output) in examples.iter().flat_map(|it| it.split("\n$ ")).filter_map(|it| it.split_once('\n')) {
        assert_eq!(sandbox.shell(command).exits(0).stdout.trim_end(), output.trim_end(), "{command}");
    }
}
