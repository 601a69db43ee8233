#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl on its simulator. The other targets are in vm.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/drawing.sh"

top=$PWD
PATH=$top/build:$PATH
cd "$scratch" || exit

c162() { lcdctl --sim c162 "$@"; }
g12864e() { lcdctl --sim g12864e "$@"; }

from() {
	file=$1
	shift
	"$@" <"$file"
}

letter_h='#...# #...# #...# ##### #...# #...# #...#'
check "print draws dot for dot" draws "$letter_h" 6 0 c162 print oH
check "commands follow one another" draws "$letter_h" 0 9 c162 print a \; print -a H
check "print -n leaves the row open" draws "$letter_h" 6 0 c162 print -n a \; print --append H
check "a negative number is text" draws "$letter_h" 18 0 c162 print -5 H
check "clear blanks" prints "$(c162 show)" c162 print text \; clear
check "a size names a panel" draws "$letter_h" 0 27 lcdctl --sim 40x4 print "$(printf '\n\n\nH')"
check "settings apply" draws "$letter_h" 123 57 lcdctl --sim g12864e --set rotation=180 print H

printf 'Grüße 😀\n21°C\n' >clean.txt
expected=$(c162 print "$(cat clean.txt)")
sed 's/$/\r/' clean.txt >crlf.txt
for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
	printf '\357\273\277' | cat - crlf.txt | iconv -f UTF-8 -t $encoding >saved.txt
	check "print reads $encoding with a byte-order mark" prints "$expected" from saved.txt c162 print
done
dribble() {
	printf '\357\273\277' | cat - crlf.txt | iconv -f UTF-8 -t UTF-16LE | od -An -vto1 | xargs -n 1 |
		while read -r byte; do printf '%b' "\\0$byte" && sleep 0.01; done | c162 print
}
check "print reads UTF-16 a byte at a time" prints "$expected" dribble
iconv -f UTF-8 -t UTF-16LE clean.txt >saved.txt
check "print refuses UTF-16 without a mark" fails 1 'without a byte-order mark' from saved.txt c162 print

heart='..... .#.#. ##### ##### .###. ..#.. ..... .....'
show_glyph() { lcdctl --sim "$1" glyph 3 "$2" \; print "$(printf '\003')"; }
check "glyph takes art" draws "$heart" 0 0 show_glyph c162 "$top/tests/data/heart.txt"
sed 's/\./ /g; s/#/█/g; s/$/\r/' "$top/tests/data/heart.txt" | iconv -t UTF-16 -f UTF-8 >art.txt
check "glyph takes art as saved" draws "$heart" 0 0 show_glyph g12864e art.txt
printf '#\n######\n' >art.txt
check "glyph names a wide row" fails 1 'art.txt:2: a row has 5 dots' c162 glyph 0 art.txt
printf '#?#\n' >art.txt
check "glyph names a strange dot" fails 1 "art.txt:1: '?' is not a dot" c162 glyph 0 art.txt
yes '#' | head -n 9 >art.txt
check "glyph names a ninth row" fails 1 'art.txt:9: a glyph has 8 rows' c162 glyph 0 art.txt

# Status 143 is death by SIGTERM; if that were held back, SIGKILL would follow.
mkfifo silent
stopped_while_waiting() {
	timeout --preserve-status -k 5 0.3 lcdctl --sim g12864e "$@" 0<>silent
}
for command in print 'glyph 0' 'image -' 'image silent'; do
	# shellcheck disable=SC2086
	check "a signal ends '$command' as it waits" fails 143 '' stopped_while_waiting $command
done
late_art() {
	{ sleep 0.2 && cat "$top/tests/data/heart.txt"; } >silent &
	show_glyph c162 silent
}
check "glyph waits for a pipe's writer" draws "$heart" 0 0 late_art

