//! Joins each language's Fluent files, so that a new lesson's text needs no registering.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    // A browser fetches the other languages when it needs them.
    let is_wasm = env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    for tag in ["en", "hr", "sr", "uk"].into_iter().take(if is_wasm { 1 } else { 4 }) {
        let folder = format!("www/text/{tag}");
        println!("cargo::rerun-if-changed={folder}");
        let mut files =
            fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        files.retain(|file| file.extension().is_some_and(|extension| extension == "ftl"));
        files.sort();
        let texts = files.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
        // Comments would only make the module larger.
        let lines = texts.iter().flat_map(|text| text.lines()).filter(|line| !line.starts_with('#'));
        fs::write(Path::new(&out).join(format!("{tag}.ftl")), lines.collect::<Vec<_>>().join("\n"))?;
    }
    Ok(())
}
