#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# image.sh [DIRECTORY OF LCDCTL]: lcdctl image, on the simulator.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"
# shellcheck source=tests/lcdctl/drawing.sh
. "${0%/*}/drawing.sh"

programs=${1:-$PWD/build}
PATH=$programs:$PATH
cd "$scratch" || exit

c162() { lcdctl --sim c162 "$@"; }
g12864e() { lcdctl --sim g12864e "$@"; }

between() {
	[ "$1" -le "$3" ] && [ "$3" -le "$2" ] || ! echo "$3 is not from $1 to $2"
}

# A black 16x8 block in the top left corner
pbmmake -black 16 8 | pnmpad -white -right 112 -bottom 56 >block.pbm
pnmtoplainpnm block.pbm >block-plain.pbm
pnmtopng block.pbm >block.png
pamenlarge 8 block.pbm | pnmtopng -interlace >block-large.png
pgmtoppm white block.pbm >block.ppm
ppmtobmp -bpp 24 block.ppm >block.bmp 2>/dev/null
ppmtobmp block.pbm >block-mono.bmp 2>/dev/null
pnmtojpeg -quality 100 block.ppm >block.jpg
cjpeg -quality 100 -progressive block.ppm >block-progressive.jpg
pamtogif block.pbm >block.gif 2>/dev/null
pamtogif -interlace block.pbm >block-interlaced.gif 2>/dev/null
pbmtoxbm block.pbm >block.xbm
pbmtoxbm -x10 block.pbm >block-x10.xbm
pnminvert block.pbm >mask.pbm
pbmmake -black 128 64 | pnmtopng -alpha mask.pbm >block-transparent.png
for file in block*; do
	check "image reads $file" draws '##.. ##.. ....' 14 6 g12864e image -t 128 "$file"
	check "image lights nothing else of $file" prints 128 lit g12864e image -t 128 "$file"
	head -c $(($(wc -c <"$file") * 9 / 10)) "$file" >"cut-$file"
	check "image refuses most of $file" fails 1 "cut-$file: the file is" g12864e image "cut-$file"
done
check "a PBM of the panel's size is not dithered" prints 128 lit g12864e image block.pbm
check "transparency is background when inverted too" \
	prints 0 lit g12864e image --invert block-transparent.png
pbmmake -black 10 10 >square.pbm
check "image fits and centres" draws '.# .#' 31 62 g12864e image square.pbm
check "image keeps the shape" prints 4096 lit g12864e image square.pbm
pgmmake 0.75 128 64 >grey.pgm
check "grey is dithered" between 1950 2150 "$(lit g12864e image grey.pgm)"
check "or thresholded" prints 8192 lit g12864e image --threshold 200 grey.pgm
echo words >clean.txt
check "image refuses text" fails 1 'not a PNG, JPEG, GIF, BMP, XBM or PBM' g12864e image clean.txt
check "image names an empty file" fails 1 'is empty' g12864e image /dev/null
check "image needs a graphic panel" fails 1 'needs a graphic one' c162 image block.png

# shows_as REFERENCE ARGUMENT...: image shows what it does for that file alone.
shows_as() {
	reference=$(g12864e image "$1") || return
	shift
	prints "$reference" g12864e image "$@"
}

# centred FILE: on a white ground of the panel's size
centred() {
	pnmpad -white -width 128 -height 64 "$@"
}

