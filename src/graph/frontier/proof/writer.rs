//! Writes the table from its last layer back. Each state is one clause: if it holds, the later vertices add no more than it says.
//!
//! New variables say that the later vertices add so much to a counter or to the length, and that a strand joins two edges of the
//! cut. The second means that their later ends have shares of N or more together, which no single vertex can take.

use rustc_hash::FxHashMap;

use super::table::{Choice, State, Table};
use crate::{
    graph::lemmas::Lemmas,
    kit::log::{
        Threshold,
        syntax::{AtLeast, Id, Literal, Pol},
    },
    runtime::{error::Result, limits::Limits},
    trusted::graph::{Edge, Rule, Vertex},
};

/// What is defined and derived for one layer.
#[derive(Default)]
struct Layer<'t> {
    /// For a counter and a number, that the later vertices add so much. The length is the last counter.
    totals: FxHashMap<(usize, usize), Threshold>,
    clauses: FxHashMap<&'t State, Id>,
    /// From a total here to one in the next layer.
    links: FxHashMap<[usize; 3], Id>,
    /// What this layer's vertex makes of two edges at it.
    strands: FxHashMap<[(Edge, Option<Edge>); 2], Id>,
}

struct Writer<'t, 'r, 'a> {
    proof: &'r mut Lemmas<'a>,
    table: &'t Table<'t>,
    place: usize,
    /// This layer, and the next.
    layers: [Layer<'t>; 2],
    pairs: FxHashMap<[Edge; 2], Threshold>,
    variables: usize,
}

/// Gives the contradiction. The table must leave no room for the statement's length.
pub(super) fn write(proof: &mut Lemmas, table: &Table, limits: &Limits) -> Result<Id> {
    let mut writer =
        Writer { proof, table, place: 0, layers: Default::default(), pairs: FxHashMap::default(), variables: 0 };
    for (place, layer) in table.layers.iter().enumerate().rev() {
        limits.report(format_args!("writing the proof: {place} vertices to go"));
        limits.check_time()?;
        writer.place = place;
        writer.layers.swap(0, 1);
        let Layer { totals, clauses, links, strands } = std::mem::take(&mut writer.layers[0]);
        let definitions = totals.into_values().flat_map(|it| [it.only_if, it.when]);
        let spent = definitions.chain(clauses.into_values()).chain(links.into_values()).chain(strands.into_values());
        writer.proof.log.delete(&spent.collect::<Vec<_>>());
        for (state, &most) in layer {
            let clause = writer.state(state, most);
            writer.layers[0].clauses.insert(state, clause);
        }
    }
    let (Writer { proof, layers: [first, _], .. }, mut hints) = (writer, Vec::new());
    for ((counter, _), total) in first.totals {
        let rule =
            table.counters.get(counter).map_or(proof.rule(&Rule::Length), |it| proof.side(&it.rule.0, it.rule.1));
        hints.push(proof.log.pol(&(Pol::from(total.when) + rule)));
    }
    hints.extend(first.clauses.into_values());
    Ok(proof.log.rup(&AtLeast::clause([]), &hints))
}

