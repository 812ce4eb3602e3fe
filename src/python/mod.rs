//! What the Python package asks of the library. As for the page, a request and its answer are JSON, so the package
//! only turns Python's objects into names and back.

mod at_once;
mod call;
mod jobs;
mod pictures;
mod request;

pub use at_once::solve_at_once;
pub use call::Call;
pub use pictures::{graph_picture, picture};
pub use request::Input;

/// The places of the two columns that hold the ends, if the headings and the first rows of a table say which they are.
pub fn ends_under(headings: &[String], rows: &[Vec<String>]) -> Option<[usize; 2]> {
    crate::graph::files::ends_under(headings, rows)
}
