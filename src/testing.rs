//! The brute-force oracle. It knows only the definition: a connection from which no stone can be removed.

use std::path::{Path, PathBuf};

use crate::{
    hex::geometry::position::Position,
    trusted::{
        ProofKind,
        board::{Board, Cell, WinningPath},
        manifest::{MANIFEST, Manifest, Stated},
        statement::{Cnf, Lit, Statement},
    },
};

pub(crate) fn board(columns: u32, rows: u32) -> Board {
    Board::new(columns, rows).unwrap()
}

/// Every board with both sides at most `side`.
pub(crate) fn boards(side: u32) -> impl Iterator<Item = Board> {
    (1..=side).flat_map(move |columns| (1..=side).map(move |rows| board(columns, rows)))
}

pub(crate) fn cells(names: &str) -> Vec<Cell> {
    names.split_whitespace().map(|name| name.parse().unwrap()).collect()
}

/// Sets of stones are bit masks, row by row. The geometry is its own, and not `Board`'s.
pub(crate) struct Oracle {
    board: Board,
    touching: Vec<u64>,
    top: u64,
    bottom: u64,
}

fn members(set: u64) -> impl Iterator<Item = u64> {
    (0..64).map(|bit| 1 << bit).filter(move |stone| set & stone != 0)
}

impl Oracle {
    pub(crate) fn new(board: Board) -> Self {
        let (columns, count) = (i64::from(board.columns()), board.cell_count() as i64);
        let touch = |a: i64, b: i64| {
            let (across, down) = (a % columns - b % columns, a / columns - b / columns);
            across.abs() + down.abs() + (across + down).abs() == 2
        };
        let touching = (0..count).map(|a| (0..count).filter(|&b| touch(a, b)).map(|b| 1 << b).sum()).collect();
        let top = (1 << columns) - 1;
        Self { board, touching, top, bottom: top << (count - columns) }
    }

    fn joins_top_to(&self, set: u64, goal: u64) -> bool {
        let (mut reached, mut waiting) = (0, set & self.top);
        while waiting != 0 {
            let stone = waiting.trailing_zeros();
            reached |= 1 << stone;
            waiting = (waiting | self.touching[stone as usize] & set) & !reached;
        }
        reached & goal != 0
    }

    pub(crate) fn connects(&self, set: u64) -> bool {
        self.joins_top_to(set, self.bottom)
    }

    pub(crate) fn removable(&self, set: u64) -> u64 {
        members(set).filter(|stone| self.connects(set ^ stone)).sum()
    }

    pub(crate) fn wins(&self, set: u64) -> bool {
        self.connects(set) && self.removable(set) == 0
    }

    pub(crate) fn position(&self, set: u64) -> Position {
        Position::new(
            self.board,
            self.board.cells().zip(0..).filter(|(_, bit)| set >> bit & 1 != 0).map(|(cell, _)| cell),
        )
    }

    /// Every winning path, as a set.
    pub(crate) fn winners(&self) -> Vec<u64> {
        let mut winners = Vec::new();
        let mut chains: Vec<(u64, u64)> = members(self.top).map(|stone| (stone, stone)).collect();
        while let Some((set, head)) = chains.pop() {
            // A stone that the head can do without, any extension can do without.
            if members(set ^ head).any(|stone| self.joins_top_to(set ^ stone, head)) {
                continue;
            }
            if self.connects(set) {
                winners.extend(self.wins(set).then_some(set));
            } else {
                let onward = members(self.touching[head.trailing_zeros() as usize] & !set);
                chains.extend(onward.map(|next| (set | next, next)));
            }
        }
        winners
    }
}

pub(crate) fn all_paths(board: Board) -> Vec<WinningPath> {
    let oracle = Oracle::new(board);
    oracle.winners().into_iter().map(|set| oracle.position(set).into_path().unwrap()).collect()
}

/// The longest paths, sorted.
pub(crate) fn longest_paths(board: Board) -> Vec<WinningPath> {
    let mut paths = all_paths(board);
    let longest = paths.iter().map(WinningPath::length).max().unwrap();
    paths.retain(|path| path.length() == longest);
    sorted(paths)
}

pub(crate) fn sorted(mut paths: Vec<WinningPath>) -> Vec<WinningPath> {
    paths.sort_by(|a, b| a.cells().cmp(b.cells()));
    paths
}

/// Whether the stones extend to a model. Our counters only ever force a later variable to be true.
pub(crate) fn satisfies(position: &Position, cnf: &Cnf) -> bool {
    let mut values = vec![false; cnf.variables + 1];
    position.stones().for_each(|cell| values[Lit::stone(position.board(), cell).variable()] = true);
    let holds = |values: &[bool], clause: &[Lit]| clause.iter().any(|lit| values[lit.variable()] == lit.is_positive());
    for clause in &cnf.clauses {
        let last = clause[clause.len() - 1];
        if last.variable() > position.board().cell_count() && !holds(&values, clause) {
            values[last.variable()] = true;
        }
    }
    cnf.clauses.iter().all(|clause| holds(&values, clause))
}

