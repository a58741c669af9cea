//! The members of one type, and the protocols that they make it follow.

use indexmap::IndexMap;

use super::conventions::{self, COERCED_ATTRIBUTES, LISTENER_METHODS};
use super::externs::{Declaration, is_reserved_word};
use super::idl::{Argument, Member, MemberKind, Special, Type, TypeBody};
use super::types::{Position, Speller};

const ITERATOR: &str = "[Symbol.iterator]";

#[derive(Default)]
pub(super) struct Members {
    pub(super) statics: IndexMap<String, Declaration>,
    pub(super) instance: IndexMap<String, Declaration>,
    /// Interfaces such as `Iterable<string>`.
    pub(super) protocols: Vec<String>,
}

impl Members {
    pub(super) fn new(speller: Speller, members: &[&Member]) -> Self {
        let mut result = Self::default();
        let mut overloads = IndexMap::<(bool, &str), Vec<&Member>>::new();
        // A name with a dash is reached only by index, which needs no declaration.
        for member in members.iter().filter(|it| !it.name.is_empty() && !it.name.contains('-')) {
            let is_static = member.special == Some(Special::Static);
            overloads.entry((is_static, &member.name)).or_default().push(member);
        }
        for ((is_static, name), group) in overloads {
            let declaration = declare_member(speller, &group);
            if is_static || group[0].kind == MemberKind::Const {
                result.statics.insert(name.to_owned(), declaration.clone());
            }
            if !is_static {
                result.instance.insert(name.to_owned(), declaration);
            }
        }
        for member in members {
            result.add_implied_members(speller, member);
        }
        result.add_index_access(speller, members);
        result
    }

    /// A member that the IDL spells out wins over the one that it would imply.
    fn imply(&mut self, name: &str, declaration: Declaration) {
        self.instance.entry(name.to_owned()).or_insert(declaration);
    }

    fn imply_method(&mut self, name: &str, parameters: &[(&str, &str)], result: &str) {
        self.imply(name, Declaration::function(parameters).with_type("return", result));
    }

    fn add_implied_members(&mut self, speller: Speller, member: &Member) {
        if member.special == Some(Special::Stringifier) {
            self.imply_method("toString", &[], "string");
        }
        let value = speller.spell(member.value_type(), Position::Output);
        let key = member.key_type().map(|key| speller.spell(key, Position::Output));
        let key = key.as_deref();
        match member.kind {
            MemberKind::Iterable => {
                self.add_iteration(key.unwrap_or("number"), &value, key.is_some())
            }
            MemberKind::Maplike | MemberKind::Setlike => {
                self.add_iteration(key.unwrap_or(&value), &value, key.is_some());
                self.add_collection(key, &value, member.readonly);
            }
            MemberKind::AsyncIterable => self.add_async_iteration(key, &value),
            _ => {}
        }
    }

    fn add_iteration(&mut self, key: &str, value: &str, yields_pairs: bool) {
        let pair = pair_of(key, value);
        let entries = iterator_of(&pair, &format!("[{key}, {value}]"));
        let values = iterator_of(value, value);
        self.protocols.push(format!("Iterable<{}>", if yields_pairs { &pair } else { value }));
        self.imply(ITERATOR, if yields_pairs { entries.clone() } else { values.clone() });
        self.imply("entries", entries);
        self.imply("keys", iterator_of(key, key));
        self.imply("values", values);
        let visit = format!("?function(this:?, {value}, {key}, ?): ?");
        self.imply_method("forEach", &[("visit", &visit), ("receiver", "?=")], "void");
    }

    fn add_collection(&mut self, key: Option<&str>, value: &str, readonly: bool) {
        let lookup = [("key", key.unwrap_or(value))];
        self.imply("size", Declaration::typed("type", "number"));
        self.imply_method("has", &lookup, "boolean");
        if key.is_some() {
            self.imply_method("get", &lookup, value);
        }
        if readonly {
            return;
        }
        match key {
            Some(key) => self.imply_method("set", &[("key", key), ("value", value)], "?"),
            None => self.imply_method("add", &[("value", value)], "?"),
        }
        self.imply_method("delete", &lookup, "boolean");
        self.imply_method("clear", &[], "void");
    }

