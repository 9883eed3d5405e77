//! Numbers that may be no data. A file with two readings is refused, and a flag gives each.

use crate::printed::{read, reads};
use crate::{egz, egz_with, numbers};

/// `input` is refused at `line`. The message names each flag, and each gives its values.
#[track_caller]
fn is_settled(options: &str, input: &str, line: usize, readings: &[(&str, &[i64])]) {
    let refusal = read(options, input);
    refusal.fails(1).says(&format!("line {line}"));
    for (flag, values) in readings {
        refusal.says(flag);
        let outcome = read(&format!("{options} {}", flag.replace('\'', "")), input);
        assert_eq!(numbers::<i64>(outcome.answer()), *values, "{flag} on {input:?}");
    }
}

#[test]
fn a_number_with_two_meanings() {
    let (decimal, thousands) = ("--commas decimal", "--commas thousands");
    is_settled("", "1.000\n500", 1, &[(decimal, &[1000, 500]), ("--as-is", &[1, 500])]);
    is_settled(
        "--column v",
        "k;v\na;7\nb;25.000",
        3,
        &[(decimal, &[7, 25000]), ("--as-is", &[7, 25])],
    );
    let lone = "--column 1 --delimiter none";
    is_settled(
        "",
        "12 500\n7 250\n9",
        1,
        &[(lone, &[12500, 7250, 9]), ("--as-is", &[12, 500, 7, 250, 9])],
    );
    is_settled("", "1 000\n44", 1, &[(lone, &[1000, 44]), ("--as-is", &[1, 0, 44])]);
    is_settled(
        "",
        "[1,234, 5,678]",
        1,
        &[(thousands, &[1234, 5678]), ("--commas separate", &[1, 234, 5, 678])],
    );
    is_settled(
        "--column 1",
        "1,234\n7,044",
        1,
        &[(thousands, &[1234, 7044]), ("--delimiter ','", &[1, 7])],
    );
    is_settled("", "{5, -010}", 1, &[("--as-is", &[5, -10])]);
    is_settled("", "{010, 21}", 1, &[("--as-is", &[10, 21])]);
    is_settled("", "2\n1.23457E+11\n5", 2, &[("--as-is", &[2, 123_457_000_000, 5])]);
    is_settled("", "125 500\n300 250", 1, &[(lone, &[125_500, 300_250])]);
    read("", "12,50\n21,75").fails(1).says("As one number it is not whole");
    for stream in ["1,234\n500\n7\n", "12 500\n44\n7\n"] {
        read("--stream", stream).fails(1).says("line 1, column 1").says("one number or several");
    }
    read("", "1 000 2 000 3 000").fails(1);
    read("", "120 500\n300 250\n44").fails(1).says("one number or several");
    read("", "10\n#NV\n44").fails(1).says("not a number");
}

#[test]
fn a_number_with_one_meaning() {
    for (input, values) in [
        ("100,200,300", &[100, 200, 300][..]),
        ("100 200 300\n400 500", &[100, 200, 300, 400, 500]),
        ("1e+05 2.5e+07 1.000000000000000000e+01", &[100_000, 25_000_000, 10]),
        ("10 \u{2013}21", &[10, -21]),
        ("007 010 044", &[7, 10, 44]),
        ("[1.000, 2.000]", &[1, 2]),
        ("2024\n10\n21\n44", &[2024, 10, 21, 44]),
    ] {
        assert_eq!(numbers::<i64>(read("", input).answer()), values);
    }
}

#[test]
fn a_first_line_that_counts_the_rest() {
    for input in ["3 2\n10 21 33", "2 3\n10\n21\n33\n", "3\n10\n21\n33", "3,2\n10,21,33"] {
        egz("solve --modulus 2", input).fails(1).says("counts the values below").says("--header");
        reads("--header", &[input]);
    }
    is_settled(
        "",
        "3\n10\n21\n44",
        1,
        &[("--header", &[10, 21, 44]), ("--as-is", &[3, 10, 21, 44])],
    );
    egz("solve", "Readings\n3\n10 21 44").fails(1).says("put # before it");
    egz("solve", "3 2\n10 21 44").fails(1).says("counts the values below");
    egz("solve --modulus 2 --column 1", "3\n10\n21\n44").fails(1).says("--header");
    egz("solve --group 2,1", "3 2\n1 5\n0 7\n3 2").fails(1).says("--header");
    for (options, input) in
        [("", "7 2\n10 21 44"), ("", "6 9 2\n4 4 1\n7 8 9"), ("--format list", "3 2\n10 21 44")]
    {
        assert_eq!(egz(&format!("solve {options}"), input).stderr, "");
    }
}

