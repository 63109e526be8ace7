use crate::paging::{Page, Window};
use crate::{errors, imports::*};

/// A payment that bounced, and is owed to its receiver again.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct BouncedPayment<M: ManagedTypeApi> {
    pub token: Token<M>,
    pub nonce: u64,
    /// Zero once it has been collected.
    pub amount: BigUint<M>,
}

/// Records the payments of [`crate::payouts`] that bounced. On Klever nothing bounces, so it stays empty.
#[crate::module]
pub trait Bounced {
    /// Runs in a callback, where running out of gas would lose the record. So it has no loop, and cannot fail.
    fn record_bounce(&self, receiver: &ManagedAddress, token: Token<Self::Api>, nonce: u64, amount: BigUint) {
        self.bounced_total(&token, nonce)
            .update(|total| *total += &amount);
        self.payment_bounced_event(receiver, &token, nonce, &amount);

        let mut payments = self.bounced_payments(receiver);
        let position = self.bounced_position(receiver, &token, nonce);
        if position.is_empty() {
            position.set(payments.push(&BouncedPayment { token, nonce, amount }));
        } else {
            let mut payment = payments.get_unchecked(position.get());
            payment.amount += amount;
            payments.set(position.get(), &payment);
        }
    }

    fn take_bounced(&self, receiver: &ManagedAddress, token: &Token<Self::Api>, nonce: u64) -> BigUint {
        let position = self.bounced_position(receiver, token, nonce).get();
        require!(position > 0, errors::NOTHING_BOUNCED);
        let mut payment = self.bounced_payments(receiver).get_unchecked(position);
        let amount = core::mem::take(&mut payment.amount);
        require!(amount > 0, errors::NOTHING_BOUNCED);

        self.bounced_payments(receiver).set(position, &payment);
        self.bounced_total(token, nonce).update(|total| *total -= &amount);

        self.bounced_collected_event(receiver, token, nonce, &amount);
        amount
    }

    /// A receiver's bounced payments, one for each token and nonce.
    #[view(getBounced)]
    #[label("view")]
    fn bounced(
        &self,
        receiver: ManagedAddress,
        cursor: usize,
        limit: usize,
    ) -> Page<Self::Api, BouncedPayment<Self::Api>> {
        let payments = self.bounced_payments(&receiver);
        Window::new(cursor, limit).page(payments.len(), |position| payments.get(position))
    }

    /// The total in a token that has bounced and has not been collected.
    #[view(getBouncedTotal)]
    #[label("view")]
    #[storage_mapper("bouncedTotal")]
    fn bounced_total(&self, token: &Token<Self::Api>, nonce: u64) -> SingleValueMapper<BigUint>;

    #[storage_mapper("bouncedPayments")]
    fn bounced_payments(&self, receiver: &ManagedAddress) -> VecMapper<BouncedPayment<Self::Api>>;

    /// The index in `bounced_payments`, or zero.
    #[storage_mapper("bouncedPosition")]
    fn bounced_position(
        &self,
        receiver: &ManagedAddress,
        token: &Token<Self::Api>,
        nonce: u64,
    ) -> SingleValueMapper<usize>;

    /// A payment to another shard bounced, and is owed to its receiver again.
    #[event("paymentBounced")]
    fn payment_bounced_event(
        &self,
        #[indexed] receiver: &ManagedAddress,
        #[indexed] token: &Token<Self::Api>,
        #[indexed] nonce: u64,
        amount: &BigUint,
    );

    #[event("bouncedCollected")]
    fn bounced_collected_event(
        &self,
        #[indexed] receiver: &ManagedAddress,
        #[indexed] token: &Token<Self::Api>,
        #[indexed] nonce: u64,
        amount: &BigUint,
    );
}
