trait Encode {
    fn encode(&self) -> Vec<u8>;
}

macro_rules! encode_integers {
    ($($int:ty),*) => {$(
        impl Encode for $int {
            fn encode(&self) -> Vec<u8> {
                self.to_be_bytes().to_vec()
            }
        }
    )*};
}

encode_integers!(u8, u16, u32);

macro_rules! message {
    ($name:ident { $($field:ident: $type:ty),* }) => {
        struct $name {
            id: u8,
            $($field: $type),*
        }

        impl Encode for $name {
            fn encode(&self) -> Vec<u8> {
                let mut bytes = self.id.encode();
                $(bytes.extend(self.$field.encode());)*
                bytes
            }
        }
    };
}

message!(Ping { port: u16 });
message!(Seek { offset: u32 });

fn main() {
    println!("{:?}", Ping { id: 1, port: 443 }.encode());
    println!("{:?}", Seek { id: 2, offset: 258 }.encode());
}
