#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What can be checked of the manual on the host: its pictures, the man page,
# and the recipes that work on the simulator.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/../lcdctl/drawing.sh"

top=$PWD
PATH=$top/build:$PATH
export LC_ALL=C.UTF-8
cd "$scratch" && lcdctl --version >/dev/null || exit

# alike EXPECTED SEEN: two failures, which print nothing, are not alike.
alike() {
	[ -n "$1" ] && same "$@"
}

# Pictures

# same_picture NAME: the one just made here, and the manual's
same_picture() {
	pngtopnm "$1" >made.pnm && pngtopnm "$top/Documentation/images/$1" | cmp - made.pnm
}

grep -E '^(build/)?lcdctl --sim' "$top/README.md" | sed 's|^build/||' >readme.sh
check "the README's commands for the simulator run" sh -ex readme.sh
for name in big-16x2 big-20x4 big-128x64; do
	check "$name.png is what its command makes" same_picture $name.png
done

# SIGNAL GPIO, from the overlay as it is built
default_pins() {
	for property in rs enable data; do
		fdtget "$top/build/overlays/gpiolcd.dtbo" /fragment@0/__overlay__/lcd $property-gpios
	done | xargs -n 3 | awk 'BEGIN { split("RS E DB4 DB5 DB6 DB7", name) } { print name[NR], $2 }'
}

# Each wire of the picture: what the Pi has there|its header pin|the module's pin|its signal
sed -nE 's/.*class="pi">(.*), pin ([0-9]+)<.*>([0-9]+) ([^<]*)<.*/\1|\2|\3|\4/p' \
	"$top/Documentation/images/wiring.svg" >wires

check "the wiring picture has the overlay's default pins" same "$(default_pins)" \
	"$(awk -F'|' 'sub(/^GPIO /, "", $1) { print $4, $1 }' wires)"
check "and the supply, with R/W grounded" same 'VSS ground,VDD 5 V,R/W ground,A 5 V,K ground,' \
	"$(awk -F'|' '!/^GPIO/ { printf "%s %s,", $4, $1 }' wires)"

# The C162 has the usual pins, up to those of its coloured light.
wires_match_the_table() {
	while IFS='|' read -r pi header pin signal; do
		[ "$pin" -gt 14 ] || grep -F "| $pin | $signal | ${pi#GPIO } | $header |" \
			"$top/Documentation/modules/c162.md" || ! echo "wrong: $signal" || return
	done <wires
}
check "and the positions that the module's page gives" wires_match_the_table

check "the README gives lcdctl the same pins" alike \
	"$(default_pins | sed 's/DB/d/; s/ /=/' | tr RSE rse | paste -sd,)" \
	"$(grep -o -e '--pins [a-z0-9=,]*' "$top/README.md" | cut -d' ' -f2)"

# Its last line has no newline, and is in a section for another model.
appends_to_config_txt() {
	printf '[cm4]\notg_mode=1' >config.txt
	grep -e ^wiring= -e 'sudo tee' "$top/README.md" | sed 's|sudo ||; s|/boot/firmware/||' | sh &&
		prints '[cm4] otg_mode=1 [all] dtoverlay=gpiolcd' sh -c 'cut -d, -f1 config.txt | xargs'
}
check "the README's line for config.txt stands by itself, for every model" appends_to_config_txt

sed -n '/^...console/,/^$/p' "$top/Documentation/lcdctl.md" >example
check "lcdctl.md's example of overlay prints what it says" \
	alike "$(grep ^dt example)" "$(sed -n 's/^\$ //p' example | sh)"

# warns_first PAGE
warns_first() {
	grep -m 1 -E 'new_device|gpiolcd-i2c|--i2c|SDA and SCL up to 5 V' "$top/$1" | grep 'up to 5 V'
}
for page in README.md Documentation/wiring.md; do
	check "$page warns of a 5 V backpack before its first I2C command" warns_first $page
done

# The man page

man_page=$top/tools/lcdctl/lcdctl.1

