//! A proof of the sweep, for long narrow boards. Its size is linear in the long side.
//!
//! The sweep's table for a diagonal says: whatever word the diagonal spells, so many cells up to it are empty.
//! The proof defines a variable for each node of that table, which is true if the table is right about the rest
//! of the word. It derives each table's roots from those before (`step`), and adds up the empty cells (`layer`).
//! This follows Bryant and Heule (2021) on proofs from decision diagrams.

mod layer;
mod step;

use std::{
    io::{self, Write},
    ops::ControlFlow::{Break, Continue},
};

use rustc_hash::FxHashMap;

use crate::{
    hex::sweep,
    kit::log::{
        Log,
        syntax::{AtLeast, Id, Literal, Pol},
    },
    runtime::{error::Result, limits::Limits},
    trusted::{
        board::{Board, Cell},
        statement::{Rule, Statement},
    },
};
use layer::Layer;

/// Whether the sweep refutes the statement. It might not, if a path and cycles had enough stones together.
pub(crate) fn sweep_reaches(statement: &Statement, limits: &Limits) -> Result<bool> {
    let mut empty = 0;
    sweep::each_table(statement.board, limits, |_, table| {
        empty = table.roots[1][1].map_or(0, |root| root.waste.empty as usize);
        Ok(Continue(()))
    })?;
    Ok(statement.board.cell_count() - empty < statement.length as usize)
}

/// Writes the proof, which checks only where the sweep reaches, on a board with both sides 2 or more.
/// The inner error is from `out`.
pub(crate) fn write_sweep(statement: &Statement, out: &mut dyn Write, limits: &Limits) -> Result<io::Result<()>> {
    let rules: FxHashMap<Rule, Id> =
        statement.constraints().zip(1..).map(|(it, number)| (it.rule, Id(number))).collect();
    let log = Log::begin(out, statement.constraints().count());
    let mut writer = Writer { log, board: statement.board, rules, variables: 0, made: Vec::new() };
    writer.log.comment(format_args!(
        "No winning path on {} has {} or more stones, by a sweep along the diagonals.\n\
         x<i>: cell i is a stone. o: it has a neighbour on the next diagonal. t: an end row has a stone so far.\n\
         c: so many cells so far are empty. g: so many of this diagonal are. v: a node of the table holds.",
        statement.board, statement.length
    ));
    let diagonals = statement.board.columns() + statement.board.rows() + 1;
    let (mut last, mut sums): (Option<Layer>, _) = (None, vec![writer.rules[&Rule::Length]]);
    sweep::each_table(statement.board, limits, |cells, table| {
        limits.report(format_args!("writing the proof: diagonal {} of {diagonals}", sums.len()));
        writer.log.comment(format_args!("Diagonal {}", sums.len()));
        let mut layer = Layer::define(&mut writer, cells, table, last.as_ref());
        if let Some(old) = last.take() {
            step::derive(&mut writer, &old, &mut layer)?;
            sums.push(layer.sum(&mut writer, &old));
            writer.log.delete(&[old.constraints, std::mem::take(&mut writer.made)].concat());
        }
        last = Some(layer);
        // A full disk ends the work, and `conclude` reports it.
        limits.check_time().map(|()| if writer.log.is_whole() { Continue(()) } else { Break(()) })
    })?;
    writer.log.comment("Theorem: so many cells are empty that too few are left.");
    let contradiction = writer.log.pol(&Pol::sum(sums));
    Ok(writer.log.conclude(contradiction))
}

struct Writer<'a> {
    log: Log<'a>,
    board: Board,
    rules: FxHashMap<Rule, Id>,
    variables: usize,
    /// The constraints that have been added since this was last emptied.
    made: Vec<Id>,
}

impl Writer<'_> {
    fn x(&self, cell: Cell) -> Literal {
        Literal::new('x', self.board.index(cell) + 1)
    }

    fn fresh(&mut self, letter: char) -> Literal {
        self.variables += 1;
        Literal::new(letter, self.variables)
    }

    /// The statement leaves out a rule that cannot fail.
    fn rule(&self, rule: Rule) -> Option<Id> {
        self.rules.get(&rule).copied()
    }

    /// A clause of a definition, whose first literal is the new one.
    fn define(&mut self, clause: &[Literal]) -> Id {
        let id = self.log.define(&AtLeast::clause(clause.iter().copied()), clause[0]);
        self.keep(id)
    }

    fn rup(&mut self, clause: &[Literal], hints: &[Id]) -> Id {
        let id = self.log.rup(&AtLeast::clause(clause.iter().copied()), hints);
        self.keep(id)
    }

    fn pol(&mut self, pol: &Pol) -> Id {
        let id = self.log.pol(pol);
        self.keep(id)
    }

    fn threshold(&mut self, letter: char, at_least: i32, of: &[Literal]) -> crate::kit::log::Threshold {
        let literal = self.fresh(letter);
        let threshold = self.log.threshold(literal, at_least.max(0) as usize, of);
        self.made.extend([threshold.only_if, threshold.when]);
        threshold
    }

    fn keep(&mut self, id: Id) -> Id {
        self.made.push(id);
        id
    }
}
