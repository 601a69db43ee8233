#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl overlay, and the overlays' names as lcdctl's settings. What it prints
# is applied to the built overlays, as the firmware would.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

export LC_ALL=C
PATH=$PWD/build:$PATH

# dtparam OVERLAY ARGUMENT...
dtparam() {
	file=build/overlays/$1.dtbo
	shift
	od -An -v -tu1 "$file" | awk -f tests/rig/dtparam.awk "$@"
}

# The panel's properties, from the lines of config.txt on standard input
# shellcheck disable=SC2046
panel_node() {
	cut -c 1-98 | grep -v '^#' | sed -n '1s/^dtoverlay=//p; 1!s/^dtparam=//p' >"$scratch/words"
	dtparam $(tr , ' ' <"$scratch/words") >"$scratch/tree" &&
		sed -nE 's/^(graphic-|backpack-|plate-)?lcd(@[0-9a-f]+)? //p' "$scratch/tree" | sort
}

merged() {
	lcdctl "$@" overlay >"$scratch/lines" && panel_node <"$scratch/lines"
}

# gives WIRING PROPERTY...: the panel has these and no others.
gives() {
	wiring=$1
	shift
	# shellcheck disable=SC2086
	check "$wiring" prints "$(printf '%s\n' "$@" | sort)" merged $wiring
}

# gpios NAME FLAGS GPIO...
gpios() {
	printf '%s-gpios' "$1"
	flags=$2
	shift 2
	for pin; do
		printf ' &gpio %s %s' "$pin" "$flags"
	done
}

size() {
	printf 'display-width-chars %s\ndisplay-height-chars %s' "$1" "$2"
}

# Each overlay, with no pin at its default

high=d4=14,d5=15,d6=16,d7=17
low=d0=0,d1=1,d2=2,d3=3
character=rs=7,e=8,$high
graphic=a0=23,reset=24

set -- "$(gpios rs 0 7)" "$(gpios enable 0 8)" "$(gpios data 0 14 15 16 17)"
gives "--panel 16x2 --pins $character" "$@" 'compatible hit,hd44780u' "$(size 16 2)"
gives "--panel c81 --pins $character,bl=4" "$@" 'compatible focuslcds,c81albsbsw6wn33xaa' \
	"$(gpios backlight 0 4)"
gives "--panel 20x4 --set splc780d --pins $character" "$@" 'compatible sunplus,splc780d' \
	"$(size 20 4)"
gives "--panel ks0073 --set columns=16 --pins $character" "$@" 'compatible samsung,ks0073' \
	'display-width-chars 16'
gives "--panel 40x4 --pins $character,$low,e2=9,rw=10,red=4,green=5,blue=6,bl-low" \
	'compatible hit,hd44780u' "$(size 40 4)" "$(gpios rs 0 7)" "$(gpios enable 0 8 9)" \
	"$(gpios rw 0 10)" "$(gpios data 0 0 1 2 3 14 15 16 17)" "$(gpios backlight 1 4 5 6)"

gives "--panel 12864b --pins $character,reset=9" "$@" 'compatible generic,lcd12864b' \
	"$(gpios reset 1 9)"
gives '--panel st7920 --pins cs=9,sck=14,mosi=15' 'compatible generic,lcd12864b' \
	"$(gpios cs 0 9)" "$(gpios sck 0 14)" "$(gpios mosi 0 15)"
gives '--panel sh1106 --pins a0=9,sck=14,mosi=15' 'compatible generic,oled-sh1106' \
	"$(gpios a0 0 9)" "$(gpios sck 0 14)" "$(gpios mosi 0 15)"
gives '--i2c 1 --panel 128x32 --pins reset=4,sleep-after-s=60' 'compatible generic,oled-128x32' \
	'reg 60' "$(gpios reset 1 4)" 'linux,sleep-after-sec 60'
gives '--i2c 1:0x3f --panel st7567a' 'compatible sitronix,st7567a' 'reg 63'

