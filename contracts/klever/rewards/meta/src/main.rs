fn main() -> std::process::ExitCode {
    meta_support::run(klever_sc_meta::cli_main::<rewards::AbiProvider>)
}
