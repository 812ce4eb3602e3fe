//! How to search, on a board or in a graph.

use crate::{
    job,
    runtime::{error::Result, limits::Limits},
    solve::{Engine, Options, Subject, incumbent::Solution},
};

/// How to search for a longest path `P` of a question `Q`. Whatever is not set is chosen to suit it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Search<Q, P> {
    question: Q,
    options: Options,
    start: Option<P>,
}

#[expect(private_bounds, reason = "only our two questions can be searched")]
impl<Q: Subject<Path = P>, P> Search<Q, P> {
    /// Searches among all the paths of a board or a graph, or those that a question admits.
    pub fn new(question: impl Into<Q>) -> Self {
        Self { question: question.into(), options: Options::default(), start: None }
    }

    /// Searches with this engine.
    pub fn engine(self, engine: Engine) -> Self {
        Self { options: Options { engine: Some(engine), ..self.options }, ..self }
    }

    /// Makes no use of a graph's symmetries, to compare with. The length is the same.
    pub fn without_symmetry(self) -> Self {
        Self { options: Options { ignores_symmetry: true, ..self.options }, ..self }
    }

    /// Begins from this path, so that the result is at least as long.
    pub fn start(self, path: P) -> Self {
        Self { start: Some(path), ..self }
    }

    /// At a limit, or once it is cancelled, this returns the best path so far, as not optimal.
    ///
    /// # Errors
    /// If the engine does not take this question, there is no such path, a limit comes before any path, or
    /// the path to begin from is not one of those asked about.
    pub fn run(&self, limits: &Limits) -> Result<Solution<P>> {
        let limits = &limits.started();
        job::solve::best(&job::solve::runner(&self.question, &self.options, self.start.as_ref(), limits)?, limits)
            .map(|it| it.0)
    }
}
