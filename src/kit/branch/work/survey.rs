//! Finds the best version of each part, by their heads alone, and reads whole parts on demand.

use std::{cmp::Reverse, sync::Arc};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Rows, Work, audit,
    deal::{self, Deal},
    file::{self, Body, Head, State, StoredNode},
    versions::{Purpose, Setback, Version, Versions},
};
use crate::{
    kit::branch::{
        ClosedTree, Link, Node, PartId, Reason,
        choice::History,
        tree::{Part, Stored},
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
        shard::Shard,
    },
};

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
    /// One more than the objective of the best solution of any run, if goals rise.
    pub(super) goal: usize,
    pub(super) known: usize,
    /// The round of the deal, or 0 before any.
    pub(super) round: u64,
    /// The versions with which to go on. The root is first, unless these are only a shard's.
    pub(super) entries: Vec<Entry>,
    /// The same, with the versions that give the best bound.
    pub(super) proofs: Vec<Entry>,
    pub(super) closed: usize,
    /// If these are only a shard's parts: how many of the others are open, and their bound, by the notes.
    pub(super) others: Option<(usize, usize)>,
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

    /// No open part has a solution that has a greater objective, if the heads are right.
    pub(super) fn bound(&self) -> usize {
        self.proofs.iter().filter(|it| it.is_open()).map(|it| self.bound_of(it)).max().unwrap_or(0)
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
    /// These are read once too.
    deals: FxHashMap<String, Option<Arc<Deal>>>,
    has_missed_a_solution: bool,
}

impl<'a, R: Rows> Surveyor<'a, R> {
    pub(super) fn new(work: &'a Arc<Work>, rows: Arc<R>, limits: &'a Limits) -> Self {
        let (root, heads, sound) = (PartId::of_root(rows.program()), FxHashMap::default(), FxHashSet::default());
        Self { work, rows, limits, root, heads, sound, deals: FxHashMap::default(), has_missed_a_solution: false }
    }

    /// Of all the parts, or of those that the latest deal gives to a shard.
    pub(super) fn survey(&mut self, least: usize, rises: bool, shard: Option<Shard>) -> Result<Survey> {
        loop {
            // A solution is stored before any part that counts on it, so it is read after them.
            let names = self.work.store.names()?;
            let known = self.work.store.exchange_solutions()?;
            let goal = if rises { least.max(known + 1) } else { least };
            match self.attempt(&names, known, goal, shard)? {
                Ok(survey) => return Ok(survey),
                Err(Setback::Forged(name)) => self.reject(&name),
                Err(Setback::Gone) => {}
            }
        }
    }

    fn attempt(
        &mut self,
        names: &[String],
        known: usize,
        goal: usize,
        shard: Option<Shard>,
    ) -> Result<Result<Survey, Setback>> {
        let (deal, notes, mut versions) = (self.deal(names)?, deal::noted(names), Versions::new(names));
        let own = |shard: Shard| {
            (0..deal.parts.len()).filter(|&it| shard.takes(it)).map(|it| deal.link(it)).collect::<Option<Vec<_>>>()
        };
        let own = shard
            .filter(|_| deal.details.is_some())
            .and_then(own)
            .filter(|all| all.iter().all(|it| it.id == self.root || self.is_cube(it)));
        let shard = shard.filter(|_| own.is_some());
        let tops = own.unwrap_or_else(|| vec![Link { id: self.root, cube: Vec::new() }]);
        for top in &tops {
            if let Err(setback) = versions.weigh(top.id, 0, &mut |name| self.usable_head(name, goal))? {
                return Ok(Err(setback));
            }
        }
        let (entries, proofs) =
            match [Purpose::Search, Purpose::Bound].map(|it| Self::entries(&tops, &versions, &deal, it)) {
                [Ok(entries), Ok(proofs)] => (entries, proofs),
                [Err(setback), _] | [_, Err(setback)] => return Ok(Err(setback)),
            };
        let (mut closed, mut others) = (versions.closed(), shard.map(|_| (0, 0)));
        for (number, id, at_first) in deal.each() {
            let shown = notes.get(&id).map_or(at_first, |&it| it.min(at_first));
            if let Some((open, bound)) = others.as_mut().filter(|_| shard.is_some_and(|it| !it.takes(number))) {
                (*open, closed, *bound) =
                    (*open + usize::from(shown > 0), closed + usize::from(shown == 0), shown.max(*bound));
            } else if versions.bound(id) < shown {
                self.work.store.write(&deal::note(id, versions.bound(id)), &[])?;
                notes.get(&id).into_iter().for_each(|&earlier| self.work.store.remove(&deal::note(id, earlier)));
            }
        }
        closed += shard.and(deal.details.as_ref()).map_or(0, |it| it.closed);
        let all: i64 = self.rows.program().columns.iter().filter(|it| it.counts).map(|it| it.most).sum();
        let ceiling = proofs.first().and_then(|it| it.head()?.ceiling).map_or(usize::MAX, |it| it.0).min(all as usize);
        Ok(Ok(Survey { goal, known, round: deal.round, entries, proofs, closed, others, ceiling }))
    }

