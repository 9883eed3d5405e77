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
fn rows_that_have_names_are_read_once_the_user_says_so() {
    let input = r#"{"v": {"Ada": 10, "Bob": 21, "Cy": 33}}"#;
    read("--column v", input).fails(1).says("--as-is");
    reads("--column v --as-is", &[input]);
}

#[test]
fn arrays_with_no_keys_are_no_table() {
    for input in ["[[1,10,5],[2,21,6]]", "[10,21,33]"] {
        read("--column 2", input).fails(1).says("expected a JSON object with the key");
    }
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
fn columns_with_row_keys_must_have_the_same_rows() {
    let solve = |y: &str| {
        let input = format!(r#"{{"x": {{"0": 1, "1": 0, "2": 3}}, "y": {y}}}"#);
        egz("solve --group 2,1 --column x --column y", input)
    };
    assert_eq!(solve(r#"{"0": 5, "1": 7, "2": 2}"#).answer(), "1 5\n3 2\n");
    for y in [r#"{"2": 2, "1": 7, "0": 5}"#, r#"{"0": 5, "1": 7, "3": 2}"#] {
        solve(y).fails(1).says("same rows in the same order");
    }
}

#[test]
fn keys_may_be_empty_or_hold_dots() {
    reads(
        "--column v",
        &[r#"{"":{"v":[7]},"v":[10,21,33]}"#, r#"[{"":0,"v":10},{"":1,"v":21},{"":2,"v":33}]"#],
    );
    reads(
        "--column v.1",
        &[
            r#"[{"v":0,"v.1":10},{"v":0,"v.1":21},{"v.1":33,"v":0}]"#,
            r#"{"v":[1,2,3],"v.1":[10,21,33]}"#,
            r#"{"v":{"0":1,"1":2,"2":3},"v.1":{"0":10,"1":21,"2":33}}"#,
        ],
    );
    reads("--column rows.v.1", &[r#"{"rows":[{"v":0,"v.1":10},{"v":0,"v.1":[21,33]}]}"#]);
    reads("--column .v", &[r#"{"":{"v":[10,21,33]},"v":[7]}"#]);
    reads("--column=", &[r#"{"":[10,21,33],"v":[7]}"#]);
}

#[test]
fn without_the_right_key_those_that_work_are_named() {
    let input = r#"{"name": "a", "size": 3, "x": [1.5, 2], "y": [1, null], "rows": [{"v": 10}, {"v": 21}],
        "by year": {"2023": 1, "2024": 2}}"#;
    for options in ["", "--column v", "--column 1", "--column rows"] {
        let outcome = read(options, input);
        let advice = "give --column rows.v or --column 'by year'\n";
        assert!(outcome.fails(1).says("JSON").stderr.ends_with(advice), "{}", outcome.stderr);
    }
    for input in [
        r#"{"name": "a"}"#,
        r#"{"sales":{"2023":{"qty":10},"2024":{"qty":21}}}"#,
        r#"{"0":10,"1":21,"2":44}"#,
        r#"[{"a":0.5,"b":1},{"a":1,"b":null}]"#,
    ] {
        let outcome = read("", input);
        assert!(!outcome.fails(1).says("list of whole numbers").stderr.contains("--"), "{input}");
    }
    // The advice is tried on the start of a file, which here ends inside the document.
    read("", &format!("[{}{{}}]", r#"{"k": "a", "v": 1},"#.repeat(100_000)))
        .says("give --column v\n");
}

#[test]
fn advice_is_tried_on_the_first_megabyte_wherever_that_ends() {
    for shift in 0..7 {
        let values = "-1.0e1,".repeat(200_000);
        let input = format!(r#"{{{}"v": [{values}1], "late": [1, 2]}}"#, " ".repeat(shift));
        read("--column w", &input).fails(1).says("give --column v\n");
    }
    let late = format!(r#"{{"names": [{}"a"], "v": [1, 2]}}"#, r#""a","#.repeat(300_000));
    read("", &late).fails(1).says("Choose a key with --column");
}

#[test]
fn other_values_may_hold_anything() {
    reads("--column v.1", &[r#"{"big":1e400,"v":0,"v.1":[10,21,33]}"#]);
    reads("--column v", &[r#"{"half an emoji": "\ud83d", "v": [10, 21, 33]}"#]);
    let in_latin_1 = b"{\"town\": \"K\xF6ln\", \"v\": [10, 21, 33]}";
    assert_eq!(egz("solve --column v", in_latin_1).answer(), "21 33\n");
    egz("solve --column v", b"{\"v\": [1], \"k\": [1 \"\xF6\"]}").fails(1).says("not valid JSON");
}

#[cfg(target_os = "linux")]
#[test]
fn a_key_in_advice_can_be_pasted_into_a_shell() {
    for key in ["k".repeat(300).as_str(), "it's $HOME; `x`", "-v", "", "größe", "a\\\"b"] {
        let file = crate::file(format!(r#"{{"{key}": [10, 21, 33]}}"#));
        let command = format!("\"$EGZ\" solve {}", file.path().display());
        let refusal = crate::shell(&command);
        let flag = refusal.fails(1).stderr.split_once("give ").unwrap().1;
        assert_eq!(crate::shell(&format!("{command} {flag}")).answer(), "21 33\n");
    }
}

#[test]
fn json_among_other_text_is_named() {
    for input in
        ["```json\n{\"v\": [10, 21, 33]}\n```\n", "// readings\n[\n {\"v\": 10},\n {\"v\": 21}\n]"]
    {
        for options in ["", "--column v"] {
            let outcome = read(options, input);
            assert!(!outcome.fails(1).says("keep the JSON alone").stderr.contains("--"));
        }
    }
    read("--column w", "{\"unit\": \"mV\"}\nk,v\na,1").fails(1).says("has no column");
}

#[test]
fn faults_have_a_line_and_a_column() {
    for (input, place, cause) in [
        ("{\"v\": 1}\n{\"v\": 2.5}", "line 2, column 10", "\"2.5\" is not a whole number"),
        ("{\"v\": 1}\n{\"v\": null}", "line 2, column 1", "missing value"),
        ("{\"v\": 1}\n{\"v\": true}", "line 2, column 1", "expected a whole number"),
        ("{\"v\": 1}\n{\"w\": 2}", "line 2, column 8", "has no key \"v\""),
        ("{\"v\": 1}\n{}", "line 2, column 2", "has no key \"v\""),
        ("[{\"v\": 1},\n null]", "line 2, column 5", "expected a JSON object"),
        ("{\"v\": 1, \"v\": 2}", "line 1, column 16", "twice"),
        ("{\"v\": 1}\n{\"v\": NaN}", "line 2, column 7", "no NaN"),
        ("{\"w\": [-Infinity]}", "line 1, column 9", "no NaN, Infinity"),
        ("{\"v\": [1, 2,]}", "line 1, column 13", "trailing comma"),
        ("{\"v\": [1 2]}", "line 1, column 10", "not valid JSON"),
        ("{\"v\": 1}\nDone.", "line 2, column 1", "not valid JSON"),
        ("{\"v\": [1, 2", "line 1", "file is whole"),
        ("{\"v\": [[1, 2]]}", "line 1, column", "list within a list"),
        ("{\"v\": {\"low\": 1}}", "line 1, column", "where a number is wanted"),
    ] {
        read("--column v", input).fails(1).says(place).says(cause);
    }
    let late = "{\"v\": 1}\n".repeat(200_000) + "{\"v\": 5}";
    egz("subset-sum --modulus 3 --target 1 --column v", "{\"v\": 1}\n{\"v\": 3}")
        .fails(1)
        .says("line 2, column 8: \"3\" is a multiple");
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

/// The writer sends no more.
#[cfg(target_os = "linux")]
#[test]
fn a_document_is_answered_before_another_byte_comes() {
    let script = r#"timeout 60 "$EGZ" solve --stream --modulus 2 --column v \
        < <(printf '{"v": [1, 2, 3]}'; exec sleep 100 2>&-); status=$?; kill $!; exit $status"#;
    assert_eq!(crate::shell(script).answer(), "1 3\n");
}

/// `json` with random white space between its tokens. No string in it may hold a mark or a space.
fn respaced(json: &str, random: &mut fastrand::Rng) -> String {
    let spaces = ["", "", " ", "\n", "\n", "\n    ", "\r\n", "\t", "\t\t", "\n\n"];
    let usual: Vec<&str> =
        (0..random.usize(1..4)).map(|_| random.choice(spaces).unwrap()).collect();
    let mut space = || *random.choice(&usual).unwrap();
    let spaced = |c: char| match "[]{},:".contains(c) {
        true => format!("{}{c}{}", space(), space()),
        false => c.to_string(),
    };
    json.chars().map(spaced).collect()
}

#[test]
fn white_space_never_changes_what_values_mean() {
    let mut random = fastrand::Rng::with_seed(1961);
    for (command, json) in [
        ("solve", "[1,23,5,67,9]"),
        ("solve", r#"[3,"0",1,-1,3e1,5,2]"#),
        ("solve", "[0,1,7,8,2,7,9,3,7,7,4,9,9,5,1,1,6,2,2]"),
        ("solve", "[1,2,3,4]"),
        ("solve", "[1,2,null,3]"),
        ("solve --group 3", "[1,2,3,4,5]"),
        ("solve --group 2,1", "[[1,5],[0,7],[3,2]]"),
        ("solve --group 2,1", "[1,5][0,7][3,2]"),
        ("solve --group 2,1", "[1,5,0,7,3,2]"),
        ("solve --group 2,1", "[[1,5,0,7],[3,2]]"),
        ("solve --group 2,1", "[[1],[5],[0,7],[3,2]]"),
        ("solve --column v", r#"{"w":[1.5,null],"v":[10,21,33]}"#),
        ("solve --column r.v", r#"{"r":[{"v":10},{"v":21}]}{"r":{"v":33}}"#),
    ] {
        let plain = egz(command, json);
        for _ in 0..40 {
            let text = respaced(json, &mut random);
            let outcome = crate::run(&command.split(' ').collect::<Vec<_>>(), &text);
            assert_eq!(
                (outcome.status, &outcome.stdout),
                (plain.status, &plain.stdout),
                "{text:?}"
            );
        }
    }
    assert_eq!(egz("solve --group 2,1", "[\n[\n1,\n5\n],\n[0,\n7],[3,2]]").answer(), "1 5\n3 2\n");
}

#[test]
fn white_space_never_changes_a_verdict() {
    let mut random = fastrand::Rng::with_seed(1961);
    let (list, rows) = ("1 2 4 5 7 8 10 11 13 14 16", "1 5\n0 7\n3 2");
    for (command, options, input) in [
        ("solve", "", list),
        ("solve --cases", "--cases", "2\n1 2 3\n1\n7"),
        ("solve --group 2,1", "--group 2,1", rows),
        ("partition --modulus 3", "--modulus 3 --partition", list),
        ("subset-sum --modulus 3 --target 2", "--modulus 3 --target 2", list),
    ] {
        let answer = egz(&format!("{command} --json"), input);
        for _ in 0..30 {
            let text = respaced(answer.answer(), &mut random);
            assert_eq!(
                crate::verify::verify(options, input, &text).answer(),
                "correct\n",
                "{text:?}"
            );
        }
    }
    for (blocks, status) in [("[[1,3],[2,4]]", 0), ("[[1,3,2,4]]", 1), ("[[1],[3],[2,4]]", 1)] {
        for _ in 0..30 {
            let text = respaced(blocks, &mut random);
            let outcome = crate::verify::verify("--partition --modulus 2", "1 3 2 5 4", &text);
            assert_eq!(outcome.status, status, "{text:?}");
        }
    }
}

#[test]
fn a_flat_array_is_cut_into_vectors() {
    assert_eq!(egz("solve --group 2,1", "[1, 5, 0, 7, 3, 2]").answer(), "1 5\n3 2\n");
    // R fills a matrix by columns, so outside JSON such a list is refused.
    egz("solve --group 2,1", "c(1, 0, 3, 5, 7, 2)").fails(1).says("row of 6");
}

#[test]
fn a_key_may_be_in_a_legacy_code_page_or_hold_half_an_emoji() {
    for input in
        [&b"{\"caf\xE9\": 1, \"v\": [10, 21, 33]}"[..], br#"{"v": [10, 21, 33], "\ud83d": 1}"#]
    {
        assert_eq!(egz("solve --column v", input).answer(), "21 33\n");
    }
    let western = b"{\"caf\xE9\": [10, 21, 33]}";
    egz("solve --column café", western).fails(1).says("--encoding windows-1252");
    assert_eq!(egz("solve --column café --encoding windows-1252", western).answer(), "21 33\n");
}

#[test]
fn advice_for_json_names_no_comment() {
    for (options, input) in [("", "[1,\n2,\nnull,\n3]"), ("--column v", r#"{"v": [1, true, 3]}"#)] {
        assert!(!read(options, input).fails(1).says("line").stderr.contains('#'));
    }
}

/// If each number were compared with that key, that would be 400 GB.
#[test]
fn a_long_key_above_many_numbers() {
    let (key, zeros) = ("k".repeat(4_000_000), ["0"; 100_000].join(","));
    let input = format!(r#"{{"{key}": [{zeros}], "d": {{"v": [10, 21, 33]}}}}"#);
    assert_eq!(egz("solve --column d.v", input).answer(), "21 33\n");
}
