//! What the library and the commands do: each job asks for a plan, and runs its steps.

pub(crate) mod check;
pub(crate) mod count;
pub(crate) mod explore;
#[cfg(unix)]
pub(crate) mod export;
mod formula;
#[cfg(unix)]
pub(crate) mod graph;
pub(crate) mod inside;
#[cfg(unix)]
pub(crate) mod prove;
#[cfg(unix)]
mod refute;
mod run;
pub(crate) mod solve;
#[cfg(unix)]
pub(crate) mod table;

#[cfg(test)]
mod tests;
