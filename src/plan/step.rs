//! One step of a plan: what it does, and when it applies.

use super::{Argument, Engine, shape};
use crate::{
    engine::sat::Encoding,
    geometry::zigzag,
    runtime::size::Method,
    trusted::{board::Question, statement::Statement},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// It is skipped if the path in hand is known to be a longest one.
    Find(Engine),
    /// It tries the length that was asked for, or else one stone more than the path in hand.
    Refute(Argument, When),
}

/// The lengths that a search is started on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum When {
    Always,
    /// Only those that it is expected to refute in minutes.
    InReach,
    /// The same, and only if counting rules out one stone more. Below that, the path in hand is probably not the longest.
    AtTheBound,
    /// At the same time as the step before, each on one core, since it is not known which is the quicker.
    Beside,
}

impl Step {
    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::Find(engine) => engine.description(),
            Self::Refute(argument, _) => argument.description(),
        }
    }

    /// The name that a result gives this method.
    pub(crate) fn method(self) -> String {
        match self {
            Self::Find(engine) => engine.to_string(),
            Self::Refute(argument, _) => argument.refuter().to_string(),
        }
    }

    pub(crate) fn is_beside(self) -> bool {
        matches!(self, Self::Refute(_, When::Beside))
    }

    /// Whether the step is worth starting, if this length is the one to refute.
    pub(crate) fn applies(self, question: &Question, length: usize) -> bool {
        let (board, Self::Refute(argument, when)) = (question.board(), self) else { return true };
        let is_possible = match argument {
            Argument::Counting => zigzag::refuting(board, length).is_some(),
            Argument::BandSat => Encoding::has_relaxations(&Statement::new(question.clone(), length as u32)),
            Argument::WholeSat => Method::WasteSearch.takes(board),
            _ => true,
        };
        is_possible
            && match when {
                When::Always | When::Beside => true,
                When::InReach => shape::sat_can_refute(board, length),
                When::AtTheBound => length >= zigzag::length_bound(board) && shape::sat_can_refute(board, length),
            }
    }
}