    fn add_async_iteration(&mut self, key: Option<&str>, value: &str) {
        // The two dialects type a pair differently, and a protocol has one spelling.
        let item = if key.is_some() { "?" } else { value };
        self.protocols.push(format!("AsyncIterable<{item}>"));
        let mut methods = vec![("[Symbol.asyncIterator]", item), ("values", value)];
        methods.extend(key.into_iter().flat_map(|key| [("keys", key), ("entries", item)]));
        for (name, item) in methods {
            let iterator = format!("!AsyncIteratorIterable<{item}>");
            self.imply_method(name, &[("options", "?=")], &iterator);
        }
    }

    fn add_index_access(&mut self, speller: Speller, members: &[&Member]) {
        let getter_of = |key: &str| {
            let getter = members.iter().find(|member| {
                member.special == Some(Special::Getter)
                    && speller.spell(&member.arguments[0].idl_type, Position::Exact) == key
            })?;
            // A getter gives null out of range, where an index gives nothing at all.
            let mut item = getter.value_type().clone();
            item.nullable = false;
            Some(speller.spell(&item, Position::Output))
        };
        let (indexed, named) = (getter_of("number"), getter_of("string"));
        // Named items of a window or document are not what an index on one is usually after.
        let is_node_or_scope = self.instance.contains_key("location");
        // A style is indexed by the name of a property, which the IDL has as attributes.
        let named =
            named.or_else(|| members.iter().any(|it| it.is_css_property).then(|| "?".to_owned()));
        if let Some(named) = named.filter(|_| !is_node_or_scope) {
            let value = if indexed.as_ref() == Some(&named) { &named } else { "?" };
            self.protocols.push(format!("IObject<(string|number), {value}>"));
        }
        if let Some(item) = indexed {
            self.protocols.push(format!("IArrayLike<{item}>"));
            if !self.instance.contains_key(ITERATOR) {
                self.protocols.push(format!("Iterable<{item}>"));
                self.imply(ITERATOR, iterator_of(&item, &item));
            }
        }
    }
}

fn pair_of(key: &str, value: &str) -> String {
    if key == value {
        format!("!Array<{key}>")
    } else if key == "?" || value == "?" {
        "!Array<?>".to_owned()
    } else {
        format!("!Array<({key}|{value})>")
    }
}

fn iterator_of(item: &str, typescript_item: &str) -> Declaration {
    let typescript_item = typescript_item.replace('!', "").replace('?', "any");
    Declaration::function(&[])
        .with_type("return", &format!("!IteratorIterable<{item}>"))
        .with_type("tstype", &format!("() => IteratorObject<{typescript_item}>"))
}

fn declare_member(speller: Speller, overloads: &[&Member]) -> Declaration {
    let member = overloads[0];
    let value_type = member.value_type();
    if let Some(options) = conventions::look_up(LISTENER_METHODS, &member.name) {
        return declare_listener_method(options);
    }
    let output = if member.keeps_null { Position::Exact } else { Position::Output };
    match member.kind {
        MemberKind::Const => {
            Declaration::typed("const", &speller.spell(value_type, Position::Output))
        }
        MemberKind::Field => declare_field(speller, member),
        MemberKind::Operation => {
            let results = overloads.iter().map(|overload| overload.value_type());
            let lists: Vec<_> = overloads.iter().map(|it| it.arguments.as_slice()).collect();
            merge_parameters(speller, &lists)
                .with_type("return", &speller.spell_union(results, output))
        }
        _ if member.keeps_null => Declaration::typed("type", &speller.spell(value_type, output)),
        _ => declare_attribute(speller, member),
    }
}

