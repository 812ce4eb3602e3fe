//! A heat map as a picture. Each shade has its number beside it, so that nothing is told by colour alone.

use super::{Paper, Point, Role, Scene, Shape};
use crate::{
    engine::heat::{Heat, Share},
    trusted::board::Question,
};

/// The key below the board is about this wide.
const KEY_WIDTH: f64 = 8.6;

impl Scene {
    pub(crate) fn of_heat(heat: &Heat, question: &Question) -> Self {
        let (board, paper) = (heat.board, Paper { side: 1.0, is_slanted: true });
        let ground = |share| if let Share::Percent(percent) = share { Role::Heat(percent / 20) } else { Role::Cell };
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
        Self { title, corner: at(reach.x.max(KEY_WIDTH), 1.7), shapes }
    }
}

fn mark(share: Share, centre: Point) -> Vec<Shape> {
    let stroke = |slope: f64| [-0.13, 0.13].map(|it| Point { x: centre.x + it, y: centre.y + slope * it }).to_vec();
    match share {
        Share::All => vec![Shape::Disc(Role::Stone, centre, 0.33)],
        Share::Percent(percent) => vec![Shape::Label(centre, percent.to_string())],
        Share::None => [1.0, -1.0].map(|slope| Shape::Line(Role::Cross, stroke(slope))).into(),
    }
}
