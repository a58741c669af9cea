//! What counts as an annotation, a declaration and an expression. Every answer lists and counts
//! them from here, so that all agree.

use std::cmp::Reverse;

use jsc_hir::{DocId, ExprId, File, SymbolId};
use jsc_infer::FileTypes;
use jsc_jsdoc::{Tag, TagKind, TypeExpr, TypeExprKind};
use jsc_lower::{Definition, Lowering, decl_id};
use jsc_types::{ClassFlags, Type, TypeKind};

/// An annotation: a written type that is not part of another.
#[derive(Clone, Copy)]
pub(super) struct Written<'a> {
    pub(super) doc: DocId,
    tag: &'a Tag,
    pub(super) ty: &'a TypeExpr,
}

/// The annotations of `file`, by place.
pub(super) fn annotations(file: &File) -> Vec<Written<'_>> {
    let mut found = Vec::new();
    for (doc, attached) in file.docs.iter() {
        attached.doc.for_each_type(|tag, ty| found.push(Written { doc, tag, ty }));
    }
    found.sort_by_key(|it| it.ty.range.start());
    found
}

impl Written<'_> {
    /// The tag that holds it, or that it amounts to.
    pub(super) fn tag_name(&self) -> &str {
        match &self.tag.kind {
            TagKind::Alias(it) if it.ty.as_ref().is_none_or(|own| own.range != self.ty.range) => {
                "property"
            }
            _ => self.tag.name.name.as_str(),
        }
    }

    pub(super) fn lower(&self, lowering: &Lowering<'_>, file: &File) -> Type {
        let graph = lowering.graph(file.id);
        let ty = lowering.lower(lowering.site(file.id, self.doc), self.ty);
        if self.names_class() && graph.is_union(ty) { graph.non_nullish(ty) } else { ty }
    }

    /// Whether it stands for a class, and so is not nullable even without `!`.
    pub(super) fn names_class(&self) -> bool {
        matches!(self.tag.kind, TagKind::Extends(_) | TagKind::Implements(_) | TagKind::This(_))
            && matches!(self.ty.kind, TypeExprKind::Name(..))
    }
}

/// The text of `written`, without the margins of the comment that it is in.
pub(super) fn on_one_line(file: &File, written: &TypeExpr) -> String {
    let mut lines = file.text(written.range).lines();
    let first = lines.next();
    let rest = lines.map(str::trim).map(|line| line.strip_prefix('*').unwrap_or(line).trim());
    first.into_iter().chain(rest).collect::<Vec<_>>().join(" ")
}

/// A declaration: a name for a type, in whatever notation, and however often it is repeated.
#[derive(Clone, Copy)]
pub(super) struct Declared<'a> {
    pub(super) symbol: SymbolId,
    pub(super) definition: Definition<'a>,
}

/// The declarations of the inputs, by file and place.
pub(super) fn declarations<'a>(lowering: &Lowering<'a>) -> Vec<Declared<'a>> {
    let program = lowering.program;
    let inputs = program.files().filter(|it| it.is_checked());
    let symbols = inputs.flat_map(|file| program.symbols(file.id));
    let declared =
        |(symbol, _)| Some(Declared { symbol, definition: lowering.definition(symbol)? });
    let mut found: Vec<_> = symbols.filter_map(declared).collect();
    found.retain(|it| {
        let file = it.definition.declaration().file;
        !program.is_built_in(file) && program.file(file).is_checked()
    });
    found.sort_by_key(|it| {
        (program.order_of(it.definition.declaration().span()), it.symbol.index())
    });
    found
}

impl Declared<'_> {
    pub(super) fn kind(&self, lowering: &Lowering<'_>) -> &'static str {
        let class = || lowering.graph(self.symbol.file()).class(decl_id(self.symbol));
        match self.definition {
            Definition::Alias(..) => "typedef",
            Definition::Enum(_) => "enum",
            _ if class().is(ClassFlags::INTERFACE) => "interface",
            _ => "class",
        }
    }

    /// The class itself, the enum's type, or what the typedef stands for.
    pub(super) fn lower(&self, lowering: &Lowering<'_>) -> Type {
        let (graph, id) = (lowering.graph(self.symbol.file()), decl_id(self.symbol));
        match self.definition {
            Definition::Alias(..) => lowering.aliased_type(self.symbol),
            Definition::Enum(_) => graph.make(TypeKind::Enum(id)),
            _ => graph.make(TypeKind::Constructor(id)),
        }
    }
}

/// The expressions of `file` that coverage counts, by place and outer ones first.
pub(super) fn expressions(file: &File, types: &FileTypes) -> Vec<(ExprId, Type)> {
    let mut found: Vec<_> = types.expressions().collect();
    found.sort_unstable_by_key(|&(id, _)| {
        (file[id].range.start(), Reverse(file[id].range.end()), Reverse(id.into_raw()))
    });
    found
}
