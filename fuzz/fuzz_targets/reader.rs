//! Any bytes are read or refused with a clean message, and what is read reads back the same.
#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../../cli/input/mod.rs"]
mod input;

use input::{Commas, Error, Format, Options, Reader, Shape};

fn finish(reader: &mut Reader) -> Result<(), Error> {
    while reader.advance()? {}
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [a, b, c, file @ ..] = bytes else { return };
    let [a, b, c] = [*a, *b, *c].map(usize::from);
    let columns = ["2".to_string(), "a".to_string(), "1".to_string()];
    let options = Options {
        shape: [Shape::Odd, Shape::Modulo(2), Shape::Steps(3), Shape::Rows(2), Shape::Any][a % 5],
        format: [None, Some(Format::Judge), Some(Format::List)][a / 5 % 3],
        commas: [None, Some(Commas::Separate), Some(Commas::Thousands), Some(Commas::Decimal)]
            [b % 4],
        columns: &columns[[0..0, 0..0, 0..1, 1..2, 2..3, 0..2][b / 4 % 6].clone()],
        header: c & 1 != 0,
        no_comments: c & 2 != 0,
        stream: c & 4 != 0,
        delimiter: [None, None, None, Some(b':'), Some(b','), Some(b' '), Some(b'|'), Some(b'#')]
            [c / 8 % 8],
        ..Options::default()
    };
    // The file comes in two reads.
    let (front, back) = file.split_at(file.len() * (c / 64) / 4);
    let open = || Reader::new("", std::io::Read::chain(front, back), options);
    let mut reader = open();
    let result = finish(&mut reader);
    let refusal = if let Err(Error::Refused(message)) = &result { Some(message) } else { None };
    for message in reader.notes.iter().chain(refusal) {
        assert!(message.len() < 1000 && !message.contains(char::is_control));
    }

    let (Ok(()), numbers) = (result, reader.numbers()) else { return };
    let plain: String =
        (0..numbers.len().min(50)).map(|i| format!("{} ", numbers.get(i))).collect();
    let mut again =
        Reader::new("", plain.as_bytes(), Options { shape: Shape::Any, ..Options::default() });
    finish(&mut again).unwrap();
    assert_eq!(again.count(), Some(numbers.len().min(50)));
    for (index, text) in plain.split_whitespace().enumerate() {
        assert_eq!(again.numbers().get(index), numbers.get(index));
        if let Ok(value) = text.parse::<i128>() {
            assert_eq!(i128::from(numbers.get(index).residue(1009)), value.rem_euclid(1009));
        }
    }
    if let Some(last) = numbers.len().checked_sub(1) {
        assert!(reader.place_by_reading_again(open(), last, String::new()).starts_with(": line "));
    }
});
