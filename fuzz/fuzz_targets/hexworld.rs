#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hexcert::fuzz::position("https://hexworld.org/board/#", bytes));
