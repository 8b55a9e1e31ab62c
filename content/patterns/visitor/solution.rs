trait Block {
    fn accept(&self, visitor: &mut dyn Visitor);
}

trait Visitor {
    fn heading(&mut self, heading: &Heading);
    fn image(&mut self, image: &Image);
}

struct Heading(&'static str);
struct Image(&'static str);

impl Block for Heading {
    fn accept(&self, visitor: &mut dyn Visitor) {
        visitor.heading(self);
    }
}

impl Block for Image {
    fn accept(&self, visitor: &mut dyn Visitor) {
        visitor.image(self);
    }
}

struct Markdown(Vec<String>);

impl Visitor for Markdown {
    fn heading(&mut self, heading: &Heading) {
        self.0.push(format!("# {}", heading.0));
    }

    fn image(&mut self, image: &Image) {
        self.0.push(format!("![]({})", image.0));
    }
}

fn main() {
    let page: [&dyn Block; 2] = [&Heading("Route"), &Image("map.png")];
    let mut markdown = Markdown(Vec::new());
    for block in page {
        block.accept(&mut markdown);
    }
    println!("{}", markdown.0.join("\n"));
}
