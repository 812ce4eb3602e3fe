//! A heat map as a picture. Each shade has its number beside it, so that nothing is told by colour alone.

use super::Paper;
use crate::{
    hex::geometry::heat::{Heat, Share},
    kit::picture::{Ink, Point, Scene, Shape},
    trusted::board::Question,
};

/// The key below the board is about this wide.
const KEY_WIDTH: f64 = 8.6;
const PAPER: Paper = Paper { side: 1.0, is_slanted: true };

impl Scene {
    pub(crate) fn of_heat(heat: &Heat, question: &Question) -> Self {
        let (board, paper) = (heat.board, PAPER);
        let ground = |share| if let Share::Percent(percent) = share { Ink::Heat(percent / 20) } else { Ink::Cell };
        let mut shapes: Vec<Shape> = board.cells().map(|cell| paper.outline(cell, ground(heat.share(cell)))).collect();
        shapes.extend(paper.black_edges(board));
        shapes.extend(board.cells().flat_map(|cell| mark(heat.share(cell), paper.centre(cell))));
        shapes.extend(paper.labels(board, |cell| [cell.column_name(), cell.row().to_string()]));

        let reach = paper.reach(board.cells());
        let at = |x, line: f64| Point { x, y: reach.y + 0.4 + 0.8 * line };
        shapes.extend([mark(Share::All, at(0.9, 0.0)), mark(Share::None, at(5.2, 0.0))].into_iter().flatten());
        let key = [
            (2.9, 0.0, "on every path"),
            (6.7, 0.0, "on no path"),
            (4.3, 1.0, "Numbers are percentages of the paths."),
        ];
        shapes.extend(key.map(|(x, line, text)| Shape::Label(at(x, line), text.into())));
        let title = format!("The cells that the longest winning paths on {question} use");
        let mut lines = 1.7;
        if question.is_restricted() {
            shapes.extend([mark(Share::All, at(0.9, 2.0)), pin(at(0.9, 2.0)), ban(at(5.2, 2.0))].into_iter().flatten());
            shapes.extend([(2.2, "pinned"), (6.6, "forbidden")].map(|(x, text)| Shape::Label(at(x, 2.0), text.into())));
            lines += 1.0;
        }
        Self { title, corner: at(reach.x.max(KEY_WIDTH), lines), shapes }.restricted(question)
    }

    /// Marks the cells of a restriction, on a board that is drawn without its triangles.
    pub(crate) fn restricted(mut self, question: &Question) -> Self {
        self.shapes.extend(question.through().iter().flat_map(|&cell| pin(PAPER.centre(cell))));
        self.shapes.extend(question.avoid().iter().flat_map(|&cell| ban(PAPER.centre(cell))));
        self
    }
}

fn around(centre: Point, offsets: &[(f64, f64)]) -> Vec<Point> {
    offsets.iter().map(|(x, y)| Point { x: centre.x + x, y: centre.y + y }).collect()
}

fn pin(centre: Point) -> Vec<Shape> {
    vec![Shape::Polygon(Ink::Pin, around(centre, &[(0.0, -0.21), (0.21, 0.0), (0.0, 0.21), (-0.21, 0.0)]))]
}

fn ban(centre: Point) -> Vec<Shape> {
    let slash = around(centre, &[(-0.2, 0.2), (0.2, -0.2)]);
    vec![Shape::Disc(Ink::Forbidden, centre, 0.29), Shape::Line(Ink::Forbidden, slash)]
}

fn mark(share: Share, centre: Point) -> Vec<Shape> {
    let stroke = |slope: f64| around(centre, &[-0.13, 0.13].map(|it| (it, slope * it)));
    match share {
        Share::All => vec![Shape::Disc(Ink::Stone, centre, 0.33)],
        Share::Percent(percent) => vec![Shape::Label(centre, percent.to_string())],
        Share::None => [1.0, -1.0].map(|slope| Shape::Line(Ink::Cross, stroke(slope))).into(),
    }
}
