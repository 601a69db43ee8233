#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each command line of a release's manual, with its lcdctl and with this one.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

export LC_ALL=C.UTF-8
top=$PWD

# The lines that call lcdctl, in code blocks, in running text and in the man page's examples
command_lines() {
	{
		find "$release/README.md" "$release/Documentation" -name '*.md' -exec cat {} + |
			sed -e :more -e '/\\$/ { N; s/\\\n//; b more; }' >pages
		sed -E 's/^\$ //; s/^(sudo |build\/)//; s/ \| sudo tee.*//' pages
		# shellcheck disable=SC2016
		grep -o '`lcdctl [^`]*`' pages | tr -d '`'
		sed -n '/^\.EX/,/^\.EE/p' "$release/tools/lcdctl/lcdctl.1" |
			sed "s/\\\\-/-/g; s/\\\\e/\\\\/g; s/\\\\(aq/'/g"
	} | grep -E '^(date \| )?lcdctl (-|\$|print|big|image|test|overlay)' |
		grep -v 'doctor' | sed 's/^date/echo noon/' | sort -u
}

# outcome PROGRAM PANEL LINE: a line that names no panel, or a real one, gets PANEL, simulated.
outcome() (
	cd "$(mktemp -d -p .)" && cp "$top/tests/data/heart.txt" . &&
		cp "$top/tests/data/arrow.png" picture.png || exit
	program=$1 panel=$2
	# The line uses these.
	# shellcheck disable=SC2317
	{
		eval "$(grep -E '^(wiring|pins|data)=' ../pages)"
		lcdctl() {
			case " $* " in
			*' --sim '* | *' overlay '*) "$program" "$@" ;;
			*' --panel '* | *' --i2c '*) "$program" "$@" overlay ;;
			*) "$program" --sim "$panel" "$@" ;;
			esac
		}
	}
	# What a real panel would show cannot be seen here, but how its wiring is read can.
	case $3 in
	*--panel* | *--i2c* | *wiring*) eval "${3%% print*}" ;;
	*) eval "$3" ;;
	esac 2>/dev/null
	echo "status $?"
	for file in *.png; do
		pngtopnm "$file" | cksum
	done
)

agree() {
	for panel in 20x4 g12864e; do
		old=$(outcome "$release/build/lcdctl" $panel "$1")
		new=$(outcome "$top/build/lcdctl" $panel "$1")
		echo "$old" | grep ^status && case $version:$1 in
		# These signs were too thin to read, and are redrawn. The version differs too.
		1.0.0:*20x4*' big '*[°%]* | *--version*)
			same "$(echo "$old" | grep ^status)" "$(echo "$new" | grep ^status)"
			;;
		# Its legend has more ROMs now.
		1.0.0:*'test rom') same "$old" "$(echo "$new" | grep -Ev 'rom=(ks0073|0d)')" ;;
		*) same "$old" "$new" ;;
		esac || return
	done
}

# compare [COMMIT]
compare() (
	release=$(tests/rig/release.sh "$@") &&
		env -u MAKEFLAGS make -s -C "$release" CFLAGS= build/lcdctl >/dev/null &&
		cd "$scratch" && command_lines >lines || exit
	version=$(sed -n 's/^VERSION.*:= //p' "$release/Makefile")

	check "$version: the manual has its command lines" test "$(wc -l <lines)" -ge 25
	while read -r line; do
		check "$version: $(printf %s "$line" | sed 's/ *#.*//; s/\\/\\\\/g')" agree "$line" </dev/null
	done <lines

	for file in "$release/tools/lcdctl/lcdctl.conf" "$release"/tests/data/*.conf; do
		check "$version: ${file##*/} opens" \
			prints "$("$release/build/lcdctl" --config "$file" overlay)" \
			"$top/build/lcdctl" --config "$file" overlay
	done
)

compare && compare dcb96eb