    fn deal(&mut self, names: &[String]) -> Result<Arc<Deal>> {
        let mut deals = Vec::new();
        for name in names.iter().filter(|it| file::deal_in(it) == Some(self.root)) {
            if !self.deals.contains_key(name)
                && let Some(bytes) = self.work.store.read(name, u64::MAX)?
                && self.deals.entry(name.clone()).or_insert(Deal::read(name, &bytes).map(Arc::new)).is_none()
            {
                let file = self.work.store.show(name);
                self.limits.warn(format_args!("{file} is damaged. Run --split again to deal the parts out evenly"));
            }
            deals.extend(self.deals.get(name).cloned().flatten().map(|deal| (name, deal)));
        }
        Ok(deals.into_iter().max_by_key(|(name, deal)| (deal.round, *name)).map(|it| it.1).unwrap_or_default())
    }

    /// The parts below these, each before those that its best version links to.
    fn entries(tops: &[Link], versions: &Versions, deal: &Deal, purpose: Purpose) -> Result<Vec<Entry>, Setback> {
        let numbers: FxHashMap<PartId, usize> = deal.parts.iter().copied().map(PartId).zip(0..).collect();
        let (mut entries, mut seen) = (Vec::new(), tops.iter().map(|it| it.id).collect::<FxHashSet<_>>());
        let mut waiting: Vec<_> = tops.iter().rev().map(|link| (link.clone(), 0)).collect();
        while let Some((link, above)) = waiting.pop() {
            let mut versions = versions.of(link.id).to_vec();
            versions.sort_by_cached_key(|it| Reverse(it.rank(purpose)));
            let number = numbers.get(&link.id).copied().unwrap_or(above);
            if let Some(Version { name, head, .. }) = versions.first() {
                let links: Vec<Link> = (0..).map_while(|place| head.link(place)).collect();
                if !links.iter().all(|link| seen.insert(link.id)) {
                    return Err(Setback::Forged(name.clone()));
                }
                waiting.extend(links.into_iter().rev().map(|link| (link, number)));
            }
            entries.push(Entry { link, number, versions });
        }
        Ok(entries)
    }

    /// Whether a search could begin below these decisions.
    fn is_cube(&self, link: &Link) -> bool {
        !link.cube.is_empty() && audit::is_cube(self.rows.program(), &link.cube)
    }

