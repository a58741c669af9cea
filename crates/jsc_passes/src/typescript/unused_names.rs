use jsc_diagnostics::{Code, Name, TextRange};
use jsc_hir::{
    BindingId, Declarator, ExprKind, File, Import, Key, Node, PatternId, PatternKind, StmtKind,
};
use jsc_jsdoc::{Ident, TagKind, TypeExprKind};
use jsc_lint::{Context, Pass, Policy, walk};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{is_only_written, report, typescript_pass};
use crate::support::{exported_bindings, head};

jsc_diagnostics::codes! {
    /// Nothing reads a variable, function, class, import or local type.
    UNUSED_NAME,
    /// Nothing reads a parameter or a type parameter.
    UNUSED_PARAMETER,
}

const DOCUMENTATION: &str = "
Declarations that nothing reads, under `noUnusedLocals` and `noUnusedParameters`.

A use in an annotation or a `{@link}` counts, and a function's use of itself does not. A name that
starts with `_` may be unused if it is a parameter, an import or a loop variable, or holds a place in
a pattern. So may the names that are listed before a `...rest` to keep them out of it.

```js bad
// @ts-check
const spare = 1;
export const total = 2;
```

```js good
// @ts-check
const base = 1;
export const total = base + 1;
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("unusedNames", DOCUMENTATION)
        .reports([UNUSED_NAME, UNUSED_PARAMETER].map(Policy::error))
        .on_file(check_file)
}

struct Uses<'a, 'p> {
    context: &'a Context<'p>,
    file: &'a File,
    read: FxHashSet<BindingId>,
    /// Where comments mention each name. They are not resolved, so none is missed.
    mentioned: FxHashMap<Name, Vec<TextRange>>,
}

fn check_file(context: &Context<'_>) {
    let (file, options) = (context.file(), context.lowering().options());
    if !options.no_unused_locals && !options.no_unused_parameters {
        return;
    }
    let uses = Uses { context, file, read: read_bindings(file), mentioned: mentions(file) };
    if options.no_unused_locals {
        file.stmts.values().for_each(|stmt| uses.check_statement(&stmt.kind, stmt.range));
        uses.check_type_names();
    }
    if options.no_unused_parameters {
        for &param in file.functions.values().flat_map(|it| &it.params) {
            uses.check_pattern(param, true, UNUSED_PARAMETER);
        }
        uses.check_type_parameters();
    }
}

fn read_bindings(file: &File) -> FxHashSet<BindingId> {
    let functions = file.functions.values().filter_map(|it| Some((it.binding?, it.range)));
    let classes = file.classes.values().filter_map(|it| Some((it.binding?, it.range)));
    let bodies: FxHashMap<_, _> = functions.chain(classes).collect();
    let mut read = FxHashSet::from_iter(exported_bindings(file));
    walk(file, |node, ancestors| {
        if let Node::Expr(expr) = node
            && let Some(binding) = file.named_binding(expr)
            && !is_only_written(file, expr, ancestors.last().copied())
            && !bodies.get(&binding).is_some_and(|it| it.contains_range(file[expr].range))
        {
            read.insert(binding);
        }
    });
    read
}

fn mentions(file: &File) -> FxHashMap<Name, Vec<TextRange>> {
    let mut found = FxHashMap::<_, Vec<_>>::default();
    let mut add = |name: Name, range| found.entry(name).or_default().push(range);
    for attached in file.docs.values() {
        attached.doc.walk_types(|ty| {
            if let TypeExprKind::Name(path, _) = &ty.kind {
                path.segments.iter().take(1).for_each(|&name| add(name, ty.range));
            }
        });
    }
    for comment in file.syntax.comments() {
        let tags = file.text(comment.range).split('@').skip(1);
        for tag in tags.filter(|it| it.starts_with("link") || it.starts_with("jsx")) {
            let mut words = tag.split(|it: char| !it.is_alphanumeric() && it != '_' && it != '$');
            words.nth(1).into_iter().for_each(|word| add(word.into(), comment.range));
        }
    }
    if let Some(element) = file.exprs.values().find(|it| matches!(it.kind, ExprKind::Jsx(_))) {
        add("React".into(), element.range);
    }
    found
}

impl Uses<'_, '_> {
    fn check_statement(&self, kind: &StmtKind, range: TextRange) {
        let file = self.file;
        match kind {
            StmtKind::Var { declarators, .. } => self.check_variables(declarators, range),
            StmtKind::ForEach { declares: Some(_), target, .. } => {
                self.check_pattern(*target, true, UNUSED_NAME)
            }
            StmtKind::Function(function) => {
                let unused = file[*function].binding.filter(|&it| self.is_unused(it, false));
                unused.into_iter().for_each(|it| self.report_binding(it, UNUSED_NAME));
            }
            StmtKind::Class(class) => {
                if let Some(binding) = file[*class].binding.filter(|&it| self.is_unused(it, false))
                {
                    self.report_type(Ident {
                        name: file[binding].name,
                        range: file[binding].range,
                    });
                }
            }
            StmtKind::Import(import) => self.check_import(import, range),
            _ => {}
        }
    }

    fn check_variables(&self, declarators: &[Declarator], range: TextRange) {
        // An unused `using` is there to be disposed of.
        let may_be_marked =
            !["var", "let", "const"].iter().any(|it| self.file.text(range).starts_with(it));
        let is_unused = |it: &Declarator| self.is_unused_name(it.target, may_be_marked);
        if declarators.len() > 1 && declarators.iter().all(is_unused) {
            return self.report_all(UNUSED_NAME, 6199, range, "variables");
        }
        declarators.iter().for_each(|it| self.check_pattern(it.target, may_be_marked, UNUSED_NAME));
    }

    fn check_import(&self, import: &Import, range: TextRange) {
        let bindings = import.names.iter().map(|it| it.1);
        let unused: Vec<_> = bindings.filter(|&it| self.is_unused(it, true)).collect();
        match unused[..] {
            [_, _, ..] if unused.len() == import.names.len() => {
                self.report_all(UNUSED_NAME, 6192, range, "imports")
            }
            _ => unused.iter().for_each(|&it| self.report_binding(it, UNUSED_NAME)),
        }
    }

    /// `may_be_marked` says whether a leading `_` excuses `pattern`, if it is a plain name.
    fn check_pattern(&self, pattern: PatternId, may_be_marked: bool, code: Code) {
        let file = self.file;
        let mut pending = vec![(pattern, may_be_marked)];
        while let Some((pattern, is_markable)) = pending.pop() {
            let (parts, count): (Vec<_>, _) = match &file[pattern].kind {
                PatternKind::Binding(binding) if self.is_unused(*binding, is_markable) => {
                    self.report_binding(*binding, code);
                    continue;
                }
                PatternKind::Array(items) => {
                    (items.iter().map(|&it| (it, true)).collect(), items.len())
                }
                PatternKind::Object(entries) => {
                    let has_rest = entries.last().is_some_and(|it| file[it.1].rest);
                    let is_renamed = |key: Key, part: PatternId| !matches!(key, Key::Name(name) if name.range == file[part].range);
                    let checked = entries.iter().filter(|it| !has_rest || file[it.1].rest);
                    (
                        checked.map(|&(key, part)| (part, is_renamed(key, part))).collect(),
                        entries.len(),
                    )
                }
                _ => continue,
            };
            if count > 1
                && parts.iter().filter(|it| self.is_unused_name(it.0, it.1)).count() == count
            {
                self.report_all(code, 6198, file[pattern].range, "destructured names");
            } else {
                pending.extend(parts);
            }
        }
    }

    /// The names of `@import`, and those of a `@typedef` that is not at the top level.
    fn check_type_names(&self) {
        let is_unused = |name: &Ident| !self.mentioned.contains_key(&name.name);
        for attached in self.file.docs.values() {
            for tag in &attached.doc.tags {
                if let TagKind::Import(import) = &tag.kind {
                    let names = import.names.iter().map(|it| it.local).filter(is_unused);
                    names
                        .filter(|it| !it.name.starts_with('_'))
                        .for_each(|it| self.report_name(it, UNUSED_NAME));
                }
            }
            let local = attached.doc.aliases().filter(|_| attached.scope != self.file.top_scope());
            for path in local.filter_map(|it| it.name.as_ref()).filter(|it| it.segments.len() == 1)
            {
                let name = Ident { name: path.segments[0], range: path.range };
                Some(name).filter(is_unused).into_iter().for_each(|it| self.report_type(it));
            }
        }
    }

    fn check_type_parameters(&self) {
        for attached in self.file.docs.values().filter(|it| it.doc.aliases().next().is_none()) {
            let Some(owner) = attached.owner else { continue };
            let scope = attached.doc.range.cover(self.file.range(owner));
            for name in attached.doc.type_parameters().map(|it| it.name) {
                let mut places = self.mentioned.get(&name.name).into_iter().flatten();
                if !name.name.starts_with('_') && !places.any(|&it| scope.contains_range(it)) {
                    self.report_name(name, UNUSED_PARAMETER);
                }
            }
        }
    }

    fn is_unused_name(&self, pattern: PatternId, may_be_marked: bool) -> bool {
        matches!(self.file[pattern].kind, PatternKind::Binding(it) if self.is_unused(it, may_be_marked))
    }

    fn is_unused(&self, id: BindingId, may_be_marked: bool) -> bool {
        let (file, binding) = (self.file, &self.file[id]);
        let is_global =
            binding.scope == file.top_scope() && self.context.program().is_script(file.id);
        let is_excused = is_global || may_be_marked && binding.name.starts_with('_');
        !is_excused && !self.read.contains(&id) && !self.mentioned.contains_key(&binding.name)
    }

    fn report_binding(&self, binding: BindingId, code: Code) {
        self.report_name(
            Ident { name: self.file[binding].name, range: self.file[binding].range },
            code,
        );
    }

    fn report_name(&self, Ident { name, range }: Ident, code: Code) {
        let help = if code == UNUSED_PARAMETER {
            "remove it, or start its name with `_`"
        } else {
            "remove it"
        };
        report(self.context, (code, 6133), range, format!("`{name}` is never read"), help);
    }

    fn report_type(&self, Ident { name, range }: Ident) {
        report(
            self.context,
            (UNUSED_NAME, 6196),
            range,
            format!("`{name}` is never used"),
            "remove it",
        );
    }

    fn report_all(&self, code: Code, number: u32, range: TextRange, what: &str) {
        let (range, message) =
            (head(self.file, range).range, format!("none of these {what} is read"));
        report(self.context, (code, number), range, message, "remove them");
    }
}
