//! The rules.
//!
//! Invariant: outside subproofs, the live constraints have a solution if the formula has one. Inside a
//! subproof, each follows from those outside it and from its assumption. So a contradiction outside
//! subproofs refutes the formula.

use std::{borrow::Cow, cell::LazyCell, iter::once};

use rustc_hash::FxHashSet;

use super::{
    constraint::{Constraint, Image},
    database::Database,
    flaw::{Flaw, MAX_DEPTH},
    propagation::conflicts,
    stack::Stack,
    step::{Id, Operation, Step, Witness},
};
use crate::trusted::{Quota, assignment::Assignment, quota::Meter};

pub(super) struct Kernel {
    database: Database,
    formula_size: usize,
    /// Innermost last.
    open: Vec<Subproof>,
    stack: Stack,
    assignment: Assignment,
    meter: Meter,
    reader_bytes: usize,
}

/// It assumes that its claim is false. That assumption is in slot `first`.
struct Subproof {
    claim: Constraint,
    first: usize,
    purpose: Purpose,
}

enum Purpose {
    Pbc,
    /// A goal of the `red` that it stands in.
    Goal,
    /// With the goals that are proved so far.
    Red(Witness, FxHashSet<Constraint>),
    /// Argues that a deletion loses nothing. A refutation has no need of that, so it is never used.
    Deletion(Witness),
}

impl Kernel {
    pub(super) fn new(variables: usize, formula: impl Iterator<Item = Constraint>, quota: Quota) -> Result<Self, Flaw> {
        let (mut database, mut meter) = (Database::default(), Meter::new(quota));
        database.meet(variables);
        for constraint in formula {
            meter.spend(constraint.terms().len(), database.bytes())?;
            database.add(constraint)?;
        }
        let formula_size = database.len();
        Ok(Self {
            database,
            formula_size,
            open: Vec::new(),
            stack: Stack::default(),
            assignment: Assignment::default(),
            meter,
            reader_bytes: 0,
        })
    }

    /// Before each step: how many variables the proof has named so far, and the memory that its reader holds.
    pub(super) fn meet(&mut self, variables: usize, reader_bytes: usize) {
        self.database.meet(variables);
        self.reader_bytes = reader_bytes;
    }

    /// Checks a step and applies it. True if it is the conclusion, so that the formula is refuted.
    pub(super) fn apply(&mut self, step: Step) -> Result<bool, Flaw> {
        self.meter.spend(1, self.held())?;
        let may_nest = !matches!(
            step,
            Step::Red(..) | Step::OpenRed(..) | Step::Delete(_) | Step::OpenDeletion(..) | Step::Conclusion(_)
        );
        Flaw::InsideSubproof.unless(may_nest || self.open.is_empty())?;
        match step {
            Step::Formula(size) => {
                Flaw::OtherFormula(self.formula_size).unless(size == (self.formula_size as i64).into())
            }
            Step::Pol(operations) => self.pol(operations),
            Step::Rup(claim, hints) => self.rup(claim, &hints),
            Step::Implied(claim, premise) => self.implied(claim, premise),
            Step::Red(claim, witness) => {
                self.redundant(&claim, &witness, &FxHashSet::default(), self.database.len())?;
                self.database.add(claim)
            }
            Step::OpenRed(claim, witness) => self.suppose_not(claim, Purpose::Red(witness, FxHashSet::default())),
            Step::OpenPbc(claim) => self.suppose_not(claim, Purpose::Pbc),
            Step::OpenGoal(id) => self.open_goal(id),
            Step::OpenDeletion(id, witness) => {
                let claim = self.database.get(id)?.clone();
                self.database.delete(id)?;
                self.suppose_not(claim, Purpose::Deletion(witness))
            }
            Step::Qed(contradiction) => self.qed(contradiction),
            // Fewer constraints have more solutions.
            Step::Delete(ids) => ids.into_iter().try_for_each(|id| self.database.delete(id)),
            Step::Nothing => Ok(()),
            Step::Conclusion(contradiction) => return self.refuted(contradiction).map(|()| true),
        }
        .map(|()| false)
    }

