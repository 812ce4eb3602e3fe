//! The tools that boards and graphs share. None of them knows how either is searched.

pub(crate) mod branch;
pub(crate) mod log;
pub(crate) mod models;
pub(crate) mod outside;
pub(crate) mod picture;
pub(crate) mod sat;
#[cfg(unix)]
pub(crate) mod store;
pub(crate) mod tally;
pub(crate) mod text;
pub(crate) mod xml;
