use serde_json::{Value, json};

use super::definitions::declare_all;
use super::platform::Platform;

fn check(standards: Value) -> Result<String, String> {
    let platform = Platform::merge(serde_json::from_value(standards).unwrap());
    platform.map(|platform| declare_all(&platform)).map_err(|error| error.to_string())
}

fn declaration_file(standards: Value) -> String {
    super::typescript::declare_all(serde_json::from_value(standards).unwrap()).unwrap()
}

#[test]
fn handlers_and_tag_names_are_gathered_in_maps() {
    let handler =
        json!({"type": "attribute", "name": "onglow", "idlType": {"idlType": "EventHandler"}});
    let declarations = declaration_file(json!({
        "specifications": [[
            {"type": "interface", "name": "Event"},
            {"type": "interface", "name": "GlowEvent", "inheritance": "Event"},
            {"type": "interface", "name": "HTMLLampElement", "members": [handler]},
        ]],
        "events": [{"type": "glow", "interface": "GlowEvent", "targets": [{"target": "HTMLLampElement"}]}],
        "elements": [{"name": "lamp", "interface": "HTMLLampElement"}],
    }));
    for expected in [
        "interface HTMLLampElementEventMap {\n  glow: GlowEvent;\n}",
        "  onglow: ((this: HTMLLampElement, event: GlowEvent) => any) | null;",
        "interface HTMLElementTagNameMap {\n  lamp: HTMLLampElement;\n}",
    ] {
        assert!(declarations.contains(expected), "{expected} in {declarations}");
    }
}

#[test]
fn declares_each_fixture() {
    let parsed = include_str!("../../../test_data/webidl/standards.json");
    let parsed: Value = serde_json::from_str(parsed).unwrap();
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../../test_data/webidl");
    settings.set_prepend_module_to_snapshot(false);
    let _guard = settings.bind_to_scope();
    for (position, name) in ["classes", "collections", "members", "namespaces"].iter().enumerate() {
        let declarations = check(json!({"specifications": [parsed["specifications"][position]]}));
        insta::assert_snapshot!(*name, declarations.unwrap());
        let standards = json!({"specifications": [parsed["specifications"][position]]});
        insta::assert_snapshot!(format!("{name}.d.ts"), declaration_file(standards));
    }
}

#[test]
fn css_properties_become_attributes_of_a_style() {
    let declarations = check(json!({
        "specifications": [[{"type": "interface", "name": "CSSStyleDeclaration"}]],
        "cssProperties": ["z-index", "zIndex"],
    }));
    let declarations = declarations.unwrap();
    assert!(declarations.contains(" * @implements {IObject<(string|number), ?>}\n"));
    for name in ["zIndex", "MozTransition"] {
        let attribute = " * @type {string}\n * @implicitCast\n */\nCSSStyleDeclaration.prototype.";
        assert!(declarations.contains(&format!("{attribute}{name};")), "{name}");
    }
    assert!(!declarations.contains("z-index"));
}

#[test]
fn inconsistent_specifications_are_errors() {
    let whole = json!({"type": "interface", "name": "Lamp"});
    let partial = json!({"type": "interface", "name": "Lamp", "partial": true});
    let error = |specifications| check(json!({"specifications": specifications})).unwrap_err();
    assert_eq!(error(json!([[whole], [whole]])), "`Lamp` is defined twice");
    assert_eq!(error(json!([[partial]])), "`Lamp` is extended but not defined");
}
