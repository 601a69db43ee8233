#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The simulator is on trial here: drivers that work on real glass must work on it.
set -eu
# shellcheck source=tests/rig/lib.sh
. tests/rig/lib.sh
# shellcheck source=tests/rig/tap.sh
. tests/rig/tap.sh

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
# As an archive, because boot.sh follows links.
tar -cf "$scratch/usr.tar" -C "$debian" usr

pgmnoise -randomseed 1 128 64 | pgmtopbm -threshold >"$scratch/noise.pbm"
NO_COLOR=1 LC_ALL=C.UTF-8 build/lcdctl --sim g12864e image "$scratch/noise.pbm" >"$scratch/noise.txt"
NO_COLOR=1 LC_ALL=C.UTF-8 build/lcdctl --sim ssd1306 image "$scratch/noise.pbm" >"$scratch/oled.txt"

tests/rig/boot.sh -a "$scratch/oled.txt" -a tests/kernel/oled-draw.py \
	-a "$scratch/usr.tar" -a "$scratch/noise.pbm" -a "$scratch/noise.txt" \
	-a build/arm64/glass -a tests/rig/tap.sh -a tests/rig/systemd.sh -a tests/kernel/luma-draw.py \
	-a tests/kernel/outside-vm.sh -m i2c-dev 6.12 outside-vm.sh
