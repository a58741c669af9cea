//! The codes of what linking reports.

jsc_diagnostics::codes! {
    /// A `goog.require` of a namespace that no input provides.
    MISSING_MODULE_OR_PROVIDE,
    /// An import of a module that is not among the inputs.
    JS_MODULE_LOAD_WARNING,
    /// Where modules are named as in a browser, an import that is not a path.
    INVALID_MODULE_PATH,
    /// In a Node-style project, an import that an installer or a bundler is left to supply.
    UNRESOLVED_DEPENDENCY,
    /// An import of a package that has no types, where that is an error.
    UNTYPED_MODULE,
    /// A part of a TypeScript or JSON file cannot be read, so what it declares is unknown.
    BROKEN_DECLARATION,
}
