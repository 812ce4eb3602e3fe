//! The engines that find a board's path: the one that is chosen if the user names none, and the step of each.

use super::{
    Step, When,
    construct::{self, method::Construct},
    geometry::zigzag,
    ilp::method::Ilp,
    sat::method::Sat,
    shape,
    sweep::method::Sweep,
    tuning::{DP_BEATS_SAT, DP_IS_FASTEST, DP_PATIENCE, DP_SIDE, ILP_SQUARE},
};
use crate::{
    kit::models::Parts,
    runtime::{HAS_SOLVERS, refusal::Refusal, size::Method},
    solve::{Cost, Engine, Method as _, Options},
    trusted::board::{Board, Question},
};

pub(crate) fn default_engine(question: &Question) -> Engine {
    let is_small = question.board().square_side().is_some_and(|side| side <= ILP_SQUARE);
    if is_small && HAS_SOLVERS && !question.is_restricted() { Engine::Ilp } else { fastest_engine(question) }
}

pub(crate) fn fastest_engine(question: &Question) -> Engine {
    let (board, side) = (question.board(), question.board().shorter_side());
    let is_slow = side > DP_IS_FASTEST
        || !Method::Sweep.takes(board)
        || shape::needs_parity(board) && Sweep::Dp.cost(question, 0).seconds > DP_PATIENCE;
    let is_broad = side > DP_BEATS_SAT || is_slow && suits_the_construction(board);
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
    if engine == Engine::Sat { Method::Sat } else { Method::Count }.admit(question.board())?;
    Ok(if engine == Engine::Sat { Sat::Find.cost(question, 0) } else { Sweep::Dp.cost(question, 0) })
}

/// The step of this engine.
pub(super) fn finding(question: &Question, engine: Engine, options: &Options) -> Result<Step, Refusal> {
    let (board, when) = (question.board(), When::Anyway);
    match engine {
        Engine::Ilp => Method::IntegerProgram
            .admit(board)
            .map(|()| Step::new(Ilp::Find(options.parts.unwrap_or(Parts::FASTEST)), when)),
        Engine::Sat => Method::WasteSearch.admit(board).map(|()| Step::new(Sat::Find, when)),
        Engine::Dp => Method::Sweep.admit(board).map(|()| Step::new(Sweep::Dp, when)),
        Engine::Construct if question.is_restricted() => Err(Refusal::RestrictedConstruction),
        Engine::Construct => Ok(Step::always(Construct)),
        Engine::Local | Engine::Exhaustive | Engine::Given => Err(Refusal::OnlyForGraphs),
    }
}

/// The engine that takes over if the constructed path is not shown to be a longest one.
pub(super) fn second_engine(board: Board) -> Option<Step> {
    let side = board.shorter_side();
    if side > DP_BEATS_SAT && !shape::sat_can_find(board) {
        None
    } else if side > DP_BEATS_SAT && HAS_SOLVERS && Method::WasteSearch.takes(board) {
        Some(Step::always(Sat::Find))
    } else {
        (side <= DP_SIDE && Method::Sweep.takes(board)).then(|| Step::always(Sweep::Dp))
    }
}
