//! What the browser page asks of the library. A request and its answer are JSON, so the page holds no rule of the game.

mod check;
mod position;

use std::{io::Read, sync::Arc};

use serde::Deserialize;
use serde_json::{Value, json};

use crate::{
    hex::{
        geometry::{heat::Share, position::Position},
        positions::names,
    },
    job::explore::LongestPaths,
    kit::picture::{Scene, svg},
    reference::published,
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::board::{Board, Cell, Question, WinningPath},
};
use position::{Drawing, Stones};

/// The longest side on which the page counts paths. Larger boards would keep a phone busy for too long.
const MAX_SIDE: u32 = 19;

/// What the page lends to the library.
pub trait Host: Send + Sync {
    /// Shows how the work is going.
    fn report(&self, progress: &str);

    /// The content of a file that came with the request.
    fn open(&self, name: &str) -> Option<Box<dyn Read>>;
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Request {
    /// The paper's position to start from.
    Paper,
    Rules(Stones),
    Hint(Stones),
    /// Only tells whether the cells make a question.
    Question(Asked),
    Count(Asked),
    Heat(Asked),
    Sample {
        question: Asked,
        seed: u64,
    },
    /// Only tells whether the path is one of the longest.
    Longest(Sample),
    Picture(Drawing),
    PathPicture(Sample),
    HeatPicture(Asked),
    Inspect(position::Unread),
    Check,
}

#[derive(Deserialize)]
struct Asked {
    board: String,
    through: Vec<String>,
    avoid: Vec<String>,
}

impl Asked {
    fn question(&self) -> Result<Question> {
        Question::new(small(&self.board)?, cells(&self.through)?, cells(&self.avoid)?).map_err(unsupported)
    }
}

#[derive(Deserialize)]
struct Sample {
    question: Asked,
    path: Vec<String>,
}

impl Sample {
    fn validated(&self) -> Result<(Question, WinningPath)> {
        let question = self.question.question()?;
        let path = WinningPath::new(question.board(), cells(&self.path)?).map_err(unsupported)?;
        if !question.admits(&path) {
            return Err(unsupported("it does not fit the pinned and forbidden cells"));
        }
        Ok((question, path))
    }
}

/// Answers requests. It keeps the paths of the last question, since the next request is most often about the same.
pub struct Page {
    host: Arc<dyn Host>,
    last: Option<(Question, LongestPaths)>,
}

impl Page {
    /// A page that has been asked nothing yet.
    pub fn new(host: Arc<dyn Host>) -> Self {
        Self { host, last: None }
    }

    /// The answer as `{"answer": ...}`, or else `{"error": "..."}`.
    pub fn answer(&mut self, request: &[u8]) -> String {
        match serde_json::from_slice(request).map_err(unsupported).and_then(|request| self.run(request)) {
            Ok(answer) => json!({ "answer": answer }),
            Err(error) => json!({ "error": error.to_string() }),
        }
        .to_string()
    }

    fn run(&mut self, request: Request) -> Result<Value> {
        let host = Arc::clone(&self.host);
        let limits = &Limits::default().with_progress(move |progress| host.report(&progress.to_string()));
        Ok(match request {
            Request::Paper => {
                let (side, stones) = (published::puzzle().n, published::puzzle().cells.split(' '));
                json!({ "board": format!("{side}x{side}"), "stones": stones.collect::<Vec<_>>() })
            }
            Request::Rules(stones) => position::rules(&stones.position()?),
            Request::Hint(stones) => {
                let position = stones.position()?;
                let hint = self.paths(position.board().into(), limits)?.hint_for(&position.into(), limits)?;
                json!({
                    "completions": hint.completions().to_string(),
                    "next": hint.next().map(|cell| cell.to_string()),
                    "remove": names(hint.remove()),
                    "answer": names(hint.answer().cells()),
                })
            }
            Request::Question(asked) => {
                let question = asked.question()?;
                json!({ "board": question.board().to_string(), "through": names(question.through()), "avoid": names(question.avoid()) })
            }
            Request::Count(asked) => position::figures(self.paths(asked.question()?, limits)?),
            Request::Heat(asked) => match self.paths(asked.question()?, limits) {
                Err(Error::NoPath) => Value::Null,
                paths => heat(paths?, limits)?,
            },
            Request::Sample { question, seed } => {
                let path = self.paths(question.question()?, limits)?.samples(seed).next().transpose()?;
                json!(path.map(|path| names(path.cells())))
            }
            Request::Longest(sample) => {
                let (question, path) = sample.validated()?;
                if path.length() < self.paths(question, limits)?.tally().length {
                    return Err(unsupported("it is not one of the longest"));
                }
                json!(names(path.cells()))
            }
            Request::Picture(drawing) => picture(&drawing.scene()?)?,
            Request::PathPicture(sample) => {
                let (question, path) = sample.validated()?;
                picture(&Scene::new(&Position::of(&path).into(), &[], false).restricted(&question))?
            }
            Request::HeatPicture(asked) => {
                let question = asked.question()?;
                picture(&Scene::of_heat(&self.paths(question.clone(), limits)?.heat(limits)?, &question))?
            }
            Request::Inspect(unread) => unread.inspected(&*self.host, limits)?,
            Request::Check => check::verdict(&*self.host, limits),
        })
    }

    fn paths(&mut self, question: Question, limits: &Limits) -> Result<&LongestPaths> {
        let kept = self.last.take().filter(|(last, _)| *last == question);
        let found =
            kept.map_or_else(|| LongestPaths::of(question.clone(), limits).map(|paths| (question, paths)), Ok)?;
        Ok(&self.last.insert(found).1)
    }
}

fn heat(paths: &LongestPaths, limits: &Limits) -> Result<Value> {
    let heat = paths.heat(limits)?;
    let cell = |cell: Cell| {
        let percent = match heat.share(cell) {
            Share::None => 0,
            Share::Percent(percent) => percent,
            Share::All => 100,
        };
        (cell.to_string(), json!({ "percent": percent, "count": heat.by_cell[&cell].to_string() }))
    };
    let mut answer = position::figures(paths);
    answer["cells"] = Value::Object(heat.board.cells().map(cell).collect());
    Ok(answer)
}

fn picture(scene: &Scene) -> Result<Value> {
    let mut text = Vec::new();
    svg::write(scene, &mut text).map_err(unsupported)?;
    Ok(String::from_utf8_lossy(&text).into())
}

fn unsupported(why: impl std::fmt::Display) -> Error {
    Error::Unsupported(why.to_string())
}

fn board(size: &str) -> Result<Board> {
    size.parse().map_err(|why| unsupported(format!("`{size:.40}` is not a board: {why}")))
}

/// A board that the page can count on.
fn small(size: &str) -> Result<Board> {
    let board = board(size)?;
    if board.columns().max(board.rows()) > MAX_SIDE {
        return Err(unsupported(format!("{board} is too large for this page, which goes up to {MAX_SIDE}x{MAX_SIDE}")));
    }
    Ok(board)
}

fn cells(names: &[String]) -> Result<Vec<Cell>> {
    names
        .iter()
        .map(|name| name.parse().map_err(|why| unsupported(format!("`{name:.40}` is not a cell: {why}"))))
        .collect()
}

#[cfg(test)]
mod tests;
