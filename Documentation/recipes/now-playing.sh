#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# now-playing.sh [TARGET]: MPD's song or radio station, with a bar for how far a song has got.

line() {
	printf '%s\n' "$status" | sed -n "$1p" | tr -d '\000-\037'
}

while status=$(mpc --format '[%title%|%name%|%file%]\n[%artist%|%name%]' status); do
	# The third line is like "[playing] #1/9   0:30/2:00 (25%)". A radio has no duration.
	title=$(line 1) source=$(line 2) progress=$(line 3)
	percent=${progress##*(}
	[ "$source" != "$title" ] || source=''
	case $progress in
	'[playing]'*) sign=▶ ;;
	'[paused]'*) sign=⏸ ;;
	*) sign=⏹ title=Stopped source='' progress=stopped ;;
	esac
	text="$sign $title
$source"

	# Without the driver, lines scroll only while lcdctl runs, so lcdctl does the waiting. A line
	# that is printed again goes on scrolling from where it was.
	case $progress in
	stopped | */0:00\ *) lcdctl "$@" print --scroll -- "$text" \; wait 1.3 ;;
	*) lcdctl "$@" print --scroll -- "$text" \; bar --text "${percent%)}" \; wait 1.3 ;;
	esac || exit
done
exit 1