    /// `None` if the file is damaged, or is of no use against this goal.
    fn usable_head(&mut self, name: &str, goal: usize) -> Result<Result<Option<Arc<Head>>, Setback>> {
        /// Most heads are shorter, so one read is enough.
        const FIRST_BYTES: usize = 1 << 14;
        if !self.heads.contains_key(name) {
            let Some(mut bytes) = self.work.store.read(name, FIRST_BYTES as u64)? else {
                return Ok(Err(Setback::Gone));
            };
            if let Some(end) = file::end_of_head(&bytes).filter(|&end| end > FIRST_BYTES) {
                let Some(more) = self.work.store.read(name, end as u64)? else { return Ok(Err(Setback::Gone)) };
                bytes = more;
            }
            match file::head(&bytes).filter(|head| (0..).map_while(|it| head.link(it)).all(|it| self.is_cube(&it))) {
                Some(head) => _ = self.heads.insert(name.into(), Some(Arc::new(head))),
                None => self.reject(name),
            }
        }
        let head = self.heads.get(name).cloned().flatten();
        if let Some(early) = head.as_ref().filter(|it| it.goal > goal)
            && !std::mem::replace(&mut self.has_missed_a_solution, true)
        {
            self.limits.warn(format_args!(
                "{} counts on a path of length {}, which the folder lacks. Such parts are searched again until one turns up",
                self.work.store.show(name),
                early.goal - 1
            ));
        }
        Ok(Ok(head.filter(|it| it.goal <= goal)))
    }

    /// The file stays where it is, since someone may still be copying it.
    fn reject(&mut self, name: &str) {
        self.heads.insert(name.into(), None);
        let file = self.work.store.show(name);
        self.limits.warn(format_args!("{file} is damaged and is not used, so that part may be searched again"));
    }

    pub(super) fn is_sound(&self, entry: &Entry) -> bool {
        entry.name().is_none_or(|name| self.sound.contains(name))
    }

    pub(super) fn is_rejected(&self, entry: &Entry) -> bool {
        entry.name().is_some_and(|name| self.heads.get(name).is_some_and(Option::is_none))
    }

    /// The part, with the bytes of its file. `None` if the survey must be made again.
    pub(super) fn load(&mut self, entry: &Entry, goal: usize) -> Result<Option<Loaded<R::Fact>>> {
        let Some(name) = entry.name() else { return Ok(read(&*self.rows, &entry.link, goal, None)) };
        let Some(bytes) = self.work.store.read(name, u64::MAX)? else { return Ok(None) };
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
        self.work.store.write(&name, &bytes)?;
        self.heads.insert(name.clone(), Some(Arc::new(head)));
        self.sound.insert(name.clone());
        Ok(name)
    }

    /// Goes through the parts that refute this goal, one at a time, for the cuts that they cite. The proof's writer then
    /// reads each again. `None` if the survey must be made again.
    pub(super) fn refutation(&mut self, survey: &Survey, goal: usize) -> Result<Option<ClosedTree<R::Fact>>> {
        let entries: FxHashMap<PartId, &Entry> = survey.proofs.iter().map(|it| (it.link.id, it)).collect();
        let (mut waiting, mut cited, mut files) = (vec![self.root], FxHashSet::default(), FxHashMap::default());
        let mut spare = self.work.room(self.limits);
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
            // A run that is still at work will soon remove the version that is open. Its bytes are held while there is room.
            spare = spare.saturating_sub(if entry.is_open() { bytes.len() } else { 0 });
            files.insert(
                entry.link.id,
                entry.name().map(|name| (name.to_owned(), (entry.is_open() && spare > 0).then_some(bytes))),
            );
        }
        let (work, rows) = (Arc::clone(self.work), Arc::clone(&self.rows));
        let load = Box::new(move |link: &Link| {
            let changed = || Error::Engine("a part of the search changed while the proof was written".into());
            let file = match files.get(&link.id).ok_or_else(changed)? {
                None => None,
                Some((name, Some(bytes))) => Some((&**name, bytes.clone())),
                Some((name, None)) => Some((&**name, work.store.read(name, u64::MAX)?.ok_or_else(changed)?)),
            };
            Ok(read(&*rows, link, goal, file).ok_or_else(changed)?.part.into_refutation(rows.program()))
        });
        let root = Node::link(survey.proofs[0].link.clone());
        Ok(Some(ClosedTree {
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
