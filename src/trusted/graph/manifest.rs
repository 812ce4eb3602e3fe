//! `certificate.json` in formats 3 and 4: the whole graph, the claim and the path. Format 3 also lists sets.

use serde::Deserialize;

use super::{Graph, GraphError, InducedPath, ListedSet, Question, Statement, Vertex};
use crate::trusted::{
    Fault,
    json::{at_key, malformed},
};

pub(crate) const FIRST_FORMAT: u64 = 3;
pub(crate) const FORMAT: u64 = 4;

/// A manifest whose graph, path and sets are valid. That its statement is false is still only a claim.
#[derive(Clone)]
pub(crate) struct Manifest {
    pub(crate) path: InducedPath,
    pub(crate) statement: Statement,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    format: u64,
    vertices: Vec<String>,
    edges: Vec<(usize, usize)>,
    cycle: Option<bool>,
    from: Option<Vec<String>>,
    to: Option<Vec<String>>,
    #[serde(default)]
    through: Vec<String>,
    #[serde(default)]
    avoid: Vec<String>,
    length: usize,
    path: Vec<String>,
    unreachable: u32,
    sets: Option<Vec<Vec<usize>>>,
}

impl Manifest {
    pub(in crate::trusted) fn parse(text: &str) -> Result<Self, Fault> {
        let invalid = |key: &str, reason: String| at_key(text, key, Fault::invalid(reason));
        let bad = |key: &'static str| move |why: GraphError| invalid(key, format!("`{key}` is wrong: {why}"));

        let stored: Stored = serde_json::from_str(text).map_err(|error| malformed(&error))?;
        if stored.format == FIRST_FORMAT && stored.cycle.is_some() {
            return Err(invalid("cycle", format!("format {FIRST_FORMAT} has no key `cycle`")));
        } else if stored.format == FORMAT && stored.sets.is_some() {
            return Err(invalid("sets", format!("format {FORMAT} has no key `sets`")));
        }
        let graph = Graph::new(stored.vertices, stored.edges).map_err(|why| match why {
            GraphError::TooLarge => at_key(text, "vertices", Fault::unjudged(why.to_string())),
            GraphError::RepeatedName(_) => bad("vertices")(why),
            _ => bad("edges")(why),
        })?;
        let mut question = Question::new(graph.clone());
        question = stored.from.into_iter().try_fold(question, Question::starting_in).map_err(bad("from"))?;
        question = stored.to.into_iter().try_fold(question, Question::ending_in).map_err(bad("to"))?;
        question = question.passing(stored.through).map_err(bad("through"))?;
        question = question.avoiding(stored.avoid).map_err(bad("avoid"))?;
        if stored.cycle == Some(true) {
            question = question.cycles().map_err(bad("cycle"))?;
        }

        let vertices: Result<Vec<Vertex>, _> = stored.path.iter().map(|name| graph.named(name)).collect();
        let path = vertices
            .and_then(|vertices| InducedPath::new(&graph, vertices, question.is_cycle))
            .map_err(|why| invalid("path", format!("the {0} is not an induced {0}: {why}", question.noun())))?;
        let (length, unreachable) = (path.length(), stored.unreachable as usize);
        if stored.length != length {
            return Err(invalid(
                "length",
                format!("the length is {}, but the path has {length} vertices", stored.length),
            ));
        } else if unreachable <= length {
            let reason = format!("{unreachable} is called unreachable, but the path has {length} vertices");
            return Err(invalid("unreachable", reason));
        } else if !question.admits(&path) {
            return Err(invalid("path", "the path does not obey the end sets and the restriction".into()));
        }

        let mut sets = Vec::new();
        for (number, places) in (1..).zip(stored.sets.unwrap_or_default()) {
            let set = ListedSet::new(&graph, places.into_iter().map(Vertex).collect());
            let reason = || format!("listed set {number} is not a list of two or more different vertices");
            sets.push(set.ok_or_else(|| invalid("sets", reason()))?);
        }
        let sets = (stored.format == FIRST_FORMAT).then_some(sets);
        Ok(Self { path, statement: Statement { question, length: unreachable, sets } })
    }
}
