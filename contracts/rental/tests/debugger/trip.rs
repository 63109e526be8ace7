//! Runs a metered trip from start to finish through the generated proxy, on both chains.
//! The scenarios test the individual rules.

use crate::proxy::{Beneficiary, Billing, CarRentalProxy, Prices, Profile};
use crate::support::*;
use crate::world::new_world;

const RENTAL: TestSCAddress = TestSCAddress::new("rental");
const MANAGER: TestAddress = TestAddress::new("manager");
const CAR: TestAddress = TestAddress::new("car");
const ALICE: TestAddress = TestAddress::new("alice");
const HOUR_MS: u64 = 3_600_000;

/// Registers a car that costs 10 an hour, or 25 an hour when late, with a deposit of 60. The manager
/// receives its revenue. Alice has 1,000 USD.
fn car_for_rent() -> (ScenarioWorld, usize) {
    let mut world = new_world();
    world.account(MANAGER);
    world.account(CAR);
    create_account_with_usd(&mut world, ALICE, 1_000);
    let manager = ManagedAddress::from(MANAGER.eval_to_array());
    let nobody = None::<ManagedAddress<StaticApi>>;
    let deploy = world.tx().from(MANAGER).typed(CarRentalProxy);
    let deploy = deploy.init(chain::Token::from(USD), &manager, nobody.clone(), nobody);
    deploy.code(code("rental")).new_address(RENTAL).run();

    let profile = Profile {
        name: "Van".into(),
        wallet: ManagedAddress::from(CAR.eval_to_array()),
        billing: Billing::Metered,
        period: HOUR_MS,
        buffer: 0,
        return_timeout: 2 * HOUR_MS,
        beneficiary: Beneficiary::Address(manager),
    };
    let prices = Prices {
        price: 10u64.into(),
        late_price: 25u64.into(),
        deposit: 60u64.into(),
        cancellation_fee: 5u64.into(),
    };
    let call = world.tx().from(MANAGER).to(RENTAL).typed(CarRentalProxy);
    let car = call.register_car(profile, prices).returns(ReturnsResult).run();
    (world, car)
}

#[test]
fn a_late_return_is_charged_the_late_price_and_the_client_withdraws_the_rest() {
    let (mut world, car) = car_for_rent();
    let call = world.tx().from(ALICE).to(RENTAL).typed(CarRentalProxy);
    call.register("Alice").payment(payment(USD, 0, 100)).run();
    let call = world.tx().from(ALICE).to(RENTAL).typed(CarRentalProxy);
    let call = call.book(car, 7 * HOUR_MS, 11 * HOUR_MS, 1u32);
    let id = call.returns(ReturnsResult).run();

    set_time_ms(&mut world, 7 * HOUR_MS);
    let call = world.tx().from(CAR).to(RENTAL).typed(CarRentalProxy);
    call.start_trip(id).run();
    set_time_ms(&mut world, 12 * HOUR_MS);
    let call = world.tx().from(CAR).to(RENTAL).typed(CarRentalProxy);
    call.end_trip(id, OptionalValue::<u64>::None).run();

    let call = world.tx().from(ALICE).to(RENTAL).typed(CarRentalProxy);
    call.withdraw(35u64).run();
    let call = world.tx().from(MANAGER).to(RENTAL).typed(CarRentalProxy);
    call.pay_charges(car).run();

    assert_usd(&mut world, ALICE, 935);
    assert_usd(&mut world, MANAGER, 65);
    assert_usd(&mut world, RENTAL, 0);
}
