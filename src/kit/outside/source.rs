//! A private copy of a proof, as VeriPB needs it: plain text in format 2 or 3, with a line end after each line.

use std::{
    io::{self, Write},
    path::Path,
};

use tempfile::NamedTempFile;

use super::{dialect::version, version_1::Upgrade};
use crate::trusted::{Fault, Formula, lines::Lines};

/// VeriPB's parser recurses into subproofs.
const MAX_NESTING: usize = 64;

pub(super) struct Source {
    pub(super) file: NamedTempFile,
    pub(super) is_version_2: bool,
    /// Whether a deletion has a subproof, which VeriPB takes only if it checks deletions.
    pub(super) argues_deletions: bool,
}

impl Source {
    pub(super) fn copy(file: &Path, statement: &dyn Formula) -> Result<Self, Fault> {
        let cannot_copy = |why: io::Error| Fault::unjudged(format!("cannot copy this proof for VeriPB: {why}"));
        let copy = NamedTempFile::new().map_err(cannot_copy)?;
        let (mut lines, mut out) = (Lines::open(file)?, io::BufWriter::new(copy.as_file()));
        let (mut major, mut upgrade, mut nesting, mut written) = (3, None, Nesting::default(), 0);
        while let Some(mut line) = lines.next()?.map(<[u8]>::to_vec) {
            let at = |fault: Fault| fault.at(lines.number());
            if written == 0 {
                if line.starts_with(b"%") {
                    continue;
                }
                major = version(&line).map_err(at)?;
                upgrade = (major == 1).then(|| Upgrade::new(statement.size()));
            }
            if let Some(upgrade) = &mut upgrade {
                line = upgrade.line(&String::from_utf8_lossy(&line)).map_err(at)?.into_bytes();
            }
            if major == 3 || !line.starts_with(b"*") {
                nesting.follow(&line).map_err(at)?;
            }
            // Blank lines are kept, so that VeriPB's line numbers are those of the file.
            let ends = "\n".repeat(if written == 0 { 0 } else { lines.number() - written });
            out.write_all(ends.as_bytes()).and_then(|()| out.write_all(&line)).map_err(cannot_copy)?;
            written = lines.number();
        }
        out.write_all(b"\n").and_then(|()| out.flush()).map_err(cannot_copy)?;
        drop(out);
        Ok(Self { file: copy, is_version_2: major < 3, argues_deletions: nesting.argues_deletions })
    }
}

#[derive(Default)]
struct Nesting {
    depth: usize,
    in_deletion: bool,
    argues_deletions: bool,
}

impl Nesting {
    fn follow(&mut self, line: &[u8]) -> Result<(), Fault> {
        let code = line.split(|&byte| byte == b'%').next().unwrap_or_default();
        for word in code.split(|byte| byte.is_ascii_whitespace() || b":;".contains(byte)) {
            match word {
                b"a" => return Err(Fault::invalid("the proof makes an unchecked assumption (rule `a`)")),
                b"del" | b"delc" => self.in_deletion = true,
                b"red" | b"pbc" | b"dom" | b"proofgoal" => self.in_deletion = false,
                b"subproof" | b"begin" => self.argues_deletions |= self.in_deletion,
                b"qed" | b"end" => self.depth = self.depth.saturating_sub(1),
                _ => {}
            }
            self.depth += usize::from(matches!(word, b"subproof" | b"begin" | b"proofgoal" | b"scope"));
        }
        if self.depth > MAX_NESTING {
            return Err(Fault::unjudged(format!("subproofs nest past the limit of {MAX_NESTING}")));
        }
        Ok(())
    }
}
