//! The passes that check declarations against each other and against their uses.

mod class_members;
mod constant_properties;
mod constant_variables;
mod declared_values;
mod deprecated_uses;
mod doc_subject;
mod duplicate_declarations;
mod early_references;
mod extern_names;
mod function_results;
mod hierarchy;
mod implementations;
mod member_uses;
mod member_visibility;
mod misplaced_tags;
mod override_tags;
mod overrides;
mod parameter_lists;
mod polymer_elements;
mod redeclared_variables;
mod stray_this;
mod structural_inheritance;
mod supertypes;

mod undeclared_variables;
mod unknown_types;

use jsc_lint::Pass;

pub(super) fn passes() -> Vec<Pass> {
    vec![
        class_members::pass(),
        constant_properties::pass(),
        constant_variables::pass(),
        declared_values::pass(),
        deprecated_uses::pass(),
        duplicate_declarations::pass(),
        early_references::pass(),
        extern_names::pass(),
        function_results::pass(),
        implementations::pass(),
        member_visibility::pass(),
        misplaced_tags::pass(),
        override_tags::pass(),
        overrides::pass(),
        parameter_lists::pass(),
        polymer_elements::pass(),
        redeclared_variables::pass(),
        stray_this::pass(),
        supertypes::pass(),
        undeclared_variables::pass(),
        unknown_types::pass(),
    ]
}
