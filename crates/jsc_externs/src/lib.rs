//! Built-in ECMAScript and browser declarations for jsc-lite.
