//! Lists of moves: numbered, run together, or with a swap or a pass among them.

use super::{
    ReadError, Source, Turns,
    record::Record,
    text::{listed_lines, words},
};
use crate::{
    hex::geometry::game::{Colour, Game},
    trusted::board::{Board, Cell},
};

/// How the note starts that says which way a list was read.
pub(super) const READ_AS: &str = "read as ";
/// Longer words come before their own openings.
pub(super) const TWO_WAYS: &str = "this list can be read in two ways";
const SPECIAL: [&str; 6] = ["swap-pieces", "swap-sides", "swap", "pass", "resign", "forfeit"];

pub(super) fn is_special(word: &str) -> bool {
    SPECIAL.iter().any(|it| word.eq_ignore_ascii_case(it))
}

/// The letters and digits that the text starts with, and the rest.
pub(super) fn leading_cell(text: &str) -> Option<(&str, &str)> {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let digits = text[letters..].bytes().take_while(u8::is_ascii_digit).count();
    (letters > 0 && digits > 0).then(|| text.split_at(letters + digits))
}

#[derive(Default)]
struct List<'a> {
    moves: Vec<&'a str>,
    /// Each number, and how many moves come before it.
    numbers: Vec<(&'a str, usize)>,
    is_run_together: bool,
}

impl<'a> List<'a> {
    /// `None` if the line holds anything but numbers and moves.
    fn add(&mut self, line: &'a str) -> Option<()> {
        for mut word in words(line) {
            let (number, rest) = word.split_at(word.bytes().take_while(u8::is_ascii_digit).count());
            if !number.is_empty() {
                word = rest.strip_prefix(['.', ')', ':']).or(rest.is_empty().then_some(rest))?;
                self.numbers.push((number, self.moves.len()));
            }
            let before = self.moves.len();
            while !word.is_empty() {
                let special = SPECIAL
                    .iter()
                    .find_map(|it| word.split_at_checked(it.len()).filter(|(start, _)| is_special(start)));
                let (name, rest) = special.or_else(|| leading_cell(word).filter(|(name, _)| name.len() <= 7))?;
                self.moves.push(name);
                word = rest;
            }
            self.is_run_together |= self.moves.len() > before + 1;
        }
        Some(())
    }
}

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    let lines = listed_lines(source).ok()?;
    let mut list = List::default();
    // The first line may be a title, or start with a label.
    let (first, rest) = lines.split_first()?;
    let is_moves = |line| List::default().add(line).is_some();
    let labelled = first.split_once(':').filter(|(_, moves)| is_moves(moves));
    let (title, opening) = if is_moves(first) { ("", *first) } else { labelled.unwrap_or((first, "")) };
    [&opening].into_iter().chain(rest).try_for_each(|line| list.add(line))?;
    let is_in_turn = list.is_run_together || !list.numbers.is_empty() || list.moves.iter().any(|it| is_special(it));
    (is_in_turn && !list.moves.is_empty()).then(|| {
        let board = source.named_board("a list of moves")?;
        check_numbers(source, &list)?;
        source.note_title(title, board);
        play(source, board, &list.moves, Turns::Alternate)
    })
}

/// The numbers count moves, or pairs of them. A gap would give the stones after it to the wrong colour.
fn check_numbers(source: Source, list: &List) -> Result<(), ReadError> {
    let stride = list.numbers.get(1).map_or(1, |&(_, before)| before.clamp(1, 2));
    for (place, &(number, before)) in list.numbers.iter().enumerate() {
        if number.parse() != Ok(place + 1) || before != place * stride {
            return Err(
                source.error(number, format!("the numbering breaks at {number:.20}: a move is missing or extra"))
            );
        }
    }
    Ok(())
}

/// Reads cells with no number and no colour. They are Black's stones only where no game would be written so: if they are
/// a winning path, follow a chain from an end row, or are sorted as a program lists them.
pub(super) fn bare(source: Source, board: Board, names: &[&str]) -> Result<Game, ReadError> {
    /// Fewer moves could be sorted, or make two chains, by chance.
    const BEYOND_CHANCE: usize = 8;
    let stones = play(source, board, names, Turns::AllBlack)?;
    let cells: Vec<Cell> = names.iter().flat_map(|name| name.parse()).collect();
    if source.hints.turns.is_some() || cells.len() < 2 {
        return Ok(stones);
    }
    let touch = |one: Cell, other: Cell| board.neighbours(one).any(|it| it == other);
    let gaps = cells.windows(2).filter(|two| !touch(two[0], two[1])).count();
    let leaves_an_end =
        [1, board.rows()].contains(&cells[0].row()) && cells[1].row() != cells[0].row() && touch(cells[0], cells[1]);
    // In a ladder each move touches the one before it too, but also the same player's last stone.
    let is_chain = leaves_an_end
        && gaps <= cells.len() / BEYOND_CHANCE + usize::from(cells.is_sorted())
        && !cells.windows(3).any(|it| touch(it[0], it[2]));
    let is_sorted = cells.len() >= BEYOND_CHANCE && cells.is_sorted() && gaps > 0;
    if is_chain || is_sorted || stones.black.clone().into_path().is_ok() {
        return Ok(stones);
    }
    let outcome = |game: &Game| game.winner().map_or("no one has won".into(), |it| format!("{it} has won"));
    Err(ReadError::new(format!(
        "{TWO_WAYS}. For moves in turn, after which {}, use --moves. For Black's stones alone, with which {}, use --all-black",
        outcome(&played(source, board, names, Turns::Alternate)?),
        outcome(&stones)
    )))
}

/// Reads cells that may be moves in turn or all Black's, and says which it took.
pub(super) fn play(source: Source, board: Board, moves: &[&str], likely: Turns) -> Result<Game, ReadError> {
    let turns = source.hints.turns.unwrap_or(likely);
    if moves.len() > 1 || source.hints.turns.is_some() {
        source.note(match turns {
            Turns::AllBlack => format!("{READ_AS}Black's stones alone; for moves in turn, use --moves"),
            Turns::Alternate => {
                format!("{READ_AS}moves in turn, Black first; for Black's stones alone, use --all-black")
            }
        });
    }
    played(source, board, moves, turns)
}

pub(super) fn played(source: Source, board: Board, moves: &[&str], turns: Turns) -> Result<Game, ReadError> {
    let (mut record, mut turn) = (Record::new(board), Colour::Black);
    for &name in moves {
        if turns == Turns::AllBlack {
            record.place(source, name, turn)?;
            continue;
        }
        match name.to_ascii_lowercase().as_str() {
            "swap" => {
                source.note("`swap` is read as a swap of pieces; for the other kind, write swap-sides");
                record.swap_pieces();
            }
            "swap-pieces" => record.swap_pieces(),
            "swap-sides" => continue,
            "resign" | "forfeit" => {
                source.note_giving_up(None, name);
                continue;
            }
            "pass" => {}
            _ => record.play(source, name, turn)?,
        }
        turn = turn.other();
    }
    Ok(record.game())
}

pub(super) fn is_move(word: &str) -> bool {
    word.parse::<Cell>().is_ok() || is_special(word)
}
