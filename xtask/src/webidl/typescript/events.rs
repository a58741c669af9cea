//! Event maps, which give a listener the interface of the event that it is added for.

use super::super::conventions::LISTENER_METHODS;
use super::super::idl::{Definition, DefinitionKind, Member};
use super::members::Line;
use super::{Writer, interface};

/// The name of the event that `member` holds a handler for.
fn handled_event(member: &Member) -> Option<&str> {
    let is_handler = || member.value_type().name().is_some_and(|it| it.ends_with("EventHandler"));
    member.name.strip_prefix("on").filter(|_| is_handler())
}

impl Writer {
    /// `NameEventMap`, if `owner` has other events than one of its bases.
    pub(super) fn event_map(&self, owner: &Definition) -> String {
        if !self.has_own_map(owner) {
            return String::new();
        }
        let entry = |name| Line::new(name, format!(": {}", self.event_interface(owner, name))).text;
        let entries = owner.members.iter().filter_map(handled_event).map(entry);
        interface(&format!("{}EventMap", owner.name), &self.inherited_maps(owner), entries)
    }

    pub(super) fn handler_type(&self, owner: &Definition, member: &Member) -> Option<String> {
        let event = self.event_interface(owner, handled_event(member)?);
        Some(format!("((this: {}, event: {event}) => any) | null", owner.name))
    }

    /// For each method, an overload for the events in the map and one for all others.
    pub(super) fn listener_methods(&self, owner: &Definition) -> Vec<Line> {
        let (name, map) = (&owner.name, format!("{}EventMap", owner.name));
        // The elements share one map, and each is the receiver of its own listeners.
        let receiver = if name.ends_with("Element") { "this" } else { name };
        let overloads = |&(method, options): &(&str, &str)| {
            let rest = format!("options?: boolean | {options}): void");
            let listener = format!("(this: {receiver}, event: {map}[K]) => any");
            [
                Line::new(
                    method,
                    format!("<K extends keyof {map}>(type: K, listener: {listener}, {rest}"),
                ),
                Line::new(
                    method,
                    format!("(type: string, listener: EventListenerOrEventListenerObject, {rest}"),
                ),
            ]
        };
        LISTENER_METHODS.iter().filter(|_| self.has_own_map(owner)).flat_map(overloads).collect()
    }

    fn has_own_map(&self, owner: &Definition) -> bool {
        owner.kind != DefinitionKind::Dictionary
            && (owner.members.iter().any(|it| handled_event(it).is_some())
                || self.platform.mixins_of(&owner.name).iter().any(|mixin| {
                    self.platform.definitions.get(mixin).is_some_and(|it| self.has_own_map(it))
                }))
    }

    fn inherited_maps(&self, owner: &Definition) -> Vec<String> {
        let mixins = self.platform.mixins_of(&owner.name).iter();
        let mixins = mixins.filter_map(|it| self.platform.definitions.get(it));
        let parent = self.lineage(owner).skip(1).find(|it| self.has_own_map(it));
        let owners = parent.into_iter().chain(mixins.filter(|it| self.has_own_map(it)));
        owners.map(|it| format!("{}EventMap", it.name)).collect()
    }

    /// That of the event which is fired at `owner`, or else at a type that has its members, or else
    /// at anything, if all of that name agree.
    fn event_interface(&self, owner: &Definition, name: &str) -> &str {
        let find = |name: &str| self.platform.definitions.get(name);
        let is_event =
            |name: &str| find(name).is_some_and(|it| self.lineage(it).any(|it| it.name == "Event"));
        let events = || self.events.iter().filter(|it| it.name == name && is_event(&it.interface));
        let fired_at = |fits: &dyn Fn(&Definition) -> bool| {
            events().find(|event| event.targets.iter().filter_map(|it| find(&it.target)).any(fits))
        };
        let has_members = |target: &Definition| {
            self.lineage(target).any(|it| {
                it.name == owner.name || self.platform.mixins_of(&it.name).contains(&owner.name)
            })
        };
        let found = fired_at(&|it| it.name == owner.name).or_else(|| fired_at(&has_members));
        let only =
            || events().next().filter(|first| events().all(|it| it.interface == first.interface));
        found.or_else(only).map_or("Event", |it| &it.interface)
    }

    /// `definition` and its ancestors.
    fn lineage<'a>(&'a self, definition: &'a Definition) -> impl Iterator<Item = &'a Definition> {
        std::iter::successors(Some(definition), |it| self.platform.parent_of(it))
    }
}
