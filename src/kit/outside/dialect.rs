//! Tells a damaged step from good VeriPB that the kernel does not read. It can never make a proof pass.

use std::io::Read;

use crate::trusted::{Fault, FaultKind, lines::Lines};

/// The kernel reads these whole, but for the signs in [`is_beyond_the_kernel`].
const WHOLLY_READ: [&[u8]; 3] = [b"pol", b"rup", b"red"];
/// Every other word that may begin a step in VeriPB 3.0.
const OTHER_RULES: &str = "a conclusion core def_order del delc deld dom e end end_time eobj eord_def eord_loaded f \
    fail i ia is_deleted load_order obji obju output pbc proofgoal pseudo-Boolean qed scope setlvl sol soli solx \
    start_time strengthening_to_core wiplvl";

/// The major version that the first line names.
pub(super) fn version(first_line: &[u8]) -> Result<u8, Fault> {
    let words: Vec<&[u8]> = first_line.split(u8::is_ascii_whitespace).filter(|it| !it.is_empty()).take(4).collect();
    match words[..] {
        [b"pseudo-Boolean", b"proof", b"version", [major @ b'1'..=b'3', b'.', ..]] => Ok(major - b'0'),
        [b"pseudo-Boolean", b"proof", b"version", other] => Err(Fault::unjudged(format!(
            "this proof is in version {} of VeriPB's format, and hexcert reads versions 1.0 to 3.0",
            other[..other.len().min(20)].escape_ascii()
        ))),
        _ => Err(Fault::invalid("VeriPB refuses any proof that does not open with `pseudo-Boolean proof version`")),
    }
}

/// Fails unless the proof opens with a version that we read.
pub(crate) fn check_heading(proof: impl Read) -> Result<(), Fault> {
    let mut lines = Lines::new(proof);
    while lines.next()?.is_some_and(|line| line.starts_with(b"%")) {}
    version(lines.current()).map(drop).map_err(|fault| fault.at(lines.number()))
}

/// The fault, as one of a false step if no correct proof has such a step on its line.
pub(crate) fn sharpened(fault: Fault, proof: impl Read) -> Fault {
    let is_unread = fault.kind == FaultKind::Unknown && fault.reason.ends_with("is not understood here");
    match fault.line {
        Some(line) if is_unread && may_be_good(Lines::new(proof), line) == Ok(false) => {
            let reason = format!("{}, so the line is damaged or has a typing error", fault.reason);
            Fault { kind: FaultKind::Unproved, reason, ..fault }
        }
        _ => fault,
    }
}

/// Whether a step with a word on this line shows any sign of what VeriPB reads and the kernel does not.
fn may_be_good(mut lines: Lines, wanted: usize) -> Result<bool, Fault> {
    let mut step = Scan::default();
    // Only after its heading is a text known to be in this version of the format.
    if wanted == 1 || lines.next()?.is_none_or(|it| it.trim_ascii() != b"pseudo-Boolean proof version 3.0") {
        return Ok(true);
    }
    while lines.next()?.is_some() {
        let (number, line) = (lines.number(), lines.current());
        let line = line.split(|&byte| byte == b'%').next().unwrap_or_default();
        for piece in line.split_inclusive(|byte| matches!(byte, b';' | b':')) {
            let (text, sign) = piece.split_at(piece.len() - usize::from(matches!(piece.last(), Some(b';' | b':'))));
            for word in text.split(u8::is_ascii_whitespace).chain([sign]).filter(|word| !word.is_empty()) {
                if number > wanted && !step.is_on_the_line {
                    return Ok(false);
                }
                step.is_on_the_line |= number == wanted;
                step.take(word);
                if step.is_on_the_line && step.may_be_good {
                    return Ok(true);
                }
                if matches!(word, b";" | b"subproof") {
                    step = Scan::default();
                }
            }
        }
    }
    Ok(false)
}

#[derive(Default)]
struct Scan {
    words: usize,
    lacks_a_witness: bool,
    is_on_the_line: bool,
    may_be_good: bool,
}

impl Scan {
    fn take(&mut self, word: &[u8]) {
        self.words += 1;
        if self.words == 1 && !WHOLLY_READ.contains(&word) {
            self.may_be_good |= OTHER_RULES.split_whitespace().any(|rule| rule.as_bytes() == word);
        }
        self.lacks_a_witness = word == b"red" || self.lacks_a_witness && word != b":";
        self.may_be_good |= is_beyond_the_kernel(word) || word == b";" && self.lacks_a_witness;
    }
}

/// A label, an order's variable, another relation than `>=`, or one with no space round it.
fn is_beyond_the_kernel(word: &[u8]) -> bool {
    !matches!(word, b">=" | b"->") && word.iter().any(|byte| b"@$#<=>".contains(byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_good(steps: &str, line: usize) -> bool {
        let text = format!("pseudo-Boolean proof version 3.0\n{steps}\n");
        may_be_good(Lines::new(text.as_bytes()), line).unwrap()
    }

    #[test]
    fn only_the_steps_on_the_line_can_excuse_it() {
        for good in ["@a pol 1;", "pol 1; setlvl 1;", "red 1 y1 >= 1;", "rup 1 x1\n>=1;", "rup 1 x1 <= 0;"] {
            assert!(is_good(good, 2), "{good}");
        }
        for damaged in ["rde 1 y1 >= 1 : y1 -> 1;", "red 1 >= 1 : y1 -> 1;\n@a pol 1;", "pol 1 ? ; % @a", "red y1 :"] {
            assert!(!is_good(damaged, 2), "{damaged}");
        }
        assert!(is_good("@a pol\n1;", 3) && !is_good("@a pol 1;\npol ?;", 3) && is_good("", 1));
    }
}
