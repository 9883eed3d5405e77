//! A table's rows are cut where they should be, and none goes missing in silence.

use crate::printed::{read, reads};

#[test]
fn a_quoted_cell_holds_no_delimiter() {
    let tables = [
        "name,qty,sizes\na,10,\"1;2;3\"\nb,21,\"3;4;5\"\nc,33,\"5;6;7\"",
        "name,qty,tags\na,10,\"x; y\"\nb,21,\"x; z\"\nc,33,y",
        "name,qty,sizes\na,10,\"1\t2\t3\"\nb,21,\"3|4|5\"\nc,33,\"5\t6\t7\"",
        "name,qty,sizes\na,10,\"1;2;\n3;\"\"4\"\";\"\nb,21,\"3;4;\n5;6;\"\nc,33,\"5;6;\n7;8;\"",
        "name qty sizes\na 10 \"1,2,3\"\nb 21 \"3,4,5\"\nc 33 \"5,6,7\"",
        "name, qty, sizes\na, 10, \"1;2,3\"\nb, 21, \"3;4,5\"\nc, 33, \"5;6,7\"",
    ];
    reads("--column qty", &tables);
    reads("--column 2", &tables);
    reads(
        "--column 3",
        &[
            "1,\"a;b;7\",10\n2,\"c;d;8\",21\n3,\"e;f;9\",33",
            "a, \"1,2,3\", 10\nb, \"3,4,5\", 21\nc, \"5,6,7\", 33",
        ],
    );
}

#[test]
fn tabs_may_be_left_off_the_end_of_a_row() {
    reads("--column 1", &["  qty\tname\n   10\n   21\n   33\tx"]);
    reads("--column 2", &["k\t qty\tnote\n \t10\tx\n \t21\nx\t33"]);
}

#[test]
fn lined_up_rows_may_change_below_the_first_hundred() {
    let table = |last: &str| format!("name  qty\n{}{last}", "Ada     7\n".repeat(150));
    assert!(read("--column qty", &table("Grace 100")).answer().ends_with("7\n100\n"));
    let spaced = table("A B   100");
    read("--column qty", &spaced).fails(1).says("line 152").says("--delimiter '  '");
    let flags = ["partition", "--modulus", "1", "--column", "qty", "--delimiter", "  "];
    assert!(crate::egz_with(&flags, &spaced).answer().ends_with("7\n100\n"));
}

#[test]
fn a_zero_byte_or_a_fence_does_no_harm() {
    reads("--column 2", &["k,v\na\0b,10\nc,21\nd,33", "```csv\nk,v\na,10\nb,21\nc,33\n```"]);
    read("--column 2", "k v\na 1\x000\nb 21").fails(1).says("not a number");
}

#[test]
fn a_row_with_a_value_is_no_footer() {
    for last in ["[3],33,4 rows x 2", "(3),33,(4 rows)", "dtype: a,33,x"] {
        reads("--column qty", &[&format!("time,qty,note\n[1],10,x\n[2],21,y\n{last}")]);
    }
    reads("--column 2", &["a 10\nb 21\ndtype: 33"]);
    reads("--column qty", &["qty,name\n10,a\n21,b\n33,c\n\nEnd of report"]);
    read("--column qty", "qty,name\n10,a\n21,b\nten").fails(1).says("\"ten\" is not a number");
}

#[test]
fn a_row_of_dashes_or_a_rule_changes_nothing() {
    for table in [
        "| k | v |\n|---|---|\n| a | 10 |\n| - | - |\n| b | 21 |",
        "| k | v |\n| - | - |\n| -- | -- |\n| a | 10 |\n| b | 21 |",
        "k|v\na|10\n-|-\nb|21",
        "|  v  |\n|-----|\n|  10 |\n|-----|\n|  21 |",
        "k|v\na|10\n---|---\nb|21",
    ] {
        let outcome = read("--column v", table);
        assert_eq!((outcome.answer(), outcome.notes()), ("10\n21\n", vec![]), "{table:?}");
    }
}

