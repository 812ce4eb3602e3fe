//! Derives the clauses that stand in for a tip of the board: the corner lemma, the adders, and the residues.
//!
//! The tip's equation (see `geometry::tip`) is two inequalities. Once the waste and the two digits have values,
//! every other term in them is a multiple of 4. If the values do not fit, both round, and add up to 0 ≥ 1.

use super::Waste;
use crate::{
    hex::{
        geometry::tip::Tip,
        lemmas::Lemmas,
        sat::{Fact, HalfAdder, Summary},
    },
    kit::{
        log::syntax::{AtLeast, Id, Literal, Pol},
        sat::replay::Replay,
    },
    runtime::{error::Result, limits::Limits},
    trusted::{board::Cell, statement::Rule},
};

/// An equation, as two inequalities.
#[derive(Clone, Copy)]
struct Equation {
    at_most: Id,
    at_least: Id,
}

/// What is derived once for a summary.
pub(super) struct TipLemmas {
    corner: Id,
    /// The inputs of each adder against its result.
    adders: Vec<Equation>,
    /// Twice the waste, against the two digits, a constant and multiples of 4.
    waste: Equation,
}

impl Waste<'_, '_> {
    pub(super) fn lemmas(&mut self, summary: &Summary, limits: &Limits) -> Result<TipLemmas> {
        // This defines the e of each triangle, which the sums below need.
        self.define(&summary.wasted[0]);
        let corner = self.proof.corner_lemma(summary.tip.corner, limits)?;
        let tip = self.proof.tip_equation(summary.tip, limits)?;

        self.proof.log.comment("Half adders sum the rim, modulo 4.");
        let adders: Vec<Equation> = summary.adders.iter().map(|&adder| self.half_adder(adder)).collect();
        let mut with_adders = |side: fn(Equation) -> Id| {
            let weighted =
                summary.adders.iter().zip(&adders).map(|(it, &adder)| Pol::from(side(adder)) * (1 << it.digit));
            self.proof.log.pol(&(Pol::sum(weighted) + side(tip)))
        };
        let waste = Equation { at_most: with_adders(|it| it.at_most), at_least: with_adders(|it| it.at_least) };
        Ok(TipLemmas { corner, adders, waste })
    }

    pub(super) fn fact(&mut self, summary: &Summary, lemmas: &TipLemmas, fact: Fact) -> Id {
        match fact {
            Fact::CornerLemma => {
                let some = self.define(&summary.wasted[0]);
                self.proof.log.rup(&AtLeast::clause([some.literal]), &[some.when, lemmas.corner])
            }
            Fact::AtMost(place) => lemmas.adders[place].at_most,
            Fact::AtLeast(place) => lemmas.adders[place].at_least,
            Fact::Residue { wasted, digits } => self.wrong_residue(summary, lemmas.waste, wasted, digits),
        }
    }

    /// Defines the carry as a + b ≥ 2, and the sum as a + b − 2·carry ≥ 1.
    fn half_adder(&mut self, adder: HalfAdder) -> Equation {
        let [a, b] = adder.inputs.map(|lit| self.literal(lit));
        let (sum, carry) = (self.literal(adder.sum), self.literal(adder.carry));
        let log = &mut self.proof.log;
        let both = log.threshold(carry, 2, &[a, b]);
        let odd_only_if = log.define(&AtLeast::new(3, [a, b]).with(2, !carry).with(3, !sum), !sum);
        let odd_when = log.define(&AtLeast::new(2, [!a, !b]).with(2, carry).with(2, sum), sum);
        Equation {
            at_most: log.pol(&((Pol::from(both.when) + odd_when) / 2)),
            at_least: log.pol(&((Pol::from(both.only_if) * 2 + odd_only_if) / 3)),
        }
    }

    fn wrong_residue(&mut self, summary: &Summary, waste: Equation, wasted: usize, digits: [bool; 2]) -> Id {
        let [reached, passed] = [wasted - 1, wasted].map(|place| self.define(&summary.wasted[place]));
        let [one, two] = summary.digits.map(|lit| self.literal(lit));
        let supposed = [reached.literal, !passed.literal, one.is(digits[0]), two.is(digits[1])];
        let log = &mut self.proof.log;
        let all = log.suppose_not(&AtLeast::clause(supposed.map(|literal| !literal)));
        let units = supposed.map(|literal| (literal, log.rup(&AtLeast::clause([literal]), &[all])));
        // "The literal is at least its supposed value", which cancels its negation and loses nothing.
        let value =
            |literal: Literal| units.iter().find(|it| it.0 == literal).map_or(literal.into(), |it| Pol::from(it.1));

        let others = summary.wasted[0].leaves.len() - wasted;
        let at_least_so_many = Pol::from(reached.only_if) + value(reached.literal) * wasted;
        let at_most_so_many = Pol::from(passed.when) + value(!passed.literal) * others;
        let one_way = (at_least_so_many * 2 + waste.at_most + value(!one) + value(!two) * 2) / 4;
        let other_way = (at_most_so_many * 2 + waste.at_least + value(one) + value(two) * 2) / 4;
        let contradiction = log.pol(&(one_way + other_way));
        log.qed(contradiction)
    }
}

impl Lemmas<'_> {
    /// Twice the tip's waste, against the right side of its equation.
    fn tip_equation(&mut self, tip: Tip, limits: &Limits) -> Result<Equation> {
        let board = self.board;
        self.cite(|rule| match rule {
            Rule::EnoughNeighbours(cell) => tip.holds(cell),
            Rule::NoFullTriangle(it) => it.pointing == tip.corner.scarce() && it.cells(board).any(|it| tip.holds(it)),
            _ => false,
        });
        self.log
            .comment(format_args!("Lemma (tip {:?}): the wasted-triangle identity, in both directions.", tip.corner));
        let (mut at_most, mut at_least) = (Vec::new(), Vec::new());
        for row in tip.rows() {
            limits.check_time()?;
            let terms = Pol::sum(row.iter().map(|&cell| self.waste(&tip.triangle(cell)) * 2 + self.few_steps(cell)));
            at_most.push(self.log.pol(&terms));
            let terms =
                Pol::sum(row.iter().map(|&cell| self.no_more_waste(&tip.triangle(cell)) * 2 + self.enough_steps(cell)));
            at_least.push(self.log.pol(&terms));
        }
        let [at_most, at_least] = [at_most, at_least].map(|rows| self.added(&rows, Pol::default()));
        Ok(at_most.zip(at_least).map(|(at_most, at_least)| Equation { at_most, at_least }).expect("a tip has rows"))
    }

    /// Σy ≤ d·x round a cell of degree d, without the y along an end row.
    fn few_steps(&mut self, cell: Cell) -> Pol {
        let board = self.board;
        let along = board.neighbours(cell).filter(|other| board.path_degree(cell) == 1 && other.row() == cell.row());
        Pol::sum(along.map(|other| self.pair(cell, other).y)) + self.degree(cell)
    }
}
