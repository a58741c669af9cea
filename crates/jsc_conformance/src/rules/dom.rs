//! The custom rules about making elements and setting their attributes.

use jsc_hir::{ExprId, ExprKind, Key};
use jsc_lower::symbol_id;
use jsc_types::{BuiltInClass, Rules, Type, TypeKind};

use super::properties::Property;
use super::{Found, Values, Verdict};
use crate::scene::{Kinship, Scene};

const DOM_HELPER: &str = "goog.dom.DomHelper";

/// The attributes that take a URL, markup or a policy. Those that start with `on` take code.
#[rustfmt::skip]
const SENSITIVE: &[&str] = &[
    "action", "cite", "codebase", "data", "formaction", "href", "icon", "poster", "rel", "sandbox",
    "src", "srcdoc",
];

/// The classes `HTML…Element` whose tag is not the middle of their name.
#[rustfmt::skip]
const TAGS: &[(&str, &[&str])] = &[
    ("anchor", &["a"]), ("dlist", &["dl"]), ("directory", &["dir"]),
    ("heading", &["h1", "h2", "h3", "h4", "h5", "h6"]), ("image", &["img"]),
    ("media", &["audio", "video"]), ("mod", &["del", "ins"]), ("olist", &["ol"]),
    ("paragraph", &["p"]), ("quote", &["blockquote", "q"]), ("tablecaption", &["caption"]),
    ("tablecell", &["td", "th"]), ("tablecol", &["col", "colgroup"]), ("tablerow", &["tr"]),
    ("tablesection", &["tbody", "tfoot", "thead"]), ("ulist", &["ul"]),
];

impl Values {
    fn has(&self, name: &str) -> bool {
        self.texts.iter().any(|it| it.eq_ignore_ascii_case(name))
    }
}

/// Each call of a method `name`: its callee, its receiver and its arguments.
fn calls<'s>(scene: &'s Scene<'_, '_>, name: &str) -> Vec<(ExprId, ExprId, &'s [ExprId])> {
    let call = |(callee, object)| Some((callee, object, scene.arguments_of(callee)?));
    scene.accesses(name).filter_map(call).collect()
}

fn report(scene: &Scene<'_, '_>, callee: ExprId, verdict: Option<Verdict>, found: &mut Found) {
    let start = scene.file[callee].range;
    found.extend(verdict.map(|it| (start, it)));
}

fn is_dom_namespace(scene: &Scene<'_, '_>, expr: ExprId) -> bool {
    scene.global_name(expr).is_some_and(|it| it == "goog.dom")
}

/// The tags that `expr` may name, in lower case, if that is known.
fn tags(scene: &Scene<'_, '_>, expr: ExprId) -> Option<Vec<String>> {
    if let ExprKind::String(text) = scene.file[expr].kind {
        return Some(vec![text.to_lowercase()]);
    }
    if let Some(tag) =
        scene.global_name(expr).as_deref().and_then(|it| it.strip_prefix("goog.dom.TagName."))
    {
        return Some(vec![tag.to_lowercase()]);
    }
    let graph = scene.graph();
    let TypeKind::Instance(_, arguments) = graph.kind(graph.non_nullish(scene.type_of(expr)))
    else {
        return None;
    };
    let element = arguments.first().filter(|_| scene.is_of_class(expr, "goog.dom.TagName"))?;
    let class = graph.class_of(graph.non_nullish(graph.expand(*element)))?;
    let name = scene.context.program().qualified_name(symbol_id(class)).to_lowercase();
    let middle = name.strip_prefix("html")?.strip_suffix("element").filter(|it| !it.is_empty())?;
    let known = TAGS.iter().find(|it| it.0 == middle).map_or(vec![middle], |it| it.1.to_vec());
    Some(known.into_iter().map(str::to_owned).collect())
}

