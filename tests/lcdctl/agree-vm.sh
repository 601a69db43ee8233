#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# agree-vm.sh SEED...: inside the VM, glass and light must not depend on whether the driver or
# lcdctl gets a script, or on how the script is split into writes.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

node=aip31068-grovergb-i2c-8
modprobe i2c-dev
client=$(grep -lx "OF_NAME=$node" /sys/bus/i2c/devices/*/uevent | cut -d/ -f6)

# rounds SEED: a line for each, with a command of lcdctl's and then text, as octal bytes
rounds() {
	awk -v seed="$1" 'BEGIN {
		srand(seed)
		knobs = split("backlight_0 backlight_7 backlight_200 color_255_9_0 wait_0 wait_0", knob)
		parts = split("+ - * + - * + - * 141 142_143 303_251 012 010 033_133_110 033_133_113", part)
		code["+"] = "053"; code["-"] = "055"; code["*"] = "052"
		for (round = 0; round < 12; round++) {
			printf "%s", knob[1 + int(rand() * knobs)]
			for (count = 1 + int(rand() * 5); count--; ) {
				bytes = part[1 + int(rand() * parts)]
				printf " %s", bytes in code ? "033_133_114_" code[bytes] : bytes
			}
			print ""
		}
	}'
}

# in_pieces BYTES: in writes that end at random, even within an escape
in_pieces() {
	piece=''
	for byte in $(echo "$1" | tr _ ' '); do
		piece=$piece\\0$byte
		# shellcheck disable=SC3028
		[ $((RANDOM % 8)) = 0 ] || continue
		printf %b "$piece" && sleep 0.1 && piece=''
	done
	printf %b "$piece"
}

# play SEED LCDCTL...: the light at the end of each round, and the panel once a flash is over
play() {
	seed=$1
	shift
	rounds "$seed" | while read -r knob bytes; do
		echo "$knob $bytes"
		# shellcheck disable=SC2046
		in_pieces "$bytes" | "$@" $(echo "$knob" | tr _ ' ') \; print -a \; backlight &&
			sleep 5 && glass led && glass text || exit
	done
}

agree() {
	# shellcheck disable=SC3028
	RANDOM=$1
	rm -rf /run/lcdctl
	glass plug $node && by_driver=$(play "$1" lcdctl) && glass connect $node &&
		RANDOM=$(($1 + 1000)) &&
		prints "$by_driver" play "$1" lcdctl --i2c "${client%-*}:0x${client#*-00}" --panel grove_rgb
}

for seed; do
	check "the driver and lcdctl agree on script $seed" agree "$seed"
done
