//! One induced path, and the move by which the local search changes it: cut a hole, and find a new way through.
//!
//! Taking some vertices out leaves the path in *strands*. A depth-first search sets out from the first strand. It steps
//! onto any vertex that touches nothing but its tip. A vertex that also touches the end of one other strand joins that
//! on, whichever way round, and the search goes on from the strand's far end. Strands that it never joins are lost.
//!
//! ```text
//! a b c d e f g     d is taken out, which leaves the strands abc and efg
//! a b c u v g f e   u touches only c, and v touches only u and g
//! ```
//!
//! Invariant: the vertices that are *present* are the strands and the search's steps, and they induce disjoint paths.

use fastrand::Rng;

const NOWHERE: usize = usize::MAX;

// These were tuned on sparse networks, where good moves span long chains. They matter little on lattices.
/// The most vertices in a hole. Small holes are the likelier.
const WIDEST_HOLE: f64 = 24.0;
/// How often the hole is at an end of the path.
const AT_AN_END: f64 = 0.2;
/// The steps of the random walk that gathers a hole, and of the search through it, for each of its vertices.
const GATHERING: usize = 14;
const BUDGET: usize = 15;
/// How often the hole's centre may not be used again, so that the new way must differ from the old.
const BANNING: f64 = 0.8;

/// The graph as the local search sees it.
pub(super) struct Ground {
    pub(super) around: Vec<Vec<usize>>,
    /// The vertices from this one on are *anchors*. Each stands for an end set, and is always an end of the path.
    pub(super) anchors: usize,
}

/// A run of the path, by its first and last place.
#[derive(Clone, Copy)]
struct Strand {
    places: [usize; 2],
    is_joined: bool,
}

#[derive(Clone, Copy)]
enum Piece {
    Step(usize),
    /// The places of a strand's ends, in the order in which the new path meets them.
    Run([usize; 2]),
}

pub(super) struct Walk<'a> {
    ground: &'a Ground,
    weights: Vec<f64>,
    pub(super) rng: Rng,
    pub(super) path: Vec<usize>,
    places: Vec<usize>,
    /// For each place, and one more, the weight of the path before it.
    before: Vec<f64>,
    is_taken: Vec<bool>,
    /// For each vertex, how many of its neighbours are present, and the exclusive or of their numbers.
    touches: Vec<(u32, u32)>,
    strands: Vec<Strand>,
    /// The way that the search has come, and the heaviest so far with its weight.
    route: Vec<Piece>,
    best: (f64, Vec<Piece>),
    budget: usize,
    /// The edges looked at so far. They stand in for time, which would not be the same on every run.
    pub(super) work: usize,
}

impl<'a> Walk<'a> {
    pub(super) fn new(ground: &'a Ground, weights: Vec<f64>, path: Vec<usize>, rng: Rng) -> Self {
        let size = ground.around.len();
        let mut walk = Self {
            ground,
            weights,
            rng,
            path: Vec::new(),
            places: vec![NOWHERE; size],
            before: Vec::new(),
            is_taken: vec![false; size],
            touches: vec![(0, 0); size],
            strands: Vec::new(),
            route: Vec::new(),
            best: (0.0, Vec::new()),
            budget: 0,
            work: 0,
        };
        for &vertex in &path {
            walk.set(vertex, true);
        }
        walk.adopt(path);
        walk
    }

    pub(super) fn holds(&self, vertex: usize) -> bool {
        self.places[vertex] != NOWHERE
    }

    fn weight(&self) -> f64 {
        self.before[self.path.len()]
    }

    /// Makes one move. It takes the best new path that it sees, unless that weighs `most_loss` less than this one.
    pub(super) fn reroute(&mut self, most_loss: f64) {
        let mut hole = self.hole();
        let banned = hole.first().map(|&it| self.path[it]).filter(|_| self.rng.f64() < BANNING);
        hole.sort_unstable();
        for &place in &hole {
            self.set(self.path[place], false);
        }
        if let Some(vertex) = banned {
            self.is_taken[vertex] = true;
        }
        self.strands.clear();
        let mut start = 0;
        for &gap in hole.iter().chain([&self.path.len()]) {
            self.strands.extend((gap > start).then(|| Strand { places: [start, gap - 1], is_joined: false }));
            start = gap + 1;
        }
        // Only one end of the path can grow, so the search runs towards an end that was taken out.
        let last = self.path.len() - 1;
        let is_backwards = hole.first() == Some(&0) || hole.last() != Some(&last) && self.rng.bool();
        let head = if is_backwards { self.strands.len() - 1 } else { 0 };
        let [first, last] = self.strands[head].places;
        (self.best.0, self.budget) = (self.weight() - most_loss, BUDGET * (hole.len() + 1));
        self.best.1.clear();
        self.join(head, if is_backwards { [last, first] } else { [first, last] }, 0.0);
        if let Some(vertex) = banned {
            self.is_taken[vertex] = false;
        }

        if self.best.1.is_empty() {
            for &place in &hole {
                self.set(self.path[place], true);
            }
        } else {
            self.take_best();
        }
    }

