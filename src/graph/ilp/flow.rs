//! A graph's integer program for other solvers, with a flow that rules out every cycle.
//!
//! Each vertex of the path uses up one unit. Flow enters only at an end, or at the root of a cycle, and runs only along the path's edges, so it
//! cannot reach a separate cycle. Variables go by numbers, and the names of the vertices stand only in comments.

use std::{collections::BTreeSet, fmt::Write};

use crate::{
    kit::{
        branch::{Column, ColumnKind, Program, Row, Sense},
        models::linear::Linear,
    },
    trusted::{
        Inequality,
        graph::{Graph, Question, Rule, Statement, Vertex},
    },
};

/// The comments that say which vertex each x stands for. They are short lines of ASCII, which any reader can skip.
pub(crate) fn names(graph: &Graph) -> Vec<String> {
    const WIDTH: usize = 100;
    let mut lines = vec!["The names of the vertices, as JSON strings. A long one goes on in the next line.".to_owned()];
    for vertex in graph.each_vertex() {
        let mut pieces = vec![String::new()];
        for sign in graph.name(vertex).chars() {
            pieces.extend((pieces[pieces.len() - 1].len() > WIDTH).then(String::new));
            let last = pieces.len() - 1;
            match sign {
                ' '..='~' if !"\"\\".contains(sign) => pieces[last].push(sign),
                _ => sign.encode_utf16(&mut [0; 2]).iter().for_each(|unit| _ = write!(pieces[last], "\\u{unit:04x}")),
            }
        }
        lines.extend(pieces.iter().map(|piece| format!("x{} \"{piece}\"", graph.x(vertex))));
    }
    lines
}

/// Maximizes the vertices, of which there must be `length` or more.
pub(crate) fn model(question: &Question, length: Option<usize>, cuts: bool) -> Linear {
    let (graph, noun, most_ends) = (&question.graph, question.noun(), if question.is_cycle { 1 } else { 2 });
    let mut model = Model { graph, program: Program { columns: Vec::new(), rows: Vec::new() } };
    // Unlike the statement, this must admit a path of one vertex, which has both ends there.
    graph.each_vertex().for_each(|vertex| _ = model.column(format!("x{}", vertex.0 + 1), 1));
    graph.each_vertex().for_each(|vertex| _ = model.column(format!("e{}", vertex.0 + 1), most_ends));
    graph.edges().for_each(|(one, other)| _ = model.column(format!("y{}_{}", one + 1, other + 1), 1));
    let statement = Statement::new(question.clone(), length.unwrap_or(0));
    for (rule, number) in statement.rules().zip(1..) {
        let (Inequality { mut terms, bound }, is_equation) = (statement.inequality(&rule), rule.is_equation());
        let name = match rule {
            Rule::EndIsOnPath(_) if question.is_cycle => "root",
            Rule::EndIsOnPath(_) | Rule::NoCycle(_) | Rule::Gives(_) | Rule::Takes(_) => continue,
            Rule::Length if length.is_none() => continue,
            Rule::Avoid(vertex) if !question.avoid.contains(&vertex) => continue,
            Rule::IsEnd(vertex) => {
                terms[1].0 *= question.ends.iter().filter(|set| set.contains(&vertex)).count() as i64;
                "end"
            }
            Rule::Needs(..) => "needs",
            Rule::Both(_) => "both",
            Rule::Degree(_) => "degree",
            Rule::Ends => "ends",
            Rule::OneIn(_) => "one_in_set",
            Rule::Through(_) => "through",
            Rule::Avoid(_) => "avoid",
            Rule::Length => "length",
        };
        model.row(format!("{name}_{number}"), terms, if is_equation { Sense::Equal } else { Sense::AtLeast }, bound);
    }
    // Each end can feed its own half of the path.
    model.flow(graph.order().div_ceil(most_ends as usize) as i64);
    if cuts {
        model.cliques(!question.is_cycle || length > Some(3));
    }
    let (names, marks) = (names(graph), if question.is_cycle { "it is the root" } else { "the ends there" });
    let legend =
        format!("x3: vertex 3 is on the {noun}. e3: {marks}. y3_4: the edge is on it. f, s: flow, and its source.");
    let opb = [
        format!("hexcert: the longest induced {noun} of {graph}. Any objective is MINUS its number of vertices."),
        format!("Every model is one induced {noun}, which holds vertex i when variable x(i) is true."),
    ];
    Linear {
        program: model.program,
        name: format!("induced_{noun}"),
        counted: Some("vertices"),
        title: format!(
            "hexcert: the longest induced {noun} of {graph}, as a flow model {} cuts.",
            if cuts { "with clique" } else { "without" }
        ),
        legend: [legend].into_iter().chain(names.iter().cloned()).collect(),
        opb_comment: opb.into_iter().chain(names).collect(),
        mark: None,
    }
}

