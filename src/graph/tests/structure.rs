//! Graphs that are built to meet each reduction and each kind of join, against following every path.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{checked, listed, proved_after_a_search, solved};
use crate::{
    graph::{
        Incumbent, InducedPath, Question,
        frontier::Order,
        growth::{Purpose, Survey},
        ilp::{
            proof::write_tree,
            search::{SearchOptions, branch_and_cut},
        },
        reduction::Reduction,
        twins::Twins,
    },
    job::count::{Counting, Request, Wanted, graph::InGraph},
    runtime::{limits::Limits, parallel},
    solve::{Engine, Proof, Refutation, Refuter},
    testing::graphs::{built_graph, graph_of, of_cycles},
    trusted::graph::{Statement, Vertex},
};

fn built_question(seed: u64) -> Question {
    let rng = &mut Rng::with_seed(seed);
    let graph = built_graph(rng);
    let mut set = |most| {
        (0..if seed % 2 == 1 && rng.bool() { rng.usize(..=most) } else { 0 })
            .map(|_| Vertex(rng.usize(..graph.order())))
            .collect()
    };
    let (ends, through, avoid): (_, BTreeSet<_>, BTreeSet<_>) = ([set(3), set(3)], set(1), set(3));
    let question = Question { graph, ends, avoid: &avoid - &through, through, is_cycle: false };
    if seed % 5 == 4 { of_cycles(question) } else { question }
}

/// The vertex sets of all the paths that are asked about.
fn followed(question: &Question) -> BTreeSet<Vec<Vertex>> {
    let (graph, mut found) = (&question.graph, BTreeSet::new());
    let mut waiting: Vec<Vec<Vertex>> = graph.each_vertex().map(|it| vec![it]).collect();
    while let Some(vertices) = waiting.pop() {
        let is_one = InducedPath::new(graph, vertices.clone(), question.is_cycle).is_ok_and(|it| question.admits(&it));
        found.extend(is_one.then(|| Vec::from_iter(vertices.iter().copied().collect::<BTreeSet<_>>())));
        if InducedPath::new(graph, vertices.clone(), false).is_ok() {
            waiting
                .extend(graph.neighbours(vertices[vertices.len() - 1]).map(|next| [&vertices[..], &[next]].concat()));
        }
    }
    found
}

#[test]
fn joins_and_twins_count_and_list_what_there_is() {
    let seeds: Vec<u64> = (0..500).collect();
    let met = parallel::map(&seeds, 0, &Limits::default(), |&seed, limits| {
        let question = built_question(seed);
        let (all, twins) = (followed(&question), Twins::of(&question));
        let longest = all.iter().map(Vec::len).max().unwrap_or(1);
        let order = Order::by_elimination(&twins.question, f64::INFINITY, seed, limits).unwrap();
        for (wanted, least) in
            [(Wanted::Longest, longest), (Wanted::Top(3), longest.saturating_sub(2)), (Wanted::All, 1)]
        {
            for prunes in [false, true] {
                let mut counting = InGraph::new(&question, Request { wanted, ..Request::LONGEST }, limits).unwrap();
                let frontier = counting.frontier.as_mut().unwrap();
                (frontier.order, frontier.prunes) = (order.clone(), prunes);
                let expected: BTreeSet<_> = all.iter().filter(|it| it.len() >= least).cloned().collect();
                assert_eq!(listed(&counting), expected, "{wanted:?} {prunes} {question:?}");
            }
        }
        [order.has_joins(), order.width > 3, twins.question.avoid.len() > question.avoid.len()]
    });
    assert!((0..3).all(|kind| met.iter().filter(|it| it[kind]).count() > 80));
}

#[test]
fn every_reduction_is_derived_in_the_proof() {
    let seeds: Vec<u64> = (500..1_100).collect();
    let saved = parallel::map(&seeds, 0, &Limits::default(), |&seed, limits| {
        let question = built_question(seed);
        let longest = followed(&question).iter().map(Vec::len).max();
        assert_eq!([solved(&question, None), solved(&question, Some(Engine::Dp))], [longest; 2], "{question:?}");
        for (is_first_order, wants_proof) in [(false, true), (true, true), (false, false)] {
            let (incumbent, widest_beam) =
                (Incumbent::new(&question, Engine::Ilp).unwrap(), (seed % 3 == 0).then_some(500));
            let tree = branch_and_cut(
                &incumbent,
                incumbent.goal(),
                SearchOptions {
                    is_first_order,
                    wants_proof,
                    widest_beam,
                    uses_symmetry: true,
                    ..SearchOptions::default()
                },
                limits,
            );
            let tree = tree.unwrap_or_else(|error| panic!("{error} {is_first_order} {question:?}"));
            assert_eq!(
                (incumbent.known(), tree.refutation.goal),
                (longest.unwrap_or(0), incumbent.goal()),
                "{question:?}"
            );
            if wants_proof {
                let statement = Statement::new(question.clone(), incumbent.goal());
                let proof = Proof::by(move |statement, out, limits| write_tree(statement, &tree, out, limits));
                checked(Refutation::new(statement, Refuter::Ilp, proof), &incumbent);
            }
        }
        question.graph.order() - Reduction::of(&question).core.order()
    });
    assert!(saved.iter().filter(|&&it| it > 0).count() > 300);
}

