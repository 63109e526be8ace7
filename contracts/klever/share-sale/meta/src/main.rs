fn main() -> std::process::ExitCode {
    meta_support::run(klever_sc_meta::cli_main::<share_sale::AbiProvider>)
}
