//! Proves the longest path on a board by a chosen route, and checks the certificate again.
//!
//!     cargo run --release --example certify -- 7x9 /tmp/7x9

use std::{env, error::Error, time::Duration};

use hexcert::{Board, Engine, Limits, ProofKind, Prover, RejectionKind, Verdict};

fn main() -> Result<(), Box<dyn Error>> {
    let (board, folder) = env::args().nth(1).zip(env::args().nth(2)).ok_or("usage: certify BOARD FOLDER")?;
    let limits = Limits::default().with_time(Duration::from_secs(60));
    let prover = Prover::new(board.parse::<Board>()?).engine(Engine::Dp).proof(ProofKind::Waste);
    if let Verdict::Proved { kept: Some(kept), .. } = prover.run(&folder, &limits)? {
        println!("The earlier certificate is now in {}.", kept.display());
    }
    match hexcert::check_within(&folder, &limits) {
        Ok(verified) => println!("{} stones, and never {}.", verified.path().length(), verified.unreachable()),
        Err(rejection) if rejection.kind() == RejectionKind::Invalid => {
            return Err(format!("false: {rejection}").into());
        }
        Err(rejection) => return Err(format!("not judged: {rejection}").into()),
    }
    Ok(())
}
