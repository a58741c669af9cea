//! One file as the rules see it: its nodes by name, their parents, and questions about their form.

mod types;

pub(crate) use self::types::Kinship;

use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_hir::{
    BinaryOp, BindingId, DeclarationFlags, DeclarationKind, ExprId, ExprKind, File, FunctionId,
    Meaning, Node, PatternId, PatternKind, StmtKind, UnaryOp,
};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, walk};
use rustc_hash::{FxHashMap, FxHashSet};

/// How many aliases, constants or operators are followed.
const FARTHEST: usize = 16;

pub(crate) struct Scene<'a, 'p> {
    pub(crate) context: &'a Context<'p>,
    pub(crate) file: &'p File,
    /// The path that lists know the file by.
    pub(crate) path: &'a str,
    parents: FxHashMap<Node, Node>,
    /// Variables and properties by the last word of their name, and aliases by that of their target.
    named: FxHashMap<&'static str, Vec<ExprId>>,
    /// The keys of object patterns, each with its pattern.
    destructured: FxHashMap<&'static str, Vec<(TextRange, PatternId)>>,
    /// The global names that Closure's imports and the variables of `goog.scope` stand for.
    aliases: FxHashMap<BindingId, String>,
    /// The values of those variables. It is the uses of an alias that count.
    alias_values: FxHashSet<ExprId>,
}

impl<'a, 'p> Scene<'a, 'p> {
    pub(crate) fn new(context: &'a Context<'p>, path: &'a str) -> Self {
        let file = context.file();
        let (parents, named, destructured, aliases, alias_values) = Default::default();
        let mut scene =
            Self { context, file, path, parents, named, destructured, aliases, alias_values };
        walk(file, |node, ancestors| {
            scene.parents.extend(ancestors.last().map(|&parent| (node, parent)));
            scene.note_aliases(node, ancestors);
        });
        for (id, expr) in file.exprs.iter() {
            let word = match expr.kind {
                _ if scene.alias_values.contains(&id) => None,
                ExprKind::Name { name, binding } => {
                    match binding.and_then(|it| scene.aliases.get(&it)) {
                        Some(target) => target.rsplit('.').next().map(Name::from),
                        None => Some(name),
                    }
                }
                _ => scene.access(id).map(|it| it.1),
            };
            if let Some(word) = word {
                scene.named.entry(word.as_str()).or_default().push(id);
            }
        }
        for (id, pattern) in file.patterns.iter() {
            let PatternKind::Object(entries) = &pattern.kind else { continue };
            for key in entries.iter().filter_map(|it| file.key_name(it.0)) {
                scene.destructured.entry(key.name.as_str()).or_default().push((key.range, id));
            }
        }
        scene
    }

    fn note_aliases(&mut self, node: Node, ancestors: &[Node]) {
        let file = self.file;
        let Node::Stmt(stmt) = node else { return };
        let StmtKind::Var { declarators, .. } = &file[stmt].kind else { return };
        let is_in_scope = matches!(*ancestors, [_, Node::Expr(call), _]
            if matches!(file[call].kind, ExprKind::Call { callee, .. } if file.is_spelled(callee, "goog.scope")));
        for declarator in declarators.iter().filter(|_| is_in_scope || ancestors.is_empty()) {
            let target = declarator.value.and_then(|value| match file.call_with_string(value) {
                Some((callee, it)) => file.fetches_namespace(callee).then(|| it.name.to_string()),
                None => self.global_name(value).filter(|_| is_in_scope),
            });
            let Some(target) = target else { continue };
            self.alias_values.extend(declarator.value);
            match &file[declarator.target].kind {
                PatternKind::Binding(binding) => _ = self.aliases.insert(*binding, target),
                PatternKind::Object(entries) => {
                    self.aliases.extend(entries.iter().filter_map(|&(key, part)| {
                        Some((
                            file.plain_binding(part)?,
                            format!("{target}.{}", file.key_name(key)?.name),
                        ))
                    }));
                }
                _ => {}
            }
        }
    }

