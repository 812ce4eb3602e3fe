//! Work folders against brute force, and against someone who knows their format.

use std::{
    fs,
    ops::Range,
    path::{Path, PathBuf},
    sync::{Arc, Mutex},
};

use fastrand::Rng;

use super::{
    RunRole,
    file::{self, Body, Head, State, StoredNode},
};
use crate::{
    Limits,
    job::prove::{Certified, Outcome, Proving},
    runtime::shard::Shard,
    solve::Options,
    testing::graphs::{built_graph, graph_of},
    trusted::{board, graph},
};

/// So little that small searches fill it.
const ROOM: usize = 512 << 10;

/// One question, its work folder, and the warnings of its runs.
struct Bench<S: Certified> {
    question: S,
    folder: tempfile::TempDir,
    limits: Limits,
    warnings: Arc<Mutex<Vec<String>>>,
}

impl<S: Certified> Bench<S> {
    fn new(question: S) -> Self {
        let warnings = Arc::new(Mutex::new(Vec::new()));
        let heard = Arc::clone(&warnings);
        let limits = Limits::default().with_warnings(move |it| heard.lock().unwrap().push(it.to_owned()));
        Self { question, folder: tempfile::tempdir().unwrap(), limits, warnings }
    }

    fn begin(&self, role: RunRole) -> (Proving<S>, Arc<super::Work>) {
        let options = Options { by_branch_and_cut: true, keeps_work: true, ..Options::default() };
        let mut proving = Proving::new(&self.question, &options, None, &self.limits).unwrap();
        proving.room = ROOM;
        let work = proving.keep_in(Some(&self.folder.path().join("work")), role, &self.limits).unwrap();
        (proving, work)
    }

    /// Gives the parts that are open afterwards.
    fn advance(&self, role: RunRole) -> usize {
        let (proving, work) = self.begin(role);
        assert!(proving.advance(&work, &self.limits).unwrap().is_none());
        work.standing().map_or(0, |it| it.open)
    }

    /// The length of the path, and the one that is unreachable, in a certificate that has passed its check.
    fn bound(&self) -> Option<(usize, usize)> {
        let (proving, work) = self.begin(RunRole::Whole);
        let proved = proving.keep_bound(&work, &self.folder.path().join("bound"), &self.limits).unwrap()?;
        let (path, unreachable) = S::claim(&proved.verified);
        Some((S::length(path), unreachable))
    }

    fn finish(&self) -> Option<usize> {
        match self.begin(RunRole::Whole).0.run(&self.folder.path().join("out"), &self.limits) {
            Ok(Outcome::Proved(proved)) => {
                let (path, unreachable) = S::claim(&proved.verified);
                assert_eq!(S::length(path) + 1, unreachable);
                Some(S::length(path))
            }
            Err(crate::Error::NoInducedPath) => None,
            other => panic!("{:?} on {}", other.err(), self.question),
        }
    }

    fn parts(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(self.folder.path().join("work/parts")).unwrap().map(|it| it.unwrap().path());
        let mut parts: Vec<_> = entries.filter(|it| it.extension().is_some_and(|it| it == "part")).collect();
        parts.sort();
        parts
    }

    fn damage_found(&self) -> usize {
        self.warnings.lock().unwrap().iter().filter(|it| it.contains("damaged") || it.contains("lacks")).count()
    }

    /// Splits twice, with some shards in between. The bound must hold at every step, and never rise.
    fn goes_by_shards(&self, longest: Option<usize>, parts: Range<usize>, rng: &mut Rng) -> usize {
        let (mut ceiling, mut most_open) = (usize::MAX, 0);
        for _ in 0..2 {
            let (wanted, count) = (rng.usize(parts.clone()), rng.usize(1..4));
            let open = self.advance(RunRole::Split(wanted));
            assert!(open == 0 || open >= wanted, "{open} of {wanted}");
            most_open = most_open.max(open);
            for index in (1..=count).filter(|_| rng.bool()) {
                self.advance(RunRole::Shard(Shard { index, count }));
            }
            if let Some((length, unreachable)) = self.bound() {
                assert!((length..unreachable).contains(&longest.unwrap()) && unreachable <= ceiling);
                ceiling = unreachable;
            }
        }
        assert_eq!(self.finish(), longest, "{}", self.question);
        assert_eq!(self.damage_found(), 0, "{:?}", self.warnings);
        most_open
    }
}

fn random_graph(order: usize, density: f64, rng: &mut Rng) -> graph::Graph {
    graph_of(order, (0..order).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|_| rng.f64() < density))
}

fn by_trying_every_path(question: &graph::Question) -> Option<usize> {
    let search = crate::graph::Search::new(question.clone()).engine(crate::Engine::Exhaustive);
    search.run(&Limits::default()).ok().map(|it| it.path().length())
}

