#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: each cause that doctor can see, with its remedy and no other.
# There is no firmware here: the boot partition and the board's name are made up.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh

boot=/boot/firmware
tree=/sys/firmware/devicetree/base
devices=/sys/bus/platform/devices
doctor='lcdctl doctor'

# finds CAUSE REMEDY...: $doctor reports just these problems, in this order.
finds() {
	said=$($doctor 2>&1)
	same "status $(($# > 0)), $(($# / 2)) problems" \
		"status $?, $(echo "$said" | grep -c ^PROBLEM) problems" || ! echo "$said" || return
	while [ $# -gt 0 ]; do
		case $said in
		*"PROBLEM: "*"$1"*"Remedy: "*"$2"*) said=${said#*"$1"*"Remedy: "} ;;
		*) same "$1 ... $2" "$said" || return ;;
		esac
		shift 2
	done
}

# through COMMAND CAUSE REMEDY...: likewise, for another way to call it.
through() (
	doctor=$1
	shift
	finds "$@"
)

# given CONFIG CAUSE REMEDY...: likewise, with this config.txt.
given() {
	printf '%b' "$1" >$boot/config.txt
	shift
	finds "$@"
}

show_all_nodes() {
	umount $devices /sys/bus/i2c/devices /sys/bus/spi/devices 2>/dev/null
}

