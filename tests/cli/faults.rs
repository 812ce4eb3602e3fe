//! Bad input, limits, signals and full disks.

use crate::harness::{Sandbox, signal_when};

const CAPPED: &str = "ulimit -v 2097152 2>/dev/null || true;";

#[test]
fn what_is_past_a_limit_is_refused_with_a_hint_under_a_memory_cap() {
    let sandbox = Sandbox::new();
    let refused = |line: &str, hint: &str| _ = sandbox.shell(&format!("{CAPPED} {line}")).exits(2).says(hint);
    for command in ["prove", "solve", "count", "draw", "export --format lp"] {
        for (board, hint) in
            [("0", "at least 1 column"), ("-3", "such as 9"), ("9x", "such as 9"), ("99999999999", "2000x2000")]
        {
            refused(&format!("hexcert {command} {board}"), hint);
        }
    }
    for (line, hint) in [
        ("count 500", "52 on the shorter side"),
        ("count 51 --engine sat", "leave out --engine"),
        ("export 60 --format cnf", "`--format opb` takes"),
        ("count 30 --no-prune", "leave out --no-prune"),
        ("solve 500 --engine ilp", "Without `--engine`"),
        ("prove 500 --proof sat", "2500 cells"),
        ("prove 1500", "1200x1200"),
        ("export 500 --format mps", "--format opb"),
        ("draw 1000", "--format sgf"),
        ("draw 31 --format hexworld", "--format sgf"),
        ("theorem --up-to 5000", "limit of 1000"),
        ("table 1..500 1..500", "shorter side"),
        ("table 1..50 1..9000", "split them"),
        ("table 1..3 1..3 --shard 0/2", "I from 1"),
        ("compare 9..3", "smaller first"),
        ("count 9 --time-limit -1", "number of seconds"),
        ("check .", "no certificate in or below"),
        ("check nowhere", "nowhere: No such file"),
        ("inspect /dev/zero", "limit of 64 MiB"),
    ] {
        refused(&format!("hexcert {line}"), hint);
    }
    for (fixture, edit, hint) in [
        ("sat", "perl -pi -e 's/5x5/1000000000x5/' c/certificate.json", "choose a smaller board"),
        (
            "sat",
            "perl -pi -e 's/\"format\": 1/\"format\": 5, \"new\": 0/' c/certificate.json",
            "format 5 is newer than this hexcert",
        ),
        ("sat", "echo '9999 9223372036854775808 0 0' > c/proof.lrat", "renumber the proof"),
        ("sat", "echo '9999 4611686018427387904 0 0' > c/proof.lrat", "renumber the proof"),
        ("sat", "echo '9223372036854775808 0 0' > c/proof.lrat", "renumber the proof"),
        ("sat", "perl -e 'open F, \">c/proof.lrat\"; truncate F, 1e9'", "limit of 64 MiB"),
        ("waste", "perl -e 'open F, \">c/proof.pbp\"; truncate F, 1e9'", "limit of 64 MiB"),
        (
            "waste",
            "perl -e 'print \"pseudo-Boolean proof version 3.0\\n\", \"pbc >= 1 : subproof\\n\" x 100000' > c/proof.pbp",
            "nest past the limit",
        ),
    ] {
        refused(
            &format!("rm -rf c; cp -r \"$REPO\"/tests/fixtures/format-1/{fixture} c; {edit}; hexcert check c"),
            hint,
        );
    }
}

#[test]
fn running_out_of_memory_is_undecided() {
    let sandbox = Sandbox::new();
    sandbox.run("count 48 --memory-limit 20M").exits(3).says("memory limit");
    assert_eq!(sandbox.json("count 48 --memory-limit 20M", 3)["ok"], false);
    if cfg!(target_os = "linux") {
        sandbox.shell("ulimit -v 500000; hexcert prove 800 --memory-limit 9G").exits(3).says("out of memory");
        assert!(sandbox.files("certificates").is_empty());
    }
}

fn with_a_certificate() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run("prove 5 --out out").exits(0);
    sandbox
}

