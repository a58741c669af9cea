//! Settling the doubts of a few files, without the types of all the others.
//!
//! Types do not outlive their database. What is kept is the names that each file offers, and for
//! each verdict the file that decided it. Another file is looked into only for a new question about
//! a name that it offers.

use std::sync::OnceLock;

use jsc_diagnostics::{Diagnostic, FileId, Name};
use jsc_lower::Lowering;
use jsc_types::Type;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    BuiltInsWith, Owner, asks_only_for_name, for_each_declared, for_each_inferred, for_each_stated,
    is_excused_by, may_have, report,
};
use crate::FileTypes;

/// What is kept, from one check to the next, about the properties that may exist.
#[derive(Debug, Default)]
pub struct Properties {
    /// The files that count, and whose offers are not known as they now are.
    unseen: FxHashSet<FileId>,
    offers: FxHashMap<FileId, FxHashSet<(Name, Source)>>,
    offered_by: FxHashMap<(Name, Source), Vec<FileId>>,
    /// For each file, the questions that its own offers did not settle.
    verdicts: FxHashMap<FileId, Vec<(Question, Verdict)>>,
}

/// What it takes to know the owner of a property.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Source {
    Stated,
    Inferred,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Question {
    name: Name,
    receiver: Receiver,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Receiver {
    /// Any owner will do.
    Any,
    Digest(u64),
    /// It is local to a function, and cannot be recognised in a later check.
    Local,
}

#[derive(Clone, Debug)]
enum Verdict {
    /// By that file, with the digest of the owner.
    Found(FileId, Option<u64>),
    /// With the digests of the owners that were tried.
    Lacking(Vec<u64>),
}

impl Properties {
    /// Starts with `files`, which are those that inference runs on.
    pub fn new(files: impl Iterator<Item = FileId>) -> Self {
        Self { unseen: files.collect(), ..Self::default() }
    }

    /// Says that the types in `files` may have changed, and gives the other files whose doubts must
    /// then be settled again.
    pub fn forget(&mut self, files: &FxHashSet<FileId>) -> Vec<FileId> {
        self.unseen.extend(files.iter().filter(|it| self.offers.contains_key(it)));
        self.verdicts.retain(|file, _| !files.contains(file));
        self.withdraw(|_, verdict| !matches!(verdict, Verdict::Found(by, _) if !files.contains(by)))
    }

    /// The same after an edit that changed no type outside its file, which now has `types`.
    pub fn revise(&mut self, lowering: &Lowering, types: &FileTypes) -> Vec<FileId> {
        let own = self.verdicts.remove(&types.file);
        let concerns = |it: &Verdict| !matches!(it, Verdict::Found(by, _) if *by != types.file);
        let asked = self.verdicts.values().flatten().filter(|it| concerns(&it.1));
        let asked: FxHashSet<Name> = asked.map(|it| it.0.name).collect();
        let mut offered = FxHashMap::<Name, Vec<Option<u64>>>::default();
        let wanted = |name| asked.contains(&name);
        let mut note = |name, owner| offered.entry(name).or_default().push(digest(lowering, owner));
        for_each_stated(lowering, types.file, &wanted, &mut note);
        for_each_inferred(lowering, types, &wanted, &mut note);

        let outdated = self.withdraw(|question, verdict| {
            let owners = offered.get(&question.name).map_or(&[][..], Vec::as_slice);
            match (verdict, question.receiver) {
                _ if !concerns(verdict) => false,
                (Verdict::Found(..), Receiver::Any) => owners.is_empty(),
                (Verdict::Found(_, owner), _) => owner.is_none() || !owners.contains(owner),
                (Verdict::Lacking(tried), _) => {
                    !owners.iter().all(|it| it.is_some_and(|it| tried.contains(&it)))
                }
            }
        });
        self.verdicts.extend(own.map(|own| (types.file, own)));
        outdated
    }

    fn withdraw(&mut self, is_outdated: impl Fn(&Question, &Verdict) -> bool) -> Vec<FileId> {
        let mut files = Vec::new();
        for (&file, verdicts) in &mut self.verdicts {
            if verdicts.extract_if(.., |it| is_outdated(&it.0, &it.1)).count() > 0 {
                files.push(file);
            }
        }
        files
    }

    /// For each of `files`, what [`finish`](super::finish) would find in it, and the files
    /// whose code that took a look at.
    pub fn settle(
        &mut self,
        lowering: &Lowering,
        files: &[&FileTypes],
        built_ins_with: BuiltInsWith,
    ) -> Vec<(Vec<Diagnostic>, Vec<FileId>)> {
        let database = lowering.database();
        let offers =
            files.par_iter().map_init(|| database.session(), |it, types| offers(it, types));
        for (types, offers) in files.iter().zip(offers.collect::<Vec<_>>()) {
            self.note_offers(types.file, offers);
        }
        let mut unseen: Vec<FileId> = self.unseen.iter().copied().collect();
        unseen.sort_unstable();
        let round = Round {
            known: self,
            unseen,
            types: files.iter().map(|&it| (it.file, it)).collect(),
            wanted: files.iter().flat_map(|it| &it.doubts).map(|it| it.name.name).collect(),
            owners: self
                .offers
                .keys()
                .chain(&self.unseen)
                .map(|&it| (it, Default::default()))
                .collect(),
            built_ins_with,
        };
        let settled = files.par_iter().map(|types| {
            let lowering = database.session();
            let (found, verdicts) = round.settle(&lowering, files, types);
            ((found, lowering.entered()), verdicts)
        });
        let (found, verdicts): (Vec<_>, Vec<_>) = settled.unzip();
        self.verdicts.extend(files.iter().map(|it| it.file).zip(verdicts));
        found
    }

    fn note_offers(&mut self, file: FileId, new: FxHashSet<(Name, Source)>) {
        self.unseen.remove(&file);
        let old = self.offers.remove(&file).unwrap_or_default();
        for gone in old.difference(&new) {
            let files = self.offered_by.entry(*gone).or_default();
            files.retain(|&it| it != file);
            if files.is_empty() {
                self.offered_by.remove(gone);
            }
        }
        new.difference(&old).for_each(|&it| self.offered_by.entry(it).or_default().push(file));
        self.offers.insert(file, new);
    }
}

impl FileTypes {
    /// Whether any of its findings depend on other files' bodies.
    pub fn has_doubts(&self) -> bool {
        !self.doubts.is_empty()
    }
}

fn offers(lowering: &Lowering, types: &FileTypes) -> FxHashSet<(Name, Source)> {
    let offers = std::cell::RefCell::new(FxHashSet::default());
    // No name is wanted, so no owner is worked out.
    let note = |name, source| {
        offers.borrow_mut().insert((name, source));
        false
    };
    for_each_stated(lowering, types.file, &|it| note(it, Source::Stated), &mut |_, _| {});
    for_each_inferred(lowering, types, &|it| note(it, Source::Inferred), &mut |_, _| {});
    offers.into_inner()
}

fn digest(lowering: &Lowering, owner: Owner) -> Option<u64> {
    let Owner::Typed(ty) = owner else { return Some(0) };
    let any_file = lowering.program.files().next()?.id;
    lowering.digest(any_file, ty, &|it| lowering.key_by_name(it))
}

type Owners = FxHashMap<Name, Vec<Owner>>;

/// The settling of some files' doubts in one database.
struct Round<'a> {
    known: &'a Properties,
    unseen: Vec<FileId>,
    types: FxHashMap<FileId, &'a FileTypes>,
    wanted: FxHashSet<Name>,
    /// For each file and each [`Source`], the owners of the wanted names.
    owners: FxHashMap<FileId, [OnceLock<Owners>; 2]>,
    built_ins_with: BuiltInsWith<'a>,
}

