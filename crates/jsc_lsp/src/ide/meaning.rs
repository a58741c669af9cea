//! What a mention refers to, and where that is declared.

use jsc_diagnostics::{FileId, Name, Span, TextRange, TextSize};
use jsc_hir::{
    Declaration, DeclarationKind, DocId, ExprId, ExprKind, File, Meaning, PatternId, Slot, SymbolId,
};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lower::{Resolution, symbol_id};
use jsc_types::Type;

use super::Analysis;
use super::mentions::{Mention, Role, mention_at};

/// How many imports and exports in a row are followed.
const ALIAS_LIMIT: usize = 64;

/// Something that names refer to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Symbol(SymbolId),
    /// The name of what has no symbol: a member of a record, or a type parameter.
    Place(Span),
}

impl<'a> Analysis<'a> {
    pub(crate) fn definitions(&self, file: FileId, offset: TextSize) -> Vec<Span> {
        let file = self.program.file(file);
        let mention = mention_at(self.program, file, offset);
        let targets = mention.map(|it| self.targets(file, it)).unwrap_or_default();
        targets.into_iter().filter_map(|it| self.place_of(it)).collect()
    }

    /// There are several for a member of a union.
    pub(super) fn targets(&self, file: &'a File, mention: Mention<'a>) -> Vec<Target> {
        let (program, name) = (self.program, mention.name);
        let symbol = match mention.role {
            Role::Expr(expr) => return self.targets_of_expr(file, expr),
            Role::Declared(symbol) => Some(symbol),
            Role::Variable(binding) => Some(program.variable(file.id, binding)),
            Role::Imported(specifier) => self
                .module(file.id, specifier)
                .and_then(|it| program.resolve_path(it, &[name], Meaning::Type)),
            Role::Destructured(whole, part) => return self.targets_of_key(file, name, whole, part),
            Role::Type { doc, written, length } => {
                return Vec::from_iter(self.target_of_type(file, doc, written, length));
            }
            Role::Parameter(doc) => {
                let function = file.functions.values().find(|it| it.doc == Some(doc));
                function
                    .and_then(|it| file.binding_in(it.scope, name))
                    .map(|it| program.variable(file.id, it))
            }
            Role::Key(_) => return vec![Target::Place(file.span(mention.range))],
            Role::Module => {
                match (self.module(file.id, name), program.module_file(file.id, name)) {
                    (None, Some(script)) => {
                        return vec![Target::Place(Span::new(script, TextRange::default()))];
                    }
                    (module, _) => module,
                }
            }
        };
        Vec::from_iter(symbol.map(|it| self.target(it)))
    }

    fn module(&self, file: FileId, specifier: Name) -> Option<SymbolId> {
        self.program.module(file, specifier).or_else(|| self.program.namespace(specifier))
    }

    fn targets_of_expr(&self, file: &'a File, expr: ExprId) -> Vec<Target> {
        let by_name = self
            .program
            .resolve_expr(file.id, expr)
            .or_else(|| self.program.expr_symbol(file.id, expr));
        let by_type = match file[expr].kind {
            ExprKind::Member { object, name, .. } => {
                self.members(file, self.types(file.id).type_of(object), name.name)
            }
            _ => Vec::new(),
        };
        if by_type.is_empty() { Vec::from_iter(by_name.map(|it| self.target(it))) } else { by_type }
    }

    fn targets_of_key(
        &self,
        file: &'a File,
        name: Name,
        whole: PatternId,
        part: PatternId,
    ) -> Vec<Target> {
        let variable = file.plain_binding(part).map(|it| self.program.variable(file.id, it));
        if let Some(aliased) = variable.and_then(|it| self.program.referent(it, Meaning::Value)) {
            return vec![self.target(aliased)];
        }
        let declarator = self.program.summary(file.id).destructuring(file[whole].range);
        let value = declarator.filter(|it| it.target == whole).and_then(|it| it.value);
        let members = value.map(|it| self.members(file, self.types(file.id).type_of(it), name));
        members
            .filter(|it| !it.is_empty())
            .unwrap_or_else(|| Vec::from_iter(variable.map(Target::Symbol)))
    }

    /// The declarations of the member `name` in each alternative of `owner`.
    fn members(&self, file: &'a File, owner: Type, name: Name) -> Vec<Target> {
        let graph = self.lowering.graph(file.id);
        let mut targets = Vec::new();
        for owner in graph.alternatives(graph.non_nullish(graph.expand(owner))) {
            let Some(member) = graph.member(owner, name) else { continue };
            let declared = member.declaration.map(|it| self.target(symbol_id(it)));
            let target =
                declared.or_else(|| self.written_member(file, owner, name).map(Target::Place));
            targets.extend(target.filter(|it| !targets.contains(it)));
        }
        targets
    }

