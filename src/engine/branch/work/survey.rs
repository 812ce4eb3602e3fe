//! Finds the best version of each part, by their heads alone, and reads whole parts on demand.

use std::{cmp::Reverse, sync::Arc};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Rows, Work, audit,
    file::{self, Body, Deal, Head, State, StoredNode},
};
use crate::{
    engine::branch::{
        Link, Node, PartId, Reason, Refutation,
        choice::History,
        tree::{Part, Stored},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
};

#[derive(Clone)]
pub(super) struct Version {
    pub(super) name: String,
    pub(super) head: Arc<Head>,
}

pub(super) struct Entry {
    pub(super) link: Link,
    /// Its place in the deal, or that of the part above it.
    pub(super) number: usize,
    /// Those that can be used, the best first. With none, the part is searched from nothing.
    pub(super) versions: Vec<Version>,
}

impl Entry {
    pub(super) fn head(&self) -> Option<&Head> {
        self.versions.first().map(|it| &*it.head)
    }

    pub(super) fn name(&self) -> Option<&str> {
        self.versions.first().map(|it| &*it.name)
    }

    pub(super) fn is_open(&self) -> bool {
        self.head().is_none_or(Head::is_open)
    }
}

pub(super) struct Survey {
    /// One more than the worth of the best solution of any run, if goals rise.
    pub(super) goal: usize,
    pub(super) known: usize,
    /// The round of the deal, or 0 before any.
    pub(super) round: u64,
    /// The root is first.
    pub(super) entries: Vec<Entry>,
    /// The bound that needs no part but the root.
    ceiling: usize,
}

impl Survey {
    pub(super) fn open(&self) -> impl Iterator<Item = &Entry> + Clone {
        self.entries.iter().filter(|it| it.is_open())
    }

    pub(super) fn bound_of(&self, entry: &Entry) -> usize {
        entry.head().and_then(|head| head.bound).unwrap_or(usize::MAX).min(self.ceiling)
    }

    /// No open part has a solution that is worth more, if the heads are right.
    pub(super) fn bound(&self) -> usize {
        self.open().map(|it| self.bound_of(it)).max().unwrap_or(0)
    }
}

pub(super) struct Surveyor<'a, R> {
    pub(super) work: &'a Arc<Work>,
    pub(super) rows: Arc<R>,
    pub(super) limits: &'a Limits,
    pub(super) root: PartId,
    /// A file never changes, so these are read once. `None` marks one that is damaged.
    heads: FxHashMap<String, Option<Arc<Head>>>,
    /// The files that have passed their audit, or that this run wrote.
    sound: FxHashSet<String>,
    has_missed_a_solution: bool,
}

impl<'a, R: Rows> Surveyor<'a, R> {
    pub(super) fn new(work: &'a Arc<Work>, rows: Arc<R>, limits: &'a Limits) -> Self {
        let (root, heads, sound) = (PartId::of_root(rows.program()), FxHashMap::default(), FxHashSet::default());
        Self { work, rows, limits, root, heads, sound, has_missed_a_solution: false }
    }

    pub(super) fn survey(&mut self, least: usize, rises: bool) -> Result<Survey> {
        loop {
            // A solution is stored before any part that counts on it, so it is read after them.
            let names = self.work.shelf.names()?;
            let known = self.work.shelf.exchange_solutions()?;
            let goal = if rises { least.max(known + 1) } else { least };
            let deal = self.deal(&names)?;
            if let Some(entries) = self.entries(&names, &deal, goal)? {
                let all: i64 = self.rows.program().columns.iter().filter(|it| it.counts).map(|it| it.most).sum();
                let ceiling = entries[0].head().and_then(|it| it.ceiling).map_or(usize::MAX, |it| it.0);
                return Ok(Survey { goal, known, round: deal.round, entries, ceiling: ceiling.min(all as usize) });
            }
        }
    }