    /// `pol`: each entry of the stack follows from the live constraints.
    fn pol(&mut self, operations: Vec<Operation>) -> Result<(), Flaw> {
        let (held, stack) = (self.held(), &mut self.stack);
        for operation in operations {
            let result = match operation {
                Operation::Cite(id) => Cow::Borrowed(self.database.get(id)?),
                Operation::Add if !stack.add()? => continue,
                Operation::Add => Cow::Owned(stack.pop()?),
                Operation::Axiom(lit) => Cow::Owned(Constraint::axiom(lit)),
                Operation::Multiply(factor) => Cow::Owned(stack.pop()?.times(&factor)?),
                Operation::Lower(amount) => Cow::Owned(stack.pop()?.lowered(&amount)?),
                Operation::Weaken(variable) => Cow::Owned(stack.pop()?.weakened(variable)),
                Operation::Saturate => Cow::Owned(stack.pop()?.saturated()),
                Operation::Divide(form, divisor) => Cow::Owned(stack.pop()?.divided(form, &divisor)?),
                Operation::Round(form, divisor) => Cow::Owned(stack.pop()?.rounded(form, &divisor)?),
            };
            stack.push(&result)?;
            self.meter.spend(result.terms().len(), held + stack.bytes())?;
        }
        self.database.add(stack.result()?)
    }

    /// `rup`: if live constraints have no solution in common with the claim's negation, they imply the claim.
    fn rup(&mut self, claim: Constraint, hints: &[Option<Id>]) -> Result<(), Flaw> {
        let negation = claim.negated();
        let follows = if hints.is_empty() {
            self.search(&[&negation])?
        } else {
            let cited = hints.iter().map(|hint| hint.map_or(Ok(&negation), |id| self.database.get(id)));
            let cited: Vec<&Constraint> = cited.collect::<Result<_, _>>()?;
            let spend = |terms| Ok(self.meter.spend(terms, 0)?);
            conflicts(&once(&negation).chain(cited.iter().copied()), &mut self.assignment, spend)?
        };
        Flaw::NoConflict.unless(follows)?;
        self.database.add(claim)
    }

    /// `ia`: a live constraint implies the claim.
    fn implied(&mut self, claim: Constraint, premise: Id) -> Result<(), Flaw> {
        let source = self.database.get(premise)?;
        self.meter.spend(source.terms().len(), 0)?;
        Flaw::NotImplied(premise).unless(source.implies(&claim))?;
        self.database.add(claim)
    }

    /// `red`: take a solution of the constraints before slot `end`. If it satisfies the claim, keep it. If
    /// not, change it by the witness: the goals say that it then satisfies the claim and all of them.
    ///
    /// So with y new, ~y + x ≥ 1 may be added by y → 0. After that, y + ~x ≥ 1 may be added by y → 1: its
    /// goal from the first is x ≥ 1, which holds wherever the second fails.
    fn redundant(
        &mut self,
        claim: &Constraint,
        witness: &Witness,
        proved: &FxHashSet<Constraint>,
        end: usize,
    ) -> Result<(), Flaw> {
        let negation = claim.negated();
        let start = witness.0.keys().map(|&variable| self.database.birth(variable)).fold(end, usize::min);
        let (mut goals, live) = (Vec::new(), self.database.live(start..end));
        // A symmetry maps most constraints to others that are live.
        let lookup = LazyCell::new(|| live.clone().map(|it| it.1).collect::<FxHashSet<_>>());
        for (number, kept) in once((0, claim)).chain(live.clone()) {
            self.meter.spend(kept.terms().len(), 0)?;
            if number == 0 || witness.may_break(kept) {
                let goal = witness.applied_to(kept);
                let is_live = goal.terms().len() == kept.terms().len() && lookup.contains(&goal);
                if !(is_live || negation.implies(&goal) || number > 0 && kept.implies(&goal) || proved.contains(&goal))
                {
                    goals.push((number, goal));
                }
            }
        }
        drop(lookup);
        drop(live);
        for (number, goal) in goals {
            let flaw = if number == 0 { Flaw::WitnessMissesClaim } else { Flaw::WitnessBreaks(number) };
            flaw.unless(self.follows(&goal, &negation)?)?;
        }
        Ok(())
    }

