//! The plan for a board: the methods that suit its shape, the cheapest first.

use std::sync::Arc;

use super::{
    Plan, Step, Task, When,
    construct::method::Construct,
    counting::{self, Counting},
    engine::{default_engine, suits_the_construction},
    geometry::zigzag,
    ilp::{
        bounds_so_far,
        method::{self, Ilp},
    },
    outside,
    sat::method::Sat,
    shape,
    sweep::method::Sweep,
    tuning::{
        DP_BEATS_SAT, DP_IS_FASTEST, DP_PATIENCE, DP_SIDE, ILP_IS_SLOW, PLAIN_SAT_CHEAPEST, PLAIN_SAT_QUICK,
        WHOLE_SAT_SIDE,
    },
};
use crate::{
    kit::{branch::Work, models::Parts},
    runtime::{
        HAS_SOLVERS,
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::Method,
    },
    solve::{Cost, Engine, Method as _, Options, Outside, Refutation, Subject},
    trusted::{
        ProofKind,
        board::{Board, Question},
        statement::Statement,
    },
};

/// Only the lengths that SAT is expected to refute in minutes.
const IN_REACH: When = When::If(|question, length| shape::sat_can_refute(question.board(), length));
/// The same, and only if counting rules out one stone more. Below that, the path in hand is probably not the longest.
const AT_THE_BOUND: When = When::If(|question, length| {
    length >= zigzag::length_bound(question.board()) && shape::sat_can_refute(question.board(), length)
});

impl Subject for Question {
    type Statement = Statement;

    fn no_path() -> Error {
        Error::NoPath
    }

    fn name(&self) -> String {
        self.board().to_string()
    }

    fn plan_to_solve(&self, options: &Options, limits: &Limits) -> Result<Plan> {
        let (board, has_time_limit) = (self.board(), limits.time_left().is_some());
        let engine = options.engine.unwrap_or_else(|| default_engine(self));
        let first = finding(self, engine, options)?;
        // Where the dynamic program may be cut short, the construction goes first, and may leave it nothing to do.
        let may_be_cut_short = has_time_limit || first.method.cost(self, 0).is_high();
        let builds_first =
            options.engine.is_none() && engine == Engine::Dp && !self.is_restricted() && may_be_cut_short;
        let mut steps =
            if builds_first { vec![Step::always(Construct)] } else { with_reserve(self, first.clone(), limits) };
        if engine == Engine::Construct || builds_first {
            let by_parity = HAS_SOLVERS && shape::needs_parity(board);
            steps.extend(by_parity.then(|| Step::always(Ilp::FoldedBound)));
            let insists = has_time_limit && !builds_first && !zigzag::is_loose(board);
            steps.extend(HAS_SOLVERS.then(|| Step::new(Sat::Band, if insists { When::Always } else { AT_THE_BOUND })));
            // Where the LP has to branch, the dynamic program is quicker as long as it can do the board at all.
            steps.extend((by_parity && board.columns() > DP_IS_FASTEST).then(|| Step::always(Ilp::FoldedTree)));
            steps.extend(if builds_first { Some(Step::always(Sweep::Dp)) } else { second_engine(board) });
        }
        Ok(Plan { refusal: Some(out_of_reach), ..Plan::new(self, steps) })
    }

