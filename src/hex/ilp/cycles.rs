//! Finds cycles that a fractional point comes too near to filling. It takes any graph.

/// A cut that is violated by less than this is not worth its row.
const LEAST_VIOLATION: f64 = 0.05;

/// An edge, with the value of its y.
#[derive(Clone, Copy)]
pub(super) struct ValuedEdge {
    pub(super) ends: [usize; 2],
    pub(super) value: f64,
}

/// Cycles with Σx − Σy < x(first), given the x of each vertex. Every cycle of a whole point is among them.
///
/// Charge each edge the mean of its two x, less its y. Round a cycle the charges add up to Σx − Σy, so a cycle
/// is wanted if it is cheap. We grow a forest from the cheapest edges, and try the cycle that each other edge closes.
pub(super) fn violated(stones: &[f64], steps: impl Iterator<Item = ValuedEdge>) -> Vec<Vec<usize>> {
    let charge = |step: &ValuedEdge| (stones[step.ends[0]] + stones[step.ends[1]]) / 2.0 - step.value;
    let mut steps: Vec<ValuedEdge> = steps.filter(|step| step.value > LEAST_VIOLATION).collect();
    steps.sort_by(|one, other| charge(one).total_cmp(&charge(other)));

    let (mut forest, mut cycles) = (Forest { parents: vec![None; stones.len()] }, Vec::new());
    for step in steps {
        let [mut up, mut down] = step.ends.map(|end| forest.way_to_root(end));
        if up.last() != down.last() {
            forest.join(&up, step.ends[1], charge(&step));
            continue;
        }
        while up.len() > 1 && down.len() > 1 && up[up.len() - 2] == down[down.len() - 2] {
            up.pop();
            down.pop();
        }
        down.pop();
        let edges = up[..up.len() - 1].iter().chain(&down).filter_map(|&vertex| forest.parents[vertex]);
        let cost = charge(&step) + edges.map(|(_, charge)| charge).sum::<f64>();
        let mut cycle: Vec<usize> = up.into_iter().chain(down.into_iter().rev()).collect();
        // The fullest vertex goes first. The ties and the direction are settled so that a cycle has one name.
        let rank = |&place: &usize| ((stones[cycle[place]] * 1e6).round() as i64, cycle[place]);
        let first = (0..cycle.len()).max_by_key(rank).unwrap_or(0);
        cycle.rotate_left(first);
        if cycle[1] > cycle[cycle.len() - 1] {
            cycle[1..].reverse();
        }
        if stones[cycle[0]] - cost > LEAST_VIOLATION {
            cycles.push(cycle);
        }
    }
    cycles
}

struct Forest {
    /// Each vertex's parent, and the charge of the edge to it.
    parents: Vec<Option<(usize, f64)>>,
}

impl Forest {
    fn way_to_root(&self, vertex: usize) -> Vec<usize> {
        std::iter::successors(Some(vertex), |&it| Some(self.parents[it]?.0)).collect()
    }

    /// Turns a way to the root round, so that its first vertex is the root, and hangs that below `other`.
    fn join(&mut self, way: &[usize], other: usize, charge: f64) {
        let mut link = Some((other, charge));
        for &vertex in way {
            link = std::mem::replace(&mut self.parents[vertex], link).map(|(_, charge)| (vertex, charge));
        }
    }
}
