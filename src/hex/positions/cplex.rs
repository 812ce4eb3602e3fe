//! CPLEX's XML solution.

use roxmltree::Node;

use super::{ReadError, Source, solution};
use crate::{hex::geometry::game::Game, kit::xml};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    Some(
        values(source)?
            .and_then(|values| solution::by_name(source, values.iter().map(|(name, value)| (&**name, &**value)))),
    )
}

/// The names of the variables, each with its value.
pub(super) fn values(source: Source) -> Option<Result<Vec<(String, String)>, ReadError>> {
    // The declaration is left out, since the text is UTF-8 by now whatever that says.
    let start = source.text.find("<CPLEXSolution")?;
    let document = xml::parse(&source.text[start..]).map_err(|(_, why)| ReadError::new(why));
    Some(document.and_then(|document| first_solution(source, document.root())))
}

fn first_solution(source: Source, root: Node) -> Result<Vec<(String, String)>, ReadError> {
    let mut solutions = root.descendants().filter(|node| node.has_tag_name("CPLEXSolution"));
    let first = solutions.next().unwrap_or(root);
    if solutions.next().is_some() {
        source.note("the file holds several solutions, of which the first is read");
    }
    let header = |key| first.descendants().find(|node| node.has_tag_name("header"))?.attribute(key);
    if header("primalFeasible") == Some("0") {
        return Err(solution::none(source, header("solutionStatusString").unwrap_or("primalFeasible=0")));
    }
    let variables = first.descendants().filter(|node| node.has_tag_name("variable"));
    let text = |node: Node, key| node.attribute(key).unwrap_or_default().to_owned();
    Ok(variables.map(|it| (text(it, "name"), text(it, "value"))).collect())
}
