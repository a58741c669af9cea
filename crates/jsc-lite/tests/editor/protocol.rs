//! The life of the server, and what it does with input that is wrong.

use serde_json::{Value, json};

use crate::client::{Client, codes};
use crate::{BAD_KEY, Folder};

#[test]
fn it_starts_and_ends_as_the_protocol_says() {
    let folder = Folder::new(&[]);
    let mut client = Client::unstarted(&folder, "--stdio");
    assert_eq!(client.request("shutdown", Value::Null)["error"]["code"], -32002);
    let offers = client.ask("initialize", json!({"rootUri": null, "capabilities": {}}));
    assert_eq!(offers["capabilities"]["positionEncoding"], "utf-16");
    client.open("alone.js", BAD_KEY);
    assert_eq!(client.pushed_for_version("alone.js").len(), 1);
    assert_eq!(client.ask("shutdown", Value::Null), Value::Null);
    assert_eq!(client.request("shutdown", Value::Null)["error"]["code"], -32600);
    client.tell("exit", Value::Null);
    assert_eq!(client.finish(), 0);
    assert_eq!(Client::new(&folder, "").finish(), 1);
    assert_eq!(Client::unstarted(&folder, "--no_such_flag").finish(), 2);
}

#[test]
fn a_malformed_message_is_refused_and_the_next_is_answered() {
    let folder = Folder::new(&[("a.js", BAD_KEY)]);
    let mut client = Client::new(&folder, "");
    for (body, code) in
        [("{not json", -32700), ("[]", -32600), (r#"{"id": 1.5, "method": 1}"#, -32600)]
    {
        client.send(body);
        assert_eq!(client.next_response()["error"]["code"], code);
    }
    client.send_bytes(b"Content-Length: many\r\n\r\n{}\xFF no line end");
    client.tell("textDocument/didOpen", json!(7));
    client.tell("textDocument/didChange", json!({"textDocument": {"uri": client.uri("a.js")}}));
    assert_eq!(client.request("textDocument/hover", json!({}))["error"]["code"], -32602);
    assert_eq!(client.request("no/such", json!({}))["error"]["code"], -32601);
    assert_eq!(client.pull("a.js").len(), 1);
}

#[test]
fn half_a_surrogate_pair_does_not_lose_the_document() {
    let folder = Folder::new(&[("a.js", "")]);
    let mut client = Client::new(&folder, "");
    let item =
        json!({"uri": client.uri("a.js"), "version": 1, "text": format!("// HALF\n{BAD_KEY}")});
    let message = json!({"method": "textDocument/didOpen", "params": {"textDocument": item}});
    client.send(message.to_string().replace("HALF", r"\ud83d \ud83d\ude00 \\ud83d"));
    assert_eq!(codes(&client.pull("a.js")), ["NON_STRINGIFIABLE_OBJECT_KEY"]);
}

#[test]
fn every_request_is_answered_while_a_file_is_typed() {
    for (fixture, name) in [("closure", "shapes.js"), ("typescript", "store.js")] {
        let folder = Folder::copy_of(fixture);
        let (mut client, text) = (Client::new(&folder, ""), folder.read(name));
        client.open(name, "§");
        for piece in text.chars().collect::<Vec<_>>().chunks(23) {
            client.edit(name, "§", &format!("{}§", String::from_iter(piece)));
            for method in
                ["hover", "definition", "references", "completion", "documentSymbol", "codeAction"]
            {
                client.ask_at(method, name, "|§");
            }
            assert!(!codes(&client.pull(name)).contains(&"INTERNAL_ERROR"));
        }
        assert!(client.heard.iter().all(|it| it["params"]["type"] != 1), "{:?}", client.heard);
    }
}
