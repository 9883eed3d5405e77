//! Cuts readings into batches with whole-number means: `cargo run --example partition`.

const BATCH: usize = 4;

fn main() -> Result<(), egz::Error> {
    // 4 divides both the number of readings and their sum, so none is left over.
    let readings: [u16; 16] = [21, 19, 22, 20, 23, 18, 20, 25, 19, 21, 22, 24, 17, 20, 23, 22];
    let mut indices: [u32; 16] = [0; 16];
    let mut workspace = [0_u32; egz::partition_workspace_words(BATCH)];

    let blocks = egz::partition(BATCH, &readings, &mut indices, &mut workspace)?;
    let mut seen = vec![0; readings.len().div_ceil(32)];
    egz::verify_partition(BATCH, &readings, blocks, &mut seen)?;
    for block in blocks.chunks(BATCH) {
        let batch: Vec<u16> = block.iter().map(|&index| readings[index as usize]).collect();
        println!("{batch:?} has the mean {}", batch.iter().sum::<u16>() / BATCH as u16);
    }
    Ok(())
}
