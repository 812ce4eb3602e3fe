//! The statements have the solutions that they should.

use super::*;
use crate::trusted::graph::ListedSet;

/// The variables that are true for a path or a cycle in this order, as the statement's comments give them.
fn as_variables(question: &Question, path: &[Vertex]) -> BTreeSet<usize> {
    let (graph, whole, last) = (&question.graph, 1 << question.graph.digits(), path[path.len() - 1]);
    let mut held: BTreeSet<usize> = path.iter().map(|&it| graph.x(it)).chain([graph.e(path[0])]).collect();
    held.extend((!question.is_cycle).then(|| graph.e(last)));
    let steps = path.windows(2).zip(1..).map(|(two, place)| (two[0], two[1], place));
    for (before, after, share) in steps.chain(question.is_cycle.then_some((path[0], last, 1))) {
        let edge = graph.edge(before, after).unwrap();
        let digits = |vertex, share: i64| graph.z(edge, vertex).filter(move |it| share & it.0 != 0).map(|it| it.1);
        held.extend(digits(before, whole - share).chain(digits(after, share)).chain([graph.y(edge)]));
    }
    held
}

#[test]
fn every_path_and_cycle_satisfies_the_statement_up_to_its_length_in_each_format() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let question = if seed % 2 == 0 { random_question(rng, 9) } else { of_cycles(random_question(rng, 9)) };
        let graph = &question.graph;
        let set = |_| {
            let mut vertices: Vec<Vertex> = graph.each_vertex().filter(|_| rng.bool()).collect();
            rng.shuffle(&mut vertices);
            ListedSet::new(graph, vertices)
        };
        let sets = (seed % 4 == 0).then(|| (0..20).filter_map(set).collect::<Vec<_>>());
        for path in induced_paths(&question).into_iter().filter(|path| path.len() > 1) {
            let held = as_variables(&question, &graph.in_order(&path, question.is_cycle).unwrap());
            let holds = |length| {
                let statement = Statement { question: question.clone(), length, sets: sets.clone() };
                let value =
                    |terms: &[(i64, usize)]| terms.iter().filter(|it| held.contains(&it.1)).map(|it| it.0).sum::<i64>();
                statement.inequalities().all(|it| value(&it.terms) >= it.bound)
            };
            assert!(holds(2) && holds(path.len()) && !holds(path.len() + 1), "{question:?} {path:?}");
        }
    }
}

/// Whether the inequalities have a solution that extends these values, by propagation and splitting.
fn has_a_solution(all: &[crate::trusted::Inequality], mut values: Vec<Option<bool>>) -> bool {
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for it in all {
            let most =
                |&(weight, variable): &(i64, usize)| if values[variable].unwrap_or(weight > 0) { weight } else { 0 };
            let slack = it.terms.iter().map(most).sum::<i64>() - it.bound;
            if slack < 0 {
                return false;
            }
            for &(weight, variable) in it.terms.iter().filter(|it| it.0.abs() > slack) {
                has_changed |= values[variable].is_none();
                values[variable].get_or_insert(weight > 0);
            }
        }
    }
    let Some(open) = (1..values.len()).find(|&it| values[it].is_none()) else { return true };
    [false, true].into_iter().any(|value| {
        values[open] = Some(value);
        has_a_solution(all, values.clone())
    })
}

/// The first graph has room for a triangle beside a path, and for two triangles.
#[test]
fn on_small_graphs_the_solutions_are_just_the_induced_paths_or_cycles() {
    let apart = graph_of(7, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 6), (6, 4)]);
    let paths = [apart.into()].into_iter().chain((0..40).map(|seed| random_question(&mut Rng::with_seed(seed), 6)));
    for question in paths.flat_map(|it: Question| [of_cycles(it.clone()), it]) {
        let (statement, graph) = (Statement::new(question.clone(), 2), &question.graph);
        let (all, expected) = (statement.inequalities().collect::<Vec<_>>(), induced_paths(&question));
        for set in 0..1 << graph.order() {
            let mut values = vec![None; statement.variables() + 1];
            graph.each_vertex().for_each(|it| values[graph.x(it)] = Some(set >> it.0 & 1 == 1));
            let vertices: Vec<Vertex> = graph.each_vertex().filter(|it| set >> it.0 & 1 == 1).collect();
            assert_eq!(
                has_a_solution(&all, values),
                vertices.len() > 1 && expected.contains(&vertices),
                "{question:?} {set}"
            );
        }
    }
}
