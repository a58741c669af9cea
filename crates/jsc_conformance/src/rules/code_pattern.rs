//! Banned code, given as the body of a function whose parameters stand for any expression.

use std::mem::discriminant;

use jsc_diagnostics::{FileId, with_stack};
use jsc_hir::{
    BindingId, BuildOptions, ExprId, ExprKind, File, FileRole, FunctionBody, Key, Node,
    PatternKind, Source, StmtKind,
};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_types::TypeKind;
use rustc_hash::FxHashMap;

use super::{Found, Verdict};
use crate::requirement::Strategy;
use crate::scene::Scene;

#[derive(Debug)]
pub(crate) struct CodePattern {
    file: File,
    /// The first statement of the function, or the expression that is the whole of it.
    root: Node,
    /// Each parameter, with its type.
    holes: FxHashMap<BindingId, Option<TypeExpr>>,
    strategy: Strategy,
}

impl CodePattern {
    pub(super) fn parse(text: &str, strategy: Strategy) -> Result<Self, String> {
        let source =
            Source { path: String::new(), text: text.to_owned().into(), role: FileRole::Code };
        let file = File::build(FileId::new(0), source, &BuildOptions::default());
        if let Some(fault) = file.diagnostics.iter().find(|it| it.code == jsc_syntax::PARSE_ERROR) {
            return Err(format!("this code pattern does not parse: {}", fault.message));
        }
        let form = "a code pattern is one function declaration, with the banned code as its body";
        let &[only] = &file.body[..] else { return Err(form.to_owned()) };
        let StmtKind::Function(function) = file[only].kind else { return Err(form.to_owned()) };
        let FunctionBody::Block(body) = &file[function].body else { return Err(form.to_owned()) };
        let first = *body.first().ok_or(form)?;
        let root = match file[first].kind {
            StmtKind::Expr(expr) => Node::Expr(expr),
            _ => Node::Stmt(first),
        };
        let tags = || file.doc(file[function].doc).into_iter().flat_map(|it| it.params());
        let holes = file[function].params.iter().filter_map(|&param| {
            let binding = file.plain_binding(param)?;
            let tag = tags().find(|it| it.name.is_some_and(|it| it.name == file[binding].name));
            let inline = file.doc(file[param].doc).and_then(|it| it.declared_type());
            Some((binding, tag.and_then(|it| it.ty.as_ref()).or(inline).cloned()))
        });
        let holes = holes.collect();
        Ok(Self { file, root, holes, strategy })
    }

    pub(super) fn check(&self, scene: &Scene<'_, '_>, found: &mut Found) {
        let mut try_at = |node: Node| {
            let (bound, renamed) = Default::default();
            let mut attempt = Attempt { pattern: self, scene, bound, renamed, is_loose: false };
            if attempt.fits(self.root, node) {
                let range = match node {
                    Node::Expr(expr) => scene.place(expr),
                    _ => scene.file.range(node),
                };
                found.push((
                    range,
                    if attempt.is_loose { Verdict::Possible } else { Verdict::Certain },
                ));
            }
        };
        match self.root {
            Node::Expr(_) => scene.file.exprs.iter().for_each(|it| try_at(Node::Expr(it.0))),
            _ => scene.file.stmts.iter().for_each(|it| try_at(Node::Stmt(it.0))),
        }
    }
}

/// The comparison of a pattern with one node.
struct Attempt<'a, 's, 'p> {
    pattern: &'a CodePattern,
    scene: &'a Scene<'s, 'p>,
    /// What each parameter has stood for. It must stand for the same code each time.
    bound: FxHashMap<BindingId, ExprId>,
    /// The variable of the code that each local variable of the pattern stands for.
    renamed: FxHashMap<BindingId, BindingId>,
    is_loose: bool,
}

