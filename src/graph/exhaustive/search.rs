//! Tries every induced path. In a dense graph each step closes off much of the rest, so they are short and not many.

use crate::{
    graph::Incumbent,
    runtime::{error::Result, limits::Limits, parallel},
    solve::Engine,
    trusted::graph::Vertex,
};

/// A set of vertices, as bits.
type Set = Vec<u64>;

/// The steps between two looks at the clock.
const BETWEEN_LOOKS: u64 = 1 << 16;

/// Settles the question, unless that takes more than so many steps.
pub(crate) fn search(incumbent: &Incumbent, steps: u64, limits: &Limits) -> Result<()> {
    let (question, graph) = (&incumbent.question, &incumbent.question.graph);
    let set = |vertices: &mut dyn Iterator<Item = Vertex>| {
        let mut set = vec![0_u64; graph.order().div_ceil(64)];
        vertices.for_each(|Vertex(place)| set[place / 64] |= 1 << (place % 64));
        set
    };
    // With only one end set, the paths start there.
    let [from, to] = &question.ends;
    let (from, to) = if from.is_empty() { (to, from) } else { (from, to) };
    let allowed = graph.each_vertex().filter(|it| !question.avoid.contains(it));
    let starts: Vec<Vertex> =
        allowed.clone().filter(|it| (from.is_empty() || from.contains(it)) && !to.contains(it)).collect();
    let open = set(&mut allowed.filter(|it| !from.contains(it)));
    let around: Vec<Set> = graph.each_vertex().map(|vertex| set(&mut graph.neighbours(vertex))).collect();

    // Each half keeps its own best path, so that the result does not depend on which is quicker.
    let half = |first: usize| {
        let (best, goal) = (Vec::new(), incumbent.goal());
        let mut search = Enumeration {
            incumbent,
            limits,
            around: &around,
            path: Vec::new(),
            open: Vec::new(),
            best,
            goal,
            steps: steps / 2,
        };
        let is_whole = starts.iter().enumerate().skip(first).step_by(2).all(|(done, &start)| {
            limits.report(format_args!("trying every path: {done} of {} starts are done", starts.len()));
            search.open.clone_from(&open);
            search.open[start.0 / 64] &= !(1 << (start.0 % 64));
            search.visit(start, &|vertex| to.contains(&vertex), to.is_empty())
        });
        (search.best, is_whole)
    };
    let (one, other) =
        if graph.order() < 20 { (half(0), half(1)) } else { parallel::both(limits, || half(0), || half(1)) };
    incumbent.offer_vertices(one.0, Engine::Exhaustive);
    incumbent.offer_vertices(other.0, Engine::Exhaustive);
    if one.1 && other.1 {
        incumbent.tighten(incumbent.known());
        return Ok(());
    }
    limits.check_time()
}

struct Enumeration<'a> {
    incumbent: &'a Incumbent,
    limits: &'a Limits,
    around: &'a [Set],
    path: Vec<Vertex>,
    /// One set for each vertex of the path, end to end: the vertices that touch nothing before it, and are not on the path.
    open: Vec<u64>,
    best: Vec<Vertex>,
    goal: usize,
    steps: u64,
}

impl Enumeration<'_> {
    /// Tries every path that goes on through this vertex. False if the steps or the time ran out.
    fn visit(&mut self, tip: Vertex, is_target: &impl Fn(Vertex) -> bool, ends_anywhere: bool) -> bool {
        self.steps = self.steps.saturating_sub(1);
        if self.steps == 0 || self.steps.is_multiple_of(BETWEEN_LOOKS) && self.limits.check_time().is_err() {
            return false;
        }
        self.path.push(tip);
        let (around, is_last) = (&self.around[tip.0], !ends_anywhere && is_target(tip));
        let holds_all = || self.incumbent.question.through.iter().all(|vertex| self.path.contains(vertex));
        if self.path.len() >= self.goal && (ends_anywhere || is_last) && holds_all() {
            self.best.clone_from(&self.path);
            self.goal = self.path.len() + 1;
        }
        let (own, mut left) = (self.open.len() - around.len(), 0);
        for (place, word) in around.iter().enumerate() {
            let open = self.open[own + place] & !word;
            left += open.count_ones() as usize;
            self.open.push(open);
        }
        for (place, word) in around.iter().enumerate() {
            let mut nexts = self.open[own + place] & word;
            // The path can take one of the tip's neighbours, and then only what is left.
            while nexts != 0 && !is_last && self.path.len() + 1 + left >= self.goal {
                if !self.visit(Vertex(64 * place + nexts.trailing_zeros() as usize), is_target, ends_anywhere) {
                    return false;
                }
                nexts &= nexts - 1;
            }
        }
        self.open.truncate(own + around.len());
        self.path.pop();
        true
    }
}
