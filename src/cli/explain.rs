//! `--explain`: the plan and its rough cost.

use std::fmt::Write;

use serde_json::json;

use super::{Exit, console::Report, options::about};
use crate::plan::{Plan, Step};

/// `aim` completes "To ...", and `first` may stand in for the words of the first step.
pub(super) fn report(plan: &Plan, aim: &str, first: Option<&str>) -> Report {
    let forecast = plan.forecast();
    let until = if forecast.len() > 2 { ", and stop as soon as that is done" } else { "" };
    let mut text = format!("To {aim} on {}, hexcert would take these steps in order{until}:\n", plan.question);
    let mut steps = Vec::new();
    for ((step, cost), number) in forecast.into_iter().zip(1..) {
        let does = first.filter(|_| number == 1).unwrap_or(step.description());
        _ = writeln!(text, "  {number}. {}{}.\n     That may take {cost}.", does[..1].to_uppercase(), &does[1..]);
        steps.push(json!({
            "step": if first.is_some() { "count" } else if let Step::Find(_) = step { "find" } else { "refute" },
            "method": step.method(),
            "description": does,
            "seconds": (cost.seconds * 10.0).ceil() / 10.0,
            "proof_bytes": cost.bytes as u64,
        }));
    }
    text += "The costs are rough estimates for two cores. Nothing was run.\n";
    Report { text, json: about(&plan.question, &json!({ "plan": steps })), exit: Exit::Done }
}
