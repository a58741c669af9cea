//! The known tags.

use crate::DocFlags;

/// What follows a tag's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    /// Nothing that is read.
    Marker,
    /// Nothing, or the declared type in braces.
    MarkerOrType,
    /// Text to the end of the comment, tags and all.
    License,
    Type,
    Param,
    Property,
    Return,
    This,
    Extends,
    Implements,
    Enum,
    Typedef,
    Callback,
    Overload,
    Template,
    Satisfies,
    Throws,
    Import,
    Suppress,
    Lends,
    ClosurePrimitive,
    Deprecated,
    TypeScriptType,
}

pub(super) fn look_up(name: &str) -> Option<(Syntax, DocFlags)> {
    const NONE: DocFlags = DocFlags::empty();
    Some(match name {
        "param" | "arg" | "argument" => (Syntax::Param, DocFlags::SIGNATURE),
        "return" | "returns" => (Syntax::Return, DocFlags::SIGNATURE),
        "this" => (Syntax::This, DocFlags::SIGNATURE),
        "type" => (Syntax::Type, NONE),
        "define" => (Syntax::Type, DocFlags::DEFINE | DocFlags::CONST),
        "const" | "constant" => (Syntax::MarkerOrType, DocFlags::CONST),
        "private" => (Syntax::MarkerOrType, DocFlags::PRIVATE),
        "protected" => (Syntax::MarkerOrType, DocFlags::PROTECTED),
        "package" => (Syntax::MarkerOrType, DocFlags::PACKAGE),
        "public" => (Syntax::MarkerOrType, DocFlags::PUBLIC),
        "export" => (Syntax::MarkerOrType, DocFlags::EXPORT),
        "final" => (Syntax::MarkerOrType, DocFlags::FINAL),
        "constructor" | "class" => (Syntax::Marker, DocFlags::CONSTRUCTOR),
        "interface" => (Syntax::Marker, DocFlags::INTERFACE),
        "record" => (Syntax::Marker, DocFlags::INTERFACE | DocFlags::RECORD),
        "override" | "inheritDoc" | "inheritdoc" => (Syntax::Marker, DocFlags::OVERRIDE),
        "abstract" => (Syntax::Marker, DocFlags::ABSTRACT),
        "struct" => (Syntax::Marker, DocFlags::STRUCT),
        "dict" => (Syntax::Marker, DocFlags::DICT),
        "unrestricted" => (Syntax::Marker, DocFlags::UNRESTRICTED),
        "readonly" => (Syntax::Marker, DocFlags::READONLY),
        "desc" => (Syntax::Marker, DocFlags::CONST),
        "implicitCast" => (Syntax::Marker, DocFlags::IMPLICIT_CAST),
        "nocollapse" => (Syntax::Marker, DocFlags::NO_COLLAPSE),
        "fileoverview" | "file" | "overview" => (Syntax::Marker, DocFlags::FILE_OVERVIEW),
        "externs" => (Syntax::Marker, DocFlags::EXTERNS | DocFlags::FILE_OVERVIEW),
        "typeSummary" => (Syntax::Marker, DocFlags::TYPE_SUMMARY | DocFlags::FILE_OVERVIEW),
        "license" | "preserve" => (Syntax::License, DocFlags::LICENSE),
        "extends" | "augments" => (Syntax::Extends, NONE),
        "implements" => (Syntax::Implements, NONE),
        "enum" => (Syntax::Enum, DocFlags::ENUM),
        "typedef" => (Syntax::Typedef, DocFlags::TYPEDEF),
        "callback" => (Syntax::Callback, DocFlags::TYPEDEF),
        "property" | "prop" => (Syntax::Property, NONE),
        "overload" => (Syntax::Overload, NONE),
        "template" => (Syntax::Template, DocFlags::TEMPLATE),
        "satisfies" => (Syntax::Satisfies, NONE),
        "throws" | "exception" => (Syntax::Throws, NONE),
        "import" => (Syntax::Import, NONE),
        "suppress" => (Syntax::Suppress, DocFlags::SUPPRESS),
        "lends" => (Syntax::Lends, NONE),
        "closurePrimitive" => (Syntax::ClosurePrimitive, NONE),
        "deprecated" => (Syntax::Deprecated, DocFlags::DEPRECATED),
        "tstype" => (Syntax::TypeScriptType, NONE),
        _ if WITHOUT_EFFECT.binary_search(&name).is_ok() => (Syntax::Marker, NONE),
        _ => return None,
    })
}

/// Tags for documentation generators, and for the parts of Closure that emit code. Sorted.
#[rustfmt::skip]
const WITHOUT_EFFECT: &[&str] = &[
    "access", "addon", "alias", "alternateMessageId", "animations", "appliesMixin", "async",
    "author", "base", "borrows", "bug", "channel", "classdesc", "closureUnaware", "codepen",
    "config", "constructs", "copyright", "customElement", "default", "defaultvalue", "delcall",
    "deltemplate", "demo", "description", "element", "emits", "encourageInlining", "enhance",
    "enhanceable", "event", "eventOf", "eventType", "example", "exec", "experimental", "exportDoc",
    "exportInterface", "external", "field", "fires", "flow", "func", "function", "generator",
    "global", "hassoydelcall", "hassoydeltemplate", "hidden", "hideconstructor", "host", "id",
    "idGenerator", "ignore", "inner", "instance", "internal", "jsx", "jsxFrag", "jsxImportSource",
    "jsxRuntime", "kind", "link", "linkcode", "linkplain", "listens", "logTypeInCompiler",
    "mayhaveextraedge", "meaning", "member", "memberOf", "memberof", "method", "methodOf", "mixes",
    "mixin", "mixinClass", "mixinFunction", "modName", "modifies", "mods", "module", "multiElement",
    "name", "namespace", "ngInject", "ngdoc", "nocompile", "nocoverage", "nodts", "noflow",
    "noinline", "nosideeffects", "owner", "parent", "pintomodule", "polymer", "polymerBehavior",
    "preserveTry", "priority", "propertyOf", "provideAlreadyProvided", "provideGoog", "pureOrBreakMyCode",
    "requireInlining", "requirecss", "requires", "restrict", "sassGeneratedCssTs", "scope", "see",
    "since", "soyModule", "soyTemplate", "static", "summary", "supported", "todo", "transaction",
    "ts-check", "ts-expect-error", "ts-ignore", "ts-nocheck", "tsType", "tutorial",
    "usedViaDotConstructor", "var", "variation", "version", "virtual", "visibility", "wizaction",
    "wizcallback", "yield", "yields",
];

#[cfg(test)]
mod tests {
    #[test]
    fn tags_without_effect_are_sorted() {
        assert!(super::WITHOUT_EFFECT.is_sorted());
    }
}
