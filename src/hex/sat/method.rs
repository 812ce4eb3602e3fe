//! A SAT solver: to find a longest path, or to refute a length with the solver's own proof.

use super::Encoding;
use crate::{
    hex::{
        Ended, Task,
        geometry::{
            waste::Corner,
            zigzag::{self, Zigzag},
        },
        sat, search_cost, shape, statement,
    },
    kit::sat::refutation::{self, Outcome, Solver},
    runtime::{error::Error, size},
    solve::{About, Cost, Engine, Method, Proof, Refutation, Refuter, Role},
    trusted::{board::Question, statement::Statement},
};

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Sat {
    Find,
    /// On a part of the board, within the budget of wasted triangles.
    Band,
    /// The same on all of it.
    Whole,
    /// On the statement's own clauses.
    Plain,
}

impl Method<Question> for Sat {
    fn about(&self) -> About {
        let (name, does) = match self {
            Self::Find => ("sat-find", "find a longest path with a SAT solver"),
            Self::Band => ("sat-band", "rule out a longer path with a SAT solver, on a part of the board"),
            Self::Whole => ("sat-waste", "rule out a longer path with a SAT solver that counts wasted triangles"),
            Self::Plain => ("sat", "rule out a longer path with a SAT solver"),
        };
        let role = if *self == Self::Find { Role::Find(Engine::Sat) } else { Role::Refute(Refuter::Sat) };
        About { name, role, does, credit: Some("A SAT solver") }
    }

    fn cost(&self, question: &Question, length: usize) -> Cost {
        let board = question.board();
        let (side, cells) = (f64::from(board.shorter_side()), board.cell_count() as f64);
        // On a narrow board the solver has few states to tell apart, however much slack there is.
        let most_slack = if side < 12.0 { 2 } else { 20 };
        let slack = || Zigzag::tightest(board, Corner::A).slack(length).clamp(0, most_slack) as i32;
        let seconds = match self {
            Self::Find => {
                let factor = if shape::has_slack(question) { 30.0 } else { 0.5 };
                return Cost::of((side / 20.0).powi(12) * cells / side.powi(2) * factor);
            }
            Self::Plain => 0.3 * 3_f64.powf(cells.sqrt() - 11.0),
            _ if zigzag::is_loose(board) || question.is_restricted() => 6_f64.powi(slack()) * (side / 16.0).powi(6),
            Self::Band if Zigzag::tightest(board, Corner::A).is_straight() => (side / 55.0).powi(4),
            Self::Band => (shape::band_cells(board) as f64 / 4_000.0).powf(2.2),
            Self::Whole => 4_f64.powi(slack()) * (side / 22.0).powi(6) * cells / side.powi(2),
        };
        search_cost(question, seconds)
    }

    fn applies(&self, question: &Question, length: usize) -> bool {
        match self {
            Self::Band => Encoding::has_relaxations(&Statement::new(question.clone(), length as u32)),
            Self::Whole => size::SizeLimit::WasteSearch.takes(question.board()),
            Self::Find | Self::Plain => true,
        }
    }

    fn run(&self, task: &Task) -> Ended {
        let (statement, limits) = (statement(task), task.limits);
        match (self, task.solver) {
            (Self::Find, _) => sat::solve(task.incumbent, limits).map(|()| None),
            (Self::Band, None) => {
                if sat::rules_out(&statement, limits)? {
                    task.incumbent.tighten(task.length() - 1);
                }
                Ok(None)
            }
            (Self::Band, Some(solver)) => {
                // A model of a relaxation decides nothing.
                for relaxation in Encoding::relaxations(&statement) {
                    if let Outcome::Refuted(refutation) = solver.decide(&relaxation.cnf, limits)? {
                        return Ok(Some(Refutation::new(
                            statement.clone(),
                            Refuter::Sat,
                            proof(refutation, Some(relaxation)),
                        )));
                    }
                }
                Ok(None)
            }
            (_, solver) => self.decide(statement, solver.unwrap_or_default(), task),
        }
    }
}

impl Sat {
    /// Refutes the statement, or finds a path that has its length. Cycles that get in the way are listed, and so ruled out.
    pub(crate) fn decide(&self, mut statement: Statement, solver: Solver, task: &Task) -> Ended {
        loop {
            let encoding = (*self == Self::Whole).then(|| Encoding::within_budget(&statement));
            let outcome = match &encoding {
                Some(encoding) => solver.decide(&encoding.cnf, task.limits)?,
                None => solver.decide(&statement.cnf(), task.limits)?,
            };
            let path = match outcome {
                Outcome::Satisfied(model) => model.position(statement.board).into_strands()?.path,
                Outcome::Refuted(refutation) => {
                    return Ok(Some(Refutation::new(statement, Refuter::Sat, proof(refutation, encoding))));
                }
            };
            let (is_reached, listed) = (
                path.length() >= statement.length as usize && statement.question.admits(&path),
                statement.cycles.len(),
            );
            if let Some(path) = if is_reached { Some(path) } else { sat::list_cycles(&mut statement, task.limits)? } {
                task.incumbent.offer(path, Engine::Sat);
                return Ok(None);
            } else if statement.cycles.len() == listed {
                return Err(Error::Engine("the SAT solver's model does not satisfy the statement".into()));
            }
        }
    }
}

/// With no encoding, the refutation is of the statement's own clauses.
pub(crate) fn proof(refutation: refutation::SatProof, encoding: Option<Encoding>) -> Proof<Statement> {
    Proof::by(move |statement, out, limits| match &encoding {
        Some(encoding) => super::proof::write_waste(statement, encoding, &refutation, out, limits),
        None => Ok(refutation.write_lrat(out)),
    })
}
