//! Lengthens a framed path whose [`Lines`] have kinks.
//!
//! A *wave* is a jump of a kink's phase and the fall back, so it is an odd number of lines long. Several kinks go in
//! convoy: each does what the one before it does, one or two lines sooner and a strand further on.
//! With three strands and two kinks, a wave of five lines is:
//!
//! ```text
//!   first kink    2 1 0 4 3 2
//!   second kink   3 2 6 5 4 3
//! ```
//!
//! Frames round a path leave its waves too short for the larger board. So we draw them afresh.

use std::ops::RangeInclusive;

use super::lines::Lines;
use crate::{
    hex::geometry::position::Position,
    trusted::board::{Board, Cell},
};

/// Lines of a path that are all waves, from one with the kinks in convoy to another.
pub(super) struct Swell {
    lines: RangeInclusive<usize>,
    /// The first kink's, on those two lines.
    phases: [usize; 2],
    /// By how many lines each kink runs ahead of the first.
    leads: Vec<usize>,
    /// How many triangles of one direction it wastes.
    pub(super) jumps: usize,
}

impl Lines {
    /// The longest wave. With one kink it is the period of the zig-zag.
    pub(super) fn period(self) -> usize {
        (2 * self.strands + 3).saturating_sub(2 * self.kinks)
    }
}

impl Swell {
    /// The longest swell among these stones.
    pub(super) fn of(position: &Position) -> Option<Self> {
        let lines = Lines::of(position.board())?;
        let known: Vec<_> = (1..=lines.count).filter_map(|line| Some((line, lines.phases(position, line)?))).collect();
        let jumps = |(&from, &to): (&usize, &usize)| from < to && from.is_multiple_of(2) && to.is_multiple_of(2);
        let follows = |from: &[usize], to: &[usize]| from.iter().zip(to).all(|it| *it.0 == it.1 + 1 || jumps(it));
        let swells = known.chunk_by(|a, b| a.0 + 1 == b.0 && follows(&a.1, &b.1)).filter_map(|run| {
            let first = run.iter().position(|(_, phases)| leads(phases).is_some())?;
            let convoy = leads(&run[first].1)?;
            let last = run.iter().rposition(|(_, phases)| leads(phases).as_ref() == Some(&convoy))?;
            let steps = run[first..=last].windows(2).flat_map(|two| two[0].1.iter().zip(&two[1].1));
            Some(Self {
                lines: run[first].0..=run[last].0,
                phases: [run[first].1[0], run[last].1[0]],
                leads: convoy,
                jumps: steps.filter(|&step| jumps(step)).count(),
            })
        });
        swells.max_by_key(|swell| swell.lines.end() - swell.lines.start())
    }

    /// The lengths of the fewest waves on these lines that make it so many lines longer, which may be negative.
    pub(super) fn waves(&self, lines: Lines, more: isize) -> Option<Vec<usize>> {
        let [start, end] = self.phases;
        let mut left = (self.lines.end() + end).checked_add_signed(more)?.checked_sub(self.lines.start() + start)?;
        let (fewest, shortest) = (left.div_ceil(lines.period()), 2 * lines.kinks + 1);
        let count = fewest + (fewest + left) % 2;
        (count > 0 && left >= shortest * count).then(|| {
            let next = |later: usize| {
                let length = lines.period().min(left - shortest * later);
                left -= length;
                length
            };
            (0..count).rev().map(next).collect()
        })
    }

    /// The first kink's phase on each line of these waves, and on as many lines after them as the others run ahead.
    ///
    /// Invariant: `phase` is the next one to write. It falls by one a line, until it jumps to the crest of a wave that
    /// has the right length. From 2, with one wave of five lines that ends at 3, the phases are 2 1 0 4 3.
    fn first_kink(&self, waves: &[usize]) -> Option<Vec<usize>> {
        let ([mut phase, end], mut phases) = (self.phases, Vec::new());
        for length in waves {
            // A crest is even, and high enough to fall to the end's phase.
            let crest = (length - 1).max(end.next_multiple_of(2));
            let trough = crest + 1 - length;
            phases.extend((trough..=phase).rev());
            phase = crest;
        }
        phases.extend((end.checked_sub(*self.leads.last()?)?..=phase).rev());
        Some(phases)
    }

    /// The stones of these waves, from the swell's first line on. A kink does what the first one will do `lead`
    /// lines later, one strand further on for each kink before it.
    fn stones(&self, lines: Lines, waves: &[usize]) -> Option<Vec<Cell>> {
        let (first_kink, mut stones) = (self.first_kink(waves)?, Vec::new());
        for (line, ahead) in (*self.lines.start()..=lines.count).zip(first_kink.windows(self.leads.last()? + 1)) {
            let phases: Vec<usize> = self.leads.iter().zip(0..).map(|(&lead, kink)| ahead[lead] + 2 * kink).collect();
            stones.extend(lines.stones(line, &phases));
        }
        Some(stones)
    }
}

/// The leads of kinks with these phases. `None` unless they fall in convoy.
fn leads(phases: &[usize]) -> Option<Vec<usize>> {
    let is_convoy = phases.windows(2).all(|two| two[1] - two[0] <= 1);
    is_convoy.then(|| phases.iter().enumerate().map(|(kink, phase)| 2 * kink + phases[0] - phase).collect())
}

/// Fills a board with the start of one path, new waves, and the end of a path that may be the same one.
///
/// ```text
///   head   ( before )( swell )( ....... )
///   tail   ( ....... )( swell )( after )
///   result ( before )( new waves, as many as fit )( after )
/// ```
///
/// The new waves begin with the phases on which the head's swell begins, and end with those on which the tail's ends.
/// So every strand goes on at both joints. `None` if the two convoys differ, or no waves fit.
pub(super) fn redrawn(head: &Position, tail: &Position, board: Board) -> Option<Position> {
    let (lines, first, last) = (Lines::of(board)?, Swell::of(head)?, Swell::of(tail)?);
    if first.leads != last.leads {
        return None;
    }
    let (start, end, tail_lines) = (*first.lines.start(), *last.lines.end(), Lines::of(tail.board())?.count);
    let swell = Swell { lines: start..=end, phases: [first.phases[0], last.phases[1]], ..first };
    let waves = swell.waves(lines, lines.count as isize - tail_lines as isize)?;

    let before = head.stones().filter(|&cell| lines.line_of(cell) < start);
    let after = tail.stones().filter(|&cell| lines.line_of(cell) > end);
    let after = after.map(|cell| lines.moved(cell, lines.line_of(cell) + lines.count - tail_lines));
    Some(Position::new(board, before.chain(swell.stones(lines, &waves)?).chain(after)))
}