# Text formats as they are saved. Neither side of the noise is a whole number of bytes.
pgmnoise -randomseed 1 21 13 | pgmtopbm -threshold >noise.pbm
pnmtoplainpnm noise.pbm | sed '1a# a comment' >plain.pbm
pamdepth 255 noise.pbm 2>/dev/null | pnmtoplainpnm >plain.pgm
pgmtoppm white plain.pgm | pnmtoplainpnm >plain.ppm
pbmtoxbm noise.pbm | sed '1i/* a { comment */' >plain.xbm
pbmtoxbm -x10 noise.pbm >plain-x10.xbm
for file in plain*; do
	printf %s "$(sed 's/ *$//' "$file")" >saved
	check "$file needs no last newline" shows_as noise.pbm saved
	tr '\n' '\r' <"$file" >saved
	check "$file may end its lines with CR" shows_as noise.pbm saved
	for encoding in UTF-8 UTF-16LE; do
		printf '\357\273\277\n' | cat - "$file" | sed 's/$/\r/' | iconv -f UTF-8 -t $encoding >saved
		check "$file may be $encoding with a mark and CR LF" shows_as noise.pbm saved
	done
done
printf 'P1\n2 2\n101' >saved
check "a PBM that lacks one pixel is refused" fails 1 'saved: the file is' g12864e image saved
xbm() {
	printf '#define a_width 8\n#define a_height 2\nstatic char a_bits[] = { %s };\n' "$1" |
		g12864e image --scale 1 -
}
check "an XBM's lowest bit is its leftmost" draws '##...... .......#' 60 31 xbm '0x03, 128,'
check "an XBM with too few numbers is refused" fails 1 'cut short' xbm 0x03,
check "or too many" fails 1 'more than 8x2 pixels' xbm '1, 2, 3'
check "or too large a one" fails 1 "'0x100' is not a number of 8 bits" xbm '1, 0x100'
check "or a word" fails 1 "'two' is not a number" xbm '1, two'

# A GIF of two colours has 19 bytes before its frame, and one after it.
pamtogif mask.pbm 2>/dev/null | tail -c +20 >frame
head -c -1 block.gif | cat - frame >animated.gif
check "an animation shows its first frame" shows_as block.pbm animated.gif
head -c -9 animated.gif >saved
either() { shows_as block.pbm saved || fails 1 'cut short' g12864e image saved; }
check "if its last is cut, that frame still shows whole or not at all" either
head -c -1 block.gif >saved
check "a GIF needs no trailer" shows_as block.pbm saved

# exif ORIENTATION: 26 bytes
exif() {
	printf 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0%b\0\0\0\0\0\0' "\\0$(printf %o "$1")"
}
# with_exif PNG <EXIF: put it after the header. gzip ends with the same checksum, backwards.
with_exif() {
	{ printf eXIf && cat; } >chunk
	checksum=$(gzip <chunk | tail -c 8 | od -An -N4 -to1 | xargs -n 1 | tac | sed 's/^/\\0/')
	head -c 33 "$1" && printf '\0\0\0\32' && cat chunk
	printf %b "$(echo "$checksum" | tr -d '\n')" && tail -c +34 "$1"
}
# turned_jpeg ORIENTATION <JPEG
turned_jpeg() {
	printf '\377\330\377\341\0\42Exif\0\0' && exif "$1" && tail -c +3
}
pnmtopng noise.pbm >noise.png
orientation=0
for flip in -null -lr -r180 -tb -xy -cw -xform=transpose,leftright,topbottom -ccw; do
	orientation=$((orientation + 1))
	exif $orientation | with_exif noise.png >turned.png
	pamflip $flip noise.pbm >upright.pbm
	check "a PNG is turned to orientation $orientation" shows_as upright.pbm turned.png
done
printf 'II*\0\10\0\0\0\1\0\22\1\3\0\1\0\0\0\10\0\0\0\0\0\0\0' | with_exif noise.png >turned.png
check "its Exif may be little-endian" shows_as upright.pbm turned.png
printf 'MM\0*\377\377\377\377%18s' '' | with_exif noise.png >turned.png
check "broken Exif is passed over" shows_as noise.pbm turned.png
turned_jpeg 3 <block.jpg >turned.jpg
check "a JPEG is turned" draws '.... ..## ..##' 110 55 g12864e image -t 128 turned.jpg

