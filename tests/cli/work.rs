//! One proof over several runs: work folders, splits, shards and kept bounds.

use std::{fs, thread::sleep, time::Duration};

use fastrand::Rng;

use crate::harness::{Run, Sandbox, signal_when};

/// It takes a few hundred nodes.
const PROVE: &str = "prove grid:9 --proof ilp --work w";
/// No run here comes near to settling it.
const HARD: &str = "prove torus:13";

fn longest(sandbox: &Sandbox) -> u64 {
    sandbox.json("solve grid:9 --engine dp", 0)["length"].as_u64().unwrap()
}

#[track_caller]
fn finishes(sandbox: &Sandbox) -> Run {
    let run = sandbox.run(&format!("{PROVE} -o c --json")).exits(0);
    let proved: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
    assert!(proved["length"] == longest(sandbox) && proved["open_parts"] == 0, "{proved}");
    sandbox.run("check c --expect-graph grid:9").exits(0);
    run
}

fn nodes_searched(sandbox: &Sandbox, line: &str) -> bool {
    sandbox.run(&format!("{line} --statistics")).exits(0).stderr.contains("nodes")
}

#[test]
fn three_commands_with_gnu_parallel_give_an_ordinary_certificate() {
    let sandbox = Sandbox::new();
    let split = sandbox.json(&format!("{PROVE} --split 8"), 0);
    assert!(split["open_parts"] == 8 && split["certificate"].is_null(), "{split}");
    sandbox.shell(&format!("parallel --will-cite hexcert {PROVE} --shard {{}}/8 --threads 1 ::: $(seq 8) 3")).exits(0);
    assert_eq!(sandbox.json(&format!("{PROVE} --shard 1/8"), 0)["open_parts"], 0);
    assert!(!sandbox.path("certificates").exists());
    assert!(!nodes_searched(&sandbox, &format!("{PROVE} -o c")), "the merge has nothing left to search");
    assert_eq!(finishes(&sandbox).stderr, "");
    assert_eq!(sandbox.files("c").into_keys().collect::<Vec<_>>(), ["certificate.json", "formula.opb", "proof.pbp"]);
}

#[test]
fn copies_of_a_folder_can_be_copied_together_in_any_order() {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{PROVE} --split 7")).exits(0).says("7 parts are open").says("--shard I/7");
    let line = format!("for i in 1 2 3; do mkdir $i; cp -r w $i; (cd $i; hexcert {PROVE} --shard $i/3); done");
    sandbox.shell(&format!("{line}; cp -r w old; for i in 3/w 1/w 2/w old; do cp -r $i/. w; done")).exits(0);
    assert_eq!(sandbox.json(&format!("{PROVE} --split 5"), 0)["open_parts"], 0);
    finishes(&sandbox);
}

#[test]
fn what_is_left_can_be_split_again_and_the_last_run_searches_the_rest() {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{PROVE} --split 4")).exits(0);
    assert_eq!(sandbox.json(&format!("{PROVE} --shard 4/4"), 0)["open_parts"], 3);
    assert_eq!(sandbox.json(&format!("{PROVE} --split 9"), 0)["open_parts"], 9);
    assert_eq!(sandbox.json(&format!("{PROVE} --shard 2/9"), 0)["open_parts"], 8);
    assert!(nodes_searched(&sandbox, &format!("{PROVE} -o c")));
    finishes(&sandbox);
}

#[test]
fn kills_repeats_and_damage_never_change_the_end() {
    let mut notes = 0;
    for seed in 0..3 {
        let (sandbox, rng) = (Sandbox::new(), &mut Rng::with_seed(seed));
        let spawn = |flags: String| sandbox.spawn(&format!("exec hexcert {PROVE} -o c --threads 1 {flags}"));
        sandbox.run(&format!("{PROVE} --split 6")).exits(0);
        for _ in 0..10 {
            let flags = |rng: &mut Rng| match rng.u8(..8) {
                0 => format!("--split {}", rng.u8(2..20)),
                1 => format!("--time-limit 0.{}", rng.u8(1..5)),
                _ => format!("--shard {}/4", rng.u8(1..=4)),
            };
            for mut child in [spawn(flags(rng)), spawn(flags(rng))] {
                sleep(Duration::from_millis(rng.u64(..120)));
                child.kill().unwrap();
                let run = Run::of(child);
                assert!([None, Some(0), Some(3)].contains(&run.code) && !run.stderr.contains("panicked"), "{run:#?}");
                notes += usize::from(run.stderr.contains("is damaged"));
            }
            let folder = if rng.u8(..6) == 0 { "w" } else { "w/parts" };
            let files =
                sandbox.files(folder).into_iter().filter(|(name, bytes)| name != "work.json" && !bytes.is_empty());
            let Some((name, mut bytes)) = rng.choice(files.collect::<Vec<_>>()) else { continue };
            let place = rng.usize(..bytes.len());
            match rng.u8(..3) {
                0 => bytes.truncate(place),
                1 => bytes[place] ^= 1 << rng.u8(..8),
                _ => bytes.clear(),
            }
            sandbox.write(&format!("{folder}/{name}"), bytes);
        }
        notes += usize::from(finishes(&sandbox).stderr.contains("is damaged"));
    }
    assert!(notes > 0);
}

