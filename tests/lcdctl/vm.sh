#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: lcdctl through the driver, and through each libgpiod without it.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

high=d4=4,d5=5,d6=6,d7=7
data=d0=0,d1=1,d2=2,d3=3,$high
character=rs=8,e=10
graphic=a0=8,cs=12,reset=13

# NODE:PANEL:PINS
wirings="c81-4:c81:$character,$high c162-4:c162:$character,$high
	c162-8:c162:$character,rw=9,$data tc1602b-4:tc1602b:$character,$high
	sh1106-spi:sh1106:$graphic,sck=6,mosi=7 st7920-4:st7920:$character,$high
	st7920-spi:st7920:cs=12,sck=6,mosi=7
	40x4-4:40x4:$character,e2=11,$high g12864e-spi:g12864e:$graphic,sck=6,mosi=7
	g12864e-8080:g12864e:$graphic,wr=9,rd=10,$data g12864e-6800:g12864e:$graphic,e=10,rw=9,$data"

# A run for each command, so that each must carry on from the last
session() {
	"$@" glyph 1 /data/heart.txt &&
		printf 'Zażółć gęślą\n\001 30°C\n' | "$@" print &&
		"$@" print -a -n "$(printf 'more\033[H>')"
}

# direct LCDCTL NODE PANEL PINS
direct() {
	rm -rf /run/lcdctl
	glass connect "$2" && session "$1" --chip sim --panel "$3" --pins "$4" && glass
}

for wiring in $wirings; do
	node=${wiring%%:*}
	glass plug "$node"
	session lcdctl2 && glass >"$scratch/$node" || echo "not ok $node: the driver takes a session"
	check "$node: the driver's glass is the simulator's" prints "$(cat "$scratch/$node")" \
		lcdctl2 --sim "${node%-*}" glyph 1 /data/heart.txt \; \
		print "$(printf 'Zażółć gęślą\n\001 30°C')" \; print -a -n "$(printf 'more\033[H>')"
done

# clock TIME LCDCTL...: a run for each command, as a script would have
clock() {
	time=$1
	shift
	"$@" big -s 2 "$time" && "$@" print -a -n Monday && "$@" bar 73
}

bytes_sent() {
	sed 's/.* bytes=\([0-9]*\).*/\1/' /sys/kernel/debug/gpiolcd
}

# clock_is_right NODE PANEL PINS MOST: and a new minute takes at most so many bytes
clock_is_right() {
	wanted=$(lcdctl2 --sim "$2" big -s 2 12:35 \; print -a -n Monday \; bar 73)
	glass plug "$1" && clock 12:34 lcdctl2 && before=$(bytes_sent) && clock 12:35 lcdctl2 &&
		prints "$wanted" glass && [ $(($(bytes_sent) - before)) -le "$4" ] || return
	rm -rf /run/lcdctl
	glass connect "$1" && clock 12:35 lcdctl2 --chip sim --panel "$2" --pins "$3" &&
		prints "$wanted" glass
}
check "big and bar on a 20x4, with the driver and without" \
	clock_is_right 20x4-4 20x4 "$character,$high" 10
check "big and bar on a 128x64, with the driver and without" \
	clock_is_right g12864e-8080 g12864e "$graphic,wr=9,rd=10,$data" 40

