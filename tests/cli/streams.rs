//! Endless and slow input.

use crate::support::check;
use crate::{egz, line, numbers, shell};

#[test]
fn solve_stops_when_it_has_enough() {
    for producer in ["yes 7", "yes 7 | tr '\\n' ' '", "yes 7 | tr '\\n' ,", "yes 7 7"] {
        let outcome = shell(&format!("{producer} | \"$EGZ\" solve --stream --modulus 3"));
        assert_eq!(outcome.answer(), "7 7 7\n");
    }
    let table = shell("(echo a,b; yes 1,7) | \"$EGZ\" solve --stream --modulus 2 --column b");
    assert_eq!(table.answer(), "7 7\n");
    assert_eq!(egz("solve --stream --modulus 2", "1 2 3 junk").answer(), "1 3\n");
    assert_eq!(egz("solve --stream --modulus 2", "2\n1 2 3").answer(), "1 3\n");
    egz("solve --stream --modulus 3", "1 2 3").fails(1).says("n = 3 needs 5");
}

#[test]
fn memory_follows_the_modulus() {
    // As values, these would take 80 MB.
    let run = |command| {
        shell(&format!(
            "yes 1 1 1 1 1 | head -n 2000000 | (ulimit -v 60000; \"$EGZ\" {command}) | tail -n 1"
        ))
    };
    assert_eq!(run("solve --modulus 5").says("first 9 of 10000000").answer(), "1 1 1 1 1\n");
    run("partition --stream --modulus 999").says("1009 of 10000000 values are left");
}

#[test]
fn a_streamed_partition_has_as_many_blocks() {
    let values: Vec<i64> = (0..60_000).map(|i| i * i % 1009 - 400).collect();
    for n in [1, 2, 12, 4099, 30_000] {
        let command = format!("partition --stream --modulus {n}");
        let indices: Vec<u32> =
            numbers(egz(&format!("{command} --indices"), line(&values)).answer());
        check::partition(n, &values, &indices);
        let chosen: Vec<i64> = indices.iter().map(|&index| values[index as usize]).collect();
        assert_eq!(numbers::<i64>(egz(&command, line(&values)).answer()), chosen);
    }
    let long = format!("1{0} 7 3{0}", "0".repeat(30));
    assert_eq!(
        egz("partition --stream --modulus 2", &long).answer(),
        long.replace(" 7", "") + "\n"
    );
    let nine = egz("partition --stream --modulus 3", "1 2 3 4 5 6 7 8 9");
    assert_eq!(nine.says("0 of 9 values are left").answer().lines().count(), 3);
    egz("partition --stream --modulus 3", "1 2 3 4").fails(1).says("n = 3 needs 5");
}

#[test]
fn an_error_can_follow_blocks() {
    let outcome = egz("partition --stream --modulus 2", "1 3 4\n2 x");
    assert_eq!((outcome.says("line 2, column 3").status, &outcome.stdout[..]), (1, "1 3\n"));
}

#[test]
fn a_closed_pipe_ends_a_stream_quietly() {
    let outcome =
        shell("yes 7 | \"$EGZ\" partition --stream --modulus 2 | head -n 1; exit ${PIPESTATUS[1]}");
    assert_eq!((outcome.answer(), &outcome.stderr[..]), ("7 7\n", ""));
}

#[test]
fn a_slow_producers_blocks_are_not_held_back() {
    // Each line is written only once the block before it has been read.
    let script = "coproc \"$EGZ\" partition --stream --modulus 2
        for values in '1 3 8' '2 5' '9 4'; do
            echo $values >&${COPROC[1]}
            read -t 60 block <&${COPROC[0]} && echo $block
        done";
    assert_eq!(shell(script).answer(), "1 3\n8 2\n5 9\n");
}
