//! What lets a shard work without opening the other shards' files: the *deal* of a split, and the *notes* on how far each part is.
//!
//! A note is an empty file whose name has a part and its bound, so one listing tells how the whole search stands. Notes are
//! only ever shown. No bound or proof rests on one.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::file::{self, Choice};
use crate::{
    kit::branch::{Link, PartId},
    runtime::error::Result,
};

/// The parts in the order in which shards take them. Of several deals, the one with the highest round holds.
#[derive(Default)]
pub(super) struct Deal {
    pub(super) round: u64,
    pub(super) parts: Vec<u64>,
    /// A file may end before these. A shard then finds its parts by reading down from the root.
    pub(super) details: Option<Details>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Details {
    /// How many parts were closed at the split.
    pub(super) closed: usize,
    /// The cube of each part, and its bound at the split.
    pub(super) parts: Vec<(Vec<Choice>, usize)>,
}

impl Deal {
    pub(super) fn file(&self, root: PartId) -> Result<(String, Vec<u8>)> {
        let front = file::packed(&(self.round, &self.parts), Vec::new())?;
        let bytes = self.details.iter().try_fold(front, |front, details| file::packed(details, front))?;
        Ok((file::name(root, &bytes, "deal"), bytes))
    }

    pub(super) fn read(name: &str, bytes: &[u8]) -> Option<Self> {
        let ((round, parts), rest): ((u64, Vec<u64>), _) = postcard::take_from_bytes(bytes).ok()?;
        let details = file::unpacked::<Details>(rest).filter(|it| it.parts.len() == parts.len());
        (file::is_whole(name, bytes) && (rest.is_empty() || details.is_some())).then_some(Self {
            round,
            parts,
            details,
        })
    }

    /// Each part with its number, and the bound that it had.
    pub(super) fn each(&self) -> impl Iterator<Item = (usize, PartId, usize)> {
        let parts = self.parts.iter().zip(self.details.iter().flat_map(|it| &it.parts)).enumerate();
        parts.map(|(number, (&id, (_, bound)))| (number, PartId(id), *bound))
    }

    pub(super) fn link(&self, number: usize) -> Option<Link> {
        let (cube, _) = self.details.as_ref()?.parts.get(number)?;
        Some(Link { id: PartId(self.parts[number]), cube: cube.iter().copied().map(file::decision).collect() })
    }
}

/// The bound 0 says that the part is closed.
pub(super) fn note(id: PartId, bound: usize) -> String {
    format!("{:016x}-{bound}.note", id.0)
}

/// The least bound that is noted for each part.
pub(super) fn noted(names: &[String]) -> FxHashMap<PartId, usize> {
    let mut least = FxHashMap::default();
    let read = |name: &String| {
        Some((file::id_in(name, ".note")?, name.strip_suffix(".note")?.split_once('-')?.1.parse::<usize>().ok()?))
    };
    for (id, bound) in names.iter().filter_map(read) {
        least.entry(id).and_modify(|it: &mut usize| *it = bound.min(*it)).or_insert(bound);
    }
    least
}
