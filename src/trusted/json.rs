//! Places a fault on its line of a manifest.

use super::Fault;

/// Places a fault on the line of a key.
pub(super) fn at_key(text: &str, key: &str, fault: Fault) -> Fault {
    // A vertex may be named like a key, but no colon follows it.
    let key = format!("\"{key}\"");
    let has_key = |line: &str| line.split(&key).skip(1).any(|rest| rest.trim_start().starts_with(':'));
    fault.at(text.lines().position(has_key).unwrap_or(0) + 1)
}

pub(super) fn malformed(error: &serde_json::Error) -> Fault {
    Fault::invalid(format!("malformed JSON: {:.200}", error.to_string())).at(error.line().max(1))
}