    fn target_of_type(
        &self,
        file: &'a File,
        doc: DocId,
        written: &TypeExpr,
        length: usize,
    ) -> Option<Target> {
        let (program, site) = (self.program, self.lowering.site(file.id, doc));
        let symbol = match &written.kind {
            TypeExprKind::Import(specifier, path, _) => program.resolve_path(
                program.module(file.id, specifier.name)?,
                &path.segments[..length],
                Meaning::Type,
            ),
            TypeExprKind::Name(path, _) => match self
                .lowering
                .resolve(site, &path.segments[..length])
            {
                Resolution::Definition(symbol) => Some(symbol),
                Resolution::Parameter(_) => return type_parameter(file, written, path.segments[0]),
                Resolution::Value(symbol) => {
                    self.lowering.resolve_value(site, &path.segments[..length]).or(Some(symbol))
                }
                _ => self.lowering.resolve_value(site, &path.segments[..length]),
            },
            _ => None,
        };
        symbol.map(|it| self.target(it))
    }

    /// What `symbol` is an import or an export of, at any distance, or else itself.
    pub(super) fn target(&self, mut symbol: SymbolId) -> Target {
        for _ in 0..ALIAS_LIMIT {
            let referent = |meaning| self.program.referent(symbol, meaning);
            let next = self
                .only_passes_on(symbol)
                .then(|| referent(Meaning::Value).or_else(|| referent(Meaning::Type)));
            let Some(next) = next.flatten() else { break };
            symbol = next;
        }
        Target::Symbol(symbol)
    }

    /// Unlike `const total = count`, which is a variable in its own right.
    pub(super) fn only_passes_on(&self, id: SymbolId) -> bool {
        let (program, symbol) = (self.program, self.program.symbol(id));
        let is_export = |it: SymbolId| program.symbol(it).slot == Slot::Exports;
        let is_import = |it: &Declaration| {
            let file = program.file(it.file);
            let value = match it.kind {
                DeclarationKind::Value(value) => Some(value),
                DeclarationKind::Pattern(_) => {
                    program.summary(it.file).destructuring(it.range).and_then(|it| it.value)
                }
                DeclarationKind::Import | DeclarationKind::Provide => return true,
                _ => return it.node.is_none(),
            };
            value.is_some_and(|it| {
                matches!(file[file.split_dotted(it).0].kind, ExprKind::Call { .. })
            })
        };
        symbol.is_alias()
            && (is_export(id)
                || symbol.parent.is_some_and(is_export)
                || symbol.declarations.iter().all(is_import))
    }

    /// The declaration that says most about `symbol`.
    pub(super) fn declaration_of(&self, symbol: SymbolId) -> Option<&'a Declaration> {
        let mut declarations = self.program.symbol(symbol).declarations.iter();
        let first = declarations.clone().next();
        let defining = self.lowering.definition(symbol).map(|it| it.declaration());
        defining.or_else(|| declarations.find(|it| it.kind != DeclarationKind::Provide)).or(first)
    }

    pub(super) fn place_of(&self, target: Target) -> Option<Span> {
        let symbol = match target {
            Target::Place(span) => return Some(span),
            Target::Symbol(symbol) => symbol,
        };
        let of_module = || {
            let provided = self.program.summary(symbol.file()).provides.first().map(|it| it.range);
            (self.program.symbol(symbol).slot == Slot::Exports)
                .then(|| Span::new(symbol.file(), provided.unwrap_or_default()))
        };
        self.declaration_of(symbol).map(Declaration::span).or_else(of_module)
    }
}

/// The nearest declaration of the type parameter `name` whose annotation or code holds `written`.
fn type_parameter(file: &File, written: &TypeExpr, name: Name) -> Option<Target> {
    let declared = file.docs.values().flat_map(|attached| {
        let extent = attached
            .owner
            .map_or(attached.doc.range, |it| attached.doc.range.cover(file.range(it)));
        attached
            .doc
            .type_parameters()
            .filter(|it| it.name.name == name)
            .map(move |it| (extent, it.name.range))
    });
    // The parameters of a constructor also hold for its prototype, which is written after it.
    let earlier = declared.filter(|it| it.0.start() <= written.range.start());
    let nearest = earlier.max_by_key(|it| (it.0.contains_range(written.range), it.0.start()));
    nearest.map(|it| Target::Place(file.span(it.1)))
}
