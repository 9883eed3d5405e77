//! Solves in buffers on the stack: `cargo run --example solve`.

const N: usize = 10;

fn main() -> Result<(), egz::Error> {
    let values: [i32; 2 * N - 1] = std::array::from_fn(|i| (i as i32 - 7).pow(3) + 1);
    let mut indices: [u32; N] = [0; N];
    let mut workspace = [0_u32; egz::workspace_words(N)];

    let chosen = egz::solve(N, &values, &mut indices, &mut workspace)?;
    egz::verify(N, &values, chosen)?;
    let chosen: Vec<i32> = chosen.iter().map(|&index| values[index as usize]).collect();
    println!("{chosen:?} sum to {}", chosen.iter().sum::<i32>());
    Ok(())
}
