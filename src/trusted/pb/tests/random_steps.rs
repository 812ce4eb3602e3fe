//! Random steps over a few variables, each held against all assignments by brute force.

use std::{collections::BTreeMap, fmt::Write};

use fastrand::Rng;
use num_bigint::BigInt;

use super::{Constraint, Kernel, Lines, Parser, Quota, step::Step};

/// x1 to x3 are the formula's, and two more come up in the proof.
const NAMES: [&str; 5] = ["x1", "x2", "x3", "y1", "y2"];
const STEPS_PER_PROOF: usize = 60;

/// Bit a is set if the assignment a, itself a set of bits, is a solution. It uses none of the kernel's arithmetic.
fn solutions(constraint: &Constraint) -> u32 {
    let terms: Vec<_> = constraint.terms().iter().map(|term| (term.weight.widened(), term.lit)).collect();
    let degree = constraint.degree().widened();
    let holds = |assignment: &u32| {
        let true_terms =
            terms.iter().filter(|(_, lit)| (assignment >> (lit.variable() - 1) & 1 == 1) == lit.is_positive());
        true_terms.map(|(weight, _)| weight).sum::<BigInt>() >= degree
    };
    (0..32).filter(holds).map(|assignment| 1 << assignment).sum()
}

struct Forger {
    random: Rng,
    /// The numbers of the live constraints.
    live: Vec<usize>,
}

impl Forger {
    /// Small as a rule, and often next to the edge of a machine word.
    fn number(&mut self) -> BigInt {
        let edge = match self.random.u8(..12) {
            edge @ 0..3 => BigInt::from(1) << [31, 63, 127][usize::from(edge)],
            _ => BigInt::from(2),
        };
        (edge + self.random.i8(-2..2)) * if self.random.u8(..6) == 0 { -1 } else { 1 }
    }

    fn name(&mut self, among: usize) -> &'static str {
        NAMES[self.random.usize(..among)]
    }

    fn literal(&mut self, among: usize) -> String {
        format!("{}{}", if self.random.bool() { "~" } else { "" }, self.name(among))
    }

    fn constraint(&mut self, among: usize) -> String {
        let terms = self.several(4, |it| format!("{} {}", it.number(), it.literal(among)));
        format!("{terms} >= {}", self.number())
    }

    fn id(&mut self) -> String {
        match (self.random.u8(..10), self.random.choice(&self.live)) {
            (0, _) | (_, None) => self.random.i8(-3..30).to_string(),
            (1..4, _) => "-1".into(),
            (_, Some(id)) => id.to_string(),
        }
    }

    fn several(&mut self, most: usize, item: impl Fn(&mut Self) -> String) -> String {
        (0..self.random.usize(..=most)).map(|_| item(self)).collect::<Vec<_>>().join(" ")
    }

    fn witness(&mut self) -> String {
        self.several(3, |it| {
            let image = if it.random.bool() { it.random.u8(..2).to_string() } else { it.literal(5) };
            format!("{} -> {image}", it.name(5))
        })
    }

    fn operation(&mut self) -> String {
        match self.random.u8(..12) {
            0..3 => format!("{} +", self.id()),
            3 => format!("{} {} * +", self.literal(5), self.number()),
            4 => format!("{} w", self.name(5)),
            5 => "s".into(),
            other => format!("{} {}", self.number(), ["*", "-", "d", "c", "n", "m"][usize::from(other) - 6]),
        }
    }

    fn step(&mut self) -> String {
        let hint = if self.random.bool() { format!(": {}", self.id()) } else { String::new() };
        match self.random.u8(..20) {
            0..5 => format!("pol {} {};", self.id(), self.several(4, Self::operation)),
            5..7 => format!("rup {} : {};", self.constraint(5), self.several(3, Self::id)),
            7..9 => format!("ia {} : {};", self.constraint(5), self.id()),
            9..11 => format!("red {} : {};", self.constraint(5), self.witness()),
            11 => format!("red {} : {} : subproof", self.constraint(5), self.witness()),
            12 => format!("pbc {} : subproof", self.constraint(5)),
            13 => format!("proofgoal {}", if self.random.bool() { "#1".into() } else { self.id() }),
            14..17 => format!("qed {hint};"),
            17 => format!("deld {};", self.id()),
            18 if self.random.u8(..4) == 0 => format!("delc {} : {} : subproof", self.id(), self.witness()),
            _ => format!("conclusion UNSAT {hint};"),
        }
    }
}

