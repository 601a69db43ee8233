#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl's print, big and bar, its help and its previews, on the simulator.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/drawing.sh"

PATH=$PWD/build:$PATH
cd "$scratch" || exit

said() { { "$@" >/dev/null; } 2>&1; }

warns() {
	pattern=$1
	shift
	shows_line "$pattern" said "$@"
}

is_silent() {
	prints '' said "$@"
}

check "print -e gives two rows" shows 16x2 'one\ntwo' print -e 'one\ntwo'
check "print -e takes numbers" shows 16x2 'AB€é' print -e '\101\x42\u20ac\U000000e9'
check "print -e takes escapes" shows 16x2 '\n  x' print old \; print -e '\e[LI\e[2;3Hx'
check "print -e shows glyph 0, and goes on" draws '#####.#...#' 0 0 on 16x2 print -e '\e[LG01f;\0H'
check "print -e leaves what it does not know" shows 16x2 'a\\q' print -e 'a\q'
check "print -e refuses half a character" fails 2 'is no character' on 16x2 print -e '\ud800'
check "print without -e takes none" shows 16x2 'a\\nb' print 'a\nb'
for text in '-> go' --- '-5' '- item'; do
	check "print takes '$text' as text" shows 16x2 "$text" print "$text"
done
check "an option after the text is shown" shows 16x2 'hi --png a.png' print hi --png a.png
check "with a warning" warns "'--png' is shown as text" on 16x2 print hi --png a.png
check "and none after --" is_silent on 16x2 print -- hi --png

check "print --center" shows 16x2 '       Hi\n    Kitchen' print old \; print -e --center 'Hi\n Kitchen '
check "print --right" shows 16x2 '            21°C\n0123456789abcdef' \
	print -e --right '21°C\n0123456789abcdef'
check "an escape and an accent take no cell" shows 16x2 '               é' \
	print -e -r '\e[1me\u0301\e]0;a b\a'
check "℃ takes two on a ROM that lacks it" shows 16x2 '            21℃' print -r 21℃
check "ä takes one, and two as mainline's bytes" prints "$(on 16x2 --set dialect=charlcd \
	print -e '\e[15Gä')" on 16x2 --set dialect=charlcd print -r ä
check "a graphic panel has its own width" shows g12864e '                   Hi' print -r Hi
check "a line that is too long is left alone" shows 16x2 '0123456789abcdefg h' \
	print -c 0123456789abcdefg h
check "an appended line shares its row" shows 16x2 'Mon        12:34' \
	print -n Mon old \; print -n -e '\e[4G' \; print -a -r 12:34
check "print --words" shows 20x4 'The quick brown foxy\njumps over the lazy\ndog' \
	print --words The quick brown foxy jumps over the lazy '  dog'
check "a word that is longer than a row is cut" shows 20x4 'a\n0123456789abcdefghi\n℃ b' \
	print -w a 0123456789abcdefghi℃ b
check "words can be centred" shows 16x2 ' Good morning,\n    Kitchen' print -wc Good morning, Kitchen
check "a character that is wider than the panel ends too" shows 2x1 'Ⅷ' print -w Ⅷ
set_from_a_pipe() {
	{ printf '\357\273\277caf' && sleep 0.1 && printf '\351\t1\r\n\r\nend'; } | on 20x4 print -r
}
check "standard input is set line by line" \
	prints "$(on 20x4 print -e '              café 1\n\n                 end')" set_from_a_pipe
check "--center and --right exclude each other" fails 2 'not both' on 16x2 print -c -r x

scrolls() {
	set -- on 16x2 print -e '\e[?4478hA title of more than one row' \; wait
	before=$("$@" 0) && after=$("$@" 1.9) && [ "$before" != "$after" ]
}
check "wait lets a marquee scroll" scrolls
check "wait takes seconds" fails 2 'a number of seconds' on 16x2 wait soon

light_comes_on() {
	shows_line '^255$' on c162 backlight OFF \; backlight ON \; backlight
}
check "backlight takes capitals" light_comes_on
check "--hold says that a simulator is not held" warns 'hold does nothing' on c162 --hold clear

help_is_whole() {
	same "$(lcdctl --help)" "$(lcdctl help)" &&
		lcdctl help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\).*/\1/p' >commands &&
		grep -qx big commands && while read -r command; do
		lcdctl help "$command" >asked && grep -q "^Usage: .* $command" asked &&
			{ [ "$command" = help ] || prints "$(cat asked)" lcdctl "$command" --help; } ||
			return
	done <commands
}
check "each command has help, with no panel" help_is_whole
check "help names a command that is not there" fails 2 "no command 'bigg'" lcdctl help bigg

