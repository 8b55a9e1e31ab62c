struct Thumbnail(String);

#[must_use]
struct ThumbnailBuilder {
    width: u32,
    quality: u8,
    blur: u8,
}

impl ThumbnailBuilder {
    fn new(width: u32) -> Self {
        Self {
            width,
            quality: 80,
            blur: 0,
        }
    }

    fn quality(self, quality: u8) -> Self {
        Self { quality, ..self }
    }

    fn blur(self, blur: u8) -> Self {
        Self { blur, ..self }
    }

    fn build(self) -> Result<Thumbnail, &'static str> {
        let (w, q, b) = (self.width, self.quality, self.blur);
        if q > 100 {
            return Err("quality is over 100");
        }
        Ok(Thumbnail(format!("/thumb?w={w}&q={q}&blur={b}")))
    }
}

fn main() -> Result<(), &'static str> {
    for save_data in [false, true] {
        let mut builder = ThumbnailBuilder::new(320).blur(2);
        if save_data {
            builder = builder.quality(40);
        }
        println!("{}", builder.build()?.0);
    }
    Ok(())
}
