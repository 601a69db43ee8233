#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What a panel is left showing when the system powers off.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

# power_off KERNEL NODE COMMAND FILTER: run COMMAND in a VM, power off, and FILTER the console
power_off() {
	piped "sed -n '$4'" tests/rig/boot.sh -a build/arm64/glass "$1" "glass plug $2 &&
		echo 1 > /sys/module/lcdsim/parameters/tell_at_shutdown && $3"
}

# after_power_off NODE SIMULATOR
after_power_off() {
	power_off 6.12 "$1" 'echo Working > /dev/lcd0' "/display/s/.*lcdsim $2: //p"
}

# dots_after_power_off NODE: also prints the first letter's columns. A freed line falls low.
dots_after_power_off() {
	power_off 6.12 "$1" 'echo 1 > /sys/module/lcdsim/parameters/pull_down; echo L > /dev/lcd0' \
		'/dots/s/.*lcdsim sim: //p'
}

led_after_power_off() {
	power_off 6.12 aip31068-grovergb-i2c-8 'glass led >/led && grep -x "255 255 255" /led' \
		's/.*lcdsim sim-backpack: LED chip //p'
}

# Only the debug kernel has pwm-gpio.
soft_pwms_after_power_off() {
	power_off debug c162-softkeep-second-4 'echo 64 > /sys/class/gpiolcd/lcd0/backlight' \
		's/.*lcdsim sim-second: soft PWMs //p'
}

check "power-off leaves it blank and dark" \
	prints 'display 0, light 0, "        "' after_power_off c162-light-4 sim
check "linux,keep-text keeps the text" \
	prints 'display 1, light 1, "Working "' after_power_off c162-keep-4 sim
check "linux,shutdown-message replaces it" \
	prints 'display 1, light 1, "Goodbye "' after_power_off c162-messages-second-4 sim-second
check "software PWMs come to rest with the light on and V0 low" \
	prints 'high, low' soft_pwms_after_power_off
check "a backpack is left blank and dark" \
	prints 'display 0, light 0, "        "' after_power_off 16x2-i2c-4 sim-backpack
check "a backpack keeps its text and its light if asked to" \
	prints 'display 1, light 1, "Working "' after_power_off 16x2-keep-i2c-4 sim-backpack
check "a module's own LED chip is switched off" prints '00 00 00' led_after_power_off
check "an SPI controller that unbinds its panel leaves the text" \
	prints 'dots 1, light 1, 7f 40 40 40 40' dots_after_power_off g12864e-keep-spi0
check "or the message, and its supply" \
	prints 'dots 1, light 1, 7f 08 08 08 7f' dots_after_power_off g12864e-goodbye-spi0
