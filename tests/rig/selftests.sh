#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: run the kselftests with the kernel's runner, then look for leaks.

leaks=/sys/kernel/debug/kmemleak
[ ! -e $leaks ] || export SLOW_KERNEL=1

# The runner obeys the timeout in the file settings only if GNU's timeout is at this path.
mkdir -p /usr/bin && mv /timeout /usr/bin || exit
/kselftest/run_kselftest.sh "$@" || exit

# A block counts as leaked once it is five seconds old and two scans have missed it.
if [ -e $leaks ]; then
	sleep 6 && echo scan >$leaks && echo scan >$leaks || echo "not ok kmemleak scans"
	head -n 60 $leaks | sed 's/^/# /' | grep . && echo "not ok nothing leaks" ||
		echo "ok nothing leaks"
fi