# backpack ADDRESS RS E D4 D5 D6 D7 BL
backpack() {
	printf 'compatible hit,hd44780u\nreg %d\nhit,rs-pin %s\nhit,enable-pin %s\n' "$1" "$2" "$3"
	printf 'hit,data-pins %s %s %s %s\nhit,backlight-pin %s' "$4" "$5" "$6" "$7" "$8"
}
gives '--i2c 1' "$(backpack 0x27 0 2 4 5 6 7 3)" 'hit,rw-pin 1' "$(size 16 2)"
gives '--i2c 1:0x3f --panel 20x4 --set mjkdz' "$(backpack 0x3f 6 4 0 1 2 3 7)" 'hit,rw-pin 5' \
	hit,backlight-active-low "$(size 20 4)"
gives '--i2c 1 --set electrofun,bl-low=no,rs=5,rw=4' "$(backpack 0x27 5 6 0 1 2 3 7)" \
	'hit,rw-pin 4' "$(size 16 2)"
gives '--i2c 1 --set adafruit' "$(backpack 0x20 1 2 3 4 5 6 7)" 'hit,expander mcp23008' \
	"$(size 16 2)"
gives '--i2c 1:0x27 --set adafruit,rw=0' "$(backpack 0x27 1 2 3 4 5 6 7)" 'hit,rw-pin 0' \
	'hit,expander mcp23008' "$(size 16 2)"
gives '--i2c 1 --panel grove_rgb' 'compatible seeed,grove-lcd-rgb' 'reg 62'
gives '--i2c 1 --panel 8x2 --set st7032,contrast=40' 'compatible sitronix,st7032' 'reg 62' \
	'display-width-chars 8' 'hit,contrast 40'
gives '--i2c 1 --panel lcd2004' "$(backpack 0x27 0 2 4 5 6 7 3 | sed 's/hit,hd44780u/generic,lcd2004/')" \
	'hit,rw-pin 1'
check "another of a Pi's buses" prints dtoverlay=gpiolcd-i2c,i2c3 lcdctl --i2c 3 overlay
for other in '0x3e:I2C built in' 0x3c:OLED 0x28:Newhaven; do
	check "a backpack at ${other%:*} may be something else" fails 0 "${other#*:}" \
		lcdctl --i2c "1:${other%:*}" overlay
done
check "unless it is named" prints dtoverlay=gpiolcd-i2c,lcd1602,addr=0x3e \
	sh -c 'lcdctl --i2c 1:0x3e --panel lcd1602 overlay 2>&1'
check "the plate has an overlay of its own" prints dtoverlay=gpiolcd-plate \
	lcdctl --i2c 1 --set plate overlay

set -- "$(gpios a0 0 23)" "$(gpios reset 1 24)"
serial="$(gpios sck 0 2 && echo && gpios mosi 0 3)"
gives "--panel 128x64 --pins $graphic,sck=2,mosi=3" "$@" "$serial" 'compatible sitronix,st7565r'
gives "--panel gfx-hat --pins $graphic,sck=2,mosi=3,cs=9" "$@" "$serial" "$(gpios cs 1 9)" \
	'compatible pimoroni,gfx-hat'
gives "--panel dogs102 --set mirror-x=no --pins $graphic,sck=2,mosi=3" "$@" "$serial" \
	'compatible ultrachip,uc1701x' 'sitronix,width 102' sitronix,mirror-y \
	'sitronix,resistor-ratio 7' 'sitronix,contrast 14'
set -- "$@" "$(gpios data 0 0 1 2 3 14 15 16 17)"
gives "--panel g12864e --pins $graphic,$low,$high,e=7,rw=8,cs=9,read-back" "$@" \
	'compatible focuslcds,g12864e-ft3-lw63' "$(gpios enable 0 7)" "$(gpios rw 0 8)" \
	"$(gpios cs 1 9)" sitronix,read-back
gives "--panel 132x32 --pins $graphic,$low,$high,wr=7,rd=8" "$@" 'compatible sitronix,st7565r' \
	"$(gpios wr 1 7)" "$(gpios rd 1 8)" 'sitronix,width 132' 'sitronix,height 32'

# suggested PINS: the panel, if the comment's lines are used instead
suggested() {
	lcdctl --panel dogm128 --pins "sck=11,mosi=10,$1" overlay >"$scratch/lines" &&
		sed -n 's/^#dt/dt/p' "$scratch/lines" | grep . | panel_node
}
for select in 0 1; do
	check "SPI0's pins, with CE$select" prints "$(printf '%s\n' "$1" "$2" "reg $select" \
		'compatible ea,dogm128' 'spi-max-frequency 10000000' | sort)" \
		suggested "$graphic,cs=$((8 - select))"
