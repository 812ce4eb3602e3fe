//! Derives the row of a class of twins that do not touch: 2X − E ≤ 2, where X of them are on the path, and E are its ends.

use crate::{
    graph::lemmas::Lemmas,
    kit::{
        branch::proof::Side,
        log::syntax::{AtLeast, Id, Literal, Pol},
    },
    trusted::graph::{Rule, Vertex},
};

impl Lemmas<'_> {
    /// The class and its neighbours hold a piece of the path if a twin u is on it.
    ///
    /// With the degrees of the class, that says that X − E ≤ N − x(u), where N of the neighbours are on the path.
    /// If u is, then N + e(u) ≤ 2, and so X − E + e(u) ≤ 1. Now suppose that 2X − E ≥ 3. Together these give E ≥ 1 + 2e(u).
    /// So no twin is an end, since E ≤ 2. Then E = 0, so no twin is on the path at all, against what was supposed.
    pub(super) fn twins(&mut self, class: &[Vertex]) -> Id {
        let (graph, literal) = (self.graph, |variable| Literal::new('x', variable));
        let degrees = self.log.pol(&self.degrees(class, Side::AtLeast));
        let shared_out = self
            .log
            .pol(&self.shared_out(&class.iter().copied().chain(graph.neighbours(class[0])).collect::<Vec<_>>()));
        let terms = class.iter().flat_map(|&it| [(2, !literal(graph.x(it))), (1, literal(graph.e(it)))]);
        let supposed = self.log.suppose_not(&AtLeast::weighted(2 * class.len() as i64 - 2, terms));
        let (mut sums, mut no_ends) = (Vec::new(), Vec::new());
        for &twin in class {
            let sum = (self.at_most_two(twin) + self.with_a_piece(shared_out.into(), (!self.x(twin)).into()) + degrees)
                * 2
                + supposed;
            sums.push(self.log.pol(&sum));
            let capped = self.log.pol(&(Pol::from(sums[sums.len() - 1]) + self.at_most(&Rule::Ends)));
            no_ends.push(
                self.log
                    .rup(&AtLeast::clause([!literal(graph.e(twin))]), &[self.rule(&Rule::EndIsOnPath(twin)), capped]),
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
