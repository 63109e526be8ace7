//! A slug names a campaign in a URL or a command. It always has a letter, so it is never a campaign's number,
//! and never starts with a dash, so it is never an option.

const MIN_LENGTH: usize = 4;
const MAX_LENGTH: usize = 64;

/// Leaves room for a dash and the ten digits of a campaign's number.
const MAX_STEM_LENGTH: usize = MAX_LENGTH - 11;

pub struct Slug {
    bytes: [u8; MAX_LENGTH],
    length: usize,
}

impl Slug {
    /// The title's ASCII letters and digits in lower case, with one dash for each run of anything else.
    pub fn from_title(title: &[u8]) -> Option<Self> {
        Self::from_words(title, MAX_STEM_LENGTH)
    }

    pub fn is_valid(text: &[u8]) -> bool {
        Self::from_words(text, MAX_LENGTH).is_some_and(|slug| slug.as_bytes() == text)
    }

    /// Makes the slug unique when an earlier campaign has the same title.
    pub fn append_number(&mut self, number: usize) {
        self.push(b'-');
        let mut unit = 1;
        while number / unit >= 10 {
            unit *= 10;
        }
        while unit > 0 {
            self.push(b'0' + (number / unit % 10) as u8);
            unit /= 10;
        }
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    fn from_words(text: &[u8], max_length: usize) -> Option<Self> {
        let mut slug = Self {
            bytes: [0; MAX_LENGTH],
            length: 0,
        };
        let mut needs_dash = false;
        for byte in text {
            if !byte.is_ascii_alphanumeric() {
                needs_dash = slug.length > 0;
                continue;
            }
            if slug.length + usize::from(needs_dash) >= max_length {
                break;
            }
            if needs_dash {
                slug.push(b'-');
                needs_dash = false;
            }
            slug.push(byte.to_ascii_lowercase());
        }
        let has_letter = slug.as_bytes().iter().any(u8::is_ascii_lowercase);
        (has_letter && slug.length >= MIN_LENGTH).then_some(slug)
    }

    fn push(&mut self, byte: u8) {
        self.bytes[self.length] = byte;
        self.length += 1;
    }
}
