//! Tells a proof's format from its first bytes, so that a good proof in another format is never called false.

use crate::trusted::{Fault, FaultKind};

/// How many bytes are enough to tell.
pub(crate) const SAMPLE: u64 = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    TextLrat,
    BinaryLrat,
    Drat,
    Frat,
    VeriPb,
    /// A DIMACS or OPB formula, given in the place of its proof.
    Formula,
    /// By the tool of this name.
    Packed(&'static str),
    Unknown,
}

impl Format {
    /// The sample starts after any comment lines that a solver printed first.
    pub(crate) fn of(sample: &[u8]) -> Self {
        let text = sample.strip_prefix("\u{feff}".as_bytes()).unwrap_or(sample).trim_ascii_start();
        let is_text = !text.contains(&0);
        match text {
            [0x1f, 0x8b, ..] => Self::Packed("gzip"),
            [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Self::Packed("xz"),
            [0x28, 0xb5, 0x2f, 0xfd, ..] => Self::Packed("zstd"),
            [b'B', b'Z', b'h', ..] => Self::Packed("bzip2"),
            _ if text.starts_with(b"pseudo-Boolean proof") => Self::VeriPb,
            _ if text.starts_with(b"p cnf") || text.starts_with(b"* #variable=") => Self::Formula,
            [b'o', ..] if !is_text => Self::Frat,
            [b'a' | b'd', ..] if !is_text => Self::of_binary(text),
            _ if is_text => Self::of_text(text),
            _ => Self::Unknown,
        }
    }

    /// A zero byte ends a list. DRAT has one list a step, and LRAT has a second, of hints, with no letter before it.
    fn of_binary(sample: &[u8]) -> Self {
        let lists: Vec<&[u8]> = sample.split(|&byte| byte == 0).collect();
        let whole = &lists[..lists.len() - 1];
        let is_drat = whole.iter().all(|list| matches!(list, [b'a' | b'd', ..]));
        if is_drat && whole.iter().any(|list| list[0] == b'a') { Self::Drat } else { Self::BinaryLrat }
    }

    /// A line of DRAT has one 0, at its end. One of LRAT has two, or `d` as its second word.
    fn of_text(sample: &[u8]) -> Self {
        let text = String::from_utf8_lossy(sample);
        let whole = text.split_inclusive('\n').filter(|line| line.ends_with('\n'));
        let lines: Vec<Vec<&str>> = whole.map(|line| line.split_whitespace().collect()).collect();
        let steps = || lines.iter().filter(|words| !matches!(words[..], [] | ["c" | "s", ..]));
        let is_drat = |words: &Vec<&str>| {
            let numbers = words.strip_prefix(&["d"]).unwrap_or(words);
            matches!(numbers, [literals @ .., "0"] if literals.iter().all(|it| it.parse().is_ok_and(|it: i64| it != 0)))
        };
        match steps().next().map(|words| &words[..]) {
            Some(["o" | "a" | "f", .., "0"]) => Self::Frat,
            Some(_) if steps().all(is_drat) => Self::Drat,
            Some([number, .., "0"]) if number.parse::<u64>().is_ok() => Self::TextLrat,
            _ => Self::Unknown,
        }
    }

    /// Why a proof in this format is not judged, where one in the `wanted` format should be.
    pub(crate) fn instead_of(self, wanted: &str) -> Fault {
        Fault::unjudged(match self {
            Self::Drat => "this proof is DRAT, which lacks the hints of LRAT. Convert it with \
                           `drat-trim FORMULA.cnf PROOF.drat -L PROOF.lrat`, or run `cadical --lrat`"
                .into(),
            Self::Frat => "this proof is FRAT, not LRAT. Convert it with \
                           `frat-rs elab PROOF.frat FORMULA.cnf PROOF.lrat`, or run `cadical --lrat`"
                .into(),
            Self::Packed(tool) => format!("this proof is packed with {tool}. Unpack it with `{tool} -dc`"),
            Self::Formula => format!("this is a formula, where a proof in {wanted} should be"),
            Self::VeriPb => format!("this proof is in VeriPB's format, where one in {wanted} should be"),
            Self::TextLrat | Self::BinaryLrat => format!("this proof is LRAT, where one in {wanted} should be"),
            Self::Unknown => format!("this is not a proof in {wanted}"),
        })
    }
}

/// Adds the likely cause where a step of an outside proof is well formed, and does not fit the formula.
pub(crate) fn advised(fault: Fault, formula: &str) -> Fault {
    const MISFITS: [&str; 5] =
        ["does not follow", "another formula", "no contradiction", "already in use", "VeriPB refuses"];
    let may_misfit = matches!(fault.kind, FaultKind::Invalid | FaultKind::Unproved);
    if !may_misfit || !MISFITS.iter().any(|it| fault.reason.contains(it)) {
        return fault;
    }
    let advice = format!(
        "the proof must be for the {formula} that `export` gives for this board or graph, length and restriction"
    );
    Fault { reason: format!("{} ({advice})", fault.reason), ..fault }
}

#[cfg(test)]
mod tests {
    use super::Format::{self, *};

    #[test]
    fn each_format_is_told_from_its_opening() {
        for (sample, format) in [
            (&b"9 -1 2 0 3 4 0\n"[..], TextLrat),
            (b"8 d 1 2 0\n9 -1 2 0", TextLrat),
            (b"-1 2 0\nd 3 4 0\n0\ns UNSATISFIABLE\n", Drat),
            (b"d 3 4 0\n5 0\n", Drat),
            (b"o 1 -1 2 0\n", Frat),
            (b"a\x12\x03\x04\0\x06\x08\0d\x06\0", BinaryLrat),
            (b"a\x03\x04\0d\x06\x08\0a\0", Drat),
            (b"o\x02\x03\x04\0", Frat),
            (b"p cnf 2 1\n1 2 0\n", Formula),
            (b"\0\0\0", Unknown),
            (b"", Unknown),
        ] {
            assert_eq!(Format::of(sample), format, "{}", sample.escape_ascii());
        }
    }
}
