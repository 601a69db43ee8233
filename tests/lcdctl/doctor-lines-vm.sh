# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2086,SC2154
#
# Part of doctor-vm.sh: no overlay is applied, and config.txt has the reason.

only_nodes
right='the line is right'
absent='config.txt does not ask for it'
touch $boot/overlays/gpio-led.dtbo
check "no line" given 'dtparam=audio=on\ndtoverlay=gpio-led\n# gpiolcd is below\n' \
	"$absent" 'dtoverlay=gpiolcd to it'
check "not rebooted" given '\ndtoverlay=gpiolcd,c162' "config.txt:2: $right" Reboot
check "CR LF" given '[all]\r\ndtoverlay=gpiolcd\r\n' "config.txt:2: $right" Reboot
check "a mark before a comment" given '\0357\0273\0277# gpiolcd\ndtoverlay=gpiolcd' "$right" Reboot
check "a mark before the line" given '\0357\0273\0277dtoverlay=gpiolcd' 'byte-order mark' Save
check "a mark before a filter" given '\0357\0273\0277[cm4]\ndtoverlay=gpiolcd' \
	'config.txt:1: a byte-order mark' Save "$right" Reboot
check "UTF-16" given '\0377\0376d\0t\0' UTF-16 'Put that right' "$absent" Add
check "CR alone" given '#\rdtoverlay=gpiolcd\r' 'CR alone' 'Put that right' "$absent" Add
check "commented out" given '#dtoverlay=gpiolcd\n' 'commented out' 'Take the # away'
for line in 'dtoverlay = gpiolcd' DTOVERLAY=gpiolcd dtoverly=gpiolcd; do
	check "$line" given "$line\n" "'$line' is not a dtoverlay= line" 'no spaces'
done
for slip in gpiolcd:gpoilcd gpiolcd:gpio-lcd gpiolcd:gpiolcd.dtbo 'gpiolcd: gpiolcd' \
	gpiolcd-i2c:gpiolcd_i2c gpiolcd-spi:gpiolcd-sp gpiolcd-spi0:gpiolcd_spi0 \
	gpiolcd-plate:gpiolcd-plat; do
	check "misspelt as '${slip#*:}'" given "dtoverlay=${slip#*:},rgb\n" \
		"there is no overlay '${slip#*:}'" "Name it ${slip%:*},"
done

while IFS='|' read -r line cause remedy; do
	check "$line" given "$line\n" "config.txt:1: $cause" "$remedy"
done <<END
dtoverlay=gpiolcd-i2c,addr=3f|addr=3f is not read as hexadecimal|Write addr=0x3f,
dtoverlay=gpiolcd-i2c,addr=27|addr=27 is not read as hexadecimal|Write addr=0x27,
dtoverlay=gpiolcd-i2c,addr=0x4e|addr=0x4e is the 8-bit form|Write addr=0x27,
dtoverlay=gpiolcd-i2c,addr=0x03|addr=0x03: the I2C address is '0x03'|Correct
dtoverlay=gpiolcd,pin_rs=GPIO20|pin_rs=GPIO20 must be the number alone|Write pin_rs=20,
dtoverlay=gpiolcd,pin_rs=010|pin_rs=010 is octal|Write pin_rs=10,
dtoverlay=gpiolcd,pin_rs=21|rs and e are both GPIO 21|has its default
dtoverlay=gpiolcd,display_height=20|display_height=20: rows must be given, from 1 to 4|Correct
dtoverlay=gpiolcd,rom=A02|rom=A02 must be in lower case|Write rom=a02,
dtoverlay=gpiolcd,rom=a03|rom=a03: rom is 'a03'; use one of|Correct
dtoverlay=gpiolcd,read_back|read_back: read-back needs R/W|Correct
dtoverlay=gpiolcd,lcd2004,c162|c162: the module is given twice|Correct
dtoverlay=gpiolcd-i2c,pin_rs=9|pin_rs=9: rs is '9'; on a backpack|Correct
dtoverlay=gpiolcd-spi,rotation=90|rotation=90: rotation must be 0 or 180|Correct
dtoverlay=gpiolcd-spi0,speed=4M|speed=4M is not a number|Correct
dtoverlay=gpiolcd-i2c,20x4|gpiolcd-i2c.dtbo has no parameter '20x4'|nearest is lcd2004.
dtoverlay=gpiolcd,24x2|gpiolcd.dtbo has no parameter '24x2'|is display_width=24,display_height=2.
dtoverlay=gpiolcd-spi,128x32|gpiolcd-spi.dtbo has no parameter '128x32'|is width=128,height=32.
dtoverlay=gpiolcd-i2c,128x32|gpiolcd-i2c.dtbo has no parameter '128x32'|nearest is oled128x32.
dtoverlay=gpiolcd-i2c,ssd1306,bias=7|bias=7: bias does not apply to a ssd1306|Correct
dtoverlay=gpiolcd-i2c,i2c7|gpiolcd-i2c.dtbo has no parameter 'i2c7'|Look it up
dtoverlay=gpiolcd-i2c,address=0x27|gpiolcd-i2c.dtbo has no parameter 'address'|nearest is addr.
dtoverlay=gpiolcd-i2c addr=0x3f|a comma is missing|Write dtoverlay=gpiolcd-i2c,addr=0x3f,
dtoverlay=gpiolcd-i2c,addr=0x3f lcd2004|a comma is missing|Write addr=0x3f,lcd2004,
dtoverlay=vc4-kms-v3ddtoverlay=gpiolcd|two lines have run together|before dtoverlay=gpiolcd,
dtparam=audio=ondtoverlay=gpiolcd|two lines have run together|before dtoverlay=gpiolcd,
[all]dtoverlay=gpiolcd|two lines have run together|before dtoverlay=gpiolcd,
dtoverlay=gpiolcddtparam=spi=on|two lines have run together|before dtparam=spi=on,
END

