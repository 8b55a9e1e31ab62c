struct BadTag {
    word: String,
}

fn hashtags(post: &str) -> Result<Vec<String>, BadTag> {
    let lower = post.to_lowercase();
    let mut tags = Vec::new();
    for word in lower.split(' ') {
        if let Some(tag) = word.strip_prefix('#') {
            if tag.contains('#') {
                let word = word.to_string();
                return Err(BadTag { word });
            }
            tags.push(tag.to_string());
        }
    }
    Ok(tags)
}

fn main() {
    for post in ["Out now #Jazz #Vinyl", "Tonight #Live#Free"] {
        match hashtags(post) {
            Ok(tags) => println!("tags: {}", tags.join(", ")),
            Err(error) => println!("bad tag: {}", error.word),
        }
    }
}
