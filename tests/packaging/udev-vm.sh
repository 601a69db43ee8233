#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: the rules, under udevd as systemd starts and confines it.
# Each test builds on the ones before it.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh
# shellcheck source=tests/rig/systemd.sh
. /systemd.sh

character=c162-full-4 graphic=g12864e-light-8080
devices=/sys/bus/platform/devices driver=/sys/bus/platform/drivers/gpiolcd
knobs=/sys/class/gpiolcd/lcd0

member() {
	su member -c "$1"
}

# boot NODE: as a Pi starts with that panel. Nothing but udevd loads the driver.
boot() {
	[ ! -d $driver ] || rmmod gpiolcd || return
	# The nodes share lines, so the driver must not match the others.
	for node in "$devices"/*-*; do
		[ -e "$node/driver" ] || echo none >"$node/driver_override"
	done
	echo >"$devices/$1/driver_override"
	echo 1 >/sys/bus/platform/drivers_autoprobe
	glass connect "$1" && udevadm settle && [ ! -d /sys/module/gpiolcd ] &&
		udevadm trigger --action=add "$devices/$1" && udevadm settle && [ -d $knobs ]
}

unbind() {
	echo $character >$driver/unbind && udevadm settle
}

bind() {
	echo $character >$driver/bind && udevadm settle
}

shows() {
	member "echo '$1' >/dev/lcd0" && prints "$1" glass text
}

# turns KNOB VALUE: a member sets it, and the glass looks different for that.
turns() {
	before=$(glass) && member "echo '$2' >$knobs/$1" && prints "$2" cat "$knobs/$1" &&
		after=$(glass) && [ "$before" != "$after" ]
}

# sets KNOB VALUE TEXT EXPECTED: a member sets it, and that text then reads as expected.
sets() {
	member "echo $2 >$knobs/$1 && printf '$3' >/dev/lcd0" && prints "$4" glass text
}

# gauge NAME
gauge() {
	gauges "$(cat /run/plugged)" >"$scratch/gauges" && sed -n "s/^$1 //p" "$scratch/gauges"
}

# moves FILE VALUE GAUGE EXPECTED: a member writes it, and the simulator's gauge follows.
moves() {
	[ "$(gauge "$3")" != "$4" ] && member "echo '$2' >$1" && prints "$4" gauge "$3"
}

# is_busy: the panel is being sent something.
is_busy() {
	before=$(gauge bytes) && sleep 1.5 && [ "$(gauge bytes)" -gt "$before" ]
}

repairs() {
	member "echo 0 >$knobs/refresh_ms" && ! is_busy &&
		member "echo 1000 >$knobs/refresh_ms" && is_busy &&
		member "echo 0 >$knobs/refresh_ms"
}

scrolls() {
	member "echo 10000 >$knobs/scroll_step_ms && echo marquee >$knobs/overflow &&
		echo abcdefghijklmnopqrstuvwxyz >/dev/lcd0" && sleep 3 &&
		prints abcdefghijklmnop glass text &&
		member "echo 200 >$knobs/scroll_step_ms" &&
		member 'echo ABCDEFGHIJKLMNOPQRSTUVWXYZ >/dev/lcd0' &&
		sleep 3 && shows_line Q glass text && member "echo wrap >$knobs/overflow"
}

draws() {
	before=$(glass) && member "yes | head -c 1024 >$knobs/pixels" &&
		after=$(glass) && [ "$before" != "$after" ]
}

# So that a knob that is added later is not forgotten
all_are_open() {
	prints '' find $knobs/ /sys/class/leds/lcd0*/ -maxdepth 1 -type f -perm -200 \
		! -name uevent ! \( -group gpio -perm -020 \)
}

