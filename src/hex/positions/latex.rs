//! The paper's `hexboard` environment: `\board(COLUMNS,ROWS)`, `\black(COLUMN,ROW)` and `\white(COLUMN,ROW)`.

use super::{ReadError, Source, record::Record};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::board::{Board, Cell},
};

/// The commands that take a pair of numbers and place no stone.
const DECORATIONS: [&str; 8] = ["board", "hex", "cell", "coord", "edge", "path", "draw", "fill"];

/// A command's name, and the pair in brackets that follows it.
type Command<'a> = (&'a str, Option<&'a str>);

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let commands = commands(source.text);
    let is_ours = |&(name, pair): &Command| pair.is_some() && (name == "board" || colour(name).is_some());
    (commands.iter().any(is_ours) || source.text.contains(r"\begin{hexboard}")).then(|| place(source, &commands))
}

fn commands(text: &str) -> Vec<Command<'_>> {
    let (mut commands, mut rest) = (Vec::new(), text);
    while let Some(at) = rest.find(['\\', '%']) {
        let (is_comment, after) = (rest[at..].starts_with('%'), &rest[at + 1..]);
        if is_comment {
            rest = after.split_once('\n').map_or("", |(_, later)| later);
            continue;
        }
        let (name, later) = after.split_at(after.bytes().take_while(u8::is_ascii_alphabetic).count());
        // No pair is longer than this, which keeps the search for its end short.
        let near = (200..204).find_map(|end| later.get(..end)).unwrap_or(later).trim_start();
        let near =
            near.strip_prefix('[').and_then(|options| options.split_once(']')).map_or(near, |(_, it)| it.trim_start());
        let pair = near.strip_prefix('(').map(|pair| pair.split(')').next().unwrap_or_default());
        commands.push((if name == "begin" && later.starts_with("{hexboard}") { &later[1..9] } else { name }, pair));
        rest = if name.is_empty() { later.strip_prefix(['\\', '%']).unwrap_or(later) } else { later };
    }
    commands
}

/// `\smallblack` is a stone too.
fn colour(name: &str) -> Option<Colour> {
    [("black", Colour::Black), ("white", Colour::White)]
        .into_iter()
        .find_map(|(end, it)| name.ends_with(end).then_some(it))
}

fn place(source: Source, commands: &[Command]) -> Result<Game, ReadError> {
    let named = |wanted: &'static str| commands.iter().filter(move |(name, _)| *name == wanted);
    if let Some((second, _)) = named("hexboard").nth(1).or(named("board").nth(1)) {
        return Err(source.error(second, "a second board starts here; pass one position at a time"));
    }
    let numbers = |name: &str, pair: Option<&str>| {
        let numbers = pair
            .and_then(|pair| pair.split_once(','))
            .and_then(|(a, b)| a.trim().parse().ok().zip(b.trim().parse().ok()));
        numbers.ok_or_else(|| {
            source.error(name, format!("\\{name:.40} needs two plain numbers here; write out loops and macros"))
        })
    };
    let mut record = Record::new(match named("board").next() {
        Some(&(name, pair)) => numbers(name, pair)
            .and_then(|(w, h)| Board::new(w, h).map_err(|why| source.error(name, why.to_string())))?,
        None => source.named_board(r"a picture with no \board")?,
    });
    for &(name, pair) in commands {
        if let Some(colour) = colour(name) {
            let (column, row) = numbers(name, pair)?;
            record.set(source.on(record.board, Cell::at(column, row), pair.unwrap_or(name))?, Some(colour));
        } else if pair.is_some() && !name.is_empty() && !DECORATIONS.contains(&name) {
            return Err(
                source.error(name, format!("\\{name:.40} may draw a stone, but only \\black and \\white are read"))
            );
        }
    }
    if source.text.contains(r"\begin{scope}[") {
        source.note("a scope's options are not applied to the stones in it");
    }
    Ok(record.game())
}