done
comments() {
	piped "awk '/^#/ { n++ } END { print NR, +n }'" \
		lcdctl --panel dogm128 --pins "sck=11,mosi=10,$1" overlay
}
check "SPI0 is not offered for another select" prints '1 0' comments "$graphic,cs=4"
check "nor if a signal is on its MISO" prints '1 0' comments a0=9,reset=24,cs=8

# A line of 98 characters stays whole, and one of 99 is split.
line_lengths() {
	piped "awk '{ print length }' | xargs" lcdctl --panel 16x2 --pins "$character,$1" overlay
}
check "a line may have 98 characters" prints 98 line_lengths bl=4,exec_us=10000
check "but no more" prints '89 17' line_lengths bl=10,exec_us=10000
check "the wiring may follow the command" prints dtoverlay=gpiolcd-i2c,addr=0x3f \
	lcdctl overlay --i2c 1:0x3f

# The files of release 1.0

gives '--config tests/data/lcdctl-1.0-sample.conf' 'compatible hit,hd44780u' "$(size 16 2)" \
	"$(gpios rs 0 20)" "$(gpios enable 0 21)" "$(gpios data 0 6 13 19 26)"
gives '--config tests/data/lcdctl-1.0-character.conf' 'compatible hit,hd44780u' "$(size 16 1)" \
	"$(gpios rs 0 20)" "$(gpios enable 0 21)" "$(gpios rw 0 5)" "$(gpios backlight 1 12)" \
	"$(gpios data 0 22 23 24 25 6 13 19 26)" 'hit,execution-time-us 80' hit,linear-row \
	hit,font-5x10 'hit,rom a02' hit,read-back 'linux,overflow clip' 'linux,dialect charlcd'
gives '--config tests/data/lcdctl-1.0-graphic.conf' 'compatible focuslcds,g12864e-ft3-lw63' \
	"$(gpios a0 0 20)" "$(gpios reset 1 5)" "$(gpios cs 1 4)" "$(gpios sck 0 19)" \
	"$(gpios mosi 0 26)" "$(gpios backlight 0 17 27 12)" 'sitronix,width 96' \
	'sitronix,height 32' sitronix,mirror-x sitronix,mirror-y 'sitronix,column-offset 4' \
	'sitronix,start-line 2' 'rotation 180' 'sitronix,bias 7' 'sitronix,resistor-ratio 4' \
	'sitronix,booster 5' 'sitronix,contrast 30'

# What is refused

while IFS='|' read -r status settings complaint; do
	check "overlay refuses $settings" fails "$status" "$complaint" lcdctl --set "$settings" overlay
done <<END
1|panel=16x2,$character,chip=mcp23017|no overlay can express chip mcp23017
1|panel=16x2,$character,bl=99|no overlay can express bl=99
1|panel=16x2,$character,bl=1,red=2,green=3,blue=4|bl together with red
1|panel=16x4,$character,internal-buffer-width=20|no overlay can express internal-buffer-width
1|panel=16x2,rs=37,e=35,d4=33,d5=31,d6=29,d7=23|their GPIOs are e=19,rs=26,d4=13,d5=6,d6=5,d7=11
1|panel=16x2,rs=39,e=3,d4=5,d5=7,d6=8,d7=10|rs=39 is no GPIO of the header, which has 0 to 27
1|panel=16x2,rs=39,e=3,d4=5,d5=7,d6=8,d7=10|their GPIOs are e=2,rs=?,d4=3,d5=4,d6=14,d7=15
1|i2c=99|no overlay can express I2C bus 99
2|i2c=1,grove,rs=1|rs has no use: a grove has I2C built in
2|i2c=1,grove,mjkdz|takes no backpack
2|panel=grove,$character|a grove has I2C built in; give its bus with i2c
2|i2c=1,st7032,contrast=64|contrast must be from 0 to 63
2|i2c=1,st7032,read-back|read-back needs a parallel bus
2|i2c=1,grove,contrast=9|contrast has no meaning without the driver
1|i2c=1,rw=none|no overlay can express rw=none
1|i2c=1,plate,rs=14,rw=15|a plate with other pins than bl
2|i2c=1,plate,rs=0|must be on one port
2|i2c=1,red=3|pin red has no use on this backpack
1|i2c=1,bl=none|no overlay can express bl=none
2|panel=16x2,rs=1|needs pins e, d4, d5, d6 and d7 too
2|panel=128x64,rs=1,rw=2|pin rs has no use on this panel and bus; a 128x64 wired
2|panel=16x2,$character,bus8,rgb|needs pins d0, d1, d2, d3, red, green and blue too
2|panel=128x64,$graphic,sck=1,mosi=2,cs=3,no_cs|pin cs has no use
2|panel=16x2,$character,en=9|e is given twice
2|panel=c162,c81|a c162 or a c81, but not both
2|panel=128x64,st7066u|but not both
2|c162,c81|the module is given twice
2|panel=128x128|no panel '128x128'
2|panel=20x8|no panel '20x8'
2|panel=16x2,addr=0x27|give its bus with i2c
2|i2c=1:0x27,addr=0x3f|the I2C address is given twice
2|i2c=1,addr=27|with the 0x
2|i2c=1,rgb|rgb does not apply to an I2C panel
2|i2c=1,ssd1306,rgb|rgb does not apply to an I2C panel
2|i2c=1,ssd1306,chip=0|chip does not apply to an I2C panel
2|ssd1306,addr=0x3c|addr is for an I2C panel
2|i2c=1,pin_rom=a02|no pin or setting 'pin-rom'
END
for sign in chip=pinctrl-bcm2711 bl=41; do
	check "with $sign, GPIO 37 is meant" fails 0 pin_rs=37 \
		lcdctl --panel 16x2 --pins "rs=37,e=35,$high,$sign" overlay
