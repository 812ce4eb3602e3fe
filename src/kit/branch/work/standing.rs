//! How far a search has come, for a person to plan by.

use std::fmt;

use super::{file::Head, survey::Survey};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Standing {
    pub(crate) open: usize,
    pub(crate) closed: usize,
    /// No solution has a greater objective, on the word of the parts.
    pub(crate) bound: usize,
    /// A rough share of the work, from 0 to 1. A shard sees too little to tell.
    done: Option<f64>,
}

impl Standing {
    /// The heads are those of the survey's entries. A part with none has not been begun.
    pub(super) fn of(survey: &Survey, heads: &[Option<&Head>], goal: usize, bound: usize) -> Self {
        let (open_elsewhere, bound_elsewhere) = survey.others.unwrap_or_default();
        let open = heads.iter().filter(|it| it.is_none_or(Head::is_open)).count() + open_elsewhere;
        let gap = |bound: f64| (bound - goal as f64).max(0.0);
        let nodes: f64 = heads.iter().flatten().map(|it| it.effort as f64).sum();
        let waiting = heads.iter().flatten().flat_map(|it| &it.waiting);
        let waiting: Vec<_> = waiting.map(|&(tenths, count)| (gap(tenths as f64 / 10.0), f64::from(count))).collect();
        let at_root = heads.first().and_then(|it| it.as_ref()?.ceiling).map_or(0.0, |it| gap(it.1));
        let done = if open == 0 { 1.0 } else { share_done(nodes, at_root, &waiting).min(0.99) };
        let done = Some(done).filter(|_| survey.others.is_none());
        Self { open, closed: survey.closed, bound: bound.max(bound_elsewhere).max(goal - 1), done }
    }
}

/// Suppose that a node whose bound lies g above the goal needs e^(kg) nodes in all, and each of its children half of that.
/// The root's figure must be the nodes so far plus those of the nodes that wait, and that gives k.
///
/// With a gap of 4 at the root, 12 nodes so far, and two that wait below a gap of 2: 12 + e^(2k) = e^(4k). So e^(2k) = 4, the
/// whole takes 16 nodes, and three quarters are done.
fn share_done(nodes: f64, at_root: f64, waiting: &[(f64, f64)]) -> f64 {
    // The search is for the logarithm of the whole, which is k times the root's gap.
    let left = |whole: f64| -> f64 {
        waiting.iter().map(|&(gap, count)| count / 2.0 * (whole * gap / at_root.max(1e-9)).min(whole).exp()).sum()
    };
    let [_, whole] = (0..30).fold([0.0, 40.0], |[low, high]: [f64; 2], _| {
        let middle = (low + high) / 2.0;
        if nodes + left(middle) > middle.exp() { [middle, high] } else { [low, middle] }
    });
    nodes / whole.exp()
}

impl fmt::Display for Standing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = if self.open == 1 { "part is" } else { "parts are" };
        write!(f, "{} {parts} open and {} closed", self.open, self.closed)?;
        match self.done.map_or(100, |done| (100.0 * done) as u32) {
            100 => Ok(()),
            0 => f.write_str(", and probably less than 1% of the search is done"),
            percent => write!(f, ", and roughly {percent}% of the search is done"),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_share_of_the_worked_case_is_three_quarters() {
        assert!((super::share_done(12.0, 4.0, &[(2.0, 2.0)]) - 0.75).abs() < 1e-6);
    }
}
