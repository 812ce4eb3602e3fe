//! Finds a tree decomposition, by eliminating one vertex at a time.
//!
//! To eliminate a vertex is to join its neighbours to each other and take it out. Those neighbours are its *bag*: they are
//! all that the part of the graph behind it touches. The vertex that needs the fewest new edges goes first (*min-fill*).
//! In a tree that is always a leaf, and in a chain any vertex, so pendant trees and chains have bags of one or two.

use std::{cmp::Reverse, collections::BinaryHeap};

use fastrand::Rng;
use rustc_hash::FxHashSet;

use super::{
    order::{Order, Part},
    step::WIDEST,
};
use crate::{
    runtime::limits::Limits,
    trusted::graph::{Graph, Vertex},
};

/// The logarithm of the factor by which each vertex of a table multiplies its states.
const GROWTH: f64 = 1.55;
/// What each vertex that two tables share takes off that for their pairs, since those must agree on it.
const AGREEING: f64 = 1.1;
/// What a vertex costs besides, against a step of a linear order.
const JOINING: f64 = 3.0;

/// A vertex, and its bag.
type Eliminated = (Vertex, Vec<Vertex>);

/// One try, with ties broken at random. `None` as soon as it is too wide, no better than `cheapest`, or the time is up.
pub(super) fn order(graph: &Graph, is_open: &[bool], cheapest: f64, rng: &mut Rng, limits: &Limits) -> Option<Order> {
    let open = |vertex: Vertex| graph.neighbours(vertex).filter(|it| is_open[vertex.0] && is_open[it.0]).collect();
    let mut around: Vec<FxHashSet<Vertex>> = graph.each_vertex().map(open).collect();
    let ties: Vec<u32> = graph.each_vertex().map(|_| rng.u32(..)).collect();
    let rank = |around: &Vec<FxHashSet<Vertex>>, vertex: Vertex| {
        let near = &around[vertex];
        let lacks = |&one: &Vertex| near.iter().filter(|&&other| one < other && !around[one].contains(&other)).count();
        (near.len() < WIDEST)
            .then(|| Reverse((near.iter().map(lacks).sum::<usize>(), near.len(), ties[vertex], vertex)))
    };
    let mut is_left = is_open.to_vec();
    let mut waiting: BinaryHeap<_> =
        graph.each_vertex().filter(|&it| is_left[it]).filter_map(|it| rank(&around, it)).collect();
    let (mut eliminated, mut states) = (Vec::new(), 0.0);
    while let Some(entry @ Reverse((.., vertex))) = waiting.pop() {
        match is_left[vertex].then(|| rank(&around, vertex)).flatten() {
            Some(now) if now < entry => waiting.push(now),
            None => {}
            Some(_) => {
                let mut bag: Vec<Vertex> = std::mem::take(&mut around[vertex]).into_iter().collect();
                bag.sort_unstable();
                states += JOINING * (GROWTH * (bag.len() + 1) as f64).exp();
                (states < cheapest && (bag.len() < 3 || limits.check_time().is_ok())).then_some(())?;
                for &one in &bag {
                    around[one].remove(&vertex);
                    around[one].extend(bag.iter().filter(|&&other| other != one));
                }
                waiting.extend(bag.iter().filter_map(|&it| rank(&around, it)));
                is_left[vertex] = false;
                eliminated.push((vertex, bag));
            }
        }
    }
    let width = eliminated.iter().map(|(_, bag)| bag.len() + 1).max().unwrap_or(0);
    let (parts, pairs) = (!is_left.contains(&true)).then(|| parts(graph, &eliminated))?;
    (states + pairs < cheapest).then(|| Order {
        parts,
        slots: slots(graph, &eliminated),
        width,
        states: states + pairs,
    })
}

/// The vertices of one table all lie in one bag or are its vertex. So it is enough that each differs from its own bag.
fn slots(graph: &Graph, eliminated: &[Eliminated]) -> Vec<u32> {
    let mut slots = vec![0; graph.order()];
    for (vertex, bag) in eliminated.iter().rev() {
        slots[*vertex] = bag.iter().fold(0_u32, |taken, &it| taken | 1 << slots[it]).trailing_ones();
    }
    slots
}

/// When its turn comes, a vertex joins the tables that wait for it, and takes in whichever of its neighbours they lack.
/// The result waits for the first of its bag. This also gives roughly how many pairs of states the joins look at.
fn parts(graph: &Graph, eliminated: &[Eliminated]) -> (Vec<Part>, f64) {
    let (mut turns, last) = (vec![usize::MAX; graph.order()], eliminated.len());
    eliminated.iter().zip(0..).for_each(|((vertex, _), turn)| turns[*vertex] = turn);
    let (mut parts, mut waiting) = (Vec::new(), vec![Vec::<(usize, &[Vertex])>::new(); last + 1]);
    let joined = |parts: &mut Vec<Part>, tables: &[(usize, &[Vertex])]| {
        let mut add = |joined: Option<[usize; 2]>| {
            let peak = joined.map_or(0, |[one, other]| parts[one].peak.max(parts[other].peak));
            parts.push(Part { joined, vertices: Vec::new(), peak });
            parts.len() - 1
        };
        tables.iter().map(|it| it.0).reduce(|one, other| add(Some([one, other]))).unwrap_or_else(|| add(None))
    };
    let mut pairs = 0.0;
    for (turn, (vertex, bag)) in eliminated.iter().enumerate() {
        let mut tables = std::mem::take(&mut waiting[turn]);
        tables.sort_by_key(|table| table.1.len());
        let mut held: Vec<Vertex> = Vec::new();
        for (_, table) in &tables {
            let (before, new) = (held.len(), table.iter().filter(|it| !held.contains(it)).collect::<Vec<_>>());
            pairs += (GROWTH * (before + table.len()) as f64 - AGREEING * (table.len() - new.len()) as f64).exp();
            held.extend(new);
        }
        let part = joined(&mut parts, &tables);
        let needed = [*vertex].into_iter().chain(bag.iter().copied().filter(|&it| graph.are_joined(it, *vertex)));
        parts[part].vertices.extend(needed.filter(|it| !held.contains(it)));
        parts[part].peak = parts[part].peak.max(bag.len());
        waiting[bag.iter().map(|&it| turns[it]).min().unwrap_or(last)].push((part, bag));
    }
    joined(&mut parts, &waiting[last]);
    (parts, pairs)
}
