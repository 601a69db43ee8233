# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Make the throw-away root look like a Pi, and change to a fresh clone in it.

if [ "$PWD" != /mnt ] || [ ! -d gpiolcd.git ]; then
	echo "$0 wrecks the root that it runs in; use tests/packaging/install.sh" >&2
	exit 1
fi
# shellcheck source=tests/rig/tap.sh
. tests/rig/tap.sh

kernel=$(cat kernel)
boot=/boot/firmware
PATH=/usr/local/bin:$PATH

# stub PATH: replace a program with one that only notes the call.
stub() {
	rm -f "$1"
	printf '#!/bin/sh\necho "%s $*" >>%s\n' "${1##*/}" "$scratch/calls" >"$1"
	chmod +x "$1"
}

# /dev and /proc are the host's, so nothing that talks to its kernel may be real.
: >"$scratch/calls"
cp /usr/bin/udevadm "$scratch"
for program in sbin/modprobe sbin/insmod sbin/rmmod bin/udevadm; do
	stub /usr/$program
done

# With a name of its own, the running kernel cannot be the one that has headers.
echo 6.12.0+rpt-rpi-v8 >"$scratch/running"
mv /usr/bin/uname "$scratch"
cat >/usr/bin/uname <<END
#!/bin/sh
if [ "\$*" = -r ]; then cat $scratch/running; else $scratch/uname "\$@"; fi
END
chmod +x /usr/bin/uname
chmod 755 "$scratch"

mkdir -p $boot/overlays
echo other >$boot/overlays/other.dtbo
echo dtparam=audio=on >$boot/config.txt
echo '# wiring' >/etc/lcdctl.conf

git config --global safe.directory '*'
git clone -q file:///mnt/gpiolcd.git /home/checkout
cd /home/checkout || exit
version=$(sed -n 's/^VERSION.*:= //p' Makefile)

add_headers() {
	tar -xf /mnt/headers.tar -C / --keep-directory-symlink --no-overwrite-dir --no-same-owner
	# The rig has pointed this file at its cache.
	sed -i 's|/[^ ]*/usr/src/|/usr/src/|' "/usr/src/linux-headers-$kernel/Makefile"
	depmod "$kernel" 2>/dev/null
}

# DKMS stops running depmod for a kernel that has no modules of its own.
give_kernel_a_module() {
	for module in "/lib/modules/$kernel"/updates/dkms/gpiolcd.ko*; do
		install -D "$module" "/lib/modules/$kernel/kernel/other${module##*/gpiolcd}"
	done
}

# on_machine NAME BITS COMMAND...: run it with this "uname -m", on a system of this width.
on_machine() {
	mkdir -p "$scratch/machine"
	cat >"$scratch/machine/uname" <<END
#!/bin/sh
if [ "\$*" = -m ]; then echo $1; else /usr/bin/uname "\$@"; fi
END
	printf '#!/bin/sh\necho %s\n' "$2" >"$scratch/machine/getconf"
	chmod +x "$scratch"/machine/*
	shift 2
	PATH=$scratch/machine:$PATH "$@"
}

# gives_ways_out yes|no COMMAND...: on a 32-bit system with a 64-bit kernel, it names no
# package to install, and does or does not offer arm_64bit=0.
gives_ways_out() {
	_offer=$1
	shift
	on_machine aarch64 32 "$@" >"$scratch/advice" 2>&1 && cat "$scratch/advice" &&
		! grep -E 'apt install|linux-headers|kernel-headers' "$scratch/advice" &&
		grep 'Install the 64-bit OS' "$scratch/advice" &&
		grep 'lcdctl, which needs no driver' "$scratch/advice" &&
		same "$_offer" "$(grep -q arm_64bit=0 "$scratch/advice" && echo yes || echo no)"
}

# says TEXT COMMAND...: it succeeds, and a line of its output ends with TEXT.
says() {
	_text=$1
	shift
	_said=$("$@" 2>&1) && case "$_said
" in *"$_text
"*) return ;; esac
	printf '%s\nexpected: %s\n' "$_said" "$_text"
	return 1
}

draws_hello() {
	! cmp /mnt/blank /mnt/hello && (cd / && "$1" --sim c162 print Hello) | cmp - /mnt/hello
}

makes_a_png() {
	(cd / && "$1" --sim c162 --png - print Hello) | head -c 4 | grep -a PNG
}

# has_manual DIRECTORY: every page and picture, under the name that the links use
has_manual() {
	cmp README.md "$1/README.md" && diff -r Documentation "$1/Documentation" &&
		grep 'Version 2, June 1991' "$1/COPYING"
}

has_terminfo() {
	prints 'LCD driven by gpiolcd' tput -T gpiolcd longname
}

module_is_installed() {
	prints "gpiolcd/$version, $kernel, $(uname -m): installed" dkms status &&
		modinfo -k "$kernel" -F vermagic gpiolcd | grep -F "$kernel " &&
		grep 'hit,hd44780u gpiolcd$' "/lib/modules/$kernel/modules.alias"
}

# has_overlays PREFIX: each one in dts/ is there, and is a copy of the one in $built.
built=build/overlays
has_overlays() {
	for name in $(basename -s .dtso dts/*.dtso); do
		cmp "$built/$name.dtbo" "$1$name.dtbo" || return
		cmp "$built/$name-rp1.dtbo" "$1$name-rp1.dtbo" || return
	done
	cmp "$built/gpiolcd-spi0-mainline.dtbo" "$1gpiolcd-spi0-mainline.dtbo"
}

# hook_restores_overlays postinst|postrm
hook_restores_overlays() {
	rm $boot/overlays/gpiolcd* &&
		prints '' run-parts --regex=gpiolcd --arg="$kernel" "/etc/kernel/$1.d" &&
		has_overlays $boot/overlays/
}

# Ubuntu 25.10 and later

become_ubuntu() {
	mv $boot "$scratch/plain-boot"
	mkdir -p $boot/current/overlays $boot/new/overlays /usr/share/flash-kernel
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ >$boot/config.txt
}

leave_ubuntu() {
	rm -rf $boot /usr/share/flash-kernel /etc/flash-kernel
	mv "$scratch/plain-boot" $boot
}

# flash-kernel starts new/ afresh, and calls no hook.
flash_kernel() {
	rm -rf $boot/old $boot/new && mkdir -p $boot/new/overlays &&
		find /etc/flash-kernel/dtbs -type f -name '*.dtbo' \
			-exec cp -t $boot/new/overlays {} +
}

boot_the_new_files() {
	rm -rf $boot/old && mv $boot/current $boot/old && mv $boot/new $boot/current
}

# First an update that was waiting for a reboot when they were installed, then a later one.
survives_on_ubuntu() {
	has_overlays $boot/current/overlays/ &&
		boot_the_new_files && has_overlays $boot/current/overlays/ &&
		flash_kernel && boot_the_new_files && has_overlays $boot/current/overlays/
}

ubuntu_is_clean() {
	prints '' find $boot /etc/flash-kernel -name 'gpiolcd*'
}

own_files_are_untouched() {
	same 'dtparam=audio=on
other
# wiring' "$(cat $boot/config.txt $boot/overlays/other.dtbo /etc/lcdctl.conf)"
}

nothing_is_left() {
	same /etc/lcdctl.conf "$(find /boot /etc /opt /run /usr /var \
		-name '*gpiolcd*' -o -name '*lcdctl*')" &&
		same other.dtbo "$(ls $boot/overlays)"
}