impl Round<'_> {
    fn settle(
        &self,
        lowering: &Lowering,
        files: &[&FileTypes],
        types: &FileTypes,
    ) -> (Vec<Diagnostic>, Vec<(Question, Verdict)>) {
        let (file, graph) = (types.file, lowering.graph(types.file));
        let earlier = self.known.verdicts.get(&file).map_or(&[][..], Vec::as_slice);
        let (mut answers, mut verdicts) = (FxHashMap::default(), Vec::new());
        let mut may_exist = |name: Name, receiver: Type| {
            let typed = (!asks_only_for_name(graph, name, receiver)).then_some(receiver);
            let fits = |owner: Owner, is_built_in: bool| {
                typed.is_none_or(|it| match is_built_in {
                    true => may_have(graph, it, owner),
                    false => is_excused_by(lowering, graph, it, owner),
                })
            };
            *answers.entry((name, typed)).or_insert_with(|| {
                let is_own = |source| {
                    self.known.offers[&file].contains(&(name, source))
                        && (typed.is_none()
                            || self
                                .owners(lowering, file, name, source)
                                .iter()
                                .any(|&it| fits(it, false)))
                };
                if name == "prototype" || is_own(Source::Stated) || is_own(Source::Inferred) {
                    return true;
                }
                let receiver = typed.map_or(Receiver::Any, |it| {
                    digest(lowering, Owner::Typed(it)).map_or(Receiver::Local, Receiver::Digest)
                });
                let question = Question { name, receiver };
                let known =
                    earlier.iter().find(|it| it.0 == question && receiver != Receiver::Local);
                let verdict = known.map_or_else(
                    || self.ask_others(lowering, file, question, &fits),
                    |it| it.1.clone(),
                );
                let is_found = matches!(verdict, Verdict::Found(..));
                verdicts.push((question, verdict));
                is_found
            })
        };
        let judge = |doubt: &crate::doubts::Doubt| {
            report(lowering, files, types, doubt, || may_exist(doubt.name.name, doubt.owner))
        };
        let found = types.doubts.iter().filter_map(judge).collect();
        (found, verdicts)
    }

    /// Tries what costs least first, and inference last.
    fn ask_others(
        &self,
        lowering: &Lowering,
        asker: FileId,
        Question { name, receiver }: Question,
        fits: &dyn Fn(Owner, bool) -> bool,
    ) -> Verdict {
        let program = lowering.program;
        let offering = |source| {
            let files = self.known.offered_by.get(&(name, source)).into_iter().flatten();
            files.filter(|&&it| it != asker).map(move |&it| (it, Some(source)))
        };
        let built_ins = (self.built_ins_with)(&name).into_iter().rev();
        let built_ins = built_ins.filter_map(|it| program.built_in_file(it)).map(|it| (it, None));
        let seen = (offering(Source::Stated).chain(built_ins)).chain(offering(Source::Inferred));
        let seen: Vec<_> = seen.collect();
        if receiver == Receiver::Any
            && let Some(sure) = seen.iter().find(|it| !self.known.unseen.contains(&it.0))
        {
            return Verdict::Found(sure.0, None);
        }
        let unseen = || self.unseen.iter().copied();
        let mentions = |it: &FileId| program.file(*it).source.text.contains(name.as_str());
        let stated = unseen().map(|it| (it, Some(Source::Stated)));
        let inferred = unseen().filter(mentions).map(|it| (it, Some(Source::Inferred)));

        let mut tried = Vec::new();
        for (file, source) in seen.into_iter().chain(stated).chain(inferred) {
            let mut owners = Vec::new();
            match source {
                Some(source) => owners.extend(self.owners(lowering, file, name, source)),
                None => for_each_declared(
                    lowering,
                    program.file(file),
                    &|it| it == name,
                    &mut |_, it| owners.push(it),
                ),
            }
            if let Some(&owner) = owners.iter().find(|&&it| fits(it, source.is_none())) {
                return Verdict::Found(file, digest(lowering, owner));
            }
            tried.extend(owners);
        }
        Verdict::Lacking(tried.into_iter().filter_map(|it| digest(lowering, it)).collect())
    }

    fn owners(&self, lowering: &Lowering, file: FileId, name: Name, source: Source) -> &[Owner] {
        let all = self.owners[&file][source as usize].get_or_init(|| {
            let mut all = Owners::default();
            let wanted = |name| self.wanted.contains(&name);
            let mut note = |name, owner| all.entry(name).or_default().push(owner);
            match (source, self.types.get(&file)) {
                (Source::Stated, _) => for_each_stated(lowering, file, &wanted, &mut note),
                (_, Some(types)) => for_each_inferred(lowering, types, &wanted, &mut note),
                (_, None) => {
                    let types = crate::check_file(lowering, file, &|_| false);
                    for_each_inferred(lowering, &types, &wanted, &mut note);
                }
            }
            all
        });
        all.get(&name).map_or(&[], Vec::as_slice)
    }
}
