//! The JavaScript of Vue and Svelte components and of HTML pages.
//!
//! All that is not such code is blanked byte for byte, so that every place in the scripts is the
//! same place in the whole file.

mod blocks;

use std::path::Path;

use jsc_diagnostics::{Diagnostic, TextRange, TextSize};
use jsc_hir::{Export, File, FileTraits, Source, StmtKind};
use jsc_lint::codes::SKIPPED_SCRIPT;
use jsc_syntax::REDECLARED_VARIABLE_ERROR;
use rustc_hash::FxHashSet;

use self::blocks::{Block, Host, Language};
use crate::node::has_extension;

/// Whether `path` names a component. Unlike a page, one is checked where it is met in a folder.
pub fn is_component(path: &Path) -> bool {
    has_extension(path, &["vue", "svelte"])
}

/// Whether `path` names a component or a page.
pub(crate) fn has_scripts(path: &Path) -> bool {
    is_component(path) || has_extension(path, &["html", "htm"])
}

/// Has `parse` build the scripts in `source` as one file.
pub(crate) fn build(source: Source, parse: impl FnOnce(Source) -> File) -> File {
    let host = if is_component(Path::new(&source.path)) { Host::Component } else { Host::Page };
    let whole = source.text.into_owned();
    let blocks = blocks::find(&whole, host);
    let mut file = parse(Source { text: code_of(&whole, &blocks).into(), ..source });
    forgive_what_the_compiler_settles(&mut file);
    for block in &blocks {
        if let Language::Other(name) = &block.language {
            let offset = |at| TextSize::of(&whole[..at]);
            let tag = file.span(TextRange::new(offset(block.start), offset(block.code.start)));
            let message = format!("this script is in `{name}`, and was not read");
            file.diagnostics.push(Diagnostic::new(SKIPPED_SCRIPT, tag, message));
        }
    }
    file.traits |= FileTraits::EMBEDDED;
    file.host_text = Some(whole);
    file
}

fn code_of(whole: &str, blocks: &[Block]) -> String {
    let mut code = String::with_capacity(whole.len());
    let blank_up_to = |code: &mut String, end: usize| {
        let markup = &whole.as_bytes()[code.len()..end];
        code.extend(markup.iter().map(|&byte| if byte == b'\n' { '\n' } else { ' ' }));
    };
    for block in blocks.iter().filter(|block| block.language == Language::JavaScript) {
        blank_up_to(&mut code, block.code.start);
        code += &whole[block.code.clone()];
        // In place of the closing tag: no comment or statement runs on into the next block.
        if code.len() < whole.len() {
            code += "\n;";
        }
    }
    blank_up_to(&mut code, whole.len());
    code
}

/// Blocks may each declare the same name, and may export what only the markup declares.
fn forgive_what_the_compiler_settles(file: &mut File) {
    let exports = file.body.iter().filter_map(|&stmt| match &file[stmt].kind {
        StmtKind::Export(export) => match &**export {
            Export::Locals(names) => Some(names),
            _ => None,
        },
        _ => None,
    });
    let undeclared = exports.flatten().filter(|(local, _)| file.named_binding(*local).is_none());
    let undeclared: FxHashSet<TextRange> =
        undeclared.map(|(local, _)| file[*local].range).collect();
    file.diagnostics
        .retain(|it| it.code != REDECLARED_VARIABLE_ERROR && !undeclared.contains(&it.span.range));
}