    fn plan_to_prove(&self, options: &Options, limits: &Limits) -> Result<(Plan, ProofKind)> {
        let (board, is_restricted, has_time_limit) = (self.board(), self.is_restricted(), limits.time_left().is_some());
        let proof = proof_kind(self, options)?;
        // With a time limit, a search is started even if it is not expected to end. A restriction may bring any board within reach.
        let insists = is_restricted || has_time_limit || options.solver.is_some() || options.by_branch_and_cut;
        let is_hopeless = shape::drowns_sat(board) && !(HAS_SOLVERS && shape::needs_parity(board));
        if is_hopeless && !insists && proof == ProofKind::Waste && options.length.is_none() && options.outside.is_none()
        {
            return Err(Refusal::OutOfReach { board, bound: zigzag::length_bound(board) }.into());
        }
        // Where only a weak bound can be proved, the longest path is not worth a search.
        let is_weak = is_hopeless && options.length.is_some() && !is_restricted;
        let engine = options.engine.unwrap_or(match default_engine(self) {
            _ if is_weak => Engine::Construct,
            Engine::Ilp if board.square_side() == Some(ILP_IS_SLOW) => Engine::Dp,
            engine => engine,
        });
        let second = second_engine(board).filter(|_| engine == Engine::Construct && !is_weak);

        let refuting = |when: &When, only_cheap| refuting(self, proof, options, has_time_limit, when, only_cheap);
        let is_dear = |step: &Step| step.method.cost(self, 0).seconds > DP_PATIENCE;
        let first = finding(self, engine, options)?;
        let mut steps = Vec::new();
        if options.has_start {
            // The path that is given may be a longest one.
            steps.extend(refuting(if options.length.is_some() { &IN_REACH } else { &AT_THE_BOUND }, true)?);
        }
        // A length that is given may be refuted with any path in hand. So no dear engine looks for the longest one first.
        if options.length.is_some()
            && options.engine.is_none()
            && engine != Engine::Construct
            && !is_restricted
            && is_dear(&first)
        {
            steps.push(Step::always(Construct));
            steps.extend(refuting(&IN_REACH, true)?);
            steps.push(first);
        } else {
            steps.extend(with_reserve(self, first, limits));
        }
        if suits_the_construction(board) && engine == Engine::Construct || second.is_none() {
            // Once an engine has searched, it is too late to refuse at once. So then the refuters search too.
            steps.extend(refuting(
                &if insists || engine != Engine::Construct { When::Always } else { IN_REACH },
                false,
            )?);
        } else if options.length.is_none() {
            steps.extend(refuting(&AT_THE_BOUND, true)?);
        } else if second.as_ref().is_some_and(is_dear) {
            steps.extend(refuting(&IN_REACH, true)?);
        }
        if let Some(second) = second {
            steps.push(second);
            steps.extend(refuting(&When::Always, false)?);
        }
        let not_by_counting =
            |question: &Self, _, length| Refusal::NotByCounting { board: question.board(), length: length as u32 };
        let refusal = Some(if proof == ProofKind::CuttingPlanes { not_by_counting } else { out_of_reach });
        // The integer program leaves a thread idle. Plain SAT is chosen where counting may fall short, by one stone.
        let is_idle = engine == Engine::Ilp && !is_restricted && !options.has_start && options.outside.is_none();
        let guess =
            (is_idle && proof == ProofKind::Sat && options.length.is_none()).then(|| zigzag::length_bound(board));
        Ok((Plan { guess, refusal, ..Plan::new(self, steps).proving(options.length) }, proof))
    }

    /// Counting always gives a bound, and branch-and-cut may have come further.
    fn refute_at_once(task: &Task, work: &Arc<Work>) -> Result<(Refutation<Self>, ProofKind)> {
        let (question, least) = (task.question(), task.length());
        let counted = (zigzag::length_bound(question.board()) + 1).max(least);
        let trees = if work.has_parts()? { bounds_so_far(question, least, work, task.limits)? } else { Vec::new() };
        let refutation =
            match trees.into_iter().filter(|it| it.refutation.goal < counted).min_by_key(|it| it.refutation.goal) {
                Some(tree) => method::refutation(question, tree),
                None => counting::refutation(Statement::new(question.clone(), counted as u32)),
            };
        Ok((refutation, ProofKind::Waste))
    }

    /// The longest path is not known yet, but the zig-zag's bound is.
    fn likely_lengths(&self) -> Vec<usize> {
        let (board, bound) = (self.board(), zigzag::length_bound(self.board()));
        if zigzag::is_long_and_loose(board) {
            // Here the bound falls behind by about one stone in every W rows.
            return vec![(bound + 1).saturating_sub((board.rows() / board.columns()) as usize)];
        }
        vec![bound, bound + 1]
    }
}

fn out_of_reach(question: &Question, bound: usize, _: usize) -> Refusal {
    Refusal::OutOfReach { board: question.board(), bound }
}

/// What it costs to count the longest paths, with the one engine that was chosen.
pub(crate) fn cost_to_count(question: &Question, engine: Engine) -> Result<Cost, Refusal> {
    if engine == Engine::Sat { Method::Sat } else { Method::Count }.admit(question.board())?;
    Ok(if engine == Engine::Sat { Sat::Find.cost(question, 0) } else { Sweep::Dp.cost(question, 0) })
}

