//! The binary, used as people use it.
#![cfg(feature = "solvers")]

mod clusters;
mod counting;
mod faults;
mod forgeries;
mod harness;
mod keeping;
mod outside_proofs;
mod outside_solvers;
mod positions;
mod proving;
mod questions;
mod released;
mod shipped;
mod table;
mod terminal;
