#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make deb, and the life of its packages. Each test builds on the ones before it.
set -eu
# shellcheck source=tests/packaging/lib.sh
. tests/packaging/lib.sh
# Some commands are meant to fail.
set +e

released=$(tar -xOf /mnt/release.tar ./Makefile | sed -n 's/^VERSION.*:= //p')
built=build/deb/gpiolcd-$version/build/overlays

check "make deb builds the packages" make deb
set -- "build/gpiolcd-dkms_${version}_all.deb" \
	"build/lcdctl_${version}_$(dpkg --print-architecture).deb"
check "and changes nothing outside build/" prints '' git status --porcelain
check "lintian accepts them" lintian --allow-root --fail-on error,warning "$@"

become_ubuntu
check "they install on Ubuntu's current/ and new/" dpkg -i "$@"
check "the packaged overlays survive a kernel or initramfs update there" survives_on_ubuntu
check "they can be purged there" dpkg -P gpiolcd-dkms lcdctl
check "which leaves no overlay in any of those places" ubuntu_is_clean
leave_ubuntu

check "without headers they install, and name the package" \
	says 'apt install linux-headers-rpi-v8' dpkg -i "$@"
check "on a 32-bit system with a 64-bit kernel, they give the ways out instead" \
	gives_ways_out no /var/lib/dpkg/info/gpiolcd-dkms.postinst configure
check "they install over themselves" dpkg -i "$@"

release_is_installed() {
	dpkg -P gpiolcd-dkms lcdctl && add_headers && mkdir "$scratch/release" &&
		tar -xf /mnt/release.tar -C "$scratch/release" &&
		DEB_BUILD_OPTIONS=noopt make -C "$scratch/release" deb &&
		dpkg -i "$scratch"/release/build/*.deb && dkms status | grep "^gpiolcd/$released.*installed"
}
check "the last release's packages install" release_is_installed
give_kernel_a_module
check "these upgrade them" dpkg -i "$@"
check "and leave nothing of them" prints '' find /usr/src /var/lib/dkms -path "*gpiolcd?$released"
check "lcdctl gives the new version" fails 0 "lcdctl $version " /usr/bin/lcdctl --version
check "DKMS has built the packaged driver" module_is_installed
check "the packaged lcdctl draws Hello" draws_hello /usr/bin/lcdctl
check "and finds its helper" makes_a_png /usr/bin/lcdctl
check "gdk-pixbuf is only recommended" prints Recommends \
	sh -c 'dpkg -s lcdctl | grep libgdk-pixbuf | cut -d: -f1'
for package in gpiolcd-dkms lcdctl; do
	check "$package has the manual" has_manual /usr/share/doc/$package
done
check "ncurses finds the packaged terminfo entry" has_terminfo
check "the package copies the overlays to the boot partition" has_overlays $boot/overlays/
check "and owns nothing there" fails 1 'no path found' dpkg -S '/boot/*'
check "the packaged hook restores the overlays" hook_restores_overlays postinst

firmware_upgrade_restores_overlays() {
	mkdir -p "$scratch/firmware/DEBIAN" "$scratch/firmware/usr/lib/raspi-firmware" &&
		printf '%s\n' 'Package: firmware' 'Version: 1' 'Architecture: all' \
			"$(dpkg -s lcdctl | grep ^Maintainer)" 'Description: a stand-in' \
			>"$scratch/firmware/DEBIAN/control" &&
		dpkg-deb -b "$scratch/firmware" && rm $boot/overlays/gpiolcd* &&
		dpkg -i "$scratch/firmware.deb" && has_overlays $boot/overlays/
}
check "so does an upgrade of the firmware" firmware_upgrade_restores_overlays

check "the packages open lcdctl's state to group gpio" \
	prints '2775 root:gpio' stat -c '%a %U:%G' /run/lcdctl
check "make uninstall leaves the packages' files to dpkg" fails 2 'apt purge' make uninstall

check "they can be removed" dpkg -r gpiolcd-dkms lcdctl
check "the hook that stays until the purge is harmless" \
	prints '' sh -c '/etc/kernel/postinst.d/zz-gpiolcd 2>&1'
check "they can be purged" dpkg -P gpiolcd-dkms lcdctl
check "the purge leaves nothing" nothing_is_left
check "the packages leave config.txt, other overlays and lcdctl.conf alone" own_files_are_untouched
check "the packages have loaded no module and not called udev" prints '' cat "$scratch/calls"

lcdctl_alone_opens_the_chips() {
	groupdel gpio && mkdir -p /run/udev && touch /run/udev/control && dpkg -i "$1" &&
		getent group gpio &&
		cmp tools/packaging/55-lcdctl.rules /usr/lib/udev/rules.d/55-lcdctl.rules &&
		prints 'udevadm control --reload
udevadm trigger --subsystem-match=gpio' cat "$scratch/calls"
}
check "lcdctl alone brings the group and the GPIO chips' rule, and tells udev" \
	lcdctl_alone_opens_the_chips "$2"
