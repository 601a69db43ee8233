#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: for each line "CPU PC LINK-REGISTER", say where in the kernel that CPU is.

# name ADDRESS: print the last symbol before ADDRESS, within the same MiB.
name() {
	grep "^${1%?????}" /proc/kallsyms | awk -v at="x$1" '
		"x" $1 <= at && "x" $1 > best { best = "x" $1; name = $3 ($4 ? " " $4 : "") }
		END { print (name ? name : "no function of the kernel"), "(" substr(at, 2) ")" }'
}

while read -r cpu pc link; do
	echo "CPU $cpu is in $(name "$pc"); it would return to $(name "$link")"
done