#[test]
fn any_one_part_may_be_damaged_or_lost_after_the_end() {
    let sandbox = Sandbox::new();
    sandbox.shell(&format!("hexcert {PROVE} --split 3; hexcert {PROVE} --shard 1/1")).exits(0);
    let (name, mut bytes) = sandbox.files("w/parts").into_iter().max_by_key(|it| it.1.len()).unwrap();
    *bytes.last_mut().unwrap() ^= 1;
    sandbox.write(&format!("w/parts/{name}"), bytes);
    finishes(&sandbox).says(&format!("{name} is damaged"));
    sandbox.shell(&format!("rm w/parts/{}* w/path-*", &name[..16])).exits(0);
    finishes(&sandbox);
}

#[test]
fn a_folder_for_another_question_or_format_or_program_is_refused_and_kept() {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{PROVE} --split 2")).exits(0);
    let edits = "cp -r w new; sed -i 's/\"format\": 1/\"format\": 2/' new/work.json; mkdir theirs other; echo mine > theirs/notes";
    sandbox.shell(&format!("{edits}; echo '{{\"format\": 1}}' > other/work.json; echo mine > file")).exits(0);
    let all = || sandbox.shell("find . -type f | sort | xargs cksum; find . -type d | sort").stdout;
    let before = all();
    for (line, why) in [
        ("grid:8 --work w", "its graph is different"),
        ("9 --work w", "about a graph"),
        ("grid:9 --avoid a1 --work w", "other conditions"),
        ("grid:9 --length 70 --work w", "with no --length"),
        ("grid:9 --work new", "upgrade hexcert"),
        ("grid:9 --work theirs", "holds other files"),
        ("grid:9 --work other", "is not hexcert's"),
        ("grid:9 --work file", "it is a file"),
        ("grid:9 --split 2", "--work"),
        ("grid:9 --work w --shard 3/2", "I from 1 to N"),
    ] {
        sandbox.run(&format!("prove {line}")).exits(2).says(why);
    }
    assert_eq!(all(), before);
}

#[test]
fn a_proof_that_needs_no_such_search_takes_the_same_three_commands() {
    let sandbox = Sandbox::new();
    sandbox.write("one.edges", "a b\n");
    for (subject, work) in [("9", "a"), ("30", "b"), ("15x60", "c"), ("one.edges", "d"), ("king:4 --proof sat", "e")] {
        for flags in ["--split 4", "--shard 1/4", "--shard 4/4", "-o kept"] {
            assert_eq!(
                sandbox.json(&format!("prove {subject} --work {work} {flags}"), 0)["open_parts"],
                0,
                "{subject}"
            );
        }
        sandbox.run("check kept --sharp").exits(0);
    }
    assert_eq!(sandbox.json("prove grid:5 --length 10 --work f --split 4", 1)["open_parts"], 0);
}

#[test]
fn a_kept_bound_is_certified_and_does_not_rise() {
    let (sandbox, mut earlier) = (Sandbox::new(), u64::MAX);
    for seconds in ["0.01", "2", "0.01", "1"] {
        let kept = sandbox.json(&format!("{HARD} --work w --keep-bound --time-limit {seconds} -o c"), 3);
        let checked = &sandbox.json("check c --graph torus:13 --allow-weaker", 0)["certificates"][0];
        let unreachable = kept["unreachable"].as_u64().unwrap();
        assert!(kept["sharp"] == false && kept["ok"] == false && kept["open_parts"] == 1, "{kept}");
        assert!(checked["unreachable"] == unreachable && checked["length"] == kept["length"] && unreachable <= earlier);
        earlier = unreachable;
    }
    // With no folder, and on a board, where counting gives the bound.
    assert_eq!(sandbox.json("prove 20 --proof sat --keep-bound --time-limit 0.5 -o b", 3)["unreachable"], 196);
    sandbox.run("check b --allow-weaker").exits(0);
}

