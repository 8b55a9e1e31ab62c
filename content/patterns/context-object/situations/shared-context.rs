struct Context {
    frame: u64,
}

fn tick(ctx: &Context) {
    ctx.frame += 1;
}

fn main() {
    tick(&Context { frame: 0 });
}
