#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: lcdctl on each backpack, module and adapter. Looking at the glass fails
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
16x2-bridge-i2c-4 1
16x2-smbus-i2c-4 1
16x2-ch341-i2c-4 1
16x2-mcp2221-i2c-4 1
END

while read -r node module; do
	connect "$node"
	check "$node: the glass is the simulator's" \
		prints "$(simulated "$module")" session lcdctl --i2c "$at" --panel "$module"
done <<END
st7032-i2c-8 aqm1602
st7032-5v-i2c-8 st7032_5v
st7032-fast-i2c-8 st7032
st7032-bridge-i2c-8 st7032
aip31068-fast-i2c-8 grove
aip31068-smbus-i2c-8 aip31068
st7032-ch341-i2c-8 st7032
aip31068-designware-i2c-8 grove
ssd1306-slow-i2c 128x64
sh1106-fast-i2c sh1106
oled64x48-fast-i2c 64x48
ssd1306-ch341-i2c ssd1306
st7567s-fast-i2c st7567s
END

connect ssd1306-reset-fast-i2c
check "an OLED with a reset line" prints "$(simulated ssd1306)" \
	session lcdctl --i2c "$at" --panel ssd1306 --chip sim-backpack --pins reset=13
check "gets one pulse" prints '1 clears, light 0' glass count

# shines LEVELS COMMAND...: after it, and after one more run
shines() {
	levels=$1
	shift
	lcdctl --i2c "$at" --panel "$module" "$@" && lcdctl --i2c "$at" --panel "$module" print lit &&
		prints lit glass text && prints "$levels" glass led
}

for module in grove_rgb grove_rgb5 waveshare_rgb dfrobot10 dfrobot11 dfrobot_rgb dfrobot_rgb2 waveshare
do
	connect "aip31068-$(echo $module | tr -d _)-i2c-8"
	check "$module: its light comes on" shines '255 255 255' clear
	[ $module = "${module%_rgb*}" ] || check "$module: it turns red" shines '255 0 0' color 255 0 0
	check "$module: it goes off" shines '0 0 0' backlight off
done
check "a light that does not answer is reported" fails 0 'the light at 0x62 does not answer' \
	lcdctl --i2c "$at" --panel grove_rgb print unlit
check "and costs no text" prints unlit glass text

connect aip31068-smbus-i2c-8
check "looking for a backpack finds a module" fails 1 'not a backpack' lcdctl --i2c "$bus" clear
check "doctor finds it too" fails 0 'Nothing is wrong' lcdctl --i2c "$bus" --panel grove doctor
check "and neither has read it" prints '' glass text
for adapter in cp2112 designware; do
	connect aip31068-$adapter-i2c-8
	check "a $adapter cannot knock at 0x3e, which is no silence" \
		fails 1 'cannot check 0x3e' lcdctl --i2c "$bus" clear
	check "and the module is left alone" prints '' glass text
done
connect 16x2-i2c-4
check "a silent AQM0802 is explained" fails 1 'vanish from i2cdetect' \
	lcdctl --i2c "$bus" --panel aqm0802 doctor