pub(crate) fn manifest(folder: &Path) -> Manifest {
    let Ok(Stated::Board(manifest)) = Stated::read(std::fs::File::open(folder.join(MANIFEST)).unwrap()) else {
        panic!("a board's manifest")
    };
    manifest
}

/// The manifest that claims a statement to be false, with the shortest of paths.
pub(crate) fn claiming(statement: Statement, proof: ProofKind) -> Stated {
    let path = crate::solve::incumbent::Paths::at_first_sight(&statement.question).unwrap().0.unwrap();
    Stated::Board(Manifest { path, statement, proof })
}

/// A certificate that release 0.1 wrote.
pub(crate) fn fixture(kind: ProofKind) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1").join(kind.to_string())
}

/// The proof after up to five random edits, some of which add one of the inserts.
pub(crate) fn mutated(proof: &str, seed: u64, inserts: &[&str]) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut lines: Vec<String> = proof.lines().map(String::from).collect();
    for _ in 0..random.usize(..6) {
        let line = random.usize(..lines.len());
        let mut words: Vec<String> = lines[line].split(' ').map(String::from).collect();
        let word = random.usize(..words.len());
        match random.u8(..7) {
            0 => words.clear(),
            1 => words = vec![lines[random.usize(..lines.len())].clone()],
            2 => words.push(format!("\n{}", inserts[random.usize(..inserts.len())])),
            3 => _ = words.remove(word),
            4 => words[word] = words[word].parse().map_or("~".into(), |number: i64| (number + 1).to_string()),
            5 => words[word].insert(0, '-'),
            _ => words[word] = "0".into(),
        }
        lines[line] = words.join(" ");
    }
    lines.join("\n") + "\n"
}

#[test]
fn the_test_script_switches_on_debug_assertions() {
    let has_fired = std::panic::catch_unwind(|| debug_assert_eq!(board(2, 3).cell_count(), 0)).is_err();
    assert!(has_fired || std::env::var_os("HEXCERT_ASSERTS").is_none());
}

/// Runs the test on each board to 6×6, with no restriction and with random ones. It gets the paths that obey.
pub(crate) fn each_question(tries: usize, test: impl Fn(&crate::Question, &[WinningPath]) + Sync) {
    use rayon::prelude::*;

    let run = |board: Board| {
        let (paths, mut random) =
            (all_paths(board), fastrand::Rng::with_seed(u64::from(7 * board.columns() + board.rows())));
        let mut possible = 0;
        for attempt in 0..tries {
            let mut cells: Vec<Cell> = board.cells().collect();
            random.shuffle(&mut cells);
            cells.truncate(random.usize(..=attempt.min(6)));
            let (through, avoid): (Vec<_>, Vec<_>) = cells.iter().partition(|_| random.bool());
            let has = |path: &WinningPath, cell| path.cells().contains(cell);
            let obeys =
                |path: &&WinningPath| through.iter().all(|it| has(path, it)) && !avoid.iter().any(|it| has(path, it));
            let obeying = sorted(paths.iter().filter(obeys).cloned().collect());
            possible += usize::from(!obeying.is_empty());
            test(&crate::Question::new(board, through.clone(), avoid.clone()).unwrap(), &obeying);
        }
        possible
    };
    let possible: usize = boards(6).collect::<Vec<_>>().into_par_iter().map(run).sum();
    assert!((18 * tries..34 * tries).contains(&possible), "both answers must come up often: {possible}");
}

/// Graphs, and their induced paths by brute force.
pub(crate) mod graphs {
    use fastrand::Rng;

    use crate::trusted::graph::{Graph, Question, Vertex};

    pub(crate) fn graph_of(order: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Graph {
        Graph::new((0..order).map(|it| it.to_string()), edges).unwrap()
    }

    /// A small random graph, to which pendant trees, long chains, twins, blocks and other components are added.
    pub(crate) fn built_graph(rng: &mut Rng) -> Graph {
        let (mut order, density) = (rng.usize(2..9), 0.2 + 0.5 * rng.f64());
        let mut edges: Vec<_> =
            (0..order).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|_| rng.f64() < density).collect();
        for _ in 0..rng.usize(1..5) {
            let (one, other, first) = (rng.usize(..order), rng.usize(..order), order);
            let kind = rng.usize(..6);
            order += rng.usize([1..4, 1..4, 1..7, 3..11][kind.min(3)].clone());
            for new in first..order {
                match kind {
                    // Twins that do not touch, and twins that do.
                    0 | 1 => {
                        let around = edges.iter().filter(|it| it.0 == one || it.1 == one).map(|it| it.0 + it.1 - one);
                        edges.extend(around.chain((kind == 1).then_some(one)).map(|it| (it, new)).collect::<Vec<_>>());
                    }
                    2 => edges.push((if new == first || rng.bool() { one } else { rng.usize(first..new) }, new)),
                    _ => edges.extend((new > first).then_some((new - 1, new))),
                }
            }
            // The chain runs between two vertices, makes a block at one, or is a cycle on its own.
            edges.extend(match kind {
                3 => vec![(one, first), (other, order - 1)],
                4 => vec![(one, first), (one, order - 1)],
                5 => vec![(first, order - 1)],
                _ => Vec::new(),
            });
        }
        let mut places: Vec<usize> = (0..order).collect();
        rng.shuffle(&mut places);
        graph_of(order, edges.into_iter().map(|(one, other)| (places[one], places[other])))
    }

