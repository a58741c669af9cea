//! `--dry-run`: the repairs as a unified diff, for a person to read or for `git apply`.

use std::io::IsTerminal;
use std::path::{MAIN_SEPARATOR, Path};
use std::time::{Duration, Instant};

use jsc_project::encoding::{Charset, decode_verbatim, has_ascii_line_ends};
use jsc_project::paths;
use rustc_hash::FxHashSet;
use similar::{Algorithm, DiffOp, DiffTag};

use super::Draft;
use crate::Error;
use crate::command::output::Stream;
use crate::command::output::text::{printable, printable_lines};

/// After this long on one file, a diff settles for larger hunks.
const PATIENCE: Duration = Duration::from_secs(5);

const CONTEXT_LINES: usize = 3;

/// Gives a note for each file whose diff cannot be applied.
pub(super) fn print<'a>(
    drafts: impl Iterator<Item = &'a Draft>,
    charset: Charset,
) -> Result<Vec<String>, Error> {
    // Git patches no file through a symbolic link, and none twice.
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = real(&paths::current_folder());
    let mut printed = FxHashSet::default();
    let mut notes = Vec::new();
    for draft in drafts {
        let target = real(&draft.path);
        if !printed.insert(target.clone()) {
            continue;
        }
        let name = paths::portable(&draft.path, &folder);
        let inside = target.strip_prefix(&folder).ok();
        let path = inside.unwrap_or(Path::new(&name));
        if std::io::stdout().is_terminal() {
            let [old, new] = [&draft.original, &draft.bytes]
                .map(|it| decode_verbatim(it, charset).replace("\r\n", "\n").replace('\r', "\n"));
            let diff = unified(path, old.as_bytes(), new.as_bytes());
            Stream::Output.print(&printable_lines(&String::from_utf8_lossy(&diff)))?;
        } else if has_ascii_line_ends(&draft.original, charset) {
            Stream::Output.print_bytes(&unified(path, &draft.original, &draft.bytes))?;
            if inside.is_none() {
                notes.push(format!(
                    "the diff of {name} will not apply here: the file is outside the working folder"
                ));
            }
        } else {
            notes.push(format!(
                "the diff leaves out {name}: it is in UTF-16, which a patch cannot hold; \
                 run without --dry-run to fix it"
            ));
        }
    }
    Ok(notes)
}

/// As in git, only `\n` ends a line.
fn unified(path: &Path, old: &[u8], new: &[u8]) -> Vec<u8> {
    let [old, new] =
        [old, new].map(|it| it.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let deadline = Some(Instant::now() + PATIENCE);
    let steps = similar::capture_diff_slices_deadline(Algorithm::Myers, &old, &new, deadline);
    let mut diff = format!("--- {}\n+++ {}\n", label("a", path), label("b", path)).into_bytes();
    for hunk in similar::group_diff_ops(steps, CONTEXT_LINES) {
        diff.extend(heading(&hunk).bytes());
        for (tag, removed, added) in hunk.iter().map(DiffOp::as_tag_tuple) {
            if tag == DiffTag::Equal {
                push_lines(&mut diff, b' ', &old[removed]);
            } else {
                push_lines(&mut diff, b'-', &old[removed]);
                push_lines(&mut diff, b'+', &new[added]);
            }
        }
    }
    diff
}

fn heading(hunk: &[DiffOp]) -> String {
    let [old, new] = [DiffOp::old_range, DiffOp::new_range].map(|side| {
        // A hunk starts with context unless it starts the file.
        let context = hunk.first().filter(|it| it.tag() == DiffTag::Equal);
        let before = context.map_or(0, |it| side(it).start);
        match hunk.iter().map(|it| side(it).len()).sum() {
            0 => format!("{before},0"),
            1 => format!("{}", before + 1),
            length @ 2usize.. => format!("{},{length}", before + 1),
        }
    });
    format!("@@ -{old} +{new} @@\n")
}

fn push_lines(diff: &mut Vec<u8>, sign: u8, lines: &[&[u8]]) {
    for line in lines {
        diff.push(sign);
        diff.extend_from_slice(line);
        if !line.ends_with(b"\n") {
            diff.extend_from_slice(b"\n\\ No newline at end of file\n");
        }
    }
}

/// `path` as git spells it: quoted if it is not plain text, and ended by a tab if it has a space.
fn label(side: &str, path: &Path) -> String {
    let is_plain = |name: &String| printable(name) == *name && !name.contains(['"', '\\', '\t']);
    if let Some(name) = path.to_str().map(|it| it.replace(MAIN_SEPARATOR, "/")).filter(is_plain) {
        return format!("{side}/{name}{}", if name.contains(' ') { "\t" } else { "" });
    }
    let escaped = path.as_os_str().as_encoded_bytes().iter().map(|&byte| match char::from(byte) {
        MAIN_SEPARATOR => "/".to_owned(),
        special @ ('"' | '\\') => format!("\\{special}"),
        plain @ ' '..='~' => plain.to_string(),
        _ => format!("\\{byte:03o}"),
    });
    format!("\"{side}/{}\"", escaped.collect::<String>())
}
