mod plans;
#[cfg(feature = "solvers")]
mod proofs;
#[cfg(feature = "solvers")]
mod trees;
