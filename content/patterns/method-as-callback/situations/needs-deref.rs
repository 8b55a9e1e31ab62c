fn main() {
    let tags = vec![String::from(" rust ")];
    let trimmed = tags.iter().map(str::trim);
}
