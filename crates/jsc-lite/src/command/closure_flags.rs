//! Closure Compiler's flags that jsc-lite takes without acting on them.

/// Whether a flag takes a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Arity {
    /// Only `true`, `false` or a synonym, which may be left out.
    Switch,
    Value,
}

/// What becomes of a flag.
#[derive(Clone, Copy)]
pub(super) enum Treatment {
    /// It only shapes Closure's output.
    Ignore,
    /// With any value but `unless`, it changes what Closure reports, and the user must know that.
    Note { unless: &'static str, effect: &'static str },
}

#[rustfmt::skip]
const IGNORED_SWITCHES: &[&str] = &[
    "apply_input_source_maps", "assume_function_wrapper",
    "assume_no_prototype_method_enumeration", "assume_static_inheritance_is_not_used",
    "continue_after_errors", "create_renaming_reports", "debug",
    "emit_use_strict", "export_local_property_definitions", "inject_libraries",
    "isolate_polyfills", "parse_inline_source_maps", "preserve_type_annotations", "print_ast",
    "print_source_after_each_pass", "print_tree", "print_tree_json",
    "remove_j2cl_asserts", "renaming", "rewrite_polyfills", "source_map_include_content",
    "use_types_for_optimization",
];

#[rustfmt::skip]
const IGNORED_WITH_VALUE: &[&str] = &[
    "browser_featureset_year", "chunk_output_path_prefix", "chunk_output_type",
    "chunk_wrapper", "create_source_map", "dev_mode", "dynamic_import_alias",
    "filename_to_save_to", "force_inject_library", "formatting",
    "instrument_for_coverage_option", "instrument_mapping_report",
    "isolation_mode", "j2cl_pass", "js_output_file", "jscomp_dev_mode", "language_out",
    "logging_level", "module_output_path_prefix", "module_wrapper",
    "num_parallel_threads", "output_chunk_dependencies", "output_manifest",
    "output_module_dependencies", "output_wrapper", "output_wrapper_file", "platform",
    "polymer_export_policy", "production_instrumentation_array_name", "property_map_input_file",
    "property_renaming_report", "rename_prefix_namespace", "rename_variable_prefix",
    "segment_of_compilation_to_run", "source_map_format", "source_map_input",
    "source_map_location_mapping", "summary_detail_level", "tracer_mode",
    "translations_project", "typed_ast_output_file",
    "variable_map_input_file", "variable_renaming_report",
];

#[rustfmt::skip]
const UNSUPPORTED: &[Entry] = &[
    switch("allow_dynamic_import", "true", "uses of `import()` were not reported"),
    switch("angular_pass", "false", "uses of @ngInject were not checked"),
    valued("expected_diagnostics", "", "expected diagnostics were not compared"),
    valued("filename_to_restore_from", "", "the inputs were checked from their sources"),
    valued("incremental_check_mode", "OFF", "the inputs were checked, and not summarised"),
    switch("third_party", "false", "Closure Library's conventions were still assumed"),
    valued("translations_file", "", "messages were not compared with their translations"),
];

/// Closure Compiler's flags that jsc-lite acts on, besides those for levels and code.
#[rustfmt::skip]
pub(super) const SETTINGS: &[&str] = &[
    "browser_resolver_prefix_replacements", "charset", "checks_only", "chrome_pass", "generate_exports",
    "compilation_level",
    "dependency_mode", "entry_point", "env", "externs", "js_module_root", "json_streams",
    "language_in", "module_resolution", "package_json_entry_names", "polymer_version",
    "process_closure_primitives", "strict_mode_input", "warning_level",
];

type Entry = (&'static str, Arity, Treatment);

const fn switch(name: &'static str, unless: &'static str, effect: &'static str) -> Entry {
    (name, Arity::Switch, Treatment::Note { unless, effect })
}

const fn valued(name: &'static str, unless: &'static str, effect: &'static str) -> Entry {
    (name, Arity::Value, Treatment::Note { unless, effect })
}

/// Each flag's name, without the dashes.
pub(super) fn all() -> impl Iterator<Item = Entry> {
    let switches = IGNORED_SWITCHES.iter().map(|&name| (name, Arity::Switch, Treatment::Ignore));
    let others = IGNORED_WITH_VALUE.iter().map(|&name| (name, Arity::Value, Treatment::Ignore));
    switches.chain(others).chain(UNSUPPORTED.iter().copied())
}
