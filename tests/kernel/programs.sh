#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian's own tput, watch and LCDd on the panel, with what "make install" installs.
set -eu
# shellcheck source=tests/rig/lib.sh
. tests/rig/lib.sh
# shellcheck source=tests/rig/tap.sh
. tests/rig/tap.sh

packages="udev dash coreutils findutils libc-bin procps ncurses-base ncurses-bin libncurses6"

# Most of what lcdproc depends on is Perl, for editing its configuration.
fetch() {
	# shellcheck disable=SC2046,SC2086
	unpack trixie arm64 "$debian" lcdproc $(private_apt trixie arm64 apt-get -s \
		--no-install-recommends install $packages | awk '/^Inst/ { print $2 }')
	find "$debian/usr/share" -mindepth 1 -maxdepth 1 ! -name terminfo -exec rm -r {} +
	rm -r "$debian"/usr/lib/*/gconv
}

debian=$CACHE/programs-$(echo "$packages" | digest)
cached "$debian" fetch

DESTDIR=$scratch PREFIX=/usr/local VERSION=0 tools/packaging/install.sh install
rm -r "$scratch/usr/src" "${scratch:?}/usr/local"
# As an archive, because boot.sh follows links.
tar -cf "$scratch/usr.tar" -C "$debian" usr -C "$scratch" usr

# The manual's examples, a file each
awk -v to="$scratch/example" '/^```/ { inside = $0 == "```sh"; n += inside; next }
	inside { print >(to n) }' Documentation/curses.md
mkdir "$scratch/manual"
mv "$scratch"/example* "$scratch/manual"

VM_TIMEOUT=${VM_TIMEOUT:-600} tests/rig/boot.sh -a "$scratch/usr.tar" -a "$scratch/manual" \
	-a build/arm64/glass -a Documentation/recipes -a tests/rig/tap.sh -a tests/rig/systemd.sh \
	-a tests/kernel/programs-vm.sh 6.12 programs-vm.sh
