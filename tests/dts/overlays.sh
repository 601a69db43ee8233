#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every parameter of the built overlays, and what the manual says of them.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

export LC_ALL=C
pages='overlays panels i2c-lcd character-lcd oled graphic-lcd backlight'
panel='^(graphic-|backpack-|plate-)?lcd(@[0-9a-f]+)? '

# dtparam OVERLAY ARGUMENT...
dtparam() {
	bytes=$scratch/$1.bytes
	shift
	awk -f tests/rig/dtparam.awk "$@" <"$bytes"
}

# changes OVERLAY BEFORE PARAMETER...: the lines that are not in the file BEFORE,
# and "no PROPERTY" for one that has gone. The panel's lines lack its name, and a
# software PWM is one line, if it is complete.
changes() {
	variant=$1 before=$2
	shift 2
	dtparam "$variant" "$@" >"$scratch/after" || return
	awk -v panel="$panel" '{ gsub(/&rp1_/, "\\&"); sub(panel, "lcd "); key = $1 " " $2 }
	     FILENAME == ARGV[1] { old[key] = $0; next }
	     / (compatible pwm-gpio|#pwm-cells 3)$/ { parts[$1]++; next }
	     $0 != old[key] { new[$0] = $1 }
	     { delete old[key] }
	     END {
		for (key in old)
			new["no " key] = ""
		for (line in new) {
			if (line ~ /-pwm@[0-9a-f]+ gpios / && parts[new[line]] != 2)
				line = line " (incomplete)"
			sub(/^lcd /, "", line)
			sub(/^no lcd /, "no ", line)
			print line
		}
	     }' "$before" "$scratch/after" | sort
}

# both_give OVERLAY PARAMETERS EXPECTED: two runs give EXPECTED. The first is as given. The second
# reverses the parameters, acts as a running Pi does, and takes the Pi 5's variant of the overlay.
# shellcheck disable=SC2086
both_give() {
	reversed=
	for word in $2; do
		reversed="$word $reversed"
	done
	case $2 in
	*hwpwm_*) other=$1 ;;
	*) other=$1-rp1 ;;
	esac
	prints "$3" changes "$1" "$scratch/$1.default" $2 &&
		(export LIVE=1 && prints "$3" changes "$other" "$scratch/$other.default" $reversed)
}

# gives PARAMETERS LINE...: on each of $overlays, these lines change and no others.
gives() {
	parameters=$1
	shift
	expected=$(printf '%s\n' "$@" | sort)
	for overlay in $overlays; do
		check "$overlay: $parameters" both_give "$overlay" "$parameters" "$expected"
		for word in $parameters; do
			echo "${word%%=*}"
		done >>"$scratch/$overlay.tried"
	done
}

# is OVERLAY LINE...: without parameters, the overlay holds exactly these lines.
is() {
	overlay=$1
	shift
	check "$overlay: no parameters" prints "$(printf '%s\n' "$@" | sort)" \
		changes "$overlay" /dev/null
}

# pins FLAGS GPIO...
pins() {
	flags=$1
	shift
	for pin; do
		printf ' &gpio %s %s' "$pin" "$flags"
	done
}

# soft COLOUR GPIO: the line for a software PWM.
soft() {
	printf 'lcd-%s-pwm@%x gpios &gpio %s 0' "$1" "$2" "$2"
}

# light FLAGS COLOUR GPIO: a reference to that software PWM.
light() {
	printf ' &lcd-%s-pwm@%x 0 5000000 %s' "$2" "$3" "$1"
}

