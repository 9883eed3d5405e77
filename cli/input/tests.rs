//! Properties of the reader. `tests/cli` has a case for each form.

use super::{Commas, Delimiter, Error, Format, Found, Options, Shape, has_head};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Gives at most the stated number of bytes at a time.
struct Trickle<'a>(&'a [u8], usize);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = self.1.min(buffer.len());
        self.0.read(&mut buffer[..length])
    }
}

fn read_by(step: usize, bytes: &[u8], options: Options) -> Result<Vec<String>, Error> {
    let found = super::read(Trickle(bytes, step), &options, Found::default(), |_| false)?;
    assert!(found.notes.iter().all(|note| note.len() < 600));
    Ok((0..found.numbers.len()).map(|index| found.numbers.get(index).to_string()).collect())
}

fn read(bytes: &[u8], options: Options) -> Result<Vec<String>, Error> {
    read_by(usize::MAX, bytes, options)
}

/// An integer in plain decimal, and one of the ways to write it.
fn spelled() -> impl Strategy<Value = (String, String)> {
    let digits = prop_oneof!["[1-9][0-9]{0,3}", "[1-9][0-9]{16,20}", "[1-9][0-9]{0,60}0{0,9}"];
    (digits, any::<bool>(), 0..8).prop_map(|(digits, negative, form)| {
        let (sign, (first, rest)) = (if negative { "-" } else { "" }, digits.split_at(1));
        let text = match form {
            0 => format!("{}00{digits}", if negative { "\u{2212}" } else { "+" }),
            1 => format!("{sign}{digits}.0"),
            2 => format!("{sign}{first}.{rest}000e+{:02}", rest.len()),
            3 => format!("{sign}{digits}000E-3"),
            4 => format!("\"{sign}{digits}\""),
            _ => format!("{sign}{digits}"),
        };
        (format!("{sign}{digits}"), text)
    })
}

fn encode(text: &str, encoding: u8) -> Vec<u8> {
    let marked = format!("\u{FEFF}{text}");
    match encoding {
        0 => marked.into_bytes(),
        1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.into(),
    }
}

#[rustfmt::skip]
const PIECES: [&str; 45] = [
    "0", "1", "3", "234", "000", "-", "+", ".", "e", "e9999", ",", ",", ";", " ", " ", "\t", "\n",
    "\n", "\r", "\"", "'", "#", "[", "]", "{", "}", "(", ")", "|", "---", "x", "value", "2024", "=",
    "\u{2212}", "\u{A0}", "#N/A", "\u{FEFF}", "99999999999999999999", "0x", "u", "/*", "*/",
    "np.int8(", "(3 rows)",
];

