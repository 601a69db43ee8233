#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl font, on the simulator, with Debian's console fonts.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/drawing.sh"

XDG_DATA_DIRS=$(tests/rig/userland.sh fonts)/usr/share || exit
export XDG_DATA_DIRS
fonts=$XDG_DATA_DIRS/consolefonts
terminus=$fonts/Uni2-Terminus16.psf.gz
PATH=$PWD/build:$PATH
reader=$PWD/tests/lcdctl/psf.awk
cd "$scratch" || exit

oled() { lcdctl --sim ssd1306 "$@"; }

# chosen FONT: what lcdctl then says is in use
chosen() {
	piped 'head -n 1' oled font "$1" \; font
}

check "the default font is 6x8" shows_line '^6x8$' oled font
check "a size is taken" prints 12x16 chosen 12X16
check "a name means its widest set" prints '8x16 (Uni2-Terminus16)' chosen terminus16
check "which is Uni1 where there is one" prints '8x16 (Uni1-VGA16)' chosen VGA16
check "or the only one" prints '8x16 (Ethiopian-Goha16)' chosen Goha16
check "a name may have its set" prints '8x16 (Hebrew-VGA16)' chosen Hebrew-VGA16
check "and its suffix" prints '8x16 (Hebrew-VGA16)' chosen Hebrew-VGA16.psf.gz
zcat "$terminus" >plain.psf
check "a file may be gzipped" prints '8x16 (Uni2-Terminus16)' chosen "$terminus"
check "or not" prints '8x16 (Uni2-Terminus16)' chosen plain.psf
check "or standard input" prints '8x16 (Uni2-Terminus16)' chosen - <plain.psf
{ head -c 4 plain.psf && printf x && tail -c +6 plain.psf; } >own.psf
check "a font of one's own has no name" prints '8x16 (from a file)' chosen own.psf

check "a size that does not exist" fails 2 '6, 12, 18 or 24 dots wide' oled font 8x16
check "a size that is too large" fails 2 'have 24x32 dots, and the panel only 96x16' \
	lcdctl --sim oled96x16 font 24x32
check "an unknown name" fails 1 "no font or file 'Termius'; to list them: ls $fonts" oled font Termius
check "no fonts at all" fails 1 'apt install console-setup-linux' \
	env XDG_DATA_DIRS="$scratch" lcdctl --sim ssd1306 font Terminus16
check "a character panel has no fonts" fails 1 'character panel' lcdctl --sim 16x2 font 12x16
head -c -1 plain.psf >cut.psf
head -c -9 "$terminus" >cut.gz
{ head -c -8 "$terminus" && printf 12345678; } >damaged.gz
{ head -c 4 plain.psf && head -c 2000000 /dev/zero; } | gzip >huge.gz
check "a cut file" fails 1 'cut.psf: the file is cut short' oled font cut.psf
check "a cut gzip file" fails 1 'cut.gz: the file is cut short' oled font cut.gz
check "a damaged gzip file" fails 1 'compressed file is damaged' oled font damaged.gz
check "a file that unpacks to too much" fails 1 'more than 1 MiB' oled font huge.gz
check "a file of another kind" fails 1 'not a console font' oled font "$reader"

# Debian names a font by its height, and then its width unless that is 8.
every_font_loads() {
	set --
	for file in "$fonts"/*; do
		name=${file##*/} name=${name%.psf.gz} size=${name##*[A-Za-wyz]}
		case $size in *x*) width=${size#*x} ;; *) width=8 ;; esac
		if [ "${size%x*}" -gt 64 ]; then
			fails 1 "have ${width}x${size%x*} dots" oled font "$file" || return
			continue
		fi
		set -- "$@" font "$file" \; print 'Aé' \;
		echo "$file"
	done >fitting
	[ "$(wc -l <fitting)" -gt 450 ] && oled "$@" >/dev/null
}
check "every font of Debian's loads, unless it is higher than any panel" every_font_loads

# agrees NAME: screens of characters from all over its table, against psf.awk's reading
agrees() {
	zcat "$fonts/$1.psf.gz" | od -An -v -tu1 | awk -f "$reader" >screens &&
		[ "$(wc -l <screens)" -ge 4 ] && while read -r text art; do
		draws "$art" 0 0 oled font "$1" \; print -e "$text" || return
	done <screens
}
for name in Uni2-Terminus16 Uni1-VGA8 Hebrew-Fixed13 Vietnamese-Terminus12x6 \
	Greek-TerminusBold22x11 CyrSlav-Terminus32x16 Uni3-DejaVu43x24; do
	check "$name is drawn dot for dot" agrees $name
done

printf 'panel = ssd1306\nfont = Terminus16\n' >font.conf
check "lcdctl.conf takes a name" prints "$(oled font Terminus16 \; print Hi)" \
	oled --config font.conf print Hi
check "--set takes a size" prints "$(oled font 6x16 \; print Hi)" oled --set font=6x16 print Hi
echo 'font = Termius' >wrong.conf
check "a mistake in lcdctl.conf has its line" fails 1 'wrong.conf:1: there is no font' \
	oled --config wrong.conf clear
check "the setting is not for a character panel" fails 2 'font does not apply' \
	lcdctl --sim 16x2 --set font=6x16 clear
check "overlay passes a size on" prints 'dtoverlay=gpiolcd-i2c,ssd1306,font=12x16' \
	lcdctl --i2c 1 --panel ssd1306 --set font=12x16 overlay
check "and says where a name goes" fails 1 'udev rule' lcdctl --i2c 1 --config font.conf overlay
check "as does overlay --udev" fails 1 'a rule of its own' \
	lcdctl --i2c 1 --config font.conf overlay --udev

check "print counts the font's columns" prints "$(oled font 12x16 \; print -e '\e[9G21')" \
	oled font 12x16 \; print --right 21
check "and its cells: Terminus has № in one" prints "$(oled font Terminus16 \; print -e '\e[16G№')" \
	oled font Terminus16 \; print --right №
check "a bar is as high as a row, less a gap" prints $((64 * 14 + 32)) lit oled font 6x16 \; bar 50
check "and is in the last row" draws '. # #' 0 47 oled font 6x16 \; bar 50
check "big enlarges a loaded font" prints $(($(lit oled font Terminus16 \; print 12:34) * 9)) \
	lit oled font Terminus16 \; big 12:34
check "and leaves the row below for a caption" prints \
	"$(oled font Terminus16 \; big 12:34 \; print --at 4 Monday)" \
	oled font Terminus16 \; big 12:34 \; print -a Monday
check "big takes the built-in font where that comes out much larger" prints "$(oled big 123456789)" \
	oled font Terminus16 \; big 123456789
check "a large font is used as it is" prints "$(oled font Terminus32x16 \; print 12:34)" \
	oled font Terminus32x16 \; big 12:34
check "a font of one row is big as it is" prints "$(oled font DejaVu59x32 \; print 1234)" \
	oled font DejaVu59x32 \; big 1234
check "a smaller size leaves nothing of a larger, in any font" \
	prints "$(oled font Terminus16 \; big 1234567)" oled font Terminus16 \; big 12 \; big 1234567
