trait Button {}
trait Link {}

trait OnClick {}

impl<T: Button> OnClick for T {}
impl<T: Link> OnClick for T {}

fn main() {}
