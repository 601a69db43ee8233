#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# release.sh [COMMIT]: print a directory with the last release's files, or an earlier one's,
# taken from the checkout's history.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

commit=${1:-f1a9d49}
dir=$CACHE/release-$commit

export_release() {
	git archive -o "$dir.tar" "$commit" ||
		die "this needs the whole history: git fetch --unshallow"
	tar -xf "$dir.tar" -C "$dir"
	rm "$dir.tar"
}

cached "$dir" export_release
echo "$dir"
