//! Cuts the files under `js/` and `ts/` into the tables that the library includes.

mod declarations;
mod index;
mod typed_arrays;

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use declarations::Declarations;
use index::Index;

const LIBRARIES: [(&str, &str); 3] =
    [("ecmascript", "EcmaScript"), ("browser", "Browser"), ("typescript", "TypeScript")];

fn main() {
    println!("cargo::rerun-if-changed=js");
    println!("cargo::rerun-if-changed=ts");
    if let Err(error) = write_tables().and_then(|()| write_declarations()) {
        println!("cargo::error={error}");
    }
}

fn write_tables() -> Result<(), Box<dyn Error>> {
    let mut index = Index::default();
    for (folder, library) in LIBRARIES {
        let folder = Path::new("js").join(folder);
        for path in scripts_in(&folder)? {
            let mut text = fs::read_to_string(&path)?;
            if path.ends_with(typed_arrays::TEMPLATE_FILE) {
                text = typed_arrays::expand(&text);
            }
            index.declare(library, &text).map_err(|error| in_file(&path, &error))?;
        }
        for path in scripts_in(&folder.join("supplement"))? {
            let text = fs::read_to_string(&path)?;
            index.supplement(library, &text).map_err(|error| in_file(&path, &error))?;
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("chunks.rs"), chunk_table(&index)?)?;
    fs::write(out.join("members.rs"), member_table(&index)?)?;
    Ok(())
}

fn write_declarations() -> Result<(), Box<dyn Error>> {
    let mut all = Declarations::default();
    for (folder, library) in [("ts/ecmascript", "ES5"), ("ts/browser", "Web")] {
        for path in scripts_in(folder.as_ref())? {
            let text = declarations::expand(&fs::read_to_string(&path)?);
            all.declare(library, &text).map_err(|error| in_file(&path, &error))?;
        }
        for path in scripts_in(&Path::new(folder).join("supplement"))? {
            let text = fs::read_to_string(&path)?;
            all.supplement(library, &text).map_err(|error| in_file(&path, &error))?;
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("declarations.rs"), all.tables()?)?)
}

fn in_file(path: &Path, error: &str) -> String {
    format!("{}: {error}", path.display())
}

fn scripts_in(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    if folder.is_dir() {
        for entry in fs::read_dir(folder)? {
            paths.push(entry?.path());
        }
    }
    paths.retain(|path| {
        path.extension().is_some_and(|extension| extension == "js" || extension == "ts")
    });
    paths.sort();
    Ok(paths)
}

fn chunk_table(index: &Index) -> Result<String, std::fmt::Error> {
    let mut table = String::from("&[\n");
    for (name, chunk) in &index.chunks {
        let (library, source) = (chunk.library, chunk.source());
        writeln!(
            table,
            "Chunk {{ name: {name:?}, library: Library::{library}, source: {source:?} }},"
        )?;
    }
    Ok(table + "]")
}

fn member_table(index: &Index) -> Result<String, std::fmt::Error> {
    let mut owners = BTreeMap::<&str, Vec<usize>>::new();
    for (position, chunk) in index.chunks.values().enumerate() {
        for member in chunk.member_names() {
            owners.entry(member).or_default().push(position);
        }
    }
    let mut table = String::from("&[\n");
    for (member, positions) in owners {
        writeln!(table, "({member:?}, &{positions:?}),")?;
    }
    Ok(table + "]")
}
