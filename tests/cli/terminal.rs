//! What a person sees, and flags as people type them.

use crate::harness::Sandbox;

#[cfg(target_os = "linux")]
fn on_terminal(arguments: &str) -> String {
    Sandbox::new()
        .shell(&format!("NO_COLOR=1 script -qec 'hexcert {arguments} 2> /dev/null' /dev/null"))
        .exits(0)
        .stdout
}

#[cfg(target_os = "linux")]
#[test]
fn tables_fit_80_columns_and_lose_nothing() {
    for arguments in ["compare 1..8", "compare 21", "theorem --up-to 10", "table 1..20 15..16"] {
        let (shown, piped) = (on_terminal(arguments), Sandbox::new().run(arguments).exits(0).stdout);
        assert!(shown.lines().all(|line| line.chars().count() <= 80), "{shown}");
        let mut figures = piped.split_whitespace().filter(|word| word.parse::<u64>().is_ok());
        assert!(figures.all(|figure| shown.split_whitespace().any(|word| word == figure)), "{shown}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_large_path_is_summed_up_on_a_terminal_and_whole_in_a_pipe() {
    for (side, advice, stones) in [(30, "hexcert draw 30x30 -o path.svg", 442), (400, "path.sgf", 79_900)] {
        let shown = on_terminal(&format!("solve {side}"));
        assert!(shown.len() < 400 && shown.contains(advice), "{shown}");
        let piped = Sandbox::new().run(&format!("solve {side}")).exits(0).stdout;
        assert_eq!(piped.lines().last().unwrap().split(' ').count(), stones);
    }
    assert_eq!(on_terminal("solve 20").matches('●').count(), 195);
}

#[test]
fn o_and_out_both_work_and_an_idle_flag_gets_a_warning() {
    let sandbox = Sandbox::new();
    for command in ["prove 3", "theorem --up-to 2", "table 2 2", "export 3 --format lp", "draw 3"] {
        for flag in ["-o", "--out", "--output"] {
            sandbox.shell(&format!("hexcert {command} {flag} made; rm -r made")).exits(0);
        }
    }
    for arguments in
        ["export 3 --format cnf --no-cuts", "prove 6 --proof cutting-planes --solver varisat", "draw 3 --board 4"]
    {
        assert!(sandbox.run(arguments).exits(0).stderr.contains("warning: --"), "{arguments}");
    }
    assert_eq!(sandbox.run("export 3 --format lp --no-cuts").exits(0).stderr, "");
}

#[test]
fn help_fits_80_columns_and_says_what_hex_is() {
    let sandbox = Sandbox::new();
    for command in ["", "prove", "check", "solve", "count", "compare", "theorem", "export", "inspect", "draw", "table"]
    {
        for flag in ["-h", "--help"] {
            let help = sandbox.run(&format!("{command} {flag}")).exits(0).stdout;
            assert!(help.lines().all(|line| line.chars().count() <= 80), "{help}");
            assert!(
                ["sweep", "kernel", "plain statement", "frontier"].iter().all(|word| !help.contains(word)),
                "{help}"
            );
        }
    }
    sandbox.run("--help").says("Hex is a game");
    sandbox.run("--version").says("hexcert 0.2.0");
}

#[cfg(target_os = "linux")]
#[test]
fn a_drawing_is_shown_only_if_it_fits_and_a_wait_for_input_is_announced() {
    let shown = |line: &str| Sandbox::new().shell(&format!("NO_COLOR=1 script -qec '{line}' /dev/null")).stdout;
    let narrow = shown("stty cols 60; hexcert draw 30");
    assert!(narrow.contains("less") && narrow.lines().all(|line| line.trim_end().chars().count() <= 60), "{narrow}");
    assert_eq!(shown("stty cols 200; hexcert draw 30").matches('●').count(), 442);
    assert!(shown("hexcert inspect - --time-limit 1").contains("waiting for input"));
    assert!(!shown("echo a1 | hexcert inspect - --board 1").contains("waiting"));
}
