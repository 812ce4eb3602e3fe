//! Counts and lists paths, on a board or in a graph: the longest, or by length.

pub(crate) mod board;
pub(crate) mod graph;
pub(crate) mod unpruned;

use std::{collections::BTreeMap, ops::ControlFlow};

use crate::{
    kit::tally::{Count, Lengths, Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{Cost, Engine, Subject, incumbent::Paths},
};

/// How to count, and what.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    /// The dynamic program, or SAT, which can only list the paths, or in a graph trying every path. With none, the cheapest.
    pub(crate) engine: Option<Engine>,
    pub(crate) wanted: Wanted,
    pub(crate) may_prune: bool,
    /// On a board: how far the partial paths that are followed may fall short, and whether a path and its half turn count once.
    pub(crate) slack: usize,
    pub(crate) up_to_symmetry: bool,
}

impl Request {
    pub(crate) const LONGEST: Self =
        Self { engine: None, wanted: Wanted::Longest, may_prune: true, slack: 0, up_to_symmetry: false };
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wanted {
    Longest,
    /// So many of the greatest lengths.
    Top(usize),
    Exactly(usize),
    All,
}

pub(crate) type Visit<'a, P> = &'a mut dyn FnMut(P) -> ControlFlow<()>;
/// Shows a visitor one path after another, until that breaks.
type Finder<'a, P, R> = Box<dyn FnOnce(Visit<P>) -> Result<R> + 'a>;
type PathOf<C> = <<C as Counting>::Subject as Paths>::Path;

/// A request to count on one subject. Each subject has its own dynamic program and its own clauses.
pub(crate) trait Counting: Sized {
    type Subject: Paths;

    /// This counts nothing yet.
    fn new(question: &Self::Subject, request: Request, limits: &Limits) -> Result<Self>;

    fn request(&self) -> Request;

    fn engine(&self) -> Engine {
        self.request().engine.unwrap_or(Engine::Dp)
    }

    fn cost(&self) -> Cost;

    /// How many vertices the dynamic program remembers, where that is not plain.
    fn width(&self) -> Option<usize> {
        None
    }

    /// The greatest length, or 0 if there is no path.
    fn longest(&self, limits: &Limits) -> Result<usize>;

    /// The tallies by an engine that need not list, longest first.
    fn swept(&self, lengths: Lengths, limits: &Limits) -> Result<Vec<Tally>>;

    /// Does the expensive part of listing these paths, where that comes first. It may give paths of other lengths too.
    fn finder<'a>(&'a self, lengths: Lengths, limits: &'a Limits) -> Result<Finder<'a, PathOf<Self>, ()>>;

    fn exact_length(&self) -> Option<usize> {
        if let Wanted::Exactly(length) = self.request().wanted { Some(length) } else { None }
    }

    fn lengths(&self, limits: &Limits) -> Result<Lengths> {
        Ok(match self.request().wanted {
            Wanted::Longest => Lengths::Longest,
            Wanted::Top(top) => Lengths::From(self.longest(limits)?.saturating_sub(top) + 1),
            Wanted::Exactly(length) => Lengths::From(length),
            Wanted::All => Lengths::From(1),
        })
    }

    /// A tally for each wanted length that has any path, longest first.
    fn tallies(&self, limits: &Limits) -> Result<Vec<Tally>> {
        if self.engine() == Engine::Sat {
            return self.lister(limits)?(&mut |_| ControlFlow::Continue(()));
        }
        or_none(self.lengths(limits).and_then(|lengths| self.swept(lengths, limits)))
    }

    /// What lists the wanted paths, and gives the tallies of those that it has shown.
    fn lister<'a>(&'a self, limits: &'a Limits) -> Result<Finder<'a, PathOf<Self>, Vec<Tally>>> {
        let find = or_none(self.lengths(limits).and_then(|lengths| self.finder(lengths, limits)).map(Some))?;
        Ok(Box::new(move |visit| {
            let mut counts = BTreeMap::new();
            let note = &mut |path| {
                let length = Self::Subject::length(&path);
                if self.exact_length().is_some_and(|exact| exact != length) {
                    return ControlFlow::Continue(());
                }
                *counts.entry(length).or_insert(0) += 1;
                visit(path)
            };
            or_none(find.map_or(Ok(()), |find| find(note)))?;
            Ok(counts.into_iter().rev().map(|(length, count)| Tally { length, count: Count::Small(count) }).collect())
        }))
    }
}

/// The tally of the longest paths, by the dynamic program.
pub(crate) fn longest<C: Counting<Subject: Subject>>(question: &C::Subject, limits: &Limits) -> Result<Tally> {
    C::new(question, Request::LONGEST, limits)?.tallies(limits)?.pop().ok_or_else(|| question.no_path())
}

/// Where no path obeys the restriction, there is nothing to count.
pub(crate) fn or_none<T: Default>(counted: Result<T>) -> Result<T> {
    if let Err(Error::NoPath) = counted { Ok(T::default()) } else { counted }
}
