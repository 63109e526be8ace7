fn main() {
    multiversx_sc_meta_lib::cli_main::<share_sale::AbiProvider>();
}
