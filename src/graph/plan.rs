//! The plan for a graph. The methods that are sure to end probe it and say what they will cost, and the cheapest is taken.
//! Branch-and-cut cannot tell, and may be far quicker. So it first gets a share of that cost.

use std::{sync::Arc, time::Duration};

use super::{
    Plan, Step, Task,
    frontier::{Order, method::FrontierMethod, proof::Tables},
    growth::{EveryPath, Growth, Purpose, Survey},
    ilp::{
        method::{BranchAndCut, bound_so_far},
        search::charges,
    },
    local::{Local, after_a_local_search},
    outside, sat,
    shape::Shape,
    tuning::{
        BEAM_VERTICES, BEAMS, HORIZON, HUGE, PROBE_SECONDS, PRUNING_SECONDS, RIVALS_SHARE, SAT_SECONDS, SAT_VERTICES,
        SET_UP_SECONDS, WRITING,
    },
};
use crate::{
    kit::branch::Work,
    runtime::{
        HAS_SOLVERS,
        error::{Error, Result},
        limits::Limits,
        refusal::Refusal,
        size::SizeLimit,
    },
    solve::{Aim, Cost, Engine, Options, Outside, Refutation, Runner, Subject, When},
    trusted::{
        ProofKind,
        graph::{Question, Statement},
    },
};

impl Subject for Question {
    type Statement = Statement;

    fn refuted_length(statement: &Statement) -> usize {
        statement.length
    }

    fn no_path(&self) -> Error {
        if self.is_cycle { Error::NoInducedCycle } else { Error::NoInducedPath }
    }

    fn name(&self) -> String {
        self.graph.to_string()
    }

    fn plan_to_solve(&self, options: &Options, limits: &Limits) -> Result<Plan> {
        let planner = Planner::new(self, options, limits);
        let steps = match options.engine {
            None => return planner.to_solve(),
            Some(engine @ (Engine::Ilp | Engine::Sat)) => planner.refuters(Some(engine))?,
            Some(Engine::Local) if limits.time_left().is_some() => vec![Step::always(Local { work: None })],
            Some(engine) => planner.finder(engine)?,
        };
        Ok(after_a_local_search(self, steps))
    }

    fn plan_to_prove(&self, options: &Options, limits: &Limits) -> Result<(Plan, ProofKind)> {
        #[cfg(unix)]
        crate::kit::store::manifest_text::admit(self)?;
        let by = match (options.proof, options.engine) {
            (Some(ProofKind::Waste), _) => return Err(Refusal::OnlyForBoards("a proof by wasted triangles").into()),
            _ if options.by_branch_and_cut => Some(Engine::Ilp),
            _ if options.proof == Some(ProofKind::Sat) || options.solver.is_some() => Some(Engine::Sat),
            (_, engine) => engine.filter(|engine| matches!(engine, Engine::Ilp | Engine::Sat)),
        };
        let plan = match &options.outside {
            None => Planner::new(self, options, limits).to_prove(by)?,
            Some(Outside::Lrat(_)) => return Err(Refusal::OnlyForBoards("--from-lrat").into()),
            Some(Outside::Pbp(file)) => Plan::new(self, vec![Step::always(outside::Outside(file.clone()))]),
        };
        Ok((plan.proving(options.length), ProofKind::CuttingPlanes))
    }

    fn refute_at_once(task: &Task, work: &Arc<Work>) -> Result<(Refutation<Self>, ProofKind)> {
        Ok((bound_so_far(task, work)?, ProofKind::CuttingPlanes))
    }

    /// No cost depends on the length.
    fn likely_lengths(&self) -> Vec<usize> {
        vec![0]
    }
}

/// The dynamic program that counts, and the plan that says which lengths are worth following.
pub(crate) fn plan_to_count(question: &Question, may_prune: bool, limits: &Limits) -> Result<(FrontierMethod, Plan)> {
    let frontier = FrontierMethod::of(question, &Shape::of(question), charges, may_prune, true, limits)?;
    let plan =
        if frontier.prunes { after_a_local_search(question, Vec::new()) } else { Plan::new(question, Vec::new()) };
    Ok((frontier, plan))
}

/// Trying every path, if that would count sooner than the dynamic program, which has no cost where the graph is too wide for it.
pub(crate) fn cheaper_count(question: &Question, tables: Option<Cost>, limits: &Limits) -> Option<Survey> {
    let seconds = Some(tables.map_or(60.0 * HORIZON.seconds, |it| it.seconds)).filter(|&it| it > PROBE_SECONDS)?;
    Survey::of(question, Purpose::Count, false, limits).ok().filter(|it| it.seconds() < seconds)
}

fn turn(seconds: f64) -> When<Question> {
    When::For(Duration::from_secs_f64(RIVALS_SHARE * seconds.min(1e9)))
}

