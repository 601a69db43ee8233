#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# userland.sh busybox|libraries: print a directory of arm64 files from Debian.
#
# The libraries are Debian 13's, which also run what older compilers build.
# libgpiod 1.6 is Debian 12's, and lies under gpiod1/.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

programs="libgdk-pixbuf-2.0-0 libgpiod3 libdrm-tests"
headers="libgdk-pixbuf-2.0-dev libgio-2.0-dev libgpiod-dev"

fetch_busybox() {
	unpack trixie arm64 "$dir" busybox-static
}

fetch_libraries() {
	# shellcheck disable=SC2046,SC2086
	unpack trixie arm64 "$dir" $headers $(private_apt trixie arm64 apt-get -s \
		--no-install-recommends install $programs | awk '/^Inst/ { print $2 }')
	unpack bookworm arm64 "$dir/gpiod1" libgpiod2 libgpiod-dev
}

dir=$CACHE/userland-$1-$(echo "$programs $headers" | digest)
cached "$dir" "fetch_$1"
echo "$dir"
