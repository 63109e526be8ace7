//! One interface to the MultiversX and Klever frameworks, so that a contract is written once.
//!
//! A contract says `use chain::imports::*` and `#[chain::contract]`, and names no framework. What the
//! two frameworks spell alike (storage mappers, `BigUint`, `sc_panic!`) passes through unchanged. Where
//! they differ, the contract calls a method of [`Chain`], which each chain implements in one folder.
//!
//! A contract's manifest must still list its framework, because the macros expand to paths in it.

#![no_std]

pub mod basis_points;
pub mod bounced;
pub mod errors;
pub mod issued;
pub mod paging;
pub mod time;
pub mod view_link;

#[cfg_attr(feature = "klever", path = "klever/mod.rs")]
#[cfg_attr(not(feature = "klever"), path = "multiversx/mod.rs")]
mod platform;

pub use platform::framework::{contract, module};
pub use platform::{Token, payouts, share_token};

use platform::framework::imports::*;

/// Everything that a contract or a module needs in scope.
pub mod imports {
    pub use crate::platform::framework::{derive_imports::*, imports::*};
    pub use crate::{Chain, Received, Token, one_argument, require};
}

/// Reverts the call with `message` unless `condition` holds.
///
/// It replaces the frameworks' macro of this name, which cannot take a path such as `errors::WRONG_TOKEN`.
#[macro_export]
macro_rules! require {
    ($condition:expr, $message:expr $(,)?) => {
        if !$condition {
            $crate::imports::sc_panic!($message);
        }
    };
}

/// The arguments of a call to another contract that takes one number.
pub fn one_argument<M: ManagedTypeApi>(number: u64) -> ManagedArgBuffer<M> {
    let mut arguments = ManagedArgBuffer::new();
    arguments.push_arg(number);
    arguments
}

/// The payment that came with a call. The methods return references, because each copy costs gas.
pub trait Received<M: ManagedTypeApi> {
    fn token(&self) -> &Token<M>;

    /// Zero for a fungible token and for the native one.
    fn nonce(&self) -> u64;

    /// Above zero.
    fn amount(&self) -> &BigUint<M>;
}

/// What differs between the chains. Every contract and module has these methods, with no supertrait to name.
pub trait Chain: ContractBase {
    /// The block's time in Unix milliseconds. On Klever it moves in whole seconds.
    fn now_ms(&self) -> u64;

    /// The one spelling of `token` that may be stored or returned: the native token has several, and
    /// becomes `EGLD-000000` or `KLV`. Reverts on a malformed id, but cannot tell whether the token exists.
    fn checked_token(&self, token: Token<Self::Api>) -> Token<Self::Api>;

    /// The native token, in the spelling that [`Chain::checked_token`] gives.
    fn native_token(&self) -> Token<Self::Api>;

    /// Whether one balance or one transfer can be as large as `amount`.
    fn fits_ledger(&self, amount: &BigUint<Self::Api>) -> bool;

    /// Reverts if a price, fee or target is too large to store. No payment limits such a number, so on MultiversX it
    /// could have any length, and reading a list that contains it could then exceed the gas limit.
    fn require_term_fits(&self, amount: &BigUint<Self::Api>);

    /// The call's payment. Reverts unless there is exactly one, and its amount is above zero. The native
    /// token counts as a payment like any other.
    fn single_payment(&self) -> impl Received<Self::Api>;

    fn has_payment(&self) -> bool;

    /// The amount of the call's one payment, which must be in the fungible `token`.
    fn amount_paid(&self, token: &Token<Self::Api>) -> BigUint<Self::Api> {
        let payment = self.single_payment();
        require!(payment.token() == token, errors::WRONG_TOKEN);
        require!(payment.nonce() == 0, errors::NOT_FUNGIBLE);
        payment.amount().clone()
    }

    /// [`Chain::amount_paid`], or zero for a call with no payment.
    fn amount_paid_if_any(&self, token: &Token<Self::Api>) -> BigUint<Self::Api> {
        if self.has_payment() {
            self.amount_paid(token)
        } else {
            BigUint::zero()
        }
    }

    /// Reverts for the zero address and this contract's own, where money would certainly be lost.
    fn require_receiver(&self, address: &ManagedAddress<Self::Api>) {
        require!(
            *address != ManagedAddress::zero() && *address != self.blockchain().get_sc_address(),
            errors::INVALID_RECEIVER
        );
    }

    /// Reverts unless the address is a contract that this one can call synchronously. Klever has no shards.
    fn require_same_shard(&self, contract: &ManagedAddress<Self::Api>);

    /// Calls another contract's getter, and returns its first result if it has one.
    fn query(
        &self,
        contract: &ManagedAddress<Self::Api>,
        endpoint: &str,
        arguments: ManagedArgBuffer<Self::Api>,
    ) -> Option<ManagedBuffer<Self::Api>>;

    /// Calls another contract with a payment above zero. If that call fails, so does this one.
    fn call_paying(
        &self,
        contract: &ManagedAddress<Self::Api>,
        endpoint: &str,
        arguments: ManagedArgBuffer<Self::Api>,
        token: &Token<Self::Api>,
        amount: &BigUint<Self::Api>,
    );

    /// Sends `amount`, which must be above zero, of a fungible token or the native one.
    ///
    /// The call reverts if the receiver cannot be paid. If the receiver is in another MultiversX shard, the call
    /// succeeds instead, and the payment bounces later without running any contract code. [`payouts`] handles that.
    fn pay(&self, to: &ManagedAddress<Self::Api>, token: &Token<Self::Api>, amount: &BigUint<Self::Api>);
}
