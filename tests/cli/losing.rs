//! No run loses a file: another run's, a user's, or what a stream already holds.

use crate::harness::Sandbox;

/// Three rounds of six runs at once, into a folder that is new, ours alone, or shared with a user's file.
fn race(wrapper: &str) {
    for start in ["", "hexcert prove 3 -o k/c", "hexcert prove 3 -o k/c; echo mine > k/c/notes"] {
        for _ in 0..3 {
            let sandbox = Sandbox::new();
            let runs = format!(
                "for b in 4 5x3 3x5 6 7x4 2; do {wrapper} hexcert prove $b --engine dp -o k/c & all+=($!); done"
            );
            sandbox.shell(&format!("{start}\n{runs}; for run in ${{all[@]}}; do wait $run; done")).exits(0);
            let boards = if start.is_empty() { "2,4,6,5x3,3x5,7x4" } else { "2..4,6,5x3,3x5,7x4" };
            sandbox.run(&format!("check k --expect {boards}")).exits(0);
            assert_eq!(sandbox.files("k/c").len(), 3 + usize::from(start.contains("notes")));
        }
    }
}

#[test]
fn every_one_of_several_runs_into_one_folder_leaves_its_certificate() {
    race("");
}

#[cfg(target_os = "linux")]
#[test]
fn so_does_every_run_on_a_file_system_like_nfs() {
    race(crate::clusters::LIKE_NFS);
}

#[test]
fn a_dead_runs_lock_is_broken_and_a_live_ones_is_waited_for() {
    let sandbox = Sandbox::new();
    sandbox.shell("hexcert prove 3 -o c; true & dead=$!; wait; mkdir -p c/.hexcert-lock/$(uname -n)@$dead@a; hexcert prove 4 -o c").exits(0);
    assert_eq!(sandbox.files("c").len(), 3);
    sandbox.shell("mkdir -p c/.hexcert-lock/elsewhere@1@a; hexcert prove 5 -o c --time-limit 0.5").exits(3);
    sandbox.run("check c --expect 4").exits(0);
}

#[test]
fn streams_are_written_through_and_links_are_followed() {
    let sandbox = Sandbox::new();
    for command in ["draw 2", "export 2 --format cnf"] {
        let plain = sandbox.run(command).exits(0).stdout;
        for line in [
            "echo before > log; RUN -o /dev/stdout >> log; echo after >> log",
            "{ echo before; RUN -o /dev/fd/1; echo after; } > log",
            "{ echo before >&2; RUN -o /dev/stderr; echo after >&2; } 2> log",
            "ln -sf /dev/fd/7 link; { echo before >&7; RUN -o link; echo after >&7; } 7> log",
            "rm -f pipe; mkfifo pipe; { echo before; cat pipe; echo after; } > log & RUN -o pipe; wait",
        ] {
            sandbox.shell(&line.replace("RUN", &format!("hexcert {command}"))).exits(0);
            assert_eq!(sandbox.read("log"), format!("before\n{plain}after\n"), "{line}");
        }
        sandbox.shell(&format!("rm -f made; ln -sf made to; hexcert {command} -o to; test -L to")).exits(0);
        assert_eq!(sandbox.read("made"), plain);
    }
}

#[test]
fn table_theorem_and_prove_refuse_the_same_foreign_files() {
    for setting in [
        "echo mine > proof.lrat",
        "echo mine > formula.cnf",
        "echo mine > certificate.json",
        r#"echo '{"format": 1, "board": "3x3", "mine": true}' > certificate.json"#,
        "hexcert export 3 -o formula.cnf; echo mine > proof.lrat",
        "hexcert export 3 -o formula.cnf; echo {} > certificate.json",
    ] {
        let sandbox = Sandbox::new();
        sandbox.shell(&format!("mkdir -p t/certificates/3x3; cd t/certificates/3x3; {setting}")).exits(0);
        let before = sandbox.files("t/certificates/3x3");
        for command in
            ["table 3 3 --certify -o t", "prove 3 -o t/certificates/3x3", "theorem --up-to 3 -o t/certificates"]
        {
            sandbox.run(command).exits(2).says("is not part of a hexcert certificate");
            assert!(sandbox.files("t/certificates/3x3") == before, "{setting}: {command}");
        }
    }
    let sandbox = Sandbox::new();
    sandbox
        .shell(
            "mkdir -p t/certificates/3x3; echo mine > t/certificates/3x3/proof.pbp; hexcert table 3 3 --certify -o t",
        )
        .exits(0);
    assert_eq!(sandbox.read("t/certificates/3x3/proof.pbp"), "mine\n");
    for foreign in
        ["my notes", "[1]", r#"{"board":"3x3","length":5}"#, &sandbox.read("t/certificates/3x3/certificate.json")]
    {
        sandbox.write("t/3x3.json", foreign);
        sandbox.run("table 3 3 -o t").exits(2).says("t/3x3.json is not part of");
        assert_eq!(sandbox.read("t/3x3.json"), foreign);
    }
}
