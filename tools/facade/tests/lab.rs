//! The Lab's address, and what its tasks take over from one another.

use serde_json::{Value, json};

fn ask(task: &str, request: &Value) -> Value {
    let answer = facade::call(task, &request.to_string());
    let answer: Value = serde_json::from_str(&answer).unwrap();
    assert_eq!(answer["refusal"], Value::Null, "{task} {request}");
    answer["reply"].clone()
}

fn state(fragment: &str) -> Value {
    ask("read-address", &json!(fragment))["state"].clone()
}

fn carry(from: &Value, to: &str) -> Value {
    ask("carry", &json!([from, to]))
}

fn outcome(task: &str, state: &Value) -> Value {
    ask(task, state)["outcome"]["reply"].clone()
}

/// The cells under one title, of the table in a reply.
fn column(reply: &Value, title: &str) -> Vec<Value> {
    let mut columns = reply["table"]["columns"].as_array().unwrap().iter();
    let at = columns.position(|column| column[0] == title).unwrap();
    let rows = reply["table"]["rows"].as_array().unwrap().iter();
    rows.map(|row| row[at].clone()).collect()
}

#[test]
fn an_address_is_written_back_as_it_was_read() {
    for fragment in [
        "text=a%26b+%F0%9F%99%82&order=given&ties=java&first-bit=1&step=0&flip=3,9",
        "text=abc&radix=3&blocks=2&eof=1&check=a+0,b+1",
        "weights=a:1/2,b:1/2".replace('/', "%2F").as_str(),
        "check=a+5+0&radix=10",
        "code=p+0,q+10&bits=0100",
        "code=p+0&text=pp",
        "practice=week3&symbols=8",
        "practice=1&weights=a+1,b+2",
        "inspect=594b&layout=duke",
    ] {
        let asked = ask("read-address", &json!(fragment));
        assert_eq!(asked["problems"], json!([]), "{fragment}");
        assert_eq!(ask("write-address", &asked["state"]), fragment);
    }
}

#[test]
fn what_is_wrong_in_an_address_is_named_and_gives_way_to_a_default() {
    for (fragment, problem, kept) in [
        (
            "text=a&radix=%2B3",
            "radix must be a whole number",
            "text=a",
        ),
        ("text=a&flip=2,0,x", "flip must list bits", "text=a&flip=2"),
        ("text=a&eof=yes", "eof must be 0 or 1", "text=a"),
        (
            "weights=1&text=a",
            "“text” is not one of weights",
            "weights=1",
        ),
        (
            "code=&text=a&bits=0",
            "it has both text and bits",
            "code=&bits=0",
        ),
        (
            "inspect=&layout=x",
            "layout must be princeton or",
            "inspect=",
        ),
    ] {
        let asked = ask("read-address", &json!(fragment));
        let problems = asked["problems"].as_array().unwrap();
        assert_eq!(problems.len(), 1, "{fragment}");
        assert!(
            problems[0].as_str().unwrap().starts_with(problem),
            "{problems:?}"
        );
        assert_eq!(ask("write-address", &asked["state"]), kept);
    }
    assert_eq!(ask("read-address", &json!("things-to-try")), Value::Null);
}

#[test]
fn weights_that_look_like_codewords_reach_the_check_as_weights() {
    for table in ["a+1,b+10,c+11", "1+10+11", "a+1%0Ab+10%0Ac+11"] {
        let next = carry(&state(&format!("weights={table}")), "check");
        let checked = outcome("check", &next);
        assert_eq!(
            checked,
            json!({ "weighed": true, "marking": null }),
            "{table}"
        );
        let code = outcome("build", &carry(&next, "weights"));
        assert_eq!(column(&code, "Weight"), ["11", "10", "1"]);
    }
}

#[test]
fn the_readers_own_codewords_reach_the_check_too() {
    for fragment in [
        "weights=a+5+0%0Ab+2+10%0Ac+1+11",
        "text=aaaaabbc&check=a+0,b+10,c+11",
    ] {
        let marking =
            &outcome("check", &carry(&state(fragment), "check"))["marking"]["reply"];
        assert_eq!(column(marking, "Weight"), ["5", "2", "1"]);
        assert_eq!(column(marking, "Yours"), ["`0`", "`10`", "`11`"]);
    }
}

#[test]
fn lengths_are_shown_as_lengths() {
    for (last, caption) in [("2", "One code with your lengths"), ("1", "No tree")] {
        let table = format!("check=symbol+weight+length%0Aa+5+1%0Ab+2+2%0Ac+1+{last}");
        let marking = &outcome("check", &state(&table))["marking"]["reply"];
        let theirs = ["`1`", "`2`", &format!("`{last}`")];
        assert_eq!(column(marking, "Your length"), theirs);
        assert_eq!(column(marking, "The Lab's"), ["`1`", "`2`", "`2`"]);
        assert!(marking["spotlight"].to_string().contains(caption));
    }
}

#[test]
fn a_right_answer_leads_to_the_switches_that_make_it() {
    for ties in ["oldest", "newest", "merged", "java", "python"] {
        let text = format!("text=she+sells+sea+shells,+%22`;&ties={ties}&first-bit=1");
        let rows = &outcome("build", &state(&text));
        let mut answer = carry(&state(&text), "code");
        let mut asked = state(&text);
        asked["check"] = answer["typed"].take();
        let built = carry(&carry(&asked, "check"), "weights");
        let again = &outcome("build", &built);
        assert_eq!(
            column(again, "Codeword"),
            column(rows, "Codeword"),
            "{ties}"
        );
    }
}

#[test]
fn a_table_in_the_text_box_is_pointed_out_and_prose_is_not() {
    let is_offered = |text: &str| {
        let mut state = state("");
        state["typed"] = text.into();
        outcome("build", &state)["likeATable"] == true
    };
    let long: String = (0..4000).map(|row| format!("s{row},{row}\n")).collect();
    for table in [
        &long,
        "a 0.4\nb 0.2\nc 0.4",
        "A:45, B:13",
        "{'x': 3, 'y': 1}",
        "5 9 12 13",
    ] {
        assert!(is_offered(table), "{table}");
    }
    for text in [
        "freeze geezer",
        "1001101",
        "I have 2 cats and 3 dogs.",
        "room 101",
    ] {
        assert!(!is_offered(text), "{text}");
    }
}

#[test]
fn a_long_table_sends_its_first_cells_and_the_rest_when_asked() {
    let mut state = state("weights=");
    let table: String = (1..=300).map(|row| format!("s{row} {row}\n")).collect();
    state["typed"] = table.into();
    let (first, all) = (&ask("build", &state)["cells"], ask("cells", &state));
    assert_eq!(first["count"], 300);
    assert_eq!(all["rows"][299], json!(["s300", "300", null]));
    assert_eq!(first["rows"], json!(all["rows"].as_array().unwrap()[..100]));
}

#[test]
fn a_request_that_makes_no_sense_is_refused() {
    for (task, request) in [("build", "{}"), ("build", "["), ("bake", "null")] {
        assert!(facade::call(task, request).starts_with("{\"refusal\":"));
    }
}
