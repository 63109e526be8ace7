#!/bin/sh
# Cargo starts rustc through this script, so that wasm comes out the same on every path.
case " $* " in
*" --target wasm32v1-none "*) ;;
*) exec "$@" ;;
esac
# Cargo's own questions to rustc are about no package.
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

# File names reach the code through panic locations. The last prefix that matches wins.
exec "$@" \
    "--remap-path-prefix=${0%/scripts/rust/*}=commonwheel" \
    "--remap-path-prefix=$CARGO_MANIFEST_DIR=$package"