/// The variables keep their numbers, as every text names them in the same order first.
fn parsed(step: &str) -> Step {
    let text = format!("pseudo-Boolean proof version 3.0 pol y1 y2; {step}");
    let mut parser = Parser::begin(Lines::new(text.as_bytes()), 3, u64::MAX).unwrap();
    parser.step().and_then(|_| parser.step()).unwrap().step
}

fn replayed(formula: &[Constraint], steps: &[String]) -> Kernel {
    let mut kernel = Kernel::new(3, formula.iter().cloned(), Quota::UNLIMITED).unwrap();
    for step in steps {
        apply(&mut kernel, step).unwrap();
    }
    kernel
}

fn apply(kernel: &mut Kernel, step: &str) -> Result<bool, super::Flaw> {
    kernel.meet(NAMES.iter().rposition(|name| step.contains(name)).map_or(3, |place| place + 1), 0);
    kernel.apply(parsed(step))
}

/// Tries one proof's steps, and counts those that are accepted by their rule.
fn one_proof(seed: u64, accepted: &mut BTreeMap<String, usize>) {
    let mut forger = Forger { random: Rng::with_seed(seed), live: Vec::new() };
    let (mut formula, mut story) = (Vec::new(), String::new());
    while formula.len() < 3 {
        let text = forger.constraint(3);
        let Step::Rup(constraint, _) = parsed(&format!("rup {text};")) else { unreachable!() };
        // A formula with no solution would allow any step, so only a few are like that.
        if formula.iter().map(solutions).fold(solutions(&constraint), |all, it| all & it) != 0
            || seed.is_multiple_of(16)
        {
            formula.push(constraint);
            _ = writeln!(story, "* {text}");
        }
    }
    let mut known: Vec<u32> = formula.iter().map(solutions).collect();
    let is_satisfiable = known.iter().fold(u32::MAX, |all, it| all & it) != 0;
    let (mut steps, mut kernel) = (Vec::new(), replayed(&formula, &[]));
    // For each open subproof, whether it is a `red`.
    let mut reds: Vec<bool> = Vec::new();
    for _ in 0..STEPS_PER_PROOF {
        let (database, open) = kernel.state();
        forger.live = database.live(0..database.len()).map(|(number, _)| number).collect();
        let common =
            |end: usize| forger.live.iter().filter(|&&it| it <= end).fold(u32::MAX, |all, it| all & known[it - 1]);
        let (before, outside_innermost) = (common(usize::MAX), common(open.last().copied().unwrap_or(usize::MAX)));
        let step = forger.step();
        let Ok(concluded) = apply(&mut kernel, &step) else {
            // A refused step ends a real proof, so the kernel need not survive one.
            kernel = replayed(&formula, &steps);
            continue;
        };
        let rule = step.split(' ').next().unwrap();
        let (database, now_open) = kernel.state();
        let opens = now_open.len() > open.len();
        reds.extend(opens.then_some(rule == "red"));
        let is_red = if rule == "qed" { reds.pop().unwrap() } else { rule == "red" };
        let new = database.live(known.len()..database.len()).map(|(_, it)| solutions(it)).next();
        known.extend(new);
        let outside = database.live(0..now_open.first().copied().unwrap_or(database.len()));
        let still_satisfiable = outside.fold(u32::MAX, |all, (number, _)| all & known[number - 1]) != 0;
        let premises = if rule == "qed" { outside_innermost } else { before };
        let is_implied = opens || is_red || premises & !new.unwrap_or(u32::MAX) == 0;
        let left_behind =
            rule == "qed" && database.live(open[open.len() - 1]..database.len()).count() > new.iter().count();
        assert!(
            (still_satisfiable || !is_satisfiable) && is_implied && !left_behind && !(concluded && is_satisfiable),
            "seed {seed}:\n{story}{}\n{step}",
            steps.join("\n")
        );
        *accepted.entry(format!("{rule}{}", if is_red && rule == "qed" { " of red" } else { "" })).or_default() += 1;
        steps.push(step);
    }
}

/// `HEXCERT_STEPS=10000000` makes it a long run.
#[test]
fn every_accepted_step_is_sound() {
    let wanted = std::env::var("HEXCERT_STEPS").map_or(60_000, |steps| steps.parse().unwrap());
    let mut accepted = BTreeMap::new();
    for seed in 0.. {
        one_proof(seed, &mut accepted);
        if accepted.values().sum::<usize>() >= wanted {
            break;
        }
    }
    println!("{accepted:?}");
    assert!(accepted.len() == 11 && accepted.values().all(|&count| count > 100), "{accepted:?}");
}
