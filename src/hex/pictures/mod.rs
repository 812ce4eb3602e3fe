//! A position as a picture.

mod heat;
pub(crate) mod hexboard;

use super::geometry::game::Game;
use crate::{
    kit::picture::{Ink, Point, Scene, Shape},
    trusted::board::{Board, Cell, Pointing},
};

const ROW_HEIGHT: f64 = 0.866_025_403_784_438_6;

/// Where the cells of a board lie: as hexagons, with each row half a cell to the right of the one above, or as squares.
#[derive(Clone, Copy)]
pub(crate) struct Paper {
    /// The room between the first column and the labels of the rows.
    pub(crate) side: f64,
    pub(crate) is_slanted: bool,
}

impl Paper {
    fn at(self, column: f64, row: f64) -> Point {
        let (shift, height) = if self.is_slanted { (row / 2.0, ROW_HEIGHT) } else { (self.side / 2.0, 1.0) };
        Point { x: column + shift + self.side - 1.0, y: row * height + 0.6 }
    }

    pub(crate) fn centre(self, cell: Cell) -> Point {
        self.at(cell.column().into(), cell.row().into())
    }

    /// The corners of a cell, clockwise from the top.
    fn corner(self, cell: Cell, number: usize) -> Point {
        let hexagon = [(1.0, -2.0), (2.0, -1.0), (1.0, 1.0), (-1.0, 2.0), (-2.0, 1.0), (-1.0, -1.0)];
        let (column, row) = if self.is_slanted {
            hexagon[number]
        } else {
            [(-1.5, -1.5), (1.5, -1.5), (1.5, 1.5), (-1.5, 1.5)][number]
        };
        self.at(f64::from(cell.column()) + column / 3.0, f64::from(cell.row()) + row / 3.0)
    }

    pub(crate) fn outline(self, cell: Cell, role: Ink) -> Shape {
        Shape::Polygon(role, (0..if self.is_slanted { 6 } else { 4 }).map(|number| self.corner(cell, number)).collect())
    }

    /// Black's edges, along the top and the bottom.
    fn black_edges(self, board: Board) -> [Shape; 2] {
        [(1, [5, 0, 1]), (board.rows(), [4, 3, 2])].map(|(row, corners)| {
            Shape::Line(
                Ink::Edge,
                board.row(row).flat_map(|cell| corners.map(|number| self.corner(cell, number))).collect(),
            )
        })
    }

    /// White's edges, along the sides. They are white lines with a black rim, like White's stones.
    fn white_edges(self, board: Board) -> impl Iterator<Item = Shape> {
        [(1, [5, 4]), (board.columns(), [1, 2])].into_iter().flat_map(move |(column, corners)| {
            let zigzag =
                (1..=board.rows()).flat_map(|row| corners.map(|number| self.corner(Cell::at(column, row), number)));
            [Ink::Edge, Ink::WhiteEdge].map(|role| Shape::Line(role, zigzag.clone().collect()))
        })
    }

    /// The labels of the columns, and then those of the rows.
    pub(crate) fn labels(self, board: Board, of: impl Fn(Cell) -> [String; 2] + Copy) -> impl Iterator<Item = Shape> {
        let over = move |cell: Cell| {
            Shape::Label(self.at(cell.column().into(), if self.is_slanted { -0.15 } else { 0.1 }), of(cell)[0].clone())
        };
        let beside =
            move |row: u32| Shape::Label(self.at(1.0 - self.side, row.into()), of(Cell::at(1, row))[1].clone());
        board.row(1).map(over).chain((1..=board.rows()).map(beside))
    }

    /// The far corner of a picture of these cells.
    pub(crate) fn reach(self, cells: impl Iterator<Item = Cell>) -> Point {
        let far = cells.map(|cell| self.centre(cell)).fold((0.0, 0.0), |(x, y), it| (it.x.max(x), it.y.max(y)));
        Point { x: far.0 + self.side - 0.3, y: far.1 + 0.8 }
    }
}

impl Scene {
    pub(crate) fn new(game: &Game, marked: &[Cell], triangles: bool) -> Self {
        let (board, position) = (game.board(), &game.black);
        let (columns, rows) = (board.columns(), board.rows());
        // The added columns need room between the board and the row numbers.
        let paper = Paper { side: if triangles { 1.55 } else { 1.0 }, is_slanted: true };
        let centre = |cell| paper.centre(cell);
        let ground = if triangles { Ink::Faint } else { Ink::Cell };
        let mut shapes: Vec<Shape> = board.cells().map(|cell| paper.outline(cell, ground)).collect();

        if triangles {
            shapes.extend(position.wasted().map(|triangle| {
                let role = if triangle.pointing == Pointing::Up { Ink::Up } else { Ink::Down };
                Shape::Polygon(role, triangle.corners().map(centre).to_vec())
            }));
            shapes.extend(grid(columns, rows).map(|ends| Shape::Line(Ink::Grid, ends.map(centre).to_vec())));
        }
        let is_game = game.white.stones().next().is_some();
        shapes.extend(paper.white_edges(board).filter(|_| is_game));
        shapes.extend(paper.black_edges(board));
        // In a game, lines between all of Black's stones would hide the marked path.
        let has_links = marked.is_empty() && !is_game;
        let radius = if triangles { 0.24 } else { 0.36 };
        for stone in position.stones() {
            let later = position.stones_around(stone).filter(|&other| has_links && other > stone);
            shapes.extend(later.map(|other| Shape::Line(Ink::Link, vec![centre(stone), centre(other)])));
            shapes.push(Shape::Disc(Ink::Stone, centre(stone), radius));
        }
        shapes.extend(game.white.stones().map(|stone| Shape::Disc(Ink::White, centre(stone), radius)));
        // The first cell comes twice, so that a path of one stone is a dot.
        shapes.extend(
            marked
                .first()
                .map(|first| Shape::Line(Ink::Path, [first].into_iter().chain(marked).copied().map(centre).collect())),
        );
        shapes.extend(paper.labels(board, |cell| [cell.column_name(), cell.row().to_string()]));

        let title =
            format!("{} stones on a {board} Hex board", position.stones().count() + game.white.stones().count());
        Self { title, corner: paper.reach(board.cells()), shapes }
    }
}

/// The lines of the unit grid, from end to end, with the added column on each side.
fn grid(columns: u32, rows: u32) -> impl Iterator<Item = [Cell; 2]> {
    let across = (1..=rows).map(move |row| [Cell::at(0, row), Cell::at(columns + 1, row)]);
    let down = (0..=columns + 1).map(move |column| [Cell::at(column, 1), Cell::at(column, rows)]);
    let diagonals = (2..=columns + rows).map(move |diagonal| {
        [diagonal.saturating_sub(columns + 1).max(1), diagonal.min(rows)].map(|row| Cell::at(diagonal - row, row))
    });
    across.chain(down).chain(diagonals)
}
