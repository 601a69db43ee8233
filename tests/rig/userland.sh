#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# userland.sh busybox|coreutils|fonts|libraries|python [ARCH]: print a directory of files from
# Debian, for arm64 or armhf.
#
# The libraries are Debian 13's, which also run what older compilers build.
# libgpiod 1.6 is Debian 12's, and lies under gpiod1/.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

arch=${2:-arm64}
programs="libgdk-pixbuf-2.0-0 libgpiod3 libdrm-tests qrencode"
headers="libgdk-pixbuf-2.0-dev libgio-2.0-dev libgpiod-dev zlib1g-dev"

fetch_busybox() {
	unpack trixie "$arch" "$dir" busybox-static
}

fetch_coreutils() {
	unpack trixie "$arch" "$dir" coreutils
}

fetch_fonts() {
	unpack trixie "$arch" "$dir" console-setup-linux
}

# The interpreter and its few basic modules; the libraries have the rest of what it needs.
fetch_python() {
	unpack trixie "$arch" "$dir" python3.13-minimal libpython3.13-minimal libexpat1
}

fetch_libraries() {
	# shellcheck disable=SC2046,SC2086
	unpack trixie "$arch" "$dir" $headers $(private_apt trixie "$arch" apt-get -s \
		--no-install-recommends install $programs | awk '/^Inst/ { print $2 }')
	unpack bookworm "$arch" "$dir/gpiod1" libgpiod2 libgpiod-dev
}

dir=$CACHE/userland-$1-$arch-$(echo "$programs $headers" | digest)
cached "$dir" "fetch_$1"
echo "$dir"
