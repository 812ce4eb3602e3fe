//! Runs the job of a request, and words its answer.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
};

use serde_json::{Value, json};

use super::{
    pictures::drawing,
    request::{Asked, Input, Job, Request, bad, choice},
};
use crate::{
    hex::positions::names,
    job::{
        check,
        count::{self, Counting, Wanted, board::OnBoard, graph::InGraph},
        gather::Gathered,
        prove::{Certified, Outcome, Proving},
        solve,
    },
    kit::tally::{Count, Tally},
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    solve::{
        Engine, Options, Subject,
        incumbent::{Incumbent, Paths, Solution},
    },
    trusted::{Demand, Fault, board, graph, manifest::MANIFEST, verdict::Established},
};

/// The best path and bound so far, for a job that is cut short. Its argument says whether there is memory for the path.
type Teller = Arc<dyn Fn(bool) -> Value + Send + Sync>;

#[derive(Default)]
pub(super) struct Best(Mutex<Option<Teller>>);

impl Best {
    pub(super) fn teller(&self) -> Option<Teller> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn set(&self, teller: Teller) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(teller);
    }

    fn follow<S: Certified>(&self, incumbent: &Arc<Incumbent<S>>) {
        let incumbent = Arc::clone(incumbent);
        self.set(Arc::new(move |has_room| {
            let solution = has_room.then(|| incumbent.solution()).flatten();
            solution.map_or_else(|| no_path_yet(incumbent.upper_bound()), |it| found::<S>(&it))
        }));
    }
}

fn found<S: Certified>(solution: &Solution<S::Path>) -> Value {
    json!({ "path": S::names(solution.path()), "upper_bound": solution.upper_bound(), "optimal": solution.is_optimal() })
}

fn no_path_yet(upper_bound: usize) -> Value {
    json!({ "path": [], "upper_bound": upper_bound, "optimal": false })
}

pub(super) struct Running<'a> {
    pub(super) request: &'a Request,
    pub(super) input: &'a Input,
    pub(super) limits: &'a Limits,
    pub(super) best: &'a Best,
}

impl Running<'_> {
    pub(super) fn run(&self, tell: &dyn Fn(Value)) -> Result<Value> {
        let asked = self.request.asked(self.input, tell)?;
        self.limits.report(format_args!("starting"));
        match asked {
            _ if self.request.job == Job::Check => self.check(asked.as_ref(), tell),
            Some(Asked::Board(question, start)) => {
                self.search::<OnBoard>(&question, start.as_ref(), question.board().cell_count())
            }
            Some(Asked::Graph(question, start)) => {
                self.search::<InGraph>(&question, start.as_ref(), question.graph().order())
            }
            None => Err(bad("there is no subject")),
        }
    }

    /// No path is longer than `size`.
    fn search<C: Counting<Subject: Certified>>(
        &self,
        question: &C::Subject,
        start: Option<&<C::Subject as Paths>::Path>,
        size: usize,
    ) -> Result<Value> {
        let (limits, engine) = (self.limits, choice("engine", self.request.engine.as_deref())?);
        if self.request.job == Job::Count {
            return counted::<C>(question, engine, self.request.length, limits);
        }
        let options = &Options { engine, length: self.request.length, ..Options::default() };
        self.best.set(Arc::new(move |_| no_path_yet(size)));
        if self.request.job == Job::Solve {
            let runner = solve::runner(question, options, start, limits)?;
            self.best.follow(&runner.incumbent);
            return solve::best(&runner, limits).map(|(solution, _)| found::<C::Subject>(&solution));
        }
        let proving = Proving::new(question, options, start, limits)?;
        self.best.follow(&proving.runner.incumbent);
        match proving.run(&self.input.folder, limits)? {
            Outcome::Proved(proved) => {
                let kept = proved.kept.as_deref().map(bytes);
                Ok(
                    json!({ "claim": claim(&C::Subject::established(proved.verified)), "folder": bytes(&self.input.folder), "kept": kept }),
                )
            }
            Outcome::Reachable(_) => {
                let best = proving.runner.incumbent.solution().ok_or_else(|| question.no_path())?;
                Ok(json!({ "reachable": found::<C::Subject>(&best) }))
            }
        }
    }

    fn check(&self, asked: Option<&Asked>, tell: &dyn Fn(Value)) -> Result<Value> {
        let folder = &one_certificate(&self.input.folder)?;
        let established = check::any(folder, self.limits.quota()).map_err(|why| Error::from_rejection(&why))?;
        let demand = match asked {
            Some(Asked::Board(question, _)) => question.clone().into(),
            Some(Asked::Graph(question, _)) => question.clone().into(),
            None => Demand { conditions: self.request.conditions(&established.scope().place), ..Demand::default() },
        };
        check::insist(&Demand { allows_weaker: self.request.allow_weaker, ..demand }, &established, folder)?;
        if let (None, Established::Graph(verified)) = (asked, &established) {
            drawing(verified.question().graph(), None).into_iter().for_each(tell);
        }
        Ok(json!({ "claim": claim(&established), "folder": bytes(folder) }))
    }
}