done
while IFS='|' read -r settings complaint; do
	check "no udev rule for $settings" fails 1 "$complaint" lcdctl --set "$settings" overlay --udev
done <<END
panel=16x2,$character|no name stands for GPIO lines
i2c=1,mjkdz|no name stands for a backpack that is not the usual one
i2c=1,rom=a02,panel=20x4|no name stands for display_width=20,display_height=4,rom=a02
i2c=1,rom=a02|it takes a device tree node of your own
i2c=9999|there is no I2C bus 9999
END
check "--udev is for overlay alone" fails 2 'is for the command overlay' lcdctl --udev --sim c162 clear
check "overlay is not for a device" fails 2 'has its overlay already' lcdctl --device /dev/lcd0 overlay
check "overlay stands alone" fails 2 'cannot follow' lcdctl --sim c162 clear \; overlay

# Every parameter of every overlay is a setting, or is refused with the reason.

# The pins that an overlay has when no parameter moves them
# configure PARAMETER: a panel of $overlay's that the parameter applies to, and its wiring
configure() {
	wiring=$(default_wiring "$overlay")
	case $overlay:$1 in
	gpiolcd:rotation | gpiolcd:pin_reset | gpiolcd:font | gpiolcd:st7920) panel=st7920 ;;
	gpiolcd-spi*:exec_us | gpiolcd-spi*:st7920) panel=st7920 wiring=cs=4,sck=19,mosi=26 ;;
	*:no_reset) panel=ssd1306 wiring=$(echo "$wiring" | sed 's/reset=5,//') ;;
	gpiolcd-i2c:*)
		panel=hd44780u
		case $1 in width | height | mirror_? | column_offset | start_line | rotation | bias | \
			ratio | booster | pin_reset | font) panel=st7567a ;;
		esac
		;;
	gpiolcd:* | gpiolcd-plate:*) panel=hd44780u ;;
	*) panel=g12864e ;;
	esac
	printf 'panel = %s\npins = %s\n' $panel "$wiring" >"$scratch/conf"
}

default_wiring() {
	data=d4=6,d5=13,d6=19,d7=26
	parallel=a0=20,reset=5,d0=22,d1=23,d2=24,d3=25,$data
	case $1 in
	gpiolcd) echo "rs=20,e=21,$data" ;;
	gpiolcd-i2c) echo i2c=1 ;;
	gpiolcd-plate) echo i2c=1,plate ;;
	gpiolcd-6800) echo "$parallel,e=21" ;;
	gpiolcd-8080) echo "$parallel,wr=21" ;;
	*) echo a0=20,reset=5,sck=19,mosi=26 ;;
	esac
}

