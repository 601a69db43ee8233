#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl on backpacks, through the kernel's own i2c-dev: boots i2c-vm.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

image=$(tests/rig/kernel.sh image 6.12) || exit
cp build/arm64/lcdctl2 "$scratch/lcdctl"
xz -dcf "$(find "$image/modules/" -name 'i2c-dev.ko*')" >"$scratch/i2c-dev.ko"

tests/rig/boot.sh -a "$scratch/lcdctl" -a "$scratch/i2c-dev.ko" -a build/arm64/glass \
	-a tests/data -a tests/rig/tap.sh -a tests/lcdctl/i2c-vm.sh \
	6.12 i2c-vm.sh || echo "not ok the VM runs to its end"
