//! The script for one proof on Slurm, with stand-ins for Slurm's commands.

use crate::harness::{Run, Sandbox};

/// It runs each job at once, unless there is a file `hold`. It refuses the job whose number is in the file `refuse`.
const SBATCH: &str = r#"#!/usr/bin/env bash
    echo "$* ${SLURM_MEM_PER_NODE:-}" >> submitted; tasks=1 job=$(wc -l < submitted)
    [[ $job != "$(cat refuse 2>&1)" ]] || exit 1
    while [[ $1 = --* ]]; do [[ $1 != --array=* ]] || tasks=${1##*-}; shift; done
    [ -e hold ] || for id in $(seq "$tasks"); do SLURM_ARRAY_TASK_ID=$id "$@" >> log; done
    echo "$job;cluster""#;

fn cluster(array_size: usize) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("sbatch", SBATCH);
    sandbox.write("scontrol", format!("#!/bin/sh\necho 'MaxArraySize   = {array_size}'"));
    sandbox.write("scancel", "#!/bin/sh\necho \"$@\" > cancelled");
    sandbox.write("echoes", "#!/bin/sh\necho \"$@\"");
    sandbox.shell("chmod +x sbatch scontrol scancel echoes").exits(0);
    sandbox
}

fn submit(sandbox: &Sandbox, variables: &str, arguments: &str) -> Run {
    sandbox.shell(&format!("rm -f submitted; PATH=$PWD:$PATH {variables} \"$REPO\"/scripts/prove.sbatch {arguments}"))
}

#[test]
fn it_splits_searches_in_several_arrays_and_merges() {
    let sandbox = cluster(3);
    submit(&sandbox, "", "3 grid:9 --proof ilp --work 'my work' --keep-bound --threads 2 -o c").exits(0);
    let (submitted, log) = (sandbox.read("submitted"), sandbox.read("log"));
    assert!(submitted.contains("afterany:2:3") && !submitted.contains("afterok"), "{submitted}");
    assert_eq!(submitted.matches("--cpus-per-task=2").count(), 4);
    assert!(
        log.contains("12 parts are open") && (1..=3).all(|it| log.contains(&format!("Shard {it}/3 is done"))),
        "{log}"
    );
    sandbox.run("check c --expect-graph grid:9").exits(0);
}

#[test]
fn nothing_stays_queued_after_a_mistake_or_a_refusal() {
    let sandbox = cluster(1001);
    sandbox.write("hold", "");
    for (arguments, cause) in [
        ("2 grid:9", "usage"),
        ("2 grid:9 --work w --shard 1/2", "--shard"),
        ("2 grid:9 --work w --threads many", "many"),
        ("2 absent.edges --work w", "absent.edges"),
    ] {
        submit(&sandbox, "", arguments).exits(2).says(cause);
        assert!(!sandbox.path("submitted").exists());
    }
    sandbox.write("refuse", "3");
    submit(&sandbox, "", "1500 grid:9 --work w").exits(2).says("nothing is queued");
    assert_eq!(sandbox.read("cancelled"), "1 2\n");
}

#[test]
fn the_merge_keeps_most_of_its_time() {
    let sandbox = cluster(1001);
    sandbox.write("hold", "");
    for (variables, grace) in [
        ("", 900),
        ("SBATCH_TIMELIMIT=15", 225),
        ("SBATCH_TIMELIMIT=00:08:00", 120),
        ("SBATCH_TIMELIMIT=1-0 HEXCERT_GRACE=3000", 3000),
        ("SBATCH_TIMELIMIT=2:00 HEXCERT_GRACE=3000", 60),
        ("SBATCH_TIMELIMIT=UNLIMITED", 900),
    ] {
        submit(&sandbox, variables, "2 grid:9 --work w").exits(0);
        assert!(sandbox.read("submitted").contains(&format!("TERM@{grace} ")), "{variables}");
    }
}

#[test]
fn a_job_heeds_its_own_limit_on_memory() {
    let sandbox = cluster(1001);
    sandbox.write("hold", "");
    submit(&sandbox, "SLURM_MEM_PER_NODE=987654", "2 grid:9 --work w").exits(0);
    assert!(!sandbox.read("submitted").contains("987654"));
    let job = "SLURM_MEM_PER_NODE=987654 SLURM_MEM_PER_CPU=500 SLURM_CPUS_PER_TASK=2 HEXCERT=./echoes";
    submit(&sandbox, &format!("{job} HEXCERT_STAGE=merge"), "2 grid:9 --work w").exits(0).says("--memory-limit=800M");
    let table = format!(
        "PATH=$PWD:$PATH {job} SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=1 bash \"$REPO\"/scripts/table.sbatch"
    );
    sandbox.shell(&table).exits(0).says("--memory-limit=800M");
}
