//! `--explain`: the plan and its rough cost.

use std::fmt::{Display, Write};

use serde_json::{Value, json};

use super::{Exit, console::Report, graph::Asked, options::about};
use crate::plan::{Cost, GraphPlan, Plan, Step};

/// `aim` completes "To ...", and `first` may stand in for the words of the first step.
pub(super) fn report(plan: &Plan, aim: &str, first: Option<&str>) -> Report {
    let (text, steps) = told(&plan.forecast(), format_args!("{aim} on {}", plan.question), first);
    Report { text, json: about(&plan.question, &steps), exit: Exit::Done }
}

pub(super) fn of_graph(plan: &GraphPlan, asked: &Asked, aim: &str) -> Report {
    let (text, steps) = told(&plan.steps, format_args!("{aim} in {}", asked.title()), None);
    Report { text, json: asked.about(&steps), exit: Exit::Done }
}

/// The plan's last step is the one that counts, and `does` says how.
pub(super) fn of_count(plan: &GraphPlan, asked: &Asked, does: &str) -> Report {
    let last = &plan.steps[plan.steps.len() - 1..];
    let (mut text, mut keys) = told(last, format_args!("count the paths in {}", asked.title()), Some(does));
    if let Some(sweep) = &plan.sweep {
        _ = writeln!(text, "The dynamic program would remember up to {} vertices at once.", sweep.order.width);
        keys["width"] = sweep.order.width.into();
    }
    Report { text, json: asked.about(&keys), exit: Exit::Done }
}

fn told(forecast: &[(Step, Cost)], aim: impl Display, first: Option<&str>) -> (String, Value) {
    let until = if forecast.len() > 2 { ", and stop as soon as that is done" } else { "" };
    let mut text = format!("To {aim}, hexcert would take these steps in order{until}:\n");
    let mut steps = Vec::new();
    for (&(step, cost), number) in forecast.iter().zip(1..) {
        let does = first.filter(|_| number == 1).unwrap_or(step.description());
        let said = if step.is_beside() { format!("At the same time, on the other core, {does}") } else { does.into() };
        _ = writeln!(text, "  {number}. {}{}.\n     That may take {cost}.", said[..1].to_uppercase(), &said[1..]);
        steps.push(json!({
            "step": if first.is_some() { "count" } else if let Step::Find(_) = step { "find" } else { "refute" },
            "method": step.method(),
            "description": does,
            "seconds": (cost.seconds * 10.0).ceil() / 10.0,
            "proof_bytes": cost.bytes as u64,
        }));
    }
    text += "The costs are rough estimates for two cores. Nothing was run.\n";
    (text, json!({ "plan": steps }))
}
