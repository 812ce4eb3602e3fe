//! The integer program with the words that go round it in a file.

use rustc_hash::FxHashMap;

use super::{BOARD_MARK, Model, Var};
use crate::kit::{
    branch::{Column, ColumnKind, Program, Row},
    models::linear::Linear,
};

impl From<&Model> for Linear {
    fn from(model: &Model) -> Self {
        let (board, places): (_, FxHashMap<Var, usize>) = (model.board, model.vars.iter().copied().zip(0..).collect());
        let column = |&var: &Var| {
            let counts = matches!(var, Var::Stone(_));
            Column {
                name: var.to_string(),
                most: model.upper(var),
                counts,
                role: if counts { ColumnKind::Choice } else { ColumnKind::Follower },
            }
        };
        let rows = model.rows.iter().map(|row| {
            let terms = row.terms.iter().map(|(coefficient, var)| (*coefficient, places[var])).collect();
            Row { facts: vec![row.label.to_string()], terms, sense: row.sense, bound: row.bound }
        });
        let cuts = if model.parts.cuts { "with the wasted-triangle cuts" } else { "without cuts" };
        Self {
            program: Program { columns: model.vars.iter().map(column).collect(), rows: rows.collect() },
            name: format!("hex_{board}"),
            counted: Some("stones"),
            title: format!("hexcert: the longest winning path in Hex on {board}, as a flow model {cuts}."),
            legend: vec![
                "x_c4: column c, row 4 holds a stone. y: two stones touch. f: flow from the top edge.".into(),
                format!("w: a triangle is wasted. {BOARD_MARK}{board} is always 1, and names the board."),
                "To see a solution: hexcert inspect SOLUTION_FILE".into(),
            ],
            opb_comment: vec![
                format!(
                    "hexcert: the longest winning path in Hex on {board}. The objective is MINUS the number of stones."
                ),
                format!("Column c of row r holds a stone when variable x((r-1)*{}+c) is true.", board.columns()),
                format!("To see a solution: hexcert inspect SOLUTION_FILE --board {board}"),
            ],
            mark: Some(format!("{BOARD_MARK}{board}")),
        }
    }
}
