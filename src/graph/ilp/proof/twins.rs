//! Derives the row of a class of twins that do not touch: 2X − E ≤ 2, where X of them are on the path, and E are its ends.

use crate::{
    graph::lemmas::Lemmas,
    kit::{
        branch::proof::Side,
        log::syntax::{AtLeast, Id, Literal, Pol},
    },
    trusted::graph::{ListedSet, Rule, Vertex},
};

impl Lemmas<'_> {
    /// Each twin u comes first in one of the `sets`, which hold the class and its neighbours.
    ///
    /// That set's rule, with the degrees of the class, says that X − E ≤ N − x(u), where N of the neighbours are on the path.
    /// If u is, then N + e(u) ≤ 2, and so X − E + e(u) ≤ 1. Now suppose that 2X − E ≥ 3. Together these give E ≥ 1 + 2e(u).
    /// So no twin is an end, since E ≤ 2. Then E = 0, so no twin is on the path at all, against what was supposed.
    pub(super) fn twins(&mut self, class: &[Vertex], sets: &[ListedSet]) -> Id {
        let (graph, literal) = (self.graph, |variable| Literal::new('x', variable));
        let rule = |proof: &Self, rule| proof.rule(&rule, Side::AtLeast);
        let degrees = self.log.pol(&Pol::sum(class.iter().map(|&it| rule(self, Rule::Degree(it)))));
        let terms = class.iter().flat_map(|&it| [(2, !literal(graph.x(it))), (1, literal(graph.e(it)))]);
        let supposed = self.log.suppose_not(&AtLeast::weighted(2 * class.len() as i64 - 2, terms));
        let (mut sums, mut no_ends) = (Vec::new(), Vec::new());
        for (&twin, set) in class.iter().zip(sets) {
            let sum = (self.at_most_two(twin) + rule(self, Rule::NoCycle(set.clone())) + degrees) * 2 + supposed;
            sums.push(self.log.pol(&sum));
            let capped = self.log.pol(&(Pol::from(sums[sums.len() - 1]) + self.rule(&Rule::TwoEnds, Side::AtMost)));
            no_ends.push(
                self.log
                    .rup(&AtLeast::clause([!literal(graph.e(twin))]), &[rule(self, Rule::EndIsOnPath(twin)), capped]),
            );
        }
        let no_end = self.log.pol(&Pol::sum(no_ends));
        let off = class
            .iter()
            .zip(sums)
            .map(|(&twin, sum)| self.log.rup(&AtLeast::clause([!literal(graph.x(twin))]), &[no_end, sum]));
        let hints: Vec<Id> = off.chain([supposed]).collect();
        let contradiction = self.log.rup(&AtLeast::clause([]), &hints);
        self.log.qed(contradiction)
    }
}