    /// Whether the live constraints and `given` are seen to imply the goal. A counterexample would extend what
    /// propagation forces. So there is none if that conflicts, or makes a live constraint imply the goal.
    fn follows(&mut self, goal: &Constraint, given: &Constraint) -> Result<bool, Flaw> {
        let (assumed, spend) = ([given, &goal.negated()], |terms| Ok(self.meter.spend(terms, 0)?));
        if conflicts(&assumed.into_iter(), &mut self.assignment, spend)? || self.search(&assumed)? {
            return Ok(true);
        }
        let forced = |lit| self.assignment.value(lit).map_or(Image::Literal(lit), Image::Constant);
        let goal = goal.substituted(forced);
        Ok(self.database.all().chain([given]).any(|premise| premise.substituted(forced).implies(&goal)))
    }

    /// Whether these and all the live constraints propagate to a conflict. It is slow, so it has its own quota.
    fn search(&mut self, assumed: &[&Constraint]) -> Result<bool, Flaw> {
        self.meter.search(self.database.len())?;
        let constraints = assumed.iter().copied().chain(self.database.all());
        conflicts(&constraints, &mut self.assignment, |terms| Ok(self.meter.search(terms)?))
    }

    fn suppose_not(&mut self, claim: Constraint, purpose: Purpose) -> Result<(), Flaw> {
        Flaw::TooDeep.unless(self.open.len() < MAX_DEPTH)?;
        let (negation, first) = (claim.negated(), self.database.len());
        self.open.push(Subproof { claim, first, purpose });
        self.database.add(negation)
    }

    /// `proofgoal` is a proof by contradiction, whose claim is a constraint under the witness.
    fn open_goal(&mut self, id: Option<Id>) -> Result<(), Flaw> {
        let Some(Subproof { claim, purpose: Purpose::Red(witness, _) | Purpose::Deletion(witness), .. }) =
            self.open.last()
        else {
            return Err(Flaw::StrayGoal);
        };
        let goal = witness.applied_to(id.map_or(Ok(claim), |id| self.database.get(id))?);
        self.meter.spend(goal.terms().len(), 0)?;
        self.suppose_not(goal, Purpose::Goal)
    }

    /// `qed`: a contradiction shows that the claim follows from what is outside the subproof. Without one,
    /// `red` has its goals to meet. Everything inside rests on the assumption, so it dies here.
    fn qed(&mut self, contradiction: Option<Id>) -> Result<(), Flaw> {
        let Subproof { claim, first, purpose } = self.open.pop().ok_or(Flaw::StrayQed)?;
        match (&purpose, contradiction) {
            (Purpose::Deletion(_), _) => {}
            (Purpose::Red(witness, proved), None) => self.redundant(&claim, witness, proved, first)?,
            (Purpose::Pbc, None) => Flaw::NothingRefuted.unless(self.search(&[])?)?,
            _ => self.refuted(contradiction)?,
        }
        self.database.delete_from(first);
        match (purpose, self.open.last_mut().map(|outer| &mut outer.purpose)) {
            (Purpose::Pbc | Purpose::Red(..), _) => self.database.add(claim)?,
            (Purpose::Goal, Some(Purpose::Red(_, proved))) => _ = proved.insert(claim),
            (Purpose::Goal | Purpose::Deletion(_), _) => {}
        }
        Ok(())
    }

    /// The cited constraint, or else some live one, has no solution.
    fn refuted(&mut self, cited: Option<Id>) -> Result<(), Flaw> {
        if let Some(id) = cited {
            return Flaw::NoContradiction(id).unless(self.database.get(id)?.is_contradiction());
        }
        self.meter.search(self.database.len())?;
        Flaw::NothingRefuted.unless(self.database.all().any(Constraint::is_contradiction))
    }

    fn held(&self) -> usize {
        self.database.bytes() + self.reader_bytes
    }
}

#[cfg(test)]
impl Kernel {
    /// The live constraints, and the slot of each open subproof's assumption.
    pub(super) fn state(&self) -> (&Database, Vec<usize>) {
        (&self.database, self.open.iter().map(|subproof| subproof.first).collect())
    }
}
