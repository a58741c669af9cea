//! Every place where a file names something, in code or in an annotation.

use jsc_diagnostics::{Name, TextRange, TextSize};
use jsc_hir::{
    BindingId, DocId, Export, ExprId, ExprKind, File, PatternId, PatternKind, Program, StmtKind,
    SymbolId,
};
use jsc_jsdoc::{Ident, MemberKey, Param, Path, TagKind, TypeExpr, TypeExprKind};

/// One name where it is written.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub(super) name: Name,
    pub(super) range: TextRange,
    pub(super) role: Role<'a>,
}

/// How a name is to be looked up.
#[derive(Clone, Copy)]
pub(super) enum Role<'a> {
    /// A variable, `this`, or the name after a dot.
    Expr(ExprId),
    /// Where a symbol is declared.
    Declared(SymbolId),
    /// The name of a function or class expression, or of a variable that has no other declaration.
    Variable(BindingId),
    /// What an import or an export takes from the module with this specifier.
    Imported(Name),
    /// A key in this object pattern, with the pattern that it fills.
    Destructured(PatternId, PatternId),
    /// The first so many parts of a dotted name in an annotation, perhaps after `import('…')`.
    Type { doc: DocId, written: &'a TypeExpr, length: usize },
    /// The name in a `@param` tag.
    Parameter(DocId),
    /// A key of a literal or of a written type, or a type parameter. It is its own declaration.
    Key(Option<(DocId, &'a TypeExpr)>),
    /// The specifier of a module, or a Closure namespace in quotes.
    Module,
}

/// The mention at `offset`, or else the one that ends there.
pub(super) fn mention_at<'a>(
    program: &'a Program,
    file: &'a File,
    offset: TextSize,
) -> Option<Mention<'a>> {
    let near = mentions(program, file, &|_, range| range.contains_inclusive(offset));
    near.iter().find(|it| it.range.contains(offset)).or(near.first()).copied()
}

/// The wanted mentions in `file`. Of those that share a place, the one that says most comes first.
pub(super) fn mentions<'a>(
    program: &'a Program,
    file: &'a File,
    is_wanted: &dyn Fn(Name, TextRange) -> bool,
) -> Vec<Mention<'a>> {
    let mut collector = Collector { file, is_wanted, found: Vec::new() };
    collector.expressions();
    collector.modules(program);
    collector.destructured();
    for (symbol, declaration) in program.declarations_in(file.id) {
        // A function without a name is declared by all its text, and a typedef by a dotted name.
        if let Some(name) = program.symbol(symbol).slot.name()
            && let Some(before) =
                file.text(declaration.range).trim_matches(['\'', '"']).strip_suffix(name.as_str())
            && (before.is_empty() || before.ends_with('.') && declaration.node.is_none())
        {
            let start = declaration.range.start() + TextSize::of(before);
            collector.add(
                name,
                TextRange::new(start, declaration.range.end()),
                Role::Declared(symbol),
            );
        }
    }
    file.bindings.iter().for_each(|(id, it)| collector.add(it.name, it.range, Role::Variable(id)));
    collector.keys();
    file.docs.iter().for_each(|(id, _)| collector.annotation(id));
    collector.found
}

struct Collector<'a, 'w> {
    file: &'a File,
    is_wanted: &'w dyn Fn(Name, TextRange) -> bool,
    found: Vec<Mention<'a>>,
}

