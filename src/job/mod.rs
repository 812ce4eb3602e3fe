//! What the library and the commands do. Each job is written once, for boards and graphs.

pub(crate) mod check;
pub(crate) mod count;
pub(crate) mod explore;
#[cfg(unix)]
pub(crate) mod export;
#[cfg(unix)]
pub(crate) mod gather;
pub(crate) mod inside;
#[cfg(unix)]
pub(crate) mod prove;
pub(crate) mod solve;
#[cfg(unix)]
pub(crate) mod table;
#[cfg(unix)]
pub(crate) mod work;

#[cfg(test)]
mod tests;