fn counted<C: Counting<Subject: Subject>>(
    question: &C::Subject,
    engine: Option<Engine>,
    length: Option<u32>,
    limits: &Limits,
) -> Result<Value> {
    if !matches!(engine, None | Some(Engine::Dp | Engine::Sat | Engine::Exhaustive)) {
        return Err(bad("only the engines 'dp', 'sat' and 'exhaustive' can count"));
    }
    let length = length.map(|it| it as usize);
    let request =
        count::Request { engine, wanted: length.map_or(Wanted::Longest, Wanted::Exactly), ..count::Request::LONGEST };
    let tallies = C::new(question, request, limits)?.tallies(limits)?;
    let tally = tallies.into_iter().find(|it| length.is_none_or(|length| it.length == length));
    let tally =
        tally.or(length.map(|length| Tally { length, count: Count::ZERO })).ok_or_else(|| question.no_path())?;
    // Python limits the digits of a decimal number that it reads.
    Ok(json!({ "length": tally.length(), "hexadecimal": tally.number().to_str_radix(16) }))
}

fn one_certificate(path: &Path) -> Result<PathBuf> {
    let unjudged = |why: String| Error::Rejected(Fault::unjudged(why).in_file(path));
    let gathered = Gathered::at(&[path.to_owned()]).map_err(|why| match why {
        Error::Io { source, .. } => unjudged(source.to_string()),
        other => unjudged(other.to_string()),
    })?;
    match &gathered.folders[..] {
        [folder] => Ok(folder.clone()),
        [first, ..] if first == path => Ok(first.clone()),
        [] => Err(unjudged(format!("there is no certificate here, since there is no {MANIFEST}"))),
        all => Err(unjudged(format!("this folder holds {} certificates. Check each one by itself", all.len()))),
    }
}

/// The lists of a question about a graph, by name.
fn lists(question: &graph::Question) -> [Vec<&str>; 4] {
    question.conditions().map(|(_, set)| {
        let mut names: Vec<&str> = set.iter().map(|&vertex| question.graph().name(vertex)).collect();
        names.sort_unstable();
        names
    })
}

fn claim(established: &Established) -> Value {
    match established {
        Established::Board(it) => json!({
            "board": [it.board().columns(), it.board().rows()],
            "cycle": false,
            "conditions": [[], [], names(it.question().through()), names(it.question().avoid())],
            "path": board::Question::names(it.path()),
            "unreachable": it.unreachable(),
            "sharp": it.is_sharp(),
        }),
        Established::Graph(it) => json!({
            "board": null,
            "cycle": it.question().is_cycle,
            "conditions": lists(it.question()),
            "path": it.path().vertices(),
            "unreachable": it.unreachable(),
            "sharp": it.is_sharp(),
        }),
    }
}

/// A file's name need not be text.
pub(super) fn bytes(path: &Path) -> &[u8] {
    path.as_os_str().as_encoded_bytes()
}