fn read(file: &Path) -> (Head, Body) {
    file::read(file.file_name().unwrap().to_str().unwrap(), &fs::read(file).unwrap()).unwrap()
}

#[test]
fn shards_end_with_the_length_that_trying_every_path_gives() {
    let (mut divided, mut spilled) = (0, 0);
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let graph = if seed % 4 == 0 { built_graph(rng) } else { random_graph(rng.usize(30..50), 0.13, rng) };
        let name = |rng: &mut Rng| [graph.vertices()[rng.usize(..graph.order())].clone()];
        let question = match (seed % 5, graph::Question::new(graph.clone())) {
            (0, question) => question.starting_in(name(rng)).unwrap(),
            (1, question) => question.passing(name(rng)).unwrap(),
            (2, question) => question.avoiding(name(rng)).unwrap(),
            (_, question) => question,
        };
        let (longest, bench) = (by_trying_every_path(&question), Bench::new(question));
        divided += usize::from(bench.goes_by_shards(longest, 1..12, rng) > 2);
        spilled += bench
            .parts()
            .iter()
            .map(|it| read(it).0)
            .filter(|it| it.state == State::Closed && !it.links.is_empty())
            .count();
    }
    assert!(divided >= 10 && spilled >= 5, "{divided} searches were divided, and {spilled} parts link to closed ones");
}

#[test]
fn boards_are_split_too() {
    let mut divided = 0;
    for (seed, (size, through, avoid)) in
        (0..).zip([("9", "", ""), ("11", "", ""), ("10", "", "e5 f6"), ("7x9", "a1", "c5")])
    {
        let cells = |names: &'static str| names.split_whitespace().map(|it| it.parse().unwrap());
        let question = board::Question::new(size.parse().unwrap(), cells(through), cells(avoid)).unwrap();
        let search = crate::Search::new(question.clone()).engine(crate::Engine::Dp);
        let longest = search.run(&Limits::default()).unwrap().path().length();
        // The search of a small board has only a few branches.
        let open = Bench::new(question).goes_by_shards(Some(longest), 2..3, &mut Rng::with_seed(seed));
        divided += usize::from(open > 1);
    }
    assert!(divided >= 2, "{divided}");
}

/// Changes a part as a forger would, who mends its checksums afterwards.
fn forge(head: &mut Head, body: &mut Body, rng: &mut Rng) {
    let any = |length: usize, rng: &mut Rng| rng.usize(..length.max(1));
    let (node, sum, cut) = (any(body.nodes.len(), rng), any(body.sums.len(), rng), any(body.cuts.len(), rng));
    match rng.u8(..14) {
        0 => head.state = [State::Closed, State::Divided, State::Stuck, State::Open][rng.usize(..4)],
        1 => head.bound = Some(rng.usize(..=head.goal)),
        2 => head.goal = rng.usize(..head.goal),
        3 => head.ceiling = Some((rng.usize(..head.goal), f64::NAN)),
        4 => head.links.iter_mut().take(1).for_each(|it| it.1.truncate(it.1.len() / 2)),
        5 => head.links.iter_mut().flat_map(|it| &mut it.1).take(1).for_each(|it| it.0 = rng.usize(..5_000)),
        6 => (head.state, body.nodes) = (State::Closed, vec![(StoredNode::Leaf(sum), None)]),
        7 => body.nodes[node] = (StoredNode::Leaf(sum), Some(sum)),
        8 => body
            .nodes
            .iter_mut()
            .for_each(|it| _ = matches!(it.0, StoredNode::Split(_)).then(|| it.0 = StoredNode::Split((0, 1, true)))),
        9 => body
            .sums
            .iter_mut()
            .skip(sum)
            .flat_map(|it| &mut it.rows)
            .take(3)
            .for_each(|it| it.1 = rng.i64(..) >> rng.u32(..64)),
        10 => body.sums.iter_mut().for_each(|it| it.goal = it.goal.saturating_mul(rng.i64(-1..3))),
        11 => {
            body.cuts.iter_mut().skip(cut).flatten().skip(rng.usize(..4)).take(1).for_each(|it| *it = rng.usize(..60));
        }
        12 => body
            .starts
            .iter_mut()
            .flat_map(|it| &mut it.1)
            .flatten()
            .for_each(|it| *it = [-1.0, 1e30, f32::NAN][rng.usize(..3)]),
        _ => body.premise = Some(sum),
    }
}

