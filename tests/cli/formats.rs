//! Files that give the same answer as the clean one.

use crate::{egz, egz_with, line, numbers};

/// The only answer for 1204, 5, 7, −17, 12.
const ANSWER: &str = "1204 7 -17\n";

#[track_caller]
fn same(arguments: &str, inputs: &[&str]) {
    for input in inputs {
        let outcome = egz(&format!("solve {arguments}"), input);
        assert_eq!(outcome.stdout, ANSWER, "{input:?}: {}", outcome.stderr);
    }
}

#[test]
fn with_or_without_n() {
    same(
        "",
        &["3\n1204 5 7 -17 12\n", "1204 5 7 -17 12", "3\n1204 5\n7\n-17 12", "3 1204 5 7 -17 12"],
    );
    same("", &["3\n1204\n5\n7\n-17\n12\n", "1204\n5\n7\n-17\n12\n", "3,,,,\n1204,5,7,-17,12\n"]);
    same("--format list", &["1204\n5 7 -17 12"]);
    let (one_line, two_lines) = ("4\n1 2 3 0 1 2 3\n", "4\n1 2 3\n0 1 2 3\n");
    assert_eq!(egz("solve", one_line).answer(), egz("solve", two_lines).answer());
}

#[test]
fn separators() {
    for separator in
        ["  ", "\t", ",", ", ", ";", " ; ", "\n", "\r\n", "\r", ",\r\n", "\n\n", "\u{A0}"]
    {
        same("", &[&["1204", "5", "7", "-17", "12"].join(separator)]);
    }
    same("", &["\n\n1204,5,\n,,\n7,-17,12,,\n", "1204 5 7 -17 12\r\n\x1A"]);
}

#[test]
fn quotes_comments_and_brackets() {
    same("", &["\"3\"\n\"1204\",\"5\",\" 7 \",'-17',\"12\"\n"]);
    same("", &["# 1 2\n3 # n\n1204 5#first\n  # 8\n7 -17 12 # \"[\n"]);
    same(
        "",
        &["[1204, 5, 7, -17, 12]", "{1204,5,7,-17,12,};\n", "3\n[\n1204,\n5, 7, -17, 12,\n]\n"],
    );
    same("", &["[1204\n5 7 -17 12]", "[1204.    5.    7.  -17.   12.]"]);
}

#[test]
fn encodings() {
    let text = "Größen 2024\r\n1204 5 7 \u{2212}17 12\r\n";
    let little = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let marked = format!("\u{FEFF}{text}");
    let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [text.into(), little(&marked), big, marked.into_bytes()] {
        assert_eq!(egz("solve", bytes).says("\"Größen 2024\" is skipped").answer(), ANSWER);
    }
    egz("solve", little(text)).fails(1).says("--encoding utf-16le");
    assert_eq!(egz("solve --encoding utf-16le", little(text)).answer(), ANSWER);

    // Stray bytes do no harm, except in a name that is wanted.
    let cyrillic = b"\xE8\xEC\xFF;\xE2\xE5\xF1\n\xE0;1204\nb;5\nc;7\nd;-17\ne;12\n";
    assert_eq!(egz("solve --column 2", cyrillic).answer(), ANSWER);
    egz("solve --column вес", cyrillic).fails(1).says("--encoding windows-1251");
    assert_eq!(egz("solve --column вес --encoding windows-1251", cyrillic).answer(), ANSWER);
    assert_eq!(egz("solve", b"\xC4\xE0\xED\xED\xFB\xE5\n1204 5 7 -17 12").answer(), ANSWER);
    egz("solve --encoding nothing", "1").fails(2);
}

#[test]
fn titles() {
    let titles =
        ["value", "x1", "Data 2024", "2024 results", "Stock on 3 May 2024", "Readings, March 2024"];
    let more = ["Exported 2024-01-05 10:30", "Five words stand in here", "データ", "Title,,,,"];
    for title in titles.into_iter().chain(more) {
        for data in ["3\n1204 5 7 -17 12", "1204\n5\n7\n-17\n12", "1204,5,7,-17,12"] {
            let outcome = egz("solve", format!("{title}\n\n{data}"));
            assert_eq!(outcome.says(&format!("{title:?} is skipped")).answer(), ANSWER);
        }
    }
    same("--header", &["Table 1\n1204 5 7 -17 12"]);
    same("", &["Table 1\nvalue\n1204 5 7 -17 12"]);
    same("", &["Report\n\"\"\nvalue\n1204\n5\n7\n-17\n12"]);
    same("", &["Monthly report\n======\nvalue\n1204\n5\n7\n-17\n12"]);
}

