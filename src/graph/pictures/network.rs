//! A graph with a path marked, laid out by springs along the edges and a push between all vertices.

use fjadra::{Collide, Link, ManyBody, Node, PositionX, PositionY, SimulationBuilder};

use crate::{
    kit::picture::{Ink, LABEL_SIZE, Point, Scene, Shape},
    trusted::graph::{Graph, InducedPath},
};

/// The layout's units in one of ours. Its edges are about twice this long.
const UNIT: f64 = 16.0;
/// A larger graph has names only on the path.
const MOST_NAMED: usize = 150;
const LONGEST_LABEL: usize = 24;
/// The steps of the layout, times the vertices. A large graph cools faster, since its details are too small to see.
const WORK: f64 = 250_000.0;
const FEWEST_STEPS: f64 = 50.0;
const MOST_STEPS: f64 = 300.0;

impl Scene {
    pub(crate) fn of_graph(graph: &Graph, path: &InducedPath) -> Self {
        let label = |vertex| {
            let name = graph.name(vertex);
            if name.chars().count() > LONGEST_LABEL { format!("{name:.0$}...", LONGEST_LABEL - 3) } else { name.into() }
        };
        let widest = graph.each_vertex().map(|vertex| label(vertex).chars().count()).max().unwrap_or(0);
        let (mut points, margin) = (layout(graph), 1.0 + 0.3 * LABEL_SIZE * widest as f64);
        let extent = |points: &[Point], pick: fn(f64, f64) -> f64| {
            points
                .iter()
                .copied()
                .reduce(|one, other| Point { x: pick(one.x, other.x), y: pick(one.y, other.y) })
                .unwrap_or(Point { x: 0.0, y: 0.0 })
        };
        let least = extent(&points, f64::min);
        for point in &mut points {
            *point = Point { x: point.x - least.x + margin, y: point.y - least.y + 1.2 };
        }

        let mut is_held = vec![false; graph.order()];
        path.places().iter().for_each(|&vertex| is_held[vertex] = true);
        let mut shapes: Vec<Shape> =
            graph.edges().map(|(one, other)| Shape::Line(Ink::Wire, vec![points[one], points[other]])).collect();
        shapes
            .extend(graph.each_vertex().filter(|&it| !is_held[it]).map(|it| Shape::Disc(Ink::White, points[it], 0.13)));
        shapes.push(Shape::Line(Ink::Path, path.closed().map(|vertex| points[vertex]).collect()));
        shapes.extend(path.places().iter().map(|&vertex| Shape::Disc(Ink::Stone, points[vertex], 0.2)));
        let named = graph.each_vertex().filter(|&vertex| is_held[vertex] || graph.order() <= MOST_NAMED);
        shapes.extend(named.map(|it| Shape::Label(Point { y: points[it].y - 0.45, ..points[it] }, label(it))));

        let most = extent(&points, f64::max);
        let title = format!("An induced {} of length {} in {graph}", path.noun(), path.length());
        Self { title, corner: Point { x: most.x + margin, y: most.y + 0.8 }, shapes }
    }
}

fn layout(graph: &Graph) -> Vec<Point> {
    // The pull to the middle keeps the parts of a graph that is not connected in the picture.
    let steps = (WORK / graph.order().max(1) as f64).clamp(FEWEST_STEPS, MOST_STEPS);
    let mut simulation = SimulationBuilder::new()
        .with_alpha_decay(1.0 - 0.001_f64.powf(1.0 / steps))
        .build(graph.each_vertex().map(|_| Node::default()))
        .add_force("edges", Link::new(graph.edges()).distance(1.5 * UNIT).iterations(2))
        .add_force("push", ManyBody::new().strength(if graph.order() <= MOST_NAMED { -150.0 } else { -40.0 }))
        .add_force("room", Collide::new().radius(|_| 0.5 * UNIT))
        .add_force("across", PositionX::new().strength(0.04))
        .add_force("down", PositionY::new().strength(0.06));
    simulation.step();
    simulation.positions().map(|[x, y]| Point { x: x / UNIT, y: y / UNIT }).collect()
}
