//! The one place that chooses methods. It runs no solver, and reads nothing but the request.
//!
//! A [`Plan`] is a list of steps, which `job` runs in order until the question is settled. Which steps will be needed
//! depends on the length that is found, so the cheap ones come first, and each says when it [applies](Step::applies).

mod cost;
mod forecast;
mod graph;
mod methods;
mod shape;
mod step;
mod tuning;

pub(crate) use cost::Cost;
pub(crate) use graph::GraphPlan;
pub(crate) use methods::Argument;
pub use methods::Refuter;
pub(crate) use step::Step;
use step::When;
use tuning::{
    DP_BEATS_SAT, DP_IS_FASTEST, DP_IS_QUICK, DP_PATIENCE, DP_SIDE, ILP_SQUARE, PLAIN_SAT_CHEAPEST, PLAIN_SAT_QUICK,
    WHOLE_SAT_SIDE,
};

pub use crate::engine::Engine;
use crate::{
    geometry::zigzag,
    runtime::{refusal::Refusal, size::Method},
    trusted::{
        ProofKind,
        board::{Board, Question},
    },
};

const HAS_SOLVERS: bool = cfg!(feature = "solvers");

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Plan {
    pub(crate) question: Question,
    /// The length to refute, if it is not one more than the longest path's.
    pub(crate) length: Option<u32>,
    /// The first is always a [`Step::Find`].
    pub(crate) steps: Vec<Step>,
    writes_proof: bool,
}

/// What a user has asked of a proof. Whatever is not set is chosen to suit the board.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wishes {
    pub(crate) length: Option<u32>,
    pub(crate) engine: Option<Engine>,
    pub(crate) proof: Option<ProofKind>,
    pub(crate) by_branch_and_cut: bool,
    pub(crate) names_a_solver: bool,
    /// The kind that another solver's proof is stored as, unless another is asked for.
    pub(crate) outside: Option<ProofKind>,
    /// With a time limit, a search is started even if it is not expected to end.
    pub(crate) has_time_limit: bool,
}

impl Plan {
    /// How to find a longest path, and to be sure of it.
    pub(crate) fn to_solve(question: &Question, engine: Engine, has_time_limit: bool) -> Result<Self, Refusal> {
        let board = question.board();
        let mut steps = vec![first_step(question, engine)?];
        if engine == Engine::Construct {
            let by_parity = HAS_SOLVERS && shape::needs_parity(board);
            steps.extend(by_parity.then_some(Step::Refute(Argument::FoldedBound, When::Always)));
            let when = if has_time_limit && !zigzag::is_loose(board) { When::Always } else { When::AtTheBound };
            steps.extend(HAS_SOLVERS.then_some(Step::Refute(Argument::BandSat, when)));
            // Where the LP has to branch, the dynamic program is quicker as long as it can do the board at all.
            let branches = by_parity && board.columns() > DP_IS_FASTEST;
            steps.extend(branches.then_some(Step::Refute(Argument::FoldedTree, When::Always)));
            steps.extend(second_engine(board).map(Step::Find));
        }
        Ok(Self { question: question.clone(), length: None, steps, writes_proof: false })
    }

    /// How to count the longest paths, with the one engine that was chosen.
    pub(crate) fn to_count(question: &Question, engine: Engine) -> Result<Self, Refusal> {
        if engine == Engine::Sat { Method::Sat } else { Method::Count }.admit(question.board())?;
        Ok(Self { question: question.clone(), length: None, steps: vec![Step::Find(engine)], writes_proof: false })
    }