head -c 2 block.jpg >saved
printf '\377\341%b' "$(wc -c <block.jpg | awk '{ printf "\\0%o\\0%o", ($1 + 2) / 256, ($1 + 2) % 256 }')" |
	cat - block.jpg >>saved
tail -c +3 block.jpg | cat saved - >thumbnail.jpg
check "a JPEG may hold a thumbnail" shows_as block.jpg thumbnail.jpg
head -c -20 thumbnail.jpg >saved
check "whose end is not taken for the file's" fails 1 'cut short' g12864e image saved
cat block.jpg block.png >saved
check "and a phone may put more after its end" shows_as block.jpg saved

quietly() { "$@" 2>/dev/null; }
said() { { "$@" >/dev/null; } 2>&1; }
pbmmake -white 128 64 | tee white.pbm | pnmtopng -alpha mask.pbm >icon.png
check "white on transparent shows its shape" quietly shows_as block.pbm icon.png
check "with a word" fails 0 'shown as with --invert' said g12864e image icon.png
check "which --invert spares" prints '' said g12864e image --invert icon.png
check "black on transparent says why --invert is blank" \
	fails 0 'lights nothing' said g12864e image --invert block-transparent.png
pamtogif white.pbm >white.gif 2>/dev/null
check "opaque white stays blank" prints 0 lit g12864e image white.gif

# art WIDTH HEIGHT: a chequerboard, where any uneven stroke shows
art() { pbmmake -gray "$1" "$2" | tee art.pbm | pnmtopng >art.png; }
while read -r width height factor; do
	art "$width" "$height"
	pamenlarge "$factor" art.pbm | centred >expected.pbm
	check "art of ${width}x$height grows $factor times" shows_as expected.pbm art.png
done <<END
120 60 1
84 48 1
50 20 2
6 18 3
END
pnminvert art.pbm >alpha.pbm
pbmmake -black 6 18 | pnmtopng -alpha alpha.pbm >clear-art.png
check "so does one colour on transparent" shows_as expected.pbm clear-art.png
centred art.pbm >expected.pbm
check "--scale 1 is 1:1" shows_as expected.pbm --scale 1 art.png
pamenlarge 2 art.pbm | centred >expected.pbm
check "--scale takes any whole factor" shows_as expected.pbm -s 2 art.png
pgmnoise -randomseed 2 132 70 | pgmtopbm -threshold >wide.pbm
pamcut 2 3 128 64 wide.pbm >expected.pbm
check "1:1 keeps the middle of what is too large" shows_as expected.pbm --scale 1 wide.pbm
pbmmake -black 20 20 | pnmpad -white -right 20 >half.pbm
check "--scale fit fills the panel with art" prints 4096 lit g12864e image --scale fit half.pbm
printf 'P2 3 3 255 0 9 20 0 0 0 0 0 0' >greys.pgm
check "three colours fill it unasked" prints 4096 lit g12864e image -t 128 greys.pgm
for scale in 0 65 1.5 big; do
	check "--scale $scale is refused" fails 2 'use 1 to 64, or fit' g12864e image -s $scale art.png
done

# Large pictures

# black WIDTH HEIGHT: quicker than pgmmake
black() {
	printf 'P5 %d %d 255\n' "$1" "$2" && head -c $(($1 * $2)) /dev/zero
}

# fills DOTS FILE
fills() {
	prints "$1" lit g12864e image -t 128 "$2"
}

pbmmake -black 7680 4320 | pnmtopng >8k.png
check "an 8K screenshot shows" fills $((114 * 64)) 8k.png
pbmmake -black 4960 7016 | pnmtopng >large.png
check "so does an A4 scan at 600 dpi" fills $((45 * 64)) large.png
black 6000 4000 | cjpeg -progressive >large.jpg
check "and a progressive JPEG of 24 megapixels" fills $((96 * 64)) large.jpg
black 8000 6000 | cjpeg -progressive >progressive.jpg
check "and of 48" fills $((85 * 64)) progressive.jpg
black 8160 6120 | pnmtojpeg | turned_jpeg 6 >large.jpg
check "and a phone's upright JPEG of 50" fills $((48 * 64)) large.jpg
black 12000 9000 | pnmtojpeg >large.jpg
check "and of 108" fills $((85 * 64)) large.jpg
pbmmake -black 65535 1 >line.pbm
check "the widest picture shows" fills 128 line.pbm
pbmmake -black 1 65535 >line.pbm
check "and the tallest" fills 64 line.pbm