impl<'a> Collector<'a, '_> {
    fn add(&mut self, name: Name, range: TextRange, role: Role<'a>) {
        if (self.is_wanted)(name, range) {
            self.found.push(Mention { name, range, role });
        }
    }

    fn ident(&mut self, ident: Ident, role: Role<'a>) {
        self.add(ident.name, ident.range, role);
    }

    fn expressions(&mut self) {
        let this = Name::from("this");
        for (id, expr) in self.file.exprs.iter() {
            match expr.kind {
                ExprKind::Name { name, .. } => self.add(name, expr.range, Role::Expr(id)),
                ExprKind::Member { name, .. } => self.ident(name, Role::Expr(id)),
                ExprKind::This => self.add(this, expr.range, Role::Expr(id)),
                _ => {}
            }
        }
    }

    fn modules(&mut self, program: &Program) {
        let summary = program.summary(self.file.id);
        let specifiers =
            summary.dependencies.iter().map(|it| &it.specifier).chain(&summary.provides);
        specifiers.for_each(|&it| self.ident(it, Role::Module));
        for stmt in self.file.stmts.values() {
            let (specifier, names): (_, Vec<_>) = match &stmt.kind {
                StmtKind::Import(it) => {
                    (it.specifier, it.names.iter().filter_map(|it| it.0).collect())
                }
                StmtKind::Export(export) => match &**export {
                    Export::From(specifier, names) => {
                        (*specifier, names.iter().filter_map(|it| it.0).collect())
                    }
                    _ => continue,
                },
                _ => continue,
            };
            // The `default` of a default import is not written.
            let written =
                names.into_iter().filter(|it| self.file.text(it.range) == it.name.as_str());
            written
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|it| self.ident(it, Role::Imported(specifier.name)));
        }
    }

    fn destructured(&mut self) {
        let file = self.file;
        for (id, pattern) in file.patterns.iter() {
            let PatternKind::Object(entries) = &pattern.kind else { continue };
            for &(key, inner) in entries {
                file.key_name(key)
                    .into_iter()
                    .for_each(|it| self.ident(it, Role::Destructured(id, inner)));
            }
        }
    }

    fn keys(&mut self) {
        let file = self.file;
        file.properties
            .values()
            .filter_map(|it| file.key_name(it.key))
            .for_each(|it| self.ident(it, Role::Key(None)));
    }

    fn annotation(&mut self, id: DocId) {
        let doc = &self.file[id].doc;
        doc.walk_types(|written| match &written.kind {
            TypeExprKind::Name(path, _) => self.path(id, written, path),
            TypeExprKind::Import(specifier, path, _) => {
                self.ident(*specifier, Role::Module);
                self.path(id, written, path);
            }
            TypeExprKind::Object(object) => {
                for member in &object.members {
                    if let MemberKey::Name(key) = member.key {
                        self.ident(key, Role::Key(member.ty.as_ref().map(|it| (id, it))));
                    }
                }
            }
            _ => {}
        });
        for tag in &doc.tags {
            match &tag.kind {
                TagKind::Param(param) => {
                    param.name.into_iter().for_each(|it| self.ident(it, Role::Parameter(id)));
                    self.properties(id, &param.properties);
                }
                TagKind::Alias(alias) => self.properties(id, &alias.properties),
                TagKind::Template(parameters) => {
                    parameters.iter().for_each(|it| self.ident(it.name, Role::Key(None)))
                }
                TagKind::Import(import) => {
                    let names = import.names.iter().filter_map(|it| it.imported);
                    names.for_each(|it| self.ident(it, Role::Imported(import.specifier.name)));
                }
                _ => {}
            }
        }
    }

    fn properties(&mut self, doc: DocId, tags: &'a [Param]) {
        for tag in tags {
            tag.name
                .into_iter()
                .for_each(|it| self.ident(it, Role::Key(tag.ty.as_ref().map(|it| (doc, it)))));
        }
    }

    fn path(&mut self, doc: DocId, written: &'a TypeExpr, path: &Path) {
        let (text, mut from) = (self.file.text(path.range), 0);
        for (position, &name) in path.segments.iter().enumerate() {
            let Some(start) = text[from..].find(name.as_str()).map(|it| it + from) else { return };
            from = start + name.len();
            let range = TextRange::at(TextSize::new(start as u32), TextSize::of(name.as_str()));
            self.add(
                name,
                range + path.range.start(),
                Role::Type { doc, written, length: position + 1 },
            );
        }
    }
}
