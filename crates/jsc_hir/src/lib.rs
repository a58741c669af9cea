//! Scopes, declarations and the linked program of jsc-lite.
