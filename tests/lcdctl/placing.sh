#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Placing and fitting text, big and bar on a stream, and the simulator that moves.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/drawing.sh"

PATH=$PWD/build:$PATH
export LC_ALL=C.UTF-8
cd "$scratch" || exit

# fed TEXT COMMAND...
fed() {
	printf '%b' "$1" >input && shift && "$@" <input
}

# over TEXT OPTION...: print with these options, on a 20x4 that is full of dots, leaves that text.
over() {
	text=$1
	shift
	shows 20x4 "$text" print -e '.\e[79b' \; print -e "$@"
}

dots=....................
status='IP: 192.168.178.123\nCPU: 48.3°C'
# It looks the same after any few steps, so a busy machine does not matter.
long=x00000000000000000000000

check "--clip cuts a long line" shows 16x2 'IP: 192.168.178.\nCPU: 48.3°C' print --clip -e "$status"
check "and replaces the screen" shows 16x2 '' print old \; print --clip ''
check "and keeps a tab" shows 16x2 'a       b' print --clip -e 'a\tb'
check "--clip --words cuts between words" shows 16x2 '   The quick\n      fox' \
	print --clip -wc -e 'The quick brownish\nfox'
check "--scroll gives each line one row" shows 16x2 'IP: 192.168.178.\n     CPU: 48.3°C' \
	print --scroll --right -e "$status"
check "and moves the long one" shows 16x2 '0000000000000000\nCPU' print --scroll -e "$long\nCPU" \; wait 2.2
check "--clip and --scroll exclude each other" fails 2 'not both' on 16x2 print --clip --scroll x
check "--scroll says that charlcd cannot" fails 1 'needs the dialect terminal' \
	on 16x2 --set dialect=charlcd print --scroll x
check "--a and --c are still --append and --center" shows 16x2 'a\n       b' print a \; print --a --c b

check "--at clears to the end of its row only" over "$dots\n....Hi\n$dots\n$dots" --at 2,5 Hi
check "with no text too" over "$dots\n....\n$dots\n$dots" --at 2,5 -n ''
check "each line starts in that column" over "$dots\n....a\n....\n....b" --at 2,5 'a\n\nb'
check "and so does what wraps" over "$dots\n...............01234\n...............56\n$dots" \
	--at 2,16 0123456
check "at words if asked" over "$dots\n............one two\n............three\n$dots" \
	--at 2,13 -w one two three
check "--center is within what is left" over "$dots\n..........    Hi\n$dots\n$dots" --at 2,11 -c Hi
check "--right too" over "$dots\n..........        Hi\n$dots\n$dots" --at 2,11 -r Hi
check "--clip too" over "$dots\n...............01234\n$dots\n$dots" --at 2,16 --clip 0123456
check "the last row does not scroll the others" over "$dots\n$dots\n$dots\n...............01234" \
	--at 4,16 0123456
check "more lines scroll within the place" over "$dots\n$dots\n....b\n....c" --at 3,5 'a\nb\nc'
check "but blank lines at the end do not" over "$dots\n$dots\n....a\n....b" --at 3,5 'a\nb\n\n  '
check "until text follows" over "$dots\n$dots\n....\n....c" --at 3,5 'a\nb\n\nc'
check "a carriage return replaces its line" over "$dots\n....50%\n....\n$dots" \
	--at 2,5 'a line that takes two rows\r50%\r\n'
check "the next text follows below" shows 20x4 '\n  a\nb' print --at 2,3 a \; print -a b
check "or beside, after -n" shows 20x4 '\n  ab' print -n --at 2,3 a \; print -a b
check "--at follows the panel's overflow" shows 16x2 '           01234' \
	--set overflow=clip print --at 1,12 0123456
check "--scroll leaves a label still" shows 16x2 'Now: 00000000000' \
	print Now: \; print --at 1,6 --scroll $long \; wait 2.2
check "lcdctl's options may follow the place" prints "$(on 16x2 print -e '\nx')" \
	lcdctl print --at 2 --sim 16x2 x
check "--at refuses a place off the panel" fails 2 'from 1,1 to 2,16' on 16x2 print --at 1,17 x
check "standard input is placed too" fed 'a\r\nb\r\n' shows 16x2 'top\n b' \
	print top \; print --at 2,2

