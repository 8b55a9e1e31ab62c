struct Database {
    host: String,
    port: u16,
    tls: bool,
}

fn main() {
    let database = Database {
        host: String::from("db.internal"),
        port: 5432,
        tls: true,
    };
    for (key, value) in database {
        println!("{key}={value}");
    }
}