first_line() { piped 'head -n 1' "$@"; }
check "contrast reads back" prints 40 first_line g12864e contrast 40 \; contrast
check "contrast has a range" fails 2 'use 0 to 63' g12864e contrast 64
check "contrast needs wiring" fails 1 'turn the potentiometer' c162 contrast 5
check "color reads back" prints '255 128 0' first_line c162 color '#ff8000' \; color
check "color has a form" fails 2 'use R G B' c162 color 1 2
check "backlight takes words" prints 0 first_line c162 backlight off \; backlight
while read -r level commands; do
	# shellcheck disable=SC2086
	check "the light is $level after $commands" prints "$level" first_line c162 $commands \; backlight
done <<'END'
7 backlight 7 ; print -e \e[L- ; print -e \e[L+
7 backlight 7 ; print -e \e[L+
7 backlight 7 ; backlight 0 ; print -e \e[L*
0 backlight 0 ; print -e \e[L* ; print -e \e[L-
0 backlight 0 ; print -e \e[L*\e[L-
9 --set backlight=9 print -e \e[L-\e[L+
255 --set backlight=0 print -e \e[L+
END
corner_color() {
	g12864e --png glass.png "$@" && pngtopnm glass.png | pnmcut 0 0 1 1 | pnmtoplainpnm | tail -n 1 | xargs
}
check "a PNG shows the light" prints '221 56 55' corner_color color 255 0 0

pattern() { piped 'grep -v "[a-z]"' lcdctl --sim "$1" test "$2"; }
check "test frame has a border" draws '### #.. #..' 0 0 pattern g12864e frame
check "test frame has it whole" draws '..# ..# ###' 125 61 pattern g12864e frame
# shellcheck disable=SC2016
check "test bits walks the bits" prints "$(c162 print '@ABDHP`?@ABDHP`?@ABDHP`?@ABDHP`?')" pattern c162 bits
check "test rows names the rows" prints "$(c162 print A2345678A0123456B2345678B0123456)" pattern c162 rows
last_number() { shows_line '^[0-9][0-9]*$' "$@"; }
# The legend's line for a ROM, written as text, must look like the pattern on that ROM.
rom_is_told() {
	set -- --sim 16x2 --set "rom=$1"
	legend=$(lcdctl "$@" test rom | sed -n "s/^  \(.*\)$4.*/\1/p" | tr -d ' ')
	[ -n "$legend" ] && same "$(lcdctl "$@" print "$legend" | dots "$left" 0 "$width" 8)" \
		"$(lcdctl "$@" test rom | sed '1,/^A WS0010/d' | dots "$left" 0 "$width" 8)"
}
left=0 width=24
for rom in a00 a02 cyrillic 0b; do
	check "test rom tells $rom" rom_is_told $rom
done
# The other two are not known well enough for text, which has them from the font.
left=6 width=12
check "test rom tells ks0073" rom_is_told ks0073
check "test rom is not for a graphic panel" fails 1 'no character ROM' lcdctl --sim dogm128 test rom
for module in ws0010 ks0073; do
	check "--sim $module shows text" draws '#...# #...# #...# #####' 0 0 lcdctl --sim $module print H
done
for module in st7567 st7567a uc1701 uc1701x gfx-hat mini12864 mini12864_fysetc mini12864_btt \
	dogs102 dogm128 dogm132 nhd_c12864 nhd_c12864a1z; do
	check "--sim $module shows a border" draws '### #.. #..' 0 0 pattern $module frame
done
check "test puts the contrast back" prints 40 last_number g12864e contrast 40 \; test \; contrast

check "raw writes" draws "$letter_h" 6 9 c162 raw cmd 0xc1 data 0x48
check "raw reads" prints '0x69 0x21' first_line c162 print 'Hi!' \; raw cmd 0x81 read 2
check "raw reads the status" prints 0x45 first_line c162 raw cmd 0xc5 status
check "raw reaches the ST7565R" draws '# . #' 3 8 g12864e raw 0xb1 0x10 0x03 data 5
check "raw checks before it sends" fails 2 "'256' is not a byte" c162 raw data 65 256

for usage in '' frobnicate '--bogus print' '--sim' '--sim 41x1 print' '--sim c162 clear now' \
	'--sim c162 glyph 8' '--sim c162 test nonsense' '--pins rs=1 print' '--panel c162 print' \
	'--device /dev/lcd0 --sim c162 print' '--sim c162 --set rom=a01 print'; do
	# shellcheck disable=SC2086
	check "'$usage' is a usage error" fails 2 'lcdctl --help' lcdctl $usage
done
check "--version" fails 0 'lcdctl 1.' lcdctl --version
check "a file is no device" fails 1 'an ordinary file' lcdctl --device clean.txt print
check "nor is any device ours" fails 1 'not a gpiolcd device' lcdctl --device /dev/null print

# With good settings, lcdctl gets as far as opening the chip.
wiring='rs = 20\ne = 21\nd4 = 6\nd5 = 13\nd6 = 19\nd7 = 26\n'
configured() {
	printf '%b' "$1" >lcdctl.conf
	lcdctl --config lcdctl.conf --chip ./no-chip/ print
}
accepts() { check "the config may $1" fails 1 'no-chip: No such file' configured "$2"; }
refuses() { check "the config's mistake is named: $1" fails 1 "lcdctl.conf$1" configured "$2"; }
accepts "be the example" "$(cat "$top/tools/lcdctl/lcdctl.conf")"
accepts "have a mark, CR LF, capitals and spaces" '\0357\0273\0277 Panel = "C162" \r\n\r\n'\
'\tPINS=RS=20, E = GPIO21,d4=6,d5=13,d6=19,d7=26 # wires\r\nLinear_Row=No\r\n; end'
refuses ":2: there is no pin or setting 'colour'" 'panel = c162\ncolour = red\n'
refuses ":3: 'rs 20' is not of the form" '# wiring\r\npanel = c162\r\nrs 20\r\n'
refuses ":1: no panel 'c163'" 'panel = c163\n'
refuses ":2: rs is 'twenty'" 'panel = c162\nrs = twenty\n'
refuses ":8: rs is given twice" "panel = c162\n${wiring}rs = 4\n"
refuses ":8: d7 and bl are both GPIO 26" "panel = c162\n${wiring}bl = 26\n"
refuses ":8: pin cs has no use" "panel = c162\n${wiring}cs = 4\n"
refuses ":1: a 40x4 wired this way needs pin e2" "panel = 40x4\n$wiring"
refuses ":8: font-5x10 is for panels of one row" "panel = c162\n${wiring}font-5x10 = yes\n"
refuses ":3: bias must be 7 or 9" 'panel = g12864e\npins = a0=1,reset=2,sck=3,mosi=4\nbias = 8\n'
refuses ": the file names no panel" "$wiring"

help_examples() {
	shows_line '^  lcdctl --sim' lcdctl --help >examples && sh -e examples
}
check "the simulator examples in --help run" help_examples
completes() {
	bash -c '. "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _lcdctl; echo "${COMPREPLY[*]}"' \
		"$top/tools/lcdctl/lcdctl.bash" lcdctl "$@"
}
check "bash completes commands" prints 'clear contrast color' completes --sim c81 c
check "bash completes panels" prints 'g12864e' completes --panel g1
check "bash completes patterns" prints frame completes test f
check "bash completes settings" prints 'mirror-x mirror-y' completes --set mi
mkdir -p share/consolefonts && touch share/consolefonts/Lat2-Tiny8.psf.gz share/consolefonts/Uni2-Tiny8.psf
with_fonts() { XDG_DATA_DIRS=/nowhere:$PWD/share completes "$@"; }
check "bash completes font sizes" prints '12x8 12x16 12x24 12x32' with_fonts font 12
check "and installed fonts" prints Tiny8 with_fonts font T
check "and those of one character set" prints Lat2-Tiny8 with_fonts font L
check "and the setting font" prints Tiny8 with_fonts --set font = T
check "which it does not take for the command" prints print with_fonts --set font = 12x16 pr
check "bash completes lcdctl's options" prints '--set --sim' completes --s
check "and a command's" prints '--scale' completes image --s

for line in 'big 12 --sim 16x2' 'big --sim=16x2 12' 'clear ; big --sim 16x2 12' '--sim 1602 big 12'; do
	# shellcheck disable=SC2086
	check "'$line' finds its target" prints "$(lcdctl --sim 16x2 big 12)" lcdctl $line
done
check "so does print, before its text" prints "$(c162 print -n hi)" lcdctl print -n --sim c162 hi
check "and after it, says where the option belongs" fails 2 'put it before the text' \
	lcdctl print hi --sim c162
check "doctor takes a target after its name" fails 1 'no /dev/i2c-999' lcdctl doctor --i2c 999
for name in 0802:8x2 1602:16x2 1604:16x4 2002:20x2 2004:20x4 4002:40x2 4004:40x4 12864:128x64; do
	check "a ${name%:*} is a ${name#*:}" prints "$(lcdctl --sim "${name#*:}" test rows)" \
		lcdctl --sim "${name%:*}" test rows
done
not_utf8() { lcdctl --sim "$(printf '\377')" clear 2>&1; [ $? = 2 ]; }
check "a name that is not UTF-8 does not upset GLib" lacks CRITICAL not_utf8
check "a 1609 is nothing" fails 2 "no panel '1609'" lcdctl --sim 1609 clear

# A mistake in a backpack's settings is found before any bus is opened.
while IFS='|' read -r settings complaint; do
	check "a backpack with $settings" fails 2 "$complaint" lcdctl --set "$settings" clear
done <<END
i2c=|use BUS or BUS:ADDRESS
i2c=one|use BUS or BUS:ADDRESS
i2c=999:27|with the 0x
i2c=999:0x78|write 0x3c instead
i2c=999:0x79|use 0x08 to 0x77
i2c=999:0x00|use 0x08 to 0x77
i2c=999,rs=8|the expander's bit, 0 to 7
i2c=999,e=none|the expander's bit, 0 to 7
i2c=999,rs=1|rw and rs are both bit 1
i2c=999,d0=1|pin d0 has no use on this backpack
i2c=999,chip=0|chip does not apply
i2c=999,mjkdz,adafruit|mjkdz or adafruit, but not both
i2c=999,adafruit,read-back|read-back needs R/W wired
i2c=999,panel=40x4|a second E
i2c=999,panel=g12864e|a g12864e cannot be an I2C device
panel=16x2,mjkdz|give its bus with i2c
END
check "a backpack without R/W or a light" fails 1 'no /dev/i2c-999' \
	lcdctl --i2c 999 --pins rs=1,rw=none,e=3,bl=none clear

for module in ssd1306 ssd1309 ssd1315 sh1106 oled128x32 oled96x16 oled72x40 oled64x48 oled64x32 \
	pioled oled_bonnet waveshare_oled_hat st7567s st7920; do
	check "--sim $module shows a border" draws '### #.. #..' 0 0 pattern $module frame
done
printf 'P1 128 64 ' >dark.pbm && { echo 0 && yes 1 | head -n 8191; } >>dark.pbm
check "a picture's light pixels are an OLED's lit dots" draws '#. ..' 0 0 \
	lcdctl --sim ssd1306 image dark.pbm
check "and --invert gives the negative" draws '.# ##' 0 0 lcdctl --sim ssd1306 image -i dark.pbm
check "an idle panel sleeps" prints "$(c162 clear)" c162 --set sleep-after-s=1 print H \; wait 1.2
check "and a change wakes it" draws "$letter_h" 0 0 \
	c162 --set sleep-after-s=1 print a \; wait 1.2 \; print H
