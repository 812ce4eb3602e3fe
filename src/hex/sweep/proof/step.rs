//! Derives one diagonal's table from the one before, by walking both side by side.
//!
//! With the diagonals drawn level, the walk stands at c, and knows which of a, b and c are stones:
//!
//! ```text
//! old     a   d          It tries each way to fill d and e. That fixes the letter of d, by c and e, and the
//!        ╱ ╲ ╱ ╲         letter of c, by a, b, d and e. So both tables move on by one node.
//! new   b   c   e
//! ```
//!
//! Invariant: for each [`Place`] there is a clause: if a, b and c are so, the old node holds, and enough of the
//! new cells before c are empty, then the new node holds.

use rustc_hash::FxHashMap;

use super::{
    Id, Literal, Pol, Writer,
    layer::{Layer, Spot},
};
use crate::{
    hex::sweep::Letter,
    kit::log::Threshold,
    runtime::error::{Error, Result},
    trusted::{
        board::{Pointing, Triangle},
        statement::Rule,
    },
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    /// The place of d on the old diagonal.
    at: usize,
    old: usize,
    /// `None` where the new table has no such word, so that the clause says that this cannot be.
    new: Option<usize>,
    abc: [bool; 3],
    /// What the new diagonal's cell in the bottom row is taken to be, until the walk gets there.
    bottom: Option<bool>,
}

#[derive(Clone, Copy)]
struct Lemma {
    id: Id,
    /// How many of the new cells before c must be empty.
    empty: i32,
}

/// One way to fill d and e: the hints that close it, with the next lemma unless the rules or the old table forbid it.
struct Way {
    hints: Vec<Id>,
    next: Option<Lemma>,
}

struct Walk<'w, 'a> {
    writer: &'w mut Writer<'a>,
    old: &'w Layer,
    new: &'w Layer,
    /// 1 if the new diagonal starts a row lower.
    shift: usize,
    lemmas: FxHashMap<Place, Lemma>,
    /// By a number of new cells and of empty ones among them, the literal g.
    gaps: FxHashMap<(usize, i32), Threshold>,
    links: FxHashMap<(usize, i32, i32), Id>,
    letters: FxHashMap<(usize, [bool; 4]), Id>,
}

/// Fills in `new.holds`.
pub(super) fn derive(writer: &mut Writer, old: &Layer, new: &mut Layer) -> Result<()> {
    let first_rows = old.cells.first().zip(new.cells.first()).map(|(old, new)| (old.cell.row(), new.cell.row()));
    let shift = first_rows.map_or(0, |(old, new)| (new - old) as usize);
    let (lemmas, gaps, links, letters) = Default::default();
    let mut walk = Walk { writer, old, new, shift, lemmas, gaps, links, letters };
    let mut cases = Vec::new();
    for case in 0..16 {
        cases.extend(walk.case([0, 1, 2, 3].map(|bit| case >> bit & 1 == 1))?);
    }
    // With the new flags given, the old flags and the end cells follow from the first two literals tried.
    let mut holds = Vec::new();
    for (top, bottom) in [(false, false), (false, true), (true, false), (true, true)] {
        let root = new.roots[usize::from(top)][usize::from(bottom)].map(|root| new.nodes[root].literal);
        let clause = [&[new.ends[0].used.is(!top), new.ends[1].used.is(!bottom)], root.as_slice()].concat();
        let ends = new.ends.iter().flat_map(|end| end.definition.iter().copied().chain([end.at_least]));
        let hints: Vec<Id> =
            ends.chain(old.ends.iter().filter_map(|end| end.at_most)).chain(cases.iter().copied()).collect();
        let splits: Vec<Literal> =
            old.ends.iter().map(|end| end.used).chain(new.cells.first().map(|spot| spot.x)).collect();
        holds.push(by_cases(writer, &clause, &splits, &hints));
    }
    writer.made.retain(|id| !holds.contains(id));
    new.constraints.extend(&holds);
    new.holds = holds;
    Ok(())
}

