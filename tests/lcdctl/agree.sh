#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver and lcdctl without it, on the same random scripts: boots agree-vm.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

cp build/arm64/lcdctl2 "$scratch/lcdctl"
tests/rig/boot.sh -a "$scratch/lcdctl" -a build/arm64/glass -a tests/rig/tap.sh \
	-a tests/lcdctl/agree-vm.sh -m i2c-dev 6.12 "agree-vm.sh ${SEEDS:-1 2 3 4}"
