#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# wifi-code.sh NETWORK PASSWORD [LCDCTL OPTION]...: a QR code that joins a phone to the Wi-Fi.
set -eu

# These characters have a meaning of their own in the code.
quote() {
	printf %s "$1" | sed 's/[\\;,:"]/\\&/g'
}

network=${1:?give the name of the network} password=${2:?give the password}
shift 2
# A narrow margin leaves room for a larger code.
printf 'WIFI:T:WPA;S:%s;P:%s;;' "$(quote "$network")" "$(quote "$password")" |
	qrencode --margin 1 -o - | lcdctl "$@" image -
