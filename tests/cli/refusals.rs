//! Files that are refused, with the place, the text and what to do.

use crate::egz;

#[track_caller]
fn refused(arguments: &str, input: impl AsRef<[u8]>, place: &str, advice: &str) {
    egz(&format!("solve {arguments}"), input).fails(1).says(place).says(advice);
}

#[test]
fn no_values() {
    for input in ["", " \n", "# none\n", "[]", "Only a title\n"] {
        refused("", input, "standard input: line ", "there are no values");
    }
    for input in ["\u{FEFF}\u{FEFF}\u{FEFF}", "\u{A0}\n\u{A0}", "a b\n\u{A0}\n"] {
        egz("solve --column 1", input).fails(1);
        egz("solve", input).fails(1);
    }
}

#[test]
fn wrong_counts() {
    refused("", "3\n1 2 3 4", "line 1, column 1: \"3\" is an n line", "5 values, but 4 follow");
    refused("", "\n 2\n1 2 3 4 5", "line 2, column 2: \"2\"", "3 values, but 5 follow");
    refused("", "5\n1 2 3 4", "\"5\" is an n line", "--format list");
    refused("--modulus 2", "3\n1 2 3 4", "\"3\" is an n line", "5 values, but 4 follow");
    refused("--format judge", "3\n1\n2\n3\n4", "\"3\" is an n line", "5 values, but 4 follow");
    refused("", "1 2 3 4", "line 1, column 1: \"1\"", "even count");
    refused("", "[2, 1, 2, 3]", "line 1, column 2", "--modulus");
    refused("--modulus 2", "3\n1\n2\n3\n4\n5", "\"3\" may be n or a value", "--format judge");
    for n in ["0", "-1"] {
        refused("", format!("{n}\n1 2 3"), "line 1, column 1", "must be from 1 to");
    }
}

#[test]
fn fractions() {
    for fraction in ["2.5", "1e-1", "1.25e1", "1.0000000000000000000000001", "1.234"] {
        let place = format!("line 2, column 3: {fraction:?}");
        refused("", format!("2\r\n1 {fraction} 3"), &place, "not a whole number");
    }
}

#[test]
fn typos_on_any_line() {
    let typos =
        ["1O", "l2", "3x", "5kg", "--4", "1e", "0xFG", "1_000", "12#34", "NaN", "#N/A", "\"7"];
    for typo in typos.into_iter().chain(["-", "1.2.3x", "-inf", "#DIV/0!", "\u{0663}"]) {
        for (input, place) in [
            (format!("{typo}\n2\n3"), "line 1, column 1"),
            (format!("1 {typo} 3\n4 5"), "line 1, column 3"),
            (format!("1\r2\r{typo}"), "line 3, column 1"),
        ] {
            refused("", input, &format!("{place}: {typo:?}"), "not a number");
        }
    }
    for negative in ["(44)", "44-"] {
        refused("--column v", format!("k,v\na,1\nb,{negative}"), "line 3", "a minus in front");
    }
    refused("", "1 2 three\n4 5 6", "line 1, column 5: \"three\"", "not a number");
    refused("", "1 2 3\ntotal\n", "line 2, column 1: \"total\"", "not a number");
    refused("", "\u{2212}1 2 1x", "line 1, column 6", "not a number");
}

#[test]
fn empty_cells() {
    refused("", "1,,2,3", "line 1, column 4", "empty cell");
    refused("", "1; ;2;3", "line 1, column 5", "empty cell");
    refused("", "qty\n\"\"\n2\n3", "line 2, column 1", "may be a title or hold values");
    refused("", "1\n\"\"\n2\n3", "line 2, column 1", "empty cell");
    refused("--column b", "a,b\n1,2\n3,\n5,6\n7,8", "line 3, column 2", "empty cell");
    refused("--column b", "a\tb\n1\t2\n3\n5\t6\n7\t8", "line 3, column 2", "empty cell");
}

#[test]
fn tables_need_a_column() {
    for delimiter in [",", ";", "\t", " "] {
        for table in ["a b c\n1 2 3\n4 5 6\n7 8 9\n", "name score\nAlice 5\nBob 7\nCarol 9\n"] {
            let table = table.replace(' ', delimiter);
            refused("", &table, "line 1, column 1", "--column");
            refused("", format!("A long title up here\n{table}"), "line 2, column 1", "--column");
        }
    }
    for table in [
        "a,b,c\n1,2,3,\n4,5,6,\n7,8,9,",
        "   a  b\n0  1  2\n1  3  4\n2  5  6",
        "a,b\n0,1,2\n1,3,4\n2,5,6",
    ] {
        refused("", table, "heads a table", "--column");
    }
    refused("", ",value\n0,5\n1,7\n2,9\n", "\",value\" heads a table", "--column");
}

