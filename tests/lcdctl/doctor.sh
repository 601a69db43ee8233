#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl doctor, beside the real driver: boots doctor-vm.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

image=$(tests/rig/kernel.sh image 6.12) || exit
cp build/arm64/lcdctl2 "$scratch/lcdctl"
xz -dcf "$(find "$image/modules/" -name 'i2c-dev.ko*')" >"$scratch/i2c-dev.ko"
grep -hoE '^ *dtoverlay=gpiolcd[^ ]*' README.md Documentation/*.md | tr -d ' ' |
	grep -ve -rp1 -e -mainline >"$scratch/manual-lines"
for overlay in gpiolcd gpiolcd-spi gpiolcd-spi0 gpiolcd-6800 gpiolcd-8080; do
	od -An -v -tu1 build/overlays/$overlay.dtbo | awk -f tests/rig/dtparam.awk |
		grep -o '&gpio [0-9]*' | sed "s/.* /dtoverlay=$overlay,pin_bl=/"
done >"$scratch/clashing-lines"

tests/rig/boot.sh -a "$scratch/lcdctl" -a build/arm64/glass -a build/overlays -a tests/rig/tap.sh \
	-a "$(tests/rig/userland.sh libraries)/usr/bin/modetest" -a tests/lcdctl/doctor-vm.sh \
	-a tests/lcdctl/doctor-lines-vm.sh -a "$scratch/manual-lines" -a "$scratch/clashing-lines" \
	-a "$scratch/i2c-dev.ko" 6.12 doctor-vm.sh || echo "not ok the VM runs to its end"
