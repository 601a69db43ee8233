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

tests/rig/boot.sh -a "$scratch/lcdctl" -a build/arm64/glass -a build/overlays -a tests/rig/tap.sh \
	-a "$(tests/rig/userland.sh libraries)/usr/bin/modetest" -a tests/lcdctl/doctor-vm.sh \
	-a tests/lcdctl/doctor-lines-vm.sh -a "$scratch/i2c-dev.ko" 6.12 doctor-vm.sh ||
	echo "not ok the VM runs to its end"