/// The values are tags. A `goog.dom.TagName` is allowed, since it gives the element its type.
pub(super) fn create_element(scene: &Scene<'_, '_>, banned: &Values, found: &mut Found) {
    for (callee, object, arguments) in
        [calls(scene, "createElement"), calls(scene, "createDom")].concat()
    {
        let tag = arguments.first().map(|&it| &scene.file[it].kind);
        if matches!(tag, Some(ExprKind::String(tag)) if banned.has(tag)) {
            let is_certain = is_dom_namespace(scene, object)
                || scene.is_of_class(object, DOM_HELPER)
                || is_document(scene, object);
            let possible = scene.is_loose(scene.type_of(object)).then_some(Verdict::Possible);
            report(scene, callee, is_certain.then_some(Verdict::Certain).or(possible), found);
        }
    }
}

/// Closure Compiler takes `Document` and its ancestors, and so leaves out an `HTMLDocument`.
fn is_document(scene: &Scene<'_, '_>, expr: ExprId) -> bool {
    let (graph, ty) = (scene.graph(), scene.type_of(expr));
    let Some(class) = scene.class("Document") else { return false };
    match scene.kinship(ty, class) {
        Kinship::Instance => {
            !graph.rules.has(Rules::GLOBALS_COME_FROM_EXTERNS)
                || !scene.is_of_class(expr, "HTMLDocument")
        }
        Kinship::Wider => true,
        _ => graph.as_built_in(graph.non_nullish(ty), BuiltInClass::Object).is_some(),
    }
}

pub(super) fn tag_and_attribute(value: &str) -> Result<(String, String), String> {
    match value.split('.').collect::<Vec<_>>()[..] {
        [tag, attribute] if !tag.is_empty() && !attribute.is_empty() => {
            Ok((tag.to_lowercase(), attribute.to_owned()))
        }
        _ => Err(format!("`{value}` is not of the form `tag.attribute` or `*.attribute`")),
    }
}

/// The values are `tag.attribute`.
pub(super) fn create_dom(scene: &Scene<'_, '_>, banned: &Values, found: &mut Found) {
    for (callee, object, arguments) in calls(scene, "createDom") {
        let &[tag, attributes, ref children @ ..] = arguments else { continue };
        if !is_dom_namespace(scene, object) && !scene.is_of_class(object, DOM_HELPER) {
            continue;
        }
        let named = tags(scene, tag);
        let mut pairs = banned.texts.iter().filter_map(|it| tag_and_attribute(it).ok());
        let verdict = pairs.find_map(|(tag, attribute)| {
            let of_tag = match &named {
                _ if tag == "*" => Verdict::Certain,
                Some(named) => named.contains(&tag).then_some(Verdict::Certain)?,
                None => Verdict::Possible,
            };
            let has_text = attribute == "textContent" && !children.is_empty();
            match sets(scene, attributes, &attribute, has_text)? {
                Verdict::Certain => Some(of_tag),
                Verdict::Possible => Some(Verdict::Possible),
            }
        });
        report(scene, callee, verdict, found);
    }
}

/// Whether the second argument of `createDom` gives `attribute` a value that is not written out,
/// or the call `has_text` for it.
fn sets(
    scene: &Scene<'_, '_>,
    attributes: ExprId,
    attribute: &str,
    has_text: bool,
) -> Option<Verdict> {
    let (file, graph) = (scene.file, scene.graph());
    let ty = graph.non_nullish(scene.type_of(attributes));
    let is_class_name = |it: Type| {
        graph.is_assignable(it, Type::STRING) || graph.element_as(it, BuiltInClass::Array).is_some()
    };
    if !graph.is_unknown(ty) && graph.alternatives(ty).all(is_class_name) {
        return (ty != Type::NEVER && attribute == "class").then_some(Verdict::Certain);
    } else if has_text {
        return Some(Verdict::Certain);
    }
    let ExprKind::Object(entries) = &file[attributes].kind else { return Some(Verdict::Possible) };
    let entries = || entries.iter().map(|&it| &file[it]);
    let named = entries()
        .find(|it| matches!(it.key, Key::Name(key) | Key::Quoted(key) if key.name == attribute));
    match named.and_then(|it| it.value) {
        Some(value) => (!scene.is_fixed_text(value)).then_some(Verdict::Certain),
        None => entries().any(|it| matches!(it.key, Key::Computed(_))).then_some(Verdict::Possible),
    }
}

