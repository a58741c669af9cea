//! Polymer's elements: what they extend, what their behaviors give them, and their properties.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{Declaration, DeclarationKind, ExprId, ExprKind, Meaning, SymbolId};
use jsc_types::{BuiltInClass, Param, Rules, Side, Signature, Type};
use rustc_hash::FxHashSet;

use crate::{Definition, Lowering, decl_id};

/// The entries of a behavior that configure an element, and are no members of it.
const SETTINGS: [&str; 5] = ["properties", "listeners", "hostAttributes", "observers", "behaviors"];

impl Lowering<'_> {
    /// What the element that `descriptor` describes extends.
    pub(crate) fn element_base(&self, file: FileId, descriptor: ExprId) -> Type {
        let is_plain = self.program.file(file).entry_value(descriptor, "extends").is_none()
            && self.behaviors(file, descriptor).1;
        let base = self.program.global("PolymerElement".into(), file);
        base.filter(|&it| is_plain && matches!(self.definition(it), Some(Definition::Class(_))))
            .map_or(Type::UNKNOWN, |it| self.graph(file).instance(decl_id(it), &[]))
    }

    /// The member `name` that the last behavior of `element` to have one gives it.
    pub(crate) fn behavior_member(&self, element: SymbolId, name: Name) -> Option<SymbolId> {
        let declaration = self.definition(element)?.declaration();
        let DeclarationKind::Element(descriptor) = declaration.kind else { return None };
        self.behaviors(declaration.file, descriptor).0.into_iter().find_map(|behavior| {
            let entry = || self.member_symbol(behavior, Side::Static, name);
            self.member_symbol(behavior, Side::Prototype, name)
                .or_else(|| entry().filter(|_| !SETTINGS.contains(&name.as_str())))
        })
    }

    /// The behaviors in `descriptor`, the last first, and whether all of them were found.
    fn behaviors(&self, file: FileId, descriptor: ExprId) -> (Vec<SymbolId>, bool) {
        let program = self.program;
        let (mut found, mut is_complete, mut seen) = (Vec::new(), true, FxHashSet::default());
        let mut pending = Vec::from_iter(
            program.file(file).entry_value(descriptor, "behaviors").map(|it| (file, it)),
        );
        while let Some((file, expr)) = pending.pop() {
            let symbol = match &program.file(file)[expr].kind {
                ExprKind::Array(items) => {
                    pending.extend(items.iter().map(|&it| (file, it)));
                    continue;
                }
                ExprKind::Cast { value, .. } => {
                    pending.push((file, *value));
                    continue;
                }
                ExprKind::Object(_) => program.expr_symbol(file, expr),
                _ => program
                    .resolve_expr(file, expr)
                    .and_then(|it| program.target(it, Meaning::Value)),
            };
            let value = symbol.and_then(|it| self.assigned_values(it).next());
            match symbol.zip(value.map(|it| (it.file, it.kind))) {
                Some((symbol, _)) if !seen.insert(symbol) => {}
                Some((symbol, (_, DeclarationKind::Object(_)))) => found.push(symbol),
                Some((_, (file, DeclarationKind::Value(list)))) => pending.push((file, list)),
                _ => is_complete = false,
            }
        }
        (found, is_complete)
    }

    /// The type of what a framework adds by `declaration`, if it adds anything.
    pub(crate) fn generated_type(&self, declaration: &Declaration, reader: Rules) -> Option<Type> {
        let (DeclarationKind::Generated(values) | DeclarationKind::GeneratedSetter(values)) =
            declaration.kind
        else {
            return None;
        };
        let graph = self.graph_with(reader);
        let ty = self.declared_type(declaration.file, declaration.doc).unwrap_or_else(|| {
            match values.as_str() {
                "Boolean" => Type::BOOLEAN,
                "Number" => Type::NUMBER,
                "String" => Type::STRING,
                "Array" => graph.array(Type::UNKNOWN),
                "Date" => graph.built_in(BuiltInClass::Date, &[]),
                "Function" => graph.built_in(BuiltInClass::Function, &[]),
                "Object" => graph.built_in(BuiltInClass::Object, &[]),
                _ => Type::UNKNOWN,
            }
        });
        Some(match declaration.kind {
            DeclarationKind::Generated(_) => ty,
            _ => graph.function(Signature::new(vec![Param::required(ty)], Type::UNKNOWN)),
        })
    }
}