    /// The expressions whose name ends in `word`.
    pub(crate) fn named(&self, word: &str) -> impl Iterator<Item = ExprId> + use<'_> {
        self.named.get(word).into_iter().flatten().copied()
    }

    /// Each `object.word` and `object['word']`, with its object.
    pub(crate) fn accesses(
        &self,
        word: &str,
    ) -> impl Iterator<Item = (ExprId, ExprId)> + use<'_, 'a, 'p> {
        self.named(word).filter_map(|it| Some((it, self.access(it)?.0)))
    }

    /// Each key `word` of an object pattern, with that pattern.
    pub(crate) fn destructured(&self, word: &str) -> &[(TextRange, PatternId)] {
        self.destructured.get(word).map_or(&[], Vec::as_slice)
    }

    /// The object and the name of `object.name` or `object['name']`.
    pub(crate) fn access(&self, expr: ExprId) -> Option<(ExprId, Name)> {
        match self.file[expr].kind {
            ExprKind::Member { object, name, .. } => Some((object, name.name)),
            ExprKind::Index { object, index, .. } => {
                Some((object, self.file.constant_key(index)?.name))
            }
            _ => None,
        }
    }

    /// Where a finding on `expr` is shown. For `a.b` that is `b`, which may be on a later line.
    pub(crate) fn place(&self, expr: ExprId) -> TextRange {
        match self.file[expr].kind {
            ExprKind::Member { name, .. } => name.range,
            _ => self.file[expr].range,
        }
    }

    /// The node around `node`, leaving out the mark at the end of an optional chain.
    pub(crate) fn parent(&self, node: Node) -> Option<Node> {
        match *self.parents.get(&node)? {
            parent @ Node::Expr(it) if matches!(self.file[it].kind, ExprKind::OptionalChain(_)) => {
                self.parent(parent)
            }
            parent => Some(parent),
        }
    }

    pub(crate) fn parent_kind(&self, expr: ExprId) -> Option<&'p ExprKind> {
        let Node::Expr(parent) = self.parent(Node::Expr(expr))? else { return None };
        Some(&self.file[parent].kind)
    }

    /// The function that `node` is, or declares.
    pub(crate) fn function(&self, node: Node) -> Option<FunctionId> {
        match node {
            Node::Expr(it) => {
                if let ExprKind::Function(it) = self.file[it].kind {
                    Some(it)
                } else {
                    None
                }
            }
            Node::Stmt(it) => {
                if let StmtKind::Function(it) = self.file[it].kind {
                    Some(it)
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// The dotted name that `expr` has in the whole program, unless it starts with a local variable.
    pub(crate) fn global_name(&self, expr: ExprId) -> Option<String> {
        let (root, names) = self.file.split_dotted(expr);
        let ExprKind::Name { name, binding } = self.file[root].kind else { return None };
        let start = match binding.filter(|&it| !self.is_global(it)) {
            Some(local) => self.aliases.get(&local)?.clone(),
            None => name.to_string(),
        };
        Some(names.iter().fold(start, |text, name| text + "." + name))
    }

    pub(crate) fn is_global(&self, binding: BindingId) -> bool {
        self.file[binding].scope == self.file.top_scope()
            && self.context.program().is_script(self.file.id)
    }

    /// The arguments of the call or `new` that has `callee` as its target.
    pub(crate) fn arguments_of(&self, callee: ExprId) -> Option<&'p [ExprId]> {
        match self.parent_kind(callee)? {
            ExprKind::Call { callee: target, arguments, .. }
            | ExprKind::New { callee: target, arguments } => {
                (*target == callee).then_some(arguments)
            }
            // `(0, a.b)()` calls `a.b` without a receiver.
            ExprKind::Sequence(parts) if parts.last() == Some(&callee) => {
                let Node::Expr(whole) = self.parent(Node::Expr(callee))? else { return None };
                with_stack(|| self.arguments_of(whole))
            }
            _ => None,
        }
    }

    /// Whether `expr` is assigned to, updated or filled by a pattern.
    pub(crate) fn is_written(&self, expr: ExprId) -> bool {
        match self.parent(Node::Expr(expr)) {
            Some(Node::Pattern(it)) => {
                matches!(self.file[it].kind, PatternKind::Target(it) if it == expr)
            }
            _ => matches!(self.parent_kind(expr),
                Some(&(ExprKind::Assign { target, .. } | ExprKind::Update { operand: target, .. })) if target == expr),
        }
    }

    /// What `=` or an operator such as `+=` gives to `target`.
    pub(crate) fn assigned_value(&self, target: ExprId) -> Option<(Option<BinaryOp>, ExprId)> {
        match *self.parent_kind(target)? {
            ExprKind::Assign { op, target: written, value, .. } if written == target => {
                Some((op, value))
            }
            _ => None,
        }
    }

    /// Whether anything is done with the value of `expr`.
    pub(crate) fn is_used(&self, expr: ExprId) -> bool {
        match self.parent(Node::Expr(expr)) {
            Some(Node::Stmt(it)) => !matches!(self.file[it].kind, StmtKind::Expr(_)),
            Some(Node::Expr(parent)) => match &self.file[parent].kind {
                ExprKind::Sequence(parts) if parts.last() != Some(&expr) => false,
                ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, left, .. }
                    if *left == expr =>
                {
                    true
                }
                ExprKind::Sequence(_)
                | ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, .. } => {
                    with_stack(|| self.is_used(parent))
                }
                _ => !self.is_written(expr),
            },
            _ => !self.is_written(expr),
        }
    }

    /// Whether `expr` is made of literals alone.
    pub(crate) fn is_literal(&self, expr: ExprId) -> bool {
        self.is_literal_within(expr, FARTHEST)
    }

    fn is_literal_within(&self, expr: ExprId, depth: usize) -> bool {
        let all = |parts: &[ExprId]| {
            depth > 0 && parts.iter().all(|&it| self.is_literal_within(it, depth - 1))
        };
        match &self.file[expr].kind {
            ExprKind::Null
            | ExprKind::Boolean(_)
            | ExprKind::Number(_)
            | ExprKind::BigInt
            | ExprKind::String(_)
            | ExprKind::RegExp => true,
            ExprKind::Name { name, binding: None } => {
                matches!(name.as_str(), "undefined" | "NaN" | "Infinity")
            }
            ExprKind::Array(parts) | ExprKind::Template(parts) => all(parts),
            ExprKind::Object(entries) => {
                entries.iter().all(|&it| all(self.file[it].value.as_slice()))
            }
            ExprKind::Unary { op: UnaryOp::Minus | UnaryOp::Not | UnaryOp::Void, operand }
            | ExprKind::Cast { value: operand, .. } => all(&[*operand]),
            _ => false,
        }
    }

    /// Whether `expr` is one of some strings that are all written out.
    pub(crate) fn is_fixed_text(&self, expr: ExprId) -> bool {
        let mut pending = vec![expr];
        while let Some(part) = pending.pop() {
            match self.file[part].kind {
                ExprKind::String(_) => {}
                ExprKind::Binary { op: BinaryOp::Add, left, right } => {
                    pending.extend([left, right])
                }
                ExprKind::Conditional { then, otherwise, .. } => pending.extend([then, otherwise]),
                _ => return false,
            }
        }
        true
    }

    /// The string that `expr` always is, through constants and enums.
    pub(crate) fn known_text(&self, mut expr: ExprId) -> Option<Name> {
        let (program, mut file) = (self.context.program(), self.file);
        for _ in 0..FARTHEST {
            if let ExprKind::String(text) = file[expr].kind {
                return Some(text);
            }
            let named = program.resolve_expr(file.id, expr)?;
            let symbol = program.symbol(program.target(named, Meaning::Value)?);
            let has = |it, tags| program.doc_of(it).is_some_and(|doc| doc.has(tags));
            let first = symbol.declarations.first()?;
            let holder = symbol.parent.and_then(|it| program.symbol(it).declarations.first());
            let is_constant = first.flags.contains(DeclarationFlags::CONSTANT)
                || has(first, DocFlags::CONST)
                || holder.is_some_and(|it| has(it, DocFlags::ENUM));
            let DeclarationKind::Value(value) = first.kind else { return None };
            (file, expr) = (program.file(first.file), is_constant.then_some(value)?);
        }
        None
    }
}
