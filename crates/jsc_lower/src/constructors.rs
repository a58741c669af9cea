//! The signatures by which classes are constructed.

use jsc_hir::{Declaration, DeclarationKind, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_jsdoc::declarations::MemberKind;
use jsc_types::{ClassFlags, Rules, Side, Signature, SignatureFlags, Type, TypeKind};

use crate::query::Query;
use crate::{Definition, Lowering, decl_id, symbol_id};

impl<'p> Lowering<'p> {
    pub(crate) fn constructor_of(&self, symbol: SymbolId, reader: Rules) -> Type {
        self.type_query(Query::Constructor(symbol, self.view(reader)), || {
            if let Some(declared) = self.declared_constructor(symbol, reader) {
                return declared;
            }
            let Some(declaration) = self.definition(symbol).map(Definition::declaration) else {
                return Type::UNKNOWN;
            };
            if let Some(written) = self.typescript_type(declaration, reader) {
                return written;
            }
            let graph = self.graph_with(self.rules_for(declaration.file, reader));
            let function = match declaration.kind {
                DeclarationKind::Class(class) => {
                    self.program.file(declaration.file)[class].constructor
                }
                DeclarationKind::Function(function) => Some(function),
                _ => None,
            };
            let own = match function {
                Some(function) => self
                    .overloads(declaration.file, function, reader)
                    .unwrap_or_else(|| self.function_type_for(declaration.file, function, reader)),
                None if matches!(declaration.kind, DeclarationKind::Class(_)) => {
                    self.inherited_constructor(symbol, reader)
                }
                None if matches!(declaration.kind, DeclarationKind::Element(_)) => Type::UNKNOWN,
                None => self.tagged_function(symbol, declaration, reader),
            };
            let mut signatures: Vec<Signature> =
                graph.signatures(own).into_iter().cloned().collect();
            if signatures.is_empty() {
                signatures.push(Signature::unknown());
            }
            let constructors = signatures
                .into_iter()
                .map(|it| graph.function(self.as_constructor(symbol, declaration, it)));
            // Flow's `declare class` may say that the class can be called too.
            let call = MemberKind::Signature
                .key()
                .and_then(|it| self.member_symbol(symbol, Side::Static, it.into()));
            graph.intersection(constructors.chain(call.map(|it| self.value(it, reader).ty)))
        })
    }

    fn as_constructor(
        &self,
        symbol: SymbolId,
        declaration: &Declaration,
        mut signature: Signature,
    ) -> Signature {
        let is_marked = self
            .program
            .doc_of(declaration)
            .is_some_and(|doc| doc.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE));
        let gives_nothing = signature.flags.contains(SignatureFlags::INFERRED_RESULT)
            || [Type::UNKNOWN, Type::UNDEFINED, Type::VOID].contains(&signature.returns);
        let needs_new =
            matches!(declaration.kind, DeclarationKind::Class(_)) || is_marked && gives_nothing;
        signature.flags.set(SignatureFlags::NEEDS_NEW, needs_new);
        signature.flags.remove(SignatureFlags::METHOD);
        // Without `new`, a function that is a class by its looks most likely makes an instance
        // itself.
        if gives_nothing && !needs_new {
            signature.returns = Type::UNKNOWN;
        }
        let parameters = self
            .type_parameters(symbol)
            .into_iter()
            .filter(|it| !signature.type_parameters.contains(it));
        signature.type_parameters.splice(0..0, parameters.collect::<Vec<_>>());
        Signature {
            this: None,
            constructs: Some(self.instance_type(symbol)),
            origin: Some(decl_id(symbol)),
            ..signature
        }
    }

    /// The constructor that a class without one of its own takes over.
    fn inherited_constructor(&self, symbol: SymbolId, reader: Rules) -> Type {
        let graph = self.graph_with(reader);
        let class = self.class_of(symbol);
        let declaration = self.definition(symbol).map(Definition::declaration);
        let rules = declaration.map_or(reader, |it| self.rules_for(it.file, reader));
        let is_computed = declaration.is_some_and(|it| {
            let (file, DeclarationKind::Class(id)) = (self.program.file(it.file), it.kind) else {
                return false;
            };
            file[id].extends.is_some_and(|parent| file.dotted_name(parent).is_none())
        });
        match class.base.map(|base| graph.kind(base)) {
            _ if is_computed && !rules.has(Rules::COMPUTED_BASES_ARE_INFERRED) => Type::UNKNOWN,
            Some(TypeKind::Instance(parent, _)) if rules.has(Rules::SUPER_IS_RAW) => {
                graph.instantiate(self.constructor_of(symbol_id(*parent), reader), *parent, &[])
            }
            Some(TypeKind::Instance(parent, arguments)) => graph.instantiate(
                self.constructor_of(symbol_id(*parent), reader),
                *parent,
                arguments,
            ),
            None if !class.is(ClassFlags::UNKNOWN_BASE) => {
                graph.function(Signature::new(Vec::new(), Type::UNDEFINED))
            }
            _ => Type::UNKNOWN,
        }
    }
}
