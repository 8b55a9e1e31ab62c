struct Editor {
    tab_width: u8 = 4,
}

fn main() {
    let editor = Editor { tab_width: 2 };
    println!("{}", editor.tab_width);
}
