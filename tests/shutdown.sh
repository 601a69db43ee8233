#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What a panel is left showing when the system powers off.
set -u
# shellcheck source=tests/tap.sh
. "${0%/*}/tap.sh"

# after_power_off NODE SIMULATOR
after_power_off() {
	tests/rig/boot.sh -a build/arm64/glass 6.12 "glass plug $1
		echo 1 > /sys/module/lcdsim/parameters/tell_at_shutdown
		echo Working > /dev/lcd0
		poweroff -f" 2>&1 | sed -n "s/.*lcdsim $2: //p"
}

check "power-off leaves it blank and dark" \
	prints 'display 0, light 0, "        "' after_power_off c162-light-4 sim
check "linux,keep-text keeps the text" \
	prints 'display 1, light 1, "Working "' after_power_off c162-keep-4 sim
check "linux,shutdown-message replaces it" \
	prints 'display 1, light 1, "Goodbye "' after_power_off c162-messages-second-4 sim-second
