fn finish(report: impl Fn() -> String) {
    println!("{}", report());
}

fn main() {
    let summary = String::from("[disk full][disk gone]");
    finish(|| summary);
}
