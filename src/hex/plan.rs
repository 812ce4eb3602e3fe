//! The plan for a board, as tables of when each method applies. The cheapest come first.

use std::sync::Arc;

use super::{
    Plan, Step, Task, When,
    construct::method::Construct,
    counting::{self, CountTriangles},
    engine::{default_engine, finding, second_engine, suits_the_construction},
    geometry::zigzag,
    ilp::{
        bounds_so_far,
        method::{self, Ilp},
    },
    outside,
    sat::method::Sat,
    shape,
    sweep::method::SweepMethod,
    tuning::{ILP_IS_SLOW, PLAIN_SAT_CHEAPEST, PLAIN_SAT_QUICK, SLOW_SECONDS, SWEEP_IS_FASTEST, WHOLE_SAT_SIDE},
};
use crate::{
    kit::branch::Work,
    runtime::{
        HAS_SOLVERS,
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::SizeLimit,
    },
    solve::{Engine, Method as _, Options, Outside, Refutation, Subject},
    trusted::{ProofKind, board::Question, statement::Statement},
};

/// Only the lengths that SAT is expected to refute in minutes.
const IN_REACH: When = When::If(|question, length| shape::sat_can_refute(question.board(), length));
/// The same, and only if counting rules out one stone more. Below that, the path in hand is probably not the longest.
const AT_THE_BOUND: When = When::If(|question, length| {
    length >= zigzag::length_bound(question.board()) && shape::sat_can_refute(question.board(), length)
});

/// The steps of the rows that apply.
fn table<const N: usize>(rows: [(bool, Vec<Step>); N]) -> Vec<Step> {
    rows.into_iter().filter(|row| row.0).flat_map(|row| row.1).collect()
}

fn to_solve(question: &Question, options: &Options, limits: &Limits) -> Result<Vec<Step>> {
    let (board, has_time_limit) = (question.board(), limits.time_left().is_some());
    let engine = options.engine.unwrap_or_else(|| default_engine(question));
    let first = finding(question, engine, options)?;
    // Where the sweep may be cut short, the construction goes first, and may leave it nothing to do.
    let may_be_cut_short = has_time_limit || first.method.cost(question, 0).is_high();
    let builds_first =
        options.engine.is_none() && engine == Engine::Dp && !question.is_restricted() && may_be_cut_short;
    let builds = builds_first || engine == Engine::Construct;
    let by_parity = builds && HAS_SOLVERS && shape::needs_parity(board);
    let band = if has_time_limit && !builds_first && !zigzag::is_loose(board) { When::Always } else { AT_THE_BOUND };
    #[rustfmt::skip]
    let rows = [
        (builds_first,                                 vec![Step::always(Construct)]),
        (!builds_first,                                with_reserve(question, first, limits)),
        (by_parity,                                    vec![Step::always(Ilp::FoldedBound)]),
        (builds && HAS_SOLVERS,                        vec![Step::new(Sat::Band, band)]),
        // Where the LP has to branch, the sweep is quicker as long as it can do the board at all.
        (by_parity && board.columns() > SWEEP_IS_FASTEST, vec![Step::always(Ilp::FoldedTree)]),
        (builds_first,                                 vec![Step::always(SweepMethod::Find)]),
        (engine == Engine::Construct,                  Vec::from_iter(second_engine(board))),
    ];
    Ok(table(rows))
}

/// A request to prove something of a board.
struct Case<'a> {
    question: &'a Question,
    options: &'a Options,
    proof: ProofKind,
    has_time_limit: bool,
}

/// Which refuters a row of the plan stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effort {
    /// Those that are worth a try before the path is known to be a longest one.
    Quick,
    All,
}

