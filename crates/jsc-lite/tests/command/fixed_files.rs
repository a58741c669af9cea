//! What `--fix` keeps of a file, and whether git takes the diff of `--dry-run`.

use std::fs;
use std::process::Command;

use crate::{Project, command};

const FIX: &str = "--jscomp_warning=semicolons --jscomp_warning=emptyStatements --fix";

/// Applies the diff for `inputs` and gives the notes, or nothing where git is missing.
fn apply_diff(project: &Project, inputs: &str) -> Option<String> {
    let run = command(&project.path(""), &format!("{FIX} --dry-run {inputs}")).output().unwrap();
    project.write("repairs.diff", &run.stdout);
    let mut git = Command::new("git");
    git.args(["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn", "repairs.diff"]);
    git.env("GIT_CEILING_DIRECTORIES", project.0.path().parent().unwrap());
    let Ok(applied) = git.current_dir(project.path("")).output() else {
        eprintln!("skipped: git is not installed");
        return None;
    };
    let [complaint, diff] = [&applied.stderr, &run.stdout].map(|it| String::from_utf8_lossy(it));
    assert!(applied.status.success(), "{complaint}{diff}");
    Some(String::from_utf8(run.stderr).unwrap())
}

#[test]
fn a_diff_applies_whatever_the_bytes() {
    let files: [(&str, &[u8], &[u8]); 7] = [
        ("latin.js", b"// caf\xE9\nf('\xE9')\n", b"// caf\xE9\nf('\xE9');\n"),
        ("mark.js", b"\xEF\xBB\xBFf()\n", b"\xEF\xBB\xBFf();\n"),
        ("crlf.js", b"f()\r\ng();\r\n;\r\n", b"f();\r\ng();\r\n"),
        ("cr.js", b"f()\rg();\r;\rh()\r", b"f();\rg();\rh();\r"),
        ("mixed.js", b"f()\rg();\nh()\r\n", b"f();\rg();\nh();\r\n"),
        ("open.js", b"f();\ng()", b"f();\ng();"),
        ("open_context.js", b"f()\ng();", b"f();\ng();"),
    ];
    let project = Project::new(&[]);
    files.iter().for_each(|(name, before, _)| project.write(name, before));
    if apply_diff(&project, ".").is_some() {
        files.iter().for_each(|(name, _, after)| assert_eq!(project.read(name), *after, "{name}"));
    }
}

#[test]
fn a_diff_of_many_hunks_gives_what_a_fix_writes() {
    let mut random = fastrand::Rng::with_seed(1);
    let lines = ["f();\n", "f();\n", "f();\n", "g();\n", "\n", "\n", "f()\n", ";\n"];
    let (patched, fixed) = (Project::new(&[]), Project::new(&[]));
    let names: Vec<_> = (0..40).map(|it| format!("{it}.js")).collect();
    for name in &names {
        let text: String = (0..60).map(|_| random.choice(lines).unwrap()).collect();
        patched.write(name, &text);
        fixed.write(name, &text);
    }
    assert!(fixed.run(&format!("{FIX} .")).stderr.contains("in 40 files"));
    if apply_diff(&patched, ".").is_some() {
        names.iter().for_each(|name| assert_eq!(patched.read(name), fixed.read(name), "{name}"));
    }
}

#[cfg(unix)]
#[test]
fn a_diff_applies_whatever_the_name() {
    let names =
        ["a b.js", "c d/ e.js", "\"f\".js", "g'.js", "é 日.js", "h\\i.js", "j\tk.js", "l\né.js"];
    let project = Project::new(&names.map(|name| (name, "f()\n")));
    if apply_diff(&project, ".").is_some() {
        names.iter().for_each(|name| assert_eq!(project.read(name), b"f();\n", "{name}"));
    }
}

#[cfg(unix)]
#[test]
fn a_diff_names_the_target_of_a_link_once() {
    use std::os::unix::fs::symlink;
    let project = Project::new(&[("real/a.js", "f()\n"), ("real/b.js", "g()\n")]);
    symlink("real/a.js", project.path("link.js")).unwrap();
    symlink("real", project.path("folder")).unwrap();
    if apply_diff(&project, "link.js real/a.js folder/b.js").is_some() {
        assert_eq!([project.read("link.js"), project.read("real/b.js")], [b"f();\n", b"g();\n"]);
        assert!(project.path("link.js").is_symlink());
    }
}

#[test]
fn a_diff_says_what_cannot_be_applied() {
    let project = Project::new(&[("in/a.js", "f()\n")]);
    let wide: Vec<u8> = "\u{FEFF}f()\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    project.write("wide.js", wide);
    let outside = crate::run(&project.path("in"), &format!("{FIX} --dry-run ../in/a.js"), "");
    assert!(outside.stdout.starts_with("--- a/a.js\n") && !outside.stderr.contains("outside"));
    project.write("b.js", "g()\n");
    let outside = crate::run(&project.path("in"), &format!("{FIX} --dry-run ../b.js"), "");
    assert!(outside.stderr.contains("../b.js will not apply here: the file is outside"));

    if let Some(notes) = apply_diff(&project, ".") {
        assert!(notes.contains("the diff leaves out wide.js: it is in UTF-16"), "{notes}");
        assert_eq!(project.read("in/a.js"), b"f();\n");
    }
}

#[test]
fn a_fix_keeps_hard_links() {
    for (before, after) in [("f()\ng()\n", "f();\ng();\n"), ("f();;;\n", "f();\n")] {
        for inputs in ["a.js", "a.js b.js"] {
            let project = Project::new(&[("a.js", before)]);
            fs::hard_link(project.path("a.js"), project.path("b.js")).unwrap();
            project.check(&format!("{FIX} {inputs}"), 0, "");
            assert_eq!(project.read("b.js"), after.as_bytes());
            project.write("a.js", "shared");
            assert_eq!(project.read("b.js"), b"shared");
            assert_eq!(fs::read_dir(project.path("")).unwrap().count(), 2);
        }
    }
}

#[cfg(unix)]
#[test]
fn a_fix_keeps_extended_attributes_and_the_owner() {
    use std::os::unix::fs::{MetadataExt, chown};
    let project = Project::new(&[("a.js", "f()\n")]);
    let path = project.path("a.js");
    let has_attribute = xattr::set(&path, "user.origin", b"vendor").is_ok();
    if !has_attribute {
        eprintln!("skipped in part: this file system has no extended attributes");
    }
    // Only a privileged user can give the file away.
    _ = chown(&path, Some(1234), Some(5678));
    let owner = || fs::metadata(&path).map(|it| (it.uid(), it.gid())).unwrap();
    let before = owner();

    project.check(&format!("{FIX} a.js"), 0, "");
    assert_eq!((project.read("a.js"), owner()), (b"f();\n".into(), before));
    if has_attribute {
        assert_eq!(xattr::get(&path, "user.origin").unwrap().unwrap(), b"vendor");
    }
}
