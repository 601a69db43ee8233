#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl's folders depend one way only, by their headers and by their symbols.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

# Each prints lines of two folders, of which the first uses the second.
by_headers() (
	cd tools/lcdctl && grep -ro --include='*.[ch]' '^#include "[a-z]*/' . |
		sed -E 's|^\./([a-z]*)/.*"(.*)/|\1 \2|; s|^\./.*"(.*)/|top \1|'
)

by_symbols() (
	cd tools/lcdctl && sources=$(find . -name '*.c') && cd ../../build/obj/tools/lcdctl &&
		echo "$sources" | sed 's/c$/o/' | xargs nm -Ag | awk '
		{ folder = split($1, path, "/") > 2 ? path[2] : "top" }
		$(NF - 1) == "U" { used[folder " " $NF] = 1; next }
		{ home[$NF] = folder }
		END {
			for (use in used)
				if (split(use, part, " ") && part[2] in home)
					print part[1], home[part[2]]
		}'
)

has_no_circle() {
	"$1" >"$scratch/uses" && grep -qx 'command target' "$scratch/uses" && tsort "$scratch/uses"
}

check "no folders include one another" has_no_circle by_headers
check "no folders call one another" has_no_circle by_symbols