    /// Each of the four sets is given about half of the time. The end sets may overlap, and may be avoided.
    pub(crate) fn random_question(rng: &mut Rng, most: usize) -> Question {
        let (order, density) = (rng.usize(2..=most), 0.1 + 0.7 * rng.f64().powi(3));
        let graph =
            graph_of(order, (0..order).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|_| rng.f64() < density));
        let mut set =
            |most| (0..if rng.bool() { rng.usize(..=most) } else { 0 }).map(|_| Vertex(rng.usize(..order))).collect();
        let (ends, through, avoid) = ([set(4), set(4)], set(2), set(3));
        let question = Question { graph, ends, through, avoid, is_cycle: false };
        Question { avoid: &question.avoid - &question.through, ..question }
    }

    /// The same about cycles, without its end sets.
    pub(crate) fn of_cycles(question: Question) -> Question {
        Question { ends: Default::default(), is_cycle: true, ..question }
    }

    /// A graph that one or two random permutations keep. Each set of its conditions is made of a few of the first one's orbits, or
    /// of a few vertices, or is empty.
    pub(crate) fn symmetric_question(rng: &mut Rng, most: usize) -> Question {
        let order = rng.usize(6..=most);
        let mut permutation = || {
            let (mut places, turn) = ((0..order).collect::<Vec<_>>(), [2, 2, 3, 4, order / 2, order][rng.usize(..6)]);
            if turn == 2 {
                rng.shuffle(&mut places);
            }
            let mut images: Vec<usize> = (0..order).collect();
            for ring in places.chunks_exact(turn) {
                (0..turn).for_each(|it| images[ring[it]] = ring[(it + 1) % turn]);
            }
            images
        };
        let all =
            [permutation(), if order.is_multiple_of(2) { (0..order).rev().collect() } else { (0..order).collect() }];
        let (mut edges, wanted) = (std::collections::BTreeSet::new(), order + rng.usize(..order));
        while edges.len() < wanted {
            let mut waiting = vec![(rng.usize(..order), rng.usize(..order))];
            while let Some((one, other)) = waiting.pop() {
                if one != other && edges.insert((one.min(other), one.max(other))) {
                    waiting.extend(all.iter().map(|it| (it[one], it[other])));
                }
            }
        }
        let mut set = |steps| {
            let first = (rng.u8(..4) == 0).then(|| rng.usize(..order));
            std::iter::successors(first, |&it| Some(all[0][it])).take(rng.usize(1..=steps)).map(Vertex).collect()
        };
        let (ends, through, avoid) = ([set(6), set(6)], set(2), set(4));
        let question = Question { graph: graph_of(order, edges), ends, through, avoid, is_cycle: false };
        Question { avoid: &question.avoid - &question.through, ..question }
    }

    /// The vertex sets of the paths that the question admits, by looking at every set. It shares no code with `admits`.
    pub(crate) fn induced_paths(question: &Question) -> Vec<Vec<Vertex>> {
        let graph = &question.graph;
        let bits = |vertices: &mut dyn Iterator<Item = Vertex>| vertices.map(|it| 1_u32 << it.0).sum::<u32>();
        let around: Vec<u32> = graph.each_vertex().map(|it| bits(&mut graph.neighbours(it))).collect();
        let [from, to, through, avoid] = question.conditions().map(|(_, set)| bits(&mut set.iter().copied()));
        let members = |set: u32| graph.each_vertex().filter(move |it| set >> it.0 & 1 == 1);
        let is_path = |&set: &u32| {
            let degree = |it: Vertex| (around[it] & set).count_ones();
            let ends = bits(&mut members(set).filter(|&it| degree(it) < 2));
            let is_end = |side: u32| side == 0 || (side & set).is_power_of_two() && side & ends != 0;
            let reached = || {
                members(set).fold(set & set.wrapping_neg(), |so_far, _| {
                    members(so_far).fold(so_far, |all, it| all | around[it] & set)
                })
            };
            (set & through, set & avoid) == (through, 0)
                && members(set).all(|it| degree(it) <= 2)
                && (ends == 0) == question.is_cycle
                && is_end(from)
                && is_end(to)
                && (set.is_power_of_two() || from & to & set == 0)
                && reached() == set
        };
        (1..1 << graph.order()).filter(is_path).map(|set| members(set).collect()).collect()
    }
}
