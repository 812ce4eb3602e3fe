//! `hexcert compare`.

use std::fmt::Write;

use serde_json::{Value, json};

use super::{
    Exit,
    columns::aligned,
    console::{Console, Report},
    findings::{finding, within_one_stone},
    options::{self, Sides},
};
use crate::{
    hex::sweep,
    job::{
        count::{Counting, Request, board::OnBoard},
        solve,
    },
    kit::tally::{Count, Tally},
    reference::{conjecture, published, standing::CountStanding},
    runtime::{
        error::{Error, Result},
        limits::Limits,
        parallel,
    },
    solve::Engine,
    trusted::board::{Board, Question},
};

/// Past these, an engine would take many minutes and is skipped.
const MAX_ILP_CELLS: usize = 400;
const MAX_SAT_CELLS: usize = 900;
const MAX_SAT_COUNT: u64 = 20_000;

/// Work out the same boards by each search method, and check that they agree with each other and with Selinger's paper
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  hexcert compare 1..12
  hexcert compare 1..8 1..8              rectangles too
  hexcert compare 13..20 --time-limit 60"
)]
pub(super) struct Args {
    /// The sides of the squares, such as 1..12; with ROWS_RANGE, the columns
    #[arg(value_parser = options::sides)]
    range: Sides,
    /// The numbers of rows, to compare on rectangles
    #[arg(value_parser = options::sides)]
    rows_range: Option<Sides>,
}

