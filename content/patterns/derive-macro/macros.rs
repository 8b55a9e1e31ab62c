use proc_macro::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error, parse_macro_input};

#[proc_macro_derive(ToEnv)]
pub fn derive_to_env(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    expand(&input)
        .unwrap_or_else(Error::into_compile_error)
        .into()
}

fn expand(input: &DeriveInput) -> syn::Result<proc_macro2::TokenStream> {
    let name = &input.ident;
    let Data::Struct(data) = &input.data else {
        return Err(Error::new_spanned(name, "expected a struct"));
    };

    let mut pairs = Vec::new();
    for field in &data.fields {
        let Some(ident) = &field.ident else {
            return Err(Error::new_spanned(field, "expected a named field"));
        };
        let key = ident.unraw().to_string().to_uppercase();
        pairs.push(quote! { (#key, self.#ident.to_string()) });
    }

    let (params, args, bounds) = input.generics.split_for_impl();
    Ok(quote! {
        impl #params ToEnv for #name #args #bounds {
            fn to_env(&self) -> Vec<(&'static str, String)> {
                vec![#(#pairs),*]
            }
        }
    })
}
