//! For each of the reader's finer guesses, a file that is read otherwise without it.

use crate::egz;
use crate::printed::{read, reads};
use crate::verify::verify;

#[track_caller]
fn is_silent(arguments: &str, input: &str) {
    let outcome = egz(arguments, input);
    assert_eq!((outcome.status, outcome.notes()), (0, vec![]), "{input:?}");
}

#[test]
fn the_delimiter() {
    // The names show that these commas lie between cells, though they stand between digits.
    reads("--commas thousands --column qty", &["id,qty\n1,10\n2,21\n3,33"]);
    reads("--commas thousands --column 2", &[",10\n,21\n,33"]);
    reads(
        "--column qty",
        &[
            "Stock, north; draft\nBy Ann\n\nname,qty\n12,10\n12,21\n7,33",
            "|qty|kind|note\n|10|7|c\n|21|300|c\n|33|12|a",
            "tags,qty\n1|2,10\n3|4,21\n5|6,33",
            "\"qty\" \"name\"\n+10 \"(none)\"\n21 \"[x]\"\n33 \"Name: Bob\"",
        ],
    );

    reads("--column 2", &["\"a;\nb;\n1;\",10\n\"c;\nd;\n2;\",21\ne,33"]);
}

#[test]
fn which_row_has_the_names() {
    reads("--column 1", &["Stock\nqty\n10\n21\n33"]);
    reads(
        "--column 2",
        &[
            ";10\n;21\nx;33",
            "{\"unit\": \"mV\", \"rate\": 100}\n2020,qty,2022\na,10,12\nb,21,12\nc,33,300",
        ],
    );
    // A word above numbers would pass for names, if a row above did not have the wanted one.
    reads(
        "--column qty",
        &["# id,qty\nnone yet,10\n1,21\n2,33", "qty,id,x\n10,a,1\n21,5,1\n33,6,1"],
    );
    // Each row starts with a name of its own.
    reads(
        "--column qty",
        &[
            "\"qty\",\"size\"\n\"x\",10,1\n\"y\",21,2\n\"z\",33,3",
            "qty\tsize\nx\t10\t1\ny\t21\t2\nz\t33\t3",
        ],
    );
    reads("--column 2024", &["  2024 2025\nx 10 1\ny 21 2\nz 33 3"]);
    is_silent("solve --column 1", "2023,5\n2024,6\n2025,7");
    is_silent("solve --column 2", "5,6\n7,21\n9,33");
}

#[test]
fn a_title_above_a_list_is_no_header() {
    for input in [
        "Readings, in mV\n10,21,33,4,5\n6,7,8,9,1",
        "Title\n-----\n10 21\n33 4",
        "x  y\n10\t21\n33",
        "North side\n10 21 33\n4 5 6",
        "Readings, 2024\n10\t21\t33\n4\t5\t6",
    ] {
        assert!(read("", input).answer().starts_with("10\n21\n33\n"), "{input:?}");
    }
    read("--commas separate", "Title\n-----\n10,21\n33,4").answer();
    read("--header", "Readings, in mV\n10, 21, 33\n124, 368, 908,").answer();
    reads("--header", &["Readings were taken in the range: [0, 99]\n10 21 33"]);
    reads("--header", &["v = [1, 2]\n10 21 33"]);
    read("", "  x  y\n10\t21\t33\n4\t5\t6").fails(1).says("heads a table");
    read("--header", "Readings of 2024\n10\t21\t33\n4\t5\t6").fails(1).says("heads a table");
}

#[test]
fn rows_that_are_numbered() {
    for input in [
        "Readings\n1 10\n2 21\n3 33",
        "0 1\n0 10 5\n1 21 6\n2 33 9",
        ",0\n0,1\n1,2\n2,3",
        "7 10\n8 21\n9 33",
    ] {
        read("", input).fails(1).says("--column").says("--format list");
    }
    assert_eq!(read("", "1 10\n2 21").answer(), "1\n10\n2\n21\n");
}

#[test]
fn offsets_are_long_and_padded() {
    read("", "0000000 5 9\n0000002 1 1").fails(1).says("may be an offset");
    for input in ["000 5 9\n002", "100000 5 9\n100002"] {
        read("", input).answer();
    }
}

#[test]
fn a_list_in_source_code() {
    reads(
        "",
        &["x = (10, 21, 33)", "array((10, 21, 33))", "v = [np.int8(10), np.int8(21), np.int8(33)]"],
    );
    read("", "x = [10, 21]\ny = [33]").fails(1);
}