#[test]
fn names_may_have_doubled_bars_types_or_units() {
    let tables = [
        "|| name || qty ||\n| a | 10 |\n| b | 21 |\n| c | 33 |",
        "name,qty\n(text),(pcs)\na,10\nb,21\nc,33",
    ];
    reads("--column qty", &tables);
    reads("--column 2", &tables);
    let tibble = "# A tibble: 3 × 2\n  name    qty\n  <chr> <int>\n1 a        10\n2 b        21\n3 c        33\n";
    reads(
        "--column qty",
        &[tibble, "# A tibble: 3 × 1\n    qty\n  <dbl>\n1    10\n2    21\n3    33"],
    );
    read("--column qty", "qty\n10\n<NA>").fails(1).says("not a number");
}

#[test]
fn a_name_may_have_a_box_drawing_character() {
    reads("--column a─b", &["k,a─b\na,10\nb,21\nc,33", r#"{"a─b": [10, 21, 33], "a-b": [1]}"#]);
    reads("--column v", &["{\"unit\": \"mV\"}\n│ v │\n│ 10 │\n│ 21 │\n│ 33 │\n"]);
}

#[test]
fn a_row_that_is_too_wide_names_the_limit() {
    for separator in [",", ";", "\t", " "] {
        let row = format!("{}1\n", format!("1{separator}").repeat(100_000));
        for column in ["--column 1", "--column qty"] {
            read(column, &row.repeat(2)).fails(1).says("limit of 100000 cells");
        }
    }
}

/// If each cell were compared with each name, this would take minutes.
#[test]
fn a_very_wide_table_that_is_lined_up() {
    let table = ["name  ", "  10  ", "  21  "].map(|cell| cell.repeat(50_000)).join("\n");
    assert_eq!(read("--column 49999", &table).answer(), "10\n21\n");
}

#[test]
fn an_empty_row_between_values_changes_nothing() {
    for table in [
        "k,v\na,10\n,\nb,21\nc,33",
        "k,v\r\na,10\r\n\"\",\"\"\r\nb,21\r\nc,33",
        "v\n10\n\n21\n33",
        "| k | v |\n|---|---|\n| a | 10 |\n|   |   |\n| b | 21 |\n| c | 33 |",
        "| k | v |\n|---|---|\n| a | 10 |\n| --- | --- |\n| b | 21 |\n| c | 33 |",
    ] {
        assert_eq!(read("--column v", table).answer(), "10\n21\n33\n");
    }
}

#[test]
fn a_header_with_the_wanted_name_gets_no_note() {
    for table in [
        "k,v\na,10\nb,21\nc,33\n,\n\n",
        "k,V\r\na,10\r\n\r\nb,21\r\nc,33\r\n",
        "v\r\n10\r\n21\r\n33\r\n\r\n",
        "    v\nid   \n5  10\n1  21\n9  33\n",
        "| k | v |\n| - | - |\n| a | 10 |\n| b | 21 |\n| c | 33 |",
        "┌───────┐\n│   v   │\n│ int32 │\n├───────┤\n│    10 │\n│    21 │\n│    33 │\n└───────┘\n",
    ] {
        let outcome = read("--column v", table);
        assert_eq!((outcome.answer(), outcome.notes()), ("10\n21\n33\n", vec![]), "{table:?}");
    }
    let titled = read("--column v", "Report\nk,v\na,10");
    assert_eq!(titled.says("\"Report\" is skipped").notes().len(), 1);
    read("--column 2", "k,v\na,10").says("\"k v\" is skipped");
}

#[test]
fn a_quote_that_never_closes_is_named_in_a_file_of_any_size() {
    for rows in [10, 6_000_000] {
        let table = format!("k,v\na,1\n\"b,2\n{}", "abc,123\n".repeat(rows));
        read("--column v", &table).fails(1).says("line 3").says("quote");
    }
}
