//! Turns an argument into a position: a file, a certificate's folder, standard input, a link or cells.

use std::{fs::File, io, path::Path};

use crate::{
    geometry::position::Position,
    io::positions,
    runtime::error::{Error, Result},
    trusted::{
        board::{Board, Cell},
        manifest::MANIFEST,
    },
};

pub(super) fn position(source: &Path, board: Option<Board>) -> Result<Position> {
    let file = if source.is_dir() { source.join(MANIFEST) } else { source.to_owned() };
    let argument = source.to_string_lossy();
    let (name, text) = if argument == "-" {
        ("standard input".into(), positions::read_text(io::stdin()).map_err(Error::io(Path::new("standard input")))?)
    } else if !source.exists() && is_literal(&argument) {
        ("the argument".into(), argument.into_owned())
    } else {
        (file.to_string_lossy(), File::open(&file).and_then(positions::read_text).map_err(Error::io(&file))?)
    };
    positions::read(&text, board).map_err(|why| Error::Unsupported(format!("{name}: {why}")))
}

/// A link, SGF or cells, and so not the name of a file that is missing.
fn is_literal(argument: &str) -> bool {
    let starts_with_cell = argument.split_once([' ', ',', ';']).is_some_and(|(first, _)| first.parse::<Cell>().is_ok());
    starts_with_cell || argument.starts_with(['#', '(']) || argument.to_ascii_lowercase().contains("hexworld.org/")
}
