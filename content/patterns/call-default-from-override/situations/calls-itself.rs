#![deny(unconditional_recursion)]

trait Form {
    fn reset(&self) {}
}

struct Signup;

impl Form for Signup {
    fn reset(&self) {
        Form::reset(self);
    }
}

fn main() {
    Signup.reset();
}
