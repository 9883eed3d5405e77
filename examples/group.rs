//! Finds 9 of 17 grid points whose sum is zero modulo 3 in both coordinates:
//! `cargo run --example group`.

const ORDERS: [u32; 2] = [3, 3];

fn main() -> Result<(), egz::Error> {
    let points: [[i32; 2]; 17] = std::array::from_fn(|i| [i * i % 7, i * 5 % 11].map(|c| c as i32));
    let mut indices: [u32; 9] = [0; 9];
    let mut workspace = [0_u32; egz::group_workspace_words(&ORDERS)];

    let rows = egz::solve_group(&ORDERS, points.as_flattened(), &mut indices, &mut workspace)?;
    egz::verify_group(&ORDERS, points.as_flattened(), rows)?;
    let chosen: Vec<[i32; 2]> = rows.iter().map(|&row| points[row as usize]).collect();
    println!("{chosen:?}");
    Ok(())
}
