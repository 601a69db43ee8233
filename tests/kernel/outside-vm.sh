#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: the checks of outside.sh. architecture.md says who is right about each limit.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh
# shellcheck source=tests/rig/systemd.sh
. /systemd.sh

tar -xf /usr.tar -C / && rm /usr.tar
ln -sf /usr/lib/ld-linux-aarch64.so.1 /lib
rm /lib/libc.so.6 2>/dev/null
ip link set lo up
modprobe i2c-dev

# The names of the limits that have been broken, joined with commas
broken() {
	glass count 2>&1 | sed -n 's/^# broken [0-9]* times: //p' | tr '\n' ,
}

seen() {
	glass "$@" 2>/dev/null || true
}

# lcdd_draws NODE CONNECTION-TYPE
lcdd_draws() {
	glass connect "$1"
	client=$(grep -lx "OF_NAME=$1" /sys/bus/i2c/devices/*/uevent | cut -d/ -f6)
	cat >/etc/LCDd.conf <<-END
		[server]
		DriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/
		Driver=hd44780
		Bind=127.0.0.1
		User=root
		Heartbeat=off
		[hd44780]
		ConnectionType=$2
		Device=/dev/i2c-${client%-*}
		Port=0x${client#*-00}
		Size=16x2
		Backlight=yes
		BacklightInvert=yes
		i2c_line_RS=0x01
		i2c_line_RW=0x02
		i2c_line_EN=0x04
		i2c_line_BL=0x08
		i2c_line_D4=0x10
		i2c_line_D5=0x20
		i2c_line_D6=0x40
		i2c_line_D7=0x80
	END
	echo root:x:0:0::/:/bin/sh >/etc/passwd
	/usr/sbin/LCDd -f >"$scratch/log" 2>&1 &
	server=$!
	eventually sh -c 'netstat -ltn | grep :13666' || cat "$scratch/log"
	{
		printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground' \
			'widget_add s top string' 'widget_set s top 1 1 {Not our driver}' \
			'widget_add s bar hbar' 'widget_set s bar 1 2 12'
		sleep 15
	} | nc 127.0.0.1 13666 >/dev/null 2>&1 &
	eventually prints 'Not our driver
██▍' seen text
	status=$?
	kill -KILL $server
	wait
	return $status
}

check "LCDd's hd44780 driver shows text and a bar on a backpack" lcdd_draws 16x2-typical-i2c-4 i2c
check "only its first byte breaks limits" prints 'address hold,data setup,data hold,' broken
check "its driver for the RGB plate shows them too" lcdd_draws 16x2-typical-plate-i2c-4 piplate
check "and only moves RS together with E" prints 'address setup,address hold,' broken

# luma.lcd draws for a glass that is mounted the other way up, as offset4's is.
luma_draws() {
	glass connect "$1-offset4-spi"
	/usr/bin/python3 /luma-draw.py "$1" 9 /noise.pbm && prints "$(cat /noise.txt)" seen
}

for chip in st7567 uc1701x; do
	check "luma.lcd's picture shows on the $chip" luma_draws $chip
	check "and it only starts in another order" \
		prints 'set-up after the reset,display on before the RAM is cleared,' broken
done

client_of() {
	grep -lx "OF_NAME=$1" /sys/bus/i2c/devices/*/uevent | cut -d/ -f6
}

luma_draws_on_oled() {
	glass connect "$1-fast-i2c"
	/usr/bin/python3 /oled-draw.py /noise.pbm "$1" "$(client_of "$1-fast-i2c")" &&
		prints "$(cat /oled.txt)" seen
}

for chip in ssd1306 ssd1309 sh1106; do
	check "luma.oled's picture shows on the $chip" luma_draws_on_oled $chip
	check "and it only sends what the sheet does not list" \
		prints 'test or undefined command,' broken
done

# gpiolcd was loaded first, so it is offered the node first, and must decline it.
ssd130x_draws() {
	glass connect ssd1306-solomon-i2c
	modprobe ssd130x-i2c && client_of ssd1306-solomon-i2c >/sys/bus/i2c/drivers_probe &&
		echo 0 >/sys/class/graphics/fb0/blank &&
		/usr/bin/python3 /oled-draw.py /noise.pbm /dev/fb0 &&
		eventually prints "$(cat /oled.txt)" seen
}
check "mainline's ssd130x gets its node, and its picture shows" ssd130x_draws
check "and it only starts in another order" \
	prints 'test or undefined command,display on before the RAM is cleared,' broken
