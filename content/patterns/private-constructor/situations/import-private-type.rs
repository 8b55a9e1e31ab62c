mod storage {
    struct Connection;
}

use storage::Connection;

fn main() {
    let _connection = Connection;
}
