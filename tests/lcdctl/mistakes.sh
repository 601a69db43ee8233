#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What people type is taken where it can mean only one thing, and otherwise gets its cause.
# shellcheck disable=SC2086
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

PATH=$PWD/build:$PATH
cd "$scratch" || exit

rs_e='--panel 16x2 --pins rs=1,e=2'
graphic='--panel 128x64 --pins'

while IFS='|' read -r typed meant; do
	check "'$typed' is '$meant'" prints "$(lcdctl $meant)" lcdctl $typed
done <<END
--sim 1602A test rows|--sim 16x2 test rows
--sim LCD2004a test rows|--sim 20x4 test rows
--sim lcd4004 test rows|--sim 40x4 test rows
--sim 2x16 test rows|--sim 16x2 test rows
--sim 4X20 test rows|--sim 20x4 test rows
$rs_e,db4=3,DB5=4,db6=5,pin_db7=6 overlay|$rs_e,d4=3,d5=4,d6=5,d7=6 overlay
$graphic rst=1,dc=2,clk=3,din=4 overlay|$graphic reset=1,a0=2,sck=3,mosi=4 overlay
--i2c 1 --set address=0x3f,cols=20,lines=4 overlay|--i2c 1:0x3f --set columns=20,rows=4 overlay
--sim 16x2 test -s 0.05 rows|--sim 16x2 test rows
--sim 16x2 print a ; wait 0,01|--sim 16x2 print a
--sim 16x2 bar 100.4|--sim 16x2 bar 100
--sim 16x2 bar -0.2|--sim 16x2 bar 0
--sim c162 color ff8000 ; color|--sim c162 color 255 128 0 ; color
--sim c162 color 0xFF8000 ; color|--sim c162 color 255 128 0 ; color
--sim c162 color 255,128,0 ; color|--sim c162 color 255 128 0 ; color
--sim c162 color 102030 ; color|--sim c162 color 16 32 48 ; color
END

# explains CAUSE ARGUMENT...: in one line, and another that points to the help
explains() {
	cause=$1
	shift
	lcdctl "$@" 2>said
	same 'status 2' "status $?" && same "lcdctl: $cause" "$(head -n 1 said)" &&
		same 2 "$(wc -l <said)"
}
any_name="give a size, such as 20x4, or a chip's or module's name"
while IFS='|' read -r typed cause; do
	check "'$typed' gets its cause" explains "$cause" $typed
done <<END
--i2c 0x27 clear|0x27 is an address; put the bus first, as in 1:0x27
--i2c 1:0x7e clear|0x7e is the 8-bit form of 0x3f; write 0x3f instead
--sim hd44780x clear|no panel 'hd44780x'; the nearest is hd44780u
--sim banana clear|no panel 'banana'; $any_name
--sim 16x2y clear|no panel '16x2y'; $any_name
--sim 50x2 clear|no panel '50x2'; a size is from 1x1 to 40x4, or in dots from 41x8 to 132x64
--sim 16x2 --set contrst=3 clear|there is no pin or setting 'contrst'; the nearest is contrast
--sim 16x2 --set d9=3 clear|there is no pin or setting 'd9'
--sim 16x2 --set banana clear|there is no pin or setting 'banana'
--i2c 1 --set 20x4 clear|there is no pin or setting '20x4'; a size goes after panel=
--sim 16x2 pritn|there is no command 'pritn'; the nearest is print
--sim 16x2 frobnicate|there is no command 'frobnicate'
--pannel 16x2 clear|unknown option --pannel; the nearest is --panel
--sim 16x2 print --apend a|unknown option --apend; the nearest is --append
--sim 16x2 test -s soon|the time is 'soon'; use 0 to 3600 seconds
--sim c162 color 255|color is '255'; use R G B, each from 0 to 255, or RRGGBB
--sim 128x32 --set st7920 clear|height must be 64 for this chip
--sim st7920 --set contrast=9 clear|contrast does not apply to a st7920
--i2c 1 --panel st7920 clear|a st7920 cannot be an I2C device; give its pins with --pins
--sim 20x4 doctor|doctor looks at real wiring; leave out --sim
END
check "the 8-bit form of 0x27 gets a warning" \
	fails 0 '0x4e may be the 8-bit form of 0x27' lcdctl --i2c 1:0x4e overlay

# points_to WORD ARGUMENT...: the help that a usage error names first has the word.
points_to() {
	word=$1
	shift
	help=$(lcdctl "$@" 2>&1 | sed -n "s/^Try '\([^']*\)'.*/\1/p")
	shows_line "$word" $help
}
check "a bad option of print points to print's help" points_to --append --sim 16x2 print --bogus
check "one of bar to bar's" points_to --width --sim 16x2 clear \; bar --bogus
check "a bad setting to the settings" points_to execution-time-us --sim 16x2 --set bogus clear
check "the help has no colour that a shell takes for a comment" lacks '[ |]#' lcdctl help color