# example OVERLAY PARAMETER: with a value that is no default, and what else that needs
example() {
	case $1:$2 in
	*-i2c:pin_rw) echo pin_rw=0,pin_rs=1 ;;
	*-i2c:pin_rs) echo pin_rs=1,pin_rw=0 ;;
	*-i2c:pin_en) echo pin_en=1,pin_rw=2 ;;
	*-i2c:pin_bl) echo pin_bl=1,pin_rw=3 ;;
	*-plate:pin_bl) echo pin_bl=5 ;;
	*-i2c:pin_d?) echo "$2=1,pin_rw=${2#pin_d}" ;;
	*-i2c:read_back | *-plate:read_back | *-i2c:bl_low) echo "$2" ;;
	gpiolcd:bus8 | gpiolcd:pin_d[0-3]) echo bus8,pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3 ;;
	*:rgb | *:pin_[rgb]) echo rgb,pin_r=0,pin_g=1,pin_b=2 ;;
	*:pin_en2) echo pin_en2=0,display_height=4 ;;
	*:pin_*) echo "$2=0" ;;
	*-8080:read_back) echo read_back,pin_rd=0 ;;
	*:read_back) echo read_back,pin_rw=0 ;;
	*:bl_low) echo bl_low,pin_bl=0 ;;
	*-i2c:gfx_hat) echo gfx_hat ;;
	*:gfx_hat) echo gfx_hat,pin_a0=0 ;;
	*:font_5x10) echo font_5x10,display_height=1 ;;
	*:column_offset) echo column_offset=3,width=100 ;;
	*:addr) echo addr=0x3f ;;
	*:font) echo font=12x16 ;;
	*:rom) echo rom=a02 ;;
	*:overflow) echo overflow=marquee ;;
	*:dialect) echo dialect=charlcd ;;
	*:rotation) echo rotation=180 ;;
	*:bias) echo bias=7 ;;
	*:width | *:height | *:display_width) echo "$2=32" ;;
	*:display_height | *:start_line | *:ratio | *:booster) echo "$2=3" ;;
	*:backlight | *:refresh_ms | *:sleep_after_s | *:exec_us | *:contrast) echo "$2=20" ;;
	*) echo "$2" ;;
	esac
}

# comes_back PARAMETER: overlay prints it again, but for bus8, which pin_d0 implies.
comes_back() {
	parameters=$(example "$overlay" "$1")
	configure "$1"
	case $panel:$1 in
	hd44780u:contrast | *:i2c[-0-6]* | *:node | *:hello | *:goodbye | *:keep_text | *pwm* | *:speed | *:ce1)
		fails 2 "$1 has no meaning without the driver" \
			lcdctl --config "$scratch/conf" --set "$parameters" overlay
		return
		;;
	esac
	lines=$(lcdctl --config "$scratch/conf" --set "$parameters" overlay) || return
	for word in $(echo "${parameters#bus8,}" | tr , ' '); do
		echo "$lines" | sed 's/^dtparam=//' | tr , '\n' | grep -qx "$word" || return
	done
}

all_come_back() {
	list=$(dtparam "$overlay" list) && [ -n "$list" ] || return
	for parameter in $list; do
		comes_back "$parameter" || ! echo "that was $parameter" || return
	done
}

for source in dts/*.dtso; do
	overlay=$(basename "$source" .dtso)
	check "lcdctl knows every parameter of $overlay" all_come_back
done

# The same names on the simulator

same_picture() {
	wanted=$(lcdctl --sim "$2" --set "${3:-}" test frame) &&
		prints "$wanted" lcdctl --sim "$1" test frame
}
check "--sim 128x64" same_picture 128x64 g12864e
check "--sim 96x32" same_picture 96x32 g12864e width=96,height=32
check "--sim ST7565" same_picture ST7565 g12864e
for chip in HD44780 hd44780u st7066u splc780d; do
	check "--sim $chip" same_picture $chip 16x2
done
for module in st7032 st7032_5v aip31068; do
	check "--sim $module" prints "$(lcdctl --sim 16x2 print 'Hi ж')" lcdctl --sim $module print 'Hi ж'
done
check "a module with I2C built in cannot be read" fails 1 'cannot be read' lcdctl --sim grove raw status
first_line() { piped 'head -n 1' "$@"; }
check "backlight is the light at the start" prints 0 \
	first_line lcdctl --sim c162 --set backlight=0 backlight
