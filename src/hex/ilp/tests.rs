use super::{row::Row, *};
use crate::{
    hex::geometry::position::Position,
    kit::{branch::Sense, models::ModelOptions},
    testing::{all_paths, board, boards},
    trusted::board::{Cell, WinningPath},
};

fn value(var: Var, path: &WinningPath, position: &Position) -> i64 {
    match var {
        Var::Stone(cell) => position.has(cell).into(),
        Var::Pair(one, other) => (position.has(one) && position.has(other)).into(),
        Var::Waste(triangle) => (!triangle.corners().iter().any(|&cell| position.has(cell))).into(),
        Var::Flow(from, to) => {
            path.cells().windows(2).rev().position(|step| step == [from, to]).map_or(0, |after| after as i64 + 1)
        }
        Var::Total(corner, depth) => corner.region(path.board(), depth).filter(|&it| position.has(it)).count() as i64,
    }
}

#[test]
fn every_winning_path_satisfies_every_row() {
    for board in boards(6).chain([board(3, 12), board(7, 5)]) {
        let (mut model, whole) =
            (Model::lean(&board.into()), Model::new(&board.into(), ModelOptions { flow: true, cuts: true }));
        model.vars.extend(whole.vars);
        model.rows.extend(whole.rows);
        let steps = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)];
        for cell in board.cells().filter(|&cell| board.neighbours(cell).count() == 6) {
            let ring =
                steps.map(|(c, r)| Cell::at(cell.column().wrapping_add_signed(c), cell.row().wrapping_add_signed(r)));
            model.rows.push(model::no_cycle(&ring));
        }
        for path in all_paths(board) {
            let position = Position::of(&path);
            assert!(model.vars.iter().all(|&var| (0..=model.upper(var)).contains(&value(var, &path, &position))));
            for Row { label, terms, sense, bound } in &model.rows {
                let sum: i64 = terms.iter().map(|&(coefficient, var)| coefficient * value(var, &path, &position)).sum();
                assert!(
                    sum == *bound || *sense == if sum < *bound { Sense::AtMost } else { Sense::AtLeast },
                    "{label} {path:?}"
                );
            }
        }
    }
}

/// Too large for brute force, but with enough inner triangles to lose their wedges.
#[cfg(feature = "solvers")]
#[test]
fn the_thinned_program_agrees_with_the_sweep_under_random_restrictions() {
    use crate::{Engine, Limits, Question, solve_for};

    let mut random = fastrand::Rng::with_seed(18);
    for _ in 0..40 {
        let board = board(random.u32(7..=10), random.u32(7..=10));
        let cells = random.choose_multiple(board.cells(), 3);
        let question = Question::new(board, [cells[0]], cells[1..].iter().copied()).unwrap();
        assert!(Model::lean(&question).thinned().rows.len() < Model::lean(&question).rows.len());
        let length = |engine| {
            solve_for(&question, engine, &Limits::default()).map(|it| it.path().length()).map_err(|it| it.to_string())
        };
        assert_eq!(length(Engine::Ilp), length(Engine::Dp), "{question}");
    }
}

#[cfg(feature = "solvers")]
#[test]
fn every_engine_and_every_model_finds_the_optimum() {
    use rayon::prelude::*;

    use crate::{Engine, Limits, job::solve, solve::Options, testing::longest_paths};

    boards(6).collect::<Vec<_>>().into_par_iter().for_each(|board| {
        let longest = longest_paths(board);
        let models = [(false, false), (false, true), (true, false), (true, true)]
            .map(|(flow, cuts)| (Engine::Ilp, ModelOptions { flow, cuts }));
        let others = [Engine::Sat, Engine::Dp].into_iter().chain(board.square_side().map(|_| Engine::Construct));
        for (engine, parts) in models.into_iter().chain(others.map(|engine| (engine, ModelOptions::FASTEST))) {
            let (options, limits) =
                (Options { engine: Some(engine), parts: Some(parts), ..Options::default() }, Limits::default());
            let mut runner = solve::runner(&crate::Question::from(board), &options, None, &limits).unwrap();
            runner.plan.drop_reserve();
            let (solution, _) = solve::best(&runner, &limits).unwrap();
            assert!(solution.is_optimal() && longest.contains(solution.path()), "{board} {engine} {parts:?}");
        }
    });
}
