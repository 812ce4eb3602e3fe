//! Pajek: sections that open with a star. A project file holds several networks, and partitions and vectors beside them.

use std::collections::HashMap;

use super::{Builder, Sink, builder::Extras, words};
use crate::runtime::malformed::Malformed;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    /// Before a network's `*Vertices`.
    Opening,
    Vertices,
    Edges {
        is_directed: bool,
    },
    /// Each line is a vertex and its neighbours.
    Lists {
        is_directed: bool,
    },
    /// With how many entries have been read.
    Matrix(usize),
    /// A partition or the like. It has a `*Vertices` line of its own, and no edges.
    Other,
}

struct Network {
    builder: Builder,
    labels: HashMap<usize, String>,
    /// How many vertices are the rows of a matrix, if the others are its columns.
    first_mode: Option<usize>,
    section: Section,
}

pub(super) fn read(text: &str, sink: Sink) -> Result<(), Malformed> {
    let (mut network, mut title, mut is_aside) = (None::<Network>, None, false);
    for (line, number) in words::lines(text, &['%', '#']) {
        let at = Malformed::on::<String>(number);
        let Some(heading) = line.strip_prefix('*') else {
            match &mut network {
                Some(network) => network.entry(line).map_err(at)?,
                None if is_aside => {}
                None => return Err(at("a Pajek network opens with a line such as `*Vertices 34`".into())),
            }
            continue;
        };
        let (word, rest) = heading.split_once(char::is_whitespace).unwrap_or((heading, ""));
        let section = section(word).ok_or_else(|| at(format!("`*{word:.40}` is no section of a Pajek file")))?;
        if matches!(section, Section::Opening | Section::Vertices | Section::Other) {
            network.take().map_or(Ok(()), |network| sink(network.finish().map_err(&at)?))?;
        }
        match (section, &mut network) {
            (Section::Opening, _) => (title, is_aside) = (Some(rest.trim().to_owned()), false),
            (Section::Other, _) => is_aside = true,
            (_, None) if is_aside => {}
            (Section::Vertices, _) => network = Some(Network::new(rest, title.take()).map_err(at)?),
            (_, Some(network)) => network.enter(section).map_err(at)?,
            (_, None) => return Err(at("edges come before any `*Vertices` line".into())),
        }
    }
    match network {
        Some(network) => sink(network.finish().map_err(Malformed::on(text.lines().count()))?),
        None if title.is_some() => Err(words::cut_short(text, "the last network has no `*Vertices` line")),
        None => Ok(()),
    }
}

fn section(word: &str) -> Option<Section> {
    let word = word.to_lowercase();
    let is_directed = word.starts_with("arcs");
    Some(match word.as_str() {
        "network" => Section::Opening,
        "vertices" => Section::Vertices,
        "edges" | "arcs" | "links" => Section::Edges { is_directed },
        "edgeslist" | "arcslist" => Section::Lists { is_directed },
        "matrix" => Section::Matrix(0),
        "partition" | "vector" | "permutation" | "cluster" | "hierarchy" => Section::Other,
        _ => return None,
    })
}

impl Network {
    fn new(counts: &str, title: Option<String>) -> Result<Self, String> {
        let mut counts = counts.split_whitespace().map(|word| words::count(word, "vertices"));
        let mut builder = Builder::numbered(counts.next().ok_or("`*Vertices` should say how many there are")??, 1)?;
        let first_mode = counts.next().transpose()?.filter(|rows| (1..builder.order()).contains(rows));
        builder.title = title;
        Ok(Self { builder, labels: HashMap::new(), first_mode, section: Section::Vertices })
    }

    /// The rows of a matrix, and the vertex of its first column.
    fn shape(&self) -> (usize, usize) {
        (self.first_mode.unwrap_or(self.builder.order()), self.first_mode.unwrap_or(0))
    }

    fn enter(&mut self, next: Section) -> Result<(), String> {
        let ((rows, offset), order) = (self.shape(), self.builder.order());
        match std::mem::replace(&mut self.section, next) {
            Section::Matrix(read) if read < rows * (order - offset) => {
                Err(format!("the matrix is cut short: it has {read} of its {} entries", rows * (order - offset)))
            }
            _ => Ok(()),
        }
    }

    fn entry(&mut self, line: &str) -> Result<(), String> {
        let (words, (rows, offset), builder) = (words::quoted(line)?, self.shape(), &mut self.builder);
        match (self.section, &words[..]) {
            (Section::Vertices, [vertex, rest @ ..]) => {
                let label = rest.first().copied().unwrap_or_default();
                if self.labels.insert(builder.by_number(vertex)?, label.into()).is_some() {
                    return Err(format!("the vertex `{vertex}` is listed twice"));
                }
            }
            (Section::Edges { is_directed }, words) => {
                // One relation of several may be named first, as in `2: 1 5`.
                let [one, other, rest @ ..] = &words[usize::from(words[0].ends_with(':'))..] else {
                    return Err("this edge is cut short: it needs two vertices".into());
                };
                let has_weight = rest.first().is_some_and(|word| words::is_number(word));
                builder.edge(builder.by_number(one)?, builder.by_number(other)?, Extras { is_directed, has_weight })?;
            }
            (Section::Lists { is_directed }, [vertex, others @ ..]) => {
                let (vertex, extras) = (builder.by_number(vertex)?, Extras { is_directed, has_weight: false });
                others.iter().try_for_each(|other| builder.edge(vertex, builder.by_number(other)?, extras))?;
            }
            (Section::Matrix(read), values) => {
                let columns = builder.order() - offset;
                for (value, place) in values.iter().zip(read..) {
                    let value: f64 = value.parse().map_err(|_| format!("`{value:.40}` is not an entry of a matrix"))?;
                    if place >= rows * columns {
                        return Err(format!("the matrix has more than its {rows} rows of {columns} entries"));
                    } else if value != 0.0 {
                        let extras = Extras { is_directed: offset == 0, has_weight: (value - 1.0).abs() > 0.0 };
                        builder.edge(place / columns, offset + place % columns, extras)?;
                    }
                }
                self.section = Section::Matrix(read + values.len());
            }
            _ => {}
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Builder, String> {
        let (listed, order) = (self.labels.len(), self.builder.order());
        if self.section == Section::Vertices {
            return Err("the network is cut short: it has no `*Edges` or `*Arcs` section".into());
        } else if listed > 0 && listed < order {
            self.builder
                .notes
                .push(format!("only {listed} of the {order} vertices are listed, so the rest go by their numbers"));
        }
        self.enter(Section::Other)?;
        self.builder.label(self.labels);
        Ok(self.builder)
    }
}
