//! `hexcert inspect --graph`.

use std::path::Path;

use serde_json::{Value, json};

use crate::{
    cli::{
        Exit,
        console::{Console, Report},
        graph::{self, Asked},
        options::merged,
        terminal::{printable, sentence},
        wording::Wording,
    },
    runtime::error::Result,
};

pub(super) fn report(asked: &Asked, file: &Path, console: &Console) -> Result<Report> {
    let claimed = graph::claimed_path(&asked.question, file, console)?;
    let keys = json!({ asked.worded("induced_path"): claimed.path.is_ok(), "length": claimed.names.len(), "path": claimed.names });
    let (text, problem, exit) = match &claimed.path {
        Ok(path) => {
            let headline = format!("An {} of {} {}.", asked.kind(), asked.length(path.length()), asked.place());
            (asked.with_path(&headline, path), Value::Null, Exit::Done)
        }
        Err(problem) => {
            let text = format!(
                "Not an {} {}.\n{}",
                asked.kind(),
                asked.place(),
                sentence(&printable(&format!("Why not: {problem}.")))
            );
            (text, problem.as_str().into(), Exit::No)
        }
    };
    Ok(Report { text, json: asked.about(&merged(keys, &json!({ "problem": problem }))), exit })
}