#[test]
fn faulty_tables() {
    refused("--column c", "a,b\n1,2", "\"a,b\" has no column \"c\"", "line 1");
    refused("--column 0", "a,b\n1,2", "no column \"0\"", "line 1");
    refused("--column 3", "1,2", "no column \"3\"", "line 1");
    refused("--column b", "a,b\nx,none yet\ny,2", "line 2, column 2", "not a number");
    refused("--column 2", "a,b\nx,unknown\ny,2\nz,3\nw,4", "line 2, column 2", "not a number");

    refused("--column b", "b\n1\n\"\"\n2\n3", "line 3, column 1", "empty cell");
    refused("--column b", "a,b,c\nx,1,234,\ny,21,\nz,5,", "line 2", "4 cells, not 3");
    refused("--column free", "load free UTC\n1 10 2031-04-05 06:00:00", "line 1", "--column 2");
    refused("--column a", "a,a\n1,2", "two columns with that name", "--column 2");
    refused("--column 2", "a,b\nx,1O\ny,2\nz,3", "line 2, column 2: \"1O\"", "not a number");
    refused("--column 1", "a,b\n1,2\n#N/A,3\n4,5\n6,7", "line 3, column 1", "not a number");
    refused("--column b", "a,b\n1,2,000\n2,3,000\n3,5", "line 2", "3 cells, not 2");
    refused("--column 2", "a,b\n1,2,000\n2,3,000\n3,5", "line 2", "3 cells, not 2");
    refused("--column b", "a,b\n1,2,000\n2,3,000\n3,5,500", "line 2", "3 cells, not 2");
    refused("--column b", "a b c\n1 2 3\n4 6\n7 8 9", "line 3", "2 cells, not 3");
    refused("--column a", "a,b\n1,x\n2,\"y\n3,z\n4,w", "line 3, column 2", "quote");
}

#[test]
fn commas_that_may_be_inside_numbers() {
    for input in [
        "1,234 5,678 900",
        "1,000\n2,000\n300\n",
        "1,5;2,5;3",
        "1,5\n2,5\n3\n",
        "1,234,567",
        "1,234, 5,678, 9",
        "\"1,234\",\"5\",\"6\"",
        "3\n1,000 2,000 5",
        "12,34,567 1 2",
    ] {
        refused("", input, ", column ", "--commas");
    }
    refused("--column v", "v\n1,234\n5,678\n9,012", "line 2, column 1", "--commas");
    refused("--column 1", "v\n1,234\n5,678\n9,012", "line 2", "--commas");
    refused("--column v", "v\n1,234\n5\n9,012", "line 2, column 1", "--commas");
    refused("--column v", "k;v\n1;1,0\n2;2\n3;3", "line 2, column 2", "--commas");
    refused("--column v", "k;v\n1;1,5\n2;2\n3;3", "line 2, column 2", "not a whole number");
    refused("--commas thousands", "1,23 4 5", "\"1,23\"", "not a number");
    refused("--commas decimal", "1,5 4 5", "\"1,5\"", "not a whole number");
}

#[test]
fn broken_brackets() {
    refused("", "[1, 2, 3", "line 1, column 1", "never closed");
    refused("", "[1, 2, 3}", "line 1, column 9", "no bracket to match");
    refused("", "[1, 2] 3", "line 1, column 8", "after the list");
    refused("", "[[1, 2, 3]]", "line 1, column 2", "one list");
    refused("", "(5)\n6\n7", "line 1, column 1", "not a number");
}

#[test]
fn files_that_are_not_text() {
    refused("", b"PK\x03\x04\x14\x00\x06\x01\x08\x01 1 2 3", "spreadsheet", "Save it as CSV");
    refused("", b"\x1F\x8B\x08\0\0\0\0\0\0\x03", "gzip", "gzip -dc");
    refused("", b"\x93NUMPY\x01\0v\0{'descr': '<i8'", ".npy", "savetxt");
    refused("", b"\x7FELF\x02\x01\x01\0 1 2 3 4 5", "line 1", "plain text");
    refused("", b"\xFF\xFE\0\x001\0\0\0", "line 1", "not text");
}
