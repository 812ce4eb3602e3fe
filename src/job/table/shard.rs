//! Splits boards between machines. The split depends on the boards alone, so shards need not talk.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::Item;
use crate::runtime::shard::Shard;

impl Shard {
    /// Deals the boards, hardest first, each to the shard with the least work so far.
    pub(crate) fn select(self, boards: &[Item]) -> Vec<Item> {
        let mut loads: BinaryHeap<_> = (1..=self.count.min(boards.len())).map(|index| Reverse((0, index))).collect();
        let mut deal = |board: Item| {
            let Reverse((load, index)) = loads.pop()?;
            loads.push(Reverse((load + work(board), index)));
            Some(index)
        };
        let mut boards = boards.to_vec();
        boards.sort_by_key(|&board| Reverse(work(board)));
        boards.retain(|&board| deal(board) == Some(self.index));
        boards
    }
}

/// A rough cost: linear in the longer side. With each cell of the shorter it grows by half, or on a lattice threefold.
fn work(item: Item) -> u128 {
    let [short, long] = [u32::min, u32::max].map(|pick| pick(item.size()[0], item.size()[1]));
    let grown = |work: u128| if let Item::Board(_) = item { work + work / 2 } else { 3 * work };
    (0..short.min(if let Item::Board(_) = item { 64 } else { 40 })).fold(16 * u128::from(long), |work, _| grown(work))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::boards;

    #[test]
    fn shards_share_out_every_board_once_with_about_equal_work() {
        let all: Vec<Item> = boards(20).map(Item::Board).collect();
        let parts: Vec<Vec<Item>> = (1..=7).map(|index| Shard { index, count: 7 }.select(&all)).collect();
        assert!(all.iter().all(|board| parts.iter().filter(|part| part.contains(board)).count() == 1));
        let loads: Vec<u128> = parts.iter().map(|part| part.iter().copied().map(work).sum()).collect();
        assert!(loads.iter().max().unwrap() * 100 < loads.iter().min().unwrap() * 101, "{loads:?}");
    }
}
