//! Files and pictures.

pub(crate) mod draw;
pub(crate) mod graphs;
pub(crate) mod models;
pub(crate) mod positions;
#[cfg(unix)]
pub(crate) mod store;
mod xml;
