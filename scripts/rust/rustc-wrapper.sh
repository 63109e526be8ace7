#!/bin/sh
# Cargo starts rustc through this script, so that the wasm has the same bytes in every checkout.
case " $* " in
*" --target wasm32v1-none "*) ;;
*) exec "$@" ;;
esac
# Cargo also runs rustc to ask about the target. Those runs belong to no package.
[ -n "$CARGO_MANIFEST_DIR" ] || exec "$@"

# Cargo derives `-C metadata` from a crate's absolute path. It seeds the names of symbols, which
# decide the order of functions, so it is replaced with the package's name and version.
package="$CARGO_PKG_NAME-$CARGO_PKG_VERSION"
previous=
for argument; do
    shift
    case "$previous $argument" in
    "-C metadata="*) argument="metadata=$package" ;;
    esac
    set -- "$@" "$argument"
    previous=$argument
done

# Klever's adapter names no module for its imports, and Rust 1.96 reports them as undefined symbols.
case "$CARGO_MANIFEST_DIR" in
*/contracts/klever/*/wasm*) set -- "$@" -Clink-arg=--allow-undefined ;;
esac

# File names reach the code through panic locations. The last prefix that matches wins.
exec "$@" \
    "--remap-path-prefix=${COMMONWHEEL_STD_PATH_REMAP:?}" \
    "--remap-path-prefix=${0%/scripts/rust/*}=commonwheel" \
    "--remap-path-prefix=$CARGO_MANIFEST_DIR=$package"
