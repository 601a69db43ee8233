#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: the part of manual.sh that needs a panel.
set -u
# shellcheck source=tests/tap.sh
. /tap.sh

printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
chmod +x /bin/sudo

# As on a Pi, doctor should find only the node that is in use.
only_node() {
	mount -t tmpfs none /sys/bus/platform/devices
	ln -s "/sys/devices/platform/$1" /sys/bus/platform/devices
}

for page in /manual/*; do
	glass plug "${page#*:}"
	only_node "${page#*:}"
	check "the commands of ${page#/manual/} run" sh -c "test -s $page && sh -ex $page && glass"
	umount /sys/bus/platform/devices
done

# showing EXPECTED COMMAND...: what the glass reads as while the command runs.
showing() {
	expected=$1
	shift
	glass plug c162-4
	"$@" >/dev/null 2>&1 &
	sleep 2.5
	prints "$expected" glass text
	status=$?
	kill $! 2>/dev/null
	return $status
}

date -s '2030-01-07 12:00:00' >/dev/null
check "the clock ticks" showing '12:00:02
Mon 07 Jan' /recipes/clock.sh

mkdir -p "$scratch/bin" /usr/local/bin
printf '#!/bin/sh\necho 192.0.2.17 2001:db8::1\n' >"$scratch/bin/hostname"
chmod +x "$scratch/bin/hostname"
echo 45300 >"$scratch/temp"
# In five columns, half a block and five eighths are the same picture.
# shellcheck disable=SC2016
check "the status has an address and a bar" showing '192.0.2.17
45°C █████▋' env PATH="$scratch/bin:$PATH" SENSOR="$scratch/temp" \
	sh -c 'hostname() { "$(which hostname)" "$@"; }; . /recipes/status.sh'

printf 'first\nsecond\n' >"$scratch/log"
(sleep 1 && echo 'a third line, which is long' >>"$scratch/log") &
check "the log follower scrolls and clips" showing 'second
a third line, wh' /recipes/follow.sh "$scratch/log"

unit() {
	sed -n "s/^$1=//p" /recipes/lcd-clock.service
}
cp /recipes/clock.sh /usr/local/bin
date -s '2030-01-07 12:00:00' >/dev/null
check "the unit's command starts the clock" showing '12:00:02
Mon 07 Jan' "$(unit ExecStart)"
check "the unit's last command blanks it" prints '' sh -c "$(unit ExecStopPost) && glass text"
