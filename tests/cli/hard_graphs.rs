//! Graphs that are large, or that go to another solver.

use std::fmt::Write;

use crate::harness::Sandbox;

fn edges(pairs: impl Iterator<Item = (usize, usize)>) -> String {
    pairs.fold(String::new(), |mut text, (one, other)| {
        writeln!(text, "v{one} v{other}").unwrap();
        text
    })
}

#[test]
fn a_tree_a_cycle_and_twins_of_any_size_are_solved_and_counted() {
    let sandbox = Sandbox::new();
    sandbox.write("tree.edges", edges((2..1 << 16).map(|it| (it / 2, it))));
    sandbox.write("cycle.edges", edges((0..100_000).map(|it| (it, (it + 1) % 100_000))));
    sandbox.write("twins.edges", edges((0..200).flat_map(|one| (200..400).map(move |other| (one, other)))));
    for (graph, length, count) in [("tree", 31, 1 << 28), ("cycle", 99_999, 100_000), ("twins", 3, 400 * 19_900)] {
        let (solved, counted) =
            (sandbox.json(&format!("solve {graph}.edges"), 0), sandbox.json(&format!("count {graph}.edges"), 0));
        assert!(
            solved["length"] == length && counted["length"] == length && counted["count"] == format!("{count}"),
            "{counted}"
        );
    }
}

#[test]
fn a_graph_past_the_limit_for_a_proof_still_gets_a_path_and_a_bound() {
    let answer = Sandbox::new().json("solve king:205 --time-limit 3", 3);
    assert!(answer["length"].as_u64() > Some(1) && answer["length"].as_u64() < answer["upper_bound"].as_u64());
}

#[test]
fn statistics_say_where_the_time_went_and_leave_the_output_alone() {
    let sandbox = Sandbox::new();
    let run = sandbox.run("prove king:6 --proof ilp -o c --statistics --json").exits(0);
    run.says("the LP at the root").says("checking the certificate").says("cuts added");
    assert!(serde_json::from_str::<serde_json::Value>(&run.stdout).is_ok());
}

/// Two separate cycles are too long to be listed at first, and the rest of the graph too large for our own search to get its moment.
#[test]
fn another_solvers_cycles_are_ruled_out_in_rounds() {
    let sandbox = Sandbox::new();
    let (rings, dust) =
        ((0..40).map(|it| (it, it / 20 * 20 + (it + 1) % 20)), (20..700).map(|it| (2 * it, 2 * it + 1)));
    sandbox.write("g.edges", edges(rings.chain(dust)));
    let solve = |flags: &str, file: &str| {
        sandbox.shell(&format!(
            "hexcert export g.edges --format opb --length 39 {flags} | sed '1s/ #equal.*//' | clasp | tee {file}"
        ))
    };
    solve("", "first.sol").says("s SATISFIABLE");
    let count = |flags: &str| {
        sandbox.run(&format!("export g.edges --format opb --length 39 {flags}")).exits(0).stdout.lines().count()
    };
    assert!(
        count("--rule-out first.sol") > count("")
            && count("--rule-out first.sol first.sol") == count("--rule-out first.sol")
    );

    // The solution with each cycle in turn. Then the formula has none, and a proof of it can come back.
    for (file, cycle, path) in [("a.sol", 1..=20, 21..=39), ("b.sol", 21..=40, 1..=19)] {
        sandbox
            .write(file, format!("v {}\n", cycle.chain(path).map(|it| format!("x{it}")).collect::<Vec<_>>().join(" ")));
    }
    let formula = sandbox.run("export g.edges --format opb --length 39 --rule-out b.sol a.sol").exits(0).stdout;
    let size = formula.lines().filter(|line| !line.starts_with('*')).count();
    // Each cycle lacks a vertex, and the pairs hold no more vertices than ends. So there are at most 19 + 19 + 2.
    let edges = 720;
    let cycle = |first: usize, rule: usize| {
        (first..first + 20).fold(format!("pol {rule}"), |sum, edge| format!("{sum} {} +", 3 * edge + 3)) + " 2 d"
    };
    let pairs = (40..1_400).fold(String::new(), |sum, vertex| format!("{sum} {} +", 3 * edges + 3 * vertex + 1));
    let needs = (40..edges).fold(String::new(), |sum, edge| format!("{sum} {} + {} +", 3 * edge + 1, 3 * edge + 2));
    let steps = format!(
        "{};\n{};\npol {} {} + {} + {} +{pairs}{needs};",
        cycle(0, size - 1),
        cycle(20, size),
        size + 1,
        size + 2,
        size - 2,
        size - 3
    );
    let end = format!("output NONE;\nconclusion UNSAT : {};\nend pseudo-Boolean proof;", size + 3);
    sandbox.write("proof.pbp", format!("pseudo-Boolean proof version 3.0\nf {size};\n{steps}\n{end}\n"));
    let prove = |flags: &str| sandbox.run(&format!("prove g.edges --from-pbp proof.pbp -o c {flags}"));
    prove("--length 41").exits(1);
    prove("--length 41 --rule-out a.sol b.sol").exits(0).says("41 or more vertices is unreachable");

    sandbox.write("path.sol", "v x1 x2 x3\n");
    prove("--length 41 --rule-out path.sol").exits(2).says("it is an induced path of 3 vertices");
    prove("--length 41 --rule-out g.edges").exits(2).says("g.edges");
    sandbox.run("export 5 --format opb --length 9 --rule-out a.sol").exits(2).says("is for a graph");
}

/// The LP of these falls short at very many places, and only a little at each.
#[test]
fn wheels_fans_and_long_chains_are_certified_under_any_names() {
    let sandbox = Sandbox::new();
    for seed in 0..12 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let (mut order, mut pairs) = (rng.usize(300..7_000), Vec::new());
        if seed % 3 < 2 {
            pairs.extend((1..order).map(|it| (0, it)).chain((2..order).map(|it| (it - 1, it))));
            pairs.extend((seed % 3 == 0).then_some((1, order - 1)));
        } else {
            let forks = rng.usize(2..7);
            order = forks;
            for _ in 0..2 * forks {
                let inner = order..order + rng.usize(2..3_000);
                order = inner.end;
                let chain: Vec<_> = [rng.usize(..forks)].into_iter().chain(inner).chain([rng.usize(..forks)]).collect();
                pairs.extend(chain.windows(2).map(|it| (it[0], it[1])));
            }
        }
        let mut names: Vec<usize> = (0..order).collect();
        rng.shuffle(&mut names);
        rng.shuffle(&mut pairs);
        sandbox.write("g.edges", edges(pairs.iter().map(|&(one, other)| (names[one], names[other]))));
        let proved = sandbox.json(&format!("prove g.edges -o c{seed}"), 0);
        assert_eq!(proved["length"], sandbox.json("solve g.edges --engine dp", 0)["length"], "seed {seed}");
    }
    sandbox.shell("hexcert prove \"$REPO\"/tests/inputs/searches/three-chains.col.xz").exits(0).says("17269 vertices");
}
