//! The engines that find a board's path: the one that is chosen if the user names none, and the step of each.

use super::{
    Step, When,
    construct::{self, method::Construct},
    geometry::zigzag,
    ilp::method::Ilp,
    sat::method::Sat,
    shape,
    sweep::method::SweepMethod,
    tuning::{ILP_SQUARE, SLOW_SECONDS, SWEEP_BEATS_SAT, SWEEP_IS_FASTEST, SWEEP_SIDE},
};
use crate::{
    kit::models::ModelOptions,
    runtime::{HAS_SOLVERS, refusal::Refusal, size::SizeLimit},
    solve::{Cost, Engine, Method as _, Options},
    trusted::board::{Board, Question},
};

pub(crate) fn default_engine(question: &Question) -> Engine {
    let is_small = question.board().square_side().is_some_and(|side| side <= ILP_SQUARE);
    if is_small && HAS_SOLVERS && !question.is_restricted() { Engine::Ilp } else { fastest_engine(question) }
}

pub(crate) fn fastest_engine(question: &Question) -> Engine {
    let (board, side) = (question.board(), question.board().shorter_side());
    let is_slow = side > SWEEP_IS_FASTEST
        || !SizeLimit::Sweep.takes(board)
        || shape::needs_parity(board) && SweepMethod::Find.cost(question, 0).seconds > SLOW_SECONDS;
    let is_broad = side > SWEEP_BEATS_SAT || is_slow && suits_the_construction(board);
    if !question.is_restricted() && (is_broad || board.square_side().is_some()) {
        Engine::Construct
    } else {
        Engine::Dp
    }
}

/// Whether the construction has met the longest path on every board of this kind that was tried.
pub(super) fn suits_the_construction(board: Board) -> bool {
    let has_one_kink = !zigzag::is_loose(board) && !shape::defies_the_frames(board);
    board.shorter_side() > construct::LARGEST_WAVY_BASE as u32 && (has_one_kink || shape::needs_parity(board))
}

/// What it costs to count the longest paths, with the one engine that was chosen.
pub(crate) fn cost_to_count(question: &Question, engine: Engine) -> Result<Cost, Refusal> {
    if engine == Engine::Exhaustive {
        return Err(Refusal::OnlyForGraphs);
    }
    if engine == Engine::Sat { SizeLimit::Sat } else { SizeLimit::Count }.admit(question.board())?;
    Ok(if engine == Engine::Sat { Sat::Find.cost(question, 0) } else { SweepMethod::Find.cost(question, 0) })
}

/// The step of this engine.
pub(super) fn finding(question: &Question, engine: Engine, options: &Options) -> Result<Step, Refusal> {
    let (board, when) = (question.board(), When::Anyway);
    match engine {
        Engine::Ilp => SizeLimit::IntegerProgram
            .admit(board)
            .map(|()| Step::new(Ilp::Find(options.parts.unwrap_or(ModelOptions::FASTEST)), when)),
        Engine::Sat => SizeLimit::WasteSearch.admit(board).map(|()| Step::new(Sat::Find, when)),
        Engine::Dp => SizeLimit::Sweep.admit(board).map(|()| Step::new(SweepMethod::Find, when)),
        Engine::Construct if question.is_restricted() => Err(Refusal::RestrictedConstruction),
        Engine::Construct => Ok(Step::always(Construct)),
        Engine::Local | Engine::Exhaustive | Engine::Given => Err(Refusal::OnlyForGraphs),
    }
}

/// The engine that takes over if the constructed path is not shown to be a longest one.
pub(super) fn second_engine(board: Board) -> Option<Step> {
    let side = board.shorter_side();
    if side > SWEEP_BEATS_SAT && !shape::sat_can_find(board) {
        None
    } else if side > SWEEP_BEATS_SAT && HAS_SOLVERS && SizeLimit::WasteSearch.takes(board) {
        Some(Step::always(Sat::Find))
    } else {
        (side <= SWEEP_SIDE && SizeLimit::Sweep.takes(board)).then(|| Step::always(SweepMethod::Find))
    }
}
