//! Whether a true certificate answers the question that was asked. Every route to a verdict asks here.

use std::{collections::BTreeSet, fmt};

use super::{
    board::{self, Board},
    graph::{self, Graph},
    verdict::Established,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Board(Board),
    Graph(Graph),
}

/// With none at all, every path is meant.
#[derive(Clone, Debug, Default)]
pub(crate) struct Conditions {
    /// The names under each of [`Conditions::KEYS`].
    pub(crate) sets: [BTreeSet<String>; 4],
    pub(crate) is_cycle: bool,
}

/// Which paths a question or a certificate speaks of.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scope {
    pub(crate) place: Place,
    pub(crate) conditions: Conditions,
}

/// What a certificate must claim, beyond being true.
///
/// The default is the *plain claim*: that its path is a longest one among all the paths of its own board or graph.
/// A board, a graph or a question converts into the demand for a longest one among exactly those paths.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Demand {
    pub(crate) place: Option<Place>,
    pub(crate) conditions: Conditions,
    pub(crate) allows_weaker: bool,
    pub(crate) stays_sharp: bool,
}

/// How a true certificate fails a demand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shortfall {
    /// With one difference, in words.
    OtherPlace(String),
    /// It is about cycles if this is true, and else about paths.
    OtherKind(bool),
    OtherConditions,
    NotSharp,
}

impl Demand {
    /// Also takes a certificate that is not sharp. If this demand has no conditions, the certificate may have any.
    /// One about cycles never meets a demand about the paths of a graph, nor the other way round.
    pub fn allow_weaker(self) -> Self {
        Self { allows_weaker: true, ..self }
    }

    /// Asks for a sharp certificate even with [`Demand::allow_weaker`].
    pub fn sharp(self) -> Self {
        Self { stays_sharp: true, ..self }
    }

    pub(crate) fn shortfall(&self, established: &Established) -> Option<Shortfall> {
        let Scope { place, conditions } = established.scope();
        let takes_any = self.allows_weaker && self.conditions.is_empty();
        let takes_any_kind = takes_any && self.place.is_none() && !self.conditions.is_cycle;
        if let Some(wanted) = self.place.as_ref().filter(|&wanted| *wanted != place) {
            Some(Shortfall::OtherPlace(difference(&place, wanted)))
        } else if conditions.is_cycle != self.conditions.is_cycle && !takes_any_kind {
            Some(Shortfall::OtherKind(conditions.is_cycle))
        } else if conditions != self.conditions && !takes_any {
            Some(Shortfall::OtherConditions)
        } else {
            (!established.is_sharp() && (self.stays_sharp || !self.allows_weaker)).then_some(Shortfall::NotSharp)
        }
    }
}

impl Established {
    pub(crate) fn scope(&self) -> Scope {
        match self {
            Self::Board(it) => it.question().into(),
            Self::Graph(it) => it.question().into(),
        }
    }
}

impl Place {
    /// A name as [`Conditions`] holds it. A cell may be typed in capitals.
    pub(crate) fn spelling(&self, typed: &str) -> String {
        match (self, typed.parse::<board::Cell>()) {
            (Self::Board(_), Ok(cell)) => cell.to_string(),
            _ => typed.into(),
        }
    }
}

impl Conditions {
    pub(crate) const KEYS: [&str; 4] = ["from", "to", "through", "avoid"];

    pub(crate) fn is_empty(&self) -> bool {
        self.sets.iter().all(BTreeSet::is_empty)
    }
}

/// A path and its reverse are one path, so the two end sets may have changed places.
impl PartialEq for Conditions {
    fn eq(&self, other: &Self) -> bool {
        let ([from, to, ours @ ..], [one_end, other_end, theirs @ ..]) = (&self.sets, &other.sets);
        (ours, self.is_cycle) == (theirs, other.is_cycle)
            && ((from, to) == (one_end, other_end) || (to, from) == (one_end, other_end))
    }
}

impl From<&board::Question> for Scope {
    fn from(question: &board::Question) -> Self {
        let none = &BTreeSet::new();
        let sets = [none, none, question.through(), question.avoid()];
        let conditions =
            Conditions { sets: sets.map(|set| set.iter().map(ToString::to_string).collect()), is_cycle: false };
        Self { place: Place::Board(question.board()), conditions }
    }
}

impl From<&graph::Question> for Scope {
    fn from(question: &graph::Question) -> Self {
        let graph = question.graph();
        let sets = question.conditions().map(|(_, set)| set.iter().map(|&it| graph.name(it).into()).collect());
        Self { place: Place::Graph(graph.clone()), conditions: Conditions { sets, is_cycle: question.is_cycle } }
    }
}

impl From<Scope> for Demand {
    fn from(Scope { place, conditions }: Scope) -> Self {
        Self { place: Some(place), conditions, ..Self::default() }
    }
}

impl From<board::Question> for Demand {
    fn from(question: board::Question) -> Self {
        Scope::from(&question).into()
    }
}

impl From<graph::Question> for Demand {
    fn from(question: graph::Question) -> Self {
        Scope::from(&question).into()
    }
}

impl From<Board> for Demand {
    fn from(board: Board) -> Self {
        board::Question::from(board).into()
    }
}

impl From<Graph> for Demand {
    fn from(graph: Graph) -> Self {
        graph::Question::from(graph).into()
    }
}

impl fmt::Display for Shortfall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OtherPlace(why) => why,
            Self::OtherKind(true) => "it is about cycles, and not about paths",
            Self::OtherKind(false) => "it is about paths, and not about cycles",
            Self::OtherConditions => "it is not about the paths that were asked for",
            Self::NotSharp => "it is not sharp, so a longer path may exist",
        })
    }
}

/// One thing that two unequal places do not share.
fn difference(stored: &Place, wanted: &Place) -> String {
    let lacking = |one: &Graph, other: &Graph| {
        let vertex = one.vertices().iter().find(|name| other.named(name).is_err());
        let mut edges = one.edges().map(|(one_end, other_end)| [one_end, other_end].map(|end| &one.vertices()[end]));
        let edge =
            edges.find(|ends| matches!(ends.map(|it| other.named(it)), [Ok(a), Ok(b)] if other.edge(a, b).is_none()));
        vertex
            .map(|name| format!("vertex `{name:.80}`"))
            .or(edge.map(|[a, b]| format!("edge between `{a:.80}` and `{b:.80}`")))
    };
    let why = match (stored, wanted) {
        (Place::Board(board), _) => format!("it is about the Hex board {board}"),
        (Place::Graph(_), Place::Board(_)) => "it is about a graph".into(),
        (Place::Graph(stored), Place::Graph(wanted)) => {
            let extra = || lacking(stored, wanted).map(|it| format!("the given graph has no {it}"));
            lacking(wanted, stored).map(|it| format!("the certificate has no {it}")).or_else(extra).unwrap_or_default()
        }
    };
    let noun = if matches!(wanted, Place::Board(_)) { "board" } else { "graph" };
    format!("the certificate is not about the given {noun}: {why}")
}
