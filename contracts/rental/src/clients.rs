use chain::imports::*;

use crate::state::{self, Client};
use crate::{errors, events};

/// Clients' accounts.
#[chain::module]
pub trait Clients: state::State + events::Events + chain::payouts::Payouts + chain::bounced::Bounced {
    /// Opens the caller's account, with the call's payment if it has one.
    #[endpoint]
    #[payable("*")]
    fn register(&self, name: ManagedBuffer) {
        let address = self.blockchain().get_caller();
        require!(self.client(&address).is_empty(), errors::ALREADY_REGISTERED);
        self.require_name(&name);

        let zero = BigUint::zero;
        let mut client = Client {
            name,
            balance: zero(),
            locked: zero(),
            open_bookings: 0,
            shortfall: zero(),
        };
        self.client_addresses().push(&address);
        self.registered_event(&address, &client.name);
        self.credit_any_payment(&address, &mut client);
        self.client(&address).set(&client);
    }

    #[endpoint(topUp)]
    #[payable("*")]
    fn top_up(&self) {
        let address = self.blockchain().get_caller();
        let mut client = self.existing_client(&address);

        self.credit_payment(&address, &mut client);
        self.client(&address).set(&client);
    }

    fn credit_any_payment(&self, address: &ManagedAddress, client: &mut Client<Self::Api>) {
        if self.has_payment() {
            self.credit_payment(address, client);
        }
    }

    fn credit_payment(&self, address: &ManagedAddress, client: &mut Client<Self::Api>) {
        let amount = self.amount_paid(&self.token().get());

        client.balance += &amount;
        self.held().update(|held| *held += &amount);

        self.topped_up_event(address, &amount);
    }

    /// Pays out money that is not locked. It needs no verification.
    #[endpoint]
    fn withdraw(&self, amount: BigUint) {
        let address = self.blockchain().get_caller();
        let mut client = self.existing_client(&address);
        require!(amount > 0 && amount <= client.balance, errors::BAD_WITHDRAWAL);

        client.balance -= &amount;
        self.client(&address).set(&client);
        self.held().update(|held| *held -= &amount);

        self.withdrawn_event(&address, &amount);
        self.pay_out(&address, &self.token().get(), 0, &amount);
    }

    /// Lets a client book before `until`, in Unix milliseconds. Zero revokes that, and leaves their bookings alone.
    #[endpoint]
    fn verify(&self, client: ManagedAddress, until: u64) {
        let caller = self.blockchain().get_caller();
        require!(
            self.verifier().get().as_ref() == Some(&caller),
            errors::NOT_VERIFIER
        );
        self.existing_client(&client);

        self.verified_until(&caller, &client).set(until);

        self.verified_event(&client, until);
    }
}
