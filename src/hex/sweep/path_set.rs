//! A set of paths that may be far too large to list, held as the links of a sweep.
//!
//! Invariant: each way along the links, from the start to a last state, spells one path of the set, and no two ways spell the
//! same. So the paths through a state number the ways into it times the ways on from it.
//!
//! ```text
//! start → a → c → end      ways in:  a 1, b 1, c 2, d 1, end 3
//! start → b → c → end      ways on:  a 1, b 2, c 1, d 1
//! start → b → d → end      So b's stones are on 1 × 2 of the 3 paths, and c's on 2 × 1.
//! ```

use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::{
    Count, Tally,
    trail::{Link, Trail},
};
use crate::{
    hex::geometry::{game::Game, heat::Heat, position::Position},
    runtime::{error::Result, limits::Limits},
    trusted::board::{Board, Cell, WinningPath},
};

pub(crate) struct PathSet {
    trail: Trail,
    /// The ways into each state: first the start's, and then those of each layer of the trail.
    ways_in: Vec<Vec<Count>>,
}

fn same_state(one: &Link, other: &Link) -> bool {
    one.state == other.state
}

impl PathSet {
    /// Every state of the trail must lie on a way from the start to the last layer.
    pub(super) fn new(trail: Trail, limits: &Limits) -> Result<Self> {
        let (mut ways_in, mut held) = (vec![vec![Count::Small(1)]], 0);
        for (layer, links) in trail.layers.iter().enumerate() {
            let summed = |links: &[Link]| {
                let mut ways = Count::ZERO;
                for link in links {
                    ways += &ways_in[layer][link.parent as usize];
                }
                ways
            };
            let ways: Vec<Count> = links.chunk_by(same_state).map(summed).collect();
            held +=
                size_of_val(&links[..]) + size_of_val(&ways[..]) + ways.iter().map(Count::heap_bytes).sum::<usize>();
            limits.check(held)?;
            ways_in.push(ways);
        }
        Ok(Self { trail, ways_in })
    }

    pub(crate) fn board(&self) -> Board {
        self.trail.diagonals[0].board
    }

    /// The ways into each last state, which holds the paths of one length.
    fn ends(&self) -> &[Count] {
        &self.ways_in[self.trail.layers.len()]
    }

    /// One for each length, longest first.
    pub(crate) fn tallies(&self) -> Vec<Tally> {
        let tally = |(state, count): (u32, &Count)| Tally {
            length: self.trail.first_way_to(state).len(),
            count: count.clone(),
        };
        (0..).zip(self.ends()).map(tally).collect()
    }

    pub(crate) fn size(&self) -> BigUint {
        self.ends().iter().map(BigUint::from).sum()
    }

    /// For every cell, how many of the paths hold it.
    pub(crate) fn by_cell(&self, limits: &Limits) -> Result<BTreeMap<Cell, BigUint>> {
        let mut counts: BTreeMap<Cell, BigUint> = self.board().cells().map(|cell| (cell, BigUint::ZERO)).collect();
        let mut ways_on = vec![Count::Small(1); self.ends().len()];
        for (layer, links) in self.trail.layers.iter().enumerate().rev() {
            limits.check_time()?;
            // States are sorted by their stones, so a run of them is added to its cells once.
            for run in links.chunk_by(|one, other| one.stones == other.stones) {
                let through = |state| BigUint::from(&self.ways_in[layer + 1][state]) * BigUint::from(&ways_on[state]);
                let paths: BigUint = run.chunk_by(same_state).map(|links| through(links[0].state as usize)).sum();
                for cell in self.trail.diagonals[layer].cells(run[0].stones) {
                    *counts.entry(cell).or_default() += &paths;
                }
            }
            let mut earlier = vec![Count::ZERO; self.ways_in[layer].len()];
            for link in links {
                earlier[link.parent as usize] += &ways_on[link.state as usize];
            }
            ways_on = earlier;
        }
        Ok(counts)
    }

    pub(crate) fn heat(&self, limits: &Limits) -> Result<Heat> {
        Ok(Heat { board: self.board(), paths: self.size(), by_cell: self.by_cell(limits)? })
    }

    /// The path with this number, which must be below the size. Each number gives another path.
    pub(crate) fn nth(&self, mut number: BigUint) -> Result<WinningPath> {
        let (mut state, mut stones) = (chosen(self.ends().iter(), &mut number) as u32, Vec::new());
        for layer in (0..self.trail.layers.len()).rev() {
            let links = self.trail.links_into(layer, state);
            let link = links[chosen(links.iter().map(|it| &self.ways_in[layer][it.parent as usize]), &mut number)];
            stones.extend(self.trail.diagonals[layer].cells(link.stones));
            state = link.parent;
        }
        Position::new(self.board(), stones).into_path()
    }

    /// A path of which each is exactly as likely as any other.
    pub(crate) fn random(&self, random: &mut fastrand::Rng) -> Result<WinningPath> {
        let size = self.size();
        // A number that is too large is drawn again. To wrap it round would favour the small ones.
        loop {
            let digits = (0..size.bits().div_ceil(32)).map(|_| random.u32(..)).collect();
            let number = BigUint::new(digits) >> (size.bits().next_multiple_of(32) - size.bits());
            if number < size {
                return self.nth(number);
            }
        }
    }

    /// The paths that clash with the fewest stones of a game. A path clashes with each black stone that is not
    /// on it, and with each white one that is.
    pub(crate) fn closest_to(&self, game: &Game, limits: &Limits) -> Result<Self> {
        let masks = self.trail.diagonals.iter().map(|diagonal| [&game.black, &game.white].map(|it| diagonal.mask(it)));
        let masks: Vec<[u64; 2]> = masks.collect();
        let clashes =
            |layer: usize, link: &Link| (masks[layer][0] & !link.stones | masks[layer][1] & link.stones).count_ones();
        let mut fewest = vec![vec![0]];
        for (layer, links) in self.trail.layers.iter().enumerate() {
            let by = |link: &Link| fewest[layer][link.parent as usize] + clashes(layer, link);
            fewest.push(links.chunk_by(same_state).filter_map(|links| links.iter().map(by).min()).collect());
        }
        let ends = &fewest[self.trail.layers.len()];
        let best = (0..).zip(ends).filter(|&(_, end)| Some(end) == ends.iter().min()).map(|(state, _)| state);
        let is_cheapest = |layer: usize, link: &Link| {
            fewest[layer][link.parent as usize] + clashes(layer, link) == fewest[layer + 1][link.state as usize]
        };
        Self::new(self.trail.leading_to(best.collect(), is_cheapest), limits)
    }
}

/// The place of the count within which the number falls, when they are laid end to end. The number becomes its offset there.
fn chosen<'a>(counts: impl Iterator<Item = &'a Count>, number: &mut BigUint) -> usize {
    let lies_past = |count: &BigUint| {
        let is_past = *number >= *count;
        if is_past {
            *number -= count;
        }
        is_past
    };
    counts.map(BigUint::from).take_while(lies_past).count()
}
