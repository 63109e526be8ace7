fn main() {
    klever_sc_meta::cli_main::<campaign_hub::AbiProvider>();
}
