use std::collections::hash_map::Entry;

use jsc_diagnostics::{Code, Diagnostic, Name, Span, TextRange};
use jsc_hir::{ExprId, ExprKind, File, FileRole, Key, Node, PropertyKind, StmtKind, UnaryOp};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Pass, Policy, ProgramContext, walk};
use rustc_hash::{FxHashMap, FxHashSet};

use super::defines::{Define, NON_CONST_DEFINE};
use super::place::quoted;
use crate::support::{expr_kind, head, stmt_kind};

jsc_diagnostics::codes! {
    /// `--define` names something that is no define.
    UNKNOWN_DEFINE_WARNING,
    /// An entry of `CLOSURE_DEFINES` is not a name with a literal.
    CLOSURE_DEFINES_ERROR,
    /// `CLOSURE_DEFINES` sets one define twice.
    CLOSURE_DEFINES_MULTIPLE,
    /// `CLOSURE_DEFINES` is set in a function or a block.
    NON_GLOBAL_CLOSURE_DEFINES_ERROR,
}

const DOCUMENTATION: &str = "
Values for defines, in `--define` or `CLOSURE_DEFINES`, that cannot take effect.

A `--define` of an unknown name is shown at the start of the last input. As in Closure Compiler, that
is not looked for under `--checks_only`, unless this pass or the code is named.

```js bad
var CLOSURE_DEFINES = {'shop.LIMIT': 2 * 5};
```

```js good
var CLOSURE_DEFINES = {'shop.LIMIT': 10};
```
";

const TABLE: &str = "CLOSURE_DEFINES";

/// The compiler sets these itself, whether or not the program has them.
const PREDEFINED: [&str; 3] = ["COMPILED", "goog.DEBUG", "$jscomp.ISOLATE_POLYFILLS"];

pub(super) fn pass() -> Pass {
    let of_table =
        [CLOSURE_DEFINES_ERROR, CLOSURE_DEFINES_MULTIPLE, NON_GLOBAL_CLOSURE_DEFINES_ERROR];
    let unknown = Policy::warning(UNKNOWN_DEFINE_WARNING).in_groups(["unknownDefines"]);
    Pass::new("defineOverrides", DOCUMENTATION)
        .reports([unknown.only_with_output()])
        .reports(of_table.map(Policy::error))
        .on_program(check_program)
}

fn check_program(context: &ProgramContext<'_>) {
    let program = context.program();
    let known = define_names(context);
    let code = || program.files().filter(|it| is_code(it));
    let is_unknown = |it: &&String| !known.contains_key(*it) && !PREDEFINED.contains(&it.as_str());
    for (name, file) in
        context.settings().defines.iter().filter(is_unknown).zip(code().last().into_iter().cycle())
    {
        let message = format!("--define names `{name}`, but no input has such a `@define`");
        let diagnostic =
            Diagnostic::new(UNKNOWN_DEFINE_WARNING, file.span(TextRange::default()), message);
        context.report(diagnostic.with_help("correct the name, or remove the flag"));
    }
    let Some(table) = Name::from_existing(TABLE) else { return };
    let mut keys = FxHashSet::default();
    let mentioning = context.files_where(|it| is_code(it) && it.source.text.contains(TABLE));
    for file in mentioning.into_iter().filter(|it| program.is_script(it.id)) {
        walk(file, |node, ancestors| {
            let mut table = Table { context, file, name: table, keys: &mut keys };
            table.check(node, ancestors.len());
        });
    }
}

fn is_code(file: &File) -> bool {
    file.source.role == FileRole::Code && file.is_checked()
}

