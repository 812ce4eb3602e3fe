//! Has the `veripb` crate judge a pseudo-Boolean proof of the statement.
//!
//! VeriPB also succeeds on proofs that assume things or conclude nothing. So a proof is screened
//! first, with VeriPB's own lexer, and the checker's final state is inspected afterwards.

use std::{
    io::{self, Write},
    panic::{AssertUnwindSafe, catch_unwind},
    path::Path,
};

use memmap2::Mmap;
use veripb::{
    args::Args,
    context::Context,
    error::VeriPBError,
    parser::{error::ParseError, lexer::Lexer, parser::Parser, utils::Token},
    verifier::Verifier,
};
use veripb_formula::prelude::{Formula, GeneralPBTerm, Lit, VarNameManager, constraint_from_terms};

use super::{
    Fault,
    lines::{self, Lines},
};
use crate::statement::Statement;

/// Rules for solutions, objectives, orders and levels, of which a refutation needs none.
const REFUSED_RULES: [&str; 11] = [
    "sol",
    "soli",
    "solx",
    "obji",
    "obju",
    "dom",
    "def_order",
    "load_order",
    "strengthening_to_core",
    "setlvl",
    "wiplvl",
];
/// VeriPB's parser recurses into subproofs.
const MAX_NESTING: usize = 64;

pub(super) fn check(statement: &Statement, file: &Path) -> Result<(), Fault> {
    let mut lines = Lines::open(file)?;
    while lines.next()?.is_some() {}
    let proof = plain_text(file)?;
    catch_unwind(AssertUnwindSafe(|| {
        screen(map(&proof)?)?;
        replay(statement, map(&proof)?)
    }))
    .unwrap_or_else(|_| Err(Fault::invalid("VeriPB failed on this proof")))
}

/// The proof as VeriPB's lexer needs it: with no byte-order mark, and with a final line end.
fn plain_text(file: &Path) -> Result<std::fs::File, Fault> {
    let proof = lines::open(file)?;
    let bytes = map(&proof)?;
    if bytes.first().is_some_and(u8::is_ascii) && bytes.ends_with(b"\n") {
        return Ok(proof);
    }
    let no_copy = |error: io::Error| Fault::unjudged(format!("cannot make a temporary copy: {error}"));
    let mut copy = tempfile::tempfile().map_err(no_copy)?;
    io::copy(&mut lines::decoded(&bytes[..]), &mut copy).and_then(|_| copy.write_all(b"\n")).map_err(no_copy)?;
    Ok(copy)
}

fn map(file: &std::fs::File) -> io::Result<Mmap> {
    // SAFETY: the map is read-only, and hexcert replaces certificate files but never edits them.
    unsafe { Mmap::map(file) }
}

/// Refuses assumptions and exotic rules at any depth, and any ending but `conclusion UNSAT`.
fn screen(proof: Mmap) -> Result<(), Fault> {
    let mut lexer = Lexer::new(proof);
    let (mut depth, mut last_line) = (0_usize, 1);
    // The first two tokens of the statement being read, and of the last that began `conclusion`.
    let mut opening = Vec::new();
    let mut conclusion = None;
    loop {
        let token = lexer.get_next_token().map_err(|error| syntax(&error))?;
        let line = lexer.get_line() + 1;
        match &token {
            Token::Eof => break,
            Token::Space(_) | Token::Tab(_) | Token::Eol(_) | Token::Comment(_) => continue,
            Token::Identifier(word) => match word.as_str() {
                "a" => return Err(Fault::invalid("the proof makes an unchecked assumption (rule `a`)").at(line)),
                "subproof" => depth += 1,
                "qed" if opening.is_empty() => depth = depth.saturating_sub(1),
                rule if REFUSED_RULES.contains(&rule) => {
                    return Err(Fault::invalid(format!("a certificate may not use the rule `{rule}`")).at(line));
                }
                _ => {}
            },
            _ => {}
        }
        if depth > MAX_NESTING {
            return Err(Fault::unjudged(format!("subproofs nest past the limit of {MAX_NESTING}")).at(line));
        }
        last_line = line;
        if token == Token::Semicolon {
            if matches!(opening.first(), Some(Token::Identifier(word)) if word == "conclusion") {
                conclusion = Some((opening.get(1).cloned(), line));
            }
            opening.clear();
        } else if opening.len() < 2 {
            opening.push(token);
        }
    }
    match conclusion {
        Some((Some(Token::Identifier(word)), _)) if word == "UNSAT" => Ok(()),
        Some((_, line)) => Err(Fault::invalid("the proof does not conclude UNSAT").at(line)),
        None => Err(Fault::invalid("the proof is cut off: it has no conclusion").at(last_line)),
    }
}

/// Runs VeriPB on the rebuilt statement.
fn replay(statement: &Statement, proof: Mmap) -> Result<(), Fault> {
    let mut names = VarNameManager::default();
    let variables: Vec<_> =
        (1..=statement.board.cell_count()).map(|number| names.add_by_name(&format!("x{number}"))).collect();
    let constraints = statement.constraints().map(|constraint| {
        let inequality = constraint.inequality();
        let term = |&(coefficient, variable): &(i64, usize)| {
            GeneralPBTerm::new(coefficient, Lit::from_var(variables[variable - 1], false))
        };
        constraint_from_terms(inequality.terms.iter().map(term).collect(), inequality.bound)
    });
    let formula = Formula { constraints: constraints.collect(), objective: None };

    let args = Args { print_verification_result: false, show_warnings: false, ..Args::default() };
    let mut verifier = Verifier::new(Context::new(args, names), formula)?;
    verifier.initialize().map_err(|error| Fault::unjudged(format!("VeriPB cannot load the statement: {error}")))?;
    #[expect(clippy::default_trait_access, reason = "the type of the labels is VeriPB's own dependency")]
    Parser::new(proof, &mut verifier, Default::default()).parse().map_err(|error| match error {
        VeriPBError::Parse(error) => syntax(&error),
        VeriPBError::Checking { error, line, .. } => refused(&error.to_string()).at(line),
        VeriPBError::Elaborator(error) => refused(&error.to_string()),
    })?;

    let context = &verifier.context;
    if context.has_end_proof && !context.assumption_used && verifier.database.contains_contradiction().is_some() {
        Ok(())
    } else {
        Err(Fault::invalid("VeriPB ended without a checked contradiction"))
    }
}

fn syntax(error: &ParseError) -> Fault {
    refused(&String::from_utf8_lossy(error.message.as_bytes())).at(error.pos.line.max(1))
}

fn refused(message: &str) -> Fault {
    Fault::invalid(format!("VeriPB refuses this step: {message:.300}"))
}
