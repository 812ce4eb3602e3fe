//! The variables and rows of the integer program, and their names in an exported file.

use std::fmt;

use crate::{
    hex::geometry::{line::Line, waste::Corner},
    kit::branch::Sense,
    trusted::board::{Cell, Pointing, Triangle},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Var {
    /// x, binary: the cell holds a stone. The objective is their sum.
    Stone(Cell),
    /// y: two touching cells, the earlier first, both hold stones.
    Pair(Cell, Cell),
    /// f: the flow from one cell to a neighbour.
    Flow(Cell, Cell),
    /// w: the triangle holds no stone.
    Waste(Triangle),
    /// A whole number: the stones up to this diagonal, counted from this corner.
    Total(Corner, u32),
}

impl Var {
    pub(crate) fn pair(one: Cell, other: Cell) -> Self {
        Self::Pair(one.min(other), one.max(other))
    }
}

impl fmt::Display for Var {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stone(cell) => write!(f, "x_{cell}"),
            Self::Pair(one, other) => write!(f, "y_{one}_{other}"),
            Self::Flow(from, to) => write!(f, "f_{from}_{to}"),
            Self::Waste(triangle) => write!(f, "w_{}", name(*triangle)),
            Self::Total(corner, depth) => write!(f, "total_{corner:?}_{depth}"),
        }
    }
}

/// The direction, then the first corner as column and row, since it may lie beside the board.
fn name(Triangle { pointing, anchor }: Triangle) -> String {
    format!("{}_{}_{}", if pointing == Pointing::Up { "up" } else { "down" }, anchor.column(), anchor.row())
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub(crate) label: Label,
    pub(crate) terms: Vec<(i64, Var)>,
    pub(crate) sense: Sense,
    pub(crate) bound: i64,
}

/// What a row says. The method of `Model` that adds it has the inequality.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Label {
    Needs(Cell, Cell),
    Both(Cell, Cell),
    Degree(Cell),
    Top,
    Bottom,
    Through(Cell),
    Avoid(Cell),
    Capacity(Cell, Cell),
    Flow(Cell),
    Waste(Triangle),
    Identity,
    Wedge([Cell; 3]),
    Corner(Corner),
    Length,
    Total(Corner, u32),
    Parity(Line),
    /// The cells in order round the cycle, from the one that the row leaves out.
    Cycle(Box<[Cell]>),
}

impl Label {
    /// The same row, so many rows nearer to the top of the board. Rows with no such copy stay as they are.
    pub(super) fn raised(&self, rows: u32) -> Self {
        let up = |cell: Cell| Cell::at(cell.column(), cell.row() - rows);
        match *self {
            Self::Degree(cell) => Self::Degree(up(cell)),
            Self::Wedge(cells) => Self::Wedge(cells.map(up)),
            Self::Waste(triangle) => Self::Waste(Triangle { anchor: up(triangle.anchor), ..triangle }),
            Self::Parity(line) => Self::Parity(Line { level: line.level - rows, ..line }),
            _ => self.clone(),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Needs(cell, partner) => write!(f, "needs_{cell}_{partner}"),
            Self::Both(one, other) => write!(f, "both_{one}_{other}"),
            Self::Degree(cell) => write!(f, "degree_{cell}"),
            Self::Top => f.write_str("top"),
            Self::Bottom => f.write_str("bottom"),
            Self::Through(cell) => write!(f, "through_{cell}"),
            Self::Avoid(cell) => write!(f, "avoid_{cell}"),
            Self::Capacity(one, other) => write!(f, "capacity_{one}_{other}"),
            Self::Flow(cell) => write!(f, "flow_{cell}"),
            Self::Waste(triangle) => write!(f, "waste_{}", name(*triangle)),
            Self::Identity => f.write_str("identity"),
            Self::Wedge([tip, one, other]) => write!(f, "wedge_{tip}_{one}_{other}"),
            Self::Corner(corner) => write!(f, "corner_{corner:?}"),
            Self::Length => f.write_str("length"),
            Self::Total(corner, depth) => write!(f, "total_{corner:?}_{depth}"),
            Self::Parity(line) => write!(f, "parity_{:?}_{}", line.course, line.level),
            Self::Cycle(cells) => {
                f.write_str("cycle").and_then(|()| cells.iter().try_for_each(|it| write!(f, "_{it}")))
            }
        }
    }
}