# character_knobs WHEN
character_knobs() {
	check "$1: a member writes the device" shows "Hello"
	check "$1: a stranger cannot" fails 2 'Permission denied' su stranger -c ': >/dev/lcd0'
	check "$1: nor turn a knob" fails 2 'Permission denied' su stranger -c ": >$knobs/display"
	check "$1: contrast" moves $knobs/contrast 55 contrast 200
	# Blue is wired active low.
	check "$1: color" moves $knobs/color '255 0 0' light '255 0 255'
	check "$1: backlight" moves $knobs/backlight 0 light '0 0 255'
	check "$1: the LED" \
		moves /sys/class/leds/lcd0:rgb:backlight/brightness 255 light '255 0 255'
	check "$1: cursor" turns cursor underline
	member "echo off >$knobs/cursor"
	check "$1: display" turns display 0
	member "echo 1 >$knobs/display"
	check "$1: overflow" sets overflow clip abcdefghijklmnopqrstuvwxyz abcdefghijklmnop
	check "$1: refresh_ms" repairs
	check "$1: scroll_step_ms" scrolls
	check "$1: dialect" sets dialect charlcd '\fone\033[Lx4y0;two' 'one two'
	check "$1: every writable attribute is the group's" all_are_open
}

# graphic_knobs WHEN
graphic_knobs() {
	check "$1: a member writes a graphic panel" shows Graphic
	check "$1: its contrast" moves $knobs/contrast 20 volume 20
	check "$1: rotation" turns rotation 180
	check "$1: invert" turns invert 1
	check "$1: pixels" draws
	check "$1: every writable attribute of that panel is the group's" all_are_open
}

mkdir -p /etc/systemd/system && cp /lcd-clock.service /etc/systemd/system

start_systemd
check "systemd starts udevd" eventually systemctl is-active systemd-udevd.service

# Without the driver

chips_open() {
	set -- "lcdctl --chip sim --panel c162 --pins rs=8,e=10,d4=4,d5=5,d6=6,d7=7 print Direct"
	mkdir -m 2775 /run/lcdctl && chgrp gpio /run/lcdctl && glass connect c162-4 &&
		fails 1 'gpio' member "/$1" &&
		udevadm trigger --subsystem-match=gpio && udevadm settle &&
		fails 1 'gpio' su stranger -c "/$1" && member "/$1" && prints Direct glass text
}
check "the rule opens the GPIO chips to a member's lcdctl" chips_open

# A clean boot

check "udevd loads the driver by a graphic panel's modalias" boot $graphic
graphic_knobs clean

font_from_boot_on() {
	mkdir -p /etc/udev/rules.d && cp /62-gpiolcd-font.rules /etc/udev/rules.d &&
		udevadm control --reload && boot $graphic && member 'echo 192.168.1.42 >/dev/lcd0' &&
		prints "$(lcdctl --sim g12864e font Terminus16 \; print 192.168.1.42)" glass &&
		member '/lcdctl font 12x16 \; font Terminus16' &&
		rm /etc/udev/rules.d/62-gpiolcd-font.rules && udevadm control --reload
}
check "the recipe's rule gives it a font from boot on, which a member can change" font_from_boot_on
check "and by a character panel's" boot $character
character_knobs clean

# systemd

clock_ticks() {
	shows_line '^[0-9][0-9]:[0-9][0-9]:[0-9][0-9]$' glass text
}

is() {
	prints "$1" systemctl show --value -p ActiveState "$2" || ! dmesg | grep -F "$2" | tail
}

clock_waits() {
	unbind && eventually is inactive dev-lcd0.device && systemctl enable lcd-clock.service &&
		is inactive lcd-clock.service
}

clock_starts() {
	bind && eventually clock_ticks
}

clock_stops() {
	unbind && eventually is inactive lcd-clock.service && [ ! -e /dev/lcd0 ]
}

clock_blanks() {
	systemctl disable --now lcd-clock.service && prints '' glass text
}

check "systemd has a device unit" eventually is active dev-lcd0.device
check "the clock's unit waits while there is no panel" clock_waits
check "starts when it arrives" clock_starts
check "stops when it goes" clock_stops
check "starts again when it returns" clock_starts
check "and blanks the glass when it is stopped" clock_blanks

# What is in the way

