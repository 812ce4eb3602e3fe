//! Derives the clauses of a SAT search over wasted triangles, so that its refutation can be replayed.

mod corner;
mod summary;

use std::{
    io::{self, Write},
    ops::Range,
};

use rustc_hash::FxHashMap;

use super::{Encoding, Origin};
use crate::{
    hex::{geometry::zigzag::Zigzag, lemmas::Lemmas},
    kit::{
        log::{
            Log,
            syntax::{AtLeast, Id, Literal},
        },
        sat::{
            Output,
            refutation::SatProof,
            replay::{Cited, Outputs, Replay, broken},
        },
    },
    runtime::{error::Result, limits::Limits},
    trusted::{
        lrat::text::ClauseId,
        statement::{Lit, Statement},
    },
};

/// Derives the waste budget and its counter, then replays the refutation of that encoding.
pub(crate) fn write_waste(
    statement: &Statement,
    encoding: &Encoding,
    refutation: &SatProof,
    out: &mut dyn Write,
    limits: &Limits,
) -> Result<io::Result<()>> {
    let mut proof = Lemmas::begin(statement, out);
    proof
        .log
        .comment("c<k>: at least so many of some charges are due. The counter's clauses follow from its definitions.");
    let contradiction = Waste::new(&mut proof, encoding).run(refutation, None, limits)?;
    Ok(proof.log.conclude(contradiction))
}

pub(super) struct Waste<'r, 'a> {
    pub(super) proof: &'r mut Lemmas<'a>,
    encoding: &'r Encoding,
    /// The proof's literal for each flag of the encoding.
    flags: FxHashMap<usize, Literal>,
    outputs: Outputs,
}

impl<'r, 'a> Waste<'r, 'a> {
    pub(super) fn new(proof: &'r mut Lemmas<'a>, encoding: &'r Encoding) -> Self {
        let mut flags: Vec<_> = encoding.flags().collect();
        flags.sort_unstable_by_key(|(_, lit)| lit.variable());
        let flags = flags.into_iter().map(|(charge, lit)| (lit.variable(), proof.flag(charge).0)).collect();
        Self { proof, encoding, flags, outputs: FxHashMap::default() }
    }

    /// Derives a contradiction from the statement, the definitions and what is `assumed`.
    pub(super) fn run(mut self, refutation: &SatProof, assumed: Option<Id>, limits: &Limits) -> Result<Id> {
        let summaries = &self.encoding.summaries;
        let lemmas = summaries.iter().map(|summary| self.lemmas(summary, limits)).collect::<Result<Vec<_>>>()?;
        let mut ids = Cited::default();
        for (index, origin) in self.encoding.origins.iter().enumerate().filter(|&(index, _)| refutation.uses(index)) {
            let id = match origin {
                Origin::Statement(place) => Some(Id(place + 1)),
                Origin::Flag(charge) => self.proof.flag(charge).1,
                &Origin::Needs(cell, other) => Some(self.proof.needs(cell, other)),
                &Origin::Summary(place, fact) => Some(self.fact(&summaries[place], &lemmas[place], fact)),
                Origin::Sum(addition) => Some(self.sum(addition)),
                Origin::Allowance { zigzag, allowance, leaves, output } => {
                    Some(self.allowance(*zigzag, *allowance, leaves.clone(), output.as_ref(), limits)?)
                }
                Origin::LoneEnd { place, output } => Some(self.exceeds(output, Id(place + 1))),
                Origin::Assumed => assumed,
            };
            ids.insert(ClauseId(index as u64 + 1), id.ok_or_else(broken)?);
        }
        self.steps(refutation, ids, assumed.is_none())
    }

    fn allowance(
        &mut self,
        zigzag: Zigzag,
        allowance: i64,
        leaves: Range<usize>,
        output: Option<&Output>,
        limits: &Limits,
    ) -> Result<Id> {
        let leaves = self.leaves(leaves);
        let identity = self.proof.identity(zigzag, |_| true, limits)?.total();
        self.proof
            .log
            .comment(format_args!("Lemma (waste budget): this zig-zag's charges add up to at most {allowance}."));
        let runs = self.proof.runs(zigzag);
        let sum = self.proof.log.pol(&(identity + runs * 2).rounded(2));
        let within = AtLeast::new(leaves.len() as i64 - allowance, leaves.iter().map(|&leaf| !leaf));
        let within = self.proof.log.implied(&within, sum);
        Ok(output.map_or(within, |output| self.exceeds(output, within)))
    }
}

impl<'a> Replay<'a> for Waste<'_, 'a> {
    fn log(&mut self) -> &mut Log<'a> {
        &mut self.proof.log
    }

    fn outputs(&mut self) -> &mut Outputs {
        &mut self.outputs
    }

    fn literal(&self, lit: Lit) -> Literal {
        let number = lit.variable();
        let letter = if number <= self.encoding.board.cell_count() { 'x' } else { 'c' };
        self.flags.get(&number).copied().unwrap_or(Literal::new(letter, number)).is(lit.is_positive())
    }

    fn leaves(&mut self, leaves: Range<usize>) -> Vec<Literal> {
        self.encoding.leaves[leaves].iter().map(|charge| self.proof.flag(charge).0).collect()
    }
}
