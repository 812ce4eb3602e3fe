//! The nodes of a table that is being built, of which no two are alike.

use rustc_hash::FxHashMap;

use super::table::{Edge, Node, Waste};

pub(super) struct Pool {
    pub(super) nodes: Vec<Node>,
    /// For each node, the most waste on a way from it to the end.
    pub(super) most: Vec<Waste>,
    places: FxHashMap<Node, u32>,
    /// What `cheaper` gave for two nodes, where the second costs so much more to reach.
    known: FxHashMap<(u32, u32, Waste), Edge>,
}

impl Pool {
    /// The nodes keep their places. The first is the end.
    pub(super) fn of(nodes: &[Node]) -> Self {
        let mut pool =
            Self { nodes: Vec::new(), most: Vec::new(), places: FxHashMap::default(), known: FxHashMap::default() };
        for &node in nodes {
            pool.place(node);
        }
        pool
    }

    pub(super) fn bytes(&self) -> usize {
        4 * size_of_val(&self.nodes[..]) + self.known.capacity() * 2 * size_of::<Edge>()
    }

    /// The edge to a node with these edges, unless it has none.
    pub(super) fn edge(&mut self, node: Node) -> Option<Edge> {
        let least = node.iter().flatten().map(|edge| edge.waste).reduce(Waste::least)?;
        Some(Edge {
            node: self.place(node.map(|edge| edge.map(|edge| edge.plus(Waste::default() - least)))),
            waste: least,
        })
    }

    /// The words of both edges, each at the cheaper of its costs.
    pub(super) fn cheaper(&mut self, one: Edge, other: Edge) -> Edge {
        if one.node == other.node {
            return Edge { waste: one.waste.least(other.waste), ..one };
        }
        let (one, other) = if one.node < other.node { (one, other) } else { (other, one) };
        let key @ (_, _, more) = (one.node, other.node, other.waste - one.waste);
        if let Some(edge) = self.known.get(&key) {
            return edge.plus(one.waste);
        }
        let (first, second) = (self.nodes[one.node as usize], self.nodes[other.node as usize]);
        let node = [0, 1, 2].map(|letter| match (first[letter], second[letter].map(|edge| edge.plus(more))) {
            (Some(one), Some(other)) => Some(self.cheaper(one, other)),
            (one, other) => one.or(other),
        });
        let edge = self.edge(node).expect("only the end has no edge, and two ends are one node");
        self.known.insert(key, edge);
        edge.plus(one.waste)
    }

    fn place(&mut self, node: Node) -> u32 {
        *self.places.entry(node).or_insert_with(|| {
            let ways = node.iter().flatten().map(|edge| edge.waste + self.most[edge.node as usize]);
            self.most.push(ways.fold(Waste::default(), Waste::most));
            self.nodes.push(node);
            self.nodes.len() as u32 - 1
        })
    }
}