for file in build/overlays/*.dtbo; do
	overlay=$(basename "$file" .dtbo)
	od -An -v -tu1 "$file" >"$scratch/$overlay.bytes" &&
		dtparam "$overlay" >"$scratch/$overlay.default" &&
		dtparam "$overlay" list >"$scratch/$overlay.list" || exit
done

character='gpiolcd gpiolcd-i2c gpiolcd-plate'
parallel='gpiolcd-6800 gpiolcd-8080'
graphic="$parallel gpiolcd-spi gpiolcd-spi0"

# Defaults

set -- 'compatible hit,hd44780u' 'display-width-chars 16' 'display-height-chars 2'
for overlay in gpiolcd gpiolcd-rp1; do
	is $overlay "$@" "data-gpios$(pins 0 6 13 19 26)" 'rs-gpios &gpio 20 0' \
		'enable-gpios &gpio 21 0'
done

# is_on_i2c OVERLAY LINE...
is_on_i2c() {
	name=$1
	shift
	set -- "$@" '&i2c1 status okay' '&i2c1 #address-cells 1' '&i2c1 #size-cells 0'
	is "$name" "$@"
	is "$name-rp1" "$@" '&i2c1 pinctrl-names default' '&i2c1 pinctrl-0 &backpack-state' \
		'&i2c1 clock-frequency 100000' \
		'backpack-state function i2c1' 'backpack-state groups i2c1_0' \
		'backpack-state drive-strength 12' 'backpack-state bias-pull-up'
}

is_on_i2c gpiolcd-i2c "$@" 'reg 39' 'hit,rs-pin 0' 'hit,rw-pin 1' 'hit,enable-pin 2' \
	'hit,backlight-pin 3' 'hit,data-pins 4 5 6 7'
is_on_i2c gpiolcd-plate "$@" 'reg 32' 'hit,expander mcp23017' 'hit,rs-pin 15' 'hit,rw-pin 14' \
	'hit,enable-pin 13' 'hit,data-pins 12 11 10 9' 'hit,color-pins 6 7 8' \
	hit,backlight-active-low 'hit,key-pins 0 1 2 3 4' 'linux,keycodes 353 106 108 103 105'

set -- 'compatible focuslcds,g12864e-ft3-lw63' 'a0-gpios &gpio 20 0' 'reset-gpios &gpio 5 1'
is gpiolcd-spi0 "$@" 'reg 0' 'spi-max-frequency 10000000' '&spidev0 status disabled' \
	'&spi0 status okay' '&spi0 #address-cells 1' '&spi0 #size-cells 0'
is gpiolcd-spi0-mainline "$@" 'reg 0' 'spi-max-frequency 10000000' '&spi status okay' \
	'&spi #address-cells 1' '&spi #size-cells 0' "&spi cs-gpios$(pins 1 8 7)" \
	'&spi pinctrl-names default' '&spi pinctrl-0 &lcd-spi-pins' \
	'lcd-spi-pins brcm,pins 9 10 11' 'lcd-spi-pins brcm,function 4'
is gpiolcd-spi0-rp1 "$@" 'sck-gpios &gpio 11 0' 'mosi-gpios &gpio 10 0' 'cs-gpios &gpio 8 1'

set -- "$@" 'cs-gpios &gpio 4 1'
data="data-gpios$(pins 0 22 23 24 25 6 13 19 26)"
for tree in '' -rp1; do
	is gpiolcd-6800$tree "$@" "$data" 'enable-gpios &gpio 21 0'
	is gpiolcd-8080$tree "$@" "$data" 'wr-gpios &gpio 21 1'
	is gpiolcd-spi$tree "$@" 'sck-gpios &gpio 19 0' 'mosi-gpios &gpio 26 0'
done

# Every overlay

# is_renamed OVERLAY
is_renamed() {
	same "$(sed -E "s/$panel/second /" "$scratch/$1.default" | sort)" \
		"$(dtparam "$1" node=second | sort)"
}

overlays="$character $graphic"
gives 'hello=Booting goodbye=Off' 'linux,startup-message Booting' 'linux,shutdown-message Off'
gives keep_text linux,keep-text
gives sleep_after_s=60 'linux,sleep-after-sec 60'
gives 'overflow=clip dialect=charlcd backlight=40 refresh_ms=0' 'linux,overflow clip' \
	'linux,dialect charlcd' 'default-brightness 40' 'linux,refresh-ms 0'
for overlay in $overlays; do
	check "$overlay: node=second" is_renamed "$overlay"
	check "$overlay-rp1: node=second" is_renamed "$overlay-rp1"
	echo node >>"$scratch/$overlay.tried"
done

# Character panels

overlays=$character
set -- 'no display-width-chars' 'no display-height-chars'
gives c81 'compatible focuslcds,c81albsbsw6wn33xaa' "$@"
gives c162 'compatible focuslcds,c162albfgs16wn55pab' "$@"
gives tc1602b 'compatible tinsharp,tc1602b-01' "$@"
gives 'tc1602b display_height=2' 'compatible tinsharp,tc1602b-01' "$1"
gives 'c81 display_width=16' 'compatible focuslcds,c81albsbsw6wn33xaa' "$2"
gives st7066u 'compatible sitronix,st7066u'
gives splc780d 'compatible sunplus,splc780d'
gives ws0010 'compatible winstar,ws0010'
gives ks0073 'compatible samsung,ks0073' "$@"
for size in 0802 1602 1604 2002 2004 4002; do
	gives lcd$size "compatible generic,lcd$size" "$@"
done
gives 'display_width=20 display_height=4' 'display-width-chars 20' 'display-height-chars 4'
gives 'linear_row rom=a02' hit,linear-row 'hit,rom a02'
gives 'font_5x10 exec_us=200' hit,font-5x10 'hit,execution-time-us 200'
gives read_back hit,read-back
gives read_back=off

overlays=gpiolcd
gives 'pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10' "data-gpios$(pins 0 7 8 9 10)"
gives bus8 "$data"
gives bus8=off
gives pin_d0=7 "data-gpios$(pins 0 7 23 24 25 6 13 19 26)"
gives pin_d1=7 "data-gpios$(pins 0 22 7 24 25 6 13 19 26)"
gives pin_d2=7 "data-gpios$(pins 0 22 23 7 25 6 13 19 26)"
gives pin_d3=7 "data-gpios$(pins 0 22 23 24 7 6 13 19 26)"
gives 'pin_rs=7 pin_en=8 pin_rw=9' 'rs-gpios &gpio 7 0' 'enable-gpios &gpio 8 0' \
	'rw-gpios &gpio 9 0'
gives 'display_width=40 display_height=4 pin_en=7 pin_en2=8' 'display-width-chars 40' \
	'display-height-chars 4' "enable-gpios$(pins 0 7 8)"
gives contrast=100 'hit,contrast 100'
gives 'st7920 pin_reset=7 rotation=180 font=6x16' 'compatible generic,lcd12864b' \
	'no display-width-chars' 'no display-height-chars' 'reset-gpios &gpio 7 1' 'rotation 180' \
	'linux,font 6x16'

overlays="gpiolcd $parallel"
gives 'pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10' \
	"data-gpios$(pins 0 0 1 2 3 7 8 9 10)"

overlays=gpiolcd-i2c
gives bl_low hit,backlight-active-low
gives bl_low=off
gives addr=0x3f 'reg 63'
gives 'pin_rs=7 pin_rw=6 pin_en=5 pin_bl=4 pin_d4=3 pin_d5=2 pin_d6=1 pin_d7=0' 'hit,rs-pin 7' \
	'hit,rw-pin 6' 'hit,enable-pin 5' 'hit,backlight-pin 4' 'hit,data-pins 3 2 1 0'

set -- 'hit,rw-pin 5' 'hit,data-pins 0 1 2 3' 'hit,backlight-pin 7'
gives mjkdz "$@" 'hit,rs-pin 6' 'hit,enable-pin 4' hit,backlight-active-low
gives electrofun "$@" 'hit,rs-pin 4' 'hit,enable-pin 6' hit,backlight-active-low
gives 'mjkdz bl_low=off addr=0x20' "$@" 'hit,rs-pin 6' 'hit,enable-pin 4' 'reg 32'
gives 'electrofun pin_rw=7 pin_bl=5 pin_d4=1 pin_d5=0' 'hit,rs-pin 4' 'hit,enable-pin 6' \
	'hit,rw-pin 7' 'hit,backlight-pin 5' 'hit,data-pins 1 0 2 3' hit,backlight-active-low

set -- 'hit,expander mcp23008' 'hit,rs-pin 1' 'hit,data-pins 3 4 5 6' 'hit,backlight-pin 7'
gives adafruit "$@" 'reg 32' 'no hit,rw-pin'
gives 'adafruit addr=0x21' "$@" 'reg 33' 'no hit,rw-pin'
gives 'adafruit=off addr=0x21' 'reg 33'
gives 'adafruit pin_rw=0' "$@" 'reg 32' 'hit,rw-pin 0'

gives ep0045 'reg 32' 'hit,expander mcp23017' 'hit,data-pins 3 4 5 6' 'hit,backlight-pin 7'

set -- 'no hit,rs-pin' 'no hit,rw-pin' 'no hit,enable-pin' 'no hit,data-pins' 'no hit,backlight-pin' \
	'no display-height-chars'
gives 'st7032 addr=0x3c display_width=20 contrast=40' "$@" 'compatible sitronix,st7032' 'reg 60' \
	'display-width-chars 20' 'hit,contrast 40'
while read -r module part; do
	gives "$module" "$@" 'no display-width-chars' "compatible $part" 'reg 62'
done <<END
st7032 sitronix,st7032
st7032_5v sitronix,st7032-5v
aqm0802 zettler,aqm0802a
aqm1602 zettler,aqm1602
aip31068 icore,aip31068
grove seeed,grove-lcd
grove_rgb seeed,grove-lcd-rgb
grove_rgb5 seeed,grove-lcd-rgb-v5
waveshare waveshare,lcd1602-i2c
waveshare_rgb waveshare,lcd1602-rgb
dfrobot10 dfrobot,lcd1602-v1-0
dfrobot11 dfrobot,lcd1602-v1-1
dfrobot_rgb dfrobot,dfr0464-v1
dfrobot_rgb2 dfrobot,dfr0464-v2
END

set -- "$@" 'no display-width-chars'
gives 'ssd1306 addr=0x3d contrast=200 pin_reset=7' "$@" 'compatible generic,oled-ssd1306' 'reg 61' \
	'hit,contrast 200' 'sitronix,contrast 200' 'reset-gpios &gpio 7 1'
gives gfx_hat "$@" 'compatible pimoroni,gfx-hat' 'reg 63'
gives waveshare_oled_hat "$@" 'compatible waveshare,oled-hat' 'reg 60'
while read -r module part address; do
	overlays=gpiolcd-i2c
	gives "$module" "$@" "compatible $part" "reg $address"
	overlays=$graphic
	gives "$module" "compatible $part"
done <<END
st7567 sitronix,st7567 63
st7567a sitronix,st7567a 63
st7567s sitronix,st7567s 63
ssd1306 generic,oled-ssd1306 60
ssd1309 generic,oled-ssd1309 60
ssd1315 generic,oled-ssd1315 60
sh1106 generic,oled-sh1106 60
oled128x32 generic,oled-128x32 60
oled96x16 generic,oled-96x16 60
oled72x40 generic,oled-72x40 60
oled64x48 generic,oled-64x48 60
oled64x32 generic,oled-64x32 60
pioled adafruit,pioled 60
oled_bonnet adafruit,oled-bonnet 60
END
gives no_reset 'no reset-gpios'
gives 'waveshare_oled_hat pin_a0=9' 'compatible waveshare,oled-hat' 'a0-gpios &gpio 9 0' \
	'reset-gpios &gpio 25 1'

overlays=gpiolcd-i2c
gives 'width=96 height=16 mirror_x mirror_y column_offset=2 start_line=32 rotation=180' \
	'sitronix,width 96' 'sitronix,height 16' sitronix,mirror-x sitronix,mirror-y \
	'sitronix,column-offset 2' 'sitronix,start-line 32' 'rotation 180'
gives font=12x16 'linux,font 12x16'
gives 'bias=7 ratio=3 booster=5' 'sitronix,bias 7' 'sitronix,resistor-ratio 3' 'sitronix,booster 5'

set -- 'compatible generic,lcd12864b' 'no a0-gpios'
overlays=gpiolcd-spi
gives 'st7920 pin_cs=9 exec_us=90' "$@" 'cs-gpios &gpio 9 0' 'hit,execution-time-us 90'
overlays=gpiolcd-spi0
gives exec_us=90 'hit,execution-time-us 90'
for overlay in gpiolcd-spi0 gpiolcd-spi0-mainline; do
	check "$overlay: st7920" prints "$(printf '%s\n' "$@" spi-cs-high | sort)" \
		changes $overlay "$scratch/$overlay.default" st7920
done
check "gpiolcd-spi0-rp1: st7920 ce1" prints "$(printf '%s\n' "$@" 'cs-gpios &gpio 7 0' | sort)" \
	changes gpiolcd-spi0-rp1 "$scratch/gpiolcd-spi0-rp1.default" st7920 ce1
echo st7920 >>"$scratch/gpiolcd-spi0.tried"

# moves_to OVERLAY PARAMETER PATH: the panel is as it was, and nothing is left on the header's bus.
moves_to() {
	same "$(grep -v -e pinctrl -e ^backpack-state "$scratch/$1.default" |
		sed "s|^&[a-z1_]*i2c1 |$3 |" | sort)" "$(dtparam "$1" "$2" | sort)"
}

for name in gpiolcd-i2c gpiolcd-plate; do
	for overlay in $name $name-rp1; do
		for bus in i2c0 i2c2 i2c3 i2c4 i2c5 i2c6; do
			check "$overlay: $bus" moves_to "$overlay" $bus $bus
			echo $bus >>"$scratch/$name.tried"
		done
		check "$overlay: i2c-path" moves_to "$overlay" i2c-path=/i2c@7 /i2c@7
	done
	echo i2c-path >>"$scratch/$name.tried"
done
overlays='gpiolcd-i2c gpiolcd-plate'
gives i2c1

overlays=gpiolcd-plate
gives sainsmart 'hit,backlight-pin 5'
gives 'pin_bl=5 addr=0x21' 'hit,backlight-pin 5' 'reg 33'

# backpacks PARAMETERS...: print each backpack's node and address. Nodes of one name would merge.
# shellcheck disable=SC2086
backpacks() {
	for line; do
		dtparam gpiolcd-i2c $line
	done | awk '$2 == "reg" { printf "%s at %x\n", $1, $3 }'
}

check "backpacks that are named, or have addresses of their own, stay apart" prints \
	'backpack-lcd@27 at 27
door-lcd at 3f
hall-lcd at 26
backpack-lcd@25 at 25
backpack-lcd@20 at 20
backpack-lcd@21 at 21' backpacks '' 'node=door-lcd addr=0x3f' 'addr=0x26 node=hall-lcd' addr=0x25 \
	adafruit 'adafruit addr=0x21'

# Graphic panels

overlays=$graphic
gives 'st7565r width=120 height=32 column_offset=4 start_line=16 mirror_x' \
	'compatible sitronix,st7565r' 'sitronix,width 120' 'sitronix,height 32' \
	'sitronix,column-offset 4' 'sitronix,start-line 16' sitronix,mirror-x
gives st7567a 'compatible sitronix,st7567a'
gives st7567 'compatible sitronix,st7567'
gives uc1701 'compatible ultrachip,uc1701'
gives uc1701x 'compatible ultrachip,uc1701x'
gives mini12864_fysetc 'compatible fysetc,mini12864-v2'
gives mini12864_btt 'compatible bigtreetech,mini12864-v1'
gives nhd_c12864a1z 'compatible newhaven,nhd-c12864a1z'
gives 'gfx_hat pin_a0=7' 'compatible pimoroni,gfx-hat' 'a0-gpios &gpio 7 0'
gives gfx_hat 'compatible pimoroni,gfx-hat' 'a0-gpios &gpio 6 0'
gives mini12864 'compatible reprap,mini12864'
gives dogs102 'compatible ea,dogs102'
gives dogm128 'compatible ea,dogm128'
gives dogm132 'compatible ea,dogm132'
gives nhd_c12864 'compatible newhaven,nhd-c12864'
gives 'rotation=180 bias=7 ratio=3 booster=5 contrast=40 mirror_y' 'rotation 180' \
	'sitronix,bias 7' 'sitronix,resistor-ratio 3' 'sitronix,booster 5' \
	'sitronix,contrast 40' sitronix,mirror-y
gives font=24x32 'linux,font 24x32'
gives 'pin_a0=7 pin_reset=8' 'a0-gpios &gpio 7 0' 'reset-gpios &gpio 8 1'

# variant_gives OVERLAY PARAMETER LINE...: like gives, for one variant of an overlay.
variant_gives() {
	overlay=$1 word=$2
	shift 2
	check "$overlay: $word" prints "$(printf '%s\n' "$@" | sort)" \
		changes "$overlay" "$scratch/$overlay.default" "$word"
	echo "${word%%=*}" >>"$scratch/$overlay.tried"
}

variant_gives gpiolcd-spi0 ce1 'reg 1' '&spidev1 status disabled' 'no &spidev0 status'
variant_gives gpiolcd-spi0 ce1=off
variant_gives gpiolcd-spi0 speed=500000 'spi-max-frequency 500000'
variant_gives gpiolcd-spi0-mainline ce1 'reg 1'
variant_gives gpiolcd-spi0-mainline speed=500000 'spi-max-frequency 500000'
variant_gives gpiolcd-spi0-rp1 ce1 'cs-gpios &gpio 7 1'

overlays="$parallel gpiolcd-spi"
gives pin_cs=9 'cs-gpios &gpio 9 1'
gives no_cs 'no cs-gpios'
gives no_cs=off

overlays=gpiolcd-6800
gives 'pin_en=7 pin_rw=8 read_back' 'enable-gpios &gpio 7 0' 'rw-gpios &gpio 8 0' \
	sitronix,read-back
overlays=gpiolcd-8080
gives 'pin_wr=7 pin_rd=8 read_back' 'wr-gpios &gpio 7 1' 'rd-gpios &gpio 8 1' sitronix,read-back
overlays=gpiolcd-spi
gives 'pin_sck=11 pin_mosi=10' 'sck-gpios &gpio 11 0' 'mosi-gpios &gpio 10 0'

# Backlights

# Red and green swap pins, so for a moment both have the same.
swapped='pin_r=27 pin_g=17 pin_b=9'

# each_light PARAMETERS FLAGS NAME PWM [LINE]: every backlight, beside this contrast PWM.
each_light() {
	more=$1 flags=$2 name=$3 pwm=$4
	shift 4
	gives "pwm_bl=7$more" "$(soft light 7)" "pwms$pwm$(light "$flags" light 7)" \
		"pwm-names$name backlight" "$@"
	gives "hwpwm_bl=1$more" "pwms &pwm 1 5000000 $flags$pwm" "pwm-names backlight$name" "$@"
	gives "rgb_pwm $swapped$more" "$(soft red 27)" "$(soft green 17)" "$(soft blue 9)" \
		"pwms$pwm$(light "$flags" red 27; light "$flags" green 17; light "$flags" blue 9)" \
		"pwm-names$name red green blue" "$@"
	[ -z "$pwm" ] || set -- "$@" "pwms$pwm" "pwm-names$name"
	gives "pin_bl=7$more" "backlight-gpios &gpio 7 $flags" "$@"
	gives "rgb $swapped$more" "backlight-gpios$(pins "$flags" 27 17 9)" "$@"
}

overlays="gpiolcd $graphic"
each_light '' 0 '' ''
each_light ' bl_low' 1 '' ''
gives rgb "backlight-gpios$(pins 0 17 27 12)"
gives rgb_pwm "$(soft red 17)" "$(soft green 27)" "$(soft blue 12)" 'pwm-names red green blue' \
	"pwms$(light 0 red 17; light 0 green 27; light 0 blue 12)"
gives 'rgb hwpwm_bl=0' "backlight-gpios$(pins 0 17 27 12)" 'pwms &pwm 0 5000000 0' \
	'pwm-names backlight'

# Contrast

overlays=gpiolcd
soft_v0=' &lcd-v0-pwm@8 0 500000 0' hard_v0=' &pwm 2 500000 0'
gives pwm_v0=8 "$(soft v0 8)" "pwms$soft_v0" 'pwm-names contrast'
gives hwpwm_v0=2 "pwms$hard_v0" 'pwm-names contrast'
each_light ' pwm_v0=8' 0 ' contrast' "$soft_v0" "$(soft v0 8)"
each_light ' pwm_v0=8 bl_low' 1 ' contrast' "$soft_v0" "$(soft v0 8)"
each_light ' hwpwm_v0=2' 0 ' contrast' "$hard_v0"
each_light ' hwpwm_v0=2 bl_low' 1 ' contrast' "$hard_v0"

# Nothing is left out

# all_in FILE < WORDS
all_in() {
	grep . >"$scratch/asked" && ! grep -vxFf "$1" "$scratch/asked"
}

# The first column of the manual's tables, where it starts with a name or a link to one
for page in $pages; do
	grep '^| \[\?`' "Documentation/$page.md"
done | cut -d '|' -f 2 >"$scratch/names"

# shellcheck disable=SC2016
grep -o '`[a-z0-9_-]*' "$scratch/names" | tr -d '`' >"$scratch/documented"
for file in "$scratch"/*.list; do
	overlay=$(basename "$file" .list)
	name=${overlay%-rp1}
	name=${name%-mainline}
	touch "$scratch/$name.tried"
	check "every parameter of $overlay is tested" all_in "$scratch/$name.tried" <"$file"
	echo "$name" | cat - "$file" >"$scratch/words"
	check "$overlay and its parameters are in the manual's tables" \
		all_in "$scratch/documented" <"$scratch/words"
done

# A switch is a parameter that the manual lists without a value. The switches that choose an I2C bus
# are left out: the manual says that =off does not cancel them.
# shellcheck disable=SC2016
grep -o '`[a-z0-9_]*`' "$scratch/names" | tr -d '`' | grep -vx 'i2c[0-6]' >"$scratch/switches"
switches_obey_off() {
	grep -xFf "$scratch/switches" "$scratch/$1.list" >"$scratch/words" || return
	while read -r switch; do
		same "$(sort "$scratch/$1.default")" "$(dtparam "$1" "$switch=off" | sort)" ||
			! echo "that was $switch" || return
	done <"$scratch/words"
}
for overlay in $character $graphic; do
	check "each switch of $overlay obeys =off" switches_obey_off "$overlay"
done

# lines_work PAGE: a dtparam line continues the dtoverlay line above it.
lines_work() {
	overlay=
	# shellcheck disable=SC2016
	grep -oE '^dt(overlay|param)=.*|dtoverlay=[a-z][^ `]*' "$1" >"$scratch/lines"
	while read -r line; do
		[ ${#line} -le 98 ] || ! echo "over 98 characters: $line" || return
		parameters=${line#*=}
		case $line in dtoverlay=*)
			overlay=${parameters%%,*}
			parameters=${parameters#"$overlay"}
		esac
		case $overlay in gpiolcd*)
			# shellcheck disable=SC2086
			(IFS=, && set -f && dtparam "$overlay" ${parameters#,} >/dev/null) ||
				! echo "in: $line" || return
		esac
	done <"$scratch/lines"
}

grep -rlE 'dt(overlay|param)=' README.md Documentation | sort | while read -r page; do
	check "the config.txt lines in $page work" lines_work "$page"
done
