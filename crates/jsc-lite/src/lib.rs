//! A fast checker for typed JavaScript.
