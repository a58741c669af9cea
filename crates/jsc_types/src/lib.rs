//! The interned type graph of jsc-lite, with its relations.
