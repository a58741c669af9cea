use jsc_diagnostics::{Fix, TextRange, TextSize};

use super::*;

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// Checks that `save(text)` reads as `text`, and that an edit gives what `save` would.
#[track_caller]
fn check(charset: &str, save: impl Fn(&str) -> Vec<u8>) {
    let charset = charset.parse().unwrap();
    let text = "// 20°\nlet a = 1\nlet b = 2\n";
    assert_eq!(decode(save(text), charset).unwrap().text, text);

    let start = TextSize::new(text.find("1\n").unwrap() as u32);
    let fix = Fix::replace(TextRange::at(start, 2.into()), "3;\n\n");
    let (bytes, _) = splice(&save(text), text, &[&fix.edits[0]], charset).unwrap();
    assert_eq!(bytes, save("// 20°\nlet a = 3;\n\nlet b = 2\n"));
}

#[test]
fn line_ends_and_marks_are_read_and_kept() {
    check("", |text| text.into());
    check("", |text| format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into());
    check("", |text| text.replace('\n', "\r").into());
}

#[test]
fn utf16_is_read_and_kept_with_or_without_a_mark() {
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        check("", |text| utf16(text, to_bytes));
        check("latin1", |text| utf16(&format!("\u{FEFF}{}", text.replace('\n', "\r\n")), to_bytes));
    }
}

#[test]
fn legacy_encodings_are_read_and_kept() {
    check("", |text| WINDOWS_1252.encode(text).0.into());
    check("ISO8859_1", |text| WINDOWS_1252.encode(text).0.into());
    check("Shift_JIS", |text| encoding_rs::SHIFT_JIS.encode(text).0.into());
}

#[test]
fn stray_bytes_leave_the_utf8_around_them_alone() {
    let decoded = decode(b"\xC3\xA9\r\n\xE9;".to_vec(), Charset::default()).unwrap();
    assert_eq!(decoded.text, "é\né;");
    assert_eq!(decoded.guesses, [TextRange::new(3.into(), 5.into())]);
}

#[test]
fn an_edit_that_the_encoding_cannot_hold_is_refused() {
    let fix = Fix::replace(TextRange::empty(0.into()), "日");
    assert_eq!(splice(b"a", "a", &[&fix.edits[0]], "latin1".parse().unwrap()), None);
}

#[test]
fn what_is_not_text_is_refused_with_its_cause() {
    let refusal = |bytes: &[u8]| decode(bytes.to_vec(), Charset::default()).err();
    assert_eq!(refusal(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR").unwrap(), "it is a binary file");
    assert_eq!(refusal(&[0; 64]).unwrap(), "it is a binary file");
    assert_eq!(refusal(b"\xFF\xFEa\0b").unwrap(), "it is not valid UTF-16LE");
    assert_eq!(refusal(b"\xFF\xFE\0\0a\0\0\0").unwrap(), "it is in UTF-32; save it as UTF-8");
    assert_eq!(refusal(b"'\0';"), None);
}
