//! Which model to write, of a board or a graph.

use crate::{
    job::export::{Exportable, Model, ModelFormat, Request},
    runtime::{error::Result, limits::Limits},
};

/// Which model of a question `Q` to build.
#[derive(Clone, Debug)]
#[must_use]
pub struct Export<Q> {
    question: Q,
    request: Request,
}

#[expect(private_bounds, reason = "only our two questions have models")]
impl<Q: Exportable> Export<Q> {
    /// The integer program maximizes the length. The plain statement asks for one more than the optimum.
    pub fn new(question: impl Into<Q>, format: ModelFormat) -> Self {
        Self { question: question.into(), request: Request { format, length: None, cuts: true, connected: false } }
    }

    /// Asks for this length or more.
    pub fn length(self, length: u32) -> Self {
        Self { request: Request { length: Some(length), ..self.request }, ..self }
    }

    /// Whether the integer program holds the cuts from triangles or cliques, as it does by default.
    pub fn cuts(self, cuts: bool) -> Self {
        Self { request: Request { cuts, ..self.request }, ..self }
    }

    /// Whether a CNF or OPB formula rules out every separate cycle, so that each of its models is one path.
    /// By default it does not, and is then the formula of a certificate.
    pub fn connected(self, connected: bool) -> Self {
        Self { request: Request { connected, ..self.request }, ..self }
    }

    /// Builds the model. If it needs the optimum, this finds it.
    ///
    /// # Errors
    /// If the question is too large for the format or does not have it, a limit is reached, or no length is given and no path is
    /// found to obey the restriction.
    pub fn build(&self, limits: &Limits) -> Result<Model> {
        let limits = &limits.started();
        self.question.model(self.request, limits)
    }
}