/// Whether `name` is, or may be, an attribute that `is_banned`.
fn may_name(scene: &Scene<'_, '_>, name: ExprId, is_banned: impl Fn(&str) -> bool) -> bool {
    match (&scene.file[name].kind, scene.known_text(name)) {
        (_, Some(text)) => is_banned(&text.to_lowercase()),
        // Closure's generated ids never spell an attribute.
        (ExprKind::Call { callee, .. }, _) => !scene.file.is_spelled(*callee, "xid"),
        _ => true,
    }
}

/// The values are attributes.
pub(super) fn set_attribute(scene: &Scene<'_, '_>, banned: &Values, found: &mut Found) {
    let file = scene.file;
    let is_banned = |name| {
        (banned.reports_loose_types || scene.known_text(name).is_some())
            && may_name(scene, name, |it| banned.has(it))
    };
    for method in ["setAttribute", "setAttributeNS", "setAttributeNode", "setAttributeNodeNS"] {
        for (callee, object, arguments) in calls(scene, method) {
            let breaks = match (method, arguments) {
                ("setAttribute", &[name, _, ..]) => is_banned(name),
                ("setAttributeNS", &[space, name, _, ..]) => match file[space].kind {
                    ExprKind::Null => is_banned(name),
                    _ => banned.reports_loose_types,
                },
                _ => banned.reports_loose_types && method.starts_with("setAttributeNode"),
            };
            let verdict =
                (breaks && scene.is_of_class(object, "Element")).then_some(Verdict::Certain);
            report(scene, callee, verdict, found);
        }
    }
    for (id, expr) in file.exprs.iter() {
        let ExprKind::Index { object, index, .. } = expr.kind else { continue };
        if !scene.is_written(id) || !scene.is_of_class(object, "Element") {
            continue;
        }
        let may_be_text = || {
            let graph = scene.graph();
            graph.alternatives(scene.type_of(index)).any(|it| graph.is_assignable(it, Type::STRING))
        };
        let breaks = match scene.known_text(index) {
            Some(text) => {
                banned.has(&text)
                    || banned.reports_loose_types
                        && matches!(text.as_str(), "innerHTML" | "outerHTML")
            }
            None => may_be_text() && is_banned(index),
        };
        found.extend(breaks.then_some((expr.range, Verdict::Certain)));
    }
}

/// The values are methods that take the name of an attribute and a value for it.
pub(super) fn attribute_setters(scene: &Scene<'_, '_>, methods: &Values, found: &mut Found) {
    let is_sensitive = |name: &str| name.starts_with("on") || SENSITIVE.contains(&name);
    for method in methods.texts.iter().filter_map(|it| Property::parse(it).ok()) {
        for (callee, object, arguments) in calls(scene, &method.name) {
            let breaks = matches!(*arguments, [name, _, ..] if may_name(scene, name, is_sensitive))
                && (scene.is_of_class(object, &method.class)
                    || scene.graph().is_unknown(scene.type_of(object))
                        && methods.reports_loose_types);
            report(scene, callee, breaks.then_some(Verdict::Certain), found);
        }
    }
}

/// The values are commands.
pub(super) fn exec_command(scene: &Scene<'_, '_>, banned: &Values, found: &mut Found) {
    for (callee, object, arguments) in calls(scene, "execCommand") {
        let breaks = arguments.first().is_some_and(|&it| match scene.file[it].kind {
            ExprKind::String(command) => banned.has(&command),
            _ => true,
        }) && scene.is_of_class(object, "Document");
        report(scene, callee, breaks.then_some(Verdict::Certain), found);
    }
}
