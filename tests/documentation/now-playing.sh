#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The now-playing recipe, on the simulator, with the real MPD.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/../rig/tap.sh"

top=$PWD
PATH=$top/build:$PATH
export LC_ALL=C.UTF-8 MPD_HOST="$scratch/socket"
unset http_proxy
cd "$scratch" && mkdir music once || exit

# Two minutes of silence, and an ID3v1 tag in Latin-1
song() {
	python3 -c 'import sys; sys.stdout.buffer.write(b"\xff\xfb\x90\xc4".ljust(417, b"\0") * 4604)'
	printf 'TAG%s%s' "$(printf '%-30s' "$1")" "$(printf '%-95s' "$2")" | tr _ '\374'
}
song 'F_r Elise' Beethoven >music/short.mp3
song 'Bagatelle No. 25 (A minor, 9%)' Beethoven >music/long.mp3

cat >mpd.conf <<END
music_directory "$scratch/music"
db_file "$scratch/database"
bind_to_address "$MPD_HOST"
zeroconf_enabled "no"
audio_output {
	type "null"
	name "nothing"
}
END
mpd --no-daemon mpd.conf 2>mpd.log &
trap 'kill $!; rm -rf "$scratch"' EXIT

# await TEXT COMMAND...: it prints that within some seconds.
await() {
	text=$1
	shift
	for _ in $(seq 200); do
		! "$@" 2>&1 | grep -qF "$text" || return 0
		sleep 0.1
	done
	cat mpd.log && false
}
check "MPD starts" await long.mp3 mpc listall

# This lcdctl waits for $WAIT seconds instead, and then ends the recipe's loop.
cat >once/lcdctl <<END
#!/bin/sh
for word; do
	shift
	[ "\$last" != wait ] || word=\$WAIT
	set -- "\$@" "\$word"
	last=\$word
done
"$top/build/lcdctl" "\$@"
exit 1
END
chmod +x once/lcdctl

# drawn PANEL SECONDS
drawn() {
	PATH=$scratch/once:$PATH WAIT=$2 "$top/Documentation/recipes/now-playing.sh" --sim "$1"
}

# shows PANEL COMMAND...: the recipe draws what lcdctl does with that.
shows() {
	expected=$(lcdctl --sim "$@") && same "$expected" "$(drawn "$1" 0)"
}

start() {
	mpc -q clear && mpc -q add "$1" && mpc -q play && await '[playing]' mpc status
}

check "a stop" shows 16x2 print '⏹ Stopped'
start short.mp3 && mpc -q pause && mpc -q seek 1:30
check "a pause, with title, artist and bar" shows 20x4 print -e '⏸ Für Elise\nBeethoven' \; bar 75
check "on two rows the bar takes the artist's place" shows 16x2 print '⏸ Für Elise' \; bar 75

scrolls() {
	seen=$(drawn "$1" 4) || :
	for skip in 2 3 4 5 6 7 8; do
		rest=$(echo ' Bagatelle No. 25 (A minor, 9%)' | cut -c $skip-)
		[ "$seen" != "$(lcdctl --sim "$1" print -e "\\e[?7l$rest\\nBeethoven" \; bar -t 25)" ] ||
			return 0
	done
	echo "$seen" && false
}
start long.mp3 && mpc -q pause && mpc -q seek 0:30
check "a long title scrolls" scrolls 20x4
check "on a graphic panel too" scrolls g12864e

# tune_in NAME [TITLE]
tune_in() {
	python3 "$top/tests/documentation/radio.py" "$@" |
		{ read -r address && start "$address" && await "${2:-$1}" mpc current && touch tuned; } &
	await tuned ls && rm tuned
}
(tune_in 'Radio Four' 'The news')
check "a radio shows its title and name, and no bar" shows 16x2 print -e '▶ The news\nRadio Four'
(tune_in 'Radio Five')
check "or its name alone" shows 16x2 print '▶ Radio Five'

check "with lcdctl itself, it goes on" fails 124 '' \
	timeout 3 "$top/Documentation/recipes/now-playing.sh" --sim 16x2
check "the recipe ends if MPD does not answer" fails 1 'MPD error' \
	env MPD_HOST="$scratch/none" "$top/Documentation/recipes/now-playing.sh" --sim 16x2
