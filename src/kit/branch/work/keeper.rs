//! Plays one run's role: it takes the most pressing open part, searches it for a while, stores it, and looks round again.

use std::{
    sync::PoisonError,
    time::{Duration, Instant},
};

use super::{
    Rows, RunRole, Standing,
    deal::{Deal, Details},
    file::{self, Head, State},
    pieces,
    survey::{Entry, Loaded, Survey, Surveyor},
    versions::Version,
};
use crate::{
    kit::branch::{
        Ending, Goals, Link, News, PartId, Problem,
        search::{Halt, Listener, Outgrown, TreeSearch},
        tree::Part,
        worker::{Brief, Pause},
    },
    runtime::error::{Error, Result},
};

/// The search is stored after this long. If storing is slow it waits for up to twice as long, which is still under a minute.
const BETWEEN_SAVES: Duration = Duration::from_secs(20);
/// After this long it looks for the others' solutions, and reports.
const BETWEEN_LOOKS: Duration = Duration::from_secs(1);

/// A part gets this share of the room. It is then stored in a moment, which is all that some job runners wait after a signal.
const PARTS_IN_THE_ROOM: usize = 8;
/// A part that has outgrown that is divided into so many.
const PIECES: usize = 4;

pub(super) struct Keeper<'a, P: Problem, R> {
    problem: &'a P,
    surveyor: Surveyor<'a, R>,
    least: usize,
    rises: bool,
    /// It begins with the first part that needs it.
    search: Option<TreeSearch<'a, P>>,
    /// The part that was last stored, with the name of its file.
    held: Option<(String, Part<P::Fact>)>,
    saving_took: Duration,
}

impl<'a, P: Problem, R: Rows<Name = P::Name, Fact = P::Fact>> Keeper<'a, P, R> {
    pub(super) fn new(problem: &'a P, surveyor: Surveyor<'a, R>, goals: Goals) -> Self {
        let (Goals::Falling { least, .. } | Goals::Beyond(least) | Goals::Rising(least)) = goals;
        let rises = matches!(goals, Goals::Rising(_));
        Self { problem, surveyor, least, rises, search: None, held: None, saving_took: Duration::ZERO }
    }

    /// Stores a search that has outgrown the memory, in pieces.
    pub(super) fn take_over(&mut self, (search, mut part): Outgrown<'a, P>) -> Result<()> {
        part.root.forget_bounds();
        let root = Entry { link: Link { id: self.surveyor.root, cube: Vec::new() }, number: 0, versions: Vec::new() };
        self.save(
            &root,
            &mut part,
            &search,
            (State::Open, search.nodes() as u64 + 1),
            Some(PIECES * PARTS_IN_THE_ROOM),
        )?;
        self.search = Some(search);
        Ok(())
    }

    fn room(&self) -> usize {
        self.surveyor.work.room(self.surveyor.limits) / PARTS_IN_THE_ROOM
    }

    pub(super) fn run(&mut self, hear: Listener<P>) -> Result<Ending<P::Fact>> {
        let (role, mut halt) = (self.surveyor.work.role, Ok(Halt::Paused));
        loop {
            let survey = self.surveyor.survey(
                self.least,
                self.rises,
                if let RunRole::Shard(it) = role { Some(it) } else { None },
            )?;
            self.publish(&survey, None);
            let (open, next) = (survey.open().count(), self.most_pressing(&survey));
            if open > 0 && survey.others.is_none() && survey.proofs.iter().all(|it| self.surveyor.is_sound(it)) {
                self.problem.hear_bound(survey.bound().max(survey.goal - 1), 0);
            }
            // A split that is cut short deals out what it has, so that the shards can begin all the same.
            if halt.as_ref().is_err_and(Error::is_limit) && matches!(role, RunRole::Split(_)) {
                self.deal(&survey)?;
            }
            match std::mem::replace(&mut halt, Ok(Halt::Paused))? {
                Halt::Stuck => return Ok(Ending::Stuck),
                _ if survey.known >= survey.goal => return Ok(Ending::Met),
                _ => {}
            }
            match (role, next) {
                (RunRole::Whole, None) => {
                    (self.search, self.held) = (None, None);
                    if let Some(refutation) = self.surveyor.refutation(&survey, survey.goal)? {
                        hear(News::Refuted(survey.goal));
                        return Ok(Ending::Refuted(refutation));
                    }
                }
                _ if self.audit(&survey).unwrap_or_else(|error| {
                    halt = Err(error);
                    true
                }) => {}
                (RunRole::Split(wanted), _) if open == 0 || open >= wanted => {
                    return self.deal(&survey).map(|()| Ending::Left);
                }
                (_, None) => return Ok(Ending::Left),
                (_, Some(entry)) => {
                    let pieces =
                        if let RunRole::Split(wanted) = role { Some(1 + (wanted - open).div_ceil(open)) } else { None };
                    halt = self.work_on(entry, &survey, pieces, hear);
                }
            }
        }
    }

