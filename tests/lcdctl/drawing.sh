# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Having lcdctl draw on its simulator, and reading the drawing.

# dots X Y WIDTH HEIGHT: that part of a drawing, a line of # and . for each row.
dots() {
	sed 's/▀/a/g; s/▄/b/g; s/█/c/g; s/ /d/g' |
		awk '{ top = $0; gsub(/[ac]/, "#", top); gsub(/[bc]/, "#"); print top; print }' |
		tr abd ... | sed -n "$(($2 + 3)),$(($2 + $4 + 2))p" | cut -c$(($1 + 3))-$(($1 + $3 + 2))
}

# draws ART X Y COMMAND...: ART is rows joined by spaces.
draws() {
	art=$1 x=$2 y=$3 first=${1%% *}
	shift 3
	"$@" >drawing && same "$art" \
		"$(dots "$x" "$y" ${#first} "$(echo "$art" | wc -w)" <drawing | xargs)"
}

# lit COMMAND...: how many dots of the graphic panel it lights.
lit() {
	piped 'dots 0 0 128 64 | tr -cd "#" | wc -c' "$@"
}

on() {
	panel=$1
	shift
	lcdctl --sim "$panel" "$@"
}

# shows PANEL TEXT COMMAND...: the command leaves what printing the text would.
shows() {
	panel=$1 text=$2
	shift 2
	prints "$(printf '%b' "$text" | on "$panel" print)" on "$panel" "$@"
}
