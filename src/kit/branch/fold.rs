//! Shrinks a program that repeats itself, so that its size no longer depends on the number of repeats.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Column, ColumnKind, Problem, Program, Row, Rows};

impl<N: Clone, F> Program<N, F> {
    /// Adds up the rows of each class, and then merges the columns that have become the same.
    ///
    /// Every solution still fits, so a refutation of the folded program is one of the original in which the rows of a
    /// class share their multiplier. A solution of the folded program means nothing.
    ///
    /// With a + b ≤ 1, b + c ≤ 1 and c + d ≤ 1 in one class, the row is a + 2b + 2c + d ≤ 3. Then a + d becomes one
    /// column from 0 to 2, and so does b + c.
    pub(crate) fn folded<K: Eq + Hash>(self, class: impl Fn(&Row<F>) -> K) -> Self {
        let (mut places, mut rows) = (FxHashMap::default(), Vec::<Row<F>>::new());
        let mut entries: Vec<Vec<(usize, i64)>> = vec![Vec::new(); self.columns.len()];
        for row in self.rows {
            let place = *places.entry((class(&row), row.sense)).or_insert_with(|| {
                rows.push(Row { facts: Vec::new(), terms: Vec::new(), sense: row.sense, bound: 0 });
                rows.len() - 1
            });
            rows[place].facts.extend(row.facts);
            rows[place].bound += row.bound;
            for (coefficient, column) in row.terms {
                match entries[column].iter_mut().find(|entry| entry.0 == place) {
                    Some(entry) => entry.1 += coefficient,
                    None => entries[column].push((place, coefficient)),
                }
            }
        }

        let (mut twins, mut columns) = (FxHashMap::default(), Vec::<Column<N>>::new());
        for (column, mut entries) in self.columns.into_iter().zip(entries) {
            entries.retain(|&(_, coefficient)| coefficient != 0);
            entries.sort_unstable();
            let key = (column.counts, entries);
            if let Some(&twin) = twins.get(&key) {
                let twin: &mut Column<N> = &mut columns[twin];
                twin.most += column.most;
                twin.role = ColumnKind::Follower;
            } else {
                for &(row, coefficient) in &key.1 {
                    rows[row].terms.push((coefficient, columns.len()));
                }
                twins.insert(key, columns.len());
                columns.push(column);
            }
        }
        Self { columns, rows }
    }
}

/// A program that stands alone is a relaxation: it can be refuted, and has no solutions to give.
impl<N: Clone + Sync, F: Clone + Eq + Hash + Send + Sync> Problem for Program<N, F> {
    type Name = N;
    type Fact = F;
    type Solution = std::convert::Infallible;

    fn program(&self) -> &Self {
        self
    }

    fn cuts(&self, _: &[f64]) -> Vec<Row<F>> {
        Vec::new()
    }

    fn is_relaxation(&self) -> bool {
        true
    }

    fn solution(&self, _: &[f64]) -> Option<(usize, Self::Solution)> {
        None
    }
}

/// It has no cuts.
impl<N: Send + Sync + 'static, F: Clone + Eq + Hash + Send + Sync + 'static> Rows for Program<N, F> {
    type Name = N;
    type Fact = F;

    fn program(&self) -> &Self {
        self
    }

    fn spell(&self, _: &F) -> Vec<usize> {
        Vec::new()
    }

    fn cut(&self, _: &[usize]) -> Option<Row<F>> {
        None
    }
}
