//! Type inference and type checking for jsc-lite.
