//! What other programs print.

use crate::{Outcome, egz, egz_with, numbers};

/// Blocks of one are the values that were read, in order.
pub fn read(options: &str, input: &str) -> Outcome {
    egz(&format!("partition --modulus 1 {options}"), input)
}

#[track_caller]
pub fn reads(options: &str, inputs: &[&str]) {
    for input in inputs {
        let outcome = read(options, input);
        assert_eq!(numbers::<i64>(&outcome.stdout), [10, 21, 33], "{input:?}: {}", outcome.stderr);
    }
}

#[test]
fn pandas() {
    reads(
        "--column 2",
        &[",0\n0,10\n1,21\n2,33", ",0,1\n0,10,5\n1,21,6\n2,33,7\n", "    0\n0  10\n1  21\n2  33\n"],
    );
    reads(
        "--column 2",
        &[
            "0    10\n1    21\n2    33\ndtype: int64",
            "a    10\nb    21\nc    33\nName: v, dtype: int16\n",
        ],
    );
    reads(
        "--column qty",
        &[
            "   qty  unit price\n0   10           7\n1   21           8\n2   33           9",
            "   unit price  qty\n0           7   10\n1           8   21\n2           9   33\n\n[3 rows x 2 columns]\n",
            "    qty  b\nid        \n5    10  1\n6    21  1\n9    33  1\n",
            ",qty\n0,10\n1,21\n2,33\n",
        ],
    );
    read("", "    qty\nid     \n5    10\n1    21\n9    33\n").fails(1).says("--column");
    read("--column 1", ",qty\n0,10\n1,21\n2,33\n").fails(1).says("may only number the rows");
    let frame = "   qty  unit price\n0    7          10\n1    8          21\n2    9          33";
    assert_eq!(egz_with(&["solve", "--column", "unit price"], frame).answer(), "21 33\n");
    for input in [
        ",0\n0,10\n1,21\n2,33",
        "    0\n0  10\n1  21\n2  33",
        "0    10\n1    21\n2    33\ndtype: int64",
    ] {
        read("", input).fails(1).says("--column");
    }
}

#[test]
fn a_column_is_the_one_that_stands_under_its_name() {
    let tables = [
        "   qty first name\n0   10        Ada\n1   21        Bob\n2   33        Eve",
        " qty  year name\n  10  2011  Ada\n  21  2024  Bob\n  33  2010  Eve",
        "   qty          when\n0   10 3 May 01:00\n1   21 4 May 05:00\n2   33 5 May 09:00",
        "a       qty\n7  5     10\n4  6     21\n1  2     33",
        "Disk  Size  qty Mounted on\nsda    500   10 /\nsdb     70   21 /a\nsdc      9   33 /b",
    ];
    reads("--column qty", &tables);
    reads("--column 1", &[" qty    name\n  10 Flo Gus\n  21 Gus Bob\n  33 Bob Bob"]);
    let names = "   name  year  qty\n Di Bob  1992   10\n Flo Cy  2011   21\nFlo Bob  2020   33";
    read("--column 3", names).fails(1).says("two ways");
    let rooms = "   room  qty\nRoom 41   10\nRoom 80   21\nRoom 21   33";
    reads("--column qty", &[rooms]);
    reads("--column 2", &[rooms]);
    let visits = "name    room qty\n Eve Room 76  10\n Bob Room 55  21\n Bob Room 61  33";
    read("--column 3", visits).fails(1).says("line 2").says("space inside a cell");
}

#[test]
fn r() {
    reads("", &["[1] 10 21 33", " [1] 10 21\n [3] 33\n", "c(10, 21, 33)", "x <- c(10L, 21L, 33L)"]);
    reads(
        "--column a",
        &[
            "\"a\" \"b\"\n\"1\" 10 7\n\"2\" 21 8\n\"3\" 33 9",
            "\"a\"\n\"1\" 10\n\"2\" 21\n\"3\" 33",
            "\"\",\"a\"\n\"1\",10\n\"2\",21\n\"3\",33",
            "b,a\n1,7,10\n2,8,21\n3,9,33",
            "b\ta\n1\t7\t10\n2\t8\t21\n3\t9\t33",
            "   a b\n1 10 7\n2 21 8\n3 33 9",
        ],
    );
    egz("solve --modulus 2", "\"x\"\n\"1\" 40\n\"2\" 91\n\"3\" 23").fails(1).says("--column");
}

