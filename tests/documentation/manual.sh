#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's commands, run as printed, and its recipes. The commands that need
# a Pi's boot partition or header are left to install.sh and pi.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

# PAGE:NODE, where NODE is the panel to run its commands on
pages="text:c162-4 sysfs:c162-full-4 graphics:g12864e-8080 lcdctl:c162-4 mainline:c162-4
	troubleshooting:c162-4 fonts:g12864e-8080"

commands() {
	awk '/^```/ { inside = $0 == "```sh"; next } inside' "$1"
}

mkdir "$scratch/manual"
for page in $pages; do
	commands "Documentation/${page%:*}.md" >"$scratch/manual/$page"
done
cp tests/data/arrow.png "$scratch/picture.png"
cp build/arm64/lcdctl2 "$scratch/lcdctl"
awk '/^```/ { inside = $0 == "```python"; next } inside' Documentation/text.md >"$scratch/text.py"

mkdir -p "$scratch/usr/share/consolefonts"
cp "$(tests/rig/userland.sh fonts)/usr/share/consolefonts/Uni2-Terminus16.psf.gz" \
	"$scratch/usr/share/consolefonts"

python=$(tests/rig/userland.sh python)
mkdir "$scratch/bin" "$scratch/lib"
cp "$python"/usr/bin/python3.*[0-9] "$scratch/bin/python3"
cp "$(tests/rig/userland.sh libraries)/usr/bin/qrencode" "$scratch/bin"
cp -RL "$python"/usr/lib/*/libexpat.so.1 "$scratch/lib"
cp -R "$python"/usr/lib/python3.* "$scratch/lib"
find "$scratch/lib" -type l -delete

tests/rig/boot.sh -a "$scratch/bin" -a "$scratch/lib" -a "$scratch/usr" -a "$scratch/text.py" \
	-a "$scratch/manual" -a "$scratch/picture.png" -a "$scratch/lcdctl" -a build/arm64/lcd-picture \
	-a build/arm64/glass -a Documentation/recipes -a tests/rig/tap.sh -a tests/documentation/manual-vm.sh \
	6.12 manual-vm.sh || echo "not ok the VM runs to its end"

unit_is_valid() {
	sed "s|/usr/local/bin|$PWD/Documentation/recipes|" Documentation/recipes/lcd-clock.service \
		>"$scratch/lcd-clock.service"
	lacks 'lcd-clock\|not found' sh -c "systemd-analyze verify --man=no $scratch/lcd-clock.service 2>&1"
}
check "systemd accepts the unit" unit_is_valid

# Each lcdctl command of a page must get as far as opening the GPIO chip.
wiring_is_complete() {
	commands "$1" >"$scratch/commands" && grep -q '^lcdctl' "$scratch/commands" && (
		# shellcheck disable=SC2317
		lcdctl() {
			fails 1 'no-chip: No such' build/lcdctl --chip "$scratch/no-chip" "$@" || exit
		}
		# shellcheck disable=SC1091
		. "$scratch/commands"
	)
}

for page in Documentation/modules/*.md; do
	check "the wiring in ${page##*/} is complete" wiring_is_complete "$page"
done
