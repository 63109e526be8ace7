fn main() {
    multiversx_sc_meta_lib::cli_main::<campaign_hub::AbiProvider>();
}
