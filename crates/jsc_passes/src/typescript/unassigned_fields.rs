use jsc_diagnostics::{Name, with_stack};
use jsc_hir::{
    BinaryOp, ExprId, ExprKind, File, FunctionBody, Key, Node, PatternKind, PropertyKind, StmtId,
    StmtKind,
};
use jsc_infer::FileTypes;
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_types::Type;

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A field may be left `undefined`, which its type does not allow.
    UNASSIGNED_FIELD,
}

const DOCUMENTATION: &str = "
Fields that a constructor may leave without a value, under `--strict`.

`strictPropertyInitialization` switches it alone. Only the constructor's own assignments count.

```js bad
// @ts-check
export class Cart { /** @type {number} */ total; }
```

```js good
// @ts-check
export class Cart { /** @type {number} */ total = 0; }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("unassignedFields", DOCUMENTATION)
        .reports([Policy::error(UNASSIGNED_FIELD)])
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (file, graph, options) = (context.file(), context.graph(), context.lowering().options());
    if !options.strict_property_initialization || !options.strict_null_checks {
        return;
    }
    for class in file.classes.values() {
        let body = match class.constructor.map(|it| &file[it].body) {
            Some(FunctionBody::Block(body)) => &body[..],
            _ => &[],
        };
        for field in class.members.iter().map(|&it| &file[it]) {
            if let (PropertyKind::Field, Key::Name(key), None) =
                (field.kind, field.key, field.value)
                && !field.is_static
                && let Some(ty) = context.lowering().declared_type(file.id, field.doc)
                && !graph.is_assignable(Type::UNDEFINED, ty)
                && (Search { file, types: context.types(), name: key.name }).list(body)
                    != Paths::empty()
            {
                let message =
                    format!("`{}` may have no value once the constructor has run", key.name);
                let help = "give it a first value, or allow `undefined` in its type";
                report(context, UNASSIGNED_FIELD, key.range, message, help);
            }
        }
    }
}

bitflags::bitflags! {
    /// How control may leave some code before the field is assigned.
    #[derive(Clone, Copy, PartialEq)]
    struct Paths: u8 {
        const GOES_ON = 1;
        const BREAKS = 1 << 1;
        const RETURNS = 1 << 2;
    }
}

struct Search<'a> {
    file: &'a File,
    types: &'a FileTypes,
    name: Name,
}

impl Search<'_> {
    fn list(&self, statements: &[StmtId]) -> Paths {
        statements.iter().fold(Paths::GOES_ON, |paths, &stmt| self.then(paths, stmt))
    }

    fn then(&self, before: Paths, stmt: StmtId) -> Paths {
        if !before.contains(Paths::GOES_ON) {
            return before;
        }
        let mut paths = with_stack(|| self.statement(stmt));
        if !self.types.can_complete(stmt) {
            paths -= Paths::GOES_ON;
        }
        (before - Paths::GOES_ON) | paths
    }

    fn statement(&self, stmt: StmtId) -> Paths {
        let enter = |stmt| self.then(Paths::GOES_ON, stmt);
        let closed = |paths: Paths| match paths.contains(Paths::BREAKS) {
            true => (paths - Paths::BREAKS) | Paths::GOES_ON,
            false => paths,
        };
        match self.file[stmt].kind {
            StmtKind::If { test, .. }
            | StmtKind::Switch { subject: test, .. }
            | StmtKind::While { test, .. }
                if self.assigns(Node::Expr(test)) =>
            {
                Paths::empty()
            }
            StmtKind::Block(ref body) => self.list(body),
            StmtKind::If { then, otherwise, .. } => {
                enter(then) | otherwise.map_or(Paths::GOES_ON, enter)
            }
            StmtKind::DoWhile { body, .. } | StmtKind::Labeled { body, .. } => closed(enter(body)),
            StmtKind::For { test: None, body, .. } => closed(enter(body) - Paths::GOES_ON),
            StmtKind::While { test, body }
                if matches!(self.file[test].kind, ExprKind::Boolean(true)) =>
            {
                closed(enter(body) - Paths::GOES_ON)
            }
            StmtKind::While { body, .. }
            | StmtKind::For { body, .. }
            | StmtKind::ForEach { body, .. } => closed(enter(body)) | Paths::GOES_ON,
            StmtKind::Switch { subject, ref cases } => {
                let mut paths = Paths::empty();
                for case in cases {
                    paths = (paths - Paths::GOES_ON) | self.list(&case.body);
                }
                // Without a `default`, the cases may still cover a type of few values.
                let is_open = [Type::NUMBER, Type::STRING].contains(&self.types.type_of(subject));
                let may_miss = is_open && cases.iter().all(|it| it.test.is_some());
                closed(if may_miss { paths | Paths::GOES_ON } else { paths })
            }
            StmtKind::Try { block, handler, finalizer, .. } => {
                let paths = enter(block) | handler.map_or(Paths::empty(), enter);
                if finalizer.is_some_and(|it| enter(it).is_empty()) {
                    Paths::empty()
                } else {
                    paths
                }
            }
            _ if self.assigns(Node::Stmt(stmt)) => Paths::empty(),
            StmtKind::Break(_) | StmtKind::Continue(_) => Paths::BREAKS,
            StmtKind::Return(_) => Paths::RETURNS,
            _ => Paths::GOES_ON,
        }
    }

    /// Whether the field is assigned whenever `node`, which holds no statement, is evaluated.
    fn assigns(&self, node: Node) -> bool {
        let file = self.file;
        let assigns = |expr| with_stack(|| self.assigns(Node::Expr(expr)));
        match node {
            Node::Expr(expr) => match file[expr].kind {
                ExprKind::Assign { target, .. } if self.is_field(target) => return true,
                ExprKind::Function(_) | ExprKind::Class(_) => return false,
                ExprKind::Binary {
                    op: BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce,
                    left,
                    ..
                } => {
                    return assigns(left);
                }
                ExprKind::Conditional { test, then, otherwise } => {
                    return assigns(test) || assigns(then) && assigns(otherwise);
                }
                _ => {}
            },
            Node::Pattern(it) if matches!(file[it].kind, PatternKind::Target(it) if self.is_field(it)) =>
            {
                return true;
            }
            Node::Stmt(it)
                if matches!(file[it].kind, StmtKind::Function(_) | StmtKind::Class(_)) =>
            {
                return false;
            }
            _ => {}
        }
        let mut found = false;
        file.for_each_child(node, |child| found = found || with_stack(|| self.assigns(child)));
        found
    }

    fn is_field(&self, expr: ExprId) -> bool {
        let (object, key) = match self.file[expr].kind {
            ExprKind::Member { object, name, .. } => (object, Some(name)),
            ExprKind::Index { object, index, .. } => (object, self.file.constant_key(index)),
            _ => return false,
        };
        matches!(self.file[object].kind, ExprKind::This)
            && key.is_some_and(|it| it.name == self.name)
    }
}
