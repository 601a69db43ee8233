#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: the part of programs.sh that needs a panel.
set -u
# shellcheck source=tests/rig/tap.sh
. /tap.sh
# shellcheck source=tests/rig/systemd.sh
. /systemd.sh

start_systemd
ip link set lo up
# For dash, which then runs Debian's programs in place of BusyBox's
debian=/usr/bin:$PATH

# shows EXPECTED COMMANDS: the glass comes to show EXPECTED while COMMANDS run.
shows() {
	printf '\033cOld\ntext' >/dev/lcd0
	PATH=$debian setsid /usr/bin/dash -ec "$2" </dev/null >"$scratch/log" 2>&1 &
	eventually prints "$1" glass text
	status=$?
	kill -KILL -$! 2>/dev/null
	cat "$scratch/log"
	return $status
}

# example NUMBER: print the manual's first example, which sets the variables, then that example
example() {
	sed "s/TERM=gpiolcd/TERM=$term/" /manual/example1 "/manual/example$1"
}

# tell LINE...: send the lines to LCDd, which keeps a screen only while its client stays.
tell() {
	printf '%s\n' "$@" >&3
}

client_draws() {
	eventually sh -c 'netstat -ltn | grep :13666' || return
	rm -f "$scratch/client" && mkfifo "$scratch/client"
	nc 127.0.0.1 13666 <"$scratch/client" >/dev/null 2>&1 &
	exec 3>"$scratch/client"
	tell hello 'screen_add s' 'screen_set s -priority foreground' \
		'widget_add s top string' 'widget_add s bottom string' \
		'widget_set s top 1 1 {Now playing}' 'widget_set s bottom 1 2 {[==============]}'
	eventually prints 'Now playing
[==============]' glass text &&
		tell 'widget_set s top 1 1 {> Now playing}' 'widget_set s bottom 16 2 7' &&
		eventually prints '> Now playing
               7' glass text
	status=$?
	exec 3>&-
	kill $! 2>/dev/null
	return $status
}

glass plug 20x4-4
for term in gpiolcd xterm-256color; do
	# In five columns, a horizontal line and a hyphen are the same picture.
	check "tput draws as $term" shows '┌------┐
│ 21°C │
└------┘' "$(example 2)"
	check "tput inserts, deletes and scrolls as $term" shows 'one
new
to
=========' "$(example 1); { tput clear; printf 'zero\none\ntwo'; tput indn 1; tput cup 1 1
		tput dch 1; tput cr; tput il 1; printf new; tput cup 3 0; tput rep 61 9; } >/dev/lcd0"

	date -s '2030-01-07 12:00:00' >/dev/null
	check "watch follows a command as $term" shows '12:00:03
Mon 07 Jan' "$(example 3)"
	check "watch fills the panel as $term" shows '12345678910111213141
51617181920212223242
52627282930313233343
53637383940414243444' "$(example 1); watch -t 'seq -s \"\" 99' >/dev/lcd0"
done

export TERM=gpiolcd
check "without the variables, ncurses does not ask the panel its size" prints 80 \
	/usr/bin/dash -c '/usr/bin/tput cols </dev/lcd0 2>/dev/lcd0'
check "watch asks its standard error" shows '12345678910111213141
51617181920212223242
52627282930313233343
53637383940414243444' 'watch -t "seq -s \"\" 99" >/dev/lcd0 2>&1'

# The recipe

unit=lcdproc-lcd0.service

unit_starts() {
	cp /recipes/LCDd-lcd0.conf /etc && cp /recipes/$unit /etc/systemd/system &&
		eventually systemctl enable $unit && glass plug c162-4 && client_draws
}

unit_draws_as_xterm() {
	sed -i s/TERM=gpiolcd/TERM=xterm-256color/ /etc/systemd/system/$unit &&
		systemctl daemon-reload && systemctl restart $unit && client_draws
}

unit_blanks() {
	systemctl stop $unit && prints '' glass text
}

check "LCDd's unit starts when the panel arrives, and shows a client's screens" unit_starts
check "LCDd draws as xterm-256color too" unit_draws_as_xterm
check "the unit blanks the glass when it is stopped" unit_blanks

# LCDproc's own client

# resize SIZE: follow the manual's advice for another panel.
resize() {
	sed "s/^Size=.*/Size=$1/" /recipes/LCDd-lcd0.conf >/etc/LCDd-lcd0.conf
	sed "s/COLUMNS=16 LINES=2/COLUMNS=${1%x*} LINES=${1#*x}/" /recipes/$unit \
		>/etc/systemd/system/$unit
	systemctl daemon-reload && glass plug "$1-4" && eventually systemctl restart $unit &&
		eventually sh -c 'netstat -ltn | grep :13666'
}

reads_like() {
	piped "tr '\n' /" glass text >"$scratch/rows" && tee /dev/stderr <"$scratch/rows" | grep -Eq "$1"
}

# client_shows SCREEN PATTERN: with only SCREEN on, the rows joined by / match PATTERN
client_shows() {
	date -s '2030-01-07 12:34:00' >/dev/null
	/usr/bin/lcdproc -f -c /dev/null '!C' '!M' '!L' '!T' '!A' "$1" >/dev/null 2>&1 &
	eventually reads_like "$2"
	status=$?
	kill $!
	return $status
}

busy_cpu_shows() {
	yes >/dev/null &
	hog=$!
	client_shows C "$1"
	status=$?
	kill $hog
	return $status
}

check "LCDd runs on a 16x2" resize 16x2
check "lcdproc's title shows on it" client_shows A '^## LCDPROC .* ##/'
check "its bars do" client_shows C '^CPU \[.*\] .*%/U.*S.*N.*I=='
check "its big numbers lose their third row" client_shows K '^      _   _/    \| _\|[. ] _\|\|_\|/$'
check "LCDd runs on a 20x4" resize 20x4
check "lcdproc's title shows on it" client_shows M '^## localhost #######/'
check "its bars do" busy_cpu_shows '/0% *=====.*100%/$'
check "its big numbers do" client_shows K '^    _   _ .*/  \| _\|[. ] _\|\|_\|.*/  \|\|_ [. ] _\|  \|'