#[test]
fn a_first_number_that_may_be_n() {
    let (judge, list): (&[i64], &[i64]) = (&[10, 21, 44], &[2, 10, 21, 44]);
    is_settled("", "2 10 21 44", 1, &[("--format judge", judge), ("--format list", list)]);
    egz("solve", "qty\n2\n10\n21\n44").fails(1).says("may be n or a value");
    egz("solve --stream --modulus 2", "2\n10\n21\n44\n").fails(1).says("may be n or a value");
    // Nothing else gives 2n − 1 values.
    assert_eq!(egz("solve", "2 10 21 44").answer(), "10 44\n");
}

#[test]
fn a_count_above_rows_names_no_column() {
    for separator in [" ", ",", ";", "\t"] {
        reads("--header --column 2", &[&"3\n25 10\n105 21\n20 33".replace(' ', separator)]);
    }
    reads("--header --column 1", &["3\n10 25\n21 105\n33 20", "3 9 1\n10 25\n21 105\n33 20"]);
    reads("--header --column 2", &["Table 2\n7,10\n5,21\n9,33"]);
}

#[test]
fn a_zero_that_names_a_column() {
    egz("solve --modulus 2", "0\n11\n21\n44").fails(1).says("column's name").says("--header");
    egz("solve", "0\n11\n21\n44").fails(1).says("--header");
    assert_eq!(egz("solve", "0\n11\n21\n44\n5").stderr, "");
    let table = tempfile::Builder::new().suffix(".csv").tempfile().unwrap();
    std::fs::write(&table, "0\n11\n21\n44\n5").unwrap();
    egz_with(&["solve", table.path().to_str().unwrap()], "").fails(1).says("column's name");
}

#[test]
fn a_first_row_that_may_be_names() {
    for (input, first) in
        [("0,1", 1), ("2024,2025", 2025), ("x7,4", 4), (",100", 100), ("3,202401", 202_401)]
    {
        let table = format!("{input}\n7,10\n5,21\n9,44");
        is_settled(
            "--column 2",
            &table,
            1,
            &[("--header", &[10, 21, 44]), ("--as-is", &[first, 10, 21, 44])],
        );
    }
    read("--column 2", "name,1,2,3\na,10,5,7\nb,21,6,9\nc,44,1,1").fails(1).says("names or data");
    is_settled("", "apples and pears 10\n21\n44", 1, &[("--header", &[21, 44])]);
    is_settled("", "1 10\n2 21\n3 44", 1, &[("--format list", &[1, 10, 2, 21, 3, 44])]);
    read("--column 2", "id,2023\na,1000\nb,2100\nc,4400").fails(1).says("names or data");
    reads("--header --column 2", &["# a,qty\n1,10\n5,21\n3,33"]);
    for value in ["", "10 kg", "n.a."] {
        read("--column 2", &format!("Ada,{value}\nBob,21\nCy,44")).fails(1).says("line 1");
    }
    read("--column 2", "Ada Lovelace 10\nBob 21\nCy 44").fails(1).says("line 1");
}

#[test]
fn a_labelled_sum_is_left_out_with_one_note() {
    for (column, input) in [
        (1, "10 a\n21 b\n33 c\n64 total"),
        (1, "10,a,x\n21,b,x\n33,c,x\n64,Total:,x\n"),
        (1, "| 10 | a |\n| 21 | b |\n| 33 | c |\n| 64 | **Sum** |"),
        (2, "a,10\nb,21\nA Total,31\nc,33\nB Total,33\nGrand Total,64"),
        (2, "a,10\nb,21\nc,33\nAll,64"),
        (2, "a;10\nb;21\nc;33\nSumme;64"),
        (2, "a,10\nb,21\nNord Ergebnis,31\nc,33\nSüd Ergebnis,33\nGesamtergebnis,64"),
        (3, "x,a,10\nx,b,21\nx,c,33\nx,Total,64"),
        (2, "a,10\nb,21\nTotal north,31\nc,33"),
    ] {
        let outcome = read(&format!("--column {column}"), input);
        assert_eq!(outcome.says("is a total").answer(), "10\n21\n33\n");
        assert_eq!(outcome.notes().len(), 1, "{input:?}");
    }
    let long = "1e30,a\n-7,b\n999999999999999999999999999993,total";
    assert_eq!(read("--column 1", long).answer().lines().count(), 2);
    assert_eq!(read("--column 2 --as-is", "a,1\nb,2\ntotal,3").answer(), "1\n2\n3\n");
    let vectors = egz("solve --group 2,1 --column 2 --column 3", "a,1,5\nb,0,7\nc,3,2\ntotal,4,14");
    assert_eq!(vectors.says("is a total").answer(), "1 5\n3 2\n");
}

