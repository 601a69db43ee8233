#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays on an emulated Pi 3B, through the real BCM2835 GPIO driver.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

board=$(tests/rig/kernel.sh image 6.12)/dtbs/bcm2837-rpi-3-b.dtb || exit

# run_on_pi DTB COMMAND PANEL GPIO:PIN...: print what the panel then shows.
run_on_pi() {
	tests/rig/boot.sh -b "$1" -a build/arm64/lcdctl2 \
		-q "-msg timestamp=on -trace memory_region_ops_write -D $scratch/trace" \
		6.12 "$2" >&2 || return
	shift 2
	build/host/replay "$@" <"$scratch/trace"
}

# on_pi OVERLAY TEXT PANEL GPIO:PIN...
on_pi() {
	fdtoverlay -i "$board" -o "$scratch/pi.dtb" "$1" || return
	# The simulator sees the lines up to power-off, which would blank the panel.
	fdtput "$scratch/pi.dtb" "/$(fdtget -l "$scratch/pi.dtb" / | grep lcd)" linux,keep-text
	text=$2
	shift 2
	run_on_pi "$scratch/pi.dtb" "printf '$text' > /dev/lcd0 && sync /dev/lcd0" "$@"
}

check "the default overlay drives the stock overlay's pins" prints "Hello, Pi
second row" on_pi build/overlays/gpiolcd.dtbo 'Hello, Pi\nsecond row\n' \
	16x2 6:4 13:5 19:6 26:7 20:8 21:10

control="20:8 4:12 5:13"
data="22:0 23:1 24:2 25:3 6:4 13:5 19:6 26:7"
for wiring in "spi 19:6 26:7" "8080 $data 21:9" "6800 $data 21:10"; do
	bus=${wiring%% *}
	# shellcheck disable=SC2086
	check "the $bus overlay drives its default pins" prints "Hello, $bus" \
		on_pi "build/overlays/gpiolcd-$bus.dtbo" "Hello, $bus" g12864e-$wiring $control
done

# The last register write shows what the kernel does with released lines: GPIO 20
# to 29 are inputs again.
check "lcdctl finds the header's chip by itself" prints "No module" run_on_pi "$board" \
	'lcdctl2 --panel 16x2 --pins rs=20,e=21,d4=6,d5=13,d6=19,d7=26 print No module' \
	16x2 6:4 13:5 19:6 26:7 20:8 21:10
# shellcheck disable=SC2016
check "released lines become inputs on a mainline kernel" prints 0x0 \
	awk '$7 == "0x3f200008" { value = $9 } END { print value }' "$scratch/trace"
