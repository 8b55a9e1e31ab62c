extern crate proc_macro;

use proc_macro::TokenStream;

#[proc_macro_derive(Describe)]
pub fn describe(_input: TokenStream) -> TokenStream {
    TokenStream::new()
}

fn main() {}
