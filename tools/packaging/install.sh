#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh install OVERLAY...
# install.sh uninstall
#
# Run by make, which sets DESTDIR, PREFIX and VERSION. With DESTDIR it only handles files.
set -eu
umask 022
# A plain su leaves dkms and groupadd off the path.
PATH=$PATH:/usr/sbin:/sbin

here=tools/packaging
share=$PREFIX/share/gpiolcd
manual=$PREFIX/share/doc/lcdctl
# ncurses does not look under PREFIX.
terminfo=/usr/share/terminfo
source=/usr/src/gpiolcd-${VERSION:?}

die() {
	echo "make $action: $*" >&2
	exit 1
}

live() {
	[ -z "$DESTDIR" ]
}

have_dkms() {
	live && command -v dkms >/dev/null
}

# files COMMAND: run it with the mode, source and destination of each fixed file.
files() {
	"$1" 755 build/lcdctl "$PREFIX/bin/lcdctl"
	# lcd-picture is built only where gdk-pixbuf is installed.
	if [ "$1" = take ] || [ -e build/lcd-picture ]; then
		"$1" 755 build/lcd-picture "$PREFIX/libexec/gpiolcd/lcd-picture"
	fi
	"$1" 644 tools/lcdctl/lcdctl.1 "$PREFIX/share/man/man1/lcdctl.1"
	"$1" 644 tools/lcdctl/lcdctl.bash "$PREFIX/share/bash-completion/completions/lcdctl"
	"$1" 644 tools/lcdctl/lcdctl.conf "$manual/examples/lcdctl.conf"
	"$1" 644 README.md "$manual/README.md"
	"$1" 644 COPYING "$manual/COPYING"
	"$1" 755 $here/setup.sh "$share/setup"
	# udev, systemd and the kernel's hooks do not look under PREFIX.
	"$1" 644 $here/tmpfiles.conf /usr/lib/tmpfiles.d/lcdctl.conf
	"$1" 644 $here/55-lcdctl.rules /usr/lib/udev/rules.d/55-lcdctl.rules
	"$1" 644 $here/60-gpiolcd.rules /usr/lib/udev/rules.d/60-gpiolcd.rules
	"$1" 755 $here/node.sh /usr/lib/udev/gpiolcd-node
	"$1" 755 $here/permissions.sh /usr/lib/udev/gpiolcd-permissions
	"$1" 755 $here/kernel-hook.sh /etc/kernel/postinst.d/zz-gpiolcd
	"$1" 755 $here/kernel-hook.sh /etc/kernel/postrm.d/zz-gpiolcd
}

put() {
	install -D -m "$1" "$2" "$DESTDIR$3"
}

take() {
	rm -f "$DESTDIR$3"
}

setup() {
	"$DESTDIR$share/setup" "$1"
}

put_source() {
	put 644 $here/dkms.conf "$source/dkms.conf"
	sed -i "s/#MODULE_VERSION#/$VERSION/" "$DESTDIR$source/dkms.conf"
	put 755 $here/dkms-helper.sh "$source/dkms-helper"
	put 644 Kbuild "$source/Kbuild"
	find kernel -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name '*.txt' -o -name '*.awk' \) |
		while read -r file; do
			put 644 "$file" "$source/$file"
		done
}

# Laid out as in the checkout, so that its links and pictures work.
put_manual() {
	find Documentation -type f | while read -r file; do
		put 644 "$file" "$manual/$file"
	done
}

# Remove the files whose names change from one version to the next.
remove_any_version() {
	for dir in "$DESTDIR"/usr/src/gpiolcd-[0-9]*; do
		# A release that someone unpacked here has no dkms.conf at its top.
		[ -e "$dir/dkms.conf" ] || continue
		version=${dir##*/gpiolcd-}
		if have_dkms && [ -d "/var/lib/dkms/gpiolcd/$version" ]; then
			dkms remove -m gpiolcd -v "$version" --all
		fi
		rm -r "$dir"
	done
	[ ! -x "$DESTDIR$share/setup" ] || setup remove-overlays || status=1
	rm -rf "$DESTDIR$share/overlays" "$DESTDIR$manual/Documentation"
}

# Build for every kernel with headers: in another model of Pi, the card boots another kernel.
build_modules() {
	dkms add -m gpiolcd -v "$VERSION"
	for headers in /lib/modules/*/build; do
		[ -e "$headers/Makefile" ] || continue
		kernel=$(basename "${headers%/build}")
		dkms install -m gpiolcd -v "$VERSION" -k "$kernel" || {
			# dkms exits with 77 for a kernel that dkms.conf rules out.
			[ $? -eq 77 ] && [ "$kernel" != "$(uname -r)" ] || failed="$failed $kernel"
		}
	done
}

do_install() {
	[ ! -e "$DESTDIR$source" ] || [ -e "$DESTDIR$source/dkms.conf" ] ||
		die "DKMS needs $source for itself; move that directory elsewhere"
	remove_any_version
	files put
	sed -i "s|#PREFIX#|$PREFIX|" "$DESTDIR"/etc/kernel/post*.d/zz-gpiolcd
	put_source
	put_manual
	mkdir -p "$DESTDIR$terminfo"
	tic -o "$DESTDIR$terminfo" $here/gpiolcd.terminfo
	for overlay; do
		put 644 "$overlay" "$share/overlays/${overlay##*/}"
	done
	setup copy-overlays || status=1
	live || return 0

	groupadd --force --system gpio
	install -d -m 2775 -g gpio /run/lcdctl
	setup udev || status=1
	failed=
	! have_dkms || build_modules
	printf '\nInstalled %s. The manual starts at %s.\n' "$PREFIX/bin/lcdctl" \
		"$manual/README.md"
	setup advise
	[ -z "$failed" ] ||
		die "DKMS could not build the driver (for Linux 6.1 or later) on:$failed"
}

do_uninstall() {
	remove_any_version
	files take
	rm -f "$DESTDIR$terminfo/g/gpiolcd"
	for dir in libexec/gpiolcd share/gpiolcd share/doc/lcdctl/examples share/doc/lcdctl; do
		rmdir "$DESTDIR$PREFIX/$dir" 2>/dev/null || true
	done
	live || return 0

	rm -rf /run/lcdctl
	echo "Uninstalled. Take any dtoverlay=gpiolcd line out of config.txt."
}

action=$1 status=0
shift
case $PREFIX in
/*) ;;
*) die "PREFIX must start with /" ;;
esac
if live; then
	[ "$(id -u)" -eq 0 ] || die "this needs root: sudo make $action"
	for package in gpiolcd-dkms lcdctl; do
		! dpkg-query -s $package 2>/dev/null | grep -q '^Status: .* installed' ||
			die "package $package owns these files; first: sudo apt purge $package"
	done
fi
if [ "$action" = install ]; then do_install "$@"; else do_uninstall; fi
[ "$status" -eq 0 ]
