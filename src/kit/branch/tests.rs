//! Our two solvers for the LP, against HiGHS.

use fastrand::Rng;

use super::{
    Column, ColumnKind, Program, Row, Sense,
    first_order::FirstOrder,
    highs::Highs,
    lp::{Algorithm, Lp, Status},
    simplex::Simplex,
};
use crate::runtime::limits::Limits;

/// It holds at this point.
fn random_row(point: &[i64], rng: &mut Rng) -> Row<()> {
    let mut terms: Vec<(i64, usize)> = (0..point.len()).map(|column| (rng.i64(-2..=2), column)).collect();
    terms.retain(|term| term.0 != 0 && rng.usize(..point.len()) < 6);
    let (value, slack) = (terms.iter().map(|&(weight, column)| weight * point[column]).sum::<i64>(), rng.i64(0..2));
    let (sense, bound) = [(Sense::Equal, value), (Sense::AtLeast, value - slack), (Sense::AtMost, value + slack)]
        [rng.usize(..5).div_ceil(2)];
    Row { facts: Vec::new(), terms, sense, bound }
}

/// Rows come and go and columns are fixed, as in a search. Each answer must also be borne out by its multipliers.
#[test]
fn the_simplex_and_the_first_order_method_agree_with_highs() {
    let (limits, mut infeasible, mut errors) = (Limits::default(), 0, Vec::new());
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let columns: Vec<_> = (0..rng.usize(3..150))
            .map(|_| Column { name: (), most: rng.i64(1..3), counts: rng.bool(), role: ColumnKind::Choice })
            .collect();
        let point: Vec<i64> = columns.iter().map(|it| rng.i64(0..=it.most)).collect();
        let (mut ranges, mut program) =
            (columns.iter().map(|it| [0, it.most]).collect::<Vec<_>>(), Program { columns, rows: Vec::new() });
        let mut lps: [Box<dyn Lp>; 3] = [
            Box::new(Highs::new(&program).unwrap()),
            Box::new(Simplex::new(&program)),
            Box::new(FirstOrder::new(&program)),
        ];
        for _ in 0..8 {
            let rows: Vec<_> = (0..=point.len() / 4).map(|_| random_row(&point, rng)).collect();
            let column = rng.usize(..point.len());
            let value = if rng.usize(..5) == 0 { rng.i64(0..2) } else { point[column] };
            ranges[column] = [value; 2];
            for lp in &mut lps {
                lp.add(&rows.iter().map(Row::line).collect::<Vec<_>>()).unwrap();
                lp.bound(column, value, value);
            }
            program.rows.extend(rows);
            let [exact, simplex, rough] =
                lps.each_mut().map(|lp| lp.solve(Algorithm::Warm, f64::NEG_INFINITY, usize::MAX, &limits).unwrap());
            let shown = |lp: &mut dyn Lp, status| {
                let duals = lp.duals(status);
                let mut gains: Vec<f64> =
                    program.columns.iter().map(|it| f64::from(it.counts && !duals.is_ray)).collect();
                let mut bound = 0.0;
                for (row, &dual) in
                    program.rows.iter().zip(&duals.values).filter(|(row, it)| row.allows((**it * 1e9) as i64))
                {
                    row.terms.iter().for_each(|&(weight, column)| gains[column] += dual * weight as f64);
                    bound -= dual * row.bound as f64;
                }
                bound
                    + gains
                        .iter()
                        .zip(&ranges)
                        .map(|(gain, range)| gain * range[usize::from(*gain > 0.0)] as f64)
                        .sum::<f64>()
            };
            let Status::Optimal(optimum) = exact else {
                assert!(simplex == Status::Infeasible && shown(&mut *lps[1], simplex) < -1e-6, "{seed}");
                infeasible += 1;
                break;
            };
            assert!(
                matches!(simplex, Status::Optimal(it) if (it - optimum).abs() < 0.01),
                "{seed}: {simplex:?} {optimum}"
            );
            assert!((shown(&mut *lps[1], simplex) - optimum).abs() < 0.01, "{seed}");
            errors.push(shown(&mut *lps[2], rough) - optimum);
            let goes: Vec<bool> =
                lps[1].slack_rows().into_iter().map(|is_slack| is_slack && rng.usize(..4) == 0).collect();
            if rng.bool() {
                for lp in &mut lps {
                    lp.remove(&goes).unwrap();
                }
                let mut goes = goes.iter();
                program.rows.retain(|_| goes.next() == Some(&false));
            }
        }
    }
    // The first-order method always gives a true bound, and as a rule a close one.
    errors.sort_by(f64::total_cmp);
    assert!(errors[0] > -1e-4 && errors[errors.len() * 3 / 4] < 0.2, "{errors:?}");
    assert!((5..55).contains(&infeasible), "both endings must come up: {infeasible}");
}
