//! Lowering of annotations and declarations to types for jsc-lite.
