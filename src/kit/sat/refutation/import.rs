//! Reads an outside solver's LRAT proof, text or binary, and trims it.

use std::{
    io::{BufRead, BufReader, Read},
    path::Path,
};

use super::{SatProof, trace::Trace};
use crate::{
    kit::outside::{
        format::{Format, advised},
        unpack,
    },
    runtime::{
        error::{Error, Result},
        limits::Limits,
    },
    trusted::{
        Fault, FaultKind,
        lines::{Lines, MAX_LINE},
        lrat::{
            self,
            text::{ClauseId, Hint, Step, clause_id, literal},
        },
        statement::Cnf,
    },
};

/// The proof, checked against the formula. It is read once, so it may be a pipe.
pub(crate) fn read(file: &Path, cnf: Cnf, limits: &Limits) -> Result<SatProof> {
    let mut trace = Trace::new(cnf.clauses.len(), limits);
    (1..=cnf.clauses.len() as u64).for_each(|id| trace.name_original(ClauseId(id)));
    let rejected = |fault: Fault| Error::from_fault(fault, file);
    let steps = steps(unpack::open(file)?).map_err(rejected)?;
    let mut recorded = Recorded { steps, last: None, trace, bytes: limits.memory() };
    lrat::check(cnf, &mut recorded, limits.quota()).map_err(|fault| rejected(advised(fault, "CNF")))?;
    recorded.trace.trimmed().ok_or_else(|| rejected(Fault::invalid("the proof ends without the empty clause")))
}

/// Hands each step to the checker, and records it once that has asked for the next.
struct Recorded<'a> {
    steps: Box<dyn lrat::Steps + 'a>,
    last: Option<Step>,
    trace: Trace,
    bytes: u64,
}

impl lrat::Steps for Recorded<'_> {
    fn next_step(&mut self) -> Result<Option<Step>, Fault> {
        if let Some(step) = self.last.take() {
            self.trace.record(step).map_err(|error| self.place(Fault::invalid(error.to_string())))?;
        }
        if self.trace.bytes() as u64 > self.bytes {
            return Err(Fault::new(FaultKind::MemoryLimit, Error::MemoryLimit.to_string()));
        }
        self.last = self.steps.next_step()?;
        Ok(self.last.clone())
    }

    fn place(&self, fault: Fault) -> Fault {
        self.steps.place(fault)
    }
}

/// The steps of a text or binary proof. One in another format is not judged.
pub(crate) fn steps<'a>(source: impl Read + 'a) -> Result<Box<dyn lrat::Steps + 'a>, Fault> {
    let proof = unpack::sniff(source)?;
    match proof.format {
        Format::BinaryLrat => Ok(Box::new(Binary { bytes: BufReader::new(proof.rest).bytes(), steps: 0 })),
        Format::TextLrat | Format::Unknown => Ok(Box::new(Lines::new(proof.text()))),
        other => Err(other.instead_of("LRAT")),
    }
}

/// `a` or `d`, then numbers of seven bits a byte, lowest first, with the sign in the lowest bit.
struct Binary<R> {
    bytes: std::io::Bytes<R>,
    steps: usize,
}

impl<R: BufRead> Binary<R> {
    fn number(&mut self) -> Result<i64, Fault> {
        let mut coded = 0_u64;
        for shift in (0..63).step_by(7) {
            let byte = self.bytes.next().ok_or_else(|| Fault::invalid("the proof is cut off"))??;
            coded |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                let size = (coded >> 1) as i64;
                return Ok(if coded & 1 == 0 { size } else { -size });
            }
        }
        Err(Fault::unjudged("a number is past the limit of 2^62; renumber the proof"))
    }

    fn until_zero<T>(&mut self, item: impl Fn(i64) -> Result<T, Fault>) -> Result<Vec<T>, Fault> {
        let mut items = Vec::new();
        while items.len() < MAX_LINE / 2 {
            match self.number()? {
                0 => return Ok(items),
                number => items.push(item(number)?),
            }
        }
        Err(Fault::unjudged(format!("a step is past the limit of {} numbers", MAX_LINE / 2)))
    }

    fn step(&mut self, kind: u8) -> Result<Step, Fault> {
        match kind {
            b'd' => Ok(Step::Delete(self.until_zero(clause_id)?)),
            b'a' => Ok(Step::Add {
                id: clause_id(self.number()?)?,
                clause: self.until_zero(literal)?,
                hints: self.until_zero(|number| Ok(Hint::from_signed(number)))?,
            }),
            _ => Err(Fault::invalid("a step starts with neither `a` nor `d`")),
        }
    }
}

impl<R: BufRead> lrat::Steps for Binary<R> {
    fn next_step(&mut self) -> Result<Option<Step>, Fault> {
        while let Some(kind) = self.bytes.next().transpose()? {
            // A solver that writes its proof to a pipe prints its comments and its status line there too.
            if b"cs\n".contains(&kind) {
                let mut byte = Some(kind);
                while byte.is_some_and(|byte| byte != b'\n') {
                    byte = self.bytes.next().transpose()?;
                }
                continue;
            }
            self.steps += 1;
            return self.step(kind).map(Some).map_err(|fault| self.place(fault));
        }
        Ok(None)
    }

    fn place(&self, fault: Fault) -> Fault {
        Fault { reason: format!("binary step {}: {}", self.steps, fault.reason), ..fault }
    }
}