cat - /manual-lines >"$scratch/right" <<END
dtoverlay=gpiolcd-i2c,addr=39,backlight=off
dtoverlay=gpiolcd,pin_r=21,pwm_v0=12,contrast=100,hello=Hello there; you
dtoverlay=gpiolcd,pin_rs=21,pin_en=20,pin_rw=16,read_back=on
dtoverlay=gpiolcd-spi,no_cs,pin_bl=4
dtoverlay=gpiolcd-spi,st7920,no_reset,pin_bl=20
dtoverlay=gpiolcd-spi0,waveshare_oled_hat,pin_bl=5
dtoverlay=gpiolcd-i2c,sh1106,contrast=200,pin_reset=4
dtoverlay=gpiolcd-spi0,gfx_hat,ce1,speed=4000000
END
check "right values, and the manual's lines" given "$(cat "$scratch/right")" "$right" Reboot

# Each line puts the light on a pin that the built overlay uses by default.
clashes() {
	cp /clashing-lines $boot/config.txt
	lcdctl doctor >"$scratch/said"
	[ -s /clashing-lines ] &&
		same "$(wc -l </clashing-lines)" "$(grep -c 'are both GPIO' "$scratch/said")"
}
check "the overlays' default pins are known" clashes

check "another board's section" given '[cm4]\notg_mode=1\n\ndtoverlay=gpiolcd\n' \
	'config.txt:4: the line is under [cm4], which this Raspberry Pi 4 Model B Rev 1.4 skips' '[all]'
check "[all] ends a section" given '[cm4]\n[none]\n[all]\ndtoverlay=gpiolcd\n' "$right" Reboot
check "a model replaces a model" given '[cm4]\n[pi4]\ndtoverlay=gpiolcd\n' "$right" Reboot
check "but not [none]" given '[none]\n[pi4]\ndtoverlay=gpiolcd\n' 'under [none]' '[all]'
check "a filter that cannot be judged" given '[gpio4=1]\n[pi4]\ndtoverlay=gpiolcd\n' \
	'under [gpio4=1], which the firmware may have skipped' '[all]'

models='pi0 pi0w pi02 pi1 pi2 pi3 pi3+ pi4 pi400 pi5 pi500 cm0 cm1 cm3 cm3+ cm4 cm4s cm5'
# Of a line under each model's filter, doctor lists those that are skipped.
obeyed_filters() {
	lcdctl --device /dev/lcd7 doctor >"$scratch/said"
	same 'status 1' "status $?" || return
	for model in $models; do
		grep -qF "under [$model]," "$scratch/said" || echo "$model"
	done | xargs
}
for model in $models; do
	printf '[%s]\ndtoverlay=gpiolcd\n' "$model"
done >$boot/config.txt
only_nodes c162-4
while IFS=: read -r name filters; do
	board "$name"
	check "the filters of a Pi $name" prints "$filters" obeyed_filters