# Like a PC's: single bytes only, and no node
bare=$(echo /sys/bus/platform/devices/*:i2c-bare/i2c-* | sed 's/.*-//')
lcdctl --i2c "$bare:0x20" print 'two bytes at a time'
check "an adapter that writes no blocks" prints 'two bytes at a t
ime' glass text
check "no overlay leads to that one" fails 1 "use 'overlay --udev'" lcdctl --i2c "$bare" overlay
check "a bus with no alias goes by its path" \
	fails 0 'gpiolcd-i2c,i2c-path=/sim-backpack/i2c' lcdctl --i2c "$bus" overlay

# adapter NUMBER DEVICE NAME: in a sysfs of our own, for what QEMU lacks
adapter() {
	mkdir -p "$scratch/$2/i2c-$1" && echo "$3" >"$scratch/$2/i2c-$1/name" &&
		ln -s "$scratch/$2/i2c-$1" /sys/bus/i2c/devices
}

rule_is() {
	matches=$1
	shift
	prints "ACTION==\"add\", SUBSYSTEM==\"i2c\", $matches" shows_line '^[^#]' lcdctl "$@" overlay --udev
}

mount -t tmpfs none /sys/bus/i2c/devices
adapter 3 1-2/1-2:1.0/0003:10C4:EA90.0004 'CP2112 SMBus Bridge on hidraw4'
adapter 4 1-3/1-3:1.0 'i2c-tiny-usb at bus 001 device 005'
adapter 5 0000:00:14.0 'SMBus PIIX4 adapter port 2 at 0b00'
adapter 6 0000:00:14.0/i2c-5 'i2c-5-mux (chan_id 1)'
(cd "$scratch" && echo 10c4 >1-2/idVendor && echo ea90 >1-2/idProduct && echo 0071 >1-2/serial &&
	echo 0403 >1-3/idVendor && echo c631 >1-3/idProduct)
check "the rule for a USB bridge" rule_is 'ATTR{name}=="CP2112 SMBus Bridge on hidraw*", '\
'ATTRS{idVendor}=="10c4", ATTRS{idProduct}=="ea90", ATTRS{serial}=="0071", '\
'ATTR{new_device}="lcd2004 0x3f"' --i2c 3:0x3f --panel 20x4
check "for one with no serial number" rule_is 'ATTR{name}=="i2c-tiny-usb at bus * device *", '\
'ATTRS{idVendor}=="0403", ATTRS{idProduct}=="c631", ATTR{new_device}="lcd1602 0x27"' --i2c 4
check "for a PC's SMBus" rule_is 'ATTR{name}=="SMBus PIIX4 adapter port 2 at *", '\
'KERNELS=="0000:00:14.0", ATTR{new_device}="aqm0802 0x3e"' --i2c 5 --panel 8x2 --set st7032
check "for a multiplexer's channel" rule_is 'ATTR{name}=="i2c-*-mux (chan_id 1)", '\
'KERNELS=="0000:00:14.0", ATTR{new_device}="grove_rgb 0x3e"' --i2c 6 --panel grove_rgb
adapter 7 1-3/1-3:1.1 'i2c-tiny-usb at bus 001 device 006'
check "none for one of two alike" fails 1 'only its number tells' lcdctl --i2c 4 overlay --udev
umount /sys/bus/i2c/devices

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
	lcdctl --i2c "$at" print counted || return
	sed -n 's/.*i2c_write: .* l=\([0-9]*\) .*/\1/p' /sys/kernel/tracing/trace |
		awk '{ sum += $1 } END { print sum }'
}
echo 1 >/sys/kernel/tracing/events/i2c/i2c_write/enable
check "the adapter's clock is used" test "$(bytes_sent 16x2-i2c-4)" -lt "$(bytes_sent 20x4-fast-i2c-4)"
only_the_first_run_learns() {
	connect 16x2-ch341-i2c-4
	lcdctl --i2c "$at" print first && grep -q ' l=32 ' /sys/kernel/tracing/trace &&
		echo >/sys/kernel/tracing/trace && lcdctl --i2c "$at" print second &&
		lacks ' l=32 ' cat /sys/kernel/tracing/trace && prints second glass text
}
echo >/sys/kernel/tracing/trace
check "an adapter's limit is remembered between runs" only_the_first_run_learns
echo 0 >/sys/kernel/tracing/events/i2c/i2c_write/enable

connect 16x2-absent-i2c-4
check "no answer names the address that does" fails 1 "use --i2c $bus:0x27." lcdctl --i2c "$at" clear
lcdctl --i2c "$bus" print 'a 16x2 at 0x27, wrapped'
check "the defaults" prints 'a 16x2 at 0x27,
wrapped' glass text
connect 16x2-i2c-4
check "what answers at 0x20 is said to be another board" fails 1 'trimmer it is mjkdz' \
	lcdctl --i2c "$bus" clear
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
	[ $status = 0 ] && shows_line '^[1-9]' glass text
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
