//! CPLEX's XML solution.

use roxmltree::Node;

use super::{ReadError, Source, solution};
use crate::{geometry::game::Game, io::xml};

pub(super) fn read(source: Source) -> Option<Result<Game, ReadError>> {
    // The declaration is left out, since the text is UTF-8 by now whatever that says.
    let start = source.text.find("<CPLEXSolution")?;
    let document = xml::parse(&source.text[start..]).map_err(|(_, why)| ReadError::new(why));
    Some(document.and_then(|document| first_solution(source, document.root())))
}

fn first_solution(source: Source, root: Node) -> Result<Game, ReadError> {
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
    solution::by_name(
        source,
        variables.map(|it| (it.attribute("name").unwrap_or_default(), it.attribute("value").unwrap_or_default())),
    )
}
