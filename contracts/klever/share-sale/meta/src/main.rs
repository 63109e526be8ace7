fn main() {
    klever_sc_meta::cli_main::<share_sale::AbiProvider>();
}
