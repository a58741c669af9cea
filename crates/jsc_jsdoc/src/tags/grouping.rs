//! Puts each tag inside the `@typedef`, `@callback`, `@overload` or `@param` that it belongs to.

use jsc_diagnostics::{Name, TextRange};

use crate::{
    Doc, DocFlags, Ident, MAX_TYPE_DEPTH, Param, Tag, TagKind, TypeAlias, TypeExpr, TypeExprKind,
};

#[derive(Default)]
pub(super) struct Groups {
    outer: Level,
    /// The position in `outer` of the tag that still takes the tags after it.
    open: Option<usize>,
    /// The signature of the open `@callback` or `@overload`.
    inner: Level,
}

#[derive(Default)]
struct Level {
    tags: Vec<Tag>,
    flags: DocFlags,
}

impl Groups {
    pub(super) fn with_capacity(tags: usize) -> Self {
        let outer = Level { tags: Vec::with_capacity(tags), flags: DocFlags::empty() };
        Self { outer, ..Self::default() }
    }

    pub(super) fn push(&mut self, tag: Tag, flags: DocFlags) {
        let end = tag.range.end();
        let open = self.open.map(|open| &mut self.outer.tags[open]);
        let is_in_overload = matches!(open, Some(Tag { kind: TagKind::Overload(_), .. }));
        let is_inner = match (&tag.kind, open) {
            (TagKind::Alias(_) | TagKind::Overload(_), _) => {
                self.close();
                self.open = Some(self.outer.tags.len());
                false
            }
            (TagKind::Type(ty), Some(Tag { kind: TagKind::Alias(alias), range, .. }))
                if tag.name.name == "type" && alias.name.is_some() && is_unfilled(alias) =>
            {
                alias.ty = Some(ty.clone());
                *range = range.cover_offset(end);
                return self.close();
            }
            (TagKind::Param(_) | TagKind::This(_) | TagKind::Return(_), Some(open)) => {
                signature_of(open).is_some()
            }
            (TagKind::Template(_), _) => is_in_overload,
            _ => false,
        };
        let ends_signature = is_inner && matches!(tag.kind, TagKind::Return(_));
        let level = if is_inner { &mut self.inner } else { &mut self.outer };
        level.flags |= flags;
        level.tags.push(tag);
        if ends_signature {
            self.close();
        }
    }

    pub(super) fn push_param(&mut self, name: Ident, owners: &[Name], param: Param) {
        let range = param.range;
        if owners.is_empty() {
            let tag = Tag { name, range, kind: TagKind::Param(Box::new(param)) };
            return self.push(tag, DocFlags::SIGNATURE);
        }
        let level = if self.inner.tags.is_empty() { &mut self.outer } else { &mut self.inner };
        if let Some(Tag { kind: TagKind::Param(owner), range: whole, .. }) = level.tags.last_mut()
            && let Some(properties) = properties_of(Some(owner), owners)
        {
            properties.push(param);
            *whole = whole.cover(range);
        }
    }

    pub(super) fn takes_properties(&self) -> bool {
        self.open.is_some_and(|open| match &self.outer.tags[open].kind {
            TagKind::Alias(alias) => is_unfilled(alias),
            _ => false,
        })
    }

    pub(super) fn push_property(&mut self, owners: &[Name], property: Param) {
        let open = self.open.map(|open| &mut self.outer.tags[open]);
        let Some(Tag { kind: TagKind::Alias(alias), range, .. }) = open else { return };
        *range = range.cover(property.range);
        if owners.is_empty() {
            alias.properties.push(property);
        } else if let Some(properties) = properties_of(alias.properties.last_mut(), owners) {
            properties.push(property);
        } else if owners.len() == 1 {
            // `Options.size` belongs to the typedef itself, if no property is called `Options`.
            alias.properties.push(property);
        }
    }

    fn close(&mut self) {
        let Some(open) = self.open.take() else { return };
        let Level { tags, flags } = std::mem::take(&mut self.inner);
        let open = &mut self.outer.tags[open];
        let range = tags.last().map_or(open.range, |last| open.range.cover(last.range));
        open.range = range;
        if let Some(signature) = signature_of(open) {
            *signature = Doc { flags, tags: tags.into(), ..Doc::empty(range) };
        }
    }

    pub(super) fn finish(mut self, range: TextRange) -> Doc {
        self.close();
        self.move_templates_into_sole_overload();
        Doc { flags: self.outer.flags, tags: self.outer.tags.into(), ..Doc::empty(range) }
    }

    /// In a comment that holds one signature and nothing else, a `@template` before `@overload`
    /// belongs to that signature too.
    fn move_templates_into_sole_overload(&mut self) {
        let Level { tags, flags } = &mut self.outer;
        let is_overload = |tag: &&Tag| matches!(tag.kind, TagKind::Overload(_));
        if !flags.contains(DocFlags::TEMPLATE)
            || flags.intersects(DocFlags::SIGNATURE | DocFlags::TYPEDEF)
            || tags.iter().filter(is_overload).count() != 1
        {
            return;
        }
        let templates: Vec<Tag> =
            tags.extract_if(.., |tag| matches!(tag.kind, TagKind::Template(_))).collect();
        flags.remove(DocFlags::TEMPLATE);
        if let Some(signature) = tags.iter_mut().find_map(signature_of) {
            signature.flags |= DocFlags::TEMPLATE;
            signature.tags =
                templates.into_iter().chain(std::mem::take(&mut signature.tags)).collect();
        }
    }
}

fn signature_of(tag: &mut Tag) -> Option<&mut Doc> {
    match &mut tag.kind {
        TagKind::Overload(signature) => Some(signature),
        TagKind::Alias(alias) => alias.signature.as_mut(),
        _ => None,
    }
}

/// Whether a `@typedef` leaves its members to the tags after it.
fn is_unfilled(alias: &TypeAlias) -> bool {
    alias.signature.is_none() && alias.ty.as_ref().is_none_or(is_bare_object)
}

fn is_bare_object(ty: &TypeExpr) -> bool {
    match &ty.kind {
        TypeExprKind::Array(element) => is_bare_object(element),
        TypeExprKind::Name(path, arguments) => {
            arguments.is_empty()
                && matches!(path.segments[..], [name] if name == "Object" || name == "object")
        }
        _ => false,
    }
}

/// The properties of the tag that `owners` names, which is `latest` or the latest inside it.
fn properties_of<'a>(latest: Option<&'a mut Param>, owners: &[Name]) -> Option<&'a mut Vec<Param>> {
    let (first, rest) = owners.split_first().filter(|_| owners.len() < MAX_TYPE_DEPTH)?;
    let owner = latest.filter(|owner| owner.name.is_some_and(|it| it.name == *first))?;
    match rest {
        [] => Some(&mut owner.properties),
        _ => properties_of(owner.properties.last_mut(), rest),
    }
}
