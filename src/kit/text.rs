//! Text as people save it.

use std::io::{self, Read};

use crate::trusted::lines::decoded;

/// The bytes without a byte-order mark, and in UTF-8 if they were in UTF-16.
pub(crate) fn as_utf8(bytes: &[u8]) -> io::Result<Vec<u8>> {
    // UTF-16 with no byte-order mark shows in the zero half of its first character.
    let mark: &[u8] = match bytes {
        [1..0x80, 0, ..] => &[0xff, 0xfe],
        [0, 1..0x80, ..] => &[0xfe, 0xff],
        _ => &[],
    };
    let mut text = Vec::new();
    decoded(mark.chain(bytes)).read_to_end(&mut text).map(|_| text)
}
