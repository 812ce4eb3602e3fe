//! `count --by-cell` and `count --sample`.

use serde_json::{Map, Value};

use super::{Args, Counted, list::line};
use crate::{
    cli::{
        Exit,
        columns::aligned,
        console::Console,
        pictures::{has_room_for, heat_map},
        terminal::{on_terminal, wants_colour},
    },
    hex::{
        geometry::{heat::Heat, position::Position},
        sweep::PathSet,
    },
    job::count::{Counting, board::OnBoard, or_none},
    runtime::{error::Result, limits::Limits},
    trusted::board::{Cell, Question},
};

/// A terminal gets the exact counts only if the board has at most this many cells.
const MOST_LISTED: usize = 200;

impl Args {
    pub(super) fn spread(
        &self,
        question: &Question,
        counting: &OnBoard,
        counted: &Counted,
        console: &Console,
        limits: &Limits,
    ) -> Result<Exit> {
        let found = or_none(counting.paths(limits).map(Some))?;
        let paths = found.as_ref();
        let tallies =
            if self.up_to_symmetry { counting.tallies(limits)? } else { paths.map_or(Vec::new(), PathSet::tallies) };
        let (mut counted, mut remarks) = (counted.clone(), String::new());
        if self.by_cell {
            let heat = paths.map_or_else(|| Ok(Heat::cold(question.board())), |paths| paths.heat(limits))?;
            let by_cell = heat.by_cell.iter().map(|(cell, count)| (cell.to_string(), Value::from(count.to_string())));
            counted.keys["by_cell"] = by_cell.collect::<Map<_, _>>().into();
            remarks = if paths.is_some() {
                described(&heat, self.sampling.size().is_none() && wants_colour())
            } else {
                remarks
            };
        }
        let Some(size) = self.sampling.size() else {
            let mut report = self.report(&counted, &tallies);
            report.text += &remarks;
            return console.report(&report);
        };
        let seed = self.sampling.seed(console);
        counted.keys["seed"] = seed.into();
        self.list(&counted, &remarks, console, |show| {
            for path in found.iter().flat_map(|paths| counting.samples(paths, seed)).take(size) {
                limits.check_time()?;
                if show(&line::<Question>(&path?, console)).is_break() {
                    break;
                }
            }
            Ok(tallies)
        })
    }
}

/// The map, and then every count in full.
fn described(heat: &Heat, colour: bool) -> String {
    let board = heat.board;
    let has_room = has_room_for(&Position::new(board, []).into()) || !on_terminal();
    let map = if has_room { format!("\n{}\n", heat_map(heat, colour)) } else { String::new() };
    if on_terminal() && board.cell_count() > MOST_LISTED {
        return map
            + "For each cell's exact count, add --json or send the output to a file. `draw --heat` makes a picture.\n";
    }
    let header = [String::new()].into_iter().chain(board.row(1).map(Cell::column_name)).collect();
    let row = |row: u32| {
        [format!("{row}:")].into_iter().chain(board.row(row).map(|it| heat.by_cell[&it].to_string())).collect()
    };
    let rows: Vec<Vec<String>> = [header].into_iter().chain((1..=board.rows()).map(row)).collect();
    format!("{map}The number of paths through each cell:\n{}", aligned(&rows, 1))
}
