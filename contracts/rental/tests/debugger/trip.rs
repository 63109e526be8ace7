//! A metered trip through the generated proxy. The scenarios cover the rules one by one.

use multiversx_sc_scenario::imports::*;

use crate::MAIN_CODE;
use crate::proxy::{Beneficiary, Billing, CarRentalProxy, Prices, Profile};

const RENTAL: TestSCAddress = TestSCAddress::new("rental");
const MANAGER: TestAddress = TestAddress::new("manager");
const CAR: TestAddress = TestAddress::new("car");
const ALICE: TestAddress = TestAddress::new("alice");
const USD: TestTokenIdentifier = TestTokenIdentifier::new("USD-123456");
const HOUR_MS: u64 = 3_600_000;

/// The manager's own car, at 10 an hour and 25 a late hour, with a deposit of 60. Alice has 1,000.
fn car_for_rent() -> (ScenarioWorld, usize) {
    let mut world = crate::world();
    world.account(MANAGER);
    world.account(CAR);
    world.account(ALICE).esdt_balance(USD, 1_000);
    let manager = MANAGER.to_managed_address();
    let nobody = None::<ManagedAddress<StaticApi>>;
    let deploy = world.tx().from(MANAGER).typed(CarRentalProxy);
    let deploy = deploy.init(TokenId::from(USD), &manager, nobody.clone(), nobody);
    deploy.code(MAIN_CODE).new_address(RENTAL).run();

    let profile = Profile {
        name: "Van".into(),
        wallet: CAR.to_managed_address(),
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
fn a_late_trip_pays_the_late_price_and_the_rest_comes_back() {
    let (mut world, car) = car_for_rent();
    let payment = Payment::try_new(USD, 0, 100u64).unwrap();
    let call = world.tx().from(ALICE).to(RENTAL).typed(CarRentalProxy);
    call.register("Alice").payment(payment).run();
    let call = world.tx().from(ALICE).to(RENTAL).typed(CarRentalProxy);
    let call = call.book(car, 7 * HOUR_MS, 11 * HOUR_MS, 1u32);
    let id = call.returns(ReturnsResult).run();

    world
        .current_block()
        .block_timestamp_millis(TimestampMillis::new(7 * HOUR_MS));
    let call = world.tx().from(CAR).to(RENTAL).typed(CarRentalProxy);
    call.start_trip(id).run();
    world
        .current_block()
        .block_timestamp_millis(TimestampMillis::new(12 * HOUR_MS));
    let call = world.tx().from(CAR).to(RENTAL).typed(CarRentalProxy);
    call.end_trip(id, OptionalValue::<u64>::None).run();

    let call = world.tx().from(ALICE).to(RENTAL).typed(CarRentalProxy);
    call.withdraw(35u64).run();
    let call = world.tx().from(MANAGER).to(RENTAL).typed(CarRentalProxy);
    call.pay_charges(car).run();

    world.check_account(ALICE).esdt_balance(USD, 935);
    world.check_account(MANAGER).esdt_balance(USD, 65);
    world.check_account(RENTAL).esdt_balance(USD, 0);
}
