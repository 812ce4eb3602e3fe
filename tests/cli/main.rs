//! The binary, used as people use it.
#![cfg(feature = "solvers")]

mod counting;
mod faults;
mod forgeries;
mod harness;
mod outside_solvers;
mod positions;
mod proving;
mod shipped;
mod table;
