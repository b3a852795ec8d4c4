//! Joins each language's Fluent files, so that a new lesson's text needs no registering, and takes the
//! comments out of those and of the style sheets, since they would only make the modules larger.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// What only the lab's module says. The first lesson does not wait for these.
const OF_THE_LAB: [&str; 3] = ["lab", "failures", "examine"];

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let is_wasm = env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    let has_lab = !is_wasm || env::var_os("CARGO_FEATURE_LAB").is_some();
    // A browser fetches the other languages when it needs them.
    for tag in ["en", "hr", "sr", "uk"].into_iter().take(if is_wasm { 1 } else { 4 }) {
        let mut files = files_in(&format!("www/text/{tag}"), "ftl")?;
        files
            .retain(|file| has_lab || !OF_THE_LAB.iter().any(|name| file.file_stem() == Some(name.as_ref())));
        let texts = files.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
        let lines = texts.iter().flat_map(|text| text.lines()).filter(|line| !line.starts_with('#'));
        fs::write(out.join(format!("{tag}.ftl")), lines.collect::<Vec<_>>().join("\n"))?;
    }
    for file in files_in("www/style", "css")? {
        fs::write(
            out.join(file.file_name().unwrap_or_default()),
            without_comments(&fs::read_to_string(&file)?),
        )?;
    }
    Ok(())
}

fn files_in(folder: &str, extension: &str) -> io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files =
        fs::read_dir(Path::new(folder))?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|found| found == extension));
    files.sort();
    Ok(files)
}

fn without_comments(css: &str) -> String {
    css.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, after)| after)).collect()
}
