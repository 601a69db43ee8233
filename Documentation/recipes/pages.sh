#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# pages.sh COMMAND...: what each command prints is a page, and the pages take turns.

[ $# -gt 0 ] || set -- "date '+%H:%M%n%a %d %b'" 'hostname; hostname -I' 'uptime -p'

while :; do
	for command; do
		# A slow command leaves the last page up, because nothing is opened before it ends.
		page=$(sh -c "$command" 2>&1)
		printf '%s\n' "$page" >"${LCD:-/dev/lcd0}" || exit
		sleep "${PAGE_SECONDS:-5}"
	done
done
