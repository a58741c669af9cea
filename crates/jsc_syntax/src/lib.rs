//! The lossless JavaScript, JSX and Flow parser of jsc-lite.
