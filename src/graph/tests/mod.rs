//! Every way to settle a graph, against brute force.

#[cfg(feature = "solvers")]
mod plans;
mod statement;
mod structure;
mod symmetry;

use std::{collections::BTreeSet, sync::Arc};

use fastrand::Rng;

use super::{
    Graph, Incumbent, Plan, Question, Step,
    frontier::proof::Tables,
    growth::{EveryPath, Growth, Purpose, Survey},
};
use crate::{
    job::{
        count::{Counting, Request, Wanted, graph::InGraph},
        solve::solve,
    },
    kit::sat::refutation::Solver,
    runtime::{error::Error, limits::Limits, parallel},
    solve::{Aim, Engine, Options, Proof, Refutation, Runner, Subject, incumbent::Paths},
    testing::graphs::{built_graph, graph_of, induced_paths, of_cycles, random_question},
    trusted::{
        Formula, ProofKind, Quota,
        graph::{Statement, Vertex},
        lines::Lines,
        pb,
    },
};

fn solved(question: &Question, engine: Option<Engine>) -> Option<usize> {
    match solve(question, engine, None, &Limits::default()) {
        Ok(solution) => Some(solution.path().length()).filter(|_| solution.is_optimal()).or(Some(usize::MAX)),
        Err(Error::NoInducedPath | Error::NoInducedCycle) => None,
        Err(error) => panic!("{question:?}: {error}"),
    }
}

/// The length that one refuter finds with no help from the first local search. Its proof must pass the kernel, and must
/// not once the statement asks for a length that a path has.
fn proved(question: &Question, options: &Options, solver: Solver) -> Option<usize> {
    proved_within(question, options, solver, &Limits::default())
}

fn proved_within(question: &Question, options: &Options, solver: Solver, limits: &Limits) -> Option<usize> {
    let (mut plan, _) = question.plan_to_prove(options, limits).unwrap();
    plan.steps.remove(0);
    let runner = Runner::new(plan, None).unwrap();
    checked(runner.run(Aim::Refute(None, solver), limits).unwrap()?, &runner.incumbent)
}

/// The same by the usual plan.
fn proved_by(question: &Question, limits: &Limits) -> Option<usize> {
    let runner = Runner::new(question.plan_to_prove(&Options::default(), limits).unwrap().0, None).unwrap();
    checked(runner.run(Aim::Refute(None, Solver::Cadical), limits).unwrap()?, &runner.incumbent)
}

/// The same by the two proofs that follow a search of their own, with no other method.
fn proved_after_a_search(question: &Question, survey: Survey) -> [Option<usize>; 2] {
    let (limits, survey) = (&Limits::default(), Arc::new(survey));
    let search = Step::always(EveryPath { survey: Arc::clone(&survey), may_give_up: false });
    let tables = Tables::of(question, limits).filter(|_| question.graph.edges().len() <= 30).map(Step::always);
    let growth = Step::always(Growth(survey));
    [growth.clone(), tables.unwrap_or(growth)].map(|proof| {
        let runner = Runner::new(Plan::new(question, vec![search.clone(), proof]), None).unwrap();
        checked(runner.run(Aim::Refute(None, Solver::Cadical), limits).unwrap()?, &runner.incumbent)
    })
}

fn checked(refuted: Refutation<Question>, incumbent: &Incumbent) -> Option<usize> {
    let (mut text, Proof::Ours(write)) = (Vec::new(), &refuted.proof) else { panic!("the proof is ours") };
    write(&refuted.statement, &mut text, &Limits::default()).unwrap().unwrap();
    let check =
        |statement: &Statement| pb::check(statement, Lines::new(&text[..]), Quota { search: 0, ..Quota::UNLIMITED });
    assert_eq!(
        (check(&refuted.statement), refuted.statement.length),
        (Ok(()), incumbent.goal()),
        "{:?}",
        incumbent.question
    );
    assert!(
        incumbent.known() < incumbent.question.shortest()
            || check(&Statement { length: incumbent.known(), ..refuted.statement }).is_err()
    );
    incumbent.solution().map(|solution| solution.path().length())
}

