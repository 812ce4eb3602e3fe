#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hexcert::fuzz::graph("adjacency-matrix", bytes));
