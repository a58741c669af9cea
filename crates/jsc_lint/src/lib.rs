//! The lint framework and passes of jsc-lite.
