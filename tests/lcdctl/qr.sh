#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# QR codes from qrencode go through lcdctl image, and zbar must read them from the glass.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/drawing.sh"

PATH=$PWD/build:$PATH
recipes=$PWD/Documentation/recipes
cd "$scratch" || exit

# scan PANEL COMMAND...: a lit dot is dark on an LCD and light on an OLED, as is the glass around it.
scan() {
	case $1 in g12864e) shades=10 ground=-white ;; *) shades=01 ground=-black ;; esac
	case $1 in *32) height=32 ;; *) height=64 ;; esac
	shift
	"$@" >drawing && { echo P1 128 $height && dots 0 0 128 $height <drawing | tr '#.' $shades; } |
		pnmpad $ground -left 2 -right 2 -top 2 -bottom 2 | pamenlarge 4 | pnmtopng >photo.png &&
		zbarimg --quiet --raw photo.png 2>/dev/null
}

# scans PANEL TEXT QRENCODE-OPTION...
scans() {
	panel=$1 text=$2
	shift 2
	qrencode "$@" -o code.png "$text" && prints "$text" scan "$panel" on "$panel" image code.png
}

wifi='WIFI:T:WPA;S:home;P:a-password-of-ordinary-length;;'
for panel in g12864e ssd1306; do
	for length in 5 20 35 50 70 100 130 200 250; do
		check "$panel: a code of $length characters scans" \
			scans $panel "$(yes "$wifi" | tr -d '\n' | head -c $length)"
	done
	check "$panel: with large blocks too" scans $panel "$wifi" --size 25
	check "$panel: and on a transparent ground, or in colour" scans $panel "$wifi" \
		--foreground=000060 --background="$([ $panel = g12864e ] && echo ffffff00 || echo ffffe0)"
	check "$panel: and beside text" prints "$wifi" scan $panel sh -c \
		"qrencode -o - '$wifi' | lcdctl --sim $panel print Wi-Fi \; image --at 1,10 -"
	check "$panel: the recipe's code scans" prints 'WIFI:T:WPA;S:my\;home;P:a\\b\:c;;' \
		scan $panel "$recipes/wifi-code.sh" 'my;home' 'a\b:c' --sim $panel
done
check "on a low OLED, the margin gives way" scans oled128x32 "$wifi"
