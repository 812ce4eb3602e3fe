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

/// Two separate cycles would give the length, if the statement let them.
#[test]
fn an_outside_solver_needs_one_round() {
    let sandbox = Sandbox::new();
    sandbox.write("g.edges", edges((0..12).map(|it| (it, it / 6 * 6 + (it + 1) % 6))));
    let solve = |flags: &str| {
        sandbox
            .shell(&format!("hexcert export g.edges --format opb {flags} | sed '1s/ #equal.*//' | clasp | tee answer"))
    };
    for flags in ["--length 6", "--cycle --length 7"] {
        solve(flags).says("s UNSATISFIABLE");
    }
    for (flag, length) in [("", 5), ("--cycle", 6)] {
        solve(&format!("{flag} --length {length}")).says("s SATISFIABLE");
        assert_eq!(sandbox.json(&format!("inspect answer --graph g.edges {flag}"), 0)["length"], length);
    }
    // The formula depends on the question alone, so a proof that was stored long ago still fits it.
    let stored =
        "\"$REPO\"/examples/dodecahedron.edges --from-pbp \"$REPO\"/tests/fixtures/format-4/symmetry/proof.pbp";
    assert_eq!(sandbox.json(&format!("prove {stored} -o c"), 0)["refuted_by"], "outside");
    sandbox.run("export torus:60 --format opb --length 2400 -o large.opb").exits(0);
}

#[test]
fn cliques_components_and_dense_graphs_are_proved() {
    let sandbox = Sandbox::new();
    let pairs = |order: usize| (0..order).flat_map(|other| (0..other).map(move |one| (one, other)));
    let chain = (200..220).map(|it| (it, it + 1)).chain([(0, 200), (100, 220)]);
    let petersen = (0..5).flat_map(|it| [(it, (it + 1) % 5), (it, it + 5), (it + 5, (it + 2) % 5 + 5)]);
    let many = (0..300).flat_map(|copy| petersen.clone().map(move |(one, other)| (10 * copy + one, 10 * copy + other)));
    for (text, length) in [
        (edges(pairs(150).filter(|(one, other)| one % 5 != other % 5)), 3),
        (edges(pairs(200).filter(|(one, other)| one / 100 == other / 100).chain(chain)), 25),
        (edges(pairs(130).filter(|(one, other)| ![1, 129].contains(&(other - one)))), 4),
        (edges(many), 5),
    ] {
        sandbox.write("g.edges", text);
        assert_eq!(sandbox.json("prove g.edges -o c", 0)["length"], length);
    }
}

#[test]
fn a_graph_that_is_too_wide_for_the_tables_is_counted_by_trying_every_path() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.json("count queen:7 --explain", 0)["plan"][0]["method"], "exhaustive");
    assert_eq!(sandbox.json("count grid:9 --explain", 0)["plan"][0]["method"], "dp");
    assert_eq!(sandbox.json("count queen:6", 0)["count"], sandbox.json("count queen:6 --engine sat", 0)["count"]);
    sandbox.run("count queen:7 --engine dp").exits(2).says("too wide");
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
