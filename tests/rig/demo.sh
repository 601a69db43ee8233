#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# demo.sh demo|shell: boot the module on the simulated panel $PANEL, then show
# $TEXT on it or give a prompt.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

choices="c81, c162, tc1602b, g12864e, ssd1306, sh1106, st7920 or a size such as 20x4"
case $PANEL in
*[!a-z0-9-]*) die "PANEL is $choices" ;;
*-*) node=$PANEL ;;
g12864e | ssd13?? | sh1106) node=$PANEL-spi ;;
*) node=$PANEL-4 ;;
esac
grep -q "[[:space:]]$node {" "${0%/*}/panels.dtsi" ||
	die "no panel '$PANEL'; try $choices"

printf '%s' "$TEXT" >build/text
say "BOOT    Linux $KERNEL with a simulated $PANEL"

if [ "$1" = shell ]; then
	exec "${0%/*}/boot.sh" -i -a build/arm64/glass "$KERNEL" "glass plug $node
		echo 'Try: echo Hello > /dev/lcd0; glass       Leave with: exit'
		sh"
fi

# shellcheck disable=SC2016
exec "${0%/*}/boot.sh" -a build/arm64/glass -a build/text "$KERNEL" "glass plug $node"'
	text=$(cat /text)
	echo "# echo \"$text\" > /dev/lcd0"
	echo "$text" > /dev/lcd0 && glass'