# refused TEXT LIMIT FILE: in one line, under that limit of ulimit's, and the screen stays.
refused() {
	# shellcheck disable=SC2086
	(ulimit $2 && g12864e image block.pbm \; image "$3" >drawing 2>errors)
	same 'status 1, 1 line' "status $?, $(wc -l <errors) line" && fails 0 "$1" cat errors
}
printf 'P4\n16000 16000\n' | cat - block.ppm >huge.pbm
check "too many pixels are refused" refused '250 megapixels' '-c 0' huge.pbm
pbmmake -black 65536 1 >line.pbm
check "and too long a side" refused '65535 a side' '-c 0' line.pbm
check "and a file without end" refused 'larger than 256' '-c 0' /dev/zero
check "memory runs out for the pixels" refused memory '-d 80000' 8k.png
check "or for the decoder" refused memory '-d 80000' progressive.jpg
check "or for the file" refused memory '-d 80000' /dev/zero

# The same scan, which takes a few bytes and refines every block, over and over
scan=$(LC_ALL=C grep -obUaP '\xff\xda' progressive.jpg | cut -d: -f1 | tail -n 1)
tail -c +$((scan + 1)) progressive.jpg | head -c -2 >scans
for _ in $(seq 12); do
	cat scans scans >twice && mv twice scans
done
{ head -c -2 progressive.jpg && cat scans && printf '\377\331'; } >slow.jpg
check "time runs out" refused 'time ran out' '-S -t 1' slow.jpg

# await COMMAND...: it succeeds within a few seconds.
await() {
	for _ in $(seq 50); do
		! "$@" || return 0
		sleep 0.1
	done
	return 1
}
is_gone() { ! grep -qs '^State:.[^Z]' "/proc/$1/status"; }

limits_itself_and_ends_with_lcdctl() {
	lcdctl --sim g12864e image slow.jpg &
	await grep -q . "/proc/$!/task/$!/children" || return
	helper=$(xargs <"/proc/$!/task/$!/children")
	await grep -sE '^Max cpu time +1[0-9] ' "/proc/$helper/limits" &&
		grep -E '^Max data size +[0-9]' "/proc/$helper/limits"
	limited=$?
	kill $!
	wait $!
	same '0 143' "$limited $?" && await is_gone "$helper"
}
check "the helper limits itself, and ends with lcdctl" limits_itself_and_ends_with_lcdctl

# --png, and the helper's absence

# The first dot of a full block, and the gap beside it
png_has_dots() {
	c162 --png block.png print █ && pngtopnm block.png >made.ppm &&
		fails 0 '505 by 115' pamfile made.ppm &&
		prints '4 1' sh -c 'pamcut 15 15 5 1 made.ppm | ppmhist -noheader | cut -f3 | xargs'
}
check "--png draws square dots with gaps" png_has_dots
check "--png names a file that it cannot write" fails 1 'no/a.png: No such' c162 --png no/a.png clear

mkdir alone
cp "$programs/lcdctl" alone
PATH=$PWD/alone:$PATH
check "without the helper, text shows" prints 40 lit c162 print █
check "image says what it needs" refused 'pictures need gdk-pixbuf' '-c 0' block.png
check "and so does --png" fails 1 'pictures need gdk-pixbuf' c162 --png a.png clear
check "lcdctl itself has no picture library" lacks pixbuf ldd alone/lcdctl
