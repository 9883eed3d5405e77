//! Numbers that are no data get a note or a refusal.

use crate::egz;
use crate::printed::{read, reads};

#[test]
fn a_first_line_that_counts_the_rest() {
    for input in ["3 2\n10 21 33", "2 3\n10\n21\n33\n", "3\n10\n21\n33", "3,2\n10,21,33"] {
        egz("solve --modulus 2", input).says("counts the values below").says("--header").answer();
        reads("--header", &[input]);
    }
    egz("solve", "Readings\n3\n10 21 44").fails(1).says("put # before it");
    egz("solve", "3 2\n10 21 44").says("counts the values below").answer();
    egz("solve --modulus 2 --column 1", "3\n10\n21\n44").says("--header").answer();
    egz("solve --group 2,1", "3 2\n1 5\n0 7\n3 2").says("--header").answer();
    for input in ["3\n10\n21\n44", "3\n10 21 44"] {
        assert!(!egz("solve", input).fails(1).says("--header").stderr.contains("--modulus"));
    }
    for (options, input) in
        [("", "7 2\n10 21 44"), ("", "6 9 2\n4 4 1\n7 8 9"), ("--format list", "3 2\n10 21 44")]
    {
        assert_eq!(egz(&format!("solve {options}"), input).stderr, "");
    }
}

#[test]
fn a_count_above_rows_names_no_column() {
    for separator in [" ", ",", ";", "\t"] {
        reads("--header --column 2", &[&"3\n25 10\n105 21\n20 33".replace(' ', separator)]);
    }
    reads("--header --column 1", &["3\n10 25\n21 105\n33 20", "3 9 1\n10 25\n21 105\n33 20"]);
}

#[test]
fn a_zero_that_names_a_column() {
    egz("solve --modulus 2", "0\n11\n21\n44").says("may be a column's name").says("--header");
    egz("solve", "0\n11\n21\n44").fails(1).says("--header");
    assert_eq!(egz("solve", "0\n11\n21\n44\n5").stderr, "");
}

#[test]
fn a_labelled_total_is_refused() {
    for input in [
        "10 a\n21 b\n31 total",
        "10\ta\n21\tb\n31\ttotal\n",
        "10,a,\n21,b,\n31,Total:,\n",
        "10,a,x\n21,b,x\n31,Total,x\n",
        "| 10 | a |\n| 21 | b |\n| 31 | **Sum** |",
        "1e30,a\n-7,b\n999999999999999999999999999993,total",
    ] {
        read("--column 1", input).fails(1).says("line 3").says("row of totals");
    }
    egz("solve --group 2,1 --column 2 --column 3", "a,1,5\nb,2,7\ntotal,3,12")
        .fails(1)
        .says("totals");
}

/// Sheets have subtotals, and they round.
#[test]
fn any_other_row_that_is_labelled_as_a_total_gets_one_note() {
    for (table, line) in [
        ("a,10\nb,21\nA Total,31\nc,44\nd,5\nB Total,49\nGrand Total,80", "line 3"),
        ("a,10\nb,21\nc,44\nTotal,76", "line 4"),
        ("a,10\nb,21\nNorth total:,31", "line 3"),
        ("a,10\ntotal,10\nb,21", "line 2"),
        ("Total,75\na,10\nb,21\nc,44", "line 1"),
        ("| a | 10 |\n| **Sub-total** | 7 |\n| b | 21 |", "line 2"),
    ] {
        let outcome = read("--column 2", table);
        assert_eq!(outcome.says(line).says("labelled as a total").notes().len(), 1, "{table:?}");
        assert_eq!(outcome.answer().lines().count(), table.lines().count());
    }
    read("--column 1", "1\ta\n1\tb\n1\ttotal").says("labelled as a total").answer();
}

#[test]
fn any_other_sum_gets_a_note() {
    for label in ["Total sales", "All", "Gesamt", ""] {
        let outcome = read("--column qty", &format!("id,name,qty\n1,a,10\n2,b,21\n,{label},31\n"));
        assert_eq!(
            outcome.says("line 4").says("\"31\" is the sum of the values").answer(),
            "10\n21\n31\n"
        );
    }
    let long = format!("qty\n{}300000\n", "1\n".repeat(300_000));
    read("--column qty", &long).says("line 300002").says("is the sum").answer();
}

#[test]
fn a_row_with_no_such_label_or_sum_is_data() {
    for (options, input) in [
        ("--column 2", "checksum,10\ntotally,21\nTotal Recall,33"),
        ("--column 2", "a,1\nb,2\nc,3\nd,9"),
        ("", "1 2 3"),
        ("", "10\n21\n31"),
    ] {
        let outcome = read(options, input);
        assert_eq!((outcome.status, outcome.notes()), (0, vec![]), "{input:?}");
    }
    let one_column_only = "a,1,5\nb,2,7\nc,3,2";
    assert_eq!(egz("solve --group 2,1 --column 2 --column 3", one_column_only).stderr, "");
}

#[test]
fn offsets_from_od_and_hexdump() {
    for input in [
        "0000000   5   9   2\n0000003",
        "0000000   00005   00009\n0000004\n",
        "000000 5 9\n000002 1 1\n*\n00000a 3\n00000b\n",
        "0000020   5   9   2\n0000023\n",
    ] {
        egz("solve", input).fails(1).says("od -An");
    }
    egz("solve", "   0   0\n*\n   5").fails(1).says("od -v");
    reads("", &["0000010 0000021\n0000033"]);
}

#[test]
fn an_exponent_that_has_dropped_digits() {
    egz("solve", "1.23457E+17\n1.23458E+17\n2").says("digits may have been lost").answer();
    assert_eq!(egz("solve", "1.000000000000000000e+01 2.1e1 0e9").stderr, "");
}
