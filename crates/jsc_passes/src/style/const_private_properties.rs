use jsc_diagnostics::{Diagnostic, Fix, Name, TextRange};
use jsc_hir::{ExprKind, File, FileRole, FunctionKind, Node};
use jsc_jsdoc::{Doc, DocFlags};
use jsc_lint::{Pass, ProgramContext};
use rustc_hash::FxHashSet;

use super::private_properties::{for_each_access, has_private_tags};
use crate::support::{function_of, has, is_written_by};

jsc_diagnostics::codes! {
    /// A private property is assigned once but not marked `@const`.
    MISSING_CONST_PROPERTY,
}

const DOCUMENTATION: &str = "
Private properties that never change but lack `@const`.

`--fix` adds the tag where the property has a declared type and is set directly in a constructor or
at the top level, and no other file assigns to it. Without a declared type, `@const` would change the
type that is inferred.

```js bad
class Cart {
  constructor() {
    /** @private {!Array<string>} */
    this.items_ = [];
  }
}
```

```js good
class Cart {
  constructor() {
    /** @private @const {!Array<string>} */
    this.items_ = [];
  }
}
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("constPrivateProperties", DOCUMENTATION, &[MISSING_CONST_PROPERTY])
        .on_program(check_program)
}

fn check_program(context: &ProgramContext<'_>) {
    let written = context.program().files().zip(context.per_file(written_but_not_declared));
    let in_code = written.filter(|it| it.0.source.role == FileRole::Code);
    let trespassed: FxHashSet<Name> = in_code.flat_map(|it| Vec::clone(&it.1)).collect();
    for (file, found) in context.program().files().zip(context.per_file(unchanged_properties)) {
        for (name, diagnostic) in found.iter().filter(|_| file.source.role == FileRole::Code) {
            let mut diagnostic = diagnostic.clone();
            diagnostic.fix.take_if(|_| trespassed.contains(name));
            context.report(diagnostic);
        }
    }
}

/// The properties that `file` changes although they may be another file's, as tests often do.
fn written_but_not_declared(file: &File) -> Vec<Name> {
    let mut declared = FxHashSet::default();
    let mut written = Vec::new();
    for_each_access(file, |access, ancestors| {
        if has(access.doc, DocFlags::PRIVATE) {
            declared.insert(access.name.name);
        } else if ancestors.last().is_some_and(|&it| is_written_by(file, access.expr, it)) {
            written.push(access.name.name);
        }
    });
    written.retain(|name| !declared.contains(name));
    written
}

fn unchanged_properties(file: &File) -> Vec<(Name, Diagnostic)> {
    if !has_private_tags(file) {
        return Vec::new();
    }
    let settled =
        DocFlags::CONST | DocFlags::FINAL | DocFlags::ENUM | DocFlags::TYPEDEF | DocFlags::READONLY;
    let mut candidates = Vec::new();
    let mut changed = FxHashSet::default();
    for_each_access(file, |access, ancestors| {
        if let (Some(doc), Some(value)) = (access.doc, access.value)
            && doc.has(DocFlags::PRIVATE)
            && !doc.has(settled)
            && access.is_on_class
            && !matches!(file[value].kind, ExprKind::Function(_))
        {
            let fix = runs_once(file, ancestors).then(|| add_const(doc)).flatten();
            candidates.push((access, fix));
        } else if ancestors.last().is_some_and(|&it| is_written_by(file, access.expr, it)) {
            changed.insert(access.name.name);
        }
    });
    let mut found = Vec::new();
    for (access, fix) in candidates.into_iter().filter(|it| !changed.contains(&it.0.name.name)) {
        let message = format!("the private property `{}` never changes", access.name.name);
        let mut diagnostic =
            Diagnostic::new(MISSING_CONST_PROPERTY, file.span(access.range), message)
                .with_help("mark it `@const`");
        diagnostic.fix = fix;
        found.push((access.name.name, diagnostic));
    }
    found
}

/// Whether the assignment that ends `ancestors` is a statement of the file or of a constructor.
fn runs_once(file: &File, ancestors: &[Node]) -> bool {
    match *ancestors {
        [Node::Stmt(_), _] => true,
        [.., holder, Node::Stmt(_), _] => function_of(file, holder).is_some_and(|it| {
            file[it].kind == FunctionKind::Constructor
                || has(file.doc(file[it].doc), DocFlags::CONSTRUCTOR)
        }),
        _ => false,
    }
}

fn add_const(doc: &Doc) -> Option<Fix> {
    doc.declared_type()?;
    let private = doc.tags.iter().find(|tag| tag.name.name == "private")?;
    Some(Fix::replace(TextRange::empty(private.name.range.end()), " @const"))
}
