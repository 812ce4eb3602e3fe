//! Factorizes a basis by Gaussian elimination. Each pivot lies in a short row and a short column, so that few zeros are
//! filled in (Markowitz, 1957).

use super::factor::{Entry, Factor, TINY};

/// A pivot is at least this share of the largest entry in its column, and at least the second figure.
const STABLE: (f64, f64) = (0.1, 1e-9);
/// How many rows and columns are looked at for one pivot.
const LOOKS: usize = 4;
/// Longer lines count as this long.
const LONGEST: usize = 40;

/// The part that is still to be eliminated. It is kept between uses only for its memory.
#[derive(Default)]
pub(super) struct Elimination {
    columns: Vec<Vec<Entry>>,
    /// For each column, its entries in the rows that have their pivot.
    upper: Vec<Vec<Entry>>,
    /// The columns that each row has or has had an entry in.
    rows: Vec<Vec<u32>>,
    /// The entries of each column, and of each row. It is 0 once the line has its pivot.
    counts: [Vec<usize>; 2],
    /// For each count, the columns and the rows that have or have had it.
    by_count: [Vec<Vec<u32>>; 2],
    /// For each row, its multiplier in the current step.
    multipliers: Vec<f64>,
    seen: Vec<u32>,
}

fn emptied<T>(lists: &mut Vec<Vec<T>>, count: usize) {
    lists.iter_mut().for_each(Vec::clear);
    lists.resize_with(count, Vec::new);
}

impl Elimination {
    /// The basis is these columns, and the slack variable of each row that `has_slack`. For each row, this gives the place of
    /// the column whose pivot is there. A row with none has its slack variable, also if that has to replace a dependent column.
    pub(super) fn factorize(
        &mut self,
        columns: &[&[Entry]],
        has_slack: &[bool],
        factor: &mut Factor,
    ) -> Vec<Option<usize>> {
        self.load(columns, has_slack);
        let size = has_slack.len();
        factor.lower.clear();
        factor.changes.clear();
        factor.inverses = vec![1.0; size];
        factor.order = (0..size as u32).filter(|&row| has_slack[row as usize]).collect();
        factor.slacks = factor.order.len();
        emptied(&mut factor.columns, size);
        emptied(&mut factor.rows, size);
        let (mut owners, mut stamp) = (vec![None; size], 0);
        while let Some((row, column, pivot)) = self.pivot() {
            self.eliminate(row, column, pivot, factor, &mut stamp);
            (owners[row], factor.inverses[row]) = (Some(column), 1.0 / pivot);
            factor.order.push(row as u32);
            std::mem::swap(&mut factor.columns[row], &mut self.upper[column]);
            factor.columns[row]
                .iter()
                .for_each(|&(other, value)| factor.rows[other as usize].push((row as u32, value)));
        }
        factor.order.extend((0..size).filter(|&row| !has_slack[row] && owners[row].is_none()).map(|row| row as u32));
        owners
    }

    fn load(&mut self, columns: &[&[Entry]], has_slack: &[bool]) {
        emptied(&mut self.columns, columns.len());
        emptied(&mut self.upper, columns.len());
        emptied(&mut self.rows, has_slack.len());
        for (place, column) in columns.iter().enumerate() {
            for &(row, value) in *column {
                if has_slack[row as usize] {
                    self.upper[place].push((row, value));
                } else {
                    self.columns[place].push((row, value));
                    self.rows[row as usize].push(place as u32);
                }
            }
        }
        self.counts = [self.columns.iter().map(Vec::len).collect(), self.rows.iter().map(Vec::len).collect()];
        for (lists, counts) in self.by_count.iter_mut().zip(&self.counts) {
            emptied(lists, LONGEST + 1);
            (0..).zip(counts).for_each(|(line, &count)| lists[count.min(LONGEST)].push(line));
        }
        (self.multipliers, self.seen) = (vec![0.0; has_slack.len()], vec![0; has_slack.len()]);
    }

    fn recount(&mut self, side: usize, line: usize, count: usize) {
        if std::mem::replace(&mut self.counts[side][line], count).min(LONGEST) != count.min(LONGEST) {
            self.by_count[side][count.min(LONGEST)].push(line as u32);
        }
    }

    /// Its row, its column and its value.
    fn pivot(&mut self) -> Option<(usize, usize, f64)> {
        let (mut best, mut least, mut looks) = (None, usize::MAX, 0);
        for (count, side) in (1..=LONGEST).flat_map(|count| [(count, 0), (count, 1)]) {
            for place in (0..self.by_count[side][count].len()).rev() {
                let line = self.by_count[side][count][place];
                if self.counts[side][line as usize].min(LONGEST) != count {
                    self.by_count[side][count].swap_remove(place);
                    continue;
                }
                for &column in if side == 0 { std::slice::from_ref(&line) } else { &self.rows[line as usize] } {
                    let entries = &self.columns[column as usize];
                    let enough = entries.iter().map(|it| STABLE.0 * it.1.abs()).fold(STABLE.1, f64::max);
                    for &(row, value) in entries.iter().filter(|it| (side == 0 || it.0 == line) && it.1.abs() >= enough)
                    {
                        let fill = (entries.len() - 1) * (self.counts[1][row as usize] - 1);
                        if fill < least {
                            (best, least) = (Some((row as usize, column as usize, value)), fill);
                        }
                    }
                }
                looks += 1;
                if best.is_some() && (looks >= LOOKS || least <= (count - 1) * (count - 1)) {
                    return best;
                }
            }
        }
        best
    }

    fn eliminate(&mut self, row: usize, column: usize, pivot: f64, factor: &mut Factor, stamp: &mut u32) {
        let (mut below, mut across) = (std::mem::take(&mut self.columns[column]), std::mem::take(&mut self.rows[row]));
        below.retain(|it| it.0 as usize != row);
        for (other, value) in &mut below {
            *value /= pivot;
            self.multipliers[*other as usize] = *value;
        }
        (self.counts[0][column], self.counts[1][row]) = (0, 0);
        for &place in &across {
            let entries = &mut self.columns[place as usize];
            let Some(own) = entries.iter().position(|it| it.0 as usize == row) else { continue };
            let (_, value) = entries.swap_remove(own);
            if value.abs() > TINY {
                self.upper[place as usize].push((row as u32, value));
            }
            if value.abs() > TINY && !below.is_empty() {
                *stamp += 1;
                for (other, entry) in entries.iter_mut() {
                    *entry -= value * self.multipliers[*other as usize];
                    self.seen[*other as usize] = *stamp;
                }
                for &(other, multiplier) in
                    below.iter().filter(|it| self.seen[it.0 as usize] != *stamp && it.1.abs() > TINY)
                {
                    entries.push((other, -value * multiplier));
                    self.rows[other as usize].push(place);
                    self.counts[1][other as usize] += 1;
                }
            }
            let count = entries.len();
            self.recount(0, place as usize, count);
        }
        for &(other, _) in &below {
            let count = &mut self.counts[1][other as usize];
            (*count, self.multipliers[other as usize]) = (*count - 1, 0.0);
            self.by_count[1][LONGEST.min(*count)].push(other);
        }
        factor.lower.push(row, below.drain(..).filter(|it| it.1.abs() > TINY));
        across.clear();
        (self.columns[column], self.rows[row]) = (below, across);
    }
}
