//! The derivations of a SAT proof. A long search makes gigabytes of them, so all but the first go to a file with no name.

use std::{borrow::Cow, fs::File, io, ops::Range, path::PathBuf};

use crate::{
    runtime::limits::Limits,
    trusted::{
        lrat::text::{ClauseId, Hint},
        statement::Lit,
    },
};

/// The bytes of a batch, and how many batches stay in memory.
const BATCH: usize = if cfg!(test) { 1 << 10 } else { 1 << 20 };
const HELD: usize = 64;

/// A [`Hint`] by place, in four bytes, since hints are most of a proof. The sign tells the two kinds apart.
#[derive(Clone, Copy)]
pub(super) struct Cited(i32);

impl Cited {
    pub(super) fn new(hint: Hint, place: usize) -> Self {
        Self(if matches!(hint, Hint::Unit(_)) { place as i32 } else { -(place as i32) })
    }

    pub(super) fn place(self) -> usize {
        self.0.unsigned_abs() as usize
    }

    pub(super) fn hint(self, id: ClauseId) -> Hint {
        if self.0 > 0 { Hint::Unit(id) } else { Hint::Resolve(id) }
    }
}

#[derive(Clone)]
pub(super) struct Derivation {
    pub(super) clause: Box<[Lit]>,
    pub(super) hints: Box<[Cited]>,
}

enum Batch {
    Held(Vec<Derivation>),
    Stored(Range<u64>),
}

pub(super) struct Record {
    full: Vec<Batch>,
    open: Vec<Derivation>,
    /// The bytes in memory: of the open batch, and of all.
    bytes: [usize; 2],
    count: usize,
    /// With its length.
    file: Option<(File, u64)>,
    folders: Vec<PathBuf>,
}

impl Record {
    pub(super) fn new(limits: &Limits) -> Self {
        Self {
            full: Vec::new(),
            open: Vec::new(),
            bytes: [0; 2],
            count: 0,
            file: None,
            folders: limits.scratch_folders(),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes[1]
    }

    /// What the disk does not take stays in memory, where the limit on that holds it.
    pub(super) fn push(&mut self, derivation: Derivation) {
        let size = 2 * size_of::<Derivation>() + size_of_val(&*derivation.hints) + size_of_val(&*derivation.clause);
        (self.bytes, self.count) = (self.bytes.map(|it| it + size), self.count + 1);
        self.open.push(derivation);
        if self.bytes[0] >= BATCH {
            let (batch, size) = (std::mem::take(&mut self.open), std::mem::take(&mut self.bytes[0]));
            let stored = (self.full.len() >= HELD).then(|| self.store(&batch)).flatten();
            self.bytes[1] -= if stored.is_some() { size } else { 0 };
            self.full.push(stored.map_or(Batch::Held(batch), Batch::Stored));
        }
    }

    pub(super) fn batches(&self) -> impl DoubleEndedIterator<Item = io::Result<Cow<'_, [Derivation]>>> {
        let full = self.full.iter().map(|batch| match batch {
            Batch::Held(held) => Ok(held.into()),
            Batch::Stored(place) => self.load(place).map(Cow::from),
        });
        full.chain([Ok(Cow::from(&self.open))])
    }
}

/// Each derivation is its literals and its hints, as in LRAT with a 0 after each list.
#[cfg(unix)]
impl Record {
    fn store(&mut self, batch: &[Derivation]) -> Option<Range<u64>> {
        use std::os::unix::fs::FileExt;
        let words = batch.iter().flat_map(|it| {
            let literals = it.clause.iter().map(|lit| lit.variable() as i32 * if lit.is_positive() { 1 } else { -1 });
            literals.chain([0]).chain(it.hints.iter().map(|hint| hint.0)).chain([0])
        });
        let bytes: Vec<u8> = words.flat_map(i32::to_le_bytes).collect();
        if self.file.is_none() {
            self.file = self.folders.iter().find_map(|it| Some((tempfile::tempfile_in(it).ok()?, 0)));
        }
        let (file, end) =
            self.file.as_mut().filter(|(file, end)| crate::runtime::memory::has_room_on_disk(file, *end))?;
        file.write_all_at(&bytes, *end).ok()?;
        Some(std::mem::replace(end, *end + bytes.len() as u64)..*end)
    }

    fn load(&self, place: &Range<u64>) -> io::Result<Vec<Derivation>> {
        use std::os::unix::fs::FileExt;
        let mut bytes = vec![0; (place.end - place.start) as usize];
        self.file.as_ref().ok_or(io::ErrorKind::NotFound)?.0.read_exact_at(&mut bytes, place.start)?;
        let words: Vec<i32> = bytes.as_chunks().0.iter().map(|&it| i32::from_le_bytes(it)).collect();
        let lists: Vec<&[i32]> = words.split(|&it| it == 0).collect();
        let derivation = |[clause, hints]: &[&[i32]; 2]| Derivation {
            clause: clause.iter().filter_map(|&it| Lit::from_dimacs(it.into())).collect(),
            hints: hints.iter().copied().map(Cited).collect(),
        };
        Ok(lists.as_chunks().0.iter().map(derivation).collect())
    }
}

/// A browser has no disk.
#[cfg(not(unix))]
#[expect(clippy::unused_self)]
impl Record {
    fn store(&mut self, _: &[Derivation]) -> Option<Range<u64>> {
        None
    }

    fn load(&self, _: &Range<u64>) -> io::Result<Vec<Derivation>> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
