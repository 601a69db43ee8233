#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Print a directory with the last release's files, taken from the checkout's history.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

commit=dcb96eb
dir=$CACHE/release-$commit

export_release() {
	git archive -o "$dir.tar" $commit || die "this needs the whole history: git fetch --unshallow"
	tar -xf "$dir.tar" -C "$dir"
	rm "$dir.tar"
}

cached "$dir" export_release
echo "$dir"
