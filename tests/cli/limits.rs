//! Limits, memory, pipes and hostile text.

use crate::egz;

#[test]
fn a_number_may_be_as_long_as_the_limit() {
    let digits = "7".repeat(10_000_000);
    assert_eq!(egz("solve --indices", format!("1 2 {digits}")).answer(), "0 2\n");
    let outcome = egz("solve", format!("1 2 {digits}7"));
    assert!(outcome.fails(1).says("column 5").says("limit of 10000000").stderr.len() < 200);
}

#[test]
fn an_exponent_may_be_as_large_as_the_limit() {
    assert_eq!(egz("solve", "1e10000").answer().len(), 10_002);
    for number in ["1e10001", "0e-10001", "1e99999999999999999999999"] {
        egz("solve", number).fails(1).says("limit of 10000");
    }
}

#[test]
fn one_limit_holds_for_a_row_a_cell_and_a_string() {
    for (length, is_read) in [(19_999_000, true), (20_000_001, false)] {
        let long = "x".repeat(length);
        for (input, place) in [
            (format!("{{\"v\": 7,\n\"note\": \"\\\"{long}\"}}"), "line 2"),
            (format!("{{\"{long}\": 1, \"v\": 7}}"), "line 1"),
            (format!("v,note\n7,\"{long}\"\n"), "line 2"),
        ] {
            let outcome = egz("solve --column v", input);
            if is_read {
                assert_eq!(outcome.answer(), "7\n");
            } else {
                outcome.fails(1).says(place).says("limit of 20000000 bytes");
            }
        }
    }
}

#[test]
fn a_number_in_another_base_may_be_as_long_as_the_limit() {
    let digits = "f".repeat(10_000);
    assert_eq!(egz("solve", format!("0x{digits}")).answer().len(), 12_043);
    egz("solve", format!("0x{digits}f")).fails(1).says("limit of 10000 digits");
}

#[test]
fn quoted_text_is_short_and_escaped() {
    let outcome = egz("solve", format!("1 2 3\x1B[2J\u{202E}{}", "é".repeat(500)));
    outcome.fails(1).says("\"3\\u{1b}[2J\\u{202e}éé").says("é\"... is not a number");
    assert!(outcome.stderr.len() < 250);
    egz("solve", "\x1B]A fine title\x07\n5").says("\\u{1b}]A fine title\\u{7}").answer();
}

#[cfg(target_os = "linux")]
mod in_a_shell {
    use crate::{egz, shell};

    #[test]
    fn a_huge_n_line_allocates_nothing() {
        let solve = |n: &str| shell(&format!("ulimit -v 60000; \"$EGZ\" solve <<< $'{n}\\n1 2 3'"));
        solve("2000000000").fails(1).says("calls for 3999999999 values, but 3 follow");
        solve("2147483648").fails(1).says("must be from 1 to 2147483647");
        shell("(echo 2147483648; yes 1) | (ulimit -v 60000; \"$EGZ\" solve --format judge)")
            .fails(1)
            .says("must be from 1 to 2147483647");
    }

    #[test]
    fn too_little_memory_is_a_message() {
        // These run out while reading and while solving.
        for count in [99_999_999, 3_999_999] {
            let script = format!("yes 1 | head -n {count} | (ulimit -v 70000; \"$EGZ\" solve)");
            shell(&script).fails(1).says("not enough memory");
        }
    }

