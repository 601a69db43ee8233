#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [--seeded] SECONDS FUZZER...: run each for so long, and say whether it has found nothing.
#
# Each starts from its seeds and from what earlier runs have kept in build/fuzz/corpus. With
# --seeded it starts from the seeds alone, and tries the same inputs every time.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

corpora=build/fuzz/corpus random=0 status=0
[ "$1" != --seeded ] || { corpora=$scratch random=1 && shift; }
seconds=$1
shift

# Seeds that come from the other tests and the manual
samples() {
	case $1 in
	config) echo tests/data/*.conf tools/lcdctl/lcdctl.conf ;;
	dtbo) echo build/overlays/gpiolcd.dtbo build/overlays/gpiolcd-i2c.dtbo ;;
	glyph) echo tests/data/heart.txt ;;
	picture) echo tests/data/arrow.png ;;
	esac
}

# Each line of NAME.seeds is an input, with printf's escapes. What a fuzzer has found goes there.
sow() {
	mkdir -p "$corpora/$1"
	for file in $(samples "$1"); do
		cp "$file" "$corpora/$1" || return
	done
	[ ! -e "tests/fuzz/$1.seeds" ] || sed 1d "tests/fuzz/$1.seeds" | {
		number=0
		while IFS= read -r line; do
			number=$((number + 1))
			printf %b "$line" >"$corpora/$1/seed-$number"
		done
	}
}

for name; do
	set -- -max_total_time="$seconds" -seed=$random -artifact_prefix="build/fuzz/$name-"
	[ ! -e "tests/fuzz/$name.dict" ] || set -- "$@" -dict="tests/fuzz/$name.dict"
	[ "$name" = dtbo ] || set -- "$@" -max_len=1024
	# lcdctl frees nothing when it exits, and a fuzzer makes it exit many times.
	[ "$name" = terminal ] || set -- "$@" -detect_leaks=0
	if sow "$name" && TMPDIR=$scratch "build/fuzz/$name" "$@" -timeout=10 -verbosity=0 \
		-close_fd_mask=3 -print_final_stats=1 "$corpora/$name" >"$scratch/said" 2>&1; then
		echo "ok $name: nothing found in $(sed -n 's/.*executed_units: //p' "$scratch/said") runs"
	else
		sed 's/^/#   /' "$scratch/said"
		echo "not ok $name: the fuzzer has found something"
		status=1
	fi
done
exit $status
