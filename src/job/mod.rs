//! What the library and the commands do: each job chooses its methods, and puts the steps together.

pub(crate) mod check;
pub(crate) mod count;
pub(crate) mod export;
mod formula;
mod import;
pub(crate) mod inside;
pub(crate) mod prove;
mod reach;
mod refute;
pub(crate) mod solve;
pub(crate) mod table;

#[cfg(test)]
mod tests;
