//! HexWiki's diagrams: `<hexboard size="ROWSxCOLUMNS" contents="R a1 B 2:b2"/>`, and the older `<hex>`.

use roxmltree::Document;

use super::{ReadError, Source, record::Record};
use crate::{
    hex::geometry::{
        game::{Colour, Game},
        position::transposed_board,
    },
    trusted::board::Board,
};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let starts = source.text.match_indices('<').map(|(at, _)| &source.text[at..]);
    let mut tags = starts.filter(|rest| rest.starts_with("<hexboard") || rest.starts_with("<hex>"));
    let tag = tags.next()?;
    Some(match (tags.next(), tag.strip_prefix("<hex>")) {
        (Some(second), _) => Err(source.error(second, "a second diagram starts here; pass one position at a time")),
        (None, Some(words)) => older(source, words),
        (None, None) => newer(source, tag),
    })
}

fn newer(source: Source, tag: &str) -> Result<Game, ReadError> {
    // The page round the tag is no XML, and the tag may be closed in either way.
    let (opening, _) = tag.split_once('>').ok_or_else(|| source.error(tag, "this tag is cut off"))?;
    let element = format!("{}/>", opening.trim_end_matches('/'));
    let document =
        Document::parse(&element).map_err(|why| source.error(tag, format!("cannot read this tag: {why}")))?;
    let attribute = |name| document.root_element().attribute(name);
    let size = attribute("size").ok_or_else(|| source.error(tag, "this tag has no size"))?;
    let mut record = Record::new(transposed_board(source.board(size, "size")?));
    if attribute("visible").is_some() {
        source.note("`visible` hides a part of the board; the whole of it is read");
    }
    // Under `S` this is `None`: shading leaves a cell's stone as it is.
    let mut content = None;
    for (place, word) in attribute("contents").unwrap_or_default().split_whitespace().enumerate() {
        match (word, content) {
            ("R", _) => content = Some(Some(Colour::Black)),
            ("B", _) => content = Some(Some(Colour::White)),
            ("E", _) => content = Some(None),
            ("S", _) => content = None,
            (_, None) if place == 0 => {
                return Err(source.error(tag, format!("`{word:.40}` comes before any of R, B, E and S")));
            }
            (_, None) => {}
            (_, Some(stone)) => {
                _ = record.set(source.cell(word.rsplit(':').next().unwrap_or(word), record.board)?, stone);
            }
        }
    }
    Ok(record.game())
}

/// `R5 C7` is the size. `Ra1` and `B2b1` are stones, and each `Mc3` is a move, Red's first.
fn older(source: Source, text: &str) -> Result<Game, ReadError> {
    let (text, _) = text.split_once("</hex>").ok_or_else(|| source.error(text, "this tag is never closed"))?;
    let side = |letter| text.split_whitespace().find_map(|word| word.strip_prefix(letter)?.parse().ok());
    let board = side('C').zip(side('R')).and_then(|(columns, rows)| Board::new(columns, rows).ok());
    let mut record = Record::new(board.ok_or_else(|| source.error(text, "the diagram needs a size, such as R5 C5"))?);
    let mut turn = Colour::White;
    for word in text.split_whitespace() {
        let (command, name) = word.split_at_checked(1).unwrap_or((word, ""));
        let name = name.trim_start_matches(|it: char| it.is_ascii_digit());
        let colour = match command {
            "R" | "C" | "Q" if name.is_empty() => continue,
            "S" | "*" | "P" | "+" => continue,
            "R" | "V" => Colour::Black,
            "B" | "H" => Colour::White,
            "M" => {
                turn = turn.other();
                turn
            }
            _ => {
                return Err(source.error(word, format!("`{word:.40}` may be a stone, but is none of R, B, V, H and M")));
            }
        };
        record.set(source.cell(name, record.board)?, Some(colour));
    }
    Ok(record.game())
}
