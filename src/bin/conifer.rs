//! The `conifer` command.

fn main() -> std::process::ExitCode {
    conifer::cli::main()
}
