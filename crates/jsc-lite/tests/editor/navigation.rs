//! Hover, definitions, references, completion, the outline and code actions.

use std::fmt::Write;

use serde_json::{Value, json};

use crate::client::{Client, codes};
use crate::{Folder, fixtures};

/// A location as its file, its line from one, and its text.
fn place(client: &Client, location: &Value) -> String {
    let name = location["uri"].as_str().unwrap().rsplit('/').next().unwrap();
    let [line, start, end] = [("start", "line"), ("start", "character"), ("end", "character")]
        .map(|(end, key)| location["range"][end][key].as_u64().unwrap() as usize);
    format!("{name}:{} {}", line + 1, &client.text(name).lines().nth(line).unwrap()[start..end])
}

fn outline(symbols: &Value, depth: usize, text: &mut String) {
    for symbol in symbols.as_array().unwrap() {
        writeln!(
            text,
            "{}{} ({})",
            "  ".repeat(depth),
            symbol["name"].as_str().unwrap(),
            symbol["kind"]
        )
        .unwrap();
        outline(&symbol["children"], depth + 1, text);
    }
}

/// Each line of `questions` is a method, a file, and its text around the cursor. After ` + ` comes
/// what is typed there first.
fn snapshot(fixture: &str, questions: &str) {
    let folder = Folder::copy_of(fixture);
    let offers = json!({"hover": {"contentFormat": ["markdown"]}, "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}});
    let mut client = Client::offering(&folder, "", json!({"textDocument": offers}));
    let mut text = String::new();
    for question in questions.trim().lines().map(str::trim) {
        let [method, name, marked] = question.splitn(3, ' ').collect::<Vec<_>>()[..] else {
            panic!("{question}")
        };
        let (mut marked, mut typed) = (marked.to_owned(), folder.read(name));
        if let Some((place, added)) = marked.clone().split_once(" + ") {
            marked = place.replace('|', added);
            typed = typed.replacen(&place.replace('|', ""), &marked.replace('|', ""), 1);
        }
        client.open(name, &typed);
        let answer = client.ask_at(method, name, &marked);
        writeln!(text, "> {question}").unwrap();
        match method {
            "hover" => {
                writeln!(text, "{}", answer["contents"]["value"].as_str().unwrap_or("nothing"))
                    .unwrap()
            }
            "documentSymbol" => outline(&answer, 0, &mut text),
            "completion" => {
                // The built-ins are many, so only what could follow the typed letters is shown.
                let before = marked.split('|').next().unwrap();
                let start = &before[before.trim_end_matches(char::is_alphanumeric).len()..];
                for item in answer["items"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .filter(|it| it["label"].as_str().unwrap().starts_with(start))
                {
                    writeln!(
                        text,
                        "{} ({}) {}",
                        item["label"].as_str().unwrap(),
                        item["kind"],
                        item["detail"].as_str().unwrap_or("-")
                    )
                    .unwrap();
                }
            }
            _ => answer
                .as_array()
                .unwrap()
                .iter()
                .for_each(|it| writeln!(text, "{}", place(&client, it)).unwrap()),
        }
        client.close(name);
        text.push('\n');
    }
    insta::with_settings!({snapshot_path => fixtures(), prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(fixture, text);
    });
}

#[test]
fn in_closures_dialect() {
    let questions = "
        hover main.js new |Circle
        hover main.js circle.|scale
        hover main.js const |circle
        hover main.js {!shapes.|Options}
        hover main.js options.|label
        hover main.js return |loose
        hover main.js const |lost
        hover shapes.js {number} |size
        hover shapes.js {!|Shape}
        hover shapes.js this.|radius =
        hover shapes.js const |Unit
        hover shapes.js {|T} item
        definition main.js new |Circle
        definition main.js shapes.|largest
        definition main.js require('app.|shapes')
        definition main.js {!shapes.|Options}
        definition main.js {!|shapes.Options}
        definition main.js options.|label
        definition main.js circle.|radius
        definition main.js shapes.Unit.|INCH
        definition main.js Math.|round
        definition shapes.js {|T} item
        references shapes.js class |Circle
        references shapes.js |scale(size)
        references shapes.js scale(|size)
        references shapes.js {|label
        completion main.js |// end + circle.|
        completion main.js circle.sc|ale
        completion main.js shapes.|largest
        completion main.js {!shapes.|Options}
        completion main.js |// end + /** @type {!Circ| */
        completion main.js // e|nd
        completion main.js return loo|se
        documentSymbol shapes.js |goog";
    snapshot("closure", questions);
}

#[test]
fn in_typescripts_dialect() {
    let questions = "
        hover main.js store.|count
        hover main.js const |store
        hover main.js {|Item}
        hover main.js item.|name
        hover main.js config.|depth
        hover main.js import {|Store
        definition main.js new |Shop
        definition main.js import |make
        definition main.js from './|store.js'
        definition main.js ./store.js').|Item
        definition main.js item.|name
        definition main.js const {|price}
        definition main.js config.|depth
        definition main.js {|Config}
        references store.js class |Store
        references store.js function |create
        references store.js {string} |name
        completion main.js item.|name
        completion main.js config.|depth
        completion main.js ./store.js').|Item
        documentSymbol store.js |/**";
    snapshot("typescript", questions);
}

/// The text after the action whose title starts with `title`, which must leave no finding.
fn after_action(flags: &str, text: &str, marked: &str, title: &str) -> String {
    let folder = Folder::new(&[("a.js", text)]);
    let mut client = Client::new(&folder, flags);
    client.open("a.js", text);
    let actions = client.ask_at("codeAction", "a.js", marked);
    let action = actions
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["title"].as_str().unwrap().starts_with(title));
    let [edit] = &action.unwrap_or_else(|| panic!("{actions}"))["edit"]["changes"]
        [client.uri("a.js")]
    .as_array()
    .unwrap()[..] else {
        panic!()
    };
    let offset = |it: &Value| {
        let lines = text.split_inclusive('\n').take(it["line"].as_u64().unwrap() as usize);
        lines.map(str::len).sum::<usize>() + it["character"].as_u64().unwrap() as usize
    };
    let mut changed = text.to_owned();
    changed.replace_range(
        offset(&edit["range"]["start"])..offset(&edit["range"]["end"]),
        edit["newText"].as_str().unwrap(),
    );
    client.edit("a.js", text, &changed);
    assert_eq!(codes(&client.pull("a.js")), [""; 0], "{changed}");
    changed
}

#[test]
fn a_fix_is_offered() {
    assert_eq!(
        after_action("--jscomp_warning=semicolons", "f(1)\n", "|f(1)", "Insert `;`"),
        "f(1);\n"
    );
}

#[test]
fn a_finding_is_suppressed_in_the_way_that_its_place_allows() {
    let suppress = |text: &str| {
        after_action("", &format!("class K {{}}\r\n{text}"), "!|K,", "Suppress")[12..].to_owned()
    };
    assert_eq!(
        suppress("  /** @type {!Object<!K, ?>} */ var a;"),
        "  // jsc-lite-disable-next-line objectKeys\r\n  /** @type {!Object<!K, ?>} */ var a;"
    );
    assert_eq!(
        suppress(
            "// jsc-lite-disable-next-line visibility -- why\r\n/** @type {!Object<!K, ?>} */ var a;"
        ),
        "// jsc-lite-disable-next-line objectKeys, visibility -- why\r\n/** @type {!Object<!K, ?>} */ var a;"
    );
    assert_eq!(
        suppress("/**\r\n * @type {!Object<!K, ?>}\r\n */\r\nvar a;"),
        "/**\r\n * @type {!Object<!K, ?>}\r\n * @suppress {objectKeys}\r\n */\r\nvar a;"
    );
}

#[test]
fn no_comment_is_put_inside_a_template() {
    let folder = Folder::new(&[("a.js", "const n = 1;\n`\n${n()}`;")]);
    let mut client = Client::new(&folder, "--jscomp_warning=checkTypes");
    assert_eq!(client.pull("a.js").len(), 1);
    assert_eq!(client.ask_at("codeAction", "a.js", "|n()"), json!([]));
}
