//! Counts and lists, on a board or in a graph.

use std::ops::ControlFlow;

use crate::{
    job::count::{self, Counting, Request},
    kit::tally::{Lengths, Tally},
    runtime::{error::Result, limits::Limits},
    solve::{Subject, incumbent::Paths},
};

pub(super) fn longest<C: Counting<Subject: Subject>>(question: &C::Subject, limits: &Limits) -> Result<Tally> {
    count::longest::<C>(question, &limits.started())
}

pub(super) fn by_length<C: Counting>(question: &C::Subject, least: usize, limits: &Limits) -> Result<Vec<Tally>> {
    let limits = &limits.started();
    C::new(question, Request::LONGEST, limits)?.swept(Lengths::From(least), limits)
}

pub(super) fn list<C: Counting<Subject: Subject>>(
    question: &C::Subject,
    limits: &Limits,
    mut visit: impl FnMut(<C::Subject as Paths>::Path) -> ControlFlow<()>,
) -> Result<Tally> {
    let (limits, mut flow) = (&limits.started(), ControlFlow::Continue(()));
    let counting = C::new(question, Request::LONGEST, limits)?;
    let shown = counting.lister(limits)?(&mut |path| {
        flow = visit(path);
        flow
    })?;
    if flow.is_break() { counting.tallies(limits)? } else { shown }.pop().ok_or_else(|| question.no_path())
}