/// Beams that are far too narrow lose the longest paths, and must say so by their bound.
#[test]
fn a_beam_gives_a_true_bound_and_meters_change_no_count() {
    let seeds: Vec<u64> = (0..12).collect();
    parallel::map(&seeds, 0, &Limits::default(), |&seed, limits| {
        let rng = &mut Rng::with_seed(seed);
        let tree: Vec<_> = (1..110).map(|it| (rng.usize(it - it.min(12)..it), it)).collect();
        let pairs = (0..34).map(|_| (rng.usize(..110), rng.usize(..110))).filter(|it| it.0 != it.1);
        let edges: BTreeSet<_> = pairs.map(|(a, b)| (a.min(b), a.max(b))).chain(tree).collect();
        let question = Question { is_cycle: seed % 3 == 2, ..graph_of(110, edges).into() };
        let order = Order::by_elimination(&Twins::of(&question).question, f64::INFINITY, 0, limits).unwrap();
        let tallies = [false, true].map(|prunes| {
            let mut counting = InGraph::new(&question, Request::LONGEST, limits).unwrap();
            let frontier = counting.frontier.as_mut().unwrap();
            (frontier.order, frontier.prunes) = (order.clone(), prunes);
            counting.tallies(limits).unwrap()
        });
        assert_eq!(tallies[0], tallies[1], "{seed}");
        let (mut frontier, incumbent) = (
            InGraph::new(&question, Request::LONGEST, limits).unwrap().frontier.unwrap(),
            Incumbent::new(&question, Engine::Dp).unwrap(),
        );
        (frontier.order, frontier.prunes, frontier.widest_beam) = (order, true, Some(0));
        let ready = frontier.ready(&incumbent, incumbent.goal(), limits).unwrap();
        for beam in [3, 10, 30, 100] {
            ready.search_in_beam(beam).unwrap();
            assert!((incumbent.known()..=incumbent.upper_bound()).contains(&tallies[0][0].length()), "{seed} {beam}");
        }
    });
}

#[test]
fn growing_paths_refutes_the_right_length() {
    let seeds: Vec<u64> = (0..500).collect();
    let parts = parallel::map(&seeds, 0, &Limits::default(), |&seed, limits| {
        let rng = &mut Rng::with_seed(seed);
        let (order, density) = (rng.usize(1..26), 0.1 + 0.6 * rng.f64().powi(2));
        let pairs = (0..order).flat_map(|b| (0..b).map(move |a| (a, b)));
        let random =
            Question { is_cycle: seed % 3 == 0, ..graph_of(order, pairs.filter(|_| rng.f64() < density)).into() };
        let question = if seed % 4 < 2 { built_question(seed / 2) } else { random };
        let (longest, survey) =
            (followed(&question).iter().map(Vec::len).max(), Survey::of(&question, Purpose::Prove(0), true, limits));
        assert_eq!(proved_after_a_search(&question, survey.unwrap()), [longest; 2], "{question:?}");
        question.graph.components(vec![true; question.graph.order()]).len()
    });
    assert!(parts.iter().filter(|&&it| it > 1).count() > 100);
}

#[cfg(feature = "solvers")]
#[test]
fn easy_graphs_are_proved_with_no_split() {
    let bipartite = |one: usize, other: usize| {
        graph_of(one + other, (0..one).flat_map(|a| (one..one + other).map(move |b| (a, b))))
    };
    let rings = |count: usize, size: usize| {
        graph_of(count * size, (0..count * size).map(|it| (it, it / size * size + (it + 1) % size)))
    };
    let windmill = (0..60).flat_map(|blade| {
        [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]
            .map(|(a, b)| [a, b].map(|it| if it == 0 { 0 } else { 4 * blade + it }).into())
    });
    for (graph, longest) in [
        (graph_of(50_000, (1..50_000).map(|it| (it / 2, it))), 31),
        (rings(1, 50_000), 49_999),
        (rings(100, 5), 4),
        (graph_of(241, windmill), 7),
        (bipartite(3, 200), 3),
        (bipartite(70, 70), 3),
    ] {
        let limits = Limits::default();
        assert_eq!(super::proved_by(&graph.clone().into(), &limits), Some(longest), "{graph}");
        assert_eq!(limits.statistics().splits, 0, "{graph}");
    }
    // Where several components each have a long chain, a few splits tell them apart.
    assert_eq!(super::proved_by(&rings(20, 300).into(), &Limits::default()), Some(299));
}
