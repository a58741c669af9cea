//! House rules without Rust: Closure Compiler's conformance configurations, and the pass that
//! holds a program to them.

mod config;
mod pass;
mod pattern;
mod requirement;
mod rules;
mod scene;
mod text_format;

pub use config::{Config, Fault};
pub use pass::pass;
