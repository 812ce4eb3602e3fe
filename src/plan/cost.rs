//! Roughly what each method costs on two cores. The curves are fitted to the benchmark, and err on the high side.

use std::fmt;

use super::{
    Argument, Engine, Step, shape,
    tuning::{LARGE_BYTES, LONG_SECONDS},
};
use crate::{
    engine::construct,
    geometry::{
        waste::Corner,
        zigzag::{self, Zigzag},
    },
    runtime::limits::Limits,
    trusted::board::Question,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cost {
    pub(crate) seconds: f64,
    /// The size of the proof.
    pub(crate) bytes: f64,
}

impl Cost {
    /// Whether a user should be told before the work starts.
    pub(crate) fn is_high(self) -> bool {
        self.seconds >= LONG_SECONDS || self.bytes >= LARGE_BYTES
    }

    /// Tells the user of a step that is about to start, if this is its cost and it is high.
    pub(crate) fn announce(self, step: Step, subject: impl fmt::Display, limits: &Limits) {
        if self.is_high() {
            limits.warn(format_args!("on {subject}, the next step is to {}. That may take {self}", step.description()));
        }
    }

    /// Of finding a longest path. Counting them costs about the same.
    pub(super) fn of_finding(engine: Engine, question: &Question) -> Self {
        let board = question.board();
        let (side, cells) = (f64::from(board.shorter_side()), board.cell_count() as f64);
        let is_loose = zigzag::is_long_and_loose(board) || question.is_restricted();
        let seconds = match engine {
            Engine::Ilp => branching(question),
            Engine::Sat => (side / 20.0).powi(12) * cells / side.powi(2) * if is_loose { 30.0 } else { 0.5 },
            // Where the zig-zag's bound is tight, only the two corners are dear.
            Engine::Dp if is_loose => 0.05 * 2.2_f64.powf(side - 19.0) * cells / side,
            Engine::Dp => 1.65_f64.powf(side - 26.0) + 1e-4 * cells,
            Engine::Construct if construct::splices(board) => 1.65_f64.powf(side - 23.0),
            Engine::Construct | Engine::Local | Engine::Exhaustive => 2e-6 * cells,
        };
        Self { seconds, bytes: 0.0 }
    }

    /// Of refuting a length, with the writing of the proof and its check.
    pub(super) fn of_refuting(argument: Argument, question: &Question, length: usize) -> Self {
        let board = question.board();
        let (side, cells) = (f64::from(board.shorter_side()), board.cell_count() as f64);
        // On a narrow board the solver has few states to tell apart, however much slack there is.
        let most_slack = if side < 12.0 { 2 } else { 20 };
        let slack = || Zigzag::tightest(board, Corner::A).slack(length).clamp(0, most_slack) as i32;
        let search = |seconds: f64| (seconds + 4e-5 * cells, 1.5e6 * seconds + 700.0 * cells);
        let (seconds, bytes) = match argument {
            Argument::Counting | Argument::Outside => search(0.0),
            Argument::Tables => {
                let bytes = 2.6e6 * 2.3_f64.powf(side - 11.0).max(0.005) * cells / side;
                (bytes / 4e7, bytes)
            }
            Argument::FoldedBound => (2.0 * (side / 15.0).powi(4) + 2e-4 * cells, 2_000.0 * cells),
            Argument::FoldedTree => (25.0 * (side / 11.0).powi(5) + 2e-4 * cells, 2_000.0 * cells),
            Argument::BranchAndCut => (branching(question), 1e5 * branching(question) + 2_000.0 * cells),
            Argument::PlainSat => search(0.3 * 3_f64.powf(cells.sqrt() - 11.0)),
            Argument::BandSat | Argument::WholeSat if zigzag::is_loose(board) || question.is_restricted() => {
                search(6_f64.powi(slack()) * (side / 16.0).powi(6))
            }
            Argument::BandSat if Zigzag::tightest(board, Corner::A).is_straight() => search((side / 55.0).powi(4)),
            Argument::BandSat => search((shape::band_cells(board) as f64 / 4_000.0).powf(2.2)),
            Argument::WholeSat => search(4_f64.powi(slack()) * (side / 22.0).powi(6) * cells / side.powi(2)),
        };
        Self { seconds, bytes }
    }
}

fn branching(question: &Question) -> f64 {
    10.0 * (question.board().cell_count() as f64 / 400.0).powf(3.5)
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.seconds {
            ..1.0 => "under a second",
            ..LONG_SECONDS => "some seconds",
            ..600.0 => "a minute or more",
            ..3_600.0 => "many minutes",
            _ => "hours",
        })?;
        // One digit is all that an estimate is good for.
        let (megabytes, unit) = (self.bytes / 1e6, 10_f64.powf((self.bytes / 1e6).log10().floor()));
        match (megabytes / unit).round() * unit {
            _ if megabytes < 1.0 => Ok(()),
            size @ ..1e3 => write!(f, ", and write about {size:.0} MB"),
            size @ ..1e5 => write!(f, ", and write about {:.0} GB", size / 1e3),
            _ => f.write_str(", and write over 100 GB"),
        }
    }
}
