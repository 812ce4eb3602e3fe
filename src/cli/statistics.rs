//! `--statistics`: where the time went.

use std::{cmp::Reverse, time::Duration};

use crate::runtime::progress::Statistics;

/// The lines to print, after a command that took so long.
pub(super) fn lines(statistics: &Statistics, whole: Duration) -> Vec<String> {
    let table = |title: &str, mut times: Vec<(&str, Duration)>| {
        times.sort_by_key(|it| Reverse(it.1));
        let rows = times.iter().map(|(name, time)| format!("  {:8.2} s  {name}", time.as_secs_f64()));
        (!times.is_empty()).then(|| title.to_owned()).into_iter().chain(rows).collect::<Vec<_>>()
    };
    let mut lines = vec![format!("The command took {:.2} s.", whole.as_secs_f64())];
    lines.extend(table("By method:", statistics.time.iter().map(|(name, &time)| (name.as_str(), time)).collect()));
    lines.extend(table("By activity, added up over the threads:", statistics.activities.clone().into_iter().collect()));
    let Statistics { nodes, splits, lp_iterations, columns_fixed, cuts_added, cuts_dropped, .. } = statistics;
    if *lp_iterations > 0 {
        lines.push(format!(
            "Branch-and-cut: {nodes} nodes, {splits} splits, {columns_fixed} variables fixed by their cost."
        ));
        lines.push(format!("Its LPs: {lp_iterations} iterations, {cuts_added} cuts added, {cuts_dropped} dropped."));
    }
    lines
}
