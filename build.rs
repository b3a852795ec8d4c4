//! Joins the English Fluent files, so that a new lesson's text needs no registering.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    let folder = "www/text/en";
    println!("cargo::rerun-if-changed={folder}");
    let mut files = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "ftl"));
    files.sort();
    let texts = files.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("en.ftl"), texts.join("\n"))
}
