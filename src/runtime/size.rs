//! The largest board that each method takes. `docs/limits.md` lists the same figures.

use crate::{
    runtime::error::{Error, Result},
    trusted::{board::Board, statement::Cnf},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    IntegerProgram,
    Sat,
    WasteSearch,
    Sweep,
    UnprunedSweep,
    CuttingPlanes,
    LinearExport,
    Picture,
}

/// The widest frontier that the sweep's keys hold.
pub(crate) const MAX_FRONTIER: u32 = 52;
pub(crate) const MAX_UNPRUNED_FRONTIER: u32 = 24;
const MAX_SWEPT_SIDE: u32 = 10_000;
/// The most boards in one table or comparison.
pub(crate) const MAX_BOARDS: usize = 100_000;
pub(crate) const MAX_THEOREM_SIDE: u32 = 1_000;

pub(crate) const MAX_PICTURE_CELLS: usize = 100_000;
pub(crate) const MAX_SHEET_PATHS: usize = 500;

enum Cap {
    Cells(usize),
    ShorterSide(u32),
}

impl Method {
    fn limit(self) -> (&'static str, Cap, &'static str) {
        const SQUARES: &str = "without `--engine` or `--proof`, `solve` takes squares to 2000x2000, `prove` to 1200x1200, and both most rectangles";
        match self {
            Self::IntegerProgram => ("the integer program", Cap::Cells(2_500), SQUARES),
            Self::Sat => ("SAT", Cap::Cells(Cnf::MAX_CELLS), SQUARES),
            Self::WasteSearch => ("a SAT search within the waste budget", Cap::Cells(40_000), SQUARES),
            Self::Sweep => ("the dynamic program", Cap::ShorterSide(MAX_FRONTIER), SQUARES),
            Self::UnprunedSweep => ("--no-prune", Cap::ShorterSide(MAX_UNPRUNED_FRONTIER), "leave out --no-prune"),
            Self::CuttingPlanes => ("cutting planes", Cap::Cells(1_440_000), "the largest square is 1200x1200"),
            Self::LinearExport => ("LP and MPS", Cap::Cells(40_000), "`--format opb` takes any board"),
            Self::Picture => {
                ("a picture", Cap::Cells(MAX_PICTURE_CELLS), "`solve --json` and `--format sgf` list the cells")
            }
        }
    }

    /// Refuses a board past the limit, with a hint at what would work.
    pub(crate) fn admit(self, board: Board) -> Result<()> {
        let (name, cap, hint) = self.limit();
        let (short, long) = (board.columns().min(board.rows()), board.columns().max(board.rows()));
        let limit = match cap {
            Cap::Cells(cells) if board.cell_count() > cells => format!("{cells} cells"),
            Cap::ShorterSide(side) if short > side || long > MAX_SWEPT_SIDE => {
                format!("{side} on the shorter side and {MAX_SWEPT_SIDE} on the longer")
            }
            _ => return Ok(()),
        };
        Err(Error::Unsupported(format!("{board} is past the limit for {name}, which is {limit}; {hint}")))
    }
}
