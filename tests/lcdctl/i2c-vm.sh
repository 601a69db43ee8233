#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: lcdctl on each backpack and adapter. Looking at the glass fails
# if a limit has been broken.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

# connect NODE: a fresh backpack, whose place is then $bus and $at
connect() {
	rm -rf /run/lcdctl
	glass connect "$1"
	client=$(grep -lx "OF_NAME=$1" /sys/bus/i2c/devices/*/uevent | cut -d/ -f6)
	bus=${client%-*}
	at=$bus:0x${client#*-00}
}

# A run for each command, so that each must carry on from the last
session() {
	"$@" glyph 1 /data/heart.txt && printf 'Zażółć gęślą\n\001 30°C\n' | "$@" print &&
		"$@" print -a -n "$(printf 'more\033[H>')" && glass
}

simulated() {
	lcdctl --sim "$1" glyph 1 /data/heart.txt \; print "$(printf 'Zażółć gęślą\n\001 30°C')" \; \
		print -a -n "$(printf 'more\033[H>')"
}

# light LEVEL OPTION...: the light's pin is at LEVEL while it is on, and stays off when told.
light() {
	level=$1
	shift
	prints "0 clears, light $level" glass count && lcdctl "$@" backlight off &&
		lcdctl "$@" print dark && prints "0 clears, light $((!level))" glass count
}

connect 16x2-i2c-4
check "no i2c-dev" fails 1 "There is no /dev/i2c-$bus.
  Run 'sudo modprobe i2c-dev'" lcdctl --i2c "$bus" clear
insmod /i2c-dev.ko
check "no such bus" fails 1 dtparam=i2c_arm=on lcdctl --i2c 99 clear
glass plug 16x2-i2c-4
check "an address that a driver holds" fails 1 'held by the driver gpiolcd' lcdctl --i2c "$at" clear
glass connect 16x2-i2c-4
rmmod gpiolcd

# At 100 kHz; "fast", "slow" and "readback" at 400; "short" at an untold 1 MHz, 3 bytes at a time
while read -r node level settings; do
	connect "$node"
	set -- --i2c "$at" --panel "${node%%-*}" --set "$settings"
	check "$node $settings: the glass is the simulator's" \
		prints "$(simulated "${node%%-*}")" session lcdctl "$@"
	check "$node $settings: the light" light "$level" "$@"
done <<END
16x2-i2c-4 1
16x2-mjkdz-i2c-4 0 mjkdz
16x2-electrofun-i2c-4 0 electrofun
16x2-electrofun-i2c-4 0 rs=4,rw=5,e=6,d4=0,d5=1,d6=2,d7=3,bl=7,bl-low
16x2-mjkdz-i2c-4 1 mjkdz,bl-low=no
16x2-adafruit-i2c-4 1 adafruit
16x2-ep0045-i2c-4 1 ep0045
16x2-sainsmart-i2c-4 0 sainsmart
20x4-fast-i2c-4 1
20x4-readback-i2c-4 1 read-back
16x2-slow-i2c-4 1 execution-time-us=250
20x4-adafruit-fast-i2c-4 1 adafruit
16x2-adafruit-readback-i2c-4 1 adafruit,rw=0,read-back
16x2-short-i2c-4 1
16x2-adafruit-short-i2c-4 1 adafruit
END

connect 16x2-plate-i2c-4
set -- lcdctl --i2c "$at" --set plate
check "the plate's glass is the simulator's" prints "$(simulated 16x2)" session "$@"
"$@" color 255 0 255 && "$@" print purple
check "its colour lasts from run to run" prints '0 clears, light 2' glass count

for board in 20x4-readback-i2c-4: 16x2-adafruit-readback-i2c-4:adafruit,rw=0; do
	node=${board%:*}
	connect "$node"
	set -- lcdctl --i2c "$at" --panel "${node%%-*}" --set "read-back,${board#*:}"
	check "$node: raw reads" prints '0x72 0x61' "$@" print raw \; raw 0x80 read 2 data 42
	check "$node: raw writes" prints 'ra*' glass text
done

# The bytes of a run: only a clock that is known to be slow saves the idle ones.
bytes_sent() {
	connect "$1"
	echo >/sys/kernel/tracing/trace
	lcdctl --i2c "$at" print counted
	sed -n 's/.*i2c_write: .* l=\([0-9]*\) .*/\1/p' /sys/kernel/tracing/trace |
		awk '{ sum += $1 } END { print sum }'
}
echo 1 >/sys/kernel/tracing/events/i2c/i2c_write/enable
check "the adapter's clock is used" test "$(bytes_sent 16x2-i2c-4)" -lt "$(bytes_sent 20x4-fast-i2c-4)"
echo 0 >/sys/kernel/tracing/events/i2c/i2c_write/enable

connect 16x2-absent-i2c-4
check "no answer names the address that does" fails 1 "use --i2c $bus:0x27." lcdctl --i2c "$at" clear
lcdctl --i2c "$bus" print 'a 16x2 at 0x27, wrapped'
check "the defaults" prints 'a 16x2 at 0x27,
wrapped' glass text
connect 16x2-i2c-4
check "what answers at 0x20 is said to be another board" fails 1 'trimmer
  it is mjkdz' lcdctl --i2c "$bus" clear
connect 16x2-absent-i2c-4
check "adafruit's address" fails 1 "0x20 of /dev/i2c-$bus does not" lcdctl --set "i2c=$bus,adafruit" clear
printf 'I2C = /dev/i2c-%s : 0X27\r\n' "$bus" >/etc/lcdctl.conf
lcdctl print configured
check "the config file is the default" prints configured glass text

held() {
	lcdctl --set overflow=marquee --hold print 0123456789abcdefghij &
	sleep 2.5
	fails 1 'held by lcdctl' lcdctl clear &&
		fails 1 '0x20-0x27 and 0x38-0x3f' lcdctl --i2c "$bus:0x3f" clear
	status=$?
	kill $!
	wait
	[ $status = 0 ] && glass text | grep '^[1-9]'
}
check "--hold keeps the marquee, and its address from others" held

interrupt() {
	seq 1000000 | timeout -s INT "$1" lcdctl print
	glass text >/dev/null && lcdctl print fine && prints fine glass text
}
for seconds in 0.21 0.32; do
	check "Ctrl-C after $seconds s leaves no half byte" interrupt $seconds
done

printf 'root:x:0:0::/:/bin/sh\nuser:x:1000:1000::/:/bin/sh\n' >/etc/passwd
chmod 755 / /bin /lib
check "no permission" fails 1 'Join group i2c' su user -c '/lcdctl clear'
