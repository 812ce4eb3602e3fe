//! The way back through a sweep, from which paths are read.

use std::ops::ControlFlow;

use super::shape::Diagonal;
use crate::{
    hex::geometry::position::Position,
    runtime::{error::Result, limits::Limits},
    trusted::board::{Cell, WinningPath},
};

/// A state's stones, and one parent.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) stones: u64,
    pub(super) state: u32,
    pub(super) parent: u32,
}

pub(super) struct Trail {
    /// Every diagonal after the first.
    pub(super) diagonals: Vec<Diagonal>,
    /// Their links so far, sorted by state.
    pub(super) layers: Vec<Vec<Link>>,
}

impl Trail {
    pub(super) fn new(diagonals: &[Diagonal]) -> Self {
        Self { diagonals: diagonals[1..].to_vec(), layers: Vec::new() }
    }

    pub(super) fn push(&mut self, mut links: Vec<Link>) {
        links.shrink_to_fit();
        self.layers.push(links);
    }

    /// The stones on one way to a state of the last layer.
    pub(super) fn first_way_to(&self, mut state: u32) -> Vec<Cell> {
        let mut stones = Vec::new();
        for layer in (0..self.layers.len()).rev() {
            let link = &self.links_into(layer, state)[0];
            stones.extend(self.diagonals[layer].cells(link.stones));
            state = link.parent;
        }
        stones
    }

    /// Validates and visits each path that the links spell to one of the last states.
    pub(super) fn each_path(
        &self,
        last: u32,
        limits: &Limits,
        mut visit: impl FnMut(WinningPath) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        // From the last diagonal back: the link being followed, then those not yet tried.
        let mut route = vec![self.links_into(self.layers.len() - 1, last)];
        while let Some(&choices) = route.last() {
            if let Some(link) = choices.first() {
                if route.len() < self.layers.len() {
                    route.push(self.links_into(self.layers.len() - 1 - route.len(), link.parent));
                    continue;
                }
                limits.check_time()?;
                let stones = self.diagonals.iter().rev().zip(&route).flat_map(|(it, links)| it.cells(links[0].stones));
                if visit(Position::new(self.diagonals[0].board, stones).into_path()?).is_break() {
                    return Ok(ControlFlow::Break(()));
                }
            } else {
                route.pop();
            }
            if let Some(choices) = route.last_mut() {
                *choices = &choices[1..];
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The ways to these last states alone, along the links that `keeps` allows in each layer. States get new
    /// numbers, in their old order.
    pub(super) fn leading_to(&self, mut states: Vec<u32>, keeps: impl Fn(usize, &Link) -> bool) -> Self {
        let mut layers = Vec::new();
        for layer in (0..self.layers.len()).rev() {
            let renumbered = (0..).zip(&states).flat_map(|(state, &old)| {
                self.links_into(layer, old).iter().filter(|it| keeps(layer, it)).map(move |&it| Link { state, ..it })
            });
            let mut links: Vec<Link> = renumbered.collect();
            states = links.iter().map(|link| link.parent).collect();
            states.sort_unstable();
            states.dedup();
            for link in &mut links {
                link.parent = states.partition_point(|&state| state < link.parent) as u32;
            }
            layers.push(links);
        }
        layers.reverse();
        Self { diagonals: self.diagonals.clone(), layers }
    }

    pub(super) fn links_into(&self, layer: usize, state: u32) -> &[Link] {
        let links = &self.layers[layer];
        &links[links.partition_point(|link| link.state < state)..links.partition_point(|link| link.state <= state)]
    }
}
