#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# packages.sh GROUP...: install the Debian packages that are missing.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

packages() {
	case $1 in
	base) echo gcc libc6-dev xz-utils debian-archive-keyring ;;
	host) echo pkgconf libgpiod-dev libgdk-pixbuf-2.0-dev netpbm libjpeg-turbo-progs \
		libncurses-dev libvterm-dev ;;
	vm) echo qemu-system-arm gcc-aarch64-linux-gnu libc6-dev-arm64-cross cpio kmod \
		device-tree-compiler libelf1 ;;
	newest) echo mmdebstrap mount ;;
	debug) echo bc bison flex libssl-dev perl ;;
	ports)
		packages newest
		packages debug
		echo gcc-arm-linux-gnueabihf libc6-dev-armhf-cross gcc-x86-64-linux-gnu git systemd
		;;
	manual) echo device-tree-compiler groff-base python3 mpc mpd pango1.0-tools fonts-unifont \
		qrencode zbar-tools ;;
	fuzz) echo clang libclang-rt-dev ;;
	lint) echo perl shellcheck sparse dt-schema yamllint gawk flake8 ;;
	*) die "no group '$1'" ;;
	esac
}

wanted=$(for group in base "$@"; do packages "$group"; done)
present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
	sed -n 's/^installed //p' | tr -s ' ,' '\n')
missing=$(echo "$wanted" | tr ' ' '\n' | while read -r package; do
	echo "$present" | grep -qxF "$package" || printf '%s ' "$package"
done)

[ -n "$missing" ] || [ -z "$(mirror Debian)" ] || exit 0
say "INSTALL $missing"
as_root apt-get -q update
# Debian 13 has dt-schema only among its backports, which this machine may not use.
if echo "$missing" | grep -qw dt-schema && ! apt-cache show dt-schema >/dev/null 2>&1; then
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	chmod 755 "$scratch"
	(cd "$scratch" && private_apt trixie-backports "$(dpkg --print-architecture)" \
		apt-get -qq download dt-schema)
	missing=$(echo "$missing" | sed "s|dt-schema|$(echo "$scratch"/*.deb)|")
fi
# shellcheck disable=SC2086
as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -y --no-install-recommends install $missing