#[test]
fn a_stream_may_begin_with_half_a_comment() {
    let options = Options { shape: Shape::Any, stream: true, ..Options::default() };
    assert_eq!(read_by(4, b"// 12 34\n5\n", options), Ok(vec!["5".into()]));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1961),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn formatting_then_reading_is_the_identity(
        mut values in prop::collection::vec(spelled(), 1..20),
        separators in prop::collection::vec(
            select(&[" ", "\t", ", ", ";", "\n", "\r\n", "\r", ",\n", "\n\n", " # 7, 8\n"][..]), 20),
        title in select(&["", "", "Readings of 2024\n\n", "# 1 2\n"][..]),
        (open, close) in select(&[("", ""), ("", "\n"), ("[", "]"), ("{ ", ",\n}\n")][..]),
        (judge, encoding) in (any::<bool>(), 0..5_u8),
    ) {
        values.truncate(values.len() - 1 + values.len() % 2);
        let n_line = if judge { format!("{}\n", values.len().div_ceil(2)) } else { String::new() };
        let mut text = format!("{title}{n_line}{open}{}", values[0].1);
        for ((_, spelling), separator) in values[1..].iter().zip(separators) {
            text = text + separator + spelling;
        }
        // A first value with a line to itself can look like an n line.
        let lone = !judge && open.is_empty();
        // Under a title, an n line can look like the first value of a column.
        let said = (judge && !title.is_empty()).then_some(Format::Judge);
        let options = Options { format: lone.then_some(Format::List).or(said), as_is: true, ..Options::default() };
        let plain: Vec<String> = values.into_iter().map(|value| value.0).collect();
        prop_assert_eq!(read(&encode(&(text + close), encoding), options), Ok(plain));
    }

    #[test]
    fn a_column_reads_back(
        values in prop::collection::vec(spelled(), 1..20),
        delimiter in select(&[",", ";", "\t", "   ", ", "][..]),
        label in select(&["Alice", "17", "\"a, b; c\"", "2024-01-05"][..]),
        end in select(&["\n", "\r\n", "\r", "\n\n"][..]),
        title in select(&["", "Readings of 2024\n", "# 1 2\n"][..]),
        column in select(&["2", "value"][..]),
    ) {
        let row = |a: &str, b: &str| [a, b, "x"].join(delimiter) + end;
        let rows: String = values.iter().map(|value| row(label, &value.1)).collect();
        let text = format!("{title}{}{rows}", row("id", "value"));
        let options = Options { shape: Shape::Any, columns: &[column.into()], ..Options::default() };
        let plain: Vec<String> = values.into_iter().map(|value| value.0).collect();
        prop_assert_eq!(read(text.as_bytes(), options), Ok(plain), "{:?}", text);
    }

    /// A stream is scanned as it arrives, so here every byte ends a piece. Advice is left out, since
    /// it is found by trying flags on what has arrived.
    #[test]
    fn where_the_reads_cut_the_text_changes_nothing(
        pieces in prop::collection::vec(select(&PIECES[..]), 0..12),
        (head, column) in select(&[("5 9\n5 9\n", None), ("[5, 9,\n5, 9,\n", None), ("5,9\n5,9\n", Some("2")), ("{\"v\": [5, 9]}\n", Some("v"))][..]),
        commas in select(&[Commas::Separate, Commas::Thousands][..]),
        step in 1..4_usize,
    ) {
        let text = format!("{}{}", head.repeat(3), pieces.concat()).replace("\n[5", "\n5");
        let columns: Vec<String> = column.map(String::from).into_iter().collect();
        let (commas, delimiter) = (Some(commas), (column == Some("2")).then_some(Delimiter::Byte(b',')));
        let options = Options { shape: Shape::Any, commas, delimiter, columns: &columns, stream: true, as_is: true, ..Options::default() };
        let without_advice = |error| match error {
            Error::Refused(refusal) => format!("{}{}", refusal.place, refusal.cause),
            other => other.to_string(),
        };
        let whole = read(text.as_bytes(), options).map_err(without_advice);
        prop_assert_eq!(read_by(step, text.as_bytes(), options).map_err(without_advice), whole, "{:?}", text);
    }

    #[test]
    fn any_text_is_read_or_refused_with_a_place(
        pieces in prop::collection::vec(select(&PIECES[..]), 0..24),
        noise in prop::collection::vec(any::<u8>(), 0..3),
        shape in select(&[Shape::Odd, Shape::Modulo(3), Shape::Steps(3), Shape::Rows(2)][..]),
        commas in select(&[None, None, Some(Commas::Thousands), Some(Commas::Decimal)][..]),
        column in prop::option::of(select(&["1", "2", "value"][..])),
    ) {
        let bytes = [pieces.concat().as_bytes(), &noise].concat();
        let columns: Vec<String> = column.map(String::from).into_iter().collect();
        match read(&bytes, Options { shape, commas, columns: &columns, ..Options::default() }) {
            Ok(values) => prop_assert!(!values.is_empty()),
            Err(error @ Error::Refused(_)) => {
                let message = error.to_string();
                prop_assert!(message.starts_with("line ") || message.contains("even count"), "{}", message);
                prop_assert!(!message.contains(char::is_control));
            }
            Err(error) => prop_assert!(false, "{error}"),
        }
    }
}

#[test]
fn a_stream_waits_until_its_layout_shows() {
    let column = ["v".to_string()];
    let list = Options { stream: true, ..Options::default() };
    let table = Options { columns: &column, ..list };
    for (text, options, is_enough) in [
        ("10 21", list, true),
        (r#"{"v": [10"#, table, true),
        ("k,v\na,10\nb,21\n", table, true),
        // Each of these may yet turn out to be JSON, a title or names.
        ("[", list, false),
        ("k,v\na,10\nb,2", table, false),
        (r#"{"w": [10"#, table, false),
    ] {
        assert_eq!(has_head(text.as_bytes(), &options), is_enough, "{text:?}");
    }
}

#[test]
fn a_line_that_is_cut_short_is_not_skipped() {
    let options = Options { stream: true, ..Options::default() };
    for text in ["Table 1\nPart 2\nreadings 7 8 9 5\n10 21", "Table 1\nPart 2\n// 7 8 9 5\n10 21"] {
        for step in 1..text.len() {
            // It may be refused, but its end must not pass for values.
            let values =
                read_by(step, text.as_bytes(), options).unwrap_or(vec!["10".into(), "21".into()]);
            assert_eq!(values, ["10", "21"], "{text:?} by {step}");
        }
    }
}