fn agrees_with_brute_force(question: &Question) -> Option<usize> {
    let longest = induced_paths(question).iter().map(Vec::len).max();
    assert_eq!(solved(question, None), longest, "{question:?}");
    assert_eq!(solved(question, Some(Engine::Exhaustive)), longest, "{question:?}");
    assert_eq!(solved(question, Some(Engine::Dp)), longest, "{question:?}");
    let survey = Survey::of(question, Purpose::Prove(0), true, &Limits::default()).unwrap();
    assert_eq!(proved_after_a_search(question, survey), [longest; 2], "{question:?}");
    if cfg!(feature = "solvers") && question.is_cycle {
        let by_lp = proved(question, &Options { by_branch_and_cut: true, ..Options::default() }, Solver::Cadical);
        assert_eq!([solved(question, Some(Engine::Ilp)), by_lp], [longest; 2], "{question:?}");
    } else if cfg!(feature = "solvers") {
        let by_sat = Options { proof: Some(ProofKind::Sat), ..Options::default() };
        let by_lp = Options { by_branch_and_cut: true, ..Options::default() };
        assert_eq!(
            [Engine::Ilp, Engine::Sat].map(|engine| solved(question, Some(engine))),
            [longest; 2],
            "{question:?}"
        );
        assert_eq!(
            [&by_lp, &by_sat].map(|wishes| proved(question, wishes, Solver::Cadical)),
            [longest; 2],
            "{question:?}"
        );
        if question.graph.order().is_multiple_of(4) {
            assert_eq!(proved(question, &by_sat, Solver::Varisat), longest, "{question:?}");
        }
    }
    longest
}

/// One graph of each shape on one vertex more, as sorted edges.
fn grown(shapes: &BTreeSet<Vec<(usize, usize)>>, order: usize) -> BTreeSet<Vec<(usize, usize)>> {
    let mut orders = vec![Vec::new()];
    for vertex in 0..order {
        let with = |it: &Vec<usize>, place: usize| [&it[..place], &[vertex], &it[place..]].concat();
        orders = orders.iter().flat_map(|it| (0..=vertex).map(|place| with(it, place))).collect();
    }
    let canonical = |edges: Vec<(usize, usize)>| {
        let code = |to: &&Vec<usize>| {
            edges.iter().map(|&(a, b)| 1_u64 << (8 * to[a].max(to[b]) + to[a].min(to[b]))).sum::<u64>()
        };
        let to = orders.iter().min_by_key(code).unwrap();
        Vec::from_iter(edges.iter().map(|&(a, b)| (to[a].min(to[b]), to[a].max(to[b]))).collect::<BTreeSet<_>>())
    };
    let joined = |edges: &[(usize, usize)], set: usize| {
        edges.iter().copied().chain((0..order - 1).filter(|it| set >> it & 1 == 1).map(|it| (it, order - 1))).collect()
    };
    shapes.iter().flat_map(|edges| (0..1 << (order - 1)).map(|set| canonical(joined(edges, set)))).collect()
}

#[test]
fn every_graph_of_up_to_7_vertices() {
    let mut shapes = BTreeSet::from([Vec::new()]);
    for (order, count) in (1..).zip([1, 2, 4, 11, 34, 156, 1044]) {
        shapes = grown(&shapes, order);
        let graphs: Vec<Question> = shapes.iter().map(|edges| graph_of(order, edges.iter().copied()).into()).collect();
        let lengths = parallel::map(&graphs, 0, &Limits::default(), |question, _| agrees_with_brute_force(question));
        assert_eq!((lengths.len(), lengths.into_iter().max()), (count, Some(Some(order))));
        let cycles =
            parallel::map(&graphs, 0, &Limits::default(), |it, _| agrees_with_brute_force(&of_cycles(it.clone())));
        assert_eq!(cycles.into_iter().max(), Some((order > 2).then_some(order)));
    }
    assert_eq!(solved(&graph_of(0, []).into(), None), None);
}

