//! The pictures that a notebook shows.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{
    graph::lattice::Lattice,
    hex::geometry::position::Position,
    kit::picture::{Scene, svg},
    runtime::size::SizeLimit,
    trusted::{
        board::{Board, Question},
        graph::Graph,
    },
};

/// A notebook waits for the layout, so a graph with more vertices or edges has no picture.
const LARGEST: (usize, usize) = (1_000, 10_000);

/// What a result keeps of its graph. It is laid out only if a notebook asks.
#[derive(Serialize, Deserialize)]
pub(super) enum Drawing {
    Lattice(String),
    Graph(Vec<String>, Vec<(usize, usize)>),
}

/// The news that gives a result its drawing, unless the graph is too large for one.
pub(super) fn drawing(graph: &Graph, lattice: Option<Lattice>) -> Option<Value> {
    let drawing = match lattice {
        Some(lattice) if SizeLimit::Picture.admit_graph(graph).is_ok() => Drawing::Lattice(lattice.to_string()),
        _ if graph.order() <= LARGEST.0 && graph.edges().len() <= LARGEST.1 => {
            Drawing::Graph(graph.vertices().to_vec(), graph.edges().collect())
        }
        _ => return None,
    };
    Some(json!({ "drawing": serde_json::to_string(&drawing).ok()? }))
}

/// The path or the cycle with these names as SVG, in the graph of a drawing.
pub fn graph_picture(drawing: &str, names: &[String]) -> Option<String> {
    // No list of three or more vertices is both.
    let path = |graph: &Graph| graph.along(names, false).or_else(|_| graph.along(names, true)).ok();
    as_svg(&match serde_json::from_str(drawing).ok()? {
        Drawing::Lattice(name) => {
            let lattice: Lattice = name.parse().ok()?;
            Scene::of_lattice(lattice, &path(&lattice.graph())?)
        }
        Drawing::Graph(vertices, edges) => {
            let graph = Graph::new(vertices, edges).ok()?;
            Scene::of_graph(&graph, &path(&graph)?)
        }
    })
}

/// These stones on the board as SVG, unless the board is too large to draw or they are not on it.
pub fn picture(board: Board, stones: &[String]) -> Option<String> {
    SizeLimit::Picture.admit(board).ok()?;
    let on_board =
        Question::new(board, stones.iter().map(|it| it.parse().ok()).collect::<Option<Vec<_>>>()?, []).ok()?;
    as_svg(&Scene::new(&Position::new(board, on_board.through().iter().copied()).into(), &[], false))
}

fn as_svg(scene: &Scene) -> Option<String> {
    let mut text = Vec::new();
    svg::write(scene, &mut text).ok()?;
    String::from_utf8(text).ok()
}
