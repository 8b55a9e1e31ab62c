trait Component {}

struct Velocity {
    speed: f32,
}

impl Component for Velocity {}

fn main() {
    let component: Box<dyn Component> = Box::new(Velocity { speed: 2.0 });
    println!("{}", component.speed);
}