    /// How to find a path and refute a greater length, and the kind of proof that comes of it.
    pub(crate) fn to_prove(question: &Question, wishes: Wishes) -> Result<(Self, ProofKind), Refusal> {
        let (board, is_restricted) = (question.board(), question.is_restricted());
        let proof = proof_kind(question, wishes)?;
        // A restriction may bring any board within reach.
        let insists = is_restricted || wishes.has_time_limit || wishes.names_a_solver || wishes.by_branch_and_cut;
        let is_hopeless = shape::drowns_sat(board) && !(HAS_SOLVERS && shape::needs_parity(board));
        if is_hopeless && !insists && proof == ProofKind::Waste && wishes.length.is_none() && wishes.outside.is_none() {
            return Err(Refusal::OutOfReach { board, bound: zigzag::length_bound(board) });
        }
        // Where only a weak bound can be proved, the longest path is not worth a search.
        let is_weak = is_hopeless && wishes.length.is_some() && !is_restricted;
        let engine = wishes.engine.unwrap_or(if is_weak { Engine::Construct } else { default_engine(question) });
        let second = second_engine(board).filter(|_| engine == Engine::Construct && !is_weak).map(Step::Find);

        // Once an engine has searched, it is too late to refuse at once. So then the refuters search too.
        let when = if insists || engine != Engine::Construct { When::Always } else { When::InReach };
        let refuting = |when| refuting(question, proof, wishes, when);
        let mut steps = vec![first_step(question, engine)?];
        if shape::suits_the_construction(board) && engine == Engine::Construct || second.is_none() {
            steps.extend(refuting(when)?);
        } else if wishes.length.is_none() {
            let is_cheap = |step: &Step| matches!(step, Step::Refute(Argument::Counting | Argument::BandSat, _));
            steps.extend(refuting(When::AtTheBound)?.into_iter().filter(is_cheap));
        }
        if let Some(second) = second {
            steps.push(second);
            steps.extend(refuting(When::Always)?);
        }
        Ok((Self { question: question.clone(), length: wishes.length, steps, writes_proof: true }, proof))
    }

    pub(crate) fn first_engine(&self) -> Engine {
        if let Step::Find(engine) = self.steps[0] { engine } else { Engine::Dp }
    }
}

pub(crate) fn default_engine(question: &Question) -> Engine {
    let is_small = question.board().square_side().is_some_and(|side| side <= ILP_SQUARE);
    if is_small && HAS_SOLVERS && !question.is_restricted() { Engine::Ilp } else { fastest_engine(question) }
}

pub(crate) fn fastest_engine(question: &Question) -> Engine {
    let (board, side) = (question.board(), question.board().shorter_side());
    let is_slow = side > DP_IS_FASTEST
        || !Method::Sweep.takes(board)
        || shape::needs_parity(board) && Cost::of_finding(Engine::Dp, question).seconds > DP_PATIENCE;
    let is_broad = side > DP_BEATS_SAT || is_slow && shape::suits_the_construction(board);
    if !question.is_restricted() && (is_broad || board.square_side().is_some()) {
        Engine::Construct
    } else {
        Engine::Dp
    }
}

/// Whether the dynamic program takes only a moment on this board, under any restriction.
pub(crate) fn is_quick_to_sweep(board: Board) -> bool {
    Method::Sweep.takes(board) && board.shorter_side() <= DP_IS_QUICK
}

fn first_step(question: &Question, engine: Engine) -> Result<Step, Refusal> {
    match engine {
        Engine::Ilp => Method::IntegerProgram.admit(question.board())?,
        Engine::Sat => Method::WasteSearch.admit(question.board())?,
        Engine::Dp => Method::Sweep.admit(question.board())?,
        Engine::Construct if question.is_restricted() => return Err(Refusal::RestrictedConstruction),
        Engine::Construct => {}
        Engine::Local | Engine::Exhaustive => return Err(Refusal::OnlyForGraphs),
    }
    Ok(Step::Find(engine))
}

/// The engine that takes over if the constructed path is not shown to be a longest one.
fn second_engine(board: Board) -> Option<Engine> {
    let side = board.shorter_side();
    if side > DP_BEATS_SAT && !shape::sat_can_find(board) {
        None
    } else if side > DP_BEATS_SAT && HAS_SOLVERS && Method::WasteSearch.takes(board) {
        Some(Engine::Sat)
    } else {
        (side <= DP_SIDE && Method::Sweep.takes(board)).then_some(Engine::Dp)
    }
}

