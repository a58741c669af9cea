//! Which symbols define types, and the parts of those definitions that need no other.

use jsc_hir::{Declaration, DeclarationKind, FunctionKind, Slot, SymbolId};
use jsc_jsdoc::{Doc, DocFlags, TagKind, TypeAlias};
use jsc_types::{BuiltInClass, DeclId, Declarations, Rules, Type, TypeKind, TypeParameter};

use crate::annotation::Annotation;
use crate::query::Query;
use crate::{Lowering, Site, decl_id};

/// Symbols with more declarations than this have their definition remembered.
const FEW_DECLARATIONS: usize = 4;
/// Each typedef that widens a vast union holds a copy of it, so a chain of them would take memory
/// as the square of its length. Past this many typedefs, widening or not, it is unknown.
const VAST_LAYER_LIMIT: u32 = 200;

/// The declaration that makes a symbol a type.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Definition<'p> {
    /// A class or interface of either style.
    Class(&'p Declaration),
    /// An `@enum`.
    Enum(&'p Declaration),
    /// A `@typedef` or `@callback`.
    Alias(&'p Declaration, &'p TypeAlias),
}

impl<'p> Definition<'p> {
    /// Where it is.
    pub fn declaration(self) -> &'p Declaration {
        let (Self::Class(declaration) | Self::Enum(declaration) | Self::Alias(declaration, _)) =
            self;
        declaration
    }
}

