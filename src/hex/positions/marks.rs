//! What the signs in a text drawing stand for.

use super::{ReadError, Source};
use crate::hex::geometry::game::Colour;

const BLACK: &str = "●◆XxBb*";
const WHITE: &str = "○◇OoWw";
const EMPTY: &str = "·.";

/// The signs of one drawing. Only `@` differs from one to another.
#[derive(Clone, Copy)]
pub(super) struct Marks {
    at_sign: Option<Colour>,
}

pub(super) fn is_mark(sign: char) -> bool {
    sign == '@' || [BLACK, WHITE, EMPTY].iter().any(|marks| marks.contains(sign))
}

impl Marks {
    /// Beside `*` for Black, `@` is White. KataHex puts a single `@` on an empty cell that it wants to point out.
    pub(super) fn of(source: Source, rows: &[&str]) -> Result<Self, ReadError> {
        let has = |signs: &str| rows.iter().any(|row| row.contains(|it| signs.contains(it)));
        let mut at_signs = rows.iter().flat_map(|row| row.matches('@'));
        let at_sign = match (at_signs.next(), at_signs.next()) {
            (None, _) => None,
            _ if has("*") && !has(WHITE) && !has("●◆XxBb") => Some(Colour::White),
            (Some(_), None) => {
                source.note("the one `@` is read as an empty cell that is marked, as KataHex draws it");
                None
            }
            (_, Some(second)) => {
                let why = "`@` stands on several cells, but is read as White only beside `*` for Black. Write X or O";
                return Err(source.error(second, why));
            }
        };
        Ok(Self { at_sign })
    }

    /// The stone of a sign that [`is_mark`], if it is one.
    pub(super) fn stone(self, sign: char) -> Option<Colour> {
        match sign {
            '@' => self.at_sign,
            _ if BLACK.contains(sign) => Some(Colour::Black),
            _ => WHITE.contains(sign).then_some(Colour::White),
        }
    }
}
