//! Finds the `@param` or `@template` of a name, without reading a long annotation once for each.

use std::cell::RefMut;

use jsc_diagnostics::{FileId, Name};
use jsc_hir::DocId;
use jsc_jsdoc::{Doc, DocFlags, Param, TagKind, TypeParameter};
use rustc_hash::FxHashMap;

use crate::Lowering;

/// An annotation with at most this many tags is searched, and gets no index.
const FEW_TAGS: usize = 32;

/// The first tag for each name in one annotation.
#[derive(Default)]
pub(crate) struct TagIndex<'p> {
    params: FxHashMap<Name, &'p Param>,
    type_parameters: FxHashMap<Name, &'p TypeParameter>,
}

fn named_params(doc: &Doc) -> impl Iterator<Item = (Name, &Param)> {
    doc.params().filter_map(|tag| Some((tag.name?.name, tag)))
}

/// The type parameters of `doc`, then those of its overloads.
fn named_type_parameters(doc: &Doc) -> impl Iterator<Item = (Name, &TypeParameter)> {
    let overloads = doc.tags.iter().filter_map(|tag| match &tag.kind {
        TagKind::Overload(overload) => Some(&**overload),
        _ => None,
    });
    let generic = std::iter::once(doc).chain(overloads).filter(|it| it.has(DocFlags::TEMPLATE));
    generic.flat_map(Doc::type_parameters).map(|it| (it.name.name, it))
}

impl<'p> Lowering<'p> {
    pub(crate) fn param_tag(&self, file: FileId, id: DocId, name: Name) -> Option<&'p Param> {
        let doc = &self.program.file(file)[id].doc;
        match doc.tags.len() <= FEW_TAGS {
            true => named_params(doc).find(|it| it.0 == name).map(|it| it.1),
            false => self.tag_index(file, id).params.get(&name).copied(),
        }
    }

    pub(crate) fn template_tag(
        &self,
        file: FileId,
        id: DocId,
        name: Name,
    ) -> Option<&'p TypeParameter> {
        let doc = &self.program.file(file)[id].doc;
        match doc.tags.len() <= FEW_TAGS {
            true => named_type_parameters(doc).find(|it| it.0 == name).map(|it| it.1),
            false => self.tag_index(file, id).type_parameters.get(&name).copied(),
        }
    }

    fn tag_index(&self, file: FileId, id: DocId) -> RefMut<'_, TagIndex<'p>> {
        let build = || {
            let (doc, mut index) = (&self.program.file(file)[id].doc, TagIndex::default());
            for (name, tag) in named_params(doc) {
                index.params.entry(name).or_insert(tag);
            }
            for (name, parameter) in named_type_parameters(doc) {
                index.type_parameters.entry(name).or_insert(parameter);
            }
            index
        };
        RefMut::map(self.tag_indexes.borrow_mut(), |all| {
            all.entry((file, id)).or_insert_with(build)
        })
    }
}