    /// Each limit runs out at another place, in the reader or after it.
    #[test]
    fn too_little_memory_for_the_values_never_aborts() {
        let vectors = format!(r#"{{"x": [{0}], "y": [{0}]}}"#, ["1"; 1_000_000].join(","));
        for (options, text) in [
            ("", "7\n".repeat(2_000_001)),
            ("", "12345678901234567890\n".repeat(600_001)),
            ("--group 2,1 --column x --column y", vectors),
        ] {
            let input = crate::file(text);
            let solve = format!("\"$EGZ\" solve {options} {}", input.path().display());
            let mut refusals = 0;
            for limit in (30_000..).step_by(8_000) {
                // Under the least limits the program cannot even be loaded.
                let script =
                    format!("ulimit -v {limit}; \"$EGZ\" --version > /dev/null || exit 9; {solve}");
                match shell(&script) {
                    outcome if outcome.status == 0 => break,
                    outcome if outcome.status == 9 => {}
                    outcome => refusals += outcome.fails(1).says("not enough memory").status,
                }
            }
            assert!(refusals > 0, "{options}");
        }
    }

    #[test]
    fn too_little_memory_is_no_verdict() {
        // These run out at different stages of reading the answer.
        for count in [8_000_000, 12_000_000, 50_000_000] {
            let verify = "\"$EGZ\" verify --json <(echo 1) -";
            let script = format!("yes 1 | head -n {count} | (ulimit -v 70000; {verify})");
            shell(&script).fails(1).says("not enough memory");
        }
    }

    /// The rule is in `docs/cli.md`, under Limits.
    #[test]
    fn verify_keeps_to_the_rule_for_memory() {
        const N: usize = 600_000;
        if shell("command time -f %M true").status != 0 {
            assert!(std::env::var_os("EGZ_NO_SKIPS").is_none(), "install GNU time");
            return eprintln!("SKIPPED: the peak of memory is measured by GNU time");
        }
        // With 19 digits a value is long, and takes more.
        for (digits, for_a_value) in [(9, 8), (19, 24 + 19)] {
            let first = 10_u64.pow(digits - 1);
            let values: Vec<u64> = (first..).step_by(3).take(2 * N - 1).collect();
            let input = crate::file(crate::line(&values));
            for style in ["", "--json"] {
                let text = egz(&format!("solve {style} {}", input.path().display()), "").stdout;
                let answer = crate::file(&text);
                let paths = format!("{} {}", input.path().display(), answer.path().display());
                let peak = |command: &str| -> usize {
                    let outcome = shell(&format!("command time -f %M \"$EGZ\" {command}"));
                    outcome.answer();
                    outcome.stderr.trim().parse::<usize>().unwrap() * 1024
                };
                let used = peak(&format!("verify {paths}")) - peak("solve <<< 1");
                let indices = if style.is_empty() { 0 } else { 8 * N };
                let matching = if digits > 18 { 16 * 3 * N + 40 * N } else { 8 * 3 * N };
                let rule = 3 * N * for_a_value + indices + matching + text.len();
                assert!(used < rule + (8 << 20), "{digits} digits {style}: {used} for {rule}");
            }
        }
    }

    #[test]
    fn an_endless_number_is_refused_without_reading_it_all() {
        shell("yes 1 | tr -d '\\n' | \"$EGZ\" solve").fails(1).says("limit of 10000000");
    }

    #[test]
    fn a_closed_pipe_ends_it_quietly() {
        for style in ["", "--json"] {
            let script =
                format!("seq 200001 | \"$EGZ\" solve {style} | true; exit ${{PIPESTATUS[1]}}");
            let outcome = shell(&script);
            assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
        }
    }

    #[test]
    fn a_failed_write_is_an_error() {
        for output in ["> /dev/full", "1< /dev/null"] {
            for command in [
                "solve",
                "partition --stream --modulus 2",
                "verify - <(echo 1 3)",
                "man",
                "completions zsh",
                "--help",
            ] {
                shell(&format!("\"$EGZ\" {command} <<< '1 2 3' {output}"))
                    .fails(1)
                    .says("cannot write the result");
            }
        }
    }

    fn on_a_terminal(command: &str) -> String {
        shell(&format!("TERM=xterm script -qec '{command}' /dev/null < /dev/null")).answer().into()
    }

    #[test]
    fn progress_shows_on_a_terminal_only() {
        let solve = "seq 3000001 | \"$EGZ\" solve > /dev/null";
        assert_eq!(shell(solve).stderr, "");
        assert!(on_a_terminal(solve).contains("reading"));
        assert_eq!(on_a_terminal(&format!("{solve} --quiet")), "");
    }

    #[test]
    fn a_terminal_is_told_what_was_read() {
        let said = on_a_terminal("(echo qty; seq 5) | \"$EGZ\" solve --column qty");
        assert!(
            said.contains("read 5 values from column \"qty\" of standard input; n = 3"),
            "{said}"
        );
    }

    #[test]
    fn one_ctrl_d_ends_typed_input() {
        // The keyboard stays open until the answer has come, so nothing else ends the input.
        let script = "coproc script -qec '\"$EGZ\" solve --json' /dev/null
            printf '1 2 3\\n\\4' >&${COPROC[1]}
            timeout 60 grep -m 1 indices <&${COPROC[0]}";
        assert!(shell(script).answer().contains("[1,3]"));
    }
}