png_goes_to_standard_output() {
	on c162 --png file.png test rows >/dev/null &&
		on c162 --png - test rows >piped.png 2>/dev/null && cmp file.png piped.png && ! [ -e - ]
}
check "--png - is standard output" png_goes_to_standard_output

# in_terminal COLUMNS COMMAND
in_terminal() {
	NO_COLOR=1 piped "tr -d '\r'" script -qec "stty cols $1; $2" /dev/null
}

fits_and_is_whole() {
	in_terminal 80 "lcdctl --sim 40x2 print -e '\e[40Gx'" >preview || return
	[ "$(LC_ALL=C.UTF-8 wc -L <preview)" -le 80 ] && sed '1,/^Columns 21-40/d' preview |
		LC_ALL=C.UTF-8 grep -q '[^⠀]'
}
check "a 40-column preview fits 80 columns" fits_and_is_whole
check "a PNG is not sent to a terminal" fails 0 'not for a terminal' \
	in_terminal 80 'lcdctl --sim c162 --png - clear; true'

# lit_in_row Y COMMAND...
lit_in_row() {
	y=$1
	shift
	piped "dots 0 $y 240 1 | tr -cd '#' | wc -c" "$@"
}

# bar_is_exact PANEL Y DOTS: for each length near either end, the percentage that names it
bar_is_exact() {
	for length in $(seq 0 13) $(seq $(($3 - 13)) "$3"); do
		prints "$length" lit_in_row "$2" on "$1" bar \
			"$(awk "BEGIN { printf \"%.3f\", $length * 100 / $3 }")" || return
	done
}
check "a bar on a 16x2 is exact to the dot" bar_is_exact 16x2 9 80
check "a bar on a 128x64 is exact to the dot" bar_is_exact g12864e 56 128
check "a bar is placed, and clears only its own cells" shows 20x4 'abcdefghij\nab██  ghij' \
	print -e 'abcdefghij\nabcdefghij' \; bar --at 2,3 50% --width 4
check "a bar leaves a graphic panel's text" draws '#...# #...# #...# #####' 0 0 \
	on g12864e print H \; bar 100
for value in ' 22%' '22 %' +22 22,0; do
	check "bar takes '$value'" prints "$(on 16x2 bar 22)" on 16x2 bar "$value"
done
check "bar --text leaves a graphic panel's text as text" shows g12864e 'one\n██' \
	print old \; bar --text -a 2 -w 4 50 \; print -n -e '\e[H\e[Pone'
for value in 101 -1 x 1e1 ''; do
	check "bar refuses '$value'" fails 2 'use 0 to 100' on 16x2 bar "$value"
done
check "bar refuses a place off the panel" fails 2 'from 1,1 to 2,16' on 16x2 bar --at 3 5
check "bar refuses a width past the edge" fails 2 '7 at most' on 16x2 bar -a 1,10 -w 8 5

each_sign_differs() {
	for sign in 0 1 2 3 4 5 6 7 8 9 : . ',' + - ° % C F AM PM ' '; do
		piped cksum on "$1" big "$sign"
	done | sort -u | wc -l
}
for panel in 16x2 20x4 g12864e; do
	check "each big sign on a $panel looks different" prints 22 each_sign_differs $panel
done
check "big digits on four rows" shows 20x4 '▄█  █▀█\n █  █ █\n █  █ █\n▀▀▀ ▀▀▀' big 10
check "big digits on two rows have strokes at both ends" \
	draws '# # . . . . # # . . . . . . . # #' 8 0 on 16x2 big 8
check "big is placed, with room for a caption" shows 20x4 'ab\n  █▂█\n    █\n  Monday' \
	print ab \; big --at 2,3 -s 2 4 \; print -a Monday
check "big can be centred" shows 16x2 '      █▂█\n        █' big -c 4
check "a shorter number leaves nothing behind" prints "$(on 16x2 big 9)" on 16x2 big 12:34 \; big 9
check "a negative number is no option" prints "$(on 16x2 big -- -5°C)" on 16x2 big -5°C
for size in 2 3 4; do
	check "big text at size $size is the font enlarged" \
		prints $(($(lit on g12864e print Hä) * size * size)) lit on g12864e big -s $size Hä
done
check "big takes the largest size that fits" prints "$(on g12864e big -s 3 Weather)" \
	on g12864e big Weather
check "a graphic panel has room for a caption" draws '#...# #...# #...# #####' 0 32 \
	on g12864e big 12:34 \; print -a H

# A reading across the room
check "a point stands clear of the digits' feet" \
	draws '#.......#####.......#' 40 16 on 16x2 big 21.5°
