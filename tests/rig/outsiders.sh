#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# outsiders.sh FILE: make an archive of LCDd and luma for the VM, from Debian 13's packages.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

packages="python3-luma.lcd python3-luma.oled python3-libgpiod"

# LCDd's hd44780 driver needs none of the libraries that the other drivers of its package do.
fetch() {
	# shellcheck disable=SC2046,SC2086
	unpack trixie arm64 "$debian" lcdproc lcdproc-extra-drivers $(private_apt trixie arm64 \
		apt-get -s --no-install-recommends install $packages | awk '/^Inst/ { print $2 }')
	rm -r "${debian:?}/usr/share" "$debian"/usr/lib/*/gconv
}

debian=$CACHE/outside-$(echo "$packages" | digest)
cached "$debian" fetch
# An archive keeps the symbolic links, which boot.sh would follow.
tar -cf "$1" -C "$debian" usr