#[test]
fn databases_and_markdown() {
    let tables = [
        " k | v  \n---+----\n 1 | 10\n 2 | 21\n 3 | 33\n(3 rows)\n\n",
        "| k | v |\n|---|--:|\n| 1 | 10 |\n| 2 | 21 |\n| 3 | 33 |\n",
        "k | v\n--- | ---\na | 10\nb | 21\nc | 33\n",
        "+---+----+\n| k | v  |\n+---+----+\n| 1 | 10 |\n| 2 | 21 |\n| 3 | 33 |\n+---+----+\n",
        "┌───┬────┐\n│ k │ v  │\n├───┼────┤\n│ 1 │ 10 │\n│ 2 │ 21 │\n│ 3 │ 33 │\n└───┴────┘\n",
        "k  v \n-  --\n1  10\n2  21\n3  33\n",
        "k|v\n1|10\n2|21\n3|33\n",
    ];
    reads("--column v", &tables);
    reads("--column 2", &tables);
    reads("--column 2", &["1|10\n2|21\n3|33"]);
    for footer in ["(3 rows affected)", "3 rows selected.", "3 record(s) returned", "Page 1 of 1"] {
        let table = |gap: &str| format!("k{gap}v\na{gap}10\nb{gap}21\nc{gap}33\n\n{footer}");
        reads("--column v", &[&table(","), &table("  ")]);
    }
    reads("", &[" v  \n----\n 10\n 21\n 33\n(3 rows)\n"]);
    for table in tables.iter().chain(&["1|10\n2|21\n3|33"]) {
        read("", table).fails(1).says("--column");
    }
}

#[test]
fn literals() {
    reads(
        "",
        &[
            "(10, 21, 33)",
            "array([10, 21, 33], dtype=int16)",
            "array([10, 21,\n       33], shape=(3,), dtype=uint8)\n",
            "array([10, 21, 33], shape=(3,))",
            "Out[3]: array([10, 21, 33])",
            "deque([10, 21, 33], maxlen=5)",
            "dict_values([10, 21, 33])",
            "std::array<int, 3> v{10, 21, 33};",
            "[np.int64(10), np.int64(21), np.int64(33)]",
            "(np.uint16(10), np.uint16(21), np.uint16(33))",
            "Int32Array(3) [ 10, 21, 33 ]",
            "array('h', [10, 21, 33])",
            "values = [10, 21, 33]",
            "const int v[3] = {10u, 21u, 33u};",
            "static const uint64_t v[] = {\n    10ULL, /* 1 */\n    0x15, // 2\n    33L,\n};\n",
            "let v: [u8; 3] = [10, 21, 33];",
            "$1 = {10, 21, 33}",
            "0x0A 0x15 0x21",
            "0b1010 0o25 0X21",
        ],
    );
    assert_eq!(read("", &format!("[{}]\n", "np.int64(7), ".repeat(99))).answer(), "7\n".repeat(99));
    assert_eq!(read("", "-0xFFFFFFFFFFFFFFFFFF").answer(), "-4722366482869645213695\n");
    read("", "{010, 021, 033}").says("octal");
    read("", "int v[] = {010, 021, 033};").fails(1).says("octal");
    for shortened in ["[10 21 ... 33]", "array([10, 21, ..., 33])"] {
        read("", shortened).fails(1).says("values are left out");
    }
}

#[test]
fn numbered_rows() {
    for input in [
        "0\t10\n1\t21\n2\t33\n3\t47\n4\t52",
        "     1\t10\n     2\t21\n     3\t33\n     4\t4\n     5\t52\n",
    ] {
        egz("solve --modulus 3", input).fails(1).says("--column").says("--format list");
        egz("solve --modulus 3 --format list", input).answer();
    }
    egz("solve", "1 10 7\n2 21 8\n3 33 9").says("--column").says("--format list");
    for list in ["1 2 3\n4 5 6\n7 8 9", "2\n3 4 5", "5 9 2 7\n3 8 1 1\n4"] {
        let outcome = egz("solve", list);
        assert_eq!((outcome.status, &outcome.stderr[..]), (0, ""));
    }
}

