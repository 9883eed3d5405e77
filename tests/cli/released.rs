//! Files that a release read correctly, with the flags that it needed. Every later release must give
//! the same values, so that no new guess can take one away. **Add to these, and change none.**

use crate::numbers;
use crate::printed::read;

#[track_caller]
fn give_10_21_44(files: &[(&str, &str)]) {
    for (flags, file) in files {
        let outcome = read(flags, file);
        let values: Vec<i64> = numbers(&outcome.stdout);
        assert_eq!(
            (outcome.status, &values[..]),
            (0, &[10, 21, 44][..]),
            "{file:?}: {}",
            outcome.stderr
        );
    }
}

#[test]
fn since_0_1_0() {
    give_10_21_44(&[
        ("", "10 21 44"),
        ("", "10,21,44\r\n"),
        ("", "[10, 21, 44]"),
        ("", "Readings\n# volts\n10\n21\n4.4e1\n"),
        ("--column qty", "name,qty\na,10\nb,21\nc,44\n"),
        ("--column qty", "name;qty\na,b;10\nc;21\n;;\nd;44\n"),
        ("--column 2", "a\t10\nb\t21\nc\t44\n"),
        ("--column 2", "\"a, b\",10\n\"two\nlines\",21\nc,\"44\"\n"),
        ("--column qty", "size;qty\n5\" disk;10\nditto \";21\nditto \";44\n"),
        ("--column qty", "qty\n10\n\n21\n\n44\n"),
        ("--column 2", "name| qty\n| 10\n| 21\n| 44\n"),
        ("--column qty", "|| name || qty ||\n| a | 10 |\n| b | 21 |\n| c | 44 |\n"),
        ("--column qty", "|| name || qty ||\n| a|b | 10 |\n| b | 21 |\n| c|d|e | 44 |\n"),
        ("--column 2", "name| qty\n(pcs)| (pcs)\n3| 10\n3| 21\n7| 44\n"),
        ("--column qty", "qty;kind;\n10;a;none given\n21;b;1.5\n44;c;1.5\n"),
    ]);
}

#[test]
fn since_0_1_1() {
    give_10_21_44(&[
        ("--column qty", "day,qty,kind\n1,10,Partial\n2,21,Partial\n3,44,Total"),
        ("--column 1", "10 apple\n21 pear\n44 sum"),
        ("--column qty", "id,qty,price,note\n1,10,3,\n2,21,3,\n3,44,3,\n,,9,total"),
        ("--column qty", "{\"unit\": \"mV\"}\ntime,qty\n1,10\n2,21\n3,44"),
        ("--column qty --stream", "{\"unit\": \"mV\"}\ntime,qty\n1,10\n2,21\n3,44"),
        ("--column qty", "{\"name\": \"qty\"}\n{\"unit\": \"mV\"}\ntime,qty\n1,10\n2,21\n3,44"),
        ("--column qty", "{\"unit\": mV}\ntime,qty\n1,10\n2,21\n3,44"),
        ("", "{\"unit\": \"mV\"}\n10 21 44"),
        ("", "{\"unit\": \"mV\"}\n[10, 21, 44]"),
        ("--column 2", "{\"a\":\"x\"}\t10\n{\"a\":\"y\"}\t21\n{\"a\":\"z\"}\t44"),
        ("--column v", "| k | v |\n| - | - |\n| a | 10 |\n|---|---|\n| b | 21 |\n| c | 44 |\n"),
        ("--column 2", "-  --\na  10\nb  21\nc  44\n-  --\n"),
        ("--column 2", "0    10\n1    21\n2    44\nName: v, dtype: int64\n"),
        ("--header --column 2025", "2024,2025\n7,10\n8,21\n9,44"),
        ("--delimiter : --column 2", "a:10\nb:21\nc:44"),
        ("", "int v[] = {10, 21, 44};"),
    ]);
}

#[test]
fn since_0_1_2() {
    give_10_21_44(&[
        ("--column v", r#"{"n": 2, "v": [10, 21, 44], "w": [1.5, null, {"v": 4}]}"#),
        ("--column v", "{\"v\": 10}\n{\"v\": \"21\"}{\"v\": 4.4e1}"),
        ("--column v", r#"{"v": {"7": 10, "3": 21, "5": 44}}"#),
        ("--column a.b", r#"{"a": {"b": 10}} {"a.b": 21} {"m": {"a.b": 0}, "a": [{"b": 44}]}"#),
        ("--column years.2024", r#"{"years": {"2023": [1], "2024": [10, 21, 44]}}"#),
        (
            "--column v",
            "┌───────┐\n│   v   │\n│ int32 │\n├───────┤\n│    10 │\n│    21 │\n│    44 │\n└───────┘\n",
        ),
        ("--column 2", "- 10\n- 21\n- 44\n"),
        ("--column v", "| v | k |\n|---|---|\n| 10 | a |\n|--|\n| 21 | b |\n| 44 | c |\n"),
        ("--column v", "| v | k |\n|---|---|\n| 10 | a |\n|-|-|-|\n| 21 | b |\n| 44 | c |\n"),
        ("--column v", "k,v\na,10\nb,21\nc,44\nName: x,3, dtype: int64\n"),
        ("--column v", "| k | v |\n|---|---|\n| a | 10 |\n| - | - |\n| b | 21 |\n| c | 44 |\n"),
        ("--column 2", "|| k || v || n ||\n| a | 10 | x |\n| b | 21 | x|y |\n| c | 44 | x |\n"),
        ("--column 2", "Sales | all | north | draft\n| a | 10 |\n| b | 21 |\n| c | 44 |\n"),
    ]);
}

#[test]
fn since_0_1_5() {
    give_10_21_44(&[
        ("--column qty", "name,qty,sizes\nAda,10,38;40\nBob,21,36;42\nCy,44,41;43"),
        ("--column 2 --header", "name,qty,sizes\nAda,10,38;40\nBob,21,36;42\nCy,44,41;43"),
        (
            "--column qty",
            "Site: A; unit: g\n\"note\",\"qty\",\"Last\nseen\"\n0,10,\"x\"\n1,21,\"y\"\n2,44,\"z\"",
        ),
        (
            "--column 2",
            "Site: A; unit: g\n\"id\",\"Qty\n(g)\"\n\"0\",\"10\"\n\"1\",\"21\"\n\"2\",\"44\"",
        ),
        ("--column v", r#"{"\ud83d": 1, "v": [10, 21, 44]}"#),
        ("", "[10,21,\n44]"),
    ]);
}
