#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# gpiolcd-node: udev runs this, with a panel's event in the environment.
#
# Writing /dev/lcdN as root before the panel is there makes an ordinary file. devtmpfs then
# makes no node, and udev never does, so every later write would succeed and show nothing.
set -eu

node=/dev/lcd${MINOR:?}
[ ! -L "$node" ] || exit 0

if [ -e "/sys/dev/char/${MAJOR:?}:$MINOR" ]; then
	[ -f "$node" ] || exit 0
	# A rename leaves no moment in which a busy script could make the file again.
	new=/dev/.lcd$MINOR.$$
	mknod -m 600 "$new" c "$MAJOR" "$MINOR"
	mv -fT "$new" "$node"
elif [ -c "$node" ]; then
	# devtmpfs removes only its own nodes, and another driver may get this number.
	chmod 600 "$node"
fi
