//! A graph as a picture, with its path marked.

pub(crate) mod dot;
mod lattice;
mod network;
pub(crate) mod text;
