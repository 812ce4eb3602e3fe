//! `--explain`: the plan and its rough cost.

use std::fmt::Write;

use serde_json::{Value, json};

use super::{Exit, console::Report, wording::Wording};
use crate::{
    runtime::limits::Limits,
    solve::{Cost, Engine, Plan, Role},
};

/// One step, as it is told.
struct Told {
    kind: &'static str,
    method: String,
    does: &'static str,
    is_beside: bool,
    cost: Cost,
}

/// `aim` completes "To ...".
pub(super) fn report<T: Wording>(wording: &T, plan: &Plan<T::Subject>, aim: &str, limits: &Limits) -> Report {
    let steps = plan.forecast(limits).into_iter().map(|(step, cost)| Told {
        kind: if let Role::Find(_) = step.method.about().role { "find" } else { "refute" },
        method: step.method.about().role.to_string(),
        does: step.method.about().does,
        is_beside: step.is_beside(),
        cost,
    });
    told(wording, aim, &steps.collect::<Vec<_>>())
}

/// `does` says how the engine counts.
pub(super) fn of_count(wording: &impl Wording, engine: Engine, does: &'static str, cost: Cost) -> Report {
    told(
        wording,
        "count the paths",
        &[Told { kind: "count", method: engine.to_string(), does, is_beside: false, cost }],
    )
}

fn told(wording: &impl Wording, aim: &str, steps: &[Told]) -> Report {
    let until = if steps.len() > 2 { ", and stop as soon as that is done" } else { "" };
    let mut text =
        format!("To {} {}, hexcert would take these steps in order{until}:\n", wording.worded(aim), wording.place());
    for (Told { does, is_beside, cost, .. }, number) in steps.iter().zip(1..) {
        let said = if *is_beside { format!("At the same time, on the other core, {does}") } else { (*does).into() };
        let said = wording.worded(&said);
        _ = writeln!(text, "  {number}. {}{}.\n     That may take {cost}.", said[..1].to_uppercase(), &said[1..]);
    }
    text += "The costs are rough estimates for two cores. Nothing was run but short trials.\n";
    let keys = |Told { kind, method, does, cost, .. }: &Told| {
        let seconds = (cost.seconds * 10.0).ceil() / 10.0;
        json!({ "step": kind, "method": method, "description": wording.worded(does), "seconds": seconds, "proof_bytes": cost.bytes as u64 })
    };
    Report {
        text,
        json: wording.about(&json!({ "plan": steps.iter().map(keys).collect::<Value>() })),
        exit: Exit::Done,
    }
}
