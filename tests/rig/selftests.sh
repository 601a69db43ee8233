#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: run the kselftests with the kernel's runner, then fail if the
# kernel has had anything to complain about.

leaks=/sys/kernel/debug/kmemleak
[ ! -e $leaks ] || export SLOW_KERNEL=1

/kselftest/run_kselftest.sh "$@" || exit

# A block counts as leaked once it is five seconds old and two scans have missed it.
if [ -e $leaks ]; then
	sleep 6 && echo scan >$leaks && echo scan >$leaks || echo "not ok kmemleak scans"
	head -n 60 $leaks | sed 's/^/# /' | grep . && echo "not ok nothing leaks" ||
		echo "ok nothing leaks"
fi

complaints='BUG|WARNING|Oops|UBSAN|KASAN|ODEBUG|INFO: |[Cc]all trace|suspected memory leak'
if dmesg | grep -E -A 30 "$complaints" | head -n 200 | sed 's/^/# /' | grep .; then
	echo "not ok the kernel log is clean"
else
	echo "ok the kernel log is clean"
fi
