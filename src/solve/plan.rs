//! The methods to try, in order, and what they will cost.
//!
//! Which of them will be needed depends on the length that is found. So the cheap ones come first, and each step says
//! when it applies.

use std::{sync::Arc, time::Duration};

use super::{Cost, Engine, Method, Role, Subject};
use crate::runtime::{limits::Limits, refusal::Refusal};

pub(crate) struct Plan<S: Subject> {
    pub(crate) question: S,
    /// The length to refute, if it is not one more than the longest path's.
    pub(crate) length: Option<usize>,
    pub(crate) steps: Vec<Step<S>>,
    pub(crate) writes_proof: bool,
    /// A length that the step after the finder may have to refute. A spare thread begins on it while the finder runs.
    pub(crate) guess: Option<usize>,
    /// Why the question is given up if no step settles it, by its bound and the length to refute.
    pub(crate) refusal: Option<fn(&S, usize, usize) -> Refusal>,
}

#[derive(Clone)]
pub(crate) struct Step<S: Subject> {
    pub(crate) method: Arc<dyn Method<S>>,
    pub(crate) when: When<S>,
}

#[derive(Clone)]
pub(crate) enum When<S> {
    Always,
    /// Even if the answer is plain at first sight, so that `compare` tests the engine on every board.
    Anyway,
    /// Only for the lengths that pass this test.
    If(fn(&S, usize) -> bool),
    /// At the same time as the step before, since it is not known which is the quicker.
    Beside,
    /// Only for a path to fall back on. No other step is told of it.
    InReserve,
    /// With any step beside it, for this long at most, since a later step is sure to end, and this one may be far quicker.
    For(Duration),
    /// Only for a moment, and only if its search is kept. It then leaves a bound to certify, should the next step be cut short.
    ForItsBound,
}

impl<S: Subject> Step<S> {
    pub(crate) fn new(method: impl Method<S> + 'static, when: When<S>) -> Self {
        Self { method: Arc::new(method), when }
    }

    pub(crate) fn always(method: impl Method<S> + 'static) -> Self {
        Self::new(method, When::Always)
    }

    pub(crate) fn is_beside(&self) -> bool {
        matches!(self.when, When::Beside)
    }

    pub(super) fn applies(&self, question: &S, length: usize) -> bool {
        self.method.applies(question, length)
            && if let When::If(test) = self.when { test(question, length) } else { true }
    }
}

impl<S: Subject> Plan<S> {
    pub(crate) fn new(question: &S, steps: Vec<Step<S>>) -> Self {
        Self { question: question.clone(), length: None, steps, writes_proof: false, guess: None, refusal: None }
    }

    /// The same steps, for a proof that this length is unreachable.
    pub(crate) fn proving(self, length: Option<u32>) -> Self {
        Self { length: length.map(|it| it as usize), writes_proof: true, ..self }
    }

    /// For a caller that has no use for a path unless it is a longest one.
    pub(crate) fn drop_reserve(&mut self) {
        self.steps.retain(|step| !matches!(step.when, When::InReserve));
    }

    pub(crate) fn keeps_work(&self) -> bool {
        self.steps.iter().any(|step| step.method.keeps_work())
    }

    /// Puts those steps first. An earlier run has come as far as them, and so has tried the others. That does not follow if
    /// they get a moment at the start, unless their search `is_shared` among shards.
    pub(crate) fn resume(&mut self, is_shared: bool) {
        if is_shared || !self.steps.iter().any(|step| matches!(step.when, When::ForItsBound)) {
            let resumed: Vec<_> = self.told_steps().filter(|step| step.method.keeps_work()).cloned().collect();
            self.steps.splice(..0, resumed);
        }
    }

    fn told_steps(&self) -> impl Iterator<Item = &Step<S>> {
        self.steps.iter().filter(|step| !matches!(step.when, When::InReserve | When::ForItsBound))
    }

    pub(crate) fn first_engine(&self) -> Engine {
        let engine =
            |step: &Step<S>| if let Role::Find(engine) = step.method.about().role { Some(engine) } else { None };
        self.told_steps().find_map(engine).unwrap_or(Engine::Local)
    }

    /// Each method that may be needed, once, and what it would cost.
    pub(crate) fn forecast(&self, limits: &Limits) -> Vec<(&Step<S>, Cost)> {
        let lengths = self.length.map_or_else(|| self.question.likely_lengths(), |length| vec![length]);
        let mut forecast: Vec<(&Step<S>, Cost)> = Vec::new();
        for step in self.told_steps() {
            let is_new = forecast.iter().all(|(earlier, _)| earlier.method.about().name != step.method.about().name);
            if let Some(&length) = lengths.iter().find(|&&length| is_new && step.applies(&self.question, length)) {
                forecast.push((step, self.of_step(step, step.method.tried_cost(&self.question, length, limits))));
                if step.method.is_final(&self.question, self.length, self.writes_proof) {
                    break;
                }
            }
        }
        forecast
    }

    /// What the cost of its method comes to in this plan.
    pub(super) fn of_step(&self, step: &Step<S>, mut cost: Cost) -> Cost {
        if let When::For(time) = step.when {
            let share = (time.as_secs_f64() / cost.seconds).min(1.0);
            cost = Cost { seconds: share * cost.seconds, bytes: share * cost.bytes };
        }
        if self.writes_proof { cost } else { Cost::of(cost.seconds) }
    }
}
