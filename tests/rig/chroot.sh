#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# chroot.sh COMMAND...          run it in Debian 13, which has the compiler that
#                               the newest kernel needs, with the checkout and
#                               the cache in their usual places
# chroot.sh --clean DIR COMMAND...  run it as root in a throw-away copy of that
#                               root, which sees only DIR, as /mnt
#
# RELEASE=bookworm makes it Debian 12, without the cross compilers. RELEASE=forky
# makes it Debian 14, with only what the tests of pictures need.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

release=${RELEASE:-trixie}
packages="build-essential passwd kmod dkms git pkgconf device-tree-compiler libgpiod-dev
	libgdk-pixbuf-2.0-dev dpkg-dev debhelper dh-dkms lintian udev"
case $release in
trixie) packages="$packages libelf1t64 libdw1t64 libssl3t64
	gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf gcc-x86-64-linux-gnu" ;;
bookworm) packages="$packages libelf1 systemd" ;;
forky) packages="libgdk-pixbuf-2.0-0 netpbm libjpeg-turbo-progs" ;;
*) die "no release '$release'; choose trixie, bookworm or forky" ;;
esac
root=$CACHE/$release-$(echo "$packages" | digest)

bootstrap() {
	say "ROOT    Debian $release; this takes a minute or two, once"
	sources "$release" >"$root.list"
	# The root uses this machine's mirror, so copy apt's setting for outdated package lists.
	apt-config dump Acquire::Check-Valid-Until >"$root.conf"
	# In a namespace, so that an interrupted run leaves nothing mounted in the cache
	logged "$root.log" as_root unshare --mount mmdebstrap --variant=apt --include="$packages" \
		--aptopt="$root.conf" "$release" "$root" "$root.list"
}

if [ "$1" != --inside ]; then
	cached "$root" bootstrap
	as_root env GPIOLCD_CACHE="$CACHE" RELEASE="$release" \
		unshare --mount "$0" --inside "$(id -u):$(id -g)" "$@"
	exit
fi

bind() {
	mkdir -p "$root$2"
	mount --rbind "$1" "$root$2"
}

user=$2
shift 2
if [ "$1" = --clean ]; then
	mkdir -p "$root.scratch"
	mount -t tmpfs scratch "$root.scratch"
	cp -a "$root" "$root.scratch/root"
	root=$root.scratch/root user=0:0 start=/mnt
	bind "$2" /mnt
	shift 2
else
	start=$PWD
	bind "$PWD" "$PWD"
	bind "$CACHE" "$CACHE"
fi
bind /dev /dev
bind /proc /proc
# A sandbox cannot start in a plain chroot, so the root takes the place of this namespace's.
mount --rbind "$root" "$root"
cd "$root"
mount --move . /
exec chroot --userspec="$user" . env -i -C "$start" PATH=/usr/sbin:/usr/bin \
	HOME=/root LC_ALL=C.UTF-8 "$@"
