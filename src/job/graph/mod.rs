//! The jobs whose methods for a graph share nothing with those for a board.

pub(crate) mod count;
pub(crate) mod export;

#[cfg(test)]
mod tests;
