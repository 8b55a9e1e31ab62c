struct Chart {
    height: u32,
}

impl Chart {
    fn height(&mut self, height: u32) {
        self.height = height;
    }

    fn build(&self) -> String {
        format!("<svg height={}>", self.height)
    }
}

fn main() {
    println!("{}", Chart { height: 0 }.height(200).build());
}