#[test]
fn random_graphs_with_random_end_sets_and_restrictions() {
    let questions: Vec<Question> = (0..1_200).map(|seed| random_question(&mut Rng::with_seed(seed), 16)).collect();
    let lengths = parallel::map(&questions, 0, &Limits::default(), |question, _| agrees_with_brute_force(question));
    let count = |wanted: fn(&Option<usize>) -> bool| lengths.iter().filter(|it| wanted(it)).count();
    assert!(count(Option::is_none) > 50 && count(|it| *it == Some(1)) > 10 && count(|it| *it >= Some(7)) > 100);
}

#[test]
fn the_cycles_of_random_graphs_with_restrictions() {
    let question = |seed| match &mut Rng::with_seed(seed) {
        rng if seed % 3 == 0 => Some(built_graph(rng)).filter(|it| it.order() <= 19).map(Question::from),
        rng => Some(random_question(rng, 16)),
    };
    let questions: Vec<Question> = (0..1_200).filter_map(question).map(of_cycles).collect();
    let lengths = parallel::map(&questions, 0, &Limits::default(), |question, limits| {
        let longest = agrees_with_brute_force(question);
        let found = solve(question, Some(Engine::Local), None, limits).map_or(0, |it| it.path().length());
        (longest, found == longest.unwrap_or(0))
    });
    let count = |wanted: fn(Option<usize>) -> bool| lengths.iter().filter(|it| wanted(it.0)).count();
    assert!(count(|it| it.is_none()) > 50 && count(|it| it == Some(3)) > 50 && count(|it| it >= Some(7)) > 50);
    assert!(lengths.iter().filter(|it| !it.1).count() < lengths.len() / 20, "the local search finds nearly all");
}

/// These are large enough for the search to split, to drop cuts, and to raise its goal in the middle of a tree.
#[cfg(feature = "solvers")]
#[test]
fn larger_graphs_against_trying_every_path() {
    let graphs = (0..24).map(|seed| {
        let (mut rng, order) = (Rng::with_seed(seed), 30 + seed as usize % 8);
        let pairs = (0..order).flat_map(|b| (0..b).map(move |a| (a, b)));
        graph_of(order, pairs.filter(|_| rng.f64() < [0.1, 0.17, 0.4][seed as usize % 3]))
    });
    let counted = Limits::default();
    parallel::map(&graphs.map(Question::from).collect::<Vec<_>>(), 0, &Limits::default(), |question, _| {
        let longest = solved(question, Some(Engine::Exhaustive));
        for proof in [Some(ProofKind::Sat), None] {
            assert_eq!(proved(question, &Options { proof, ..Options::default() }, Solver::Cadical), longest);
        }
        let by_lp = Options { by_branch_and_cut: true, ..Options::default() };
        assert_eq!(proved_within(question, &by_lp, Solver::Cadical, &counted), longest);
    });
    let done = counted.statistics();
    assert!(done.splits > 0 && done.columns_fixed > 0 && done.cuts_dropped > 0 && done.goals_raised > 0, "{done:?}");
}

#[test]
fn a_hex_board_as_a_graph_has_the_boards_length() {
    for board in crate::testing::boards(if cfg!(feature = "solvers") { 8 } else { 5 }) {
        let names = board.cells().map(|cell| cell.to_string());
        let edges =
            board.cells().flat_map(|cell| board.neighbours(cell).map(move |it| (board.index(cell), board.index(it))));
        let question = Question::new(Graph::new(names, edges.filter(|(one, other)| one < other)).unwrap());
        let row = |row| board.row(row).map(|cell| cell.to_string());
        let question = question.starting_in(row(1)).unwrap().ending_in(row(board.rows())).unwrap();
        let length = crate::solve(board, Engine::Dp, &Limits::default()).unwrap().path().length();
        assert_eq!(solved(&question, None), Some(length), "{board}");
    }
}

fn counting(question: &Question, engine: Engine, prunes: bool, wanted: Wanted) -> BTreeSet<Vec<Vertex>> {
    let mut counting =
        InGraph::new(question, Request { engine: Some(engine), wanted, ..Request::LONGEST }, &Limits::default())
            .unwrap();
    if let Some(frontier) = &mut counting.frontier {
        frontier.prunes = prunes;
    }
    listed(&counting)
}

