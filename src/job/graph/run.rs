//! Runs the steps of a graph's plan, for `solve`, `prove` and `export`.

use std::{
    io::{self, Write},
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use crate::{
    engine::{
        graph::{self, Clauses, MOST_CYCLES, Origin, Progress, Tree, frontier::Sweep},
        sat,
    },
    plan::{Argument, Engine, GraphPlan, Refuter, Step},
    proof::{
        cutting_planes::graph::{write_replay, write_tree},
        refutation::{Outcome, Refinement, Refutation, Solver},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    trusted::graph::Statement,
};

/// What the run is for.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// The path and the bound meet, on the searches' word.
    Settle,
    /// A refutation of this length, or else of one more than the longest path's.
    Refute(Option<usize>, Solver),
}

/// A statement, with the sets listed that its proof needs.
pub(super) struct Refuted {
    pub(super) statement: Statement,
    by: Record,
}

enum Record {
    Tree(Tree),
    Clauses(Box<Clauses>, Refutation),
}

impl Refuted {
    pub(super) fn refuter(&self) -> Refuter {
        if let Record::Tree(_) = self.by { Refuter::Ilp } else { Refuter::Sat }
    }

    /// The inner error is from `out`.
    pub(super) fn write(&self, out: &mut dyn Write, limits: &Limits) -> Result<io::Result<()>> {
        match &self.by {
            Record::Tree(tree) => write_tree(&self.statement, tree, out, limits),
            Record::Clauses(clauses, refutation) => write_replay(&self.statement, clauses, refutation, out, limits),
        }
    }
}

/// `None` if the aim needs no refutation, or a path has the length that was to be refuted. Whatever the result, `progress`
/// holds what was found.
pub(super) fn run(plan: &GraphPlan, progress: &Arc<Progress>, aim: Aim, limits: &Limits) -> Result<Option<Refuted>> {
    let (watched, shown) = (Arc::clone(progress), Arc::clone(progress));
    let is_done = move || match aim {
        Aim::Settle => watched.is_settled(),
        Aim::Refute(length, _) => watched.upper_bound() == 0 || length.is_some_and(|length| watched.known() >= length),
    };
    let state = move || (shown.known(), shown.upper_bound());
    let limits = &limits.until(is_done.clone()).reporting(state);
    let (run, mut steps) = (Run { progress, aim }, plan.steps.iter().peekable());
    while let Some(&(step, cost)) = steps.next().filter(|_| !is_done()) {
        cost.announce(step, &progress.question.graph, limits);
        let ended = match (step, steps.next_if(|(next, _)| next.is_beside())) {
            (Step::Refute(one, _), Some(&(Step::Refute(other, _), _))) => run.race([one, other], limits),
            (Step::Refute(argument, _), _) => run.refute(argument, limits),
            (Step::Find(Engine::Exhaustive), _) => {
                graph::try_every_path(progress, plan.patience, limits).map(|()| None)
            }
            (Step::Find(Engine::Dp), _) => sweep(plan, progress, limits).and_then(|sweep| sweep.solve()).map(|()| None),
            (Step::Find(_), _) => graph::search_locally(progress, plan.local_work, limits).map(|()| None),
        };
        if !is_done() && !matches!(ended, Ok(None)) {
            return ended;
        }
    }
    Ok(None)
}

pub(super) fn sweep<'a>(plan: &GraphPlan, progress: &'a Progress, limits: &'a Limits) -> Result<Sweep<'a>> {
    let sweep = plan.sweep.as_ref().ok_or_else(|| Error::Engine("the plan has no order of the vertices".into()))?;
    Sweep::new(progress, &sweep.order, sweep.prunes, limits)
}

struct Run<'a> {
    progress: &'a Arc<Progress>,
    aim: Aim,
}

impl Run<'_> {
    /// The length to refute, as things stand.
    fn length(&self) -> usize {
        if let Aim::Refute(Some(length), _) = self.aim { length.max(2) } else { self.progress.goal() }
    }

    /// The first to finish stops the other. One that fails leaves the other to go on.
    fn race(&self, arguments: [Argument; 2], limits: &Limits) -> Result<Option<Refuted>> {
        let (is_won, winner) = (Arc::new(AtomicBool::new(false)), OnceLock::new());
        let watched = Arc::clone(&is_won);
        let limits = &limits.for_a_racer().until(move || watched.load(Relaxed));
        let racer = |argument| {
            let refuted = self.refute(argument, limits)?;
            is_won.store(true, Relaxed);
            _ = winner.set(refuted);
            Ok::<_, Error>(())
        };
        let (one, other) = parallel::both(&Limits::default(), || racer(arguments[0]), || racer(arguments[1]));
        winner.into_inner().map_or_else(|| one.and(other).map(|()| None), Ok)
    }

    fn refute(&self, argument: Argument, limits: &Limits) -> Result<Option<Refuted>> {
        let question = &self.progress.question;
        if argument == Argument::BranchAndCut {
            let tree = graph::branch_and_cut(self.progress, self.length(), limits)?;
            let statement = Statement {
                question: question.clone(),
                length: tree.refutation.goal,
                sets: tree.sets(&question.graph),
            };
            return Ok(Some(Refuted { statement, by: Record::Tree(tree) }));
        }
        // A longer path, whoever finds it, makes the formula satisfiable. So the solver starts again.
        loop {
            limits.check_time()?;
            let (length, watched) = (self.length(), Arc::clone(self.progress));
            limits.report(format_args!("asking a SAT solver for a path of {length} vertices"));
            let ended = self.by_sat(length, &limits.until(move || watched.known() >= length));
            if self.progress.known() < length {
                return ended.inspect(|_| self.progress.tighten(length - 1));
            }
        }
    }

    /// If this ends well and the length has not been reached, it is refuted.
    fn by_sat(&self, length: usize, limits: &Limits) -> Result<Option<Refuted>> {
        let mut statement = Statement::new(self.progress.question.clone(), length);
        let (mut clauses, visible) = (Box::new(Clauses::new(&statement)), statement.question.graph.order());
        let cnf = clauses.take_formula();
        let block = &mut |model: &sat::Model| clauses.block(model, self.progress);
        let Aim::Refute(_, solver) = self.aim else { return sat::exhaust(&cnf, visible, limits, block).map(|_| None) };
        let Outcome::Refuted(refutation) =
            solver.refine(&cnf, Refinement { visible, room: MOST_CYCLES, block }, limits)?
        else {
            return Ok(None);
        };
        let used = clauses.origins.iter().enumerate().filter(|&(index, _)| refutation.uses(index));
        statement.sets =
            used.filter_map(|(_, it)| if let Origin::Cycle(set) = it { Some(set.clone()) } else { None }).collect();
        Ok(Some(Refuted { statement, by: Record::Clauses(clauses, refutation) }))
    }
}
