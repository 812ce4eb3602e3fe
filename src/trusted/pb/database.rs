//! The live constraints, by number. A number is never used twice.

use super::{Flaw, constraint::Constraint, step::Id};

#[derive(Default)]
pub(super) struct Database {
    /// Constraint i is in slot i − 1.
    slots: Vec<Option<Box<Constraint>>>,
    /// For each variable, how many slots there were when it first came up. None of those mentions it.
    births: Vec<usize>,
    live_bytes: usize,
}

impl Database {
    /// How many constraints there have been.
    pub(super) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(super) fn bytes(&self) -> usize {
        self.live_bytes + 2 * size_of_val(&self.slots[..]) + 2 * size_of_val(&self.births[..])
    }

    /// Notes that the variables up to this one are in use. It must come before a step that has a new one.
    pub(super) fn meet(&mut self, variable: usize) {
        self.births.resize(self.births.len().max(variable + 1), self.len());
    }

    /// The first slot that may mention the variable.
    pub(super) fn birth(&self, variable: usize) -> usize {
        self.births[variable]
    }

    pub(super) fn add(&mut self, constraint: Constraint) -> Result<(), Flaw> {
        self.live_bytes += constraint.bytes().ok_or(Flaw::HugeNumber)?;
        self.slots.push(Some(Box::new(constraint.shrunk())));
        Ok(())
    }

    pub(super) fn get(&self, id: Id) -> Result<&Constraint, Flaw> {
        self.slots[self.slot(id)?].as_deref().ok_or(Flaw::Missing(id))
    }

    /// The live constraints in these slots, with their numbers.
    pub(super) fn live(&self, slots: std::ops::Range<usize>) -> impl Iterator<Item = (usize, &Constraint)> + Clone {
        slots.filter_map(|slot| Some((slot + 1, self.slots[slot].as_deref()?)))
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &Constraint> + Clone {
        self.live(0..self.len()).map(|(_, constraint)| constraint)
    }

    pub(super) fn delete(&mut self, id: Id) -> Result<(), Flaw> {
        self.slot(id).map(|slot| self.clear(slot))
    }

    pub(super) fn delete_from(&mut self, first: usize) {
        (first..self.len()).for_each(|slot| self.clear(slot));
    }

    fn clear(&mut self, slot: usize) {
        self.live_bytes -= self.slots[slot].take().and_then(|constraint| constraint.bytes()).unwrap_or(0);
    }

    /// A negative number counts back from the newest, which is −1.
    fn slot(&self, id: Id) -> Result<usize, Flaw> {
        let slot = if id.0 < 0 { self.len() as i64 + id.0 } else { id.0 - 1 };
        usize::try_from(slot).ok().filter(|&slot| slot < self.len()).ok_or(Flaw::Missing(id))
    }
}
