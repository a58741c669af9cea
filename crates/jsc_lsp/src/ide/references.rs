//! All the places that refer to one thing.

use jsc_diagnostics::{FileId, Name, Span, TextSize};
use jsc_hir::File;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::Analysis;
use super::meaning::Target;
use super::mentions::{Role, mention_at, mentions};

impl Analysis<'_> {
    /// In the order of the files, and then by place.
    pub(crate) fn references(
        &self,
        file: FileId,
        offset: TextSize,
        with_declaration: bool,
    ) -> Vec<Span> {
        let (program, database) = (self.program, self.lowering.database());
        let Some(mention) = mention_at(program, program.file(file), offset) else {
            return Vec::new();
        };
        let mut targets = self.targets(program.file(file), mention);
        // In `const {name} = …`, the uses of the variable are wanted as well.
        if let Role::Destructured(_, part) = mention.role {
            let variable =
                program.file(file).plain_binding(part).map(|it| program.variable(file, it));
            targets.extend(variable.map(|it| self.target(it)).filter(|it| !targets.contains(it)));
        }
        let names = self.names_for(&targets, mention.name);
        let is_variable = |it: &Target| matches!(*it, Target::Symbol(it) if program.is_local(it) && program.symbol(it).parent.is_none());
        // Each importer may spell the path of a module in its own way.
        let is_module = matches!(mention.role, Role::Module);
        let may_refer = |it: &&File| match targets.iter().all(is_variable) {
            true => it.id == file,
            false => is_module || names.iter().any(|name| it.source.text.contains(name.as_str())),
        };
        let search = |file: &&File| {
            let (analysis, file) = (Analysis::new(database), program.file(file.id));
            let specifiers = program.summary(file.id).dependencies.iter().filter(|_| is_module);
            let specifiers: Vec<Name> = specifiers.map(|it| it.specifier.name).collect();
            let mut found = mentions(program, file, &|name, _| {
                names.contains(&name) || specifiers.contains(&name)
            });
            found.retain(|&it| analysis.targets(file, it).iter().any(|it| targets.contains(it)));
            let mut places: Vec<Span> = found.iter().map(|it| file.span(it.range)).collect();
            places.sort_unstable();
            places.dedup();
            places
        };
        let files: Vec<&File> = program.files().filter(may_refer).collect();
        let mut places: Vec<Span> = files.par_iter().flat_map_iter(search).collect();
        for declared in targets.iter().filter_map(|&it| self.place_of(it)) {
            let is_it =
                |it: &Span| it.file == declared.file && it.range.end() == declared.range.end();
            match with_declaration {
                true if !places.iter().any(is_it) => places.push(declared),
                true => {}
                false => places.retain(|it| !is_it(it)),
            }
        }
        places.sort_by_key(|&it| program.order_of(it));
        places
    }

    /// Their own names, and all that imports and exports give them.
    fn names_for(&self, targets: &[Target], written: Name) -> FxHashSet<Name> {
        let program = self.program;
        let own = targets.iter().filter_map(|it| match it {
            Target::Symbol(symbol) => Some(*symbol),
            Target::Place(_) => None,
        });
        let aliases = program.files().flat_map(|it| program.symbols(it.id)).map(|it| it.0);
        let aliases =
            aliases.filter(|&it| self.only_passes_on(it) && targets.contains(&self.target(it)));
        own.chain(aliases)
            .filter_map(|it| program.symbol(it).slot.name())
            .chain([written])
            .collect()
    }
}
