//! Times one call of the library, for the suite `interfaces`. It takes a job, a board or a lattice, and a certificate's folder.

use std::{error::Error, time::Instant};

use hexcert::{Board, Limits, Search, graph};

fn call(job: &str, subject: &str, folder: &str) -> Result<(), Box<dyn Error>> {
    let limits = &Limits::default();
    match (job, subject.contains(':')) {
        ("solve", false) => drop(Search::new(subject.parse::<Board>()?).run(limits)?),
        ("count", false) => drop(hexcert::count(subject.parse()?, limits)?),
        ("prove", false) => drop(hexcert::prove(subject.parse()?, folder, limits)?),
        ("check", false) => drop(hexcert::check(folder)?),
        ("solve", true) => drop(graph::solve(graph::family(subject)?, limits)?),
        ("count", true) => drop(graph::count(graph::family(subject)?, limits)?),
        ("prove", true) => drop(graph::prove(graph::family(subject)?, folder, limits)?),
        ("check", true) => drop(graph::check(folder, limits)?),
        _ => return Err(format!("`{job}` is no job").into()),
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [job, subject, folder, ..] = &arguments[..] else { return Err("give a job, a subject and a folder".into()) };
    let mut least = f64::INFINITY;
    for _ in 0..3 {
        let start = Instant::now();
        call(job, subject, folder)?;
        least = least.min(start.elapsed().as_secs_f64());
    }
    println!("{least}");
    Ok(())
}