mkdir -p /usr/share/consolefonts && mv /*.psf.gz /usr/share/consolefonts
knobs=/sys/class/gpiolcd/lcd0 oled="--chip sim --panel sh1106 --pins $graphic,sck=6,mosi=7"

# in_font FONT LCDCTL...: a run for each command
in_font() {
	font=$1
	shift
	"$@" font "$font" && "$@" big 21 && "$@" print --at 4,3 --clip '192.168.1.42 ♥ №' &&
		shows_line "$font" "$@" font && glass
}

# shellcheck disable=SC2086
font_is_right() {
	wanted=$(lcdctl2 --sim sh1106 font "$1" \; big 21 \; print --at 4,3 --clip '192.168.1.42 ♥ №')
	glass plug sh1106-spi && prints "$wanted" piped 'sed 1d' in_font "$1" lcdctl2 &&
		rm -rf /run/lcdctl && glass connect sh1106-spi &&
		prints "$wanted" piped 'sed 1d' in_font "$1" lcdctl2 $oled
}
for font in 12x16 Terminus16 Terminus12x6; do
	check "the font $font, with the driver and without" font_is_right $font
done

# shellcheck disable=SC2086
setting_starts_the_font() {
	for run in 'font=6x16 font 12x8:' 'font=6x16 font:12x8' 'font=Terminus16 font:8x16 (Uni2-Terminus16)'; do
		prints "${run#*:}" lcdctl2 $oled --set ${run%:*} || return
	done
}
check "lcdctl font overrides the setting, until that changes" setting_starts_the_font

# with_no_tool FONT
with_no_tool() {
	zcat "/usr/share/consolefonts/Uni2-$1.psf.gz" >$knobs/font_file && echo 1.42 >/dev/lcd0 &&
		prints "$(lcdctl2 --sim sh1106 font "$1" \; print 1.42)" glass
}
glass plug sh1106-spi
check "zcat loads a font with no tool" with_no_tool Terminus16
check "the largest that fits too" with_no_tool DejaVu59x32
check "one that is too large is an error" fails 1 'File too large' with_no_tool DejaVu118x64
check "which leaves the old font" prints 32x59 cat $knobs/font

# A number is shown while the next one has yet to come.
streams() {
	glass plug 20x4-4 && mkfifo "$scratch/numbers" || return
	lcdctl2 bar <"$scratch/numbers" &
	for number in 25 50; do
		echo $number && sleep 0.5 && glass >"$scratch/bar-$number"
	done >"$scratch/numbers"
	wait $! && prints "$(cat "$scratch/bar-25")" lcdctl2 --sim 20x4 bar 25 &&
		prints "$(cat "$scratch/bar-50")" lcdctl2 --sim 20x4 bar 50
}
check "bar shows each line as it comes" streams

scrolls_beside_a_label() {
	glass plug c162-4 && lcdctl2 print --clip -e 'Now:\nIP: 192.168.178.123' &&
		lcdctl2 print --at 1,6 --scroll 0123456789abc && sleep 1.8 &&
		prints 'Now: 123456789ab
IP: 192.168.178.' glass text
}
check "the driver scrolls a line beside its label, after lcdctl has gone" scrolls_beside_a_label

shows_the_glass() {
	glass plug "$1" && lcdctl2 print 'Łódź 21°' && prints "$(glass)" lcdctl2 show
}
check "show draws a character panel of the driver" shows_the_glass 16x2-a02-4
check "show draws a graphic panel of the driver" shows_the_glass g12864e-spi

saves_the_last_screen() {
	lcdctl2 --png "$scratch/last.png" show \; print changed &&
		lcdctl2 --png "$scratch/shown.png" show && cmp "$scratch/last.png" "$scratch/shown.png"
}
check "--png has what the commands leave on the driver" saves_the_last_screen

check "image reaches the driver" lcdctl1 image /data/arrow.png
check "and is the simulator's picture" prints "$(glass)" lcdctl2 --sim g12864e image /data/arrow.png
glass >"$scratch/arrow"
head -c 60 /data/arrow.png >"$scratch/cut.png"
check "a broken image is refused" fails 1 'cut short' lcdctl2 image "$scratch/cut.png"
check "and leaves the screen" prints "$(cat "$scratch/arrow")" glass
check "raw is not for the driver" fails 1 'cannot go through the driver' lcdctl2 raw 1
check "the driver judges the contrast" fails 2 'use 0 to 63' lcdctl2 contrast 64

glass plug c162-rgb-4
lcdctl2 --device /dev/lcd0 color 0 9 9
check "color reaches the driver's pins" prints '1 clears, light 6' glass count
c162="--chip sim --panel c162 --pins $character,$high"
# shellcheck disable=SC2086
check "a busy line's holder is named" fails 1 'pin e: GPIO 10 is held by enable' lcdctl2 $c162 clear

glass connect c162-4
rmmod gpiolcd
check "the module is not loaded from here on" test ! -e /sys/module/gpiolcd
check "with no panel at all, lcdctl says so" fails 1 'no /dev/lcdN and no /etc/lcdctl.conf' lcdctl2 clear

# interrupt LCDCTL...: end a flood at some moment; the glass must be left between two bytes.
interrupt() {
	seq 1000000 | timeout -s INT "0.$((round + 20))" "$@" print
	glass text >/dev/null && "$@" print fine && prints fine glass text
}

held() {
	"$@" --set overflow=marquee --hold print 0123456789abcdefghij &
	sleep 2.5
	fails 1 'held by lcdctl' "$@" clear && shows_line '^[1-9]' glass text
	status=$?
	kill $!
	wait
	return $status
}

# on_posted_lines PACE NODE PANEL PINS
on_posted_lines() {
	rm -rf /run/lcdctl
	glass connect "$2" && glass posted "$1" &&
		lcdctl2 --chip sim --panel "$3" --pins "$4" print Posted && glass text
}

for wiring in $wirings; do
	node=${wiring%%:*} panel=${wiring#*:}
	for pace in 25 200; do
		check "$node: no limit is broken on lines posted at $pace ns" \
			prints Posted on_posted_lines $pace "$node" "${panel%:*}" "${panel#*:}"
	done
done

for api in 1 2; do
	lcdctl=lcdctl$api
	check "$lcdctl uses libgpiod $api" fails 0 "libgpiod $api" $lcdctl --version

	for wiring in $wirings; do
		node=${wiring%%:*} panel=${wiring#*:}
		check "libgpiod $api, $node: the glass is the driver's" \
			prints "$(cat "$scratch/$node")" \
			direct $lcdctl "$node" "${panel%:*}" "${panel#*:}"
		case $node in g12864e* | sh1106*) resets=1 ;; *) resets=0 ;; esac
		check "libgpiod $api, $node: later runs do not blank it" \
			prints "$resets clears, light 0" glass count
	done

	set -- $lcdctl --chip sim --panel g12864e --pins "$graphic,e=10,rw=9,$data"
	"$@" image /data/arrow.png
	check "libgpiod $api: image" prints "$(cat "$scratch/arrow")" glass
	check "libgpiod $api: show remembers it" prints "$(cat "$scratch/arrow")" "$@" show

	glass connect c162-4
	printf 'Panel = c162\r\nchip = sim\r\npins = %s\r\n' "$character,rw=9,$high" >/etc/lcdctl.conf
	$lcdctl --pins red=15,green=16,blue=17 print configured \; color 1 0 1
	check "libgpiod $api: the config file is the default" prints configured glass text
	check "libgpiod $api: the light" prints '0 clears, light 5' glass count
	check "libgpiod $api: doctor checks the config" fails 0 'Nothing is wrong' $lcdctl doctor
	check "libgpiod $api: no read unless asked" fails 1 'needs --set read-back' $lcdctl raw status
	check "libgpiod $api: raw reads" prints '0x63 0x6f' $lcdctl --set read-back raw 0x80 read 2 data 42
	check "libgpiod $api: raw writes" prints 'co*figured' glass text
	check "libgpiod $api: a line that is not there" fails 1 'GPIO 99 does not exist' \
		$lcdctl --pins bl=99 clear
	check "libgpiod $api: --hold keeps the lines and the marquee" held $lcdctl
	for round in 1 2 3 4 5; do
		check "libgpiod $api: Ctrl-C $round leaves no half byte" interrupt $lcdctl
	done
	rm /etc/lcdctl.conf
done

# The saved state

set -- lcdctl2 --chip sim --panel g12864e --pins "$graphic,sck=6,mosi=7,bl=15"
rm -rf /run/lcdctl
glass connect g12864e-spi
"$@" print Kept
check "a new setting wins over the saved contrast" prints 40 "$@" --set contrast=40 contrast
check "and the text stays" prints Kept glass text
"$@" --set contrast=40 contrast 33
check "the command's contrast lasts while the setting does" prints 33 "$@" --set contrast=40 contrast
check "and goes with it" prints 27 "$@" contrast
"$@" contrast 35
check "a setting wins even if it is the default" prints 27 "$@" --set contrast=27 contrast
"$@" backlight 9
check "the command's light lasts" prints 9 "$@" backlight
check "until a setting changes that" prints 0 "$@" --set backlight=0 backlight

printf 'panel = 128x64\nchip = sim\npins = %s\n' "$graphic,sck=6,mosi=7" >/etc/lcdctl.conf
lcdctl2 contrast 20 \; print Edited
echo 'contrast = 44' >>/etc/lcdctl.conf
check "an edit to the config file wins too" prints 44 lcdctl2 contrast

printf 'panel = 16x2\nchip = sim\npins = %s\n' "$character,$high" >/etc/lcdctl.conf
printf 'root:x:0:0::/:/bin/sh\nmember:x:1000:997::/:/bin/sh\n' >/etc/passwd
echo gpio:x:997: >/etc/group
rm -rf /run/lcdctl
mkdir -m 2775 /run/lcdctl
chgrp gpio /run/lcdctl /dev/gpiochip*
chmod 660 /dev/gpiochip*
glass connect c162-4

take_turns() {
	(umask 077 && lcdctl2 print -n a) && su member -c '/lcdctl2 print -a -n b' &&
		lcdctl2 print -a -n c && glass text
}
check "root and a member follow on from one another" prints abc take_turns

state=$(echo /run/lcdctl/*)
cp "$state" "$scratch/abc"

lcdctl2 print -n -e 'Title\n\e[2;2r\e[2;4H\e7'
lcdctl2 print -a -n -e '\none\ntwo'
check "the scrolling region lasts from run to run" prints 'Title
two' glass text
lcdctl2 print -n -e '\e8!'
check "and so does the saved cursor" prints 'Title
two!' glass text

# ignores COMMAND...: it puts something in the state's place, perhaps by way of a valid state.
ignores() {
	rm -f "$state" /run/other
	cp "$scratch/abc" /run/other && chmod 4755 /run/other && "$@" "$state" &&
		timeout -s KILL 20 lcdctl2 print -a -n new && prints new glass text &&
		cmp "$scratch/abc" /run/other && prints 'regular file 644 1' stat -c '%F %a %h' "$state"
}
lengthened() { cp /run/other "$1" && truncate -s 1G "$1"; }
check "a symbolic link is neither read nor written" ignores ln -s /run/other
check "nor is a hard link" ignores ln /run/other
check "nor a FIFO" ignores mkfifo
check "nor a huge file" ignores lengthened
rm "$state"
mkdir "$state"
check "a directory in the way is named" fails 0 "$state: Is a directory" lcdctl2 print Shown
check "and nothing is left beside it" prints "$state" find /run/lcdctl -mindepth 1

# lcdctl overlay on other device trees

echo 'i2c = 1' >/etc/lcdctl.conf
check "overlay takes the config file" prints dtoverlay=gpiolcd-i2c lcdctl2 overlay
rm /etc/lcdctl.conf
check "and says if there is none" fails 2 'overlay needs a wiring' lcdctl2 overlay
check "overlay looks at a numbered chip" fails 1 'no overlay can express chip 0' \
	lcdctl2 --chip 0 --panel 16x2 --pins "$character,$high" overlay

overlays_named() {
	lcdctl2 --panel 128x64 --pins sck=11,mosi=10,cs=8,a0=25,reset=24 overlay |
		sed -n 's/.*dtoverlay=\([^,]*\).*/\1/p' | xargs
}
labels=/sys/firmware/devicetree/base/__symbols__
mount -t tmpfs none "${labels%/*}"
mkdir $labels
touch $labels/spi
check "mainline's older Pis get -mainline" prints 'gpiolcd-spi gpiolcd-spi0-mainline' overlays_named
touch $labels/rp1_gpio
check "mainline's Pi 5 gets -rp1" prints gpiolcd-spi-rp1 overlays_named
touch $labels/gpio $labels/spi0
check "Raspberry Pi's gets neither" prints 'gpiolcd-spi gpiolcd-spi0' overlays_named
umount "${labels%/*}"