pbmmake -black 10 12 >logo.pbm
check "image --at keeps the picture's size, and the text" \
	prints $(($(lit on g12864e print Hello) + 120)) lit on g12864e print Hello \; image --at 2,3 logo.pbm
check "its corner is at that place" draws '.. .#' 11 7 on g12864e image --at 2,3 logo.pbm
check "it is shrunk to what is left" prints $((7 * 8)) lit on g12864e image --at 8,20 logo.pbm
check "--scale still enlarges it" prints 480 lit on g12864e image --at 1,1 -s 2 logo.pbm
check "a title scrolls beside it" \
	prints "$(on g12864e image --at 1,1 logo.pbm \; print --at 1,3 --clip ${long#x})" \
	on g12864e image --at 1,1 logo.pbm \; print --at 1,3 --scroll $long \; wait 2.2

check "big reads standard input" prints "$(on 16x2 big -c 12:34)" fed '1\n\n12:34\r\n' on 16x2 big -c
check "and leaves other text where it is" prints "$(on g12864e print --at 5 Fan \; big 1234567)" \
	fed '12\n1234567\n' on g12864e print --at 5 Fan \; big
check "big takes any encoding" prints "$(on 16x2 big 5°)" fed '5\260' on 16x2 big
check "bar reads it too" prints "$(on 16x2 bar -a 1 73)" fed '0%\r100%\r 73%' on 16x2 bar -a 1
check "a bad line is an error" fails 2 "value is 'full'" fed '1\nfull\n' on 16x2 bar
check "and so is no line at all" fails 2 'bar takes a number' fed '\n' on 16x2 bar
check "and a line that never ends" fails 1 'more than 4096 bytes' on 16x2 big </dev/zero

# on_terminal COMMAND: all that it sends to a terminal, with a line "erase N" for each erasure
on_terminal() {
	NO_COLOR=1 TERM=xterm piped "tr -d '\r' | sed 's/\x1b\[\([0-9]*\)A\x1b\[J/erase \1\n/g'" \
		script -qec "stty cols 140 rows ${ROWS:-50}; $1" /dev/null </dev/null
}

# moves COMMAND FRAME...: it draws these in turn, each over the one before, and leaves the last.
moves() {
	on_terminal "$1" >sent && shift && rm -f frame* &&
		awk '/^erase/ { if ($2 != lines) exit 1; lines = 0; n++; next }
		     { print >sprintf("frame%03d", n); lines++ }' sent || return
	for frame in frame*; do
		last=$(cat "$frame")
		[ $# -eq 1 ] || [ "$last" != "$1" ] || shift
	done
	same 1 $# && same "$1" "$last"
}

clock='{ echo 1; sleep 1; echo 2; }'
check "the simulator shows each line as it comes" moves "$clock | lcdctl --sim 16x2 print" \
	"$(on 16x2 print 1)" "$(on 16x2 print -e '1\n2')"
check "and each number of big" moves "$clock | lcdctl --sim ssd1306 big" \
	"$(on ssd1306 big 1)" "$(on ssd1306 big 2)"
check "and a marquee" moves "lcdctl --sim 8x1 print --scroll $long \; wait 2.2" \
	"$(on 8x1 print x0000000)" "$(on 8x1 print 00000000)"
check "--hold keeps it going, and Ctrl-C leaves the picture" \
	moves "timeout --foreground -s INT 3 lcdctl --sim 8x1 --hold print --scroll $long; true" \
	"$(on 8x1 print x0000000)" "$(on 8x1 print 00000000)"
check "into a pipe it is drawn once" prints "$(on 16x2 print -e '1\n2')" \
	sh -c "$clock | lcdctl --sim 16x2 print"
check "what a command prints is not erased" shows_line '^6x8$' \
	on_terminal 'lcdctl --sim ssd1306 wait 0.1 \; font \; wait 0.1'
fits_a_low_terminal() {
	ROWS=24 on_terminal 'lcdctl --sim ssd1306 wait 0.1' | grep -x 'erase 17'
}
check "a drawing that is too high for the terminal is made smaller" fits_a_low_terminal
