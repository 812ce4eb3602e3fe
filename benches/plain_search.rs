//! The baseline for streams of small graphs: a plain depth-first search. It prints the length for each graph6 line of up to
//! 62 vertices. The suite `streams` compiles it by itself.

use std::io::{self, BufRead, BufWriter, Write};

fn grow(near: &[u64; 64], tip: usize, free: u64, length: u32, best: &mut u32) {
    *best = length.max(*best);
    let (mut next, rest) = (near[tip] & free, free & !near[tip]);
    if length + 1 + rest.count_ones() <= *best {
        return;
    }
    while next != 0 {
        grow(near, next.trailing_zeros() as usize % 64, rest, length + 1, best);
        next &= next - 1;
    }
}

fn main() -> io::Result<()> {
    let (mut input, mut out, mut line) = (io::stdin().lock(), BufWriter::new(io::stdout().lock()), Vec::new());
    while input.read_until(b'\n', &mut line)? > 0 {
        let (order, mut near, mut place, mut best) = (usize::from(line[0] - 63), [0; 64], 0, 0);
        for one in 1..order {
            for other in 0..one {
                let bit = u64::from((line[1 + place / 6] - 63) >> (5 - place % 6) & 1);
                (near[one], near[other], place) = (near[one] | bit << other, near[other] | bit << one, place + 1);
            }
        }
        (0..order).for_each(|start| grow(&near, start, ((1 << order) - 1) & !(1 << start), 1, &mut best));
        writeln!(out, "{best}")?;
        line.clear();
    }
    out.flush()
}