check "a smaller unit makes room for it" draws '#.......#####.......#' 52 16 on 16x2 big -28.5°C
check "and so does a slim 1" draws '#.......#####.......#' 52 16 on 16x2 big 100.0
check "it is higher than the feet where there is no room" \
	draws '.###. .###. .###.' 66 14 on 16x2 big 200.0
check "a minus is as thick as half a row" draws '##### ##### ##### #####' 0 4 on 16x2 big -5
check "a degree sign has heavy strokes" draws '##### ##.## ##.## #####' 24 1 on 16x2 big 5°
check "and so has a per cent sign" draws '#####...### ##.##...###' 24 1 on 16x2 big 5%
check "the last release's widest readings still fit" \
	sh -c 'lcdctl --sim 16x2 big -12.5°C \; big 100.0 && lcdctl --sim 20x4 big -21.5°C'
check "AM follows a time, however date spells it" prints "$(on 16x2 big 9:41AM)" on 16x2 big '9:41 am'
check "PM fits beside four digits on a 16x2" draws '####. #...# #...# ####.' 90 0 \
	on 16x2 big '12:34 PM'
check "a time with seconds fits a 20x4" shows 20x4 \
	'▀▌ ▀▜ ▀▜ ▌▐ ▛▀ ▛▀\n ▌  ▟• ▟ ▙▟•▙  ▙\n ▌ ▛ • ▐  ▐• ▜ ▌▜\n▀▀ ▀▀ ▀▀  ▀ ▀▀ ▀▀' big 12:34:56
narrow_digits_differ() {
	for digit in 0 1 2 3 4 5 6 7 8 9; do
		piped cksum on 20x4 big "12:34:5$digit"
	done | sort -u | wc -l
}
check "each of its narrow digits looks different" prints 10 narrow_digits_differ
check "a narrow 8 has a bar right across, where a 0 is open" draws '#####.#####.......###......##' 0 16 \
	on 20x4 big 80:00:00
# A ninth kind of block would show as its stand-in, which has other dots.
check "and all their blocks at once have glyphs" prints $(($(lit on 20x4 big -w 11 02:46) + \
	$(lit on 20x4 big -w 6 :58))) lit on 20x4 big 02:46:58
check "a smaller size leaves nothing of a larger" prints "$(on g12864e big '1000 rpm')" \
	on g12864e big 999 \; big '1000 rpm'
check "whether that was the next size or not" prints "$(on g12864e big '1000 rpm')" \
	on g12864e big -c Weather \; big '1000 rpm'
check "but keeps the caption below it" prints "$(on g12864e big '1001 rpm' \; print -a Motor)" \
	on g12864e big '1000 rpm' \; print -a Motor \; big '1001 rpm'
check "the caption of a larger size moves up" prints "$(on g12864e big '1000 rpm' \; print -a Motor)" \
	on g12864e big 999 \; print -a Motor \; big '1000 rpm'
check "and down again" prints "$(on g12864e big 999 \; print -a Motor)" \
	on g12864e big '1000 rpm' \; print -a Motor \; big 999
check "unless that row is in use" prints "$(on g12864e big 999 \; bar --at 5 50)" \
	on g12864e big '1000 rpm' \; print -a Motor \; bar --at 5 50 \; big 999
check "a size that is given moves it too" prints "$(on g12864e big -s 2 12 \; print -a New)" \
	on g12864e big 12 \; print -a Older \; big -s 2 12 \; print -a New
check "two large texts leave each other alone" \
	prints "$(on g12864e big -s 2 12 \; big -s 2 --at 3 34)" \
	on g12864e big -s 2 11 \; big -s 2 --at 3 34 \; big -s 2 12
check "on a blank screen, no row is taken for a caption" \
	prints "$(on g12864e big '1000 rpm' \; print --at 5 Other)" \
	on g12864e print --at 5 Other \; big '1000 rpm'
check "with no row below, a caption goes beside the digits" shows 16x2 '█▂█ Kitchen\n  █' \
	big 4 \; print -a Kitchen
check "or beside their width" shows 16x2 '█▂█   Kitchen\n  █' big -w 6 4 \; print -a Kitchen
check "likewise on a low graphic panel" draws '#...# #...# #...# #####' 54 0 \
	on 128x32 big 21 \; print -a H

check "big names a sign that it lacks" fails 2 "no big 'x'" on 16x2 big 1x
check "big says what is too wide" fails 1 'needs 23 columns, and has 16' on 16x2 big 12:34:56
check "big says what is too long" fails 1 '10 characters fit' on g12864e big 'Hello, world'
check "big needs two rows" fails 1 'needs 2 rows' on 16x1 big 1