#[test]
fn commas_that_may_be_inside_a_number() {
    reads("", &["[10,21,33]"]);
    assert_eq!(read("", "[1,234,567]").answer(), "1\n234\n567\n");
    read("", "100,000,000").fails(1).says("--commas thousands");
}

#[test]
fn the_first_number() {
    // A partition has no value to spare, and a row that begins with 0 is no name.
    is_silent("partition --modulus 2", "0\n11\n21\n44");
    is_silent("solve --header", "x\n3 2\n10 21 44");
    is_silent("solve --stream --modulus 2", "2 10 21 44 5");
    is_silent("solve --stream --modulus 2", "7\n10\n21\n44\n");
    for (input, has_cases) in [("1\n5\n2\n1 2 3\n0", true), ("1\n5\n2\n1 2 3\n0 7 7", false)] {
        assert_eq!(egz("solve", input).fails(1).stderr.contains("--cases"), has_cases, "{input:?}");
    }
}

#[test]
fn json_or_other_text() {
    for options in ["", "--stream"] {
        reads(options, &["{\"10\", \"21\", \"33\"}"]);
    }

    reads("--column v", &[r#"{"v": {"0": 10, "1": 21, "2": 33}, "": 5}"#]);
    read("--column v", r#"{"v": {"": 10}}"#).fails(1).says("where a number is wanted");
}

#[test]
fn the_keys_that_advice_names() {
    read("", &r#"{"0": 10, "1": 21} "#.repeat(3)).fails(1).says("--column 0 or --column 1");
    read("", r#"{"years": {"a": [1], "b": [10, 21]}}"#).fails(1).says("--column years.b");
    // Keys with no number, and those that name rows, do not use up the search.
    let words: String = (0..70).map(|key| format!(r#""key {key}": "text", "#)).collect();
    read("", &format!(r#"{{{words} "v": [10, 21, 33]}}"#)).fails(1).says("--column v");
    let rows: String = (0..70).map(|row| format!(r#""{row}": 5, "#)).collect();
    read("", &format!(r#"{{"w": {{{rows} "70": 5}}, "v": [10, 21]}}"#)).fails(1).says("--column v");
}

#[test]
fn a_key_with_a_dot_hides_only_its_own_start() {
    reads("--column .v", &[r#"{"": 0, ".v": [10, 21, 33]}"#]);
    read("--column .v", r#"{"": 0, ".v": [10]} {"w": 21}"#).fails(1).says("has no key");
}

#[test]
fn what_is_refused_rather_than_skipped() {
    for (options, input) in [
        // A short row under the names, which pandas alone uses for the name of the row names.
        ("--header --column qty", "qty\tsize\n7\nx\t10\t1\ny\t21\t2"),
        ("--header --column 2", "a b\n7\n1 10\n2 21"),
        ("--header --column 2", "a  b\n7\n1 10\n2 21"),
        // A first row that does not fit the others.
        ("--column 2", ",,10\n1,21\n2,33"),
        ("--column 1", "10\t5\nx\t21\t2\ny\t33\t3"),
        ("--column 1", "234\n2 234"),
        // A fault in the first rows of data.
        ("--column 2", "Ada Lovelace,10\nAlan Turing,absent\nGrace Hopper,33"),
        ("--column 2", "1,x,5\n2,21,6"),
        ("--column qty", "qty\n(blank)\n10\n21"),
        ("", "temperature 1 2\n10 21 33"),
        ("", "ab 10\n21 33"),
        ("", "a 1204\n10 21 33"),
        // The names have a column that no row has.
        ("--column qty", "a,b,qty\n123,456\n789,102"),
        // These commas may be inside the numbers, so the first cells are no row names.
        ("--column qty", "qty\n1,234\n2,345"),
        ("", "v = [10, 21, 33]\n\"x\" 44"),
    ] {
        let outcome = read(options, input);
        assert_eq!((outcome.status, outcome.stdout.as_str()), (1, ""), "{options} {input:?}");
    }
}

#[test]
fn titles_and_odd_names_above_a_table() {
    reads(
        "--column 2",
        &[
            "Stock\na,10\nb,21\nc,33",
            "sep=;\nMay 2024\nname;qty;price\na;10;1,54\nb;21;5,81\nc;33;3,21",
            "Exported;01.02.2024\n\nname;qty\na;10\nb;21\nc;33\n\nEnd of report",
            "Stock of the north\n7 10\n5 21\n9 33",
            "\"a;b\",10\n\"c;d\",21\n\"e;f\",33",
            "7 10\n\"a; b\" 21\n\"d; e\" 33",
        ],
    );
    reads(
        "--column qty",
        &[
            ";qty;\n;10;\n;21;\n;33;",
            "Stock\n\"North, draft\"\nqty|kind\n10|a\n21|b\n33|c",
            "||qty|\n|a|10|\n|b|21|\n|c|33|",
            "Stock report, north side, 2024\nPrinted in the shop, by hand, 5\nname,qty\na,10\nb,21\nc,33",
            "Qty,\n,\nyear,qty\n2021,10\n2022,21\n2023,33",
            "    qty\n    qty\nid     \n5    10\n1    21\n9    33",
        ],
    );
    let with_a_year = "   quantity  2024\n0        10     5\n1        21     6\n2        33     7";
    reads("--column quantity", &[with_a_year]);
    reads("--header --column 2", &[with_a_year]);
    reads("--header --column qty", &["qty\n10\n21\n33"]);
    reads("--column 1", &["qty\ntensor(10)\ntensor(21)\ntensor(33)"]);
    reads("--column qty", &[",Stock\nname,qty\na,10\nb,21\nc,33"]);
    // Bars are a frame only if they are the delimiter.
    reads("--delimiter ; --column 2", &["|a;10\n|b;21\n|c;33"]);
    read("--delimiter ; --column 1", "|10;a\n|21;b\n|33;c").fails(1);
    let outcome = read("--commas thousands --column 1", "Stock, 2024\n1,000\n2,000");
    assert_eq!(outcome.answer(), "1000\n2000\n");
    read("--header --column 1", "").fails(1).says("no values");
}

#[test]
fn too_few_rows_to_show_a_header() {
    for input in [",10", "+---+----+\n| 7 | 10 |\n+---+----+"] {
        assert_eq!(read("--column 2", input).answer(), "10\n", "{input:?}");
    }
    assert_eq!(read("--column 2", "Ann,10\n7,21").answer(), "10\n21\n");
}

#[test]
fn a_message_quotes_the_row_that_it_is_about() {
    for (options, input, message) in [
        ("--column z", "a b\n7 10\n5 21", r#""a b" has no column"#),
        ("--column z", "b,a\n1,8,21\n2,9,33", "--column 2 or --column 3"),
        ("--column z", "    qty\nid     \n5    10\n1    21", r#""    qty" has no column"#),
        ("--column z", "Stock\n| qty |\n|---|\n| 10 |\n| 21 |", r#""| qty |" has no column"#),
        ("", "| qty |\n|---|\n| 10 |\n| 21 |", "give --column 1"),
        ("", "  Stock list\nid qty\n7 10\n5 21", r#""id qty" heads a table"#),
        ("", "\"x\"\n\"1\" 40\n\"2\" 91\n\"3\" 23", "heads a table"),
        ("", "k,v\n10,21", "heads a table"),
        ("", "x = [10, 21]\ny = [33]", "Keep one list in a file"),
    ] {
        read(options, input).fails(1).says(message);
    }
}

#[test]
fn a_first_row_that_is_plainly_names_or_data() {
    read("--column 2", ",0\n0,10\n1,21").says("is skipped as the names").answer();
    for input in ["0\n7\n5", "0,5\n7,21\n5,33", "1204\n7\n5", "20.0\n7\n5"] {
        is_silent("solve --column 1", input);
    }
}

#[test]
fn a_list_that_only_looks_like_a_table() {
    reads(
        "",
        &[
            "north;south\n10\n21\n33",
            "north  south\n10\n21\n33",
            "    a  b\n10 21 33",
            "Some more readings\n10 21 33",
        ],
    );
    for input in [
        "a b\nReadings\n10 21\n33 4",
        " Some readings\n7\n10 21\n33 4",
        "\"qty\"\n\"10\" \"21\"\n\"33\" \"4\"",
    ] {
        read("--format list", input).answer();
    }
    for input in ["0x0001 5 9\n0x0002", "0 1\n0 10\n1 21 6\n2 33 9"] {
        read("", input).answer();
    }
    read("--commas separate", ",5,8,7\n1,7\n2,8\n3,1").answer();
    is_silent("partition --modulus 1", "1\n2\n3\n4\n5\n6\n7");
    // A lone number above the rows is n, and no column's name.
    read("", "9\n1 10\n5 21\n3 33").fails(1).says("is an n line");
    // Vectors and answers have no columns to choose.
    is_silent("solve --group 2,1", "1 10\n2 21\n3 33");
    let blocks = "1 11\n2 22\n3 33\n4 44\n5 55";
    verify("--modulus 10", "1 11 2 22 3 33 4 44 5 55 0 0 0 0 0 0 0 0 0", blocks).answer();
}

#[test]
fn source_code_that_looks_like_a_title() {
    reads(
        "",
        &[
            "the readings of the north side = [10, 21, 33]",
            "the readings = [10\n, 21, 33]",
            "// 5\nv = [10, 21, 33]",
            "10ULL\n21ULL\n33ULL",
        ],
    );
    is_silent("solve", "// readings\nv = [10, 21, 33]");
}

#[test]
fn a_literal_may_have_keywords_after_its_list() {
    is_silent("solve", "array([10, 21, 33],\n      shape=(3,), dtype=uint8)");
}

#[test]
fn a_count_settles_commas_only_if_it_is_n() {
    egz("solve", "3,2\n0\n11\n21\n44").fails(1).says("--commas");
    egz("solve --format list", "3\n0,5\n1\n0").fails(1).says("--commas");
    // Too few groups for thousands, and too many for one number.
    egz("solve", "3,2").fails(1).says("an even count");
    let long = format!("1{}\n", ",500".repeat(300));
    read("", &long.repeat(2)).answer();
}

#[test]
fn a_first_number_that_can_only_be_a_value() {
    // Three steps are one too many for 3 to be the modulus, so it is a step.
    egz("subset-sum --modulus 3 --target 1", "3 1 4 2").fails(1).says("multiple");
    is_silent("solve", "1");
    is_silent("partition --modulus 2", "2\n10\n21\n44\n5\n6\n7");
    // Only a lone 0 that is one too many may be a column's name.
    for input in ["0\n10\n21\n44\n5", "7\n10\n21\n44", "0 -7\n21\n44"] {
        assert_eq!(egz("solve --modulus 2", input).says("using the first 3").notes().len(), 1);
    }
    // A stream's count so far says nothing, and an answer has no first line of sizes.
    is_silent("solve --stream --modulus 2", "3\n10\n21\n44\n5\n");
    is_silent("solve --stream --modulus 2", "3 7\n10\n21\n44\n");
    assert_eq!(verify("", "2 3 4 5 7 0 0", "2 3\n7\n0").stderr, "");
}

#[test]
fn advice_that_would_not_help_is_left_out() {
    for (arguments, input, useless) in [
        ("solve --header", "x\n3\n10 21 44", "put #"),
        ("solve --modulus 2", "1\n1 1 1", "--cases"),
        ("solve --format list", "3\n1204 5 7 -17 12", "--cases"),
        ("solve", "44\n2 4 5 6", "--cases"),
        ("solve --header", "x\n0\n0", "--cases"),
        ("solve --header", r#"{"v":[1,2]}"#, "keep the JSON alone"),
        ("solve --column v", "{\"v\" 1}\n{\"v\": NaN}", "keep the JSON alone"),
    ] {
        let outcome = egz(arguments, input);
        assert!(!outcome.fails(1).stderr.contains(useless), "{input:?}: {}", outcome.stderr);
    }
}

#[test]
fn a_very_long_line_is_no_title() {
    read("", &format!("{}\n10 21 33", "word ".repeat(300_000))).fails(1).says("is not a number");
}

#[test]
fn the_names_settle_which_of_two_delimiters_is_meant() {
    let sizes = "name,qty,sizes\nAda,10,38;40\nBob,21,36;42\nCy,44,41;43";
    for (options, input) in [
        ("--column qty", sizes),
        ("--column 2 --header", sizes),
        ("--column qty", "name qty price\nAda 10 1,5\nBob 21 2,5\nCy 44 3,5"),
        ("--column 2 --header", "name;qty;code\nAda;10;a,1\nBob;21;b,2\nCy;44;c,3"),
        // Decimal commas, and commas in words, are no rival.
        ("--column 2", "1;10;1,5\n5;21;2,5\n3;44;3,5"),
        ("--column 2", "a;10;€1.234,50\nb;21;€2,50\nc;44;3,5"),
        ("--column 2", "a\t10\t1,5\nb\t21\t2,5\nc\t44\t3,5"),
        ("--column 2", "Ada,10,x|y\nBob,21,z|w\nCy,44,u|v"),
        ("--column 2", "Byron, Ada;10\nBoole, George;21\nKleene, Stephen;44"),
        ("--column 2", "room 1 north, 10\nroom 5 south, 21\nroom 3 north, 44"),
    ] {
        let outcome = crate::printed::read(options, input);
        assert_eq!((outcome.answer(), outcome.notes()), ("10\n21\n44\n", vec![]), "{input:?}");
    }
    read("--column 2", &sizes[15..]).fails(1).says("two ways").says("--delimiter ','");
}
