#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# This suite tests the simulator: drivers that work on real glass must work on it.
set -eu
# shellcheck source=tests/rig/tap.sh
. tests/rig/tap.sh

tests/rig/outsiders.sh "$scratch/usr.tar"
pgmnoise -randomseed 1 128 64 | pgmtopbm -threshold >"$scratch/noise.pbm"
NO_COLOR=1 LC_ALL=C.UTF-8 build/lcdctl --sim g12864e image "$scratch/noise.pbm" >"$scratch/noise.txt"
NO_COLOR=1 LC_ALL=C.UTF-8 build/lcdctl --sim ssd1306 image "$scratch/noise.pbm" >"$scratch/oled.txt"

tests/rig/boot.sh -a "$scratch/oled.txt" -a tests/kernel/oled-draw.py \
	-a "$scratch/usr.tar" -a "$scratch/noise.pbm" -a "$scratch/noise.txt" \
	-a build/arm64/glass -a tests/rig/tap.sh -a tests/rig/systemd.sh -a tests/kernel/luma-draw.py \
	-a tests/kernel/outside-vm.sh -m i2c-dev 6.12 outside-vm.sh