/// What one source says of one figure.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Says {
    Length(usize),
    Count(String),
    Skipped,
    /// The engine gave no answer, for this reason.
    Undecided(&'static str),
    /// The paper does not cover the board.
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Verdict {
    Agree,
    /// Those that ran agree.
    Skipped,
    Undecided,
    Disagree,
}

const KEYS: [&str; 8] = ["ilp", "sat", "dp", "formula", "published", "dp_count", "sat_count", "published_count"];

const FORMULA: usize = 3;

struct Comparison {
    board: Board,
    /// One for each of [`KEYS`].
    figures: [Says; 8],
    /// The length at which SAT counted, which must agree too.
    counted_at: Says,
}

impl Args {
    pub(super) fn run(self, console: &Console, limits: &Limits) -> Result<Exit> {
        let rows = compare(&options::boards(&self.range, self.rows_range.as_ref(), true)?, limits);
        // Where the formula is a theorem, it has its own column.
        let conjectures = rows.iter().any(|row| !conjecture::is_proved(row.board));
        let keys = ["board"]
            .iter()
            .chain(&KEYS)
            .chain(conjectures.then_some(&"conjecture"))
            .chain(&["count_standing", "verdict"]);
        let mut table = vec![keys.map(|key| key.replace('_', " ")).collect()];
        table.extend(rows.iter().map(|row| row.cells(conjectures)));
        let exit = Exit::worst(rows.iter().map(|row| match row.verdict() {
            Verdict::Agree | Verdict::Skipped => Exit::Done,
            Verdict::Undecided => Exit::Undecided,
            Verdict::Disagree => Exit::No,
        }));
        let mut text = aligned(&table, 2);
        text.extend(rows.iter().filter_map(|row| finding(row.board, row.length()?)));
        text.extend(within_one_stone(rows.iter().map(|row| row.board)));
        _ = writeln!(
            text,
            "{}",
            match exit {
                Exit::Done => "Every engine that ran agrees.",
                Exit::No => "The sources DISAGREE.",
                _ => "Undecided: not every engine finished.",
            }
        );
        let json = json!({ "ok": exit == Exit::Done, "rows": rows.iter().map(Comparison::json).collect::<Vec<_>>() });
        console.report(&Report { text, json, exit })
    }
}

/// The fastest engines run first, so that a time limit costs the fewest figures.
fn compare(boards: &[Board], limits: &Limits) -> Vec<Comparison> {
    let lengths = |engine, most_cells| {
        parallel::map(boards, 0, limits, |&board, limits| {
            let found = (board.cell_count() <= most_cells)
                .then(|| solve::longest(&Question::from(board), Some(engine), limits));
            says(found.as_ref(), |path| Says::Length(path.length()))
        })
    };
    let swept = parallel::map(boards, 0, limits, |&board, limits| sweep::count(&board.into(), limits));
    let (by_sat, by_ilp) = (lengths(Engine::Sat, MAX_SAT_CELLS), lengths(Engine::Ilp, MAX_ILP_CELLS));
    let jobs: Vec<_> = boards.iter().copied().zip(swept).collect();
    let listed = parallel::map(&jobs, 0, limits, |(board, swept), limits| {
        let too_many = swept.as_ref().is_ok_and(|tally| !matches!(tally.count, Count::Small(..=MAX_SAT_COUNT)));
        (!too_many && board.cell_count() <= MAX_SAT_CELLS).then(|| {
            let counting =
                OnBoard::new(&(*board).into(), Request { engine: Some(Engine::Sat), ..Request::LONGEST }, limits)?;
            counting.tallies(limits)?.pop().ok_or(Error::NoPath)
        })
    });

    let (length, count) = (|it: &Tally| Says::Length(it.length), |it: &Tally| Says::Count(it.count()));
    let row = |place: usize| {
        let ((board, swept), listed) = (&jobs[place], listed[place].as_ref());
        let entry = published::entry(*board);
        let figures = [
            by_ilp[place].clone(),
            by_sat[place].clone(),
            says(Some(swept), length),
            published::closed_form(*board).map_or(Says::Nothing, Says::Length),
            entry.map_or(Says::Nothing, |entry| Says::Length(entry.length)),
            says(Some(swept), count),
            says(listed, count),
            entry.map_or(Says::Nothing, |entry| Says::Count(entry.count.to_string())),
        ];
        Comparison { board: *board, figures, counted_at: says(listed, length) }
    };
    (0..boards.len()).map(row).collect()
}

fn says<T>(run: Option<&Result<T>>, figure: impl Fn(&T) -> Says) -> Says {
    match run {
        None | Some(Err(Error::Refused(_))) => Says::Skipped,
        Some(Err(Error::TimeLimit)) => Says::Undecided("timed out"),
        Some(Err(Error::MemoryLimit)) => Says::Undecided("out of memory"),
        Some(Err(_)) => Says::Undecided("failed"),
        Some(Ok(answer)) => figure(answer),
    }
}

impl Says {
    fn json(&self) -> Value {
        match self {
            Self::Length(length) => json!(length),
            Self::Count(count) => json!(count),
            Self::Skipped => json!("skipped"),
            Self::Undecided(why) => json!(why),
            Self::Nothing => Value::Null,
        }
    }
}

impl Comparison {
    fn verdict(&self) -> Verdict {
        let all = || self.figures.iter().chain([&self.counted_at]);
        let clash = |one: &Says, other: &Says| {
            matches!((one, other), (Says::Length(_), Says::Length(_)) | (Says::Count(_), Says::Count(_)))
                && one != other
        };
        match () {
            () if all().any(|one| all().any(|other| clash(one, other))) => Verdict::Disagree,
            () if all().any(|says| matches!(says, Says::Undecided(_))) => Verdict::Undecided,
            () if all().any(|says| *says == Says::Skipped) => Verdict::Skipped,
            () => Verdict::Agree,
        }
    }

    fn verdict_name(&self) -> &'static str {
        match self.verdict() {
            Verdict::Agree => "agree",
            Verdict::Skipped => "partly skipped",
            Verdict::Undecided => "undecided",
            Verdict::Disagree => "disagree",
        }
    }

    /// The length that an engine found.
    fn length(&self) -> Option<usize> {
        self.figures[..3].iter().find_map(|says| if let Says::Length(length) = says { Some(*length) } else { None })
    }

    /// How surely the dynamic program's count is known.
    fn count_standing(&self) -> Option<&'static str> {
        let [_, _, Says::Length(length), _, _, Says::Count(count), ..] = &self.figures else { return None };
        Some(CountStanding::of(self.board, *length, count).name())
    }

    fn cells(&self, with_conjecture: bool) -> Vec<String> {
        let (mut figures, mut formula) =
            (self.figures.clone(), conjecture::length(self.board).map_or(Says::Nothing, Says::Length));
        if conjecture::is_proved(self.board) {
            figures[FORMULA] = std::mem::replace(&mut formula, Says::Nothing);
        }
        let conjecture = with_conjecture.then_some(formula);
        let shown = figures.iter().chain(&conjecture).map(|says| match says.json() {
            Value::Null => "-".into(),
            Value::String(text) => text,
            number => number.to_string(),
        });
        let last = [self.count_standing().unwrap_or("-"), self.verdict_name()].map(String::from);
        [self.board.to_string()].into_iter().chain(shown).chain(last).collect()
    }

    fn json(&self) -> Value {
        let figures = KEYS.into_iter().zip(self.figures.iter().map(Says::json));
        [("board", json!(self.board.to_string()))]
            .into_iter()
            .chain(figures)
            .chain([
                ("conjecture", json!(conjecture::length(self.board))),
                ("theorem", json!(conjecture::is_proved(self.board))),
                ("proved_range", json!(conjecture::proved_range(self.board))),
                ("count_standing", json!(self.count_standing())),
                ("verdict", json!(self.verdict_name())),
            ])
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::board;

    #[test]
    fn one_differing_figure_is_a_disagreement_and_a_missing_one_is_no_agreement() {
        let verdict = |place: usize, says: Says| {
            let mut figures =
                std::array::from_fn(|at| if at < 5 { Says::Length(11) } else { Says::Count("23".into()) });
            figures[place] = says;
            Comparison { board: board(5, 5), figures, counted_at: Says::Length(11) }.verdict()
        };
        assert_eq!(verdict(0, Says::Length(11)), Verdict::Agree);
        assert!((0..5).all(|place| verdict(place, Says::Length(12)) == Verdict::Disagree));
        assert!((5..8).all(|place| verdict(place, Says::Count("24".into())) == Verdict::Disagree));
        assert_eq!(verdict(0, Says::Skipped), Verdict::Skipped);
        assert_eq!(verdict(6, Says::Undecided("timed out")), Verdict::Undecided);
    }
}