/// The vertex sets that a count lists. Its counts must agree with them.
fn listed(counting: &InGraph) -> BTreeSet<Vec<Vertex>> {
    let (limits, mut listed) = (Limits::default(), Vec::new());
    let tallies = counting.lister(&limits).unwrap()(&mut |path| {
        listed.push(Vec::from_iter(path.places().iter().copied().collect::<BTreeSet<_>>()));
        std::ops::ControlFlow::Continue(())
    });
    assert_eq!(tallies.unwrap(), counting.tallies(&limits).unwrap());
    let different: BTreeSet<_> = listed.iter().cloned().collect();
    assert_eq!(different.len(), listed.len());
    different
}

#[test]
fn every_engine_counts_and_lists_what_brute_force_finds() {
    let seeds: Vec<u64> = (0..900).collect();
    let counts = parallel::map(&seeds, 0, &Limits::default(), |&seed, _| {
        let question = random_question(&mut Rng::with_seed(seed + 5_000), 15);
        let question = if seed % 4 == 3 { of_cycles(question) } else { question };
        let all = induced_paths(&question);
        let longest = all.iter().map(Vec::len).max();
        assert_eq!(solved(&question, Some(Engine::Dp)), longest, "{question:?}");
        let (longest, some) = (longest.unwrap_or(1), longest.unwrap_or(1).saturating_sub(seed as usize % 3).max(1));
        for (lengths, wanted) in
            [(Wanted::Longest, longest..=longest), (Wanted::All, 1..=longest), (Wanted::Exactly(some), some..=some)]
        {
            let expected: BTreeSet<_> = all.iter().filter(|path| wanted.contains(&path.len())).cloned().collect();
            let methods = [(Engine::Dp, false), (Engine::Dp, true), (Engine::Exhaustive, false), (Engine::Sat, false)];
            for &(engine, prunes) in &methods[..if cfg!(feature = "solvers") && !question.is_cycle { 4 } else { 3 }] {
                assert_eq!(
                    counting(&question, engine, prunes, lengths),
                    expected,
                    "{engine} {prunes} {lengths:?} {question:?}"
                );
            }
        }
        all.len()
    });
    assert!(counts.iter().filter(|&&count| count > 100).count() > 30);
}

/// These have states enough to be dealt into buckets, and their bound prunes.
#[cfg(feature = "solvers")]
#[test]
fn pruning_and_the_order_of_the_vertices_change_no_count() {
    let names = ["grid:11", "king:9", "torus:6", "triangle:13", "hexagon:6", "rhombus:10x11", "knight:5x6"];
    for (name, is_cycle) in names.map(|it| (it, false)).into_iter().chain(names[1..4].iter().map(|&it| (it, true))) {
        let graph = crate::graph::family(name).unwrap();
        let mut places: Vec<usize> = (0..graph.order()).collect();
        Rng::with_seed(1).shuffle(&mut places);
        let shuffled = graph_of(graph.order(), graph.edges().map(|(one, other)| (places[one], places[other])));
        let tallies = [(graph.clone(), false), (graph, true), (shuffled, true)].map(|(graph, prunes)| {
            let mut counting = InGraph::new(
                &Question { is_cycle, ..graph.into() },
                Request { engine: Some(Engine::Dp), ..Request::LONGEST },
                &Limits::default(),
            )
            .unwrap();
            counting.frontier.as_mut().unwrap().prunes = prunes;
            counting.tallies(&Limits::default()).unwrap()
        });
        assert!(tallies[0].len() == 1 && tallies.iter().all(|it| *it == tallies[0]), "{name}: {tallies:?}");
    }
}