struct Model<'a> {
    graph: &'a Graph,
    program: Program<String, String>,
}

impl Model<'_> {
    /// Gives the new variable's number, from 1 as in the statement.
    fn column(&mut self, name: String, most: i64) -> usize {
        let counts = self.program.columns.len() < self.graph.order();
        self.program.columns.push(Column {
            name,
            most,
            counts,
            role: if counts { ColumnKind::Choice } else { ColumnKind::Follower },
        });
        self.program.columns.len()
    }

    fn row(&mut self, name: String, terms: impl IntoIterator<Item = (i64, usize)>, sense: Sense, bound: i64) {
        let terms = terms.into_iter().map(|(coefficient, variable)| (coefficient, variable - 1)).collect();
        self.program.rows.push(Row { facts: vec![name], terms, sense, bound });
    }

    fn flow(&mut self, most: i64) {
        let graph = self.graph;
        let mut balances: Vec<Vec<(i64, usize)>> =
            graph.each_vertex().map(|vertex| vec![(-1, graph.x(vertex))]).collect();
        for edge in graph.each_edge() {
            let [one, other] = graph.ends(edge);
            let [there, back] = [(one, other), (other, one)].map(|(from, to)| {
                let flow = self.column(format!("f{}_{}", from.0 + 1, to.0 + 1), most);
                balances[from].push((-1, flow));
                balances[to].push((1, flow));
                (1, flow)
            });
            self.row(format!("capacity_{}", edge.0 + 1), [there, back, (-most, graph.y(edge))], Sense::AtMost, 0);
        }
        for (vertex, balance) in graph.each_vertex().zip(balances) {
            let (number, source) = (vertex.0 + 1, self.column(format!("s{}", vertex.0 + 1), most));
            self.row(format!("source_{number}"), [(1, source), (-most, graph.e(vertex))], Sense::AtMost, 0);
            self.row(format!("flow_{number}"), balance.into_iter().chain([(1, source)]), Sense::Equal, 0);
        }
    }

    /// The rows of one large clique on each edge that lies in a triangle, as long as they do not swamp the model. Those of its
    /// wedges would rule out a triangle.
    fn cliques(&mut self, has_wedges: bool) {
        const LARGEST: usize = 20;
        let (graph, mut known) = (self.graph, BTreeSet::new());
        let mut room = (100 * graph.edges().len()).min(2_000_000);
        for edge in graph.each_edge() {
            let mut clique = graph.ends(edge).to_vec();
            for apex in graph.apexes(edge) {
                clique.extend(
                    (clique.len() < LARGEST && clique.iter().all(|&it| graph.are_joined(it, apex))).then_some(apex),
                );
            }
            clique.sort_unstable();
            if clique.len() < 3 || !known.insert(clique.clone()) {
                continue;
            }
            let Some(left) = room.checked_sub(2 * clique.len().pow(2)) else { return };
            room = left;
            let terms =
                clique.iter().map(|&it| (1, graph.x(it))).chain(graph.edges_among(&clique).map(|it| (-1, graph.y(it))));
            self.row(format!("clique_{}", known.len()), terms, Sense::AtMost, 1);
            for &tip in clique.iter().filter(|_| has_wedges) {
                let steps = clique.iter().filter_map(|&other: &Vertex| Some((1, graph.y(graph.edge(tip, other)?))));
                self.row(
                    format!("wedge_{}_{}", known.len(), tip.0 + 1),
                    steps.chain([(-1, graph.x(tip))]),
                    Sense::AtMost,
                    0,
                );
            }
        }
    }
}
