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
