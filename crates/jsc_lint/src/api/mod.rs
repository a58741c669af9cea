//! All that a pass needs: small handles that answer plain questions about the program.
//!
//! A hook of a [`Pass`] is handed an [`Expr`], a [`Call`], an [`Access`], an [`Assignment`], a
//! [`Switch`] or a [`WrittenType`]. From there it reaches a [`Ty`], a [`Signature`] or a [`Symbol`].
//! Handles are cheap to copy, and live as long as the [`Context`].
//!
//! What the checker does not know is the unknown type, which is no promise, no array and not
//! nullable, and has no members. A pass that reports only on a "yes" is thus safe from it.

mod engine;
mod expr;
mod forms;
mod function;
mod guards;
mod index;
mod role;
mod signature;
mod symbol;
mod ty;
mod written;

pub use jsc_diagnostics::{Code, Diagnostic, Fix, Span, codes, with_stack};
pub use jsc_hir::{BinaryOp, UnaryOp};
pub use jsc_lower::{Cause, Dialect, Origin};

pub use self::expr::{Expr, Exprs};
pub use self::forms::{Access, Assignment, Call, Entry, Form, Switch, Template, Value};
pub use self::function::Function;
pub use self::guards::{Guard, Outcome};
pub(crate) use self::index::Indexes;
pub use self::role::{Loop, Role};
pub use self::signature::{Parameter, Signature};
pub use self::symbol::{Source, Symbol};
pub use self::ty::{Member, Ty, TyKind};
pub use self::written::WrittenType;
pub use crate::{Context, Group, Level, Need, Pass, PassOption, Policy};