#[test]
fn a_row_with_one_sign_of_a_total_is_refused() {
    for (table, line, values) in [
        ("a,10\nb,21\nc,44\nTotal,76", 4, &[10, 21, 44, 76][..]),
        ("Total,75\na,10\nb,21\nc,44", 1, &[75, 10, 21, 44]),
        ("a,10\nb,21\nc,44\nAverage,25", 4, &[10, 21, 44, 25]),
        ("a,10\nb,21\nTotal sales,30", 3, &[10, 21, 30]),
        ("a,10\nb,21\nc,44\nAlle,75", 4, &[10, 21, 44, 75]),
        ("a,10\nb,21\n,31", 3, &[10, 21, 31]),
        ("a,10\nb,21\n,31\nc,44\n,44", 3, &[10, 21, 31, 44, 44]),
        ("World,75\na,10\nb,21\nc,44", 1, &[75, 10, 21, 44]),
        ("a,10\nb,21\nc,44\nCount,3", 4, &[10, 21, 44, 3]),
        ("a,10,x\nb,21,y\nPrinted May 3, 2024", 3, &[10, 21, 2024]),
        ("Total Wine,10\nb,21\nTotal Wine,31\nc,5", 3, &[10, 21, 31, 5]),
        ("a,10\nb,21\nTotal,31\nTax,6", 4, &[10, 21, 31, 6]),
        ("a,10,x\nb,21,y\nc,31,paid in total\nd,5,z", 3, &[10, 21, 31, 5]),
    ] {
        is_settled("--column 2", table, line, &[("--as-is", values)]);
    }
    is_settled("--column 3", "E,a,10\nE,b,21\nE,,31\nW,c,5", 3, &[("--as-is", &[10, 21, 31, 5])]);
    is_settled("", "qty\n10\n21\n44\n75", 5, &[("--as-is", &[10, 21, 44, 75])]);
    let records = [10, 21, 44, 75].map(|qty| format!("{{\"qty\": {qty}}}\n")).concat();
    is_settled("--column qty", &records, 4, &[("--as-is", &[10, 21, 44, 75])]);
    let long = format!("qty\n{}300000\n", "1\n".repeat(300_000));
    read("--column qty", &long).fails(1).says("line 300002").says("is the sum");
}

#[test]
fn a_row_with_no_such_label_or_sum_is_data() {
    for (options, input) in [
        ("--column 2", "checksum,10\nTotal Recall,21\ntotally,33"),
        ("--column 2", "a,1\nb,2\nc,3\nd,9"),
        ("--column 2", "Max,10\nmain.c,21\nsum.c,31"),
        ("--column 3", "a,good,10\nb,average,21\nc,average,31"),
        ("--column 3", "a,total,10\nb,total,21\nc,total,44"),
        ("--column 2", "a,0\nb,6\nc,1\nd,2\ne,3"),
        ("--column 2", "a,3\nb,-5\nc,6\nd,2"),
        ("--column 2", "101,2,ok\n102,3,ok\n103,1,ok\n104,6,\n105,4,ok"),
        ("--column 2", "a,10\nb,20\nc,30"),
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
fn names_that_come_again_are_left_out() {
    for (options, input) in [
        ("--column qty", "bin,qty\na,10\nb,21\n\u{FEFF}bin,qty\nc,33"),
        (
            "--column busy",
            "-queue- -disk-\nwait busy in\n0 10 4\n1 21 9\n-queue- -disk-\nwait busy in\n0 33 3",
        ),
        ("", "qty\n10\n21\nqty\n33"),
    ] {
        assert_eq!(read(options, input).says("left out").answer(), "10\n21\n33\n");
    }
    read("--header --column 2", "0,1\n7,10\n0,1\n5,21").fails(1).says("names again");
}

#[test]
fn a_row_that_a_hash_or_a_quote_would_hide() {
    is_settled(
        "--column v",
        "k,v\nred,10\n#ff0000,21",
        3,
        &[("--no-comments", &[10, 21]), ("--as-is", &[10])],
    );
    is_settled("--column v", "k,v\n# of visits,10\nb,21", 2, &[("--no-comments", &[10, 21])]);
    is_settled("--column 2", "#1,10\n#2,21", 1, &[("--no-comments", &[10, 21])]);
    read("--column v", "v,k\n10,a\n#####,b\n33,c").fails(1).says("line 3").says("not a number");
    read("--column v", "k,v\na,10\n# b,5").says("line 3").says("is a comment").answer();
    reads("--column v", &["k,v\na,10\n\"# 2\",21\n# b,5\nc,33"]);
    is_settled("--column v", "k\tv\n\"5 disk\t10\nb\t21\n7\" disk\t33", 2, &[("--as-is", &[33])]);
}

#[test]
fn a_list_that_is_not_alone() {
    for input in [
        "x <- c(10, 21, 33)\ny <- c(4, 5)",
        "x = 2 * np.array([10, 21, 44])",
        "[1, 2] * 3",
        "range(1, 9)",
        "vec![7; 3]",
        "std::vector<int> v(3, 7);",
    ] {
        read("", input).fails(1).says("line");
    }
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
