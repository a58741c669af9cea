//! Saying what a declaration is, for readers whose notation has no tags.

use jsc_diagnostics::TextRange;

use crate::{
    Doc, DocFlags, DocStyle, Ident, Path, TagKind, TypeAlias, TypeExpr, TypeParameter, compat,
};

/// What is stated about one declaration, clause by clause.
///
/// A reader says what it has found and where, and knows nothing of how a comment would spell that.
/// Later phases ask the resulting [`Doc`] the same questions whichever reader made it.
#[derive(Debug, Default)]
pub struct Annotation {
    clauses: Vec<(TextRange, TagKind)>,
    flags: DocFlags,
}

impl Annotation {
    /// One that states only a type.
    pub fn of_type(ty: TypeExpr) -> Self {
        let mut annotation = Self::default();
        annotation.has_type(ty);
        annotation
    }

    /// The type of the thing declared.
    pub fn has_type(&mut self, ty: TypeExpr) {
        self.state(ty.range, TagKind::Type(ty), DocFlags::empty());
    }

    /// The parameters that it is generic over, whose list is at `range`.
    pub fn has_type_parameters(&mut self, parameters: Vec<TypeParameter>, range: TextRange) {
        self.state(range, TagKind::Template(parameters.into()), DocFlags::TEMPLATE);
    }

    /// The type of a function's `this`.
    pub fn has_receiver(&mut self, ty: TypeExpr) {
        self.state(ty.range, TagKind::This(ty), DocFlags::SIGNATURE);
    }

    /// A supertype that it inherits from.
    pub fn extends(&mut self, ty: TypeExpr) {
        self.state(ty.range, TagKind::Extends(ty), DocFlags::empty());
    }

    /// An interface that it promises to fit.
    pub fn implements(&mut self, ty: TypeExpr) {
        self.state(ty.range, TagKind::Implements(ty), DocFlags::empty());
    }

    /// The declaration at `range` makes `name` stand for `ty`.
    pub fn names_type(&mut self, name: Ident, ty: TypeExpr, range: TextRange) {
        let name = Some(Path { segments: [name.name].into_iter().collect(), range: name.range });
        let alias = TypeAlias { name, ty: Some(ty), properties: Vec::new(), signature: None };
        self.state(range, TagKind::Alias(Box::new(alias)), DocFlags::TYPEDEF);
    }

    /// Says that it cannot be assigned to.
    pub fn forbid_writes(&mut self) {
        self.flags |= DocFlags::READONLY;
    }

    fn state(&mut self, range: TextRange, clause: TagKind, flags: DocFlags) {
        // Nearly all have one clause, and a doc keeps no spare room.
        self.clauses.reserve_exact(1);
        self.clauses.push((range, clause));
        self.flags |= flags;
    }

    /// The doc that covers the clauses, if there are any.
    pub fn finish(self, style: DocStyle) -> Option<Doc> {
        let range = self.clauses.iter().map(|(range, _)| *range).reduce(TextRange::cover)?;
        let tags = self.clauses.into_iter().map(|(range, it)| compat::unspelled(range, it));
        Some(Doc { range, style, flags: self.flags, tags: tags.collect() })
    }
}
