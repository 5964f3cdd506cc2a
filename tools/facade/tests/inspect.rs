//! What the Lab adds to the core's inspector: hexadecimal, limits, pairs and a tree.

use facade::inspect::LIMIT;
use serde_json::{Value, json};

fn ask(task: &str, request: Value) -> Value {
    serde_json::from_str(&facade::call(task, &request.to_string())).unwrap()
}

fn typed(text: &str) -> Value {
    ask("inspect", json!([text, "", null, null]))
}

#[test]
fn each_way_to_print_bytes_gives_the_same_file() {
    let bare = typed("face82014ca4e499e664f488300b8675193c");
    let decoded = &bare["reply"]["report"]["findings"][0]["text"];
    assert_eq!(decoded, "It decodes to 13 bytes: freeze␣geezer");
    for text in [
        "0xFA, 0xCE, 82 01\r\n4ca4e499e664f488300b8675193c\n",
        "00000000: face 8201 4ca4 e499 e664 f488 300b 8675  ....L....d..0..u\n\
         00000010: 193c                                     .<\n",
        "00000000  fa ce 82 01 4c a4 e4 99  e6 64 f4 88 30 0b 86 75  |....L....d..0..u|\n\
         00000010  19 3c                                             |.<|\n\
         00000012\n",
    ] {
        assert_eq!(typed(text), bare, "{text}");
    }
    assert_eq!(typed(" \n"), json!({ "reply": null }));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let large = ask("inspect", json!(["", "", "a".repeat(LIMIT + 1), null]));
    for (reply, cause) in [
        (typed("fa\nxy"), "line 2: `xy` is not hexadecimal"),
        (typed("fac"), "line 1: `fac` is not two digits"),
        (
            typed("00000010: 193c  .<"),
            "line 1: this does not follow on",
        ),
        (large, "up to 4 MiB"),
    ] {
        assert!(
            reply["refusal"].as_str().unwrap().contains(cause),
            "{reply}"
        );
    }
}

#[test]
fn the_compressed_file_of_a_pair_is_known_in_either_order() {
    let original = "freeze geezer";
    for file in [
        "\u{5}ef\0 and a header longer than the text",
        "e=0 01011001101100110",
    ] {
        assert_eq!(ask("pair", json!([file, original]))["reply"], 0);
        assert_eq!(ask("pair", json!([original, file]))["reply"], 1);
    }
}

#[test]
fn a_code_that_was_found_comes_with_its_tree() {
    let request = json!(["", "", "x 000010101111", "aaaabbcc"]);
    let reply = &ask("inspect", request)["reply"];
    let (tree, inner) = (&reply["tree"], &reply["tree"]["children"][1]);
    assert_eq!(
        (&tree["weight"], &inner["weight"]),
        (&json!("8"), &json!("4"))
    );
    assert_eq!(inner["children"][1]["symbol"], "c");
    assert_eq!(reply["probe"], huff_core::inspect::PROBE);
}
