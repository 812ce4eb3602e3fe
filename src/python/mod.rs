//! What the Python package asks of the library. As for the page, a request and its answer are JSON, so the package
//! only turns Python's objects into names and back.

mod call;
mod jobs;
mod request;

pub use call::Call;
pub use request::Input;

use crate::{
    hex::geometry::position::Position,
    kit::picture::{Scene, svg},
    runtime::size::Method,
    trusted::board::{Board, Question},
};

/// The places of the two columns that hold the ends, if the headings and the first rows of a table say which they are.
pub fn ends_under(headings: &[String], rows: &[Vec<String>]) -> Option<[usize; 2]> {
    crate::graph::files::ends_under(headings, rows)
}

/// These stones on the board as SVG, unless the board is too large to draw or they are not on it.
pub fn picture(board: Board, stones: &[String]) -> Option<String> {
    Method::Picture.admit(board).ok()?;
    let on_board = Question::new(board, request::cells("path", stones).ok()?, []).ok()?;
    let (position, mut text) = (Position::new(board, on_board.through().iter().copied()), Vec::new());
    svg::write(&Scene::new(&position.into(), &[], false), &mut text).ok()?;
    String::from_utf8(text).ok()
}
