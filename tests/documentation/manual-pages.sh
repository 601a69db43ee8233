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
XDG_DATA_DIRS=$(tests/rig/userland.sh fonts)/usr/share:/usr/share
export XDG_DATA_DIRS
PATH=$top/build:$PATH
export LC_ALL=C.UTF-8
cd "$scratch" && lcdctl --version >/dev/null || exit

# alike EXPECTED SEEN: two failures, which print nothing, are not alike.
alike() {
	[ -n "$1" ] && same "$@"
}

# Pictures

# same_picture NAME: the one just made here, and the manual's. REDRAW=1 replaces the manual's.
same_picture() {
	[ -z "${REDRAW:-}" ] || cp "$1" "$top/Documentation/images"
	pngtopnm "$1" >made.pnm && pngtopnm "$top/Documentation/images/$1" | cmp - made.pnm
}

# draw PAGE NAME PANEL: run the block of commands before that picture, as one run of the simulator.
draw() (
	# shellcheck disable=SC2317
	lcdctl() {
		for word; do
			[ "$word" != - ] || { word=input && cat >input; }
			printf '%s\0' "$word"
		done
		printf ';\0'
	}
	awk -v picture="$2" '/^```/ { if (inside = !inside) block = ""; next }
		inside { block = block $0 "\n" }
		index($0, picture) { printf "%s", block }' "$top/Documentation/$1" |
		sed -E 's|^echo (.*) > /sys/.*/font$|lcdctl font \1|
			s|^echo (.*) > /dev/lcd0$|lcdctl print \1|' >block
	# shellcheck disable=SC1091
	[ -s block ] && . ./block >words && xargs -0 "$top/build/lcdctl" --sim "$3" --png "$2" <words
)

while read -r page name panel; do
	draw "$page" "$name" "$panel"
	check "$name is what its commands in $page make" same_picture "$name"
done <<'END'
lcdctl.md placing.png c162
lcdctl.md big-16x2.png c162
lcdctl.md big-20x4.png 20x4
fonts.md font-size.png ssd1306
fonts.md font-terminus.png ssd1306
graphics.md qr.png ssd1306
END

three_panels() {
	lcdctl --sim c162 --png 1.png print -e 'Hello, 21°C\nGrüße ♪ →' &&
		lcdctl --sim ssd1306 --png 2.png font Terminus16 \; big -c 12:34 \; \
			print -a -c Monday 21°C &&
		pngtopnm 1.png | pnmpad -white -bottom 20 >1.pnm && pngtopnm big-20x4.png >3.pnm &&
		pngtopnm 2.png | pnmpad -white -left 20 >2.pnm &&
		pnmcat -white -tb 1.pnm 3.pnm | pnmcat -white -lr - 2.pnm | pnmtopng >panels.png &&
		same_picture panels.png
}
check "the README's picture is the simulator's" three_panels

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

readme_table_matches_the_picture() {
	while IFS='|' read -r pi header pin signal; do
		grep -F "| $pin $signal | $pi: Pi pin $header" "$top/README.md" || return
	done <wires
}
check "and its table has the picture's wires" readme_table_matches_the_picture

# leads_to LINE DISPLAY: the README's steps, with a config.txt that ends in another model's section
leads_to() {
	printf '[cm4]\notg_mode=1' >config.txt
	grep -F "'$2'" "$top/README.md" && grep -B 1 'sudo tee' "$top/README.md" |
		sed 's| && sudo reboot||; s|sudo ||; s|/boot/firmware/||' | display=$2 sh &&
		prints "[cm4] otg_mode=1 [all] dtoverlay=$1" xargs -a config.txt
}
check "the README leads to a line for a 2004 with a backpack" \
	leads_to gpiolcd-i2c,lcd2004 '--i2c 1:0x27 --panel lcd2004'
check "for an SSD1306" leads_to gpiolcd-i2c,ssd1306 '--i2c 1:0x3c --panel ssd1306'
check "and for a bare 1602" \
	leads_to gpiolcd,lcd1602,pin_en=21,pin_rs=20,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26 \
	'--panel lcd1602 --pins rs=20,e=21,d4=6,d5=13,d6=19,d7=26'

readme_names_exist() {
	# shellcheck disable=SC2016
	sed -n '/^## Which display/,/^## An/p' "$top/README.md" | grep -o '`[a-z0-9]*`' | tr -d '`' |
		grep . >names && xargs -I NAME lcdctl --sim NAME clear <names
}
check "each name in its table of displays is one" readme_names_exist

sed -n '/^...console/,/^$/p' "$top/Documentation/lcdctl.md" >example
check "lcdctl.md's example of overlay prints what it says" \
	alike "$(grep ^dt example)" "$(sed -n 's/^\$ //p' example | sh)"

# warns_first PAGE
warns_first() {
	grep -m 1 -E 'new_device|gpiolcd-i2c|--i2c|SDA and SCL up to 5 V' "$top/$1" | grep 'up to 5 V'
}
for page in README.md Documentation/wiring.md Documentation/i2c-lcd.md Documentation/lcdctl.md \
	Documentation/oled.md Documentation/other-boards.md Documentation/overlays.md; do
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

# Links

# anchors PAGE: as GitHub makes them of the headings
anchors() {
	awk '/^```/ { inside = !inside } !inside && sub(/^#+ /, "") { print tolower($0) }' "$1" |
		LC_ALL=C sed 's/[^a-z0-9 _-]//g; s/ /-/g'
}

broken_links() {
	cd "$top" && find README.md Documentation -name '*.md' | while read -r page; do
		grep -o ']([^):]*)' "$page" | sed 's/^..//; s/.$//' | while IFS='#' read -r file anchor; do
			file=$(dirname "$page")/${file:-${page##*/}}
			[ -e "$file" ] && { [ -z "$anchor" ] || anchors "$file" | grep -qxF "$anchor"; } ||
				echo "$page: $file#$anchor"
		done
	done
}
check "every link leads to its file and its heading" prints '' broken_links

unused_pictures() {
	cd "$top" && for file in Documentation/images/*; do
		grep -rqF --include='*.md' "images/${file##*/}" README.md Documentation || echo "$file"
	done
}
check "every picture is on a page" prints '' unused_pictures