/// A listener gets its target as `this`. TypeScript picks the kind of event by its name.
fn declare_listener_method(options: &str) -> Declaration {
    let typescript = "(type: string, listener: ((event: any) => any) | EventListenerObject | null, \
        options?: boolean | AddEventListenerOptions) => void";
    Declaration::function(&[
        ("type", "string"),
        ("listener", "?EventListener|function(this:THIS, !Event): *"),
        ("options", &format!("(boolean|!{options})=")),
    ])
    .with_type("return", "void")
    .with_type("this", "THIS")
    .with_tag("@template THIS")
    .with_type("tstype", typescript)
}

fn declare_field(speller: Speller, field: &Member) -> Declaration {
    let spelled = speller.spell(field.value_type(), Position::Exact);
    if field.required {
        return Declaration::typed("type", &spelled);
    }
    if field.is_reported && matches!(spelled.as_str(), "number" | "string" | "boolean") {
        let typescript = format!("{spelled} | undefined");
        return Declaration::typed("type", &spelled).with_type("tstype", &typescript);
    }
    let members = spelled.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    Declaration::typed("type", &format!("({}|undefined)", members.unwrap_or(&spelled)))
}

fn declare_attribute(speller: Speller, attribute: &Member) -> Declaration {
    let value_type = attribute.value_type();
    let spelled = speller.spell(value_type, Position::Output);
    let mut declaration = Declaration::typed("type", &spelled);
    let takes_more = spelled != "?" && speller.spell(value_type, Position::Exact) != spelled;
    let forwards = attribute.ext_attrs.iter().any(|attribute| attribute.name == "PutForwards");
    // The IDL uses USVString for addresses, which are assigned as objects too.
    let is_address = matches!(&value_type.idl_type, TypeBody::Name(name) if name == "USVString");
    let takes_numbers = attribute.is_css_property
        || spelled == "string" && COERCED_ATTRIBUTES.contains(&attribute.name.as_str());
    if forwards || !attribute.readonly && (takes_more || is_address || takes_numbers) {
        declaration = declaration.with_tag("@implicitCast");
    }
    match speller.nullable_primitive(value_type) {
        Some(typescript) => declaration.with_type("tstype", &typescript),
        None => declaration,
    }
}

/// One parameter list that accepts every call that one of the overloads accepts.
pub(super) fn merge_parameters(speller: Speller, overloads: &[&[Argument]]) -> Declaration {
    let length = overloads.iter().map(|arguments| arguments.len()).max().unwrap_or(0);
    let mut parameters = Vec::<(String, String)>::new();
    for position in 0..length {
        let here: Vec<_> = overloads.iter().filter_map(|list| list.get(position)).collect();
        let mut name = here[0].name.replace('-', "_");
        while is_reserved_word(&name) || parameters.iter().any(|(taken, _)| *taken == name) {
            name.push('_');
        }
        if here.iter().any(|argument| argument.variadic) {
            let rest = overloads.iter().flat_map(|list| list.iter().skip(position));
            let spelled = speller.spell_union(rest.map(|it| &it.idl_type), Position::Input);
            parameters.push((name, format!("...{spelled}")));
            break;
        }
        let may_end_here =
            |list: &&[Argument]| list.iter().skip(position).all(|it| it.optional || it.variadic);
        let url = Type::named("URL");
        let address = here.iter().any(|it| is_address(it)).then_some(&url);
        let types = here.iter().map(|it| &it.idl_type).chain(address);
        let spelled = if overloads.iter().any(may_end_here) {
            speller.spell_union(types, Position::OptionalInput) + "="
        } else {
            speller.spell_union(types, Position::Input)
        };
        parameters.push((name, spelled));
    }
    let borrowed: Vec<_> =
        parameters.iter().map(|(name, it)| (name.as_str(), it.as_str())).collect();
    Declaration::function(&borrowed)
}

/// Where the IDL takes an address as a string, programs pass URL objects too.
fn is_address(argument: &Argument) -> bool {
    let name = argument.name.to_lowercase();
    name.ends_with("url")
        || name == "base"
        || matches!(&argument.idl_type.idl_type, TypeBody::Name(name) if name == "RequestInfo")
}
