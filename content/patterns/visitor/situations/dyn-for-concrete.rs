trait Expression {}

struct Literal(i64);
impl Expression for Literal {}

fn visit_literal(literal: &Literal) {}

fn walk(expression: &dyn Expression) {
    visit_literal(expression);
}

fn main() {}
