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
    /// It asks for something that is not done, and the user must not think otherwise.
    Note(&'static str),
    /// The run would be wrong without it.
    Refuse(&'static str),
}

#[rustfmt::skip]
const IGNORED_SWITCHES: &[&str] = &[
    "allow_dynamic_import", "angular_pass", "apply_input_source_maps", "assume_function_wrapper",
    "assume_no_prototype_method_enumeration", "assume_static_inheritance_is_not_used",
    "checks-only", "checks_only", "continue_after_errors", "create_renaming_reports", "debug",
    "emit_use_strict", "export_local_property_definitions", "generate_exports", "inject_libraries",
    "isolate_polyfills", "parse_inline_source_maps", "preserve_type_annotations", "print_ast",
    "print_source_after_each_pass", "print_tree", "print_tree_json", "process_closure_primitives",
    "remove_j2cl_asserts", "renaming", "rewrite_polyfills", "source_map_include_content",
    "third_party", "use_types_for_optimization",
];

#[rustfmt::skip]
const IGNORED_WITH_VALUE: &[&str] = &[
    "D", "browser_featureset_year", "chunk", "chunk_output_path_prefix", "chunk_output_type",
    "chunk_wrapper", "create_source_map", "define", "dev_mode", "dynamic_import_alias",
    "filename_to_restore_from", "filename_to_save_to", "force_inject_library", "formatting",
    "incremental_check_mode", "instrument_for_coverage_option", "instrument_mapping_report",
    "isolation_mode", "j2cl_pass", "js_output_file", "jscomp_dev_mode", "language_out",
    "logging_level", "module", "module_output_path_prefix", "module_wrapper",
    "num_parallel_threads", "output_chunk_dependencies", "output_manifest",
    "output_module_dependencies", "output_wrapper", "output_wrapper_file", "platform",
    "polymer_export_policy", "production_instrumentation_array_name", "property_map_input_file",
    "property_renaming_report", "rename_prefix_namespace", "rename_variable_prefix",
    "segment_of_compilation_to_run", "source_map_format", "source_map_input",
    "source_map_location_mapping", "summary_detail_level", "tracer_mode", "translations_file",
    "translations_project", "variable_map_input_file", "variable_renaming_report",
];

#[rustfmt::skip]
const UNSUPPORTED: &[(&str, Arity, Treatment)] = &[
    ("browser_resolver_prefix_replacements", Arity::Value, Treatment::Note("import prefixes are not replaced")),
    ("chrome_pass", Arity::Switch, Treatment::Note("Chrome's conventions are not modelled")),
    ("conformance_configs", Arity::Value, Treatment::Note("conformance checks were not run")),
    ("expected_diagnostics", Arity::Value, Treatment::Note("expected diagnostics were not compared")),
    ("jszip", Arity::Value, Treatment::Refuse("unpack the archive, and give its folder")),
    ("polymer_version", Arity::Value, Treatment::Note("Polymer checks were not run")),
];

/// Each flag's name, without the dashes.
pub(super) fn all() -> impl Iterator<Item = (&'static str, Arity, Treatment)> {
    let switches = IGNORED_SWITCHES.iter().map(|&name| (name, Arity::Switch, Treatment::Ignore));
    let others = IGNORED_WITH_VALUE.iter().map(|&name| (name, Arity::Value, Treatment::Ignore));
    switches.chain(others).chain(UNSUPPORTED.iter().copied())
}