    fn deal(&mut self, names: &[String]) -> Result<Deal> {
        let mut deals = Vec::new();
        for name in names.iter().filter(|it| file::deal_in(it) == Some(self.root)) {
            match self.work.shelf.read(name, u64::MAX)?.map(|bytes| Deal::read(name, &bytes)) {
                Some(Some(deal)) => deals.push((name, deal)),
                Some(None) if self.heads.insert(name.clone(), None).is_none() => {
                    let file = self.work.shelf.show(name);
                    self.limits.warn(format_args!("{file} is damaged. Run --split again to deal the parts out evenly"));
                }
                _ => {}
            }
        }
        Ok(deals.into_iter().max_by_key(|(name, deal)| (deal.round, *name)).map(|it| it.1).unwrap_or_default())
    }

    /// `None` if a file has just gone, or turns out to be damaged.
    fn entries(&mut self, names: &[String], deal: &Deal, goal: usize) -> Result<Option<Vec<Entry>>> {
        let mut files = FxHashMap::<PartId, Vec<&String>>::default();
        for (id, name) in names.iter().filter_map(|name| Some((file::part_in(name)?, name))) {
            files.entry(id).or_default().push(name);
        }
        let numbers: FxHashMap<PartId, usize> = deal.parts.iter().copied().map(PartId).zip(0..).collect();
        let (mut entries, mut seen) = (Vec::new(), FxHashSet::from_iter([self.root]));
        let mut waiting = vec![(Link { id: self.root, cube: Vec::new() }, 0)];
        while let Some((link, above)) = waiting.pop() {
            let mut versions = Vec::new();
            for &name in files.get(&link.id).into_iter().flatten() {
                let Some(head) = self.head(name)? else { return Ok(None) };
                versions.extend(head.map(|head| Version { name: name.clone(), head }));
            }
            if let Some(early) = versions.iter().find(|it| it.head.goal > goal)
                && !std::mem::replace(&mut self.has_missed_a_solution, true)
            {
                self.limits.warn(format_args!(
                    "{} counts on a path of length {}, which the folder lacks. Such parts are searched again until one turns up",
                    self.work.shelf.show(&early.name),
                    early.head.goal - 1
                ));
            }
            versions.retain(|it| it.head.goal <= goal);
            versions.sort_by_cached_key(|Version { name, head }| {
                (Reverse(head.state), head.bound.unwrap_or(usize::MAX), Reverse(head.effort), name.clone())
            });
            let number = numbers.get(&link.id).copied().unwrap_or(above);
            if let Some(Version { name, head }) = versions.first() {
                let links: Vec<Link> = (0..).map_while(|place| head.link(place)).collect();
                if !links.iter().all(|link| seen.insert(link.id) && self.is_cube(link)) {
                    self.reject(name);
                    return Ok(None);
                }
                waiting.extend(links.into_iter().rev().map(|link| (link, number)));
            }
            entries.push(Entry { link, number, versions });
        }
        Ok(Some(entries))
    }

    /// Whether a search could begin below these decisions.
    fn is_cube(&self, link: &Link) -> bool {
        !link.cube.is_empty() && audit::is_cube(self.rows.program(), &link.cube)
    }

    /// The outer `None` is for a file that has gone.
    #[expect(clippy::option_option, reason = "a file is gone, damaged or readable")]
    fn head(&mut self, name: &str) -> Result<Option<Option<Arc<Head>>>> {
        if !self.heads.contains_key(name) {
            let Some(front) = self.work.shelf.read(name, file::FRONT as u64)? else { return Ok(None) };
            let end = file::end_of_head(&front).unwrap_or(0);
            let Some(bytes) = self.work.shelf.read(name, end as u64)? else { return Ok(None) };
            match file::head(&bytes) {
                Some(head) => _ = self.heads.insert(name.into(), Some(Arc::new(head))),
                None => self.reject(name),
            }
        }
        Ok(self.heads.get(name).cloned())
    }

    /// The file stays where it is, since someone may still be copying it.
    fn reject(&mut self, name: &str) {
        self.heads.insert(name.into(), None);
        let file = self.work.shelf.show(name);
        self.limits.warn(format_args!("{file} is damaged and is not used, so that part may be searched again"));
    }

    pub(super) fn is_sound(&self, entry: &Entry) -> bool {
        entry.name().is_none_or(|name| self.sound.contains(name))
    }