/// Derives a clause that the hints give once these literals have values.
fn by_cases(writer: &mut Writer, clause: &[Literal], splits: &[Literal], hints: &[Id]) -> Id {
    let Some((&split, rest)) = splits.split_first() else { return writer.rup(clause, hints) };
    let halves = [split, !split].map(|literal| by_cases(writer, &[clause, &[literal]].concat(), rest, hints));
    writer.rup(clause, &halves)
}

impl<'w> Walk<'w, '_> {
    fn new_cell(&self, at: usize) -> Option<&'w Spot> {
        self.new.cells.get(at.checked_sub(self.shift)?)
    }

    /// The clause for the roots, given the old flags, the first new cell and the one in the bottom row.
    fn case(&mut self, [top, bottom, first, last]: [bool; 4]) -> Result<Option<Id>> {
        let (old, new, rows) = (self.old, self.new, self.writer.board.rows());
        let (first_cell, last_cell) = (self.new_cell(0), new.cells.last().filter(|it| it.cell.row() == rows));
        let is_one_cell = first_cell.zip(last_cell).is_some_and(|(first, last)| first.cell == last.cell);
        let starts = first && first_cell.is_some_and(|it| it.cell.row() == 1);
        let is_no_case = first && first_cell.is_none() || last && last_cell.is_none() || is_one_cell && first != last;
        let (new_top, new_bottom) = (top || starts, bottom || last);
        let is_late = !new_top
            && new.cells.iter().all(|it| it.cell.row() > 1 || it.cell.column() == self.writer.board.columns())
            || !new_bottom && new.cells.is_empty();
        if is_no_case || top && starts || bottom && last || is_late {
            return Ok(None);
        }
        let root = new.roots[usize::from(new_top)][usize::from(new_bottom)];
        let mut clause = vec![old.ends[0].used.is(!top), old.ends[1].used.is(!bottom)];
        clause.extend(
            first_cell
                .map(|it| it.x.is(!first))
                .into_iter()
                .chain(last_cell.filter(|_| !is_one_cell).map(|it| it.x.is(!last))),
        );
        clause.extend(root.map(|root| new.nodes[root].literal));
        let mut hints = old.holds.clone();
        if let Some(old) = old.roots[usize::from(top)][usize::from(bottom)] {
            let bottom = last_cell.filter(|_| !is_one_cell).map(|_| last);
            hints.push(self.lemma(Place { at: 0, old, new: root, abc: [false, false, first], bottom })?.id);
        }
        Ok(Some(self.writer.rup(&clause, &hints)))
    }

    fn lemma(&mut self, place: Place) -> Result<Lemma> {
        if let Some(&lemma) = self.lemmas.get(&place) {
            return Ok(lemma);
        }
        let lemma = if place.at > self.old.cells.len() { self.at_the_end(place)? } else { self.onward(place)? };
        Ok(*self.lemmas.entry(place).or_insert(lemma))
    }

    /// Both nodes are entries of their counters.
    fn at_the_end(&mut self, place: Place) -> Result<Lemma> {
        let new = place.new.ok_or_else(|| Error::Engine("the sweep's table lacks a shape".into()))?;
        let (old, new) = (&self.old.nodes[place.old], &self.new.nodes[new]);
        let empty = (self.new.least + new.entry as i32 - self.old.least - old.entry as i32).max(0);
        let (gap, when) = (self.gap(place.at, empty), self.new.counter[new.entry].when);
        let sum = gap.map_or(when, |gap| self.writer.pol(&(Pol::from(gap.only_if) + when)));
        let hints: Vec<Id> = self.old.order[..old.entry].iter().rev().copied().chain([sum]).collect();
        let clause = [&[!old.literal, new.literal], gap.map(|gap| !gap.literal).as_slice()].concat();
        Ok(Lemma { id: self.writer.rup(&clause, &hints), empty })
    }

    /// Proves the clause of a place by cases: each way to fill d and e is forbidden, or leads to a place that has its clause.
    ///
    /// Say that c is a stone whose two neighbours are a and b. Then any way with a stone on d or e is forbidden, and the
    /// one that is left leads to the place at e. Its clause asks for some empty cells before e. Since c is not one of them,
    /// this clause asks for as many before c.
    fn onward(&mut self, place: Place) -> Result<Lemma> {
        let ways = self.ways(place)?;
        let c_is_empty = !place.abc[2] && self.new_cell(place.at).is_some();
        let onward = ways.iter().flatten().filter_map(|way| way.next);
        let empty = onward.map(|next| next.empty - i32::from(c_is_empty)).fold(0, i32::max);
        let clause = self.clause(place, empty);

        let [without_d, with_d] = ways;
        let mut hints = self.hints(place, false, without_d, empty, &clause);
        let with_d = self.hints(place, true, with_d, empty, &clause);
        // Where d may be empty, propagation cannot settle it. So that case gets a clause of its own, which forces d.
        let may_be_empty = self.old.nodes[place.old].next[Letter::Empty as usize].is_some();
        if let Some(d) = self.old.cells.get(place.at).filter(|_| may_be_empty) {
            hints = vec![self.writer.rup(&[&clause[..], &[d.x]].concat(), &hints)];
        }
        hints.extend(with_d);
        hints.dedup();
        Ok(Lemma { id: self.writer.rup(&clause, &hints), empty })
    }

    /// The ways to fill e where d is empty, and where it is a stone. A cell beside the board is empty.
    fn ways(&mut self, place: Place) -> Result<[Vec<Way>; 2]> {
        let (has_d, has_e) = (self.old.cells.get(place.at).is_some(), self.new_cell(place.at + 1).is_some());
        let e_is_given = place.bottom.filter(|_| self.new_cell(place.at + 2).is_none());
        let mut ways: [Vec<Way>; 2] = Default::default();
        for (d, e) in [(false, false), (false, true), (true, false), (true, true)] {
            if (has_d || !d) && (has_e || !e) && e_is_given.is_none_or(|given| given == e) {
                ways[usize::from(d)].push(self.way(place, d, e, e_is_given.is_some())?);
            }
        }
        Ok(ways)
    }

    /// The invariant's clause for this place, which asks for so many empty cells before c.
    fn clause(&mut self, place: Place, empty: i32) -> Vec<Literal> {
        let (Place { at, abc: [a, b, c], .. }, before) = (place, place.at.checked_sub(1));
        let a_and_b = [(before.and_then(|it| self.old.cells.get(it)), a), (before.and_then(|it| self.new_cell(it)), b)];
        // Unless c is a stone, a and b do not matter.
        let known = a_and_b.into_iter().filter(|_| c).chain([(self.new_cell(at), c)]);
        let known = known.chain(place.bottom.map(|value| (self.new.cells.last(), value)));
        let mut clause: Vec<Literal> = known.filter_map(|(spot, value)| Some(spot?.x.is(!value))).collect();
        clause.push(!self.old.nodes[place.old].literal);
        clause.extend(self.gap(at, empty).map(|gap| !gap.literal));
        clause.extend(place.new.map(|new| self.new.nodes[new].literal));
        clause
    }

    /// The hints that prove the clause for one value of d, from the ways to fill e.
    fn hints(&mut self, place: Place, d: bool, mut ways: Vec<Way>, empty: i32, clause: &[Literal]) -> Vec<Id> {
        for way in &mut ways {
            let link = way.next.and_then(|next| self.link(place.at, empty, next.empty));
            way.hints.extend(link.into_iter().chain(way.next.map(|next| next.id)));
        }
        // A forbidden way gives the other by propagation. Of two that go on, the first needs a clause of its own.
        if let ([first, second], Some(e)) = (&mut ways[..], self.new_cell(place.at + 1))
            && first.next.is_some()
            && second.next.is_some()
        {
            let not_d = self.old.cells.get(place.at).map(|spot| spot.x.is(!d));
            first.hints = vec![self.writer.rup(&[clause, not_d.as_slice(), &[e.x]].concat(), &first.hints)];
        }
        ways.sort_by_key(|way| way.next.is_some());
        ways.into_iter().flat_map(|way| way.hints).collect()
    }

    #[expect(clippy::many_single_char_names, reason = "the cells of the sketch above")]
    fn way(&mut self, place: Place, d: bool, e: bool, is_at_bottom: bool) -> Result<Way> {
        let Place { at, abc: [a, b, c], .. } = place;
        let (mut hints, mut next) = (
            Vec::new(),
            Place { at: at + 1, abc: [d && e, c && e, e], bottom: place.bottom.filter(|_| !is_at_bottom), ..place },
        );
        if let Some(spot) = self.old.cells.get(at) {
            if d && c && e {
                hints.extend(
                    self.writer.rule(Rule::NoFullTriangle(Triangle { pointing: Pointing::Down, anchor: spot.cell })),
                );
                return Ok(Way { hints, next: None });
            }
            let (node, letter) = (&self.old.nodes[place.old], usize::from(d) + usize::from(d && (c || e)));
            // The second clause of o makes it false. The later ones make it true.
            hints.extend(&spot.definition[[0..0, 1..2, 2..spot.definition.len()][letter].clone()]);
            hints.push(node.down[letter]);
            let Some(old) = node.next[letter] else { return Ok(Way { hints, next: None }) };
            next.old = old;
        }
        if let Some(spot) = self.new_cell(at) {
            let letter = if c { self.letter(spot, at, [a, b, d, e]) } else { (Some(Letter::Empty), None) };
            let (Some(letter), rule) = letter else {
                return Ok(Way { hints: letter.1.into_iter().collect(), next: None });
            };
            let node = place.new.map(|new| &self.new.nodes[new]);
            hints.extend(rule.into_iter().chain(node.and_then(|node| node.up[letter as usize])));
            next.new = node.and_then(|node| node.next[letter as usize]);
        }
        Ok(Way { hints, next: Some(self.lemma(next)?) })
    }

    /// The letter of a stone at c with these neighbours, or `None` if it cannot be one, and the clause that says so.
    fn letter(&mut self, spot: &Spot, at: usize, abde @ [a, _, d, _]: [bool; 4]) -> (Option<Letter>, Option<Id>) {
        let lacks = self.writer.board.path_degree(spot.cell).checked_sub(abde.into_iter().filter(|&it| it).count());
        let letter = lacks.and_then(|lacks| [Letter::Full, Letter::Open].get(lacks).copied()).filter(|_| !(a && d));
        if let Some(&id) = self.letters.get(&(at, abde)) {
            return (letter, Some(id));
        }
        let before = at.checked_sub(1);
        let around = [
            before.and_then(|it| self.old.cells.get(it)),
            before.and_then(|it| self.new_cell(it)),
            self.old.cells.get(at),
            self.new_cell(at + 1),
        ];
        let mut clause: Vec<Literal> =
            around.iter().zip(abde).filter_map(|(spot, value)| Some((*spot)?.x.is(!value))).collect();
        clause.extend([!spot.x].into_iter().chain(letter.map(|letter| spot.open.is(letter == Letter::Open))));
        let triangles = [(Pointing::Down, Some(spot)), (Pointing::Up, around[0])]
            .map(|(pointing, anchor)| Some(Rule::NoFullTriangle(Triangle { pointing, anchor: anchor?.cell })));
        let rules = [Rule::EnoughNeighbours(spot.cell), Rule::FewNeighbours(spot.cell)]
            .into_iter()
            .chain(triangles.into_iter().flatten());
        let hints: Vec<Id> =
            rules.filter_map(|rule| self.writer.rule(rule)).chain(spot.definition.iter().copied()).collect();
        (letter, Some(*self.letters.entry((at, abde)).or_insert(self.writer.rup(&clause, &hints))))
    }

    /// "So many of the new cells before this place are empty", unless that is none.
    fn gap(&mut self, at: usize, empty: i32) -> Option<Threshold> {
        let cells = &self.new.cells[..at.saturating_sub(self.shift).min(self.new.cells.len())];
        let define = || self.writer.threshold('g', empty, &cells.iter().map(|spot| !spot.x).collect::<Vec<_>>());
        (empty > 0).then(|| *self.gaps.entry((at, empty)).or_insert_with(define))
    }

    /// What takes the count of empty cells on past c.
    fn link(&mut self, at: usize, empty: i32, then: i32) -> Option<Id> {
        let after = self.gap(at + 1, then)?;
        let Some(before) = self.gap(at, empty) else { return Some(after.when) };
        Some(
            *self
                .links
                .entry((at, empty, then))
                .or_insert_with(|| self.writer.pol(&(Pol::from(before.only_if) + after.when))),
        )
    }
}
