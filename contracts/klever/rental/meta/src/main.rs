fn main() {
    klever_sc_meta::cli_main::<rental::AbiProvider>();
}