#[test]
fn flags_for_what_cannot_be_guessed() {
    reads("--header --column 2", &["2024,2025\n7,10\n8,21\n9,33"]);
    reads("--header --column 2025", &["2024,2025\n7,10\n8,21\n9,33"]);
    reads("--header", &["2024\n10\n21\n33"]);
    read("--column 2", "2024,2025\n7,10\n8,21\n9,33").says("--header");
    reads("--delimiter : --column 2", &["a:10\nb:21\nc:33"]);
    reads("--delimiter :", &["10:21:33"]);
    reads("--delimiter tab --column 2", &["a,1\t10\nb,2\t21\nc,3\t33"]);

    let tickets = "k,v\n#1,10\n#2,21\n3,33";
    reads("--no-comments --column v", &[tickets]);
    read("--column v", tickets).fails(1).says("--no-comments");
    assert_eq!(read("--column v --as-is", tickets).answer(), "33\n");
}

#[test]
fn a_commented_row_with_a_value_is_refused_whatever_its_width() {
    for row in ["#1,10", "#1,10,x,y"] {
        let table = format!("k,v,w\n{row}\nb,33,z");
        read("--column v", &table).fails(1).says("--no-comments");
    }
    reads("--column v", &["k v\n# 3 rows follow\na 10\nb 21\nc 33"]);
}

#[test]
fn a_bar_that_ends_an_empty_first_cell_is_no_frame() {
    reads("--column 2", &["k|v\n|10\n|21\n|33", "a|10\n|21\n|33"]);
    reads("--column v", &[" k | v\n---+----\n   | 10\n   | 21\n   | 33\n(3 rows)\n"]);
}

#[test]
fn polars_and_duckdb() {
    let polars = "shape: (3, 1)\n┌─────┐\n│ v   │\n│ --- │\n│ i64 │\n╞═════╡\n│ 10  │\n│ 21  │\n│ 33  │\n└─────┘";
    let wide = "shape: (3, 2)\n┌─────┬─────┐\n│ v   ┆ k   │\n│ --- ┆ --- │\n│ i64 ┆ str │\n╞═════╪═════╡\n\
                │ 10  ┆ a b │\n│ 21  ┆ c   │\n│ 33  ┆ d   │\n└─────┴─────┘\n";
    let duckdb =
        "┌───────┐\n│   v   │\n│ int32 │\n├───────┤\n│    10 │\n│    21 │\n│    33 │\n└───────┘\n";
    let counted = [format!("{duckdb}  3 rows\n"), duckdb.replace('└', "├───────┤\n│3 rows │\n└")];
    let dashed = wide.replace("│ 21 ", "├╌╌╌╌╌┼╌╌╌╌╌┤\n│ 21 ");
    let tables = [polars, wide, &dashed, duckdb, &counted[0], &counted[1]];
    reads("--column v", &tables);
    reads("--column 1", &tables);
    reads("--column 2", &["shape: (3, 2)\n| k | v |\n| a, b | 10 |\n| c, d | 21 |\n| e, f | 33 |"]);
    reads("", &["shape: (3,)\nSeries: 'v' [i64]\n[\n\t10\n\t21\n\t33\n]"]);
    for table in tables {
        read("", table).fails(1).says("--column");
    }
    let grid = "+-----+\n| v   |\n+=====+\n| NaN |\n+-----+\n| 21  |\n+-----+\n";
    read("--column v", grid).fails(1).says("\"NaN\" is not a number");
}

#[test]
fn a_table_with_rows_left_out() {
    for table in [
        "│ v   │\n│ --- │\n│ i64 │\n╞═════╡\n│ 10  │\n│ …   │\n│ 33  │\n",
        "│ v     │\n│ int32 │\n├───────┤\n│    10 │\n│     · │\n│    33 │\n",
        "k   v\n0  10\n1  21\n   ..\n9  33\n",
        "+-+--+\n|k| v|\n+-+--+\n|a|10|\n|b|21|\n+-+--+\nonly showing top 2 rows\n",
        "k v\na 10\nb 21\n# i 90 more rows\n",
    ] {
        read("--column v", table).fails(1).says("values are left out");
    }
}
