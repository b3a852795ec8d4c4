#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| longhand::fuzz::pseudocode(text));
