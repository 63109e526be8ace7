fn main() -> std::process::ExitCode {
    meta_support::run(multiversx_sc_meta_lib::cli_main::<crowdfunding::AbiProvider>)
}
