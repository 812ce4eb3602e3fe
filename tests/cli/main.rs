//! The binary, used as people use it.
#![cfg(feature = "solvers")]

mod branching;
mod claims;
mod clusters;
mod counting;
mod cycles;
mod docs;
mod expecting;
mod exploring;
mod faults;
mod forgeries;
mod graph_files;
mod graphs;
mod hard_graphs;
mod harness;
mod keeping;
mod lattices;
mod losing;
mod other_formats;
mod outside_proofs;
mod outside_solvers;
mod overruns;
mod plans;
mod positions;
mod proving;
mod questions;
mod shipped;
mod slurm;
mod starting;
mod stopping;
mod streams;
mod table;
mod terminal;
mod verified;
mod work;
