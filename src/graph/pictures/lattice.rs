//! A lattice as a board, with a path of stones on it.

use crate::{
    graph::lattice::{Family, Lattice},
    hex::pictures::Paper,
    kit::picture::{Ink, Point, Scene, Shape},
    trusted::{board::Cell, graph::InducedPath},
};

impl Scene {
    pub(crate) fn of_lattice(lattice: Lattice, path: &InducedPath) -> Self {
        let (cells, family) = (lattice.cells(), lattice.family);
        let paper = Paper { side: if family.is_of_bits() { 1.3 } else { 1.0 }, is_slanted: family.is_slanted() };
        let stones: Vec<Cell> = path.closed().map(|vertex| cells[vertex]).collect();
        // A move that passes over other cells is drawn thin and in colour, so that it can be followed.
        let (role, radius) = if matches!(family, Family::Knight | Family::Queen) || family.is_of_bits() {
            (Ink::Jump, 0.2)
        } else {
            (Ink::Link, 0.36)
        };
        let mut shapes: Vec<Shape> = cells.iter().map(|&cell| paper.outline(cell, Ink::Cell)).collect();
        shapes.extend(
            stones
                .windows(2)
                .flat_map(|two| lines(family, paper.centre(two[0]), paper.centre(two[1])))
                .map(|it| Shape::Line(role, it)),
        );
        shapes
            .extend(stones[..path.length()].iter().map(|&stone| Shape::Disc(Ink::Stone, paper.centre(stone), radius)));
        shapes.extend(paper.labels(lattice.board(), |cell| lattice.labels(cell)));
        Self {
            title: format!("An induced {} of length {} on {lattice}", path.noun(), path.length()),
            corner: paper.reach(cells.into_iter()),
            shapes,
        }
    }
}

/// One step of the path. On a torus it may leave by one side and come back by the other, and on a cube it may arch over cells.
fn lines(family: Family, from: Point, to: Point) -> Vec<Vec<Point>> {
    let (right, down) = (to.x - from.x, to.y - from.y);
    let distance = right.hypot(down);
    let moved = |point: Point, along: f64, across: f64| Point {
        x: point.x + (along * right + across * down.abs()) / distance,
        y: point.y + (along * down - across * right.abs()) / distance,
    };
    match family {
        Family::Torus if distance > 1.5 => vec![vec![from, moved(from, -0.6, 0.0)], vec![to, moved(to, 0.6, 0.0)]],
        Family::Cube | Family::Fibonacci | Family::Queen if distance > 1.5 => {
            vec![vec![from, moved(from, 0.4, 0.36), moved(to, -0.4, 0.36), to]]
        }
        _ => vec![vec![from, to]],
    }
}
