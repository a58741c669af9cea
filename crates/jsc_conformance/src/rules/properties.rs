//! Banned properties of a class's instances.

use jsc_hir::ExprId;

use super::{Found, Verdict};
use crate::scene::{Kinship, Scene};

/// `Class.prototype.name`
#[derive(Debug)]
pub(crate) struct Property {
    pub(super) class: String,
    pub(super) name: String,
}

/// What may not be done with a property.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    Any,
    Call,
    Read,
    Write,
    NonConstantWrite,
}

impl Property {
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        match text.split_once(".prototype.") {
            Some((class, name)) if !class.is_empty() && !name.is_empty() => {
                Ok(Self { class: class.to_owned(), name: name.to_owned() })
            }
            _ => Err(format!("`{text}` is not of the form `Class.prototype.name`")),
        }
    }

    pub(super) fn check(&self, scene: &Scene<'_, '_>, usage: Usage, found: &mut Found) {
        let accesses = scene.accesses(&self.name).filter(|it| usage.covers(scene, it.0));
        let accesses =
            accesses.map(|(access, object)| (scene.place(access), scene.type_of(object)));
        let keys = scene.destructured(&self.name).iter();
        let keys = keys.filter(|_| matches!(usage, Usage::Any | Usage::Read));
        let mut uses =
            accesses.chain(keys.map(|&(key, it)| (key, scene.type_of_pattern(it)))).peekable();
        let Some(class) = uses.peek().and_then(|_| scene.class(&self.class)) else { return };
        found.extend(uses.filter_map(|(range, ty)| match scene.kinship(ty, class) {
            Kinship::Instance => Some((range, Verdict::Certain)),
            Kinship::Wider | Kinship::Loose => Some((range, Verdict::Possible)),
            Kinship::Unrelated => None,
        }));
    }
}

impl Usage {
    fn covers(self, scene: &Scene<'_, '_>, access: ExprId) -> bool {
        match self {
            Self::Any => true,
            Self::Call => scene.arguments_of(access).is_some(),
            Self::Read => scene.is_used(access),
            Self::Write => scene.is_written(access),
            Self::NonConstantWrite => match scene.assigned_value(access) {
                Some((None, value)) => !scene.is_literal(value) && !scene.is_fixed_text(value),
                _ => scene.is_written(access),
            },
        }
    }
}