# only_nodes NODE...: as on a Pi, doctor should find no node that is not in use.
only_nodes() {
	show_all_nodes
	for bus in platform i2c spi; do
		kept=$(for node; do
			grep -lx "OF_NAME=$node" /sys/bus/"$bus"/devices/*/uevent
		done | xargs -r realpath)
		mount -t tmpfs none "/sys/bus/$bus/devices"
		for uevent in $kept; do
			ln -s "${uevent%/*}" "/sys/bus/$bus/devices"
		done
	done
}

plug() {
	show_all_nodes
	glass plug "$1"
	only_nodes "$1"
}

# try NODE BESIDE: bind NODE, which may fail, while the simulator plays the panel BESIDE.
try() {
	show_all_nodes
	glass connect "$2"
	echo "$1" 2>/dev/null >/sys/bus/platform/drivers/gpiolcd/bind
	only_nodes "$1"
}

board() {
	printf 'Raspberry Pi %s\0' "$1" >"$scratch/model"
}

mkdir -p $boot
cp -R /overlays $boot
board '4 Model B Rev 1.4'
mount -o bind "$scratch/model" $tree/model

# A panel is bound.

plug c162-full-4
check "a healthy panel" given 'dtoverlay=gpiolcd\n'
for knob in display backlight contrast; do
	echo 0 >/sys/class/gpiolcd/lcd0/$knob
	check "$knob at 0" finds "$knob setting is 0" "/sys/class/gpiolcd/lcd0/$knob"
	echo 1 >/sys/class/gpiolcd/lcd0/$knob
done

full=dtoverlay=gpiolcd,display_width=20,display_height=4,pin_d4=22,pin_d5=23,pin_d6=24,hello=Hello!,rgb
check "the test's line has 98 characters" same 98 ${#full}
check "a line of 98 characters" given "$full\n"
check "with CR LF and a comment" given "$full  # the panel\r\n$full\r\n"
check "a line of 99" given "[all]\n${full}_\n" \
	"config.txt:2: the line is longer than 98 characters, so '_' is lost" 'dtparam='
check "a long dtparam= line" given "dtoverlay=gpiolcd\ndtparam=$full\n" \
	"config.txt:2: the line is longer" 'dtparam='
check "another overlay's long line" given "dtoverlay=gpiolcd\ndtoverlay=dwc2\ndtparam=$full\n"
check "lines for other boards, beside a panel" given "dtoverlay=gpiolcd\n[pi5]\n${full}_\n"
check "an overlay that will be missing at the next boot" \
	given 'overlay_prefix=other/\ndtoverlay=gpiolcd\n' "no $boot/other/gpiolcd.dtbo" copy-overlays

for slip in pin_e:pin_en e:pin_en rows:display_height pin_dd4:pin_d4 Helo:hello; do
	check "the parameter ${slip%:*}" given "dtoverlay=gpiolcd,pin_rs=4,${slip%:*}=21,rgb\n" \
		"config.txt:1: gpiolcd.dtbo has no parameter '${slip%:*}'" "nearest is ${slip#*:}."
done
check "another overlay's parameter" given 'dtoverlay=gpiolcd:addr=0x27\n' "parameter 'addr'" \
	'for another overlay'
check "a slip in a dtparam= line" given 'dtoverlay=gpiolcd\ndtparam=rgb,pin_e=21\n' \
	"config.txt:2: gpiolcd.dtbo has no parameter 'pin_e'" 'nearest is pin_en.'
check "the firmware's own parameters" given 'dtoverlay=gpiolcd\ndtparam=audio=on,i2c_arm,spi,i2s\n'
head -c 2000 /overlays/gpiolcd.dtbo >$boot/overlays/gpiolcd-cut.dtbo
check "an overlay's file that is cut short" given 'dtoverlay=gpiolcd-cut,rgb\n'

yes '# a comment' | head -c 1048576 >$boot/config.txt
check "a config.txt of 1 MiB" finds
truncate -s 64G $boot/config.txt
check "a huge one" fails 1 'config.txt and what it includes are larger than 1 MiB' lcdctl doctor
echo 'include lcd.txt' >$boot/config.txt
yes 'include user.txt' | head -n 99 >$boot/lcd.txt
: >$boot/user.txt
check "a hundred includes" finds
echo 'include user.txt' >>$boot/lcd.txt
check "one more" fails 1 'includes more than 100 files' lcdctl doctor

echo dtoverlay=gpiolcd >$boot/config.txt
ln -s /dev/lcd0 /dev/door
check "--device, a panel" through 'lcdctl --device /dev/lcd0 doctor'
check "--device, a link to one" through 'lcdctl --device /dev/door doctor'
check "--device, no such panel" through 'lcdctl --device /dev/lcd7 doctor' \
	'There is no panel at /dev/lcd7' 'a panel that is named above'
check "--device, another device" through 'lcdctl --device /dev/null doctor' \
	'/dev/null is not a gpiolcd device' 'a panel that is named above'

printf 'root:x:0:0::/:/bin/sh\nuser:x:1000:1000::/:/bin/sh\n' >/etc/passwd
printf 'user:x:1000:\ngpio:x:997:\n' >/etc/group
chmod 755 / /bin /lib
as_user() { su user -c "${1:-/lcdctl doctor}"; }
check "no udev rule" through as_user 'it is not open to group gpio' 'udev rule'
chgrp gpio /dev/lcd0 && chmod 660 /dev/lcd0
check "not in the group" through as_user 'you are not in group gpio' 'adduser'

# The user's shell starts first, and then the user joins.
joins_late() {
	mkfifo -m 666 /ready
	as_user 'cat /ready && exec /lcdctl doctor' &
	{ sed -i '/^gpio/s/$/user/' /etc/group; } >/ready
	wait $!
}
check "in the group since after the login" through joins_late 'after you logged in' 'Log out'
check "in the group" through as_user
check "a user is told what only root can see" fails 0 "Only 'sudo lcdctl doctor'" as_user

rm /dev/lcd0
check "a missing node is not the group's fault" through as_user '/dev/lcd0 has been removed' mknod
echo lost >/dev/lcd0
check "an ordinary file in a panel's place" finds '/dev/lcd0 is an ordinary file' mknod
check "print refuses that file" fails 1 '/dev/lcd0 is an ordinary file' lcdctl print more
check "and leaves it" prints lost cat /dev/lcd0
follow_remedy() {
	lcdctl doctor | sed -n 's/.*Reboot, or: \(.*\) &&$/\1/p' | sed 's/sudo //g' | sh &&
		echo back >/dev/lcd0 && prints back glass text
}
check "the remedy brings the panel back" follow_remedy
# The kernel removes only the nodes that it has made.
rm /dev/lcd0

plug 20x4-readback-4
echo 100 >/sys/class/gpiolcd/lcd0/refresh_ms
lcdctl print old && cat /sys/kernel/debug/lcdsim/sim >"$scratch/old"
lcdctl print new && sleep 0.5
check "no damage, no note" lacks Note lcdctl doctor
dd if="$scratch/old" of=/sys/kernel/debug/lcdsim/sim bs=1M conv=notrunc 2>/dev/null && sleep 0.5
check "damage that has been repaired" fails 0 'found garbage on it' lcdctl doctor

try 20x4-readback-4 g12864e-spi
check "a panel that does not answer" finds 'does not answer' 'its power and its wires'

plug g12864e-spi0
check "a panel on the SPI controller" given 'dtparam=spi=on\n'
plug 16x2-i2c-4
check "a backpack" given 'dtoverlay=gpiolcd-i2c\n'

events=/sys/kernel/tracing/events/i2c
# addressed EVENT: the addresses that doctor has read from, or written to
addressed() {
	sed -n "s/^ *lcdctl-.* $1: .* a=0\(..\) .*/\1/p" /sys/kernel/tracing/trace | xargs
}

# Its node says 0x3f, and it is at 0x27.
show_all_nodes
glass connect 16x2-absent-i2c-4
client=$(basename "$(dirname "$(grep -lx OF_NAME=16x2-absent-i2c-4 /sys/bus/i2c/devices/*/uevent)")")
i2c=${client%-*}
echo "$client" >/sys/bus/i2c/drivers/gpiolcd/bind
silent="at 0x3f on I2C bus $i2c does not answer"
show_adapter() { ln -s "$(realpath /sys/bus/i2c/drivers/gpiolcd/"$client"/..)" /sys/bus/i2c/devices; }
only_nodes 16x2-absent-i2c-4 && show_adapter
check "a silent backpack, and no i2c-dev" finds "$silent" "Run 'sudo modprobe i2c-dev'"
insmod /i2c-dev.ko
echo 1 | tee $events/i2c_read/enable >$events/i2c_write/enable
check "a backpack at another address" finds "$silent" 'use addr=0x27.'
echo 0 >$events/enable
check "is found by reading" prints '20 21 22 23 24 25 26 27 38 39 3a 3b 3c 3d' addressed i2c_read
check "and nothing is written; 0x3e is only addressed" prints 'a=03e f=0000 l=0 []' \
	sed -n 's/^ *lcdctl-.* i2c_write: .* a=/a=/p' /sys/kernel/tracing/trace
check "likewise without the driver" through "lcdctl --i2c $i2c:0x26 doctor" \
	'0x26 of /dev/i2c-'"$i2c"' does not answer' "use --i2c $i2c:0x27."
check "which is then content" through "lcdctl --i2c $i2c:0x27 doctor"
check "the driver's address is not lcdctl's" through "lcdctl --i2c $i2c:0x3f doctor" \
	'held by the driver gpiolcd' 'Leave out --i2c'
modprobe gpio-pcf857x
echo "$i2c-0027" >/sys/bus/i2c/drivers/pcf857x/bind
check "another driver's address is left alone" finds "$silent" 'Nothing answers'
echo "$i2c-0027" >/sys/bus/i2c/drivers/pcf857x/unbind
echo "$i2c-0031" 2>/dev/null >/sys/bus/i2c/drivers/gpiolcd/bind
echo "$client" >/sys/bus/i2c/drivers/gpiolcd/unbind
echo dtoverlay=gpiolcd-i2c >$boot/config.txt
for chips in ssd1306:SSD1306 sh1106:SH1106; do
	plug "${chips%:*}-fast-i2c"
	lcdctl print before
	check "an ${chips#*:} is told by its RAM" fails 0 "answers as an ${chips#*:}" lcdctl doctor
	check "and its text is unharmed" prints 'before
after' sh -c 'lcdctl print -a after && glass text'
done
plug sh1106-misnamed-i2c
check "an SH1106 that is named ssd1306" finds 'but an SH1106 answers' 'Name it sh1106'
plug ssd1306-misnamed-i2c
check "and the reverse" finds 'but no SH1106 answers' 'Name it ssd1306'
show_all_nodes
glass connect 16x2-absent-i2c-4
only_nodes
[ "$i2c" = 1 ] || ln -sf "/dev/i2c-$i2c" /dev/i2c-1
check "no line, and a backpack on the header's bus" \
	given '' 'does not ask for it' 'dtoverlay=gpiolcd-i2c,addr=0x27'
rmmod i2c-dev
only_nodes wrong-no-pins-i2c
check "a backpack that the driver refuses" finds "refuses $i2c-0031: error -EINVAL" dtoverlay=
echo dtoverlay=gpiolcd >$boot/config.txt

plug g12864e-8080
modprobe gpiolcd-drm
check "a DRM device that nobody uses" finds
connector=$(echo /sys/class/drm/card0-*)
# The client ends with its input.
mkfifo "$scratch/input"
modetest -M gpiolcd -s "${connector#*card0-}:128x64" <"$scratch/input" >/dev/null &
exec 3>"$scratch/input"
for _ in $(seq 100); do
	grep -qx enabled "$connector/enabled" || sleep 0.1
done
check "a DRM client has the dots" finds 'The DRM client modetest' 'end that program'
exec 3>&-
wait
check "and has let them go" finds
echo dots >/dev/fb0
check "the framebuffer may have them" fails 0 'rmmod gpiolcd-drm' lcdctl doctor
rmmod gpiolcd-drm

# A node is there, but no panel.

plug c162-4
only_nodes c162-4 c81-4
check "a pin is taken" fails 1 'rs-gpios: GPIO 8 is held by rs.
  Remedy: Move the wire' lcdctl doctor
try wrong-no-rs c162-4
check "a probe error" finds 'refuses wrong-no-rs: error -EINVAL: rs-gpios is missing' dtoverlay=
only_nodes 16x2-backpack-4
check "a backpack with no driver" finds 'waits for a GPIO controller' i2cdetect

modprobe hd44780
echo 16x2-mainline-8 >/sys/bus/platform/drivers/hd44780/bind
only_nodes 16x2-mainline-8
check "mainline's driver has the panel" given 'dtoverlay=hd44780-lcd\n' \
	"Mainline's hd44780 driver" 'Change dtoverlay=hd44780-lcd' 'does not ask for it' 'Add the line'

# shellcheck source=tests/lcdctl/doctor-lines-vm.sh
. /doctor-lines-vm.sh

# The module is not loaded.

only_nodes c162-4
rmmod gpiolcd
check "the module is not loaded" finds 'not loaded' 'sudo modprobe gpiolcd'
echo early >/dev/lcd0
check "an ordinary file, and no panel" finds 'not loaded' modprobe \
	'/dev/lcd0 is an ordinary file' 'sudo rm /dev/lcd0; have its writer wait for dev-lcd0.device'
check "print names that file" fails 1 '/dev/lcd0 is an ordinary file' lcdctl print more
rm /dev/lcd0

sed -i /gpiolcd/d /lib/modules/*/modules.dep
unbuilt="not built for this kernel, $(uname -r)"
mkdir -p /usr/bin
cp /bin/busybox /usr/bin/dpkg
check "a new kernel without headers" finds "$unbuilt" 'Install the headers'
printf '\177ELF\001\001\001' >/usr/bin/dpkg
check "a 32-bit system gets the ways out instead" finds 'under a 32-bit system' 'Do not install'
rm /usr/bin/dpkg
mkdir "/lib/modules/$(uname -r)/build"
check "a new kernel with headers" finds "$unbuilt" 'sudo dkms autoinstall'

# Without the driver

wiring='lcdctl --chip sim --panel c162 --pins rs=8,e=10,d4=4,d5=5,d6=6,d7=7'
check "a light that may go out" fails 0 'use --hold' sh -c "$wiring,bl=15 doctor"
check "no light, no note" lacks Note sh -c "$wiring doctor"
