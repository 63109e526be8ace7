//! Every list is read in pages, newest first.
//!
//! Lists only grow, and a cursor is a position in the list. So no item is missed or repeated if items are added
//! between two pages.

use crate::platform::framework::api::ErrorApi;
use crate::platform::framework::codec::{TopDecodeMulti, TopEncodeMulti};
use crate::{errors, imports::*};

pub const MAX_PAGE_SIZE: usize = 100;

/// The cursor of the next page, which is zero after the last one, and then this page's items.
pub type Page<M, Item> = MultiValue2<usize, MultiValueEncoded<M, Item>>;

/// Looks up at most 100 items by their ids, in the order asked.
pub fn look_up<M, Id, Item>(
    ids: MultiValueEncoded<M, Id>,
    item: impl Fn(Id) -> Item,
) -> MultiValueEncoded<M, Item>
where
    M: ManagedTypeApi + ErrorApi,
    Id: TopDecodeMulti,
    Item: TopEncodeMulti,
{
    if ids.raw_len() > MAX_PAGE_SIZE {
        M::error_api_impl().signal_error(errors::TOO_MANY_ITEMS.as_bytes());
    }
    let mut items = MultiValueEncoded::new();
    for id in ids {
        items.push(item(id));
    }
    items
}

/// A request for one page. A cursor of zero starts at the newest item, and a limit of zero takes the most allowed.
pub struct Window {
    cursor: usize,
    size: usize,
}

impl Window {
    pub fn new(cursor: usize, limit: usize) -> Self {
        let size = if limit == 0 { MAX_PAGE_SIZE } else { limit };
        Self { cursor, size }.at_most(MAX_PAGE_SIZE)
    }

    pub fn at_most(self, size: usize) -> Self {
        let size = self.size.min(size);
        Self { size, ..self }
    }

    /// A page of a list whose items are numbered from 1 to `length`.
    pub fn page<M, Item>(self, length: usize, item: impl Fn(usize) -> Item) -> Page<M, Item>
    where
        M: ManagedTypeApi,
        Item: TopEncodeMulti,
    {
        if self.cursor > length {
            M::error_api_impl().signal_error(errors::BAD_CURSOR.as_bytes());
        }
        let newest = if self.cursor == 0 { length } else { self.cursor };
        let next = newest.saturating_sub(self.size);
        let mut items = MultiValueEncoded::new();
        for position in (next + 1..=newest).rev() {
            items.push(item(position));
        }
        (next, items).into()
    }
}