/// A chain of k squares, joined corner to corner, can be crossed in 2^k ways. Its paths are too long to drop by recursion.
#[test]
fn a_count_can_pass_any_machine_word_and_a_path_can_be_very_long() {
    let squares = 20_000;
    let chain = graph_of(
        3 * squares + 1,
        (0..3 * squares).step_by(3).flat_map(|it| [(it, it + 1), (it, it + 2), (it + 1, it + 3), (it + 2, it + 3)]),
    );
    let question = Question::new(chain).starting_in(["0"]).unwrap().ending_in([(3 * squares).to_string()]).unwrap();
    let counting =
        InGraph::new(&question, Request { may_prune: false, ..Request::LONGEST }, &Limits::default()).unwrap();
    let tally = counting.tallies(&Limits::default()).unwrap().remove(0);
    assert_eq!((tally.length(), tally.number()), (2 * squares + 1, crate::BigUint::from(1_u8) << squares));
    let first = counting.lister(&Limits::default()).unwrap()(&mut |_| std::ops::ControlFlow::Break(()));
    assert_eq!(first.unwrap()[0].length(), 2 * squares + 1);
}

/// Each graph is dense, so that brute force can do it, and its vertices straddle the end of a word.
#[test]
fn trying_every_path_agrees_with_brute_force_on_both_sides_of_each_width() {
    let orders = [63, 64, 65, 127, 128, 129, 255, 256, 257, 513];
    parallel::map(&orders, 0, &Limits::default(), |&order, _| {
        let rng = &mut Rng::with_seed(order as u64);
        let pairs = (0..order).flat_map(|b| (0..b).map(move |a| (a, b)));
        let graph = graph_of(order, pairs.filter(|_| rng.f64() > 6.0 / order as f64));
        let (plain, last) = (Question::new(graph.clone()), [(order - 1).to_string()]);
        // A plain search from each vertex, which meets every path from both ends.
        let (mut waiting, mut all) = (graph.each_vertex().map(|it| vec![it]).collect::<Vec<_>>(), Vec::new());
        let apart: Vec<Vec<Vertex>> = graph
            .each_vertex()
            .map(|one| graph.each_vertex().filter(|&it| it != one && !graph.are_joined(one, it)).collect())
            .collect();
        while let Some(path) = waiting.pop() {
            let (&tip, body) = path.split_last().unwrap();
            let ways = body.first().map_or_else(|| graph.neighbours(tip).collect(), |it| apart[it.0].clone());
            let fits = |next: &Vertex| graph.are_joined(tip, *next) && body.iter().all(|it| apart[it.0].contains(next));
            waiting.extend(ways.into_iter().filter(fits).map(|next| [&path[..], &[next]].concat()));
            all.extend((path[0] <= tip).then_some(path));
        }
        let holds = |path: &&Vec<Vertex>| path.contains(&Vertex(order - 1));
        let ends = |path: &&Vec<Vertex>| path.last() == Some(&Vertex(order - 1));
        for (question, paths) in [
            (plain.clone(), all.iter().collect::<Vec<_>>()),
            (plain.clone().passing(&last).unwrap(), all.iter().filter(holds).collect()),
            (plain.ending_in(&last).unwrap(), all.iter().filter(ends).collect()),
        ] {
            let longest = paths.iter().map(|it| it.len()).max();
            assert_eq!(solved(&question, Some(Engine::Exhaustive)), longest, "{order}");
            let request = Request { engine: Some(Engine::Exhaustive), wanted: Wanted::All, ..Request::LONGEST };
            let tallies =
                InGraph::new(&question, request, &Limits::default()).unwrap().tallies(&Limits::default()).unwrap();
            assert_eq!(tallies.len(), longest.unwrap());
            for tally in tallies {
                assert_eq!(
                    tally.number(),
                    paths.iter().filter(|it| it.len() == tally.length).count().into(),
                    "{order}"
                );
            }
        }
    });
}

#[test]
fn trying_every_path_finds_the_same_one_on_any_number_of_threads() {
    let graph = crate::graph::family("torus:6").unwrap();
    let path = |threads| {
        let search = crate::graph::Search::new(graph.clone()).engine(Engine::Exhaustive);
        search.run(&Limits::default().with_threads(threads)).unwrap().path().indices()
    };
    assert!([2, 3, 8].into_iter().all(|threads| path(threads) == path(1)));
}
