//! A totalizer whose clauses each remember what they add up, so that a VeriPB proof can derive them.

use std::ops::Range;

use crate::trusted::statement::{Lit, sum_clauses};

/// A variable that says "`at_least` of these leaves are true".
#[derive(Clone, Debug)]
pub(crate) struct Output {
    pub(crate) lit: Lit,
    /// A range of the encoding's list of leaves.
    pub(crate) leaves: Range<usize>,
    pub(crate) at_least: usize,
}

/// The premises add up to the conclusion. A premise that is a leaf is left out.
#[derive(Clone, Debug)]
pub(crate) struct Addition {
    pub(crate) premises: Vec<Output>,
    pub(crate) conclusion: Output,
}

/// An encoding with a list of leaves to count.
pub(crate) trait Counter {
    fn leaf(&mut self, place: usize) -> Lit;

    fn fresh(&mut self) -> Lit;

    fn add_sum(&mut self, clause: Vec<Lit>, addition: Addition);

    /// The outputs, up to `cap`, of a new node over these leaves.
    fn count(&mut self, leaves: Range<usize>, cap: usize) -> Vec<Output> {
        if leaves.len() == 1 {
            return vec![Output { lit: self.leaf(leaves.start), leaves, at_least: 1 }];
        }
        let middle = leaves.start + leaves.len() / 2;
        let halves = [self.count(leaves.start..middle, cap), self.count(middle..leaves.end, cap)];
        self.merged(&halves, leaves, cap)
    }

    /// The outputs, up to `cap`, of a node that adds two counters of these leaves.
    fn merged(&mut self, halves: &[Vec<Output>; 2], leaves: Range<usize>, cap: usize) -> Vec<Output> {
        let output = |at_least| Output { lit: self.fresh(), leaves: leaves.clone(), at_least };
        let outputs: Vec<Output> = (1..=leaves.len().min(cap)).map(output).collect();
        let lits = |outputs: &[Output]| outputs.iter().map(|output| output.lit).collect::<Vec<_>>();
        for (split, clause) in sum_clauses(&lits(&halves[0]), &lits(&halves[1]), &lits(&outputs)) {
            let premises = halves.iter().zip(split).filter_map(|(half, due)| half[..due].last());
            let premises = premises.filter(|premise| premise.leaves.len() > 1).cloned().collect();
            self.add_sum(clause, Addition { premises, conclusion: outputs[split[0] + split[1] - 1].clone() });
        }
        outputs
    }
}