impl Writer<'_, '_, '_> {
    /// What a state owes to each counter, and the least length that it rules out, where those say anything.
    fn totals(state: &State, most: Option<usize>) -> impl Iterator<Item = (usize, usize)> {
        state.owed.iter().copied().chain(most.map(|it| it + 1)).enumerate().filter(|it| it.1 > 0)
    }

    /// In this layer, or so many later.
    fn total(&mut self, later: usize, (counter, least): (usize, usize)) -> Threshold {
        let (proof, table) = (&mut *self.proof, self.table);
        *self.layers[later].totals.entry((counter, least)).or_insert_with(|| {
            let literal = |&vertex: &Vertex| match table.counters.get(counter) {
                Some(it) => {
                    it.counts[vertex].then(|| Literal::new('x', it.mark.0.variable(proof.graph, vertex)).is(it.mark.1))
                }
                None => Some(proof.x(vertex)),
            };
            let literals: Vec<Literal> = table.order[self.place + later..].iter().filter_map(literal).collect();
            self.variables += 1;
            proof.log.threshold(Literal::new('t', self.variables), least, &literals)
        })
    }

    fn pair(&mut self, one: Edge, other: Edge) -> Threshold {
        let (proof, places, graph) = (&mut *self.proof, &self.table.places, &self.table.question.graph);
        *self.pairs.entry([one.min(other), one.max(other)]).or_insert_with(|| {
            let later_end =
                |edge| graph.ends(edge).into_iter().max_by_key(|&it| places[it]).map(|it| graph.z(edge, it));
            let shares = [one, other].into_iter().filter_map(later_end).flatten();
            let shares: Vec<_> =
                shares.map(|(weight, variable)| (weight as usize, Literal::new('x', variable))).collect();
            self.variables += 1;
            proof.log.weighted_threshold(Literal::new('t', self.variables), proof.whole(), &shares)
        })
    }

    fn state(&mut self, state: &State, most: Option<usize>) -> Id {
        let (table, mut clause, mut hints) = (self.table, Vec::new(), Vec::new());
        clause.extend(Self::totals(state, most).map(|it| !self.total(0, it).literal));
        let Some(&vertex) = table.order.get(self.place) else {
            let nothing_is_left = self.total(0, (table.counters.len(), 1)).only_if;
            return self.proof.log.rup(&AtLeast::clause(clause), &[nothing_is_left]);
        };
        let is_on = |edge: Edge| state.cut.iter().any(|it| it.0 == edge);
        clause.extend(table.cuts[self.place].iter().map(|&edge| self.proof.y(edge).is(!is_on(edge))));
        clause.extend(state.shut_out.iter().map(|&it| self.proof.x(it)));
        for &(edge, other) in &state.cut {
            clause.extend(other.filter(|&it| it > edge).map(|it| !self.pair(edge, it).literal));
            // Its later end is on the path.
            let ends = table.question.graph.ends(edge).into_iter().max_by_key(|&it| table.places[it]);
            let is_near = |end: &Vertex| *end == vertex || table.question.graph.are_joined(vertex, *end);
            hints.extend(ends.filter(is_near).map(|end| self.proof.rule(&Rule::Needs(edge, end))));
        }
        hints.extend(self.rules(vertex));
        if let [one @ (_, Some(far)), other] = table.arriving(vertex, state)[..]
            && far == other.0
        {
            hints.push(self.strand(vertex, [one, other]));
        }
        self.refute((state, most), &mut clause, &hints, table.choices(vertex, state), 0)
    }

    /// All the rules that tie the vertex to its edges.
    fn rules(&self, vertex: Vertex) -> Vec<Id> {
        let question = self.table.question;
        let sets = question.ends.iter().filter(|set| set.contains(&vertex)).count();
        let own = [(question.through.contains(&vertex), Rule::Through(vertex)), (sets > 0, Rule::IsEnd(vertex))];
        let avoided = (question.avoid.contains(&vertex) || sets == 2).then_some(Rule::Avoid(vertex));
        let edges = self.table.later(vertex).flat_map(|(other, edge)| [Rule::Needs(edge, other), Rule::Both(edge)]);
        let rules = own.into_iter().filter_map(|it| it.0.then_some(it.1)).chain(avoided).chain(edges);
        let rules = rules.chain([Rule::EndIsOnPath(vertex), Rule::Degree(vertex)]).map(|it| self.proof.rule(&it));
        rules.chain([self.proof.at_most(&Rule::Degree(vertex))]).collect()
    }

    /// Splits on the vertex, on its e and on its later edges, from the one at this place on, until one choice is left at most.
    fn refute(
        &mut self,
        from: (&State, Option<usize>),
        clause: &mut Vec<Literal>,
        rules: &[Id],
        mut choices: Vec<Choice>,
        first: usize,
    ) -> Id {
        let (vertex, mut hints) = (self.table.order[self.place], Vec::new());
        let is_surely_on = !self.table.arriving(vertex, from.0).is_empty();
        let edges: Vec<Edge> = self.table.later(vertex).map(|it| it.1).collect();
        for split in (first..2 + edges.len()).filter(|&it| it > 0 || !is_surely_on) {
            let (literal, holds): (_, &dyn Fn(&Choice) -> bool) = match split {
                0 if from.0.shut_out.contains(&vertex) => break,
                0 => (self.proof.x(vertex), &|it| it.is_on),
                1 => (self.proof.e(vertex), &|it| it.is_end),
                _ => (self.proof.y(edges[split - 2]), &|it| it.edges.contains(&edges[split - 2])),
            };
            if split < 2 || choices.iter().any(holds) && !choices.iter().all(holds) {
                clause.push(!literal);
                let (known, own) = ([&hints, rules].concat(), choices.extract_if(.., |it| holds(it)).collect());
                hints.push(self.refute(from, clause, &known, own, split + 1));
                clause.pop();
            }
            if split == 0 {
                break;
            }
        }
        let spent = hints.len();
        hints.extend(rules);
        choices.first().into_iter().for_each(|choice| self.follow(from, choice, &mut hints));
        let id = self.proof.log.rup(&AtLeast::clause(clause.iter().copied()), &hints);
        self.proof.log.delete(&hints[..spent]);
        id
    }

    /// Adds what leads from a state by this choice to the next one's clause.
    fn follow(&mut self, (state, most): (&State, Option<usize>), choice: &Choice, hints: &mut Vec<Id>) {
        let (vertex, later) = (self.table.order[self.place], self.table.layers[self.place + 1].get(&choice.next));
        for (counter, least) in Self::totals(&choice.next, later.copied().flatten()) {
            let before = state.owed.get(counter).copied().or(most.map(|it| it + 1)).unwrap_or(0);
            if !self.layers[0].links.contains_key(&[counter, before, least]) {
                let sum = Pol::from(self.total(0, (counter, before)).only_if) + self.total(1, (counter, least)).when;
                self.layers[0].links.insert([counter, before, least], self.proof.log.pol(&sum));
            }
            hints.push(self.layers[0].links[&[counter, before, least]]);
        }
        let sides = self.table.arriving(vertex, state).into_iter().chain(choice.edges.iter().map(|&it| (it, Some(it))));
        if let [one @ (_, Some(_)), other @ (_, Some(_))] = sides.collect::<Vec<_>>()[..]
            && !choice.is_end
        {
            hints.push(self.strand(vertex, [one, other]));
        }
        hints.extend(self.layers[1].clauses.get(&choice.next));
    }

    /// That these two edges at the vertex make one strand between their far edges, or else a contradiction if they close it.
    /// An edge that leaves the vertex is its own far edge.
    fn strand(&mut self, vertex: Vertex, sides: [(Edge, Option<Edge>); 2]) -> Id {
        if let Some(&id) = self.layers[0].strands.get(&sides) {
            return id;
        }
        let [(one, far), (other, farther)] = sides.map(|(edge, far)| (edge, far.unwrap_or(edge)));
        let mut gives =
            |edge, far| if edge == far { self.proof.rule(&Rule::Gives(edge)) } else { self.pair(edge, far).only_if };
        let mut sum = Pol::from(gives(one, far));
        if far != other {
            sum = sum + gives(other, farther) + self.pair(far, farther).when;
        }
        let id = self.proof.log.pol(&(sum + self.proof.rule(&Rule::Takes(vertex))));
        *self.layers[0].strands.entry(sides).or_insert(id)
    }
}