impl<'p> Lowering<'p> {
    /// What makes `symbol` a type, if anything does. Aliases are not followed.
    pub fn definition(&self, symbol: SymbolId) -> Option<Definition<'p>> {
        let declarations = &self.program.symbol(symbol).declarations;
        let find =
            || declarations.iter().find_map(|declaration| self.defined_by(symbol, declaration));
        if declarations.len() <= FEW_DECLARATIONS {
            return find();
        }
        *self.definitions.borrow_mut().entry(symbol).or_insert_with(find)
    }

    fn defined_by(&self, symbol: SymbolId, declaration: &'p Declaration) -> Option<Definition<'p>> {
        if declaration.item_scope().is_some() {
            return self.declared_definition(symbol, declaration);
        }
        let doc = self.program.doc_of(declaration);
        let has = |flags| doc.is_some_and(|doc| doc.has(flags));
        let is_class = match declaration.kind {
            DeclarationKind::TypeAlias(position) => {
                let TagKind::Alias(alias) = &doc?.tags.get(position as usize)?.kind else {
                    return None;
                };
                return Some(Definition::Alias(declaration, alias));
            }
            DeclarationKind::Class(_) | DeclarationKind::Element(_) => true,
            DeclarationKind::Parameter(..)
            | DeclarationKind::Getter(_)
            | DeclarationKind::Setter(_) => return None,
            _ if has(DocFlags::ENUM) => return Some(Definition::Enum(declaration)),
            DeclarationKind::Function(function) => {
                let kind = self.program.file(declaration.file)[function].kind;
                let is_plain = matches!(kind, FunctionKind::Declaration | FunctionKind::Expression);
                let is_marked = has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE);
                is_marked && (is_plain || self.may_method_construct(declaration))
                    || is_plain && self.is_implicit_constructor(symbol, declaration)
            }
            _ => has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE),
        };
        if is_class {
            return Some(Definition::Class(declaration));
        }
        let alias =
            doc.filter(|doc| doc.has(DocFlags::TYPEDEF))?.aliases().find(|it| it.name.is_none())?;
        Some(Definition::Alias(declaration, alias))
    }

    fn may_method_construct(&self, declaration: &Declaration) -> bool {
        self.rules(declaration.file).has(Rules::IMPLICIT_CONSTRUCTORS)
            && declaration.flags.contains(jsc_hir::DeclarationFlags::IN_LITERAL)
    }

    fn is_implicit_constructor(&self, symbol: SymbolId, declaration: &Declaration) -> bool {
        let symbol = self.program.symbol(symbol);
        let has_members = |slot| {
            let members =
                symbol.member(slot).into_iter().flat_map(|it| self.program.symbol(it).properties());
            members
                .into_iter()
                .any(|(_, member)| !self.program.symbol(member).declarations.is_empty())
        };
        let has_computed_members = symbol
            .member(Slot::Prototype)
            .is_some_and(|it| self.program.symbol(it).member(Slot::Anonymous).is_some());
        let binds_this =
            self.program.doc_of(declaration).is_some_and(|doc| doc.this_type().is_some());
        let may_construct = symbol.slot != Slot::Anonymous
            && !binds_this
            && !declaration.flags.contains(jsc_hir::DeclarationFlags::IN_LITERAL);
        self.rules(declaration.file).has(Rules::IMPLICIT_CONSTRUCTORS)
            && (has_members(Slot::Prototype)
                || has_computed_members
                || may_construct && has_members(Slot::Instance))
    }

    /// The class whose prototype or instances `symbol` is a member of.
    pub fn owner_class(&self, symbol: SymbolId) -> Option<SymbolId> {
        let holder = self.program.symbol(self.program.symbol(symbol).parent?);
        let class =
            holder.parent.filter(|_| matches!(holder.slot, Slot::Prototype | Slot::Instance))?;
        matches!(self.definition(class)?, Definition::Class(_)).then_some(class)
    }

    /// The annotation of the definition of `symbol`, and where it stands.
    pub(crate) fn defining_doc(&self, symbol: SymbolId) -> Option<(Site, &'p Doc)> {
        let declaration = self.definition(symbol)?.declaration();
        Some((self.site_of(declaration)?, self.program.doc_of(declaration)?))
    }

    /// The type parameters of a class or typedef.
    pub fn type_parameters(&self, symbol: SymbolId) -> Vec<Type> {
        if self.built_in(BuiltInClass::Object) == Some(decl_id(symbol)) {
            let graph = self.graph_with(Rules::CLOSURE);
            let parameter =
                |name: &str| TypeParameter { declaration: DeclId(u64::MAX), name: name.into() };
            return ["KEY", "VALUE"]
                .map(|name| graph.make(TypeKind::Parameter(parameter(name))))
                .into();
        }
        match self.defining_doc(symbol) {
            Some((site, doc)) if doc.has(DocFlags::TEMPLATE) => self.parameters_of(site, doc),
            _ => Vec::new(),
        }
    }

    /// The type that the typedef `symbol` names, in terms of its own parameters.
    pub fn aliased_type(&self, symbol: SymbolId) -> Type {
        self.type_query(Query::Alias(symbol), || {
            match (self.definition(symbol), self.defining_doc(symbol)) {
                (Some(Definition::Alias(_, alias)), Some((site, _))) => {
                    let mut annotation = Annotation { in_alias: true, ..self.annotation(site) };
                    let ty = annotation.alias(alias);
                    if annotation.vast_layers > 0 {
                        self.database.vast_layers.insert(symbol, annotation.vast_layers);
                    }
                    if annotation.vast_layers > VAST_LAYER_LIMIT { Type::UNKNOWN } else { ty }
                }
                _ => Type::UNKNOWN,
            }
        })
    }

    /// Whether the typedef `symbol` is unknown because it takes in a vast union too indirectly.
    pub(crate) fn is_too_vast(&self, symbol: SymbolId) -> bool {
        self.database.vast_layers.get(&symbol).is_some_and(|it| *it > VAST_LAYER_LIMIT)
    }

    pub(crate) fn element_of(&self, symbol: SymbolId) -> Type {
        self.type_query(Query::Element(symbol), || {
            if let Some(declared) = self.declared_enum(symbol) {
                return declared;
            }
            let Some((site, doc)) = self.defining_doc(symbol) else { return Type::UNKNOWN };
            doc.enum_type()
                .map_or(Type::NUMBER, |written| self.well_founded(site, self.lower(site, written)))
        })
    }

    /// `ty`, having asked for the enum elements and bounds that it consists of. That turns an enum
    /// of itself, or a parameter bounded by itself, into a cycle of queries, which is unknown.
    pub(crate) fn well_founded(&self, site: Site, ty: Type) -> Type {
        let graph = self.graph_with(site.rules);
        graph.base(graph.expand(ty));
        ty
    }
}
