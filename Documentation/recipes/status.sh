#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The IP address, and the CPU's temperature with a bar from 0 to 80 degrees.

address=$(hostname -I | cut -d' ' -f1)
degrees=$(($(cat "${SENSOR:-/sys/class/thermal/thermal_zone0/temp}") / 1000))

bar=''
for step in 8 16 24 32 40 48 56 64 72 80; do
	if [ "$degrees" -ge "$step" ]; then
		bar=$bar█
	elif [ "$degrees" -ge $((step - 4)) ]; then
		bar=$bar▌
	fi
done

printf '%s\n%s°C %s\n' "${address:-no network}" "$degrees" "$bar" >"${LCD:-/dev/lcd0}"
