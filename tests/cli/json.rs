//! JSON and JSON Lines.

use crate::egz;
use crate::printed::{read, reads};

#[test]
fn the_values_under_a_key() {
    reads(
        "--column v",
        &[
            r#"{"n": 2, "v": [10, 21, 33], "w": [1.5, null, {"v": 4}]}"#,
            r#"[{"v":10,"k":"}\"{"},{"k":"b","v":21},{"v":33}]"#,
            "{\"v\": 10}\r\n\r\n{\"v\": \"21\"}{\"\\u0076\": 3.3e1}",
            "\u{FEFF}[\n  {\n    \"v\": [10, 21]\n  },\n  {\n    \"v\": [33]\n  }\n]\n",
            r#"{"v":{"0":10,"1":21,"2":33},"w":{"0":1,"1":2,"2":3}}"#,
        ],
    );
    reads("--column rows.v", &[r#"{"v": 1, "rows": [{"v": 10}, {"v": 21}, {"v": 33}]}"#]);
    reads("--column years.2024", &[r#"{"years": {"2023": [1], "2024": [10, 21, 33]}}"#]);
}

#[test]
fn integers_are_exact_at_any_length() {
    let long = format!("-{}7", "123456789".repeat(30_000));
    let outcome = read("--column v", &format!(r#"{{"v": [9007199254740993, {long}]}}"#));
    assert!(outcome.answer() == format!("9007199254740993\n{long}\n"));
}

#[test]
fn vectors_from_rows_or_from_columns() {
    for input in
        [r#"{"y": [5, 7, 2], "x": [1, 0, 3]}"#, r#"{"x":1,"y":5} {"y":7,"x":0} {"x":3,"y":2}"#]
    {
        assert_eq!(egz("solve --group 2,1 --column x --column y", input).answer(), "1 5\n3 2\n");
    }
    egz("solve --group 2,1 --column x --column y", r#"{"x": [1, 2, 3], "y": [1]}"#)
        .fails(1)
        .says("different counts");
}

#[test]
fn without_the_right_key_the_keys_are_listed() {
    let input = r#"{"name": "a", "size": 3, "rows": [{"v": 10}]}"#;
    for options in ["", "--column v", "--column 1"] {
        read(options, input).fails(1).says("JSON").says(r#""size", "rows.v""#);
    }
    read("", r#"{"name": "a"}"#).fails(1).says("none of them has a number");
}

#[test]
fn faults_have_a_line_and_a_column() {
    for (input, place, cause) in [
        ("{\"v\": 1}\n{\"v\": 2.5}", "line 2, column 7", "not a whole number"),
        ("{\"v\": 1}\n{\"v\": null}", "line 2, column 7", "missing value"),
        ("{\"v\": 1}\n{\"v\": true}", "line 2, column 7", "not a number"),
        ("{\"v\": 1}\n{\"w\": 2}", "line 2, column 8", "has no key \"v\""),
        ("{\"v\": 1}\n{}", "line 2, column 2", "has no key \"v\""),
        ("[{\"v\": 1},\n null]", "line 2, column 2", "no JSON object"),
        ("{\"v\": 1, \"v\": 2}", "line 1, column 16", "twice"),
        ("{\"v\": 1}\n{\"v\": NaN}", "line 2, column 7", "not valid JSON"),
        ("{\"v\": [1, 2", "line 1, column 11", "file is whole"),
        ("{\"v\": [[1, 2]]}", "line 1, column 8", "list within a list"),
        ("{\"v\": {\"low\": 1}}", "line 1, column 16", "\"v.low\""),
    ] {
        read("--column v", input).fails(1).says(place).says(cause);
    }
    let late = "{\"v\": 1}\n".repeat(200_000) + "{\"v\": 5}";
    egz("subset-sum --modulus 3 --target 1 --column v", "{\"v\": 1}\n{\"v\": 3}")
        .fails(1)
        .says("line 2, column 7");
    read("--column v", &late.replace('5', "x")).fails(1).says("line 200001, column 7");
}

#[test]
fn deep_nesting_is_refused() {
    let nested = |depth: usize| {
        format!(r#"{{"v": 7, "w": {}{}}}"#, "[".repeat(depth - 1), "]".repeat(depth - 1))
    };
    assert_eq!(read("--column v", &nested(127)).answer(), "7\n");
    for depth in [128, 1_000_000] {
        read("--column v", &nested(depth)).fails(1).says("limit of 127 levels");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn large_and_endless_files_stream() {
    use crate::shell;
    let endless =
        shell(r#"yes '{"k": {"a": 1}, "v": 7}' | "$EGZ" solve --stream --modulus 3 --column v"#);
    assert_eq!(endless.answer(), "7 7 7\n");
    // As values, these would take 64 MB.
    let document = r#"(echo '{"v": ['; yes 1,1,1,1, | head -n 2000000; echo '1]}')"#;
    shell(&format!("{document} | (ulimit -v 60000; \"$EGZ\" solve --modulus 2 --column v)"))
        .says("first 3 of 8000001")
        .answer();
}
