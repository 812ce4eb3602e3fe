//! Counts and lists the paths of a board, with or without their half turns.

use std::ops::ControlFlow;

use num_bigint::BigUint;

use super::{Counting, Finder, Request, unpruned::count_unpruned};
use crate::{
    hex::{
        engine::cost_to_count,
        geometry::waste::turned,
        sat,
        sweep::{self, Listing, PathSet},
    },
    job::explore::samples,
    kit::tally::{Lengths, Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Cost, Engine},
    trusted::board::{Question, WinningPath},
};

pub(crate) struct OnBoard {
    question: Question,
    request: Request,
    cost: Cost,
}

impl Counting for OnBoard {
    type Subject = Question;

    fn new(question: &Question, request: Request, _: &Limits) -> Result<Self> {
        Ok(Self {
            question: question.clone(),
            request,
            cost: cost_to_count(question, request.engine.unwrap_or(Engine::Dp))?,
        })
    }

    fn request(&self) -> Request {
        self.request
    }

    fn cost(&self) -> Cost {
        self.cost
    }

    fn longest(&self, limits: &Limits) -> Result<usize> {
        Ok(sweep::count(&self.question, limits)?.length)
    }

    fn swept(&self, lengths: Lengths, limits: &Limits) -> Result<Vec<Tally>> {
        let (question, Request { may_prune, slack, up_to_symmetry, .. }) = (&self.question, self.request);
        if !may_prune {
            return Ok(vec![count_unpruned(question, limits)?]);
        } else if slack > 0 {
            return Ok(vec![sweep::count_loosely(question, self.longest(limits)?.saturating_sub(slack), limits)?]);
        }
        let mut tallies = sweep::tallies(question, lengths, limits)?;
        tallies.retain(|tally| self.exact_length().is_none_or(|length| length == tally.length));
        match tallies.last() {
            Some(&Tally { length: least, .. }) if up_to_symmetry => self.without_twins(tallies, least, limits),
            _ => Ok(tallies),
        }
    }

    fn finder<'a>(&'a self, lengths: Lengths, limits: &'a Limits) -> Result<Finder<'a, WinningPath, ()>> {
        let sweep = (self.engine() == Engine::Dp).then(|| Listing::new(&self.question, lengths, limits)).transpose()?;
        Ok(Box::new(move |visit| {
            let visit = |path| if self.is_second_twin(&path) { ControlFlow::Continue(()) } else { visit(path) };
            match sweep {
                Some(sweep) => sweep.each_path(self.exact_length(), limits, visit),
                None => sat::list(&self.question, lengths, limits, visit),
            }
        }))
    }
}

impl OnBoard {
    /// The paths themselves. A path and its half turn are both among them.
    pub(crate) fn paths(&self, limits: &Limits) -> Result<PathSet> {
        Listing::new(&self.question, self.lengths(limits)?, limits)?.into_set(self.exact_length(), limits)
    }

    /// Draws from the paths that are counted, uniformly.
    pub(crate) fn samples(&self, paths: &PathSet, seed: u64) -> impl Iterator<Item = Result<WinningPath>> {
        samples(paths, seed).filter(|path| !path.as_ref().is_ok_and(|it| self.is_second_twin(it)))
    }

    /// Whether a path and its half turn count once, and that is asked about too and comes first in the order of cells.
    fn is_second_twin(&self, path: &WinningPath) -> bool {
        if !self.request.up_to_symmetry {
            return false;
        }
        let cells = path.cells().iter().rev().map(|&cell| turned(path.board(), cell)).collect();
        WinningPath::new(path.board(), cells)
            .is_ok_and(|twin| twin.cells() < path.cells() && self.question.admits(&twin))
    }

    /// A path's half turn is asked about too if the path obeys the turned restriction as well. Of those
    /// paths, all but the ones that are their own half turn come in pairs.
    fn without_twins(&self, tallies: Vec<Tally>, least: usize, limits: &Limits) -> Result<Vec<Tally>> {
        let (question, board) = (&self.question, self.question.board());
        let [through, avoid] =
            [question.through(), question.avoid()].map(|cells| cells.iter().flat_map(|&it| [it, turned(board, it)]));
        let Ok(both) = Question::new(board, through, avoid) else { return Ok(tallies) };
        let paired =
            if both == *question { Ok(tallies.clone()) } else { sweep::tallies(&both, Lengths::From(least), limits) };
        let (paired, alone) = match paired {
            Err(Error::NoPath) => return Ok(tallies),
            paired => (paired?, sweep::symmetric(&both, least, limits)?),
        };
        let of = |tallies: &[Tally], length| {
            tallies.iter().filter(|it| it.length == length).map(Tally::number).sum::<BigUint>()
        };
        let without = |tally: Tally| {
            let pairs = (of(&paired, tally.length) - of(&alone, tally.length)) / 2_u8;
            Tally { count: (tally.number() - pairs).into(), ..tally }
        };
        Ok(tallies.into_iter().map(without).collect())
    }
}
