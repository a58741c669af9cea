//! The JSDoc tag and type parser of jsc-lite.
