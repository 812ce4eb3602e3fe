//! The verdict on a certificate whose files were given to the page.

use std::{io, path::Path};

use serde_json::{Value, json};

use super::{Host, position::is_drawn};
use crate::{
    hex::positions::names,
    job::check::unaided,
    kit::picture::{Scene, svg},
    runtime::limits::Limits,
    trusted::{
        Demand, RejectionKind, Verified,
        demand::Conditions,
        verdict::{Established, VerifiedGraph},
    },
};

/// A larger graph takes long to lay out, and its picture says little.
const MAX_DRAWN_VERTICES: usize = 700;

pub(super) fn verdict(host: &dyn Host, limits: &Limits) -> Value {
    let open =
        |file: &Path| host.open(&file.to_string_lossy()).ok_or_else(|| io::Error::from(io::ErrorKind::NotFound).into());
    match unaided(Path::new(""), open, limits.quota()) {
        Ok(established) => {
            let mut answer = match &established {
                Established::Board(verified) => of_board(verified),
                Established::Graph(verified) => of_graph(verified),
            };
            // The page says which kind a certificate is about, so a cycle's is not weaker for that.
            let conditions = Conditions { is_cycle: established.scope().conditions.is_cycle, ..Conditions::default() };
            answer["weaker"] = Demand { conditions, ..Demand::default() }.shortfall(&established).is_some().into();
            answer
        }
        Err(rejection) => {
            let verdict = if rejection.kind() == RejectionKind::Invalid { "rejected" } else { "unjudged" };
            let lacks_memory = rejection.kind() == RejectionKind::Undecided;
            json!({ "verdict": verdict, "reason": rejection.to_string(), "lacksMemory": lacks_memory })
        }
    }
}

fn of_board(verified: &Verified) -> Value {
    let question = verified.question();
    json!({
        "verdict": "board",
        "board": verified.board().to_string(),
        "drawn": is_drawn(verified.board()),
        "through": names(question.through()),
        "avoid": names(question.avoid()),
        "path": names(verified.path().cells()),
        "unreachable": verified.unreachable(),
        "sharp": verified.is_sharp(),
    })
}

fn of_graph(verified: &VerifiedGraph) -> Value {
    let (question, mut picture) = (verified.question(), Vec::new());
    let graph = question.graph();
    let is_small = graph.order() <= MAX_DRAWN_VERTICES && graph.edges().len() <= 10 * MAX_DRAWN_VERTICES;
    let is_drawn = is_small && svg::write(&Scene::of_graph(graph, verified.path()), &mut picture).is_ok();
    let mut answer = json!({
        "verdict": "graph",
        "vertices": graph.order(),
        "edges": graph.edges().len(),
        "cycle": question.is_cycle,
        "path": verified.path().vertices(),
        "unreachable": verified.unreachable(),
        "sharp": verified.is_sharp(),
        "picture": is_drawn.then(|| String::from_utf8_lossy(&picture)),
    });
    for (key, vertices) in question.conditions() {
        answer[key] = vertices.iter().map(|&vertex| graph.name(vertex)).collect();
    }
    answer
}
