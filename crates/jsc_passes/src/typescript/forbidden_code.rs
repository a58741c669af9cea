use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::{
    BinaryOp, Class, ExprId, ExprKind, File, Function, FunctionKind, Key, Node, PropertyKind, Stmt,
    StmtKind,
};
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{for_each_own_expr, is_only_written, report, typescript_pass};
use crate::support::{first_word, functions_around};

jsc_diagnostics::codes! {
    /// Code has a form that some engines run, and TypeScript refuses.
    FORBIDDEN_FORM,
    /// A field is read before it has its value.
    READ_BEFORE_INITIALIZED,
}

const DOCUMENTATION: &str = "
JavaScript that parses, but that TypeScript refuses whatever its types.

This covers `with`, legacy octal literals, a parameter name that comes twice, `return`
outside any function, an `if` with an empty body, a comparison with `NaN`, a setter with a
result or a default, and a field that reads what is not yet there.

```js bad
// @ts-check
if (Date.now() > 0); { console.log('late'); }
```

```js good
// @ts-check
if (Date.now() > 0) { console.log('late'); }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("forbiddenCode", DOCUMENTATION)
        .reports([FORBIDDEN_FORM, READ_BEFORE_INITIALIZED].map(Policy::error))
        .on_file(check_file)
}

struct Forms<'a, 'p> {
    context: &'a Context<'p>,
    file: &'a File,
    /// Where the parser has reported something, as it does of some of these in strict code.
    reported: FxHashSet<TextSize>,
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let reported = file.diagnostics.iter().map(|it| it.span.range.start()).collect();
    let forms = Forms { context, file, reported };
    file.stmts.values().for_each(|stmt| forms.check_statement(stmt));
    file.exprs.iter().for_each(|(id, _)| forms.check_expression(id));
    file.functions.values().for_each(|function| forms.check_function(function));
    file.classes.values().for_each(|class| forms.check_fields(class));
    let is_global = context.program().is_script(file.id);
    if let Some(binding) =
        file.binding_in(file.top_scope(), "undefined".into()).filter(|_| is_global)
    {
        forms.forbid(
            2397,
            file[binding].range,
            "`undefined` cannot be declared again",
            "rename it",
        );
    }
}

impl Forms<'_, '_> {
    fn forbid(&self, number: u32, range: TextRange, message: &str, help: &str) {
        if !self.reported.contains(&range.start()) {
            report(self.context, (FORBIDDEN_FORM, number), range, message, help);
        }
    }

    /// Whether `range` is in no class, and in no function but arrows.
    fn is_outside_functions(&self, range: TextRange) -> bool {
        let file = self.file;
        !functions_around(file, range).any(|it| file[it].kind != FunctionKind::Arrow)
            && !file.classes.values().any(|it| it.range.contains_range(range))
    }

    fn check_statement(&self, stmt: &Stmt) {
        let file = self.file;
        let word = || first_word(file, stmt.range).range;
        match stmt.kind {
            StmtKind::With { .. } => self.forbid(
                2410,
                word(),
                "nothing in a `with` can be checked",
                "name the object in each use",
            ),
            StmtKind::If { then, .. } if matches!(file[then].kind, StmtKind::Empty) => {
                self.forbid(1313, file[then].range, "this `if` has an empty body", "remove the `;`")
            }
            StmtKind::Labeled { body, .. }
                if matches!(file[body].kind, StmtKind::Var { .. })
                    && (file.is_es_module
                        || file.classes.values().any(|it| it.range.contains_range(stmt.range))) =>
            {
                self.forbid(
                    1344,
                    word(),
                    "a declaration cannot have a label in strict code",
                    "remove the label",
                )
            }
            StmtKind::Return(value) => match functions_around(file, stmt.range).next() {
                None => self.forbid(
                    1108,
                    word(),
                    "`return` is outside of a function",
                    "use `if` instead",
                ),
                Some(function)
                    if value.is_some() && file[function].kind == FunctionKind::Setter =>
                {
                    self.forbid(2408, word(), "what a setter returns is dropped", "return nothing")
                }
                Some(_) => {}
            },
            _ => {}
        }
    }

    fn check_expression(&self, id: ExprId) {
        use BinaryOp::{Equal, NotEqual, StrictEqual, StrictNotEqual};
        let (file, range) = (self.file, self.file[id].range);
        let is_free = |expr: ExprId, wanted: &str| matches!(file[expr].kind, ExprKind::Name { name, binding: None } if name == wanted);
        match file[id].kind {
            ExprKind::Number(_)
                if matches!(file.text(range).as_bytes(), [b'0', b'0'..=b'9', ..]) =>
            {
                let number = if file.text(range).contains(['8', '9']) { 1489 } else { 1121 };
                self.forbid(
                    number,
                    range,
                    "a number cannot start with a zero",
                    "write `0o` for octal",
                )
            }
            ExprKind::NewTarget if self.is_outside_functions(range) => {
                self.forbid(17013, range, "`new.target` is outside of a function", "remove it")
            }
            ExprKind::Name { .. }
                if is_free(id, "arguments") && self.is_outside_functions(range) =>
            {
                self.forbid(
                    2304,
                    range,
                    "`arguments` is outside of a function",
                    "use a rest parameter",
                )
            }
            ExprKind::Binary {
                op: Equal | NotEqual | StrictEqual | StrictNotEqual,
                left,
                right,
            } if is_free(left, "NaN") || is_free(right, "NaN") => {
                self.forbid(2845, range, "nothing is equal to `NaN`", "call `Number.isNaN`")
            }
            _ => {}
        }
    }

    fn check_function(&self, function: &Function) {
        let (file, mut seen) = (self.file, FxHashMap::default());
        for &param in &function.params {
            let (pattern, Some(binding)) = (&file[param], file.plain_binding(param)) else {
                continue;
            };
            if let Some(first) = seen
                .insert(binding, pattern.range)
                .filter(|_| !self.reported.contains(&pattern.range.start()))
            {
                for range in [first, pattern.range] {
                    self.forbid(2300, range, "two parameters have this name", "rename one of them");
                }
            }
            if pattern.default.is_some() && function.kind == FunctionKind::Setter {
                self.forbid(
                    1052,
                    pattern.range,
                    "a setter's parameter cannot have a default",
                    "remove it",
                );
            }
        }
    }

    /// A superclass may have given any field its value.
    fn check_fields(&self, class: &Class) {
        let file = self.file;
        let fields = class.members.iter().map(|&it| &file[it]);
        let fields = fields.filter(|it| it.kind == PropertyKind::Field && class.extends.is_none());
        let mut ends = FxHashMap::default();
        for field in fields.clone() {
            if let Key::Name(key) = field.key {
                ends.entry((key.name, field.is_static)).or_insert(field.range.end());
            }
        }
        for (field, value) in fields.filter_map(|it| Some((it, it.value?))) {
            let mut written = FxHashSet::default();
            for_each_own_expr(file, [Node::Expr(value)], |expr| match file[expr].kind {
                ExprKind::Assign { target, .. }
                    if is_only_written(file, target, Some(Node::Expr(expr))) =>
                {
                    written.insert(target);
                }
                ExprKind::Member { object, name, .. }
                    if matches!(file[object].kind, ExprKind::This)
                        && !written.contains(&expr)
                        && ends
                            .get(&(name.name, field.is_static))
                            .is_some_and(|&end| end > name.range.start()) =>
                {
                    self.report_early(name.range)
                }
                _ => {}
            });
        }
    }

    fn report_early(&self, range: TextRange) {
        let message = format!("`{}` has no value yet", self.file.text(range));
        report(self.context, READ_BEFORE_INITIALIZED, range, message, "declare it earlier");
    }
}
