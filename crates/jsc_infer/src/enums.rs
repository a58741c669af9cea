//! The values of enums.

use jsc_hir::{DocId, ExprId, FileRole, Key, PropertyId, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_lower::decl_id;
use jsc_types::{Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    /// Checks `/** @enum {T} */ a = value`, where `value` names another enum.
    pub(crate) fn check_enum_alias(&mut self, doc: Option<DocId>, value: ExprId) {
        let Some((doc, written)) =
            doc.zip(self.file.doc(doc)).filter(|(_, it)| it.has(DocFlags::ENUM))
        else {
            return;
        };
        if self.file.dotted_name(value).is_none() {
            let defined = self.program.documented_symbol(self.file.id, doc).filter(|_| {
                self.has(jsc_types::Rules::NOMINAL_ENUMS)
                    && !matches!(
                        self.file[value].kind,
                        jsc_hir::ExprKind::Object(_) | jsc_hir::ExprKind::Cast { .. }
                    )
            });
            if let Some(symbol) = defined {
                self.expect(
                    value,
                    self.value_of(symbol),
                    self.place(value),
                    Expectation::Stated("this value is not an enum"),
                );
            }
            return;
        }
        let site = self.lowering.site(self.file.id, doc);
        let required = written.enum_type().map_or(Type::NUMBER, |it| self.lowering.lower(site, it));
        let found = match self.graph.kind(self.type_at(value)) {
            TypeKind::EnumObject(other) => self.graph.make(TypeKind::Enum(*other)),
            _ => self.type_at(value),
        };
        self.expect_type(
            found,
            required,
            self.place(value),
            Expectation::Stated("the elements of this enum have another type"),
        );
    }

    pub(crate) fn enum_literal(&mut self, symbol: SymbolId, entries: &[PropertyId]) -> Type {
        let element = self.graph.enum_element(decl_id(symbol));
        for entry in entries.iter().map(|&entry| &self.file[entry]) {
            if let Key::Computed(key) = entry.key {
                self.expr(key);
            }
            let Some(value) = entry.value else { continue };
            let element = self
                .lowering
                .declared_type(self.file.id, entry.doc)
                .filter(|_| !self.has(Rules::NOMINAL_ENUMS))
                .unwrap_or(element);
            self.expr_expecting(value, Some(element));
            // In externs the values are placeholders.
            if let Some(key) =
                self.file.key_name(entry.key).filter(|_| self.file.source.role == FileRole::Code)
            {
                self.expect_at(value, element, key.range, Expectation::Property(key.name));
            }
        }
        self.graph.make(TypeKind::EnumObject(decl_id(symbol)))
    }

    /// The enum that `value` widens to, if it names an element that is a type of its own.
    pub(crate) fn whole_enum(&self, value: ExprId) -> Option<Type> {
        let graph = self.graph;
        let jsc_hir::ExprKind::Member { object, .. } = self.file[value].kind else { return None };
        let is_element =
            |it: &Type| matches!(graph.kind(*it), TypeKind::Enum(_)) && graph.is_unit(*it);
        let TypeKind::Object(holder) = graph.kind(self.type_at(object)) else { return None };
        let is_enum = |id| {
            matches!(
                self.lowering.definition(jsc_lower::symbol_id(id)),
                Some(jsc_lower::Definition::Enum(_))
            )
        };
        (is_element(&self.type_at(value)) && is_enum(holder.origin?)).then(|| {
            graph.union(graph.members(self.type_at(object)).map(|it| it.1.ty).filter(is_element))
        })
    }
}
