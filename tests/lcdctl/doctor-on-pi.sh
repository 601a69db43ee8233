#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl doctor on an emulated Pi 3B whose SPI, I2C and I2S buses are on: boots doctor-pi.sh.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

image=$(tests/rig/kernel.sh image 6.12) || exit
cp build/arm64/lcdctl2 "$scratch/lcdctl"
for module in i2c-bcm2835 spi-bcm2835; do
	xz -dcf "$(find "$image/modules/" -name "$module.ko*")" >"$scratch/$module.ko"
done

# SPI and I2S as Raspberry Pi's tree has them; a panel on SPI; and a panel with RS on I2C's clock
dtc -q -@ -o "$scratch/buses.dtbo" - <<'END'
/dts-v1/;
/plugin/;
&gpio {
	spi0_pins: spi0-pins { brcm,pins = <9 10 11>; brcm,function = <4>; };
	i2s_pins: i2s-pins { brcm,pins = <18 19 20 21>; brcm,function = <4>; };
};
&i2s {
	status = "okay";
	pinctrl-names = "default";
	pinctrl-0 = <&i2s_pins>;
};
&spi {
	status = "okay";
	pinctrl-names = "default";
	pinctrl-0 = <&spi0_pins>;
	cs-gpios = <&gpio 8 1>, <&gpio 7 1>;
	#address-cells = <1>;
	#size-cells = <0>;
	lcd@0 {
		compatible = "focuslcds,g12864e-ft3-lw63";
		reg = <0>;
		spi-max-frequency = <10000000>;
		a0-gpios = <&gpio 17 0>;
		reset-gpios = <&gpio 27 1>;
	};
};
&{/lcd} {
	rs-gpios = <&gpio 3 0>;
};
END
fdtoverlay -i "$image/dtbs/bcm2837-rpi-3-b.dtb" -o "$scratch/pi.dtb" build/overlays/gpiolcd.dtbo \
	"$scratch/buses.dtbo" || exit
tests/rig/boot.sh -b "$scratch/pi.dtb" -a "$scratch/lcdctl" -a "$scratch/i2c-bcm2835.ko" \
	-a "$scratch/spi-bcm2835.ko" -a tests/rig/tap.sh -a tests/lcdctl/doctor-pi.sh \
	-m bcm2835-dma -m snd-soc-bcm2835-i2s 6.12 doctor-pi.sh || echo "not ok the Pi runs to its end"
