//! Another solver's proof, of the statement that `export` writes.

use std::{collections::BTreeSet, path::PathBuf};

use super::{
    Ended, Incumbent, Task,
    sat::survey::short_cycles,
    tuning::{MOMENT, MOMENT_SIZE},
};
use crate::{
    kit::sat::refutation::Solver,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{About, Aim, Cost, Method, Options, Proof, Refutation, Refuter, Role, Runner, Subject},
    trusted::graph::{ListedSet, Question, Statement, Vertex},
};

#[derive(Debug)]
pub(super) struct Outside {
    pub(super) file: PathBuf,
    pub(super) cycles: Vec<Vec<Vertex>>,
    /// For our own search, if that has to say what the length is.
    pub(super) seconds: f64,
}

impl Method<Question> for Outside {
    fn about(&self) -> About {
        About {
            name: "outside",
            role: Role::Refute(Refuter::Outside),
            does: "check and store the proof that was given",
            credit: Some("Another solver"),
        }
    }

    fn cost(&self, _: &Question, _: usize) -> Cost {
        Cost::of(self.seconds)
    }

    fn run(&self, task: &Task) -> Ended {
        let statement = exported(task.incumbent, task.asked, &self.cycles, task.limits)?;
        Ok(statement.map(|it| Refutation::new(it, Refuter::Outside, Proof::InFile(self.file.clone()))))
    }
}

/// The statement that `export` writes. `None` if there is no path. What the search finds goes to the incumbent.
///
/// With no length, it lists the sets that our own refutation needs, and so is unsatisfiable. A length that is given may be a
/// hard case for another solver. Our search then gets only a moment, and if that is not enough, the short cycles are listed.
/// The user's `cycles` come on top. The list depends on nothing but the request, so the moment is not measured by the clock.
pub(crate) fn exported(
    incumbent: &Incumbent,
    length: Option<usize>,
    cycles: &[Vec<Vertex>],
    limits: &Limits,
) -> Result<Option<Statement>> {
    let (question, graph) = (&incumbent.question, &incumbent.question.graph);
    let (size, limits) =
        (graph.order() + graph.edges().len(), &limits.with_at_most_threads(if length.is_some() { 1 } else { 4 }));
    let own = if length.is_some() && (size > MOMENT_SIZE || !crate::runtime::HAS_SOLVERS) {
        Runner::new(super::local::after_a_local_search(question, Vec::new()), None)?
    } else {
        Runner::new(
            question.plan_to_prove(&Options { by_branch_and_cut: true, ..Options::default() }, limits)?.0,
            None,
        )?
    };
    let moment = length.map(|_| limits.for_iterations(MOMENT / size.max(100)).without_warnings());
    let ended = own.run(Aim::Refute(length, Solver::default()), moment.as_ref().unwrap_or(limits));
    own.incumbent.best().into_iter().for_each(|(path, found_by)| incumbent.offer(path, found_by));
    incumbent.tighten(own.incumbent.upper_bound());
    let listed = |cycles: Vec<Vec<Vertex>>| cycles.into_iter().filter_map(|cycle| ListedSet::new(graph, cycle));
    let mut statement = match (ended, length) {
        (Ok(Some(refutation)), _) if length.is_some() || incumbent.known() > 0 => refutation.statement,
        (Ok(_), None) => return Ok(None),
        (Ok(_) | Err(Error::TimeLimit), Some(length)) => {
            limits.check_time()?;
            let sets = if incumbent.known() < length { listed(short_cycles(graph)).collect() } else { Vec::new() };
            Statement { question: question.clone(), length: length.max(2), sets }
        }
        (Err(error), _) => return Err(error),
    };
    statement.sets.extend(listed(cycles.to_vec()).collect::<BTreeSet<_>>());
    Ok(Some(statement))
}
