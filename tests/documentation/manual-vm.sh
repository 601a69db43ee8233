#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: the part of manual.sh that needs a panel.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
chmod +x /bin/sudo

# As on a Pi, doctor should find only the node that is in use.
only_node() {
	for bus in platform i2c spi; do
		mount -t tmpfs none /sys/bus/$bus/devices
	done
	ln -s "/sys/devices/platform/$1" /sys/bus/platform/devices
}

for page in /manual/*; do
	glass plug "${page#*:}"
	only_node "${page#*:}"
	check "the commands of ${page#/manual/} run" sh -c "test -s $page && sh -ex $page && glass"
	umount /sys/bus/platform/devices /sys/bus/i2c/devices /sys/bus/spi/devices
done

code_reaches_the_glass() {
	glass plug ssd1306-fast-i2c && /recipes/wifi-code.sh home password &&
		prints "$(/recipes/wifi-code.sh home password --sim ssd1306)" glass
}
check "a QR code has the same dots through the driver" code_reaches_the_glass

# showing EXPECTED COMMAND...: what the glass reads as while the command runs.
showing() {
	expected=$1
	shift
	glass plug c162-4
	"$@" >/dev/null 2>&1 &
	sleep 2.5
	prints "$expected" glass text
	status=$?
	kill $! 2>/dev/null
	return $status
}

date -s '2030-01-07 12:00:00' >/dev/null
check "the clock ticks" showing '12:00:02
Mon 07 Jan' /recipes/clock.sh

mkdir -p "$scratch/bin" /usr/local/bin
printf '#!/bin/sh\necho 192.0.2.17 2001:db8::1\n' >"$scratch/bin/hostname"
chmod +x "$scratch/bin/hostname"
echo 45300 >"$scratch/temp"
# In five columns, half a block and five eighths are the same picture.
# shellcheck disable=SC2016
check "the status has an address and a bar" showing '192.0.2.17
45°C █████▋' env PATH="$scratch/bin:$PATH" SENSOR="$scratch/temp" \
	sh -c 'hostname() { "$(which hostname)" "$@"; }; . /recipes/status.sh'

printf 'first\nsecond\n' >"$scratch/log"
(sleep 1 && echo 'a third line, which is long' >>"$scratch/log") &
check "the log follower scrolls and clips" showing 'second
a third line, wh' /recipes/follow.sh "$scratch/log"

unit() {
	sed -n "s/^$1=//p" /recipes/lcd-clock.service
}
cp /recipes/clock.sh /usr/local/bin
date -s '2030-01-07 12:00:00' >/dev/null
check "the unit's command starts the clock" showing '12:00:02
Mon 07 Jan' "$(unit ExecStart)"
check "the unit's last command blanks it" prints '' sh -c "$(unit ExecStopPost) && glass text"

# The minute changes while it runs.
big_clock_ticks() {
	glass plug "$1"
	echo 'Some old text, which is long enough for two rows' >/dev/lcd0
	date -s '2030-01-07 12:33:59' >/dev/null
	setsid /recipes/big-clock.sh >/dev/null 2>&1 &
	sleep 2.7
	kill -- -$! && prints "$(lcdctl --sim "$2" big --center 12:34)" glass
}
check "the large clock ticks on a 16x2" big_clock_ticks c162-4 c162
check "and on a 128x64" big_clock_ticks g12864e-8080 g12864e

export PYTHONHOME=/
check "the Python in text.md leaves its last reading, and nothing of the first" \
	showing T=9 python3 /text.py
counts_down() {
	glass plug c162-4
	python3 /recipes/countdown.py 2 &
	until grep -q 0:01 /dev/lcd0; do
		kill -0 $! && sleep 0.1 || return
	done
	sync /dev/lcd0 && prints '⌛ Tea
0:01 to go' glass text && wait $! && sync /dev/lcd0 &&
		prints "$(lcdctl --sim c162 print '🔔 Ready')" glass
}
check "the timer in Python counts down, and rings" counts_down

menu_runs_a_choice() {
	glass plug 16x2-plate-i2c-4
	python3 /recipes/menu.py 'One=echo 1' 'Two=echo 2' 'Three=echo 3; echo more' &
	sleep 3 && prints '→One' glass text || return
	# Up, then Select
	for held in 8 0 1 0; do
		glass keys $held && sleep 0.5
	done
	kill $! && prints '→Three
3' glass text
}
check "the menu goes round, and runs what is chosen" menu_runs_a_choice

pages_take_turns() {
	glass plug c162-4
	PAGE_SECONDS=2 /recipes/pages.sh 'echo one; echo more' 'sleep 2; echo two' >/dev/null 2>&1 &
	seen=$(for _ in 1 2 3 4; do
		sleep 1 && piped xargs glass text && sleep 1
	done)
	kill $! && same "$(printf '%s\n' 'one more' 'one more' two 'one more')" "$seen"
}
check "the pages take turns, and a slow one leaves the last up" pages_take_turns

# As in a container: namespaces and a root of its own, with the device and no sysfs
scrolls_from_a_container() {
	glass plug c162-4
	mkdir -p /box/dev /box/bin && cp -a /dev/lcd0 /box/dev && cp /bin/busybox /box/bin/sh &&
		cp /recipes/container.sh /box &&
		unshare -mpnf chroot /box /container.sh abcdefghijklmnopqrstuvwxyz below &&
		prints 'abcdefghijklmnop
below' glass text && sleep 3 && shows_line '^[b-k].*q' glass text
}
check "a container's long line scrolls" scrolls_from_a_container