#[test]
fn a_forged_part_changes_no_answer() {
    let mut noticed = 0;
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let question = graph::Question::new(random_graph(36, 0.15, rng));
        let (longest, bench) = (by_trying_every_path(&question), Bench::new(question));
        bench.advance(RunRole::Split(4));
        bench.advance(RunRole::Shard(Shard { index: 1, count: 2 }));
        for part in bench.parts().into_iter().filter(|_| rng.bool()).collect::<Vec<_>>() {
            let (mut head, mut body) = read(&part);
            forge(&mut head, &mut body, rng);
            let id = file::part_in(part.file_name().unwrap().to_str().unwrap()).unwrap();
            let (name, bytes) = file::of(id, &head, &body).unwrap();
            fs::remove_file(&part).unwrap();
            fs::write(part.with_file_name(name), bytes).unwrap();
        }
        let (length, unreachable) = bench.bound().unwrap();
        assert!((length..unreachable).contains(&longest.unwrap()));
        assert_eq!(bench.finish(), longest);
        noticed += usize::from(bench.damage_found() > 0);
    }
    assert!(noticed >= 20, "{noticed}");
}

fn copy_over(from: &Path, to: &Path) {
    let copied = std::process::Command::new("cp").arg("-r").arg(from.join("work")).arg(to).status();
    assert!(copied.unwrap().success());
}

#[test]
fn no_split_shard_kill_or_copy_raises_the_bound_or_opens_a_part() {
    let (mut copies, mut kills) = (0, 0);
    for seed in 0..16 {
        let rng = &mut Rng::with_seed(seed);
        let question = graph::Question::new(random_graph(rng.usize(44..56), 0.11, rng));
        let (longest, benches) = (by_trying_every_path(&question), [(); 2].map(|()| Bench::new(question.clone())));
        benches[0].advance(RunRole::Split(2));
        copy_over(benches[0].folder.path(), benches[1].folder.path());
        let mut ceilings = [usize::MAX; 2];
        for _ in 0..10 {
            let (side, count) = (rng.usize(..2), rng.usize(2..6));
            let (bench, shard) = (&benches[side], RunRole::Shard(Shard { index: rng.usize(1..=count), count }));
            let closed = |file: &PathBuf| read(file).0.state == State::Closed;
            let id = |file: &PathBuf| file::part_in(file.file_name().unwrap().to_str().unwrap());
            let before = bench.parts();
            let settled: Vec<_> = before.iter().filter(|it| closed(it)).map(id).collect();
            match rng.u8(..4) {
                0 => _ = bench.advance(RunRole::Split(rng.usize(2..14))),
                1 => _ = bench.advance(shard),
                // A run that is killed has written only some of its files, and removed none.
                2 => {
                    let killed = Bench::new(question.clone());
                    copy_over(bench.folder.path(), killed.folder.path());
                    killed.advance(shard);
                    killed.parts().iter().filter(|_| rng.bool()).for_each(|it| fs::remove_file(it).unwrap());
                    copy_over(killed.folder.path(), bench.folder.path());
                    kills += 1;
                }
                _ => {
                    copy_over(benches[1 - side].folder.path(), bench.folder.path());
                    (ceilings[side], copies) = (ceilings[0].min(ceilings[1]), copies + 1);
                }
            }
            let (length, unreachable) = bench.bound().unwrap();
            assert!((length..unreachable).contains(&longest.unwrap()) && unreachable <= ceilings[side], "seed {seed}");
            ceilings[side] = unreachable;
            let after = bench.parts();
            assert!(settled.iter().all(|it| after.iter().any(|file| id(file) == *it && closed(file))), "seed {seed}");
            let earlier = [before, benches[1 - side].parts()].concat();
            let is_fresh = |file: &&PathBuf| earlier.iter().all(|it| it.file_name() != file.file_name());
            // A split may cut out a piece that a killed run has closed. No search goes into it then.
            let is_searched_again =
                |file: &PathBuf| settled.contains(&id(file)) && !closed(file) && read(file).0.effort > 0;
            assert!(!after.iter().filter(is_fresh).any(is_searched_again), "seed {seed}");
        }
        assert_eq!(benches[0].finish(), longest);
    }
    assert!(copies >= 20 && kills >= 20);
}

#[test]
fn a_search_that_outgrows_its_room_goes_on_from_the_disk_and_leaves_nothing_there() {
    let mut overflowed = 0;
    for seed in 0..6 {
        let question = graph::Question::new(random_graph(62, 0.11, &mut Rng::with_seed(seed)));
        let (folder, limits) = (tempfile::tempdir().unwrap(), Limits::default());
        let options = Options { by_branch_and_cut: true, ..Options::default() };
        let mut proving = Proving::new(&question, &options, None, &limits).unwrap();
        proving.room = ROOM / 8;
        let Ok(Outcome::Proved(proved)) = proving.run(&folder.path().join("out"), &limits) else {
            panic!("seed {seed}")
        };
        assert_eq!(Some(proved.verified.path().length()), by_trying_every_path(&question));
        drop(proving);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        overflowed += usize::from(format!("{:?}", limits.statistics()).contains("storing parts"));
    }
    assert!(overflowed >= 3, "{overflowed}");
}
