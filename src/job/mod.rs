//! What the library and the commands do: each job asks for a plan, and runs its steps.

pub(crate) mod check;
pub(crate) mod count;
pub(crate) mod explore;
pub(crate) mod export;
mod formula;
pub(crate) mod graph;
pub(crate) mod inside;
pub(crate) mod prove;
mod refute;
mod run;
pub(crate) mod solve;
pub(crate) mod table;

#[cfg(test)]
mod tests;