impl Case<'_> {
    /// Whether a search is started even if it is not expected to end. A restriction may bring any board within reach.
    fn searches_anyway(&self) -> bool {
        let Options { solver, by_branch_and_cut, .. } = self.options;
        self.question.is_restricted() || self.has_time_limit || solver.is_some() || *by_branch_and_cut
    }

    fn engine(&self) -> Engine {
        self.options.engine.unwrap_or(match default_engine(self.question) {
            _ if self.is_for_a_bound_alone() => Engine::Construct,
            Engine::Ilp if self.question.board().square_side() == Some(ILP_IS_SLOW) => Engine::Dp,
            engine => engine,
        })
    }

    /// Where only a weak bound can be proved, the longest path is not worth a search.
    fn is_for_a_bound_alone(&self) -> bool {
        shape::is_out_of_reach(self.question.board()) && self.options.length.is_some() && !self.question.is_restricted()
    }

    /// Finders and refuters, in turn.
    fn steps(&self, limits: &Limits) -> Result<Vec<Step>> {
        use Effort::{All, Quick};
        let (question, options, engine) = (self.question, self.options, self.engine());
        let (builds, has_length) = (engine == Engine::Construct, options.length.is_some());
        let first = finding(question, engine, options)?;
        let second = second_engine(question.board()).filter(|_| builds && !self.is_for_a_bound_alone());
        let is_slow = |step: &Step| step.method.cost(question, 0).seconds > SLOW_SECONDS;
        // A length that is given may be refuted with any path in hand, so no slow engine looks for the longest one first.
        let puts_off_first =
            has_length && options.engine.is_none() && !builds && !question.is_restricted() && is_slow(&first);
        let puts_off_second = has_length && second.as_ref().is_some_and(is_slow);
        let trusts_first = second.is_none() || suits_the_construction(question.board());
        // Once an engine has searched, it is too late to refuse at once. So then the refuters search too.
        let reach = if self.searches_anyway() || !builds { When::Always } else { IN_REACH };
        let has_second = second.is_some();
        #[rustfmt::skip]
        let rows = [
            // The path that is given may be a longest one.
            (options.has_start && has_length,  self.refuters(Quick, &IN_REACH)?),
            (options.has_start && !has_length, self.refuters(Quick, &AT_THE_BOUND)?),
            (puts_off_first,                   vec![Step::always(Construct)]),
            (puts_off_first,                   self.refuters(Quick, &IN_REACH)?),
            (puts_off_first,                   vec![first.clone()]),
            (!puts_off_first,                  with_reserve(question, first, limits)),
            (trusts_first,                     self.refuters(All, &reach)?),
            (!trusts_first && !has_length,     self.refuters(Quick, &AT_THE_BOUND)?),
            (!trusts_first && puts_off_second, self.refuters(Quick, &IN_REACH)?),
            (has_second,                       Vec::from_iter(second)),
            (has_second,                       self.refuters(All, &When::Always)?),
        ];
        Ok(table(rows))
    }

    /// The methods that can write this kind of proof. `reach` holds back the SAT searches over wasted triangles.
    fn refuters(&self, effort: Effort, reach: &When) -> Result<Vec<Step>, Refusal> {
        let (board, options, all) = (self.question.board(), self.options, effort == Effort::All);
        let (has_length, is_plain) =
            (options.length.is_some(), !self.question.is_restricted() && options.solver.is_none());
        let by_parity = HAS_SOLVERS && is_plain && shape::needs_parity(board);
        let by_sweep = is_plain && shape::suits_the_sweep_proof(board);
        // With the parity cut to fall back on, SAT is only for the boards where it is the quicker.
        let (by_sat, reach) = if by_parity { (shape::sat_beats_branching(board), &IN_REACH) } else { (true, reach) };
        let sat_takes_all = board.shorter_side() <= WHOLE_SAT_SIDE || !is_plain || self.has_time_limit;
        #[rustfmt::skip]
        let rows = match (&options.outside, self.proof) {
            (Some(file), _) => vec![
                (all || has_length,                  Step::always(outside::Outside(file.clone()))),
            ],
            (_, ProofKind::Sat) => vec![
                (all,                                Step::always(Sat::Plain)),
            ],
            (_, ProofKind::CuttingPlanes) => vec![
                (true,                               Step::always(CountTriangles)),
            ],
            _ if options.by_branch_and_cut => {
                let takes_all = SizeLimit::IntegerProgram.admit(board).map(|()| true).or_else(|why| by_parity.then_some(false).ok_or(why))?;
                vec![
                (by_parity && (all || has_length),   Step::always(Ilp::FoldedBound)),
                (all && by_parity,                   Step::always(Ilp::FoldedTree)),
                (all && takes_all,                   Step::always(Ilp::BranchAndCut)),
            ]},
            _ => vec![
                (options.solver.is_none(),           Step::always(CountTriangles)),
                (by_parity && (all || has_length),   Step::always(Ilp::FoldedBound)),
                (by_sat && !by_sweep,               Step::new(Sat::Band, reach.clone())),
                (all && by_parity && by_sat,         Step::new(Sat::Whole, reach.clone())),
                (all && by_parity,                   Step::always(Ilp::FoldedTree)),
                (all && by_sweep,                   Step::always(SweepMethod::Refute)),
                (all && !by_parity && sat_takes_all, Step::new(Sat::Whole, reach.clone())),
            ],
        };
        Ok(rows.into_iter().filter_map(|(applies, step)| applies.then_some(step)).collect())
    }
}

