//! How symbols and numbers are written on a page.

use figures::text::{code, thousands};

#[test]
fn thousands_are_counted_from_the_right() {
    let written = [999, 1000, -100, -1000, 1_046_811].map(thousands);
    assert_eq!(written, ["999", "1,000", "-100", "-1,000", "1,046,811"]);
}

#[test]
fn a_symbol_cannot_break_out_of_its_cell() {
    assert_eq!(code("<|"), "<code>&#60;&#124;</code>");
}