#[test]
fn tables() {
    let rows = [["a", "1204"], ["\"b,\"\"c\"", "5"], ["9", "7.0"], ["d", "\"-17\""], ["e", "12"]];
    for delimiter in [",", ";", "\t", "  "] {
        let body: String = rows.iter().map(|row| row.join(delimiter) + "\r\n").collect();
        let headed = format!("name{delimiter}Value\r\n{body}");
        let titled = format!("The Value of things in 2024\n\n{headed}\n# end\n");
        same("--column 2", &[&body, &headed, &titled]);
        same("--column Value", &[&headed, &titled, &format!("# {headed}")]);
        same("--column value", &[&headed]);
    }
    same("--column b", &["a,b\n\"two\nlines\",1204\n,5\n,,\n1,7\n2,-17 # low\n3,12\n4,\n5\n"]);
    same("--column 2024", &["Yearly,,\nid,2023,2024\na,0,1204\nb,0,5\nc,0,7\nd,0,-17\ne,0,12"]);
    same("--column b", &["a;b\n0,5;1204\n1,5;5\n2,5;7\n3,5;-17\n4,5;12"]);
    let spaced = egz_with(&["solve", "--column", "my value"], "my value\n1204\n5\n7\n-17\n12");
    assert_eq!(spaced.answer(), ANSWER);
}

#[test]
fn spellings() {
    same(
        "",
        &["1.204000000000000000e+03 +5 0007 -0017 12.0", "120400E-2 .5e1 7. \u{2212}1.7e1 12"],
    );
    assert_eq!(egz("solve", "-0.0e5").answer(), "0\n");
    // A float cannot tell these three apart.
    let near = "9007199254740993.0 9.007199254740992e15 9007199254740993";
    assert_eq!(egz("solve --indices", near).answer(), "0 2\n");
}

#[test]
fn commas_as_the_user_says() {
    same("--commas thousands", &["1,204 5 7 -17 12", "\"1,204\", 5, 7, -17, 12.0"]);
    same("--commas decimal", &["1204,0;5,00;7;-1,7e1;12", "1204,0\n5,0\n7,0\n-17,0\n12,0"]);
    same("--commas separate", &["1204,5\n7 -17,12"]);
    same(
        "--commas thousands --column v",
        &["v\n1,204\n5\n7\n-17\n12", "k,v\na,\"1,204\"\nb,5\nc,7\nd,-17\ne,12"],
    );
    same("--commas decimal --column v", &["v\n1204,0\n5,0\n7,0\n-17,0\n12,0"]);
    same("", &["3\n1204,5\n7\n-17,12"]);
    assert_eq!(egz("solve", "100,201,300").answer(), "100 300\n");
}

#[test]
fn integers_of_any_length() {
    // 10^k ≡ 1 modulo 3, so a number's residue is its digit sum's.
    let long = |digits: &str| digits.repeat(300_000);
    let values = [long("3") + "1", long("12") + "2", format!("-{}2", long("9")), "1e9000".into()];
    let outcome = egz("solve", format!("{} 9223372036854775810", values.join(" ")));
    let indices = egz("solve --indices", "1 2 1 1 1").answer().to_string();
    let plain = [&values[..3], &[format!("1{}", "0".repeat(9000)), "9223372036854775810".into()]];
    let expected: Vec<String> =
        numbers::<usize>(&indices).iter().map(|&i| plain.concat()[i].clone()).collect();
    assert!(outcome.answer() == line(&expected));
    let edges = "-9223372036854775808 999999999999999999 1000000000000000000";
    assert_eq!(egz("solve", edges).answer(), "-9223372036854775808 1000000000000000000\n");
}

#[test]
fn thousands_in_a_table_with_semicolons() {
    same(
        "--column v",
        &["k;v\na;1\u{A0}204\nb;5\nc;7\nd;-17\ne;12", "k;v\na;1 204\nb;5\nc;7\nd;-17\ne;12"],
    );
    let points = "k;v\na;1.204\nb;5\nc;7\nd;-17\ne;12";
    egz("solve --column v", points).fails(1).says("thousands separator").says("--commas decimal");
    same("--column v --commas decimal", &[points]);
}