struct Planner<'a> {
    question: &'a Question,
    options: &'a Options,
    limits: &'a Limits,
    shape: Shape,
}

impl<'a> Planner<'a> {
    fn new(question: &'a Question, options: &'a Options, limits: &'a Limits) -> Self {
        Self { question, options, limits, shape: Shape::of(question) }
    }

    fn to_solve(&self) -> Result<Plan> {
        let (question, has_others) = (self.question, self.refuters(Some(Engine::Ilp)));
        let survey = self.survey(Purpose::Solve).ok().filter(|it| it.seconds().is_finite() || !HAS_SOLVERS);
        let seconds = survey.as_ref().map_or(f64::INFINITY, |it| it.seconds() / self.limits.threads() as f64);
        // Should its estimate be far too low, it gives up, and the others follow all the same.
        let every_path = survey.map(|survey| Step::always(EveryPath { survey, may_give_up: has_others.is_ok() }));
        if seconds < PROBE_SECONDS {
            return Ok(Plan::new(question, every_path.into_iter().chain(has_others.unwrap_or_default()).collect()));
        }
        let (others, is_lp_weak) = (self.refuters(None), !self.shape.suits_the_lp());
        let steps = match self.frontier(is_lp_weak && seconds > 10.0 * PROBE_SECONDS) {
            Some(it) if it.cost.seconds < seconds.min(HORIZON.seconds) && (!it.prunes || is_lp_weak) => {
                self.first_turn(it.cost.seconds).into_iter().chain([Step::always(it)]).collect()
            }
            frontier if seconds < f64::INFINITY || every_path.is_some() => {
                let steps = [frontier.and_then(|it| self.in_beams(it)), self.first_turn(seconds), every_path];
                steps.into_iter().flatten().chain(others.unwrap_or_default()).collect()
            }
            frontier => {
                let refuters = match others {
                    // A graph of any size gets the bound of its LP. That takes long, so the path must improve meanwhile.
                    others
                        if self.limits.time_left().is_some() && (others.is_err() || self.shape.core_size() > HUGE) =>
                    {
                        vec![Step::always(self.branch_and_cut()), Step::new(Local { work: None }, When::Beside)]
                    }
                    others => others?,
                };
                frontier.and_then(|it| self.in_beams(it)).into_iter().chain(refuters).collect()
            }
        };
        Ok(after_a_local_search(question, steps))
    }

    fn to_prove(&self, by: Option<Engine>) -> Result<Plan> {
        // A SAT solver's search cannot be stored, so it would only take threads from the one that can.
        let refuters = self.refuters(by.or(self.options.keeps_work.then_some(Engine::Ilp)))?;
        let mut steps = match self.options.engine {
            Some(engine) => self.finder(engine)?,
            None if self.question.graph.order() <= BEAM_VERTICES => Vec::new(),
            None => Vec::from_iter(
                self.frontier(false).filter(|it| !it.prunes && it.cost.is_within(HORIZON)).map(Step::always),
            ),
        };
        if let Some((cost, [search, proof])) = by.is_none().then(|| self.sure_proof()).flatten() {
            let first = match (self.first_turn(cost.seconds), refuters.get(1)) {
                // A race is by the clock anyway.
                (Some(_), Some(racer)) => vec![Step::new(self.branch_and_cut(), turn(cost.seconds)), racer.clone()],
                (Some(first), None) => vec![first],
                (None, _) => vec![Step::new(self.branch_and_cut(), When::ForItsBound)],
            };
            steps.retain(|it| it.method.about().name != search.method.about().name);
            steps.extend([search].into_iter().chain(first).chain([proof]));
        }
        Ok(after_a_local_search(self.question, [steps, refuters].concat()))
    }

    /// The cheaper of the two proofs that are sure to end, with its cost: the search that settles the length, and the writer.
    fn sure_proof(&self) -> Option<(Cost, [Step; 2])> {
        let survey = self.survey(Purpose::Solve).ok();
        let least = survey.as_ref().map_or(f64::INFINITY, |it| it.seconds() * WRITING);
        let tables = (least > PROBE_SECONDS).then(|| Tables::of(self.question, self.limits)).flatten();
        let tables = tables.filter(|it| it.cost.is_within(HORIZON));
        let to_beat = tables.as_ref().map_or(HORIZON.seconds, |it| it.cost.seconds);
        let by_growth = survey.filter(|_| least < to_beat).and_then(|it| self.by_growth(it));
        let by_tables =
            || tables.and_then(|it| Some((it.cost, [Step::always(self.frontier(false)?), Step::always(it)])));
        by_growth.filter(|it| it.0.seconds <= to_beat && it.0.is_within(HORIZON)).or_else(by_tables)
    }