done <<END
Model B Plus Rev 1.2:pi1
Compute Module Rev 1.0:pi1 cm1
Zero Rev 1.3:pi0
Zero W Rev 1.1:pi0 pi0w
Zero 2 W Rev 1.0:pi0 pi0w pi02
2 Model B Rev 1.1:pi2
3 Model B Rev 1.2:pi3
3 Model A Plus Rev 1.0:pi3 pi3+
3 Model B+:pi3 pi3+
Compute Module 3 Plus Rev 1.0:pi3 pi3+ cm3 cm3+
400 Rev 1.0:pi4 pi400
Compute Module 4 Rev 1.1:pi4 cm4
Compute Module 4S Rev 1.0:pi4 cm4s
500 Rev 1.0:pi5 pi500
Compute Module 5 Lite Rev 1.0:pi5 cm5
5 Model B Rev 1.0:pi5
END
only_nodes

echo dtoverlay=gpiolcd >$boot/lcd.txt
echo 'include lcd.txt' >$boot/user.txt
echo '[pi4]' >$boot/pi4.txt
check "includes" given 'include user.txt\r\n' "$boot/lcd.txt:1: $right" Reboot
check "an include under a filter" given '[pi4]\ninclude lcd.txt\n' 'lcd.txt:1: the line is under' all
check "a filter in an include" given 'include pi4.txt\ndtoverlay=gpiolcd\n' 'under [pi4]' all
check "a filter in an include that is skipped" \
	given '[pi3]\ninclude pi4.txt\ndtoverlay=gpiolcd\n' 'under [pi3]' all
check "a missing include" given 'include lcd.text\n' 'lcd.text: No such file' Put "$absent" Add
check "an include loop" given 'include ./config.txt\n' 'includes itself' Put "$absent" Add

check "-rp1 on another tree" given 'dtoverlay=gpiolcd-rp1\n' 'only for a Pi 5' 'Name it gpiolcd,'
mount -t tmpfs none $tree/__symbols__
touch $tree/__symbols__/spi
check "mainline's other Pis need -mainline for SPI" given 'dtoverlay=gpiolcd-spi0\n' \
	"mainline's device tree" 'Name it gpiolcd-spi0-mainline,'
check "and for nothing else" given 'dtoverlay=gpiolcd-spi\n' "$right" Reboot
touch $tree/__symbols__/spi0
check "Raspberry Pi's do not" given 'dtoverlay=gpiolcd-spi0-mainline\n' \
	"only for mainline's" 'Name it gpiolcd-spi0,'
touch $tree/__symbols__/rp1_gpio
check "mainline's Pi 5 needs -rp1" given 'dtoverlay=gpiolcd-i2c\n' \
	"mainline's device tree" 'Name it gpiolcd-i2c-rp1,'
check "and is told so from the start" given '' "$absent" 'dtoverlay=gpiolcd-rp1 to it'
for file in /overlays/*-rp1.dtbo; do
	name=$(basename "$file" .dtbo)
	check "$name is known" given "dtoverlay=$name\n" "$right" Reboot
done
touch $tree/__symbols__/gpio
check "Raspberry Pi's Pi 5 does not" given 'dtoverlay=gpiolcd\n' "$right" Reboot
umount $tree/__symbols__

ubuntu='[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\ndtoverlay=gpiolcd\n'
mkdir -p $boot/current/overlays
check "os_prefix does not count without a README" given "$ubuntu" "$right" Reboot
touch $boot/current/overlays/README
check "a missing file in Ubuntu's current/" given "$ubuntu" \
	"finds no $boot/current/overlays/gpiolcd.dtbo" copy-overlays
check "an absolute overlay_prefix" given "${ubuntu}overlay_prefix=/overlays/" "$right" Reboot
mv $boot/overlays/gpiolcd.dtbo $boot/current/overlays
check "the file in Ubuntu's current/" given "$ubuntu" "$right" Reboot
check "a missing file" given 'dtoverlay=gpiolcd\n' \
	"finds no $boot/overlays/gpiolcd.dtbo" '/usr/local/share/gpiolcd/setup copy-overlays'
mv $boot/* /boot
check "the boot partition at /boot" finds 'finds no /boot/overlays/gpiolcd.dtbo' copy-overlays
rm /boot/config.txt
