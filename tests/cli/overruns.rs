//! Limits hold, and no input takes time, memory or disk out of proportion to its size.

use crate::harness::Sandbox;

const CAPPED: &str = "ulimit -v 2097152 2>/dev/null || true; ulimit -f 200000;";

#[test]
fn a_time_limit_ends_a_document_that_is_still_being_written() {
    // The reader takes nothing until hexcert has ended, so only the limit can end it.
    let line = "mkfifo pipe; exec 3<> pipe; hexcert export 300 --format opb --time-limit 0.5 > pipe";
    Sandbox::new().shell(line).exits(3).says("time limit");
}

#[cfg(target_os = "linux")]
#[test]
fn the_memory_limit_holds_for_the_whole_process() {
    let sandbox = Sandbox::new();
    let step = r#"perl -e 'print "pseudo-Boolean proof version 3.0\npol 1", " 1 +" x 7e6, ";\n"' > c/proof.pbp"#;
    sandbox.shell(&format!("hexcert prove 6 -o c; {step}")).exits(0);
    for arguments in ["count 30 --list", "check c"] {
        let peak = "import resource, subprocess, sys
code = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(code, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024)";
        let said =
            sandbox.shell(&format!("python3 -c '{peak}' hexcert {arguments} --memory-limit 100M")).exits(0).stdout;
        assert!(said.trim().strip_prefix("3 ").unwrap().parse::<u32>().unwrap() < 160, "{arguments}: {said}");
    }
}

#[test]
fn small_inputs_stay_small() {
    let sandbox = Sandbox::new();
    let capped = |line: &str| sandbox.shell(&format!("{CAPPED} {line}"));
    for piece in [",", ",\\n", "[]", "a,\\n"] {
        let line = format!("perl -e 'print \"{piece}\" x (6e7 / length \"{piece}\")' | hexcert inspect - --board 3");
        capped(&line).exits(2);
    }
    capped("hexcert draw 1x100000 -o tall.txt; hexcert inspect tall.txt").exits(0).says("100000 stones");
    for (opening, filling) in [("", "\\0"), ("", "x\\n"), ("pseudo-Boolean proof version 3.0\\n", "\\0")] {
        let endless = format!("perl -e 'print \"{opening}\"; print \"{filling}\" x 1e6 while 1'");
        let run = capped(&format!("{endless} | hexcert prove 4 --from-pbp -"));
        assert!(matches!(run.code, Some(1 | 2)) && !run.stderr.contains("too large"), "{run:?}");
    }
}

#[test]
fn a_long_narrow_board_is_proved_past_the_limit_for_counting() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.json("prove 10001x5", 0)["sharp"], true);
    sandbox.run("count 10001x5").exits(2).says("`hexcert solve` can still");
}