    /// The size of this proof turns on the exact length. To search the tree costs a tiny part of it, so that is the probe.
    fn by_growth(&self, survey: Arc<Survey>) -> Option<(Cost, [Step; 2])> {
        let search = Step::always(EveryPath { survey, may_give_up: true });
        let trial = Runner::new(Plan::new(self.question, vec![search.clone()]), None).ok()?;
        trial.run(Aim::Settle, &self.limits.for_a_trial()).ok().filter(|_| trial.incumbent.is_settled())?;
        let known = trial.incumbent.known().max(self.options.length.unwrap_or(2).max(2) as usize - 1);
        let survey = self.survey(Purpose::Prove(known)).ok()?;
        Some((survey.proof_cost(), [search, Step::always(Growth(survey))]))
    }

    /// Branch-and-cut for a share of so many seconds, if that is enough for its first LPs. The share is counted in work, so that
    /// runs repeat. The clock only guards against work that is far slower than usual.
    fn first_turn(&self, seconds: f64) -> Option<Step> {
        let (mut method, is_possible) = (self.branch_and_cut(), HAS_SOLVERS && self.shape.admits_the_lp().is_ok());
        let share = *method.budget.insert(RIVALS_SHARE * seconds);
        let set_up = SET_UP_SECONDS * self.shape.core_size() + PRUNING_SECONDS * self.question.graph.order() as f64;
        (is_possible && share > set_up).then(|| Step::new(method, turn(5.0 * seconds + 5.0)))
    }

    fn survey(&self, purpose: Purpose) -> Result<Arc<Survey>, Refusal> {
        let probe = || Survey::of(self.question, purpose, !self.options.ignores_symmetry, self.limits).map(Arc::new);
        self.limits.timed("probing the tree of paths", probe)
    }

    fn branch_and_cut(&self) -> BranchAndCut {
        BranchAndCut::of(&self.shape, !self.options.ignores_symmetry)
    }

    /// The dynamic program, if an order is found in good time. The other methods must have time left.
    fn frontier(&self, is_thorough: bool) -> Option<FrontierMethod> {
        let a_third =
            self.limits.time_left().map_or_else(|| self.limits.clone(), |left| self.limits.for_at_most(left / 3));
        FrontierMethod::of(self.question, &self.shape, charges, true, is_thorough, &a_third).ok()
    }

    /// The dynamic program as a way to a good path, where the local search may not find the best one.
    fn in_beams(&self, mut frontier: FrontierMethod) -> Option<Step> {
        frontier.widest_beam = frontier.prunes.then_some(BEAMS[0]);
        let is_of_use = frontier.prunes && frontier.order.has_joins() && self.question.graph.order() > BEAM_VERTICES;
        is_of_use.then(|| Step::always(frontier))
    }

    /// The step of an engine that was asked for, unless that is the local search or a refuter.
    fn finder(&self, engine: Engine) -> Result<Vec<Step>> {
        Ok(match engine {
            Engine::Construct => return Err(Refusal::OnlyForBoards("the construction").into()),
            Engine::Dp => match FrontierMethod::of(self.question, &self.shape, charges, true, true, self.limits) {
                // The run will end at once, with what is known at first sight.
                Err(error) if error.is_limit() => Vec::new(),
                frontier => vec![Step::always(frontier?)],
            },
            Engine::Exhaustive => {
                vec![Step::always(EveryPath { survey: self.survey(Purpose::SolveAnyway)?, may_give_up: false })]
            }
            Engine::Local | Engine::Given | Engine::Ilp | Engine::Sat => Vec::new(),
        })
    }

    /// The methods that search with no estimate, unless one of them is asked for.
    fn refuters(&self, by: Option<Engine>) -> Result<Vec<Step>, Refusal> {
        let graph = &self.question.graph;
        let admits_sat =
            if self.question.is_cycle { Err(Refusal::OnlyForPaths("SAT")) } else { SizeLimit::Sat.admit_graph(graph) };
        if !HAS_SOLVERS {
            return Err(Refusal::NoSolvers);
        } else if by == Some(Engine::Sat) {
            return admits_sat.map(|()| vec![Step::always(self.sat())]);
        }
        self.shape.admits_the_lp()?;
        let is_a_race =
            by.is_none() && graph.order() <= SAT_VERTICES && admits_sat.is_ok() && !self.shape.suits_the_lp();
        let racer = is_a_race
            .then(|| self.sat())
            .filter(|it| it.seconds < HORIZON.seconds)
            .map(|it| Step::new(it, When::Beside));
        Ok([Step::always(self.branch_and_cut())].into_iter().chain(racer).collect())
    }

    /// Its clauses gain from a narrow graph as the states of the dynamic program do.
    fn sat(&self) -> sat::Sat {
        let states = Order::of(self.question, false, self.limits).ok().flatten().map_or(1e24, |it| it.states);
        sat::Sat { seconds: SAT_SECONDS * states.sqrt() }
    }
}