    fn is_ours(&self, entry: &Entry) -> bool {
        if let RunRole::Shard(shard) = self.surveyor.work.role { shard.takes(entry.number) } else { true }
    }

    /// A part that is stuck goes first, since the search ends if that is so. Then the highest bound.
    fn most_pressing<'s>(&self, survey: &'s Survey) -> Option<&'s Entry> {
        let is_stuck = |it: &Entry| it.head().is_some_and(|head| head.state == State::Stuck);
        let is_held = |it: &Entry| self.held.as_ref().is_some_and(|held| it.name() == Some(&held.0));
        let ours = survey.open().filter(|it| is_stuck(it) || self.is_ours(it));
        ours.max_by_key(|it| (is_stuck(it), survey.bound_of(it), is_held(it), hardness(it)))
    }

    /// Reads those of our parts that have not been read yet, and says if there were any.
    fn audit(&mut self, survey: &Survey) -> Result<bool> {
        let mut has_read = false;
        for entry in survey.entries.iter().chain(&survey.proofs) {
            if self.is_ours(entry) && !self.surveyor.is_sound(entry) && !self.surveyor.is_rejected(entry) {
                self.surveyor.limits.check_time()?;
                self.surveyor.load(entry, survey.goal)?;
                has_read = true;
            }
        }
        Ok(has_read)
    }

    /// Numbers the open parts, the hardest first, so that each shard gets its share of those.
    fn deal(&self, survey: &Survey) -> Result<()> {
        let mut open: Vec<&Entry> = survey.open().collect();
        open.sort_by_key(|it| std::cmp::Reverse(hardness(it)));
        let detail = |it: &&Entry| {
            (it.link.cube.iter().copied().map(file::choice).collect(), survey.bound_of(it).min(survey.bound()))
        };
        let details = Some(Details { closed: survey.closed, parts: open.iter().map(detail).collect() });
        let deal = Deal {
            round: survey.round.saturating_add(1),
            parts: open.iter().map(|it| it.link.id.0).collect(),
            details,
        };
        let ((name, bytes), work) = (deal.file(self.surveyor.root)?, self.surveyor.work);
        work.store.write(&name, &bytes).and_then(|()| work.store.sync())
    }

    /// Searches a part until it is due to be stored, another is more pressing, or it has so many open nodes, which then become parts.
    fn work_on(&mut self, entry: &Entry, survey: &Survey, pieces: Option<usize>, hear: Listener<P>) -> Result<Halt> {
        let limits = self.surveyor.limits;
        limits.check_time()?;
        let begun = Instant::now();
        let mut search = self.search.take().map_or_else(|| TreeSearch::new(self.problem, self.rises, limits), Ok)?;
        let mut part = if let Some((_, part)) = self.held.take().filter(|held| entry.name() == Some(&held.0)) {
            part
        } else if let Some(Loaded { part, history, .. }) = self.surveyor.load(entry, survey.goal)? {
            search.adopt(&history);
            part
        } else {
            self.search = Some(search);
            return Ok(Halt::Paused);
        };
        let (due, nodes) =
            (Instant::now() + (10 * self.saving_took).clamp(BETWEEN_SAVES, 2 * BETWEEN_SAVES), search.nodes());
        let effort = |search: &TreeSearch<P>| {
            entry.head().map_or(0, |it| it.effort).saturating_add((search.nodes() - nodes) as u64 + 1)
        };
        let mut brief = Brief { room: self.room(), ..Brief::new(survey.goal) };
        // To turn to another part takes a tenth of the time at most.
        let turn_ends = Instant::now() + 10 * (begun.elapsed() + self.saving_took);
        let rivals = survey.open().filter(|it| self.is_ours(it) && it.link.id != entry.link.id);
        let highest_rival =
            rivals.map(|it| survey.bound_of(it)).max().filter(|_| self.rises && pieces.is_none()).unwrap_or(0);
        let mut search_on = |part: &mut Part<P::Fact>, search: &mut TreeSearch<P>| {
            brief.pause =
                Some(Pause { after_round: due.min(Instant::now() + BETWEEN_LOOKS), at_once: due, open_nodes: pieces });
            let halt = search.decide(part, &mut brief, hear);
            search.pass_on(hear);
            search.known = search.known.max(self.surveyor.work.store.exchange_solutions()?);
            // Storing the part takes memory too.
            if matches!(halt, Ok(Halt::Paused)) && self.surveyor.work.is_kept && limits.is_half_of_memory_used() {
                Err(Error::MemoryLimit)
            } else {
                halt
            }
        };
        let halt = loop {
            match search_on(&mut part, &mut search) {
                Ok(Halt::Paused)
                    if Instant::now() < if part.root.most < highest_rival { turn_ends.min(due) } else { due } =>
                {
                    let fresh = Head::of(&part, State::Open, effort(&search), self.problem.program());
                    self.publish(survey, Some((entry.link.id, &fresh)));
                }
                halt => break halt,
            }
        };
        let (start, effort) = (Instant::now(), effort(&search));
        search.leave(&mut part);
        let pieces = pieces.filter(|_| matches!(halt, Ok(Halt::Spread | Halt::Full) | Err(_)));
        let state = if matches!(halt, Ok(Halt::Stuck)) { State::Stuck } else { State::Open };
        let name = limits.timed("storing parts", || self.save(entry, &mut part, &search, (state, effort), pieces))?;
        (self.search, self.held, self.saving_took) =
            (Some(search), part.root.is_open().then_some((name, part)), start.elapsed());
        halt
    }

    /// Stores the pieces before the part that links to them, and only then removes its earlier versions.
    fn save(
        &mut self,
        entry: &Entry,
        part: &mut Part<P::Fact>,
        search: &TreeSearch<P>,
        (state, effort): (State, u64),
        pieces: Option<usize>,
    ) -> Result<String> {
        let (id, program, history, room) = (entry.link.id, self.problem.program(), search.history(), self.room());
        let mut store = |id: PartId, part: &Part<P::Fact>, state: State, effort: u64| {
            let (state, history) = match state {
                _ if part.root.is_open() => (state, history.clone()),
                State::Divided => (state, Vec::new()),
                _ => (State::Closed, Vec::new()),
            };
            self.surveyor.store(id, part, Head::of(part, state, effort, program), history)
        };
        let store_piece = &mut |id, piece: &Part<P::Fact>| store(id, piece, State::Open, 0).map(drop);
        let is_large = pieces::spill(id, part, room / 4, store_piece)? > room / 4 * 3;
        let pieces = pieces.or(is_large.then_some(PIECES)).filter(|_| part.root.is_open() && state == State::Open);
        let is_divided = pieces.map_or(Ok(false), |pieces| pieces::divide(id, part, pieces, store_piece))?;
        let name = store(id, part, if is_divided { State::Divided } else { state }, effort)?;
        self.surveyor.work.store.sync()?;
        // A version from another copy of the folder stays if its bound is better. So does the first version of a piece,
        // which is small, and is a warm start if a later one is damaged.
        let own = |it: &Head| it.bound.unwrap_or(usize::MAX);
        let bound = if is_divided {
            entry.head().map_or(usize::MAX, own)
        } else if part.root.is_open() {
            part.root.most
        } else {
            0
        };
        for (place, Version { name: earlier, head, .. }) in entry.versions.iter().enumerate() {
            if head.is_open() && head.effort > 0 && *earlier != name && (place == 0 || own(head) >= bound) {
                self.surveyor.work.store.remove(earlier);
            }
        }
        Ok(name)
    }

    /// Tells how the search stands, with one part perhaps further along than its file.
    fn publish(&self, survey: &Survey, fresh: Option<(PartId, &Head)>) {
        let head = |entry: &'_ Entry| fresh.filter(|it| it.0 == entry.link.id).map(|it| it.1);
        let heads: Vec<Option<&Head>> = survey.entries.iter().map(|it| head(it).or(it.head())).collect();
        let bounds =
            survey.open().map(|it| survey.bound_of(it).min(head(it).and_then(|it| it.bound).unwrap_or(usize::MAX)));
        let goal = survey.goal.max(fresh.map_or(0, |it| it.1.goal));
        let standing = Standing::of(survey, &heads, goal, bounds.max().unwrap_or(0).min(survey.bound()));
        *self.surveyor.work.standing.lock().unwrap_or_else(PoisonError::into_inner) = Some(standing);
        let known = if goal > survey.goal { goal - 1 } else { survey.known };
        self.surveyor.limits.reporting(move || (known, standing.bound)).report(format_args!("{standing}"));
    }
}

/// The highest bound of the LP among its waiting nodes. A part with no file has it all to do.
fn hardness(entry: &Entry) -> i64 {
    entry.head().map_or(i64::MAX, |head| head.waiting.last().map_or(0, |it| it.0))
}
