//! `cargo xtask new-pass NAME`: a working pass to start from, with its fixture.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

const PASSES: &str = "crates/jsc_passes/src";
const TEMPLATE: &str = include_str!("new_pass/template.rs.txt");
const FIXTURE: &str = "function total(formula) {\n  return eval(formula);\n}\n";

pub(crate) fn run(name: &str) -> Result<()> {
    let module = scaffold(&crate::project_root(), name)?;
    println!("Wrote {PASSES}/{module}.rs and test_data/passes/{name}/basic.js. Try the pass:");
    println!("    cargo run -- --jscomp_warning={name} test_data/passes/{name}");
    println!("When it does what you want, record its findings and its documentation:");
    println!("    cargo xtask docs && INSTA_UPDATE=always cargo test --test passes");
    Ok(())
}

/// Gives the name of the new module.
fn scaffold(root: &Path, name: &str) -> Result<String> {
    ensure!(
        name.starts_with(|first: char| first.is_ascii_lowercase())
            && name.chars().all(|it| it.is_ascii_alphanumeric())
            && name.contains(|it: char| it.is_ascii_uppercase()),
        "name the pass with two or more words in camel case, such as emptyCatch"
    );
    let module = snake_case(name);
    let file = root.join(format!("{PASSES}/{module}.rs"));
    let fixtures = root.join("test_data/passes").join(name);
    for path in [&file, &file.with_extension(""), &fixtures] {
        ensure!(!path.exists(), "{} already exists", path.display());
    }

    let registry = root.join(PASSES).join("lib.rs");
    let text = fs::read_to_string(&registry)
        .with_context(|| format!("cannot read {}", registry.display()))?;
    let text = insert_sorted(&text, &format!("mod {module};"), |line| {
        line.strip_prefix("mod ")?.strip_suffix(';')
    })?;
    let text = insert_sorted(&text, &format!("        {module}::pass(),"), |line| {
        line.trim().strip_suffix("::pass(),")
    })?;

    fs::write(file, TEMPLATE.replace("$name", name).replace("$CODE", &module.to_uppercase()))?;
    fs::write(registry, text)?;
    fs::create_dir_all(&fixtures)?;
    fs::write(fixtures.join("basic.js"), FIXTURE)?;
    Ok(module)
}

/// Puts `new` in order among the lines of `text` that have a `key`.
fn insert_sorted(text: &str, new: &str, key: fn(&str) -> Option<&str>) -> Result<String> {
    let mut lines: Vec<&str> = text.lines().collect();
    let first = lines
        .iter()
        .position(|line| key(line).is_some())
        .context("the list of passes is missing")?;
    let last_before = lines.iter().rposition(|line| key(line).is_some() && key(line) < key(new));
    lines.insert(last_before.map_or(first, |position| position + 1), new);
    Ok(lines.join("\n") + "\n")
}

fn snake_case(name: &str) -> String {
    let part = |it: char| {
        it.is_ascii_uppercase().then_some('_').into_iter().chain([it.to_ascii_lowercase()])
    };
    name.chars().flat_map(part).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pass_is_written_and_registered_once() {
        let root = tempfile::tempdir().unwrap();
        let passes = root.path().join(PASSES);
        fs::create_dir_all(&passes).unwrap();
        fs::copy(crate::project_root().join(PASSES).join("lib.rs"), passes.join("lib.rs")).unwrap();

        scaffold(root.path(), "syntaxZoo").unwrap();
        let registry = fs::read_to_string(passes.join("lib.rs")).unwrap();
        assert!(registry.contains("mod syntax;\nmod syntax_zoo;\n"));
        assert!(registry.contains("syntax::pass(),\n        syntax_zoo::pass(),\n"));
        let pass = fs::read_to_string(passes.join("syntax_zoo.rs")).unwrap();
        assert!(
            pass.contains("Pass::new(\"syntaxZoo\"") && pass.contains("Policy::off(SYNTAX_ZOO)")
        );
        assert!(root.path().join("test_data/passes/syntaxZoo/basic.js").is_file());

        assert!(scaffold(root.path(), "syntaxZoo").is_err());
        assert!(scaffold(root.path(), "../escape").is_err());
    }
}
