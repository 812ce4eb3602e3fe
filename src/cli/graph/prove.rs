//! `hexcert prove` on a graph.

use std::{path::Path, sync::Arc};

use serde_json::json;

use super::{Asked, length};
use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        options::merged,
        prove::{Credit, Stored},
    },
    engine::graph::Progress,
    job::graph::{Prover, Verdict},
    runtime::{error::Result, limits::Limits},
    trusted::ProofKind,
};

pub(in crate::cli) fn run(
    asked: &Asked,
    prover: &Prover,
    folder: &Path,
    console: &Console,
    limits: &Limits,
) -> Result<Exit> {
    let (progress, title) = (Arc::new(Progress::start(&asked.question)), asked.title());
    let verdict = prover.attempt(&progress, folder, limits).inspect_err(|error| {
        // The work so far still says which weaker claim is within reach.
        if error.is_limit() && progress.known() > 0 && progress.upper_bound() < asked.question.graph().order() {
            let (known, bound) = (progress.known(), progress.upper_bound());
            console.note(&format!(
                "hexcert: the best path so far has {known} vertices, and none has more than {bound}. With --length {}, hexcert certifies that bound.",
                bound + 1
            ));
        }
    })?;
    console.report(&match verdict {
        Verdict::Proved { verified, kept, found_by, refuted_by } => {
            let (path, unreachable) = (verified.path(), verified.unreachable());
            let found = length(path.length());
            let headline = if verified.is_sharp() {
                format!("Proved: the longest induced path in {title} has {found}. {unreachable} or more is unreachable.")
            } else {
                format!("Proved: in {title}, {unreachable} or more vertices is unreachable. A path of {found} exists.")
            };
            let credit = Credit { found_by, refuted_by, solver: prover.solver };
            let stored = Stored { folder, proof: ProofKind::CuttingPlanes, kept: kept.as_deref(), credit };
            let claim = json!({ "length": path.length(), "unreachable": unreachable, "sharp": verified.is_sharp(), "path": path.vertices() });
            let text = format!("{}\n{}", asked.with_path(&headline, path), stored.text());
            Report { text, json: asked.about(&merged(claim, &stored.keys())), exit: Exit::Done }
        }
        Verdict::Reachable(path) => {
            let wanted = prover.wishes.length.map_or(path.length(), |length| length as usize);
            let headline = format!("Not proved: {wanted} is reachable in {title}. This induced path has {}.", length(path.length()));
            let json = asked.about(&crate::cli::prove::not_proved(path.length(), &json!(path.vertices())));
            Report { text: asked.with_path(&headline, &path), json, exit: Exit::No }
        }
    })
}
