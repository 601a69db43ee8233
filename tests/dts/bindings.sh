#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The bindings against dt-schema, and the overlays against the bindings.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

bindings=Documentation/devicetree/bindings
old=$(tests/rig/kernel.sh image 6.12)/dtbs || exit
new=$(tests/rig/kernel.sh image newest)/dtbs || exit
pi3=bcm2837-rpi-3-b pi4=bcm2711-rpi-4-b

# silent COMMAND...: dt-schema's tools report problems, yet exit with 0.
silent() {
	said=$("$@" 2>&1) && same '' "$said"
}

# complaints DTB: print where the panels in DTB break the bindings.
complaints() {
	dt-validate -s "$scratch/schema.json" "$1" >"$scratch/said" 2>&1 || cat "$scratch/said"
	grep -E ': ([a-z]*-?lcd(@[0-9a-f]+)?|wrong-[^ /]*): ' "$scratch/said" || true
}

example_is_valid() {
	dt-extract-example "$1" | sed 's|^/ *{|/ { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };\n&|' |
		dtc -q -o "$scratch/example.dtb" && silent complaints "$scratch/example.dtb"
}

# overlay_is_valid OVERLAY DTB
overlay_is_valid() {
	fdtoverlay -i "$2" -o "$scratch/board.dtb" "$1" &&
		dtc -q "$scratch/board.dtb" | grep -qE 'lcd(@[0-9a-f]+)? \{' &&
		silent complaints "$scratch/board.dtb"
}

# is_refused NODE: the bindings reject NODE, one of the VM's deliberately wrong nodes.
is_refused() {
	grep -E ": wrong-$1(@[0-9a-f]+)?: " "$scratch/refused"
}

dt-mk-schema -j "$bindings" >"$scratch/schema.json" || exit
for binding in "$bindings"/*/*.yaml; do
	check "dt-schema accepts ${binding##*/}" silent dt-doc-validate -u "$bindings" "$binding"
	! grep -q '^examples:' "$binding" ||
		check "the example in ${binding##*/} is valid" example_is_valid "$binding"
done

# compile NAME: compile one of the rig's sets of device-tree nodes.
compile() {
	{ echo '/dts-v1/;' && cpp -P -nostdinc -undef -x assembler-with-cpp "tests/rig/$1.dtsi"; } |
		dtc -q -@ -o "$scratch/$1.dtb"
}

# Only Raspberry Pi's own trees have spi0 and spidev, so the rig's header stands in for them.
compile header
for overlay in build/overlays/*.dtbo; do
	case $overlay in
	*-rp1.dtbo) boards="$new/bcm2712-rpi-5-b" ;;
	*-spi0.dtbo) boards=$scratch/header ;;
	*) boards="$old/$pi3 $old/$pi4 $new/$pi3 $new/$pi4" ;;
	esac
	for board in $boards; do
		name=${board#"$scratch"/}
		check "${overlay##*/} is valid on ${name#*/linux-image-}" \
			overlay_is_valid "$overlay" "$board.dtb"
	done
done

# The manual's line, on a tree that has no symbols
example_fits_its_board() {
	cp Documentation/recipes/orangepi-pc2.dtsi "$scratch" &&
		grep '^{ dtc' Documentation/other-boards.md >"$scratch/command" &&
		(cd "$scratch" && dtb=$old/../allwinner/sun50i-h5-orangepi-pc2.dtb sh -e command) &&
		set -- "$scratch/sun50i-h5-orangepi-pc2.dtb" /soc/pinctrl@1c20800 &&
		silent complaints "$1" && prints 3 fdtget "$@" '#gpio-cells' &&
		prints "$(fdtget "$@" phandle) 0 6 0" fdtget "$1" /lcd rs-gpios
}
check "the example node goes into an Orange Pi's tree" example_fits_its_board

compile panels
complaints "$scratch/panels.dtb" >"$scratch/refused"
for node in five-data no-rs no-size width height no-a0 no-bus two-buses rotation font-name \
	lights pwm-name graphic-i2c no-pins-i2c pin-i2c reads-i2c expander-i2c count-i2c \
	mode-spi0 character-spi0 lines-spi0 st7032-lines st7032-reads-i2c st7032-contrast-i2c \
	no-reset st7920-select st7920-8080 select-spi0; do
	check "the binding refuses wrong-$node" is_refused $node
done