/// The step of this engine.
fn finding(question: &Question, engine: Engine, options: &Options) -> Result<Step, Refusal> {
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

/// The engine's step. If it may be cut short, the construction's path is first put by, unless that is dear too.
fn with_reserve(question: &Question, step: Step, limits: &Limits) -> Vec<Step> {
    let is_search = step.method.role() != Construct.role() && !question.is_restricted();
    let may_be_cut_short = limits.is_bounded() || step.method.cost(question, 0).is_high();
    let is_free = question.board().square_side().is_some();
    let reserve = (is_search && (is_free || may_be_cut_short)).then(|| Step::new(Construct, When::InReserve));
    reserve.into_iter().chain([step]).collect()
}

/// The engine that takes over if the constructed path is not shown to be a longest one.
fn second_engine(board: Board) -> Option<Step> {
    let side = board.shorter_side();
    if side > DP_BEATS_SAT && !shape::sat_can_find(board) {
        None
    } else if side > DP_BEATS_SAT && HAS_SOLVERS && Method::WasteSearch.takes(board) {
        Some(Step::always(Sat::Find))
    } else {
        (side <= DP_SIDE && Method::Sweep.takes(board)).then(|| Step::always(Sweep::Dp))
    }
}

fn proof_kind(question: &Question, options: &Options) -> Result<ProofKind, Refusal> {
    let (board, asked) = (question.board(), options.proof.or(options.by_branch_and_cut.then_some(ProofKind::Waste)));
    let names_a_solver = options.solver.is_some();
    let proof = match (&options.outside, asked) {
        (Some(outside), Some(asked)) if matches!(outside, Outside::Lrat(_)) != (asked == ProofKind::Sat) => {
            return Err(Refusal::OtherProofKind(asked));
        }
        (Some(Outside::Pbp(_)), _) => return Ok(asked.unwrap_or(ProofKind::CuttingPlanes)),
        (Some(Outside::Lrat(_)), _) => ProofKind::Sat,
        (None, Some(proof)) => proof,
        // Naming a solver asks for a proof that uses one.
        _ if board.cell_count() <= if names_a_solver { PLAIN_SAT_QUICK } else { PLAIN_SAT_CHEAPEST } => ProofKind::Sat,
        _ if question.is_restricted() => ProofKind::Waste,
        _ if board.square_side() == Some(9) => ProofKind::Sat,
        _ if board.square_side().is_some() && !names_a_solver => ProofKind::CuttingPlanes,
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
fn refuting(
    question: &Question,
    proof: ProofKind,
    options: &Options,
    has_time_limit: bool,
    when: &When,
    only_cheap: bool,
) -> Result<Vec<Step>, Refusal> {
    let (board, names_a_solver, dear) = (question.board(), options.solver.is_some(), !only_cheap);
    let is_plain = !question.is_restricted() && !names_a_solver;
    let by_parity = HAS_SOLVERS && is_plain && shape::needs_parity(board);
    // With a length given, the LP's bound is worth its seconds.
    let by_bound = by_parity && (dear || options.length.is_some());
    let choices = match (&options.outside, proof) {
        (Some(file), _) => vec![(Step::always(outside::Outside(file.clone())), dear || options.length.is_some())],
        (_, ProofKind::Sat) => vec![(Step::always(Sat::Plain), dear)],
        (_, ProofKind::CuttingPlanes) => vec![(Step::always(Counting), true)],
        _ if options.by_branch_and_cut => {
            let whole = Method::IntegerProgram.admit(board);
            let takes_whole = if by_parity { whole.is_ok() } else { whole.map(|()| true)? };
            vec![
                (Step::always(Ilp::FoldedBound), by_bound),
                (Step::always(Ilp::FoldedTree), dear && by_parity),
                (Step::always(Ilp::BranchAndCut), dear && takes_whole),
            ]
        }
        _ => {
            // With the parity cut to fall back on, SAT is only for the boards where it is the quicker.
            let (by_sat, when) = if by_parity { (shape::sat_beats_branching(board), &IN_REACH) } else { (true, when) };
            let takes_whole = board.shorter_side() <= WHOLE_SAT_SIDE || !is_plain || has_time_limit;
            let by_tables = is_plain && shape::suits_the_tables(board);
            vec![
                (Step::always(Counting), !names_a_solver),
                (Step::always(Ilp::FoldedBound), by_bound),
                (Step::new(Sat::Band, when.clone()), by_sat && !by_tables),
                (Step::new(Sat::Whole, when.clone()), dear && by_sat && by_parity),
                (Step::always(Ilp::FoldedTree), dear && by_parity),
                (Step::always(Sweep::Tables), dear && by_tables),
                (Step::new(Sat::Whole, when.clone()), dear && !by_parity && takes_whole),
            ]
        }
    };
    Ok(choices.into_iter().filter_map(|(step, applies)| applies.then_some(step)).collect())
}
