use super::*;
use crate::{
    geometry::position::Position,
    testing::{all_paths, boards},
    trusted::board::WinningPath,
};

fn value(var: Var, path: &WinningPath, position: &Position) -> i64 {
    match var {
        Var::Stone(cell) => position.has(cell).into(),
        Var::Pair(one, other) => (position.has(one) && position.has(other)).into(),
        Var::Waste(triangle) => (!triangle.corners().iter().any(|&cell| position.has(cell))).into(),
        Var::Flow(from, to) => {
            path.cells().windows(2).rev().position(|step| step == [from, to]).map_or(0, |after| after as i64 + 1)
        }
        Var::Total(diagonal) => position.stones().filter(|cell| cell.diagonal() <= diagonal).count() as i64,
    }
}

#[test]
fn every_winning_path_satisfies_every_row() {
    for board in boards(6) {
        let mut model = Model::new(&board.into(), Parts { flow: true, cuts: true }).with_totals();
        for ring in board.cells().map(|cell| board.neighbours(cell).collect::<Vec<_>>()).filter(|ring| ring.len() == 6)
        {
            model.no_cycle(&ring);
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

#[cfg(feature = "solvers")]
#[test]
fn every_engine_and_every_model_finds_the_optimum() {
    use rayon::prelude::*;

    use crate::{Engine, Limits, job::solve::solve_with, testing::longest_paths};

    boards(6).collect::<Vec<_>>().into_par_iter().for_each(|board| {
        let longest = longest_paths(board);
        let models = [(false, false), (false, true), (true, false), (true, true)]
            .map(|(flow, cuts)| (Engine::Ilp, Parts { flow, cuts }));
        let others = [Engine::Sat, Engine::Dp].into_iter().chain(board.square_side().map(|_| Engine::Construct));
        for (engine, parts) in models.into_iter().chain(others.map(|engine| (engine, Parts::FASTEST))) {
            let solution = solve_with(&board.into(), engine, parts, &Limits::default()).unwrap();
            assert!(solution.is_optimal() && longest.contains(solution.path()), "{board} {engine} {parts:?}");
        }
    });
}