impl Subject for Question {
    type Statement = Statement;

    fn refuted_length(statement: &Statement) -> usize {
        statement.length as usize
    }

    fn no_path(&self) -> Error {
        Error::NoPath
    }

    fn name(&self) -> String {
        self.board().to_string()
    }

    fn plan_to_solve(&self, options: &Options, limits: &Limits) -> Result<Plan> {
        Ok(Plan { refusal: Some(out_of_reach), ..Plan::new(self, to_solve(self, options, limits)?) })
    }

    fn plan_to_prove(&self, options: &Options, limits: &Limits) -> Result<(Plan, ProofKind)> {
        let (board, proof) = (self.board(), proof_kind(self, options)?);
        let case = Case { question: self, options, proof, has_time_limit: limits.time_left().is_some() };
        let is_sharp_and_ours = options.length.is_none() && options.outside.is_none();
        if is_sharp_and_ours && proof == ProofKind::Waste && shape::is_out_of_reach(board) && !case.searches_anyway() {
            return Err(Refusal::OutOfReach { board, bound: zigzag::length_bound(board) }.into());
        }
        let not_by_counting =
            |question: &Self, _, length| Refusal::NotByCounting { board: question.board(), length: length as u32 };
        let refusal = Some(if proof == ProofKind::CuttingPlanes { not_by_counting } else { out_of_reach });
        // The integer program leaves a thread idle. Plain SAT is chosen where counting may fall short, by one stone.
        let has_idle_thread = case.engine() == Engine::Ilp && !self.is_restricted() && !options.has_start;
        let guess =
            (has_idle_thread && is_sharp_and_ours && proof == ProofKind::Sat).then(|| zigzag::length_bound(board));
        Ok((Plan { guess, refusal, ..Plan::new(self, case.steps(limits)?).proving(options.length) }, proof))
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

/// The engine's step. If it may be cut short, the construction's path is first put by, unless that is expensive too.
fn with_reserve(question: &Question, step: Step, limits: &Limits) -> Vec<Step> {
    let is_search = step.method.about().name != Construct.about().name && !question.is_restricted();
    let may_be_cut_short = limits.is_bounded() || step.method.cost(question, 0).is_high();
    let is_free = question.board().square_side().is_some();
    let reserve = (is_search && (is_free || may_be_cut_short)).then(|| Step::new(Construct, When::InReserve));
    reserve.into_iter().chain([step]).collect()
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
        ProofKind::Sat => SizeLimit::Sat.admit(board)?,
        ProofKind::CuttingPlanes if board.square_side().is_none() => return Err(Refusal::NotSquare),
        _ => SizeLimit::CuttingPlanes.admit(board)?,
    }
    Ok(proof)
}