impl Attempt<'_, '_, '_> {
    fn fits(&mut self, wanted: Node, given: Node) -> bool {
        let (pattern, file) = (&self.pattern.file, self.scene.file);
        if let (Node::Expr(wanted), Node::Expr(given)) = (wanted, given)
            && let Some((&hole, ty)) =
                pattern.named_binding(wanted).and_then(|it| self.pattern.holes.get_key_value(&it))
        {
            return self.fills(hole, ty.as_ref(), given);
        }
        if !self.has_same_head(wanted, given) {
            return false;
        }
        let (mut left, mut right) = (Vec::new(), Vec::new());
        pattern.for_each_child(wanted, |it| left.push(it));
        file.for_each_child(given, |it| right.push(it));
        left.len() == right.len()
            && with_stack(|| left.into_iter().zip(right).all(|(a, b)| self.fits(a, b)))
    }

    fn fills(&mut self, hole: BindingId, written: Option<&TypeExpr>, given: ExprId) -> bool {
        let (scene, graph, strategy) = (self.scene, self.scene.graph(), self.pattern.strategy);
        let code = |it: ExprId| {
            scene.file.text(scene.file[it].range).chars().filter(|it| !it.is_whitespace())
        };
        if !code(*self.bound.entry(hole).or_insert(given)).eq(code(given)) {
            return false;
        }
        if self.pattern.file[hole].name.starts_with("string_literal") {
            return scene.is_fixed_text(given);
        }
        let Some(written) = written else { return true };
        let (wanted, ty) = (scene.lower(written), scene.type_of(given));
        if graph.is_unknown(wanted) {
            // A class that the program does not have matches nothing.
            return matches!(written.kind, TypeExprKind::Question);
        }
        if graph.is_unknown(ty) || matches!(graph.kind(ty), TypeKind::All) && ty != wanted {
            self.is_loose = true;
            return matches!(strategy, Strategy::Loose | Strategy::StrictNullability);
        }
        match strategy {
            Strategy::Loose => {
                graph.is_assignable(graph.non_nullish(ty), wanted) && !ty.is_nullish()
                    || graph.is_assignable(ty, wanted)
            }
            Strategy::StrictNullability | Strategy::Subtypes => graph.is_assignable(ty, wanted),
            Strategy::Exact => graph.is_assignable(ty, wanted) && graph.is_assignable(wanted, ty),
        }
    }

    fn is_same_variable(&mut self, wanted: BindingId, given: Option<BindingId>) -> bool {
        given.is_some_and(|given| *self.renamed.entry(wanted).or_insert(given) == given)
    }

    /// Whether two nodes are alike, leaving aside the nodes inside them.
    fn has_same_head(&mut self, wanted: Node, given: Node) -> bool {
        let (pattern, file) = (&self.pattern.file, self.scene.file);
        let name = |key: Key| match key {
            Key::Name(it) | Key::Quoted(it) => Some(it.name),
            _ => None,
        };
        match (wanted, given) {
            (Node::Expr(a), Node::Expr(b)) => match (&pattern[a].kind, &file[b].kind) {
                (ExprKind::Name { binding: Some(a), .. }, ExprKind::Name { binding, .. }) => {
                    self.is_same_variable(*a, *binding)
                }
                (ExprKind::Name { name: a, .. }, ExprKind::Name { name: b, .. })
                | (ExprKind::String(a), ExprKind::String(b)) => a == b,
                (ExprKind::Member { name: a, .. }, ExprKind::Member { name: b, .. }) => {
                    a.name == b.name
                }
                (ExprKind::Boolean(a), ExprKind::Boolean(b)) => a == b,
                (ExprKind::Number(a), ExprKind::Number(b)) => a == b,
                (ExprKind::Unary { op: a, .. }, ExprKind::Unary { op: b, .. }) => a == b,
                (ExprKind::Binary { op: a, .. }, ExprKind::Binary { op: b, .. }) => a == b,
                (ExprKind::Assign { op: a, .. }, ExprKind::Assign { op: b, .. }) => a == b,
                (ExprKind::RegExp, ExprKind::RegExp) | (ExprKind::BigInt, ExprKind::BigInt) => {
                    pattern.text(pattern[a].range) == file.text(file[b].range)
                }
                (ExprKind::Update { prefix: x, .. }, ExprKind::Update { prefix: y, .. }) => {
                    let adds = |text: &str| text.starts_with("++") || text.ends_with("++");
                    x == y && adds(pattern.text(pattern[a].range)) == adds(file.text(file[b].range))
                }
                (a, b) => discriminant(a) == discriminant(b),
            },
            (Node::Stmt(a), Node::Stmt(b)) => match (&pattern[a].kind, &file[b].kind) {
                (StmtKind::Var { kind: a, .. }, StmtKind::Var { kind: b, .. }) => a == b,
                (StmtKind::ForEach { kind: a, .. }, StmtKind::ForEach { kind: b, .. }) => a == b,
                (a, b) => discriminant(a) == discriminant(b),
            },
            (Node::Pattern(a), Node::Pattern(b)) => match (&pattern[a].kind, &file[b].kind) {
                (PatternKind::Binding(a), PatternKind::Binding(b)) => {
                    self.is_same_variable(*a, Some(*b))
                }
                (PatternKind::Object(a), PatternKind::Object(b)) => {
                    a.iter().map(|it| name(it.0)).eq(b.iter().map(|it| name(it.0)))
                }
                (a, b) => discriminant(a) == discriminant(b),
            },
            (Node::Property(a), Node::Property(b)) => {
                (pattern[a].kind, name(pattern[a].key)) == (file[b].kind, name(file[b].key))
            }
            _ => false,
        }
    }
}