fn proof_kind(question: &Question, wishes: Wishes) -> Result<ProofKind, Refusal> {
    let (board, asked) = (question.board(), wishes.proof.or(wishes.by_branch_and_cut.then_some(ProofKind::Waste)));
    let proof = match (wishes.outside, asked) {
        (Some(outside), Some(asked)) if (outside == ProofKind::Sat) != (asked == ProofKind::Sat) => {
            return Err(Refusal::OtherProofKind(asked));
        }
        (Some(ProofKind::CuttingPlanes), _) => return Ok(asked.unwrap_or(ProofKind::CuttingPlanes)),
        (Some(proof), _) | (None, Some(proof)) => proof,
        // Naming a solver asks for a proof that uses one.
        _ if board.cell_count() <= if wishes.names_a_solver { PLAIN_SAT_QUICK } else { PLAIN_SAT_CHEAPEST } => {
            ProofKind::Sat
        }
        _ if question.is_restricted() => ProofKind::Waste,
        _ if board.square_side() == Some(9) => ProofKind::Sat,
        _ if board.square_side().is_some() && !wishes.names_a_solver => ProofKind::CuttingPlanes,
        _ => ProofKind::Waste,
    };
    match proof {
        ProofKind::Sat => Method::Sat.admit(board)?,
        ProofKind::CuttingPlanes if board.square_side().is_none() => return Err(Refusal::NotSquare),
        _ => Method::CuttingPlanes.admit(board)?,
    }
    Ok(proof)
}

/// The steps that can write this kind of proof, the cheapest first. `when` holds back the SAT searches over wasted triangles.
fn refuting(question: &Question, proof: ProofKind, wishes: Wishes, when: When) -> Result<Vec<Step>, Refusal> {
    use Argument::{BandSat, BranchAndCut, Counting, FoldedBound, FoldedTree, Outside, PlainSat, Tables, WholeSat};
    let (board, always) = (question.board(), |argument| Step::Refute(argument, When::Always));
    let is_plain = !question.is_restricted() && !wishes.names_a_solver;
    let by_parity = HAS_SOLVERS && is_plain && shape::needs_parity(board);
    let choices = match proof {
        _ if wishes.outside.is_some() => vec![(always(Outside), true)],
        ProofKind::Sat => vec![(always(PlainSat), true)],
        ProofKind::CuttingPlanes => vec![(always(Counting), true)],
        _ if wishes.by_branch_and_cut => {
            let whole = Method::IntegerProgram.admit(board);
            let takes_whole = if by_parity { whole.is_ok() } else { whole.map(|()| true)? };
            vec![(always(FoldedBound), by_parity), (always(FoldedTree), by_parity), (always(BranchAndCut), takes_whole)]
        }
        _ => {
            // With the parity cut to fall back on, SAT is only for the boards where it is the quicker.
            let (by_sat, when) =
                if by_parity { (shape::sat_beats_branching(board), When::InReach) } else { (true, when) };
            let takes_whole = board.shorter_side() <= WHOLE_SAT_SIDE || !is_plain || wishes.has_time_limit;
            vec![
                (always(Counting), !wishes.names_a_solver),
                (always(FoldedBound), by_parity),
                (Step::Refute(BandSat, when), by_sat && !(is_plain && shape::suits_the_tables(board))),
                (Step::Refute(WholeSat, when), by_sat && by_parity),
                (always(FoldedTree), by_parity),
                (always(Tables), is_plain && shape::suits_the_tables(board)),
                (Step::Refute(WholeSat, when), !by_parity && takes_whole),
            ]
        }
    };
    Ok(choices.into_iter().filter_map(|(step, applies)| applies.then_some(step)).collect())
}

#[cfg(test)]
mod tests;