#[test]
fn a_signal_stores_the_search_and_keeps_the_bound() {
    let sandbox = Sandbox::new();
    let child = sandbox.spawn(&format!("exec hexcert {HARD} --work w --keep-bound -o c"));
    let has_path = || fs::read_dir(sandbox.path("w")).is_ok_and(|it| it.count() > 2);
    signal_when(child, "TERM", has_path).exits(130).says("or more vertices is unreachable").says("1 part is open");
    sandbox.run("check c --graph torus:13 --allow-weaker").exits(0);
    assert_eq!(sandbox.json(&format!("{HARD} --work w --shard 1/1 --time-limit 0.2"), 3)["open_parts"], 1);
}

/// The fixtures are never regenerated. Each was split in four, and one shard was run.
#[test]
fn work_folders_of_format_1_go_on_from_where_they_stood() {
    for (folder, subject, length) in [("graph", "grid:8 --avoid a1", 42), ("board", "9", 37)] {
        let (sandbox, line) = (Sandbox::new(), format!("prove {subject} --proof ilp --work w"));
        sandbox.shell(&format!("cp -r \"$REPO\"/tests/fixtures/work-1/{folder} w")).exits(0);
        sandbox.run(&format!("{line} --split 1")).exits(0).says("3 parts are open and 1 closed");
        assert_eq!(sandbox.run(&format!("{line} -o c")).exits(0).stderr, "");
        assert_eq!(sandbox.json("check c --sharp --allow-weaker", 0)["certificates"][0]["length"], length);
    }
}

#[test]
fn the_same_graph_in_another_order_finds_its_folder() {
    let sandbox = Sandbox::new();
    let prove = "hexcert prove --proof ilp --work w";
    sandbox
        .shell(&format!("cp \"$REPO\"/tests/inputs/searches/merge.edges g.edges; {prove} g.edges --split 3"))
        .exits(0);
    sandbox.shell(&format!("tac g.edges > other.edges; {prove} other.edges --shard 1/3")).exits(0).says("1 closed");
    sandbox.shell(&format!("{prove} other.edges -o c && hexcert check c --expect-graph other.edges")).exits(0);
    sandbox.shell(&format!("sed -i 1d other.edges; {prove} other.edges")).exits(2);
}

#[test]
fn a_shard_opens_no_file_of_another_shards() {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{PROVE} --split 30")).exits(0);
    let parts = || sandbox.files("w/parts").into_keys().filter(|it| it.contains(".part")).collect::<Vec<_>>();
    let before = parts();
    sandbox.shell(&format!("cp -r w copy; hexcert {PROVE} --shard 2/15")).exits(0);
    let own: Vec<_> = parts().into_iter().filter(|it| !before.contains(it)).map(|it| it[..16].to_owned()).collect();
    let others: Vec<_> = before.iter().filter(|name| !own.iter().any(|id| name.starts_with(id))).collect();
    assert!(others.len() >= 28);
    for name in others {
        sandbox.write(&format!("copy/parts/{name}"), "Whoever opens this says that it is damaged.");
    }
    let run = sandbox.run("prove grid:9 --proof ilp --work copy --shard 2/15").exits(0);
    assert_eq!(run.says("28 parts are open and 2 closed").stderr, "");
}

#[test]
fn a_run_that_keeps_its_bound_writes_it_or_says_that_it_did_not() {
    let sandbox = Sandbox::new();
    for limit in ["30M", "30M", "1M"] {
        let line = format!("prove cube:7 --work w --keep-bound --memory-limit {limit} --time-limit 1.5 -o c");
        let run = sandbox.run(&line).exits(3);
        let says = |text: &str| run.stdout.contains(text);
        assert!(says("has passed its check") != says("No certificate of the bound was written"), "{}", run.stdout);
    }
}

#[test]
fn a_run_that_is_stopped_while_it_grows_paths_keeps_the_bound_of_the_lp() {
    let (sandbox, rng) = (Sandbox::new(), &mut fastrand::Rng::with_seed(1));
    let pairs = (0..100).flat_map(|b| (0..b).map(move |a| format!("{a} {b}\n")));
    sandbox.write("g.edges", pairs.filter(|_| rng.f64() < 0.42).collect::<String>());
    sandbox.run("prove g.edges --explain").says("growing paths");
    let kept = sandbox.json("prove g.edges --keep-bound --time-limit 2 -o c", 3);
    assert!(kept["unreachable"].as_u64().unwrap() < 60, "{kept}");
}
