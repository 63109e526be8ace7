fn main() -> std::process::ExitCode {
    meta_support::run(klever_sc_meta::cli_main::<campaign_hub::AbiProvider>)
}
