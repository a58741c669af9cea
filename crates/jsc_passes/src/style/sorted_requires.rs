use jsc_diagnostics::{Diagnostic, Fix, TextRange};
use jsc_hir::{BindingFlags, DependencyKind, File, Key, PatternId, PatternKind};
use jsc_lint::{Context, Pass};
use rustc_hash::FxHashSet;

use super::statements::is_bare_run;
use crate::support::closure_imports::{ClosureImport, closure_imports};
use crate::support::head;

jsc_diagnostics::codes! {
    /// The `goog.require` statements of a file are out of order or repeat a namespace.
    REQUIRES_NOT_SORTED,
}

const DOCUMENTATION: &str = "
`goog.require`, `goog.requireType` and `goog.forwardDeclare` statements that are out of order.

Those with an alias come first, by alias; then those that destructure, by their first name; then the
rest, by function and namespace. `goog.require` decides the order in which files run, so `--fix`
sorts only if no two of those trade places. No code or comments may be among the statements, and no
further arguments, defaults, computed keys or repeated variables in them.

```js bad
goog.require('shop.prices');
goog.require('shop.cart');
```

```js good
goog.require('shop.cart');
goog.require('shop.prices');
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("sortedRequires", DOCUMENTATION, &[REQUIRES_NOT_SORTED]).on_file(check_file)
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Form {
    Aliased,
    Destructured,
    BareRequire,
    BareRequireType,
    BareForwardDeclare,
}

/// The exported names that a pattern takes, each with its name here.
fn destructured_names(file: &File, target: Option<PatternId>) -> Vec<(&'static str, &'static str)> {
    let Some(PatternKind::Object(entries)) = target.map(|it| &file[it].kind) else {
        return Vec::new();
    };
    let names = entries.iter().filter_map(|&(key, pattern)| {
        Some((file.key_name(key)?.name.as_str(), file[file.plain_binding(pattern)?].name.as_str()))
    });
    names.collect()
}

fn sort_key(file: &File, import: &ClosureImport) -> (Form, &'static str) {
    match import.target.map(|it| file.plain_binding(it)) {
        Some(Some(alias)) => (Form::Aliased, file[alias].name.as_str()),
        Some(None) => {
            let first = destructured_names(file, import.target).into_iter().min();
            (Form::Destructured, first.map_or("", |(exported, _)| exported))
        }
        None => {
            let form = match import.kind {
                DependencyKind::GoogRequire => Form::BareRequire,
                DependencyKind::GoogRequireType => Form::BareRequireType,
                _ => Form::BareForwardDeclare,
            };
            (form, import.namespace.name.as_str())
        }
    }
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let written: Vec<_> = closure_imports(file).collect();
    let mut sorted: Vec<_> = written.iter().collect();
    sorted.sort_by_cached_key(|it| sort_key(file, it));
    let mut moves = written.iter().zip(&sorted).filter(|(here, wanted)| here.stmt != wanted.stmt);
    let first_move = moves.next();
    let help = match first_move {
        Some((here, wanted)) => {
            format!("`{}` belongs before `{}`", wanted.namespace.name, here.namespace.name)
        }
        None => match other_fault(file, &written) {
            Some(help) => help,
            None => return,
        },
    };
    let span = head(file, file[written[0].stmt].range);
    let mut diagnostic =
        Diagnostic::new(REQUIRES_NOT_SORTED, span, "the requires are not sorted").with_help(help);
    let loads = sorted.iter().filter(|it| it.kind == DependencyKind::GoogRequire);
    let statements: Vec<_> = written.iter().map(|it| it.stmt).collect();
    if let Some((here, wanted)) = first_move
        && loads.map(|it| file[it.stmt].range.start()).is_sorted()
        && is_bare_run(file, &statements)
        && written.iter().all(|it| has_one_argument(file, it))
        && written.iter().filter_map(|it| it.target).all(|it| only_names(file, it))
    {
        let text = |import: &ClosureImport| file.text(file[import.stmt].range);
        let first = Fix::replace(file[here.stmt].range, text(wanted));
        diagnostic.fix = Some(moves.fold(first, |fix, (here, wanted)| {
            fix.and_replace(file[here.stmt].range, text(wanted))
        }));
    }
    context.report(diagnostic);
}

fn has_one_argument(file: &File, import: &ClosureImport) -> bool {
    let rest = TextRange::new(import.namespace.range.end(), file[import.stmt].range.end());
    file.text(rest).chars().all(|it| matches!(it, ',' | ')' | ';') || it.is_whitespace())
}

/// Whether `target` runs no code, and declares nothing that another statement declares too.
fn only_names(file: &File, target: PatternId) -> bool {
    let is_sole_name = |pattern: PatternId| {
        let binding = file.plain_binding(pattern);
        file[pattern].default.is_none()
            && binding.is_some_and(|it| !file[it].flags.contains(BindingFlags::REDECLARED))
    };
    match &file[target].kind {
        PatternKind::Object(entries) => {
            entries.iter().all(|&(key, it)| !matches!(key, Key::Computed(_)) && is_sole_name(it))
        }
        _ => is_sole_name(target),
    }
}

/// What is left to do in statements that are in order.
fn other_fault(file: &File, imports: &[ClosureImport]) -> Option<String> {
    let mut seen = FxHashSet::default();
    let mut destructured = FxHashSet::default();
    imports.iter().find_map(|import| {
        let namespace = import.namespace.name;
        let is_first = seen.insert(namespace);
        let repeats = match sort_key(file, import).0 {
            Form::Aliased => false,
            Form::Destructured => !destructured.insert(namespace),
            _ => !is_first,
        };
        if repeats {
            return Some(format!("merge the statements for `{namespace}`"));
        }
        let is_sorted = destructured_names(file, import.target).is_sorted();
        (!is_sorted).then(|| format!("sort the names that are taken from `{namespace}`"))
    })
}
