use jsc_diagnostics::{Code, Diagnostic, TextRange};
use jsc_hir::{ExprId, ExprKind, Meaning};
use jsc_lint::{Context, Pass, Policy};

jsc_diagnostics::codes! {
    /// The argument of `Polymer` is not an object literal.
    POLYMER_DESCRIPTOR_NOT_VALID,
    /// An element has no `is`.
    POLYMER_MISSING_IS,
    /// A property has no type that Polymer knows.
    POLYMER_INVALID_PROPERTY,
    /// `static get properties()` does not return an object literal.
    POLYMER_CLASS_PROPERTIES_INVALID,
    /// `behaviors` is not an array literal.
    POLYMER_INVALID_BEHAVIOR_ARRAY,
    /// A behavior is not a declared name or a literal.
    POLYMER_UNQUALIFIED_BEHAVIOR,
    /// A behavior lacks `@polymerBehavior`.
    POLYMER_UNANNOTATED_BEHAVIOR,
}

const DOCUMENTATION: &str = "
Polymer elements whose properties or behaviors cannot be read. It runs under `--polymer_version`.

An element is described by literals: `Polymer({is: 'x-tab', properties: {…}, behaviors: […]})`, or a
class with `@polymer` whose `static get properties()` returns one. A property has a `@type`, or one of
the types `Boolean`, `Number`, `String`, `Array`, `Date`, `Function` and `Object`.
";

const PROPERTY_TYPES: [&str; 7] =
    ["Boolean", "Number", "String", "Array", "Date", "Function", "Object"];

pub(super) fn pass() -> Pass {
    let errors = [
        POLYMER_MISSING_IS,
        POLYMER_INVALID_PROPERTY,
        POLYMER_CLASS_PROPERTIES_INVALID,
        POLYMER_INVALID_BEHAVIOR_ARRAY,
        POLYMER_UNANNOTATED_BEHAVIOR,
    ];
    Pass::new("polymerElements", DOCUMENTATION)
        .reports(errors.map(Policy::error))
        .reports([Policy::warning(POLYMER_DESCRIPTOR_NOT_VALID).in_groups(["polymer"])])
        .reports([Policy::error(POLYMER_UNQUALIFIED_BEHAVIOR).in_groups(["polymerBehavior"])])
        .only_in_closure()
        .on_file(check_file)
}

fn report(context: &Context<'_>, code: Code, range: TextRange, message: &str, help: &str) {
    context.report(Diagnostic::new(code, context.file().span(range), message).with_help(help));
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !context.program().options().polymer {
        return;
    }
    for properties in file.classes.iter().filter_map(|(id, _)| file.polymer_properties(id)) {
        if !matches!(file[properties].kind, ExprKind::Object(_)) {
            report(
                context,
                POLYMER_CLASS_PROPERTIES_INVALID,
                file[properties].range,
                "the properties of this element cannot be read",
                "return an object literal",
            );
        }
        check_properties(context, properties);
    }
    for (id, expr) in file.exprs.iter() {
        let ExprKind::Call { callee, .. } = expr.kind else { continue };
        match file.polymer_descriptor(id) {
            Some(descriptor) => check_descriptor(context, expr.range, descriptor),
            None if file.is_spelled(callee, "Polymer") => report(
                context,
                POLYMER_DESCRIPTOR_NOT_VALID,
                expr.range,
                "this element cannot be read, so it gets no type",
                "pass one object literal",
            ),
            None => {}
        }
    }
}

fn check_descriptor(context: &Context<'_>, call: TextRange, descriptor: ExprId) {
    let file = context.file();
    if file.entry_value(descriptor, "is").is_none() {
        report(context, POLYMER_MISSING_IS, call, "this element has no name", "add `is`");
    }
    if let Some(properties) = file.entry_value(descriptor, "properties") {
        check_properties(context, properties);
    }
    match file.entry_value(descriptor, "behaviors").map(|it| &file[it]) {
        Some(jsc_hir::Expr { kind: ExprKind::Array(behaviors), .. }) => {
            behaviors.iter().for_each(|&it| check_behavior(context, it))
        }
        Some(other) => report(
            context,
            POLYMER_INVALID_BEHAVIOR_ARRAY,
            other.range,
            "these behaviors cannot be read",
            "write an array literal",
        ),
        None => {}
    }
}

fn check_properties(context: &Context<'_>, properties: ExprId) {
    let file = context.file();
    for &entry in file.entries_of(properties) {
        let is_annotated = file.doc(file[entry].doc).is_some_and(|it| it.declared_type().is_some());
        if !is_annotated
            && !file
                .polymer_property_type(entry)
                .is_some_and(|it| PROPERTY_TYPES.contains(&it.as_str()))
        {
            report(
                context,
                POLYMER_INVALID_PROPERTY,
                file[entry].range,
                "this property has no type that Polymer knows",
                "give it a `type` such as `String` or `Object`, or a `@type`",
            );
        }
    }
}

fn check_behavior(context: &Context<'_>, behavior: ExprId) {
    let (program, file) = (context.program(), context.file());
    let range = file[behavior].range;
    if let ExprKind::Object(_) | ExprKind::Array(_) | ExprKind::Cast { .. } = file[behavior].kind {
        return;
    }
    let named = program.resolve_expr(file.id, behavior);
    // A module that is missing has been reported.
    let Some(target) = named.map_or(Some(None), |it| program.target(it, Meaning::Value).map(Some))
    else {
        return;
    };
    let declarations = target.map_or(&[][..], |it| &program.symbol(it).declarations);
    if declarations.is_empty() {
        report(
            context,
            POLYMER_UNQUALIFIED_BEHAVIOR,
            range,
            "this behavior cannot be found",
            "name an object literal, or an array of behaviors",
        );
    } else if !declarations
        .iter()
        .any(|it| program.file(it.file).has_tag(it.doc, "polymerBehavior"))
    {
        let diagnostic = Diagnostic::new(
            POLYMER_UNANNOTATED_BEHAVIOR,
            declarations[0].span(),
            "this is not marked as a behavior",
        );
        context.report(
            diagnostic
                .with_related(file.span(range), "used as one here")
                .with_help("add `@polymerBehavior`"),
        );
    }
}
