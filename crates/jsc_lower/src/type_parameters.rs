//! Type parameters, and which of them an annotation can see.

use std::sync::Arc;

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{DocId, FunctionId, ScopeId, ScopeKind, SymbolId};
use jsc_jsdoc::Doc;
use jsc_types::{Rules, Type, TypeKind, TypeParameter};

use crate::annotation::Annotation;
use crate::database::place_id;
use crate::{Lowering, Site};

impl<'p> Lowering<'p> {
    /// The type of the parameter `written`, which is declared at `site`.
    pub(crate) fn parameter(&self, site: Site, written: &jsc_jsdoc::TypeParameter) -> Type {
        let declaration = place_id(site.file, written.name.range.start().into());
        if written.bound.is_some() || written.default.is_some() || written.transformation.is_some()
        {
            self.database
                .parameters
                .entry(declaration)
                .or_insert_with(|| (site, Arc::new(written.clone())));
        }
        let parameter = TypeParameter { declaration, name: written.name.name };
        self.graph_with(site.rules).make(TypeKind::Parameter(parameter))
    }

    /// How `parameter` is written, if it is more than a name.
    pub(crate) fn written_parameter(
        &self,
        parameter: TypeParameter,
    ) -> Option<(Site, Arc<jsc_jsdoc::TypeParameter>)> {
        self.database.parameters.get(&parameter.declaration).map(|entry| entry.clone())
    }

    pub(crate) fn parameters_of(&self, site: Site, doc: &Doc) -> Vec<Type> {
        doc.type_parameters().map(|written| self.parameter(site, written)).collect()
    }

    fn own_parameter(
        &self,
        file: FileId,
        doc: Option<DocId>,
        name: Name,
        reader: Rules,
    ) -> Option<Type> {
        let parameter = self.template_tag(file, doc?, name)?;
        Some(self.parameter(self.site_for(file, doc?, reader), parameter))
    }

    fn class_parameter(&self, class: SymbolId, name: Name, reader: Rules) -> Option<Type> {
        let declaration = self.definition(class)?.declaration();
        self.own_parameter(declaration.file, declaration.doc, name, reader)
    }

    /// A parameter of the annotation itself, or of the class whose member it declares.
    pub(crate) fn parameter_of_doc(&self, site: Site, doc: DocId, name: Name) -> Option<Type> {
        let own = self.own_parameter(site.file, Some(doc), name, site.rules);
        self.or_class_parameter(site, own, || self.program.documented_symbol(site.file, doc), name)
    }

    /// Chooses between a member's `own` parameter and that of its class.
    fn or_class_parameter(
        &self,
        site: Site,
        own: Option<Type>,
        member: impl Fn() -> Option<SymbolId>,
        name: Name,
    ) -> Option<Type> {
        let of_class = || self.class_parameter(self.owner_class(member()?)?, name, site.rules);
        match self.rules(site.file).has(Rules::CLASS_PARAMETERS_WIN) {
            true => of_class().or(own),
            false => own.or_else(of_class),
        }
    }

    pub(crate) fn parameter_of_scope(
        &self,
        site: Site,
        scope: ScopeId,
        name: Name,
    ) -> Option<Type> {
        let file = self.program.file(site.file);
        let own = |doc| self.own_parameter(site.file, doc, name, site.rules);
        match file[scope].kind {
            ScopeKind::Class(class) => {
                let is_static = |doc: DocId| matches!(file[doc].owner, Some(jsc_hir::Node::Property(it)) if file[it].is_static);
                let constructor = file[class]
                    .constructor
                    .filter(|_| site.rules.has(Rules::CONSTRUCTOR_PARAMETERS_REACH_METHODS));
                own(file[class].doc).or_else(|| own(file[constructor?].doc)).filter(|_| {
                    !(site.rules.has(Rules::STATICS_SEE_NO_CLASS_PARAMETERS)
                        && site.doc.is_some_and(is_static))
                })
            }
            ScopeKind::Function(function) => {
                let own = own(file[function].doc).or_else(|| own(file[function].return_doc));
                self.or_class_parameter(
                    site,
                    own,
                    || self.program.function_symbol(site.file, function),
                    name,
                )
            }
            ScopeKind::Block => self.parameter_of_item(site, scope, name),
            ScopeKind::File => None,
        }
    }

    /// All type parameters that the body of `function` can mention.
    pub(crate) fn parameters_in_scope(&self, id: FileId, function: FunctionId) -> Vec<Type> {
        let file = self.program.file(id);
        let of = |doc: Option<DocId>| {
            doc.map_or_else(Vec::new, |doc| self.parameters_of(self.site(id, doc), &file[doc].doc))
        };
        let mut parameters = Vec::new();
        for scope in file.scope_chain(file[function].scope) {
            match file[scope].kind {
                ScopeKind::Class(class) => parameters.extend(of(file[class].doc)),
                ScopeKind::Function(function) => {
                    parameters.extend(
                        [file[function].doc, file[function].return_doc].into_iter().flat_map(of),
                    );
                    let class = self
                        .program
                        .function_symbol(id, function)
                        .and_then(|it| self.owner_class(it));
                    parameters
                        .extend(class.into_iter().flat_map(|class| self.type_parameters(class)));
                }
                ScopeKind::File | ScopeKind::Block => {}
            }
        }
        parameters
    }
}

impl Annotation<'_, '_> {
    /// Brings parameters that a type declares into scope, and gives their types.
    pub(crate) fn declare(&mut self, written: &[jsc_jsdoc::TypeParameter]) -> Vec<Type> {
        let (lowering, site) = (self.lowering, self.site);
        let id = |it: &jsc_jsdoc::TypeParameter| place_id(site.file, it.name.range.start().into());
        self.parameters.extend(written.iter().map(|it| {
            let parameter = TypeParameter { declaration: id(it), name: it.name.name };
            (it.name.name, self.graph.make(TypeKind::Parameter(parameter)))
        }));
        for it in written.iter().filter(|it| it.bound.is_some() || it.default.is_some()) {
            lowering.database.neighbours.entry(id(it)).or_insert_with(|| self.parameters.clone());
        }
        written.iter().map(|it| lowering.parameter(site, it)).collect()
    }
}

impl Lowering<'_> {
    /// Lowers the bound or the default of `parameter`, leaving the aliases in it for later.
    pub(crate) fn lower_beside(
        &self,
        parameter: TypeParameter,
        site: Site,
        written: &jsc_jsdoc::TypeExpr,
    ) -> Type {
        let neighbours = self.database.neighbours.get(&parameter.declaration).map(|it| it.clone());
        Annotation { parameters: neighbours.unwrap_or_default(), ..self.annotation(site) }
            .lazily(written)
    }

    /// The default of the type parameter `parameter`.
    pub fn default_argument(&self, parameter: Type) -> Option<Type> {
        self.graph_with(Rules::TYPESCRIPT | Rules::STRICT_NULL).default_of(parameter)
    }

    pub(crate) fn written_default(&self, parameter: TypeParameter) -> Option<Type> {
        let (site, written) = self.written_parameter(parameter)?;
        let default = written.default.as_ref()?;
        let lower = || self.lower_beside(parameter, site, default);
        Some(self.type_query(crate::query::Query::Default(parameter.declaration), lower))
    }
}
