//! All passes and groups, and what their names stand for.

use jsc_diagnostics::Code;
use rustc_hash::FxHashMap;

use crate::groups::{SUPPRESSION_ONLY_NAMES, closure_groups};
use crate::{Group, Pass, Policy, closure_codes};

/// The passes and groups of a run. The default has Closure Compiler's groups, and no pass.
#[derive(Clone, Debug)]
pub struct Registry {
    passes: Vec<Pass>,
    groups: Vec<Group>,
    /// For each code, the position of its pass and its position in that pass.
    owners: FxHashMap<&'static str, (usize, usize)>,
}

impl Default for Registry {
    fn default() -> Self {
        Self { passes: Vec::new(), groups: closure_groups(), owners: FxHashMap::default() }
    }
}

impl Registry {
    /// Adds a pass.
    ///
    /// # Panics
    ///
    /// If another pass has its name or one of its codes, or if it is in a group that was not added.
    #[must_use]
    pub fn with_pass(mut self, mut pass: Pass) -> Self {
        for policy in &mut pass.policies {
            let groups = closure_codes::groups_of(policy.code.as_str());
            let is_new = |it: &&str| !pass.groups.contains(it) && !policy.groups.contains(it);
            let added: Vec<_> = groups.filter(is_new).collect();
            policy.groups.extend(added);
        }
        assert!(self.pass(pass.name).is_none(), "two passes are named {}", pass.name);
        self.assert_known(&pass.groups);
        for (position, policy) in pass.policies.iter().enumerate() {
            self.assert_known(&policy.groups);
            let earlier = self.owners.insert(policy.code.as_str(), (self.passes.len(), position));
            assert!(earlier.is_none(), "{} is registered twice", policy.code);
        }
        self.passes.push(pass);
        self
    }

    /// Adds a group.
    ///
    /// # Panics
    ///
    /// If another group has its name, or if it is in a group that was not added.
    #[must_use]
    pub fn with_group(mut self, group: Group) -> Self {
        assert!(self.group(group.name).is_none(), "two groups are named {}", group.name);
        self.assert_known(&group.parents);
        self.groups.push(group);
        self
    }

    fn assert_known(&self, groups: &[&str]) {
        for name in groups {
            assert!(self.group(name).is_some(), "add the group {name} before its members");
        }
    }

    /// All passes, in the order that they were added.
    pub fn passes(&self) -> &[Pass] {
        &self.passes
    }

    /// All groups, those without members included.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// The pass called `name`.
    pub fn pass(&self, name: &str) -> Option<&Pass> {
        self.passes.iter().find(|pass| pass.name == name)
    }

    /// The group called `name`.
    pub fn group(&self, name: &str) -> Option<&Group> {
        self.groups.iter().find(|group| group.name == name)
    }

    /// The pass that owns the code spelled `code`, and its policy for it.
    pub fn owner(&self, code: &str) -> Option<(&Pass, &Policy)> {
        let &(pass, policy) = self.owners.get(code)?;
        Some((&self.passes[pass], &self.passes[pass].policies[policy]))
    }

    /// The policies that `name`, a group, a pass or a code, stands for in a flag.
    pub fn members(&self, name: &str) -> impl Iterator<Item = (&Pass, &Policy)> {
        let groups = self.groups_within(name);
        let name = name.to_owned();
        self.policies().filter(move |(pass, policy)| {
            pass.name == name
                || policy.code.as_str() == name
                || pass.groups.iter().chain(&policy.groups).any(|group| groups.contains(group))
        })
    }

    /// The known name that is most like `name`, if any is close.
    pub fn similar_name(&self, name: &str) -> Option<&'static str> {
        const LONGEST_COMPARED: usize = 100;
        if name.len() > LONGEST_COMPARED {
            return None;
        }
        let name = name.to_lowercase();
        let distance = |known: &str| strsim::osa_distance(&name, &known.to_lowercase());
        let (distance, closest) = self.names().map(|known| (distance(known), known)).min()?;
        (distance <= name.len() / 3).then_some(closest)
    }

    pub(crate) fn policies(&self) -> impl Iterator<Item = (&Pass, &Policy)> {
        self.passes.iter().flat_map(|pass| pass.policies.iter().map(move |policy| (pass, policy)))
    }

    pub(crate) fn is_flag_name(&self, name: &str) -> bool {
        self.names().any(|known| known == name)
    }

    pub(crate) fn is_suppression_name(&self, name: &str) -> bool {
        self.is_flag_name(name) || SUPPRESSION_ONLY_NAMES.contains(&name)
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        let groups = self.groups.iter().map(|group| group.name);
        let passes = self.passes.iter().map(|pass| pass.name);
        groups.chain(passes).chain(self.policies().map(|(_, policy)| policy.code.as_str()))
    }

    /// The group `name` and the groups in it, at any depth.
    pub(crate) fn groups_within(&self, name: &str) -> Vec<&'static str> {
        let mut found = Vec::from_iter(self.group(name).map(|group| group.name));
        let mut next = 0;
        while let Some(&parent) = found.get(next) {
            let parts = self.groups.iter().filter(|group| group.parents.contains(&parent));
            found.extend(parts.map(|group| group.name));
            next += 1;
        }
        found
    }

    /// Every name that covers `code` in a suppression.
    pub(crate) fn names_that_suppress(&self, code: Code) -> Vec<&'static str> {
        let mut names = vec![code.as_str()];
        let Some((pass, policy)) = self.owner(code.as_str()) else { return names };
        if policy.is_mandatory {
            return Vec::new();
        }
        names.extend(pass.groups.iter().chain(&policy.groups));
        let mut next = 1;
        while let Some(&name) = names.get(next) {
            names.extend(self.group(name).iter().flat_map(|group| &group.parents));
            next += 1;
        }
        let covers = |group: &&Group| group.also_suppresses.iter().any(|it| names.contains(it));
        let wider: Vec<_> = self.groups.iter().filter(covers).map(|group| group.name).collect();
        names.extend(wider);
        names.push(pass.name);
        names
    }
}
