//! For each of the reader's finer guesses, a file that is read otherwise without it.

use crate::egz;
use crate::printed::{read, reads};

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
    reads("--column 1", &["|qty\n|10\n|21\n|33"]);
    reads("--column 2", &["a|1,10\nb|2,21\nc|3,33", "\"a;\nb;\n1;\",10\n\"c;\nd;\n2;\",21\ne,33"]);
}

#[test]
fn which_row_has_the_names() {
    reads("--column 1", &["Stock\nqty\n10\n21\n33"]);
    reads(
        "--column 2",
        &[
            ";10\n;21\nx;33",
            "| 2023 | 2024 |\n|---|---|\n| 5 | 10 |\n| 6 | 21 |\n| 7 | 33 |",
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
            "qty,size\n\"x\",10,1\n\"y\",21,2\n\"z\",33,3",
            "qty\tsize\nx\t10\t1\ny\t21\t2\nz\t33\t3",
        ],
    );
    reads("--column 2024", &["2024 2025\nx 10 1\ny 21 2\nz 33 3"]);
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
        "Readings of 2024\n10\t21\t33\n4\t5\t6",
    ] {
        assert!(read("", input).answer().starts_with("10\n21\n33\n"), "{input:?}");
    }
    read("--commas separate", "Title\n-----\n10,21\n33,4").answer();
    read("--header", "Readings, in mV\n10, 21, 33\n124, 368, 908,").answer();
    reads("", &["Readings were taken in the range: [0, 99]\n10 21 33"]);
    reads("--header", &["v = [1, 2]\n10 21 33"]);
    read("", "x  y\n10\t21\t33\n4\t5\t6").fails(1).says("heads a table");
    read("--header", "Readings of 2024\n10\t21\t33\n4\t5\t6").fails(1).says("heads a table");
}

#[test]
fn rows_that_are_numbered() {
    for input in ["Readings\n1 10\n2 21\n3 33", "0 1\n0 10 5\n1 21 6\n2 33 9", ",0\n0,1\n1,2\n2,3"]
    {
        read("--commas separate", input).fails(1).says("rows that are numbered");
    }
    for input in
        ["1 10\n2 21", "7 10\n8 21\n9 33", "Readings\n7 10\n8 21\n9 33", "1 6\n2 7\n3 8\n4 9\n5 10"]
    {
        read("", input).says("first cells count up").answer();
    }
}

#[test]
fn offsets_are_long_padded_and_rising() {
    read("", "0000000 5 9\n0000002 1 1").fails(1).says("is an offset");
    for input in ["000 5 9\n002", "100000 5 9\n100002", "000007 5 9\n000001", "000000 5 9\n0000002"]
    {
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
    reads("", &["{\"10\", \"21\", \"33\"}"]);
    read("--column v", "{\"w\": [1]}\n```").fails(1).says("Keep the JSON alone");
    reads("--column v", &[r#"{"v": {"0": 10, "1": 21, "2": 33}, "": 5}"#]);
    read("--column v", r#"{"v": {"": 10}}"#).fails(1).says("where a number is wanted");
}