# is_kept TEST COMMAND...: what the command puts at /dev/lcd0 is there after the panel's arrival.
is_kept() {
	kind=$1
	shift
	unbind && "$@" /dev/lcd0 && bind && test "$kind" /dev/lcd0
	status=$?
	rm -r /dev/lcd0
	return $status
}

echo precious | tee /dev/lcd /dev/lcd00 /dev/lcd7 >/dev/target
check "a link to a file is left alone" is_kept -L ln -s target
check "so is a directory" is_kept -d mkdir
check "and a pipe" is_kept -p mkfifo

file_first() {
	rmmod gpiolcd && udevadm settle && rm -f /dev/lcd0 && echo early >/dev/lcd0 &&
		[ -f /dev/lcd0 ] && boot "$1" &&
		prints 'character special file 660 root:gpio' stat -c '%F %a %U:%G' /dev/lcd0
}

check "a graphic panel's arrival replaces an ordinary file" file_first $graphic
graphic_knobs "file first"
check "and so does a character panel's" file_first $character
character_knobs "file first"

node_is_shut() {
	unbind && prints 600 stat -c %a /dev/lcd0 &&
		fails 2 'No such device' /bin/sh -c ': >/dev/lcd0'
}

node_returns() {
	bind && shows Again
}

node_survives_reload() {
	boot $character && shows Reloaded
}

check "after an unbind that node is shut, and writing it fails" node_is_shut
check "the next bind opens it" node_returns
check "and so does loading the driver again" node_survives_reload

busy_script_gets_through() {
	unbind && rm /dev/lcd0 || return
	sh -c 'while :; do echo Busy >/dev/lcd0; done' >/dev/null 2>&1 &
	eventually test -f /dev/lcd0 && bind
	kill $!
	wait $!
	[ -c /dev/lcd0 ] && shows Through
}
check "a script that keeps writing does not get its file back" busy_script_gets_through
check "no other file was touched, and none is left over" prints 'precious
precious
precious
precious' find /dev -maxdepth 1 \( -name '*lcd*' -o -name target \) ! -name lcd0 -exec cat {} +

# A panel that the device tree does not know

adapters=/sys/bus/platform/drivers/lcdsim-i2c

bare_bus() {
	echo "$devices"/*:i2c-bare/i2c-* | sed 's/.*-//'
}

rule_is_installed() {
	mkdir -p /etc/udev/rules.d && rmmod gpiolcd && rm -f /dev/lcd0 &&
		echo none >"$devices/$character/driver_override" &&
		lcdctl --i2c "$(bare_bus)" --panel 20x4 overlay --udev >/etc/udev/rules.d/61-panel.rules &&
		udevadm verify /etc/udev/rules.d/61-panel.rules && udevadm control --reload
}

# comes_back NUMBER ADAPTER...: with those alone, in that order, ours has this number.
comes_back() {
	number=$1
	shift
	for adapter in "$adapters"/*:*; do
		echo "${adapter##*/}" >$adapters/unbind || return
	done
	udevadm settle && [ ! -e /dev/lcd0 ] && glass connect 20x4-backpack-4 || return
	for adapter; do
		echo "sim-backpack:$adapter" >$adapters/bind || return
	done
	eventually test -d "/sys/bus/i2c/devices/$number-0027/gpiolcd" && udevadm settle &&
		prints "/sys/bus/i2c/devices/$number-0027" sh -c 'echo /sys/bus/i2c/devices/*-0027' &&
		node=/dev/$(ls "/sys/bus/i2c/devices/$number-0027/gpiolcd") &&
		member "seq 4 >$node && sync $node" && prints "$(seq 4)" glass text
}

check "udev accepts the rule that lcdctl prints" rule_is_installed
for adapter in "$adapters"/*:*; do
	[ "${adapter##*:}" = i2c-bare ] || echo "${adapter##*/}" >$adapters/unbind
done
echo 1 >/sys/bus/i2c/drivers_autoprobe
check "which loads the driver, and brings the panel when its adapter comes" comes_back 0 i2c-bare
check "and when that returns with another number" comes_back 1 i2c-cramped i2c-bare
