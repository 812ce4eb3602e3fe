//! Storing on a cluster's file system, which `strace` plays by failing the calls that NFS lacks.
#![cfg(target_os = "linux")]

use crate::harness::Sandbox;

pub const LIKE_NFS: &str = "strace -f -qq -o calls -e trace=renameat2,flock,link,linkat \
    -e inject=renameat2:error=EINVAL -e inject=flock:error=ENOLCK -e inject=link,linkat:error=EPERM";

#[test]
fn certificates_are_replaced_and_kept_with_no_exchange_no_locks_and_no_links() {
    let sandbox = Sandbox::new();
    sandbox.shell(&format!("for n in 5 6; do {LIKE_NFS} hexcert prove $n --out d/out; done")).exits(0);
    assert!(["EINVAL", "ENOLCK", "EPERM"].iter().all(|refusal| sandbox.read("calls").contains(refusal)));
    assert_eq!(sandbox.files("d").into_keys().collect::<Vec<_>>(), ["out", "out-5x5-sat-12"]);
    assert_eq!(sandbox.files("d/out").len(), 3);
    sandbox.run("check d --sharp").exits(0).says("on 6x6").says("2 of 2");
}

#[test]
fn only_the_work_of_a_dead_process_on_this_machine_is_cleared() {
    let sandbox = Sandbox::new();
    let line = "true & dead=$!; wait; mkdir -p d/.out.hexcert-{$(uname -n)@$dead,$(uname -n)@$$,elsewhere@$dead}@abc";
    sandbox.shell(&format!("{line}; {LIKE_NFS} hexcert prove 3 --out d/out; test ! -e d/.out.hexcert-$(uname -n)@$dead@abc; test -e d/.*@$$@abc")).exits(0);
    assert_eq!(sandbox.files("d").len(), 3);
}
