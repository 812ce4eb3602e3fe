//! The statement with clauses that rule out every separate cycle, so that each model is one winning path.
//!
//! Each stone gets a *rank*, in binary. That of the top stone is 0, and any other has a neighbouring stone
//! whose rank is one less. Round a cycle the rank would have to come back to itself, and there are too few cells
//! for it to wrap. On a path the ranks can only be 0, 1, 2, ..., so each path gives the new variables one value.

use std::io::{self, Write};

use crate::{
    kit::models::opb,
    trusted::{
        Formula, Inequality,
        statement::{Cnf, Lit, Statement},
    },
};

/// Adds the clauses, whose variables follow those that are there.
fn connect(cnf: &mut Cnf, statement: &Statement) {
    let board = statement.board;
    let bits = board.cell_count().ilog2() + 1;
    let ranks: Vec<Vec<Lit>> = board.cells().map(|_| (0..bits).map(|_| cnf.fresh()).collect()).collect();
    let next_ranks: Vec<Vec<Lit>> = ranks.iter().map(|rank| incremented(cnf, rank)).collect();
    for cell in board.cells() {
        let (stone, rank) = (Lit::stone(board, cell), &ranks[board.index(cell)]);
        if cell.row() == 1 {
            cnf.clauses.extend(rank.iter().map(|&bit| vec![!bit]));
            continue;
        }
        cnf.clauses.extend(rank.iter().map(|&bit| vec![stone, !bit]));
        let mut follows_one = vec![!stone];
        for other in board.neighbours(cell) {
            let follows = cnf.fresh();
            follows_one.push(follows);
            cnf.clauses.extend([vec![!follows, stone], vec![!follows, Lit::stone(board, other)]]);
            for (&ours, &theirs) in rank.iter().zip(&next_ranks[board.index(other)]) {
                cnf.clauses.extend([vec![!follows, !ours, theirs], vec![!follows, ours, !theirs]]);
            }
        }
        cnf.clauses.push(follows_one);
    }
}

/// The bits of one more than this number, lowest first.
fn incremented(cnf: &mut Cnf, bits: &[Lit]) -> Vec<Lit> {
    let (mut sum, mut carry) = (vec![!bits[0]], bits[0]);
    for &bit in &bits[1..] {
        let (either, both) = (cnf.fresh(), cnf.fresh());
        cnf.clauses.extend([
            vec![!either, bit, carry],
            vec![!either, !bit, !carry],
            vec![either, !bit, carry],
            vec![either, bit, !carry],
            vec![!both, bit],
            vec![!both, carry],
            vec![both, !bit, !carry],
        ]);
        sum.push(either);
        carry = both;
    }
    sum
}

fn description(statement: &Statement, prefix: &str) -> [String; 3] {
    let Statement { board, question, length, .. } = statement;
    [
        format!("hexcert connected statement: board {question}, at least {length} stones"),
        "Every model is one winning path in Hex, with no separate cycle. No objective.".into(),
        format!("Column c of row r holds a stone when variable {prefix}((r-1)*{}+c) is true.", board.columns()),
    ]
}

pub(crate) fn write_cnf(statement: &Statement, out: &mut dyn Write) -> io::Result<()> {
    let mut cnf = statement.cnf();
    connect(&mut cnf, statement);
    description(statement, "").iter().try_for_each(|line| writeln!(out, "c {line}"))?;
    statement.dimacs_lines(&cnf).filter(|line| !line.starts_with('c')).try_for_each(|line| writeln!(out, "{line}"))
}

pub(crate) fn write_opb(statement: &Statement, out: &mut dyn Write) -> io::Result<()> {
    let mut cnf = Cnf::new(statement.board.cell_count());
    connect(&mut cnf, statement);
    let as_inequality = |clause: &Vec<Lit>| Inequality {
        terms: clause.iter().map(|lit| (if lit.is_positive() { 1 } else { -1 }, lit.variable())).collect(),
        bound: 1 - clause.iter().filter(|lit| !lit.is_positive()).count() as i64,
    };
    let all = || statement.inequalities().chain(cnf.clauses.iter().map(as_inequality));
    writeln!(out, "* #variable= {} #constraint= {}{}", cnf.variables, all().count(), opb::more_figures(all()))?;
    description(statement, "x").iter().try_for_each(|line| writeln!(out, "* {line}"))?;
    all().try_for_each(|Inequality { terms, bound }| {
        terms.iter().try_for_each(|(weight, variable)| write!(out, "{weight:+} x{variable} "))?;
        writeln!(out, ">= {bound} ;")
    })
}

#[cfg(all(test, feature = "solvers"))]
mod tests {
    use super::*;
    use crate::{
        Limits,
        kit::sat::exhaust,
        testing::{all_paths, boards, sorted},
    };

    #[test]
    fn the_models_are_the_winning_paths_and_nothing_else() {
        for board in boards(5) {
            let statement = Statement::new(board, 1);
            let (mut cnf, mut found) = (statement.cnf(), Vec::new());
            connect(&mut cnf, &statement);
            let exhausted = exhaust(&cnf, board.cell_count(), &Limits::default(), |model| {
                let stones = model.position(board);
                let lit = |cell| if stones.has(cell) { !Lit::stone(board, cell) } else { Lit::stone(board, cell) };
                let block = board.cells().map(lit).collect();
                found.push(stones.into_path()?);
                Ok(vec![block])
            });
            assert!(exhausted.unwrap());
            assert_eq!(sorted(found), sorted(all_paths(board)), "{board}");
        }
    }
}
