//! Lets each connected part of a graph be refuted by itself.
//!
//! A new variable c says that the part has an end, or the root. With none it is empty, and only one part can have any. So under c,
//! the rules of the whole graph become rules of the part.

use crate::{
    graph::{growth::probe::Part, lemmas::Lemmas},
    kit::{
        branch::proof::Side,
        log::{
            Threshold,
            syntax::{AtLeast, Id, Literal, Pol},
        },
    },
    trusted::graph::{Rule, Vertex},
};

/// What a part's proof has in the place of the rules about the whole graph.
pub(super) struct Frame {
    /// Its c, unless it is the only part.
    pub(super) holds_it: Option<Literal>,
    pub(super) length: Id,
    pub(super) some_end: Id,
    pub(super) few_ends: Id,
    /// That no vertex outside it is on the path.
    pub(super) rest_is_empty: Option<Id>,
}

impl Frame {
    pub(super) fn whole(proof: &Lemmas) -> Self {
        let (length, some_end, few_ends) =
            (proof.rule(&Rule::Length), proof.rule(&Rule::Ends), proof.at_most(&Rule::Ends));
        Self { holds_it: None, length, some_end, few_ends, rest_is_empty: None }
    }
}

/// Refutes the length in a graph of several parts. `refute` gives "not c" for the part at a place, if that is long enough.
pub(super) fn one_by_one<E>(
    proof: &mut Lemmas,
    parts: &[Part],
    length: usize,
    mut refute: impl FnMut(&mut Lemmas, usize, &Frame) -> Result<Id, E>,
) -> Result<Id, E> {
    let (largest, ends) =
        (parts.iter().map(|it| it.vertices.len()).max().unwrap_or(0), 2 - usize::from(proof.question.is_cycle));
    let marks: Vec<(Threshold, Id)> =
        parts.iter().zip(1..).map(|(part, number)| mark(proof, &part.vertices, number)).collect();
    let has_all = |(part, (c, _)): (&Part, &(Threshold, Id))| match ends {
        1 => Pol::from(c.only_if),
        // The degrees add up to an even number.
        _ => {
            (proof.degrees(&part.vertices, Side::AtMost) + c.only_if) / 2 * 2
                + proof.degrees(&part.vertices, Side::AtLeast)
        }
    };
    let only_one = (Pol::sum(parts.iter().zip(&marks).map(has_all)) + proof.at_most(&Rule::Ends)) / ends;
    let only_one = proof.log.pol(&only_one);
    // Σx ≤ most · c.
    let bounded = |proof: &mut Lemmas, place: usize, most: usize, why: Option<Id>| {
        let ((c, empty), vertices) = (marks[place], &parts[place].vertices);
        let bound = AtLeast::new(vertices.len() as i64, vertices.iter().map(|&it| !proof.x(it))).with(most, c.literal);
        proof.log.rup(&bound, &why.into_iter().chain([c.when, empty]).collect::<Vec<_>>())
    };
    let roughly: Vec<Id> = (0..parts.len()).map(|place| bounded(proof, place, largest, None)).collect();
    let mut exactly = Vec::new();
    for (place, part) in parts.iter().enumerate() {
        let mut refuted = None;
        if part.vertices.len() >= length {
            let others = roughly[..place].iter().chain(&roughly[place + 1..]).copied();
            let rest_is_empty = proof.log.pol(&(Pol::sum(others) + Pol::from(only_one) * largest));
            let length = proof.log.pol(&(Pol::from(rest_is_empty) + proof.rule(&Rule::Length)));
            let few =
                AtLeast::new(part.vertices.len() as i64 - ends as i64, part.vertices.iter().map(|&it| !proof.e(it)));
            let (c, few_ends) = (marks[place].0, proof.log.implied(&few, proof.at_most(&Rule::Ends)));
            let frame = Frame {
                holds_it: Some(c.literal),
                length,
                some_end: c.only_if,
                few_ends,
                rest_is_empty: Some(rest_is_empty),
            };
            refuted = Some(refute(proof, place, &frame)?);
            proof.log.delete(&[rest_is_empty, length, few_ends]);
        }
        exactly.push(bounded(proof, place, length - 1, refuted));
    }
    Ok(proof.log.pol(&(Pol::sum(exactly) + Pol::from(only_one) * (length - 1) + proof.rule(&Rule::Length))))
}

/// The part's c, and that it is empty if it has no e.
fn mark(proof: &mut Lemmas, vertices: &[Vertex], number: usize) -> (Threshold, Id) {
    let ends: Vec<Literal> = vertices.iter().map(|&it| proof.e(it)).collect();
    (proof.log.threshold(Literal::new('c', number), 1, &ends), proof.log.pol(&proof.empty_unless_entered(vertices)))
}
