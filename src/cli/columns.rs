//! Tables as text.

use std::io;

use super::terminal;

/// Rows of cells in right-aligned columns. On a terminal, a wide table comes in several blocks, each of
/// which repeats the first column.
pub(super) fn aligned(rows: &[Vec<String>], gap: usize) -> String {
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let room = terminal::width(&io::stdout()).unwrap_or(usize::MAX);
    let mut blocks: Vec<Vec<usize>> = vec![vec![0]];
    for column in 1..widths.len() {
        let reach = |block: &[usize]| block.iter().map(|&it| widths[it] + gap).sum::<usize>() + widths[column];
        match blocks.last_mut() {
            Some(block) if block.len() == 1 || reach(block) <= room => block.push(column),
            _ => blocks.push(vec![0, column]),
        }
    }
    let line = |row: &Vec<String>, block: &[usize]| {
        let cells = block.iter().filter_map(|&column| Some(format!("{:>1$}", row.get(column)?, widths[column])));
        cells.collect::<Vec<_>>().join(&" ".repeat(gap)).trim_end().to_owned() + "\n"
    };
    blocks.iter().map(|block| rows.iter().map(|row| line(row, block)).collect()).collect::<Vec<String>>().join("\n")
}
