//! Variables, properties, classes and typedefs.

use std::fmt;
use std::hash::{Hash, Hasher};

use jsc_diagnostics::Span;
use jsc_hir::{
    Declaration, DeclarationKind, Export, FileRole, Node, PatternId, PatternKind, StmtKind,
    SymbolId,
};
use jsc_jsdoc::declarations::ItemKind;
use jsc_lower::{Definition, decl_id};
use jsc_types::ClassFlags;

use super::engine::{Engine, View};
use super::index::Mention;
use super::{Expr, Function, Loop, Ty, Value, WrittenType};

/// Something that is declared: a variable, a property, a class, an enum or a typedef.
#[derive(Clone, Copy)]
pub struct Symbol<'c> {
    engine: &'c dyn Engine,
    pub(super) id: SymbolId,
}

/// One way in which a [`Symbol`] gets a value.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Source<'c> {
    /// It is initialised with this, or `=` assigns it.
    Value(Expr<'c>),
    /// It is this function or method.
    Function(Function<'c>),
    /// It is the parameter of this function at this position.
    Parameter(Function<'c>, usize),
    /// It is the variable of a loop over this.
    Loop(Loop, Expr<'c>),
    /// It lies at this position in the pattern of a loop over this.
    LoopPart(usize, Expr<'c>),
    /// A declaration destructures it from this.
    Part(Expr<'c>),
    /// It is destructured from the parameter of this function at this position.
    ParameterPart(Function<'c>, usize),
    /// Any other.
    Other,
}

impl<'c> Symbol<'c> {
    pub(super) fn new(engine: &'c dyn Engine, id: SymbolId) -> Self {
        Self { engine, id }
    }

    /// The last part of its name. `Display` gives the dotted name.
    pub fn name(self) -> Option<&'c str> {
        self.engine.program().symbol(self.id).slot.name().map(|it| it.as_str())
    }

    /// Where it is declared, unless it comes with the checker.
    pub fn span(self) -> Option<Span> {
        let span = self.declaration()?.span();
        (!self.engine.program().is_built_in(span.file)).then_some(span)
    }

    /// The path of the file that declares it, unless it comes with the checker.
    pub fn path(self) -> Option<&'c str> {
        Some(&self.engine.program().file(self.span()?.file).source.path)
    }

    /// Whether it comes with the checker, with externs or with a `.d.ts` file, and is no part of the program's code.
    pub fn is_external(self) -> bool {
        let program = self.engine.program();
        self.declaration().is_some_and(|it| {
            let file = program.file(it.file);
            file.source.role != FileRole::Code || file.outline().is_some()
        })
    }

    /// Whether its name alone means it in every file, unless something hides it there.
    pub fn is_global(self) -> bool {
        let program = self.engine.program();
        program.symbol(self.id).slot.name().is_some_and(|name| {
            program.is_built_in(self.id.file()) && program.symbol(self.id).parent.is_none()
                || program.global(name, self.engine.file().id) == Some(self.id)
        })
    }

    /// The tags in the comments of its declarations, without the `@`.
    pub fn tags(self) -> impl Iterator<Item = &'c str> {
        let program = self.engine.program();
        let docs = self.declarations().iter().filter_map(|it| program.doc_of(it));
        docs.flat_map(|doc| &doc.tags).map(|tag| tag.name.name.as_str())
    }

    /// Whether one of its [`Symbol::tags`] is `tag`.
    pub fn has_tag(self, tag: &str) -> bool {
        self.tags().any(|it| it == tag)
    }

    /// The type of its value, wherever nothing narrows it.
    pub fn ty(self) -> Ty<'c> {
        Ty::new(self.engine, self.engine.value(self.id))
    }

    /// The type that an annotation gives its value.
    pub fn declared_type(self) -> Option<Ty<'c>> {
        self.engine.stated_type(self.id).map(|id| Ty::new(self.engine, id))
    }

    /// Whether it is a variable, and not a property of something.
    pub fn is_variable(self) -> bool {
        let symbol = self.engine.program().symbol(self.id);
        symbol.parent.is_none() && symbol.slot.name().is_some()
    }

    /// Whether it is a class or an interface.
    pub fn is_class(self) -> bool {
        matches!(self.engine.definition(self.id), Some(Definition::Class(_)))
    }

    /// Whether it is an interface, whose values may be of any class. A declaration file spells a
    /// class of the platform as an interface and a variable of one name, and that is none.
    pub fn is_interface(self) -> bool {
        let is_variable =
            |it| self.engine.program().item_of(it).is_some_and(|it| it.kind == ItemKind::Variable);
        self.has_flag(ClassFlags::INTERFACE) && !self.declarations().iter().any(is_variable)
    }

    /// Whether it is an interface that any value with its members fits: a `@record`, or one of
    /// TypeScript's.
    pub fn is_structural(self) -> bool {
        self.is_interface() && self.has_flag(ClassFlags::STRUCTURAL)
    }

    fn has_flag(self, flag: ClassFlags) -> bool {
        self.is_class() && self.engine.graph().class(decl_id(self.id)).is(flag)
    }

    /// The type parameters of a class or typedef.
    pub fn type_parameters(self) -> Vec<Ty<'c>> {
        let ids = self.engine.type_parameters(self.id).into_iter();
        ids.map(|id| Ty::new(self.engine, id)).collect()
    }

    /// For a typedef, the outermost types that it is written with: its own, or those of its
    /// `@property` or `@param` tags. For anything else there are none.
    pub fn aliased(self) -> Vec<WrittenType<'c>> {
        match self.engine.definition(self.id) {
            Some(Definition::Alias(declaration, alias))
                if let Some(site) = self.engine.site_of(declaration) =>
            {
                WrittenType::of_alias(self.engine, site, alias)
            }
            _ => Vec::new(),
        }
    }

    /// The ways in which it gets a value, in any file. Operators such as `+=` are not among them.
    pub fn sources(self) -> impl Iterator<Item = Source<'c>> {
        self.declarations().iter().filter_map(move |declaration| {
            let view = View::of(self.engine, declaration.file);
            Some(match declaration.kind {
                DeclarationKind::Stub => return None,
                DeclarationKind::Object(id) | DeclarationKind::Value(id) => {
                    Source::Value(view.expr(id))
                }
                DeclarationKind::Function(id) => Source::Function(Function { view, id }),
                DeclarationKind::Parameter(id, position) => {
                    Source::Parameter(Function { view, id }, position as usize)
                }
                DeclarationKind::Pattern(id) => pattern_source(view, id).unwrap_or(Source::Other),
                _ => Source::Other,
            })
        })
    }

    /// Its value, if it is given just one, and that is written as a literal.
    pub fn constant(self) -> Option<Value<'c>> {
        let mut sources = self.sources();
        match (sources.next()?, sources.next()) {
            (Source::Value(value), None) => value.without_casts().value(),
            _ => None,
        }
    }

    /// Whether `expr` is there to declare it, as `this.size;` under an annotation is.
    pub fn is_declared_by(self, expr: Expr<'_>) -> bool {
        self.engine.program().expr_symbol(expr.view.file.id, expr.id) == Some(self.id)
    }

    /// The expressions of the file being checked that name it by its own name.
    pub fn references(self) -> impl Iterator<Item = Expr<'c>> {
        let view = View::own(self.engine);
        let word = || self.engine.program().symbol(self.id).slot.name().map(Mention::Word);
        let mention = self.own_binding().map(Mention::Variable).or_else(word);
        let ids = mention.map(|it| view.references(it, self.id)).unwrap_or_default();
        (0..ids.len()).map(move |index| view.expr(ids[index]))
    }

    /// Whether only the file being checked can name it: it is a variable that is neither global nor
    /// exported where it is declared, or a private member.
    pub fn is_local(self) -> bool {
        let (view, program) = (View::own(self.engine), self.engine.program());
        let Some(declaration) = self.declaration().filter(|it| it.file == view.file.id) else {
            return false;
        };
        if self.has_tag("private") || self.name().is_some_and(|it| it.starts_with('#')) {
            return true;
        }
        let is_export = |node| {
            matches!(node, Node::Stmt(it) if matches!(&view.file[it].kind,
                StmtKind::Export(it) if !matches!(**it, Export::Locals(_))))
        };
        self.own_binding().is_some_and(|binding| {
            view.file[binding].scope != view.file.top_scope()
                || !program.is_script(view.file.id)
                    && !declaration.node.is_some_and(|it| view.ancestors(it).any(is_export))
        })
    }

    /// The variable of the file being checked that it is.
    fn own_binding(self) -> Option<jsc_hir::BindingId> {
        let file = self.engine.file();
        let is_variable = self.id.file() == file.id && self.id.index() < file.bindings.len();
        is_variable.then(|| jsc_hir::BindingId::from_raw((self.id.index() as u32).into()))
    }

    fn declarations(self) -> &'c [Declaration] {
        &self.engine.program().symbol(self.id).declarations
    }

    fn declaration(self) -> Option<&'c Declaration> {
        let defining = self.engine.definition(self.id).map(Definition::declaration);
        defining.or_else(|| self.declarations().first())
    }
}