/// The names by which defines can be set. Two defines with one name are reported.
fn define_names(context: &ProgramContext<'_>) -> FxHashMap<String, (Span, bool)> {
    let mut known: FxHashMap<String, (Span, bool)> = FxHashMap::default();
    for file in context.files_where(|it| it.docs.values().any(|it| it.doc.has(DocFlags::DEFINE))) {
        for (doc, attached) in file.docs.iter().filter(|it| it.1.doc.has(DocFlags::DEFINE)) {
            let Some((define, owner)) = Define::of(file, doc).zip(attached.owner) else { continue };
            let given = define.call.and_then(|it| it.1).map(|it| it.to_string());
            let is_given = given.is_some();
            if !is_given && !context.program().is_script(file.id) {
                continue;
            }
            let span = head(file, file.range(owner));
            match known.entry(given.unwrap_or(define.name)) {
                Entry::Vacant(entry) => _ = entry.insert((span, is_given)),
                // Without `goog.define` the two are one variable, whose second value is reported.
                Entry::Occupied(first) if is_given || first.get().1 => {
                    let message = format!("another define is named `{}`", first.key());
                    let diagnostic = Diagnostic::new(NON_CONST_DEFINE, span, message);
                    context.report(diagnostic.with_related(first.get().0, "the other one"));
                }
                Entry::Occupied(_) => {}
            }
        }
    }
    known
}

struct Table<'a, 'p> {
    context: &'a ProgramContext<'p>,
    file: &'a File,
    name: Name,
    keys: &'a mut FxHashSet<Name>,
}

impl Table<'_, '_> {
    fn fault(&self, code: Code, range: TextRange, message: &str) {
        let message = format!("`{TABLE}` {message}");
        self.context.report(Diagnostic::new(code, head(self.file, range), message));
    }

    fn check(&mut self, node: Node, depth: usize) {
        let (file, table) = (self.file, self.name);
        let range = file.range(node);
        let nested = "can be set only at the top level of a script";
        if let Some(StmtKind::Var { declarators, .. }) = stmt_kind(file, node) {
            let is_table = |it| file.plain_binding(it).is_some_and(|it| file[it].name == table);
            for declarator in declarators.iter().filter(|it| is_table(it.target)) {
                match declarator.value.map(|it| &file[it].kind) {
                    _ if depth > 0 => self.fault(NON_GLOBAL_CLOSURE_DEFINES_ERROR, range, nested),
                    Some(ExprKind::Object(entries)) => {
                        for entry in entries.iter().map(|&it| &file[it]) {
                            let is_plain = entry.kind == PropertyKind::Value
                                && !matches!(entry.key, Key::Computed(_));
                            let key = file.key_name(entry.key).filter(|_| is_plain);
                            self.check_entry(range, key.map(|it| it.name), entry.value);
                        }
                    }
                    _ => {}
                }
            }
        } else if let Some(&ExprKind::Assign { op: None, target, value, .. }) =
            expr_kind(file, node)
        {
            let (object, key) = match file[target].kind {
                ExprKind::Member { object, name, .. } => (object, Some(name.name)),
                ExprKind::Index { object, index, .. } => (object, quoted(file, index)),
                _ => return,
            };
            match file.is_spelled(object, TABLE) {
                true if depth > 1 => self.fault(NON_GLOBAL_CLOSURE_DEFINES_ERROR, range, nested),
                true => self.check_entry(range, key, Some(value)),
                false => {}
            }
        }
    }

    fn check_entry(&mut self, range: TextRange, key: Option<Name>, value: Option<ExprId>) {
        let file = self.file;
        let is_literal = |it: ExprId| match file[it].kind {
            ExprKind::Unary { op: UnaryOp::Minus, operand } => {
                matches!(file[operand].kind, ExprKind::Number(_))
            }
            ExprKind::Boolean(_) | ExprKind::Number(_) => true,
            _ => quoted(file, it).is_some(),
        };
        match key.filter(|_| value.is_some_and(is_literal)) {
            None => self.fault(CLOSURE_DEFINES_ERROR, range, "takes only names with literals"),
            Some(key) if !self.keys.insert(key) => {
                self.fault(CLOSURE_DEFINES_MULTIPLE, range, &format!("sets `{key}` twice"));
            }
            Some(_) => {}
        }
    }
}