    fn take_best(&mut self) {
        let (pieces, mut path) = (std::mem::take(&mut self.best.1), Vec::with_capacity(self.path.len() + 8));
        for &piece in &pieces {
            match piece {
                Piece::Step(vertex) => {
                    self.set(vertex, true);
                    path.push(vertex);
                }
                Piece::Run([from, to]) => {
                    self.strands.retain(|strand| strand.places[0] != from.min(to));
                    if from <= to {
                        path.extend(&self.path[from..=to]);
                    } else {
                        path.extend(self.path[to..=from].iter().rev());
                    }
                }
            }
        }
        while let Some(Strand { places: [first, last], .. }) = self.strands.pop() {
            (first..=last).for_each(|place| self.set(self.path[place], false));
        }
        self.adopt(path);
    }

    /// The places to take out, the centre first. They lie close together in the graph, and are never the whole path.
    fn hole(&mut self) -> Vec<usize> {
        let length = self.path.len();
        let size = (WIDEST_HOLE.powf(self.rng.f64()) as usize).min(length - 1);
        let is_loose = |place: &usize| self.path[*place] < self.ground.anchors;
        if self.rng.f64() < AT_AN_END {
            let hole: Vec<usize> =
                if self.rng.bool() { (0..size).rev().collect() } else { (length - size..length).collect() };
            return hole.into_iter().filter(is_loose).collect();
        }
        let (mut hole, mut at) = (Vec::with_capacity(size), self.path[self.rng.usize(..length)]);
        for _ in 0..GATHERING * size {
            let place = self.places[at];
            if place != NOWHERE && is_loose(&place) && !hole.contains(&place) {
                hole.push(place);
            }
            if hole.len() == size {
                break;
            } else if !hole.is_empty() && self.rng.u8(..3) == 0 {
                at = self.path[hole[self.rng.usize(..hole.len())]];
            }
            let around = &self.ground.around[at];
            at = around[self.rng.usize(..around.len())];
            self.work += 2;
        }
        hole
    }

    /// Puts a strand on the route, and goes on from its far end.
    fn join(&mut self, strand: usize, [from, to]: [usize; 2], weight: f64) {
        let weight = weight + self.before[from.max(to) + 1] - self.before[from.min(to)];
        self.strands[strand].is_joined = true;
        self.route.push(Piece::Run([from, to]));
        let tip = self.path[to];
        if tip < self.ground.anchors || self.route.len() == 1 && from == to {
            self.grow(tip, weight);
        } else {
            self.note(weight);
        }
        self.route.pop();
        self.strands[strand].is_joined = false;
    }

    fn grow(&mut self, tip: usize, weight: f64) {
        let around = &self.ground.around[tip];
        let (start, mut is_stuck) = (self.rng.usize(..=around.len()), true);
        self.work += around.len() + 1;
        for &next in around[start..].iter().chain(&around[..start]) {
            if self.is_taken[next] || self.budget == 0 {
                continue;
            }
            let (count, others) = self.touches[next];
            let entry = match count {
                1 => None,
                2 => match self.entry(others as usize ^ tip) {
                    None => continue,
                    entry => entry,
                },
                _ => continue,
            };
            (self.budget, is_stuck) = (self.budget - 1, false);
            self.set(next, true);
            self.route.push(Piece::Step(next));
            match entry {
                None => self.grow(next, weight + self.weights[next]),
                Some((strand, ends)) => self.join(strand, ends, weight + self.weights[next]),
            }
            self.route.pop();
            self.set(next, false);
        }
        if is_stuck {
            self.note(weight);
        }
    }

    /// The strand that can be entered at this vertex, and its ends in that order.
    fn entry(&self, vertex: usize) -> Option<(usize, [usize; 2])> {
        let place = self.places[vertex];
        let strand = self.strands.iter().position(|it| !it.is_joined && it.places.contains(&place))?;
        let [first, last] = self.strands[strand].places;
        (vertex < self.ground.anchors || first == last).then_some((strand, [place, first + last - place]))
    }

    fn note(&mut self, weight: f64) {
        if weight > self.best.0 {
            self.best.0 = weight;
            self.best.1.clone_from(&self.route);
        }
    }

    fn set(&mut self, vertex: usize, is_present: bool) {
        self.is_taken[vertex] = is_present;
        self.work += self.ground.around[vertex].len();
        for &other in &self.ground.around[vertex] {
            let (count, others) = &mut self.touches[other];
            (*count, *others) = (if is_present { *count + 1 } else { *count - 1 }, *others ^ vertex as u32);
        }
    }

    fn adopt(&mut self, path: Vec<usize>) {
        self.path.iter().for_each(|&vertex| self.places[vertex] = NOWHERE);
        self.before.clear();
        self.before.push(0.0);
        for (place, &vertex) in path.iter().enumerate() {
            self.places[vertex] = place;
            self.before.push(self.before[place] + self.weights[vertex]);
        }
        self.work += path.len() / 2;
        self.path = path;
    }
}
