#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays on an emulated Pi 3B, through the real BCM2835 GPIO driver.
set -u
# shellcheck source=tests/tap.sh
. "${0%/*}/tap.sh"

dtbs=$(tests/rig/kernel.sh image 6.12)/dtbs || exit

# on_pi OVERLAY TEXT PANEL GPIO:PIN...: print what the panel then shows.
on_pi() {
	fdtoverlay -i "$dtbs/bcm2837-rpi-3-b.dtb" -o "$scratch/pi.dtb" "$1" || return
	tests/rig/boot.sh -b "$scratch/pi.dtb" \
		-q "-msg timestamp=on -trace memory_region_ops_write -D $scratch/trace" \
		6.12 "printf '$2' > /dev/lcd0 && sync /dev/lcd0" >&2 || return
	shift 2
	build/host/replay "$@" <"$scratch/trace"
}

check "the default overlay drives the stock overlay's pins" prints "Hello, Pi
second row" on_pi build/overlays/gpiolcd.dtbo 'Hello, Pi\nsecond row\n' \
	16x2 6:4 13:5 19:6 26:7 20:8 21:10

control="20:8 4:12 16:13"
data="22:0 23:1 24:2 25:3 6:4 13:5 19:6 26:7"
for wiring in "spi 19:6 26:7" "8080 $data 21:9" "6800 $data 21:10"; do
	bus=${wiring%% *}
	# shellcheck disable=SC2086
	check "the $bus overlay drives its default pins" prints "Hello, $bus" \
		on_pi "build/overlays/gpiolcd-$bus.dtbo" "Hello, $bus" g12864e-$wiring $control
done