fn pattern_source(view: View<'_>, variable: PatternId) -> Option<Source<'_>> {
    let file = view.file;
    let (mut whole, mut part) = (variable, None);
    let holder = loop {
        match view.parent(Node::Pattern(whole))? {
            Node::Pattern(outer) => (whole, part) = (outer, Some(whole)),
            holder => break holder,
        }
    };
    if let Some(function) = view.function(holder) {
        let position = file[function.id].params.iter().position(|&it| it == whole)?;
        return Some(Source::ParameterPart(function, position));
    }
    let Node::Stmt(stmt) = holder else { return None };
    let StmtKind::ForEach { kind, source, .. } = file[stmt].kind else {
        let declarator =
            view.engine.program().summary(file.id).destructuring(file[variable].range)?;
        return Some(Source::Part(view.expr(declarator.value?)));
    };
    let position = match &file[whole].kind {
        PatternKind::Array(parts) => parts.iter().position(|&it| Some(it) == part),
        PatternKind::Object(parts) => parts.iter().position(|it| Some(it.1) == part),
        _ => return Some(Source::Loop(Loop::of(kind), view.expr(source))),
    };
    Some(Source::LoopPart(position?, view.expr(source)))
}

impl PartialEq for Symbol<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Symbol<'_> {}

impl Hash for Symbol<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Display for Symbol<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.engine.program().qualified_name(self.id))
    }
}

impl fmt::Debug for Symbol<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
