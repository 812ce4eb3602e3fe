//! Replays a SAT solver's refutation as hinted RUP steps, after deriving the clauses that it uses.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{
    local::Proof,
    log::Threshold,
    syntax::{AtLeast, Id, Literal, Pol},
};
use crate::{
    engine::sat::{Encoding, Origin, Output},
    geometry::zigzag::Zigzag,
    proof::refutation::Refutation,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        lrat::text::{ClauseId, Hint, Step},
        statement::Lit,
    },
};

pub(super) struct Replay<'r, 'a> {
    pub(super) proof: &'r mut Proof<'a>,
    encoding: &'r Encoding,
    /// The proof's literal for each flag of the encoding.
    flags: FxHashMap<usize, Literal>,
    outputs: FxHashMap<Lit, Threshold>,
}

impl<'r, 'a> Replay<'r, 'a> {
    pub(super) fn new(proof: &'r mut Proof<'a>, encoding: &'r Encoding) -> Self {
        let mut flags: Vec<_> = encoding.flags().collect();
        flags.sort_unstable_by_key(|(_, lit)| lit.variable());
        let flags = flags.into_iter().map(|(charge, lit)| (lit.variable(), proof.flag(charge).0)).collect();
        Self { proof, encoding, flags, outputs: FxHashMap::default() }
    }

    /// Derives a contradiction from the statement, the definitions and what is `assumed`.
    pub(super) fn run(mut self, refutation: &Refutation, assumed: Option<Id>, limits: &Limits) -> Result<Id> {
        let broken = || Error::Engine("the SAT solver's proof cannot be replayed".into());
        let summaries = &self.encoding.summaries;
        let lemmas = summaries.iter().map(|summary| self.lemmas(summary, limits)).collect::<Result<Vec<_>>>()?;
        // A clause is cited through a constraint that propagates whatever the clause would.
        let mut ids = FxHashMap::default();
        for (index, origin) in self.encoding.origins.iter().enumerate().filter(|&(index, _)| refutation.uses(index)) {
            let id = match origin {
                Origin::Statement(place) => Some(Id(place + 1)),
                Origin::Flag(charge) => self.proof.flag(charge).1,
                &Origin::Needs(cell, other) => Some(self.proof.needs(cell, other)),
                &Origin::Summary(place, fact) => Some(self.fact(&summaries[place], &lemmas[place], fact)),
                Origin::Sum { premises, conclusion } => Some(self.sum(premises, conclusion)),
                Origin::Allowance { zigzag, allowance, leaves, output } => {
                    Some(self.allowance(*zigzag, *allowance, leaves.clone(), output.as_ref(), limits)?)
                }
                Origin::LoneEnd { place, output } => {
                    let only_if = self.define(output).only_if;
                    Some(self.proof.log.pol(&(Pol::from(Id(place + 1)) + only_if)))
                }
                Origin::Assumed => assumed,
            };
            ids.insert(ClauseId(index as u64 + 1), id.ok_or_else(broken)?);
        }

        self.proof.log.comment("The SAT solver's refutation.");
        let originals = self.encoding.origins.len() as u64;
        let mut last = None;
        for step in refutation.steps() {
            match step {
                Step::Add { id, clause, hints } => {
                    let cite = |hint: &Hint| if let Hint::Unit(id) = hint { ids.get(id).copied() } else { None };
                    let hints: Vec<Id> = hints.iter().map(cite).collect::<Option<_>>().ok_or_else(broken)?;
                    let clause = AtLeast::clause(clause.iter().map(|&lit| self.literal(lit)));
                    last = Some(self.proof.log.rup(&clause, &hints));
                    ids.extend(last.map(|derived| (id, derived)));
                }
                // A subproof may not delete, and drops its constraints when it ends.
                Step::Delete(_) if assumed.is_some() => {}
                Step::Delete(spent) => {
                    let learnt = spent.iter().filter(|id| id.0 > originals).filter_map(|id| ids.remove(id));
                    self.proof.log.delete(&learnt.collect::<Vec<_>>());
                }
            }
        }
        last.ok_or_else(broken)
    }

    pub(super) fn literal(&self, lit: Lit) -> Literal {
        let number = lit.variable();
        let letter = if number <= self.encoding.board.cell_count() { 'x' } else { 'c' };
        let literal = self.flags.get(&number).copied().unwrap_or(Literal::new(letter, number));
        if lit.is_positive() { literal } else { !literal }
    }

    fn leaves(&mut self, leaves: Range<usize>) -> Vec<Literal> {
        self.encoding.leaves[leaves].iter().map(|charge| self.proof.flag(charge).0).collect()
    }

    pub(super) fn define(&mut self, output: &Output) -> Threshold {
        if let Some(&threshold) = self.outputs.get(&output.lit) {
            return threshold;
        }
        let (literal, leaves) = (self.literal(output.lit), self.leaves(output.leaves.clone()));
        *self.outputs.entry(output.lit).or_insert(self.proof.log.threshold(literal, output.at_least, &leaves))
    }

    fn sum(&mut self, premises: &[Output], conclusion: &Output) -> Id {
        let premises = Pol::sum(premises.iter().map(|premise| self.define(premise).only_if));
        let when = self.define(conclusion).when;
        if premises.is_empty() { when } else { self.proof.log.pol(&(premises + when).saturated()) }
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
        Ok(output.map_or(within, |output| {
            let only_if = self.define(output).only_if;
            self.proof.log.pol(&(Pol::from(within) + only_if))
        }))
    }
}
