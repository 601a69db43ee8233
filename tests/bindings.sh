#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The bindings against dt-schema, and the overlays against the bindings.
set -u
# shellcheck source=tests/tap.sh
. "${0%/*}/tap.sh"

bindings=Documentation/devicetree/bindings
dtbs=$(tests/rig/kernel.sh image 6.12)/dtbs || exit

# silent COMMAND...: dt-schema's tools report problems, yet exit with 0.
silent() {
	said=$("$@" 2>&1) && same '' "$said"
}

# complaints DTB: what the bindings have against its panels.
complaints() {
	dt-validate -s "$scratch/schema.json" "$1" >"$scratch/said" 2>&1 || cat "$scratch/said"
	grep -E ': (lcd|graphic-lcd|wrong-[^ /]*): ' "$scratch/said" || true
}

example_is_valid() {
	dt-extract-example "$1" | sed 's|^/ *{|/ { gpio: gpio { gpio-controller; #gpio-cells = <2>; }; };\n&|' |
		dtc -q -o "$scratch/example.dtb" && silent complaints "$scratch/example.dtb"
}

# overlay_is_valid OVERLAY BOARD
overlay_is_valid() {
	fdtoverlay -i "$dtbs/$2.dtb" -o "$scratch/board.dtb" "$1" &&
		dtc -q "$scratch/board.dtb" | grep -q 'lcd {' && silent complaints "$scratch/board.dtb"
}

# is_refused NODE: one of the VM's wrong nodes.
is_refused() {
	grep ": wrong-$1: " "$scratch/refused"
}

dt-mk-schema -j "$bindings" >"$scratch/schema.json" || exit
for binding in "$bindings"/*/*.yaml; do
	check "dt-schema accepts ${binding##*/}" silent dt-doc-validate -u "$bindings" "$binding"
	! grep -q '^examples:' "$binding" ||
		check "the example in ${binding##*/} is valid" example_is_valid "$binding"
done

for overlay in build/overlays/*.dtbo; do
	check "${overlay##*/} is valid on a Pi 3" overlay_is_valid "$overlay" bcm2837-rpi-3-b
done

{ echo '/dts-v1/;' && cpp -P -nostdinc -undef -x assembler-with-cpp tests/rig/panels.dtsi; } |
	dtc -q -o "$scratch/panels.dtb"
complaints "$scratch/panels.dtb" >"$scratch/refused"
for node in five-data no-rs no-size width height no-a0 no-bus two-buses rotation \
	lights pwm-name; do
	check "the binding refuses wrong-$node" is_refused $node
done