#[test]
fn a_signal_leaves_the_earlier_certificate_whole() {
    for (signal, code, work) in
        [("INT", Some(130), "16 --proof sat"), ("TERM", Some(130), "400"), ("KILL", None, "400")]
    {
        let sandbox = with_a_certificate();
        let earlier = sandbox.files("out");
        let child = sandbox.spawn(&format!("exec hexcert prove {work} --out out"));
        assert_eq!(signal_when(child, signal, || sandbox.files(".").len() > 1).code, code);
        assert!(sandbox.files("out") == earlier);
        assert_eq!(sandbox.files(".").len(), if signal == "KILL" { 2 } else { 1 });
        sandbox.run("check .").exits(0);
        // The next run clears what a killed one left.
        sandbox.run("prove 5 --out out").exits(0);
        assert_eq!(sandbox.files(".").len(), 1);
    }
}

#[test]
fn a_run_under_nohup_outlives_its_terminal() {
    let sandbox = Sandbox::new();
    let child = sandbox.spawn("exec nohup hexcert prove 150 --out out");
    signal_when(child, "HUP", || !sandbox.files(".").is_empty()).exits(0).says("Proved");
}

#[test]
fn a_full_disk_leaves_the_earlier_files_whole() {
    let sandbox = with_a_certificate();
    sandbox.run("export 3 -o model.lp").exits(0);
    let earlier = (sandbox.files("."), sandbox.files("out"));
    sandbox.shell("ulimit -f 20; hexcert prove 13 --out out").exits(2).says("out/proof.pbp: File too large");
    sandbox.shell("ulimit -f 20; hexcert export 13 -o model.lp").exits(2).says("model.lp: File too large");
    assert!((sandbox.files("."), sandbox.files("out")) == earlier);
}

#[test]
fn a_read_only_folder_is_left_as_it_is() {
    let sandbox = with_a_certificate();
    let earlier = sandbox.files("out");
    // Root may write anywhere, so as root the command runs as another user.
    let line =
        "cp \"$(command -v hexcert)\" .; chmod 777 .; chmod 555 out; [ $(id -u) != 0 ] || as='setpriv --reuid=65534';
                trap 'chmod 755 out' EXIT; $as ./hexcert prove 6 --out out";
    sandbox.shell(line).exits(2).says("out: Permission denied");
    assert!(sandbox.files("out") == earlier);
}

#[test]
fn what_is_replaced_keeps_its_permissions() {
    let line = "chmod 700 out; hexcert prove 6 --out out; : > m.lp; chmod 600 m.lp; hexcert export 3 -o m.lp; ls -l";
    with_a_certificate().shell(line).exits(0).says("drwx------").says("-rw-------");
}

#[test]
fn files_that_are_not_ours_are_never_touched() {
    let sandbox = with_a_certificate();
    sandbox.write("out/notes.txt", "mine");
    sandbox.run("prove 6 --out out").exits(0);
    assert_eq!(
        sandbox.files("out").into_keys().collect::<Vec<_>>(),
        ["certificate.json", "formula.opb", "notes.txt", "proof.pbp"]
    );
    sandbox.write("out/proof.lrat", "mine too");
    sandbox.run("prove 5 --out out").exits(2).says("out/proof.lrat is not part of a hexcert certificate");
    assert_eq!((sandbox.read("out/notes.txt"), sandbox.read("out/proof.lrat")), ("mine".into(), "mine too".into()));

    for (content, message) in
        [("{\"degree\": \"PhD\"}", "not part of a hexcert certificate"), ("{\"format\": 5}", "is newer")]
    {
        sandbox.write("certificate.json", content);
        sandbox.run("prove 5 --out .").exits(2).says(message);
        assert_eq!(sandbox.read("certificate.json"), content);
    }
    sandbox.run("prove 5 --out out/notes.txt").exits(2).says("Not a directory");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for command in ["count 19 --list", "export 40 --format lp", "solve 500"] {
        let run = Sandbox::new().shell(&format!("set -o pipefail; hexcert {command} | head -c 10")).exits(0);
        assert_eq!((run.stdout.len(), run.stderr.as_str()), (10, ""));
    }
}
