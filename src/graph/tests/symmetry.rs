//! Symmetry changes no length. These graphs are so small that no plan would use it, so every case is made by force.

use super::*;
use crate::testing::graphs::symmetric_question;

#[test]
fn seeded_symmetric_graphs_agree_with_brute_force_also_where_conditions_break_part_of_it() {
    let seeds: Vec<u64> = (0..500).collect();
    let with_cases = parallel::map(&seeds, 0, &Limits::default(), |&seed, limits| {
        let question = symmetric_question(&mut Rng::with_seed(seed), 16);
        let question = if seed % 3 == 0 { of_cycles(question) } else { question };
        let longest = agrees_with_brute_force(&question);
        let [anywhere, at_an_end] = [false, true].map(|it| Survey::with_every_case(&question, it));
        let uses_symmetry = at_an_end.symmetries() > 1_u8.into();
        assert_eq!(proved_after_a_search(&question, at_an_end)[0], longest, "{question:?}");
        let search = Step::always(EveryPath { survey: Arc::new(anywhere), may_give_up: false });
        let runner = Runner::new(Plan::new(&question, vec![search]), None).unwrap();
        runner.run(Aim::Settle, limits).unwrap();
        assert_eq!(runner.incumbent.best().map(|it| it.0.length()), longest, "{question:?}");
        uses_symmetry
    });
    assert!(with_cases.into_iter().filter(|&it| it).count() > 200);
}

/// These are large enough for branch-and-cut to split.
#[cfg(feature = "solvers")]
#[test]
fn branch_and_cut_gives_the_same_length_with_symmetry_and_without() {
    let lattices = ["torus:5x6", "cube:5", "grid:6", "knight:6", "queen:5", "hexagon:4"]
        .map(|it| crate::graph::family(it).unwrap().into());
    let seeded = (0..24).map(|seed| symmetric_question(&mut Rng::with_seed(seed), 36));
    let questions: Vec<Question> =
        lattices.into_iter().chain(seeded).flat_map(|it: Question| [of_cycles(it.clone()), it]).collect();
    let nodes = parallel::map(&questions, 0, &Limits::default(), |question, _| {
        let plain = Options { engine: Some(Engine::Exhaustive), ignores_symmetry: true, ..Options::default() };
        let runner = crate::job::solve::runner(question, &plain, None, &Limits::default()).unwrap();
        runner.run(Aim::Settle, &Limits::default()).unwrap();
        [false, true].map(|ignores_symmetry| {
            let (options, counted) =
                (Options { by_branch_and_cut: true, ignores_symmetry, ..Options::default() }, Limits::default());
            let length = proved_within(question, &options, Solver::Cadical, &counted);
            assert_eq!(length, runner.incumbent.best().map(|it| it.0.length()), "{question:?}");
            counted.statistics().nodes
        })
    });
    let [with, without] = [0, 1].map(|way| nodes.iter().map(|it| it[way]).sum::<usize>());
    assert!(2 * with < without, "{with} {without}");
}