    /// The part, with the bytes of its file. `None` if the survey must be made again.
    pub(super) fn load(&mut self, entry: &Entry, goal: usize) -> Result<Option<Loaded<R::Fact>>> {
        let Some(name) = entry.name() else { return Ok(read(&*self.rows, &entry.link, goal, None)) };
        let Some(bytes) = self.work.shelf.read(name, u64::MAX)? else { return Ok(None) };
        let loaded = self.limits.timed("reading parts", || read(&*self.rows, &entry.link, goal, Some((name, bytes))));
        if loaded.is_some() {
            self.sound.insert(name.into());
        } else {
            self.reject(name);
        }
        Ok(loaded)
    }

    /// Adds a version, and gives its name.
    pub(super) fn store(&mut self, id: PartId, part: &Part<R::Fact>, head: Head, history: History) -> Result<String> {
        let (name, bytes) = file::of(id, &head, &Body::of(part, history, &*self.rows))?;
        self.work.shelf.write(&name, &bytes)?;
        self.heads.insert(name.clone(), Some(Arc::new(head)));
        self.sound.insert(name.clone());
        Ok(name)
    }

    /// Goes through the parts that refute this goal, one at a time, for the cuts that they cite. The proof's writer then
    /// reads each again. `None` if the survey must be made again.
    pub(super) fn refutation(&mut self, survey: &Survey, goal: usize) -> Result<Option<Refutation<R::Fact>>> {
        let entries: FxHashMap<PartId, &Entry> = survey.entries.iter().map(|it| (it.link.id, it)).collect();
        let (mut waiting, mut cited, mut files) = (vec![self.root], FxHashSet::default(), FxHashMap::default());
        while let Some(entry) = waiting.pop().map(|id| entries[&id]) {
            self.limits.check_time()?;
            self.limits.report(format_args!("reading part {} of {}", files.len() + 1, entries.len()));
            let Some(Loaded { part, bytes, .. }) = self.load(entry, goal)? else { return Ok(None) };
            if part.root.is_open() {
                return Err(Error::Engine("the parts of the search do not rule out what they say".into()));
            }
            let part = part.into_refutation(self.rows.program());
            part.root.each(&mut |node| {
                waiting.extend(if let Reason::Link(link) = &node.reason { Some(link.id) } else { None });
            });
            cited.extend(part.cited().into_iter().cloned());
            // A run that is still at work will soon remove the version that is open.
            files.insert(entry.link.id, entry.name().map(|name| (name.to_owned(), entry.is_open().then_some(bytes))));
        }
        let (work, rows) = (Arc::clone(self.work), Arc::clone(&self.rows));
        let load = Box::new(move |link: &Link| {
            let changed = || Error::Engine("a part of the search changed while the proof was written".into());
            let file = match files.get(&link.id).ok_or_else(changed)? {
                None => None,
                Some((name, Some(bytes))) => Some((&**name, bytes.clone())),
                Some((name, None)) => Some((&**name, work.shelf.read(name, u64::MAX)?.ok_or_else(changed)?)),
            };
            Ok(read(&*rows, link, goal, file).ok_or_else(changed)?.part.into_refutation(rows.program()))
        });
        let root = Node::link(survey.entries[0].link.clone());
        Ok(Some(Refutation {
            goal,
            premise: None,
            root,
            stored: Some(Stored { cited: cited.into_iter().collect(), load }),
        }))
    }
}

pub(super) struct Loaded<F> {
    pub(super) part: Part<F>,
    pub(super) history: History,
    bytes: Vec<u8>,
}

/// With no file, the part is one node that has not been looked at.
fn read<R: Rows>(rows: &R, link: &Link, goal: usize, file: Option<(&str, Vec<u8>)>) -> Option<Loaded<R::Fact>> {
    let (head, mut body) = file.as_ref().map_or_else(|| Some(blank(goal)), |(name, bytes)| file::read(name, bytes))?;
    let (history, bytes) = (std::mem::take(&mut body.history), file.map(|it| it.1).unwrap_or_default());
    Some(Loaded { part: audit::part(rows, &link.cube, goal, &head, body)?, history, bytes })
}

fn blank(goal: usize) -> (Head, Body) {
    let (waiting, links, node) = (Vec::new(), Vec::new(), StoredNode::Waiting { bound: 0.0, value: 0.0, start: None });
    let head = Head { state: State::Open, goal, bound: None, ceiling: None, effort: 0, waiting, links };
    (head, Body { nodes: vec![(node, None)], ..Body::default() })
}
