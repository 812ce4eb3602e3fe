//! The basis as a product of sparse triangular factors, L and U, which follow a change of one column (Forrest and Tomlin, 1972).
//!
//! Each column of the basis is known by the row of its pivot, so that solving needs no permutation.
//! Invariant: in `order`, a column of U has entries only in the rows that come before its own.

/// A row or a column, with a number.
pub(super) type Entry = (u32, f64);

/// Less than this is rounding error.
pub(super) const TINY: f64 = 1e-12;

/// Steps of elimination. Each has a pivot's row and some entries, which lie end to end.
#[derive(Clone, Default)]
pub(super) struct Etas {
    /// The row, and where its entries start and end.
    steps: Vec<[u32; 3]>,
    pub(super) entries: Vec<Entry>,
}

impl Etas {
    pub(super) fn clear(&mut self) {
        self.steps.clear();
        self.entries.clear();
    }

    pub(super) fn push(&mut self, row: usize, entries: impl Iterator<Item = Entry>) {
        let start = self.entries.len();
        self.entries.extend(entries);
        self.steps.extend((self.entries.len() > start).then_some([row, start, self.entries.len()].map(|it| it as u32)));
    }

    fn each(&self) -> impl DoubleEndedIterator<Item = (usize, &[Entry])> {
        self.steps.iter().map(|&[row, start, end]| (row as usize, &self.entries[start as usize..end as usize]))
    }
}

#[derive(Default)]
pub(super) struct Factor {
    pub(super) lower: Etas,
    /// One for each change since, which clears a row of U.
    pub(super) changes: Etas,
    /// The rows, in the order of their pivots. Those of the slack variables come first, and have no column in U.
    pub(super) order: Vec<u32>,
    pub(super) slacks: usize,
    /// One over each pivot.
    pub(super) inverses: Vec<f64>,
    /// U off its diagonal, both ways.
    pub(super) columns: Vec<Vec<Entry>>,
    pub(super) rows: Vec<Vec<Entry>>,
    /// What the next change needs: the column that enters and the row that leaves, each solved half way.
    spike: Vec<Entry>,
    leaving: Vec<Entry>,
}

#[inline]
fn subtract(vector: &mut [f64], factor: f64, entries: &[Entry]) {
    for &(place, value) in entries {
        vector[place as usize] -= factor * value;
    }
}

#[inline]
fn dot(vector: &[f64], entries: &[Entry]) -> f64 {
    let mut sum = 0.0;
    for &(place, value) in entries {
        sum += vector[place as usize] * value;
    }
    sum
}

/// With no branch, which could not be predicted.
fn nonzeros(vector: &[f64], list: &mut Vec<Entry>) {
    list.resize(vector.len() + 1, (0, 0.0));
    let mut count = 0;
    for (place, &value) in (0..).zip(vector) {
        list[count] = (place, value);
        count += usize::from(value.abs() > TINY);
    }
    list.truncate(count);
}

impl Factor {
    pub(super) fn copy_from(&mut self, other: &Self) {
        (self.lower, self.changes, self.slacks) = (other.lower.clone(), other.changes.clone(), other.slacks);
        self.order.clone_from(&other.order);
        self.inverses.clone_from(&other.inverses);
        self.columns.clone_from(&other.columns);
        self.rows.clone_from(&other.rows);
    }

    /// Adds rows whose slack variables are basic. Each has these entries, under the rows of their columns' pivots.
    /// They go first in the order, so L stays as it is.
    pub(super) fn extend(&mut self, rows: Vec<Vec<Entry>>) {
        let (first, count) = (self.rows.len() as u32, rows.len());
        for (row, entries) in (first..).zip(&rows) {
            for &(column, value) in entries {
                self.columns[column as usize].push((row, value));
            }
        }
        self.order.splice(..0, first..first + count as u32);
        self.slacks += count;
        self.rows.extend(rows);
        self.columns.resize_with(self.rows.len(), Vec::new);
        self.inverses.resize(self.rows.len(), 1.0);
    }

    /// Multiplies by the inverse of the basis. If the vector `enters` the basis, the next change is about it.
    pub(super) fn solve(&mut self, vector: &mut [f64], enters: bool) {
        for (row, entries) in self.lower.each() {
            if vector[row].abs() > TINY {
                subtract(vector, vector[row], entries);
            }
        }
        self.changes.each().for_each(|(row, entries)| vector[row] -= dot(vector, entries));
        if enters {
            nonzeros(vector, &mut self.spike);
        }
        self.triangle(vector, self.order[self.slacks..].iter().rev(), &self.columns);
    }

    /// The same from the left. If the vector is the unit of a row that `leaves`, the next change is about it.
    pub(super) fn solve_left(&mut self, vector: &mut [f64], leaves: bool) {
        self.triangle(vector, self.order.iter(), &self.rows);
        if leaves {
            nonzeros(vector, &mut self.leaving);
        }
        for (row, entries) in self.changes.each().rev() {
            if vector[row].abs() > TINY {
                subtract(vector, vector[row], entries);
            }
        }
        self.lower.each().rev().for_each(|(row, entries)| vector[row] -= dot(vector, entries));
    }

    #[inline]
    fn triangle<'a>(&self, vector: &mut [f64], order: impl Iterator<Item = &'a u32>, lines: &[Vec<Entry>]) {
        for row in order.map(|&row| row as usize) {
            if vector[row].abs() > TINY {
                vector[row] *= self.inverses[row];
                subtract(vector, vector[row], &lines[row]);
            }
        }
    }

    /// Replaces the column of this row. `pivot` is the entry there of the new one, once solved. It goes last in the order.
    pub(super) fn change(&mut self, row: usize, pivot: f64) {
        let (own, inverse) = (row as u32, self.inverses[row]);
        let strike = |lines: &mut [Vec<Entry>], crossing: &mut Vec<Entry>| {
            for (other, _) in crossing.drain(..) {
                let line = &mut lines[other as usize];
                line.iter().rposition(|it| it.0 == own).map(|place| line.swap_remove(place));
            }
        };
        strike(&mut self.rows, &mut self.columns[row]);
        strike(&mut self.columns, &mut self.rows[row]);
        for &(other, value) in self.spike.iter().filter(|it| it.0 != own) {
            self.columns[row].push((other, value));
            self.rows[other as usize].push((own, value));
        }
        self.changes.push(row, self.leaving.iter().filter(|it| it.0 != own).map(|&(other, it)| (other, -it / inverse)));
        self.inverses[row] = inverse / pivot;
        if let Some(place) = self.order.iter().position(|&it| it == own) {
            self.order[place..].rotate_left(1);
            self.slacks -= usize::from(place < self.slacks);
        }
    }
}
