#[derive(Debug)]
struct OutOfStock;

fn reserve() -> Result<(), OutOfStock> {
    Err(OutOfStock)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    reserve()?;
    Ok(())
}
