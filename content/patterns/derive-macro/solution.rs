use macros::ToEnv;

trait ToEnv {
    fn to_env(&self) -> Vec<(&'static str, String)>;
}

#[derive(ToEnv)]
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
    for (key, value) in database.to_env() {
        println!("{key}={value}");
    }
}
