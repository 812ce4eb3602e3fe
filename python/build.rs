//! Sends the solvers' `operator new` to `src/memory.rs`. Other C++ in the process keeps its own.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|it| it == "linux") {
        println!("cargo::rustc-link-arg=-Wl,--wrap=_Znwm,--wrap=_Znam");
    }
}
