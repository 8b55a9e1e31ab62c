struct Room<'a> {
    exit: Option<&'a Room<'a>>,
}

fn main() {
    let mut hall = Room { exit: None };
    let cellar = Room { exit: Some(&hall) };
    hall.exit = Some(&cellar);
    println!("{}", cellar.exit.is_some());
}
