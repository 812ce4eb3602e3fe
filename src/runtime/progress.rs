//! What a caller can learn of a search: while it runs, and afterwards.

use std::{collections::BTreeMap, fmt, time::Duration};

/// What a computation is doing just now. It prints as one line for a person.
#[derive(Clone, Debug)]
pub struct Progress {
    pub(super) activity: String,
    /// The length of the best path, and the bound.
    pub(super) state: Option<(usize, usize)>,
}

impl Progress {
    /// The length of the best path so far, if this is a search that has found one.
    pub fn length(&self) -> Option<usize> {
        self.state.map(|(length, _)| length).filter(|&length| length > 0)
    }

    /// The length that no path exceeds, on the search's word, if this is a search.
    pub fn upper_bound(&self) -> Option<usize> {
        self.state.map(|(_, bound)| bound)
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.state {
            Some((length, bound)) => write!(f, "best path {length}, bound {bound}; {}", self.activity),
            None => f.write_str(&self.activity),
        }
    }
}

/// The work that searches have done.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Statistics {
    /// The time in each kind of method, under the name that a result gives it, such as `local` or `ilp`.
    pub time: BTreeMap<String, Duration>,
    /// The time in each activity, such as solving the LP or checking the proof, added up over the threads.
    pub activities: BTreeMap<&'static str, Duration>,
    /// How many methods failed, and left the question to the next.
    pub failures: usize,
    /// The nodes that branch-and-cut has looked at, below the root.
    pub nodes: usize,
    /// The nodes that it has split in two.
    pub splits: usize,
    /// The iterations of its linear programs.
    pub lp_iterations: usize,
    /// The variables that it has fixed below the root, because the other value would cost too much.
    pub columns_fixed: usize,
    /// The inequalities that it has added to a linear program.
    pub cuts_added: usize,
    /// Those that it has dropped again, because they had gone slack.
    pub cuts_dropped: usize,
    /// How often a longer path has raised the length to refute, in a tree that was already split.
    pub goals_raised: usize,
}
