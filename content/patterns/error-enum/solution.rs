use std::{error::Error, fmt, num::ParseIntError, str::Utf8Error};

#[derive(Debug)]
enum SensorError {
    Garbled(Utf8Error),
    NotANumber(ParseIntError),
}

impl fmt::Display for SensorError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Garbled(_) => "garbled packet",
            Self::NotANumber(_) => "not a number",
        })
    }
}

impl Error for SensorError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Garbled(cause) => Some(cause),
            Self::NotANumber(cause) => Some(cause),
        }
    }
}

impl From<Utf8Error> for SensorError {
    fn from(cause: Utf8Error) -> Self {
        Self::Garbled(cause)
    }
}

fn reading(packet: &[u8]) -> Result<i32, SensorError> {
    let text = std::str::from_utf8(packet)?;
    text.parse().map_err(SensorError::NotANumber)
}

fn main() {
    for packet in [b"21", b"\xff1", b"ok"] {
        match reading(packet) {
            Ok(degrees) => println!("{degrees} degrees"),
            Err(SensorError::Garbled(_)) => println!("resend"),
            Err(error) => println!("dropped: {error}"),
        }
    }
}
