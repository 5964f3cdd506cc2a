use super::compare;

#[test]
fn a_changed_size_is_named_by_its_line() {
    assert!(compare("a.json", "{\r\n7\r\n}", "{\n7\n}").is_ok());
    let error = compare("a.json", "{\n7\n}", "{\n8\n}").unwrap_err();
    assert_eq!(error.to_string(), "a.json:2: recorded 7 but measured 8");
    assert!(compare("a.json", "{\n7", "{\n7\n}").is_err());
}