# entries SECTION: each entry of that section on a line, as its heading, a tab and its text
entries() {
	sed -n "/^\.SH $1/,/^\.SH/p" "$man_page" | sed 's/\\-/-/g; s/\\f.//g' |
		awk '/^\.T[PQ]/ { printf "%s", /TP/ ? "\n" : ""; getline; printf "%s\t", $0; next }
		     { printf "%s ", $0 }'
}

# without_entry SECTION TEXT < NAMES: those that head no entry with TEXT in it
without_entry() {
	entries "$1" | grep -e "$2" | sed 's/\t[^\t]*$//' >headings
	while read -r name; do
		grep -qE -- "(^|[ \"])$name([ \"	]|\$)" headings || echo "$name"
	done
}

# Words alone, however they are laid out
squeeze() {
	tr -d ':' | tr -s ' \n' '\n' | grep .
}

settings_in_the_man_page() {
	groff -man -t -Tlatin1 -P-cbou -rLL=500n "$man_page" |
		sed -n '/The panel and where it is/,/^[A-Z]/p' | sed '$d' | squeeze
}

# Giving a setting its stated default changes nothing in the lines for config.txt.
defaults_are_true() {
	lcdctl help settings | sed -n 's/^  \([^ ]*\) = .*(default: \([0-9a-z]*\))$/\1=\2/p' |
		grep . >defaults && while read -r setting; do
		for wiring in i2c=1 panel=g12864e,a0=1,reset=2,sck=3,mosi=4 ''; do
			[ -n "$wiring" ] || ! echo "no panel takes $setting" || return
			! lcdctl --set "$wiring,$setting" overlay >lines 2>/dev/null || break
		done
		prints "$(cat lines)" lcdctl --set "$wiring" overlay || return
	done <defaults
}

unnamed_modules() {
	piped "sed '1,/^Chips/d' | xargs -n 1 | grep ." lcdctl help settings >modules &&
		while read -r name; do grep -qw "$name" "$man_page" || echo "$name"; done <modules
}

undescribed_commands() {
	lcdctl help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\).*/\1/p' >commands
	[ -s commands ] || echo "the help lists no command"
	without_entry COMMANDS '' <commands
	while read -r command; do
		grep -q "^|.*\`${command}[ \`]" "$top/Documentation/lcdctl.md" || echo "lcdctl.md: $command"
		lcdctl help "$command" | grep -oE -- '--[a-z][a-z-]+' | while read -r option; do
			entries COMMANDS | grep -qe "$option" || echo "$command $option"
		done
	done <commands
}

check "the defaults in the help are true" defaults_are_true
check "the man page's settings are the help's, word for word" \
	alike "$(lcdctl help settings | sed '/^Chips/,$d' | squeeze)" "$(settings_in_the_man_page)"
check "it names every module" prints '' unnamed_modules
check "and every command, with its options" prints '' undescribed_commands
check "groff has no complaint" prints '' sh -c "groff -man -t -ww -z '$man_page' 2>&1"

# Recipes

recipes=$top/Documentation/recipes

rendered() {
	"$recipes/other-scripts.sh" "$1" --sim g12864e
}

# side TEXT: which halves of the glass it lights
side() {
	rendered "$1" >drawing || return
	! dots 0 0 64 64 <drawing | grep -q '#' || echo left
	! dots 64 0 64 64 <drawing | grep -q '#' || echo right
}

# strokes TEXT: how many rows of dots it lights
strokes() {
	rendered "$1" | dots 0 0 128 64 | grep -c '#'
}

check "Hebrew starts at the right" prints right side שלום
check "Korean starts at the left" prints left side 안녕
check "Korean letters are joined into their syllable" alike "$(rendered 한)" \
	"$(rendered "$(printf '\341\204\222\341\205\241\341\206\253')")"
check "the Chinese for three is three strokes, each one dot thick" prints 3 strokes 三

picture_of_scripts() {
	sed -n '/^sh .*other-scripts/,/^```/p' "$top/Documentation/recipes.md" |
		sed "\$d; s|Documentation/recipes|$recipes|" >scripts.sh &&
		sh -c "$(cat scripts.sh) --sim g12864e --png scripts.png" && same_picture scripts.png
}
check "scripts.png is what its command makes" picture_of_scripts
