trait Block {}

struct Heading(&'static str);
struct Image(&'static str);

impl Block for Heading {}
impl Block for Image {}

trait Visit<B: ?Sized> {
    fn visit(&mut self, block: &B);
}

struct Markdown(Vec<String>);

impl Visit<Heading> for Markdown {
    fn visit(&mut self, heading: &Heading) {
        self.0.push(format!("# {}", heading.0));
    }
}

impl Visit<Image> for Markdown {
    fn visit(&mut self, image: &Image) {
        self.0.push(format!("![]({})", image.0));
    }
}

fn main() {
    let page: [&dyn Block; 2] = [&Heading("Route"), &Image("map.png")];
    let mut markdown = Markdown(Vec::new());
    for block in page {
        markdown.visit(block);
    }
    println!("{}", markdown.0.join("\n"));
}
